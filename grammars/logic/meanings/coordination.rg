# Coordination, the same for each category. A run of one connective is flat, so one member of the coordination
# may stand for several of the run: "Ann is a poet and a teacher, and Tom is a dog".

# An indefinite may take scope over a conjunction if a later member resumes it: "Tom owns a dog, and it
# barks".
phrase(?role, ?t, ?p, ?e, reach(?above, ?binds), run(?style, and, ?a, ?rest)) <-> ?m if
    series(?role, ?t, ?p, and, ?e, reach(?above, [some | ?binds]), of(?style, ?a, ?rest)) <-> ?marked,
    raised(binds([some | ?binds]), ?e, ?marked, ?ops, [?b, ?c | ?cs]),
    lifted(?t, none, ?xs, ?ops, [?b, ?c | ?cs], ?all),
    closed(some, ?xs, run(and, ?all), ?m),
    not far_fetched(?t, ?role, ?xs), not unshared(?xs, [?b, ?c | ?cs])
unshared(?xs, ?ms) if among(?x, ?xs), not shared(?x, ?ms)
shared(?x, ?ms) if append(?_, [?m | ?later], ?ms), within(?x, ?m), within(?x, ?later)
phrase(?role, ?t, ?p, ?e, reach(?above, ?_), run(?style, or, ?a, ?rest)) <-> run(or, ?ms) if
    series(?role, ?t, ?p, or, ?e, reach(?above, []), of(?style, ?a, ?rest)) <-> ?ms
phrase(?role, ?t, ?p, ?e, reach(?above, ?_), run(?style, nor, ?a, ?rest)) <-> ?m if
    series(?role, ?t, ?p, nor, ?e, reach([not | ?above], []), of(?style, ?a, ?rest)) <-> ?ms,
    landed(?t, ?above, ?e, not(run(or, ?ms)), ?m)
phrase(?role, ?t, ?p, ?e, ?r, run(?style, one, ?a, ?rest)) <-> run(one, ?ms) if
    series(?role, ?t, ?p, one, ?e, reach([], []), of(?style, ?a, ?rest)) <-> ?ms

series(listing, ?t, ?p, ?word, ?e, ?r, of(listed, ?a, ?rest)) <-> ?ms if
    several(block, ?t, places(top, top, top), ?word, ?e, reach([], []), more(?a, ?rest)) <-> ?ms
series(?role, ?t, ?p, ?word, ?e, ?r, of(?style, ?a, ?rest)) <-> ?ms if
    laid_out(?role, ?t, ?p, ?word, ?style, ?places),
    several(?role, ?t, ?places, ?word, ?e, ?r, more(?a, ?rest)) <-> ?ms,
    not clumsy(?t, ?role, ?word, ?style, ?r, ?ms), not off_topic(?role, ?ms)
# Each member of a predicate speaks of its subject. To test that first saves work when saying.
off_topic(verbal(?s), ?ms) if saying, among(?m, ?ms), not within(?s, ?m)
off_topic(complement(?s), ?ms) if off_topic(verbal(?s), ?ms)
laid_out(?role, ?t, ?p, ?word, ?style, ?places) if
    category(?role, ?category), layout(?t, ?category, ?p, ?word, ?style, ?places)

# The places are those of the first member, of the middle ones and of the last.
members(?role, ?t, places(?_, ?_, ?p), ?word, ?e, ?r, last(?a)) <-> ?group if
    member(?role, ?t, ?p, ?word, ?e, ?r, ?a) <-> ?group,
    not unresumed(?r, ?e, ?group, []), not unwieldy(?t, ?group)
members(?role, ?t, ?places, ?word, ?e, ?r, more(?a, ?rest)) <-> ?ms if
    several(?role, ?t, ?places, ?word, ?e, ?r, more(?a, ?rest)) <-> ?ms
several(?role, ?t, places(?p, ?q, ?last), ?word, ?e, ?r, more(?a, ?rest)) <-> ?ms if
    collected([name, mark], ?group, ?e, ?then),
    members(?role, ?t, places(?q, ?q, ?last), ?word, ?then, ?r, ?rest) <-> [?o | ?others],
    member(?role, ?t, ?p, ?word, ?e, ?r, ?a) <-> ?group,
    divided(?t, ?group, [?o | ?others], ?ms),
    not same(?p, nowhere), not unresumed(?r, ?e, ?group, [?o | ?others])
members(?role, any, ?places, ?word, ?e, ?r, last_two(?a, last(?b))) <-> ?ms if
    collected([name, mark], ?group, ?e, ?then),
    member(?role, any, top, ?word, ?then, ?r, ?b) <-> [?o | ?others],
    member(?role, any, top, ?word, ?e, ?r, ?a) <-> ?group,
    append(?group, [?o | ?others], ?ms), not unresumed(?r, ?then, [?o | ?others], []),
    not unresumed(?r, ?e, ?group, [?o | ?others])

member(?role, ?t, ?p, ?word, ?e, ?r, ?a) <-> [?m] if
    phrase(?role, ?t, ?p, ?e, ?r, ?a) <-> ?m, not joins(?word, ?m)
member(?role, ?t, ?p, ?word, ?e, ?r, ?a) <-> [?m, ?n | ?ms] if
    grouped(?t, ?p, ?q), flattens(?word, ?c), phrase(?role, ?t, ?q, ?e, ?r, ?a) <-> run(?c, [?m, ?n | ?ms])

joins(?word, run(?c, ?_)) if flattens(?word, ?c)
flattens(and, and)
flattens(or, or)
flattens(nor, or)

# An indefinite of this member is bound by the conjunction, and no later member resumes it.
unresumed(reach(?_, [some | ?binds]), ?e, ?group, ?others) if
    collected([mark], ?group, [], ?marks),
    among(mark(binds([some | ?binds]), ?op), ?marks),
    not within(mark(binds([some | ?binds]), ?op), ?e),
    not within(mark(binds([some | ?binds]), ?op), ?others)

# Exclusive "or", and its denial.
phrase(?role, ?t, ?p, ?e, ?r, pair(?style, ?a, ?b)) <-> xor(?m, ?n) if
    exclusive(?style), both(?role, ?t, ?p, ?style, ?e, ?r, of(?a, ?b)) <-> xor(?m, ?n)
phrase(?role, ?t, ?p, ?e, ?r, pair(alike, ?a, ?b)) <-> not(xor(?m, ?n)) if
    both(?role, ?t, ?p, alike, ?e, ?r, of(?a, ?b)) <-> xor(?m, ?n)
exclusive(exclusive)
exclusive(exclusive_comma)

both(?role, ?t, ?p, ?style, ?e, reach(?above, ?_), of(?a, ?b)) <-> xor(?m, ?n) if
    joinable(?role),
    halves(?t, ?p, ?style, ?first, ?second),
    phrase(?role, ?t, ?first, ?e, reach(?above, []), ?a) <-> ?m,
    collected([name, mark], ?m, ?e, ?then),
    phrase(?role, ?t, ?second, ?then, reach(?above, []), ?b) <-> ?n

joinable(?role) if category(?role, ?_)
category(clause, clause)
category(verbal(?_), verbal)
category(complement(?_), complement)
category(object(?_), object)
category(relative(?_), relative)

# A formula and its conjuncts.
conjuncts(run(and, [?a, ?b | ?rest]), [?a, ?b | ?rest])
conjuncts(?m, [?m]) if not same(?m, run(and, ?_))
