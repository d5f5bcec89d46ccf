"""Items and item sets. With their edges, the items are the packed forest."""

from __future__ import annotations

from typing import TypeAlias

from revgram._deduction.lemmas import Lemma, Step
from revgram._grammar.backbone import ANYTHING
from revgram._grammar.productions import Symbol

Edge: TypeAlias = "tuple[Step, Item | None, Item | None]"
"""One derivation of an item: a step from an active item with a passive one. A prediction has neither."""


class Item:
    """A lemma that holds from the item set `origin` to the item set `end`.

    An agenda may read `passive`, `score` and `span`. The rest is the engine's own.
    """

    __slots__ = ("edges", "end", "estimate", "lemma", "origin")

    def __init__(self, lemma: Lemma, origin: ItemSet, end: ItemSet, edges: list[Edge]) -> None:
        self.lemma = lemma
        self.origin = origin
        self.end = end
        self.edges = edges
        self.estimate: float | None = None

    @property
    def passive(self) -> bool:
        """Whether this is a finished phrase or a word, and not a rule in progress."""
        return self.lemma.passive

    @property
    def span(self) -> tuple[int, int] | None:
        """The places in the input between which the item lies. In generation it has none."""
        return None if self.origin.corner is None else (self.origin.index, self.end.index)

    @property
    def score(self) -> float:
        """The score of the item's first derivation. Higher is better."""
        if self.estimate is None:
            self.estimate = 0.0
            for step, left, right in self.edges[:1]:
                own = step.production.rule.score if step.production else 0.0
                self.estimate = own + sum(child.estimate or 0.0 for child in (left, right) if child)
        return self.estimate


class Link:
    """In a chain of right recursion, the one step that a phrase can take; with the next link and the last."""

    __slots__ = ("above", "active", "last", "step")

    def __init__(self, active: Item, step: Step, above: Link | None) -> None:
        self.active = active
        self.step = step
        self.above = above
        self.last: Link | None = None if above is None else above.last or above


class ItemSet:
    """The items at one value of the essential feature: a node of the lattice, or a goal with its meaning.

    Active items wait here for a symbol, and passive ones that begin here are `found`, while the set is
    open to new active ones. `items` are all that end here.
    """

    __slots__ = ("ahead", "corner", "found", "index", "items", "leaps", "links", "open", "waiting", "wanted")

    def __init__(self, index: int) -> None:
        self.index = index
        self.items: dict[tuple[Lemma, ItemSet], Item] = {}
        self.waiting: dict[Symbol, list[Item]] = {}
        self.found: dict[Symbol, list[Item]] = {}
        self.links: dict[Lemma, Link | None] = {}
        self.leaps: dict[Item, list[tuple[Link, Item]]] = {}
        self.open = True
        self.wanted = ANYTHING  # the mothers that are predicted here
        self.ahead = ANYTHING  # the symbols that can begin here
        self.corner: Item | None = None  # one item for all rules that are predicted here, before any daughter

    def release(self) -> None:
        """Let go of the items, which all point back here."""
        self.items, self.waiting, self.found, self.corner = {}, {}, {}, None
        self.links, self.leaps = {}, {}


def children(item: Item) -> list[Item]:
    """The items that an item is derived from, without the words and the starts of rules."""
    found = []
    for _, left, right in item.edges:
        if left is not None and left.edges:
            found.append(left)
        if right is not None and right.edges:
            found.append(right)
    return found
