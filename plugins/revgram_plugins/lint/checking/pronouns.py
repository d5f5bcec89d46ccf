"""Pronouns with two possible antecedents in their sentence.

A candidate is an earlier noun phrase that agrees with the pronoun, and that the rules of binding allow. Each
has a salience, and the pronoun is in doubt when the two most salient are within a margin.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import islice, takewhile
from typing import NamedTuple

from revgram import Phrase
from revgram.plugin import Term, features
from revgram_plugins.lint.checking.trees import PlacedTree
from revgram_plugins.lint.checking.verdicts import Proposal, Span
from revgram_plugins.lint.checking.words import cased_like
from revgram_plugins.lint.conventions import Pronouns, Reference


class _Candidate(NamedTuple):
    tree: PlacedTree
    phrase: Phrase
    head: Phrase


class Antecedents:
    """The noun phrases of one sentence, which may have been read in several pieces."""

    def __init__(self, sentence: str, trees: Sequence[PlacedTree], rules: Reference) -> None:
        self._sentence = sentence
        self._trees = trees
        self._rules = rules

    def doubts(self, margin: float) -> Iterator[Proposal]:
        """Of several pronouns with the same two candidates, the first is asked about."""
        asked = set()
        for found, group in self._pronouns():
            word = found[0]
            ranked = self._ranked(found.span(), group, word.lower() in self._rules.possessives)
            if len(ranked) > 1 and ranked[0][0] - ranked[1][0] <= margin:
                names = [name for _, name in ranked[:2]]
                if frozenset(names) not in asked:
                    asked.add(frozenset(names))
                    filled = [group.forms[word.lower()].format(name).replace("s's", "s'") for name in names]
                    edits = [((*found.span(), cased_like(word, words)),) for words in filled]
                    yield Proposal(
                        "reference", found.span(), self._rules.question.format(word, *names), edits
                    )

    def _pronouns(self) -> Iterator[tuple[re.Match[str], Pronouns]]:
        empty = {
            found.start("pronoun")
            for pattern in self._rules.empty
            for found in re.finditer(pattern, self._sentence, re.IGNORECASE)
        }
        for found in re.finditer(r"`[^`]*`|[\w'’-]+", self._sentence):
            for group in self._rules.pronouns:
                if found[0].lower() in group.forms and found.start() not in empty and not found[0].isupper():
                    yield found, group

    def _ranked(self, pronoun: Span, group: Pronouns, possessive: bool) -> list[tuple[float, str]]:
        """The salience and the name of each thing that the pronoun may stand for, best first."""
        barred = set() if possessive else self._own_subjects(pronoun)
        candidates = [
            candidate
            for candidate in self._candidates()
            if candidate.tree.span(candidate.head)[1] <= pronoun[0]
            and (possessive or not self._holds(candidate, pronoun))
            and (
                candidate.tree.text(candidate.head).lower() in group.also
                or _agrees(candidate.phrase.category, group)
            )
        ]
        lists = {candidate.head for candidate in candidates}  # "they" after a list is not one of its members
        candidates = [each for each in candidates if lists.isdisjoint(each.tree.above(each.phrase))]
        candidates.sort(key=lambda candidate: -candidate.tree.span(candidate.head)[0])
        best: dict[str, tuple[float, str]] = {}
        for distance, candidate in enumerate(candidates):
            if candidate.phrase not in barred:
                name = self._name(candidate)
                score = self._salience(candidate) + distance * self._rules.salience.distance
                best[name.lower()] = max(best.get(name.lower(), (score, name)), (score, name))
        return sorted(best.values(), reverse=True)

    def _candidates(self) -> Iterator[_Candidate]:
        """For each head, the widest noun phrase that it heads."""
        rules = self._rules
        for tree in self._trees:
            widest: dict[Phrase, Phrase] = {}
            for phrase in tree.phrases:
                if phrase.label in rules.noun_phrases and (head := self._head(phrase)):
                    widest[head] = phrase
            for head, phrase in widest.items():
                is_equated = any(
                    above.rule.label in rules.equations for above in islice(tree.above(phrase), 1)
                )
                if tree.text(head).lower() not in rules.never and tree.span(head)[0] >= 0 and not is_equated:
                    yield _Candidate(tree, phrase, head)

    def _holds(self, candidate: _Candidate, pronoun: Span) -> bool:
        """A pronoun does not stand for a phrase that it is part of, unless it is in an aside there."""
        tree, phrase, _ = candidate
        between = takewhile(lambda above: above is not phrase, tree.holding(*pronoun))
        return tree.span(phrase)[1] > pronoun[0] and not any(p.label in self._rules.asides for p in between)

    def _head(self, phrase: Phrase) -> Phrase | None:
        """The nearest noun, name or list of them, outside any modifier."""
        rules = self._rules
        level = [phrase]
        while level := [child for part in level for child in part.children if isinstance(child, Phrase)]:
            for child in level:
                if child.label in rules.nouns | rules.names and child.end > child.start:
                    return child
            level = [c for c in level if c.label not in rules.obliques | rules.clauses | rules.verb_phrases]
        return None

    def _name(self, candidate: _Candidate) -> str:
        """The head with the words before it, but for a determiner."""
        tree, phrase, head = candidate
        inner = takewhile(lambda above: above is not phrase, tree.above(head))
        first = [head, *(above for above in inner if above.label in self._rules.nominals)][-1]
        start = tree.span(first)[0]
        text = self._sentence[start : tree.span(head)[1]]
        if start == 0 and text[1:].islower() and first.tokens[0].islower():
            text = text[0].lower() + text[1:]
        return text if head.label in self._rules.names else self._rules.definite.format(text)

    def _holders(self, tree: PlacedTree, phrase: Phrase) -> list[str]:
        """The labels of the phrases between this one and its clause."""
        labels = (above.label for above in tree.above(phrase))
        return list(takewhile(lambda label: label not in self._rules.clauses, labels))

    def _is_subject(self, tree: PlacedTree, phrase: Phrase) -> bool:
        rules, holders = self._rules, self._holders(tree, phrase)
        in_clause = len(holders) < len(list(tree.above(phrase)))
        return in_clause and not (rules.noun_phrases | rules.verb_phrases | rules.obliques).intersection(
            holders
        )

    def _salience(self, candidate: _Candidate) -> float:
        rules, (tree, phrase, _) = self._rules, candidate
        holders = set(self._holders(tree, phrase))
        is_subject = self._is_subject(tree, phrase)
        return (
            rules.salience.subject * is_subject
            + rules.salience.embedded * any(above.label in rules.noun_phrases for above in tree.above(phrase))
            + rules.salience.oblique * bool(holders & rules.obliques)
            + rules.salience.literal * (not is_subject and tree.text(phrase)[0] in '`"“')
        )

    def _own_subjects(self, pronoun: Span) -> set[Phrase]:
        """The subject of the pronoun's own clause, for which an object would have to be reflexive."""
        for tree in self._trees:
            for clause in tree.holding(*pronoun):
                if clause.label in self._rules.clauses:
                    return {
                        phrase
                        for phrase in tree.phrases
                        if self._is_subject(tree, phrase)
                        and next(above for above in tree.above(phrase) if above.label in self._rules.clauses)
                        is clause
                    }
        return set()


def _value(category: Term, path: str) -> Term | None:
    value: Term | None = category
    for name in path.split("."):
        value = None if value is None else features(value).get(name)
    return value


def _agrees(category: Term, group: Pronouns) -> bool:
    """A feature that the phrase leaves open agrees with anything."""

    def allows(path: str, values: Sequence[str]) -> bool:
        return not isinstance(value := _value(category, path), str) or value in values

    return any(all(allows(*need) for need in needs.items()) for needs in group.needs)
