# What a writer is told about a text with no reading. Each line names a token that is tried at every place.

% advice add "something" "{before} needs an object after it"
% advice add "the" 'add "the" or "a" before {after}'
% advice add "is" 'a verb is missing after {before}, such as "is"'
% advice add "are" 'a verb is missing after {before}, such as "are"'
% advice add "be" 'add "be" after {before}'
% advice add "to" 'add "to" after {before}'
% advice add "of" 'a preposition is missing after {before}, such as "of"'
% advice add "and" 'add "and" before {after}, or begin a new sentence there'
% advice add "," "add a comma after {before}"
% advice add ")" "a bracket is not closed; close it after {before}"
% advice name '"name"' "put {words} in quotes if it is a name"
