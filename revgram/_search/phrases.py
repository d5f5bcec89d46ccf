"""Phrases with their places among the tokens, for comparing one derivation with another."""

from __future__ import annotations

from revgram._forest.derivation import Derivation
from revgram._forest.meanings import Meanings
from revgram._grammar.rules import Rule, category_name
from revgram._terms.auxiliaries import is_auxiliary
from revgram._terms.term import Term


class Phrase:
    """The node of a derivation that covers `tokens[start:end]` of its result.

    Unlike a `Tree`, it knows only what its own words and rules say, and nothing of its context.
    """

    def __init__(
        self, derivation: Derivation, meanings: Meanings, start: int = 0, parent: Phrase | None = None
    ) -> None:
        self._derivation = derivation
        self._meanings = meanings
        self._parent = parent
        self.start = start
        self.end = start + derivation.length
        # Not `cached_property`, which takes a lock in Python 3.11: revision makes thousands of phrases.
        self._known_children: tuple[Phrase | str, ...] | None = None
        self._known_daughters: tuple[Phrase | str, ...] | None = None

    @property
    def rule(self) -> Rule:
        return self._derivation.production.rule

    @property
    def category(self) -> Term:
        return self._meanings.value(self._derivation)[0]

    @property
    def label(self) -> str:
        """The name of the category, or `_` if it has none."""
        return category_name(self.rule.mother) or category_name(self.category) or "_"

    @property
    def tokens(self) -> tuple[str, ...]:
        return self._derivation.tokens()

    @property
    def children(self) -> tuple[Phrase | str, ...]:
        """The daughters, as phrases and words."""
        if self._known_children is None:
            children: list[Phrase | str] = []
            stack = list(self._daughters[::-1])
            while stack:
                daughter = stack.pop()
                if isinstance(daughter, Phrase) and is_auxiliary(daughter.rule.mother):
                    stack += daughter._daughters[::-1]
                else:
                    children.append(daughter)
            self._known_children = tuple(children)
        return self._known_children

    @property
    def _daughters(self) -> tuple[Phrase | str, ...]:
        """One for each daughter of the rule as it is compiled, the auxiliary ones too."""
        if self._known_daughters is None:
            daughters: list[Phrase | str] = []
            place = self.start
            for part in self._derivation.daughters():
                daughter = part if isinstance(part, str) else Phrase(part, self._meanings, place, self)
                place = place + 1 if isinstance(daughter, str) else daughter.end
                daughters.append(daughter)
            self._known_daughters = tuple(daughters)
        return self._known_daughters

    def __repr__(self) -> str:
        return f"<Phrase {self.label} {self.start}-{self.end}: {' '.join(self.tokens)}>"


def phrases_under(top: Phrase) -> list[Phrase]:
    """The phrases inside this one, from left to right and daughters before their mother."""
    found: list[Phrase] = []
    stack: list[Phrase | str] = [top]
    while stack:
        if isinstance(part := stack.pop(), Phrase):
            found.append(part)
            stack += part.children
    return found[:0:-1]
