# Rough numbers, ranges, shares of a mass, and rates.

@bound about(approximately, 0.05), around(approximately, 0.02), roughly(approximately, 0.02),
    over(more_than, 0.02), under(fewer_than, 0.02), nearly(nearly), almost(nearly, 0.05),
    "no fewer than"(at_least, 0.02)
@bound "≥"(at_least, 0.001), "≤"(at_most, 0.001), ">"(more_than, 0.001), "<"(fewer_than, 0.001),
    "~"(approximately, 0.001), "±"(plus_or_minus, 0.1), "plus or minus"(plus_or_minus)

% macro range(meaning, before, between)
Det[num=pl, agr=pl, -def, -every, -adverbial, sem=det(counted, $meaning(?a, ?b))] ->
    "$before" Number[sem=?a] "$between" Number[num=pl, sem=?b]
% end

@range between(between, and), one_of("", or)

% macro or_beyond(word, meaning)
Det[num=pl, agr=pl, -def, -every, -adverbial, sem=det(counted, $meaning(?c))] ->
    Number[sem=?c] "or $word" @0.05
% end

@or_beyond more(at_least), fewer(at_most)

@det "dozens of"(a, pl, dozens), "hundreds of"(a, pl, hundreds), "thousands of"(a, pl, thousands),
    "millions of"(a, pl, millions), "a dozen"(a, pl, 12, weight=0.05), "lots of"(a, pl, many, weight=0.02),
    "lots of"(a, mass, much, weight=0.02), "plenty of"(a, pl, many, weight=0.02),
    "plenty of"(a, mass, much, weight=0.02), "too many"(counted, pl, too_many),
    "too much"(counted, mass, too_much), "too few"(counted, pl, too_few), "so many"(a, pl, many, weight=0.01),
    "such a"(such, sg), such(such, pl), such(such, mass)

# "The first three files", "the three largest files".
Det[num=pl, agr=pl, +def, -every, -adverbial, -partitive, sem=det(the, ?c)] -> "the" Ranked[sem=?c]
Ranked[sem=ranked(?r, ?c)] -> Ranking[sem=?r] Number[num=pl, sem=?c]
Ranking[sem=?r] -> Rank[sem=?r]

% macro ranking(word)
Ranking[sem=$word] -> "$word"
% end

@ranking previous, preceding, following, remaining, latest, above, final, initial, only, existing, original,
    current, other, same, top
DP[num=pl, sort=?t, start=det, next=det, +def, -every, -adverbial, post=?p, sem=np(det(the, ?c), ?x)] ->
    "the" Number[num=pl, sem=?c] Nom[num=top, agr=pl, sort=?t, post=?p, sem=?x]

# "John's two dogs", "my last three trips".
DP[num=pl, sort=?t, start=det, next=det, +def, -every, -adverbial, post=?p, edge=?r,
    sem=np(owned(?q, ?c), ?x)] ->
    Definite[sort=?t, +owned, sem=?q] Tally[sem=?c] Nom[num=pl, sort=?t, post=?p, edge=?r, sem=?x]
Tally[sem=?c] -> Number[num=pl, sem=?c] | Ranked[sem=?c]

# "Two thirds of", "more than half of".
% macro fraction(word, denominator)
Fraction[sem=fraction(1, $denominator)] -> "a $word" | "one $word" @0.5
Fraction[sem=fraction(?n, $denominator)] -> Number[num=pl, -digits, sem=?n] "${word}s"
% end

% macro bounded_part(word, meaning)
Det[num=none(pl), -partitive, agr=pl, sem=det(counted, $meaning(?c))] -> "$word" Part[sem=?c]
Share[-direct, sem=det(counted, $meaning(?c))] -> "$word" Part[sem=?c]
% end

@fraction third(3), fifth(5), tenth(10)
Det[num=none(pl), -partitive, agr=pl, sem=det(a, ?c)] -> Fraction[sem=?c]
Part[sem=?c] -> Fraction[sem=?c]
Part[sem=half] -> "half"
Part[sem=percent(?c)] -> Number[digits=?d, sem=?c] Percent[digits=?d]
@bounded_part "more than"(more_than), "less than"(fewer_than), "at least"(at_least), "at most"(at_most),
    about(approximately)

% macro without_of(word, name, count=none)
partitive: DP[num=pl, sort=?t, start=det, -every, -adverbial, post=end,
    sem=np(det($name, $count), mod(noun(one, pl), ?p))] ->
    "$word" Among[sort=?t, -pronoun, sem=?p] @0.4
% end

@without_of half(a, half)

# "Most of the data" is most of a portion of it.
partitive: DP[num=sg, sort=[-person, -time], start=det, -every, -adverbial, post=end, -placed,
    sem=np(?q, mod(noun(portion, sg), ?p))] ->
    Share[sem=?q] Of_mass[sem=?p] | Share[+direct, sem=?q] Mass[+direct, sem=?p] @0.4
Of_mass[sem=?p] -> "of" Mass[sem=?p]
Mass[-direct, sem=pp(of, ?x)] -> NP[num=sg, case=acc, +def, -every, +pronoun, sem=?x]
Mass[sem=pp(of, ?x)] -> DP[num=sg, case=acc, +def, -every, sem=?x]

% macro share(word, name, count=none, direct="-")
Share[direct=$direct, sem=det($name, $count)] -> "$word"
% end

@share all(all, direct="+"), some(a), any(any), none(no), most(most), much(a, much), half(a, half, "+")
Share[-direct, sem=det(a, percent(?c))] -> Number[digits=?d, sem=?c] Percent[digits=?d]
Share[-direct, sem=det(a, ?c)] -> Fraction[sem=?c]

# "Every five minutes", "twice a day", "per second".
Duration[sem=np(?q, noun(?w, ?n))] -> Det[num=?n, -def, sem=?q] Period[num=?n, sem=?w]
Period[num=sg, sem=?w] -> time_noun[form=singular, sem=?w]
Period[num=pl, sem=?w] -> time_noun[form=plural, sem=?w]

When[sem=pp(at_intervals_of, ?x)] -> "every" Interval[sem=?x]
Interval[sem=np(det(a, ?c), noun(?w, pl))] -> Number[num=pl, sem=?c] Period[num=pl, sem=?w]
When[sem=pp(times, name(per(?n, ?w)))] -> Times[sem=?n] "a" Period[num=sg, sem=?w]
Times[sem=1] -> "once"
Times[sem=2] -> "twice"
Times[sem=?n] -> Number[num=pl, sem=?n] "times" @0.9
PP[-verb, -state, -placed, gi=?g, go=?g, sem=pp(per, np(det(bare, none), ?x))] -> "per" Noun[num=sg, sem=?x]

# A Gauge belongs to the unit itself, and leaves room for "of": "5 MB/s of data".
measure: Nom[num=?n, agr=?a, sort=?t, pre=?b, post=none, start=?s, -placed, -open, front=?f, -back,
    sem=mod(?x, ?m)] ->
    Nom[num=?n, agr=?a, sort=?t, pre=?b, post=none, start=?s, +room, front=?f, sem=?x] Gauge[host=?t, sem=?m]
Gauge[sem=pp(per, np(det(bare, none), ?x))] -> "/" Unit_noun[sem=?x] @0.5
