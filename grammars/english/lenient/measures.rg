# Measures as an engineer writes them: tolerances, bounds, ranges and dimensions.
% lenient

# What else belongs to a unit: "8 hours a day", "28 V ± 4 V", "64 MB or more of memory", "2 s max".
Gauge[host=[+unit], sem=pp(per, np(det(bare, none), ?x))] -> "/" Head[num=sg, sort=[-unit], sem=?x] @0.1
    | "a" Unit_noun[sem=?x] @0.3
Gauge[host=[+unit], sem=pp(plus_or_minus, ?x)] -> Tolerance Scalar[-plain, sem=?x]
Gauge[host=[+unit], sem=pp(?c, name(?a))] -> Marked[word=?c] Onward[sem=?a] @0.1
Gauge[host=[+unit], sem=graded(?a, none, none)] -> Extreme[sem=?a] @0.1
Tolerance -> "±" | "plus or minus"
Extreme[sem=at_most] -> "maximum" | "max" @0.5
Extreme[sem=at_least] -> "minimum" | "min" @0.5
Extreme[sem=nominally] -> "nominal"
Extreme[sem=inclusively] -> "inclusive" | "," "inclusive" Close

# A point on some scale. A `plain` one is a number with no unit.
Scalar[sem=np(det(a, ?c), ?x)] -> Number[num=?n, sem=?c] Nom[num=?n, sort=[+unit], post=none, sem=?x]
Scalar[sem=name(?x)] -> Amount[sem=?x] | Time[sem=?x] | Date[sem=?x] | day_name[sem=?x] | month_name[sem=?x]
Scalar[+plain, sem=name(?x)] -> Number[+digits, sem=?x] @0.3

# "From 10 m to 20 m", "is 8 am to 4 pm", "Monday through Friday", "set to between 5 V and 12 V".
range: Range[sem=coord(between, ?x, ?y)] -> Scalar[sem=?x] Up_to Scalar[sem=?y]
Up_to -> "to" | "through" | "up to" @0.3
NP[num=sg, sort=[-person, -time], start=det, -def, -every, -adverbial, -pronoun, +closed, +plain, +numeral,
    sem=?x] -> Range[sem=?x] @0.5 | Interval_ends[sem=?x] @0.01
Interval_ends[sem=coord(between, ?x, ?y)] -> "between" Scalar[sem=?x] "and" Scalar[sem=?y]
Loose[sem=pp(during, ?x)] -> Range[sem=?x] @0.1

# "10 x 20 x 5 cm", "a 24 by 7 basis", "28 ± 4 V".
Number[num=pl, +digits, -year, +joined, sem=?c] -> Figures[sem=?c]
Figures[sem=dimensions(?a, ?b)] -> Number[+digits, -joined, sem=?a] By Number[+digits, sem=?b]
Figures[sem=tolerance(?a, ?b)] -> Number[+digits, -joined, sem=?a] "±" Number[+digits, -joined, sem=?b]
By -> "×" | "by" @0.1

# "Seven (7) years".
Number[num=?n, -digits, -year, +joined, sem=?c] ->
    Number[num=?n, -digits, -joined, sem=?c] "(" Number[+digits, -joined, sem=?c] ")" @0.01

# "Within 5 s after it starts", "stops two minutes before it closes".
PP[-verb, -state, -placed, host=[+time], edge=[+clause], gi=?g, go=?g, sem=?p] -> Ordering[sem=?p] @0.3
Circumstance[sem=pp(when, np(?q, mod(noun(?w, ?n), ?p)))] ->
    Det[num=?n, -def, sem=?q] Period[num=?n, sem=?w] Ordering[sem=?p] @0.1
Ordering[sem=clausal(after, ?s)] -> "after" Embedded[gi=no, go=no, sem=?s]
Ordering[sem=clausal(before, ?s)] -> "before" Embedded[gi=no, go=no, sem=?s]
Circumstance[sem=pp(?p, aside(?x, pp(by, ?y)))] ->
    NP[case=acc, sort=[+time], -def, -plain, sem=?y] time_preposition[sem=?p] Governed[sem=?x] @0.02

# "2 m away from it", "50 cm apart".
PP[need=place, +placed, -every, gi=?g, go=?g, sem=pp(at, np(?q, mod(noun(?w, ?n), ?p)))] ->
    Det[num=?n, -def, sem=?q] Unit[num=?n, sem=?w] Bearing[sem=?p] @0.1
Bearing[sem=graded(apart, none, none)] -> "apart"
Bearing[sem=graded(away, none, none)] -> "away"
Bearing[sem=pp(away_from, ?x)] -> "away from" Governed[sem=?x]

# "More than once per second", "$50 or more", "patients aged 65 or over".
When[sem=pp(times, name(per(?n, ?w)))] -> Times[sem=?n] "per" Period[num=sg, sem=?w] @0.5
Times[+limited, sem=limit(?p, ?n)] -> Limit[sem=?p] Times[-limited, sem=?n] @0.1
When[sem=pp(times, name(limit(?p, ?n)))] -> Limit[sem=?p] Times[-limited, sem=?n] @0.1
Name[sort=[-person, -time], -adverbial, +numeral, sem=limit(?p, ?x)] ->
    Figure[sem=?x] "or" Past_it[sem=?p] @0.1
Figure[sem=?x] -> Amount[sem=?x] | Number[+digits, sem=?x] @0.1
Past_it[sem=at_least] -> "more" | "over"
Past_it[sem=at_most] -> "less" | "under"
PP[-verb, -placed, gi=?g, go=?g, sem=pp(aged, name(?x))] -> "aged" Name[+numeral, sem=?x]
PP[-verb, -state, -placed, gi=?g, go=?g, sem=pp(minus, ?x)] -> "minus" NP[case=acc, sem=?x] @0.3

# "Up to ±1 °C", "a one second delay".
Det[num=?n, agr=?n, -def, -every, -adverbial, +counts, sem=det(counted, limit(?p, plus_or_minus(?c)))] ->
    Limit[sem=?p] "±" Number[num=?n, sem=?c] @0.1
Qualifier[-plain, start=plain, sem=mod(?x, pp(numbering, name(?n)))] ->
    Number[num=sg, sem=?n] Unit_noun[sem=?x] @0.05

# Comparisons: "speeds > 50 km/h", "shall be >= 99%", "if x < 5".
Exceeding[sem=?p] -> Sign[sem=?p] @0.5
Exceeding[sem=at_least] -> "higher than or equal to" @0.3
Exceeding[sem=at_most] -> "lower than or equal to" @0.3
PP[-verb, -placed, -closed, gi=?g, go=?g, sem=pp(?p, ?x)] -> Exceeding[sem=?p] Example[sem=?x] @0.002
Fin[subj=ref(other, "-"), -order, +helped, starts=[-base, -past], gi=?g, go=?g,
    sem=fin(present, yes, v(be, none, none, state(pp(?p, ?x))))] -> Sign[sem=?p] Example[sem=?x] @0.01
Sign[sem=more_than] -> ">"
Sign[sem=less_than] -> "<"
Sign[sem=at_least] -> "≥"
Sign[sem=at_most] -> "≤"

# "The documents dated May 2006", "at 10:00 UTC".
PP[-verb, -state, -placed, gi=?g, go=?g, sem=pp(dated, name(?x))] -> "dated" Name[sort=[+time], sem=?x]
Name[sort=[-person, +time], -adverbial, sem=zoned(?t, ?z)] -> Time[sem=?t] thing_name[sem=?z] @0.3
