# Relative pronouns, by the sort of their noun.
#
#   case   nom for the subject of the clause, else acc
#   aside  the clause stands between commas
#   piped  a preposition comes before it
#   usual  it is the one that a writer would choose

Pronoun[sort=[+who, +person], case=nom, -piped, +usual] -> "who"
Pronoun[sort=[+person], case=nom, -aside, -piped, -usual] -> "that" @0.05
Pronoun[sort=[+person], case=acc, -aside, -piped, +usual] -> "that"
Pronoun[sort=[+who, +person], case=acc, -piped, -usual] -> "who" @0.05
Pronoun[sort=[+who, -person], -piped, -usual] -> "who" @0.04
Pronoun[sort=[-person], -aside, -piped, +usual] -> "that"
Pronoun[sort=[+which], -piped, -usual] -> "which" @0.045
Pronoun[sort=[+who], case=acc, -usual] -> "whom" @0.02
