"""What the meanings need to know of the words that a grammar has."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product
from typing import Final

from revgram.plugin import Grammar, Term, category_name, features
from revgram_plugins.english.shapes import UNSAID, Event, Operator, determiner, named, parts, term
from revgram_plugins.vocabulary.entries import spelling_of

_LONGEST_PHRASE: Final = 4
_SIZES: Final = frozenset({"big", "enormous", "huge", "large", "long", "short", "small", "tall", "tiny"})
_MOVING: Final = {
    *(
        "add",
        "apply",
        "attach",
        "come",
        "connect",
        "copy",
        "deploy",
        "drive",
        "export",
        "go",
        "move",
        "return",
    ),
    *("transfer", "upload", "walk", "write"),
}
_AGES: Final = frozenset({"little", "modern", "new", "old", "young"})


class Words:
    """Where rules could build from parts what a table lists whole, the table's word is the only reading."""

    def __init__(self, grammar: Grammar) -> None:
        self._classes: dict[Term, set[str]] = {}
        self._phrases: set[str] = set()
        self._spellings: dict[Term, set[str]] = {}
        self._ing: dict[Term, Term] = {}
        self._nominal: set[Term] = set()
        for rule in grammar.rules:
            spelling = spelling_of(rule)
            if spelling is not None:
                values = features(rule.mother)
                word_class, meaning = category_name(rule.mother) or "", values[grammar.meaning_feature]
                self._classes.setdefault(meaning, set()).add(word_class)
                if " " in spelling:
                    self._phrases.add(spelling)
                if values["form"] in ("base", "singular", "ing", "participle"):
                    self._spellings.setdefault(meaning, set()).add(" ".join(map(str, rule.daughters)))
                if values["form"] == "ing":
                    self._ing.setdefault(meaning, rule.daughters[0])
                if word_class.endswith(("noun", "adjective")):
                    self._nominal.add(spelling)

    def classes(self, meaning: Term) -> set[str]:
        """The categories of the words with this meaning."""
        return self._classes.get(meaning, set())

    def closeness(self, adjective: str) -> int:
        """How near to its noun an adjective stands: "the first big old red box"."""
        classes = self.classes(adjective)
        ranks = ["ordinal_adjective" in classes, adjective in _SIZES, False, adjective in _AGES]
        return ranks.index(True) if any(ranks) else 4 if "classifying_adjective" in classes else 2

    def is_purpose(self, verb: str, goal: Term) -> bool:
        """Whether "to" and this phrase are only read as an infinitive: "click it to copy files"."""
        if determiner(goal) != "bare":
            return False
        first = parts(goal)[1][0]
        while "kind" in named(first):
            first = named(first)["kind"]
        is_plain = not parts(parts(goal)[1][0])[1] and (first != parts(goal)[1][0] or not named(goal))
        return (
            is_plain
            and verb not in _MOVING
            and any(one.endswith("verb") for one in self.classes(parts(first)[0]))
        )

    def is_goal(self, verb: str, purpose: Event) -> bool:
        """Whether "to" and this infinitive are only read as a place: "go to work"."""
        is_noun = not self.classes(purpose.verb).isdisjoint(("mass_noun", "setting_noun"))
        return verb in _MOVING and is_noun and len(purpose.args) == 1

    def is_span(self, verb: str, unit: Term) -> bool:
        """Whether a verb such as "wait for" is two words before this unit."""
        alone = verb.removesuffix("_for")
        return alone != verb and self.is_intransitive(alone) and "time_noun" in self.classes(unit)

    def is_intransitive(self, verb: Term) -> bool:
        return not self.classes(verb).isdisjoint(("intransitive_verb", "middle_verb", "activity_verb"))

    def is_unit(self, noun: Term) -> bool:
        """Whether a noun measures, as in "two hours": nobody asks which two."""
        return not self.classes(noun).isdisjoint(("time_noun", "unit_noun"))

    def lists_part_of(self, meanings: Sequence[Term]) -> bool:
        """Whether some of these words, one after another, are listed as one: "purchase order"."""
        spellings = [self._spellings.get(meaning, [str(meaning)]) for meaning in meanings]
        return any(
            " ".join(words) in self._phrases
            for start in range(len(spellings))
            for end in range(start + 2, min(start + _LONGEST_PHRASE, len(spellings)) + 1)
            for words in product(*spellings[start:end])
        )

    def participle(self, form: str, verb: str, noun: Term, spare: Term) -> Term | None:
        """What "visiting" (doing) or "deleted" (done) says of a noun's variable; None for "meeting room"."""
        if form == "done":
            return Event(verb, (UNSAID, noun), {"tense": "past"}).term()
        if self._ing.get(verb) in self._nominal:
            return None
        details: dict[str, Term] = {"tense": "present", "aspect": "progressive"}
        if self.is_intransitive(verb):
            return Event(verb, (noun,), details).term()
        return Operator("some", spare, term("thing")).over(Event(verb, (noun, spare), details).term())
