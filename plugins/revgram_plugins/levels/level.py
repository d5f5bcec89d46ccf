"""A level for a kind of meaning that has a normal form of its own, and whose clauses ask only for classes.

To such clauses one symbol is like any other with the same classes. So each is replaced by a stand-in, and
what was worked out for "every dog barks" also serves "every cat sleeps", in any engine with these clauses.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Final

from revgram import GrammarError
from revgram.plugin import Rule, Term, rewrite, subterms
from revgram_plugins.levels.context import Round
from revgram_plugins.levels.plans import Program
from revgram_plugins.levels.solver import Solver, Table
from revgram_plugins.meanings import items

_MOST_REMEMBERED: Final = 100_000
_STAND_IN: Final = "\0"
"""Begins a stand-in, which goes on with a number and the classes. No symbol in a file has this character."""


@lru_cache(maxsize=10_000)
def _stand_in(number: int, classes: frozenset[str]) -> str:
    return " ".join([f"{_STAND_IN}{number}", *sorted(classes)])


class _Words:
    def __init__(self, classes: Mapping[str, frozenset[str]]) -> None:
        self._classes = classes

    def classes_of(self, symbol: Term) -> frozenset[str]:
        if type(symbol) is not str:
            return frozenset()
        is_stand_in = symbol.startswith(_STAND_IN)
        return frozenset(symbol.split(" ")[1:]) if is_stand_in else self._classes.get(symbol, frozenset())

    def lists(self, symbols: Sequence[Term]) -> bool:
        raise GrammarError("the clauses of this kind of meaning cannot use listed(…)")


class Level:
    """Clauses for `reading(form) <-> meaning`, and for `reading(tier, form)` if a fact lists the `tiers`."""

    def __init__(self, clauses: Sequence[Rule]) -> None:
        self._program = Program(clauses)
        if ("reading", 2, True) not in self._program.relations.clauses:
            raise GrammarError("this kind of meaning needs a clause for reading(?form) <-> ?meaning")
        goals = (goal for clause in clauses for goal in (clause.mother, *clause.daughters))
        self._atoms = {part for goal in goals for part in subterms(goal) if type(part) is str}
        self._table = Table()
        found = Solver(self._program, _Words({}), Round.ALL, Table()).ask("tiers", wanted=1)
        self.tiers = [tier for (listed,), _ in found for tier in items(listed)]

    def readings(self, form: Term, classes: Mapping[str, frozenset[str]]) -> list[tuple[Term, float]]:
        """The meanings of a form, best first. `classes` has the word classes of each symbol."""
        return sorted(self._solve((), form, "+-", Round.READING, classes), key=lambda answer: -answer[1])

    def forms(
        self, meaning: Term, classes: Mapping[str, frozenset[str]], tier: Term | None = None
    ) -> list[Term]:
        """The packed forms of a meaning: all of them, or those of one tier."""
        return [
            form
            for form, _ in self._solve(() if tier is None else (tier,), meaning, "-+", Round.ALL, classes)
        ]

    def _solve(
        self,
        context: tuple[Term, ...],
        given: Term,
        mode: str,
        round: Round,
        classes: Mapping[str, frozenset[str]],
    ) -> list[tuple[Term, float]]:
        stand_ins: dict[Term, Term] = {}
        if self._table.size > _MOST_REMEMBERED:
            self._table = Table()
        table = shared = self._table

        def abstracted(part: Term) -> Term:
            nonlocal table
            if type(part) is not str:
                return part
            if part in self._atoms:
                table = Table() if part in classes else table  # answers about it hold for these words only
                return part
            return stand_ins.setdefault(part, _stand_in(len(stand_ins), classes.get(part, frozenset())))

        inputs = (*context, rewrite(given, abstracted))
        procedure = self._program.procedure(("reading", len(context) + 2, True), "+" * len(context) + mode)
        solver = Solver(self._program, _Words({} if table is shared else classes), round, table)
        answers = solver.solve(procedure, inputs)
        solver.forget_large_calls()
        symbols = {stand_in: symbol for symbol, stand_in in stand_ins.items()}
        return [
            (rewrite(found, lambda part: symbols.get(part, part) if type(part) is str else part), score)
            for (found,), score in answers
        ]


shared_level: Final = lru_cache(maxsize=4)(Level)
