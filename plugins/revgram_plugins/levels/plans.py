"""Plans: the order in which a clause's goals are run, given which of its arguments are known.

Goals run from left to right, or from right to left if the clause's last argument is known and another is
not. A goal that needs more than is known waits its turn. Each plan is made when it is first needed.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property

from revgram import GrammarError
from revgram.plugin import Compound, Rule, Term, variables
from revgram_plugins.levels.clauses import Clause, Goal, Mode, Relation, Relations, builtin, split, uses
from revgram_plugins.levels.context import Answers, Builtin, Context
from revgram_plugins.levels.patterns import Frame, Values, builders, matchers, opened, unpacked


@dataclass(frozen=True, slots=True)
class Step:
    """One goal of a plan: what is called, with which values, and what becomes of each answer."""

    callee: Procedure | Builtin
    inputs: Callable[[Frame], Values]
    outputs: Callable[[Values, Frame], bool]
    negated: bool = False
    opens: Term | None = None
    """A pattern that looks inside the packed forms that the call gives."""

    def spread(self, answers: Answers) -> Answers:
        assert self.opens is not None
        return [((one,), score) for (packed,), score in answers for one in opened(self.opens, packed)]


def _unpack(context: Context, packed: Term) -> Answers:
    return [((one,), 0.0) for one in unpacked(packed)]


class Plan:
    """A clause in one mode. `enter` takes the known arguments apart, and `leave` builds the others."""

    def __init__(self, program: Program, clause: Clause, mode: Mode) -> None:
        self._program, self._clause = program, clause
        self._known: set[int] = set()
        self._packed: set[int] = set()
        self.score = clause.rule.score
        self.size = 1 + max(clause.uses, default=0)
        self.steps: list[Step] = []
        head = clause.head
        given, wanted = split(head.args, mode)
        self.enter = matchers(given, self._known)
        waiting = list(clause.goals)
        if "-" in mode and mode.endswith("+"):
            waiting.reverse()
        while waiting:
            self._add(waiting.pop(self._next(waiting)))
        if any(variable not in self._known for arg in wanted for variable in variables(arg)):
            raise self._fault(f"nothing gives a value to all that is wanted of {head}", mode)
        if not head.two_way:
            self._unpack(wanted)
        self.leave = builders(wanted)

    def _fault(self, problem: str, mode: Mode = "") -> GrammarError:
        known = ", ".join(str(place) for place, sign in enumerate(mode, 1) if sign == "+") or "none"
        when = f" when the known arguments are: {known}" if mode else ""
        return GrammarError(
            f"this clause cannot be run: {problem}{when}", self._clause.rule.file, self._clause.rule.line
        )

    def _next(self, waiting: Sequence[Goal]) -> int:
        """A test as soon as it can be made; else the first goal that has something to go on."""
        modes = [self._clause.mode_of(goal, self._known) for goal in waiting]
        for place in sorted(range(len(waiting)), key=lambda one: ("-" in modes[one], "+" not in modes[one])):
            if self._program.relations.is_ready(waiting[place], modes[place]):
                return place
        raise self._fault(f"too little is known for {waiting[0]}")

    def _add(self, goal: Goal) -> None:
        mode = goal.mode(self._known)
        uses_forms = any(map(self._packed.intersection, goal.variables))
        if uses_forms and (goal.negated or ("-" not in mode and not goal.two_way)):
            return  # a test can only take forms away, and each wording's form is read again anyway
        self._unpack(goal.args)
        callee: Procedure | Builtin
        if goal.relation in self._program.relations.clauses:
            mode = mode[:-1] + "-" if goal.two_way and mode.endswith("++") else mode
            callee = self._program.procedure(goal.relation, mode)
        else:
            found = builtin(goal, mode)
            assert found is not None
            mode, callee = found
        given, wanted = split(goal.args, mode)
        opens = None
        if goal.two_way and mode.endswith("-+"):
            form = goal.args[-2]
            if self._known.intersection(variables(form)) or any(count > 1 for count in uses([form]).values()):
                self._call(callee, given, [self.size])  # a form is compared whole, so it cannot stay packed
                callee, given = _unpack, [self.size]
                self.size += 1
            else:
                self._packed.update(variables(form))
                opens = None if isinstance(form, int) else form
        self._call(callee, given, wanted, goal.negated, opens)

    def _call(
        self,
        callee: Procedure | Builtin,
        given: Sequence[Term],
        wanted: Sequence[Term],
        negated: bool = False,
        opens: Term | None = None,
    ) -> None:
        self.steps.append(Step(callee, builders(given), matchers(wanted, self._known), negated, opens))

    def _unpack(self, patterns: Sequence[Term]) -> None:
        """List the forms of each packed variable in these patterns, as where one level feeds another."""
        for variable in sorted(self._packed.intersection(v for one in patterns for v in variables(one))):
            self._packed.remove(variable)
            self._known.remove(variable)
            self._call(_unpack, [variable], [variable])


def _symbol(term: Term) -> Hashable:
    return term.functor if type(term) is Compound else term


class Procedure:
    """A relation in one mode. If it `packs`, it gives the forms of a meaning as one packed term."""

    def __init__(self, program: Program, clauses: Sequence[Clause], mode: Mode) -> None:
        self._program, self._mode = program, mode
        self.clauses = clauses
        self.head = clauses[0].head
        self.packs = self.head.two_way and mode.endswith("-+")
        self._plans: dict[Clause, Plan] = {}
        self._fitting: dict[Hashable, list[Plan]] = {}

    @cached_property
    def _index(self) -> tuple[int, list[Term], set[Hashable]]:
        """The known argument that tells the clauses apart best, its pattern in each, and their symbols."""
        heads = [split(clause.head.args, self._mode)[0] for clause in self.clauses]
        columns = [list(column) for column in zip(*heads, strict=True)] or [[0] * len(heads)]
        symbols = [{_symbol(one) for one in column if not isinstance(one, int)} for column in columns]
        place = max(range(len(columns)), key=lambda place: len(symbols[place]))
        return place, columns[place], symbols[place]

    def plans(self, inputs: Values) -> list[Plan]:
        """The plans of the clauses that may fit these known arguments."""
        place, column, symbols = self._index
        known = inputs[place] if inputs else None
        symbol: Hashable = known.functor if type(known) is Compound else known
        if symbol not in symbols:
            symbol = None
        plans = self._fitting.get(symbol)
        if plans is None:
            plans = self._fitting[symbol] = [
                self._plan(clause)
                for clause, pattern in zip(self.clauses, column, strict=True)
                if (isinstance(pattern, int) or _symbol(pattern) == symbol)
                and (self.packs or not self.head.two_way or "saying" not in clause.rule.daughters)
            ]
        return plans

    def _plan(self, clause: Clause) -> Plan:
        if clause not in self._plans:
            self._plans[clause] = Plan(self._program, clause, self._mode)
        return self._plans[clause]


class Program:
    """The clauses of a grammar, and the procedures that have been made of them."""

    def __init__(self, clauses: Sequence[Rule]) -> None:
        self.relations = Relations(clauses)
        self._procedures: dict[tuple[Relation, Mode], Procedure] = {}

    def procedure(self, relation: Relation, mode: Mode) -> Procedure:
        key = (relation, mode)
        if key not in self._procedures:
            self._procedures.setdefault(key, Procedure(self, self.relations.clauses[relation], mode))
        return self._procedures[key]
