"""The nearest miss of a parse: the last step that would have made a sentence, and where it clashes."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice, product
from typing import Final, NamedTuple

from revgram._deduction.items import Item
from revgram._grammar.rules import Rule
from revgram._signs.parsing import SignParse
from revgram._signs.signs import Schema, Sign
from revgram._structures.structure import Structure, Type

_PAIRS_AT_A_SPLIT: Final = 400
_STEPS_FOR_A_TRY: Final = 5


class Miss(NamedTuple):
    """A rule, or a root if that is None, that refuses a phrase: at these paths, for these types."""

    rule: Rule | None
    place: int
    phrase: Item
    clashes: list[tuple[str, str, str]]


def _structure(item: Item) -> Structure:
    assert isinstance(item.lemma, Sign)
    return item.lemma.structure


def nearest_miss(chart: SignParse, roots: list[Structure]) -> Miss | None:
    """The miss with the fewest clashes, and of those the one whose clash lies deepest."""
    misses = (miss for miss in _misses(chart, roots) if miss.clashes)
    return min(misses, key=lambda m: (len(m.clashes), -m.clashes[0][0].count(".")), default=None)


def _misses(chart: SignParse, roots: list[Structure]) -> Iterator[Miss]:
    if not chart.ends:
        return
    space, first, last = chart.space, chart.ends[0], chart.ends[-1]
    for item, root in product(chart.phrases(first, last), roots):
        space.clear()
        yield Miss(None, 0, item, _told(chart, space.clashes(space.load(root), space.load(_structure(item)))))
    binary = [schema for schema in chart.combiner.corner.schemata if schema.arity == 2]
    for middle in chart.ends[1:-1]:
        pairs = product(chart.phrases(first, middle)[::-1], chart.phrases(middle, last)[::-1])
        for pair, schema in product(islice(pairs, _PAIRS_AT_A_SPLIT), binary):
            chart.budget.spend(_STEPS_FOR_A_TRY)
            miss = _miss(chart, schema, pair, roots)
            if miss is not None:
                yield miss


def _miss(chart: SignParse, schema: Schema, pair: tuple[Item, Item], roots: list[Structure]) -> Miss | None:
    """Only a rule that takes its key daughter, and would give a sentence, comes near."""
    space, other = chart.space, 1 - schema.key
    for root in roots:
        space.clear()
        rule = space.load(schema.structure)
        if not space.unify(
            space.at(rule, schema.daughters[schema.key]), space.load(_structure(pair[schema.key]))
        ):
            return None
        if space.unify(rule, space.load(root)):
            clashes = space.clashes(
                space.at(rule, schema.daughters[other]), space.load(_structure(pair[other]))
            )
            return Miss(schema.production.rule, other, pair[other], _told(chart, clashes))
    return None


def _told(chart: SignParse, clashes: list[tuple[list[int], Type, Type]]) -> list[tuple[str, str, str]]:
    """A value that several paths share clashes once."""
    told = {(str(a), str(b)): chart.tables.system.path_text(path) for path, a, b in reversed(clashes)}
    return [(path, wanted, found) for (wanted, found), path in reversed(told.items())]
