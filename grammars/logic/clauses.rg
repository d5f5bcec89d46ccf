# Clauses, and the indented lists and brackets for what no plain sentence can say.

predication: Clause[sem=with(?s, ?v)] -> NP[agr=?n, sem=?s] Verbal[agr=?n, sem=?v] @0.4
possessive-quantifier: Clause[sem=with(quantified(?d, plain(?h)), having(?f, ?v))] ->
    Determiner[agr=sg, num=?n, sem=?d] Modified[num=?n, sem=?h] "'s" function_noun[form=singular, sem=?f]
    Verbal[agr=sg, sem=?v] @0.3
attribute: Clause[sem=attribute(?s, ?p, ?v)] ->
    Possessor[sem=?s] Role[form=singular, role=had(?p), sem=?p] "is" Value[sem=?v] @0.4
statement: Clause[sem=holds(?p)] -> statement_name[sem=?p] "is true"
false-statement: Clause[sem=fails(?p)] -> statement_name[sem=?p] "is false"
relation: Clause[sem=related(?p, ?a, ?r)] ->
    "the relation" relation_name[sem=?p] "holds between" Term[sem=?a] Terms[sem=?r] @0.2
distinct: Clause[sem=related("Distinct", ?a, ?r)] -> Term[sem=?a] Terms[sem=?r] "are all different"
Terms[sem=last(?a)] -> ", and" Term[sem=?a]
Terms[sem=more(?a, ?r)] -> "," Term[sem=?a] Terms[sem=?r]

denial: Clause[comma=?k, sem=denial(?m)] -> "it is not the case that" Clause[comma=?k, sem=?m] @0.02
conditional: Clause[+comma, sem=linked(if, ?a, ?b)] -> "if" Clause[sem=?a] ", then" Clause[sem=?b] @0.5
terse-conditional: Clause[comma=?k, sem=linked(terse_if, ?a, ?b)] ->
    "if" Clause[sem=?a] "then" Clause[comma=?k, sem=?b] @0.3
terse-conditional: Clause[+comma, sem=linked(terse_if, ?a, ?b)] -> "if" Clause[sem=?a] "," Clause[sem=?b] @0.3
biconditional: Clause[sem=linked(iff, ?a, ?b)] ->
    Clause[-comma, sem=?a] "if and only if" Clause[-comma, sem=?b] @0.5
spaced-biconditional: Clause[+comma, sem=linked(iff_comma, ?a, ?b)] ->
    Clause[sem=?a] ", if and only if" Clause[sem=?b] @0.3

# No two of several things hold together.
exclusion: Clause[+comma, sem=exclusion(?a, ?r)] ->
    "nothing is more than one of the following :"
    Complement[agr=sg, op=and, -comma, sem=?a]
    Complement_tail[conj=or, share=[agr=sg, op=and, +comma], sem=?r]
at-most-one: Clause[sem=run(counted, one, ?a, ?r)] ->
    "at most one of" Clause[op=or, -comma, sem=?a] Clause_tail[conj=and, share=[op=or, +comma], sem=?r]
    "is true" @0.001

# Quantifiers that stand before their clause keep their scope.
existence: Clause[sem=exists(?q)] -> There[agr=?n] NP[agr=?n, sem=?q] @0.25
such-that: Clause[comma=?k, sem=such(?q, ?m)] ->
    There[agr=?n] NP[agr=?n, sem=?q] "such that" Clause[comma=?k, sem=?m] @0.05
There[agr=?n] -> "there" Be[agr=?n]
for-every: Clause[+comma, sem=?m] -> "for" Universal[sem=?m] @0.01
Universal[sem=for(?q, ?m)] -> Every[sem=?q] "," Clause[sem=?m] | Every[sem=?q] "and" Universal[sem=?m] @0.9
Every[sem=?q] -> NP[agr=sg, kind=quantified, sem=?q] @0.9
Every[sem=quantified(every, plain(thing))] -> "each thing"

# Named variables, as in "for every x and every dog y, there is some z such that".
Every[sem=named(every, ?n, ?x)] -> "every" Sort[sem=?n] Variable[sem=?x] @0.5
some-variable: Clause[comma=?k, sem=?m] -> There[agr=?n] Existential[agr=?n, comma=?k, sem=?m] @0.01
Existential[agr=?n, comma=?k, sem=such(?q, ?m)] -> Some[agr=?n, sem=?q] "such that" Clause[comma=?k, sem=?m]
    | Some[agr=?n, sem=?q] "and" Existential[comma=?k, sem=?m] @0.1
Some[agr=sg, sem=named(some, ?n, ?x)] -> "some" Sort[sem=?n] Variable[sem=?x]
Some[agr=?n, sem=named(?d, ?h, ?x)] -> Count[num=?n, sem=?d] Kind[num=?n, sem=?h] Variable[sem=?x]
Sort[sem=thing] ->
Sort[sem=noun(?p)] -> Head[num=sg, sem=?p]

brackets: Clause[sem=brackets(?m)] -> Bracketed[sem=?m] @0.0001
Bracketed[sem=?m] -> "(" Clause[sem=?m] ")"

# A block ends a sentence or an item, so it may end in a list. The tokeniser reads ⟨ • ⟩ off the indentation.
Block[sem=line(?m)] -> Clause[sem=?m]
Block[sem=listing(?m)] -> Listing[sem=?m]
list: Listing[sem=run(listed, ?c, ?a, ?r)] -> Heading[op=?c] ": ⟨ •" Block[sem=?a] Items[sem=?r] @0.01
conditional-list: Listing[sem=linked(if, ?a, ?b)] -> "if" Clause[sem=?a] ", then" Listing[sem=?b] @0.5
sufficient-list: Listing[sem=provided(?b, ?a)] -> Clause[sem=?b] "if" Listing[sem=?a] @0.3
biconditional-list: Listing[sem=linked(iff, ?a, ?b)] -> Clause[sem=?a] "if and only if" Listing[sem=?b] @0.5
denial-list: Listing[sem=denial(?m)] -> "it is not the case that" Listing[sem=?m] @0.02
for-every-list: Listing[sem=?m] -> "for" UniversalListing[sem=?m] @0.02
UniversalListing[sem=for(?q, ?m)] -> Every[sem=?q] "," Listing[sem=?m]
    | Every[sem=?q] "and" UniversalListing[sem=?m] @0.9
some-variable-list: Listing[sem=such(?q, ?m)] ->
    There[agr=?n] Some[agr=?n, sem=?q] "such that" Listing[sem=?m] @0.01
such-that-list: Listing[sem=such(?q, ?m)] ->
    There[agr=?n] NP[agr=?n, sem=?q] "such that" Listing[sem=?m] @0.05
Items[sem=last(?a)] -> "•" Block[sem=?a] "⟩"
Items[sem=more(?a, ?r)] -> "•" Block[sem=?a] Items[sem=?r]
Heading[op=and] -> "all of the following are true"
Heading[op=or] -> "at least one of the following is true"
Heading[op=nor] -> "none of the following is true"
Heading[op=one] -> "at most one of the following is true"
