"""Runs a level's clauses. Each call is worked out once, and its answers are kept in a table."""

from __future__ import annotations

from collections.abc import Generator
from typing import Final, TypeAlias

from revgram import GrammarError
from revgram.plugin import Term, alternatives, choice, spend
from revgram_plugins.levels.context import Answers, Round, Words
from revgram_plugins.levels.patterns import Frame, Values
from revgram_plugins.levels.plans import Plan, Procedure, Program

Call: TypeAlias = tuple[Procedure, Values]
Table: TypeAlias = dict[Call, Answers]
_Work: TypeAlias = Generator[tuple[Call, list[Plan]], Answers, Answers]
"""Yields each call whose answers it lacks, so that no depth of meaning can exhaust Python's stack."""

_FIRST_CHECK: Final = 50
"""Calls that go round in a circle nest ever deeper, so it is enough to look for one as the depth doubles."""


class Solver:
    """One run of a level, for reading or for one round of saying."""

    def __init__(self, program: Program, words: Words, round: Round, table: Table) -> None:
        self._program = program
        self._table = table
        self.words = words
        self.round = round

    def ask(self, name: str, *known: Term, wanted: int = 0) -> Answers:
        """The answers of a plain relation whose first arguments are known; none if no clause defines it."""
        relation = (name, len(known) + wanted, False)
        if relation not in self._program.relations.clauses:
            return ()
        return self.solve(self._program.procedure(relation, "+" * len(known) + "-" * wanted), known)

    def solve(self, procedure: Procedure, inputs: Values) -> Answers:
        plans = procedure.plans(inputs)
        if not plans:
            return ()
        table, call = self._table, (procedure, inputs)
        answers = table.get(call)
        if answers is not None:
            return answers
        work = self._work(procedure, inputs, plans)
        stack: list[tuple[Call, _Work]] = []
        deepest = _FIRST_CHECK
        while True:
            try:
                inner, plans = next(work) if answers is None else work.send(answers)
            except StopIteration as stop:
                found: Answers = stop.value
                answers = table[call] = found
                if not stack:
                    return found
                call, work = stack.pop()
                continue
            stack.append((call, work))
            if len(stack) > deepest:
                _refuse_circle([outer for outer, _ in stack])
                deepest *= 2
            spend()
            call, work, answers = inner, self._work(inner[0], inner[1], plans), None

    def _work(self, procedure: Procedure, inputs: Values, plans: list[Plan]) -> _Work:
        """A clause that makes the very call again is run on the answers so far, until no more come."""
        table = self._table
        found: dict[Values, float] = {}
        while True:
            size, recursed = len(found), False
            for plan in plans:
                frame: Frame = [""] * plan.size
                if not plan.enter(inputs, frame):
                    continue
                states = [(frame, plan.score)]
                for step in plan.steps:
                    callee, reached, states = step.callee, states, []
                    for frame, score in reached:
                        given = step.inputs(frame)
                        if not isinstance(callee, Procedure):
                            answers = callee(self, *given)
                        elif not (fitting := callee.plans(given)):
                            answers = ()
                        elif (known := table.get((callee, given))) is not None:
                            answers = known
                        elif callee is procedure and given == inputs:
                            answers, recursed = _answers(procedure, found), True
                        else:
                            answers = yield (callee, given), fitting
                        if step.opens is not None:
                            answers = step.spread(answers)
                        if step.negated:
                            if not answers or not any(step.outputs(values, frame) for values, _ in answers):
                                states.append((frame, score))
                        elif len(answers) == 1:
                            if step.outputs(answers[0][0], frame):
                                states.append((frame, score + answers[0][1]))
                        elif answers:
                            spend(len(answers))
                            for values, weight in answers:
                                if step.outputs(values, copy := frame.copy()):
                                    states.append((copy, score + weight))
                    if not states:
                        break
                else:
                    _collect(procedure, plan, states, found)
            if not recursed or len(found) == size:
                return _answers(procedure, found)
            spend(len(found))


def _refuse_circle(calls: list[Call]) -> None:
    seen: set[Call] = set()
    for call in calls:
        if call in seen:
            clause = call[0].clauses[0].rule
            message = f"{call[0].head} comes back to the same arguments by way of another relation"
            raise GrammarError(message, clause.file, clause.line)
        seen.add(call)


def _collect(
    procedure: Procedure, plan: Plan, states: list[tuple[Frame, float]], found: dict[Values, float]
) -> None:
    for frame, score in states:
        values = plan.leave(frame)
        if procedure.packs:
            found.update(dict.fromkeys([(one,) for one in alternatives(values[0])], 0.0))
        elif found.setdefault(values, score) < score:
            found[values] = score


def _answers(procedure: Procedure, found: dict[Values, float]) -> Answers:
    if procedure.packs and len(found) > 1:
        return (((choice([values[0] for values in found]),), 0.0),)
    return tuple(found.items())
