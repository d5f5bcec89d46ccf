# Forms that the rules allow, but whose words already say something more specific. Each depends on the classes
# of the words or on what a table lists, so it holds for a user's words too.

# No reading has one of these as a part.
preempted(compound(?first, ?f)) if listed_whole(compound(?first, ?f))
preempted(mod(?v, ?a)) if verb_phrase(?v), preempted_adjunct(?v, ?a)
preempted(mod(?f, ?a)) if not verb_phrase(?f), preempted_attribute(?f, ?a)
preempted(v(?verb, ?x, ?_, ?_)) if preempted_object(?verb, ?x)
preempted(v(?verb, ?x, ?y, ?_)) if not same(?y, none), preempted_pair(?verb, ?x, ?y)
preempted(pp(?word, ?x)) if preempted_object_of(?word, ?x)
preempted(np(det(?word, none), ?f)) if preempted_determiner(?word, ?f)

verb_phrase(v(?_, ?_, ?_, ?_))
verb_phrase(mod(?v, ?_)) if verb_phrase(?v)
verb_phrase(coord(?_, ?v, ?_)) if verb_phrase(?v)
verb_phrase(habit(?_, ?_))
verb_phrase(passive(?_))
verb_phrase(progressive(?_))
verb_phrase(perfect(?_))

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
preempted_adjunct(?v, pp(?word, ?x)) if
    class(?word, path_preposition), ends_in(?v, ?last), same(?last, v(?_, none, none, none)),
    listed_together(?last, pp(?word, ?x))

# A preposition of several words is not also a phrase with a noun in it: "in addition to", "in order to".
preempted_object_of(?word, np(det(bare, none), ?f)) if opening(?f, ?words), listed([?word | ?words])
preempted_object_of(in, np(det(bare, none), ?f)) if opening(?f, [order, to])
preempted_adjunct(mod(?_, pp(?word, np(det(bare, none), noun(?noun, sg)))), pp(?next, ?_)) if
    listed([?word, ?noun, ?next]), not listed([?word, ?noun]), not listed([?noun, ?next])
opening(mod(noun(?word, ?_), pp(?next, ?_)), [?word, ?next])
opening(mod(noun(?word, ?_), pp(having, ?_)), [?word, with])
opening(mod(noun(?word, ?_), clausal(?_, ?_)), [?word, to])
opening(mod(?f, ?_), ?words) if opening(?f, ?words)
preempted_adjunct(mod(?_, graded(?word, none, none)), pp(?next, ?_)) if listed([?word, ?next])

# A word that is spelt like a likelier one: "Bill is ...", "is wicked", "a boring book", "goes out".
preempted(clause(?s, ?_)) if like_name(?s)
preempted(poss(?_, ?x)) if like_name(?x)
like_name(np(det(bare, none), noun(?word, sg))) if class(?word, like_name), not class(?word, mass_noun)
preempted(progressive(v(?verb, none, none, none))) if class(?verb, ing_mainly_adjective)
preempted(passive(v(?verb, raised, none, none))) if class(?verb, participle_mainly_adjective)
preempted_attribute(?_, qualifying(noun(act(?verb), sg))) if class(?verb, ing_like_adjective)
preempted(v(?verb, none, ?_, state(graded(?word, none, none)))) if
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

# "Ready to do the eating", "it is not the case that", "in the state of being".
preempted_object_of(in, np(det(the, none), mod(noun(state, sg), pp(of, ?x)))) if being(?x)
being(doing(clause(?_, fin(?_, yes, ?v)))) if like_adjective(?v)
being(np(det(bare, none), compound(being, ?_)))
like_adjective(v(be, none, none, state(graded(?_, none, none))))
like_adjective(v(be, np(det(bare, none), noun(?word, sg)), none, none)) if adjectival(?word)
like_adjective(passive(v(?verb, raised, none, none))) if class(?verb, participle_like_adjective)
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

governs_no_noun(v(?_, none, none, none), pp(?_, moved))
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
preempted_adjunct(v(?verb, ?_, none, none), pp(to, np(det(bare, none), noun(?word, sg)))) if
    verb(?word), class(?verb, ?class), takes_it(?class, alone)
infinitive_like(kind(?word)) if verb(?word)
infinitive_like(noun(?word, sg)) if verb(?word)
preempted_object(?verb, ?x) if class(?verb, ?class), takes_it(?class, with_object), ends_in_purpose(?x)
preempted_pair(?verb, ?_, ?y) if class(?verb, ?class), takes_it(?class, with_object), ends_in_purpose(?y)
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

# In "it is possible for a part to contain it", the infinitive is what is possible.
preempted(clause(name(it), fin(?_, ?_, ?v))) if judged_for(?v, ?x), ends_in_purpose(?x)
preempted(clause(name(it), fin(?_, ?_, mod(?v, clausal(to, ?_))))) if judged_for(?v, ?_)
preempted(clause(name(it), fin(?_, ?_, mod(?v, pp(to, np(det(bare, none), ?f)))))) if
    judged_for(?v, ?_), first_word(?f, ?first), infinitive_like(?first)
judged_for(mod(v(be, none, none, state(graded(?_, ?_, none))), pp(for, ?x)), ?x)

# In "all four projects", the number counts, and begins no clause.
preempted_attribute(?_, rel(clause(name(?x), fin(present, yes, v(?verb, gap, none, none))))) if
    number(?x), class(?verb, ?class), noun_class(?class)
noun_class(noun)
noun_class(thing_noun)
noun_class(event_noun)
noun_class(person_noun)

# "Is going to leave" is the future.
preempted(progressive(mod(v(go, none, none, none), clausal(to, ?_))))
preempted(progressive(mod(v(go, none, none, none), pp(to, np(det(bare, none), ?f))))) if
    first_word(?f, kind(?word)), verb(?word)

# "What he said" is a thing, except after a verb that takes a question. "Learning French" has an object.
preempted(asked(question(wh(np(det(which, none), noun(thing, sg)), clause(?_, fin(?tense, ?_, ?_)))))) if
    not same(?tense, infinitive)
preempted_attribute(noun(act(?_), sg), pp(called, name(?x))) if class(?x, ?_)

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
preempted(remark(pp(namely, np(det(the, none), mod(?f, ?a))))) if
    words(?f, ?_), not prenominal(?a), not same(?a, pp(of, ?_))

# "Neither Kim" and "that Kim" begin a coordination or a clause, and count no things of that name.
# "A particular" and "a few" are determiners, with no adjective in them.
preempted_determiner(?word, ?f) if begins_something(?word), ends_as(?f, noun(named(?x), sg)), class(?x, name)
preempted_determiner(?word, mod(?_, graded(?next, none, none))) if fused(?word, ?next)
preempted_determiner(?word, mod(?f, ?a)) if not prenominal(?a), preempted_determiner(?word, ?f)
fused(a, particular)
fused(a, certain)
fused(a, few)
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
# Before a name, a bare word that can be a verb is one: "hire Kim".
preempted_determiner(bare, mod(noun(?word, sg), pp(called, name(?x)))) if verb(?word), class(?x, name)
begins_something(either)
begins_something(neither)
begins_something(both)
begins_something(that)
ends_as(?f, ?f)
ends_as(coord(?_, ?f, ?_), ?head) if ends_as(?f, ?head)
ends_as(mod(?f, ?a), ?head) if not prenominal(?a), ends_as(?f, ?head)

# A determiner before a noun phrase is that phrase's, and no object of its own: "feeds either the cat or ...".
preempted_pair(?_, ?_, np(det(?_, ?_), noun(one, ?_)))

# "Some river or other" has no predicate in it.
preempted(coord(or, ?first, ?last)) if other(?last), within(det(a, none), ?first)
other(graded(other, none, none))
other(v(be, none, none, state(graded(other, none, none))))

# A name after a noun names that noun, and is not the head: "releases `A`", "a request called `A`".
preempted_attribute(noun(named(?_), ?_), qualifying(?f)) if head_number(?f, pl)
preempted_attribute(noun(named(?_), ?_), done(?verb, pp(respecting, ?_))) if class(?verb, naming_verb)

# In "what had the boys observed", the participle goes with "had".
preempted(wh(?_, clause(gap, fin(?_, yes, v(have, ?x, none, none))))) if within(postposed(?_), ?x)

# "Not only" and "both" begin coordinations.
preempted(fin(?_, no, ?v)) if not_only(?v)
not_only(mod(?_, graded(only, none, none)))
not_only(mod(?v, ?_)) if not_only(?v)
not_only(coord(?_, ?v, ?_)) if not_only(?v)
not_only(?f) if parts(?_, [?v], [], ?f), not_only(?v)
correlative(both, ?n) if within(?part, ?n), same(?part, joined(and, ?_))
correlative(both, ?n) if within(?part, ?n), conjoined(and, ?_, ?part)

# In "two or three people", the first number counts people too.
preempted(coord(?_, name(?first), np(det(?word, ?count), ?_))) if
    number(?first), goes_on_counting(?word, ?count)
goes_on_counting(more, ?_)
goes_on_counting(fewer, ?_)
goes_on_counting(a, ?count) if number(?count)

# "Some book or other" is inside the scope of "always".
preempted_adjunct(?v, graded(?word, none, none)) if quantifying(?word), within(det(narrow, ?_), ?v)

# "The owner of the system stores data" is a sentence, and no noun phrase with a long compound in it.
preempted(fragment(?x)) if clause_like(?x)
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

# Units that are joined share their count, though a symbol shows no number: "5 Mbit/s", "10 s or ms".
preempted(np(foremost(?_), coord(?_, noun(?first, ?_), noun(?second, ?_)))) if
    measure_word(?first), measure_word(?second)
preempted(coord(or, np(det(?_, ?count), noun(?first, ?_)), np(det(bare, none), noun(?second, ?_)))) if
    number(?count), class(?first, unit_noun), measure_word(?second)
measure_word(?word) if class(?word, unit_noun)
measure_word(?word) if class(?word, time_noun)
