"""Goals, which are the essential feature's values in generation, and the lemmas that belong to each."""

from __future__ import annotations

from typing import TypeAlias

from revgram._deduction.items import ItemSet
from revgram._deduction.lemmas import Lemma, Step, Values
from revgram._grammar.productions import Symbol
from revgram._grammar.stages import Slot, Stage
from revgram._terms.functor import HOLE, VARIABLE, Functor
from revgram._terms.term import Compound, Term, feature

GoalKey: TypeAlias = tuple[tuple[Symbol, ...], Term | None, bool]
LemmaKey: TypeAlias = "Term | tuple[Goal, Stage, Values]"


class Goal:
    """What an item set is to generate: a phrase with one of the `symbols` that unifies with `category`.

    If it is `needed`, all of its meaning ends up in the input's. A `lasting` goal is small enough to come up
    in other sentences, so the engine remembers it, with the steps that do not depend on the input.
    """

    __slots__ = (
        "category",
        "finite",
        "key",
        "lasting",
        "lemmas",
        "meaning",
        "needed",
        "outlet",
        "predictions",
        "symbols",
    )

    def __init__(self, key: GoalKey, meaning_feature: str) -> None:
        self.key = key
        self.symbols, self.category, self.needed = key
        meaning = None if self.category is None else feature(self.category, meaning_feature)
        partial = type(meaning) is int or (
            type(meaning) is Compound and bool(meaning.flags & (VARIABLE | HOLE))
        )
        self.meaning = None if partial else meaning
        self.finite = self.meaning is not None  # whether its phrases have few meanings, and need hide none
        self.lasting = is_small(self.category)
        self.lemmas: dict[LemmaKey, Lemma] = {}
        self.predictions: list[Step] | None = None
        self.outlet: Goal | None = None  # the choice that this is one alternative of


def is_small(category: Term | None) -> bool:
    """Whether each value is a single symbol, or one applied to another."""
    if type(category) is not Compound or category.depth > 2:
        return False
    return category.depth == 1 or all(
        type(value) is not Compound or len(value.args) < 2 for value in category.args
    )


class GoalSet(ItemSet):
    __slots__ = ("filled", "goal", "meaning")

    def __init__(self, index: int, goal: Goal) -> None:
        super().__init__(index)
        self.goal = goal
        self.filled = False  # once the chart is finished: whether a phrase was found
        self.meaning = goal.meaning


class Selection(Lemma):
    """An active lemma for the goal `home`. It waits for `awaited`, and will then be at `following`."""

    __slots__ = ("awaited", "following", "home")

    def __init__(self, values: Values, stage: Stage, home: Goal, awaited: Goal, following: Stage) -> None:
        super().__init__(values, stage)
        self.home = home
        self.awaited = awaited
        self.following = following


class Goals:
    """The lasting goals of an engine, under one selection function."""

    def __init__(self) -> None:
        self.known: dict[GoalKey, Goal] = {}
        self.words: dict[tuple[Slot, Functor, int], Goal | None] = {}
        self.size = 0
