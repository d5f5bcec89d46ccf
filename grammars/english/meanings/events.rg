# Verb phrases. Each adds something to all the events of the verb phrase inside it.
#
# An event's voice is `active`, then perhaps `by(agent)`, and `done` once it has its subject.

finite(?polarity, fin(?word, yes, ?v)) <-> ?after if
    not same(?after, denied(?_)), verbal(?polarity, ?v) <-> ?before, time(?word, ?time),
    each_event(time, ?time, ?before, ?after)
finite(?_, fin(?word, no, ?v)) <-> denied(?after) if
    verbal(denied, ?v) <-> ?before, time(?word, ?time), each_event(time, ?time, ?before, ?after)
finite(?polarity, mod(?f, ?a)) <-> ?after if
    finite(?polarity, ?f) <-> ?before, modifier(in(none, plain), ?a) <-> ?m, early(?m),
    placed(after, ?m, ?adjunct), each_event(adjunct, ?adjunct, ?before, ?after)
# "Is not permitted to" has the normal form of "may not".
finite(?polarity, fin(present, no, passive(v(permit, raised, none,
    to(clause(name(pro), fin(infinitive, yes, ?v))))))) <-> ?draft if
    finite(?polarity, fin(may, no, ?v)) <-> ?draft, saying
finite(?_, ?f) <-> joined(?c, ?drafts) if coordination(finite, ?f) <-> joined(?c, ?drafts)

early(?word) if class(?word, stance_adverb)
early(?_) if spare

time(?word, [tense, ?word]) if tense(?word)
time(?word, [form, ?word]) if untensed(?word)
time(?word, [modal, ?word]) if not tense(?word), not untensed(?word)
tense(present)
tense(past)
untensed(imperative)
untensed(infinitive)
untensed(gerund)

verbal(?polarity, perfect(?v)) <-> ?after if
    verbal(?polarity, ?v) <-> ?before, each_event(aspect, perfect, ?before, ?after)
verbal(?polarity, progressive(?v)) <-> ?after if
    verbal(?polarity, ?v) <-> ?before, each_event(aspect, progressive, ?before, ?after)
verbal(?polarity, passive(?v)) <-> ?after if
    verbal(?polarity, ?v) <-> ?before, each_event(voice, passive, ?before, ?after)
verbal(?polarity, mod(?v, ?a)) <-> ?after if
    verbal(?polarity, ?v) <-> ?before, modifier(in(none, ?polarity), ?a) <-> ?m, placed(after, ?m, ?adjunct),
    each_event(adjunct, ?adjunct, ?before, ?after)
# An adverb such as "always" can have the quantifiers after it in its scope.
verbal(?_, habit(?word, ?v)) <-> habit(?word, ?draft) if
    not within(det(wide, ?_), ?v), verbal(plain, ?v) <-> ?marked, scoped(?marked, ?draft), varying(?draft)
varying(scoped(?prefix, ?_)) if select(op(q(some, ?_), ?_, ?_), ?_, ?prefix)
verbal(?_, ?v) <-> joined(?c, ?drafts) if coordination(verbal, ?v) <-> joined(?c, ?drafts)

verbal(?polarity, v(?verbs, ?first, ?second, ?c)) <-> ?draft if
    verbs(?verbs) <-> ?names, governs(?names, ?host, ?place),
    object(in(?host, ?polarity), ?place, ?first) <-> ?x, object(in(?host, ?polarity), ?place, ?second) <-> ?y,
    objects(?x, ?y, ?objects), complement(in(none, ?polarity), ?c) <-> ?named,
    placed(after, ?named, ?complement), events(?names, ?objects, ?complement, ?draft)

verbs(?verb) <-> ?verb if not parts(?_, [?_ | ?_], ?_, ?verb)
verbs(?f) <-> joined(?c, ?verbs) if coordination(verb, ?f) <-> joined(?c, ?verbs)

# Joined verbs share their objects.
events(?verb, ?objects, ?complement, ev(?verb, active, ?objects, none, none, ?complement, [])) if
    not same(?verb, joined(?_, ?_)), not same(?verb, governing(?_, ?_))
events(joined(?c, ?verbs), ?objects, ?complement, joined(?c, ?drafts)) if
    all_events(?verbs, ?objects, ?complement, ?drafts)
sharing(?verb, ?objects, ?complement, ?draft) if events(?verb, ?objects, ?complement, ?draft)
sharing(governing(?verb, ?word), [?x], [], ev(?verb, active, [], none, none, [], [?m])) if
    parts(?word, [?x], [], ?m)
all_events([?verb], ?objects, ?complement, [scoped([], ?draft)]) if
    sharing(?verb, ?objects, ?complement, ?draft)
all_events([?verb | ?verbs], ?objects, ?complement, [scoped([], ?draft) | ?drafts]) if
    sharing(?verb, ?objects, ?complement, ?draft), all_events(?verbs, ?objects, ?complement, ?drafts)

# What a verb does to the quantifiers of its objects: none leaves "is a doctor".
governs(be, island, after)
governs(have, none, had)
governs(exist, none, existing)
governs(?verb, none, after) if not same(?verb, be), not same(?verb, have), not same(?verb, exist)

object(?_, ?_, none) <-> []
object(?_, ?_, raised) <-> [raised()]
object(?in, ?place, ?f) <-> [?x] if phrase(?in, ?f) <-> ?m, placed(?place, ?m, ?x)

objects([], [], [])
objects([?x], [], [?x])
objects([?x], [?y], [?x, ?y])

# The complement of a verb or an adjective, as a list of named arguments.
complement(?_, none) <-> []
complement(?in, state(?p)) <-> [[state, ?m]] if modifier(?in, ?p) <-> ?m
complement(?_, that(?s)) <-> [[that, ?m]] if formula(?s) <-> ?m
complement(?_, to(?s)) <-> [[to, ?m]] if formula(?s) <-> ?m
complement(?_, whether(?s)) <-> [[whether, ?m]] if formula(?s) <-> ?m
complement(?_, question(?s)) <-> [[question, ?m]] if formula(?s) <-> ?m
complement(?in, than(?x)) <-> [[than, ?m]] if phrase(?in, ?x) <-> ?m
complement(?in, against(?x)) <-> [[against, ?m]] if phrase(?in, ?x) <-> ?m
complement(?in, object(?x)) <-> [[object, ?m]] if phrase(?in, ?x) <-> ?m
complement(?_, tough(?s)) <-> [[to, ?m]] if formula(?s) <-> ?open, replaced([gap()], pro, ?open, ?m)

# each_event(what, value, before, after): the draft with a value added to each of its events.
each_event(?what, ?x, ?before, ?after) if added(?what, ?x, ?before, ?after)
each_event(?what, ?x, denied(?before), denied(?after)) if each_event(?what, ?x, ?before, ?after)
each_event(?what, ?x, joined(?c, ?before), joined(?c, ?after)) if each_conjunct(?what, ?x, ?before, ?after)
each_event(?what, ?x, habit(?word, ?before), habit(?word, ?after)) if
    each_conjunct(?what, ?x, [?before], [?after])
each_event(adjunct, ?x, sub(?c, ?m, scoped(?prefix, ?before)), sub(?c, ?m, scoped(?prefix, ?after))) if
    spare, each_event(adjunct, ?x, ?before, ?after)

each_conjunct(?what, ?x, [scoped(?prefix, ?before)], [scoped(?prefix, ?after)]) if
    each_event(?what, ?x, ?before, ?after)
each_conjunct(?what, ?x, [scoped(?prefix, ?before) | ?rest], [scoped(?prefix, ?after) | ?others]) if
    each_event(?what, ?x, ?before, ?after), each_conjunct(?what, ?x, ?rest, ?others)

added(time, ?time, ev(?v, ?voice, ?xs, none, ?aspect, ?c, ?ms), ev(?v, ?voice, ?xs, ?time, ?aspect, ?c, ?ms))
    if
    not same(?time, none), not same([?time, ?aspect], [[form, imperative], perfect])
added(aspect, ?new, ev(?v, ?voice, ?xs, ?t, ?inner, ?c, ?ms), ev(?v, ?voice, ?xs, ?t, ?aspect, ?c, ?ms)) if
    aspect(?new, ?inner, ?aspect)
aspect(perfect, none, perfect)
aspect(progressive, none, progressive)
aspect(perfect, progressive, perfect_progressive)

added(adjunct, ?m, ev(?v, ?voice, ?xs, ?t, ?a, ?c, ?before), ev(?v, ?voice, ?xs, ?t, ?a, ?c, ?after)) if
    not recipient(?v, ?voice, ?xs, ?m), not same([?voice, ?m], [done, agent(?_)]), select(?m, ?before, ?after)
# A "to" that the verb can take as its own is no adjunct, wherever it stands.
added(adjunct, to(?y), ev(?v, ?voice, [?x], ?t, ?a, ?c, ?ms), ev(?v, ?voice, [?x, ?y], ?t, ?a, ?c, ?ms)) if
    spare, recipient(?v, ?voice, [?x], to(?y))
recipient(?verb, active, [?_], to(?_)) if class(?verb, ditransitive_verb)

added(voice, passive, ev(?v, active, ?xs, ?t, none, ?c, ?ms), ev(?v, by(unsaid), ?xs, ?t, none, ?c, ?ms)) if
    not select(agent(?_), ?_, ?ms)
added(voice, passive, ev(?v, active, ?xs, ?t, none, ?c, ?all), ev(?v, by(?agent), ?xs, ?t, none, ?c, ?ms)) if
    not same(?agent, unsaid), agentive(?agent, ?ms, ?all)
agentive(?agent, ?ms, ?all) if select(agent(?agent), ?ms, ?all), not select(agent(?_), ?_, ?ms)

added(subject, ?who, ev(?v, active, ?xs, ?t, ?a, ?c, ?ms), ev(?v, done, [?who | ?xs], ?t, ?a, ?c, ?ms)) if
    not same(?who, dummy())
added(subject, dummy(), ev(?v, active, ?xs, ?t, ?a, ?c, ?ms), ev(?v, done, ?xs, ?t, ?a, ?c, ?ms)) if
    impersonal(?v, ?xs)
added(subject, ?who, ev(?v, by(?agent), ?xs, ?t, ?a, ?c, ?ms), ev(?v, done, [?agent | ?ys], ?t, ?a, ?c, ?ms))
    if
    wanted(?agent), not same(?v, be), not same(?v, have), raising(?who, ?xs, ?ys)

# "It is known that ...", "it was dealt with".
added(subject, dummy(), ev(?v, by(?agent), [], ?t, ?a, [?c], ?ms),
    ev(?v, done, [?agent], ?t, ?a, [?c], ?ms)) if wanted(?agent)
added(subject, ?who, ev(?v, by(?agent), [], ?t, ?a, [], ?before), ev(?v, done, [?agent], ?t, ?a, [], ?after))
    if
    wanted(?agent), select(?stranded, ?ms, ?before), parts(?word, [raised()], [], ?stranded),
    parts(?word, [?who], [], ?m), select(?m, ?ms, ?after)

impersonal(?_, [])
impersonal(exist, [?_])
impersonal(?_, [doing(?_) | ?_])
impersonal(?_, [fact(?_) | ?_])
impersonal(?_, [?x | ?_]) if parts(case, [], [?_], ?x)

raising(?who, [raised() | ?rest], [?who | ?rest])
raising(?who, [?x, raised()], [?x, ?who])

# The passive is among the first wordings only if it names no agent.
wanted(unsaid)
wanted(?_) if spare
