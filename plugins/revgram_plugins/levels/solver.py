"""Runs a level's clauses. Each call is worked out once, and its answers are kept in a table."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Final, TypeAlias

from revgram import GrammarError
from revgram.plugin import Compound, Term, alternatives, choice, spend
from revgram_plugins.levels.context import NO, YES, Answers, Round, Words
from revgram_plugins.levels.patterns import Values
from revgram_plugins.levels.plans import Plan, Procedure, Program, State

Call: TypeAlias = tuple[Procedure, Values]
_Work: TypeAlias = Iterator[tuple[Call, list[Plan]]]
"""Yields each call whose answers it lacks, so that no depth of meaning can exhaust Python's stack."""

_SMALL: Final = 3  # levels of a term

_MOST_NESTED: Final = 150
"""How deep relations and built-in ones may call one another. Compiled code does not check its own stack."""

_FIRST_CHECK: Final = 50
"""Calls that go round in a circle nest ever deeper, so it is enough to look for one as the depth doubles."""


class Table:
    """The answers of the calls so far: for each procedure, by its known arguments."""

    def __init__(self) -> None:
        self.size = 0
        self._answers: dict[Procedure, dict[Values, Answers]] = {}

    def get(self, procedure: Procedure, inputs: Values) -> Answers | None:
        known = self._answers.get(procedure)
        return None if known is None else known.get(inputs)

    def put(self, procedure: Procedure, inputs: Values, answers: Answers) -> None:
        known = self._answers.get(procedure) or self._answers.setdefault(procedure, {})
        known[inputs] = answers
        self.size += 1

    def remove(self, procedure: Procedure, inputs: Values) -> None:
        if self._answers[procedure].pop(inputs, None) is not None:
            self.size -= 1


class Solver:
    """One run of a level, for reading or for one round of saying."""

    def __init__(self, program: Program, words: Words, round: Round, table: Table) -> None:
        self._program = program
        self._table = table
        self.words = words
        self.round = round
        self._latest: Answers = NO  # the answers of the call that was finished last
        self._nested = 0
        self._finished: list[Call] = []

    def ask(self, name: str, *known: Term, wanted: int = 0) -> Answers:
        """The answers of a plain relation whose first arguments are known; none if no clause defines it."""
        relation = (name, len(known) + wanted, False)
        if relation not in self._program.relations.clauses:
            return NO
        if self._nested > _MOST_NESTED:
            raise RecursionError
        self._nested += 1
        answers = self.solve(self._program.procedure(relation, "+" * len(known) + "-" * wanted), known)
        self._nested -= 1
        return answers

    def solve(self, procedure: Procedure, inputs: Values) -> Answers:
        plans = procedure.plans(inputs)
        if not plans:
            return NO
        answers = self._table.get(procedure, inputs)
        if answers is not None:
            return answers
        call = (procedure, inputs)
        calls, stack = [call], [self._work(call, plans)]
        deepest = _FIRST_CHECK
        while stack:
            for call, plans in stack[-1]:
                calls.append(call)
                stack.append(self._work(call, plans))
                spend()
                if len(calls) > deepest:
                    _refuse_circle(calls)
                    deepest *= 2
                break
            else:
                procedure, inputs = call = calls.pop()
                self._finished.append(call)
                self._table.put(procedure, inputs, self._latest)
                stack.pop()
        return self._latest

    def forget_large_calls(self) -> None:
        """Take the inner calls on large terms out of the table again.

        Another meaning seldom makes them, and Python's collector would walk them for as long as they stayed.
        """
        for procedure, inputs in self._finished[:-1]:
            if any(type(term) is Compound and term.depth > _SMALL for term in inputs):
                self._table.remove(procedure, inputs)

    def _work(self, call: Call, plans: list[Plan]) -> _Work:
        """A clause that makes the very call again is run on the answers so far, until no more come."""
        procedure, inputs = call
        table = self._table
        found: dict[Values, float] = {}
        while True:
            size, recursed = len(found), False
            for plan in plans:
                frame = plan.blank.copy()
                if not plan.enter.match(inputs, frame):
                    continue
                states = [(frame, plan.score)]
                for step in plan.steps:
                    callee, reached, states = step.callee, states, []
                    for frame, score in reached:
                        given = step.inputs.build(frame)
                        if not isinstance(callee, Procedure):
                            answers = callee(self, *given)
                        elif (known := table.get(callee, given)) is not None:
                            answers = known
                        elif not (fitting := callee.plans(given)):
                            answers = NO
                        elif callee is procedure and given == inputs:
                            answers, recursed = _answers(procedure, found), True
                        else:
                            yield (callee, given), fitting
                            answers = self._latest
                        if answers or step.negated:
                            step.advance(frame, score, answers, states)
                    if not states:
                        break
                else:
                    _collect(procedure, plan, states, found)
            if not recursed or len(found) == size:
                self._latest = _answers(procedure, found)
                return
            spend(len(found))


def _refuse_circle(calls: list[Call]) -> None:
    seen: set[Call] = set()
    for call in calls:
        if call in seen:
            clause = call[0].clauses[0].rule
            message = f"{call[0].head} comes back to the same arguments by way of another relation"
            raise GrammarError(message, clause.file, clause.line)
        seen.add(call)


def _collect(procedure: Procedure, plan: Plan, states: list[State], found: dict[Values, float]) -> None:
    for frame, score in states:
        values = plan.leave.build(frame)
        if procedure.packs:
            found.update(dict.fromkeys([(one,) for one in alternatives(values[0])], 0.0))
        elif found.setdefault(values, score) < score:
            found[values] = score


def _answers(procedure: Procedure, found: dict[Values, float]) -> Answers:
    if procedure.packs and len(found) > 1:
        return (((choice([values[0] for values in found]),), 0.0),)
    return YES if found.get(()) == 0 else tuple(found.items())  # most tests share one answer
