"""What the meanings need to know of the words that a grammar has."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Final

from revgram.plugin import Grammar, Term
from revgram_plugins.english.shapes import UNSAID, Event, Operator, determiner, named, parts, term
from revgram_plugins.vocabulary import dictionary_of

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
        self._dictionary = dictionary_of(grammar)

    def classes(self, meaning: Term) -> frozenset[str]:
        """The categories of the words with this meaning."""
        return self._dictionary.classes_of(meaning)

    def _forms(self, meaning: Term, *forms: str) -> list[str]:
        paradigms = [word.forms() for word in self._dictionary.words_for(meaning)]
        return [one for paradigm in paradigms for form in forms for one in paradigm.get(form, ())]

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
        return self._dictionary.lists(meanings)

    def participle(self, form: str, verb: str, noun: Term, spare: Term) -> Term | None:
        """What "visiting" (doing) or "deleted" (done) says of a noun's variable; None for "meeting room"."""
        if form == "done":
            return Event(verb, (UNSAID, noun), {"tense": "past"}).term()
        rows = [
            row for ing in self._forms(verb, "ing")[:1] for row in self._dictionary.words(ing.split(" ")[0])
        ]
        if any(row.part_of_speech in ("noun", "adjective") for row in rows):
            return None
        details: dict[str, Term] = {"tense": "present", "aspect": "progressive"}
        if self.is_intransitive(verb):
            return Event(verb, (noun,), details).term()
        return Operator("some", spare, term("thing")).over(Event(verb, (noun, spare), details).term())
