"""How open a phrase's edges are, and so where it can stand without a second reading.

These tables only choose the wordings that are tried first. The proof is always a parse.
"""

from __future__ import annotations

from typing import Final, NamedTuple

SIMPLE: Final = 1
PAIRED: Final = 2  # either A or B
BARE: Final = 4  # A or B
PAIRED_COMMA: Final = 8  # either A, or B
COMMA: Final = 16  # A, or B
HAS_PAIRED: Final = 32  # is either A or B
HAS_BARE: Final = 64  # is A or B
HAS_COMMA: Final = 128  # is A, B, or C
TRAILING: Final = 256  # likes a cat that sleeps
NEGATED: Final = 512  # not A
OPEN: Final = 1024  # if A, then B
FINAL: Final = 2048  # A, and if B, then C
ANY: Final = -1

CLOSED: Final = SIMPLE | HAS_PAIRED
PLAIN: Final = CLOSED | HAS_BARE
TIGHT: Final = PLAIN | PAIRED | BARE

DENIABLE: Final = PLAIN | PAIRED | HAS_COMMA | NEGATED
CONSEQUENT: Final = DENIABLE | BARE | PAIRED_COMMA | OPEN
ANTECEDENT: Final = ~(OPEN | FINAL)
AFTER_OBJECT: Final = CLOSED | BARE
"""The relative clauses whose end cannot be taken for more of the verb phrase around them."""


def inside(shape: int) -> int:
    """The shape of a phrase that ends in one of another category."""
    if shape & (PAIRED | HAS_PAIRED):
        return HAS_PAIRED
    if shape & (BARE | HAS_BARE):
        return HAS_BARE
    return shape if shape & (SIMPLE | TRAILING) else SIMPLE if shape == NEGATED else HAS_COMMA


class Style(NamedTuple):
    """A way to coordinate: its form's name, the shapes of its members, and its own."""

    name: str
    first: int
    middle: int
    last: int
    shape: int


def _runs(apart: int) -> tuple[Style, ...]:
    return (
        Style("tight", SIMPLE, SIMPLE, CLOSED | PAIRED | NEGATED, BARE),
        Style("spaced", TIGHT | apart, PLAIN | apart, TIGHT | apart | TRAILING | NEGATED | HAS_COMMA, COMMA),
        Style("spaced", TIGHT | apart, PLAIN | apart, OPEN | PAIRED_COMMA, FINAL),
        Style("paired", SIMPLE, 0, SIMPLE | NEGATED, PAIRED),
        Style("paired_spaced", TIGHT, PLAIN, TIGHT | NEGATED, PAIRED_COMMA),
    )


CLAUSE_RUNS: Final = _runs(HAS_COMMA)
PHRASE_RUNS: Final = _runs(0)
NOR_RUNS: Final = (Style("paired", SIMPLE, SIMPLE, SIMPLE, PAIRED), PHRASE_RUNS[-1])
RELATIVE_RUNS: Final = (Style("tight", PLAIN, PLAIN, CLOSED, BARE),)
LIST_RUNS: Final = (Style("listed", ANY, ANY, ANY, OPEN),)
EVERY_RUN: Final = tuple(
    Style(name, ANY, ANY, ANY, SIMPLE) for name in ("tight", "spaced", "paired", "paired_spaced")
)

EXCLUSIVES: Final = (
    Style("exclusive", SIMPLE | NEGATED, 0, SIMPLE | NEGATED, PAIRED),
    Style("exclusive_spaced", TIGHT | NEGATED | TRAILING, 0, TIGHT | NEGATED | TRAILING, PAIRED_COMMA),
)
ALIKE: Final = (Style("alike", SIMPLE, 0, SIMPLE, PAIRED),)
CONDITIONALS: Final = (Style("if", ANTECEDENT, 0, CONSEQUENT, OPEN), Style("terse_if", 0, 0, 0, OPEN))
BICONDITIONALS: Final = (
    Style("iff", PLAIN, 0, PLAIN | PAIRED | NEGATED, COMMA),
    Style("iff_spaced", TIGHT | HAS_COMMA, 0, CONSEQUENT, FINAL),
)
