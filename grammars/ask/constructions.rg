# The level between the forms that the rules build and the logical forms of `ask`. Questions are read with it
# forwards, and paraphrases are built with it backwards. `spare` marks what is read and never written.
#
# A clause takes one step. In its result, phrase(x) and modifier(x) hold the parts that are still forms.

reading(determiner(?f)) <-> determiner(?m) if quantifier(?f) <-> ?m
reading(modifier(?f)) <-> modifier(?m) if predicate(?f) <-> ?m
reading(phrase(?f)) <-> phrase(?m) if argument(?f) <-> ?m

operator(more_than, ">")
operator(fewer_than, "<")
operator(at_least, ">=")
operator(at_most, "<=")
operator(exactly, "=")

# Determiners.

quantifier(det(?word, none)) <-> ?word if plain(?word)
quantifier(det(any, none)) <-> a if spare
quantifier(det(another, none)) <-> a if spare
quantifier(det(that, none)) <-> this if spare
quantifier(det("the most", none)) <-> most
quantifier(det(most, none)) <-> most if spare
quantifier(det(the, ?n)) <-> first(?n) if number(?n)
quantifier(det(top, ?n)) <-> first(?n) if spare, number(?n)
quantifier(det(all, ?n)) <-> first(?n) if spare, number(?n)
quantifier(det(counted, ?bound)) <-> count(?sign, ?n) if parts(?word, [?n], [], ?bound), operator(?word, ?sign)
quantifier(det(a, ?n)) <-> count("=", ?n) if spare, number(?n)
quantifier(det(a, several)) <-> count(">", 1) if spare
quantifier(compared(more, ?x)) <-> than(">", phrase(?x))
quantifier(compared(fewer, ?x)) <-> than("<", phrase(?x))

plain(the)
plain(a)
plain(bare)
plain(no)
plain(each)
plain(every)
plain(all)
plain(this)
plain(fewest)
plain(which)
plain(how_many)

# What is said of a noun.

predicate(graded(?a, none, none)) <-> adjective(?a)
predicate(graded(?a, most, none)) <-> top(?a, most)
predicate(graded(?a, least, none)) <-> top(?a, least)
predicate(graded(?a, ranking(?n), none)) <-> top(?a, ?n) if number(?n)
predicate(graded(?a, ?degree, than(?x))) <-> than(?a, ?degree, phrase(?x)) if comparing(?degree)
predicate(graded(?a, ?degree, against(?x))) <-> than(?a, ?degree, phrase(?x)) if spare, comparing(?degree)
predicate(pp(called, ?x)) <-> is(phrase(?x))
predicate(being(?x)) <-> is(phrase(?x)) if spare
predicate(apposed(?x)) <-> is(phrase(name(?x))) if spare
predicate(by(noun(?w, sg))) <-> by(?w)
predicate(by(noun(?w, pl))) <-> by(?w) if spare
predicate(by(noun(?w, sg), measure)) <-> by(?w, measure)
predicate(kinds(?x)) <-> kinds(phrase(?x))
predicate(same(?x)) <-> same(phrase(?x))
predicate(extent(?a, ?x)) <-> extent(?a, phrase(?x))
predicate(matching(?place, ?text)) <-> matching(?place, ?text)
predicate(stacked(?p)) <-> stacked(modifier(?p))
predicate(not(?p)) <-> not(modifier(?p))

comparing(more)
comparing(less)
comparing(as)

# Phrases without a noun of their own.

argument(name(?n)) <-> amount(?n, none) if number(?n)
argument(name(measured(?n, ?unit))) <-> amount(?n, ?unit) if not same(?unit, none)
argument(name(money(?sign, ?n))) <-> amount(?n, ?sign) if spare
argument(name(percent(?n))) <-> amount(?n, "%") if spare
argument(name(numbered(?noun, ?n))) <-> np(the, ?noun, sg, is(amount(?n, none)))
argument(name(it)) <-> pronoun(it)
argument(name(they)) <-> pronoun(they)
argument(name(?word)) <-> pronoun(?as) if spare, pronoun(?word, ?as)
argument(bound(?word, ?x)) <-> bound(?sign, phrase(?x)) if operator(?word, ?sign)
argument(between(?low, ?high)) <-> between(phrase(name(?low)), phrase(name(?high)))
argument(via(?landmark, ?x)) <-> via(?landmark, phrase(?x))
argument(that_of(?x)) <-> that_of(phrase(?x))
argument(address(?town, ?region)) <-> address(?town, ?region)
argument(average) <-> average
argument(group(?x)) <-> phrase(?x)

pronoun(he, it)
pronoun(she, it)
pronoun(this, it)
pronoun(that, it)
pronoun(these, they)
pronoun(those, they)
