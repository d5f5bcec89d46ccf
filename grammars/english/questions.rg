# Questions with no noun, with "how" and an adverb, or about what follows "be".

# After a preposition, a `lone` "which" begins a relative clause instead.
% macro nounless(word, det, noun, number, lone="-", weight=1)
WhNP[num=$number, kind=other, lone=$lone, sem=np(det($det, none), noun($noun, $number))] -> "$word" @$weight
% end

@nounless which(which, one, sg, "+", 0.2), which(which, one, pl, "+", 0.2),
    "how many"(how_many, one, pl), "how much"(which, amount, sg)

% macro how(word, preposition, noun)
WhPhrase[gap=adjunct($preposition), sem=np(det(which, none), noun($noun, sg))] -> "how $word"
% end

@how long(during, duration), often(at, frequency), far(over, distance), soon(within, period)
WhPhrase[gap=adjunct(in), sem=np(det(how, none), noun(?a, sg))] ->
    "how" adverb[form=base, sem=?a] | "how" flat_adverb[form=base, sem=?a]
Attached[takes=t(?c, "+", ?n), then=none, gi=adjunct(?p), go=no, sem=pp(?p, gap)] ->
Required[need=manner, gi=adjunct(?p), go=no, sem=pp(?p, gap)] ->

Wh[mood=?m, sem=wh(np(det(which, none), noun(place, sg)), ?s)] ->
    "where" S[mood=?m, -loose, gi=pp(from, place), go=no, sem=?s] "from"

# In "what is the answer", "what" can be taken as the subject. In these it cannot.
VP[form=state, subj=ref(?j, ?w), takes=none, gi=identity, go=no, sem=v(be, gap, none, none)] ->
Wh[mood=tell, lone=?l, sem=wh(?w, ?s)] -> WhNP[lone=?l, sem=?w] Embedded[gi=identity, go=no, sem=?s]
Wh[mood=ask, sem=wh(?w, ?s)] -> WhNP[sem=?w] Identity[sem=?s]
Identity[sem=clause(?s, fin(?t, yes, ?v))] ->
    Aux[num=?n, takes=be, sem=?t] Nominative[num=?n, sem=?s] Rest[takes=be, gi=identity, go=no, sem=?v]
    | Aux[num=?n, takes=modal, +whole, sem=?t] Subject[num=?n, subj=?k, sem=?s]
        Rest[takes=modal, subj=?k, gi=identity, go=no, sem=?v]

% macro nominative(word, num)
Nominative[num=$num, sem=name($word)] -> "$word"
% end

@nominative I(first), he(sg), she(sg), we(pl), they(pl)
