"""Parameters: constants that stand for parts of the input, so that work on one input holds for others.

With `$0` for `the(dog)`, the category `NP[sem=the(dog)]` becomes `NP[sem=$0]`. A parameter unifies with a
variable, and leaves any other equation undecided.
"""

from __future__ import annotations

from revgram._terms.functor import PARAMETER, parameter_functor
from revgram._terms.term import Compound, Term, compound

_parameters: dict[int, Compound] = {}


def parameter(number: int) -> Compound:
    """The parameter with this number."""
    return _parameters.get(number) or _parameters.setdefault(number, compound(parameter_functor(number)))


def number_of(term: Term | None) -> int:
    """The number of a parameter; -1 for any other term."""
    return int(term.functor.name) if type(term) is Compound and term.functor.flags & PARAMETER else -1


def has_parameters(term: Term) -> bool:
    return type(term) is Compound and bool(term.flags & PARAMETER)


def parameters_in(term: Term) -> list[int]:
    """The numbers of a term's parameters, each once and from left to right."""
    found: dict[int, None] = {}
    seen: set[int] = set()
    stack = [term]
    while stack:
        part = stack.pop()
        if type(part) is Compound and part.flags & PARAMETER and id(part) not in seen:
            seen.add(id(part))
            if part.args:
                stack.extend(part.args[::-1])
            else:
                found[number_of(part)] = None
    return list(found)


def substitute(term: Term, table: dict[Term, Term]) -> Term:
    """The term with its largest parts replaced that are in the table. Only parts with parameters can be."""
    if type(term) is not Compound or not term.flags & PARAMETER:
        return term
    done: dict[int, Term] = {}
    stack = [term]
    while stack:
        part = stack[-1]
        replacement = table.get(part)
        if replacement is None:
            args: list[Term] = []
            for arg in part.args:
                if type(arg) is not Compound or not arg.flags & PARAMETER:
                    args.append(arg)
                elif id(arg) in done:
                    args.append(done[id(arg)])
                else:
                    stack.append(arg)
            if len(args) < len(part.args):
                continue
            replacement = compound(part.functor, tuple(args))
        done[id(stack.pop())] = replacement
    return done[id(term)]


def generalise(term: Term, table: dict[Term, Term], depth: int, atoms: bool) -> Term:
    """The term with its largest parts replaced that are in the table, down to a small `depth`.

    Atoms are replaced only if `atoms` is true, and the rest of a structure never is.
    """
    if type(term) is not Compound:
        return table.get(term, term) if atoms else term
    replacement = table.get(term)
    if replacement is not None:
        return replacement
    if depth == 0 or not term.args:
        return term
    args = [generalise(arg, table, depth - 1, atoms) for arg in term.args]
    if term.is_structure:
        args[-1] = term.args[-1]
    return compound(term.functor, tuple(args))
