"""Works out the operators in a value: beta-reduction, merging of boxes, concatenation and union."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Final, TypeAlias, TypeGuard

from revgram import GrammarError, LimitExceeded
from revgram.plugin import Compound, Functor, Term, compound, write_term
from revgram_plugins.meanings import containers
from revgram_plugins.meanings import expressions as ex
from revgram_plugins.meanings.logic_reader import is_name
from revgram_plugins.meanings.trampoline import Call, run

MAX_STEPS: Final = 500_000
"""How many arguments one reduction may put into new nodes."""

Operators: TypeAlias = Mapping[Functor, Callable[[Sequence[Term]], Term]]

OPERATORS: Final[Operators] = {
    containers.CONCATENATION: containers.concatenation,
    containers.UNION: containers.union,
    containers.UNSORTED_SET: containers.set_of,
}


def spelling(name: str) -> str:
    """The name of the constant that an atom becomes inside a lambda term."""
    if is_name(name) and ">" not in name and '"' not in name:
        return name
    written = write_term(name)
    return written if written.startswith('"') else f'"{written}"'


def as_logic(term: Term) -> Term:
    """An atom or a number as a constant, and a term as an application. Its arguments are left as they are."""
    if isinstance(term, str):
        return ex.constant(spelling(term))
    if isinstance(term, int) or term.functor.kind in ("logic", "frozen", "hidden"):
        return term
    if term.functor.kind not in ("term", "number") or term.functor.keys:
        raise GrammarError(f"{write_term(term)[:80]} cannot stand inside a lambda term")
    head = ex.constant(spelling(term.functor.name))
    return ex.node(ex.APPLY, (head, *term.args)) if term.args else head


def reduce(value: Term, operators: Operators = OPERATORS) -> Term:
    """The value with all its operators worked out, as far as its variables allow."""
    if type(value) is not Compound or not value.flags:
        return value
    return run(_Reduction(operators).normal(value))


class _Reduction:
    """Reduces leftmost and outermost first, which finds the normal form if there is one."""

    def __init__(self, operators: Operators) -> None:
        self._operators = operators
        self._steps = 0
        self._done: dict[Compound, Term] = {}

    def normal(self, term: Compound) -> Call[Term]:
        if term not in self._done:
            self._done[term] = yield (self._logic(term) if ex.is_logic(term) else self._plain(term))
        return self._done[term]

    def _plain(self, term: Compound) -> Call[Term]:
        args = []
        for arg in term.args:
            args.append((yield self.normal(arg)) if type(arg) is Compound and arg.flags else arg)
        if term.functor in self._operators:
            return self._operators[term.functor](args)
        return compound(term.functor, tuple(args))

    def _logic(self, term: Compound) -> Call[Term]:
        reduced = self._head_normal(term) if term.functor.name == ex.APPLY else term
        if type(reduced) is not Compound or not reduced.flags or not ex.is_logic(reduced):
            return reduced
        args = []
        for arg in map(as_logic, reduced.args):
            args.append((yield self.normal(arg)) if type(arg) is Compound and arg.flags else arg)
        name, binds = reduced.functor.name, ex.binds(reduced)
        if name == ex.IMPLIES and ex.operation(args[0]) in (ex.BOX, ex.MERGE):
            name = ex.CONDITIONAL
        if name in ex.DISCOURSE:
            return self._settle(name, args, binds)
        return self._node(name, args, binds)

    def _head_normal(self, term: Term) -> Term:
        """The term, reduced until it is no lambda abstraction applied to something."""
        waiting: list[Term] = []  # the next argument is last
        while True:
            term = as_logic(term)
            if ex.is_logic(term) and term.functor.name == ex.APPLY and term.flags:
                self._spend(len(term.args))
                waiting += term.args[:0:-1]
                term = term.args[0]
                continue
            values = []
            while waiting and ex.is_logic(term) and term.functor.name == ex.LAMBDA:
                values.append(waiting.pop())
                term = term.args[0]
            if not values:
                return self._node(ex.APPLY, [term, *reversed(waiting)]) if waiting else term
            term = self._substitute(term, values[::-1])

    def _substitute(self, body: Term, values: list[Term]) -> Term:
        """The body without its nearest binders, and with `values[i]` for the variable of index `i`."""

        def replace(index: int, depth: int) -> Term:
            if index >= len(values):
                return ex.bound(index - len(values) + depth)
            if depth == 0 or not ex.reach(values[index]):
                return values[index]
            return self._renumber(values[index], lambda loose: loose + depth, settled=False)

        if len(values) == ex.reach(body) == 1 and values[0] == ex.bound(0):
            return body
        return run(self._replace(body, 0, replace, False))

    def _renumber(self, term: Term, change: Callable[[int], int], *, settled: bool = True) -> Term:
        return run(self._replace(term, 0, lambda index, depth: ex.bound(change(index) + depth), settled))

    def _replace(
        self, term: Term, depth: int, replace: Callable[[int, int], Term], settled: bool
    ) -> Call[Term]:
        """Replace each variable that is bound outside, given its index there and its depth inside."""
        if type(term) is not Compound or ex.reach(term) <= depth:
            return term
        if term.functor.name == ex.BOUND:
            return replace(ex.reach(term) - 1 - depth, depth)
        binds = ex.binds(term)
        inner = depth + binds
        args = []
        for arg in term.args:
            args.append((yield self._replace(arg, inner, replace, settled)) if ex.reach(arg) > inner else arg)
        return self._node(term.functor.name, args, binds, settled)

    def _settle(self, name: str, args: list[Term], binds: int) -> Term:
        """A node of discourse representation in normal form, given arguments that are."""
        if name == ex.MERGE:
            args, extra = self._merge(args)
            binds += extra
            if len(args) == 1:
                name, args = ex.BOX, list(ex.operands(args[0], ex.BOX))
        elif name == ex.CONDITIONAL:
            operands, extra = self._merge(args[:1])
            binds += extra
            antecedent = operands[0] if len(operands) == 1 else self._node(ex.MERGE, operands, 0, True)
            args = [antecedent, self._shift(args[1], 0, 0, extra)]
        places = {index: binds - 1 - rank for rank, index in enumerate(_in_order_of_use(args, binds))}
        if any(index != place for index, place in places.items()):
            args = [self._renumber(arg, lambda index: places.get(index, index)) for arg in args]
        return self._node(name, args, binds, True)

    def _merge(self, operands: list[Term]) -> tuple[list[Term], int]:
        """The operands with neighbouring boxes joined and referents lifted out, and how many those are."""
        extra = sum(ex.binds(operand) for operand in operands if _is_mergeable(operand))
        flat: list[Term] = []
        lifted = 0
        for operand in operands:
            if not _is_mergeable(operand):
                flat.append(self._shift(operand, 0, 0, extra))
                continue
            own = ex.binds(operand)
            parts = [self._shift(part, own, lifted, extra) for part in operand.args]
            flat += parts if operand.functor.name == ex.MERGE else [self._node(ex.BOX, parts, 0, True)]
            lifted += own
        joined: list[Term] = []
        for operand in flat:
            if joined and ex.operation(joined[-1]) == ex.operation(operand) == ex.BOX:
                conditions = ex.operands(joined.pop(), ex.BOX) + ex.operands(operand, ex.BOX)
                operand = self._node(ex.BOX, conditions, 0, True)
            joined.append(operand)
        return joined, extra

    def _shift(self, term: Term, own: int, first: int, extra: int) -> Term:
        """Move a term under `extra` new referents. Its `own` variables are among them, from `first`."""
        if own == extra:
            return term
        return self._renumber(term, lambda index: index + first if index < own else index - own + extra)

    def _node(self, name: str, args: Sequence[Term], binds: int = 0, settled: bool = False) -> Compound:
        made = ex.node(name, args, binds, settled=settled)
        self._spend(len(made.args))
        return made

    def _spend(self, steps: int) -> None:
        self._steps += steps
        if self._steps > MAX_STEPS:
            raise LimitExceeded(
                f"a lambda term was not in normal form after {MAX_STEPS:,} steps; it may have none"
            )


def _is_mergeable(term: Term) -> TypeGuard[Compound]:
    return ex.operation(term) in (ex.BOX, ex.MERGE)


def _in_order_of_use(terms: list[Term], count: int) -> list[int]:
    """The indices of those of the `count` nearest variables that the terms use, from left to right."""
    found: dict[int, None] = {}
    stack = [(term, 0) for term in reversed(terms)]
    while stack and len(found) < count:
        term, depth = stack.pop()
        if type(term) is not Compound or ex.reach(term) <= depth:
            continue
        if term.functor.name != ex.BOUND:
            stack += [(arg, depth + ex.binds(term)) for arg in reversed(term.args)]
        elif (index := ex.reach(term) - 1 - depth) < count:
            found[index] = None
    return list(found)
