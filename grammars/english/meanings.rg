# What the forms that the rules build mean. docs/levels.md explains the notation, and docs/english.md the
# meanings.
#
# While a clause is put together, its meaning is a `draft`, which is one of these:
#
#   ev(verb, voice, arguments, time, aspect, complement, adjuncts)   an event
#   denied(draft)                  its verb is negated, and the negation has no scope yet
#   scoped(prefix, draft)          its quantifiers and its negation have been given their order
#   joined(conjunction, drafts)
#   sub(conjunction, meaning, draft)
#   habit(adverb, draft)           "always", with quantifiers in its scope
#   whole(meaning)                 nothing more can be added to it
#
# Empty brackets mark what is no word: gap(), raised() and dummy().

% include "meanings/sentences.rg"
% include "meanings/events.rg"
% include "meanings/phrases.rg"
% include "meanings/modifiers.rg"
% include "meanings/coordination.rg"
% include "meanings/scope.rg"
% include "meanings/normal_form.rg"
% include "meanings/preemption.rg"
% include "meanings/likelihood.rg"
% include "meanings/binding.rg"
