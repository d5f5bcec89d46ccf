"""What the engine asks of a kind of meaning, and of the notation that it is written in."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator
from typing import Protocol

from revgram._terms.choices import choice
from revgram._terms.normal_form import canonical
from revgram._terms.term import Term


class Notation(Protocol):
    """Reads and prints meanings."""

    def read(self, text: str) -> Term:
        """The meaning in `text`; raises `MeaningError`."""

    def write(self, meaning: Term) -> str:
        """Text that `read` turns back into the same meaning."""


class MeaningIndex(Protocol):
    """Tells generation which phrases can have a share in one input meaning."""

    def admits(self, meaning: Term) -> bool:
        """Whether a phrase with this meaning can be part of the input, for some value of its variables.

        Saying yes too often costs only time, as long as finitely many meanings are admitted. Saying no
        wrongly loses wordings.
        """


class MeaningKind(Protocol):
    """How meanings are composed and compared.

    A structural kind may have more methods, so that one derivation can stand for several meanings, as
    a sentence with two quantifiers does. `readings(term)` gives the meanings, in normal form, of the term
    that a derivation built. `sources(meaning)` gives at least every term that has this reading; they may
    be packed with `choice`. A third, `preferred_sources(meaning)`, may name some of them to be worded first.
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


def readings_of(kind: MeaningKind, built: Term) -> Iterator[Term]:
    """The meanings, in normal form, of the term that a derivation built."""
    readings = getattr(kind, "readings", None)
    return map(canonical, (kind.normalise(built),) if readings is None else readings(built))


def sources_of(kind: MeaningKind, meaning: Term, preferred: bool = False) -> Term:
    """What derivations with this meaning build: one term, or a choice."""
    sources = getattr(kind, "preferred_sources" if preferred else "sources", None)
    return meaning if sources is None else choice(sources(meaning))
