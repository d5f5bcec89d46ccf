# Forms that the rules allow, but whose words already say something more specific. Each depends on the classes
# of the words or on what a table lists, so it holds for a user's words too.

# What a table lists whole is not also built from its parts: "purchase order", "bill of lading", "look for".
listed_whole(?f) if words(?f, ?words), listed(?words)

words(noun(?word, ?_), [?word])
words(graded(?word, none, none), [?word])
words(doing(?verb), [?verb])
words(done(?verb), [?verb])
words(compound(?first, ?f), [?first | ?words]) if words(?f, ?words)
words(v(?verb, none, none, none), [?verb])
words(v(?verb, raised, none, none), [?verb])
words(v(be, none, none, state(graded(?word, ?degree, ?_))), [?word]) if not same(?degree, more), not same(?degree, less)
words(pp(?word, ?_), [?word])
words(pp(?word, np(det(bare, none), ?f)), [?word | ?words]) if words(?f, ?words)

listed_together(?first, ?second) if
    words(?first, ?words), words(?second, ?others), append(?words, ?others, ?all), listed(?all)

preempted_attribute(?f, pp(?word, ?x)) if listed_together(?f, pp(?word, ?x))
preempted_attribute(?f, ?a) if not same(?a, pp(?_, ?_)), listed_together(?a, ?f)
preempted_adjunct(?v, ?a) if not duration(?a), listed_together(?v, ?a)

duration(pp(for, ?x)) if measured(?x)
measured(np(det(?_, ?_), noun(?word, ?_))) if class(?word, time_noun)

# Before a noun, a word that can be an adjective is one.
adjectival(?word) if class(?word, ?class), adjective_class(?class)
adjective_class(adjective)
adjective_class(classifying_adjective)
adjective_class(attributive_adjective)
adjective_class(ordinal_adjective)

# After a relative clause with a noun in it, the next one is that noun's.
preempted_attribute(mod(?_, ?relative), stacked(?_)) if within(np(?_, ?_), ?relative)

# An infinitive belongs to a word just before it that takes one: "the server that failed to start".
preempted_adjunct(?v, clausal(to, ?_)) if ends_in(?v, ?last), takes_infinitive(?last)
preempted_adjunct(mod(?v, pp(agent, ?_)), clausal(to, ?_)) if takes_infinitive(?v)

takes_infinitive(v(?verb, none, ?_, ?_)) if class(?verb, ?class), takes_it(?class, alone)
takes_infinitive(v(?verb, ?x, ?_, ?_)) if not same(?x, none), class(?verb, ?class), takes_it(?class, with_object)
takes_infinitive(v(?verb, raised, ?_, ?_)) if class(?verb, letting_verb)
takes_infinitive(v(go, none, none, none))
takes_infinitive(noun(?word, ?_)) if class(?word, infinitive_noun)
takes_infinitive(noun(time, ?_))
takes_it(infinitive_verb, alone)
takes_it(deciding_verb, alone)
takes_it(raising_verb, alone)
takes_it(causing_verb, with_object)
takes_it(asking_verb, with_object)

# ends_in(form, a verb whose phrase reaches to its end, or the noun that it ends in)
ends_in(v(?verb, ?x, ?y, none), v(?verb, ?x, ?y, none))
ends_in(noun(?word, ?number), noun(?word, ?number))
ends_in(v(?_, ?x, none, none), ?last) if ends_in(?x, ?last)
ends_in(v(?_, ?_, ?y, none), ?last) if ends_in(?y, ?last)
ends_in(mod(?f, ?a), ?last) if not same(?a, pp(?_, ?_)), words(?a, ?_), ends_in(?f, ?last)
ends_in(?f, ?last) if
    parts(?name, [?first | ?rest], [], ?f), not same(?name, sub), append(?_, [?end], [?first | ?rest]), ends_in(?end, ?last)

# "Goes to work": a place, after a verb of motion.
preempted_adjunct(v(?verb, ?_, ?_, ?_), clausal(to, clause(?_, fin(?_, yes, ?v)))) if
    class(?verb, motion_verb), bare_verb(?v, ?word), class(?word, setting_noun)
bare_verb(v(?verb, none, none, none), ?verb)
bare_verb(mod(?v, ?_), ?verb) if bare_verb(?v, ?verb)

# "Knows what he said" has a question in it, and in "are all doctors", "all" is the subject's.
preempted_object(?verb, np(det(what, none), ?_)) if class(?verb, question_verb)
preempted_object(?verb, np(det(what, none), ?_)) if class(?verb, telling_verb)
preempted_object(be, np(det(all, none), ?f)) if not same(?f, mod(noun(one, ?_), ?_)), not same(?f, mod(noun(portion, ?_), ?_))

# "By using" is a preposition.
means(by, doing(use(pro, ?_, form=gerund)))

# "Not only" and "both" begin coordinations.
not_only(mod(?_, graded(only, none, none)))
not_only(mod(?v, ?_)) if not_only(?v)
not_only(coord(?_, ?v, ?_)) if not_only(?v)
not_only(?f) if parts(?_, [?v], [], ?f), not_only(?v)
correlative(both, ?n) if within(?part, ?n), same(?part, joined(and, ?_))
correlative(both, ?n) if within(?part, ?n), conjoined(and, ?_, ?part)

# In "two or three people", the first number counts people too.
counts_too(coord(?_, name(?first), np(det(?word, ?count), ?_))) if number(?first), goes_on_counting(?word, ?count)
goes_on_counting(more, ?_)
goes_on_counting(fewer, ?_)
goes_on_counting(a, ?count) if number(?count)
