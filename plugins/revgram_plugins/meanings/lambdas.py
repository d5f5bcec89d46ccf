"""Meanings composed by function application, alone or inside structures, sequences and sets."""

from __future__ import annotations

from collections.abc import Hashable, Iterable

from revgram import MeaningError
from revgram.plugin import Compound, Grammar, Source, Term, TermWriter
from revgram_plugins.meanings import expressions as ex
from revgram_plugins.meanings.flow import Flow
from revgram_plugins.meanings.logic_reader import read_logic
from revgram_plugins.meanings.logic_writer import write_logic
from revgram_plugins.meanings.pieces import Pieces, symbols
from revgram_plugins.meanings.reduction import as_logic, reduce
from revgram_plugins.meanings.set_order import with_sorted_sets


class LambdaKind:
    """The normal form is the beta-normal form, with runs of `&` and of `|` flattened and sets sorted."""

    structural = False

    def __init__(self, grammar: Grammar) -> None:
        self._flow = Flow(grammar)
        self._all_logic = grammar.notation == "logic"

    def compose(self, value: Term) -> Term:
        return reduce(value)

    def normalise(self, meaning: Term) -> Term:
        normal = reduce(as_logic(meaning) if self._all_logic else meaning)
        return with_sorted_sets(normal) if type(normal) is Compound and normal.flags else normal

    def predicates(self, meaning: Term) -> Iterable[Hashable]:
        return [symbol for symbol in symbols(meaning) if isinstance(symbol, str)]

    def index(self, meaning: Term) -> Pieces:
        self._flow.require_reversible()
        return Pieces(meaning, self._flow)


class LogicNotation:
    """NLTK's syntax for logic and for discourse representation, without angle brackets."""

    def read(self, text: str) -> Term:
        source = Source(text)
        names: dict[str, int] = {}
        return read_logic(
            source, 0, len(source.text), lambda name: names.setdefault(name, len(names)), MeaningError
        )

    def write(self, meaning: Term) -> str:
        show = TermWriter().write
        return write_logic(meaning, show) if ex.is_logic(meaning) else show(meaning)
