# Terms: names, values, pronouns, functions and arithmetic. The lexicon gives each Value and Variable.
#
#   shape  word for a term that can take "'s"; the operators' precedence (sum, product) for arithmetic

name: Term[shape=word, sem=name(?c)] -> name[sem=?c] | person_name[sem=?c]
value: Term[shape=phrase, sem=value(?c)] -> Value[sem=?c]
variable: Term[shape=word, sem=variable(?x)] -> Variable[sem=?x]
pronoun: Term[shape=phrase, sem=anaphor(it)] -> "it" @0.9
reflexive: Term[shape=phrase, sem=itself] -> "itself" @0.9
reflexive: Term[shape=phrase, sem=themselves] -> "themselves" @0.9
demonstrative: Term[shape=word, sem=anaphor(that(thing))] -> "that thing" @0.6
demonstrative: Term[shape=word, sem=anaphor(that(person))] -> "that person" @0.5
demonstrative: Term[shape=word, sem=anaphor(that(noun(?p)))] ->
    "that" Singular[sem=?p] @0.7 | "the" Singular[sem=?p] @0.6
demonstrative: Term[shape=word, sem=anaphor(that(role(?p)))] -> "that" Role[form=singular, sem=?p] @0.95
ordinal: Term[shape=word, sem=anaphor(ordinal(?r, ?h))] -> "the" Rank[sem=?r] Ranked[sem=?h]
Rank[sem=first] -> "first"
Rank[sem=?r] -> Later[sem=?r]
Singular[sem=?p] -> Head[num=sg, sem=?p] | Head[num=mass, sem=?p]

possessive: Term[shape=word, sem=its(?f, ?t)] -> Possessor[sem=?t] function_noun[form=singular, sem=?f]
Possessor[sem=?t] -> Term[shape=word, sem=?t] "'s"
Possessor[sem=anaphor(it)] -> "its"
Possessor[sem=anaphor(they)] -> "their"
function: Term[shape=phrase, sem=of(?f, last(?a))] ->
    "the" function_noun[form=singular, sem=?f] "of" Term[sem=?a] @0.5
function: Term[shape=phrase, sem=of(?f, more(?a, ?r))] ->
    "the" function_noun[form=singular, sem=?f] "of (" Term[sem=?a] Arguments[sem=?r] @0.01
function: Term[shape=phrase, sem=of_both(?f, ?a, ?b)] ->
    "the" Binary[sem=?f] "of" Term[sem=?a] "and" Term[sem=?b] @0.2
Arguments[sem=last(?a)] -> "," Term[sem=?a] ")"
Arguments[sem=more(?a, ?r)] -> "," Term[sem=?a] Arguments[sem=?r]
Binary[sem=?f] -> binary_noun[form=singular, sem=?f]
Binary[sem="+"] -> "sum"
Binary[sem="*"] -> "product"
difference: Term[shape=phrase, sem=of_both("-", ?a, ?b)] ->
    "the result of subtracting" Term[sem=?b] "from" Term[sem=?a] @0.1
quotient: Term[shape=phrase, sem=of_both("/", ?a, ?b)] ->
    "the result of dividing" Term[sem=?a] "by" Term[sem=?b] @0.1
negative: Term[shape=phrase, sem=of("-", last(?a))] -> "the negative of" Term[sem=?a]

# Operators of one precedence group to the left. Speech has no other rule, so "A plus B times C" has two
# readings.
arithmetic: Term[shape=?k, sem=infix(?f, ?a, ?b)] ->
    Term[sem=?a] Operator[shape=?k, sem=?f] Operand[after=?k, sem=?b]
Operand[sem=?t] -> Term[shape=word, sem=?t] | Term[shape=phrase, sem=?t]
Operand[after=sum, sem=?t] -> Term[shape=product, sem=?t]
Operand[after=product, sem=?t] -> Term[shape=sum, sem=?t]
Operator[shape=sum, sem="+"] -> "plus"
Operator[shape=sum, sem="-"] -> "minus"
Operator[shape=product, sem="*"] -> "times" | "multiplied by" @0.3
Operator[shape=product, sem="/"] -> "divided by"
brackets: Term[shape=phrase, sem=grouped(?t)] -> "(" Term[sem=?t] ")" @0.001
