# Noun phrases: terms, which refer, and quantifiers.
#
#   noun  the form of noun that a determiner takes: singular, plural or mass; or none, after "everything"
#         (thing) and "everyone" (person)

term: NP[agr=sg, sem=term(?t)] -> Term[sem=?t]
quantifier: NP[agr=?n, sort=quantified, sem=quantified(?d, ?h)] ->
    Determiner[agr=?n, noun=?f, sem=?d] Nominal[agr=?n, noun=?f, sem=?h]
ordinal: NP[agr=sg, sort=quantified, sem=ordinal(?r, ?h)] -> Another[sem=?r] Ranked[sem=?h] @0.5
Ranked[sem=thing] -> "thing"
Ranked[sem=noun(?p)] -> Noun[form=singular, sem=?p]
Another[sem=first] -> "one"
Another[sem=?r] -> "a" Later[sem=?r]
Later[sem=second] -> "second"
Later[sem=third] -> "third"
Later[sem=fourth] -> "fourth"

# After "has", the noun of a role stands where any other verb has "thing": "has exactly four children".
# The lexicon lists as a KindOfRole each noun that ends in such a noun: "has a cheese topping".
RoleNP[role=?p, sem=quantified(?d, ?h)] ->
    Determiner[agr=?n, noun=?f, sem=?d] RoleNominal[agr=?n, noun=?f, role=?p, sem=?h]
RoleNominal[noun=?f, role=?p, sem=plain(?h)] -> RoleHead[noun=?f, role=?p, sem=?h]
RoleNominal[agr=?n, noun=?f, role=?p, sem=restricted(?h, ?r)] ->
    RoleHead[noun=?f, role=?p, sem=?h] Relative[agr=?n, sem=?r]
RoleHead[noun=?f, role=?r, sem=thing] -> RoleNoun[form=?f, role=?r]
RoleHead[noun=?f, role=?r, sem=person] -> RoleNoun[form=?f, role=?r]
RoleNoun[form=?f, role=had(?p)] -> Role[form=?f, role=had(?p), sem=?p]
RoleNoun[form=?f, role=own(?p)] -> Role[form=?f, role=own(?p), sem=?p]
RoleHead[noun=?f, role=had(?p), sem=noun(?n)] -> KindOfRole[form=?f, role=?p, sem=?n]
RoleHead[noun=?f, role=?p, sem=modified(?a, ?h)] ->
    adjective[form=base, sem=?a] RoleHead[noun=?f, role=?p, sem=?h] @0.9

% macro determiner(meaning, singular, mass, plural, thing, person, weight=1)
Determiner[agr=sg, noun=singular, sem=$meaning] -> "$singular" @$weight
Determiner[agr=sg, noun=mass, sem=$meaning] -> "$mass" @$weight
Determiner[agr=pl, noun=plural, sem=plural($meaning)] -> "$plural" @0.3
Determiner[agr=sg, noun=thing, sem=$meaning] -> "$thing" @$weight
Determiner[agr=sg, noun=person, sem=$meaning] -> "$person" @$weight
% end
@determiner every(every, all, all, everything, everyone),
    not_every("not every", "not all", "not all", "not everything", "not everyone"),
    no(no, no, no, nothing, "no one"), any(any, any, any, anything, anyone)
Determiner[agr=sg, noun=singular, sem=every] -> "each" @0.4
Determiner[agr=sg, noun=singular, sem=a] -> "a"
Determiner[agr=sg, noun=singular, sem=some] -> "some" @0.9
Determiner[agr=sg, noun=mass, sem=some] -> "some"
Determiner[agr=pl, noun=plural, sem=plural(some)] -> "some" @0.3
Determiner[agr=sg, noun=thing, sem=some] -> "something" @0.6
Determiner[agr=sg, noun=person, sem=some] -> "someone" @0.6
Determiner[agr=sg, noun=singular, sem=one] -> "at least one" @0.8
Determiner[agr=sg, noun=mass, sem=one] -> "at least some" @0.8
Determiner[agr=pl, noun=plural, sem=only] -> "only"
Determiner[agr=sg, noun=mass, sem=only] -> "only"
Determiner[agr=?n, noun=?f, sem=?d] -> Count[agr=?n, noun=?f, sem=?d]

Count[agr=?n, noun=?f, sem=count(?b, ?c)] -> Bound[agr=?n, sem=?b] Cardinal[agr=?n, noun=?f, sem=?c]
Bound[sem=exactly] -> "exactly"
Bound[agr=pl, sem=at_least] -> "at least"
Bound[sem=at_most] -> "at most" | "no more than" @0.3

Nominal[noun=?f, sem=plain(?h)] -> Head[noun=?f, sem=?h]
restricted: Nominal[agr=?n, noun=?f, sem=restricted(?h, ?r)] ->
    Head[noun=?f, sem=?h] Relative[agr=?n, sem=?r] @0.7
relational: Nominal[noun=?f, sem=relational(?p, ?t)] -> relation_noun[form=?f, sem=?p] Term[sem=?t] @0.5
relational: Nominal[noun=?f, sem=role(?p, ?t)] -> role_noun[form=?f, sem=?p] "of" Term[sem=?t] @0.5

Head[noun=?f, -modified, +open, sem=?h] -> Kind[noun=?f, sem=?h]
Head[noun=thing, -modified, -open, sem=thing] ->
Head[noun=person, -modified, -open, sem=person] ->
attribute: Head[noun=?f, +modified, +open, sem=modified(?p, ?h)] ->
    adjective[form=base, sem=?p] Head[noun=?f, +open, sem=?h] @0.9
Kind[noun=?f, sem=noun(?p)] -> Noun[form=?f, sem=?p]
Kind[noun=mass, sem=noun(?p)] -> mass_noun[sem=?p]
Kind[noun=singular, sem=thing] -> "thing" @0.2
Kind[noun=plural, sem=thing] -> "things" @0.2
Noun[form=?f, sem=?p] -> noun[form=?f, sem=?p] | person_noun[form=?f, sem=?p]

# A relative clause belongs to any quantifier that it can follow.
subject-relative: Relative[agr=?n, sem=that(?w, ?v)] -> That[sem=?w] Verbal[agr=?n, sem=?v] @0.7
object-relative: Relative[sem=which(?w, ?c)] -> That[sem=?w] GappedClause[sem=?c] @0.3
possessive-relative: Relative[sem=whose(?f, ?v)] ->
    "whose" function_noun[form=singular, sem=?f] Verbal[agr=sg, sem=?v] @0.9
GappedClause[sem=with(?s, ?v)] -> NP[agr=?n, sem=?s] Gapped[agr=?n, sem=?v]
That[sem=that] -> "that"
That[sem=who] -> "who"
That[sem=which] -> "which" @0.3
