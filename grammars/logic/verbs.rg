# What is said of a subject: a verb with its objects, or "is" with a complement.

% include "../common/auxiliaries.rg"

intransitive: Verbal[agr=?n, sem=one(?p)] -> Intransitive[agr=?n, sem=?p]
transitive: Verbal[agr=?n, sem=two(?p, ?o)] -> Transitive[agr=?n, sem=?p] Object[sem=?o] @0.5
ditransitive: Verbal[agr=?n, sem=three(?p, ?o)] -> Ditransitive[agr=?n, sem=?p] Objects[link=to, sem=?o] @0.5
verb-negation: Verbal[agr=?n, sem=not(?v)] -> DoNot[agr=?n, then=?b] Verbal[agr=?b, -comma, sem=?v] @0.7
copula: Verbal[agr=?n, sem=be(?c)] -> Be[agr=?n] Complement[agr=?n, sem=?c] @0.5
identity: Verbal[agr=?n, sem=identical(?o)] -> Be[agr=?n] Object[agr=term, sem=?o] @0.5
non-identity: Verbal[agr=?n, sem=other(?o)] -> Be[agr=?n] "not" Object[agr=term, -comma, sem=?o] @0.35

# A predicate has one tense, which is part of its word. So "be" and "have" are in the present.
% macro auxiliaries(num)
Be[agr=$num] -> Aux[num=$num, takes=be, sem=present]
Have[agr=$num] -> Aux[num=$num, takes=have, sem=present]
DoNot[agr=$num, then=do] -> Aux[num=$num, takes=do, sem=present] Not
DoNot[agr=$num, then=did] -> Aux[num=$num, takes=do, sem=past] Not
DoNot[agr=$num, then=can] -> Aux[num=$num, +whole, sem=can] Not
% end

@auxiliaries sg, pl
Have[agr=do] -> Have[agr=pl]

% macro verbs(X, class)
$X[agr=sg, sem=?p] -> $class[form=present, sem=?p] | past_$class[form=past, sem=?p]
$X[agr=pl, sem=?p] -> $class[form=base, sem=?p] | past_$class[form=past, sem=?p]
$X[agr=do, sem=?p] -> $class[form=base, sem=?p]
$X[agr=did, sem=?p] -> past_$class[form=base, sem=?p]
% end
@verbs Intransitive(intransitive_verb), Transitive(transitive_verb), Ditransitive(ditransitive_verb)

% macro abilities(X, class)
$X[agr=sg, sem=?p] -> "can" $class[form=base, sem=?p]
$X[agr=pl, sem=?p] -> "can" $class[form=base, sem=?p]
$X[agr=can, sem=?p] -> $class[form=base, sem=?p]
% end
@abilities Intransitive(can_intransitive_verb), Transitive(can_transitive_verb)

# In an object, agr tells whether each member of a coordination is a term.
object: Object[agr=?k, number=?n, sem=with(?o, end)] -> NP[agr=?n, kind=?k, sem=?o]
Objects[link=to, sem=with(?o, ?r)] -> NP[sem=?o] "to" Recipient[sem=?r]
Objects[link=and, sem=with(?o, ?r)] -> NP[sem=?o] "and" Recipient[sem=?r]
Recipient[sem=with(?o, end)] -> NP[sem=?o]

# Roles and attributes: "has a topping that is hot", "has Ann as a child", "has an age of at least 18".
# A role verb has its own verb in the place of "has": "occupies a region", "occupies Spain as a region".
role: Verbal[agr=?n, sem=two(?p, ?o)] -> Holds[agr=?n, role=?r, sem=?p] RoleObject[role=?r, sem=?o] @0.5
role-filler: Verbal[agr=?n, sem=two(?p, ?o)] ->
    Holds[agr=?n, role=?r, sem=?p] Object[number=?m, sem=?o] As[number=?m, role=?r, sem=?p] @0.1
Holds[agr=?n, role=had(?p), sem=?p] -> Have[agr=?n]
Holds[agr=sg, role=own(?p), sem=?p] -> role_verb[form=present, sem=?p]
Holds[agr=pl, role=own(?p), sem=?p] -> role_verb[form=base, sem=?p]
Holds[agr=do, role=own(?p), sem=?p] -> role_verb[form=base, sem=?p]
RoleObject[role=?p, sem=with(?o, end)] -> RoleNP[role=?p, sem=?o]
As[number=sg, role=?r, sem=?p] -> "as a" Role[form=singular, role=?r, sem=?p]
As[number=pl, role=?r, sem=?p] -> "as" Role[form=plural, role=?r, sem=?p] @0.9
role-value: Verbal[agr=?n, sem=valued(?p, ?v)] ->
    Holds[agr=?n, role=?r, sem=?p] "a" Role[form=singular, role=?r, sem=?p] "of" Value[sem=?v] @0.5
measure: Verbal[agr=?n, sem=measure(?f, ?c, ?v)] ->
    Have[agr=?n] "a" function_noun[form=singular, sem=?f] "of" Limit[sem=?c] Value[sem=?v] @0.2
function-value: Verbal[agr=?n, sem=having(?f, ?v)] ->
    Have[agr=?n] "a" function_noun[form=singular, sem=?f] "that" Verbal[agr=sg, sem=?v] @0.3
Role[form=?f, role=had(?p), sem=?p] -> role_noun[form=?f, sem=?p] | possessed_noun[form=?f, sem=?p]
Role[form=?f, role=own(?p), sem=?p] -> VerbRole[form=?f, sem=?p]

property: Complement[agr=?n, sem=one(?p)] -> Property[agr=?n, sem=?p]
relation: Complement[agr=?n, sem=two(?p, ?o)] -> Relation[agr=?n, sem=?p] Object[sem=?o] @0.5
between: Complement[sem=three(?p, ?o)] -> pair_preposition[sem=?p] Objects[link=and, sem=?o] @0.5
equality: Complement[sem=equal(?o)] -> "equal to" Object[sem=?o] @0.6
role-of: Complement[agr=sg, sem=inverse(?p, ?o)] ->
    "a" role_noun[form=singular, sem=?p] "of" Object[sem=?o] @0.3
role-of: Complement[agr=pl, sem=inverse(?p, ?o)] -> role_noun[form=plural, sem=?p] "of" Object[sem=?o] @0.3
description: Complement[agr=sg, sem=described(?h)] -> "a" Modified[num=sg, +modified, sem=?h]
description: Complement[agr=pl, sem=described(?h)] -> Modified[num=pl, +modified, sem=?h]
negation: Complement[agr=?n, sem=not(?c)] -> "not" Complement[agr=?n, -comma, sem=?c] @0.7

Property[agr=sg, sem=?p] -> "a" Head[num=sg, sem=?p]
Property[agr=pl, sem=?p] -> Head[num=pl, sem=?p]
Property[sem=?p] -> Head[num=mass, sem=?p] | adjective[form=base, sem=?p]
    | predicate_adjective[form=base, sem=?p] | adverb[form=base, sem=?p]

Relation[agr=sg, sem=?p] -> "a" relation_noun[form=singular, sem=?p]
Relation[agr=pl, sem=?p] -> relation_noun[form=plural, sem=?p]
Relation[sem=?p] -> relation_adjective[form=base, sem=?p] | preposition[sem=?p] | Order[sem=?p]
Relation[sem="="] -> "the same as" | "identical to" @0.5

# A replaceable rule is dropped when a table gives its words to a symbol.
replaceable: Order[sem="≥"] -> "at least" | "greater than or equal to" @0.2
replaceable: Order[sem="≤"] -> "at most" | "less than or equal to" @0.2
replaceable: Order[sem=">"] -> "greater than" | "more than" @0.5 | "numerically greater than" @0.01
replaceable: Order[sem="<"] -> "less than" | "numerically less than" @0.01
Limit[sem="="] -> | "exactly" @0.2
Limit[sem="≥"] -> "at least"
Limit[sem="≤"] -> "at most"
Limit[sem=">"] -> "more than"
Limit[sem="<"] -> "less than"

# The same without the object, which a relative clause has taken out.
Gapped[agr=?n, sem=gap(?p)] -> Transitive[agr=?n, sem=?p] | Be[agr=?n] Relation[agr=?n, sem=?p]
    | Holds[agr=?n, role=?r, sem=?p] As[number=sg, role=?r, sem=?p] @0.2
Gapped[agr=?n, sem=not(gap(?p))] -> DoNot[agr=?n, then=?b] Transitive[agr=?b, sem=?p] @0.7
    | Be[agr=?n] "not" Relation[agr=?n, sem=?p] @0.7
    | DoNot[agr=?n, then=do] Holds[agr=do, role=?r, sem=?p] As[number=sg, role=?r, sem=?p] @0.1
