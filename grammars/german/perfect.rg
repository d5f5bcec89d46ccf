# Chapter 5 of the thesis: clauses in the perfect, with case, "mit" phrases and relative clauses.
#
# Their noun phrases are cat=dp and have case, where those of Appendix A are cat=np and have none. So each
# verb keeps to its own kind, and the meanings of Appendix A gain no wordings. A phrase that cannot be an
# argument says v2=no-v2.

# The participle heads the verb phrase. Through v2 it asks for an auxiliary that agrees with the subject,
# and says which argument, if any, stands before that auxiliary.
participle: Sign[cat=vp, sc=?sc, lex=no, v2=perfect(?num, none), sem=?sem] ->
    Participle[sc=?sc, num=?num, sem=?sem]
front-subject-of-three: Sign[cat=vp, sc=[?a, ?b], lex=no, v2=perfect(?num, ?topic), sem=?sem] ->
    Participle[sc=[?a, ?b, ?topic], num=?num, sem=?sem]
front-middle: Sign[cat=vp, sc=[?a, ?b], lex=no, v2=perfect(?num, ?topic), sem=?sem] ->
    Participle[sc=[?a, ?topic, ?b], num=?num, sem=?sem]
front-nearest: Sign[cat=vp, sc=?rest, lex=no, v2=perfect(?num, ?topic), sem=?sem] ->
    Participle[sc=[?topic | ?rest], num=?num, sem=?sem]
front-subject-of-two: Sign[cat=vp, sc=[?a], lex=no, v2=perfect(?num, ?topic), sem=?sem] ->
    Participle[sc=[?a, ?topic], num=?num, sem=?sem]

# The auxiliary comes after an argument, after an adverb (by the rule `root`), or last.
topic: Sign[cat=root, v2=no-v2, sem=?sem] ->
    ?topic=Sign[v2=no] Haben[num=?num] Sign[cat=vp, sc=[], v2=perfect(?num, ?topic), sem=?sem]
auxiliary-second: Sign[cat=q, v2=no-v2, sem=?sem] ->
    Haben[num=?num] Sign[cat=vp, sc=[], v2=perfect(?num, none), sem=?sem]
auxiliary-last: Sign[cat=vp, sc=?sc, lex=no, v2=no-v2, sem=?sem] ->
    Participle[sc=?sc, num=?num, sem=?sem] Haben[num=?num]

# "mit" modifies a clause, as an adverb does, or a noun. So does the relative clause "die ... hat", whose
# pronoun is spelt like the nominative article.
pp-adv: Sign[cat=adv, sc=[Sign[sem=?clause]], v2=no-v2, sem=mit(?thing, ?clause)] ->
    "mit" Sign[cat=dp, case=dat, sem=?thing]
pp-mod: Nominal[case=?case, num=?num, gender=?gender, sem=mit(?owner, ?thing)] ->
    Nominal[case=?case, num=?num, gender=?gender, sem=?owner] "mit" Sign[cat=dp, case=dat, sem=?thing]
relative: Nominal[case=?case, num=?num, gender=?gender, sem=mit(?owner, ?thing)] ->
    Noun[case=?case, num=?num, gender=?gender, sem=?owner]
    "," Article[case=nom, num=?num, gender=?gender] Sign[cat=dp, case=acc, sem=?thing] Haben[num=?num] ","
noun: Nominal[case=?case, num=?num, gender=?gender, sem=?sem] ->
    Noun[case=?case, num=?num, gender=?gender, sem=?sem]

article: Sign[cat=dp, case=?case, num=?num, sem=?sem] ->
    Article[case=?case, num=?num, gender=?gender] Nominal[case=?case, num=?num, gender=?gender, sem=?sem]
name: Sign[cat=dp, num=sg, sem=?sem] -> Name[sem=?sem]

# "zu" merges with a singular article.
goal: Sign[cat=goal, sem=?sem] ->
    Zu[num=?num, gender=?gender] Nominal[case=dat, num=?num, gender=?gender, sem=?sem]
    | "zu" Name[sem=?sem]

Zu[num=sg, gender=m] -> "zum"
Zu[num=sg, gender=f] -> "zur"
Zu[num=sg, gender=n] -> "zum"
Zu[num=pl] -> "zu" "den"

Haben[num=sg] -> "hat"
Haben[num=pl] -> "haben"

% macro article(gender, nom, acc, dat)
Article[case=nom, num=sg, gender=$gender] -> "$nom"
Article[case=acc, num=sg, gender=$gender] -> "$acc"
Article[case=dat, num=sg, gender=$gender] -> "$dat"
% end

@article m(der, den, dem), f(die, die, der), n(das, das, dem)
Article[case=nom, num=pl] -> "die"
Article[case=acc, num=pl] -> "die"
Article[case=dat, num=pl] -> "den"

% macro noun(singular, gender, meaning, plural, dative="$plural")
Noun[num=sg, gender=$gender, sem=$meaning] -> "$singular"
Noun[case=nom, num=pl, gender=$gender, sem=pl($meaning)] -> "$plural"
Noun[case=acc, num=pl, gender=$gender, sem=pl($meaning)] -> "$plural"
Noun[case=dat, num=pl, gender=$gender, sem=pl($meaning)] -> "$dative"
% end

@noun Mann(m, mann, Männer, Männern), Frau(f, frau, Frauen),
    Fernglas(n, fernglas, Ferngläser, Ferngläsern)

# "Bank" is a bank or a bench, and each has a word of its own too.
@noun Bank(f, geldinstitut, Banken), Geldinstitut(n, geldinstitut, Geldinstitute, Geldinstituten),
    Bank(f, sitzbank, Bänke, Bänken), Sitzbank(f, sitzbank, Sitzbänke, Sitzbänken)

Name[sem=peter] -> "Peter"
Name[sem=maria] -> "Maria"

gesehen: Participle[num=?num, sem=sehen(?agent, ?theme),
                    sc=[Sign[cat=dp, case=acc, sem=?theme],
                        Sign[cat=dp, case=nom, num=?num, sem=?agent]]] -> "gesehen"
gebracht: Participle[num=?num, sem=bringen(?agent, ?theme, ?goal),
                     sc=[Sign[cat=goal, sem=?goal],
                         Sign[cat=dp, case=acc, sem=?theme],
                         Sign[cat=dp, case=nom, num=?num, sem=?agent]]] -> "gebracht"
