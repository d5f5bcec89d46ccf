"""What is parsed: a graph of words. A sentence is a lattice with one path."""

from __future__ import annotations

import math
import os
from collections.abc import Container, Hashable, Iterable, Mapping, Sequence
from graphlib import CycleError, TopologicalSorter
from typing import Any, Final, TypeAlias

from revgram._errors import LatticeError
from revgram._input.paths import Arc, best_scores, on_paths, without_empty

__all__ = ["Arc", "Lattice"]

_Given: TypeAlias = tuple[Hashable, Hashable, str | None] | tuple[Hashable, Hashable, str | None, float]
_Link: TypeAlias = tuple[Any, Any, str, float]

_NODES_NAMED: Final = 6
_ROUNDING: Final = 1e-9
_LARGEST_SCORE: Final = 1e100  # so that no sum overflows


class Lattice:
    """Alternative words as `(start, end, word)` or `(start, end, word, score)` arcs; raises `LatticeError`.

    A node has any hashable name, and an arc whose word is None or "" is empty. Paths run from `start` to
    `end`: by default the lowest and highest node if all arcs rise, else the only ones that can be.
    `arcs` has the same word strings and best scores, with nodes numbered from 0 and no empty arc.
    """

    __slots__ = ("_last", "_wordless", "arcs")

    def __init__(self, arcs: Iterable[_Given], *, start: Hashable = None, end: Hashable = None) -> None:
        links = [_link(arc) for arc in _listed(arcs, "arcs")]
        self.arcs: tuple[Arc, ...] = ()
        self._last = 0
        self._wordless = 0.0  # the score of the path with no words
        if not links and start == end:
            return
        rising = start is end is None and all(type(a) is type(b) is int and a < b for a, b, _, _ in links)
        nodes = sorted({node for link in links for node in link[:2]}) if rising else _nodes(links, start, end)
        numbers = {node: number for number, node in enumerate(nodes)}
        self._last = last = len(numbers) - 1
        best: dict[tuple[int, int, str], float] = {}
        for left, right, word, score in links:
            if left in numbers and right in numbers:
                key = (numbers[left], numbers[right], word)
                best[key] = max(score, best.get(key, score))
        found = on_paths(sorted([Arc(*key, score) for key, score in best.items()], key=_start), last)
        if last and not found:
            raise _disconnected(nodes[0], nodes[-1])
        if not all(arc.word for arc in found):
            found, self._wordless = without_empty(found, last)
        elif last:
            self._wordless = -math.inf
        self.arcs = tuple(found)

    @classmethod
    def load(
        cls,
        path: str | os.PathLike[str],
        *,
        acoustic_weight: float | None = None,
        language_weight: float | None = None,
    ) -> Lattice:
        """Read a file in HTK's Standard Lattice Format, which may be compressed with gzip.

        Its header says how its scores are weighted, unless a weight is given. The other is then 1.
        """
        from revgram._input.slf import read_slf

        if not isinstance(path, str | os.PathLike):
            raise LatticeError(f"expected the path of a lattice file, not {type(path).__name__}")
        try:
            arcs, start, end, word_of = read_slf(os.fspath(path), acoustic_weight, language_weight)
            nodes = _nodes(arcs, start, end)
            numbers = {node: number for number, node in enumerate(nodes, 1)}
            inside = [(numbers[a], numbers[b], w, s) for a, b, w, s in arcs if a in numbers and b in numbers]
            return cls([(0, 1, word_of(nodes[0])), *inside])
        except LatticeError as error:
            error.file = os.fspath(path)
            raise

    @classmethod
    def from_nbest(cls, hypotheses: Iterable[str | list[str] | tuple[str | Sequence[str], float]]) -> Lattice:
        """From `(words, score)` pairs. Words alone score minus the log of its rank."""
        arcs: list[_Given] = []
        nodes: dict[tuple[int, str], int] = {}  # hypotheses that begin alike share their first arcs
        for rank, given in enumerate(_listed(hypotheses, "hypotheses"), 1):
            alone = isinstance(given, str) or (isinstance(given, list) and all(type(w) is str for w in given))
            text, score = _pair((given, 0.0 - math.log(rank)) if alone else given, "words")
            node = 0
            for word in text.split() if isinstance(text, str) else _listed(text, "words"):
                arcs.append((node, nodes.setdefault((node, str(word)), len(nodes) + 1), word))
                node = nodes[node, str(word)]
            arcs.append((node, "end", None, score))
        if not arcs:
            raise LatticeError("the list has no hypothesis")
        return cls(arcs)

    @classmethod
    def from_confusion_network(
        cls, slots: Iterable[Mapping[str | None, float] | Iterable[tuple[str | None, float]]]
    ) -> Lattice:
        """From the words that each place may have, with their scores. The word None leaves the place out."""
        arcs: list[_Given] = []
        for place, slot in enumerate(_listed(slots, "slots")):
            choices = _listed(slot, "words with their scores")
            if not choices:
                raise LatticeError(f"slot {place + 1} has no word; the word None leaves a place out")
            arcs += [(place, place + 1, *_pair(choice, "word")) for choice in choices]
        return cls(arcs)

    def _within(self, words: Container[str] | None, beam: float | None) -> tuple[list[Arc], float]:
        """The arcs and the wordless score of the paths that have only these words, and are in the beam."""
        arcs = self.arcs if words is None else [arc for arc in self.arcs if arc[2] in words]
        floor = -math.inf
        if beam is not None:
            best = max(best_scores(arcs, self._last)[0][-1], self._wordless)
            floor = best - beam - _ROUNDING * (1 + abs(best))
        return on_paths(arcs, self._last, floor), self._wordless if self._wordless > floor else -math.inf

    def __repr__(self) -> str:
        wordless = (
            [(0, self._last, None, self._wordless)] if self._last and self._wordless > -math.inf else []
        )
        return f"Lattice({[*map(tuple, self.arcs), *wordless]})"


def _start(arc: Arc) -> int:
    return arc.start


def _listed(given: Any, what: str) -> list[Any]:
    if isinstance(given, str | bytes) or not isinstance(given, Iterable):
        raise LatticeError(f"expected a list of {what}, not {given!r}")
    return list(given.items() if isinstance(given, Mapping) else given)


def _pair(given: Any, first: str) -> tuple[Any, Any]:
    if not isinstance(given, tuple | list) or len(given) != 2:
        raise LatticeError(f"expected ({first}, score), not {given!r}")
    return given[0], given[1]


def _link(arc: Any) -> _Link:
    try:
        start, end, word, score = (*arc, 0.0) if len(arc) == 3 and not isinstance(arc, str) else arc
        hash((start, end))
        sound = score < _LARGEST_SCORE and (score > -_LARGEST_SCORE or score == -math.inf)
    except (TypeError, ValueError):
        raise LatticeError(f"expected (start, end, word) or (start, end, word, score), not {arc!r}") from None
    if not (word is None or isinstance(word, str)):
        raise LatticeError(f"a word must be a string, not {word!r}")
    if not sound:
        raise LatticeError(f"the arc {arc!r} needs a finite score")
    return start, end, word or "", float(score)


def _nodes(links: Sequence[_Link], start: Hashable, end: Hashable) -> list[Any]:
    """The nodes from the start to the end, in an order in which every arc leads onwards."""
    sorter: TopologicalSorter[Any] = TopologicalSorter()
    for left, right, _, _ in links:
        sorter.add(right, left)
    try:
        nodes = list(sorter.static_order())
    except CycleError as error:
        raise LatticeError(f"the lattice has a cycle: {_named(error.args[1], ' -> ')}") from None
    start = _terminal("start", start, nodes, {link[1] for link in links})
    end = _terminal("end", end, nodes, {link[0] for link in links})
    reached = {start}
    places = {node: place for place, node in enumerate(nodes)}
    for left, right, _, score in sorted(links, key=lambda link: places[link[0]]):
        if left in reached and score > -math.inf:
            reached.add(right)
    if end not in reached:
        raise _disconnected(start, end)
    return nodes[places[start] : places[end] + 1]


def _terminal(role: str, given: Hashable, nodes: list[Any], inner: set[Any]) -> Hashable:
    if given is not None:
        if given not in nodes:
            raise LatticeError(f"the lattice is disconnected: no arc touches its {role} node {given!r}")
        return given
    found = [node for node in nodes if node not in inner]
    if len(found) > 1:
        raise LatticeError(
            f"the lattice is disconnected or cut off: it could {role} at the nodes {_named(found, ', ')}; "
            f"if one is right, name it with {role}="
        )
    only: Hashable = found[0]
    return only


def _named(nodes: Sequence[Hashable], between: str) -> str:
    return between.join([*map(repr, nodes[:_NODES_NAMED]), *["..."] * (len(nodes) > _NODES_NAMED)])


def _disconnected(start: Hashable, end: Hashable) -> LatticeError:
    return LatticeError(f"the lattice is disconnected: no path leads from node {start!r} to node {end!r}")
