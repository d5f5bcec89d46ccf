# German subordinate clauses. One rule leaves the middle field unordered, and the order lines restrict it.

% start Sentence

% sort thing: animate, object
% sort animate: person, animal

% feature case: nom, dat, acc
% feature pronoun: +, -
% feature kind: thing
% feature frame: one, two, three
% feature subject, recipient, object

# The verb is last. Pronouns come before nouns and adverbs, and keep an order among themselves.
% order NP, Adverb < V
% order NP[+pronoun] < NP[-pronoun], Adverb
% order NP[+pronoun, case=nom] < NP[+pronoun, case=acc] < NP[+pronoun, case=dat]

intransitive: Sentence[sem=weil(?event, ?adverbs)] -> "weil" {
    NP[case=nom, kind=animate, sem=?s], Adverb[sem=?adverbs]*, V[frame=one, subject=?s, sem=?event]}
transitive: Sentence[sem=weil(?event, ?adverbs)] -> "weil" {
    NP[case=nom, kind=animate, sem=?s], NP[case=acc, kind=?k, sem=?o], Adverb[sem=?adverbs]*,
    V[frame=two, subject=?s, object=?o, kind=?k, sem=?event]}
ditransitive: Sentence[sem=weil(?event, ?adverbs)] -> "weil" {
    NP[case=nom, kind=person, sem=?s], NP[case=dat, kind=animate, sem=?r], NP[case=acc, sem=?o],
    Adverb[sem=?adverbs]*, V[frame=three, subject=?s, recipient=?r, object=?o, sem=?event]}

# A verb's kind is that of its object.
V[frame=one, subject=?s, sem=schlafen(?s)] -> "schläft"
V[frame=two, subject=?s, object=?o, kind=thing, sem=sehen(?s, ?o)] -> "sieht"
V[frame=two, subject=?s, object=?o, kind=animate, sem=wecken(?s, ?o)] -> "weckt"
V[frame=three, subject=?s, recipient=?r, object=?o, sem=geben(?s, ?r, ?o)] -> "gibt"

% macro phrase(meaning, kind, nom, dat, acc, pronoun="-")
NP[case=nom, pronoun=$pronoun, kind=$kind, sem=$meaning] -> "$nom"
NP[case=dat, pronoun=$pronoun, kind=$kind, sem=$meaning] -> "$dat"
NP[case=acc, pronoun=$pronoun, kind=$kind, sem=$meaning] -> "$acc"
% end

@phrase mann(person, "der Mann", "dem Mann", "den Mann"),
    frau(person, "die Frau", "der Frau", "die Frau"),
    kind(person, "das Kind", "dem Kind", "das Kind"),
    hund(animal, "der Hund", "dem Hund", "den Hund"),
    ball(object, "der Ball", "dem Ball", "den Ball"),
    er(thing, er, ihm, ihn, pronoun="+"),
    sie(thing, sie, ihr, sie, pronoun="+")

Adverb[sem=heute] -> "heute"
Adverb[sem=gern] -> "gern"
