"""Selection functions: which daughter of a rule generation works on next."""

from __future__ import annotations

from collections.abc import Sequence

from revgram.plugin import Daughter, Selector, hookimpl


def essential(daughters: Sequence[Daughter]) -> Daughter:
    """The leftmost daughter whose meaning is known (Neumann 1994, section 4.3).

    A filler goes before it, since an empty head has no features until its filler is found (section 4.12).
    Where no meaning is known, a lexical daughter is the safest: it has finitely many.
    """
    return max(daughters, key=lambda d: (d.filler, d.ground, d.instantiated, d.lexical))


def leftmost(daughters: Sequence[Daughter]) -> Daughter:
    """The first daughter, whatever is known about it."""
    return daughters[0]


@hookimpl
def revgram_selectors() -> dict[str, Selector]:
    return {"essential": essential, "leftmost": leftmost}
