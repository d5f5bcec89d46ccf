"""What the engine asks of a kind of meaning, and of the notation that it is written in."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator
from functools import cache
from typing import Protocol, TypeGuard, TypeVar, cast, runtime_checkable

from revgram._terms.choices import choice
from revgram._terms.normal_form import canonical
from revgram._terms.term import Term


class Notation(Protocol):
    """Reads and prints meanings."""

    def read(self, text: str) -> Term:
        """The meaning in `text`; raises `MeaningError`."""

    def write(self, meaning: Term) -> str:
        """Text that `read` turns back into the same meaning."""


@runtime_checkable
class ConvertingNotation(Protocol):
    """A notation that also takes the objects of other libraries as meanings."""

    def convert(self, value: object, /) -> Term:
        """The meaning that an object stands for; raises `MeaningError`."""


@runtime_checkable
class SimplifyingNotation(Protocol):
    """A notation that knows equivalences beyond its normal form."""

    def simplify(self, meaning: Term, /) -> Term:
        """An equivalent meaning that reads better."""


class MeaningIndex(Protocol):
    """Tells generation which phrases can have a share in one input meaning."""

    def admits(self, meaning: Term) -> bool:
        """Whether a phrase with this meaning can be part of the input, for some value of its variables.

        Saying yes too often costs only time, as long as finitely many meanings are admitted. Saying no
        wrongly loses wordings.
        """


class MeaningKind(Protocol):
    """How meanings are composed and compared.

    In a structural kind one derivation may stand for several meanings, as a sentence with two quantifiers
    does. Such a kind is also a `KindWithReadings` and a `KindWithSources`.
    """

    structural: bool
    """True if rules build meanings by unification alone, so that generation can take them apart the same
    way. Otherwise generation builds phrases upwards, and keeps those that the index admits."""

    def compose(self, value: Term) -> Term:
        """Work out the operators in a feature's value, when its rule is complete.

        Variables may be left in it; they must keep their numbers. An operator that has to wait for one
        stays, and is offered again further up.
        """

    def normalise(self, meaning: Term) -> Term:
        """The normal form of a whole meaning, as read or as composed. Variables are renamed afterwards."""

    def predicates(self, meaning: Term) -> Iterable[Hashable]:
        """The symbols in a meaning. Each must be in every whole meaning that this one is part of."""

    def index(self, meaning: Term) -> MeaningIndex:
        """The index of an input meaning, which is in normal form.

        Raises `GrammarError`, with the reason, if the grammar's meanings cannot be run backwards.
        """


@runtime_checkable
class KindWithReadings(Protocol):
    """A kind in which a derivation may have several meanings, or none."""

    def readings(self, built: Term, /) -> Iterable[Term]:
        """The meanings, in normal form, of the term that a derivation built."""


@runtime_checkable
class KindWithScores(KindWithReadings, Protocol):
    """A kind in which some meanings of a derivation are less likely than others."""

    def scored_readings(self, built: Term, /) -> Iterable[tuple[Term, float]]:
        """The same meanings as `readings`, best first, each with a log weight of 0 or less."""


@runtime_checkable
class KindWithExclusions(KindWithReadings, Protocol):
    """A kind that can tell from one phrase that a derivation has no meaning."""

    def excludes(self, built: Term, /) -> bool:
        """Whether `readings` has none for any derivation with a phrase that built this term."""


@runtime_checkable
class KindWithSources(Protocol):
    """A kind in which derivations may build a meaning in several forms."""

    def sources(self, meaning: Term, /) -> Iterable[Term]:
        """At least every term that has this reading. They may be packed with `choice`."""


@runtime_checkable
class KindWithPreferredSources(Protocol):
    """A kind that knows which forms of a meaning read well."""

    def preferred_sources(self, meaning: Term, /) -> Iterable[Term]:
        """Some of the sources, whose wordings come before all others."""


@runtime_checkable
class KindWithTiers(Protocol):
    """A kind that has several groups of preferred sources, each to be tried if those before it fail."""

    def tiers(self, meaning: Term, /) -> Iterable[Iterable[Term]]:
        """Some of the sources, in groups. A group is left after a few ambiguous wordings."""


_Protocol = TypeVar("_Protocol")


@cache
def _methods(protocol: type) -> list[str]:
    return [name for name in dir(protocol) if name[0] != "_"]


def follows(kind: MeaningKind, protocol: Callable[..., _Protocol]) -> TypeGuard[_Protocol]:
    """`isinstance` for a kind and a protocol, which would take as long as parsing a word."""
    return all(getattr(kind, name, None) is not None for name in _methods(cast(type, protocol)))


def readings_of(kind: MeaningKind, built: Term) -> Iterator[Term]:
    """The meanings, in normal form, of the term that a derivation built."""
    return map(
        canonical, kind.readings(built) if follows(kind, KindWithReadings) else (kind.normalise(built),)
    )


def sources_of(kind: MeaningKind, meaning: Term) -> Term:
    """What derivations with this meaning build: one term, or a choice."""
    return choice(kind.sources(meaning)) if follows(kind, KindWithSources) else meaning


def tiers_of(kind: MeaningKind, meaning: Term) -> Iterator[Term]:
    """The preferred sources, as one term or choice for each group that has any."""
    if follows(kind, KindWithTiers):
        yield from (choice(sources) for sources in map(list, kind.tiers(meaning)) if sources)
    elif follows(kind, KindWithPreferredSources):
        yield choice(kind.preferred_sources(meaning))
