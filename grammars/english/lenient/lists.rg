# Lists that are joined in other ways, and remarks that follow a noun phrase.
% lenient

# A list with no conjunction, or whose last item is of another kind than the rest.
NP_tail[conj=and, share=?s, last=?l, sem=?x] -> "," NP_item[conj=none, share=?s, last=?l, sem=?x] @0.0002
Index_rest[conj=and, sem=?x] -> "," Index_item[sem=?x] @0.01
Index_tail[conj=and, sem=?x] -> "," Index_item[sem=?x] @0.05
NP_item[share=[case=?k], starts=[start=det], last=[num=?n, -def, sort=?t], sem=?x] ->
    Dropped[num=?n, sort=?t, sem=?x] @0.0002
NP_item[share=[case=acc], starts=[start=det], last=[num=pl, -def], sem=name(the_like)] -> "the like"
    | "so forth" @0.5
NP_tail[conj=or, last=[num=pl, -def], sem=name(both)] -> Pause "or both" @0.1
State_tail[conj=or, sem=graded(both, none, none)] -> Pause "or both"
Adjunct_tail[conj=or, sem=graded(both, none, none)] -> Pause "or both"

# "Version 7 or later", "a day or so".
NP[num=?n, case=?c, sort=?t, start=?s, def=?d, -every, -adverbial, -pronoun, +closed, +plain, +aside,
    sem=aside(?x, pp(?j, name(?a)))] ->
    NP[num=?n, case=?c, sort=?t, start=?s, def=?d, -pronoun, -aside, sem=?x] Marked[word=?j]
    Onward[sem=?a] @0.005

% macro onward(word)
Onward[sem=$word] -> "$word"
% end

@onward later, earlier, newer, older, higher, lower, greater, above, below, beyond, better, so,
    up, similar, equivalent

# Conjunctions of several words, and a semicolon between verbs.
Fin[num=?n, subj=?k=ref(?j, ?w), order=?r, -helped, fits=none, gi=no, go=no, sem=coord(and, ?a, ?b)] ->
    Fin[num=?n, subj=?k, order=?r, gi=no, go=no, sem=?a] ";" Fin[num=?n, subj=?k, order=?r, gi=no, go=no,
    sem=?b] @0.0001
@spelt VP("and also", and, 0.001, final=VP_last), VP("but also", and, 0.001, final=VP_last),
    Fin("but rather", but, 0.001, final=Fin_last),
    Fin("and then", and, 0.001, final=Fin_last), NP("and also", and, 0.001),
    PP("and also", and, 0.01), Adjunct("and also", and, 0.01), Adjunct("but also", and, 0.01),
    Adjunct("and then", and, 0.01),
    Infinitive("but rather", but, 0.01), Infinitive("but also", and, 0.01), Verb("as well as", and, 0.01),
    Attribute("as well as", and, 0.01), Kind("as well as", and, 0.01), Participle("as well as", and, 0.01),
    NP(plus, and, 0.001), State("/", or, 0.01)
Medial[sem=graded(either, none, none)] -> "either" @0.0005
Medial[sem=graded(not_only, none, none)] -> "not only" @0.0005

# Conjuncts that are negated or unlike: "is experimental and not implemented".
State_item[sem=graded(?a, ?d, none)] -> Adverb[sem=?d] Adjective[form=base, sem=?a] @0.02
State_item[sem=pp(not, asked(state(?p)))] -> "not" State[gi=no, go=no, sem=?p] @0.02
Predicate[sort=passive, subj=?k, sem=negated(passive(?v))] ->
    "not" VP[form=passive, subj=?k, gi=no, go=no, sem=?v] @0.05
Predicate[sort=state, sem=negated(?v)] -> "not" Verbless[sem=?v] @0.05
@unlike state(state), ing(passive), passive(identity), identity(passive)
State_item[sem=pp(as, doing(?s))] -> Being_done[sem=?s] @0.005
Being_done[sem=clause(name(pro), fin(gerund, yes, passive(v(?v, raised, none, none))))] -> Past[sem=?v]
VP_last[share=[form=?f, subj=?k, gi=?g, go=?g], last=none, sem=negated(mod(?v, ?a))] ->
    Stance[sem=?a] "not" VP[form=?f, subj=?k, -list, gi=no, go=no, sem=?v] @0.01
AdvP_item[sem=graded(?a, none, none)] -> Timing[sem=?a] @0.05
Fronted[-every, sem=coord(?c, ?a, ?b)] -> Fronted[sem=?a] Marked[word=?c] Fronted[sem=?b] @0.001

# A question word can stand for its whole clause: "who changed it and when".
Wh_item[sem=wh(?w, clause(name(unsaid), fin(present, yes, mod(v(do_so, none, none, none), pp(?p, gap)))))] ->
    WhPhrase[gap=pp(?p, ?n), sem=?w] @0.05

# Conjuncts that share an object: "access to and control of the data", "to/from it", "turn on or off the
# light".
shared-object: Nom[num=?n, agr=pl, sort=?t, pre=none, post=end, start=?s, -placed, -open, -back,
    sem=coord(?c, mod(?a, pp(?p, ?y)), mod(?b, pp(?q, ?y)))] ->
    Nom[num=?n, sort=?t, post=none, start=?s, sem=?a] Selectable[prep=?p] Pause Marked[word=?c]
    Nom[post=none, sem=?b] Selectable[prep=?q] Pause PObject[gi=no, go=no, sem=?y] @0.01
@including include(base, is), included(past, was), includes(present, are)
PP[need=place, -state, +placed, -every, gi=?g, go=?g, sem=coord(or, pp(?p, ?x), pp(?q, ?x))] ->
    Any_preposition[sem=?p] "/" Any_preposition[sem=?q] PObject[gi=no, go=no, sem=?x] @0.002
Verb_item[share=[form=?f], sem=?v] -> clause_verb[form=?f, sem=?v] @0.01
Verb_item[share=[form=?f], sem=?v] -> intransitive_verb[form=?f, sem=?v] @0.002
particle: VP[form=?f, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?g, go=?g,
    sem=mod(v(?v, ?x, none, none), ?a)] ->
    transitive_verb[form=?f, sem=?v] Particles[sem=?a] Object[gi=no, go=no, sem=?x] @0.05
Attached[takes=?t, then=?t, -now, gi=?g, go=?g, sem=?a] -> Particles[sem=?a] @0.05
Particles[sem=coord(?c, graded(?p, none, none), graded(?q, none, none))] ->
    Particle[word=?p] Marked[word=?c] Particle[word=?q]

# Appositions of any shape, and modifiers that go on after a comma.
Apposition[sem=pp(namely, ?x)] -> Examples[sem=?x] @0.0003
Remark[sem=pp(namely, ?x)] -> Correlated[sem=?x] @0.01
Correlated[sem=coord(?c, ?x, ?y)] -> Marker[word=?c] Example[sem=?x] Pause Marked[word=?c] Example[sem=?y]
Remark[sem=pp(?d, ?x)] -> frequency_adverb[form=base, sem=?d] Example[sem=?x] @0.01
Remark[sem=pp(rather_than, ?x)] -> "not" Focused[sem=?x] @0.5 | "not" Articleless[sem=?x] @0.005
    | "but not" Example[sem=?x] @0.02
Remark[sem=pp(only, ?x)] -> "only" NP[case=acc, sem=?x] @0.001
Remark[sem=?m] -> PP[+noun, gi=no, go=no, sem=?m] @0.002 | Attribute_list[sem=?m] @0.002
    | AP[+simple, gi=no, go=no, sem=?m] @0.0005
Remark[sem=rel(clause(gap, fin(present, yes, passive(?v))))] ->
    VP[form=passive, subj=ref(other, ?w), gi=no, go=no, sem=?v] @0.001
Remark[sem=pp(each, asked(state(?m)))] -> "each" Reduced[sem=?m] @0.05 | "each" PP[gi=no, go=no, sem=?m] @0.05
Remark[num=?n, sort=?t, sem=?m] -> Relative[num=?n, sort=?t, -aside, sem=?m] @0.001
Loose[sem=pp(with, asked(that(?s)))] -> Absolute[sem=?s] @0.002
PP[-verb, -state, -placed, gi=?g, go=?g, sem=pp(rather_than, ?x)] -> "not" NP[case=acc, sem=?x] @0.0002
    | "but not" Articleless[sem=?x] @0.002
Apposition[sem=pp(?c, ?x)] -> Alternative[sem=?c] Example[sem=?x] @0.0005
Loose[sem=pp(nor, ?x)] -> "nor" NP[case=acc, sem=?x] @0.01
NP_end[conj=or, last=[num=sg], sem=name(vice_versa)] -> "or vice versa"

# More ways to bring in examples.
@exemplifying "to include"(including, 0.01), like(such_as, 0.01), notably(especially, 0.01),
    "for example ,"(such_as, 0.001), "to include but not limited to"(including, 0.005),
    "including , without limitation"(including, 0.005), "including without limitation"(including, 0.005),
    "such as but not limited to"(such_as, 0.005), "such as , but not limited to"(such_as, 0.005),
    "as in"(such_as, 0.002), "instead of"(rather_than, 0.01), viz(namely, 0.001)
Example[sem=asked(whether(?s))] -> Whether Embedded[gi=no, go=no, sem=?s] Or_not @0.01
