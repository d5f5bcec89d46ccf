"""Single derivations out of a forest, and values computed over them."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Generic, TypeVar

from revgram._deduction.items import Edge, Item
from revgram._grammar.productions import WORD_SIZE, Production

_Value = TypeVar("_Value", bound=Hashable)


class Derivation:
    """An edge of an item, with one derivation for each child that is neither a word nor a rule's start."""

    __slots__ = ("item", "left", "right", "score", "size", "step", "word_score")

    def __init__(self, item: Item, edge: Edge, left: Derivation | None, right: Derivation | None) -> None:
        step, _, passive = edge
        score, size, word_score = 0.0, 0, 0.0
        if step.production is not None:
            score, size = step.production.score, step.production.size
        if left is not None:
            score += left.score
            size += left.size
        if right is not None:
            score += right.score
            size += right.size
        elif passive is not None:
            word_score = passive.estimate or 0.0
            score += word_score
        self.item = item
        self.step = step
        self.left = left
        self.right = right
        self.score: float = score
        self.size: int = size
        self.word_score: float = word_score  # the lattice's score for the word that this step takes

    @property
    def length(self) -> int:
        """The number of words in a phrase."""
        return self.size // WORD_SIZE

    @property
    def production(self) -> Production:
        """The rule that a phrase finishes."""
        assert self.step.production is not None
        return self.step.production

    def daughters(self) -> list[Derivation | str]:
        """The phrases and words of a phrase, in the order of its rule, whatever order they were found in."""
        found: dict[int, Derivation] = {}
        part: Derivation | None = self
        while part is not None:
            if part.right is not None:
                found[part.step.dot.position] = part.right
            part = part.left
        return [d if isinstance(d, str) else found[i] for i, d in enumerate(self.production.rule.daughters)]

    def tokens(self) -> tuple[str, ...]:
        """The words of a phrase."""
        words: list[str] = []
        stack: list[Derivation | str] = [self]
        while stack:
            part = stack.pop()
            if isinstance(part, str):
                words.append(part)
            else:
                stack += part.daughters()[::-1]
        return tuple(words)


class Fold(Generic[_Value]):
    """A value for each derivation, computed from those of its children, once and without recursion."""

    def __init__(self) -> None:
        self.values: dict[Derivation, _Value] = {}

    def value(self, derivation: Derivation) -> _Value:
        values = self.values
        stack = [derivation]
        while stack:
            part = stack[-1]
            if part not in values:
                value = self.known(part)
                if value is None:
                    left, right = part.left, part.right
                    if left is not None and left not in values:
                        stack.append(left)
                        continue
                    if right is not None and right not in values:
                        stack.append(right)
                        continue
                    value = self.combine(
                        part, values[left] if left else None, values[right] if right else None
                    )
                values[part] = value
            stack.pop()
        return values[derivation]

    def known(self, derivation: Derivation) -> _Value | None:
        """The value, if it can be told without the children's."""
        return None

    def combine(self, derivation: Derivation, left: _Value | None, right: _Value | None) -> _Value:
        raise NotImplementedError

    def varies(self, edge: Edge, on_right: bool) -> bool:
        """Whether another derivation of the left child, or of the right, could change an edge's value."""
        return True


class FirstDerivations:
    """The derivation by which each item was made, for a chart that is still growing."""

    def __init__(self) -> None:
        self._found: dict[Item | None, Derivation] = {}

    def of(self, top: Item) -> Derivation:
        found = self._found
        stack = [top]
        while stack:
            item = stack[-1]
            edge = _, left, right = item.edges[0]
            missing = [
                part for part in (left, right) if part is not None and part.edges and part not in found
            ]
            if missing:
                stack += missing
            else:
                found.setdefault(stack.pop(), Derivation(item, edge, found.get(left), found.get(right)))
        return found[top]
