# Noun phrases: terms, which refer, and quantifiers.
#
#   num   the number that a determiner takes; or none, after "everything" (thing) and "everyone" (person)
#   sort  the sort of the noun, which chooses its relative pronoun

% include "../common/nouns.rg"
% include "../common/determiners.rg"
% include "../common/relatives.rg"

# A formula has no grammatical number.
@basic_nouns mass_noun(?w, ?w)

term: NP[agr=sg, sem=term(?t)] -> Term[sem=?t]
quantifier: NP[agr=?n, kind=quantified, sem=quantified(?d, ?h)] ->
    Determiner[agr=?n, num=?f, sem=?d] Nominal[agr=?n, num=?f, sem=?h]
ordinal: NP[agr=sg, kind=quantified, sem=ordinal(?r, ?h)] -> Another[sem=?r] Ranked[sem=?h] @0.5
Ranked[sem=thing] -> "thing"
Ranked[sem=noun(?p)] -> Head[num=sg, sem=?p]
Another[sem=first] -> "one"
Another[sem=?r] -> "a" Later[sem=?r]
Later[sem=second] -> "second"
Later[sem=third] -> "third"
Later[sem=fourth] -> "fourth"

# After "has", the noun of a role stands where any other verb has "thing": "has exactly four children".
# The lexicon lists as a KindOfRole each noun that ends in such a noun: "has a cheese topping".
RoleNP[role=?p, sem=quantified(?d, ?h)] ->
    Determiner[agr=?n, num=?f, sem=?d] RoleNominal[agr=?n, num=?f, role=?p, sem=?h]
RoleNominal[num=?f, role=?p, sem=plain(?h)] -> RoleHead[num=?f, role=?p, sem=?h]
RoleNominal[agr=?n, num=?f, role=?p, sem=restricted(?h, ?r)] ->
    RoleHead[num=?f, role=?p, sort=?t, sem=?h] Relative[agr=[num=?n, sort=?t], sem=?r]
RoleHead[num=?f, role=?p, sort=?t, sem=modified(?a, ?h)] ->
    adjective[form=base, sem=?a] RoleHead[num=?f, role=?p, sort=?t, sem=?h] @0.9

% macro role_head(num, form)
RoleHead[num=$num, role=?r, sort=[-who, +which, -person], sem=thing] -> RoleNoun[form=$form, role=?r]
RoleHead[num=$num, role=?r, sort=[+who, -which, +person], sem=person] -> RoleNoun[form=$form, role=?r]
RoleHead[num=$num, role=had(?p), sort=[person=?w], sem=noun(?n)] ->
    KindOfRole[form=$form, role=?p, person=?w, sem=?n]
% end

@role_head sg(singular), pl(plural)
RoleNoun[form=?f, role=had(?p)] -> Role[form=?f, role=had(?p), sem=?p]
RoleNoun[form=?f, role=own(?p)] -> Role[form=?f, role=own(?p), sem=?p]

# "A dog barks" can be about all dogs and "some dog barks" cannot, so here "some" is no rare word.
@quantifiers 0.9(?d)
@indefinites "no one"(?d)
Determiner[agr=sg, num=sg, sem=article] -> Det[num=sg, +article, -counts, sem=a]
Determiner[agr=sg, num=sg, sem=?d] -> Det[num=sg, case=nom, -article, -counts, sem=?d]
Determiner[agr=sg, num=mass, sem=?d] -> Det[num=mass, case=nom, sem=?d]
Determiner[agr=sg, num=mass, sem=not_every] -> "not" Det[num=mass, sem=all]
Determiner[agr=pl, num=pl, sem=plural(?d)] -> Det[num=pl, -counts, sem=?d] @0.3

% macro fused_determiner(name, weight=1)
Determiner[agr=sg, num=?h, sem=$name] -> Nom[noun=?h, sem=$name] @$weight
% end

@fused_determiner every, a(0.6), no, any
Determiner[agr=sg, num=?h, sem=not_every] -> "not" Nom[noun=?h, sem=every]
Determiner[agr=sg, num=sg, sem=one] -> "at least one" @0.8
Determiner[agr=sg, num=mass, sem=one] -> "at least some" @0.8
Determiner[agr=sg, num=sg, sem=several] -> "more than one"
Determiner[agr=pl, num=pl, sem=only] -> "only"
Determiner[agr=sg, num=mass, sem=only] -> "only"
Determiner[agr=?n, num=?n, sem=?d] -> Count[num=?n, sem=?d]

% macro count(bound, num=?n)
Count[num=?n=$num, sem=count($bound, ?c)] -> Det[num=?n, sem=det(counted, $bound(?c))] @0.99
% end

@count exactly, at_least(pl), at_most
Count[num=pl, sem=count(at_least, "0")] -> Number[sem="0"] "or more"

Nominal[num=?f, sem=plain(?h)] -> Modified[num=?f, sem=?h]
restricted: Nominal[agr=?n, num=?f, sem=restricted(?h, ?r)] ->
    Modified[num=?f, sort=?t, sem=?h] Relative[agr=[num=?n, sort=?t], sem=?r] @0.7

% macro relational(num, form)
relational: Nominal[num=$num, sem=relational(?p, ?t)] -> relation_noun[form=$form, sem=?p] Term[sem=?t] @0.5
relational: Nominal[num=$num, sem=role(?p, ?t)] -> role_noun[form=$form, sem=?p] "of" Term[sem=?t] @0.5
% end

@relational sg(singular), pl(plural)

Modified[num=?f, sort=?t, -modified, +open, sem=?h] -> Kind[num=?f, sort=?t, sem=?h]
Modified[num=thing, sort=[-who, +which, -person], -modified, -open, sem=thing] ->
Modified[num=person, sort=[+who, -which, +person], -modified, -open, sem=person] ->
attribute: Modified[num=?f, sort=?t, +modified, +open, sem=modified(?p, ?h)] ->
    adjective[form=base, sem=?p] Modified[num=?f, sort=?t, +open, sem=?h] @0.9
Kind[num=?f, sort=?t, sem=noun(?p)] -> Head[num=?f, sort=?t, sem=?p]
Kind[num=sg, sort=[-who, +which, -person], sem=thing] -> "thing" @0.2
Kind[num=pl, sort=[-who, +which, -person], sem=thing] -> "things" @0.2

# A relative clause belongs to any quantifier that it can follow.
subject-relative: Relative[agr=[num=?n, sort=?t], sem=that(?w, ?v)] ->
    That[sort=?t, case=nom, sem=?w] Verbal[agr=?n, sem=?v] @0.7
object-relative: Relative[agr=[sort=?t], sem=which(?w, ?c)] ->
    That[sort=?t, case=acc, sem=?w] GappedClause[sem=?c] @0.3
possessive-relative: Relative[sem=whose(?f, ?v)] ->
    "whose" function_noun[form=singular, sem=?f] Verbal[agr=sg, sem=?v] @0.9
GappedClause[sem=with(?s, ?v)] -> NP[agr=?n, sem=?s] Gapped[agr=?n, sem=?v]
That[sort=?t, case=?c, sem=usual] -> Pronoun[sort=?t, case=?c, -piped, +usual]
That[sort=?t, case=?c, sem=rare] -> Pronoun[sort=?t, case=?c, -piped, -usual]
