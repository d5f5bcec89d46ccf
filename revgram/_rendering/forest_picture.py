"""A packed forest as an SVG picture: each phrase once, with a coloured dot for each way to build it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import cycle
from typing import Final

from revgram._deduction.items import Item
from revgram._errors import OptionError
from revgram._grammar.graphs import components
from revgram._grammar.rules import Rule, shown_name
from revgram._rendering.svg import GAP, ROW, Canvas, Label
from revgram._terms.gaps import write_category

MOST_LINES: Final = 5_000
_COLOURS: Final = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9")

_Way = tuple[Rule, tuple[Item, ...]]


def _ways(phrase: Item) -> Iterator[_Way]:
    """The rules that finish a phrase, each with every row of daughters that it has."""
    for step, left, right in phrase.edges:
        assert step.production is not None
        stack: list[tuple[Item | None, tuple[Item, ...]]] = [(left, () if right is None else (right,))]
        while stack:
            active, daughters = stack.pop()
            if active is None or not active.edges:
                yield step.production.rule, daughters
            else:
                stack += [(a, daughters if p is None else (p, *daughters)) for _, a, p in active.edges[::-1]]


def _unpack(answers: Sequence[Item]) -> dict[Item, list[_Way]]:
    todo = [root for answer in answers for _, daughters in _ways(answer) for root in daughters]
    ways: dict[Item, list[_Way]] = {}
    lines = 0
    for phrase in todo:
        if phrase not in ways:
            ways[phrase] = []
            for way in _ways(phrase):
                ways[phrase].append(way)
                todo += way[1]
                lines += 1 + len(way[1])
                if lines > MOST_LINES:
                    raise OptionError(f"the forest is too large to draw: it has over {MOST_LINES:,} lines")
    return ways


def _label(item: Item) -> Label:
    if isinstance(item.lemma.symbol, str):
        return Label([item.lemma.symbol], word=True)
    category = item.lemma.values[0]
    name = f"{shown_name(category) or '_'} {item.origin.index}-{item.end.index}"
    return Label([name], title=write_category(category))


def draw_forest(answers: Sequence[Item]) -> str:
    """Words are in the bottom row, and a phrase is above its daughters, unless they form a cycle."""
    ways = _unpack(answers)
    if not ways:
        raise OptionError("there is no tree to draw")
    labels = {item: _label(item) for item in ways}

    def daughters(item: Item) -> list[Item]:
        return [daughter for _, row in ways[item] for daughter in row]

    levels: dict[Item, int] = {}
    rows: dict[int, list[Item]] = {}
    for group in components(ways, daughters):
        floor = max([levels.get(daughter, 0) for item in group for daughter in daughters(item)], default=0)
        for level, item in enumerate(reversed(group), floor + 1):
            levels[item] = level if ways[item] else 0
            rows.setdefault(levels[item], []).append(item)

    column = max(label.width for label in labels.values())
    top = max(rows)
    for level, row in rows.items():
        edge = 0.0
        for item in sorted(row, key=lambda item: item.origin.index + item.end.index):
            label = labels[item]
            width = max(label.width, GAP * len(ways[item]))
            label.x = max(column * (item.origin.index + item.end.index) / 2, edge + width / 2)
            label.y = (top - level) * ROW
            edge = label.x + width / 2

    canvas = Canvas()
    for item, label in labels.items():
        packed = len(ways[item]) > 1
        for place, ((rule, below), colour) in enumerate(zip(ways[item], cycle(_COLOURS))):
            x, y = label.x + GAP * (place - (len(ways[item]) - 1) / 2), label.y + label.height + 5 * packed
            if packed:
                canvas.dot(x, y, colour, rule.name)
            for daughter in below:
                canvas.line(x, y, labels[daughter], colour if packed else "black")
        canvas.label(label)
    return canvas.svg()
