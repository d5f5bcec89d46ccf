# Terms, in term(?t, ?p, Subject, ?e, ?form). An object has the Subject of its verb, and any other term has
# none.
#
# A referent is name(C), the mark of a raised quantifier, or bound(Variable, Restriction, Facts, Name). Its
# Facts are what the first half of a conditional has said. Its Name may be named(Variable) or
# ordinal(Rank, Sort).

term(?t, ?p, ?s, ?e, name(?c)) <-> name(?c)
term(?t, ?p, ?s, ?e, value(?c)) <-> value(?c)
term(?t, ?p, ?s, ?e, variable(?v)) <-> ?x if among(bound(?x, ?_, ?_, named(?v)), ?e)
term(?t, ?p, ?s, ?e, itself) <-> ?s if not same(?s, none), not person(?e, ?s), not renamed(?t, ?e, ?s)
term(?t, ?p, ?s, ?e, themselves) <-> ?s if person(?e, ?s), not renamed(?t, ?e, ?s)
term(?t, ?p, ?s, ?e, anaphor(?a)) <-> ?u if
    refers(?s, ?e, ?a, ?u), not renamed(?t, ?e, ?u), not vague(?t, ?s, ?e, ?a, ?u)

term(?t, ?p, ?s, ?e, its(?f, ?g)) <-> of(?f, [?u]) if
    class(?f, function_noun), term(?t, possessor, none, ?e, ?g) <-> ?u
term(?t, ?p, ?s, ?e, of(?f, ?gs)) <-> of(?f, ?us) if prefixes(?t, ?p), terms(?t, ?e, ?gs) <-> ?us
term(?t, ?p, ?s, ?e, of_both(?f, ?g, ?h)) <-> of(?f, [?u, ?v]) if
    prefixes(?t, ?p), arguments(?t, ?f, ?first, ?second),
    term(?t, ?first, none, ?e, ?g) <-> ?u, term(?t, ?second, none, ?e, ?h) <-> ?v
term(?t, ?p, ?s, ?e, infix(?f, ?g, ?h)) <-> of(?f, [?u, ?v]) if
    operands(?t, ?p, ?f, ?first, ?second),
    term(?t, ?first, none, ?e, ?g) <-> ?u, term(?t, ?second, none, ?e, ?h) <-> ?v
term(?t, ?p, ?s, ?e, grouped(?g)) <-> of(?f, ?us) if
    uses(?t, brackets), not same(?p, brackets), term(?t, brackets, none, ?e, ?g) <-> of(?f, ?us),
    precedence(?f, ?_)
precedence("+", sum)
precedence("-", sum)
precedence("*", product)
precedence("/", product)

terms(?t, ?e, last(?g)) <-> [?u] if term(?t, operand, none, ?e, ?g) <-> ?u
terms(?t, ?e, more(?g, ?gs)) <-> [?u, ?v | ?us] if
    term(?t, operand, none, ?e, ?g) <-> ?u, terms(?t, ?e, ?gs) <-> [?v | ?us]

# What each anaphor can stand for. "It" is no person, and is not the subject of its own verb.
refers(?s, ?e, it, ?u) if referent(?e, ?u, ?_), not same(?u, ?s), not person(?e, ?u)
refers(?s, ?e, they, ?u) if referent(?e, ?u, ?_), person(?e, ?u)
refers(?s, ?e, that(thing), ?u) if referent(?e, ?u, bound(?_, ?_, ?_, ?_)), not person(?e, ?u)
refers(?s, ?e, that(person), ?u) if referent(?e, ?u, bound(?x, ?own, ?_, ?_)), not impersonal(?x, ?own)
refers(?s, ?e, that(noun(?v)), ?u) if
    among(is(?v, ?x), ?own), referent(?e, ?u, bound(?x, ?own, ?_, ?_)), not nounless(?v)
refers(?s, ?e, that(role(?v)), ?u) if
    among(rel(?v, ?_, ?x), ?facts), referent(?e, ?u, bound(?x, ?_, ?facts, ?_)), not roleless(?v)
refers(?s, ?e, ordinal(?rank, ?h), ?u) if referent(?e, ?u, bound(?_, ?_, ?_, ordinal(?rank, ?h)))
nounless(?v) if not is_noun(?v)
roleless(?v) if not is_role(?v)

referent(?e, name(?c), constant) if among(name(?c), ?e)
referent(?e, ?x, bound(?x, ?own, ?facts, ?name)) if among(bound(?x, ?own, ?facts, ?name), ?e)
referent(?e, mark(?site, op(?name, ?x, ?own)), bound(?x, ?own, [], ?name)) if
    among(mark(?site, op(?name, ?x, ?own)), ?e)

# The referents after the first half of a conditional.
entered(?e, [], ?m, ?then) if collected([name], ?m, ?e, ?then)
entered(?e, [op(?name, ?x, ?own) | ?ops], ?m, ?then) if
    conjuncts(?m, ?facts), collected([name], ?own, [bound(?x, ?own, ?facts, ?name) | ?e], ?more),
    entered(?more, ?ops, ?m, ?then)

# A person is one by a name, or by a restriction that nothing else could meet.
person(?e, name(?c)) if class(?c, person_name)
person(?e, ?u) if referent(?e, ?u, bound(?x, ?own, ?_, ?_)), personal(?x, run(and, ?own))
personal(?x, is(?v, ?x)) if class(?v, person_noun)
personal(?x, run(and, ?ms)) if among(?m, ?ms), personal(?x, ?m)
personal(?x, run(or, []))
personal(?x, run(or, [?m | ?ms])) if personal(?x, ?m), personal(?x, run(or, ?ms))
personal(?x, xor(?m, ?n)) if personal(?x, ?m), personal(?x, ?n)
impersonal(?x, ?own) if not personal(?x, run(and, ?own))

# Variables are named in turn, from the outside in, and none is bound inside a quantifier that has no name.
naming(?t, ?e, none)
naming(?t, ?e, named(?v)) if uses(?t, variables), next_name(?e, ?v)
next_name([], start)
next_name([name(?_) | ?e], ?v) if next_name(?e, ?v)
next_name([bound(?_, ?_, ?_, named(?v)) | ?_], after(?v))
