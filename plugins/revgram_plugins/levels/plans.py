"""Plans: the order in which a clause's goals are run, given which of its arguments are known.

Goals run from left to right, or from right to left if the clause's last argument is known and another is
not. A goal that needs more than is known waits its turn. Each plan is made when it is first needed.
"""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import TypeAlias

from revgram import GrammarError
from revgram.plugin import Compound, Rule, Term, spend, variables
from revgram_plugins.levels.clauses import Clause, Goal, Mode, Relation, Relations, builtin, split, uses
from revgram_plugins.levels.context import Answers, Builtin, Context
from revgram_plugins.levels.patterns import Builder, Frame, Matcher, Values, opened, unpacked

State: TypeAlias = tuple[Frame, float]
"""One way in which a clause has come so far: the values of its variables, and the log of its weight."""


class Step:
    """One goal of a plan: what is called, with which values, and what becomes of each answer."""

    __slots__ = ("callee", "inputs", "negated", "opens", "outputs")

    def __init__(
        self,
        callee: Procedure | Builtin,
        inputs: Builder,
        outputs: Matcher,
        negated: bool,
        opens: Term | None,
    ) -> None:
        self.callee = callee
        self.inputs = inputs
        self.outputs = outputs
        self.negated = negated
        self.opens = opens  # a pattern that looks inside the packed forms that the call gives

    def advance(self, frame: Frame, score: float, answers: Answers, states: list[State]) -> None:
        """Add to `states` each that the answers of the call lead to."""
        if self.opens is not None:
            answers = [
                ((one,), weight) for (packed,), weight in answers for one in opened(self.opens, packed)
            ]
        if self.negated:
            for values, _ in answers:
                if self.outputs.match(values, frame):
                    return
            states.append((frame, score))
        elif len(answers) == 1:
            values, weight = answers[0]
            if not values or self.outputs.match(values, frame):
                states.append((frame, score + weight))
        else:
            spend(len(answers))
            for values, weight in answers:
                if self.outputs.match(values, copy := frame.copy()):
                    states.append((copy, score + weight))


def _unpack(context: Context, packed: Term) -> Answers:
    return [((one,), 0.0) for one in unpacked(packed)]


class Plan:
    """A clause in one mode. `enter` takes the known arguments apart, and `leave` builds the others."""

    def __init__(self, program: Program, clause: Clause, mode: Mode) -> None:
        self._program, self._clause = program, clause
        self._known: set[int] = set()
        self._packed: set[int] = set()
        self.score = clause.rule.score
        self.blank: Frame = [""] * (1 + max(clause.uses, default=0))
        self.steps: list[Step] = []
        head = clause.head
        given, wanted = split(head.args, mode)
        self.enter = Matcher(given, self._known)
        waiting = list(clause.goals)
        if "-" in mode and mode.endswith("+"):
            waiting.reverse()
        while waiting:
            self._add(waiting.pop(self._next(waiting)))
        if any(variable not in self._known for arg in wanted for variable in variables(arg)):
            raise self._fault(f"nothing gives a value to all that is wanted of {head}", mode)
        if not head.two_way:
            self._unpack(wanted)
        self.leave = Builder(wanted, self.blank)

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
                spare = len(self.blank)
                self.blank.append("")
                self._call(callee, given, [spare])  # a form is compared whole, so it cannot stay packed
                callee, given = _unpack, [spare]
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
        self.steps.append(
            Step(callee, Builder(given, self.blank), Matcher(wanted, self._known), negated, opens)
        )

    def _unpack(self, patterns: Sequence[Term]) -> None:
        """List the forms of each packed variable in these patterns, as where one level feeds another."""
        for variable in sorted(self._packed.intersection(v for one in patterns for v in variables(one))):
            self._packed.remove(variable)
            self._known.remove(variable)
            self._call(_unpack, [variable], [variable])


def _symbol(term: Term) -> Hashable:
    return term.functor if type(term) is Compound else term


class _Index:
    """A decision tree over the symbols of the known arguments, which grows as calls come.

    It has some clauses, each with its patterns for those arguments. It tests the one at `place`, of those
    still `untested` the one that tells the clauses apart best. If none does, it is a leaf with `plans`.
    """

    __slots__ = ("_heads", "_untested", "below", "place", "plans", "symbols")

    def __init__(self, heads: dict[Clause, list[Term]], untested: list[int]) -> None:
        self.place = -1
        self.symbols: set[Hashable] = set()
        for place in untested:
            symbols = {_symbol(head[place]) for head in heads.values() if not isinstance(head[place], int)}
            if len(symbols) > len(self.symbols):
                self.place, self.symbols = place, symbols
        self._heads = heads
        self._untested = [place for place in untested if place != self.place]
        self.below: dict[Hashable, _Index] = {}
        self.plans: list[Plan] | None = None

    def branch(self, symbol: Hashable) -> _Index:
        """The tree for the clauses that have this symbol at the place, or a variable."""
        heads = {
            clause: head
            for clause, head in self._heads.items()
            if isinstance(head[self.place], int) or _symbol(head[self.place]) == symbol
        }
        return self.below.setdefault(symbol, _Index(heads, self._untested))

    def clauses(self) -> list[Clause]:
        return list(self._heads)


class Procedure:
    """A relation in one mode. If it `packs`, it gives the forms of a meaning as one packed term."""

    def __init__(self, program: Program, clauses: Sequence[Clause], mode: Mode) -> None:
        self._program, self._mode = program, mode
        self.clauses = clauses
        self.head = clauses[0].head
        self.packs = self.head.two_way and mode.endswith("-+")
        self._plans: dict[Clause, Plan] = {}
        self._index: _Index | None = None

    def plans(self, inputs: Values) -> list[Plan]:
        """The plans of the clauses that may fit these known arguments."""
        index = self._index or self._make_index()
        while index.place >= 0:
            known = inputs[index.place]
            symbol: object = known.functor if type(known) is Compound else known
            if symbol not in index.symbols:
                symbol = None
            index = index.below.get(symbol) or index.branch(symbol)
        if index.plans is None:
            index.plans = [self._plan(clause) for clause in index.clauses()]
        return index.plans

    def _make_index(self) -> _Index:
        is_reading = self.head.two_way and not self.packs
        heads = {
            clause: split(clause.head.args, self._mode)[0]
            for clause in self.clauses
            if not (is_reading and "saying" in clause.rule.daughters)
        }
        index = self._index = _Index(heads, list(range(self._mode.count("+"))))
        return index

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
