"""The trace of one deduction as a record, for stepping through it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from itertools import islice
from math import inf
from typing import TYPE_CHECKING, Final

from revgram import Engine
from revgram._deduction.items import Item
from revgram._grammar.rules import shown_name
from revgram._input.offsets import as_typed, locate
from revgram._input.paths import nodes_of
from revgram._records import Record, _with_words_for, answering
from revgram._search.parsing import arcs_of
from revgram._search.scorers import first_path
from revgram._terms.term import features
from revgram._terms.writing import quote, write_term

if TYPE_CHECKING:
    from loguru import Message

_RESULTS_SHOWN: Final = 12
_STEP_COST: Final = 1e-6  # so that the shortest of equally likely derivations wins, and no cycle does


def chart_record(engine: Engine, text: str, direction: str, max_results: int) -> Record:
    """For generation, the items as far as the first wording."""
    with answering(text, words=[], items=[], more=False, results=[]) as record:
        items: list[Item] = []

        def note(line: Message) -> None:
            item = line.record["extra"].get("item")
            if item is None:  # a heading: the search begins, perhaps anew
                record.update(items=[], more=False)
                items.clear()
            elif len(items) == max_results:
                record["more"] = True
            else:
                _, inference, rest = line.split(maxsplit=2)
                place, _, claim = rest.rstrip("\n").partition("  ")
                record["items"].append({"inference": inference, "place": place, "claim": claim})
                items.append(item)

        sentence = _Sentence(engine, text) if direction == "parse" else None
        try:
            if sentence is not None:
                record["words"] = sentence.words
                with _tracing(note):
                    readings = engine.parse(text)
                    found = bool(readings)
            else:
                engine = _with_words_for(engine, text)
                with _tracing(note):
                    record["results"] = [wording.text for wording in islice(engine.generate(text), 1)]
                found = bool(record["results"])
        finally:  # the items up to a limit are shown too
            items = items if sentence else _likeliest_first(items)
            numbers = {item: number for number, item in enumerate(items, 1)}
            for item, shown in zip(items, record["items"], strict=True):
                words = sentence.typed(item) if sentence else " ".join(item.words)
                shown.update(_described(engine, item), text=words, joins=_joins(item, numbers))
        if not found:
            record["status"] = "none"
        elif direction == "parse":
            meanings = [reading.meaning for reading in islice(readings, _RESULTS_SHOWN)]
            record["results"] = [str(meaning) for meaning in meanings if meaning is not None]
    return record


def _described(engine: Engine, item: Item) -> Record:
    meaning, category = item.meaning, item.category
    if meaning is None and item.passive and category is not None:
        meaning = features(category).get(engine.grammar.meaning_feature)
    written = None if meaning is None else write_term(meaning)
    return {
        "rule": _dotted_rule(item),
        "meaning": None if written is None or "…" in written else written,  # the parser's sign for "later"
    }


def _dotted_rule(item: Item) -> Record | None:
    """Parsing finds the daughters from left to right, and generation in any order."""
    rule = item.rule
    if rule is None:
        return None
    names = [quote(each) if isinstance(each, str) else shown_name(each) or "?" for each in rule.daughters]
    awaited = None if item.passive else item.lemma.selected()
    found = list(range(len(names) if awaited is None else awaited))
    if awaited is not None and item.span is None:
        found = []
        part: Item | None = item
        while part is not None and part.edges:
            step, part, right = part.edges[0]
            if right is not None:
                found.append(step.dot.position)
    mother = shown_name(rule.mother) or "?"
    return {"mother": mother, "daughters": names, "found": sorted(found), "awaited": awaited}


def _joins(item: Item, numbers: Mapping[Item, int]) -> list[list[int]]:
    joins = [
        [numbers[part] for part in edge[1:] if part is not None and part in numbers] for edge in item.edges
    ]
    return [list(join) for join in dict.fromkeys(map(tuple, joins)) if join]


def _likeliest_first(items: list[Item]) -> list[Item]:
    """Copies in which the likeliest derivation comes first, since an item shows the words of that one."""
    scores: dict[Item | None, float] = {}
    best: dict[Item, int] = {}
    improved = True
    while improved:
        improved = False
        for item in items:
            for place, (step, *parts) in enumerate(item.edges):
                own = min(step.production.rule.score, 0.0) if step.production else 0.0
                score = (
                    own - _STEP_COST + sum(scores.get(part, -inf) for part in parts if part and part.edges)
                )
                if score > scores.get(item, -inf):
                    scores[item], best[item], improved = score, place, True
    copies: dict[Item | None, Item] = {item: Item(item.lemma, item.origin, item.end, []) for item in items}
    for item in items:
        first = best.get(item, 0)
        for step, left, right in item.edges[first:] + item.edges[:first]:
            copies[item].edges.append((step, copies.get(left, left), copies.get(right, right)))
    return [copies[item] for item in items]


class _Sentence:
    """The words of a text as they were typed. A span counts item sets, one for each node of its lattice."""

    def __init__(self, engine: Engine, text: str) -> None:
        arcs = arcs_of(engine._setup, text)
        places = {node: at for at, node in enumerate(nodes_of(arcs))}
        tokens, nodes = first_path(arcs)
        self._text = text
        self._slices = {places[node]: span for node, span in zip(nodes, locate(text, tokens), strict=True)}
        typed = dict(zip(zip(nodes, tokens, strict=True), as_typed(text, tokens), strict=True))
        self.words: list[Record] = [
            {
                "start": places[arc.start],
                "end": places[arc.end],
                "word": typed.get((arc.start, arc.word), arc.word),
            }
            for arc in arcs
        ]

    def typed(self, item: Item) -> str:
        slices = [self._slices[place] for place in range(*(item.span or (0, 0))) if place in self._slices]
        return (self._text[slices[0][0] : slices[-1][1]] if slices else "") or " ".join(item.words)


@contextmanager
def _tracing(sink: Callable[[Message], None]) -> Iterator[None]:
    """The logger belongs to the process, in which a worker runs one request at a time."""
    from loguru import logger

    logger.remove()
    logger.add(sink, format="{message}", filter="revgram", level="DEBUG", catch=False)
    logger.enable("revgram")
    try:
        yield
    finally:
        logger.disable("revgram")
        logger.remove()
