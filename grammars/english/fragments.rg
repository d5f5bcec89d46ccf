# Texts that are less than one full sentence, or more than one.

# A description leaves its subject out: "Returns the span.", "Must be unique.", "Called when it closes."
subjectless: Root[-reply, sem=statement(?s)] -> S[mood=gloss, gi=no, go=no, sem=?s] "." @0.001
S[mood=gloss, lead=unsaid, -loose, gi=no, go=no, sem=clause(name(unsaid), ?f)] ->
    Fin[num=sg, subj=ref(other, "-"), -order, -helped, starts=[-past], gi=no, go=no, sem=?f]
    | Fin[num=sg, subj=ref(other, "-"), -order, +helped, takes=modal, gi=no, go=no, sem=?f]

# A term and what it is: "`id`: the name of the event."
definition: Root[+reply, sem=titled(?x, fragment(?y))] -> Title[sem=?x] Leading Examples[sem=?y] "." @0.001

sequence: Root[+reply, +several, sem=sequence(?a, ?b)] -> Root[-several, sem=?a] Root[sem=?b] @0.001

# A sentence that leads to a list can end in the word that introduces it.
Loose[sem=pp(?p, name(what_follows))] -> Introducing[sem=?p] @0.001
Introducing[sem=including] -> "including" | "including but not limited to" @0.1
    | "including , but not limited to" @0.1
Introducing[sem=such_as] -> "such as" | "e.g." @0.5
Introducing[sem=namely] -> "namely" | "i.e." @0.5
