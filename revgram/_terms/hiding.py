"""Hiding meanings, so that phrases which differ only in them share an item.

`NP[num=sg, sem=old(man)]` and `NP[num=sg, sem=man]` both become `NP[num=sg, sem=…]`. A hidden meaning
unifies with a variable, and leaves a residual equation against anything else. It keeps those of its
variables that are visible elsewhere, so that the occurs check stays exact.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Final

from revgram._terms.auxiliaries import is_auxiliary
from revgram._terms.functor import HIDDEN, HOLE, OPERATOR, VARIABLE
from revgram._terms.term import Compound, Term, compound, is_ground, rewrite, variables
from revgram._terms.unification import CATEGORY_VARIABLES, instantiate

_WHOLLY_HIDDEN: Final = compound(HIDDEN)


def has_hidden(term: Term) -> bool:
    """Whether something in the term is hidden."""
    return type(term) is Compound and bool(term.flags & HOLE)


def hidden(term: Term) -> Compound:
    """What stands for a term that is hidden."""
    return compound(HIDDEN, tuple(variables(term)))


def hide_operands(term: Term) -> Term:
    """The term with each operator hidden that cannot be worked out, as it has a hidden operand."""

    def change(part: Term) -> Term:
        stuck = type(part) is Compound and part.functor.flags & OPERATOR and part.flags & HOLE
        return hidden(part) if stuck else part

    return rewrite(term, change) if has_hidden(term) else term


def _hide_below(meaning: Term, depth: int, keep: Callable[[Term], bool] | None) -> Term:
    levels: list[list[Term]] = [[meaning]]
    while len(levels) <= depth and levels[-1]:
        opened = [part for part in levels[-1] if type(part) is Compound and part.functor is not HIDDEN]
        levels.append(list(dict.fromkeys(arg for part in opened for arg in part.args)))
    shown: dict[Term, Term] = {
        part: part if type(part) is int or (keep and not has_hidden(part) and keep(part)) else hidden(part)
        for part in levels.pop()
    }
    for level in reversed(levels):
        shown = {
            part: compound(part.functor, tuple([shown[arg] for arg in part.args]))
            if type(part) is Compound and part.functor is not HIDDEN
            else part
            for part in level
        }
    return shown[meaning]


def _is_simple(category: Compound, place: int) -> bool:
    """Whether hiding the value at this place changes no variable's number, and leaves nothing to tidy."""
    if not is_ground(category.args[place]) or is_auxiliary(category):
        return False
    return not any(
        type(arg) is Compound and arg.flags & HOLE and arg.flags & VARIABLE for arg in category.args
    )


def hide(category: Term, key: str, depth: int, keep: Callable[[Term], bool] | None = None) -> Term:
    """A category with the value of `key` hidden from `depth` down, except for what `keep` accepts."""
    if type(category) is Compound and key in category.keys:
        place = category.keys.index(key)
        args = category.args
        if not depth and keep is None and _is_simple(category, place):
            return compound(category.functor, (*args[:place], _WHOLLY_HIDDEN, *args[place + 1 :]))
        shown = _hide_below(args[place], depth + 1 if is_auxiliary(category) else depth, keep)
        category = compound(category.functor, (*args[:place], shown, *args[place + 1 :]))
    return tidy(category) if has_hidden(category) else category


def tidy(category: Term) -> Term:
    """Leave in each hidden meaning only the visible variables, once each and in order."""
    visible: dict[int, int] = {}
    holes: list[Compound] = []
    seen: set[int] = set()
    stack = [category]
    while stack:
        part = stack.pop()
        if type(part) is int:
            visible.setdefault(part, len(visible))
        elif type(part) is Compound and part.flags & (VARIABLE | HOLE) and id(part) not in seen:
            seen.add(id(part))
            if part.functor is not HIDDEN:
                stack.extend(part.args)
            elif part.args:
                holes.append(part)

    def change(part: Term) -> Term:
        if type(part) is Compound and part.functor is HIDDEN:
            kept = [variable for variable in variables(part) if variable in visible]
            return compound(HIDDEN, tuple(sorted(kept, key=visible.__getitem__)))
        return part

    return instantiate((rewrite(category, change) if holes else category,), {}, CATEGORY_VARIABLES)[0]
