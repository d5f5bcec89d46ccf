"""The sentences of one length, each once, by a depth-first walk over their prefixes.

The walk keeps one Earley column for each word of the current prefix, and nothing about sentences gone by.
Every node is predicted with the place where it must end, so no prefix is a dead end.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product
from typing import TypeAlias

from revgram._enumeration.outline import EMPTY, ROOT, Lengths


class _Call:
    """A node that is predicted at some place. Once it ends, each caller goes on with a node, or ends too."""

    __slots__ = ("callers", "end", "node")

    def __init__(self, node: int, end: int) -> None:
        self.node = node
        self.end = end
        self.callers: list[tuple[_Call, int]] = []


_Choice: TypeAlias = tuple[tuple[_Call, ...], list[str]]
"""Words that end the same calls, so that all that can follow one can follow the others."""


def token_sequences(lengths: Lengths, length: int) -> Iterator[tuple[str, ...]]:
    """The outline's sentences of a length that `lengths` has given."""
    if not length:
        yield ()
        return
    columns = [_predict(lengths, 0, [(_Call(EMPTY, length), ROOT)])]
    prefix: list[list[str]] = []
    while columns:
        choice = next(columns[-1], None)
        if choice is None:
            columns.pop()
            continue
        ended, words = choice
        prefix[len(columns) - 1 :] = [words]
        if len(prefix) == length:
            yield from product(*prefix)
        else:
            columns.append(_predict(lengths, len(prefix), _complete(ended)))


def _complete(leaves: tuple[_Call, ...]) -> list[tuple[_Call, int]]:
    """The calls that go on after these leaves, each with its next node."""
    ended, todo = set(leaves), list(leaves)
    going_on = []
    while todo:
        for caller, following in todo.pop().callers:
            if following != EMPTY:
                going_on.append((caller, following))
            elif caller not in ended:
                ended.add(caller)
                todo.append(caller)
    return going_on


def _predict(lengths: Lengths, place: int, going_on: list[tuple[_Call, int]]) -> Iterator[_Choice]:
    """The words that can come next. A part of no words is passed over."""
    outline = lengths.outline
    calls: dict[tuple[int, int], _Call] = {}
    made: list[_Call] = []

    def call(node: int, end: int, caller: _Call, following: int) -> None:
        if (node, end) not in calls:
            made.append(calls.setdefault((node, end), _Call(node, end)))
        calls[node, end].callers.append((caller, following))

    for caller, node in going_on:
        call(node, caller.end, caller, EMPTY)
    leaves: dict[str, list[_Call]] = {}
    for current in made:  # the list grows as it is read
        length = current.end - place
        branches = outline.branches[current.node]
        lengths.budget.spend(1 + len(branches))
        for word in outline.words.get(current.node, ()):
            leaves.setdefault(word, []).append(current)
        for left, right, _ in branches:
            for own in lengths.splits(left, right, length):
                if own:
                    call(left, place + own, current, right if own < length else EMPTY)
                else:
                    call(right, current.end, current, EMPTY)
    choices: dict[tuple[_Call, ...], list[str]] = {}
    for word in sorted(leaves):
        choices.setdefault(tuple(leaves[word]), []).append(word)
    return iter(choices.items())
