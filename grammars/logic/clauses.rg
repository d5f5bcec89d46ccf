# Clauses, and the indented lists and brackets for what no plain sentence can say.

predication: Clause[sem=clause(?s, ?v)] -> NP[agr=?n, sem=?s] Verbal[agr=?n, sem=?v] @0.4
statement: Clause[sem=holds(?p)] -> statement_name[sem=?p] "is true"
false-statement: Clause[sem=fails(?p)] -> statement_name[sem=?p] "is false"
relation: Clause[sem=related(?p, ?a, ?r)] ->
    "the relation" relation_name[sem=?p] "holds between" Term[sem=?a] Terms[sem=?r] @0.2
Terms[sem=last(?a)] -> ", and" Term[sem=?a]
Terms[sem=more(?a, ?r)] -> "," Term[sem=?a] Terms[sem=?r]

denial: Clause[comma=?k, sem=denial(?m)] -> "it is not the case that" Clause[comma=?k, sem=?m] @0.1
conditional: Clause[+comma, sem=if(?a, ?b)] -> "if" Clause[sem=?a] ", then" Clause[sem=?b] @0.5
terse-conditional: Clause[comma=?k, sem=terse_if(?a, ?b)] ->
    "if" Clause[sem=?a] "then" Clause[comma=?k, sem=?b] @0.3
terse-conditional: Clause[+comma, sem=terse_if(?a, ?b)] -> "if" Clause[sem=?a] "," Clause[sem=?b] @0.3
biconditional: Clause[sem=iff(?a, ?b)] -> Clause[-comma, sem=?a] "if and only if" Clause[-comma, sem=?b] @0.5
spaced-biconditional: Clause[+comma, sem=iff_spaced(?a, ?b)] ->
    Clause[sem=?a] ", if and only if" Clause[sem=?b] @0.3

# Quantifiers that stand before their clause keep their scope.
existence: Clause[sem=exists(?q)] -> "there is" NP[agr=sg, sem=?q] @0.25
such-that: Clause[comma=?k, sem=such(?q, ?m)] ->
    "there is" NP[agr=sg, sem=?q] "such that" Clause[comma=?k, sem=?m] @0.05
for-every: Clause[+comma, sem=for(?q, ?m)] -> "for" NP[agr=sg, sem=?q] "," Clause[sem=?m] @0.02

# Named variables, as in "for every x and every dog y, there is some z such that".
for-variable: Clause[+comma, sem=?m] -> "for" Universal[sem=?m] @0.02
Universal[sem=for(?q, ?m)] -> Every[sem=?q] "," Clause[sem=?m] | Every[sem=?q] "and" Universal[sem=?m] @0.1
some-variable: Clause[comma=?k, sem=?m] -> "there is" Existential[comma=?k, sem=?m] @0.02
Existential[comma=?k, sem=such(?q, ?m)] -> Some[sem=?q] "such that" Clause[comma=?k, sem=?m]
    | Some[sem=?q] "and" Existential[comma=?k, sem=?m] @0.1
Every[sem=named(every, ?n, ?x)] -> "every" Sort[sem=?n] Variable[sem=?x]
Some[sem=named(some, ?n, ?x)] -> "some" Sort[sem=?n] Variable[sem=?x]
Sort[sem=thing] ->
Sort[sem=noun(?p)] -> noun[form=singular, sem=?p]

brackets: Clause[sem=brackets(?m)] -> Bracketed[sem=?m] @0.001
Bracketed[sem=?m] -> "(" Clause[sem=?m] ")"

# A block ends a sentence or an item, so it may end in a list. The tokeniser reads ⟨ • ⟩ off the indentation.
Block[sem=line(?m)] -> Clause[sem=?m]
Block[sem=listing(?m)] -> Listing[sem=?m]
list: Listing[sem=listed(?c, ?a, ?r)] -> Heading[op=?c] ": ⟨ •" Block[sem=?a] Items[sem=?r] @0.01
conditional-list: Listing[sem=if(?a, ?b)] -> "if" Clause[sem=?a] ", then" Listing[sem=?b] @0.5
sufficient-list: Listing[sem=provided(?b, ?a)] -> Clause[sem=?b] "if" Listing[sem=?a] @0.3
biconditional-list: Listing[sem=iff(?a, ?b)] -> Clause[sem=?a] "if and only if" Listing[sem=?b] @0.5
denial-list: Listing[sem=denial(?m)] -> "it is not the case that" Listing[sem=?m] @0.1
for-variable-list: Listing[sem=?m] -> "for" UniversalListing[sem=?m] @0.02
UniversalListing[sem=for(?q, ?m)] -> Every[sem=?q] "," Listing[sem=?m]
    | Every[sem=?q] "and" UniversalListing[sem=?m] @0.1
some-variable-list: Listing[sem=such(?q, ?m)] -> "there is" Some[sem=?q] "such that" Listing[sem=?m] @0.02
Items[sem=last(?a)] -> "•" Block[sem=?a] "⟩"
Items[sem=more(?a, ?r)] -> "•" Block[sem=?a] Items[sem=?r]
Heading[op=and] -> "all of the following are true"
Heading[op=or] -> "at least one of the following is true"
Heading[op=nor] -> "none of the following is true"
