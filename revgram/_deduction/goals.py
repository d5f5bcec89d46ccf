"""Goals, which are the values of the essential feature in generation, with their lemmas and item sets."""

from __future__ import annotations

from typing import TypeAlias

from revgram._deduction.items import ItemSet
from revgram._deduction.lemmas import Lemma, Values
from revgram._grammar.productions import Symbol
from revgram._grammar.stages import Stage
from revgram._terms.functor import HOLE, VARIABLE
from revgram._terms.parameters import parameter, substitute
from revgram._terms.term import Compound, Term, feature

GoalKey: TypeAlias = "tuple[Goal, Values]"
"""A goal, and the parts of the input that its parameters stand for."""


class Goal:
    """What is to be generated: a phrase with one of the `symbols` that unifies with `category`, if given.

    `meaning` is the category's, if all of it is known. If the goal is `needed`, all that its phrase means
    ends up in the meaning of the sentence.
    """

    __slots__ = ("actives", "category", "meaning", "needed", "passives", "symbols")

    def __init__(self, symbols: tuple[Symbol, ...], category: Term | None, key: str, needed: bool) -> None:
        self.symbols = symbols
        self.category = category
        self.needed = needed
        meaning = None if category is None else feature(category, key)
        partial = type(meaning) is int or (
            type(meaning) is Compound and bool(meaning.flags & (VARIABLE | HOLE))
        )
        self.meaning = None if partial else meaning
        self.actives: dict[tuple[Stage, Values, Term | None], Selection] = {}
        self.passives: dict[Term, Lemma] = {}

    def passive(self, category: Term) -> Lemma:
        """The one lemma for this goal's phrases with a category."""
        return self.passives.get(category) or self.passives.setdefault(category, Lemma((category,), None))


class Selection(Lemma):
    """An active lemma for the goal `home`. It waits for `awaited`, and will then be at `following`.

    The parameters of `awaited` stand for those of `home` whose numbers are in `picks`, or else its one
    parameter stands for `constant`.
    """

    __slots__ = ("awaited", "constant", "following", "home", "needs_input", "picks")

    def __init__(self, values: Values, stage: Stage, home: Goal, awaited: Goal, following: Stage) -> None:
        super().__init__(values, stage)
        self.home = home
        self.awaited = awaited
        self.following = following
        self.picks: tuple[int, ...] = ()
        self.constant: Term | None = None
        self.needs_input: set[Lemma] = set()  # the passive lemmas with which no step can be remembered

    def selected(self) -> int:
        return self.following.position


class GoalSet(ItemSet):
    """The item set of one goal, whose parameters stand for `parts` of the input.

    A goal with a choice in it has no rules of its own. It takes the phrases of its `alternatives`, each of
    which has it among its `choices`.
    """

    __slots__ = ("_table", "alternatives", "choices", "filled", "goal", "key", "parts")

    def __init__(self, index: int, key: GoalKey) -> None:
        super().__init__(index)
        self.key = key
        self.goal, self.parts = key
        self.alternatives: tuple[GoalSet, ...] = ()
        self.choices: tuple[GoalSet, ...] = ()
        self.filled = False  # whether it had a phrase when it was released
        self._table: dict[Term, Term] = {}

    def actual(self, values: Values) -> Values:
        if len(self._table) < len(self.parts):
            self._table = {parameter(number): part for number, part in enumerate(self.parts)}
        return tuple([substitute(value, self._table) for value in values])

    def release(self) -> None:
        self.filled = bool(self.found)
        self.waiting, self.found, self.choices, self.alternatives = {}, {}, (), ()
