# Coordinations of every sort: sentence, finite, verbal, verb, phrase, nominal and modifier.

coordination(?sort, coord(?c, ?first, ?rest)) <-> joined(?c, ?all) if
    later(?sort, ?c, ?rest) <-> ?others, conjunct(?sort, ?c, ?first) <-> ?members,
    together(?sort, ?members, ?others, ?all)

later(?sort, ?c, ?last) <-> ?members if conjunct(?sort, ?c, ?last) <-> ?members
later(?sort, ?c, more(?next, ?rest)) <-> ?all if
    later(?sort, ?c, ?rest) <-> ?others, conjunct(?sort, ?c, ?next) <-> ?members,
    together(?sort, ?members, ?others, ?all)

# Each clause or verb phrase has a store of its own, so no quantifier leaves it.
conjunct(sentence, ?_, ?s) <-> [?draft] if sentence(?s) <-> ?draft
conjunct(finite, ?_, ?f) <-> [?draft] if finite(plain, ?f) <-> ?marked, scoped(?marked, ?draft)
conjunct(verbal, ?_, ?v) <-> [?draft] if verbal(plain, ?v) <-> ?marked, scoped(?marked, ?draft)
conjunct(verbal, ?_, negated(?v)) <-> [?draft] if
    verbal(denied, ?v) <-> ?marked, scoped(denied(?marked), ?draft)
conjunct(verb, ?_, ?verb) <-> [?verb]
conjunct(modifier, ?c, ?f) <-> [?m] if modifier(in(island, plain), ?f) <-> ?m, not conjoined(?c, ?_, ?m)
conjunct(attribute, ?c, ?f) <-> [?m] if
    attribute(in(island, plain), none, ?f) <-> ?m, not conjoined(?c, ?_, ?m)
conjunct(phrase, ?c, ?f) <-> [?m] if apart(?f) <-> ?m, not conjoined(?c, ?_, ?m)
conjunct(nominal, ?c, ?f) <-> [?n] if nominal(in(island, plain), ?f) <-> ?n, not same(?n, joined(?c, ?_))

# One conjunct can stand for several that share a determiner or a modifier.
conjunct(phrase, ?c, ?f) <-> ?members if headed(in(island, plain), ?f) <-> ?m, conjoined(?c, ?members, ?m)
conjunct(nominal, ?c, ?f) <-> [?first, ?second | ?ns] if
    nominal(in(island, plain), ?f) <-> joined(?c, [?first, ?second | ?ns])
conjunct(?sort, ?c, ?f) <-> [?first, ?second | ?members] if
    spare, nesting(?sort), coordination(?sort, ?f) <-> joined(?c, [?first, ?second | ?members])
nesting(phrase)
nesting(modifier)

# Phrases can change places unless they are of one rank. Clauses and verbs keep their order.
together(?sort, [?first | ?members], [?next | ?others], ?all) if
    ranked_by(?sort, ?rank), merge(?rank, [?first | ?members], [?next | ?others], ?all)
together(?sort, [?first], [?next | ?others], [?first, ?next | ?others]) if not ranked_by(?sort, ?_)
ranked_by(phrase, phrase_rank)
ranked_by(attribute, phrase_rank)
ranked_by(modifier, phrase_rank)
ranked_by(nominal, noun_rank)

conjoined(?c, [?first, ?second | ?members], ?m) if
    conjunction(?c), parts(?c, [?first, ?second | ?members], [], ?m)

conjunction(and)
conjunction(or)
conjunction(but)
conjunction(so)
conjunction(then)
conjunction(nor)
conjunction(and_or)
conjunction(between)
