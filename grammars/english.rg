# Everyday and technical English. docs/english.md lists what it covers, and what its meanings look like.
#
# The rules build a quasi-logical form, with each quantifier where its words are. The clauses in
# english/meanings/ relate those forms to meanings. No rule tests a daughter's form, so the parser can pack
# phrases that differ only in what they mean.
#
# Weights rank the wordings of one meaning: 1 for the plain way, 0.1 to 0.9 for the ways round an ambiguity,
# and less for variants that are to be read rather than written.
#
#   num     sg, pl, or first for "I"
#   gi, go  the gap that is still to be found before and after a phrase: no, np, state, dative or pp(...)
#   fits    the conjunction that a phrase can be a conjunct of; left open, any

% start Root
% kind english
% tokeniser english
% lexicon english
% lexicon dictionary
% scorer english
% vocabulary english
% margin 2
% paraphrase edit
% edits "english/points.edits"
% conjunctions "and", "or", "and/or", "but", "nor"

statement: Root[sem=statement(?s)] -> S[mood=tell, gi=no, go=no, sem=?s] "."
question: Root[sem=question(?s)] -> S[mood=ask, gi=no, go=no, sem=?s] "?"
    | S[mood=wh, gi=no, go=no, sem=?s] "?"
command: Root[sem=command(?s)] -> S[mood=order, gi=no, go=no, sem=?s] "."
    | "please" S[mood=order, gi=no, go=no, sem=?s] "." @0.02
    | "please" "," S[mood=order, gi=no, go=no, sem=?s] "." @0.001
    | S[mood=order, gi=no, go=no, sem=?s] "," "please" "." @0.001
reply: Root[+reply, sem=reply(?i, ?r)] -> Opener[sem=?i] "," Root[-reply, sem=?r] @0.01
Root[+reply, sem=reply(then, ?r)] -> "then" Root[-reply, sem=?r] @0.02
interjection: Root[+reply, sem=interjection(?i)] -> Interjection[sem=?i] "." @0.001

% macro interjection(word, meaning=$word)
Interjection[sem=$meaning] -> "$word"
% end

@interjection yes, no, okay, hello, goodbye, sorry, thanks, "thank you"(thank_you)
Opener[sem=?i] -> Interjection[sem=?i]

% macro connective(word)
Opener[sem=$word] -> "$word"
% end

@connective however, therefore, otherwise, then

% include "english/coordination.rg"
% include "english/clauses.rg"
% include "english/auxiliaries.rg"
% include "english/verbs.rg"
% include "english/modifiers.rg"
% include "english/nouns.rg"
% include "english/determiners.rg"
% include "english/names.rg"
% include "english/frames.rg"
% include "english/adverbs.rg"
% include "english/degrees.rg"
% include "english/quantities.rg"
% include "english/substitutes.rg"
% include "english/questions.rg"
% include "english/pairs.rg"
% include "english/compounds.rg"
% include "english/articles.rg"
% include "english/remarks.rg"
% include "english/circumstances.rg"
% include "english/complements.rg"
% include "english/lists.rg"
% include "english/focus.rg"
% include "english/ellipsis.rg"
% include "english/manuals.rg"
% include "english/clausal.rg"
% include "english/fragments.rg"
% include "english/advice.rg"
% include "english/meanings.rg"
% words "english/words.csv"

# These count only while words are guessed: slips and rare uses, which would leave little that is clear to
# say.
% include "english/lenient/sentences.rg"
% include "english/lenient/verbs.rg"
% include "english/lenient/adjuncts.rg"
% include "english/lenient/degrees.rg"
% include "english/lenient/nouns.rg"
% include "english/lenient/compounds.rg"
% include "english/lenient/lists.rg"
% include "english/lenient/brackets.rg"
% include "english/lenient/enumerations.rg"
% include "english/lenient/measures.rg"
% words "english/guesses.csv"
