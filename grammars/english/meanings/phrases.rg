# Noun phrases.
#
# The context in(host, polarity) says what a phrase is inside. The host is `none` in the clause itself, the
# determiner of the noun that it modifies, owner(host) before "'s", or `island` where no quantifier can leave.
# The polarity is `denied` after a negation, and otherwise `plain`.
#
# Until it has its determiner, a noun is n(word, kind, number, modifiers), or several of those joined.

phrase(?_, gap) <-> gap()
phrase(?_, name(?x)) <-> ?x if not built(?x)
phrase(?_, doing(?s)) <-> doing(?m) if formula(?s) <-> ?m
phrase(?_, fact(?s)) <-> fact(?m) if formula(?s) <-> ?m
phrase(?_, asked(?c)) <-> ?m if
    complement(in(island, plain), ?c) <-> [?named], parts(case, [], [?named], ?m)
phrase(?_, only(?x)) <-> only(?m) if apart(?x) <-> ?m
phrase(?_, but_not(?x, ?y)) <-> but_not(?m, ?other) if apart(?x) <-> ?m, apart(?y) <-> ?other
phrase(?_, aside(?x, ?r)) <-> aside(?m, ?said) if
    apart(?x) <-> ?m, attribute(in(island, plain), none, ?r) <-> ?said
phrase(?_, ?f) <-> ?m if coordination(phrase, ?f) <-> joined(?c, ?members), conjoined(?c, ?members, ?m)
phrase(?in, ?f) <-> ?m if headed(?in, ?f) <-> ?m

apart(?x) <-> ?m if phrase(in(island, plain), ?x) <-> ?m

# What the other clauses build, and so is no name.
built(?x) if variable(?x)
built(?x) if not parts(?_, ?_, ?_, ?x), not number(?x)
built(?x) if conjoined(?_, ?_, ?x)
built(?x) if parts(?name, [?_ | ?_], ?_, ?x), builder(?name)
builder(?name) if determiner(?name)
built(?x) if parts(case, [], [?_], ?x)
builder(doing)
builder(fact)
builder(only)
builder(but_not)
builder(aside)

# A phrase with one determiner, or with one modifier for all its conjuncts.
headed(?_, mod(?x, ?f)) <-> ?after if
    apart(?x) <-> ?before, attribute(in(island, plain), none, ?f) <-> ?m, conjoined(?_, ?_, ?before),
    each_phrase(?m, ?before, ?after)

each_phrase(?m, ?before, ?after) if
    determined(?word, ?noun, ?named, ?before), nouns(?n, sg, ?noun), each_noun(?m, ?n, ?modified),
    nouns(?modified, sg, ?other), determined(?word, ?other, ?named, ?after)
each_phrase(?m, ?before, ?after) if
    conjoined(?c, ?members, ?before), all_phrases(?m, ?members, ?others), conjoined(?c, ?others, ?after)
all_phrases(?m, [?before], [?after]) if each_phrase(?m, ?before, ?after)
all_phrases(?m, [?before | ?rest], [?after | ?others]) if
    each_phrase(?m, ?before, ?after), all_phrases(?m, ?rest, ?others)

determined(?word, ?noun, ?named, ?m) if
    determiner(?word), parts(?word, [?noun], ?named, ?m), not timed(?named)
timed(?named) if select(?time, ?_, ?named), time(?_, ?time)

# Quantifiers go to the clause's store if they can leave their host. Nobody asks which "two hours".
headed(in(?host, ?polarity), np(det(?word, ?amount), ?f)) <-> ?mark if
    sense(?host, ?polarity, ?word, ?sense), quantifier(?sense, ?name, ?reach), leaves(?sense, ?host),
    nominal(in(?name, ?polarity), ?f) <-> ?n, not measure(?name, ?n), usual(?sense, ?polarity, ?n),
    nouns(?n, ?number, ?noun), amount(?name, ?amount, ?number, ?count),
    stored(q(?name, ?count), ?noun, ?reach, ?mark)
headed(in(?host, ?polarity), np(det(?word, ?amount), ?f)) <-> ?m if
    sense(?host, ?polarity, ?word, ?sense), quantifier(?sense, ?name, ?reach),
    in_place(?sense, ?host, ?name, ?n), nominal(in(island, plain), ?f) <-> ?n, telling(?reach, ?host),
    counted(?name, ?amount, ?n, ?m)

in_place(?sense, ?host, ?name, ?n) if not measure(?name, ?n), stays(?sense, ?host)
in_place(?_, ?_, ?name, ?n) if measure(?name, ?n)
measure(some, n(?word, ?_, ?_, ?_)) if class(?word, time_noun)
measure(some, n(?word, ?_, ?_, ?_)) if class(?word, unit_noun)

# "Any" and "a particular" are among the first wordings only where they tell a scope.
telling(free, ?_)
telling(?_, ?host) if strong(?host)
telling(?_, ?_) if spare

# "Not ... anything" comes before "not ... something".
usual(?_, ?_, ?_) if spare
usual(?sense, ?polarity, ?n) if not same([?sense, ?polarity], [a, denied])
usual(?_, ?_, ?n) if not same(?n, n(thing, ?_, ?_, ?_)), not same(?n, n(person, ?_, ?_, ?_))

# The other determiners.
headed(in(?host, ?polarity), np(det(?word, ?amount), ?f)) <-> ?m if
    sense(?host, ?polarity, ?word, ?word), not quantifier(?word, ?_, ?_), inner(?host, ?inner),
    nominal(in(?inner, ?polarity), ?f) <-> ?n, not correlative(?word, ?n), counted(?word, ?amount, ?n, ?m)
headed(in(?host, ?polarity), np(?d, ?f)) <-> ?m if
    inner(?host, ?inner), possessive(in(?inner, ?polarity), ?d) <-> [?amount, ?owner],
    nominal(in(?inner, ?polarity), ?f) <-> ?n, each_noun(?owner, ?n, ?owned),
    counted(the, ?amount, ?owned, ?m)
headed(in(?host, ?polarity), np(compared(?word, ?y), ?f)) <-> ?m if
    inner(?host, ?inner), nominal(in(?inner, ?polarity), ?f) <-> ?n, apart(?y) <-> ?other,
    nouns(?n, ?_, ?noun), determined(?word, ?noun, [[than, ?other]], ?m)

# "A scheme and fonts": the determiner is the first noun's alone, where the others could not have it.
headed(?_, np(foremost(det(?word, ?amount)), ?f)) <-> ?m if
    spare, nominal(in(island, plain), ?f) <-> joined(?c, [?n | ?ns]), varied([?n | ?ns]),
    in_island(?word, ?name), counted(?name, ?amount, ?n, ?first), all_counted(bare, ?ns, ?others),
    together(phrase, [?first], ?others, ?all), conjoined(?c, ?all, ?m)
in_island(?word, ?name) if quantifier(?word, ?name, free)
in_island(?word, ?word) if not quantifier(?word, ?_, ?_)

inner(none, the)
inner(?host, ?host) if not same(?host, none), not same(?host, owner(?_))
inner(owner(?host), ?host)

possessive(?in, ?d) <-> [none, ?owner] if owner(?in, ?d) <-> ?owner
possessive(?in, owned(?d, ?amount)) <-> [?amount, ?owner] if
    not same(?amount, none), owner(?in, ?d) <-> ?owner
owner(in(?host, ?polarity), poss(?how, ?x)) <-> ?owner if
    owning(?how), owner_of(?host, ?inner), phrase(in(?inner, ?polarity), ?x) <-> ?m,
    placed(inside, ?m, ?placed), parts(?how, [?placed], [], ?owner)
owning(belonging_to)
owning(of)
owner_of(island, island)
owner_of(?host, owner(?host)) if not same(?host, island)

# counted(determiner, amount, nouns, phrase). "The" and no determiner go to each of the nouns after them.
counted(?word, ?amount, ?n, ?m) if
    not shared_out(?word, ?amount, ?n), not stands_alone(?word, ?n, ?_), nouns(?n, ?number, ?noun),
    amount(?word, ?amount, ?number, ?count), optional(count, none, ?count, [], ?named),
    determined(?word, ?noun, ?named, ?m)
counted(?word, none, joined(?c, ?ns), ?m) if
    shares(?word), all_counted(?word, ?ns, ?members), conjoined(?c, ?members, ?m)
counted(?word, none, ?n, ?m) if stands_alone(?word, ?n, ?m)

# With no article and no modifier, an acronym is a name and an "-ing" noun is a gerund.
stands_alone(bare, n(?word, none, sg, []), ?word) if class(?word, thing_name)
stands_alone(bare, n(?word, none, sg, []), ?word) if class(?word, time_name)
stands_alone(bare, n(?word, none, sg, [called(?x)]), numbered(?word, ?x)) if
    not parts(?_, [], [], ?x), parts(?_, [], [], ?word)
stands_alone(bare, n(named(?x), none, sg, []), ?x) if not built(?x)
stands_alone(bare, n(act(?verb), none, sg, []), doing(?m)) if parts(?verb, [pro], [[form, gerund]], ?m)

all_counted(?word, [?n], [?m]) if counted(?word, none, ?n, ?m)
all_counted(?word, [?n | ?ns], [?m | ?members]) if
    counted(?word, none, ?n, ?m), all_counted(?word, ?ns, ?members)

shared_out(?word, none, joined(?_, ?_)) if distributed(?word)
distributed(the)
distributed(bare)
shares(bare)
shares(the) if spare

# amount(determiner, what it says of the amount, the noun's number, the count in the meaning)
amount(?_, none, sg, none)
amount(?word, none, pl, plural) if numbered(?word)
amount(?word, none, pl, none) if not numbered(?word)
amount(?_, ?count, sg, ?count) if not same(?count, none), not same(?count, plural)
amount(?_, ?count, pl, ?count) if not same(?count, none), not same(?count, plural)

# These say whether their noun is plural.
numbered(the)
numbered(this)
numbered(that)
numbered(bare)
numbered(some)
numbered(which)
numbered(whose)

determiner(?word) if numbered(?word)
determiner(every)
determiner(no)
determiner(most)
determiner(counted)
determiner(both)
determiner(another)
determiner(any)
determiner(more)
determiner(fewer)
determiner(how_many)
determiner(how)
determiner(what)
determiner(such)
determiner(as_many)
determiner(either)
determiner(neither)
determiner(any_such)
determiner(no_such)
determiner(no_more)

# nouns(nouns, their number, how they are printed)
nouns(n(?word, ?kind, ?number, ?ms), ?number, ?noun) if
    number_of_noun(?number), noun_name(?word, ?name, ?details), optional(kind, none, ?kind, ?details, ?named),
    parts(?name, ?ms, ?named, ?noun), not conjoined(?_, ?_, ?noun)
nouns(joined(?c, ?ns), ?number, ?noun) if all_nouns(?ns, ?number, ?members), conjoined(?c, ?members, ?noun)
all_nouns([?n], ?number, [?noun]) if nouns(?n, ?number, ?noun)
all_nouns([?n | ?ns], ?number, [?noun | ?members]) if
    nouns(?n, ?number, ?noun), all_nouns(?ns, ?number, ?members)
noun_name(?word, ?word, []) if parts(?_, [], [], ?word)
noun_name(act(?verb), act, [[of, ?verb]])
noun_name(named(?x), thing, [[named, ?x]])
number_of_noun(sg)
number_of_noun(pl)

# Nouns with their modifiers.
nominal(?_, noun(?word, ?number)) <-> n(?word, none, ?number, [])
nominal(?in, compound(?first, ?f)) <-> n(?word, ?kind, ?number, []) if
    nominal(?in, ?f) <-> n(?word, ?inner, ?number, []), innermost(?first, ?inner, ?kind)
nominal(?in, compound(?first, ?f)) <-> joined(?c, ?after) if
    nominal(?in, ?f) <-> joined(?c, ?before), all_of_kind(?first, ?before, ?after)
nominal(?in, mod(?f, ?a)) <-> ?after if
    nominal(?in, ?f) <-> ?before, head(?before, ?head),
    attribute(?in, ?head, ?a) <-> ?said, placed(inside, ?said, ?m), outermost(?m, ?before),
    each_noun(?m, ?before, ?after), likelihood(mod(?f, ?a))
nominal(?in, apart(?a, ?b, ?f)) <-> joined(and, [?first, ?second]) if
    spare, nominal(?in, ?f) <-> ?n, modifier(?in, ?a) <-> ?m, modifier(?in, ?b) <-> ?other,
    adjective(?m), adjective(?other), each_noun(?m, ?n, ?first), each_noun(?other, ?n, ?second)
nominal(?_, ?f) <-> joined(?c, ?ns) if coordination(nominal, ?f) <-> joined(?c, ?ns)

# The first word of a compound is the kind of the next: "user file system" is system(kind=file(kind=user)).
innermost(?first, none, ?first) if parts(?_, [], [], ?first), not same(?first, none)
innermost(?first, ?before, ?after) if
    optional(kind, none, ?inner, [], ?named), parts(?word, [], ?named, ?before), not same(?before, none),
    innermost(?first, ?inner, ?deeper), parts(?word, [], [[kind, ?deeper]], ?after)
all_of_kind(?first, [n(?word, ?inner, ?number, [])], [n(?word, ?kind, ?number, [])]) if
    innermost(?first, ?inner, ?kind)
all_of_kind(?first, [?before, ?next | ?rest], [?after, ?other | ?others]) if
    all_of_kind(?first, [?before], [?after]), all_of_kind(?first, [?next | ?rest], [?other | ?others])

each_noun(?m, n(?word, ?kind, ?number, ?before), n(?word, ?kind, ?number, ?after)) if
    select(?m, ?before, ?after)
each_noun(?m, joined(?c, ?before), joined(?c, ?after)) if all_modified(?m, ?before, ?after)
all_modified(?m, [?before], [?after]) if each_noun(?m, ?before, ?after)
all_modified(?m, [?before | ?rest], [?after | ?others]) if
    each_noun(?m, ?before, ?after), all_modified(?m, ?rest, ?others)

head(n(?word, ?kind, ?number, ?_), n(?word, ?kind, ?number, []))
head(joined(?_, ?_), none)

# "The file" and "that file" can stand for the variable of "for every file" or "a file such that".
mentions(?n, [?definite, ?demonstrative]) if
    head(?n, ?head), counted(the, none, ?head, ?definite), counted(that, none, ?head, ?demonstrative)

# In the first wordings, adjectives are inside phrases and in their usual order: "the first big old red box".
outermost(?_, ?_) if spare
outermost(?_, joined(?_, ?_))
outermost(?m, ?_) if not plain_adjective(?m)
outermost(?m, n(?_, ?_, ?_, ?ms)) if
    not has_phrase(?ms), adjectives(?ms, ?others), sorted(closeness, [?m | ?others], [?m | ?_])

plain_adjective(?m) if adjective(?m), not superlative(?m)
superlative(?m) if parts(?_, [], [[degree, ?degree]], ?m), parts(?name, ?_, [], ?degree), highest(?name)
highest(most)
highest(least)
highest(ranking)
has_phrase(?ms) if select(?m, ?_, ?ms), not plain_adjective(?m), not same(?m, such_that(?_, ?_))
adjectives([], [])
adjectives([?m | ?ms], [?m | ?rest]) if plain_adjective(?m), adjectives(?ms, ?rest)
adjectives([?m | ?ms], ?rest) if not plain_adjective(?m), adjectives(?ms, ?rest)

closeness(?m, ?rank) if parts(?word, ?_, ?_, ?m), distance(?class, ?rank), class(?word, ?class)
closeness(?m, 5) if parts(of_kind, [?_], ?_, ?m)
closeness(?_, 2)
distance(ordinal_adjective, 0)
distance(size_adjective, 1)
distance(age_adjective, 3)
distance(classifying_adjective, 4)
