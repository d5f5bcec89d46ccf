# Tense, modals, aspect, the passive and negation.
#
# A Fin is a verb phrase with its tense. An Aux takes a Rest of its own sort: do, modal, have or be.
# One that is not `whole` cannot come before the subject. A Fin that is `helped` begins with an Aux.
# In "must stop and wait" or "has stopped and waited", the second verb shares the auxiliary. So a Fin says
# which form the `next` conjunct must not be mistaken for.

% macro simple(tense, form, num, base="-", past="-", order="-")
finite: Fin[num=$num, subj=?k, order=$order, -helped, polarity=yes, fits=?c, starts=[base=$base, past=$past],
    gi=?i, go=?o, sem=fin($tense, yes, ?v)] ->
    VP[form=$form, subj=?k, -aux, -list, fits=?c, gi=?i, go=?o, sem=?v]
% end

@simple present(present, sg), present(base, pl, base="+"), present(base, first, base="+"),
    past(past, ?n, past="+")

Fin[+order, starts=[+base], gi=no, go=no, sem=fin(imperative, yes, ?v)] ->
    VP[form=base, subj=ref(other, ?w), -list, -pause, gi=no, go=no, sem=?v]
Fin[+order, starts=[-base], next=[-base], gi=no, go=no, sem=fin(imperative, no, ?v)] ->
    "do" "not" VP[form=base, subj=ref(other, ?w), gi=no, go=no, sem=?v]
    | "do" "n't" VP[form=base, subj=ref(other, ?w), gi=no, go=no, sem=?v] @0.05

auxiliary: Fin[num=?n, subj=?k, -order, +helped, polarity=yes, takes=?a, starts=[-base, -past], next=?x,
    gi=?i, go=?o, sem=fin(?t, yes, ?v)] ->
    Aux[num=?n, takes=?a, -emphatic, next=?x, sem=?t] Rest[takes=?a, subj=?k, gi=?i, go=?o, sem=?v]
    | Aux[num=?n, takes=?a=do, next=?x, sem=?t] Rest[takes=do, subj=?k, gi=?i, go=?o, sem=?v] @0.002
negation: Fin[num=?n, subj=?k, -order, +helped, polarity=no, takes=?a, starts=[-base, -past], next=?x, gi=?i,
    go=?o, sem=fin(?t, no, ?v)] ->
    Aux[num=?n, takes=?a, next=?x, sem=?t] "not" Rest[takes=?a, subj=?k, gi=?i, go=?o, sem=?v] @0.9
    | Aux[num=?n, takes=?a, +contracts, next=?x, sem=?t] "n't"
        Rest[takes=?a, subj=?k, gi=?i, go=?o, sem=?v] @0.05

% include "../common/auxiliaries.rg"

% macro clitic(word, num, tense)
Aux[num=$num, takes=have, -emphatic, -contracts, -whole, next=[-past], sem=$tense] -> "$word" @0.002
% end

@clitic "'s"(sg, present), "'ve"(pl, present), "'ve"(first, present), "'d"(?n, past)
@have had(?n, past)
@be am(first, present, "-"), was(sg, past), was(first, past), were(pl, past)
@modal could, may("-"), might("-"), must, shall, should, will, would,
    "ought to"("-", "-", ought), "used to"("-", "-", used_to), "had better"("-", "-", had_better),
    "would rather"("-", "-", would_rather)
Fin[-order, -helped, subj=?k, starts=[-base, -past], next=[-base], gi=?i, go=?o, sem=fin(need, no, ?v)] ->
    "need" Not Rest[takes=modal, subj=?k, gi=?i, go=?o, sem=?v]
Fin[-order, -helped, subj=?k, starts=[-base, -past], next=[-base], gi=?i, go=?o, sem=fin(ought, no, ?v)] ->
    "ought" Not "to" Rest[takes=modal, subj=?k, gi=?i, go=?o, sem=?v]

Rest[takes=do, subj=?k, gi=?i, go=?o, sem=?v] -> VP[form=base, subj=?k, -aux, gi=?i, go=?o, sem=?v]
Rest[takes=modal, subj=?k, gi=?i, go=?o, sem=?v] -> VP[form=base, subj=?k, gi=?i, go=?o, sem=?v]
    | "please" VP[form=base, subj=?k, gi=?i, go=?o, sem=?v] @0.0001
perfect: Rest[takes=have, subj=?k, gi=?i, go=?o, sem=perfect(?v)] ->
    VP[form=participle, subj=?k, gi=?i, go=?o, sem=?v]
progressive: Rest[takes=be, +progressive, subj=?k, gi=?i, go=?o, sem=progressive(?v)] ->
    VP[form=ing, subj=?k, gi=?i, go=?o, sem=?v]
passive: Rest[takes=be, -progressive, subj=?k, gi=?i, go=?o, sem=passive(?v)] ->
    VP[form=passive, subj=?k, gi=?i, go=?o, sem=?v] @0.25
copula: Rest[takes=be, -progressive, subj=?k, gi=?i, go=?o, sem=?v] ->
    VP[form=state, subj=?k, gi=?i, go=?o, sem=?v]

% macro nonfinite(word, form, takes, progressive=?p)
VP[form=$form, subj=?k, +aux, takes=none, gi=?i, go=?o, sem=?v] ->
    "$word" Rest[takes=$takes, progressive=$progressive, subj=?k, gi=?i, go=?o, sem=?v]
% end

@nonfinite be(base, be), been(participle, be), being(ing, be, "-"), have(base, have)
VP[form=base, subj=?k, +aux, takes=none, gi=?i, go=?o, sem=?v] ->
    "'ve" Rest[takes=have, subj=?k, gi=?i, go=?o, sem=?v] @0.002

% macro get(word, form)
VP[form=$form, subj=?k, takes=none, gi=?i, go=?o, sem=passive(?v)] ->
    "$word" VP[form=passive, subj=?k, gi=?i, go=?o, sem=?v] @0.001
% end

@get get(base), gets(present), got(past), getting(ing)

@long_list Fin
% macro fin_item(item)
$item[conj=?c, share=[num=?n, subj=ref(?k, ?w), order=?r, gi=?i, go=?o], starts=?b, next=?x, sem=?f] ->
    Fin[num=?n, subj=ref(?k, ?w), order=?r, fits=?c, starts=?b, next=?x, gi=?i, go=?o, sem=?f]
% end

@fin_item Fin_item, Fin_last

% macro fin_conjunction(word, other)
Fin[num=?n, subj=?k, order=?r, -helped, fits=$other, starts=?b, gi=?i, go=?o, sem=?f] ->
    Fin_list[conj=$word, share=[num=?n, subj=?k, order=?r, gi=?i, go=?o], starts=?b, sem=?f]
% end

@fin_conjunction and(or), or(and)

% macro fin_pair(word, meaning=$word)
Fin[num=?n, subj=?k=ref(?j, ?w), order=?r, -helped, fits=none, gi=no, go=no, sem=coord($meaning, ?a, ?b)] ->
    Fin[num=?n, subj=?k, order=?r, fits=$meaning, next=?x, gi=no, go=no, sem=?a] "$word"
    Fin[num=?n, subj=?k, order=?r, fits=$meaning, starts=?x, gi=no, go=no, sem=?b]
VP[form=base, subj=?k, aux=?x, +list, fits=none, takes=none, gi=?g, go=?g, sem=coord($meaning, ?a, ?b)] ->
    VP[form=base, subj=?k, aux=?x, fits=$meaning, gi=no, go=no, sem=?a] "$word"
    VP[form=base, subj=?k, aux=?x, fits=$meaning, gi=no, go=no, sem=?b]
% end

@fin_pair but, "and then"(then)

% macro fin_after_comma(word)
S[mood=tell, +loose, by=$word, gi=no, go=no, sem=clause(?s, coord($word, ?a, ?b))] ->
    Subject[num=?n, subj=ref(?k, ?w), sem=?s] Fin[num=?n, subj=ref(?k, ?w), -order, gi=no, go=no, sem=?a] ","
    "$word"
    Fin[num=?n, subj=ref(?k, ?w), -order, gi=no, go=no, sem=?b] @0.3
% end

@fin_after_comma and, or, but
