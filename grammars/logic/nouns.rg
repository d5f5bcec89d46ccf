# Noun phrases: terms, which refer, and quantifiers.

term: NP[agr=sg, sem=term(?t)] -> Term[sem=?t]
quantifier: NP[agr=?n, sem=quantifier(?q)] -> Quantifier[agr=?n, sem=?q]
restricted: NP[agr=?n, sem=restricted(?q, ?r)] -> Quantifier[agr=?n, sem=?q] Relative[agr=?n, sem=?r] @0.7

name: Term[sem=name(?c)] -> name[sem=?c]
variable: Term[sem=variable(?x)] -> Variable[sem=?x]
pronoun: Term[sem=it] -> "it" @0.9
reflexive: Term[sem=itself] -> "itself" @0.9
demonstrative: Term[sem=that(thing)] -> "that thing" @0.6
demonstrative: Term[sem=that(noun(?p))] -> "that" Singular[sem=?p] @0.7 | "the" Singular[sem=?p] @0.6
function: Term[sem=of(?f, last(?a))] -> "the" function_noun[form=singular, sem=?f] "of" Term[sem=?a]
function: Term[sem=of(?f, more(?a, ?r))] ->
    "the" function_noun[form=singular, sem=?f] "of (" Term[sem=?a] Arguments[sem=?r]
Arguments[sem=last(?a)] -> "," Term[sem=?a] ")"
Arguments[sem=more(?a, ?r)] -> "," Term[sem=?a] Arguments[sem=?r]
Singular[sem=?p] -> noun[form=singular, sem=?p] | mass_noun[sem=?p]

Quantifier[agr=sg, sem=singular(?d, ?h)] -> Determiner[noun=?f, sem=?d] Head[noun=?f, sem=?h]
Quantifier[agr=pl, sem=plural(?d, ?h)] -> Plural[sem=?d] Head[noun=plural, sem=?h] @0.3
Quantifier[agr=sg, sem=pronoun(?d)] -> Everything[sem=?d]

Determiner[noun=singular, sem=every] -> "every" | "each" @0.4
Determiner[noun=singular, sem=not_every] -> "not every"
Determiner[noun=singular, sem=a] -> "a"
Determiner[noun=singular, sem=some] -> "some" @0.9
Determiner[noun=singular, sem=no] -> "no"
Determiner[noun=singular, sem=any] -> "any"
Determiner[noun=singular, sem=one] -> "at least one" @0.8
Determiner[noun=mass, sem=every] -> "all"
Determiner[noun=mass, sem=not_every] -> "not all"
Determiner[noun=mass, sem=some] -> "some"
Determiner[noun=mass, sem=no] -> "no"
Determiner[noun=mass, sem=any] -> "any"
Determiner[noun=mass, sem=one] -> "at least some" @0.8

Plural[sem=every] -> "all"
Plural[sem=not_every] -> "not all"
Plural[sem=some] -> "some"
Plural[sem=no] -> "no"
Plural[sem=any] -> "any"

Everything[sem=every] -> "everything"
Everything[sem=not_every] -> "not everything"
Everything[sem=some] -> "something" @0.6
Everything[sem=no] -> "nothing"
Everything[sem=any] -> "anything"
Everything[sem=one] -> "at least one thing" @0.8

Head[noun=singular, -modified, sem=noun(?p)] -> noun[form=singular, sem=?p]
Head[noun=plural, -modified, sem=noun(?p)] -> noun[form=plural, sem=?p]
Head[noun=mass, -modified, sem=noun(?p)] -> mass_noun[sem=?p]
Head[noun=singular, -modified, sem=thing] -> "thing" @0.2
Head[noun=plural, -modified, sem=thing] -> "things" @0.2
attribute: Head[noun=?f, +modified, sem=modified(?p, ?h)] ->
    adjective[form=base, sem=?p] Head[noun=?f, sem=?h] @0.9

# A relative clause belongs to any quantifier that it can follow.
subject-relative: Relative[agr=?n, sem=that(?v)] -> That Verbal[agr=?n, sem=?v] @0.7
object-relative: Relative[sem=which(?s, ?v)] -> That NP[agr=?n, sem=?s] Gapped[agr=?n, sem=?v] @0.3
That -> "that" | "who" @0.3 | "which" @0.3

# The variables x, y, z, u, v, w, x1, y1, and so on.
Variable[sem=?x] -> Letter[sem=?x]
Variable[sem=indexed(?x, ?d)] -> Variable[sem=?x] Digit[sem=?d]

% macro letter(name)
Letter[sem=$name] -> "$name"
% end
@letter x, y, z, u, v, w

% macro digit(value, token)
Digit[sem=$value] -> "$token"
% end
@digit "0"("₀"), "1"("₁"), "2"("₂"), "3"("₃"), "4"("₄"),
    "5"("₅"), "6"("₆"), "7"("₇"), "8"("₈"), "9"("₉")
