# Phrases that leave their noun out: "the old one", "mine", "those who wait", "what he said".

% macro one(word, number)
Nom[num=$word, agr=$number, sort=[+who, +which, -time, -unit, takes=none], pre=none, post=none, start=plain,
    -placed, sem=noun(one, $number)] -> "$word" @0.5
@whole $word
% end

# After most determiners, "one" needs an adjective.
% macro described_one(word, number, pre)
DP[num=$number, case=?c, sort=?t, start=det, def=?d, every=?e, -adverbial, post=?p, sem=np(?q, ?x)] ->
    Det[num=$number, case=?c, def=?d, every=?e, sem=?q] Nom[num=$word, pre=$pre, sort=?t, post=?p, sem=?x]
% end

% macro bare_ones(pre)
DP[num=pl, sort=?t, start=bare(?k), -done, -def, -every, -adverbial, post=?p, sem=np(det(bare, none), ?x)] ->
    Nom[num=ones, pre=$pre, sort=?t, post=?p, sem=?x]
% end

@one one(sg), ones(pl)
@described_one one(sg, other), one(sg, classifying), ones(pl, other), ones(pl, classifying)
@bare_ones other, classifying
@det this(this, one, def="+"), that(that, one, def="+"), these(this, ones, def="+"),
    those(that, ones, def="+"), another(another, one), each(each, one, def="+", every="+", agr=sg,
    weight=0.35)

DP[num=pl, sort=[-time], start=det, +def, -every, -adverbial, post=none,
    sem=np(det(the, none), mod(noun(one, pl), graded(other, none, none)))] -> "the others"

# After "be", "mine" says whose a thing is, so it stands for a noun phrase only elsewhere.
Theirs_alone[num=?n, sem=np(poss(belonging_to, ?x), noun(one, ?n))] -> Theirs[sem=?x]
Compared[sem=np(poss(belonging_to, ?x), noun(one, sg))] -> Possessor[sem=?x] "'s"
Compared[sem=?x] -> Theirs_alone[num=sg, sem=?x]
Subject[num=?n, subj=ref(other, "-"), lead=plain, sem=?x] -> Theirs_alone[num=?n, sem=?x]
PP[-verb, -state, +first, -placed, host=[+person], gi=?g, go=?g, sem=pp(of, ?x)] -> "of" Theirs[sem=?x]
PP[-verb, -state, +first, -placed, host=[-person], gi=?g, go=?g, sem=pp(belonging_to, ?x)] ->
    "of" Theirs[sem=?x] @0.5

# "Something strange", "no one else".
Nom[num=?n=fused(?q, "-", "-"), agr=sg, sort=?t, post=phrase, -open, -placed, sem=mod(?x, ?m)] ->
    Nom[num=?n, sort=?t, post=none, sem=?x] AP[+simple, gi=no, go=no, sem=?m]
Nom[num=?n=fused(?q, ?d, ?e), agr=sg, sort=?t, post=phrase, -open, -placed, sem=mod(?x, ?m)] ->
    Nom[num=?n, sort=?t, post=none, sem=?x] Else[sem=?m]
Else[sem=graded(other, none, none)] -> "else"

% macro headless(word, det, noun, number, clause, person="-", weight=1)
free-relative: DP[num=$number, sort=[person=$person, -time], start=det, +def, -every, -adverbial, post=end,
    sem=np(det($det, none), mod(noun($noun, $number), ?r))] ->
    "$word" $clause @$weight
% end

@headless those(that, one, pl, Relative[num=pl, sort=[+person, +who], -aside, sem=?r], "+"),
    those(that, one, pl, Relative[num=pl, sort=[-person], -aside, sem=?r], weight=0.5),
    those(that, one, pl, PP[+noun, gi=no, go=no, sem=?r]),
    "all that"(all, thing, sg, Free[sem=?r], weight=0.05), what(what, thing, sg, Free[sem=?r]),
    whatever(any, thing, sg, Free[sem=?r], weight=0.05), whoever(any, person, sg, Free[sem=?r], "+", 0.05)
Free[sem=rel(?s)] -> Subjectless[num=sg, kind=other, sem=?s] | Embedded[gi=np, go=no, sem=?s]
