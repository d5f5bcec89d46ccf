# The finer classes of verbs, nouns and adjectives, each with the one construction that it adds.

# Only someone can do these with no object, so "reading books" are not books that read.
activity: VP[form=?f, +lone, subj=ref(?j, ?w), takes=t("+", "+", "+"), gi=?g, go=?g,
    sem=v(?v, none, none, none)] ->
    activity_verb[form=?f, sem=?v]
Participle[sort=[+who], start=doing, sem=doing(?v)] -> activity_verb[form=ing, sem=?v]

# These take the adjunct that follows, which therefore belongs to nothing further back.
% macro with_adjunct(label, verb, adjunct, weight=1)
$label: VP[form=?f, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?i, go=?o,
    sem=mod(v(?v, none, none, none), ?a)] ->
    $verb[form=?f, sem=?v] $adjunct @$weight
% end

@with_adjunct locating(locating_verb, Required[gi=?i, go=?o, sem=?a]),
    lasting(measure_verb, Span[gi=?i, go=?o, sem=?a], 0.5),
    beside(intransitive_verb, Beside[gi=?i, go=?o, sem=?a])
Span[gi=?g, go=?g, sem=pp(for, ?x)] -> Duration[sem=?x]
Beside[gi=?g, go=?g, sem=pp(by, ?x)] -> "by" NP[case=acc, start=det, -numeral, sort=[-time], sem=?x]

# An adjunct after "has to leave" or "began to run" is the infinitive's.
raising: VP[form=?f, subj=ref(?j, ?w), takes=none, gi=?i, go=?o, sem=v(?v, none, none, to(?c))] ->
    raising_verb[form=?f, sem=?v] Infinitive[form=infinitive, gi=?i, go=?o, sem=?c]
raising: VP[form=?f, subj=there(?n), takes=none, gi=?g, go=?g, sem=v(?v, none, none, to(?c))] ->
    raising_verb[form=?f, sem=?v] ToBe[num=?n, sem=?c]
future: VP[form=ing, subj=ref(?j, ?w), takes=none, gi=?i, go=?o, sem=v(go, none, none, to(?c))] ->
    "going" Infinitive[form=infinitive, gi=?i, go=?o, sem=?c]
future: VP[form=ing, subj=there(?n), takes=none, gi=?g, go=?g, sem=v(go, none, none, to(?c))] ->
    "going" ToBe[num=?n, sem=?c]
ToBe[num=?n, sem=clause(dummy, fin(infinitive, yes, ?v))] ->
    "to" VP[form=base, subj=there(?n), gi=no, go=no, sem=?v]

@object_and_complement perception(perceiving_verb, Seen[gi=?i, go=?o, sem=?c], to(?c), "-")
Seen[gi=?g, go=?g, sem=?s] -> IngClause[sem=?s]

naming: VP[form=?f, subj=ref(?j, ?w), takes=t("-", "+", "-"), gi=?i, go=?o, sem=v(?v, ?x, ?y, none)] ->
    naming_verb[form=?f, sem=?v] Object[gi=?i, go=?o, sem=?x] Given[sem=?y]
# It counts as `lone`, since "a file called X" has a rule of its own.
passive-naming: VP[form=passive, +lone, subj=ref(?j, ?w), takes=none, gi=?g, go=?g,
    sem=v(?v, raised, ?y, none)] ->
    naming_verb[form=participle, sem=?v] Given[sem=?y]
Given[sem=name(?x)] -> Personal[sem=?x] | Quoted[sem=?x]

topic: VP[form=?f, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?i, go=?o,
    sem=mod(v(?v, ?x, none, none), ?a)] ->
    topic_verb[form=?f, sem=?v] Object[sort=[+who], gi=?i, go=?g, sem=?x] Topic[gi=?g, go=?o, sem=?a]

# Nobody says a person, so "said the man left early" has a clause in it.
uttering: VP[form=?f, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?i, go=?o, sem=v(?v, ?x, none, none)] ->
    uttering_verb[form=?f, sem=?v] Object[sort=[-person], gi=?i, go=?o, sem=?x]
passive-uttering: VP[form=passive, +lone, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?g, go=?g,
    sem=v(?v, raised, none, none)] ->
    uttering_verb[form=participle, sem=?v]
# "Gave a talk" needs no one to give it to.
light: VP[form=?f, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?g, go=?g, sem=v(?v, ?x, none, none)] ->
    light_verb[form=?f, sem=?v] DP[case=acc, sort=[+dated, -who, -time], sem=?x]
quoting: VP[form=?f, subj=ref(?j, ?w), takes=none, gi=?g, go=?g, sem=v(?v, name(?x), none, none)] ->
    clause_verb[form=?f, sem=?v] "," Quoted[sem=?x] @0.05

# "Requires that it be signed". After a plural, the base form is taken as the present.
@complement subjunctive(demanding_verb, Subjunctive[gi=?i, go=?o, sem=?c], that(?c), "-")
Subjunctive[gi=?g, go=?g, sem=clause(?s, fin(infinitive, yes, ?v))] ->
    "that" Subject[num=sg, subj=?k, sem=?s] VP[form=base, subj=?k, gi=no, go=no, sem=?v]
    | "that" Subject[num=pl, subj=?k, sem=?s] VP[form=base, +aux, subj=?k, gi=no, go=no, sem=?v]

# "It is hard for me to understand."
Extraposed[sem=doing(?s)] -> ForClause[sem=?s]
ForClause[sem=clause(?s, fin(gerund, yes, ?v))] ->
    "for" NP[case=acc, sem=?s] "to" VP[form=base, subj=ref(other, ?w), gi=no, go=no, sem=?v]

# "Said on Monday he left" can tell when either happened.
adjunct-before-clause: VP[form=?f, subj=ref(?j, ?w), takes=none, gi=?g, go=?g,
    sem=mod(v(?v, none, none, that(?c)), ?a)] ->
    clause_verb[form=?f, sem=?v] Adjunct[need=time, gi=no, go=no, sem=?a]
    S[mood=tell, lead=plain, -loose, gi=no, go=no, sem=?c] @0.001
That[gi=?g, go=?g, sem=front(?a, ?s)] ->
    Adjunct[need=time, gi=no, go=no, sem=?a] S[mood=tell, lead=plain, -loose, gi=no, go=no, sem=?s] @0.001

# "Did not leave because ...": the negation can take in the reason.
denied-reason: S[mood=tell, lead=?l, -loose, gi=no, go=no, sem=denied_reason(?a, ?s)] ->
    S[mood=tell, lead=?l, -loose, gi=no, go=no, sem=?s] "because" Embedded[gi=no, go=no, sem=?a] @0.3

# Nouns.
Head[num=pl, sort=[+who, +which, -person, -time, -dated, -unit, takes=none], sem=noun(?w, pl)] ->
    plural_noun[form=singular, sem=?w]
Kind[start=plain, sem=?w] -> plural_noun[form=singular, sem=?w]
Head[num=mass, sort=[-who, +which, -person, +time, -dated, takes=infinitive], sem=noun(time, sg)] -> "time"
Head[num=mass, sort=[-who, +which, -person, -time, -dated, takes=infinitive], sem=noun(permission, sg)] ->
    "permission"

# "What kind of dog", "to school", "at night": a count noun with no determiner.
@sort kind_noun(takes=kind)
PP[-verb, -state, +first, -placed, host=[takes=kind], gi=?g, go=?g, sem=pp(of, np(det(bare, none), ?x))] ->
    "of" Nom[num=sg, post=none, sem=?x]
PObject[sort=[-time, -person], -def, +closed, -every, gi=?g, go=?g, sem=np(det(bare, none), noun(?w, sg))] ->
    setting_noun[form=singular, sem=?w]
When[sem=pp(at, np(det(bare, none), noun(night, sg)))] -> "at night"

% macro side(word)
PObject[sort=[-time, -person], +def, +closed, -every, gi=?g, go=?g,
    sem=np(det(the, none), noun($word, sg))] -> "the $word"
% end

@side left

# "Insisted on paying", "the cost of running it".
@before_gerund about(place), at(place), from(place), in(place), on(place), for(manner)
PP[need=manner, -noun, -state, -every, gi=?g, go=?g, sem=pp(instead_of, ?x)] -> "instead of" Gerund[sem=?x]
PP[-verb, -state, +first, -placed, host=[-person], edge=[+clause], gi=?g, go=?g, sem=pp(of, ?x)] ->
    "of" Gerund[sem=?x]
AP[-simple, gi=?g, go=?g, sem=pp(?p, ?x)] -> adjective_preposition[sem=?p] Gerund[sem=?x]

# "A file to upload", "nothing to do".
infinitive-relative: DP[num=?a, case=?c, sort=?t, start=det, -def, -every, -adverbial, post=end, -placed,
    sem=np(?q, ?x)] ->
    Det[num=?n, noun=?b, agr=?a, case=?c, -def, sem=?q] Awaiting[num=?n, agr=?b, sort=?t, sem=?x]
Awaiting[num=?n, agr=?a, sort=?t, sem=mod(?x, ?m)] ->
    Nom[num=?n, agr=?a, sort=?t, post=none, sem=?x] ToDo[sem=?m]
Nom[num=?n=fused(?q, "-", "-"), agr=sg, sort=?t, post=end, -open, -placed, sem=mod(?x, ?m)] ->
    Nom[num=?n, sort=?t, post=none, sem=?x] ToDo[sem=?m]
ToDo[sem=to_do(?s)] -> Infinitive[form=infinitive, gi=np, go=no, sem=?s] @0.8
Again[sem=again(?x, ?m)] -> "(" "the" Noun[sem=?x] ToDo[sem=?m] ")" @0.1

# "John, my brother," and "my brother John".
apposition: NP[num=sg, sort=?t, start=det, +def, -every, -adverbial, -pronoun, +closed, +plain, +aside,
    sem=aside(name(?x), ?m)] ->
    Name[sort=?t=[-time], -numeral, sem=?x] "," Apposed[sem=?m] "," @0.05
Apposed[sem=rel(?s)] -> Being[sem=?s]
Being[sem=clause(gap, fin(present, yes, v(be, ?x, none, none)))] ->
    DP[num=sg, case=acc, start=det, -every, sem=?x]
@after apposition(Forename[sort=?t, sem=?m], phrase, none, ?e, weight=0.01)
Forename[sort=[+person], sem=pp(called, name(?x))] -> Personal[sem=?x]

Attribute[-classifying, sem=graded(?a, none, none)] -> attributive_adjective[form=base, sem=?a]
Superlative[sem=graded(only, none, none)] -> "only"
Relative[sort=[takes=infinitive], sem=rel(?s)] -> "why" Embedded[gi=pp(for, time), go=no, sem=?s] @0.9
Numbered[sem=numbered(?w, ?x)] -> Label[sem=?w] Quoted[sem=?x]

% macro exception(word, weight=1)
PP[-verb, -state, -placed, edge=?r, gi=?g, go=?g, sem=pp(except, ?x)] ->
    "$word" NP[case=acc, edge=?r, sem=?x] @$weight
% end

@exception except, "except for"(0.05), "other than"(0.05)
