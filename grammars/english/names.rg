# Pronouns, names, numbers, dates and times: phrases that mean one fixed term, name(term).
#
# The lexicon `english` supplies Number, Ordinal, Day, Clock and Quoted.

% macro case(word, meaning, num, case, person="+", start=det)
NP[num=$num, case=$case, sort=[person=$person, -time], start=$start, +def, -every, -adverbial, +pronoun,
    +closed, +plain,
    sem=name($meaning)] -> "$word"
% end

% macro pronoun(subject, object, possessive, num, person="+", alone="${possessive}s")
@case $subject($subject, $num, nom, $person), $object($subject, $num, acc, $person)
Definite[sem=poss(belonging_to, name($subject))] -> "$possessive"
Theirs[sem=name($subject)] -> "$alone"
% end

% macro reflexive(word, num=sg, person="+")
@case $word($word, $num, acc, $person)
% end

% macro demonstrative(word, num)
@case $word($word, $num, ?c, "-", bare(?k))
% end

@pronoun I(me, my, first, alone=mine), you(you, your, pl), he(him, his, sg, alone=his), she(her, her, sg),
    it(it, its, sg, "-", its),
    we(us, our, pl), they(them, their, pl)
@reflexive myself, yourself, himself, herself, itself(sg, "-"), ourselves(pl), yourselves(pl), themselves(pl)
@case "each other"(each_other, pl, acc)
@demonstrative this(sg), that(sg), these(pl), those(pl)

NP[num=sg, sort=?t, start=det, +def, -every, adverbial=?a, -pronoun, +closed, +plain, numeral=?u,
    sem=name(?x)] ->
    Name[sort=?t, numeral=?u, adverbial=?a, sem=?x]

% macro name(class, person="-", time="-", who=$person, numeral="-")
Name[sort=[who=$who, person=$person, time=$time], -adverbial, numeral=$numeral, sem=?x] -> $class[sem=?x]
% end

@name name("+"), person_name("+"), Titled("+"), place_name, thing_name, Quoted, Amount(numeral="+"),
    Numbered, day_name(time="+"), month_name(time="+"), time_name(time="+"), Date(time="+"), Time(time="+")
Name[sort=[-person, time=?y], -adverbial, +numeral, sem=?n] ->
    Number[year=?y, +digits, sem=?n] | Number[year=?y, -digits, sem=?n] @0.01

Titled[sem=titled(?t, ?x)] -> title_name[sem=?t] Personal[sem=?x]
Personal[sem=?x] -> person_name[sem=?x] | name[sem=?x]
Numbered[sem=numbered(?w, ?n)] -> Label[sem=?w] Number[+digits, sem=?n]
Label[sem=?w] -> thing_noun[form=singular, sem=?w] | event_noun[form=singular, sem=?w]
    | noun[form=singular, sem=?w]
    | goal_noun[form=singular, sem=?w] | person_noun[form=singular, sem=?w]
    | infinitive_noun[form=singular, sem=?w]

Amount[sem=percent(?n)] -> Number[digits=?d, sem=?n] Percent[digits=?d]
Percent[+digits] -> "%"
Percent -> "percent" @0.03 | "per cent" @0.02

% macro currency(sign)
Amount[sem=money($sign, ?n)] -> "$sign" Number[+digits, sem=?n]
% end

@currency "$", "£", "€"

Date[sem=date(?m, ?d)] -> month_name[sem=?m] Day[sem=?d] | Day[sem=?d] month_name[sem=?m] @0.05
    | "the" Day[+ordinal, sem=?d] "of" month_name[sem=?m] @0.05
Date[sem=date(?m, ?d, ?y)] -> month_name[sem=?m] Day[sem=?d] "," Number[+year, sem=?y]
    | Day[sem=?d] month_name[sem=?m] Number[+year, sem=?y] @0.05
Date[sem=month(?m, ?y)] -> month_name[sem=?m] Number[+year, sem=?y]

Time[sem=?t] -> Clock[sem=?t]

% macro hour(word, meaning, weight=1)
Time[sem=$meaning(?t)] -> Clock[sem=?t] "$word" @$weight | Day[-ordinal, sem=?t] "$word" @$weight
% end

@hour "a.m."(am), "p.m."(pm), pm(pm, 0.05), am(am, 0.05), "o'clock"(oclock)

% macro relative_time(word)
Name[sort=[-person, +time], +adverbial, sem=$word(?x)] ->
    "$word" time_noun[form=singular, sem=?x] | "$word" day_name[sem=?x]
% end

@relative_time last, next
