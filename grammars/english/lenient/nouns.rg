# Noun phrases as technical writers stretch them. These rules count only while words are guessed.
% lenient

# "The configure script", "a three axis set", "the system to printer interface", "on board equipment".
Kind[start=plain, sem=?w] -> attributive_noun[form=singular, sem=?w]
qualifier: Nom[num=?n=sg, agr=sg, sort=?t, pre=classifying, post=none, start=plain, -placed, -front,
    sem=mod(?x, qualifying(mod(?u, pp(numbering, name(?c)))))] ->
    Number[num=pl, sem=?c] Head[num=sg, sem=?u] Nom[num=?n, sort=?t, post=none, +open, sem=?x] @0.005
Qualifier[-plain, start=?s, sem=mod(?x, pp(to, np(det(bare, none), ?y)))] ->
    Qualifier[+plain, start=?s, sem=?x] "to" Qualifier[+plain, sem=?y] @0.0005
Attribute[+classifying, sem=pp(?p, np(det(bare, none), ?x))] -> Locative[sem=?p] Head[num=sg, sem=?x] @0.0005

% macro locative(word, meaning=$word)
Locative[sem=$meaning] -> "$word"
% end

@locative on, off, in, per, "out of"(out_of)
Participle_item[sem=qualifying(noun(named(?x), sg))] -> Quoted[sem=?x] @0.01
Participle[start=doing, sem=doing(?v)] -> transitive_verb[form=ing, sem=?v] @0.002
Participle[start=plain, sem=done(?v, ?a)] -> Graded_manner[sem=?a] Past[sem=?v]
Graded_manner[sem=graded(?a, ?d, none)] -> Intensifier[sem=?d] Adverb[sem=?a] @0.05
Intensifier[sem=more] -> "more"
Intensifier[sem=most] -> "most"
Intensifier[sem=less] -> "less"
Intensifier[sem=?d] -> degree_adverb[form=base, sem=?d]

# "Node.js specific", "user definable", "table driven".
Respecting[sem=graded(?a, none, object(np(det(bare, none), ?x)))] ->
    Qualifier[sem=?x] Adjective[form=base, sem=?a]
State[+closed, gi=?g, go=?g, sem=?a] -> Respecting[sem=?a] @0.001
VP[form=passive, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?g, go=?g,
    sem=mod(v(?v, raised, none, none), pp(respecting, np(det(bare, none), ?x)))] ->
    Qualifier[+plain, sem=?x] Past[sem=?v] @0.0005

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
Adjunct[need=time, gi=?g, go=?g, sem=pp(?p, ?x)] -> DP[case=acc, start=det, sort=[takes=setting(?p)], sem=?x]
Fronted[-every, sem=pp(?p, ?x)] -> DP[case=acc, start=det, sort=[takes=setting(?p)], sem=?x] @0.3
When[sem=pp(during, np(?q, mod(noun(portion, sg), pp(of, np(det(the, none), noun(time, sg))))))] ->
    Share[sem=?q] "of the time" | Det[num=none(pl), sem=?q] "of the time"
When[sem=pp(all_of, name(time))] -> "all the time"

# A list with no conjunction, or whose last item is no noun.
NP_tail[conj=and, share=?s, last=?l, sem=?x] -> "," NP_item[conj=none, share=?s, last=?l, sem=?x] @0.0002
Index_rest[conj=and, sem=?x] -> "," Index_item[sem=?x] @0.01
Index_tail[conj=and, sem=?x] -> "," Index_item[sem=?x] @0.05
NP_item[share=[case=?k], starts=[start=det], last=[num=?n, -def, sort=?t], sem=?x] ->
    Dropped[num=?n, sort=?t, sem=?x] @0.0002
NP_item[share=[case=acc], starts=[start=det], last=[num=pl, -def], sem=name(the_like)] -> "the like"
    | "so forth" @0.5
State_tail[conj=or, sem=graded(both, none, none)] -> Pause "or both"
Adjunct_tail[conj=or, sem=graded(both, none, none)] -> Pause "or both"

# Appositions of any shape, and remarks that go on where a comma has ended the noun phrase.
Apposition[sem=pp(namely, ?x)] -> Examples[sem=?x] @0.0003
Remark[sem=pp(namely, ?x)] -> Correlated[sem=?x] @0.01
Correlated[sem=coord(?c, ?x, ?y)] -> Marker[word=?c] Example[sem=?x] Pause Marked[word=?c] Example[sem=?y]
Remark[sem=pp(?d, ?x)] -> frequency_adverb[form=base, sem=?d] Example[sem=?x] @0.01
Remark[sem=pp(rather_than, ?x)] -> "not" Focused[sem=?x] @0.5 | "not" Articleless[sem=?x] @0.005
    | "but not" Example[sem=?x] @0.02
Remark[sem=pp(only, ?x)] -> "only" NP[case=acc, sem=?x] @0.001
Remark[sem=?m] -> PP[+noun, gi=no, go=no, sem=?m] @0.002 | Attribute_list[sem=?m] @0.002
    | AP[+simple, gi=no, go=no, sem=?m] @0.0005
Remark[sem=rel(clause(gap, fin(present, yes, passive(?v))))] ->
    VP[form=passive, subj=ref(other, ?w), gi=no, go=no, sem=?v] @0.001
Remark[sem=pp(each, asked(state(?m)))] -> "each" Reduced[sem=?m] @0.05 | "each" PP[gi=no, go=no, sem=?m] @0.05
Remark[num=?n, sort=?t, sem=?m] -> Relative[num=?n, sort=?t, -aside, sem=?m] @0.001
Loose[sem=pp(with, asked(that(?s)))] -> Absolute[sem=?s] @0.002
PP[-verb, -state, -placed, gi=?g, go=?g, sem=pp(rather_than, ?x)] -> "not" NP[case=acc, sem=?x] @0.0002
    | "but not" Articleless[sem=?x] @0.002
@exemplifying "to include"(including, 0.01), like(such_as, 0.01), notably(especially, 0.01),
    "for example ,"(such_as, 0.001), "to include but not limited to"(including, 0.005),
    "including , without limitation"(including, 0.005), "including without limitation"(including, 0.005),
    "such as but not limited to"(such_as, 0.005), "such as , but not limited to"(such_as, 0.005),
    "as in"(such_as, 0.002), "instead of"(rather_than, 0.01), viz(namely, 0.001)
Example[sem=asked(whether(?s))] -> Whether Embedded[gi=no, go=no, sem=?s] Or_not @0.01

# Any noun can take what only some usually do.
@selecting noun-pp(Directed[edge=?e, sem=?m], 0.005)
@after_phrases noun-pp(Postpositive[sem=?m], phrase, 0.001)
Postpositive[sem=pp(?p, ?x)] -> Selectable[prep=?p] Clausal[sem=?x]
Postpositive[sem=pp(not, asked(state(?p)))] -> "not" PP[+state, gi=no, go=no, sem=?p]
Postpositive[sem=graded(only, none, none)] -> "only"
Postpositive[sem=graded(at_all, none, none)] -> "at all"
Complement[sem=to_do(?s)] -> Infinitive[form=infinitive, gi=np, go=no, sem=?s] @0.002

# Quantities with no noun, and nouns with no article where a full noun phrase is usual.
@alone_determiner more(more, sg), less(fewer, sg), much(a, sg, much), most(most, pl),
    few(counted, pl, few), "a few"(a, pl, a_few), "a lot"(a, sg, much), enough(counted, sg, enough),
    such(such, sg, weight=0.002), "one another"(another, pl)
Among[sort=?t, +pronoun, sem=pp(among, ?x)] -> NP[case=acc, sort=?t, -plain, sem=?x] @0.01
Mass[-direct, sem=pp(of, ?x)] -> NP[num=sg, case=acc, sem=?x] @0.005
DP[num=sg, sort=?t, start=det, -def, -every, -adverbial, post=?p, edge=?r, sem=np(det(a, none), ?x)] ->
    "a" Nom[num=mass, sort=?t, pre=none, post=?p, edge=?r, sem=?x] @0.002
NP[num=?n, case=?c, sort=?t, start=det, -def, -every, -adverbial, -pronoun, -closed, +plain, sem=only(?x)] ->
    "only" Articleless[num=?n, sort=?t, sem=?x] @0.01
dropped-article: Subject[num=?n, subj=ref(other, ?w), lead=bare, sem=?x] ->
    Dropped[num=?n, sort=[person=?w, -adjectival], sem=?x] @0.0002
identity: VP[form=state, subj=ref(?j, ?w), takes=t("-", "-", "-"), gi=?g, go=?g, sem=v(be, ?x, none, none)] ->
    Articleless[sort=[-adjectival], -done, sem=?x] @0.0005
Act_noun[sem=noun(act(?v), sg)] -> intransitive_verb[form=ing, -nominal, sem=?v] @0.05
Title[sem=asked(state(?p))] -> AP[+simple, gi=no, go=no, sem=?p] @0.1
Title[sem=doing(?s)] -> Undergoing[sem=?s] @0.1
Mass[-direct, sem=pp(of, ?x)] -> Articleless[num=sg, sem=?x] @0.002
WhNP[num=sg, kind=other, sem=np(det(which, none), mod(noun(one, sg), pp(among, ?x)))] ->
    "which of" NP[case=acc, -def, sem=?x] @0.01

# Words that are otherwise parts of determiners: "the particular kernel", "single player mode".
Attribute[-classifying, sem=graded(?a, none, none)] -> Determining[sem=?a] @0.002

% macro determining(word)
Determining[sem=$word] -> "$word"
% end

@determining particular, single, various, multiple, certain, many, few, very, only, such
Attribute_item[sem=graded(?a, none, none)] -> Determining[sem=?a] @0.01
Focused[sort=?t, sem=aside(?x, graded(?a, none, none))] ->
    Nearness[sem=?a] NP[case=acc, sort=?t, +plain, +def, sem=?x] @0.005
Nearness[sem=exactly] -> "exactly"
Nearness[sem=approximately] -> "approximately" | "roughly"
Nearness[sem=at_least] -> "at least"
Nearness[sem=almost] -> "almost" | "nearly" | "pretty much"

# "Version 7 or later", "a day or so", "all or part of it", "all but the first", "someone else's".
NP[num=?n, case=?c, sort=?t, start=?s, def=?d, -every, -adverbial, -pronoun, +closed, +plain, +aside,
    sem=aside(?x, pp(or, name(?a)))] ->
    NP[num=?n, case=?c, sort=?t, start=?s, def=?d, -pronoun, -aside, sem=?x] Marked Onward[sem=?a] @0.005

% macro onward(word)
Onward[sem=$word] -> "$word"
% end

@onward later, earlier, newer, older, higher, lower, greater, above, below, beyond, better, more, less, so, up,
    similar, equivalent
Share[-direct, sem=det(counted, some_or_all)] -> "all or part" | "some or all" @0.5 | "part or all" @0.3
Share[-direct, sem=det(counted, enough)] -> "enough" @0.1
Share[-direct, sem=det(more, none)] -> "more" @0.1
DP[num=pl, sort=?t, start=det, +def, -every, -adverbial, post=end,
    sem=np(det(all, none), mod(noun(one, pl), pp(except, ?x)))] -> "all but" NP[case=acc, sort=?t, sem=?x] @0.01
Possessor[person=?w, sem=?x] -> DP[num=sg, case=acc, sort=[person=?w], post=phrase, sem=?x] @0.0001
Nom[num=pl, agr=pl, sort=[+who, +which, -time, -unit, takes=none], pre=none, post=none, start=plain, -placed,
    sem=mod(noun(one, pl), graded(other, none, none))] -> "others" @0.005
@nounless_adjective third, fourth, new(0.002), old(0.002), current(0.002), previous(0.002), rest(0.001)
PP[-verb, -state, -placed, gi=?g, go=?g, sem=pp(per, ?x)] -> "per" Dropped[sem=?x] @0.02

# "From there", "until now", "on its own".
PP[need=place, +placed, +closed, -every, gi=?g, go=?g, sem=pp(?p, name(?a))] ->
    Whence[sem=?p] place_adverb[form=base, sem=?a] @0.005
Whence[sem=from] -> "from"
Whence[sem=in] -> "in"
When[sem=pp(?p, name(?a))] -> Since[sem=?p] Then[sem=?a] @0.1
Since[sem=?p] -> time_preposition[sem=?p] | Bounding[sem=?p]
Since[sem=by] -> "by"
Then[sem=then] -> "then"
Then[sem=?a] -> time_adverb[form=base, sem=?a]
DP[num=sg, sort=[-time, -person], start=det, +def, -every, -adverbial, post=end,
    sem=np(?q, mod(noun(one, sg), graded(own, none, none)))] -> Definite[+owned, sem=?q] "own" @0.05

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

# Labels and quotations: "Phase I", "chapter 1 of it", "the RFC 7234 rules", 'certain "standard keys"'.
Numbered[sem=numbered(?w, ?x)] -> Label[sem=?w] Roman[sem=name(?x)] @0.05
Nom[num=sg, agr=sg, sort=[-who, +which, -person, -time, -dated, -unit, takes=none], pre=none, post=none,
    start=quoted, -placed, sem=noun(named(?x), sg)] -> Numbered[sem=?x] @0.01
Nom[num=pl, agr=pl, sort=[-who, +which, -person, -time, -dated, -unit, takes=none], pre=none, post=none,
    start=quoted, -placed, sem=noun(named(?x), pl)] -> Quoted[sem=?x] @0.001
Designation[sem=numbered(?w, ?n)] -> Quoted[sem=?w] Number[+digits, sem=?n] @0.1
Det[num=pl, agr=pl, -def, -every, -adverbial, -partitive, sem=det(counted, ?c)] -> Formula[sem=?c] @0.005
Formula[sem=?c] -> Quoted[sem=?c]
Formula[sem=limit(?p, ?c)] -> Limit[sem=?p] Quoted[sem=?c]
@bound just(only, 0.01), "well over"(more_than, 0.001), "as many as"(at_most, 0.001),
    "as few as"(at_least, 0.001)
Tag[sem=pp(called, ?x)] -> Index_list[sem=?x] @0.05
Attribute[-classifying, sem=pp(not, asked(state(?p)))] -> "not" AP[+simple, gi=no, go=no, sem=?p] @0.001
Attribute[-classifying, sem=pp(as, doing(?s))] -> "as" Being_done[sem=?s] @0.01
Superlative[sem=graded(?a, ranking(?d), none)] -> "most" Adverb[sem=?d] Adjective[form=base, sem=?a] @0.05
NP[num=sg, sort=[-person, -time], start=det, +def, -every, -adverbial, -pronoun, +closed, +plain,
    sem=name(?w)] -> Answer[sem=?w] @0.002
Answer[sem=yes] -> "yes"
Answer[sem=no] -> "no"
Qualifier[-plain, start=?s, sem=mod(?x, pp(called, name(?n)))] ->
    Qualifier[+plain, start=?s, sem=?x] Number[+digits, sem=?n] @0.001
Attribute[-classifying, sem=graded(?a, otherwise, none)] -> "otherwise" Adjective[form=base, sem=?a]
Listed[sem=graded(single, none, none)] -> "single" ","
