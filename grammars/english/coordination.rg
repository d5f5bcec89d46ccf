# Lists of any category X: "A and B", "A, B or C", "both A and B", "either A or B".
#
# A user of the macro writes the rule for X_item, and takes X_list. common/lists.rg explains the features.
#
# For the commonest categories the last conjunct is an X_last, made by the same rule. An X_item is then built
# only before a comma or a conjunction, and not wherever an X is.

% include "../common/lists.rg"

# "Both A or B and C" is hard to read, so nothing joined comes straight after "both".
% macro marked(x, marker, word, first=$word)
correlative: ${x}_list[conj=$word, share=?s, last=?l, sem=coord($word, ?a, ?r)] ->
    "$marker" ${x}_item[conj=$first, share=?s, sem=?a] ${x}_rest[conj=$word, share=?s, last=?l, sem=?r] @0.6
% end

% macro list(x, final="${x}_item")
coordination: ${x}_list[conj=?c, share=?s, starts=?b, last=?l, sem=coord(?c, ?a, ?r)] ->
    ${x}_item[conj=?c, share=?s, starts=?b, next=?n, sem=?a]
    ${x}_rest[conj=?c, share=?s, starts=?n, last=?l, sem=?r]
${x}_rest[conj=?c, share=?s, starts=?b, last=?l, +commas, sem=more(?m, ?r)] ->
    "," ${x}_item[conj=?c, share=?s, starts=?b, next=?n, sem=?m]
    ${x}_tail[conj=?c, share=?s, starts=?n, last=?l, sem=?r]
${x}_tail[conj=?c, share=?s, starts=?b, last=?l, sem=?m] ->
    ${x}_end[conj=?c, share=?s, starts=?b, last=?l, sem=?m]
@series $x($final, again=0.04, serial=0.05)
% end

% macro marked_list(x, final="${x}_item")
@list $x($final)
@marked $x(both, and, first=both), $x(either, or)
% end

% macro long_list(x)
@marked_list $x("${x}_last")
% end
