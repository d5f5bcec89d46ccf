# The level that relates forms to formulas, in both directions. See docs/levels.md.
#
# A formula is holds(P), is(P, T), rel(P, T, U), many(P, [T, ...]), not(F), run(C, [F, ...]) for the
# connective and, or or one (at most one), xor(F, G), if(F, G), iff(F, G), all(X, F), some(X, F), or
# count(X, Bound, Number, F). A term is name(C), value(C), of(Function, [T, ...]) or a variable.
#
# Most clauses are about phrase(?role, ?t, ?p, ?e, ?r, ?form) <-> ?formula, whose context is:
#
#   ?role  the category, with what its phrase need not say: clause, block, listing, verbal(Subject),
#          complement(Subject), object(Frame), gapped(Subject, Gap), or relative(Variable)
#   ?t     the tier: any, or one of the narrower ones whose wordings are tried first; see style.rg
#   ?p     the place in which the phrase stands, which only those narrower tiers look at
#   ?e     the referents that a pronoun can pick up, the latest first; see terms.rg
#   ?r     reach(Above, Binds): the sites at which a quantifier may take scope; see quantifiers.rg

tiers([plain, roundabout, formal, bracketed])

reading(?f) <-> ?m if reading(any, ?f) <-> ?m
reading(?t, ?f) <-> ?m if phrase(block, ?t, top, [], reach([], []), ?f) <-> ?m

% include "meanings/coordination.rg"
% include "meanings/clauses.rg"
% include "meanings/predicates.rg"
% include "meanings/quantifiers.rg"
% include "meanings/terms.rg"
% include "meanings/style.rg"
