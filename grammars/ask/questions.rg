# Questions to a database: the rules of `english`, and what people type beside them. docs/ask.md has the list.
#
# The meanings are the quasi-logical forms themselves, which the plugin `ask` takes through the level in
# constructions.rg. It supplies the tokens and a domain's words, so this file loads only through it. Weights
# under 0.02 mark what is read but never written.

% start Query
% kind term
% tokeniser ask
% lexicon ask

Query[sem=?q] -> Sentences[sem=?q] | Opening Sentences[sem=?q] @0.001
    | Sentences[sem=?q] "please" @0.001
Opening -> "and" | "now" | "so" | "then" | "please"

wh-question: Question[sem=?q] -> Wh[mood=ask, sem=?q] | Request Wh[sem=?q] @0.001
yes-no: Question[sem=whether(?s)] -> S[mood=ask, gi=no, go=no, sem=?s]
in-place: Question[sem=echo(?s)] -> S[mood=tell, gi=no, go=no, sem=?s]
request: Question[sem=show(?x)] -> Request NP[case=acc, sem=?x]
verbless: Wh[sem=wh(?w, none)] -> WhNP[kind=other, sem=?w]
fragment: Question[sem=fragment(?x)] -> Fragment[sem=?x] | "what about" Fragment[sem=?x]
    | "how about" Fragment[sem=?x]
Fragment[sem=?x] -> NP[case=acc, sem=?x] | PP[+noun, gi=no, go=no, sem=?x]
Fragment[sem=np(det(the, none), mod(noun(one, sg), ?a))] -> Superlative[sem=?a] @0.001
Fragment[sem=pp(than, ?x)] -> "than" NP[case=acc, sem=?x]
Fragment[sem=pp(is, ?x)] -> "is" NP[case=nom, sem=?x] | "does" NP[case=nom, sem=?x]

Request -> Order | Asking Order | "what" Asking "tell me about" | "i want" | "i want to know" | "do you know"
    | "i would like" | "i would like to know" | "i need" | "i need to know"
Asking -> "can you" | "could you" | "would you" | "can you please" | "could you please"
Order -> "give" | "give me" | "show" | "show me" | "tell me" | "tell me about" | "name" | "list" | "state"
    | "find" | "get" | "display" | "print" | "return" | "retrieve" | "compute" | "calculate" | "select" | "tell"
    | "find out" | "identify" | "provide" | "output" | "report" | "list out" | "find me" | "fetch"
Question[sem=counting(?x)] -> "count" NP[case=acc, sem=?x]
Question[sem=?q] -> "count" Wh[sem=?q] @0.001

# "In Texas, what is the largest city?", "Of the states, which is the largest?"
Question[sem=front(?p, ?q)] -> Setting[sem=?p] Wh[mood=ask, sem=?q] | Setting[sem=?p] "," Wh[mood=ask, sem=?q]
Setting[sem=pp(in, ?x)] -> "in" NP[case=acc, sem=?x]
Setting[sem=pp(among, ?x)] -> "of" NP[case=acc, num=pl, sem=?x] | "among" NP[case=acc, num=pl, sem=?x]

# "How many books do we have in total?", "Which is larger, Ohio or Utah?", "Where is she from?"
Wh[sem=wh(?w, none)] -> WhNP[kind=other, sem=?w] Had @0.001
Wh[sem=wh(?w, clause(gap, fin(present, yes, v(be, none, none, state(?p)))))] ->
    WhNP[kind=other, sem=?w] Had PP[+noun, gi=no, go=no, sem=?p] @0.001
Had -> "do we have" | "do you have" | "are listed" | "are recorded" | "are shown"
Question[sem=in_total(?q)] -> Wh[mood=ask, sem=?q] InTotal
InTotal -> "in total" | "in all" | "altogether"
Question[sem=show(best(graded(?a, most, none), pp(among, ?x)))] ->
    Choosing[sem=?a] NP[case=nom, -plain, sem=?x] | Choosing[sem=?a] "," NP[case=nom, -plain, sem=?x]
Question[sem=show(np(det(the, none), mod(noun(one, sg), graded(?a, most, none))))] -> Choosing[sem=?a] @0.001
Choosing[sem=?a] -> WhichIs Adjective[form=comparative, sem=?a]
WhichIs -> "which is" | "which one is" | "who is"
Wh[sem=wh(np(det(which, none), noun(thing, sg)),
    clause(?x, fin(?t, yes, v(be, none, none, state(pp(from, gap))))))] ->
    "where" Aux[takes=be, sem=?t] NP[case=nom, sem=?x] "from" @0.001

% macro when(word)
WhPhrase[gap=pp(at, time), sem=np(det(which, none), noun(time, sg))] -> "$word" @0.001
% end

@when "what year", "which year", "in what year", "in which year", "what date", "on what date"

# Agreement is not insisted on.
% macro careless(form, num)
Fin[num=$num, subj=?k, -order, fits=?c, gi=?i, go=?o, sem=fin(present, yes, ?v)] ->
    VP[form=$form, subj=?k, -aux, -list, fits=?c, gi=?i, go=?o, sem=?v] @0.001
% end

% macro careless_auxiliary(word, num, takes, emphatic="-")
Aux[num=$num, takes=$takes, emphatic=$emphatic, +contracts, sem=present] -> "$word" @0.001
% end

# With base(pl), "do not border Ohio and have a river" can also be two things that are said of them.
@careless base(sg), present(pl), base(pl)
@careless_auxiliary is(pl, be), are(sg, be), does(pl, do, "+"), do(sg, do, "+"), have(sg, have), has(pl, have),
    was(pl, be), were(sg, be)

Rest[takes=do, subj=?k, gi=?i, go=?o, sem=?v] -> VP[form=present, subj=?k, -aux, gi=?i, go=?o, sem=?v] @0.001

# Gaps that `english` lacks: "how many are there", "what is Austin the capital of".
VP[form=state, subj=there(pl), takes=t("+", "-", "-"), gi=np, go=no, sem=v(exist, gap, none, none)] ->
VP[form=state, subj=ref(?j, ?w), takes=none, gi=np, go=no,
    sem=v(be, np(?q, mod(?x, pp(of, gap))), none, none)] ->
    Article[sem=?q] Nom[post=none, sem=?x] "of"
WhPhrase[gap=of, sem=?w] -> "of" WhNP[case=acc, sem=?w]
VP[form=state, subj=ref(?j, ?w), takes=none, gi=of, go=no,
    sem=v(be, np(?q, mod(?x, pp(of, gap))), none, none)] ->
    Article[sem=?q] Nom[post=none, sem=?x] @0.001
Article[sem=det(the, none)] -> "the"
Article[sem=det(a, none)] -> "a"
WhNP[num=?n, case=nom, kind=what(?n), sem=np(det(which, none), noun(thing, sg))] -> "which" @0.001
WhNP[num=pl, kind=other, sem=np(det(how_many, none), ?x)] -> "how many" Nom[num=sg, sem=?x] @0.001
    | "how much" Nom[num=sg, sem=?x] @0.001

# "Which state's capital", also without its apostrophe; "whose manager"; "has Salem as its capital".
Definite[sem=poss(asked, np(det(which, none), ?x))] -> InPlace[sem=?x] "'s" | InPlace[num=pl, sem=?x]
Definite[sem=poss(asked, np(det(which, none), noun(thing, sg)))] -> "whose"
VP[form=?f, subj=ref(?j, ?w), takes=none, gi=?g, go=?g,
    sem=v(have, np(det(a, none), mod(?x, being(?y))), none, none)] ->
    having_verb[form=?f, sem=have] NP[case=acc, sem=?y] Role Nom[post=none, sem=?x]
Role -> "as" | "as a" | "as the" | "as its" | "as their" | "as his" | "as her"

% macro phrase(label, meaning, num, daughter, weight=1)
$label: NP[num=$num, sort=[-time, -person], start=det, -done, -every, -adverbial, -pronoun, -closed, +plain,
    sem=$meaning] ->
    $daughter @$weight
% end

@phrase in-place(np(det(which, none), ?x), ?n, InPlace[num=?n, sem=?x]),
    no-article(np(det(bare, none), ?x), sg, Articleless[sem=?x], 0.005),
    most(np(det(?q, none), ?x), pl, Most[sem=most(?q, ?x)]),
    brackets(group(?x), ?n, Bracketed[num=?n, sem=?x]),
    name(the(?x), sg, TheName[sem=?x]),
    address(address(?x, ?y), sg, Address[sem=address(?x, ?y)]),
    bound(bound(?b, ?x), ?n, Bounded[sem=bound(?b, ?x)]),
    range(between(?x, ?y), ?n, Range[sem=between(?x, ?y)]),
    that-of(that_of(?x), sg, ThatOf[sem=?x])

InPlace[num=?n, sem=?x] -> "which" Nom[agr=?n, post=none, sem=?x] | "what" Nom[agr=?n, post=none, sem=?x]
InPlace[num=sg, sem=noun(thing, sg)] -> "what" @0.001
Called[sem=pp(called, name(?x))] -> "titled" Name[sem=?x] @0.001
Articleless[sem=?x] -> Nom[num=sg, sem=?x] | Nom[num=top, sem=?x]
Bracketed[num=?n, sem=?x] -> "(" NP[num=?n, case=acc, sem=?x] ")"
TheName[sem=?x] -> "the" thing_name[sem=?x]
Address[sem=address(?x, ?y)] -> thing_name[sem=?x] thing_name[sem=?y]
    | thing_name[sem=?x] "in" thing_name[sem=?y]
ThatOf[sem=?x] -> "that of" NP[case=acc, sem=?x] | "those of" NP[case=acc, sem=?x]

# "The most rivers", "the fewest states". "The greatest number of rivers" needs no rule of its own.
Most[sem=most(?q, ?x)] -> "the" Extreme[sem=?q] Nom[sem=?x] | Extreme[sem=?q] Nom[sem=?x] @0.001
Extreme[sem="the most"] -> "most"
Extreme[sem=fewest] -> "fewest" | "least" @0.001

# Bounds on a number: "a draft of at least 30 feet", "a population over 5000".
Bounded[sem=bound(?b, ?x)] -> Bound[sem=?b] NP[case=acc, sem=?x]
Bounded[sem=bound(?b, average)] -> Bound[sem=?b] Average
Compared[sem=average] -> Average
Average -> "average" | "the average"
Range[sem=between(?x, ?y)] -> "between" Quantity[sem=?x] "and" Quantity[sem=?y]
    | "from" Quantity[sem=?x] "to" Quantity[sem=?y]
Quantity[sem=?n] -> Number[sem=?n] | Measured[sem=?n] | Amount[sem=?n] | Period[sem=?n]
PP[need=place, -state, -placed, gi=?g, go=?g, sem=pp(in, ?x)] -> Range[sem=?x] @0.001
Name[sort=[-person, -time], -adverbial, sem=?x] -> Period[sem=?x]
WhNP[case=acc, sem=np(det(how_many, none), noun("how much", sg))] -> "how much"
Measured[sem=measured(?n, ?u)] -> Number[num=pl, sem=?n] unit_noun[form=plural, sem=?u]
    | Number[num=sg, sem=?n] unit_noun[form=singular, sem=?u]
    | Number[num=pl, sem=?n] unit_noun[form=singular, sem=?u] @0.001
Name[sort=[-person, -time], -adverbial, sem=?x] -> Measured[sem=?x]
PP[-verb, -placed, gi=?g, go=?g, sem=pp(of, ?x)] -> Bounded[sem=?x] @0.001 | Range[sem=?x] @0.001
AP[-simple, gi=?g, go=?g, sem=extent(?a, ?x)] -> NP[case=acc, -pronoun, sem=?x] Extent[sem=?a]
Extent[sem=?a] -> adjective[form=base, sem=?a]

% macro limit(word, meaning, weight=0.001)
Bound[sem=$meaning] -> "$word" @$weight
% end

% macro counting(word, meaning)
Det[num=?n, agr=?n, -def, -every, -adverbial, sem=det(counted, $meaning(?c))] ->
    "$word" Number[num=?n, sem=?c] @0.001
% end

@limit "more than"(more_than, 1), over(more_than), above(more_than), "less than"(fewer_than, 1),
    under(fewer_than),
    below(fewer_than), "at least"(at_least, 1), "at most"(at_most, 1), exactly(exactly, 1),
    "equal to"(exactly)
@limit "no more than"(at_most), "no less than"(at_least), "greater than or equal to"(at_least),
    "less than or equal to"(at_most), "fewer than"(fewer_than)
@counting over(more_than), under(fewer_than), "greater than"(more_than), above(more_than), below(fewer_than),
    only(exactly), "no less than"(at_least), "no fewer than"(at_least)
Det[num=pl, agr=pl, -def, -every, -adverbial, sem=det(counted, ?b)] -> OrMore[sem=?b] @0.001
Bounded[sem=bound(at_least, name(?c))] -> OrMore[sem=at_least(?c)] @0.001
Bounded[sem=bound(at_most, name(?c))] -> OrMore[sem=at_most(?c)] @0.001
OrMore[sem=at_least(?c)] -> Number[sem=?c] "or more" | Number[sem=?c] "or above" | Number[sem=?c] "or higher"
OrMore[sem=at_most(?c)] -> Number[sem=?c] "or fewer" | Number[sem=?c] "or less" | Number[sem=?c] "or below"
Det[num=sg, agr=sg, -def, -every, -adverbial, sem=det(a, none)] -> "at least a" @0.001
Det[num=pl, agr=pl, -def, -every, -adverbial, sem=det(counted, between(?x, ?y))] ->
    "between" Number[sem=?x] "and" Number[sem=?y] @0.001
Det[num=sg, agr=sg, -def, -every, -adverbial, sem=det(counted, ?b)] -> Counting[sem=?b] @0.001
Counting[sem=more_than(?c)] -> "more than" Number[num=pl, sem=?c]
Counting[sem=at_least(?c)] -> "at least" Number[num=pl, sem=?c]
Counting[sem=fewer_than(?c)] -> "less than" Number[num=pl, sem=?c]
Det[num=pl, agr=pl, -def, -every, -adverbial, sem=det(a, none)] -> "at least" Number[num=sg, sem=1] @0.001
Compared[sem=that_of(?x)] -> "what" NP[case=nom, sem=?x] having_verb[sem=have] @0.001

# Apposition: "the city Flint", "Mount Whitney".
apposition: Nom[num=sg, agr=sg, sort=?t, pre=none, post=none, start=?s, -placed, sem=mod(?x, apposed(?y))] ->
    Noun[num=sg, sort=?t, start=?s, sem=?x] Apposed[sem=?y]
Apposed[sem=?y] -> thing_name[sem=?y] | Names[sem=?y] @0.001 | Period[sem=?y] @0.001
    | Number[+digits, sem=?y] @0.001

# "The carrier either Sprint or Vodafone", "the banking or retailing industry".
Names[sem=coord(or, name(?x), name(?y))] -> thing_name[sem=?x] "or" thing_name[sem=?y]
    | "either" thing_name[sem=?x] "or" thing_name[sem=?y]
    | Number[sem=?x] "or" Number[sem=?y]
Nom[num=?n, agr=?n, sort=?t, pre=none, post=none, start=name, -placed, sem=mod(?x, kinds(?y))] ->
    Names[sem=?y] Noun[num=?n, sort=?t, sem=?x] @0.001
Called[sem=pp(called, ?x)] -> "named" Names[sem=?x] @0.001 | "called" Names[sem=?x] @0.001

# "The same length as the Fanning".
@phrase same(np(det(a, none), ?x), sg, Same[sem=?x], 0.001)
Same[sem=mod(?x, same(?y))] -> "the same" Nom[post=none, sem=?x] "as" NP[case=acc, sem=?y]
Bound[sem=exactly] -> "the same as" @0.001

# "Order number 17"; `english` has "order 17".
Numbered[sem=numbered(?w, ?n)] -> Label[sem=?w] Numbering Number[+digits, sem=?n] @0.001
Numbering -> "number" | "no" | "#"

# "The second largest", "the top 3 by area".
% macro ordinal(word, digits, place)
Ordinal[sem=$place] -> "$word" | "$digits" @0.001
% end

@ordinal second("2nd", 2), third("3rd", 3), fourth("4th", 4), fifth("5th", 5), sixth("6th", 6),
    seventh("7th", 7),
    eighth("8th", 8), ninth("9th", 9), tenth("10th", 10)
@phrase top(np(?q, ?x), pl, Top[sem=top(?q, ?x)])
Top[sem=top(det(the, ?c), ?x)] -> "the" Number[sem=?c] Nom[num=top, agr=pl, sem=?x]
Top[sem=top(det(the, ?c), mod(noun(one, pl), ?a))] -> "the" Number[sem=?c] Superlative[sem=?a] @0.001
Top[sem=top(det(top, ?c), ?x)] -> Number[sem=?c] Nom[num=top, agr=pl, sem=?x]
Top[sem=top(det(top, ?c), mod(?x, graded(high, most, none)))] ->
    Best[sem=?c] Nom[num=pl, sem=?x]
Top[sem=top(det(top, ?c), ?x)] -> Best[sem=?c] Nom[num=pl, sem=?x] @0.001 | Best[sem=?c] Nom[num=top, sem=?x] @0.001
Best[sem=?c] -> "the top" Number[sem=?c] | "top" Number[sem=?c]
State[+closed, gi=?g, go=?g, sem=?a] -> Superlative[sem=?a] @0.001
Superlative[sem=graded(early, most, none)] -> "first" @0.001 | "first ever" @0.001
Superlative[sem=graded(late, most, none)] -> "last" @0.001

# "Was hired last".
% macro soonest(word, adjective)
Adjunct[need=time, gi=?g, go=?g,
    sem=pp(at, np(det(the, none), mod(noun(one, sg), graded($adjective, most, none))))] ->
    "$word"
% end

@soonest first(early), earliest(early), last(late), latest(late), "most recently"(late)

# "The largest city by population", "the largest of the states", "the area of the states combined".
PP[-state, -placed, need=manner, gi=?g, go=?g, sem=by(?x)] -> "by" Noun[num=sg, sem=?x]
    | "per" Noun[num=sg, sem=?x] @0.001
PP[-state, -placed, need=manner, gi=?g, go=?g, sem=by(?x, measure)] -> "in" Noun[num=sg, sem=?x] @0.001
    | "in terms of" Noun[num=sg, sem=?x] @0.001
DP[num=sg, sort=[-time, -person], start=det, +def, -every, -adverbial, post=end, sem=best(?a, ?p)] ->
    "the" Superlative[sem=?a] PP[+noun, gi=no, go=no, sem=?p]
State[+closed, gi=?g, go=?g, sem=?p] -> Called[sem=?p] @0.001
Reduced[sem=graded(?a, none, none)] -> trailing_adjective[form=base, sem=?a] @0.001
Reduced[sem=not(?p)] -> "not" State[gi=no, go=no, sem=?p]
Superlative[sem=graded(?a, most, none)] -> "most" Adjective[form=base, sem=?a] @0.001
Reduced[sem=graded(total, none, none)] -> "combined" @0.001 | "together" @0.001 | "in total" @0.001

% include "constructions.rg"
% include "tables.rg"
% include "idioms.rg"
% include "../english/coordination.rg"
% include "../english/clauses.rg"
% include "../english/auxiliaries.rg"
% include "../english/verbs.rg"
% include "../english/modifiers.rg"
% include "../english/nouns.rg"
% include "../english/determiners.rg"
% include "../english/names.rg"
% words "words.csv"
