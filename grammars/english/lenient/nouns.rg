# Noun phrases that lack an article or a noun, agree by their sense, or take more after them than usual.
% lenient

# "A convenience", "is actual JSON", "iteration continues".
DP[num=sg, sort=?t, start=det, -def, -every, -adverbial, post=?p, edge=?r, sem=np(det(a, none), ?x)] ->
    "a" Nom[num=mass, sort=?t, pre=none, post=?p, edge=?r, sem=?x] @0.002
NP[num=?n, case=?c, sort=?t, start=det, -def, -every, -adverbial, -pronoun, -closed, +plain, sem=only(?x)] ->
    "only" Articleless[num=?n, sort=?t, sem=?x] @0.01
dropped-article: Subject[num=?n, subj=ref(other, ?w), lead=bare, sem=?x] ->
    Dropped[num=?n, sort=[person=?w, -adjectival], sem=?x] @0.0002
identity: VP[form=state, subj=ref(?j, ?w), takes=t("-", "-", "-"), gi=?g, go=?g, sem=v(be, ?x, none, none)] ->
    Articleless[sort=[-adjectival], -done, sem=?x] @0.0005

# Quantities and adjectives with no noun.
@alone_determiner more(more, sg, weight=0.002), less(fewer, sg, weight=0.002), much(a, sg, much),
    most(most, pl), few(counted, pl, few), "a few"(a, pl, a_few), "a lot"(a, sg, much),
    enough(counted, sg, enough), such(such, sg, weight=0.002), "one another"(another, pl),
    any(any, pl), either(either, sg, weight=0.002)
Nom[num=pl, agr=pl, sort=[+who, +which, -time, -unit, takes=none], pre=none, post=none, start=plain, -placed,
    sem=mod(noun(one, pl), graded(other, none, none))] -> "others" @0.005
DP[num=pl, sort=[-time], start=det, +def, -every, -adverbial, post=end, sem=np(?q, noun(one, pl))] ->
    Det[num=pl, +def, -partitive, sem=?q] @0.002
@nounless_adjective third, fourth, new(0.002), old(0.002), current(0.002), previous(0.002), rest(0.001)
DP[num=sg, sort=[-time, -person], start=det, +def, -every, -adverbial, post=end,
    sem=np(?q, mod(noun(one, sg), graded(own, none, none)))] -> Definite[+owned, sem=?q] "own" @0.05
NP[num=sg, sort=[-person, -time], start=det, +def, -every, -adverbial, -pronoun, +closed, +plain,
    sem=name(?w)] -> Answer[sem=?w] @0.002
Answer[sem=yes] -> "yes"
Answer[sem=no] -> "no"
@headless whichever(any, one, sg, Free[sem=?r], weight=0.02)

# Parts: "all or part of it", "all but the first", "which of a set", "any of them is".
Among[sort=?t, +pronoun, sem=pp(among, ?x)] -> NP[case=acc, sort=?t, -plain, sem=?x] @0.01
Mass[-direct, sem=pp(of, ?x)] -> NP[num=sg, case=acc, sem=?x] @0.005
Mass[-direct, sem=pp(of, ?x)] -> Articleless[num=sg, sem=?x] @0.002
WhNP[num=sg, kind=other, sem=np(det(which, none), mod(noun(one, sg), pp(among, ?x)))] ->
    "which of" NP[case=acc, -def, sem=?x] @0.01
Share[-direct, sem=det(counted, some_or_all)] -> "all or part" | "some or all" @0.5 | "part or all" @0.3
Det[num=none(sg), -partitive, agr=sg, -def, sem=det(any, none)] -> "any" @0.1
Share[-direct, sem=det(counted, enough)] -> "enough" @0.1
Share[-direct, sem=det(more, none)] -> "more" @0.1
DP[num=pl, sort=?t, start=det, +def, -every, -adverbial, post=end,
    sem=np(det(all, none), mod(noun(one, pl), pp(except, ?x)))] ->
    "all but" NP[case=acc, sort=?t, sem=?x] @0.01

# "Exactly that commit", "just one sample", "at least 640x480 pixels", "someone else's".
Focused[sort=?t, sem=aside(?x, graded(?a, none, none))] ->
    Nearness[sem=?a] NP[case=acc, sort=?t, +plain, +def, sem=?x] @0.005
Nearness[sem=exactly] -> "exactly"
Nearness[sem=approximately] -> "approximately" | "roughly"
Nearness[sem=at_least] -> "at least"
Nearness[sem=almost] -> "almost" | "nearly" | "pretty much"
Det[num=pl, agr=pl, -def, -every, -adverbial, -partitive, sem=det(counted, ?c)] -> Formula[sem=?c] @0.0003
Formula[sem=?c] -> Quoted[sem=?c]
Formula[sem=limit(?p, ?c)] -> Limit[sem=?p] Quoted[sem=?c]
@bound just(only, 0.01), "well over"(more_than, 0.001), "as many as"(at_most, 0.001),
    "as few as"(at_least, 0.001)
Possessor[person=?w, sem=?x] -> DP[num=sg, case=acc, sort=[person=?w], post=phrase, sem=?x] @0.0001

# Things that are joined, measured or gathered can count as one or as many: "its name and type is",
# "five minutes is", "a number of files are".
agreement: Subject[num=sg, subj=ref(other, "-"), lead=plain, sem=?x] ->
    NP[num=pl, case=nom, -plain, sort=[-person, -who], start=det, sem=?x] @0.0005
    | DP[num=pl, case=nom, sort=[+unit], start=det, -def, sem=?x] @0.01
agreement: Subject[num=pl, subj=ref(other, ?w), lead=plain, sem=?x] ->
    NP[num=sg, case=nom, -plain, sort=[-person, -who], start=det, sem=?x] @0.0005
DP[num=pl, sort=?t, start=det, -every, -adverbial, post=end, sem=np(?q, mod(?x, pp(of, ?y)))] ->
    Article[sem=?q] Gathering[sem=?x] "of" NP[num=pl, case=acc, sort=?t, sem=?y] @0.1
Gathering[sem=noun(?w, sg)] -> collective_noun[form=singular, sem=?w]
Gathering[sem=mod(noun(?w, sg), ?a)] -> Attribute[sem=?a] collective_noun[form=singular, sem=?w]

# Labels and quotations as nouns: "Phase I", "chapter 1 of it", 'certain "standard keys"'.
Numbered[sem=numbered(?w, ?x)] -> Label[sem=?w] Roman[sem=name(?x)] @0.05
Nom[num=sg, agr=sg, sort=[-who, +which, -person, -time, -dated, -unit, takes=none], pre=none, post=none,
    start=quoted, -placed, sem=noun(named(?x), sg)] -> Numbered[sem=?x] @0.01
Nom[num=pl, agr=pl, sort=[-who, +which, -person, -time, -dated, -unit, takes=none], pre=none, post=none,
    start=quoted, -placed, sem=noun(named(?x), pl)] -> Quoted[sem=?x] @0.001
Numbered[sem=numbered(?w, ?n)] -> Quoted[sem=?w] Number[+digits, sem=?n] @0.1

# "Not a hijack but a rescue".
NP[num=?n, case=acc, sort=?t, start=det, -def, -every, -adverbial, -pronoun, -closed, -plain, fits=none,
    sem=but_not(?y, ?x)] ->
    "not" NP[case=acc, sem=?x] Pause "but" Rather NP[num=?n, case=acc, sort=?t, sem=?y] @0.01
Rather -> | "rather" @0.3 | "instead" @0.1

# Any noun can take what only some usually do.
@selecting noun-pp(Directed[edge=?e, sem=?m], 0.005)
@after_phrases noun-pp(Postpositive[sem=?m], phrase, 0.001)
Postpositive[sem=pp(?p, ?x)] -> Selectable[prep=?p] Clausal[sem=?x]
Postpositive[sem=pp(not, asked(state(?p)))] -> "not" PP[+state, gi=no, go=no, sem=?p]
Postpositive[sem=pp(about, asked(whether(?s)))] -> Whether Embedded[gi=no, go=no, sem=?s] Or_not
Postpositive[sem=graded(alone, none, none)] -> "only"
Postpositive[sem=graded(at_all, none, none)] -> "at all"
Complement[sem=to_do(?s)] -> Infinitive[form=infinitive, gi=np, go=no, sem=?s] @0.002
PP[-verb, -state, -placed, gi=?g, go=?g, sem=pp(per, ?x)] -> "per" Dropped[sem=?x] @0.02
PP[-verb, -state, -placed, gi=?g, go=?g, sem=pp(?p, asked(state(?x)))] ->
    Passing[sem=?p] PP[gi=no, go=no, sem=?x] @0.002
Passing[sem=except] -> "except" | "other than"
Passing[sem=but] -> "but"

# "The way it works", "the day it expires", and such a phrase as an adjunct: "the same way", "many times".
% macro setting(class, preposition)
Head[num=sg, sort=[-who, +which, -person, -time, -dated, -unit, takes=setting($preposition), -adjectival,
    -functional], sem=noun(?w, sg)] -> $class[form=singular, sem=?w]
Head[num=pl, sort=[-who, +which, -person, -time, -dated, -unit, takes=setting($preposition), -adjectival,
    -functional], sem=noun(?w, pl)] -> $class[form=plural, sem=?w]
% end

@setting manner_noun(in), occasion_noun(at)
Complement[sort=[takes=setting(?p)], sem=rel(front(pp(?p, gap), ?s))] ->
    "that" Embedded[gi=no, go=no, sem=?s] | S[mood=tell, lead=plain, -loose, gi=no, go=no, sem=?s]
    | S[mood=tell, lead=bare, -loose, gi=no, go=no, sem=?s] @0.3
Setting[sem=pp(?p, np(?q, ?x))] -> Det[num=?n, case=acc, sem=?q] Nom[num=?n, sort=[takes=setting(?p)], sem=?x]
    | Definite[sem=?q] Whole[sort=[takes=setting(?p)], sem=?x]
Adjunct[need=time, gi=?g, go=?g, sem=?a] -> Setting[sem=?a] @0.05
Fronted[-every, sem=?a] -> Setting[sem=?a] @0.3
When[sem=pp(during, np(?q, mod(noun(portion, sg), pp(of, np(det(the, none), noun(time, sg))))))] ->
    Share[sem=?q] "of the time" | Det[num=none(pl), sem=?q] "of the time"
When[sem=pp(all_of, name(time))] -> "all the time"

# "The requirement that it stops", "the files users send", "has it running".
Complement[sort=[takes=infinitive], sem=clausal(saying, ?s)] -> "that" Embedded[gi=no, go=no, sem=?s] @0.02
Reduced[-participle, sem=rel(clause(?s, ?f))] ->
    DP[num=?n=pl, case=nom, start=bare(other), post=none, sem=?s]
    Fin[num=?n, subj=ref(other, ?w), -order, gi=np, go=no, sem=?f] @0.0005
Reduced[+participle, sem=rel(clause(gap, fin(present, yes, progressive(?v))))] ->
    VP[form=ing, +lone, subj=ref(other, ?w), gi=no, go=no, sem=?v] @0.002

# A word for a person often names a body or a program: "the provider to which it belongs".
Pronoun[sort=[+person, -which], -usual] -> "which" @0.005

# "His/her own account".
Definite[sem=poss(belonging_to, coord(or, name(he), name(she)))] -> "his / her" @0.1
