# The looser English of manuals and guides.

# "Remember, ...", "No, but ...", "Either way, ...".
@connective remember, note, well
Opener[sem=note] -> "please note" @0.5
reply: Root[+reply, sem=reply(?i, reply(but, ?r))] ->
    Interjection[sem=?i] "," "but" Root[-reply, sem=?r] @0.01
@set_phrase "either way"(either_way), "this way"(this_way, 0.1), "that way"(that_way, 0.1),
    "this time"(this_time, 0.01), "by now"(by_now), "for now"(for_now), "from now on"(from_now_on),
    "after all"(after_all), "later on"(later_on), "a lot"(a_lot, 0.3), "a bit"(a_bit, 0.3),
    "at all times"(at_all_times, 0.01), "and so on"(and_so_on, 0.01)
@medial_connective instead, rather
@qualified "based only on"(based_only_on), "all about"(all_about, 0.01)
Stating[sem=all_about] -> "all about"
Exceeding[sem=at_least] -> "greater than or equal to" | "equal to or greater than" @0.5
Exceeding[sem=at_most] -> "less than or equal to" | "equal to or less than" @0.5

# A whole sentence in brackets.
Root[+reply, sem=reply(aside, ?r)] -> "(" Root[sem=?r] ")" Stop @0.1

# A requirement's label after its stop: "... shall stop. [SSS075]".
label: Root[+reply, +labelled, sem=titled(?x, ?r)] ->
    Root[-labelled, -several, sem=?r] "(" Reference[sem=?x] ")" Stop @0.01
Reference[sem=?x] -> Example[sem=?x] | Roman[sem=?x]
Roman[sem=name(text(I))] -> "I"

# "Is part of it", "a lower precedence", "more of them", "the thing to do".
identity: VP[form=state, subj=ref(?j, ?w), takes=t("-", "-", "-"), gi=?g, go=?g,
    sem=v(be, np(det(bare, none), mod(?x, pp(of, ?y))), none, none)] ->
    Head[num=sg, sort=[-functional, -adjectival], sem=?x] "of" Governed[sem=?y] @0.05

% macro counted_mass(pre, post)
DP[num=sg, sort=?t, start=det, -def, -every, -adverbial, post=?p=$post, edge=?r, sem=np(det(a, none), ?x)] ->
    "a" Nom[num=mass, sort=?t, pre=$pre, post=?p, edge=?r, -front, sem=?x] @0.02
% end

@counted_mass other(?any), classifying(?any)
Det[num=none(pl), -partitive, agr=pl, sem=det(more, none)] -> "more" @0.1
Among[sort=?t, +pronoun, sem=pp(among, ?x)] -> DP[num=pl, case=acc, start=bare(other), sort=?t, sem=?x] @0.01
infinitive-relative: DP[num=?a, sort=?t, start=det, +def, -every, -adverbial, post=end,
    sem=np(?q, mod(?x, ?m))] ->
    Definite[sort=?t, sem=?q] Whole[agr=?a, sort=?t, post=none, sem=?x] ToDo[sem=?m] @0.02

# "There exists a place", "if you want", "is vigilant about it".
% macro there_exists(word, form, num)
existence: VP[form=$form, subj=there($num), takes=t("+", "-", "-"), gi=?g, go=?g,
    sem=v(exist, ?x, none, none)] ->
    "$word" NP[num=$num, case=nom, -def, sem=?x] @0.01
% end

@there_exists exists(present, sg), exist(base, ?n)
Objectless_verb[sem=v(?v, none, none, none)] -> transitive_verb[form=base, sem=?v]
    | clause_verb[form=base, sem=?v]
objectless: Rest[takes=modal, subj=ref(?j, ?w), gi=?g, go=?g, sem=?v] -> Objectless_verb[sem=?v] @0.0005
objectless: Rest[takes=do, subj=ref(?j, ?w), gi=?g, go=?g, sem=?v] -> Objectless_verb[sem=?v] @0.0005
objectless: Fin[num=pl, subj=ref(?j, ?w), -order, -helped, starts=[+base, -past], gi=?g, go=?g,
    sem=fin(present, yes, ?v)] -> Objectless_verb[sem=?v] @0.0005
objectless: VP_last[share=[form=base, gi=?g, go=?g], last=none, sem=?v] -> Objectless_verb[sem=?v] @0.0005
Attached[form=state, takes=?t=t(?p, ?m, "-"), then=?t, +now, gi=?g, go=?g, sem=?a] ->
    Adjunct[need=topic, gi=no, go=no, sem=?a] @0.02
Short_predicate[num=sg, sem=fin(present, yes, v(?v, none, none, none))] ->
    intransitive_verb[form=present, sem=?v]

# "Have them send it", "all you need to do is run it".
% macro having(word, form)
bare-infinitive: VP[form=$form, subj=ref(?j, ?w), takes=t("-", "-", "-"), gi=?g, go=?g,
    sem=v(have, ?x, none, to(?c))] ->
    "$word" NP[case=acc, start=det, sort=[+person], sem=?x] Deed_done[form=infinitive, sem=?c] @0.002
% end

@having have(base), has(present), had(past), having(ing)
pseudo-cleft: S[mood=tell, lead=plain, -loose, gi=no, go=no,
    sem=clause(?s, fin(present, yes, v(be, doing(?c), none, none)))] ->
    Deed[sem=?s] "is" Deed_done[form=gerund, sem=?c] @0.1
Deed[sem=np(det(?d, none), mod(noun(thing, sg), rel(?s)))] ->
    All_or_what[sem=?d] Embedded[gi=np, go=no, sem=?s]
All_or_what[sem=all] -> "all"
All_or_what[sem=what] -> "what"
Deed_done[form=?t, sem=clause(name(pro), fin(?t, yes, ?v))] ->
    VP[form=base, -lone, subj=ref(other, ?w), gi=no, go=no, sem=?v]
@headless all(all, thing, sg, Contact[sem=?r], weight=0.01)
Contact[sem=rel(?s)] -> S[mood=tell, lead=plain, -loose, gi=np, go=no, sem=?s]

# "Like so", "by exact name".
Circumstance[sem=graded(like_so, none, none)] -> "like so"
PP[need=manner, -noun, -state, -every, gi=?g, go=?g, sem=pp(by, ?x)] -> "by" Articleless[sem=?x] @0.002

# "Should usually not", "that it may, but that it need not", "at least version 2".
Stance[sem=graded(?a, none, none)] -> frequency_adverb[form=base, sem=?a] @0.02
Stance[sem=?a] -> Connective[sem=?a] @0.1
That[gi=?g, go=?g, sem=coord(?c, ?a, ?b)] ->
    "that" Embedded[gi=no, go=no, sem=?a] "," Linking[sem=?c] "that" Embedded[gi=no, go=no, sem=?b] @0.05
Focused[sort=?t, sem=aside(name(?x), graded(at_least, none, none))] ->
    "at least" Name[sort=?t, -numeral, sem=?x] @0.1
subordinate-last: S[mood=?m, +loose, by=other, gi=no, go=no, sem=sub(?c, ?a, ?s)] ->
    S[mood=?m, +loose, gi=no, go=no, sem=?s] "," Subordinator[sem=?c] Embedded[gi=no, go=no, sem=?a] @0.005

# "Will most likely be", "by more than 10%", "from behind it", "for the server only".
Medial[sem=graded(likely, most, none)] -> "most likely"
Name[sort=[-person, -time], -adverbial, +numeral, sem=limit(?p, ?x)] -> Limit[sem=?p] Amount[sem=?x] @0.1
Limit[sem=more_than] -> "more than" | "over" @0.1 | ">" @0.01
Limit[sem=less_than] -> "less than" | "under" @0.1 | "<" @0.01
Limit[sem=at_least] -> "at least" | "≥" @0.01
Limit[sem=at_most] -> "at most" | "up to" @0.5 | "no more than" @0.3 | "≤" @0.01
Limit[sem=plus_or_minus] -> "plus or minus" | "±" @0.1
Limit[sem=approximately] -> "approximately" | "~" @0.01
Circumstance[sem=pp(?p, asked(state(?x)))] -> Bounding[sem=?p] PP[+verb, +state, gi=no, go=no, sem=?x] @0.002
Bounding[sem=to] -> "to"
Bounding[sem=from] -> "from"
Bounding[sem=until] -> "until"
Fronted[-every, -short, sem=pp(only, asked(state(?p)))] -> PP[+verb, gi=no, go=no, sem=?p] "only" @0.05
Adjunct[need=manner, gi=?g, go=?g, sem=pp(by, name(limit(?p, ?x)))] -> "by" Limit[sem=?p] Amount[sem=?x]
@qualified "no later than"(no_later_than), "not later than"(no_later_than, 0.5),
    "no earlier than"(no_earlier_than)
Complement[sort=[takes=infinitive], sem=clausal(saying, ?s)] -> Subjunctive[gi=no, go=no, sem=?s] @0.05
