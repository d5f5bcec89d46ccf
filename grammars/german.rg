# The German of Günter Neumann's thesis (1994): the sample grammar of its Appendix A.

% start Sentence

main-clause: Sentence[sem=?sem] -> Sign[cat=root, sem=?sem]
subordinate-clause: Sentence[sem=?sem] -> Sign[cat=comp, sc=[], sem=?sem]

% include "german/core.rg"
