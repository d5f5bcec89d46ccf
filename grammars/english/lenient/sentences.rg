# Sentences as they are written in haste, and what stands for one in a list.
% lenient

# "Emitted when it closes.", "Only meaningful for builds.", "Is `true` once it has closed."
S[mood=gloss, lead=unsaid, -loose, gi=no, go=no, sem=clause(name(unsaid), ?f)] ->
    Fin[num=sg, subj=ref(other, "-"), -order, +helped, gi=no, go=no, sem=?f] @0.1
S[mood=gloss, lead=unsaid, -loose, gi=no, go=no, sem=clause(name(unsaid), fin(present, ?p, ?v))] ->
    Polarity[sem=?p] Glossed[sem=?v] @0.1
Glossed[sem=passive(?v)] -> VP[form=passive, subj=ref(other, "-"), gi=no, go=no, sem=?v]
Glossed[sem=?v] -> Following[sem=?v] @0.3
Glossed[sem=v(be, none, none, state(?p))] -> AP[-simple, gi=no, go=no, sem=?p] @0.3

# "The version number of a package." The level keeps out those that could be sentences.
fragment: Root[-reply, sem=fragment(?x)] -> Heading[sem=?x] "." @0.00001
Heading[sem=?x] -> Clausal[sem=?x]
Heading[sem=doing(?s)] -> Infinitive[form=gerund, gi=no, go=no, sem=?s]
Heading[sem=asked(state(?p))] -> Inserted_clause[sem=?p] @0.1

% macro heading(post)
Heading[sem=?x] -> DP[case=acc, post=$post, sem=?x] | Dropped[post=$post, sem=?x] @0.1
% end

@heading phrase, relative, end

# "Deprecated: use the script."
Title[sem=asked(state(?p))] -> AP[+simple, gi=no, go=no, sem=?p] @0.1
Title[sem=doing(?s)] -> Undergoing[sem=?s] @0.1

# A remark after the stop: "It shall stop. (e.g., at night)".
Reference[sem=asked(state(?a))] -> Instances[sem=?a] @0.1

# A comma for a full stop.
splice: Root[+reply, +several, sem=sequence(statement(?a), statement(?b))] ->
    S[mood=tell, gi=no, go=no, sem=?a] "," Run_on[sem=?b] "." @0.00005
splice: Root[+reply, +several, sem=sequence(statement(?a), command(?b))] ->
    S[mood=tell, gi=no, go=no, sem=?a] "," Polite S[mood=order, -loose, gi=no, go=no, sem=?b] "." @0.00001
Run_on[sem=?s] -> S[mood=tell, lead=plain, -loose, gi=no, go=no, sem=?s]
    | S[mood=tell, lead=there, -loose, gi=no, go=no, sem=?s]
    | S[mood=tell, lead=fronted, -loose, gi=no, go=no, sem=?s] @0.3
    | S[mood=tell, lead=bare, -loose, gi=no, go=no, sem=?s] @0.1
Run_on[sem=front(?a, ?s)] -> Linker[sem=?a] Pause S[mood=tell, gi=no, go=no, sem=?s]
Polite -> | "please"

# Clauses of different moods are joined, or a comma between them is missing.
S[mood=?m, +loose, by=other, gi=no, go=no, sem=coord(?c, ?a, ?b)] ->
    S[mood=?m=gloss, gi=no, go=no, sem=?a] Pause Linking[sem=?c] Embedded[gi=no, go=no, sem=?b] @0.001
    | S[mood=?m=order, gi=no, go=no, sem=?a] Linking[sem=?c] Embedded[gi=no, go=no, sem=?b] @0.0001
    | S[mood=?m, gi=no, go=no, sem=?a] "–" Linking[sem=?c] S[mood=?m, gi=no, go=no, sem=?b] @0.001
S[mood=?m, +loose, by=other, gi=no, go=no, sem=coord(and, ?a, ?b)] ->
    S[mood=?m=gloss, gi=no, go=no, sem=?a] ";" Any_clause[sem=?b] @0.001
    | S[mood=?m=tell, gi=no, go=no, sem=?a] ";" S[mood=tell, +loose, by=?by, gi=no, go=no, sem=?b] @0.0001
S[mood=?m, +loose, by=other, gi=no, go=no, sem=coord(so, ?a, ?b)] ->
    S[mood=?m, -loose, gi=no, go=no, sem=?a] Pause "and so" S[mood=?m, -loose, gi=no, go=no, sem=?b] @0.001
S[mood=?m, +loose, by=other, gi=no, go=no, sem=coord(?c, ?a, ?b)] ->
    S[mood=?m, -loose, gi=no, go=no, sem=?a] Linking[sem=?c] S[mood=?m, lead=fronted, gi=no, go=no, sem=?b]
    @0.0005
    | S[mood=?m=tell, -loose, gi=no, go=no, sem=?a] "," Contrast[sem=?c]
        Embedded[gi=no, go=no, sem=?b] @0.0005
@opener yet, then, also, plus, because

# A comma is missing after what begins the sentence, or one too many stands there.
fronting: S[mood=?m, lead=fronted, loose=?l, by=?b, fits=none, gi=no, go=no, sem=front(?a, ?s)] ->
    Purpose[sem=?a] S[mood=?m=order, lead=plain, loose=?l, by=?b, gi=no, go=no, sem=?s] @0.0001
    | Fronted[+short, sem=?a] S[mood=?m, lead=fronted, loose=?l, by=?b, gi=no, go=no, sem=?s] @0.001
Supposition[sem=?a] -> PP[+verb, gi=no, go=no, sem=?a] @0.1
subordinate-first: S[mood=?m, lead=fronted, -loose, fits=none, gi=no, go=no, sem=sub(?c, ?a, ?s)] ->
    Subordinator[sem=?c] Embedded[gi=no, go=no, sem=?a] S[mood=?m, lead=fronted, -loose, gi=no, go=no,
    sem=?s] @0.0002
    | Subordinator[sem=?c] "," S[mood=tell, lead=fronted, gi=no, go=no, sem=?a] ","
        S[mood=?m, -loose, gi=no, go=no, sem=?s] @0.01
stray-comma: S[mood=tell, lead=?l, -loose, gi=no, go=no, sem=clause(?s, ?f)] ->
    Subject[num=?n, subj=?k=ref(other, ?w), lead=?l, sem=?s] ","
    Fin[num=?n, subj=?k, -order, +helped, gi=no, go=no, sem=?f] @0.0005
    | Subject[num=?n, subj=?k=ref(other, ?w), lead=?l=plain, sem=?s] ","
        Fin[num=?n, subj=?k, -order, -helped, gi=no, go=no, sem=?f] @0.00005
S[mood=order, lead=plain, -loose, fits=none, gi=no, go=no, sem=front(graded(please, none, none), ?s)] ->
    "please" S[mood=order, lead=plain, -loose, gi=no, go=no, sem=?s] @0.0001

# "It stops should the link fail", "here is how to do it".
inverted-condition: S[mood=?m=tell, lead=?l, -loose, gi=no, go=no, sem=sub(if, ?a, ?s)] ->
    S[mood=?m, lead=?l, -loose, gi=no, go=no, sem=?s] Supposed[sem=?a] @0.0002
locative-inversion: S[mood=tell, lead=fronted, -loose, gi=no, go=no,
    sem=clause(asked(?q), fin(present, yes, v(be, none, none, state(graded(?a, none, none)))))] ->
    Presenting[sem=?a] "is" Issue[sem=?q] @0.001

# "Of whom does it approve?", "over which link is it sent?"
Piped[prep=?p, need=place] -> Selectable[prep=?p] @0.01
