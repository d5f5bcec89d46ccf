# Degrees beyond the plain comparatives.

Unit[num=sg, sem=?w] -> measuring_noun[form=singular, sem=?w]
Unit[num=pl, sem=?w] -> measuring_noun[form=plural, sem=?w]

multiple: AP[-simple, gi=?g, go=?g, sem=graded(?a, times(?n), than(?x))] ->
    Multiple[sem=?n] "as" Adjective[form=base, sem=?a] "as" Compared[sem=?x]
Multiple[sem=2] -> "twice"
Multiple[sem=0.5] -> "half"
Multiple[sem=?n] -> Number[num=pl, sem=?n] "times" @0.9

# A way round a state that could be taken for a passive or a noun: "is in the state of being logged out".
State[+closed, gi=?g, go=?g, sem=graded(?a, none, none)] -> "in the state of being" Stated[sem=?a] @0.001
Stated[sem=?a] -> Adjective[form=base, sem=?a] | predicate_adjective[form=base, sem=?a]

# "Very surprised", "very proud of her".
State[+closed, gi=?g, go=?g, sem=graded(?a, ?d, none)] ->
    degree_adverb[form=base, sem=?d] feeling_adjective[form=base, sem=?a]
AP[-simple, gi=?i, go=?o, sem=graded(?p, ?d, object(?x))] ->
    degree_adverb[form=base, sem=?d] adjective_preposition[sem=?p] PObject[gi=?i, go=?o, sem=?x]

% macro as_much(word, num, agr)
comparative: DP[num=$agr, sort=?t, start=det, -def, -every, -adverbial, post=end, -placed,
    sem=np(compared(as_many, ?y), ?x)] ->
    "as $word" Nom[num=$num, sort=?t, sem=?x] "as" Compared[sem=?y]
% end

@as_much many(pl, pl), much(mass, sg)

Echo[num=sg] -> "has"
Echo[num=pl] -> "have"
Echo[num=first] -> "have"
Echo -> "did"

# In "easy to read" and "too large to send", the infinitive lacks its object.
Enough[sem=?a] -> Adjective[form=base, sem=?a] "enough"
Excess[degree=enough, sem=?a] -> Enough[sem=?a]
Excess[degree=too, sem=?a] -> "too" Adjective[form=base, sem=?a]
AP[-simple, +predicate, gi=?g, go=?g, sem=graded(?a, enough, none)] -> Enough[sem=?a]
excess: AP[-simple, +predicate, gi=?g, go=?g, sem=graded(?a, ?d, ?c)] ->
    Excess[degree=?d, sem=?a] Outcome[sem=?c]
tough: AP[-simple, +predicate, gi=?g, go=?g, sem=graded(?a, none, ?c)] ->
    tough_adjective[form=base, sem=?a] Outcome[+tough, sem=?c]
tough: AP[-simple, +predicate, gi=?g, go=?g, sem=graded(?a, very, ?c)] ->
    "very" tough_adjective[form=base, sem=?a] Outcome[+tough, sem=?c]
tough: AP[-simple, +predicate, gi=?g, go=?g, sem=graded(?a, more, ?c)] ->
    tough_adjective[form=comparative, sem=?a] Outcome[+tough, sem=?c]
Outcome[-tough, sem=to(?s)] -> Infinitive[form=infinitive, gi=no, go=no, sem=?s]
Outcome[+tough, sem=tough(?s)] -> Objectless[sem=?s]
Objectless[sem=clause(name(unsaid), fin(infinitive, yes, ?v))] ->
    "to" VP[form=base, subj=ref(other, ?w), gi=np, go=no, sem=?v]

# A chicken that is ready to eat is ready to be eaten, or to do the eating. A person is only the second.
ready: VP[form=state, subj=ref(?j, "-"), takes=none, gi=?g, go=?g, sem=v(be, none, none, state(?p))] ->
    Ready[sem=?p]
Ready[sem=graded(ready, none, ?c)] -> "ready" Outcome[+tough, sem=?c]
Doing[sem=to(?s)] -> Act[sem=?s]
Act[sem=clause(name(pro), fin(infinitive, yes, v(?v, none, none, none)))] ->
    "to do the" intransitive_verb[form=ing, sem=?v] | "to do the" activity_verb[form=ing, sem=?v]
    | "to do the" middle_verb[form=ing, sem=?v]
Outcome[-tough, sem=?c] -> Doing[sem=?c] @0.01
Ready[sem=graded(ready, none, ?c)] -> "ready" Doing[sem=?c] @0.01
