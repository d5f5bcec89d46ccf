"""The free variables of an NLTK grammar, as in `<boat(b1)>`, which are new at each use of their rule.

Until a meaning is finished, one is a marker with its name, applied to a unification variable. The engine
makes that variable anew for each use, and the name is settled last: `b1`, then `b2`.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterator
from itertools import count
from typing import Final

from revgram.plugin import Compound, Term, compound, functor, rewrite, subterms
from revgram_plugins.meanings import expressions as ex

_NAME: Final = re.compile(r"[a-z][0-9]*")
_MARK: Final = "@"  # no constant that can be read begins with it


def _constants(term: Term) -> Iterator[str]:
    return (str(p.args[0]) for p in subterms(term) if ex.is_logic(p) and p.functor.name == ex.CONSTANT)


def _with_constants(term: Term, change: Callable[[str], Term | None]) -> Term:
    def changed(part: Term) -> Term:
        if not ex.is_logic(part) or part.functor.name != ex.CONSTANT:
            return _renewed(part)
        return change(str(part.args[0])) or part

    return rewrite(term, changed)


def _renewed(part: Term) -> Term:
    """A node whose arguments have changed may have begun or ceased to wait for a variable."""
    if not ex.is_logic(part) or part.functor.name in (ex.CONSTANT, ex.BOUND):
        return part
    return ex.node(part.functor.name, part.args, ex.binds(part))


def marked(term: Term, variable: Callable[[str], int]) -> Term:
    """A rule's lambda term, with each free individual variable marked. `variable` numbers them."""

    def mark(name: str) -> Term | None:
        is_free = _NAME.fullmatch(name)
        return ex.node(ex.APPLY, (ex.constant(_MARK + name), variable(f"free {name}"))) if is_free else None

    return _with_constants(term, mark) if any(map(_NAME.fullmatch, _constants(term))) else term


def letters_in(term: Term) -> set[str]:
    """The letters that the names of its marked variables begin with."""
    return {name[1] for name in _constants(term) if name.startswith(_MARK)}


def named(term: Term) -> Term:
    """The term with a name of its own for each marked variable."""
    if type(term) is not Compound or not term.flags:
        return term
    wanted = {name[1:] for name in _constants(term) if name.startswith(_MARK)}
    names: dict[tuple[Term, ...], str] = {}

    def name(part: Term) -> Term:
        head = ex.operands(part, ex.APPLY)[0]
        if (
            head is part
            or ex.operation(head) != ex.CONSTANT
            or not (own := next(_constants(head))).startswith(_MARK)
        ):
            return _renewed(part)
        key, others = ex.operands(part, ex.APPLY)[:2], ex.operands(part, ex.APPLY)[2:]
        if key not in names:
            taken = set(names.values())
            spare = (new for number in count(2) if (new := f"{own[1]}{number}") not in wanted | taken)
            names[key] = next(spare) if own[1:] in taken else own[1:]
        return ex.node(ex.APPLY, (ex.constant(names[key]), *others)) if others else ex.constant(names[key])

    return rewrite(term, name) if wanted else term


def anonymous(term: Term, letters: Collection[str]) -> Term:
    """The term as an index compares it: all variables with these letters are alike, marked or named."""

    def change(name: str) -> Term | None:
        if name.startswith(_MARK):
            return ex.constant(_MARK)
        if name[0] in letters and _NAME.fullmatch(name):
            return ex.node(ex.APPLY, (ex.constant(_MARK), compound(functor("frozen", f"?{name}"))))
        return None

    return _with_constants(term, change) if letters else term
