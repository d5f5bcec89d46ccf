# Lists that were set out on lines of their own, and have been run into their sentence.
% lenient

# An entry's number or letter is part of its meaning, and its bullet is not.
Enumerator[sem=pp(numbered, name(?c))] -> "(" Counter[sem=?c] ")" | Counter[sem=?c] ")" @0.3
Numbering[sem=?n] -> Enumerator[sem=?n] @0.3
Numbering[sem=pp(numbered, name(?c))] -> Counter[sem=?c] "." @0.3
Counter[sem=?c] -> Number[+digits, sem=?c] | Quoted[sem=?c] @0.5
Counter[sem=text(a)] -> "a" @0.5
Counter[sem=text(I)] -> "I" @0.1
Bullet -> "•" | "–" @0.5

# What comes between two entries, and what tells the conjunction before the last.
Between -> | ";" @0.5 | "." @0.3 | "," @0.3
Lastly[conj=and] -> Between
Lastly[conj=?c] -> Between Marked[word=?c] Pause @0.3

# X_entries is a list of entries of category X. `remarked` is the form of an entry ?a with a remark ?n, such
# as its number, or a reference after its stop.
% macro entries(x, remarked)
${x}_entries[sem=coord(?c, ?a, ?r)] -> ${x}_marked[sem=?a] ${x}_later[conj=?c, sem=?r]
${x}_later[conj=?c, sem=?a] -> Lastly[conj=?c] ${x}_marked[sem=?a]
${x}_later[conj=?c, sem=more(?a, ?r)] -> Between ${x}_marked[sem=?a] ${x}_later[conj=?c, sem=?r]
${x}_marked[sem=?a] -> Bullet ${x}_closed[sem=?a]
${x}_marked[sem=$remarked] -> Numbering[sem=?n] ${x}_closed[sem=?a]
${x}_closed[sem=?a] -> ${x}_entry[sem=?a]
${x}_closed[sem=$remarked] -> ${x}_entry[sem=?a] Cited[sem=?n] @0.1
% end

Cited[sem=pp(namely, ?x)] -> Closing "(" Reference[sem=?x] ")"
Closing -> "." | ";"

# "The following: • a name • a date", "...: 1. Stop it. [R1] 2. Start it."
@entries NP(aside(?a, ?n))
NP_entry[sem=?x] -> Example[sem=?x]
NP_entry[sem=fact(?s)] -> Any_clause[sem=?s] @0.1
NP_entry[sem=aside(?x, pp(namely, ?y))] -> Example[sem=?x] Leading Example[sem=?y] @0.01
Examples[sem=?x] -> NP_entries[sem=?x] @0.01 | NP_marked[sem=?x] @0.0002
Examples[sem=aside(?x, pp(namely, ?y))] -> "(" Reference[sem=?y] ")" NP_entries[sem=?x] @0.001
Object[-pronoun, -closed, -done, sort=[-time], gi=?g, go=?g, sem=?x] -> NP_entries[sem=?x] @0.001
NP_item[conj=?c, share=[case=?k], last=[num=?n, sort=?t], sem=aside(?x, ?m)] ->
    Enumerator[sem=?m] NP[num=?n, case=?k, sort=?t, sem=?x] @0.001

# "Shall: a) stop; b) wait", "is able to (i) stop or (ii) wait", "shall, at least: stop and wait".
@entries VP(mod(?a, ?n))
VP_entry[sem=?v] -> VP[form=base, subj=ref(other, ?w), gi=no, go=no, sem=?v]
Deeds[sem=?v] -> VP_entries[sem=?v] @0.01 | ":" VP_entries[sem=?v] @0.1 | ":" VP_entry[sem=?v] @0.0005
Infinitive[form=?t, gi=?g, go=?g, sem=clause(name(pro), fin(?t, yes, ?v))] -> "to" Deeds[sem=?v]
Rest[takes=modal, subj=ref(?j, ?w), gi=?g, go=?g, sem=?v] -> Deeds[sem=?v]
Rest[takes=modal, subj=ref(?j, ?w), gi=?g, go=?g, sem=mod(?v, ?a)] ->
    "," Fronted[sem=?a] Pause Deeds[sem=?v] @0.1

# "Stops when: • the link fails; • the user leaves".
@entries S(front(?n, ?a))
S_entry[sem=?s] -> S[mood=tell, gi=no, go=no, sem=?s]
Embedded[gi=?g, go=?g, sem=?s] -> S_entries[sem=?s] @0.002 | ":" S_entries[sem=?s] @0.02
    | ":" S[mood=tell, -loose, gi=no, go=no, sem=?s] @0.0005
