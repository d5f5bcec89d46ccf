"""The paths through arcs whose nodes are numbered so that every arc leads to a higher one."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import Final, NamedTuple

from revgram._errors import LatticeError

MAX_ARCS: Final = 3_000_000


class Arc(NamedTuple):
    """A word between two nodes. Scores add up along a path, and higher is better."""

    start: int
    end: int
    word: str
    score: float = 0.0


def nodes_of(arcs: Sequence[Arc]) -> list[int]:
    """The nodes that the arcs join, in order. An input with no words still has its first node."""
    return sorted({node for arc in arcs for node in (arc.start, arc.end)}) or [0]


def best_scores(arcs: Sequence[Arc], last: int) -> tuple[list[float], list[float]]:
    """For each node, the best score from node 0 and the best to `last`. The arcs are sorted by start."""
    before, after = [-math.inf] * (last + 1), [-math.inf] * (last + 1)
    before[0] = after[last] = 0.0
    for start, end, _, score in arcs:
        if before[start] + score > before[end]:
            before[end] = before[start] + score
    for start, end, _, score in reversed(arcs):
        if after[end] + score > after[start]:
            after[start] = after[end] + score
    return before, after


def on_paths(arcs: Sequence[Arc], last: int, floor: float = -math.inf) -> list[Arc]:
    """The arcs on a path from node 0 to `last` that scores above `floor`. They are sorted by start."""
    before, after = best_scores(arcs, last)
    return [arc for arc in arcs if before[arc.start] + arc.score + after[arc.end] > floor]


def without_empty(arcs: Sequence[Arc], last: int) -> tuple[list[Arc], float]:
    """The same word strings with the same best scores, and the score of the path without words.

    Each word takes in the empty arcs before it, and a last word those after it too.
    """
    onward: list[dict[tuple[int, str], float]] = [{} for _ in range(last + 1)]
    to_last = [-math.inf] * last + [0.0]
    size = 0
    for start, end, word, score in reversed(arcs):
        if word:
            ways = [((end, word), 0.0), ((last, word), to_last[end])]
        else:
            ways = list(onward[end].items())
            to_last[start] = max(to_last[start], score + to_last[end])
        own = onward[start]
        size -= len(own)
        for way, rest in ways:
            if score + rest > own.get(way, -math.inf):
                own[way] = score + rest
        size += len(own)
        if size > MAX_ARCS:
            raise LatticeError(f"without its empty arcs the lattice would have over {MAX_ARCS:,} arcs")
    found = [Arc(n, *way, score) for n, own in enumerate(onward) for way, score in reversed(own.items())]
    return on_paths(found, last), to_last[0]


def one_path_each(arcs: Sequence[Arc], last: int, spend: Callable[[int], None]) -> list[Arc]:
    """Arcs without scores in which each word string has one path: a node for each set of nodes."""
    leaving: dict[int, list[Arc]] = {}
    for arc in arcs:
        leaving.setdefault(arc.start, []).append(arc)
    moves: dict[tuple[int, ...], dict[str, set[int]]] = {}
    todo: list[tuple[int, ...]] = [(0,)]
    while todo:
        if (nodes := todo.pop()) not in moves:
            ends = moves[nodes] = {}
            for node in nodes:
                spend(len(leaving.get(node, ())))
                for arc in leaving.get(node, ()):
                    ends.setdefault(arc.word, set()).add(arc.end)
            todo += [tuple(sorted(group)) for group in ends.values()]
    # A word raises the lowest node of a set, so this order has every arc rising, and `(last,)` at its end.
    numbers = {nodes: number for number, nodes in enumerate(sorted({*moves, (last,)}))}
    return [
        Arc(numbers[nodes], numbers[target], word)
        for nodes, ends in moves.items()
        for word, group in ends.items()
        for target in dict.fromkeys([tuple(sorted(group)), *[(last,)] * (last in group)])
    ]
