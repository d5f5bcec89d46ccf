"""Names for the bound variables of a meaning. The grammar's `binds(term)` says which terms are binders."""

from __future__ import annotations

from collections.abc import Callable
from itertools import count

from revgram.plugin import Compound, Term, compound, is_ground, subterms, variables
from revgram_plugins.levels.context import Context


def _is_binder(context: Context, part: Compound) -> bool:
    return len(part.args) > 1 and isinstance(part.args[0], int) and bool(context.ask("binds", part))


def _renamed(context: Context, meaning: Term, name: Callable[[Compound], int]) -> Term:
    """The meaning with `name(binder)` for the variable of each binder, wherever it binds it."""
    made: list[Term] = []
    stack: list[tuple[Term, dict[Term, Term] | None]] = [(meaning, {})]
    while stack:
        part, names = stack.pop()
        if not isinstance(part, Compound) or is_ground(part):
            made.append(names.get(part, part) if names else part)
        elif names is None:
            made[-len(part.args) :] = [compound(part.functor, tuple(made[-len(part.args) :]))]
        else:
            inside = {**names, part.args[0]: name(part)} if _is_binder(context, part) else names
            stack += [(part, None), *[(arg, inside) for arg in reversed(part.args)]]
    return made[0]


def apart(context: Context, meaning: Term) -> Term:
    """The meaning with a variable of its own for each binder, even in the copies of a shared phrase."""
    numbers = count(max(variables(meaning), default=0) + 1)
    return _renamed(context, meaning, lambda binder: next(numbers))


def alike(context: Context, meaning: Term) -> Term:
    """The meaning with each variable named by how deeply binders nest inside its own binder.

    Parts that differ only in the names of their bound variables become equal, so a clause can see that two
    conjuncts share a phrase.
    """
    heights: dict[Term, int] = {}
    for part in subterms(meaning):
        if isinstance(part, Compound) and not is_ground(part):
            heights[part] = _is_binder(context, part) + max(heights.get(arg, 0) for arg in part.args)
    first = max(variables(meaning), default=0)
    return _renamed(context, meaning, lambda binder: first + heights[binder])
