# What people say to a database and seldom elsewhere.

# "Contains the word 'senior'", "starts with D", "has 'Diana' in its name".
VP[form=?f, subj=ref(?j, ?w), takes=none, gi=?g, go=?g, sem=v(be, none, none, state(matching(?v, ?x)))] ->
    matching_verb[form=?f, sem=?v] Pattern[sem=?x]
VP[form=?f, subj=ref(?j, ?w), takes=none, gi=?g, go=?g, sem=v(be, none, none, state(matching(contain, ?x)))] ->
    having_verb[form=?f, sem=have] Described[sem=?x] @0.001
VP[form=?f, subj=ref(?j, ?w), takes=none, gi=?g, go=?g, sem=v(have, ?x, none, none)] ->
    having_verb[form=?f, sem=have] Inside[sem=?x] @0.001
VP[form=?f, subj=ref(?j, ?w), takes=none, gi=?g, go=?g,
    sem=v(be, none, none, state(coord(or, matching(?v, ?x), matching(?v, ?y))))] ->
    matching_verb[form=?f, sem=?v] Pattern[sem=?x] "or" Pattern[sem=?y] @0.001
PP[-verb, -state, -placed, gi=?g, go=?g, sem=pp(having, ?x)] -> "with" Inside[sem=?x] @0.001
Reduced[sem=matching(contain, ?x)] -> "with" Described[sem=?x] @0.001 | "like" Pattern[sem=?x] @0.001
State[+closed, gi=?g, go=?g, sem=matching(contain, ?x)] -> "like" Pattern[sem=?x] @0.001
Inside[sem=np(det(a, none), mod(?n, matching(contain, ?x)))] -> Pattern[sem=?x] Within Noun[sem=?n]
Within -> "in" Whose_own | "in part of" Whose_own | "as part of" Whose_own | "as a substring in" Whose_own | "in"
Whose_own -> "its" | "their" | "his" | "her" | "the" | "his or her"
Pattern[sem=?x] -> Text[sem=?x] | Described[sem=?x] @0.001
Described[sem=?x] -> Piece Text[sem=?x] | "the" Piece Text[sem=?x] | "a" Piece Text[sem=?x]
Piece -> "word" | "letter" | "string" | "substring" | "character" | "phrase" | "text"

# "Has (via appointment) a patient": which of several joins is meant.
NP[num=?n, case=?c, sort=?t, start=det, -done, -every, -adverbial, -pronoun, -closed, +plain, sem=via(?l, ?x)] ->
    "(" "via" Landmark[sem=?l] ")" NP[num=?n, case=?c, sort=?t, +plain, sem=?x]

# "Was used more than twice", "appears most often". An occasion is a row that refers to the thing.
Adjunct[need=time, gi=?g, go=?g, sem=pp(times, np(?q, noun(occasion, pl)))] -> HowOften[sem=?q]
Adjunct[need=time, gi=?g, go=?g, sem=pp(times, np(det("the most", none), noun(extent, sg)))] -> "the most"
HowOften[sem=det("the most", none)] -> Often | "the" Often
HowOften[sem=det(fewest, none)] -> Seldom | "the" Seldom
Often -> "most often" | "most frequently" | "most commonly"
Seldom -> "least often" | "least frequently" | "least commonly"
HowOften[sem=det(counted, more_than(?c))] -> "more than" Times[sem=?c]
HowOften[sem=det(counted, fewer_than(?c))] -> "less than" Times[sem=?c] | "fewer than" Times[sem=?c]
HowOften[sem=det(counted, at_least(?c))] -> "at least" Times[sem=?c]
HowOften[sem=det(counted, exactly(?c))] -> "exactly" Times[sem=?c] | "only" Times[sem=?c]
Times[sem=1] -> "once"
Times[sem=2] -> "twice"

# "He or she", and an "each" that stands alone.
NP[num=sg, case=nom, sort=[+person, -time], start=det, +def, -every, -adverbial, +pronoun, +closed, +plain,
    sem=name(it)] -> "he or she" @0.001 | "each" @0.001 | "each one" @0.001
NP[num=sg, case=acc, sort=[+person, -time], start=det, +def, -every, -adverbial, +pronoun, +closed, +plain,
    sem=name(it)] -> "each" @0.001 | "each one" @0.001
Definite[sem=poss(belonging_to, name(it))] -> "his or her" @0.001
PP[-verb, -state, +first, -placed, gi=?g, go=?g, sem=pp(of, ?x)] -> "of" NP[case=acc, +pronoun, sem=?x] @0.05
Det[num=sg, agr=pl, +def, -every, -adverbial, -partitive, sem=det(all, none)] -> "all" @0.001 | "all the" @0.001
Det[num=pl, agr=?a, +def, +every, -adverbial, -partitive, sem=det(each, none)] -> "each" @0.001

# The token "both!" is a "both" that is read by this rule alone, which keeps it apart from a plain "and".
# "Has players in midfield but not in goal", "not only advises but also teaches".
PP[need=?n, host=?h, noun=?u, verb=?v, -state, +placed, -every, fits=none, gi=?g, go=?g,
    sem=coord(and, ?a, not(?b))] ->
    PP[need=?n, host=?h, noun=?u, verb=?v, gi=no, go=no, sem=?a] "but not" PP[gi=no, go=no, sem=?b] @0.001
NP[num=pl, case=?c, sort=?t, start=?s, -every, -adverbial, -pronoun, -closed, -plain, fits=none,
    sem=coord(but_not, ?a, ?b)] ->
    NP[case=?c, sort=?t, start=?s, +plain, sem=?a] ButNot NP[case=?c, +plain, sem=?b] @0.001
NP[num=pl, case=?c, sort=?t, start=det, -every, -adverbial, -pronoun, -closed, -plain, fits=none,
    sem=coord(both, ?a, ?b)] ->
    "both!" NP[case=?c, sort=?t, +plain, sem=?a] "and" NP[case=?c, +plain, sem=?b] @0.001
ButNot -> "but not" | "but no" | "and not"
Fin[num=?n, subj=?k, -order, -helped, fits=none, gi=no, go=no, sem=coord(and, ?a, ?b)] ->
    "not only" Fin[num=?n, subj=?k, gi=no, go=no, sem=?a] "but also" Fin[num=?n, subj=?k, gi=no, go=no, sem=?b] @0.001

Relative[num=?n, sort=?t, sem=coord(or, rel(?a), rel(?b))] ->
    Relative[num=?n, sort=?t, sem=rel(?a)] "or" Relative[num=?n, sort=?t, sem=rel(?b)] @0.001

# "Above age 40", "the teams where the score is 3", "how many are there that ...".
PP[-state, -placed, need=manner, gi=?g, go=?g, sem=pp(having, np(det(a, none), mod(?x, being(?b))))] ->
    Limit[sem=limit(?x, ?b)] @0.001
State[+closed, gi=?g, go=?g, sem=pp(having, np(det(a, none), mod(?x, being(?b))))] ->
    Limit[sem=limit(?x, ?b)] @0.001
Limit[sem=limit(?x, bound(?b, name(?n)))] -> Bound[sem=?b] Noun[num=sg, sem=?x] Number[sem=?n]
    | Bound[sem=?b] "the" Noun[num=sg, sem=?x] "of" Number[sem=?n]
Relative[sem=rel(clause(np(poss(belonging_to, gap), ?x), ?f))] ->
    Where Nom[agr=?n, post=none, sem=?x] Fin[num=?n, subj=ref(other, ?w), -order, gi=no, go=no, sem=?f] @0.001
Where -> Linking "the" | Linking "its" | Linking "their" | Linking
Linking -> "where" | "for which" | "in which" | "such that"
Wh[sem=wh(np(?q, mod(?x, ?m)), none)] -> WhNP[kind=other, sem=np(?q, ?x)] Exists Late[sem=?m] @0.001
Exists -> Had | "are there" | "is there" | "were there" | "exist"
Late[sem=?m] -> Relative[sem=?m] | Reduced[sem=?m] | PP[+noun, -verb, gi=no, go=no, sem=?m]

# "Which three ships are the fastest?"
Question[sem=show(np(det(the, ?c), mod(?x, rel(?s))))] ->
    Which Number[num=pl, sem=?c] Nom[num=pl, sem=?x] Subjectless[num=pl, kind=other, sem=?s] @0.001
Which -> "which" | "what"

# "The customers ids", "multiple orders", "grouped by city".
Kind[start=plain, sem=?w] -> noun[form=plural, sem=?w] @0.001
PP[-state, -placed, need=manner, gi=?g, go=?g, sem=by(?x)] -> Grouped Noun[sem=?x] @0.001
Grouped -> "grouped by" | "group by" | "broken down by"

# Words that add nothing.
Reduced[sem=graded(idle, none, none)] -> Idle @0.001
Adjunct[need=place, gi=?g, go=?g, sem=graded(idle, none, none)] -> Stored @0.001
Idle -> Stored | "of all" | "overall" | "we have" | "that we have" | "listed" | "recorded"
    | "there are" | "involved" | "respectively"
Stored -> "in the database" | "in this database" | "on record" | "in record" | "on file" | "in the data"
    | "in the table" | "in the records" | "yet" | "so far"
