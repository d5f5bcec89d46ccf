# Adjuncts that follow a verb of any kind, and words that can be adjuncts.
% lenient

# "Is selectable by the operator", "is the same for all labels".
Attached[form=state, takes=?t, then=?t, +now, gi=?g, go=?g, sem=pp(by, ?x)] ->
    Agent[gi=no, go=no, sem=?x] @0.05
Attached[takes=?t=t("-", ?m, ?n), then=?t, +now, gi=?g, go=?g, sem=?a] ->
    Adjunct[need=place, gi=no, go=no, sem=?a] @0.002
Attached[takes=?t=t(?p, ?m, "-"), then=?t, +now, gi=?g, go=?g, sem=?a] ->
    Adjunct[need=topic, gi=no, go=no, sem=?a] @0.002
Attached[takes=?t=t(?p, "+", ?n), then=?t, +now, gi=?g, go=?g, sem=pp(by, ?x)] ->
    "by" NP[case=acc, sort=[-time], sem=?x] @0.001

# Words that end a verb phrase: "is advisory only", "does not stop either".
Attached[takes=?t, then=none, +now, gi=?g, go=?g, sem=graded(?a, none, none)] -> Final[sem=?a] @0.002

% macro final(word, meaning=$word)
Final[sem=$meaning] -> "$word"
% end

@final only, either, though, otherwise, before, then, "or not"(or_not), "at least"(at_least), itself,
    yourself, much, more, less, most, enough, "a little"(a_little), somewhat, slightly,
    "any more"(any_more), better, best, "after that"(after_that), "at most"(at_most), substantially

# Words in the middle: "is itself contained", "is by no means complete".
Medial[sem=graded(?a, none, none)] -> Emphasis[sem=?a] @0.002

% macro emphasis(word, meaning=$word)
Emphasis[sem=$meaning] -> "$word"
% end

@emphasis itself, themselves, all, "at least"(at_least), "at all"(at_all), "by no means"(by_no_means),
    "by far"(by_far), "in fact"(in_fact), "of course"(of_course), "in turn"(in_turn), together, last, further
Medial[sem=?a] -> Circumstance[sem=?a] @0.0002

# "From there", "until now".
PP[need=place, +placed, +closed, -every, gi=?g, go=?g, sem=pp(?p, name(?a))] ->
    Whence[sem=?p] place_adverb[form=base, sem=?a] @0.005
Whence[sem=from] -> "from"
Whence[sem=in] -> "in"
When[sem=pp(?p, name(?a))] -> Since[sem=?p] Then[sem=?a] @0.1
Since[sem=?p] -> time_preposition[sem=?p] | Bounding[sem=?p]
Since[sem=by] -> "by"
Then[sem=then] -> "then"
Then[sem=?a] -> time_adverb[form=base, sem=?a]

# "Other than by hand", "rather than ask again", "unless deploying it", "nor with a hyphen".
Circumstance[sem=pp(except, asked(state(?p)))] -> "other than" Adjunct[gi=no, go=no, sem=?p] @0.1
Circumstance[sem=clausal(except, ?s)] -> "except" Infinitive[form=infinitive, gi=no, go=no, sem=?s] @0.05
Circumstance[sem=pp(rather_than, doing(?s))] -> "rather than" Deed_done[form=gerund, sem=?s] @0.02
Circumstance[sem=pp(?p, ?x)] -> Exemplifying[sem=?p] Gerund[sem=?x] @0.005
@with_gerund unless
Loose[sem=pp(?c, asked(state(?p)))] -> Continuing[sem=?c] Adjunct[gi=no, go=no, sem=?p] @0.05
Continuing[sem=nor] -> "nor"
Continuing[sem=and] -> "and"
Continuing[sem=or] -> "or"
Continuing[sem=rather_than] -> "but not" | "and not"
Attached[takes=?t, then=?t, +now, gi=?g, go=?g, sem=pp(?c, asked(state(?p)))] ->
    Hedge[sem=?c] PP[+verb, gi=no, go=no, sem=?p] @0.0005
Loose[sem=pp(?c, asked(state(?p)))] -> Exemplifying[sem=?c] Lead_in AP[gi=no, go=no, sem=?p] @0.02
@narrowing both, either

# "In such a way as to be read", "restart it for the change to take effect".
Circumstance[sem=clausal(in_such_a_way_as_to, ?s)] ->
    "in such a way as" Infinitive[form=infinitive, gi=no, go=no, sem=?s]
Circumstance[sem=clausal(in_order_to, ?s)] -> For_infinitive[sem=?s] @0.01

# "Merely because it depends on them", "behaves like it was set".
Subordinator[-early, sem=as_if] -> "like" @0.001
Subordinator[-early, sem=while] -> "whereas ," @0.001
Subordinator[-early, sem=as_long_as] -> "for as long as" @0.1
Subordinator[-early, sem=just_as] -> "just like" @0.005
Circumstance[sem=pp(?d, asked(state(?p)))] -> Slighting[sem=?d] Inserted_clause[sem=?p] @0.05
Slighting[sem=merely] -> "merely" | "simply" @0.5
Slighting[sem=especially] -> "especially"
Slighting[sem=at_least] -> "at least"

# Fixed phrases.
@set_phrase "by far"(by_far), "that said"(that_said), "first and foremost"(first_and_foremost),
    "above all"(above_all), "if at all"(if_at_all), "more or less"(more_or_less), "so to speak"(so_to_speak),
    "that is to say"(namely), "and vice versa"(vice_versa, 0.1),
    "and the like"(and_so_on, 0.01), "if nothing else"(at_least, 0.01), "once again"(again, 0.1),
    "once more"(again, 0.1), "at a time"(at_a_time, 0.01), "one at a time"(one_at_a_time),
    "for the most part"(mostly)
Linker[sem=graded(though, none, none)] -> "though" @0.05
