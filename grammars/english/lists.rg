# More ways to join: "and/or", slashes, a comma between two, "as well as", and unlike predicates.

% macro spelt(x, word, conj, weight=1, final="${x}_item")
${x}_end[conj=$conj, share=?s, starts=?b, last=?l, sem=?m] ->
    "$word" $final[conj=$conj, share=?s, starts=?b, last=?l, sem=?m] @$weight
% end

% macro prose_list(x, final="${x}_item", comma=0.01)
@spelt $x("and/or", and_or, final=$final)
coordination: ${x}_rest[conj=and_or, share=?s, starts=?b, last=?l, sem=?m] ->
    "or" $final[conj=and_or, share=?s, starts=?b, last=?l, sem=?m] Pause "or both" @0.9
coordination: ${x}_rest[conj=?c, share=?s, starts=?b, last=?l, +commas, sem=?m] ->
    "," ${x}_end[conj=?c, share=?s, starts=?b, last=?l, sem=?m] @$comma
% end

# Two nouns with a comma between them hardly ever share a word: "the old files, and folders".
@prose_list Nom(Nom_last, 0.0005), Kind(comma=0.0005)
@prose_list NP, VP(VP_last), Fin(Fin_last), PP, State, Verb, Attribute, Participle, AdvP,
    Infinitive, Index, Wh, Adjunct
@spelt S("and/or", and_or, final=S_last), NP("/", or, 0.002), Nom("/", or, 0.005, final=Nom_last),
    Verb("/", or, 0.02), Attribute("/", or, 0.02), Kind("/", or, 0.03), Index("/", or, 0.02),
    VP("/", or, 0.005, final=VP_last), Participle("/", or, 0.02), Index(to, between),
    NP("as well as", and, 0.003), Nom("as well as", and, 0.003, final=Nom_last), PP("as well as", and, 0.01),
    VP("as well as", and, 0.01, final=VP_last), Infinitive("as well as", and, 0.01),
    State("as well as", and, 0.01), Adjunct("as well as", and, 0.01), Attribute(but, but, 0.1),
    Infinitive(but, but, 0.1), AdvP(but, but, 0.1), NP("but also", and, 0.002), PP("but also", and, 0.005),
    VP("and then", and, 0.002, final=VP_last), Fin("and so", and, 0.002, final=Fin_last),
    VP("; and", and, 0.001, final=VP_last), Infinitive("; and", and, 0.001)

@np_conjunction and_or(?any, ?n)
@nom_conjunction and_or(?any, ?a)
@vp_conjunction and_or(?any)
@fin_conjunction and_or(?any)
@conjunction and_or(?any)
State[-closed, gi=?g, go=?g, sem=?p] -> State_list[conj=and_or, sem=?p]

# "Manually or by a script", "in the park and on Monday": adjuncts of different sorts.
adjunct-coordination: Adjunct[need=manner, gi=?g, go=?g, sem=?a] -> Adjunct_list[sem=?a] @0.01
Adjunct_item[sem=?a] -> PP[+verb, gi=no, go=no, sem=?a] | AdvP[+simple, gi=no, go=no, sem=?a]
    | FlatP[+simple, gi=no, go=no, sem=?a] | Circumstance[sem=?a] | Inserted_clause[sem=?a] @0.1
@marked_list Adjunct

# "Is documented and available", "is in the office and working".
% macro unlike(first, second)
unlike-coordination: Rest[takes=be, subj=?k, gi=?g, go=?g, sem=coord(?c, ?a, ?b)] ->
    Predicate[sort=$first, subj=?k, sem=?a] Pause Linking[sem=?c]
    Predicate[sort=$second, subj=?k, sem=?b] @0.05
    | Marker[word=?c] Predicate[sort=$first, subj=?k, sem=?a] Marked[word=?c]
        Predicate[sort=$second, subj=?k, sem=?b] @0.02
% end

@unlike state(passive), passive(state), state(ing), ing(state), passive(ing), state(identity), identity(state)
Predicate[sort=passive, subj=?k, sem=passive(?v)] -> VP[form=passive, subj=?k, gi=no, go=no, sem=?v]
Predicate[sort=ing, subj=?k, sem=progressive(?v)] -> VP[form=ing, subj=?k, gi=no, go=no, sem=?v]
Predicate[sort=state, sem=?v] -> Verbless[sem=?v]
Predicate[sort=identity, sem=v(be, ?x, none, none)] -> DP[case=acc, start=det, sem=?x] @0.1
Marker[word=and] -> "both"
Marker[word=or] -> "either"
Marked[word=and] -> "and"
Marked[word=or] -> "or"
Linking[sem=and] -> "and"
Linking[sem=or] -> "or"
Linking[sem=but] -> "but"

# "But" after a comma, "and not", and a negation in the second conjunct alone.
% macro contrasted(form)
VP[form=$form, subj=?k, aux=?x, +list, fits=none, takes=none, gi=?g, go=?g, sem=coord(but, ?a, ?b)] ->
    VP[form=$form, subj=?k, aux=?x, gi=no, go=no, sem=?a] Pause "but"
    VP[form=$form, subj=?k, aux=?x, gi=no, go=no, sem=?b] @0.02
VP[form=$form, subj=?k, aux=?x, +list, fits=none, takes=none, gi=?g, go=?g,
    sem=coord(but, ?a, negated(?b))] ->
    VP[form=$form, subj=?k, aux=?x, gi=no, go=no, sem=?a] Pause "but not"
    VP[form=$form, subj=?k, aux=?x, gi=no, go=no, sem=?b] @0.02
VP_last[share=[form=$form, subj=?k, gi=?g, go=?g], last=none, sem=negated(?v)] ->
    "not" VP[form=$form, subj=?k, -list, gi=no, go=no, sem=?v] @0.01
% end

@contrasted base, passive, ing, participle
Fin[num=?n, subj=?k=ref(?j, ?w), order=?r, -helped, fits=none, gi=no, go=no, sem=coord(but, ?a, ?b)] ->
    Fin[num=?n, subj=?k, order=?r, gi=no, go=no, sem=?a] "," "but"
    Fin[num=?n, subj=?k, order=?r, gi=no, go=no, sem=?b] @0.01

# "May or may not", "can and should": joined auxiliaries share their verb phrase.
shared-verb-phrase: Fin[num=?n, subj=?k, -order, +helped, starts=[-base, -past], next=[-base], gi=no, go=no,
    sem=coord(?c, fin(?t, yes, ?v), fin(?u, ?p, ?v))] ->
    Aux[num=?n, takes=modal, sem=?t] Linking[sem=?c] Aux[num=?n, takes=modal, sem=?u] Polarity[sem=?p]
    Rest[takes=modal, subj=?k, gi=no, go=no, sem=?v] @0.02

# Joined prepositions share their object: "to and from the server".
PP[need=place, -state, +placed, -every, gi=?g, go=?g, sem=coord(?c, pp(?p, ?x), pp(?q, ?x))] ->
    Any_preposition[sem=?p] Linking[sem=?c] Any_preposition[sem=?q] PObject[gi=no, go=no, sem=?x] @0.02
Any_preposition[sem=?p] -> preposition[sem=?p] | path_preposition[sem=?p] | Other_preposition[sem=?p]
    | time_preposition[sem=?p]
Verb_item[share=[form=?f], sem=?v] -> ditransitive_verb[form=?f, sem=?v] @0.3
    | having_verb[form=?f, sem=?v] @0.3

# "Search for and retrieve the file": a verb's preposition can share the object too.
Verb_item[share=[form=?f], sem=governing(?v, ?p)] ->
    prepositional_verb[form=?f, prep=?p, sem=?v] Selectable[prep=?p] @0.3

# "And, optionally, a name", "by the driver or by a signal".
NP_end[conj=?c, share=?s, last=?l, sem=aside(?x, ?a)] ->
    Marked[word=?c] "," Fronted[sem=?a] "," NP_item[conj=?c, share=?s, last=?l, sem=?x] @0.02
S[mood=?m, +loose, by=other, gi=no, go=no, sem=coord(?c, ?a, front(?f, ?b))] ->
    S[mood=?m, gi=no, go=no, sem=?a] Pause Linking[sem=?c] "," Fronted[sem=?f] ","
    S[mood=?m, -loose, gi=no, go=no, sem=?b] @0.01
Fin_end[conj=?c, share=?s=[gi=no, go=no], sem=mod(?f, ?a)] ->
    Marked[word=?c] Pause Circumstance[sem=?a] Pause Fin_last[conj=?c, share=?s, sem=?f] @0.005
Agent[gi=?g, go=?g, sem=coord(?c, ?a, ?b)] ->
    Agent[gi=no, go=no, sem=?a] Pause Marked[word=?c] Agent[gi=no, go=no, sem=?b] @0.05
    | Marker[word=?c] Agent[gi=no, go=no, sem=?a] Pause Marked[word=?c] Agent[gi=no, go=no, sem=?b] @0.05
Adjunct_item[sem=?a] -> Agent_phrase[sem=?a] @0.3 | Purpose[sem=?a] @0.1
Adjunct_item[sem=pp(with, ?x)] -> Using[sem=?x]
Adjunct_item[sem=?a] -> When[sem=?a]
@spelt Index(through, between)
@marked Attribute(both, and), Attribute(either, or), AdvP(both, and), AdvP(either, or), Kind(both, and),
    Kind(either, or)

# Unlike modifiers after a noun: "tools needed for it but not kept in stock".
Reduced[sort=?t, +participle, sem=coord(?c, ?a, ?b)] ->
    Reduced[sort=?t, +participle, sem=?a] Linking[sem=?c] Reduced[sort=?t, -participle, sem=?b] @0.05
Adjunct_item[sem=graded(?a, none, none)] -> place_adverb[form=base, sem=?a]

# A condition on one conjunct alone: "shall stop if it fails, and shall log it".
Fin_item[share=[num=?n, subj=?k=ref(?j, ?w), order=?r, gi=no, go=no], starts=?b, sem=mod(?f, ?a)] ->
    Fin[num=?n, subj=?k, order=?r, starts=?b, gi=no, go=no, sem=?f] Pause Inserted_clause[sem=?a] @0.1
VP_item[share=[form=?f=base, subj=?k, gi=no, go=no], sem=mod(?v, ?a)] ->
    VP[form=?f, subj=?k, gi=no, go=no, sem=?v] Pause Inserted_clause[sem=?a] @0.1
PP[need=place, -state, +placed, -every, gi=?g, go=?g, sem=coord(and, pp(?p, ?x), pp(?q, ?x))] ->
    Any_preposition[sem=?p] "as well as" Any_preposition[sem=?q] PObject[gi=no, go=no, sem=?x] @0.002
