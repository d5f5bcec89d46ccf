# What is left out, or put in an unusual place.

# "John has left, but Mary has not": the verb phrase is that of another clause. Such a clause ends at a comma
# or a stop, so "the man who is in the park" has no ellipsis in it.
Elliptical[sem=clause(?s, fin(?t, ?p, v(do_so, none, none, none)))] ->
    Subject[num=?n, sem=?s] Aux[num=?n, takes=?a, +whole, sem=?t] Negation[sem=?p] Left_over[takes=?a]
ellipsis: S[mood=tell, +loose, by=other, gi=no, go=no, sem=?s] -> Elliptical[sem=?s] @0.002
ellipsis: S[mood=tell, +loose, by=other, gi=no, go=no, sem=coord(?c, ?a, ?b)] ->
    S[mood=tell, gi=no, go=no, sem=?a] Pause Linking[sem=?c] Elliptical[sem=?b] @0.01
ellipsis: S[mood=tell, +loose, by=other, gi=no, go=no, sem=sub(?c, ?a, ?s)] ->
    S[mood=tell, -loose, gi=no, go=no, sem=?s] Pause Subordinator[sem=?c] Elliptical[sem=?a] @0.005
Negation[sem=yes] -> | Pause "too" @0.1
Negation[sem=no] -> Not | Not "either" @0.1
Left_over ->
Left_over[takes=modal] -> "be" @0.3 | "have" @0.3 | "have been" @0.3
Left_over[takes=have] -> "been" @0.3

% macro doing_so(word, form)
VP[form=$form, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?g, go=?g, sem=v(do_so, none, none, none)] ->
    "$word so"
% end

@doing_so do(base), does(present), did(past), done(participle), doing(ing)

# "John left, and so did Mary", "John did not leave, nor did Mary".
% macro likewise(word, polarity)
S[mood=tell, +loose, by=and, gi=no, go=no,
    sem=coord(and, clause(?a, ?f), clause(?s, fin(?t, $polarity, v(do_so, none, none, none))))] ->
    Subject[num=?m, subj=?k, sem=?a] Fin[num=?m, subj=?k, -order, polarity=$polarity, gi=no, go=no, sem=?f]
    "," "$word"
    Aux[num=?n, +whole, sem=?t] NP[num=?n, case=nom, sem=?s] @0.01
% end

@likewise "and so"(yes), "and neither"(no), nor(no)

# "It is raining, isn't it?" The tag repeats the auxiliary, and its pronoun agrees with the subject.
tag-question: Root[+reply, sem=reply(tag, question(clause(?s, ?f)))] ->
    Subject[num=?n, subj=?k, sem=?s] Fin[num=?n, subj=?k, -order, +helped, takes=?a, gi=no, go=no, sem=?f] ","
    Tag_words[num=?n, subj=?k, takes=?a] @0.001
    | Subject[num=?n, subj=?k, sem=?s] Fin[num=?n, subj=?k, -order, -helped, starts=?t, gi=no, go=no, sem=?f]
        ","
        Tag_words[num=?n, subj=?k, takes=do, starts=?t] @0.001
Tag_words[num=?n, subj=?k, takes=?a, starts=?t] ->
    Tag_auxiliary[num=?n, takes=?a, starts=?t] Tag_pronoun[num=?n, subj=?k] "?"
    | Tag_auxiliary[num=?n, takes=?a, starts=?t] "n't" Tag_pronoun[num=?n, subj=?k] "?"

% macro tag_auxiliary(word, takes, num=?n, past="-")
Tag_auxiliary[num=$num, takes=$takes, starts=[past=$past]] -> "$word"
% end

% macro tag_pronoun(word, num, subj)
Tag_pronoun[num=$num, subj=$subj] -> "$word"
% end

@tag_auxiliary does(do, sg), do(do, pl), do(do, first), did(do, past="+"), is(be, sg), are(be, pl),
    was(be, sg), were(be, pl), has(have, sg), have(have, pl), will(modal), would(modal), can(modal),
    could(modal), should(modal)
@tag_pronoun he(sg, ref(?j, "+")), she(sg, ref(?j, "+")), it(sg, ref(?j, "-")), it(sg, it),
    they(pl, ref(?j, ?w)), we(pl, ref(?j, "+")), you(pl, ref(?j, "+")), I(first, ref(?j, "+")),
    there(?n, there(?n))

# "Should it fail, ...", "Had it failed, ...": a condition with no "if".
inverted-condition: S[mood=?m, lead=fronted, -loose, fits=none, gi=no, go=no, sem=sub(if, ?a, ?s)] ->
    Supposed[sem=?a] "," S[mood=?m, -loose, gi=no, go=no, sem=?s] @0.002
    | S[mood=?m=tell, -loose, gi=no, go=no, sem=?s] "," Supposed[sem=?a] @0.001

% macro supposed(word, takes, tense)
Supposed[sem=clause(?s, fin($tense, ?p, ?v))] ->
    "$word" Subject[subj=?k, sem=?s] Polarity[sem=?p] Rest[takes=$takes, subj=?k, gi=no, go=no, sem=?v]
% end

@supposed should(modal, should), had(have, past), were(be, past)

# "Only then does it start", "never has it failed".
negative-inversion: S[mood=tell, lead=fronted, -loose, fits=none, gi=no, go=no, sem=front(?a, ?s)] ->
    Limiting[sem=?a] S[mood=ask, lead=?l, -loose, gi=no, go=no, sem=?s] @0.001
Limiting[sem=pp(only, asked(state(?p)))] -> "only" Adjunct[gi=no, go=no, sem=?p] | "only" Connective[sem=?p]
    | "only" Inserted_clause[sem=?p]
Limiting[sem=graded(never, none, none)] -> "never"

# "Browne, Abrams hired": an object at the front.
topicalisation: S[mood=tell, lead=fronted, -loose, fits=none, gi=no, go=no, sem=topic(?x, ?s)] ->
    NP[case=acc, +def, sort=[-time], -pronoun, +plain, sem=?x] ","
    S[mood=tell, lead=plain, -loose, gi=np, go=no, sem=?s] @0.0001

# A relative clause after a verb with nothing else: "a member must be included that identifies it".
extraposed-relative: S[mood=tell, lead=plain, -loose, gi=no, go=no, sem=clause(np(?q, mod(?x, ?r)), ?f)] ->
    Det[num=?n, noun=?b, agr=?a, case=nom, -def, sem=?q] Nom[num=?n, agr=?b, sort=?t, sem=?x]
    Short_predicate[num=?a, sem=?f] Relative[num=?a, sort=?t, -aside, sem=?r] @0.01
Short_predicate[num=?n, sem=fin(?t, yes, passive(v(?v, raised, none, none)))] ->
    Aux[num=?n, takes=be, sem=?t] Past[sem=?v] | Aux[num=?n, takes=modal, sem=?t] "be" Past[sem=?v]
Short_predicate[num=?n, sem=fin(past, yes, v(?v, none, none, none))] -> intransitive_verb[form=past, sem=?v]
