# Verb phrases. v(verb, object, recipient, complement) has `none` for what it lacks, and `raised` for the
# object that a passive makes its subject.
#
#   form   a form of the verb, or passive, or state for what follows "be"
#   takes  which adjuncts can follow: t(place, manner, topic), each + or -. One of time always can.
#   lone   it is a verb and no more
#   late   it ends in an adjunct of time, which is best last
#   pause  it begins with a comma, so a word must come before it

intransitive: VP[form=?f, +lone, subj=ref(?j, ?w), takes=t("+", "+", "+"), gi=?g, go=?g,
    sem=v(?v, none, none, none)] ->
    intransitive_verb[form=?f, sem=?v]
middle: VP[form=?f, +lone, subj=ref(?j, "-"), takes=t("+", "+", "-"), gi=?g, go=?g,
    sem=v(?v, none, none, none)] ->
    middle_verb[form=?f, sem=?v]

transitive: VP[form=?f, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?i, go=?o, sem=v(?v, ?x, none, none)] ->
    Transitive[form=?f, sem=?v] Object[gi=?i, go=?o, sem=?x]
    | phrasal_verb[form=?f, sem=?v] Object[-pronoun, -dropped, gi=?i, go=?o, sem=?x]
particle: VP[form=?f, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?g, go=?g, sem=v(?v, ?x, none, none)] ->
    separated_verb[form=?f, particle=?p, sem=?v] NP[case=acc, +pronoun, sem=?x] Particle[word=?p]
    | separated_verb[form=?f, particle=?p, sem=?v] NP[case=acc, -pronoun, sem=?x] Particle[word=?p] @0.05
passive-transitive: VP[form=passive, +lone, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?g, go=?g,
    sem=v(?v, raised, none, none)] ->
    Transitive[form=participle, sem=?v] | phrasal_verb[form=participle, sem=?v]
    | state_verb[form=participle, sem=?v]

Transitive[form=?f, sem=?v] -> transitive_verb[form=?f, sem=?v]
shared-object: Transitive[form=?f, sem=?v] -> Verb_list[share=[form=?f], sem=?v]
Verb_item[share=[form=?f], sem=?v] -> transitive_verb[form=?f, sem=?v] | phrasal_verb[form=?f, sem=?v]
    | state_verb[form=?f, sem=?v]
@marked_list Verb

% macro particle(word)
Particle[word=$word] -> "$word"
% end

@particle around, away, back, down, in, off, on, out, over, through, up

# "Owns a house in Paris" says where the house is, and not where the owning is done.
stative: VP[form=?f, subj=ref(?j, ?w), takes=t(?c, "+", "-"), gi=?i, go=?o, sem=v(?v, ?x, none, none)] ->
    Stative[form=?f, sem=?v] Object[closed=?c, -done, gi=?i, go=?o, sem=?x]
Stative[form=?f, sem=?v] -> state_verb[form=?f, sem=?v] | having_verb[form=?f, sem=?v]

# Both datives have one meaning.
to-dative: VP[form=?f, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?i, go=?o, sem=v(?v, ?x, ?r, none)] ->
    ditransitive_verb[form=?f, sem=?v] Object[gi=?i, go=?g, sem=?x] Recipient[gi=?g, go=?o, sem=?r]
double-object: VP[form=?f, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?i, go=?o, sem=v(?v, ?x, ?r, none)] ->
    ditransitive_verb[form=?f, sem=?v] NP[case=acc, +pronoun, sort=[+person], sem=?r]
    Object[-pronoun, -dropped, gi=?i, go=?o, sem=?x]
    | ditransitive_verb[form=?f, sem=?v] NP[case=acc, -numeral, sort=[-time], sem=?r]
        Object[-pronoun, -dropped, gi=?i, go=?o, sem=?x] @0.5
passive-to-dative: VP[form=passive, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?i, go=?o,
    sem=v(?v, raised, ?r, none)] ->
    ditransitive_verb[form=participle, sem=?v] Recipient[gi=?i, go=?o, sem=?r]
passive-double-object: VP[form=passive, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?i, go=?o,
    sem=v(?v, ?x, raised, none)] ->
    ditransitive_verb[form=participle, sem=?v] Object[-pronoun, -dropped, gi=?i, go=?o, sem=?x] @0.5

Recipient[gi=?i, go=?o, sem=?r] -> "to" PObject[sort=[-time], gi=?i, go=?o, sem=?r]
Recipient[gi=dative, go=no, sem=gap] ->

favour: VP[form=?f, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?i, go=?o,
    sem=mod(v(?v, ?x, none, none), pp(for, ?r))] ->
    favour_verb[form=?f, sem=?v] NP[case=acc, sort=[+person], sem=?r]
    Object[-pronoun, -dropped, gi=?i, go=?o, sem=?x] @0.7

placing: VP[form=?f, subj=ref(?j, ?w), takes=t("-", "+", "-"), gi=?i, go=?o,
    sem=mod(v(?v, ?x, none, none), ?p)] ->
    placing_verb[form=?f, sem=?v] Object[gi=?i, go=?g, sem=?x] Required[need=place, gi=?g, go=?o, sem=?p]
passive-placing: VP[form=passive, subj=ref(?j, ?w), takes=t("-", "+", "-"), gi=?i, go=?o,
    sem=mod(v(?v, raised, none, none), ?p)] ->
    placing_verb[form=participle, sem=?v] Required[need=place, gi=?i, go=?o, sem=?p]

# Complements. After a verb such as "want" or "try", an adjunct of place or manner is the complement's.

% macro complement(label, class, daughter, meaning, free)
$label: VP[form=?f, subj=ref(?j, ?w), takes=t($free, $free, "-"), gi=?i, go=?o,
    sem=v(?v, none, none, $meaning)] ->
    $class[form=?f, sem=?v] $daughter
% end

% macro object_and_complement(label, class, daughter, meaning, free, passive=$daughter)
$label: VP[form=?f, subj=ref(?j, ?w), takes=t($free, $free, "-"), gi=?g, go=?o,
    sem=v(?v, ?x, none, $meaning)] ->
    $class[form=?f, sem=?v] Object[gi=?g, go=?i, sem=?x] $daughter
$label: VP[form=passive, subj=ref(?j, ?w), takes=t($free, $free, "-"), gi=?i, go=?o,
    sem=v(?v, raised, none, $meaning)] ->
    $class[form=participle, sem=?v] $passive
$label: VP[form=passive, subj=ref(?j, ?w), takes=none, gi=?i, go=?o,
    sem=mod(v(?v, raised, none, $meaning), pp(agent, ?a))] ->
    $class[form=participle, sem=?v] Agent[gi=no, go=no, sem=?a] $passive
% end

@complement that-clause(clause_verb, That[gi=?i, go=?o, sem=?c], that(?c), "+"),
    indirect-question(question_verb, Asked[gi=?i, go=?o, sem=?c], ?c, "-"),
    infinitive(infinitive_verb, Infinitive[form=infinitive, gi=?i, go=?o, sem=?c], to(?c), "-"),
    infinitive(deciding_verb, Infinitive[form=infinitive, gi=?i, go=?o, sem=?c], to(?c), "+"),
    linking(linking_verb, AP[gi=?i, go=?o, sem=?c], state(?c), "+")
@object_and_complement that-clause(telling_verb, That[gi=?i, go=?o, sem=?c], that(?c), "+"),
    indirect-question(telling_verb, Asked[gi=?i, go=?o, sem=?c], ?c, "-"),
    infinitive(causing_verb, Infinitive[form=infinitive, gi=?i, go=?o, sem=?c], to(?c), "-"),
    infinitive(asking_verb, Infinitive[form=infinitive, gi=?i, go=?o, sem=?c], to(?c), "+"),
    bare-infinitive(letting_verb, BareInfinitive[gi=?i, go=?o, sem=?c], to(?c), "-",
        Infinitive[form=infinitive, gi=?i, go=?o, sem=?c]),
    result(result_verb, AP[gi=?i, go=?o, sem=?c], state(?c), "-")

topic: VP[form=?f, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?i, go=?o,
    sem=mod(v(?v, ?x, none, none), ?t)] ->
    telling_verb[form=?f, sem=?v] Object[sort=[+who], gi=?i, go=?g, sem=?x] Topic[gi=?g, go=?o, sem=?t]
Topic[gi=?i, go=?o, sem=pp(about, ?x)] -> "about" PObject[gi=?i, go=?o, sem=?x]
gerund-object: VP[form=?f, subj=ref(?j, ?w), takes=t("-", "-", "-"), gi=?g, go=?g,
    sem=v(?v, ?x, none, none)] ->
    gerund_verb[form=?f, sem=?v] Gerund[sem=?x]
becoming: VP[form=?f, subj=ref(?j, ?w), takes=t(?c, "-", "-"), gi=?g, go=?g, sem=v(?v, ?x, none, none)] ->
    becoming_verb[form=?f, sem=?v] NP[case=acc, closed=?c, sem=?x]
adjunct-before-clause: VP[form=?f, subj=ref(?j, ?w), takes=none, gi=?g, go=?g,
    sem=mod(v(?v, none, none, that(?c)), ?a)] ->
    clause_verb[form=?f, sem=?v] Adjunct[need=time, gi=no, go=no, sem=?a] "that"
    Embedded[gi=no, go=no, sem=?c] @0.3

# What follows "be". Only after "they", which gives no clue, is "are visiting relatives" a noun phrase too.
state: VP[form=state, subj=ref(?j, ?w), takes=t(?c, "-", "-"), gi=?i, go=?o,
    sem=v(be, none, none, state(?p))] ->
    State[closed=?c, gi=?i, go=?o, sem=?p]

% macro identity(kind, subject=$kind)
identity: VP[form=state, subj=ref($subject, ?w), takes=t(?c, "-", "-"), gi=?g, go=?g,
    sem=v(be, ?x, none, none)] ->
    NP[num=?n, case=acc, start=det, closed=?c, sem=?x]
    | NP[num=?n, case=acc, start=bare($subject), closed=?c, sem=?x]
% end

@identity other, they, asked(what(?n))

existence: VP[form=state, subj=there(?n), takes=t("+", "-", "-"), gi=?g, go=?g,
    sem=v(exist, ?x, none, none)] ->
    NP[num=?n, case=nom, -def, -placed, edge=[-clause], sem=?x]
# After a relative clause, an adjunct is that clause's.
existence: VP[form=state, subj=there(?n), takes=none, gi=?g, go=?g, sem=v(exist, ?x, none, none)] ->
    NP[num=?n, case=nom, -def, -placed, edge=[+clause], sem=?x]

% macro exist(word, form)
VP[form=$form, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?g, go=?g, sem=v(exist, none, none, none)] ->
    "$word" @0.03
% end

@exist exist(base), exists(present), existed(past), existed(participle)

extraposition: VP[form=state, subj=it, takes=none, gi=?g, go=?g, sem=v(be, ?x, none, state(?p))] ->
    AP[+simple, gi=no, go=no, sem=?p] Extraposed[sem=?x] @0.7
Extraposed[sem=doing(?s)] -> Infinitive[form=gerund, gi=no, go=no, sem=?s]
Extraposed[sem=fact(?s)] -> "that" Embedded[gi=no, go=no, sem=?s]

Object[pronoun=?p, closed=?c, done=?d, sort=?t, gi=?g, go=?g, sem=?x] ->
    NP[case=acc, pronoun=?p, closed=?c, done=?d, sort=?t=[-time], sem=?x]
    | NP[case=acc, pronoun=?p, closed=?c, sort=?t=[+time], -adverbial, sem=?x] @0.3
Object[-pronoun, +closed, gi=np, go=no, sem=gap] ->

# Adjuncts.

# One rule takes them all, since each more would be tried after every verb phrase. What is Attached says which
# verb phrases it can follow, and what can follow it.
adjunct: VP[form=?f, subj=?k, aux=?x, -list, late=?now, takes=?then, gi=?i, go=?o, sem=mod(?v, ?a)] ->
    VP[form=?f, subj=?k, aux=?x, late=?l, takes=?t=t(?p, ?m, ?n), gi=?i, go=?g, sem=?v]
    Attached[form=?f, takes=?t, late=?l, then=?then, now=?now, gi=?g, go=?o, sem=?a]

% macro adjunct(need, takes)
Attached[takes=?t=$takes, -late, then=?t, -now, gi=?i, go=?o, sem=?a] ->
    Adjunct[need=$need, gi=?i, go=?o, sem=?a]
Attached[takes=?t=$takes, +late, then=?t, -now, gi=?i, go=?o, sem=?a] ->
    Adjunct[need=$need, gi=?i, go=?o, sem=?a] @0.3
% end

@adjunct place(t("+", ?m, ?n)), manner(t(?p, "+", ?n)), topic(t(?p, ?m, "+"))
Attached[takes=?t, then=?t, +now, gi=?i, go=?o, sem=?a] -> Adjunct[need=time, gi=?i, go=?o, sem=?a]

# A phrase that has moved to the front of a question or a relative clause counts as the last adjunct.
Attached[takes=t("+", ?m, ?n), then=none, gi=pp(?p, ?need), go=no, sem=pp(?p, moved)] ->
Attached[takes=t("-", ?m, ?n), then=none, gi=pp(?p, time), go=no, sem=pp(?p, moved)] ->
Attached[takes=t("-", "+", ?n), then=none, gi=pp(?p, manner), go=no, sem=pp(?p, moved)] ->

# An adjunct that the verb cannot do without.
Required[need=?n, gi=?i, go=?o, sem=?a] -> Adjunct[need=?n, gi=?i, go=?o, sem=?a]
Required[need=?n, gi=pp(?p, ?n), go=no, sem=pp(?p, moved)] ->

agent: Attached[form=passive, takes=?t, then=?t, gi=?i, go=?o, sem=pp(agent, ?a)] ->
    Agent[gi=?i, go=?o, sem=?a]
Agent[gi=?g, go=?g, sem=?a] -> "by" NP[case=acc, -numeral, sort=[-time], sem=?a]
Agent[gi=np, go=no, sem=gap] -> "by" @0.1
medial: VP[form=?f, subj=?k, aux=?x, -list, pause=?c, takes=none, gi=?i, go=?o, sem=mod(?v, ?a)] ->
    Medial[pause=?c, sem=?a] VP[form=?f, subj=?k, aux=?x, takes=none, gi=?i, go=?o, sem=?v]
    | Medial[pause=?c, sem=?a] VP[form=?f, subj=?k, aux=?x, takes=t(?p, ?m, ?n), gi=?i, go=?o, sem=?v] @0.95

@long_list VP

# What follows "be" is joined as a State or a noun phrase instead.
% macro vp_item(form, item)
$item[conj=?c, share=[form=$form, subj=?k, aux=?x, gi=?i, go=?o], last=?t, sem=?v] ->
    VP[form=$form, subj=?k, aux=?x, fits=?c, takes=?t, gi=?i, go=?o, sem=?v]
% end

% macro vp_items(item)
@vp_item base($item), present($item), past($item), participle($item), ing($item), passive($item)
% end

@vp_items VP_item, VP_last

% macro vp_conjunction(word, other)
VP[form=?f, subj=?k, aux=?x, +list, fits=$other, takes=?t, gi=?i, go=?o, sem=?v] ->
    VP_list[conj=$word, share=[form=?f, subj=?k, aux=?x, gi=?i, go=?o], last=?t, sem=?v]
% end

@vp_conjunction and(or), or(and)
