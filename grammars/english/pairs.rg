# Coordinations of just two: "neither ... nor", "not only ... but also", "but not", "as well as".

% macro pair(first, second, meaning, weight=1)
Fin[num=?n, subj=?k=ref(?j, ?w), -order, -helped, fits=none, gi=no, go=no,
    sem=coord($meaning, ?a, ?b)] ->
    "$first" Fin[num=?n, subj=?k, -order, fits=$meaning, gi=no, go=no, sem=?a]
    "$second" Fin[num=?n, subj=?k, -order, fits=$meaning, gi=no, go=no, sem=?b] @$weight
% end

@pair neither(nor, nor), "not only"("but also", and, 0.01)

% macro verb_pair(form, first, second, meaning, weight=1)
VP[form=$form, subj=?k, -aux, +list, fits=none, takes=none, gi=?g, go=?g, sem=coord($meaning, ?a, ?b)] ->
    "$first" VP[form=$form, subj=?k, fits=$meaning, gi=no, go=no, sem=?a]
    "$second" VP[form=$form, subj=?k, fits=$meaning, gi=no, go=no, sem=?b] @$weight
% end

% macro verb_pairs(form)
@verb_pair $form(neither, nor, nor), $form("not only", "but also", and, 0.01)
% end

@verb_pairs base, participle, ing, passive

State[-closed, fits=none, gi=?g, go=?g, sem=coord(nor, ?a, ?b)] ->
    "neither" State[fits=nor, gi=no, go=no, sem=?a] "nor" State[fits=nor, gi=no, go=no, sem=?b]
State[-closed, fits=none, gi=?g, go=?g, sem=coord(and, ?a, ?b)] ->
    "not only" State[fits=and, gi=no, go=no, sem=?a] "but also" State[fits=and, gi=no, go=no, sem=?b] @0.01

NP_list[conj=and, share=?s, last=?l, sem=coord(and, ?x, ?y)] ->
    "not only" NP_item[conj=both, share=?s, sem=?x] "but also"
    NP_item[conj=both, share=?s, last=?l, sem=?y] @0.01
    | NP_item[conj=both, share=?s, sem=?x] "as well as" NP_item[conj=both, share=?s, last=?l, sem=?y] @0.01

NP[num=?n, case=?c, sort=?t, start=?s, def=?d, -every, -adverbial, -pronoun, -closed, -plain, fits=none,
    sem=but_not(?x, ?y)] ->
    NP[num=?n, case=?c, sort=?t, start=?s, def=?d, fits=but, sem=?x] "but not" NP[case=?c, fits=but, sem=?y]

# A phrase after "both the files and the folders" can still belong to both.
@marked Unmodified(both, and), Unmodified(either, or)

# "Male and female users" can be two sets.
apart: Nom[num=pl, agr=pl, sort=?t, pre=other, post=none, start=plain, -placed, -front,
    sem=apart(?a, ?b, ?x)] ->
    Attribute[+classifying, sem=?a] "and" Attribute[+classifying, sem=?b]
    Nom[num=pl, sort=?t, pre=none, post=none, +open, sem=?x] @0.01

# A condition can have a comma in it if "then" ends it, or if its first word is said again.
% macro long_condition(word)
if-then: S[mood=?m, lead=fronted, loose=?l, by=?b, fits=none, gi=no, go=no, sem=sub(if, ?a, ?s)] ->
    "if" S[mood=tell, +loose, by=$word, gi=no, go=no, sem=?a] "," "then"
    S[mood=?m, loose=?l, by=?b, gi=no, go=no, sem=?s] @0.2
Conditions[by=?c, sem=coord($word, ?a, ?b)] ->
    Repeated[word=?c] Embedded[gi=no, go=no, sem=?a] Pause "$word" Repeated[word=?c]
    Embedded[gi=no, go=no, sem=?b]
% end

@long_condition and, or
Pause -> "," | @0.5
subordinate-last: S[mood=?m, lead=?l, -loose, gi=no, go=no, sem=sub(?c, ?a, ?s)] ->
    S[mood=?m, lead=?l, -loose, gi=no, go=no, sem=?s] Conditions[by=?c, sem=?a] @0.2
subordinate-first: S[mood=?m, lead=fronted, loose=?l, by=?b, fits=none, gi=no, go=no, sem=sub(?c, ?a, ?s)] ->
    Conditions[by=?c, sem=?a] "," S[mood=?m, loose=?l, by=?b, gi=no, go=no, sem=?s] @0.25

# "Not only to users but also to groups", "not to stop it but to slow it", "neither by hand nor by script".
% macro opposed(x)
${x}_list[conj=and, share=?s, last=?l, sem=coord(and, ?a, ?b)] ->
    "not only" ${x}_item[share=?s, sem=?a] Pause But_also ${x}_item[share=?s, last=?l, sem=?b] @0.005
${x}_list[conj=nor, share=?s, last=?l, sem=coord(nor, ?a, ?b)] ->
    "neither" ${x}_item[share=?s, sem=?a] Pause "nor" ${x}_item[share=?s, last=?l, sem=?b] @0.5
% end

@opposed Adjunct, Infinitive, Verb, Attribute
But_also -> "but also" | "but" @0.3
