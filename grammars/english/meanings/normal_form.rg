# The normal form, which absorbs the differences that no reader would ask about.
# `normal` is applied to each part of a meaning, from the inside out, and its first answer is taken.

normal(not(some(?x, ?noun, ?scope)), ?m) if normal(no(?x, ?noun, ?scope), ?m)
# "Is not permitted to" is "may not".
normal(not(permit(unsaid, ?who, tense=present, to=?deed)), ?m) if
    prefixed(?prefix, ?event, ?deed), parts(?verb, [pro | ?objects], ?named, ?event),
    select([form, infinitive], ?details, ?named), parts(?verb, [?who | ?objects], [[modal, may] | ?details],
    ?allowed), prefixed(?prefix, ?allowed, ?scope), normal(not(?scope), ?m)
# `"Notes" software` is `software "Notes"`.
normal(bare(?noun), ?m) if
    parts(?word, [called(?x)], [], ?noun), stands_alone(bare, n(?word, none, sg, [called(?x)]), ?m)
normal(?before, ?after) if
    parts(?name, ?arguments, ?named, ?before), tidied(?name, ?arguments, ?named, ?before, ?after)

# An event's adjuncts and a noun's modifiers are in order, adjectives first.
tidied(?verb, ?arguments, ?named, ?_, ?after) if
    select([mods, ?adjuncts], ?details, ?named), sorted(modifier_rank, ?adjuncts, ?sorted),
    parts(?verb, ?arguments, [[mods, ?sorted] | ?details], ?after)
tidied(?word, [?noun], ?named, ?_, ?after) if
    determiner(?word), tidy_noun(?noun, ?tidy), determined(?word, ?tidy, ?named, ?after)

tidied(of_kind, [?noun], ?named, ?_, ?after) if
    tidy_noun(?noun, ?tidy), parts(of_kind, [?tidy], ?named, ?after)

modifier_rank(?m, [0, ?m]) if adjective(?m)
modifier_rank(?m, [1, ?m])

tidy_noun(?before, ?after) if nouns(?n, sg, ?before), tidy(?n, ?tidy), nouns(?tidy, sg, ?after)
# Before a noun, a word that can be an adjective is one.
tidy(n(?word, ?kind, ?number, ?ms), ?tidy) if
    adjectival(?kind), tidy(n(?word, none, ?number, [?kind | ?ms]), ?tidy)
tidy(n(?word, ?kind, ?number, ?ms), ?tidy) if
    unfolded(?kind, ?more), append(?more, ?ms, ?all), tidy(n(?word, none, ?number, ?all), ?tidy)
tidy(n(?word, ?kind, ?number, ?ms), n(?word, ?kind, ?number, ?sorted)) if
    not adjectival(?kind), not unfolded(?kind, ?_), sorted(modifier_rank, ?ms, ?sorted)
# The modifiers of a compound that has such a word inside it: "a project objective list".
unfolded(?kind, [?word, of_kind(?noun)]) if
    parts(?word, [], [[kind, ?inner]], ?kind), adjectival(?word), tidy_noun(?inner, ?noun)
unfolded(?kind, [of_kind(?noun)]) if
    parts(?word, [], [[kind, ?_]], ?kind), not adjectival(?word), tidy_noun(?kind, ?noun),
    not same(?noun, ?kind)
adjectival(?word) if class(?word, ?class), adjective_class(?class)
adjective_class(adjective)
adjective_class(classifying_adjective)
adjective_class(attributive_adjective)
adjective_class(ordinal_adjective)
tidy(joined(?c, ?ns), joined(?c, ?sorted)) if all_tidy(?ns, ?tidy), sorted(noun_rank, ?tidy, ?sorted)
all_tidy([], [])
all_tidy([?n | ?ns], [?tidy | ?others]) if tidy(?n, ?tidy), all_tidy(?ns, ?others)

# Joined phrases are one flat list. Those that differ in what could be read as reaching over their neighbours
# can change places, since that is how English keeps them apart: "women and old men". Others keep their order.
tidied(?c, ?members, [], ?before, ?after) if
    conjunction(?c), not printed(?_, ?before), flattened(?c, ?members, ?flat),
    sorted(phrase_rank, ?flat, ?sorted), conjoined(?c, ?sorted, ?after)

flattened(?_, [], [])
flattened(?c, [?m | ?members], ?flat) if
    conjoined(?c, ?inner, ?m), flattened(?c, ?members, ?rest), append(?inner, ?rest, ?flat)
flattened(?c, [?m | ?members], [?m | ?rest]) if not conjoined(?c, ?_, ?m), flattened(?c, ?members, ?rest)

# A rank says whether a conjunct is itself joined, has a phrase after it, has an adjective, and has a
# determiner.
phrase_rank(bare(?noun), [?joined, ?after, ?before, 0]) if
    nouns(?n, sg, ?noun), noun_rank(?n, [?joined, ?after, ?before, ?_])
phrase_rank(numbered(?word, ?x), ?rank) if
    class(?word, mass_noun), not number(?x), parts(?word, [called(?x)], [], ?noun),
    phrase_rank(bare(?noun), ?rank)
phrase_rank(bare(?noun, count=?_), ?rank) if phrase_rank(bare(?noun), ?rank)
phrase_rank(?m, ?rank) if determined(?_, ?noun, ?_, ?m), nouns(?n, sg, ?noun), noun_rank(?n, ?rank)
phrase_rank(?m, [1, 0, 0, 1]) if conjoined(?_, ?_, ?m)
phrase_rank(?_, [0, 0, 0, 1])

noun_rank(?n, [?joined, ?after, ?before, 1]) if
    has(joined, ?n, ?joined), has(phrase, ?n, ?after), has(adjective, ?n, ?before)
has(?what, ?n, 1) if shows(?what, ?n)
has(?what, ?n, 0) if not shows(?what, ?n)
shows(joined, joined(?_, ?_))
shows(phrase, n(?_, ?_, ?_, ?ms)) if other_than_adjective(?ms)
shows(adjective, n(?_, ?_, ?_, ?ms)) if select(?m, ?_, ?ms), adjective(?m)
shows(?what, joined(?_, ?ns)) if select(?n, ?_, ?ns), shows(?what, ?n)

# Like quantifiers are in the order in which their variables are used.
tidied(?name, ?_, ?_, ?before, ?after) if
    operator(?name), prefixed([?first | ?others], ?there, ?before), raised([?first | ?others], ?outer),
    hoisted(?outer, ?there, ?prefix, ?body), tidy_prefix(?prefix, ?tidy), raised(?tidy, ?raised),
    ordered(?raised, ?body, ?ordered), prefixed(?ordered, ?body, ?after)
operator(not)
operator(no)
operator(?name) if printed_quantifier(?name)

tidy_prefix([], [])
tidy_prefix([op(?name, ?x, ?noun) | ?rest], [op(?name, ?x, ?tidy) | ?others]) if
    tidy_noun(?noun, ?tidy), tidy_prefix(?rest, ?others)

# In "there is a book that every student read", the relative clause is the scope of "a book".
hoisted(?outer, exist(?x, tense=present), ?prefix, ?body) if existential(?outer, ?x, ?prefix, ?body)
hoisted(?prefix, ?body, ?prefix, ?body)

existential(?outer, ?x, ?prefix, ?body) if
    append(?before, [op(q(some, ?count), ?x, ?described)], ?outer),
    nouns(n(?word, ?kind, sg, ?all), sg, ?described), select(such_that(?y, ?relative), ?ms, ?all),
    nouns(n(?word, ?kind, sg, ?ms), sg, ?noun), bound([?x], ?scope, ?y, ?relative),
    prefixed(?inner, ?body, ?scope), tells_scope(?before, ?inner, ?body),
    leading(op(q(some, ?count), ?x, ?noun), ?inner, ?tail), append(?before, ?tail, ?prefix)

tells_scope(?outer, ?inner, ?body) if mixed(?outer, ?inner), not parts(exist, ?_, ?_, ?body)
mixed(?outer, ?_) if select(op(q(every, ?_), ?_, ?_), ?_, ?outer)
mixed(?_, ?inner) if select(op(?name, ?_, ?_), ?_, ?inner), not same(?name, q(some, ?_))

binds(?m) if parts(?name, ?_, ?named, ?m), binder(?name), not timed(?named)
binder(such_that)
binder(satisfying)
binder(wh)
binder(topic)
binder(for)
binder(?name) if operator(?name)
