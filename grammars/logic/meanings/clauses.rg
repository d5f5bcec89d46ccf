# Clauses. Each but a predication is an island: no quantifier takes scope outside it, unless a pronoun resumes
# it.

phrase(block, ?t, ?p, ?e, ?r, line(?f)) <-> ?m if phrase(clause, ?t, ?p, ?e, reach([], []), ?f) <-> ?m
phrase(block, ?t, top, ?e, ?r, listing(?f)) <-> ?m if
    uses(?t, lists), phrase(listing, ?t, top, ?e, reach([], []), ?f) <-> ?m
phrase(clause, ?t, ?p, ?e, ?r, brackets(?f)) <-> ?m if
    uses(?t, brackets), not same(?p, brackets),
    phrase(clause, ?t, brackets, ?e, reach([], []), ?f) <-> ?m, not needless(?t, ?p, ?m)

phrase(clause, ?t, ?p, ?e, ?r, with(?np, ?v)) <-> ?m if
    next_in(?t, ?p, ?q), argument(frame(subject, none, whole), ?t, ?q, ?e, ?r, with(?np, ?v)) <-> ?m
phrase(clause, ?t, ?p, ?e, ?r, holds(?s)) <-> holds(?s)
phrase(clause, ?t, ?p, ?e, ?r, fails(?s)) <-> not(holds(?s))
phrase(clause, ?t, ?p, ?e, ?r, attribute(?f, ?s, ?v)) <-> rel(?s, ?owner, value(?v)) if
    is_role(?s), term(?t, possessor, none, ?e, ?f) <-> ?owner
phrase(clause, ?t, ?p, ?e, ?r, related(?s, ?a, ?rest)) <-> many(?s, [?u, ?v, ?w | ?ws]) if
    heads(clause, 3, ?s), roomy(?t, ?p), terms(?t, ?e, more(?a, ?rest)) <-> [?u, ?v, ?w | ?ws]
phrase(clause, ?t, ?p, ?e, ?r, exclusion(?a, ?rest)) <-> all(?x, run(one, ?ms)) if
    admits(?t, ?p, final), apart(?e, ?x),
    several(complement(?x), ?t, places(simple, simple, simple), one, ?e, reach([], []), more(?a, ?rest)) <->
    ?ms

phrase(?role, ?t, ?p, ?e, ?r, denial(?f)) <-> not(?m) if
    sentential(?role), uses(?t, denial), admits(?t, ?p, negated), governed(?t, ?p, ?q),
    phrase(?role, ?t, ?q, ?e, reach([], []), ?f) <-> ?m
sentential(clause)
sentential(listing)

# An indefinite in the first clause is universal if the second resumes it: "if a dog barks, then it bites".
phrase(?role, ?t, ?p, ?e, ?r, linked(?style, ?a, ?b)) <-> ?m if
    sentential(?role),
    link(?t, ?role, ?p, ?style, ?connective, ?first, ?second),
    phrase(clause, ?t, ?first, ?e, reach([], [all]), ?a) <-> ?marked,
    raised(binds([all]), ?e, ?marked, ?ops, ?left),
    entered(?e, ?ops, ?left, ?then),
    phrase(?role, ?t, ?second, ?then, reach([], []), ?b) <-> ?right,
    supposed(?t, ?connective, ?ops, ?left, ?right, ?m)
phrase(listing, ?t, ?p, ?e, ?r, provided(?b, ?a)) <-> if(?left, ?right) if
    phrase(clause, ?t, inside(tight), ?e, reach([], []), ?b) <-> ?right,
    collected([name], ?right, ?e, ?then),
    phrase(listing, ?t, top, ?then, reach([], []), ?a) <-> ?left

supposed(?t, if, [], ?a, ?b, if(?a, ?b))
supposed(?t, iff, [], ?a, ?b, iff(?a, ?b))
supposed(?t, if, [?op | ?ops], ?a, ?b, all(?x, ?m)) if
    uses(?t, supposition),
    conjuncts(?a, ?own), lifted(?t, [], [?x | ?xs], [?op | ?ops], ?own, ?all), conjuncts(?c, ?all),
    closed(all, ?xs, if(?c, ?b), ?m),
    not idle([?op | ?ops], ?b)
supposed(?t, iff, [?op | ?ops], ?a, ?b, all(?x, ?m)) if
    uses(?t, supposition),
    lifted(?t, [], [?x | ?xs], [?op | ?ops], [], ?all), given(?all, iff(?a, ?b), ?c),
    closed(all, ?xs, ?c, ?m),
    not idle([?op | ?ops], ?b), not misleading(?t, [?op | ?ops])

# The indefinites that a site binds, with their variables. Their restrictions come before the other conjuncts.
# Ordinals tell apart things of one sort, and need no pronoun: "if one dog likes a second dog".
lifted(?t, ?seen, [], [], ?rest, ?rest)
lifted(?t, ?seen, [?x | ?xs], [op(some, ?x, ?own) | ?ops], ?rest, ?all) if
    lifted(?t, ?seen, ?xs, ?ops, ?rest, ?more), append(?own, ?more, ?all), not wordy(?t, ?x, ?own)
lifted(?t, ?seen, [?x | ?xs], [op(ordinal(?rank, ?h), ?x, ?own) | ?ops], ?rest, ?all) if
    lifted(?t, [?h | ?seen], ?xs, ?ops, ?rest, ?more),
    rank(?seen, ?h, ?rank), sort(?x, ?h, ?own), append(?own, ?more, ?all),
    not same(?seen, none), not alone(?rank, ?h, ?ops)
rank([], ?h, first)
rank([?h | ?seen], ?h, ?rank) if rank(?seen, ?h, ?before), follows(?before, ?rank)
rank([?other | ?seen], ?h, ?rank) if not same(?other, ?h), rank(?seen, ?h, ?rank)
follows(first, second)
follows(second, third)
follows(third, fourth)
alone(first, ?h, ?ops) if not within(ordinal(second, ?h), ?ops)
idle(?ops, ?later) if among(op(some, ?x, ?_), ?ops), not within(?x, ?later)

# A formula under up to four like quantifiers.
closed(?quantifier, [], ?m, ?m)
closed(all, [?x | ?xs], ?body, all(?x, ?m)) if closed(all, ?xs, ?body, ?m), not same(?xs, [?_, ?_, ?_, ?_])
closed(some, [?x | ?xs], ?body, some(?x, ?m)) if closed(some, ?xs, ?body, ?m), not same(?xs, [?_, ?_, ?_, ?_])

# A formula under its conditions, if it has any.
given([], ?m, ?m)
given([?a | ?rest], ?m, if(?c, ?m)) if conjuncts(?c, [?a | ?rest])

# "Every mountain is taller than every hill" is one meaning with "if a mountain and a hill ...".
phrase(?role, any, ?p, ?e, ?r, ?f) <-> all(?x, if(?a, all(?y, if(?b, ?m)))) if
    saying, sentential(?role),
    phrase(?role, any, ?p, ?e, ?r, ?f) <-> all(?x, all(?y, if(run(and, ?all), ?m))),
    append(?as, ?bs, ?all), sorts(?x, ?as), conjuncts(?a, ?as), sorts(?y, ?bs), conjuncts(?b, ?bs)
sorts(?x, [])
sorts(?x, [is(?_, ?x) | ?rest]) if sorts(?x, ?rest)

# Quantifiers before their clause.
phrase(clause, ?t, ?p, ?e, ?r, exists(quantified(?d, ?n))) <-> ?m if
    existential(?t, ?d) <-> ?force, apart(?e, ?x), next_in(?t, ?p, ?q),
    nominal(?t, there, ?q, ?e, ?x, ?n) <-> [?a | ?rest],
    existence(?force, ?x, [?a | ?rest], ?m)
phrase(?role, ?t, ?p, ?e, ?r, such(?q, ?f)) <-> ?m if
    sentential(?role), uses(?t, fronting), admits(?t, ?p, open),
    collected([name], ?own, [bound(?x, ?own, [], ?name) | ?e], ?then),
    phrase(?role, ?t, governed, ?then, reach([], []), ?f) <-> ?body,
    fronted(?t, such, ?e, ?q) <-> binder(?force, ?x, ?own, ?name),
    conjuncts(?body, ?bs), append(?own, ?bs, ?all), existence(?force, ?x, ?all, ?m),
    naming(?t, ?e, ?name)
phrase(?role, ?t, ?p, ?e, ?r, for(?q, ?f)) <-> all(?x, ?m) if
    sentential(?role), uses(?t, fronting), admits(?t, ?p, open),
    collected([name], ?own, [bound(?x, ?own, [], ?name) | ?e], ?then),
    phrase(?role, ?t, consequent, ?then, reach([], []), ?f) <-> ?body,
    fronted(?t, for, ?e, ?q) <-> binder(every, ?x, ?own, ?name),
    given(?own, ?body, ?m),
    naming(?t, ?e, ?name)

fronted(?t, for, ?e, quantified(?d, ?n)) <-> binder(every, ?x, ?own, none) if
    universal_word(?t, ?d) <-> every,
    apart(?e, ?x), nominal(?t, fronted, closed, ?e, ?x, ?n) <-> ?own
fronted(?t, such, ?e, quantified(?d, ?n)) <-> binder(?force, ?x, ?own, none) if
    existential(?t, ?d) <-> ?force, apart(?e, ?x), nominal(?t, fronted, closed, ?e, ?x, ?n) <-> ?own
fronted(?t, ?word, ?e, named(?force, ?h, ?v)) <-> binder(?force, ?x, ?own, named(?v)) if
    names(?word, ?force), apart(?e, ?x), sort(?x, ?h, ?own)
universal_word(?t, ?word) <-> every if quantifier(?word, every, free)
names(for, every)
names(such, some)
names(such, count(?_, ?_))

existence(some, ?x, ?all, some(?x, ?c)) if conjuncts(?c, ?all)
existence(none, ?x, ?all, not(some(?x, ?c))) if conjuncts(?c, ?all)
existence(count(?b, ?n), ?x, ?all, count(?x, ?b, ?n, ?c)) if conjuncts(?c, ?all)

existential(?t, article) <-> some
existential(?t, a) <-> some
existential(any, one) <-> some
existential(any, plural(a)) <-> some
existential(?t, no) <-> none
existential(any, plural(no)) <-> none
existential(?t, count(?b, ?n)) <-> count(?b, ?n)
