# Verb phrases and adjectives in looser uses. These rules count only while words are guessed.
% lenient

# "Selectable by the operator", "valid in any order", "available on-line for testing".
Attached[form=state, takes=?t, then=?t, +now, gi=?g, go=?g, sem=pp(by, ?x)] ->
    Agent[gi=no, go=no, sem=?x] @0.05
Attached[takes=?t=t("-", ?m, ?n), then=?t, +now, gi=?g, go=?g, sem=?a] ->
    Adjunct[need=place, gi=no, go=no, sem=?a] @0.002
Attached[takes=?t=t(?p, ?m, "-"), then=?t, +now, gi=?g, go=?g, sem=?a] ->
    Adjunct[need=topic, gi=no, go=no, sem=?a] @0.002
Attached[takes=?t=t(?p, "+", ?n), then=?t, +now, gi=?g, go=?g, sem=pp(by, ?x)] ->
    "by" NP[case=acc, sort=[-time], sem=?x] @0.001
Attached[takes=?t, then=none, +now, gi=?g, go=?g, sem=graded(?a, none, none)] -> Final[sem=?a] @0.002

% macro final(word, meaning=$word)
Final[sem=$meaning] -> "$word"
% end

@final only, either, though, otherwise, before, then, "or not"(or_not), "at least"(at_least), itself,
    yourself, much, more, less, most, enough, "a little"(a_little), somewhat, slightly,
    "any more"(any_more), better, best, "after that"(after_that), "at most"(at_most), substantially

# The two halves of a comparison can stand apart: "easier to read than the other".
Attached[takes=?t, then=?t, +now, gi=?g, go=?g, sem=pp(than, ?x)] -> "than" Standard[sem=?x] @0.0005
PP[-verb, -state, -placed, gi=?g, go=?g, sem=pp(than, ?x)] -> "than" Standard[sem=?x] @0.0002
Standard[sem=?x] -> Compared[sem=?x]
Compared[sem=?x] -> Gerund[sem=?x] @0.05 | Content[sem=?x] @0.01
Compared[sem=doing(?s)] -> Undergoing[sem=?s] @0.02
Compared[sem=asked(that(?s))] -> Elliptical[sem=?s] @0.002
Compared[sem=asked(state(?p))] -> Inserted_clause[sem=?p] @0.01 | When[sem=?p] @0.01
State[-closed, gi=?g, go=?g, sem=pp(same_as, ?x)] -> "the same as" Compared[sem=?x] @0.1
AP[+simple, -classifying, gi=?g, go=?g, sem=graded(?a, ?d, none)] ->
    Much[sem=?d] Adjective[form=comparative, sem=?a] @0.02
AP[-simple, gi=?g, go=?g, sem=graded(?a, ?d, than(?x))] ->
    Much[sem=?d] Adjective[form=comparative, sem=?a] "than" Compared[sem=?x] @0.02
Much[sem=more_by(name(?d))] -> degree_adverb[form=base, sem=?d] | Increment[sem=?d]

% macro increment(word)
Increment[sem=$word] -> "$word"
% end

@increment far, even, any, no, considerably
AP[-simple, +predicate, gi=?g, go=?g, sem=graded(?a, as, none)] -> "as" Adjective[form=base, sem=?a] @0.002
AP[-simple, +predicate, gi=?g, go=?g, sem=graded(?a, so, to(?s))] ->
    "so" Adjective[form=base, sem=?a] "as" Infinitive[form=infinitive, gi=no, go=no, sem=?s]
AdvP[-simple, gi=?g, go=?g, sem=graded(?a, enough, none)] -> Adverb[sem=?a] "enough" @0.3
AdvP[+simple, gi=?g, go=?g, sem=graded(?a, most, none)] -> adverb[form=superlative, sem=?a] @0.1
AdvP[+simple, gi=?g, go=?g, sem=graded(?a, ?d, none)] -> Intensifier[sem=?d] Timing[sem=?a] @0.05
Timing[sem=?a] -> frequency_adverb[form=base, sem=?a] | time_adverb[form=base, sem=?a]

# Where no verb phrase is there to take an adverb, the adjective does: "makes it easily readable".
Resulting[gi=?g, go=?g, sem=graded(?a, ?d, none)] -> Adverb[sem=?d] Adjective[form=base, sem=?a] @0.05
Resulting[gi=?g, go=?g, sem=?p] -> State[+closed, gi=no, go=no, sem=?p] @0.005
State_item[sem=graded(?a, ?d, none)] -> Adverb[sem=?d] Adjective[form=base, sem=?a] @0.02
State_item[sem=pp(not, asked(state(?p)))] -> "not" State[gi=no, go=no, sem=?p] @0.02
Quality[sem=pp(as, doing(?s))] -> Undergoing[sem=?s] @0.1 | IngClause[sem=?s] @0.1
Quality[sem=?p] -> State[gi=no, go=no, sem=?p] @0.02
Medial[sem=graded(?a, none, none)] -> scalar_adverb[form=base, sem=?a]
Predicate[sort=passive, subj=?k, sem=negated(passive(?v))] ->
    "not" VP[form=passive, subj=?k, gi=no, go=no, sem=?v] @0.05
Predicate[sort=state, sem=negated(?v)] -> "not" Verbless[sem=?v] @0.05
@unlike state(state), ing(passive), passive(identity), identity(passive)

# Any verb can take a particle: "separate out the symbols", "pass it in".
particle: VP[form=?f, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?g, go=?g,
    sem=mod(v(?v, ?x, none, none), graded(?p, none, none))] ->
    transitive_verb[form=?f, sem=?v] Free_particle[sem=?p] Object[-pronoun, gi=no, go=no, sem=?x] @0.001
Attached[takes=?t=t("+", ?m, ?n), then=?t, -now, gi=?g, go=?g, sem=graded(?p, none, none)] ->
    Free_particle[sem=?p] @0.001

% macro free_particle(word)
Free_particle[sem=$word] -> "$word"
% end

@free_particle up, down, out, off, back, away, around, together, apart, along

# "See below", "shall allow, where it can, the user to ...", "check to see that".
Intervening[sem=graded(?a, none, none)] -> place_adverb[form=base, sem=?a]
Intervening[sem=?a] -> Interposed[sem=?a] @0.1
Interposed[sem=?a] -> Circumstance[sem=?a] | "," Fronted[sem=?a] "," | Bracket[sem=?a]
shifted: VP[form=?f, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?g, go=?g,
    sem=mod(v(?v, ?x, none, none), ?a)] ->
    Any_transitive[form=?f, sem=?v] Interposed[sem=?a] Object[-pronoun, gi=no, go=no, sem=?x] @0.0005
    | Any_transitive[form=?f, sem=?v] PP[+verb, gi=no, go=no, sem=?a] DP[case=acc, start=bare(other), sem=?x]
        @0.0001
shifted: VP[form=?f, subj=ref(?j, ?w), takes=none, gi=?g, go=?g, sem=mod(v(?v, none, none, to(?s)), ?a)] ->
    Controlling[form=?f, sem=?v] Intervening[sem=?a] Infinitive[form=infinitive, gi=no, go=no, sem=?s] @0.002
Controlling[form=?f, sem=?v] -> raising_verb[form=?f, sem=?v] | infinitive_verb[form=?f, sem=?v]
Object[-pronoun, -closed, -done, sort=[-time], gi=?g, go=?g, sem=?x] -> Gerund[sem=?x] @0.0005
Verb_item[share=[form=?f], sem=?v] -> clause_verb[form=?f, sem=?v] @0.01
That[gi=?g, go=?g, sem=?s] -> Subjunctive[sem=?s] @0.002
Subjunctive[gi=?g, go=?g, sem=clause(?s, fin(infinitive, no, ?v))] ->
    "that" Subject[subj=?k, sem=?s] "not" VP[form=base, subj=?k, gi=no, go=no, sem=?v]
IngClause[sem=sub(?c, ?a, ?s)] -> IngClause[sem=?s] Subordinator[sem=?c] Embedded[gi=no, go=no, sem=?a] @0.01

# Joined nouns share the object of their prepositions: "access to and control of the data".
shared-object: Nom[num=?n, agr=pl, sort=?t, pre=none, post=end, start=?s, -placed, -open, -back,
    sem=coord(?c, mod(?a, pp(?p, ?y)), mod(?b, pp(?q, ?y)))] ->
    Nom[num=?n, sort=?t, post=none, start=?s, sem=?a] Selectable[prep=?p] Pause Marked[word=?c]
    Nom[post=none, sem=?b] Selectable[prep=?q] Pause PObject[gi=no, go=no, sem=?y] @0.01
@including include(base, is), included(past, was), includes(present, are)

# Any verb's preposition can be left behind by a passive or a relative clause: "is worked on", "is written to".
prepositional-passive: VP[form=passive, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?g, go=?g,
    sem=mod(v(?v, none, none, none), pp(?p, raised))] -> Verb[form=participle, sem=?v] Selectable[prep=?p] @0.0005
PP[-verb, -state, -placed, gi=?g, go=?g, sem=pp(?p, asked(state(?x)))] -> Passing[sem=?p] Locating[sem=?x] @0.002
Passing[sem=except] -> "except" | "other than"
Passing[sem=but] -> "but"
Locating[sem=?x] -> PP[gi=no, go=no, sem=?x]
Circumstance[sem=pp(except, asked(state(?p)))] -> "other than" Adjunct[gi=no, go=no, sem=?p] @0.1
Circumstance[sem=clausal(except, ?s)] -> "except" Infinitive[form=infinitive, gi=no, go=no, sem=?s] @0.05
Circumstance[sem=pp(rather_than, doing(?s))] -> "rather than" Deed_done[form=gerund, sem=?s] @0.02
Circumstance[sem=pp(?p, ?x)] -> Exemplifying[sem=?p] Gerund[sem=?x] @0.005
Circumstance[sem=pp(unless, ?x)] -> "unless" Gerund[sem=?x]
Loose[sem=pp(?c, asked(state(?p)))] -> Continuing[sem=?c] Adjunct[gi=no, go=no, sem=?p] @0.05
Continuing[sem=nor] -> "nor"
Continuing[sem=and] -> "and"
Continuing[sem=or] -> "or"
Continuing[sem=rather_than] -> "but not" | "and not"
Attached[takes=?t, then=?t, +now, gi=?g, go=?g, sem=pp(?c, asked(state(?p)))] ->
    Hedge[sem=?c] PP[+verb, gi=no, go=no, sem=?p] @0.0005
Fronted[-every, sem=coord(?c, ?a, ?b)] -> Fronted[sem=?a] Marked[word=?c] Fronted[sem=?b] @0.001
Medial[sem=graded(?a, none, none)] -> Emphasis[sem=?a] @0.002

% macro emphasis(word, meaning=$word)
Emphasis[sem=$meaning] -> "$word"
% end

@emphasis itself, themselves, all, "at least"(at_least), "at all"(at_all), "by no means"(by_no_means),
    "by far"(by_far), "in fact"(in_fact), "of course"(of_course), "in turn"(in_turn), together, last, further
@set_phrase "by far"(by_far), "that said"(that_said), "first and foremost"(first_and_foremost),
    "above all"(above_all), "if at all"(if_at_all), "more or less"(more_or_less), "so to speak"(so_to_speak),
    "that is to say"(namely), "and vice versa"(vice_versa, 0.1), "for one"(for_one, 0.01),
    "and the like"(and_so_on, 0.01), "if nothing else"(at_least, 0.01), "once again"(again, 0.1),
    "once more"(again, 0.1), "at a time"(at_a_time, 0.01), "one at a time"(one_at_a_time)
Linker[sem=graded(though, none, none)] -> "though" @0.05
Subordinator[-early, sem=?c] -> Slighting Repeated[word=?c] @0.0002
Slighting -> "merely" | "simply" | "even" | "only" | "just" | "especially" | "at least"
Subordinator[-early, sem=just_as] -> "just like" @0.005
State[closed=?c, gi=?g, go=?g, sem=pp(?d, asked(state(?p)))] ->
    Narrowing[sem=?d] PP[+state, closed=?c, gi=no, go=no, sem=?p] @0.001
AP[-simple, +predicate, gi=?g, go=?g, sem=graded(?a, enough, that(?s))] ->
    Enough[sem=?a] "that" Embedded[gi=no, go=no, sem=?s] @0.1
AP[-simple, +predicate, gi=?g, go=?g, sem=graded(?a, at_least_as, than(?x))] ->
    "at least as" Adjective[form=base, sem=?a] "as" Compared[sem=?x]
AP[+simple, -classifying, gi=?g, go=?g, sem=graded(?a, ?d, none)] ->
    Intensity[sem=?d] Adjective[form=base, sem=?a] @0.01
Intensity[sem=much_too] -> "far too" | "much too" | "way too"
Intensity[sem=this] -> "this" @0.01 | "that" @0.01
State_item[sem=pp(as, doing(?s))] -> Being_done[sem=?s] @0.005
Being_done[sem=clause(name(pro), fin(gerund, yes, passive(v(?v, raised, none, none))))] -> Past[sem=?v]
Verb_item[share=[form=?f], sem=?v] -> intransitive_verb[form=?f, sem=?v] @0.002
objectless: Circumstance[sem=pp(?c, doing(clause(name(pro), fin(gerund, yes, v(?v, none, none, none)))))] ->
    Timed[sem=?c] transitive_verb[form=ing, sem=?v] @0.01
Timed[sem=?c] -> time_preposition[sem=?c]
Timed[sem=when] -> "when"
Timed[sem=while] -> "while"
Timed[sem=without] -> "without"
locative-inversion: S[mood=tell, lead=fronted, -loose, gi=no, go=no,
    sem=clause(asked(?q), fin(present, yes, v(be, none, none, state(graded(?a, none, none)))))] ->
    Presenting[sem=?a] "is" Issue[sem=?q] @0.001

# "See below."
objectless: VP[form=base, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?g, go=?g,
    sem=mod(v(?v, none, none, none), graded(?a, none, none))] -> perceiving_verb[form=base, sem=?v] Pointer[sem=?a]
Pointer[sem=below] -> "below"
Pointer[sem=above] -> "above"
Pointer[sem=here] -> "here"

# "Turn on or off", "is stored and thus not lost", "should or should not be used", "should the link fail".
particle: VP[form=?f, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?g, go=?g,
    sem=mod(v(?v, ?x, none, none), ?a)] ->
    transitive_verb[form=?f, sem=?v] Particles[sem=?a] Object[gi=no, go=no, sem=?x] @0.05
Attached[takes=?t, then=?t, -now, gi=?g, go=?g, sem=?a] -> Particles[sem=?a] @0.05
Particles[sem=coord(?c, graded(?p, none, none), graded(?q, none, none))] ->
    Particle[word=?p] Marked[word=?c] Particle[word=?q]
VP_last[share=[form=?f, subj=?k, gi=?g, go=?g], last=none, sem=negated(mod(?v, ?a))] ->
    Stance[sem=?a] "not" VP[form=?f, subj=?k, -list, gi=no, go=no, sem=?v] @0.01
AdvP_item[sem=graded(?a, none, none)] -> Timing[sem=?a] @0.05
Medial[sem=?a] -> Circumstance[sem=?a] @0.0002
Resulting[gi=?g, go=?g, sem=pp(?d, asked(state(?p)))] -> Adverb[sem=?d] Resulting[gi=no, go=no, sem=?p] @0.005
Medial[sem=pp(by, name(?x))] -> Amount[sem=?x] @0.01
@narrowing both, either
@exist existing(ing)
AP[-simple, gi=?g, go=?g, sem=pp(?p, asked(?q))] -> adjective_preposition[sem=?p] Issue[sem=?q] @0.1
Loose[sem=pp(?c, asked(state(?p)))] -> Exemplifying[sem=?c] Lead_in AP[gi=no, go=no, sem=?p] @0.02
PP[need=place, -state, +placed, -every, gi=?g, go=?g, sem=coord(or, pp(?p, ?x), pp(?q, ?x))] ->
    Any_preposition[sem=?p] "/" Any_preposition[sem=?q] PObject[gi=no, go=no, sem=?x] @0.002
