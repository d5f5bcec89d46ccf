# Coordination, the same for each category. A member may itself be coordinated, so "A and B or C" has two
# readings. Commas, "both" and "either" are the ways out.

Connective[op=and, other=or] -> "and"
Connective[op=or, other=and] -> "or"
Connective[op=nor, other=and] -> "nor"
Opener[op=and, other=or] -> "both" @0.4
Opener[op=or, other=and] -> "either"
Opener[op=nor, other=and] -> "neither"

% macro coordination(X, tight="${X}Tight", spaced="${X}Spaced")
tight: $X[agr=?n, op=?c, sem=run(bare, ?c, ?a, ?r)] ->
    $X[agr=?n, op=?o, -comma, sem=?a] $tight[agr=?n, op=?c, other=?o, sem=?r] @0.9
spaced: $X[agr=?n, op=?c, +comma, sem=run(comma, ?c, ?a, ?r)] ->
    $X[agr=?n, op=?o, sem=?a] $spaced[agr=?n, op=?c, other=?o, sem=?r] @0.7
paired: $X[agr=?n, sem=run(paired, ?c, ?a, ?r)] ->
    Opener[op=?c, other=?o] $X[agr=?n, op=?o, -comma, sem=?a] $tight[agr=?n, op=?c, other=?o, sem=?r] @0.8
paired-spaced: $X[agr=?n, +comma, sem=run(paired_comma, ?c, ?a, ?r)] ->
    Opener[op=?c, other=?o] $X[agr=?n, op=?o, sem=?a] $spaced[agr=?n, op=?c, other=?o, sem=?r] @0.6

$tight[agr=?n, op=?c, other=?o, sem=last(?a)] -> Connective[op=?c, other=?o] $X[agr=?n, op=?o, -comma, sem=?a]
$tight[agr=?n, op=?c, other=?o, sem=more(?a, ?r)] ->
    Connective[op=?c, other=?o] $X[agr=?n, op=?o, -comma, sem=?a] $tight[agr=?n, op=?c, sem=?r] @0.6
$spaced[agr=?n, op=?c, other=?o, sem=last(?a)] -> "," Connective[op=?c, other=?o] $X[agr=?n, op=?o, sem=?a]
$spaced[agr=?n, op=?c, other=?o, sem=more(?a, ?r)] ->
    "," $X[agr=?n, op=?o, sem=?a] $spaced[agr=?n, op=?c, other=?o, sem=?r]
no-serial-comma: $spaced[agr=?n, op=?c, other=?o, sem=last_two(?a, ?b)] ->
    "," $X[agr=?n, op=?o, -comma, sem=?a] Connective[op=?c, other=?o] $X[agr=?n, op=?o, -comma, sem=?b] @0.5

exclusive: $X[agr=?n, sem=pair(exclusive, ?a, ?b)] ->
    "either" $X[agr=?n, -comma, sem=?a] "or" $X[agr=?n, -comma, sem=?b] NotBoth
exclusive-spaced: $X[agr=?n, +comma, sem=pair(exclusive_comma, ?a, ?b)] ->
    "either" $X[agr=?n, sem=?a] ", or" $X[agr=?n, sem=?b] ", but not both" @0.6
both-or-neither: $X[agr=?n, sem=pair(alike, ?a, ?b)] ->
    "either both" $X[agr=?n, -comma, sem=?a] "and" $X[agr=?n, -comma, sem=?b] "or neither" @0.8
% end

NotBoth -> "but not both" | ", but not both" @0.5

@coordination Clause, Verbal, Complement, Object, Relative
