# Coordination, the same for each category. A member may itself be coordinated, so "A and B or C" has two
# readings. Commas, "both" and "either" are the ways out, so a form records which of them it has.

% include "../common/lists.rg"

% macro connective(X, word, other, item, rest, tail)
tight: $X[agr=?n, op=$word, sem=run(bare, $word, ?a, ?r)] ->
    $item[share=?s=[agr=?n, op=$other, -comma], sem=?a] $rest[conj=$word, share=?s, sem=?r] @0.9
spaced: $X[agr=?n, op=$word, +comma, sem=run(comma, $word, ?a, ?r)] ->
    $item[share=?s=[agr=?n, op=$other, +comma], sem=?a] $tail[conj=$word, share=?s, sem=?r] @0.7
% end

Opener[op=and, other=or] -> "both" @0.4
Opener[op=or, other=and] -> "either"
Opener[op=nor, other=and] -> "neither"
NotBoth -> "but not both" | ", but not both" @0.5

% macro coordination(X, item="${X}_item", last="${X}_last", end="${X}_end", rest="${X}_rest",
    tail="${X}_tail")
$item[share=[agr=?n, op=?o, comma=?k], sem=?a] -> $X[agr=?n, op=?o, comma=?k, sem=?a]
$last[share=[agr=?n, op=?o, comma=?k], sem=last(?a)] -> $X[agr=?n, op=?o, comma=?k, sem=?a]
@series $X($last, again=0.6, serial=1)
@joined $X(nor, $last, again=0.6)
@connective $X(and, or, $item, $rest, $tail), $X(or, and, $item, $rest, $tail)

no-serial-comma: $tail[conj=?c, share=[agr=?n, op=?o, +comma], sem=last_two(?a, ?b)] ->
    "," $item[share=?s=[agr=?n, op=?o, -comma], sem=?a] $end[conj=?c, share=?s, sem=?b] @0.5
paired: $X[agr=?n, sem=run(paired, ?c, ?a, ?r)] ->
    Opener[op=?c, other=?o] $item[share=?s=[agr=?n, op=?o, -comma], sem=?a]
    $rest[conj=?c, share=?s, sem=?r] @0.8
paired-spaced: $X[agr=?n, +comma, sem=run(paired_comma, ?c, ?a, ?r)] ->
    Opener[op=?c, other=?o] $item[share=?s=[agr=?n, op=?o, +comma], sem=?a]
    $tail[conj=?c, share=?s, sem=?r] @0.6

exclusive: $X[agr=?n, sem=pair(exclusive, ?a, ?b)] ->
    "either" $X[agr=?n, -comma, sem=?a] "or" $X[agr=?n, -comma, sem=?b] NotBoth
exclusive-spaced: $X[agr=?n, +comma, sem=pair(exclusive_comma, ?a, ?b)] ->
    "either" $X[agr=?n, sem=?a] ", or" $X[agr=?n, sem=?b] ", but not both" @0.6
both-or-neither: $X[agr=?n, sem=pair(alike, ?a, ?b)] ->
    "either both" $X[agr=?n, -comma, sem=?a] "and" $X[agr=?n, -comma, sem=?b] "or neither" @0.8
% end

@coordination Clause, Verbal, Complement, Object, Relative
