"""The kind of meaning `level`: rules build a form, and the grammar's clauses relate it to its meanings."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import Final

from revgram import GrammarError, LimitExceeded, MeaningError
from revgram.plugin import Compound, Grammar, Rule, Term, instantiate, rewrite, subterms
from revgram_plugins.levels.binding import alike, apart
from revgram_plugins.levels.context import Round
from revgram_plugins.levels.plans import Program
from revgram_plugins.levels.solver import Solver, Table
from revgram_plugins.meanings import TermKind
from revgram_plugins.vocabulary import dictionary_of

MAX_DEPTH: Final = 1_000
_MOST_REMEMBERED: Final = 50_000
_READING: Final = ("reading", 2, True)
_PREEMPTED: Final = ("preempted", 1, False)

_program: Final = lru_cache(maxsize=4)(Program)  # adding words to a grammar leaves its plans as they are


@contextmanager
def _within_stack() -> Iterator[None]:
    """Only a relation that a built-in one calls, and that calls it in turn, uses up Python's stack."""
    try:
        yield
    except RecursionError:
        raise LimitExceeded("the clauses of the level call one another without end") from None


class LevelKind(TermKind):
    def __init__(self, grammar: Grammar, clauses: tuple[Rule, ...]) -> None:
        self._program = _program(clauses)
        if _READING not in self._program.relations.clauses:
            message = "the kind 'level' needs a clause for reading(?form) <-> ?meaning"
            raise GrammarError(message, grammar.file)
        self._words = dictionary_of(grammar)
        self._read = Table()

    def _reader(self) -> Solver:
        """The forms of one sentence share most of their parts, so what was read is remembered."""
        if self._read.size > _MOST_REMEMBERED:
            self._read = Table()
        return Solver(self._program, self._words, Round.READING, self._read)

    def normalise(self, meaning: Term) -> Term:
        if isinstance(meaning, Compound) and meaning.depth > MAX_DEPTH:
            raise MeaningError(f"the meaning is nested more than {MAX_DEPTH:,} deep")
        reader = self._reader()

        def normal(part: Term) -> Term:
            if isinstance(part, Compound) and part.functor.kind == "term":
                for (changed,), _ in reader.ask("normal", part, wanted=1):
                    return changed
            return part

        with _within_stack():
            return apart(reader, rewrite(meaning, normal))

    def excludes(self, form: Term) -> bool:
        with _within_stack():
            return bool(self._reader().ask("preempted", form))

    def scored_readings(self, form: Term) -> list[tuple[Term, float]]:
        reader = self._reader()
        with _within_stack():
            if _PREEMPTED in self._program.relations.clauses:
                preempted = self._program.procedure(_PREEMPTED, "+")
                if any(reader.solve(preempted, (part,)) for part in subterms(form)):
                    return []
            answers = reader.solve(self._program.procedure(_READING, "+-"), (form,))
        best: dict[Term, float] = {}
        for (meaning,), score in sorted(answers, key=lambda answer: -answer[1]):
            best.setdefault(instantiate((self.normalise(meaning),), {})[0], score)
        return list(best.items())

    def readings(self, form: Term) -> list[Term]:
        return [meaning for meaning, _ in self.scored_readings(form)]

    def sources(self, meaning: Term) -> list[Term]:
        return self._forms(meaning, Round.ALL)

    def preferred_sources(self, meaning: Term) -> list[Term]:
        return self._forms(meaning, Round.PREFERRED)

    def _forms(self, meaning: Term, round: Round) -> list[Term]:
        solver = Solver(self._program, self._words, round, Table())
        with _within_stack():
            answers = solver.solve(self._program.procedure(_READING, "-+"), (alike(solver, meaning),))
        return [form for (form,), _ in answers]
