# The English of the SLOG and COGS data sets, with meanings in their variable-free notation.
#
#   at    whether a noun phrase opens the sentence (start) or not (inside), for its capital
#   form  past, or base after "did" and "to"
#   subj  the meaning of the subject; obj, iobj, comp and agent are those of a verb's other arguments
#   gap   the meaning of the noun phrase that a relative clause or a question has taken out
#
# Only a verb's entry knows which role each argument fills, so one set of rules serves every class.

% start Root
% notation slog

statement: Root[sem=?m] -> S[at=start, sem=?m] "."
question: Root[sem=question(?m)] -> Question[sem=?m] "?"
fragment: Root[sem=?m] -> NP[sem=?m] | Noun[sem=?m] | Word[sem=?m]

# Noun phrases. A noun takes one modifier at most, so a modifier belongs to the nearest noun.
name: NP[sem=?x] -> Name[sem=?x]
unmodified: NP[at=?at, sem=?x] -> Head[at=?at, sem=?x]
in-phrase: NP[at=?at, sem=nmod(?x, in=?y)] -> Head[at=?at, sem=?x] "in" NP[at=inside, sem=?y]
on-phrase: NP[at=?at, sem=nmod(?x, on=?y)] -> Head[at=?at, sem=?x] "on" NP[at=inside, sem=?y]
beside-phrase: NP[at=?at, sem=nmod(?x, beside=?y)] -> Head[at=?at, sem=?x] "beside" NP[at=inside, sem=?y]
relative: NP[at=?at, sem=nmod(?x, ?m)] -> Head[at=?at, sem=?x] "that" Relative[gap=?x, sem=?m]

indefinite: Head[at=?at, sem=?x] -> Indefinite[at=?at] Noun[sem=?x]
definite: Head[at=?at, sem=the(?x)] -> Definite[at=?at] Noun[sem=?x]

Indefinite[at=inside] -> "a"
Indefinite[at=start] -> "A"
Definite[at=inside] -> "the"
Definite[at=start] -> "The"

# Relative clauses and questions lack their own subject, or a noun phrase at any depth after the verb.
subject-relative: Relative[gap=?x, sem=?m] -> VP[form=past, subj=?x, sem=?m]
object-relative: Relative[gap=?x, sem=?m] -> S_gap[gap=?x, sem=?m]

subject-question: Question[sem=?m] -> Wh VP[form=past, subj="?", sem=?m]
active-question: Question[sem=?m] ->
    Wh "did" NP[at=inside, sem=?s] VP_gap[form=base, subj=?s, gap="?", sem=?m]
passive-question: Question[sem=?m] -> Wh "was" NP[at=inside, sem=?s] Passive_gap[subj=?s, gap="?", sem=?m]

Wh -> "Who" | "What"

% include "slog/clauses.rg"
% include "slog/classes.rg"
% include "slog/verbs.rg"
% include "slog/nouns.rg"
