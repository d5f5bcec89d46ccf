"""Clauses and their goals, and the modes in which each relation can be run."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from functools import cached_property
from typing import Final, TypeAlias

from revgram import GrammarError
from revgram.plugin import Compound, Rule, Term, variables
from revgram_plugins.levels.builtins import BUILTINS
from revgram_plugins.levels.context import Builtin
from revgram_plugins.levels.patterns import Values
from revgram_plugins.meanings import parts

Mode: TypeAlias = str
"""A character for each argument: "+" if it is known, "-" if it is wanted."""

Relation: TypeAlias = tuple[str, int, bool]
"""A name, the number of arguments, and whether the relation is written with `<->`."""

_ARROW: Final = "<->"


class Goal:
    """A relation with its arguments. If it is `two_way`, the last two are a form and its meaning."""

    def __init__(self, written: Term) -> None:
        name, args = parts(written)
        self.negated = name == "not"
        if self.negated:
            name, args = parts(args[0])
        self.two_way = name == _ARROW
        if self.two_way:
            meaning, (name, before) = args[1], parts(args[0])
            args = (*before, meaning)
        self.name, self.args = name, args
        self.relation: Relation = (name, len(args), self.two_way)

    @cached_property
    def variables(self) -> list[list[int]]:
        return [variables(arg) for arg in self.args]

    def mode(self, known: set[int]) -> Mode:
        return "".join(["+" if known.issuperset(some) else "-" for some in self.variables])

    def __str__(self) -> str:
        shown = ", ".join("…" * (len(self.args) - self.two_way))
        return f"{self.name}({shown}) {_ARROW} …" if self.two_way else f"{self.name}({shown})"


class Clause:
    def __init__(self, rule: Rule) -> None:
        self.rule = rule
        self.head = Goal(rule.mother)
        self.goals = [Goal(goal) for goal in rule.daughters]

    @cached_property
    def uses(self) -> Counter[int]:
        return uses([self.rule.mother, *self.rule.daughters])

    def mode_of(self, goal: Goal, known: set[int]) -> Mode:
        """A negated goal does not wait for the variables that it alone has."""
        if goal.negated:
            own = uses(goal.args)
            known = known | {variable for variable, count in own.items() if count == self.uses[variable]}
        return goal.mode(known)


def uses(patterns: Sequence[Term]) -> Counter[int]:
    """How often each variable occurs."""
    counts: Counter[int] = Counter()
    stack = list(patterns)
    while stack:
        part = stack.pop()
        if isinstance(part, int):
            counts[part] += 1
        elif isinstance(part, Compound):
            stack += part.args
    return counts


def split(args: Values, mode: Mode) -> tuple[list[Term], list[Term]]:
    """The known arguments, and the wanted ones."""
    known = [arg for arg, sign in zip(args, mode, strict=True) if sign == "+"]
    return known, [arg for arg, sign in zip(args, mode, strict=True) if sign == "-"]


def builtin(goal: Goal, mode: Mode) -> tuple[Mode, Builtin] | None:
    """The first way to run a built-in relation that needs no more than is known."""
    for needs, run in BUILTINS[goal.name].items():
        if all(sign == "+" for sign, need in zip(mode, needs, strict=True) if need == "+"):
            return needs, run
    return None


class Relations:
    """The clauses of a grammar, by relation."""

    def __init__(self, rules: Sequence[Rule]) -> None:
        self.clauses: dict[Relation, list[Clause]] = {}
        self._runs: dict[tuple[Relation, Mode], bool] = {}
        clauses = [Clause(rule) for rule in rules]
        for clause in clauses:
            self.clauses.setdefault(clause.head.relation, []).append(clause)
        for clause in clauses:
            for goal in clause.goals:
                is_built_in = not goal.two_way and len(goal.args) in map(len, BUILTINS.get(goal.name, ()))
                if goal.relation not in self.clauses and not is_built_in:
                    raise GrammarError(f"no clause defines {goal}", clause.rule.file, clause.rule.line)

    def is_ready(
        self, goal: Goal, mode: Mode, assumed: frozenset[tuple[Relation, Mode]] = frozenset()
    ) -> bool:
        """Whether a goal can give its wanted arguments. The `assumed` calls are those that led to it."""
        if "-" not in mode or goal.negated:
            return "-" not in mode
        if goal.two_way:
            return "-" not in mode[:-2] and "+" in mode[-2:]
        if goal.relation not in self.clauses:
            return builtin(goal, mode) is not None
        key = (goal.relation, mode)
        if key in self._runs or key in assumed:
            return self._runs.get(key, True)
        runs = all(self._gives(clause, mode, assumed | {key}) for clause in self.clauses[goal.relation])
        if not runs or not assumed:  # a yes may rest on what was assumed
            self._runs[key] = runs
        return runs

    def _gives(self, clause: Clause, mode: Mode, assumed: frozenset[tuple[Relation, Mode]]) -> bool:
        head = clause.head
        known = {
            variable
            for some, sign in zip(head.variables, mode, strict=True)
            if sign == "+"
            for variable in some
        }
        waiting = [goal for goal in clause.goals if not goal.negated]
        if mode.endswith("+"):
            waiting.reverse()
        while "-" in head.mode(known):
            ready = next((goal for goal in waiting if self.is_ready(goal, goal.mode(known), assumed)), None)
            if ready is None:
                return False
            waiting.remove(ready)
            known.update(*ready.variables)
        return True
