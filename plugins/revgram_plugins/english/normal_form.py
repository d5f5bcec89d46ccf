"""The normal form of meanings, which absorbs the differences that no reader would ask about."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count, groupby

from revgram.plugin import Compound, Term, compound, is_ground, rewrite, variables, write_term
from revgram_plugins.english.shapes import (
    BINDERS,
    NOT,
    Event,
    Operator,
    conjuncts,
    determiner,
    erased,
    events,
    is_adjective,
    named,
    nouns,
    parts,
    prefix,
    prefixed,
    substitute,
    term,
    with_modifiers,
)

LIKE = ("some", "every")
"""Two of either of these, one straight after the other, can change places."""


def normal_form(meaning: Term) -> Term:
    tidy = rewrite(meaning, _tidy)
    return _renamed(tidy, {}, count(max(variables(tidy), default=0) + 1))


def _tidy(part: Term) -> Term:
    """The normal form of a term whose arguments have theirs."""
    if not isinstance(part, Compound) or part.functor.kind != "term":
        return part
    event = Event.of(part)
    if event is not None:
        return replace(event, mods=_in_order(event.mods)).term()
    name, args = parts(part)
    if determiner(part):
        return term(name, _nominal(args[0]), **named(part))
    if conjuncts(part):
        return part if _is_formula(part) else _joined(name, args)
    operators, body = prefix(part)
    return _scoped(operators, body) if operators else part


def _in_order(modifiers: Sequence[Term]) -> tuple[Term, ...]:
    if len(modifiers) < 2:
        return tuple(modifiers)
    return tuple(sorted(modifiers, key=lambda one: (not is_adjective(one), write_term(erased(one)))))


def _nominal(nominal: Term) -> Term:
    name, args = parts(nominal)
    if conjuncts(nominal):
        return _joined(name, [_nominal(part) for part in args], of_nouns=True)
    return with_modifiers(nominal, _in_order(args)) if args else nominal


def _is_formula(part: Term) -> bool:
    name, args = parts(part)
    has_scope = (len(args) > 1 and name not in ("such_that", "satisfying")) or (
        len(args) == 1 and name in ("not", "false")
    )
    return Event.of(part) is not None or (has_scope and _is_formula(args[-1]))


def _joined(conjunction: str, members: Sequence[Term], of_nouns: bool = False) -> Term:
    flat = [one for part in members for one in (parts(part)[0] == conjunction and conjuncts(part)) or [part]]
    return term(conjunction, *sorted(flat, key=lambda part: reach(part, of_nouns)))


def reach(conjunct: Term, is_nominal: bool) -> tuple[bool, bool, bool, bool]:
    """What in a conjunct could be read as reaching over its neighbours.

    Conjuncts that differ in this can change places, since that is how English keeps them apart: "women and
    old men". Others keep their order.
    """
    name = None if is_nominal else determiner(conjunct)
    if not is_nominal and name is None:
        return bool(conjuncts(conjunct)), False, False, True
    nominal = conjunct if is_nominal else parts(conjunct)[1][0]
    kinds = {is_adjective(modifier) for noun in nouns(nominal) for modifier in parts(noun)[1]}
    return bool(conjuncts(nominal)), False in kinds, True in kinds, name != "bare"


def negation_first(operators: Sequence[Operator]) -> list[Operator]:
    """The same prefix with "every ... not" turned into "not some ..." throughout."""
    moved: list[Operator] = []
    for operator in operators:
        place = len(moved)
        while operator is NOT and place and moved[place - 1].name == "every" and not moved[place - 1].count:
            place -= 1
            moved[place] = replace(moved[place], name="some")
        moved.insert(place, operator)
    return moved


def _existing(body: Term) -> Term | None:
    """What a formula says there is, if it says no more."""
    name, args = parts(body)
    return args[0] if name == "exist" and len(args) == 1 and named(body) == {"tense": "present"} else None


def has_scope_to_tell(outer: Sequence[Operator], inner: Sequence[Operator], body: Term) -> bool:
    """Whether "there is" between these operators settles an order."""
    is_mixed = any(op.name == "every" for op in negation_first(outer)) or any(
        op.name != "some" for op in inner
    )
    return is_mixed and all(event.verb != "exist" for event in events(body))


def _hoisted(operators: list[Operator], body: Term) -> tuple[list[Operator], Term]:
    """In "there is a book that every student read", the relative clause is the scope of "a book"."""
    last = operators[-1]
    if last.name != "some" or _existing(body) != last.variable or conjuncts(last.nominal):
        return operators, body
    modifiers = parts(last.nominal)[1]
    found = []
    for modifier in modifiers:
        match parts(modifier):
            case "such_that", (variable, clause):
                inner, rest = prefix(substitute(clause, variable, last.variable))
                if has_scope_to_tell(operators, inner, rest):
                    found.append((modifier, inner, rest))
    if len(found) != 1:
        return operators, body
    [(clause, inner, rest)] = found
    nominal = with_modifiers(last.nominal, [modifier for modifier in modifiers if modifier is not clause])
    return [*operators[:-1], replace(last, nominal=nominal), *inner], rest


def _scoped(operators: list[Operator], body: Term) -> Term:
    operators, body = _hoisted(negation_first(operators), body)
    operators = [replace(op, nominal=_nominal(op.nominal)) if op is not NOT else op for op in operators]
    ordered: list[Operator] = []
    mentions = variables(body)
    for name, group in groupby(negation_first(operators), key=lambda operator: operator.name):
        run = list(group)
        ordered += _by_mention(run, mentions) if name in LIKE else run
    for place in reversed(range(1, len(ordered))):
        if ordered[place - 1] is NOT and ordered[place].name == "some" and ordered[place].count is None:
            ordered[place - 1 : place + 1] = [replace(ordered[place], name="no")]
    return prefixed(ordered, body)


def _by_mention(run: list[Operator], mentions: Sequence[Term]) -> list[Operator]:
    """Like quantifiers in the order that their variables are used, each after those that its noun uses."""
    waiting = sorted(run, key=lambda op: mentions.index(op.variable) if op.variable in mentions else -1)
    ordered = []
    while waiting:
        unbound = {operator.variable for operator in waiting}
        ready = next((op for op in waiting if unbound.isdisjoint(variables(op.nominal))), waiting[0])
        waiting.remove(ready)
        ordered.append(ready)
    return ordered


def _renamed(part: Term, names: dict[Term, Term], fresh: Iterator[int]) -> Term:
    """A variable of its own for each binder, even in the copies of a shared subject."""
    if not isinstance(part, Compound) or is_ground(part):
        return names.get(part, part)
    name, args = parts(part)
    binds = (name in BINDERS and len(args) > 1 and Event.of(part) is None) or (
        name != "not" and prefix(part)[0]
    )
    if binds and isinstance(args[0], int):
        names = {**names, args[0]: next(fresh)}
    return compound(part.functor, tuple([_renamed(arg, names, fresh) for arg in part.args]))
