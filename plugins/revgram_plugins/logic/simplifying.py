"""Rewrites a formula to an equivalent one that reads better."""

from __future__ import annotations

from typing import Final

from revgram.plugin import Compound, Functor, Term
from revgram_plugins.logic import formulas as f
from revgram_plugins.meanings import Call, run

_CONVERSE: Final = {"=": "=", "<": ">", "≤": "≥", ">": "<", "≥": "≤"}
_OPPOSITE: Final = {"<": "≥", "≤": ">", ">": "≤", "≥": "<"}


def simplified(formula: Compound) -> Compound:
    """The formula with its negations moved inward, and with conditionals where a person would use them."""
    return run(_simplified(formula, False))


def _simplified(formula: Compound, is_denied: bool) -> Call[Compound]:
    """The simplest form of the formula, or of its negation."""
    head, args = formula.functor, f.parts(formula)
    result: Compound
    if head is f.NOT:
        result = yield _simplified(args[0], not is_denied)
    elif head is f.PREDICATE:
        result = _denial(_turned(formula)) if is_denied else _turned(formula)
    elif head in (f.AND, f.OR):
        members = []
        for member in args:
            members.append((yield _simplified(member, is_denied)))
        result = _conjunction(members) if (head is f.AND) != is_denied else _disjunction(members)
    elif head is f.IF:
        first, second = (yield _simplified(args[0], False)), (yield _simplified(args[1], is_denied))
        result = _conjunction([first, second]) if is_denied else _conditional(first, second)
    elif head in (f.IFF, f.XOR):
        pair = [(yield _simplified(args[0], False)), (yield _simplified(args[1], False))]
        flips = is_denied + sum(part.functor is f.NOT for part in pair) + (head is f.XOR)
        result = f.make(f.XOR if flips % 2 else f.IFF, *[_affirmed(part) or part for part in pair])
    elif head in f.QUANTIFIERS:
        body = yield _simplified(args[1], is_denied)
        result = _quantified(f.ALL if (head is f.ALL) != is_denied else f.SOME, args[0], body)
    elif head in f.COUNTING:
        body = yield _simplified(args[2], False)
        result = _counted(head, args[0], int(str(args[1])), _described(args[0], body), is_denied)
    else:
        members = []
        for member in args:
            members.append((yield _simplified(member, False)))
        result = f.make(f.NOT, f.make(head, *members)) if is_denied else f.make(head, *members)
    return result


def _affirmed(formula: Compound) -> Compound | None:
    return f.parts(formula)[0] if formula.functor is f.NOT else None


def _turned(atom: Compound) -> Compound:
    """A number comes after what is compared with it."""
    is_number = [type(arg) is str and bool(f.NUMBER.fullmatch(arg)) for arg in atom.args[1:]]
    converse = _CONVERSE.get(str(atom.args[0])) if is_number == [True, False] else None
    return f.make(f.PREDICATE, converse, *atom.args[:0:-1]) if converse else atom


def _denial(atom: Compound) -> Compound:
    """What is compared is taken to be in a total order, as numbers are."""
    opposite = _OPPOSITE.get(str(atom.args[0])) if len(atom.args) == 3 else None
    return f.make(f.PREDICATE, opposite, *atom.args[1:]) if opposite else f.make(f.NOT, atom)


def _run(connective: Functor, members: list[Compound]) -> list[Compound]:
    return list(dict.fromkeys(f.members(f.joined(connective, members), connective)))


def _conjunction(members: list[Compound]) -> Compound:
    return f.joined(f.AND, _run(f.AND, members))


def _disjunction(members: list[Compound]) -> Compound:
    """The denied members are the conditions of the others: ¬A ∨ B is A → B."""
    members = _run(f.OR, members)
    conditions: list[Compound] = []
    others: list[Compound] = []
    for member in members:
        if member.functor is f.IF:
            conditions.append(f.parts(member)[0])
            others.append(f.parts(member)[1])
        elif affirmed := _affirmed(member):
            conditions.append(affirmed)
        else:
            others.append(member)
    if not others:
        others.append(f.make(f.NOT, conditions.pop()))
    if len(others) > 1 and any(member.functor is f.NOT for member in others):
        return _disjunction([*[f.make(f.NOT, condition) for condition in conditions], *others])
    result = f.joined(f.OR, _run(f.OR, others))
    return _conditional(_conjunction(conditions), result) if conditions else result


def _conditional(first: Compound, second: Compound) -> Compound:
    if second.functor is f.IF:
        return f.make(f.IF, _conjunction([first, f.parts(second)[0]]), f.parts(second)[1])
    condition, consequence = _affirmed(second), _affirmed(first)
    return f.make(f.IF, condition, consequence) if condition and consequence else f.make(f.IF, first, second)


def _quantified(quantifier: Functor, variable: Compound, body: Compound) -> Compound:
    """What a thing is comes first, and a variable that only the condition has is quantified there."""
    if quantifier is f.SOME:
        return f.make(f.SOME, variable, _described(variable, body))
    if body.functor is f.IF and variable not in f.occurrences(body.args[1]):
        conjuncts = f.members(f.parts(body)[0], f.AND)
        own = [part for part in conjuncts if variable in f.occurrences(part)]
        if own and not any(_has_quantifier(part) for part in (*conjuncts, body.args[1])):
            some = f.make(f.SOME, variable, _described(variable, _conjunction(own)))
            rest = [part for part in conjuncts if part not in own]
            return f.make(f.IF, _conjunction([*rest, some]), body.args[1])
    return f.quantified(f.ALL, variable, body)


def _has_quantifier(formula: Term) -> bool:
    """Such a formula cannot leave a quantifier's scope, since its variables are named by their levels."""
    binders = (*f.QUANTIFIERS, *f.COUNTING)
    return any(type(part) is Compound and part.functor in binders for part in f.occurrences(formula))


def _described(variable: Compound, body: Compound) -> Compound:
    """A conjunction with the predicates of this variable alone before the others."""
    conjuncts = f.members(body, f.AND)
    return f.joined(f.AND, sorted(conjuncts, key=lambda part: part.args[1:] != (variable,)))


def _counted(bound: Functor, variable: Compound, number: int, body: Compound, is_denied: bool) -> Compound:
    if number == 0 and bound is not f.AT_LEAST:
        some = f.make(f.SOME, variable, body)
        return some if is_denied else f.make(f.NOT, some)
    if is_denied and bound is f.AT_MOST:
        return f.counting(f.AT_LEAST, variable, number + 1, body)
    if is_denied and bound is f.AT_LEAST and number:
        return f.counting(f.AT_MOST, variable, number - 1, body)
    formula = f.counting(bound, variable, number, body)
    return f.make(f.NOT, formula) if is_denied else formula
