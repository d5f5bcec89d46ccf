# Noun phrases: np(det(name, count), noun).
#
#   case       nom for a subject, else acc
#   start      det, or bare(they) if only "they are" can come before it, or bare(anything)
#   done       it begins with a past participle, as what follows a perfect "have" does
#   def        it is definite, so it cannot follow "there is"
#   every      its determiner is "every" or "each"
#   adverbial  with a noun of time it says when: "this week"
#   next       how a conjunct after it must start
#   plain      it is no coordination

NP[num=?n, case=?c, sort=?t, start=?s, done=?o, def=?d, every=?e, adverbial=?a, placed=?p, next=?b, edge=?r,
    -pronoun, -closed, +plain, sem=?x] ->
    DP[num=?n, case=?c, sort=?t, start=?s, done=?o, def=?d, every=?e, adverbial=?a, placed=?p, next=?b,
        edge=?r, sem=?x]

determiner: DP[num=?a, case=?c, sort=?t, start=det, def=?d, every=?e, adverbial=?v, post=?p, edge=?r,
    placed=?l, next=?z,
    sem=np(?q, ?x)] ->
    Det[num=?n, next=?z, noun=?b, agr=?a, case=?c, def=?d, every=?e, adverbial=?v, sem=?q]
    Nom[num=?n, agr=?b, sort=?t, post=?p, edge=?r, placed=?l, sem=?x]
definite: DP[num=?a, sort=?t, start=det, next=det, +def, -every, -adverbial, post=?p, edge=?r,
    sem=np(?q, ?x)] ->
    Definite[sort=?t, sem=?q] Whole[agr=?a, sort=?t, post=?p, edge=?r, sem=?x]

% macro bare(num, start, kind=?k, done="-")
bare: DP[num=?a, sort=?t, start=bare($kind), done=$done, -def, -every, -adverbial, post=?p, edge=?r,
    placed=?l,
    sem=np(det(bare, none), ?x)] ->
    Nom[num=$num, agr=?a, sort=?t=[-functional], start=$start, post=?p, edge=?r, placed=?l, +shares, sem=?x]
% end

@bare pl(plain), pl(name), pl(doing, they), pl(done, done="+"), mass(plain), mass(name), mass(doing, they),
    mass(done, done="+")

% include "../common/determiners.rg"

@quantifiers 0.05(det(?d, none))
@indefinites "no one"(noun(?h, sg))
@det another(another, sg), most(most, mass, def="+"), much(a, mass, much),
    "a little"(a, mass, a_little),
    "a lot of"(a, mass, much, weight=0.5), "a lot of"(a, pl, many, weight=0.05),
    enough(counted, mass, enough),
    this(this, sg, def="+", adverbial="+"), this(this, mass, def="+"), these(this, pl, def="+", next=det),
    that(that, sg, def="+", adverbial="+", weight=0.9), that(that, mass, def="+"),
    those(that, pl, def="+", next=det)
@quantity most(most, pl, def="+"), both(both, pl, def="+"), many(a, pl, many), several(a, pl, several),
    "a few"(a, pl, a_few), few(counted, pl, few), enough(counted, pl, enough)
Det[num=none(sg), -partitive, agr=sg, -def, sem=det(no, none)] -> "none"
Det[num=none(pl), -partitive, agr=pl, sem=det(a, half)] -> "half"
Det[num=none(pl), -partitive, agr=pl, -def, sem=det(no, none)] -> "none" @0.5

# These tell the number of a noun such as "sheep".
@det "the single"(the, sg, def="+", weight=0.01), "the various"(the, pl, def="+", weight=0.01),
    "a single"(a, sg, 1, weight=0.05), multiple(a, pl, several, weight=0.05)

# Two ways to fix a scope: the widest, and the narrowest.
@det "a particular"(wide, sg, weight=0.3), "a certain"(wide, sg, weight=0.02), certain(wide, pl, weight=0.3),
    "some particular"(wide, mass, weight=0.3)
Det[num=pl, agr=pl, -def, -every, -adverbial, -partitive, sem=det(wide, ?c)] ->
    Number[num=pl, sem=?c] "particular" @0.3

% macro or_other(num, agr)
DP[num=$agr, sort=?t, start=det, -def, -every, -adverbial, post=end, -placed,
    sem=np(det(narrow, none), ?x)] ->
    "some" Nom[num=$num, sort=?t, post=none, sem=?x] "or other" @0.3
% end

@or_other sg(sg), pl(pl), mass(sg)
DP[num=sg, sort=?t, start=det, -def, -every, -adverbial, post=end, -placed, sem=np(det(narrow, none), ?x)] ->
    "a" Varying[sort=?t, sem=?x] @0.01
Varying[sort=?t, sem=?x] -> Nom[num=sg, sort=?t, post=none, sem=?x] "( not necessarily the same one )"
Varying[sort=?t, sem=mod(?x, ?m)] -> Varying[sort=?t, sem=?x] Shared[num=sg, sort=?t, sem=?m]

# Numbers.
Det[num=?n, agr=?n, -def, -every, -adverbial, sem=det(a, ?c)] -> Number[num=?n, sem=?c]
Det[num=none(pl), -partitive, agr=pl, sem=det(a, percent(?c))] -> Number[digits=?d, sem=?c] Percent[digits=?d]

% macro numbered(word, name, num=pl)
Det[num=?n, agr=?n, +def, -every, -adverbial, -partitive, sem=det($name, ?c)] ->
    "$word" Number[num=?n=$num, sem=?c]
% end

@numbered the(the, ?any), these(this), those(that), all(all)
@bound "more than"(more_than), "fewer than"(fewer_than), "less than"(fewer_than, 0.05),
    approximately(approximately), "up to"(at_most, 0.02)

% macro more(word, meaning, num, agr)
comparative: DP[num=$agr, sort=?t, start=det, -def, -every, -adverbial, post=end, -placed,
    sem=np(compared($meaning, ?y), ?x)] ->
    "$word" Nom[num=$num, sort=?t, sem=?x] "than" Compared[sem=?y]
@det $word($meaning, $num)
% end

@more more(more, pl, pl), more(more, mass, sg), fewer(fewer, pl, pl), less(fewer, mass, sg)

# "Some of the files" is "some ones among the files".
partitive: DP[num=?a, case=?c, sort=?t, start=det, def=?d, every=?e, -adverbial, post=end, -placed,
    sem=np(?q, mod(noun(one, ?n), ?p))] ->
    Det[num=?n, noun=?n, agr=?a, case=?c, def=?d, every=?e, +partitive, sem=?q] Of_among[sort=?t, sem=?p]
partitive: DP[num=?a, sort=?t, start=det, -def, -every, -adverbial, post=end, -placed,
    sem=np(?q, mod(noun(one, ?n), ?p))] ->
    Det[num=none(?n), agr=?a, sem=?q] Of_among[sort=?t, sem=?p]
partitive: DP[num=pl, sort=?t, start=det, +def, -every, -adverbial, post=end,
    sem=np(det(all, none), mod(noun(one, pl), ?p))] ->
    "all" Among[sort=?t, -pronoun, sem=?p] @0.4
Of_among[sort=?t, sem=?p] -> "of" Among[sort=?t, sem=?p]
Among[sort=?t, pronoun=?p, sem=pp(among, ?x)] ->
    NP[num=pl, case=acc, sort=?t, +def, +plain, pronoun=?p, sem=?x]

DP[num=sg, sort=[-time, -person], start=det, +def, -every, -adverbial, post=end,
    sem=np(det(the, none), mod(noun(one, sg), ?a))] ->
    "the" Superlative[sem=?a]

# Possessives. A person's servant or mother is "the servant of" that person; anything else is theirs.
Definite[-owned, sem=det(the, none)] -> "the"
possessive: Definite[sort=[-person], sem=poss(belonging_to, ?x)] -> Possessor[sem=?x] "'s"
possessive: Definite[sort=[+person], sem=poss(of, ?x)] ->
    Possessor[+person, sem=?x] "'s" | Possessor[-person, sem=?x] "'s" @0.8
Possessor[person=?w, sem=?x] -> DP[case=acc, sort=[person=?w], post=none, sem=?x]
Possessor[person=?w, sem=name(?x)] -> Name[sort=[person=?w], sem=?x]
Possessor[+person, sem=coord(and, name(?x), name(?y))] -> Name[sem=?x] "and" Name[sem=?y]

% macro alone(det, case=?c, weight=1)
DP[num=sg, case=$case, sort=?t, start=det, def=?d, every=?e, -adverbial, post=?p, placed=?l,
    sem=np(det($det, none), ?x)] ->
    Nom[num=fused($det, ?d, ?e), sort=?t, post=?p, placed=?l, sem=?x] @$weight
% end

@alone every, a, any, no(nom, 0.95), no(acc, 0.6)
DP[num=sg, case=nom, sort=?t, start=det, +def, -every, -adverbial, post=?p,
    sem=np(det(not_every, none), ?x)] ->
    "not" Nom[num=fused(every, ?d, ?e), sort=?t, post=?p, sem=?x]

only: NP[num=?n, case=?c, sort=?t, start=det, def=?d, -every, -adverbial, -pronoun, -closed, +plain,
    sem=only(?x)] ->
    "only" NP[num=?n, case=?c=nom, sort=?t, def=?d, +plain, sem=?x]

aside: NP[num=?n, case=?c, sort=?t, start=det, +def, -every, -adverbial, -pronoun, +closed, +plain, +aside,
    sem=aside(?x, ?m)] ->
    NP[num=?n, case=?c, sort=?t, +def, -every, -pronoun, +plain, -aside, sem=?x] ","
    Relative[num=?n, sort=?t, +aside, sem=?m] ","

# Phrases that ask.
% macro wh_pronoun(word, noun)
WhNP[num=sg, kind=what(sg), sem=np(det(which, none), noun($noun, sg))] -> "$word"
WhNP[num=pl, case=nom, kind=what(pl), sem=np(det(which, none), noun($noun, sg))] -> "$word" @0.95
% end

@wh_pronoun who(person), what(thing)
WhNP[case=acc, sem=np(det(which, none), noun(person, sg))] -> "whom" @0.05
WhNP[num=?a, kind=other, sem=np(det(which, none), ?x)] ->
    "which" Whole[-top, agr=?a, sem=?x] @0.9 | "what" Whole[-top, agr=?a, sem=?x] @0.05
WhNP[num=?a, kind=other, sem=np(det(whose, none), ?x)] -> "whose" Whole[-top, agr=?a, sem=?x]
WhNP[num=pl, kind=other, sem=np(det(how_many, none), ?x)] -> "how many" Nom[num=pl, sem=?x]
WhNP[num=sg, kind=other, sem=np(det(how_many, none), ?x)] -> "how much" Nom[num=mass, sem=?x]
WhNP[num=sg, kind=other, sem=np(det(which, none), mod(noun(one, sg), ?p))] -> "which" Of_among[sem=?p]
WhNP[num=pl, case=nom, kind=other, sem=np(det(which, none), mod(noun(one, pl), ?p))] ->
    "which" Of_among[sem=?p]
WhNP[num=pl, kind=other, sem=np(det(how_many, none), mod(noun(one, pl), ?p))] -> "how many" Of_among[sem=?p]

# Coordination. A bare noun after "the" or a possessive shares it, as joined nouns do.
@marked_list NP
NP_list[conj=nor, share=?s, last=?l, sem=coord(nor, ?x, ?y)] ->
    "neither" NP_item[conj=nor, share=?s, sem=?x] "nor" NP_item[conj=nor, share=?s, last=?l, sem=?y]

NP_item[conj=?c, share=[case=?k], starts=[start=?s], next=[start=?b], last=[num=?n, def=?d, sort=?t],
    sem=?x] ->
    NP[num=?n, case=?k, sort=?t, def=?d, start=?s, next=?b, fits=?c, sem=?x]

% macro np_conjunction(word, other, num)
NP[num=$num, case=?k, sort=?t, start=?s, def=?d, -every, -adverbial, -pronoun, -closed, -plain, fits=$other,
    sem=?x] ->
    NP_list[conj=$word, share=[case=?k], starts=[start=?s], last=[num=?n, def=?d, sort=?t], sem=?x]
% end

@np_conjunction and(or, pl), or(and, ?n), nor(none, ?n)

# Joined phrases that end in their nouns can share what follows the last.
@list Unmodified(Unmodified_last)
% macro unmodified_item(item)
$item[share=[case=?k], starts=[start=?s], next=[start=?b], last=[num=?n, def=?d, sort=?t],
    sem=?x] ->
    DP[num=?n, case=?k, sort=?t, def=?d, start=?s, next=?b, post=none, sem=?x]
% end

@unmodified_item Unmodified_item, Unmodified_last

% macro shared_modifier(word, other, num)
shared-modifier: NP[num=$num, case=?k, sort=?t, start=?s, def=?d, placed=?p, -every, -adverbial, -pronoun,
    -closed, -plain,
    fits=$other, sem=mod(?x, ?m)] ->
    Unmodified_list[conj=$word, share=[case=?k], starts=[start=?s], last=[num=?n, def=?d, sort=?t], sem=?x]
    Shared[num=$num, sort=?t, placed=?p, sem=?m] @0.9
% end

@shared_modifier and(or, pl), or(and, ?n)
Shared[sort=?t, placed=?p, sem=?m] -> PP[+noun, host=?t, placed=?p, gi=no, go=no, sem=?m]
Shared[num=?n, sort=?t, -placed, sem=?m] ->
    Relative[num=?n, sort=?t, sem=?m] @0.7 | Reduced[sort=?t, sem=?m] @0.7
