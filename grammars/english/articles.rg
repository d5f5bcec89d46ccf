# Determiners of technical prose, and the articles that it leaves out.

# A singular count noun with no article: "in debug mode", "store configuration file". It cannot follow a
# conjunct that has an article, whose noun it shares instead, and is no second object.
% macro dropped(num, start, done="-", post=?p)
Dropped[num=?a, sort=?t, done=$done, post=?p=$post, edge=?r, placed=?l, sem=np(det(bare, none), ?x)] ->
    Nom[num=$num, agr=?a, sort=?t=[-functional], start=$start, post=?p, edge=?r, placed=?l, sem=?x]
% end

@dropped sg(plain), sg(name), sg(doing), sg(done, done="+"), sg(quoted, post=phrase), sg(quoted, post=end),
    sg(quoted, post=relative), mixed(plain), mixed(name), mixed(doing), mixed(done, done="+")

dropped-article: PObject[sort=?t, -def, -closed, -every, edge=?r, gi=?g, go=?g, sem=?x] ->
    Articleless[sort=?t, edge=?r, sem=?x] @0.1
dropped-article: Object[-pronoun, -closed, done=?o, +dropped, sort=?t, gi=?g, go=?g, sem=?x] ->
    Articleless[sort=?t=[-time], done=?o, sem=?x] @0.03
dropped-article: S[mood=tell, lead=bare, -loose, gi=?i, go=?o, sem=clause(?s, ?f)] ->
    Articleless[num=?n, sort=[person=?w], sem=?s] Fin[num=?n, subj=ref(other, ?w), -order, +helped, gi=?i,
    go=?o, sem=?f] @0.05
dropped-article: Subject[num=sg, subj=ref(other, ?w), lead=bare, sem=np(det(bare, none), ?x)] ->
    Described[sort=[person=?w], sem=?x] @0.005
Described[sort=?t, sem=?x] -> Compound[num=sg, sort=?t, sem=?x] | Nom[num=sg, sort=?t, post=phrase, sem=?x]
    | Nom[num=sg, sort=?t, pre=classifying, post=none, sem=?x]
    | Nom[num=sg, sort=?t, pre=other, post=none, sem=?x]

Articleless[num=?n, sort=?t, done=?o, edge=?r, sem=?x] -> Dropped[num=?n, sort=?t, done=?o, edge=?r, sem=?x]
Articleless[num=pl, sort=?t, -done, sem=?x] -> Dropped_list[last=[sort=?t], sem=?x]
Dropped_list[last=?l, sem=coord(?c, ?x, ?r)] ->
    Dropped[sem=?x] NP_rest[conj=?c, share=[case=acc], starts=[start=det], last=?l, sem=?r] @0.3
NP_item[share=[case=?k], starts=[start=bare(dropped)], last=[num=?n, -def, sort=?t], sem=?x] ->
    Dropped[num=?n, sort=?t, post=phrase, sem=?x] @0.003

# The places that take a plain noun phrase, and not an object.
% macro governed(word, meaning=$word)
dropped-article: PP[-verb, -state, +first, -placed, edge=?r, gi=?g, go=?g, sem=pp($meaning, ?x)] ->
    "$word" Articleless[edge=?r, sem=?x] @0.1
% end

@governed of
dropped-article: PP[-verb, -state, -placed, edge=?r, gi=?g, go=?g, sem=pp(having, ?x)] ->
    "with" Articleless[edge=?r, sem=?x] @0.05
dropped-article: PP[need=time, +placed, +closed, -every, gi=?g, go=?g, sem=pp(?p, ?x)] ->
    preposition[sem=?p] Articleless[sort=[+time], sem=?x] @0.1
    | time_preposition[sem=?p] Articleless[sem=?x] @0.1
dropped-article: Agent[gi=?g, go=?g, sem=?a] -> "by" Articleless[sem=?a] @0.05
dropped-article: Using[sem=?x] -> "using" Articleless[sem=?x] @0.05

# "A colour scheme and fonts": the determiner is the first noun's, and an adjective may be shared.
foremost: DP[num=pl, case=?c, sort=?t, start=det, def=?d, -every, -adverbial, post=?p, edge=?r,
    sem=np(foremost(?q), ?x)] ->
    Det[case=?c, def=?d, sem=?q] Nom[num=mixed, sort=?t, post=?p, edge=?r, sem=?x] @0.05

@det either(either, sg, def="+", partitive=?p), neither(neither, sg, def="+", partitive=?p),
    whichever(any, sg, weight=0.01), whatever(any, sg, weight=0.005), whatever(any, pl, weight=0.005),
    whatever(any, mass, weight=0.005), little(counted, mass, little), "not one"(no, sg, weight=0.005),
    "no single"(no, sg, weight=0.005), "any single"(any, sg, weight=0.005),
    "any one"(any, sg, 1, partitive=?p), "some such"(such, sg, weight=0.01), "any such"(any_such, sg),
    "any such"(any_such, pl), "any such"(any_such, mass), "all such"(any_such, pl, weight=0.5),
    "no such"(no_such, sg), "no such"(no_such, pl), "no such"(no_such, mass),
    "each such"(any_such, sg, weight=0.5), "little or no"(counted, mass, little),
    "at least a"(counted, sg, at_least(1), weight=0.02),
    "almost all"(most, pl, def="+", partitive=?p, weight=0.02), "a couple of"(a, pl, a_few, weight=0.02),
    "no more"(no_more, pl), "no more"(no_more, mass)
@det "any particular"(any, sg, weight=0.003), "any particular"(any, pl, weight=0.003),
    "any particular"(any, mass, weight=0.003), "no particular"(no, sg, weight=0.003),
    "no particular"(no, mass, weight=0.003), "each and every"(every, sg, def="+", every="+", agr=sg,
    weight=0.001), "every single"(every, sg, def="+", every="+", agr=sg, weight=0.001),
    "any and all"(all, pl, def="+", weight=0.001), "nearly all"(most, pl, def="+", partitive=?p, weight=0.01),
    "virtually all"(most, pl, def="+", partitive=?p, weight=0.005), various(a, pl, various),
    "almost no"(counted, pl, almost_none), "almost no"(counted, mass, almost_none),
    "very few"(counted, pl, very_few, partitive=?p), "very little"(counted, mass, very_little),
    "nearly every"(counted, sg, nearly_all), "almost every"(counted, sg, nearly_all, weight=0.5),
    "almost any"(counted, sg, nearly_any), "some or all"(counted, pl, some_or_all, partitive=?p),
    "any or all"(counted, pl, some_or_all, partitive=?p, weight=0.5)
Det[num=pl, agr=pl, -def, -every, -adverbial, sem=det(any, ?c)] -> "any" Number[num=pl, sem=?c]
Det[num=pl, agr=pl, -def, -every, -adverbial, -partitive, sem=det(another, ?c)] ->
    "another" Number[num=pl, sem=?c] | "a additional" Number[num=pl, sem=?c] @0.5
Det[num=?n, agr=?n, -def, -every, -adverbial, sem=det(counted, exactly(?c))] ->
    "one and only" Number[num=?n=sg, sem=?c] @0.02
Det[num=pl, agr=pl, -def, -every, -adverbial, sem=det(counted, between(?a, ?b))] ->
    Number[sem=?a] "to" Number[num=pl, sem=?b] @0.02
Det[num=pl, agr=pl, -def, -every, -adverbial, sem=det(counted, at_least(?c))] ->
    Number[sem=?c] "or several" @0.01
Det[num=pl, agr=pl, -def, -every, -adverbial, sem=det(counted, at_most(?c))] -> Number[sem=?c] "or less" @0.02
@bound "greater than"(more_than, 0.02), "not more than"(at_most, 0.02), "not less than"(at_least, 0.02),
    "no less than"(at_least, 0.02), "no greater than"(at_most, 0.01), only(only, 0.5),
    "better than"(better_than), "longer than"(more_than, 0.01), "no longer than"(at_most, 0.01)

# "Five seconds or less", "all the data and the products", "both the files".
Quantity[sort=?t, sem=np(det(counted, at_most(?c)), ?x)] ->
    Number[num=?n, sem=?c] Noun[num=?n, sort=?t, sem=?x] "or less" @0.02
Quantity[sort=?t, sem=np(det(counted, at_least(?c)), ?x)] ->
    Number[num=?n, sem=?c] Noun[num=?n, sort=?t, sem=?x] "or more" @0.02
DP[num=pl, sort=?t, start=det, -def, -every, -adverbial, post=end, -placed, sem=?x] ->
    Quantity[sort=?t, sem=?x]
@without_of both(both)
DP[num=?a, sort=?t, start=det, -def, -every, -adverbial, post=end, -placed,
    sem=np(det(bare, none), mod(?x, pp(such_as, ?y)))] ->
    "such" Nom[agr=?a, sort=?t, sem=?x] "as" Examples[sem=?y] @0.02
DP[num=sg, sort=[-time, -person], start=det, +def, -every, -adverbial, post=end,
    sem=np(det(the, none), mod(mod(noun(one, sg), ?a), ?m))] ->
    "the" Superlative[sem=?a] PP[+noun, +first, -verb, gi=no, go=no, sem=?m] @0.1

# Determiners and adjectives with no noun: "the following", "the same", "some", "others", "each".
% macro nounless_adjective(word, weight=0.1)
DP[num=?n, sort=[-time, -person], start=det, +def, -every, -adverbial, post=none,
    sem=np(det(the, none), mod(noun(one, sg), graded($word, none, none)))] -> "the $word" @$weight
% end

% macro alone_determiner(word, name, num, count=none, weight=0.02)
DP[num=$num, sort=[-time], start=bare(nounless), -done, -def, -every, -adverbial, post=end, -placed,
    sem=np(det($name, $count), noun(one, $num))] -> "$word" @$weight
% end

@nounless_adjective following, above, former, latter, same, other, first, last, second, next
@alone_determiner some(a, pl, weight=0.005), none(no, sg), many(a, pl, many),
    both(both, pl, weight=0.005), each(each, sg, weight=0.005), another(another, sg), one(a, sg, 1, 0.005),
    several(a, pl, several)
DP[num=pl, sort=[-time], start=bare(?k), -done, -def, -every, -adverbial, post=none,
    sem=np(det(bare, none), mod(noun(one, pl), graded(other, none, none)))] -> "others" @0.1
@headless one(a, one, sg, Relative[num=sg, -aside, sem=?r], weight=0.05),
    that(that, one, sg, PP[+noun, +first, -verb, gi=no, go=no, sem=?r], weight=0.05),
    those(that, one, pl, Reduced[sem=?r], weight=0.1),
    that(that, one, sg, Reduced[+participle, sem=?r], weight=0.005)

# "Only" and the like before any noun phrase.
PObject[sort=?t, -closed, -every, gi=?g, go=?g, sem=only(?x)] ->
    "only" NP[case=acc, sort=?t, +plain, sem=?x] @0.3
Object[-pronoun, -closed, -done, sort=?t, gi=?g, go=?g, sem=?x] -> Focused[sort=?t, sem=?x]
PObject[sort=?t, -closed, -every, gi=?g, go=?g, sem=?x] -> Focused[sort=?t, sem=?x]
NP_item[share=[case=acc], starts=[start=det], last=[sort=?t], sem=?x] -> Focused[sort=?t, sem=?x] @0.5

% macro focus(word, meaning=$word)
Focused[sort=?t, sem=aside(?x, graded($meaning, none, none))] ->
    "$word" NP[case=acc, sort=?t, +plain, sem=?x] @0.02
% end

@focus even, also, just, possibly, optionally, preferably, particularly,
    especially, then, therefore, hence, thus, perhaps, probably, typically, usually, mainly, simply

# "Abrams himself", "the software itself".
emphasis: NP[num=?n, case=?c, sort=?t, start=?s, +def, -every, -adverbial, -pronoun, +closed, +plain, +aside,
    sem=aside(?x, graded(itself, none, none))] ->
    NP[num=?n, case=?c, sort=?t, start=?s, +def, +plain, -aside, sem=?x] Self[num=?n] @0.02
Self[num=sg] -> "itself" | "himself" @0.9 | "herself" @0.8
Self[num=pl] -> "themselves" | "yourself" @0.5

# "All but seven files", "each other's work", "which team's server".
Det[num=pl, agr=pl, +def, -every, -adverbial, sem=det(counted, all_but(?c))] -> "all but" Number[sem=?c]
@bounded_part "fewer than"(fewer_than), "up to"(at_most)
Definite[sem=poss(belonging_to, name(each_other))] -> "each other" "'s"
WhNP[num=?a, kind=other, sem=np(det(which, none), mod(?x, pp(belonging_to, np(det(which, none), ?y))))] ->
    "which" Noun[sem=?y] "'s" Whole[-top, agr=?a, sem=?x] @0.1

# "Each of four quadrants", "annotation includes comments", "is by air", "set to true".
# Like a pronoun, an indefinite cannot do without the "of".
Among[sort=?t, +pronoun, sem=pp(among, ?x)] -> DP[num=pl, case=acc, start=det, -def, sort=?t, sem=?x] @0.05
dropped-article: S[mood=tell, lead=bare, -loose, gi=no, go=no,
    sem=clause(np(det(bare, none), ?x), fin(present, yes, ?v))] ->
    Head[num=sg, sort=[-functional, -adjectival, -person], sem=?x]
    VP[form=present, subj=ref(other, "-"), -lone, gi=no, go=no, sem=?v] @0.002
dropped-article: State[-closed, gi=?g, go=?g, sem=pp(by, ?x)] -> "by" Articleless[sem=?x] @0.05

% macro value(word)
PObject[sort=[-time, -person], +def, +closed, -every, gi=?g, go=?g, sem=name($word)] -> "$word" @0.1
Object[-pronoun, +closed, -done, sort=[-time, -person], gi=?g, go=?g, sem=name($word)] -> "$word" @0.02
% end

@value true, false
Det[num=pl, agr=pl, -def, -every, -adverbial, sem=det(counted, approximately(one_of(?a, ?b)))] ->
    "about" Number[sem=?a] "or" Number[num=pl, sem=?b]

# In a list of three or more, a later noun may have lost its article.
NP_tail[conj=?c, share=?s, last=?l, sem=more(?x, ?r)] ->
    "," Dropped[post=none, sem=?x] NP_tail[conj=?c, share=?s, last=?l, sem=?r] @0.003
NP_rest[conj=?c, share=?s, last=?l, +commas, sem=more(?x, ?r)] ->
    "," Dropped[post=none, sem=?x] NP_tail[conj=?c, share=?s, last=?l, sem=?r] @0.001
NP_tail[conj=?c, last=[num=sg, -def], sem=?x] -> Pause Marked[word=?c] Dropped[post=none, sem=?x] @0.003
