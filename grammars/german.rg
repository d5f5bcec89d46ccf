# The German of Günter Neumann's thesis (1994): the sample grammar of its Appendix A, and the ambiguous
# sentences of its chapter 5.

% start Sentence
% tokeniser german

main-clause: Sentence[sem=?sem] -> Sign[cat=root, sem=?sem]
subordinate-clause: Sentence[sem=?sem] -> Sign[cat=comp, sc=[], sem=?sem]

% include "german/core.rg"
% include "german/perfect.rg"
