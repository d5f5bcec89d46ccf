# Comparisons and degrees.
% lenient

# The two halves of a comparison can stand apart: "easier to read than the other".
Attached[takes=?t, then=?t, +now, gi=?g, go=?g, sem=pp(than, ?x)] -> "than" Compared[sem=?x] @0.0005
PP[-verb, -state, -placed, gi=?g, go=?g, sem=pp(than, ?x)] -> "than" Compared[sem=?x] @0.0002
Compared[sem=?x] -> Gerund[sem=?x] @0.05 | Content[sem=?x] @0.01
Compared[sem=doing(?s)] -> Undergoing[sem=?s] @0.02
Compared[sem=asked(that(?s))] -> Elliptical[sem=?s] @0.002
Compared[sem=asked(state(?p))] -> Inserted_clause[sem=?p] @0.01 | When[sem=?p] @0.01
State[-closed, gi=?g, go=?g, sem=pp(same_as, ?x)] -> "the same as" Compared[sem=?x] @0.1

# "Far larger", "slightly larger".
AP[+simple, -classifying, gi=?g, go=?g, sem=graded(?a, ?d, none)] ->
    Much[sem=?d] Adjective[form=comparative, sem=?a] @0.02
AP[-simple, gi=?g, go=?g, sem=graded(?a, ?d, than(?x))] ->
    Much[sem=?d] Adjective[form=comparative, sem=?a] "than" Compared[sem=?x] @0.02
Much[sem=more_by(name(?d))] -> degree_adverb[form=base, sem=?d] | Increment[sem=?d]

% macro increment(word)
Increment[sem=$word] -> "$word"
% end

@increment far, even, any, no, considerably

# "So made as to fit", "new enough that it works", "far too long", "well enough", "too often".
AP[-simple, +predicate, gi=?g, go=?g, sem=graded(?a, as, none)] -> "as" Adjective[form=base, sem=?a] @0.002
AP[-simple, +predicate, gi=?g, go=?g, sem=graded(?a, so, to(?s))] ->
    "so" Adjective[form=base, sem=?a] "as" Infinitive[form=infinitive, gi=no, go=no, sem=?s]
AdvP[-simple, gi=?g, go=?g, sem=graded(?a, enough, none)] -> Adverb[sem=?a] "enough" @0.3
AdvP[+simple, gi=?g, go=?g, sem=graded(?a, most, none)] -> "most" adverb[form=base, sem=?a] @0.1
AdvP[+simple, gi=?g, go=?g, sem=graded(?a, ?d, none)] -> Intensifier[sem=?d] Timing[sem=?a] @0.05
Timing[sem=?a] -> frequency_adverb[form=base, sem=?a] | time_adverb[form=base, sem=?a]
AP[-simple, +predicate, gi=?g, go=?g, sem=graded(?a, enough, that(?s))] ->
    Enough[sem=?a] "that" Embedded[gi=no, go=no, sem=?s] @0.1
AP[-simple, +predicate, gi=?g, go=?g, sem=graded(?a, at_least_as, than(?x))] ->
    "at least as" Adjective[form=base, sem=?a] "as" Compared[sem=?x]
AP[+simple, -classifying, gi=?g, go=?g, sem=graded(?a, ?d, none)] ->
    Intensity[sem=?d] Adjective[form=base, sem=?a] @0.01
Intensity[sem=much_too] -> "far too" | "much too" | "way too"
Intensity[sem=increasingly] -> "more and more"
Intensity[sem=this] -> "this" @0.01 | "that" @0.01

# "Can reasonably assume", "is 100% compatible".
Medial[sem=graded(?a, none, none)] -> scalar_adverb[form=base, sem=?a]
Medial[sem=pp(by, name(?x))] -> Amount[sem=?x] @0.01

# "The higher the rate, the sooner it stops".
proportion: S[mood=tell, lead=fronted, -loose, fits=none, gi=no, go=no, sem=sub(in_proportion_as, ?a, ?s)] ->
    "the" Proportional[sem=?a] "," "the" Proportional[sem=?s] @0.1
Proportional[sem=clause(?s, fin(present, yes, v(be, none, none, state(graded(?a, more, none)))))] ->
    Adjective[form=comparative, sem=?a] NP[num=?n, case=nom, sem=?s] Being_now[num=?n]
Being_now ->
Being_now[num=?n] -> Present_be[num=?n]
Proportional[sem=front(graded(?a, more, none), ?s)] ->
    Sooner[sem=?a] S[mood=tell, lead=plain, -loose, gi=no, go=no, sem=?s]
Sooner[sem=?a] -> adverb[form=comparative, sem=?a] | flat_adverb[form=comparative, sem=?a]
    | Adjective[form=comparative, sem=?a] @0.1
