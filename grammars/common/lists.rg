# What follows the first item in a list of any category X.
#
#   X_end   the conjunction and the last item: "and C"
#   X_rest  items with no commas between them: "and B and C"
#   X_tail  items after commas: ", B, and C"
#
# A grammar writes the rules for X_item and for the `final` item, and joins a first item to one of these. The
# items agree in `share`, and the list hands up the `last` of its last item. What an item says of the `next`
# must fit how that one `starts`. `again` weighs a repeated conjunction, and `serial` a comma before one.

% macro joined(x, word, final, again)
${x}_end[conj=$word, share=?s, starts=?b, last=?l, sem=?m] ->
    "$word" $final[conj=$word, share=?s, starts=?b, last=?l, sem=?m]
${x}_rest[conj=$word, share=?s, starts=?b, last=?l, sem=more(?m, ?r)] ->
    "$word" ${x}_item[conj=$word, share=?s, starts=?b, next=?n, sem=?m]
    ${x}_rest[conj=$word, share=?s, starts=?n, last=?l, -commas, sem=?r] @$again
% end

% macro series(x, final, again, serial)
${x}_rest[conj=?c, share=?s, starts=?b, last=?l, sem=?m] ->
    ${x}_end[conj=?c, share=?s, starts=?b, last=?l, sem=?m]
${x}_tail[conj=?c, share=?s, starts=?b, last=?l, sem=?m] ->
    "," ${x}_end[conj=?c, share=?s, starts=?b, last=?l, sem=?m] @$serial
${x}_tail[conj=?c, share=?s, starts=?b, last=?l, sem=more(?m, ?r)] ->
    "," ${x}_item[conj=?c, share=?s, starts=?b, next=?n, sem=?m]
    ${x}_tail[conj=?c, share=?s, starts=?n, last=?l, sem=?r]
@joined $x(and, $final, $again), $x(or, $final, $again)
% end
