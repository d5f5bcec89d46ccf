# Adjectives, adverbs, prepositional phrases and relative clauses.

modifier(?_, gap) <-> gap()
modifier(?in, graded(?word, ?d, ?c)) <-> ?m if
    degree(?in, ?d) <-> ?degree, complement(?in, ?c) <-> ?complement,
    optional(degree, none, ?degree, ?complement, ?named), parts(?word, [], ?named, ?m),
    likelihood(graded(?word, ?d, ?c))
modifier(?in, pp(?word, ?x)) <-> ?m if
    phrase(?in, ?x) <-> ?object, parts(?word, [?object], [], ?m),
    not same(?word, of_kind), not same(?word, remark), likelihood(pp(?word, ?x))
modifier(?_, pp(?word, moved)) <-> ?m if parts(?word, [gap()], [], ?m)
modifier(?_, pp(?word, raised)) <-> ?m if parts(?word, [raised()], [], ?m)
modifier(?_, remark(?f)) <-> remark(?m) if attribute(in(island, plain), none, ?f) <-> ?m
modifier(?_, qualifying(?f)) <-> ?m if
    nominal(in(island, plain), ?f) <-> ?n, qualifier(?n, ?noun, ?named), parts(of_kind, [?noun], ?named, ?m)
modifier(?_, clausal(?word, ?s)) <-> ?m if
    clausal(?word, ?name), formula(?s) <-> ?f, parts(?name, [?f], [], ?m)
modifier(?_, ?f) <-> ?m if coordination(modifier, ?f) <-> joined(?c, ?members), conjoined(?c, ?members, ?m)

clausal(to, in_order_to)
clausal(meant, aiming)
clausal(?word, ?word) if not same(?word, to), not same(?word, meant)

# Each of several joined qualifiers has its own number, which is not told.
qualifier(?n, ?noun, []) if nouns(?n, sg, ?noun)
qualifier(?n, ?noun, [[count, plural]]) if nouns(?n, pl, ?noun)
qualifier(joined(?c, ?ns), ?noun, [[count, mixed]]) if
    mixed_nouns(?ns, ?members), conjoined(?c, ?members, ?noun), varied(?ns)
mixed_nouns([], [])
mixed_nouns([?n | ?ns], [?m | ?members]) if counted(bare, none, ?n, ?m), mixed_nouns(?ns, ?members)
varied(?ns) if not all_nouns(?ns, ?_, ?_)

degree(?in, measuring(?x)) <-> measuring(?m) if phrase(?in, ?x) <-> ?m
degree(?in, more_by(?x)) <-> more_by(?m) if phrase(?in, ?x) <-> ?m
degree(?_, ?degree) <-> ?degree if not same(?degree, measuring(?_)), not same(?degree, more_by(?_))

# Whether a modifier can stand before its noun.
adjective(?m) if parts(of_kind, [?_], ?_, ?m)
adjective(?m) if parts(?_, [], [], ?m)
adjective(?m) if parts(?_, [], [?_], ?m)
adjective(?m) if conjoined(?_, ?members, ?m), not other_than_adjective(?members)
other_than_adjective(?members) if select(?m, ?_, ?members), not adjective(?m)

# What can modify a noun. The head is that noun without its modifiers, for the forms that say it again.
attribute(?in, ?_, ?f) <-> ?m if modifier(?in, ?f) <-> ?m
attribute(?_, ?head, ?f) <-> ?m if relative(?head, ?f) <-> ?m
attribute(?in, ?head, postposed(done(?verb))) <-> ?m if spare, attribute(?in, ?head, done(?verb)) <-> ?m
attribute(?_, ?head, stacked(?f)) <-> ?m if spare, relative(?head, ?f) <-> ?m
attribute(?_, ?head, again(?noun, ?f)) <-> ?m if
    nominal(in(island, plain), ?noun) <-> ?head, relative(?head, ?f) <-> ?m
attribute(?in, ?head, again(?noun, ?f)) <-> ?m if
    spare, nominal(in(island, plain), ?noun) <-> ?head, modifier(?in, ?f) <-> ?m
attribute(?_, ?_, ?f) <-> ?m if
    coordination(attribute, ?f) <-> joined(?c, ?members), conjoined(?c, ?members, ?m)
attribute(?_, ?_, ?f) <-> such_that(?x, ?m) if
    participle(?f) <-> ?open, bound([gap()], ?open, ?x, ?m), likelihood(?f)

participle(done(?verb)) <-> ?m if
    not class(?verb, participle_mainly_adjective), parts(?verb, [unsaid, gap()], [[tense, past]], ?m)
participle(done(?verb, ?a)) <-> ?m if
    modifier(in(island, plain), ?a) <-> ?adjunct,
    parts(?verb, [unsaid, gap()], [[mods, [?adjunct]], [tense, past]], ?m)
participle(doing(?verb)) <-> ?m if
    objectless(?verb), not class(?verb, ing_mainly_adjective),
    parts(?verb, [gap()], [[aspect, progressive], [tense, present]], ?m)
# "The riding students" are riding something. That is a rare reading of a verb that needs no object.
participle(doing(?verb)) <-> ?m if not objectless(?verb), with_object(?verb) <-> ?m
participle(doing(?verb, something)) <-> ?m if
    objectless(?verb), not class(?verb, activity_verb), with_object(?verb) <-> ?m
with_object(?verb) <-> some(?y, thing, ?m) if
    not class(?verb, ing_mainly_adjective),
    parts(?verb, [gap(), something()], [[aspect, progressive], [tense, present]], ?open),
    bound([something()], ?open, ?y, ?m)

objectless(?verb) if class(?verb, intransitive_verb)
objectless(?verb) if class(?verb, middle_verb)
objectless(?verb) if class(?verb, activity_verb)

relative(?_, rel(?s)) <-> such_that(?x, ?m) if
    not restates(?s), formula(?s) <-> ?open, bound([gap()], ?open, ?x, ?m)
relative(?_, to_do(?s)) <-> such_that(?x, ?m) if formula(?s) <-> ?open, bound([gap()], ?open, ?x, ?m)
relative(?head, such(?s)) <-> satisfying(?x, ?m) if
    mentions(?head, ?mentions), formula(?s) <-> ?open, bound(?mentions, ?open, ?x, ?m)

# A relative clause that says only "is ...", "has ..." or "belongs to ..." means a plain modifier.
relative(?_, rel(clause(gap, fin(present, yes, v(be, none, none, state(?f)))))) <-> ?m if
    worth_a_clause(?m), modifier(in(island, plain), ?f) <-> ?m, not possession(?m)
relative(?_, rel(clause(gap, fin(present, yes, v(?verb, ?x, none, none))))) <-> ?m if
    possessing(?verb, ?word), apart(?x) <-> ?object, parts(?word, [?object], [], ?m)

restates(clause(gap, fin(present, yes, v(be, none, none, state(?_)))))
restates(clause(gap, fin(present, yes, v(?verb, ?_, none, none)))) if possessing(?verb, ?_)

possessing(have, having)
possessing(belong_to, belonging_to)
possession(?m) if parts(?word, [?_], [], ?m), possessing(?_, ?word)

worth_a_clause(?_) if spare
worth_a_clause(?m) if not adjective(?m)
worth_a_clause(?m) if conjoined(?_, ?_, ?m)
