# Words whose scope a reader can take in two ways, and the ways round each.

# "May not" forbids, or says that perhaps not. "Might not" and "is not permitted to" each have one of the
# senses.
scope-of-may: Fin[subj=?k, -order, +helped, takes=modal, starts=[-base, -past], next=[-base], gi=?i, go=?o,
    sem=fin(might, no, ?v)] ->
    "may not" Rest[takes=modal, subj=?k, gi=?i, go=?o, sem=?v] @0.3

# "Only" before a verb can limit its object. "Stores only" and "does no more than store" each have one sense.
scope-of-only: VP[form=?f, subj=ref(?j, ?w), takes=t("+", "+", "-"), gi=?g, go=?g,
    sem=v(?v, only(?x), none, none)] ->
    "only" Any_transitive[form=?f, sem=?v] NP[case=acc, sem=?x] @0.6

% macro no_more_than(word, form)
VP[form=$form, subj=?k, -aux, -list, takes=none, gi=?i, go=?o, sem=mod(?v, graded(only, none, none))] ->
    "$word no more than" VP[form=base, subj=?k, -list, gi=?i, go=?o, sem=?v] @0.2
% end

@no_more_than do(base), does(present), did(past), done(participle), doing(ing)

# In "always reads a book" it may be another book each time. "A particular book" and "some book or other"
# tell.
scope-of-adverb: VP[form=?f, subj=?k, aux=?x, -list, takes=none, gi=?g, go=?g, sem=habit(?a, ?v)] ->
    Quantifying[sem=?a] VP[form=?f, subj=?k, aux=?x, gi=no, go=no, sem=?v] @0.7
S[mood=tell, lead=plain, -loose, fits=none, gi=no, go=no, sem=habit(?a, ?s)] ->
    "it is" Quantifying[sem=?a] "the case that" S[mood=tell, -loose, gi=no, go=no, sem=?s] @0.1

% macro quantifying(word)
Quantifying[sem=$word] -> "$word"
% end

@quantifying always, never, usually, often, sometimes, occasionally, frequently, rarely, seldom, generally,
    normally, typically

# "In each case" gives what follows to every item of a list: "the date and time, in each case of the start".
% macro in_each_case(word, agr)
Nom[num=?n, agr=$agr, sort=?t, pre=none, post=end, edge=[+clause], start=?s, -placed, +open, -room, -front,
    -back, fits=none, sem=mod(?x, ?m)] ->
    Nom_list[conj=$word, share=[num=?n], starts=[start=?s], last=[agr=?a, sort=?t], sem=?x] ", in each case"
    Shared[num=$agr, sort=?t, sem=?m] Close @0.001
NP[num=$agr, case=?k, sort=?t, start=?s, def=?d, -every, -adverbial, -pronoun, +closed, -plain, fits=none,
    sem=mod(?x, ?m)] ->
    NP_list[conj=$word, share=[case=?k], starts=[start=?s], last=[num=?a, def=?d, sort=?t], sem=?x]
    ", in each case" Shared[num=$agr, sort=?t, sem=?m] Close @0.001
% end

@in_each_case and(pl), or(?a)

# A phrase between commas, straight after a noun, is that noun's: "the use, for classes, of metadata".
Nom[num=?n, agr=?a, sort=?t, pre=?b, post=phrase, edge=?e, start=?s, -placed, -open, front=?f, -back,
    sem=mod(mod(?x, ?m), ?c)] ->
    Nom[num=?n, agr=?a, sort=?t, pre=?b, post=none, start=?s, +room, front=?f, sem=?x]
    "," PP[+noun, -first, host=?t, gi=no, go=no, sem=?c] ","
    PP[+noun, -verb, +first, host=?t, edge=?e, gi=no, go=no, sem=?m] @0.005
