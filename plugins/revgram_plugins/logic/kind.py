"""The kind of meaning of the logic grammar: rules build forms, whose readings are formulas."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

from revgram.plugin import Compound, Grammar, Term
from revgram_plugins.logic.classes import Classes
from revgram_plugins.logic.clear_sources import ClearSources
from revgram_plugins.logic.readings import readings
from revgram_plugins.logic.referring import Referring
from revgram_plugins.logic.sources import Sources
from revgram_plugins.meanings.terms import TermKind

_WHOLE = ("line", "listing")


class FormulaKind(TermKind):
    """The notation reads formulas into their normal form, and `readings` gives them in it."""

    def __init__(self, grammar: Grammar) -> None:
        self._rules = grammar.rules

    @cached_property
    def _classes(self) -> Classes:
        return Classes(self._rules)

    def readings(self, built: Term) -> Iterable[Term]:
        """A part of a sentence is no formula, so it stands for its own form."""
        return readings(built) if type(built) is Compound and built.functor.name in _WHOLE else [built]

    def sources(self, meaning: Term) -> list[Term]:
        if type(meaning) is not Compound or meaning.functor.kind != "formula":
            return [meaning]
        return Sources(Referring(meaning, self._classes, clear=False)).of(meaning)

    def preferred_sources(self, meaning: Term) -> list[Term]:
        if type(meaning) is not Compound or meaning.functor.kind != "formula":
            return []
        referring = Referring(meaning, self._classes, clear=True)
        return ClearSources(referring, plain=True).of(meaning) or ClearSources(referring, plain=False).of(
            meaning
        )
