"""Meanings composed by function application, alone or inside structures, sequences and sets."""

from __future__ import annotations

from collections.abc import Hashable, Iterable

from revgram import MeaningError
from revgram.plugin import Compound, Grammar, MeaningIndex, Source, Term, TermWriter
from revgram_plugins.meanings import expressions as ex
from revgram_plugins.meanings.flow import Flow
from revgram_plugins.meanings.free_variables import anonymous, letters_in, named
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
        parts = dict.fromkeys(part for rule in grammar.rules for part in (rule.mother, *rule.daughters))
        self._free = {letter for part in parts for letter in letters_in(part)}

    def compose(self, value: Term) -> Term:
        return reduce(value)

    def normalise(self, meaning: Term) -> Term:
        normal = reduce(as_logic(meaning) if self._all_logic else meaning)
        normal = reduce(named(normal)) if self._free else normal
        return with_sorted_sets(normal) if type(normal) is Compound and normal.flags else normal

    def predicates(self, meaning: Term) -> Iterable[Hashable]:
        return [symbol for symbol in symbols(anonymous(meaning, self._free)) if isinstance(symbol, str)]

    def index(self, meaning: Term) -> MeaningIndex:
        self._flow.require_reversible()
        pieces = Pieces(anonymous(meaning, self._free), self._flow)
        return _Anonymous(pieces, self._free) if self._free else pieces


class _Anonymous:
    """An index that overlooks the names of free variables."""

    def __init__(self, pieces: Pieces, letters: set[str]) -> None:
        self._pieces = pieces
        self._letters = letters

    def admits(self, meaning: Term) -> bool:
        return self._pieces.admits(anonymous(meaning, self._letters))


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
