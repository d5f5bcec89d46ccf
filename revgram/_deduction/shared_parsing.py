"""Parsing that takes over the items of earlier parses, wherever their words now stand.

The items from node i to node j depend only on what is predicted at i, on the words from i to j, and on the
symbols that can begin at j. So the *row* of all items that begin at a node is followed through the shared
spans for as long as its words are known. Meanwhile it is *asleep*: it makes no items, and only hands its
predictions and phrases to the other rows. At the first new word it wakes, and goes on as in any parse.
"""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import Final, TypeAlias

from revgram._deduction.items import Edge, Item, ItemSet
from revgram._deduction.lemmas import Lemma
from revgram._deduction.limits import Budget
from revgram._deduction.memory import Automaton
from revgram._deduction.parsing import Parse
from revgram._deduction.sharing import Filing, SharedSpans, Span
from revgram._deduction.strategies import Agenda
from revgram._grammar.compiled import CompiledGrammar, Start
from revgram._grammar.productions import Symbol
from revgram._grammar.rule_trie import Prefix
from revgram._input.lattice import Arc

MOST_ARCS: Final = 150
"""Longer input is not shared: there is a span for each pair of nodes, and there are no Leo leaps."""

_Words: TypeAlias = tuple[tuple[int, str, float], ...]
"""The arcs that arrive at a node, each with the number of nodes that it goes back."""


def _words_since(words: _Words, length: int) -> _Words:
    """Those that begin within a span of this length. The longest is the last."""
    return words if not words or words[-1][0] <= length else tuple([w for w in words if w[0] <= length])


class _Row:
    """A row that is asleep, with the spans that it has gone through and what it needs to wake."""

    __slots__ = ("corner", "origin", "spans", "wanted")

    def __init__(self, origin: ItemSet, empty: Span) -> None:
        self.origin = origin
        self.spans = [empty]
        self.wanted = origin.wanted
        self.corner = origin.corner
        origin.wanted, origin.corner = 0, None


class _Finished(Filing):
    """For each node: the key of its row, the words that arrive, the symbols ahead, and the items that end."""

    def __init__(self, nodes: list[tuple[Hashable, _Words, int, list[Item]]]) -> None:
        self._nodes = nodes

    def file(self, shared: SharedSpans) -> None:
        rows: list[Span] = []
        for end, (key, words, ahead, items) in enumerate(self._nodes):
            by_origin: list[list[Item]] = [[] for _ in range(end + 1)]
            for item in items:
                by_origin[item.origin.index].append(item)
            for origin, row in enumerate(rows):
                step = (_words_since(words, end - origin), ahead)
                longer = row.longer.get(step)
                if longer is None:
                    longer = row.longer[step] = Span(by_origin[origin])
                    shared.size += 1 + len(longer.items)
                rows[origin] = longer
            rows.append(shared.empty.get(key) or shared.empty.setdefault(key, Span([])))


class SharedParse(Parse):
    def __init__(
        self,
        grammar: CompiledGrammar,
        automaton: Automaton,
        agenda: Agenda,
        budget: Budget,
        arcs: Sequence[Arc],
        shared: SharedSpans,
    ) -> None:
        super().__init__(grammar, automaton, agenda, budget, arcs)
        self._shared = shared
        self._asleep: list[_Row] = []
        self._copies: dict[tuple[Lemma, ItemSet, ItemSet], Item] = {}
        self._foreign: set[Item] = set()  # the copies whose edges still lead into an earlier chart

    def run(self, start: Start) -> list[Item]:
        self._shared.file()
        nodes: list[tuple[Hashable, _Words, int, list[Item]]] = []
        for here in self._sets.values():
            arcs = self._arriving[here.index]
            words = tuple(sorted([(here.index - self._sets[a.start].index, a.word, a.score) for a in arcs]))
            self.open(here, start)
            if self._asleep:
                self._follow(here, words)
            self.close(here)
            wanted = here.wanted & (here.ahead | self._backbone.nullable)
            key = (self._automaton, None if here.index else start, wanted, here.ahead)
            nodes.append((key, words, here.ahead, list(here.items.values())))
            if key in self._shared.empty:
                self._asleep.append(_Row(here, self._shared.empty[key]))
        self._shared.unfiled = _Finished(nodes)
        answers = self.answers()
        for row in self._asleep:
            if not row.origin.index:
                whole = [
                    item for item in row.spans[-1].items if item.lemma.passive and item.lemma.symbol == 0
                ]
                answers += [self._copy(item, row.origin, self.ends[-1]) for item in whole]
            row.origin.wanted = row.wanted
        if self._foreign:
            self._relocate(answers)
        return answers

    def scan(self, arc: Arc) -> Item:
        word = super().scan(arc)
        self._copies[word.lemma, word.origin, word.end] = word
        return word

    def leap(self, passive: Item) -> bool:
        return False

    def _follow(self, here: ItemSet, words: _Words) -> None:
        """Take each sleeping row one node further. Those that wake do so before any phrase is offered."""
        rows, self._asleep = self._asleep, []
        for row in rows:
            span = row.spans[-1].longer.get((_words_since(words, here.index - row.origin.index), here.ahead))
            if span is None:
                self._wake(row)
            else:
                row.spans.append(span)
                self._asleep.append(row)
        predicted = 0
        for row in self._asleep:
            span, waiting = row.spans[-1], row.origin.waiting
            if span.awaited is None:
                self._find_awaited(span, row.wanted, here.ahead)
            predicted |= span.predicted
            self.reused += len(span.items)
            for item in span.items if waiting else ():
                if item.lemma.passive and item.lemma.symbol in waiting:
                    self.enqueue(self._copy(item, row.origin, here))
        self.want(here, predicted)

    def _find_awaited(self, span: Span, wanted: int, ahead: int) -> None:
        span.awaited = []
        possible = ahead | self._backbone.nullable
        known: dict[Prefix, list[Symbol]] = {}
        for item in span.items:
            prefix = item.lemma.dot
            if isinstance(prefix, Prefix):
                symbols = known.get(prefix)
                if symbols is None:
                    symbols = known[prefix] = prefix.awaited_among(possible, wanted)
                    for symbol in symbols:
                        if isinstance(symbol, int):
                            span.predicted |= self._backbone.left_corners[symbol]
                span.awaited.append((item, symbols))

    def _wake(self, row: _Row) -> None:
        origin = row.origin
        origin.wanted, origin.corner = row.wanted, row.corner
        for length, span in enumerate(row.spans):
            end = self.ends[origin.index + length]
            for item, symbols in span.awaited or ():
                active = self._copy(item, origin, end)
                for symbol in symbols:
                    end.waiting.setdefault(symbol, []).append(active)

    def _copy(self, item: Item, origin: ItemSet, end: ItemSet) -> Item:
        """An item of an earlier chart at its new place. It shares that item's edges."""
        key = (item.lemma, origin, end)
        copy = self._copies.get(key)
        if copy is None:
            copy = self._copies[key] = Item(item.lemma, origin, end, item.edges)
            copy.estimate = item.estimate
            self._foreign.add(copy)
        return copy

    def _relocate(self, answers: list[Item]) -> None:
        """Give every item under the answers its place in this input."""
        seen = set(answers)
        todo = list(answers)
        while todo:
            item = todo.pop()
            if item in self._foreign:
                item.edges = [self._moved(edge, item) for edge in item.edges]
            for _, left, right in item.edges:
                if left is not None and left not in seen:
                    seen.add(left)
                    todo.append(left)
                if right is not None and right not in seen:
                    seen.add(right)
                    todo.append(right)

    def _moved(self, edge: Edge, item: Item) -> Edge:
        step, left, right = edge
        if left is None or right is None:
            return edge
        origin, end = item.origin, item.end
        middle = self.ends[end.index - (right.end.index - right.origin.index)]
        return (
            step,
            middle.items.get((left.lemma, origin)) or self._copy(left, origin, middle),
            end.items.get((right.lemma, middle)) or self._copy(right, middle, end),
        )
