# What is said of a subject. A frame tells what an argument is for: frame(Position, Subject, Use).

phrase(verbal(?s), ?t, ?p, ?e, ?r, one(?v)) <-> is(?v, ?s) if heads(verbal, 1, ?v)
phrase(complement(?s), ?t, ?p, ?e, ?r, one(?v)) <-> is(?v, ?s) if heads(complement, 1, ?v)
phrase(verbal(?s), ?t, ?p, ?e, ?r, two(?v, ?o)) <-> ?m if
    objects(?t, ?p, ?e, ?r, ?s, direct(?v), ?o) <-> ?m, heads(verbal, 2, ?v), relates(?m, rel(?v, ?s, ?_))
phrase(complement(?s), ?t, ?p, ?e, ?r, two(?v, ?o)) <-> ?m if
    objects(?t, ?p, ?e, ?r, ?s, direct(?v), ?o) <-> ?m, heads(complement, 2, ?v), relates(?m, rel(?v, ?s, ?_))
phrase(complement(?s), ?t, ?p, ?e, ?r, inverse(?v, ?o)) <-> ?m if
    objects(?t, ?p, ?e, ?r, ?s, inverse(?v), ?o) <-> ?m, relates(?m, rel(?v, ?_, ?s)),
    class(?v, role_noun), not backwards(?t, ?s, ?m)
phrase(complement(?s), ?t, ?p, ?e, ?r, three(?v, ?o)) <-> ?m if
    argument(frame(object, ?s, theme(?v)), ?t, lone, ?e, ?r, ?o) <-> ?m,
    class(?v, pair_preposition), relates(?m, many(?v, [?s, ?_, ?_]))
phrase(verbal(?s), ?t, ?p, ?e, ?r, three(?v, ?o)) <-> ?m if
    next_in(?t, ?p, ?q), argument(frame(object, ?s, theme(?v)), ?t, ?q, ?e, ?r, ?o) <-> ?m,
    heads(verbal, 3, ?v), relates(?m, many(?v, [?s, ?_, ?_]))
phrase(gapped(?s, ?gap), ?t, ?p, ?e, ?r, gap(?v)) <-> rel(?v, ?s, ?gap)

objects(?t, ?p, ?e, ?r, ?s, ?use, ?o) <-> ?m if
    next_in(?t, ?p, ?q), phrase(object(frame(object, ?s, ?use)), ?t, ?q, ?e, ?r, ?o) <-> ?m
phrase(object(?frame), ?t, ?p, ?e, ?r, with(?np, end)) <-> ?m if
    argument(?frame, ?t, ?p, ?e, ?r, with(?np, end)) <-> ?m

phrase(verbal(?s), ?t, ?p, ?e, ?r, be(?c)) <-> ?m if
    not same(?p, auxiliary(?_)), next_in(?t, ?p, ?q), phrase(complement(?s), ?t, ?q, ?e, ?r, ?c) <-> ?m
phrase(complement(?s), ?t, ?p, ?e, ?r, described(modified(?a, ?h))) <-> ?m if
    head(?s, modified(?a, ?h), ?_, ?all), conjuncts(?m, ?all), not uncounted(?t, ?all)

phrase(?role, ?t, ?p, ?e, reach(?above, ?_), not(?v)) <-> ?m if
    negand(?t, ?role, ?p, ?q),
    phrase(?role, ?t, ?q, ?e, reach([not | ?above], []), ?v) <-> ?denied,
    landed(?t, ?above, ?e, not(?denied), ?m)

# Equality, and the values of attributes and functions.
phrase(verbal(?s), ?t, ?p, ?e, ?r, identical(?o)) <-> ?m if
    objects(?t, ?p, ?e, ?r, ?s, direct("="), ?o) <-> ?m, identifies(?t, ?s, ?m)
phrase(verbal(?s), ?t, ?p, ?e, ?r, other(?o)) <-> not(?m) if
    objects(?t, simple, ?e, ?r, ?s, direct("="), ?o) <-> ?m, identifies(?t, ?s, ?m)
phrase(complement(?s), ?t, ?p, ?e, ?r, equal(?o)) <-> ?m if
    objects(?t, ?p, ?e, ?r, ?s, direct("="), ?o) <-> ?m, equates(?t, ?s, ?m)
phrase(verbal(?s), ?t, ?p, ?e, ?r, valued(?v, ?n)) <-> rel(?v, ?s, value(?n)) if is_role(?v)
phrase(verbal(?s), ?t, ?p, ?e, ?r, measure(?f, ?c, ?n)) <-> rel(?c, of(?f, [?s]), value(?n)) if
    comparison(?c), class(?f, function_noun)
phrase(verbal(?s), ?t, ?p, ?e, ?r, having(?f, ?v)) <-> ?m if
    admits(?t, ?p, trailing), phrase(verbal(of(?f, [?s])), ?t, relative, ?e, reach([], []), ?v) <-> ?m,
    topic(?m, of(?f, [?s]))

# Relative clauses.
phrase(relative(?x), ?t, ?p, ?e, ?r, that(?w, ?v)) <-> ?m if
    next_in(?t, ?p, ?q), phrase(verbal(?x), ?t, ?q, ?e, ?r, ?v) <-> ?m, relativiser(?t, ?w) <-> pronoun
phrase(relative(?x), ?t, ?p, ?e, ?r, which(?w, ?c)) <-> ?m if
    argument(frame(subject, none, gap(?x)), ?t, simple, ?e, ?r, ?c) <-> ?m, relates(?m, rel(?_, ?_, ?x)),
    relativiser(?t, ?w) <-> pronoun
phrase(relative(?x), ?t, ?p, ?e, ?r, whose(?f, ?v)) <-> ?m if
    next_in(?t, ?p, ?q), phrase(verbal(of(?f, [?x])), ?t, ?q, ?e, ?r, ?v) <-> ?m, topic(?m, of(?f, [?x]))

relativiser(?t, usual) <-> pronoun
relativiser(any, rare) <-> pronoun

# What is left of a phrase once an argument has been taken, and which term that argument is.
rest(frame(subject, ?_, whole), ?s, ?t, ?p, ?e, ?r, ?v) <-> ?m if
    phrase(verbal(?s), ?t, ?p, ?e, ?r, ?v) <-> ?m
rest(frame(subject, ?_, gap(?x)), ?s, ?t, ?p, ?e, ?r, ?v) <-> ?m if
    phrase(gapped(?s, ?x), ?t, ?p, ?e, ?r, ?v) <-> ?m
rest(frame(object, ?s, direct(?v)), ?o, ?t, ?p, ?e, ?r, end) <-> rel(?v, ?s, ?o)
rest(frame(object, ?s, inverse(?v)), ?o, ?t, ?p, ?e, ?r, end) <-> rel(?v, ?o, ?s)
rest(frame(object, ?s, theme(?v)), ?o, ?t, ?p, ?e, ?r, ?f) <-> ?m if
    argument(frame(object, ?s, recipient(?v, ?o)), ?t, ?p, ?e, ?r, ?f) <-> ?m
rest(frame(object, ?s, recipient(?v, ?o)), ?to, ?t, ?p, ?e, ?r, end) <-> many(?v, [?s, ?o, ?to])

fills(frame(subject, ?_, ?_), ?m, ?s) if topic(?m, ?s)
fills(frame(object, ?s, direct(?v)), rel(?v, ?s, ?o), ?o)
fills(frame(object, ?s, inverse(?v)), rel(?v, ?o, ?s), ?o)
fills(frame(object, ?s, theme(?v)), ?m, ?o) if relates(?m, many(?v, [?s, ?o, ?_]))
fills(frame(object, ?s, recipient(?v, ?o)), many(?v, [?s, ?o, ?to]), ?to)

# The atom that the main verb of a formula's last part says.
relates(?m, ?atom) if main(?m, ?found), same(?found, ?atom)
main(is(?v, ?s), is(?v, ?s))
main(rel(?v, ?s, ?o), rel(?v, ?s, ?o))
main(many(?v, ?all), many(?v, ?all))
main(not(?m), ?atom) if main(?m, ?atom)
main(run(?c, [?m]), ?atom) if main(?m, ?atom)
main(run(?c, [?_, ?m | ?ms]), ?atom) if main(run(?c, [?m | ?ms]), ?atom)
main(xor(?_, ?m), ?atom) if main(?m, ?atom)
main(some(?_, ?m), ?atom) if main(?m, ?atom)
main(count(?_, ?_, ?_, ?m), ?atom) if main(?m, ?atom)
main(all(?_, ?m), ?atom) if main(?m, ?atom)
main(if(?_, ?m), ?atom) if main(?m, ?atom)
main(all(?_, if(?m, ?_)), ?atom) if main(?m, ?atom)

# The terms that can be the subject of a formula.
topic(?m, ?s) if topics(?m, ?found), same(?found, ?s)
topics(?m, ?s) if main(?m, ?atom), subject(?atom, ?s)
subject(is(?_, ?u), ?s) if owner(?u, ?s)
subject(rel(?_, ?u, ?_), ?s) if owner(?u, ?s)
subject(rel(?v, ?_, ?u), ?s) if class(?v, role_noun), owner(?u, ?s)
subject(many(?_, [?u | ?_]), ?s) if owner(?u, ?s)
owner(?u, ?u)
owner(of(?f, [?u]), ?u) if class(?f, function_noun)
owner(of(?_, [of(?f, [?u])]), ?u) if class(?f, function_noun)

# The word classes that head each category, by the number of their arguments.
heads(?category, ?arity, ?v) if class(?v, ?class), classes(?category, ?arity, ?all), among(?class, ?all)
classes(verbal, 1, [intransitive_verb, past_intransitive_verb, can_intransitive_verb])
classes(verbal, 2, [transitive_verb, past_transitive_verb, can_transitive_verb, role_noun, possessed_noun, role_verb])
classes(verbal, 3, [ditransitive_verb, past_ditransitive_verb])
classes(complement, 1, [noun, person_noun, mass_noun, adjective, predicate_adjective, adverb])
classes(complement, 2, [relation_noun, relation_adjective, preposition])
classes(clause, 3, [relation_name])
heads(complement, 2, ?v) if comparison(?v)
heads(clause, 3, "Distinct")
comparison(?v) if among(?v, ["=", "<", "≤", ">", "≥"])
# A symbol with no word is tried as a verb, so that the engine can name it.
heads(verbal, ?arity, ?v) if not class(?v, ?_), not comparison(?v)

is_noun(?v) if class(?v, ?class), among(?class, [noun, person_noun, mass_noun])
is_role(?v) if class(?v, ?class), among(?class, [role_noun, possessed_noun, role_verb])
