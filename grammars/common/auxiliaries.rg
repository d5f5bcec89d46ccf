# Auxiliaries: "do", "can", the present of "have" and "be", and the word that negates them.
#
#   num        sg, pl, or first for "I"
#   takes      what follows it: do, have, be or modal
#   emphatic   it is only needed for a negation or a question
#   contracts  "n't" can follow it
#   whole      it can come before the subject
#   next       the form that a conjunct after its verb must not be mistaken for

% macro do(word, num, tense)
Aux[num=$num, takes=do, +emphatic, +contracts, next=[-base], sem=$tense] -> "$word"
% end

% macro have(word, num, tense)
Aux[num=$num, takes=have, -emphatic, +contracts, next=[-past], sem=$tense] -> "$word"
% end

% macro be(word, num, tense, contracts="+")
Aux[num=$num, takes=be, -emphatic, -participle, contracts=$contracts, sem=$tense] -> "$word"
% end

% macro modal(word, contracts="+", whole="+", meaning=$word)
Aux[takes=modal, -emphatic, contracts=$contracts, whole=$whole, next=[-base], sem=$meaning] -> "$word"
% end

@do does(sg, present), do(pl, present), do(first, present), did(?n, past)
@have has(sg, present), have(pl, present), have(first, present)
@be is(sg, present), are(pl, present)
@modal can

Not -> "not" | "n't" @0.05
