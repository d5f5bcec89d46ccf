# First-order logic in English. See docs/logic.md.
#
# A rule builds a form: an outline of the sentence, in which scope and pronouns are still open. The clauses
# in logic/meanings.rg relate forms to formulas. Lower-case categories are word classes.
#
#   agr    what a verb agrees with: sg, pl, or the auxiliary (do, did, can) that it follows
#   op     the connective of a coordination, whose members may not be coordinations of the same one
#   comma  a phrase that has a comma at its top cannot be a member of a coordination that has none

% start Sentence
% kind formula
% notation formula
% tokeniser formula
% vocabulary formula
% lexicon formula

sentence: Sentence[sem=?m] -> Block[sem=?m] "."

% include "logic/coordination.rg"
% include "logic/clauses.rg"
% include "logic/verbs.rg"
% include "logic/nouns.rg"
% include "logic/terms.rg"
% include "logic/meanings.rg"
