# Adjectives, adverbs, prepositional phrases and relative clauses.
#
#   need    what a verb phrase must take for this adjunct to follow: place, manner, topic or time
#   host    what the sort of a noun must be for this phrase to modify it
#   closed  it does not end in a noun, which a phrase after it could modify

# Adjectives: graded(word, degree, complement). A `simple` one can stand before a noun, and
# any other after it, unless it is only for a `predicate`.

Adjective[form=?f, -classifying, sem=?a] -> adjective[form=?f, sem=?a]
Adjective[form=?f, +classifying, sem=?a] -> classifying_adjective[form=?f, sem=?a]

% macro graded(phrase, word)
$phrase[+simple, classifying=?c, gi=?g, go=?g, sem=graded(?a, none, none)] ->
    $word[form=base, classifying=?c, sem=?a]
$phrase[+simple, -classifying, gi=?g, go=?g, sem=graded(?a, ?d, none)] ->
    degree_adverb[form=base, sem=?d] $word[form=base, sem=?a]
$phrase[+simple, -classifying, gi=?g, go=?g, sem=graded(?a, more, none)] -> $word[form=comparative, sem=?a]
$phrase[+simple, -classifying, gi=?g, go=?g, sem=graded(?a, less, none)] -> "less" $word[form=base, sem=?a]
comparative: $phrase[-simple, gi=?g, go=?g, sem=graded(?a, more, than(?x))] ->
    $word[form=comparative, sem=?a] "than" Compared[sem=?x]
comparative: $phrase[-simple, gi=?g, go=?g, sem=graded(?a, less, than(?x))] ->
    "less" $word[form=base, sem=?a] "than" Compared[sem=?x]
comparative: $phrase[-simple, gi=?g, go=?g, sem=graded(?a, as, than(?x))] ->
    "as" $word[form=base, sem=?a] "as" Compared[sem=?x]
comparative: $phrase[-simple, gi=?g, go=?g, sem=graded(?a, much_more, than(?x))] ->
    "much" $word[form=comparative, sem=?a] "than" Compared[sem=?x]
comparative: $phrase[-simple, gi=?g, go=?g, sem=graded(?a, more_by(?y), than(?x))] ->
    Measure[sem=?y] $word[form=comparative, sem=?a] "than" Compared[sem=?x]
$phrase[+simple, -classifying, gi=?g, go=?g, sem=graded(?a, much_more, none)] ->
    "much" $word[form=comparative, sem=?a]
% end

@graded AP(Adjective), AdvP(adverb)

AP[-simple, +predicate, gi=?g, go=?g, sem=graded(?a, measuring(?y), none)] ->
    Measure[sem=?y] adjective[form=base, sem=?a]
AP[-simple, +predicate, gi=?g, go=?g, sem=graded(?a, more_by(?y), none)] ->
    Measure[sem=?y] adjective[form=comparative, sem=?a]
Measure[sem=np(?q, noun(?w, ?n))] -> Det[num=?n, -def, sem=?q] Unit[num=?n, sem=?w]
Unit[num=sg, sem=?w] -> unit_noun[form=singular, sem=?w] | time_noun[form=singular, sem=?w]
Unit[num=pl, sem=?w] -> unit_noun[form=plural, sem=?w] | time_noun[form=plural, sem=?w]

Compared[sem=?x] -> NP[case=acc, sem=?x] | Subject[num=?n, subj=ref(?j, ?w), sem=?x] Echo[num=?n] @0.002
Echo[num=sg] -> "is" | "does"
Echo[num=pl] -> "are" | "do"
Echo[num=first] -> "am" | "do"

AP[-simple, +predicate, gi=?g, go=?g, sem=graded(?a, none, none)] -> predicate_adjective[form=base, sem=?a]
AP[-simple, gi=?i, go=?o, sem=graded(?a, none, to(?s))] ->
    infinitive_adjective[form=base, sem=?a] Infinitive[form=infinitive, gi=?i, go=?o, sem=?s]
AP[-simple, gi=?i, go=?o, sem=graded(?a, none, that(?s))] ->
    clause_adjective[form=base, sem=?a] That[gi=?i, go=?o, sem=?s]
AP[-simple, gi=?i, go=?o, sem=pp(?p, ?x)] -> adjective_preposition[sem=?p] PObject[gi=?i, go=?o, sem=?x]

Superlative[sem=graded(?a, most, none)] -> Adjective[form=superlative, sem=?a]
Superlative[sem=graded(?a, least, none)] -> "least" Adjective[form=base, sem=?a]

Superlative[sem=graded(?a, ranking(?r), none)] -> Rank[sem=?r] Adjective[form=superlative, sem=?a]
Rank[sem=?r] -> Ordinal[sem=?r] | ordinal_adjective[form=base, sem=?r]

# Before a noun.
Attribute[classifying=?c, sem=?a] -> AP[+simple, classifying=?c, gi=no, go=no, sem=?a]
Attribute[-classifying, sem=?a] -> Attribute_list[sem=?a]
Attribute[-classifying, sem=graded(?a, none, none)] -> Rank[sem=?a]
Attribute_item[sem=?a] -> AP[+simple, gi=no, go=no, sem=?a]
@list Attribute

# Prepositional phrases: whether one can modify a `noun` or a `verb`, or be a `state` after "be".

PObject[sort=?s, def=?d, closed=?c, every=?e, edge=?r, gi=?g, go=?g, sem=?x] ->
    NP[case=acc, edge=?r, sort=?s, def=?d, closed=?c, every=?e, sem=?x]
PObject[+closed, -every, +def, sort=[-time, +person], gi=np, go=no, sem=gap] ->

PP[need=place, +placed, closed=?c, every=?e, edge=?r, gi=?i, go=?o, sem=pp(?p, ?x)] ->
    preposition[sem=?p] PObject[sort=[-time], closed=?c, every=?e, edge=?r, gi=?i, go=?o, sem=?x]
PP[need=time, host=[+dated], +placed, +closed, every=?e, gi=?g, go=?g, sem=pp(?p, ?x)] ->
    preposition[sem=?p] NP[case=acc, sort=[+time], every=?e, sem=?x]
    | time_preposition[sem=?p] NP[case=acc, every=?e, sem=?x]
PP[need=time, -noun, -state, -every, gi=?g, go=?g, sem=pp(by, ?x)] -> "by" NP[case=acc, sort=[+time], sem=?x]
PP[need=place, -noun, -state, every=?e, gi=?i, go=?o, sem=pp(?p, ?x)] ->
    path_preposition[sem=?p] PObject[every=?e, gi=?i, go=?o, sem=?x]
PP[need=place, host=[takes=to], -placed, -state, every=?e, gi=?i, go=?o, sem=pp(to, ?x)] ->
    "to" PObject[every=?e, gi=?i, go=?o, sem=?x]
PP[need=time, -noun, -state, -every, gi=?g, go=?g, sem=pp(to, ?x)] -> "to" NP[case=acc, sort=[+time], sem=?x]
PP[-verb, -state, +first, -placed, edge=?r, gi=?g, go=?g, sem=pp(of, ?x)] ->
    "of" NP[case=acc, edge=?r, -pronoun, sem=?x] @0.9
PP[need=topic, host=[-person], -placed, closed=?c, -every, gi=?i, go=?o, sem=pp(about, ?x)] ->
    "about" PObject[closed=?c, gi=?i, go=?o, sem=?x]
PP[need=manner, -noun, -state, -every, gi=?g, go=?g, sem=pp(by, np(det(bare, none), ?n))] ->
    "by" Noun[num=sg, start=plain, sem=?n]
PP[-noun, -verb, -closed, gi=?g, go=?g, sem=pp(by, ?x)] -> "by" NP[case=acc, sem=?x]

# "With" tells of company, of what a thing has, or of the means.
PP[-verb, +placed, closed=?c, edge=?r, gi=?i, go=?o, sem=pp(with, ?x)] ->
    "with" PObject[edge=?r, +def, sort=[+person], closed=?c, gi=?i, go=?o, sem=?x]
PP[-verb, -state, -placed, edge=?r, gi=?g, go=?g, sem=pp(having, ?x)] ->
    "with" NP[case=acc, edge=?r, sort=[-person], sem=?x]
    | "with" NP[case=acc, edge=?r, sort=[+person], -def, sem=?x]
PP[need=place, -noun, -state, -every, gi=?i, go=?o, sem=pp(with, ?x)] -> "with" PObject[gi=?i, go=?o, sem=?x]

% macro before_gerund(word, need=manner)
PP[need=$need, -noun, -state, -every, gi=?g, go=?g, sem=pp($word, ?x)] -> "$word" Gerund[sem=?x]
% end

@before_gerund by, without, before(time), after(time), while(time)
PP[-verb, -placed, -closed, gi=?g, go=?g, sem=pp(for, ?x)] -> "for" Gerund[sem=?x]

pp-coordination: PP[need=?n, host=?h, noun=?u, verb=?v, -state, +placed, -every, fits=none, gi=?g, go=?g,
    sem=?p] ->
    PP_list[share=[need=?n, host=?h, noun=?u, verb=?v], sem=?p]
PP_item[conj=?c, share=[need=?n, host=?h, noun=?u, verb=?v], sem=?p] ->
    PP[need=?n, host=?h, noun=?u, verb=?v, fits=?c, gi=no, go=no, sem=?p]
@marked_list PP

# After "be".
State[+closed, gi=?i, go=?o, sem=?p] -> AP[+simple, gi=?i, go=?o, sem=?p]
State[-closed, gi=?i, go=?o, sem=?p] -> AP[-simple, gi=?i, go=?o, sem=?p]
State[closed=?c, gi=?i, go=?o, sem=?p] -> PP[+state, closed=?c, gi=?i, go=?o, sem=?p]
State[+closed, gi=?g, go=?g, sem=graded(?a, none, none)] ->
    place_adverb[form=base, sem=?a] | predicate_adjective[form=base, sem=?a]
State[+closed, gi=?g, go=?g, sem=graded(?a, none, none)] -> Rank[sem=?a]
State[+closed, gi=?g, go=?g, sem=pp(owned_by, ?x)] -> Possessor[sem=?x] "'s" | Theirs[sem=?x]
State[+closed, gi=state, go=no, sem=gap] ->
State[-closed, gi=pp(?p, ?_), go=no, sem=pp(?p, gap)] ->
State[-closed, fits=none, gi=?g, go=?g, sem=coord(but, ?a, ?b)] ->
    State[fits=but, gi=no, go=no, sem=?a] "but" State[fits=but, gi=no, go=no, sem=?b]
State_item[conj=?c, sem=?p] -> State[fits=?c, gi=no, go=no, sem=?p]
State[-closed, fits=or, gi=?g, go=?g, sem=?p] -> State_list[conj=and, sem=?p]
State[-closed, fits=and, gi=?g, go=?g, sem=?p] -> State_list[conj=or, sem=?p]
@marked_list State

# Adjuncts: at the end of a verb phrase, before its verb, or at the front of the clause.

Adjunct[need=?n, gi=?i, go=?o, sem=?p] -> PP[+verb, need=?n, gi=?i, go=?o, sem=?p]
Adjunct[need=manner, gi=?g, go=?g, sem=?a] -> AdvP[gi=no, go=no, sem=?a] | AdvP_list[sem=?a]
Adjunct[need=place, gi=?g, go=?g, sem=graded(?a, none, none)] -> place_adverb[form=base, sem=?a]
Adjunct[need=time, gi=?g, go=?g, sem=?a] -> When[sem=?a]
Adjunct[need=time, gi=?g, go=?g, sem=graded(?a, none, none)] -> frequency_adverb[form=base, sem=?a] @0.3
means: Adjunct[need=manner, gi=?g, go=?g, sem=pp(with, ?x)] -> Using[sem=?x] @0.4 | "by" Using[sem=?x] @0.35
purpose: Adjunct[need=manner, gi=?g, go=?g, sem=clausal(to, ?s)] ->
    Infinitive[form=infinitive, gi=no, go=no, sem=?s]
purpose: Adjunct[need=time, gi=?g, go=?g, sem=clausal(in_order_to, ?s)] ->
    "in order" Infinitive[form=infinitive, gi=no, go=no, sem=?s] @0.5

AdvP_item[sem=?a] -> AdvP[+simple, gi=no, go=no, sem=?a]
@list AdvP

Using[sem=?x] -> "using" NP[case=acc, sort=[-person], sem=?x]
    | "using" NP[case=acc, sort=[+person], +closed, sem=?x] @0.05

When[sem=graded(?a, none, none)] -> time_adverb[form=base, sem=?a]
When[sem=pp(when, ?x)] -> NP[+adverbial, sort=[+time], +plain, sem=?x]
When[sem=pp(times, name(?n))] -> Number[num=pl, sem=?n] "times"
When[sem=pp(ago, ?x)] -> NP[start=det, -def, -adverbial, sort=[+time], +plain, sem=?x] "ago"

Medial[sem=graded(?a, none, none)] -> medial_adverb[form=base, sem=?a] | frequency_adverb[form=base, sem=?a]
Medial[sem=?a] -> AdvP[+simple, gi=no, go=no, sem=?a] @0.7
parenthesis: Medial[+pause, sem=?a] -> "," Fronted[sem=?a] "," @0.1

Fronted[every=?e, sem=?p] -> PP[+verb, every=?e, gi=no, go=no, sem=?p]
Fronted[-every, -short, sem=pp(with, ?x)] -> Using[sem=?x]
Fronted[-every, sem=?a] -> When[sem=?a] | AdvP[+simple, gi=no, go=no, sem=?a] @0.5
Fronted[-every, sem=graded(?a, none, none)] -> frequency_adverb[form=base, sem=?a]
Fronted[-every, mood=tell, sem=graded(?a, none, none)] -> place_adverb[form=base, sem=?a] @0.5
Fronted[-every, -short, sem=clausal(in_order_to, ?s)] ->
    Infinitive[form=infinitive, gi=no, go=no, sem=?s]
    | "in order" Infinitive[form=infinitive, gi=no, go=no, sem=?s] @0.5

# Relative clauses. One that says only "is ...", "has ..." or "belongs to ..." means a plain modifier.

subject-relative: Relative[num=?n, sort=?t, aside=?a, sem=rel(?s)] ->
    Pronoun[sort=?t, case=nom, aside=?a, -piped] Subjectless[num=?n, kind=other, sem=?s]
object-relative: Relative[sort=?t, aside=?a, sem=rel(?s)] ->
    Pronoun[sort=?t, case=acc, aside=?a, -piped] Embedded[gi=np, go=no, sem=?s]
object-relative: Relative[num=?n, sort=?t, aside=?a, sem=rel(?s)] ->
    Pronoun[sort=?t, case=nom, aside=?a, -piped] Embedded[gi=subject(?n), go=no, sem=?s]
piped-relative: Relative[sort=?t, sem=rel(?s)] ->
    Piped[prep=?p, need=?n] Pronoun[sort=?t, +piped] Embedded[gi=pp(?p, ?n), go=no, sem=?s] @0.8
    | "to" Pronoun[sort=?t, +piped] Embedded[gi=dative, go=no, sem=?s] @0.8
Relative[sort=[+which, -time], sem=rel(?s)] -> "where" Embedded[gi=pp(at, place), go=no, sem=?s]
Relative[sort=[+time], sem=rel(?s)] -> "when" Embedded[gi=pp(at, time), go=no, sem=?s]
whose-relative: Relative[sem=rel(?s)] -> Whose[sem=?s]
Whose[sem=clause(?x, ?f)] ->
    Owned[num=?n, sem=?x] Fin[num=?n, subj=ref(other, ?w), -order, gi=no, go=no, sem=?f]
Owned[num=?n, sem=np(poss(belonging_to, gap), ?x)] -> "whose" Whole[agr=?n, sem=?x]
such-that: Relative[sem=such(?s)] -> "such that" Embedded[gi=no, go=no, sem=?s]

% include "../common/relatives.rg"
Pronoun[sort=[+who, +person], +piped] -> "whom"
Pronoun[sort=[+which], +piped] -> "which"

# A relative clause with no pronoun. It cannot be joined to another by "and".
Reduced[-participle, sem=rel(?s)] -> S[mood=tell, lead=plain, -loose, gi=np, go=no, sem=?s] @0.03
Reduced[+participle, sem=rel(?s)] -> Participial[sem=?s]
Reduced[sort=[-unit], -participle, sem=?p] -> AP[-simple, -predicate, gi=no, go=no, sem=?p]
Participial[sem=clause(gap, fin(present, yes, ?v))] -> Ongoing[sem=?v] @0.6
Participial[sem=clause(gap, fin(past, yes, ?v))] -> Undergone[sem=?v] @0.3
Ongoing[sem=progressive(?v)] -> VP[form=ing, -lone, subj=ref(other, ?w), gi=no, go=no, sem=?v]
Undergone[sem=passive(?v)] -> VP[form=passive, -lone, subj=ref(other, ?w), gi=no, go=no, sem=?v]
