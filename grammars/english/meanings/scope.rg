# Which words are quantifiers, how far each can go, and which orders of them a reader can take.
#
# An operator is named `not` or q(quantifier, count).

% include "../../common/quantifiers.rg"
quantifier(wide, some, wide)
quantifier(narrow, some, narrow)
quantifier(most, most, free)
quantifier(counted, counted, free)

# After a negation, and inside "every ..." or "no ...", the word "any" is the narrowest "some".
sense(?host, ?polarity, any, narrow) if licenses(?host, ?polarity)
sense(?host, ?polarity, any, any) if not licenses(?host, ?polarity)
sense(?_, ?_, ?word, ?word) if not same(?word, any)
licenses(?host, ?_) if strong(?host)
licenses(?host, denied) if not same(?host, island)

strong(every)
strong(no)
strong(not_every)
strong(most)
strong(owner(?host)) if strong(?host)

# Inside a noun phrase, "each" comes out to the clause, "all" stays, and "every" does either.
leaves(?word, ?host) if must_leave(?word, ?host)
leaves(every, ?host) if not same(?host, island), not same(?host, no)
leaves(a, ?host) if strong(?host) @0.2
stays(?word, ?host) if not must_leave(?word, ?host), not same(?word, not_every), not same(?word, every)
stays(every, ?host) if not must_leave(every, ?host) @0.5

must_leave(?_, none)
must_leave(each, ?host) if not same(?host, island)
must_leave(wide, ?host) if strong(?host)
must_leave(no, owner(?_))
must_leave(?word, every) if quantifier(?word, every, ?_)
must_leave(?word, owner(?_)) if quantifier(?word, every, ?_)

# The order of the words is always a reading. Objects and adjuncts can come in any order among themselves.
outscopes(?_, ?place, ?_, ?other) if stage(?place, ?early), stage(?other, ?late), precedes(?early, ?late)
outscopes(?name, ?place, ?second, ?other) if
    stage(?place, ?stage), stage(?other, ?stage), not held(?name, ?place, ?second)
outscopes(?name, ?place, ?earlier, ?other) if
    stage(?place, ?late), stage(?other, ?early), precedes(?early, ?late), not same(?early, front),
    inverts(?earlier, ?name), not held(?name, ?place, ?earlier) @0.3

stage(front, front)
stage(subject, subject)
stage(none, verb)
stage(after, after)
stage(had, after)
stage(existing, after)

precedes(front, ?late) if not same(?late, front)
precedes(subject, verb)
precedes(subject, after)
precedes(verb, after)

# inverts(earlier, later): the later one can outscope the earlier too.
inverts(q(every, ?_), not)
inverts(q(some, ?_), q(every, ?_))
inverts(q(some, ?_), q(most, ?_))
inverts(not, q(some, ?_))
inverts(q(?name, ?_), q(some, ?_)) if strong(?name)

# "There is a file" outscopes nothing, and "has a key" stays under a negation.
held(q(some, ?_), existing, ?_)
held(q(some, ?_), had, not)
held(q(some, ?_), had, q(no, ?_))

commutes(q(some, ?_), q(some, ?_))
commutes(q(every, ?_), q(every, ?_))

scoped(?marked, scoped(?prefix, ?draft)) if
    negation(?marked, ?negation, ?affirmed), retrieved(?negation, ?affirmed, ?said, ?draft),
    raised(?said, ?prefix)

negation(denied(?draft), [not], ?draft)
negation(?draft, [], ?draft) if not same(?draft, denied(?_))

# A prefix has its negations as far out as they can go: "every ... not" and "no" are both "not some".
raised([], [])
raised([?first | ?said], ?prefix) if raised(?said, ?rest), put_before(?first, ?rest, ?prefix)

put_before(op(q(no, ?count), ?x, ?noun), ?rest, [op(not, none, none) | ?prefix]) if
    same(?count, none), leading(op(q(some, ?count), ?x, ?noun), ?rest, ?prefix)
put_before(op(q(not_every, none), ?x, ?noun), ?rest, [op(not, none, none) | ?prefix]) if
    put_before(op(q(every, none), ?x, ?noun), ?rest, ?prefix)
put_before(op(q(every, none), ?x, ?noun), [op(not, none, none) | ?rest], [op(not, none, none) | ?prefix]) if
    leading(op(q(some, none), ?x, ?noun), ?rest, ?prefix)
put_before(op(q(every, none), ?x, ?noun), ?rest, ?prefix) if
    not same(?rest, [op(not, none, none) | ?_]), leading(op(q(every, none), ?x, ?noun), ?rest, ?prefix)
put_before(op(?name, ?x, ?noun), ?rest, [op(?name, ?x, ?noun) | ?rest]) if
    not same(?name, q(no, ?_)), not same(?name, q(not_every, ?_)), not same(?name, q(every, none))

# prefixed(prefix, body, how they are printed)
prefixed([], ?body, ?body) if not operation(?_, ?_, ?body)
prefixed([?first | ?rest], ?body, ?m) if prefixed(?rest, ?body, ?scope), operation(?first, ?scope, ?m)

operation(op(not, none, none), some(?x, ?noun, ?scope), no(?x, ?noun, ?scope))
operation(op(not, none, none), ?scope, not(?scope)) if not same(?scope, some(?_, ?_, ?_))
operation(op(q(?name, ?count), ?x, ?noun), ?scope, ?m) if
    printed_quantifier(?name), optional(count, none, ?count, [], ?named),
    parts(?name, [?x, ?noun, ?scope], ?named, ?m)

printed_quantifier(some)
printed_quantifier(every)
printed_quantifier(most)
printed_quantifier(counted)

# The adverbs that can outscope a quantifier.
quantifying(always)
quantifying(never)
quantifying(usually)
quantifying(often)
quantifying(sometimes)
quantifying(occasionally)
quantifying(frequently)
quantifying(rarely)
quantifying(seldom)
quantifying(generally)
quantifying(normally)
quantifying(typically)
