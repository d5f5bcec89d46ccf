# Verb phrases whose parts are of a rarer kind, or in a rarer order.
% lenient

# Any verb can take a particle: "separate out the symbols".
particle: VP[form=?f, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?g, go=?g,
    sem=mod(v(?v, ?x, none, none), graded(?p, none, none))] ->
    transitive_verb[form=?f, sem=?v] Free_particle[sem=?p] Object[-pronoun, gi=no, go=no, sem=?x] @0.001
Attached[takes=?t=t("+", ?m, ?n), then=?t, -now, gi=?g, go=?g, sem=graded(?p, none, none)] ->
    Free_particle[sem=?p] @0.001

% macro free_particle(word)
Free_particle[sem=$word] -> "$word"
% end

@free_particle up, down, out, off, back, away, around, together, apart, along

# Any verb's preposition can be left behind by a passive: "is worked on".
prepositional-passive: VP[form=passive, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?g, go=?g,
    sem=mod(v(?v, none, none, none), pp(?p, raised))] ->
    Verb[form=participle, sem=?v] Selectable[prep=?p] @0.0005

# A verb with no object: "it turns off", "see below", "when unpacking".
objectless: VP[form=?f, +lone, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?g, go=?g,
    sem=v(?v, none, none, none)] ->
    phrasal_verb[form=?f, sem=?v] @0.005
Intervening[sem=graded(?a, none, none)] -> place_adverb[form=base, sem=?a]
objectless: VP[form=base, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?g, go=?g,
    sem=mod(v(?v, none, none, none), graded(?a, none, none))] ->
    perceiving_verb[form=base, sem=?v] Pointer[sem=?a]
Pointer[sem=below] -> "below"
Pointer[sem=above] -> "above"
Pointer[sem=here] -> "here"
objectless: Circumstance[sem=pp(?c, doing(clause(name(pro), fin(gerund, yes, v(?v, none, none, none)))))] ->
    Timed[sem=?c] transitive_verb[form=ing, sem=?v] @0.01
Timed[sem=?c] -> time_preposition[sem=?c]
Timed[sem=when] -> "when"
Timed[sem=while] -> "while"
Timed[sem=without] -> "without"

# An adjunct before the object or the infinitive: "shall include, as a minimum, the date".
Intervening[sem=?a] -> Interposed[sem=?a] @0.1
Interposed[sem=?a] -> Circumstance[sem=?a] | "," Fronted[sem=?a] "," | Bracket[sem=?a]
shifted: VP[form=?f, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?g, go=?g,
    sem=mod(v(?v, ?x, none, none), ?a)] ->
    Any_transitive[form=?f, sem=?v] Interposed[sem=?a] Object[-pronoun, gi=no, go=no, sem=?x] @0.0005
    | Any_transitive[form=?f, sem=?v] PP[+verb, gi=no, go=no, sem=?a] DP[case=acc, start=bare(other), sem=?x]
        @0.0001
shifted: VP[form=?f, subj=ref(?j, ?w), takes=none, gi=?g, go=?g, sem=mod(v(?v, none, none, to(?s)), ?a)] ->
    Controlling[form=?f, sem=?v] Intervening[sem=?a] Infinitive[form=infinitive, gi=no, go=no, sem=?s] @0.002
Controlling[form=?f, sem=?v] -> raising_verb[form=?f, sem=?v] | infinitive_verb[form=?f, sem=?v]

# Rarer complements: "requests that it not be sent", "makes it easily readable", "is aware of whether".
Object[-pronoun, -closed, -done, sort=[-time], gi=?g, go=?g, sem=?x] -> Gerund[sem=?x] @0.0005
That[gi=?g, go=?g, sem=?s] -> Subjunctive[gi=no, go=no, sem=?s] @0.002
Subjunctive[gi=?g, go=?g, sem=clause(?s, fin(infinitive, no, ?v))] ->
    "that" Subject[subj=?k, sem=?s] "not" VP[form=base, subj=?k, gi=no, go=no, sem=?v]
IngClause[sem=sub(?c, ?a, ?s)] -> IngClause[sem=?s] Subordinator[sem=?c] Embedded[gi=no, go=no, sem=?a] @0.01
Resulting[gi=?g, go=?g, sem=graded(?a, ?d, none)] -> Adverb[sem=?d] Adjective[form=base, sem=?a] @0.05
Resulting[gi=?g, go=?g, sem=?p] -> State[+closed, gi=no, go=no, sem=?p] @0.005
Resulting[gi=?g, go=?g, sem=pp(?d, asked(state(?p)))] -> Adverb[sem=?d] Resulting[gi=no, go=no, sem=?p] @0.005
Quality[sem=pp(as, doing(?s))] -> Undergoing[sem=?s] @0.1 | IngClause[sem=?s] @0.1
Quality[sem=?p] -> State[gi=no, go=no, sem=?p] @0.02
AP[-simple, gi=?g, go=?g, sem=pp(?p, asked(?q))] -> adjective_preposition[sem=?p] Issue[sem=?q] @0.1
State[closed=?c, gi=?g, go=?g, sem=pp(?d, asked(state(?p)))] ->
    Narrowing[sem=?d] PP[+state, closed=?c, gi=no, go=no, sem=?p] @0.001
@exist existing(ing)

# "Is treated equal", "reports on and stores it".
VP[form=passive, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?g, go=?g, sem=v(?v, raised, none, state(?p))]
    ->
    transitive_verb[form=participle, sem=?v] AP[+simple, gi=no, go=no, sem=?p] @0.001
Verb_item[share=[form=?f], sem=governing(?v, ?p)] -> Verb[form=?f, sem=?v] Selectable[prep=?p] @0.005
Verb[form=?f, sem=?v] -> transitive_verb[form=?f, sem=?v] | intransitive_verb[form=?f, sem=?v]

# "Leaves it a mess", "is deemed part of it".
Resulting[+object, gi=?g, go=?g, sem=pp(as, ?x)] -> DP[case=acc, start=det, -def, sem=?x] @0.01
Resulting[+object, gi=?g, go=?g, sem=pp(as, ?x)] ->
    DP[num=sg, case=acc, start=bare(other), post=phrase, sem=?x] @0.005
