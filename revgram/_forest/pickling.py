"""Pickling a derivation as flat rows, without the chart that it was taken from, so that any depth will do."""

from __future__ import annotations

import copyreg
from typing import Any

from revgram._deduction.items import Item, ItemSet
from revgram._deduction.lemmas import Lemma, Step
from revgram._forest.derivation import Derivation
from revgram._forest.meanings import Meanings
from revgram._grammar.productions import Dot, Production

_Row = tuple[Any, ...]


def _rows(top: Derivation) -> list[_Row]:
    """A row for each step, which names the later rows of its children."""
    parts, rows = [top], []
    for part in parts:  # the list grows as it is read
        children = []
        for child in (part.left, part.right):
            children.append(None if child is None else len(parts))
            parts += [] if child is None else [child]
        dot, made = part.step.dot, part.step.production
        rule = made and (made.rule, made.number, made.symbol, made.accepts, made.carriers, made.checks_names)
        rows.append(
            (part.step.lemma.values, (dot.position, dot.pattern, dot.live), rule, *children, part.score)
        )
    return rows


def _from_rows(rows: list[_Row]) -> Derivation:
    nowhere = ItemSet(0)
    made: dict[int | None, Derivation] = {}
    for number, (values, place, rule, left, right, score) in reversed(list(enumerate(rows))):
        production = None
        if rule is not None:
            production = Production(*rule[:4])
            production.carriers, production.checks_names = rule[4:]
        step = Step(Lemma(values, None), Dot(*place), production)
        item = Item(step.lemma, nowhere, nowhere, [])
        made[number] = Derivation(item, (step, None, None), made.get(left), made.get(right))
        made[number].score = score
    return made[0]


def _reduce_derivation(derivation: Derivation) -> tuple[Any, ...]:
    return _from_rows, (_rows(derivation),)


def _reduce_meanings(meanings: Meanings) -> tuple[Any, ...]:
    return Meanings, (meanings.kind, meanings._packed)


def register() -> None:
    copyreg.pickle(Derivation, _reduce_derivation)
    copyreg.pickle(Meanings, _reduce_meanings)


def register_meanings(kind: type[Meanings]) -> None:
    """Pickle a subclass as plain `Meanings`. Its `portable` must give derivations that suit those."""
    copyreg.pickle(kind, _reduce_meanings)
