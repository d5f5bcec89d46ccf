# What is set off by commas, brackets, colons and dashes: examples, appositions and afterthoughts.

# The comma that closes a remark is left out before another sign, and by many writers.
Close -> "," | @0.5

# A noun phrase, or several with or without a conjunction: "A, B, C, etc.".
Examples[sem=?x] -> Example[sem=?x]
Examples[sem=coord(and, ?x, ?r)] -> Example[sem=?x] More_examples[sem=?r] @0.05
More_examples[sem=?x] -> Separator Example[sem=?x] | Etc[sem=?x]
More_examples[sem=more(?x, ?r)] -> Separator Example[sem=?x] More_examples[sem=?r] @0.5
More_examples[sem=?x] -> ";" "and" Example[sem=?x] @0.2 | "," "and" Example[sem=?x] @0.01
Separator -> "," | ";" @0.2
Example[sem=?x] -> NP[case=acc, sem=?x] | Articleless[sem=?x] @0.3 | Gerund[sem=?x] @0.1
Etc[sem=name(etc)] -> Pause "etc." | Pause "and so on" @0.3
NP_rest[conj=and, last=[num=pl], sem=?x] -> Etc[sem=?x]
NP_tail[conj=and, last=[num=pl], sem=?x] -> Etc[sem=?x]

% macro exemplifying(word, meaning, weight=1)
Exemplifying[sem=$meaning] -> "$word" @$weight
% end

@exemplifying "such as"(such_as), "e.g."(such_as, 0.3), "for example"(such_as, 0.2),
    "for instance"(such_as, 0.1), "i.e."(namely, 0.5), namely(namely), "that is ,"(namely, 0.05),
    including(including), excluding(excluding), "including but not limited to"(including, 0.05),
    "including , but not limited to"(including, 0.05), "including at least"(including, 0.01),
    "in particular"(especially, 0.3), especially(especially), particularly(especially, 0.3),
    "as well as"(as_well_as), "rather than"(rather_than), plus(as_well_as, 0.1), versus(versus),
    "with the exception of"(except, 0.02), "as opposed to"(rather_than, 0.02), "and not"(rather_than, 0.02)
Lead_in -> | "," @0.3 | ":" @0.1
Instances[sem=pp(?p, ?x)] -> Exemplifying[sem=?p] Lead_in Examples[sem=?x]

% macro restrictive(word, meaning=$word)
example: PP[+example, -verb, -state, -placed, edge=[+clause], gi=?g, go=?g, sem=pp($meaning, ?x)] ->
    "$word" Lead_in Examples[sem=?x]
% end

@restrictive "such as"(such_as), including, excluding, "rather than"(rather_than), versus, "e.g."(such_as),
    "i.e."(namely), "including but not limited to"(including)

# Between commas, after a noun phrase.
Remark[sem=?m] -> Instances[sem=?m]
Remark[sem=pp(rather_than, ?x)] -> "not" NP[case=acc, sem=?x] @0.02
Remark[sem=pp(except, ?x)] -> Excepting NP[case=acc, sem=?x] @0.3
Excepting -> "except" | "except for" @0.5 | "other than" @0.3
Remark[num=?n, sort=?t, sem=?m] -> Reduced[sort=?t, +participle, sem=?m] @0.1
Apposition[sem=?m] -> Apposed[sem=?m] @0.002
Apposition[sem=pp(namely, ?x)] -> Apposed_name[sem=?x] @0.004
Apposed_name[sem=name(?x)] -> Numbered[sem=?x] | Date[sem=?x] | Quoted[sem=?x] | thing_name[sem=?x]
    | name[sem=?x]

remark: NP[num=?n, case=?c, sort=?t, start=?s, def=?d, -every, -adverbial, -pronoun, +closed, +plain, +aside,
    sem=aside(?x, ?m)] ->
    NP[num=?n, case=?c, sort=?t, start=?s, def=?d, -pronoun, -aside, sem=?x] ","
    Remark[num=?n, sort=?t, sem=?m] Close
    | NP[num=?n, case=?c, sort=?t, start=?s, def=?d, -pronoun, -aside, sem=?x] ","
        Relative[num=?n, sort=?t, +aside, sem=?m] Close @0.3
    | NP[num=?n, case=?c, sort=?t, start=?s, def=?d, -pronoun, -aside, sem=?x] "," Apposition[sem=?m] ","
remark: Articleless[num=?n, sort=?t, done=?o, sem=aside(?x, ?m)] ->
    Dropped[num=?n, sort=?t, done=?o, sem=?x] "," Remark[num=?n, sort=?t, sem=?m] Close @0.3
    | Dropped[num=?n, sort=?t, done=?o, sem=?x] "," Relative[num=?n, sort=?t, +aside, sem=?m] Close @0.1

# In brackets or between dashes, after a noun, a name or a verb phrase.
Bracket[sem=remark(?m)] -> "(" Enclosed[sem=?m] ")" | "–" Enclosed[sem=?m] "–" @0.05
Enclosed[sem=?m] -> Instances[sem=?m] | Relative[+aside, sem=?m] @0.2
    | State[+closed, gi=no, go=no, sem=?m] @0.1 | Participle[start=done, sem=?m] @0.1
Enclosed[sem=pp(namely, ?x)] -> Apposed_examples[sem=?x]
Enclosed[sem=?m] -> Attribute_list[sem=?m] @0.1
Enclosed[sem=pp(?c, ?x)] -> Alternative[sem=?c] Example[sem=?x] @0.2
Alternative[sem=or] -> "or"
Alternative[sem=as_well_as] -> "and"
Alternative[sem=rather_than] -> "not" | "but not"
Enclosed[sem=clausal(saying, ?s)] -> S[mood=tell, gi=no, go=no, sem=?s] Stop @0.05
    | S[mood=order, gi=no, go=no, sem=?s] Stop @0.05
Enclosed[sem=clausal(?c, ?s)] -> Explaining[sem=?c] Lead_in S[mood=tell, gi=no, go=no, sem=?s] @0.02
Explaining[sem=namely] -> "i.e." | "that is ," @0.3
Explaining[sem=such_as] -> "e.g." | "for example" @0.3
Stop -> | "." @0.1

# "(The key that is lost)" says the noun again, and is no apposition.
Apposed_examples[sem=?x] -> Apposed_name[sem=?x] | Examples[sem=?x] @0.3

bracket: Nom[num=?n, agr=?a, sort=?t, pre=?b, post=none, edge=?e, start=?s, placed=?d, -open, front=?f, -back,
    sem=mod(?x, ?m)] ->
    Nom[num=?n, agr=?a, sort=?t, pre=?b, post=none, edge=?e, start=?s, placed=?d, +room, front=?f, sem=?x]
    Bracket[sem=?m]

# "Very High Frequency (VHF) radios".
Qualifier[-plain, start=?s, sem=mod(?x, ?m)] ->
    Nom[post=none, start=?s, +room, +open, sem=?x] Short_bracket[sem=?m] @0.3
Short_bracket[sem=remark(pp(namely, ?x))] -> "(" Apposed_name[sem=?x] ")"
bracket: NP[num=sg, sort=?t, start=det, +def, -every, -adverbial, -pronoun, +closed, +plain,
    sem=aside(name(?x), ?m)] ->
    Name[sort=?t, sem=?x] Bracket[sem=?m] @0.5
bracket: Adjunct[need=time, gi=?g, go=?g, sem=?m] -> Bracket[sem=?m] @0.05

# A phrase means the same in brackets, which show where it ends: "a list (of users) in the file".
@after noun-pp(Bracketed[sort=?t, sem=?m], phrase, none, [-clause], weight=0.02),
    noun-pp(Bracketed[sort=?t, sem=?m], phrase, phrase, [-clause], weight=0.02)
Bracketed[sort=?t, sem=?m] -> "(" PP[+noun, -example, host=?t, gi=no, go=no, sem=?m] ")"
    | "(" Reduced[sort=?t, sem=?m] ")" @0.5
bracket: Attached[takes=?t, then=?t, +now, gi=?g, go=?g, sem=?a] -> "(" Loose[sem=?a] ")" @0.01
Medial[sem=?m] -> Bracket[sem=?m] @0.005

# A colon before the objects of a verb or a preposition.
Object[-pronoun, -closed, -done, sort=[-time], gi=?g, go=?g, sem=?x] -> ":" Examples[sem=?x] @0.002
PObject[-closed, -every, sort=[-time], gi=?g, go=?g, sem=?x] -> ":" Examples[sem=?x] @0.002
PP[-verb, -state, +first, -placed, edge=[+clause], gi=?g, go=?g, sem=pp(of, ?x)] ->
    "of" ":" Examples[sem=?x] @0.002
VP[form=state, subj=ref(?j, ?w), takes=none, gi=?g, go=?g, sem=v(be, ?x, none, none)] ->
    ":" Examples[sem=?x] @0.002

# A colon or a dash before what a sentence leads up to.
Leading -> ":" | "–" @0.3
elaboration: S[mood=?m, +loose, by=other, gi=no, go=no, sem=front(pp(namely, ?x), ?s)] ->
    S[mood=?m, gi=no, go=no, sem=?s] Leading Examples[sem=?x] @0.001
elaboration: S[mood=?m, +loose, by=other, gi=no, go=no, sem=front(remark(?a), ?s)] ->
    S[mood=?m, gi=no, go=no, sem=?s] Leading Afterthought[sem=?a] @0.005
Afterthought[sem=?a] -> Instances[sem=?a] | Inserted_clause[sem=?a] | Accompanying[sem=?a]
    | Circumstance[sem=?a] | State[+closed, gi=no, go=no, sem=?a]
    | Attribute_list[sem=?a] | Participle_list[sem=?a]
elaboration: S[mood=?m, +loose, by=other, gi=no, go=no, sem=sub(namely, ?a, ?s)] ->
    S[mood=?m, gi=no, go=no, sem=?s] Leading Any_clause[sem=?a] @0.01
elaboration: S[mood=?m, +loose, by=other, gi=no, go=no, sem=sub(?c, ?a, ?s)] ->
    S[mood=?m, gi=no, go=no, sem=?s] "," Explaining[sem=?c] Lead_in Any_clause[sem=?a] @0.005
Any_clause[sem=?s] -> S[mood=tell, gi=no, go=no, sem=?s] | S[mood=order, gi=no, go=no, sem=?s] @0.3

# A heading that is run in: "Note: ...", "Rapid access: ...".
heading: Root[+reply, sem=titled(?x, ?r)] -> Title[sem=?x] Leading Root[-labelled, sem=?r] @0.05
Title[sem=?x] -> NP[case=acc, sem=?x] | Articleless[sem=?x] | Gerund[sem=?x]

# Commas that writers put in though no rule asks for them.
Remark[num=?n, sort=?t, sem=rel(?s)] -> "that" Subjectless[num=?n, kind=other, sem=?s] @0.005
Remark[sem=?m] -> AP[-simple, gi=no, go=no, sem=?m] @0.01
Remark[sem=rel(clause(gap, fin(present, yes, ?v)))] -> Following[sem=?v] @0.01

# "A (temporary) store".
Attribute[-classifying, sem=remark(?m)] -> "(" Attribute[sem=?m] ")" @0.02
