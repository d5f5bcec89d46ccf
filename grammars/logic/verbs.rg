# What is said of a subject: a verb with its objects, or "is" with a complement.

intransitive: Verbal[agr=?n, sem=one(?p)] -> Intransitive[agr=?n, sem=?p]
transitive: Verbal[agr=?n, sem=two(?p, ?o)] -> Transitive[agr=?n, sem=?p] Object[sem=?o] @0.5
ditransitive: Verbal[agr=?n, sem=three(?p, ?o, ?r)] ->
    Ditransitive[agr=?n, sem=?p] NP[sem=?o] "to" NP[sem=?r] @0.5
verb-negation: Verbal[agr=?n, sem=not(?v)] -> DoNot[agr=?n, then=?b] Verbal[agr=?b, -comma, sem=?v] @0.7
copula: Verbal[agr=?n, sem=be(?c)] -> Be[agr=?n] Complement[agr=?n, sem=?c] @0.5

Be[agr=sg] -> "is"
Be[agr=pl] -> "are"
DoNot[agr=sg, then=do] -> "does not"
DoNot[agr=pl, then=do] -> "do not"
DoNot[agr=sg, then=did] -> "did not"
DoNot[agr=pl, then=did] -> "did not"

% macro verbs(X, class)
$X[agr=sg, sem=?p] -> $class[form=present, sem=?p] | past_$class[form=past, sem=?p]
$X[agr=pl, sem=?p] -> $class[form=base, sem=?p] | past_$class[form=past, sem=?p]
$X[agr=do, sem=?p] -> $class[form=base, sem=?p]
$X[agr=did, sem=?p] -> past_$class[form=base, sem=?p]
% end
@verbs Intransitive(intransitive_verb), Transitive(transitive_verb), Ditransitive(ditransitive_verb)

object: Object[sem=object(?o)] -> NP[sem=?o]

property: Complement[agr=?n, sem=one(?p)] -> Property[agr=?n, sem=?p]
relation: Complement[agr=?n, sem=two(?p, ?o)] -> Relation[agr=?n, sem=?p] Object[sem=?o] @0.5
description: Complement[agr=sg, sem=described(?h)] -> "a" Head[noun=singular, +modified, sem=?h]
description: Complement[agr=pl, sem=described(?h)] -> Head[noun=plural, +modified, sem=?h]
negation: Complement[agr=?n, sem=not(?c)] -> "not" Complement[agr=?n, -comma, sem=?c] @0.7

Property[agr=sg, sem=?p] -> "a" noun[form=singular, sem=?p]
Property[agr=pl, sem=?p] -> noun[form=plural, sem=?p]
Property[sem=?p] -> mass_noun[sem=?p] | adjective[form=base, sem=?p]
    | predicate_adjective[form=base, sem=?p] | adverb[form=base, sem=?p]

Relation[agr=sg, sem=?p] -> "a" relation_noun[form=singular, sem=?p]
Relation[agr=pl, sem=?p] -> relation_noun[form=plural, sem=?p]
Relation[sem=?p] -> relation_adjective[form=base, sem=?p] | preposition[sem=?p]
Relation[sem="="] -> "the same as" | "equal to" @0.5 | "identical to" @0.5

# The same without the object, which a relative clause has taken out.
Gapped[agr=?n, sem=gap(?p)] -> Transitive[agr=?n, sem=?p] | Be[agr=?n] Relation[agr=?n, sem=?p]
Gapped[agr=?n, sem=not(gap(?p))] -> DoNot[agr=?n, then=?b] Transitive[agr=?b, sem=?p] @0.7
    | Be[agr=?n] "not" Relation[agr=?n, sem=?p] @0.7
