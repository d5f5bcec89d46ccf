"""Marks: parts of derivations that are proved to make any wording ambiguous (after Neumann 1994, 5.5.3).

Say that a phrase and a rival have the same words. Where both use one and the same daughter phrase, any other
wording of that daughter would do for both, so a mark leaves it open. If the rival also fits wherever the
forest has that phrase, and always changes the meaning of the sentence, then all wordings with the mark have a
second reading. They can be dropped together, however many they are.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Final, TypeAlias

from revgram._deduction.items import Edge, Item, ItemSet
from revgram._deduction.lemmas import Lemma, Step, Values
from revgram._forest.derivation import Derivation
from revgram._grammar.meanings import MeaningKind
from revgram._monitor.forests import Forest, Node, live_variables, replay
from revgram._search.phrases import Phrase, phrases_under
from revgram._terms.hiding import has_hidden
from revgram._terms.term import Term

_EdgeKey: TypeAlias = tuple[ItemSet, Step, Lemma | None, Lemma | None]
_Fragment: TypeAlias = tuple[_EdgeKey, int | None, int | None]
"""An edge, and for each child the number of a fragment, or None for any derivation."""

_CONTEXTS_PER_ITEM: Final = 20  # a cycle can give a rival ever new meanings; then the proof gives up


def _key(item: Item, step: Step, left: Item | None, right: Item | None) -> _EdgeKey:
    return item.origin, step, left.lemma if left else None, right.lemma if right else None


def _children(derivation: Derivation) -> tuple[Item | None, Item | None]:
    left, right = derivation.left, derivation.right
    return left.item if left else None, right.item if right else None


def _values(derivation: Derivation) -> Values:
    return derivation.item.origin.actual(derivation.step.lemma.values)


def _chain(derivation: Derivation) -> list[Derivation]:
    """The steps that made a phrase, from its rule's start on."""
    chain = [derivation]
    while chain[-1].left is not None:
        chain.append(chain[-1].left)
    return chain[::-1]


class Marks:
    """The marks for one forest. `is_rival` tells whether a sentence's category has a reading that counts."""

    def __init__(self, forest: Forest, kind: MeaningKind, is_rival: Callable[[Term], bool]) -> None:
        self._forest = forest
        self._kind = kind
        self._is_rival = is_rival
        self._numbers: dict[_Fragment, int] = {}
        self._marked: set[int] = set()
        self._verdicts: dict[tuple[Item, Values], bool] = {}
        self._replayed: dict[tuple[Step, Lemma, ItemSet, bool, Values], Values | None] = {}

    def __len__(self) -> int:
        return len(self._marked)

    def add(self, phrase: Phrase, rival: Phrase) -> bool:
        """Mark a phrase, with as much of its context as the proof needs. False if there is no proof."""
        own = _values(phrase._derivation)
        # At the top, one category can have several readings.
        is_top = phrase._parent is not None and phrase._parent._parent is None
        if (own == (rival.category,) and not is_top) or phrase.label != rival.label:
            return False
        path = list(self._path(phrase, (rival.category,)))
        if not path or path[-1][0].step.lemma not in {root.lemma for root in self._forest.roots}:
            return False
        if not self._is_rival(path[-1][2][0]) or phrase.tokens != rival.tokens:
            return False
        fragment, part = self._fragment(phrase, rival), phrase._derivation
        values: Values = (rival.category,)
        while not self._misleads((part.step.lemma, part.item.origin), values):
            if not path:
                return False
            part, from_left, values = path.pop(0)
            fragment = self._number(part, *((fragment, None) if from_left else (None, fragment)))
        self._marked.add(fragment)
        return True

    def _path(self, phrase: Phrase, values: Values) -> Iterator[tuple[Derivation, bool, Values]]:
        """The steps above a phrase, for as long as they work with other values for it, and what they give."""
        while (mother := phrase._parent) is not None:
            position, from_left = mother._daughters.index(phrase), False
            for part in _chain(mother._derivation):
                if from_left or (part.right is not None and part.step.dot.position == position):
                    result = self._replay((part.step, *_children(part)), from_left, values)
                    if result is None:
                        return
                    yield part, from_left, (values := result)
                    from_left = True
            phrase = mother

    def _replay(self, edge: Edge, from_left: bool, values: Values) -> Values | None:
        self._forest.budget.spend()
        step, left, right = edge
        assert left is not None and right is not None
        other = right if from_left else left
        key = step, other.lemma, other.origin, from_left, values
        if (result := self._replayed.get(key)) is None:
            fixed = other.origin.actual(other.lemma.values)
            children = (values, fixed) if from_left else (fixed, values)
            result = self._replayed[key] = replay(step, *children, live_variables(left), self._kind)
        return result

    def _misleads(self, node: Node, values: Values) -> bool:
        """Whether these values, in place of an item's own, give a rival reading in all of its contexts."""
        forest = self._forest
        if node not in forest.items:
            return False
        came_from: dict[tuple[Item, Values], tuple[Item, Values] | None] = {
            (forest.items[node], values): None
        }
        stack = list(came_from)
        while stack:
            state = item, values = stack.pop()
            holds = self._verdicts.get(state)
            if holds is None and not forest.uses[item]:
                holds = self._is_rival(values[0])
            elif holds is None:
                holds = len(came_from) < _CONTEXTS_PER_ITEM * len(forest.uses)
                for mother, edge in forest.uses[item] if holds else ():
                    result = self._replay(edge, edge[1] is item, values)
                    if result is None:
                        holds = False
                        break
                    if (mother, result) not in came_from:
                        came_from[mother, result] = state
                        stack.append((mother, result))
            if not holds:
                failed: tuple[Item, Values] | None = state
                while failed is not None:
                    self._verdicts[failed] = False
                    failed = came_from[failed]
                return False
        self._verdicts.update(dict.fromkeys(came_from, True))
        return True

    def _fragment(self, phrase: Phrase, rival: Phrase) -> int:
        """A phrase, with the phrases in it left open that the rival has too."""
        shift = phrase.start - rival.start
        shared = {
            (p.start + shift, p.end + shift, p.category) for p in phrases_under(rival) if p.start < p.end
        }

        def is_open(part: Phrase) -> bool:
            category = _values(part._derivation)[0]
            return (part.start, part.end, category) in shared and not has_hidden(category)

        kept = [phrase]
        for part in kept:  # the list grows as it is read
            kept += [child for child in part._daughters if isinstance(child, Phrase) and not is_open(child)]
        fragments: dict[Phrase | str, int] = {}
        for part in reversed(kept):
            left = None
            for step in _chain(part._derivation):
                right = None if step.right is None else fragments.get(part._daughters[step.step.dot.position])
                left = fragments[part] = self._number(step, left, right)
        return fragments[phrase]

    def _number(self, derivation: Derivation, left: int | None, right: int | None) -> int:
        self._forest.budget.spend()
        key = _key(derivation.item, derivation.step, *_children(derivation))
        return self._numbers.setdefault((key, left, right), len(self._numbers))

    def unmarked(self) -> list[Item]:
        """The roots of a forest with just the derivations that have no mark.

        An item is split by the fragments that its derivations match, which are parts of marks further up.
        """
        needed = set(self._marked)
        by_edge: dict[_EdgeKey, list[tuple[int, int | None, int | None]]] = {}
        for (key, left, right), number in reversed(self._numbers.items()):
            if number in needed:
                needed.update(part for part in (left, right) if part is not None)
                by_edge.setdefault(key, []).append((number, left, right))

        def matched(
            item: Item, edge: Edge, left: frozenset[int] | None, right: frozenset[int] | None
        ) -> frozenset[int] | None:
            found = frozenset(
                number
                for number, first, second in by_edge.get(_key(item, *edge), ())
                if (first is None or first in (left or ())) and (second is None or second in (right or ()))
            )
            return found if found.isdisjoint(self._marked) else None

        copies = self._forest.split(matched)
        assert copies is not None
        return self._forest.roots_in(copies)
