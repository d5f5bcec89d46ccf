"""The ways to put the operators of a formula back among the words of a clause."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations, product, takewhile
from typing import Final

from revgram.plugin import Term, variables
from revgram_plugins.english.forms import lowered
from revgram_plugins.english.normal_form import has_scope_to_tell
from revgram_plugins.english.shapes import (
    NOT,
    Event,
    Operator,
    conjuncts,
    parts,
    prefixed,
    substitute,
    term,
    with_modifiers,
)

DETERMINERS: Final = {"some": ("a", "any", "wide", "narrow"), "every": ("every", "each", "all")}
"""The determiners of the quantifiers that have several."""


def run_at(operators: Sequence[Operator], start: int, name: str) -> list[int]:
    """The places of the like quantifiers from `start` on, any of which can come first."""
    return list(takewhile(lambda place: operators[place].name == name, range(start, len(operators))))


def _is_plain(operator: Operator) -> bool:
    return operator.count is None


def equivalents(operators: Sequence[Operator]) -> Iterator[list[Operator]]:
    """The prefixes that `negation_first` makes into this one, but for the order of like quantifiers."""
    place = next((place for place, operator in enumerate(operators) if operator is NOT), None)
    if place is None:
        yield list(operators)
        return
    movable = [other for other in run_at(operators, place + 1, "some") if _is_plain(operators[other])]
    for size in range(len(movable) + 1):
        for moved in combinations(movable, size):
            universal = [replace(operators[other], name="every") for other in moved]
            rest = [operators[other] for other in range(place + 1, len(operators)) if other not in moved]
            yield from ([*operators[:place], *universal, NOT, *tail] for tail in equivalents(rest))


def existentials(operators: Sequence[Operator], body: Term) -> Iterator[tuple[list[Operator], Term]]:
    """The same formula with a quantifier's scope as its relative clause: "there is a book that ..."."""
    for place, operator in enumerate(operators):
        if operator.name == "some" and not conjuncts(operator.nominal):
            start = place
            while start and operators[start - 1].name == "some":
                start -= 1
            inside = [*operators[start:place], *operators[place + 1 :]]
            if not has_scope_to_tell(operators[:start], inside, body):
                continue
            relative = term("such_that", operator.variable, prefixed(inside, body))
            nominal = with_modifiers(operator.nominal, (*parts(operator.nominal)[1], relative))
            there = Event("exist", (operator.variable,), {"tense": "present"}).term()
            yield [*operators[:start], replace(operator, nominal=nominal)], there


def lowerings(operators: Sequence[Operator], body: Term, plain: bool) -> Iterator[tuple[bool, Term]]:
    """Whether a negation is left for the verb, and the body with each quantifier in its variable's place."""
    if any(_is_in_island(operator.variable, operators) for operator in operators):
        return
    negations = [place for place, operator in enumerate(operators) if operator is NOT]
    carriers = [
        [
            None,
            *[
                p
                for name in DETERMINERS
                for p in run_at(operators, place + 1, name)
                if _is_plain(operators[p])
            ],
        ]
        for place in negations
    ]
    for chosen in product(*carriers):
        if chosen.count(None) < 2:
            result = body
            for place in reversed([place for place in range(len(operators)) if place not in negations]):
                operator = operators[place]
                negative = ["no" if operator.name == "some" else "not_every"] if place in chosen else None
                phrase = term(operator.name, operator.nominal, count=operator.count)
                result = substitute(
                    result,
                    operator.variable,
                    lowered(phrase, negative or _determiners(operators, place, plain)),
                )
            yield None in chosen, result


def _is_in_island(variable: Term, operators: Sequence[Operator]) -> bool:
    """Whether a variable is in another quantifier's relative clause, which no quantifier leaves."""
    others = [operator for operator in operators if operator.variable != variable]
    modifiers = [modifier for other in others for modifier in parts(other.nominal)[1]]
    return any(parts(one)[0] == "such_that" and variable in variables(one) for one in modifiers)


def _determiners(operators: Sequence[Operator], place: int, plain: bool) -> Sequence[str]:
    operator = operators[place]
    if plain and all(other.name == "some" for other in operators):
        return ["a"]
    if operator.name != "some":
        return DETERMINERS.get(operator.name, [operator.name])
    inside = variables(operator.nominal)
    is_widest = all(other.name == "some" or other.variable in inside for other in operators[:place])
    is_narrowest = all(other.name == "some" for other in operators[place:])
    is_denied = is_narrowest and NOT in operators[:place]
    is_pronoun = parts(operator.nominal)[0] in ("thing", "person") and operator.count is None
    allowed = [not (plain and is_denied and is_pronoun), is_denied, is_widest, is_narrowest]
    return [name for name, fits in zip(DETERMINERS["some"], allowed, strict=True) if fits]
