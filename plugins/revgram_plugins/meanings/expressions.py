"""Lambda terms as compounds.

A bound variable is a de Bruijn index, so terms that differ only in their variables' names are equal. Only
a node that may still change has an operator functor, so a finished term is plain data.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Final, TypeGuard

from revgram.plugin import Compound, Functor, Term, compound, functor

CONSTANT: Final = "constant"
BOUND: Final = "bound"
APPLY: Final = "apply"  # a head that is no application, then its arguments
LAMBDA: Final = "\\"
QUANTIFIERS: Final = ("exists", "all", "iota")
NOT: Final = "-"
AND: Final = "&"
OR: Final = "|"
IMPLIES: Final = "->"
IFF: Final = "<->"
EQUALS: Final = "="

# Discourse representation theory. Each of these binds its referents in all of its arguments.
BOX: Final = "box"  # conditions
MERGE: Final = "+"  # operands
CONDITIONAL: Final = "conditional"  # antecedent, consequent
DISCOURSE: Final = (BOX, MERGE, CONDITIONAL)

_KIND: Final = "logic"


def _write(term: Term, show: Callable[[Term], str]) -> str:
    from revgram_plugins.meanings.logic_writer import write_logic

    return f"<{write_logic(term, show)}>"


@lru_cache(maxsize=10_000)
def _functor(operation: str, reach: int, binds: int, operator: bool) -> Functor:
    # The reach follows from the arguments. Keeping it here lets substitution skip whole subterms.
    return functor(_KIND, operation, (str(reach), str(binds)), operator=operator, write=_write)


def is_logic(term: Term) -> TypeGuard[Compound]:
    """Whether the term is a lambda term."""
    return type(term) is Compound and term.functor.kind == _KIND


def is_finished(term: Term) -> bool:
    """Whether the term has neither a variable nor an operator in it."""
    return type(term) is str or (type(term) is Compound and not term.flags)


def operation(term: Term) -> str | None:
    """What the top node of a lambda term is; None for any other term."""
    return term.functor.name if type(term) is Compound and term.functor.kind == _KIND else None


def reach(term: Term) -> int:
    """How many of the variables bound around a term it needs. A closed term needs none."""
    return int(term.functor.keys[0]) if type(term) is Compound and term.functor.kind == _KIND else 0


def binds(term: Compound) -> int:
    """How many variables a node binds in its arguments."""
    return int(term.functor.keys[1])


def constant(name: str) -> Compound:
    """A constant, or a variable that nothing binds."""
    return compound(_functor(CONSTANT, 0, 0, False), (name,))


def bound(index: int) -> Compound:
    """The variable that has `index` others bound between it and its binder. Its reach is `index + 1`."""
    return compound(_functor(BOUND, index + 1, 0, False))


def node(name: str, args: Sequence[Term], binds: int = 0, *, settled: bool = False) -> Compound:
    """A node, with curried applications and runs of `&` and of `|` flattened.

    A node of discourse representation waits to have its referents put in order, unless it is `settled`.
    """
    if name == APPLY:
        head = args[0]
        if is_logic(head) and head.functor.name == APPLY:
            args = (*head.args, *args[1:])
    elif name in (AND, OR):
        args = [part for arg in args for part in operands(arg, name)]
    if name == APPLY:
        waits = operation(args[0]) == LAMBDA
    elif name == IMPLIES:
        waits = operation(args[0]) in (BOX, MERGE)
    else:
        waits = name in DISCOURSE and not settled
    furthest = binds
    for arg in args:
        if type(arg) is Compound and arg.functor.kind == _KIND:
            furthest = max(furthest, int(arg.functor.keys[0]))
        else:
            waits = True
    return compound(_functor(name, furthest - binds, binds, waits), tuple(args))


def operands(term: Term, name: str) -> tuple[Term, ...]:
    """The arguments of a node of this operation; any other term is its own only operand."""
    return term.args if is_logic(term) and term.functor.name == name else (term,)
