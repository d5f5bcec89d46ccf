"""Quantifier scope for any grammar, by nested storage (Keller 1987).

A clause leaves a *mark* where a quantifier's words are. Retrieval takes the marks out of a meaning, leaves a
variable for each, and gives the operators in each order that the grammar allows. Lowering is its inverse.
A *prefix* is such an order: a list of `op(name, variable, restriction)`, the outermost first.

A grammar that reads most quantifiers in their place can instead send a few to *sites*. It writes
`mark(site, op(name, variable, restriction))` for each mention, and raising takes out the marks of one site.

Nothing here knows a language. The grammar defines `outscopes(name, place, name, place)`, whose weights say
how likely each order is, and `commutes(name, name)` for operators whose order makes no difference.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import takewhile
from typing import Final, NamedTuple

from revgram.plugin import (
    Compound,
    Term,
    compound,
    functor,
    is_ground,
    linked_list,
    predication,
    rewrite,
    spend,
    subterms,
    variables,
)
from revgram_plugins.levels.context import NO, Answers, Context, Round, each, fresh, one, substituted
from revgram_plugins.meanings import items, parts

_MARK: Final = functor("scope", "stored")
_SITE_MARK: Final = functor("term", "mark")
_NONE: Final = "none"
_FREE, _WIDE, _NARROW = "free", "wide", "narrow"


class _Operator(NamedTuple):
    """`reaches` lists what its words may say of its scope. One such as negation has no variable."""

    name: Term
    variable: Term = _NONE
    restriction: Term = _NONE
    reaches: Term = _FREE
    place: Term = _NONE

    def term(self) -> Term:
        return predication("op", self[:3])

    def uses(self, other: _Operator) -> bool:
        return other.variable in variables(self.restriction)

    def reaches_only(self, reach: str) -> bool:
        return list(items(self.reaches)) == [reach]


def _is_mark(part: Term) -> bool:
    return type(part) is Compound and part.functor is _MARK


def _operators(prefix: Term) -> list[_Operator]:
    return [_Operator(*parts(member)[1][:3] or [member]) for member in items(prefix)]


def _prefix(operators: Sequence[_Operator]) -> Term:
    return linked_list([operator.term() for operator in operators])


def _commute(context: Context, first: _Operator, second: _Operator) -> bool:
    return bool(context.ask("commutes", first.name, second.name))


def store(context: Context, name: Term, restriction: Term, reach: Term) -> Answers:
    return one(compound(_MARK, (name, fresh(), restriction, linked_list([reach]), _NONE)))


def unstore(context: Context, mark: Term) -> Answers:
    if not isinstance(mark, Compound) or mark.functor is not _MARK:
        return NO
    operator = _Operator(*mark.args)
    return each((operator.name, operator.restriction, reach) for reach in items(operator.reaches))


def place(context: Context, where: Term, marked: Term) -> Answers:
    """The marks get new variables too, which tells two phrases with the same words from copies of one."""

    def placed(part: Term) -> Term:
        if isinstance(part, Compound) and part.functor is _MARK:
            return compound(_MARK, tuple(_Operator(*part.args)._replace(variable=fresh(), place=where)))
        return part

    return one(marked if is_ground(marked) else rewrite(marked, placed))


def retrieve(context: Context, unmarked: Term, marked: Term) -> Answers:
    """Each prefix for the marks of a meaning and the `unmarked` operators, with the meaning that is left."""
    stored: dict[Term, _Operator] = {}

    def taken(part: Term) -> Term:
        if isinstance(part, Compound) and part.functor is _MARK:
            return stored.setdefault(part.args[1], _Operator(*part.args)).variable
        return part

    body = marked if is_ground(marked) else rewrite(marked, taken)
    operators = [*stored.values(), *map(_Operator, items(unmarked))]
    return [((_prefix(order), body), score) for order, score in _orders(context, operators)]


def _over(context: Context, first: _Operator, second: _Operator) -> float | None:
    """The log weight of the first outscoping the second, or None if it cannot.

    The store is nested: a quantifier from inside a phrase comes out before that phrase's own.
    """
    if first.uses(second) or second.uses(first):
        return 0.0 if second.uses(first) else None
    if _commute(context, first, second):
        return 0.0
    if first.reaches_only(_NARROW) or second.reaches_only(_WIDE):
        return None
    if first.reaches_only(_WIDE) or second.reaches_only(_NARROW):
        return 0.0
    answers = context.ask("outscopes", first.name, first.place, second.name, second.place)
    return answers[0][1] if answers else None


def _orders(context: Context, operators: list[_Operator]) -> Iterator[tuple[list[_Operator], float]]:
    """Of operators that commute, one order of each run is enough: the one in which they were stored."""
    places = range(len(operators))
    weights = [[_over(context, first, second) for second in operators] for first in operators]
    stack: list[tuple[list[int], float]] = [([], 0.0)]
    while stack:
        order, score = stack.pop()
        waiting = [place for place in places if place not in order]
        spend(len(waiting))
        if all(_commute(context, operators[waiting[0]], operators[other]) for other in waiting[1:]):
            yield [operators[place] for place in order + waiting], score
            continue
        for place in reversed(waiting):
            over = [weights[place][other] for other in waiting if other != place]
            is_repeat = (
                order and place < order[-1] and _commute(context, operators[order[-1]], operators[place])
            )
            if None not in over and not is_repeat:
                stack.append(([*order, place], score + sum(filter(None, over))))


def lower(context: Context, prefix: Term, body: Term) -> Answers:
    """The inverse of `retrieve`: a mark for each variable, with the reaches that fit the order."""
    if any(_is_mark(part) for whole in (prefix, body) if not is_ground(whole) for part in subterms(whole)):
        return NO  # a quantifier of an outer clause cannot have come from inside this one
    operators = _operators(prefix)
    for place, operator in reversed(list(enumerate(operators))):
        if operator.variable != _NONE:
            if operator.variable not in variables(body):
                return NO
            reaches = linked_list(_reaches(context, operators[:place], operator, operators[place + 1 :]))
            body = substituted(
                body, operator.variable, compound(_MARK, tuple(operator._replace(reaches=reaches)))
            )
    return one(linked_list([operator.name for operator in operators if operator.variable == _NONE]), body)


def _reaches(
    context: Context, outer: list[_Operator], operator: _Operator, inner: list[_Operator]
) -> list[Term]:
    above = [other for other in outer if not _commute(context, other, operator)]
    below = [other for other in inner if not _commute(context, other, operator)]
    if context.round is Round.PREFERRED and not above and not below:
        return [_FREE]
    fitting = {_FREE: True, _WIDE: all(map(operator.uses, above)), _NARROW: not below}
    return [reach for reach, fits in fitting.items() if fits]


def _run(context: Context, operators: list[_Operator]) -> list[_Operator]:
    """The first operator, and those straight after it with which it commutes."""
    return [*operators[:1], *takewhile(lambda other: _commute(context, operators[0], other), operators[1:])]


def leaders(context: Context, prefix: Term) -> Answers:
    """Each operator that can be moved to the front of a prefix, and the others."""
    operators = _operators(prefix)
    return each(
        (operator.term(), _prefix(operators[:place] + operators[place + 1 :]))
        for place, operator in enumerate(_run(context, operators))
        if not any(map(operator.uses, operators[:place]))
    )


def by_mention(context: Context, prefix: Term, body: Term) -> Answers:
    """The prefix with each run of commuting operators in the order in which the body uses their variables."""
    mentions: dict[Term, int] = {variable: place for place, variable in enumerate(variables(body))}
    operators = _operators(prefix)
    ordered: list[_Operator] = []
    while len(ordered) < len(operators):
        waiting = sorted(
            _run(context, operators[len(ordered) :]), key=lambda op: mentions.get(op.variable, -1)
        )
        while waiting:
            ordered.append(next((op for op in waiting if not any(map(op.uses, waiting))), waiting[0]))
            waiting.remove(ordered[-1])
    return one(_prefix(ordered))


def raise_marks(context: Context, site: Term, known: Term, marked: Term) -> Answers:
    """The prefix of a site's marks, and the meaning that is left. The `known` marks are another site's."""
    outer = set(items(known))

    def is_own(part: Term) -> bool:
        return (
            type(part) is Compound
            and part.functor is _SITE_MARK
            and part.args[0] == site
            and part not in outer
        )

    if not any(map(is_own, subterms(marked))):
        return one(linked_list(()), marked)
    prefix: dict[Term, Term] = {}

    def taken(part: Term) -> Term:
        if not is_own(part):
            return part
        operator = parts(part)[1][1]
        variable = parts(operator)[1][1]
        prefix.setdefault(variable, operator)
        return variable

    body = rewrite(marked, taken)
    return one(linked_list(prefix.values()), body)


def lower_marks(context: Context, site: Term, known: Term, prefix: Term, body: Term) -> Answers:
    """The inverse of `raise_marks`."""
    marked = body
    for operator in reversed(list(items(prefix))):
        marked = substituted(marked, parts(operator)[1][1], compound(_SITE_MARK, (site, operator)))
    is_empty = prefix == linked_list(())
    return one(marked) if is_empty or raise_marks(context, site, known, marked) == one(prefix, body) else NO
