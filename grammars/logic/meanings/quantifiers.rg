# Noun phrases as arguments. A quantifier takes scope in its place, or leaves a mark there and is raised to a
# site.
#
# In reach(Above, Binds), Above lists the quantifiers and negations over a phrase in its clause, and each is a
# site for an inverse scope. Binds lists the conjunctions (some) and the conditional (all) that can bind an
# indefinite for a later pronoun. A site is named by what lies outside it in its list.

% include "../../common/quantifiers.rg"

argument(?frame, ?t, ?p, ?e, ?r, with(?np, ?rest)) <-> ?m if
    collected([name, mark], ?u, ?e, ?then),
    rest(?frame, ?u, ?t, ?p, ?then, ?r, ?rest) <-> ?m,
    filler(?frame, ?t, ?e, ?r, ?np) <-> ?u,
    fills(?frame, ?m, ?u)

argument(?frame, ?t, ?p, ?e, reach(?above, ?binds), with(quantified(?d, ?n), ?rest)) <-> ?m if
    collected([name], ?own, [bound(?x, ?own, [], none) | ?e], ?then),
    rest(?frame, ?x, ?t, ?p, ?then, ?inner, ?rest) <-> ?body,
    nominal(?t, ?use, ?p, ?e, ?x, ?n) <-> ?own,
    determiner(?t, ?frame, reach(?above, ?binds), ?d) <-> ?force,
    apart(?e, ?x),
    under(?frame, ?force, reach(?above, ?binds), ?use, ?inner),
    quantified(?force, ?x, ?own, ?body, ?marked),
    landed(?t, ?above, ?e, ?marked, ?m),
    not misplaced(?frame, ?x, ?body), not unclear(?t, ?frame, ?force, ?own, ?body),
    not unnegated(?force, ?rest)
misplaced(?frame, ?x, ?body) if not fills(?frame, ?body, ?x)

# An indefinite in a universal subject's relative clause is universal too, if the verb phrase resumes it:
# "every farmer that owns a horse feeds it".
argument(frame(subject, ?s, ?gap), ?t, ?p, ?e, ?r, with(quantified(?d, restricted(?h, ?rel)), ?rest)) <->
    ?m if
    phrase(relative(?x), ?t, subject, [bound(?x, ?own, [], none) | ?e], reach([], [all]), ?rel) <->
    ?marked,
    determiner(?t, frame(subject, ?s, ?gap), ?r, ?d) <-> ?force,
    apart(?e, ?x),
    head(?x, ?h, ?kind, ?own),
    raised(binds([all]), ?e, ?marked, [?op | ?ops], ?left),
    entered([bound(?x, ?own, [], none) | ?e], [?op | ?ops], ?left, ?then),
    under(frame(subject, ?s, ?gap), ?force, reach([], []), ?_, ?inner),
    rest(frame(subject, ?s, ?gap), ?x, ?t, ?p, ?then, ?inner, ?rest) <-> ?body,
    resumptive(?t, ?force, ?x, ?own, [?op | ?ops], ?left, ?body, ?whole),
    landed(?t, [], ?e, ?whole, ?m),
    not idle([?op | ?ops], ?body), not misplaced(frame(subject, ?s, ?gap), ?x, ?body), not crowded(?t, ?e),
    not odd(?t, subject, ?x, ?kind, [?left]),
    not unclear(?t, frame(subject, ?s, ?gap), ?force, [?left], ?body)
resumptive(?t, ?force, ?x, ?own, ?ops, ?left, ?body, ?m) if
    conjuncts(?left, ?rest), lifted(?t, none, [?y | ?ys], ?ops, ?rest, ?more), append(?own, ?more, ?all),
    conjuncts(?c, ?all), universal(?force, ?x, [?y | ?ys], ?c, ?body, ?m)
universal(every, ?x, ?ys, ?c, ?body, all(?x, ?m)) if closed(all, ?ys, if(?c, ?body), ?m)
universal(no, ?x, ?ys, ?c, ?body, all(?x, ?m)) if closed(all, ?ys, if(?c, not(?body)), ?m)
universal(not_every, ?x, ?ys, ?c, ?body, not(all(?x, ?m))) if closed(all, ?ys, if(?c, ?body), ?m)

# What each force of quantifier says of its variable, its restriction and its body.
quantified(every, ?x, ?own, ?body, all(?x, ?m)) if given(?own, ?body, ?m)
quantified(no, ?x, ?own, ?body, all(?x, ?m)) if given(?own, not(?body), ?m)
quantified(not_every, ?x, ?own, ?body, not(all(?x, ?m))) if given(?own, ?body, ?m)
quantified(only, ?x, ?own, ?body, all(?x, if(?body, ?m))) if conjuncts(?m, ?own)
quantified(some, ?x, ?own, ?body, some(?x, ?m)) if conjoined(?own, ?body, ?m)
quantified(count(?b, ?n), ?x, ?own, ?body, count(?x, ?b, ?n, ?m)) if conjoined(?own, ?body, ?m)
conjoined(?own, ?body, ?m) if conjuncts(?body, ?rest), append(?own, ?rest, ?all), conjuncts(?m, ?all)

# In "every dog does not bark", and in "everything is not a dog or barks", the negation can cover the subject.
quantified(denied_every, ?x, ?own, ?body, not(all(?x, ?m))) if affirmed(?body, ?rest), given(?own, ?rest, ?m)
affirmed(not(?m), ?m)
affirmed(run(or, [not(?m) | ?ms]), run(or, [?m | ?ms]))
unnegated(denied_every, ?form) if not negative(?form)
negative(not(?_))
negative(other(?_))
negative(be(?form)) if negative(?form)
negative(run(bare, or, ?form, ?_)) if negative(?form)
negative(run(comma, or, ?form, ?_)) if negative(?form)

# The use of a quantifier's noun, and the reach inside its body.
under(?frame, ?force, reach(?above, ?binds), ?use, reach([?kind | ?above], ?inner)) if
    use(?frame, ?force, ?use), operator(?force, ?binds, ?kind, ?inner)
operator(some, ?binds, some, ?binds)
operator(count(?_, ?_), ?_, count, [])
operator(no, ?_, not, [])
operator(denied_every, ?_, not_every, [])
operator(?force, ?_, ?force, []) if among(?force, [every, not_every, only])

# The quantifiers that have been raised to just above an operator.
landed(any, ?above, ?e, ?marked, ?m) if
    raised(above(?above), ?e, ?marked, ?ops, ?body), prefixed(?ops, ?body, ?m)
landed(?t, ?above, ?e, ?m, ?m) if not same(?t, any)
prefixed([], ?m, ?m)
prefixed([op(every, ?x, ?own) | ?ops], ?body, all(?x, ?m)) if prefixed(?ops, ?body, ?b), given(?own, ?b, ?m), not wordy(any, ?x, ?own)
prefixed([op(some, ?x, ?own) | ?ops], ?body, some(?x, ?m)) if
    prefixed(?ops, ?body, ?b), conjoined(?own, ?b, ?m), not wordy(any, ?x, ?own)

# Each conjunct of a restriction has its variable in its main atom. To test that first saves work when saying.
about(?x, ?m) if main(?m, ?atom), within(?x, ?atom)

# An argument that is a term, or a quantifier's mark.
filler(frame(?_, ?s, ?_), ?t, ?e, ?r, term(?f)) <-> ?u if term(?t, free, ?s, ?e, ?f) <-> ?u
filler(frame(?position, ?_, ?_), ?t, ?e, ?r, quantified(?d, ?n)) <-> mark(?site, op(?force, ?x, ?own)) if
    nominal(?t, raised, simple, ?e, ?x, ?n) <-> ?own, apart(?e, ?x), rises(?t, ?r, ?d, ?force, ?site),
    not within(mark(?site, op(?force, ?x, ?own)), ?e)
filler(?frame, ?t, ?e, reach(?_, ?binds), ordinal(?rank, ?h)) <->
    mark(binds([all]), op(ordinal(?rank, ?h), ?x, ?own)) if
    within([all], ?binds), apart(?e, ?x), sort(?x, ?h, ?own),
    not within(mark(binds([all]), op(ordinal(?rank, ?h), ?x, ?own)), ?e)

# To cross a quantifier of the same force would change nothing. "At least one" and counts stay in their place.
rises(any, reach(?above, ?_), ?word, ?force, above(?outer)) if
    spelt(?word, ?d), mobile(?d, ?force), crosses(?above, ?force, ?outer) @0.5
rises(?t, reach(?_, ?binds), ?word, some, binds([?kind | ?outer])) if
    within([?kind | ?outer], ?binds), resumable(?t, ?kind, ?word)
mobile(every, every)
mobile(article, some)
mobile(some, some)
crosses([?kind | ?outer], ?force, ?outer) if not same(?kind, ?force)
crosses([?_ | ?above], ?force, ?outer) if crosses(?above, ?force, ?outer)
resumable(?t, ?kind, article)
resumable(?t, ?kind, a)
resumable(any, ?kind, plural(a))
resumable(any, all, any)
resumable(any, all, plural(any))

# Determiners. The subject "a dog" can mean all dogs, and "any" is "every" unless it is denied or supposed.
determiner(any, frame(?position, ?_, ?_), ?r, ?word) <-> ?force if
    spelt(?word, ?d), force(?position, ?r, ?d, ?force)
spelt(?word, ?d) if singular(?word, ?d)
spelt(plural(?word), ?d) if singular(?word, ?d), among(?d, [every, not_every, some, no, any])
singular(?word, ?d) if quantifier(?word, ?d, free)
singular(?word, ?word) if among(?word, [article, any, one, only])
singular(count(?b, ?n), count(?b, ?n))
singular(several, count(at_least, "2"))
force(?position, ?r, every, every)
force(subject, ?r, every, denied_every) @0.5
force(subject, ?r, not_every, not_every)
force(?position, ?r, no, no)
force(?position, ?r, article, some)
force(?position, ?r, some, some)
force(?position, ?r, one, some)
force(?position, ?r, any, some) if hypothetical(?r)
force(subject, ?r, any, every) if not hypothetical(?r)
force(subject, ?r, article, every) if not hypothetical(?r) @0.9
force(object, ?r, only, only)
force(?position, ?r, count(?b, ?n), count(?b, ?n))
hypothetical(reach(?above, ?_)) if among(not, ?above)
hypothetical(reach(?above, ?_)) if among(not_every, ?above)
hypothetical(reach(?_, ?binds)) if among(all, ?binds)

# A restriction: its first conjuncts as adjectives and a noun, and the others as a relative clause.
nominal(?t, ?use, ?p, ?e, ?x, plain(?h)) <-> ?own if
    head(?x, ?h, ?kind, ?own), not odd(?t, ?use, ?x, ?kind, []), not crowded(?t, ?e)
nominal(?t, ?use, ?p, ?e, ?x, restricted(?h, ?rel)) <-> ?all if
    phrase(relative(?x), ?t, ?q, [bound(?x, ?own, [], none) | ?e], reach([], []), ?rel) <-> ?m,
    head(?x, ?h, ?kind, ?own), conjuncts(?m, ?rest), append(?own, ?rest, ?all),
    not odd(?t, ?use, ?x, ?kind, ?rest), not crowded(?t, ?e), attached(?t, ?use, ?p, ?q)
nominal(?t, ?use, ?p, ?e, ?x, relational(?v, ?f)) <-> [rel(?v, ?x, ?u)] if
    class(?v, relation_noun), attached(?t, ?use, ?p, ?_), term(?t, operand, none, ?e, ?f) <-> ?u
nominal(?t, ?use, ?p, ?e, ?x, role(?v, ?f)) <-> [rel(?v, ?u, ?x)] if
    class(?v, role_noun), attached(?t, ?use, ?p, ?_), term(?t, operand, none, ?e, ?f) <-> ?u

head(?x, thing, thing, [])
head(?x, person, someone, [])
head(?x, noun(?v), person, [is(?v, ?x)]) if class(?v, person_noun)
head(?x, noun(?v), noun, [is(?v, ?x)]) if is_noun(?v), not class(?v, person_noun)
head(?x, modified(?v, ?h), ?kind, [is(?v, ?x) | ?own]) if class(?v, adjective), head(?x, ?h, ?kind, ?own)
sort(?x, thing, [])
sort(?x, noun(?v), [is(?v, ?x)]) if is_noun(?v)
