# A controlled language in which a phrase of place can go with the verb or with the noun.
S[sem=see(?a, ?b)] -> NP[sem=?a] "see" NP[sem=?b]
S[sem=in(see(?a, ?b), ?c)] -> NP[sem=?a] "see" NP[sem=?b] "in" N[sem=?c] @0.5
    | "in" N[sem=?c] NP[sem=?a] "see" N[sem=?b] @0.4
NP[sem=?a] -> N[sem=?a]
NP[sem=in(?a, ?b)] -> N[sem=?a] "in" N[sem=?b] | N[sem=?a] "that" "are" "in" N[sem=?b] @0.5
N[sem=owls] -> "owls"
N[sem=mice] -> "mice"
N[sem=barns] -> "barns"
N[sem=?n] -> noun[form=plural, sem=?n]
