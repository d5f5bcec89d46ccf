# Forms that the rules allow, but whose words already say something more specific. Each depends on the classes
# of the words or on what a table lists, so it holds for a user's words too.

# What a table lists whole is not also built from its parts: "purchase order", "bill of lading", "look for".
listed_whole(?f) if words(?f, ?words), listed(?words)

words(noun(?word, ?_), [?word])
words(noun(act(?verb), ?_), [?verb])
words(graded(?word, none, none), [?word])
words(noun(named(?word), ?_), [?word])
words(doing(?verb), [?verb])
words(doing(?verb, ?_), [?verb])
words(done(?verb), [?verb])
words(qualifying(?f), ?words) if words(?f, ?words)
words(qualifying(mod(?f, graded(?_, ?_, ?_))), ?words) if words(?f, ?words)
words(compound(?first, ?f), [?first | ?words]) if words(?f, ?words)
words(v(?verb, none, none, none), [?verb])
words(v(?verb, raised, none, none), [passive(?verb)])
words(v(be, none, none, state(graded(?word, ?degree, ?_))), [?word]) if
    not same(?degree, more), not same(?degree, less)
words(pp(?word, ?_), [?word])
words(pp(?word, np(det(bare, none), ?f)), [?word | ?words]) if words(?f, ?words)

words(pp(?word, doing(clause(?_, fin(?_, yes, ?v)))), [?word | ?words]) if words(?v, ?words)

listed_together(?first, ?second) if
    words(?first, ?words), words(?second, ?others), append(?words, ?others, ?all), listed(?all),
    not listed(?words), not listed(?others)

preempted_attribute(?f, pp(?word, ?x)) if listed_together(?f, pp(?word, ?x))
preempted_attribute(?f, ?a) if not same(?a, pp(?_, ?_)), listed_together(?a, ?f)
preempted_adjunct(?v, ?a) if not duration(?a), not governs_no_noun(?v, ?a), listed_together(?v, ?a)

# A preposition of several words is not also a phrase with a noun in it: "in addition to", "in order to".
preempted_object_of(?word, np(det(bare, none), ?f)) if opening(?f, ?words), listed([?word | ?words])
preempted_object_of(in, np(det(bare, none), ?f)) if opening(?f, [order, to])
preempted_adjunct(mod(?_, pp(?word, np(det(bare, none), noun(?noun, sg)))), pp(?next, ?_)) if
    listed([?word, ?noun, ?next]), not listed([?word, ?noun]), not listed([?noun, ?next])
opening(mod(noun(?word, ?_), pp(?next, ?_)), [?word, ?next])
opening(mod(noun(?word, ?_), clausal(?_, ?_)), [?word, to])
opening(mod(?f, ?_), ?words) if opening(?f, ?words)
preempted_adjunct(mod(?_, graded(?word, none, none)), pp(?next, ?_)) if listed([?word, ?next])

# A word that is spelt like a likelier one: "Bill is ...", "is wicked", "a boring book", "goes out".
named_subject(np(det(bare, none), noun(?word, sg))) if class(?word, like_name), not class(?word, mass_noun)
mainly_adjective(v(?verb, none, none, none)) if class(?verb, ing_mainly_adjective)
mainly_adjective(v(?verb, raised, none, none)) if class(?verb, participle_mainly_adjective)
preempted_attribute(?_, qualifying(noun(act(?verb), sg))) if class(?verb, ing_like_adjective)
particle(?verb, none, state(graded(?word, none, none))) if
    class(?verb, seldom_linking), listed([?verb, ?word])

# "Waits for two hours" says how long, "the second longest" is a rank, and "twice as old" is a degree.
preempted_object(?verb, ?x) if measured(?x), class(?verb, like_verb_with_for)
preempted_attribute(mod(?_, graded(?_, most, none)), graded(?rank, none, none)) if
    class(?rank, ordinal_adjective)
preempted_adjunct(v(be, none, none, state(graded(?_, as, ?_))), graded(twice, none, none))

# "Using" and "by using" are prepositions.
preempted_object_of(by, doing(?s)) if using(?s)
preempted_object_of(in_the_course_of, doing(?s)) if using(?s)
using(clause(name(pro), fin(gerund, yes, v(use, ?_, none, none))))

# "Ready to do the eating", "it is not the case that".
preempted_object(do, np(det(the, none), noun(act(?_), sg)))
preempted_pair(be, fact(?_), np(det(the, none), noun(case, sg)))
preempted_object(be, np(det(the, none), mod(noun(case, sg), clausal(saying, ?_))))

# After a noun that takes an infinitive, "to start" is one.
preempted_attribute(?f, pp(to, np(det(bare, none), ?x))) if
    ends_in(?f, ?last), takes_infinitive(?last), first_word(?x, ?first), infinitive_like(?first)
first_word(noun(?word, ?number), noun(?word, ?number))
first_word(compound(?word, ?_), kind(?word))
first_word(mod(?f, ?a), ?first) if not prenominal(?a), first_word(?f, ?first)
first_word(mod(?_, qualifying(?f)), kind(?word)) if
    first_word(?f, ?first), parts(?_, [?word | ?_], [], ?first)
first_word(mod(?_, graded(?word, none, none)), kind(?word))
prenominal(qualifying(?_))
prenominal(graded(?_, ?_, ?_))
verb(?word) if class(?word, transitive_verb)
verb(?word) if objectless(?word)

governs_no_noun(v(?_, none, none, none), pp(?_, gap))
governs_no_noun(v(?_, none, none, none), pp(?_, asked(?_)))
governs_no_noun(v(?_, none, none, none), pp(?_, doing(?_)))
duration(pp(for, ?x)) if measured(?x)
measured(np(det(?_, ?_), noun(?word, ?_))) if class(?word, time_noun)

# After a relative clause with a noun in it, the next one is that noun's.
preempted_attribute(mod(?_, ?relative), stacked(?_)) if within(np(?_, ?_), ?relative)

# An infinitive belongs to a word just before it that takes one: "the server that failed to start".
preempted_adjunct(?v, clausal(to, ?_)) if ends_in(?v, ?last), takes_infinitive(?last)
preempted_adjunct(?v, pp(to, np(det(bare, none), ?f))) if
    ends_in(?v, ?last), takes_infinitive(?last), first_word(?f, ?first), infinitive_like(?first)
infinitive_like(kind(?word)) if verb(?word)
infinitive_like(noun(?word, sg)) if verb(?word)
preempted_object(?verb, ?x) if class(?verb, ?class), takes_it(?class, with_object), ends_in_purpose(?x)
ends_in_purpose(np(?_, mod(?_, clausal(meant, ?_))))
ends_in_purpose(np(?_, mod(?_, to_do(?_))))
preempted_adjunct(mod(?v, pp(agent, ?_)), clausal(to, ?_)) if takes_infinitive(?v)

takes_infinitive(v(?verb, none, ?_, ?_)) if class(?verb, ?class), takes_it(?class, alone)
takes_infinitive(v(?verb, ?x, ?_, ?_)) if
    not same(?x, none), class(?verb, ?class), takes_it(?class, with_object)
takes_infinitive(v(?verb, raised, ?_, ?_)) if class(?verb, letting_verb)
takes_infinitive(graded(?word, ?_, none)) if class(?word, infinitive_adjective)
takes_infinitive(graded(?word, ?_, none)) if class(?word, tough_adjective)
takes_infinitive(graded(?_, too, none))
takes_infinitive(graded(?_, enough, none))
takes_infinitive(noun(?word, ?_)) if class(?word, infinitive_noun)
takes_infinitive(noun(time, ?_))
takes_infinitive(in_order)
takes_it(infinitive_verb, alone)
takes_it(deciding_verb, alone)
takes_it(raising_verb, alone)
takes_it(causing_verb, with_object)
takes_it(asking_verb, with_object)

# ends_in(form, a verb whose phrase reaches to its end, or the noun that it ends in)
ends_in(v(?verb, ?x, ?y, none), v(?verb, ?x, ?y, none))
ends_in(pp(in, np(det(bare, none), noun(order, sg))), in_order)
ends_in(noun(?word, ?number), noun(?word, ?number))
ends_in(v(?_, none, none, state(?adjective)), ?adjective)
ends_in(v(?_, ?x, none, none), ?last) if ends_in(?x, ?last)
ends_in(v(?_, ?_, ?y, none), ?last) if ends_in(?y, ?last)
ends_in(mod(?f, ?a), ?last) if not same(?a, pp(?_, ?_)), words(?a, ?_), ends_in(?f, ?last)
ends_in(?f, ?last) if
    parts(?name, [?first | ?rest], [], ?f), not same(?name, sub), append(?_, [?end], [?first | ?rest]),
    ends_in(?end, ?last)

# "Is going to leave" is the future.
future(mod(v(go, none, none, none), clausal(to, ?_)))
future(mod(v(go, none, none, none), pp(to, np(det(bare, none), ?f)))) if
    first_word(?f, kind(?word)), verb(?word)

# "What he said" is a thing, except after a verb that takes a question. "Learning French" has an object.
free_relative(question(wh(np(det(which, none), noun(thing, sg)), clause(?_, fin(?tense, ?_, ?_))))) if
    not same(?tense, infinitive)
preempted_attribute(noun(act(?_), sg), pp(called, ?_))

# After a preposition, a lone "which" begins a relative clause.
preempted_object_of(?_, asked(question(wh(np(det(which, none), noun(one, ?_)), ?_))))

# A comparative takes "than".
preempted_adjunct(v(be, none, none, state(graded(?_, more, none))), pp(as, ?_))

# "Goes to work": a place, after a verb of motion.
preempted_adjunct(v(?verb, ?_, ?_, ?_), clausal(to, clause(?_, fin(?_, yes, ?v)))) if
    class(?verb, motion_verb), bare_verb(?v, ?word), goal(?word)
goal(?word) if class(?word, setting_noun)
goal(?word) if class(?word, mass_noun)
bare_verb(v(?verb, none, none, none), ?verb)
bare_verb(mod(?v, ?_), ?verb) if bare_verb(?v, ?verb)

# "Knows what he said" has a question in it, and in "are all doctors", "all" is the subject's.
preempted_object(?verb, np(det(what, none), ?_)) if class(?verb, question_verb)
preempted_object(?verb, np(det(what, none), ?_)) if class(?verb, telling_verb)
preempted_object(be, np(det(all, none), ?f)) if
    not same(?f, mod(noun(one, ?_), ?_)), not same(?f, mod(noun(portion, ?_), ?_))

# "The act of visiting relatives" is a gerund, and "(the key that is lost)" says a noun again.
preempted_attribute(noun(act, sg), pp(of, ?x)) if begins_with_gerund(?x)
begins_with_gerund(doing(?_))
begins_with_gerund(np(det(bare, none), ?f)) if within(?part, ?f), gerund_form(?part)
gerund_form(doing(?_))
gerund_form(doing(?_, ?_))
gerund_form(act(?_))
restated(pp(namely, np(det(the, none), mod(?f, ?a)))) if
    words(?f, ?_), not prenominal(?a), not same(?a, pp(of, ?_))

# "Neither Kim" and "that Kim" begin a coordination or a clause, and count no things of that name.
# "A particular" and "a few" are determiners, with no adjective in them.
preempted_phrase(np(det(?word, none), ?f)) if preempted_determiner(?word, ?f)
preempted_determiner(?word, ?f) if begins_something(?word), ends_as(?f, noun(named(?x), sg)), class(?x, name)
preempted_determiner(?word, mod(?_, graded(?next, none, none))) if fused(?word, ?next)
preempted_determiner(?word, mod(?f, ?a)) if not prenominal(?a), preempted_determiner(?word, ?f)
fused(a, particular)
fused(a, certain)
fused(any, particular)
fused(the, single)
fused(the, various)
fused(bare, ?word) if alone(?word)
alone(various)
alone(multiple)
alone(certain)
alone(many)
alone(few)
alone(only)
alone(such)
alone(very)
fused(a, few)
# Before a name, a bare word that can be a verb is one: "hire Kim".
preempted_determiner(bare, mod(noun(?word, sg), pp(called, name(?x)))) if verb(?word), class(?x, name)
begins_something(either)
begins_something(neither)
begins_something(both)
begins_something(that)
ends_as(?f, ?f)
ends_as(coord(?_, ?f, ?_), ?head) if ends_as(?f, ?head)
ends_as(mod(?f, ?a), ?head) if not prenominal(?a), ends_as(?f, ?head)

# "Not only" and "both" begin coordinations.
not_only(mod(?_, graded(only, none, none)))
not_only(mod(?v, ?_)) if not_only(?v)
not_only(coord(?_, ?v, ?_)) if not_only(?v)
not_only(?f) if parts(?_, [?v], [], ?f), not_only(?v)
correlative(both, ?n) if within(?part, ?n), same(?part, joined(and, ?_))
correlative(both, ?n) if within(?part, ?n), conjoined(and, ?_, ?part)

# In "two or three people", the first number counts people too.
counts_too(coord(?_, name(?first), np(det(?word, ?count), ?_))) if
    number(?first), goes_on_counting(?word, ?count)
goes_on_counting(more, ?_)
goes_on_counting(fewer, ?_)
goes_on_counting(a, ?count) if number(?count)

# "Some book or other" is inside the scope of "always".
preempted_adjunct(?v, graded(?word, none, none)) if quantifying(?word), within(det(narrow, ?_), ?v)

# "The owner of the system stores data" is a sentence, and no noun phrase with a long compound in it.
clause_like(?x) if within(?part, ?x), after_a_noun(?part, ?word, ?number), verb(?word), finite_in(?x, ?number)
clause_like(np(?_, ?f)) if
    within(rel(clause(gap, fin(past, yes, passive(?v)))), ?f), within(v(?verb, raised, ?_, ?_), ?v),
    objectless(?verb)
clause_like(?x) if within(done(?_, pp(respecting, ?_)), ?x)
clause_like(?x) if within(mod(mod(?_, done(?_)), qualifying(?_)), ?x)
clause_like(np(?_, mod(?_, pp(called, ?_))))
after_a_noun(compound(?_, noun(?word, ?number)), ?word, ?number)
after_a_noun(compound(?_, compound(?word, ?_)), ?word, sg)
after_a_noun(mod(noun(?word, ?number), qualifying(?_)), ?word, ?number)
after_a_noun(mod(compound(?word, ?_), qualifying(?_)), ?word, sg)
after_a_noun(qualifying(noun(?word, pl)), ?word, pl)

# What looks like a plural noun can be the verb of a singular subject, and the other way round.
finite_in(?_, pl)
finite_in(?x, sg) if within(qualifying(?f), ?x), head_number(?f, pl)
finite_in(np(?_, ?f), sg) if not head_number(?f, sg)

# These are still readings, but the fixed phrase or the adjective that is spelt alike is far likelier.
likelihood(?f) if not shadowed(?f)
likelihood(?f) if shadowed(?f) @0.05
shadowed(doing(?verb)) if class(?verb, ing_like_adjective)
shadowed(done(?verb)) if class(?verb, participle_like_adjective)
shadowed(pp(?word, np(det(bare, none), noun(?noun, sg)))) if fixed_phrase(?word, ?noun)
fixed_phrase(?word, ?noun) if listed([?word, ?noun])
fixed_phrase(in, addition)
fixed_phrase(in, fact)
fixed_phrase(for, instance)
fixed_phrase(for, example)
fixed_phrase(of, course)
