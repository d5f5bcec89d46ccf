# Adverbs and adjuncts that keep to one place.

# "Hard" and "well" only follow their verb.
@graded FlatP(flat_adverb)
Adjunct[need=manner, gi=?g, go=?g, sem=?a] -> FlatP[gi=no, go=no, sem=?a]
AdvP_item[sem=?a] -> FlatP[+simple, gi=no, go=no, sem=?a]

# "As a draft" is no place, so it cannot follow "is taller".
PP[need=manner, -noun, -state, -every, gi=?i, go=?o, sem=pp(as, ?x)] -> "as" PObject[gi=?i, go=?o, sem=?x]
Adjunct[need=manner, gi=?g, go=?g, sem=pp(by, name(?x))] -> "by" Amount[sem=?x] | "by" Number[-year, sem=?x]

# "Up the hill". Before a time these are particles: "turned it off last night".
PP[need=place, -noun, -state, every=?e, gi=?g, go=?g, sem=pp(?p, ?x)] ->
    direction_preposition[sem=?p] NP[case=acc, sort=[-time], every=?e, sem=?x]

# "Tomorrow morning", "on Monday evening", "all day".
% macro part_of_day(word)
When[sem=pp(when, name($word(?d)))] -> Nearby[sem=?d] "$word"
Name[sort=[-person, +time], -adverbial, sem=$word(?d)] -> day_name[sem=?d] "$word"
% end

@part_of_day morning, afternoon, evening, night
Nearby[sem=yesterday] -> "yesterday"
Nearby[sem=tomorrow] -> "tomorrow"
When[sem=pp(all_of, name(?w))] -> "all" time_noun[form=singular, sem=?w]

# "The meeting is tomorrow", "today is Monday".
% macro near_day(word)
State[+closed, gi=?g, go=?g, sem=graded($word, none, none)] -> "$word"
Subject[num=sg, subj=ref(other, "-"), lead=bare, sem=name($word)] -> "$word"
% end

@near_day yesterday, today, tonight, tomorrow

additive: Attached[then=none, gi=?g, go=?g, sem=graded(also, none, none)] -> Also @0.02
Also -> "too" | "as well"

# "Will probably not come", "still does not work", "probably will come".
Stance[sem=graded(?a, none, none)] -> stance_adverb[form=base, sem=?a]
stance: Fin[num=?n, subj=?k, -order, -helped, starts=[-base, -past], next=?x, gi=?i, go=?o,
    sem=fin(?t, no, ?v)] ->
    Aux[num=?n, takes=?a, -emphatic, next=?x, sem=?t] Hedged[takes=?a, subj=?k, gi=?i, go=?o, sem=?v] @0.95
Hedged[takes=?t, subj=?k, gi=?i, go=?o, sem=mod(?v, ?a)] ->
    Stance[sem=?a] "not" Rest[takes=?t, subj=?k, gi=?i, go=?o, sem=?v]
stance: Fin[num=?n, subj=?k, -order, -helped, starts=[-base, -past], next=?x, gi=?i, go=?o, sem=mod(?f,
    ?a)] ->
    Stance[sem=?a] Fin[num=?n, subj=?k, -order, +helped, takes=do, next=?x, gi=?i, go=?o, sem=?f]
    | Stance[sem=?a] Fin[num=?n, subj=?k, -order, +helped, next=?x, gi=?i, go=?o, sem=?f] @0.02

# "They all left", "the files are all empty".
floating: Fin[num=pl, subj=?k=ref(?j, ?w), -order, -helped, fits=none, gi=?i, go=?o,
    sem=fin(?t, yes, ?v)] ->
    Aux[num=pl, takes=?a, -emphatic, sem=?t] AllRest[takes=?a, subj=?k, gi=?i, go=?o, sem=?v]
    | AllVerb[tense=?t, subj=?k, gi=?i, go=?o, sem=?v]
AllRest[takes=?a, subj=?k, gi=?i, go=?o, sem=mod(?v, graded(all, none, none))] ->
    "all" Rest[takes=?a, subj=?k, gi=?i, go=?o, sem=?v]

% macro all_verb(tense, form)
AllVerb[tense=$tense, subj=?k, gi=?i, go=?o, sem=mod(?v, graded(all, none, none))] ->
    "all" VP[form=$form, subj=?k, -aux, gi=?i, go=?o, sem=?v]
% end

@all_verb present(base), past(past)

# "Reads only the file."
Object[-pronoun, -closed, -done, sort=?t, gi=?g, go=?g, sem=only(?x)] ->
    "only" NP[case=acc, sort=?t, +plain, sem=?x]
