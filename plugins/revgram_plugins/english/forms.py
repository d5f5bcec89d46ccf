"""Building blocks for the quasi-logical forms that a meaning can come from."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from typing import Final

from revgram.plugin import Compound, Term, choice, compound, functor, predication, subterms

NOTHING: Final = choice(())
"""The forms of a meaning that has none."""

_SAID: Final = functor("english", "said")
_LOWERED: Final = functor("english", "lowered")


def form(name: str, *args: Term) -> Term:
    """`name(args)`, or `NOTHING` if an argument is."""
    return NOTHING if NOTHING in args else predication(name, args)


def said(forms: Term) -> Term:
    """What takes the place of a variable that is worded as a gap, or by saying its noun again."""
    return compound(_SAID, (forms,))


def lowered(phrase: Term, determiners: Sequence[str]) -> Term:
    """Takes the place of a quantifier's variable: its phrase, and the determiners that fit its scope."""
    return compound(_LOWERED, (phrase, *determiners))


def as_said(meaning: Term) -> Term | None:
    return meaning.args[0] if isinstance(meaning, Compound) and meaning.functor is _SAID else None


def as_lowered(meaning: Term) -> tuple[Term, list[str]] | None:
    if isinstance(meaning, Compound) and meaning.functor is _LOWERED:
        return meaning.args[0], [str(name) for name in meaning.args[1:]]
    return None


def has_lowered(meaning: Term) -> bool:
    """Whether a quantifier of the clause is inside, as none can be in a relative clause."""
    return any(as_lowered(part) is not None for part in subterms(meaning))


def coordination(conjunction: str, members: Sequence[Term]) -> Term:
    """The form of these conjuncts, in this order."""
    rest = members[-1]
    for member in reversed(members[1:-1]):
        rest = form("more", member, rest)
    return form("coord", conjunction, members[0], rest)


Group = tuple[Term, ...]


class Orders:
    """The forms of a coordination of nouns, whose conjuncts can change places unless they are of one `rank`.

    `word(group)` gives the forms of one conjunct, or of several that share a determiner or a modifier.
    """

    def __init__(
        self, members: Group, rank: Callable[[Term], Hashable], word: Callable[[Group], Term]
    ) -> None:
        self._members = members
        self._ranks = [rank(member) for member in members]
        self._word = word
        self._rests: dict[frozenset[int], Term] = {}

    def forms(self, conjunction: str) -> Term:
        everyone = frozenset(range(len(self._members)))
        return choice(form("coord", conjunction, *split) for split in self._splits(everyone))

    def _forms_of(self, places: frozenset[int]) -> Term:
        return self._word(tuple([self._members[place] for place in sorted(places)]))

    def _rest(self, places: frozenset[int]) -> Term:
        if places not in self._rests:
            longer = [form("more", *split) for split in self._splits(places)]
            self._rests[places] = choice([self._forms_of(places), *longer])
        return self._rests[places]

    def _splits(self, places: frozenset[int]) -> list[tuple[Term, Term]]:
        """Each way to word some of these first, and the others after them."""
        splits = []
        firsts: list[frozenset[int]] = [frozenset()]
        for first in firsts:
            heads = {self._ranks[place]: place for place in sorted(places - first, reverse=True)}
            for place in sorted(heads.values()):
                group = first | {place}
                if group != places and group not in firsts and (forms := self._forms_of(group)) != NOTHING:
                    firsts.append(group)
                    splits.append((forms, self._rest(places - group)))
        return splits
