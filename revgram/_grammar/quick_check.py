"""The quick check (Kiefer et al. 1999): one `&` of two masks tells that most unifications would fail."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from typing import Final

from revgram._terms.term import NAME, Compound, Term

_MOST_VALUES: Final = 100


def top_symbol(value: Term) -> Hashable | None:
    """What a value must have in common with any that it unifies with; None if that is open."""
    if type(value) is str:
        return value
    if type(value) is not Compound or value.functor.flags:
        return None
    return 0 if value.is_structure else value.functor


class _Path:
    """A bit for each value that the rules name at one feature, and one for all other values."""

    __slots__ = ("below", "bits", "every", "other")

    def __init__(self) -> None:
        self.bits: dict[Hashable, int] = {}
        self.other = 0
        self.every = 0
        self.below: dict[str, _Path] = {}


class QuickCheck:
    """Masks over the features of categories, and over those of the structures directly in them."""

    def __init__(self, categories: Iterable[Term]) -> None:
        self._paths: dict[str, _Path] = {}
        for category in dict.fromkeys(categories):
            self._survey(category, self._paths, True)
        self._paths.pop(NAME, None)  # the backbone has checked that
        bit = 1
        for top in self._paths.values():
            for path in (top, *top.below.values()):
                first = path.other = bit
                for value in path.bits:
                    path.bits[value] = bit = bit << 1
                bit <<= 1
                path.every = bit - first

    def _survey(self, term: Term, paths: dict[str, _Path], descend: bool) -> None:
        if type(term) is Compound and term.is_structure:
            for key, value in zip(term.keys, term.args, strict=False):
                path = paths.get(key) or paths.setdefault(key, _Path())
                symbol = top_symbol(value)
                if symbol is not None and len(path.bits) < _MOST_VALUES:
                    path.bits[symbol] = 0
                if symbol == 0 and descend:
                    self._survey(value, path.below, False)

    def decides(self, key: str, atom: str) -> bool:
        """Whether the masks tell this atom from every other."""
        return key in self._paths and atom in self._paths[key].bits

    def masks(self, category: Term) -> tuple[int, int]:
        """What a category has, and what it rules out. If one has what another rules out, they clash."""
        return self._masks(category, self._paths)

    def _masks(self, term: Term, paths: dict[str, _Path]) -> tuple[int, int]:
        has = every = 0
        if type(term) is Compound and term.is_structure:
            for key, value in zip(term.keys, term.args, strict=False):
                if type(value) is not int and key in paths:
                    path = paths[key]
                    symbol = value if type(value) is str else top_symbol(value)
                    if symbol is not None:
                        has |= path.bits.get(symbol, path.other)
                        every |= path.every
                        if symbol == 0 and path.below:
                            inner_has, inner_out = self._masks(value, path.below)
                            has |= inner_has
                            every |= inner_out
        return has, every & ~has
