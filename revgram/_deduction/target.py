"""The input of generation, and the questions that the chart asks about it."""

from __future__ import annotations

from collections.abc import Hashable

from revgram._grammar.meanings import MeaningKind, readings_of, sources_of
from revgram._terms.choices import alternatives, has_choice, is_choice, may_unify
from revgram._terms.hiding import has_hidden
from revgram._terms.normal_form import freeze
from revgram._terms.term import Term, subterms, variables


class Target:
    """A meaning to be worded. Its variables are frozen, so that no rule can add to it.

    `sources` are the terms that its derivations can build. It is `packed` if one has a choice in it.
    """

    def __init__(self, meaning: Term, kind: MeaningKind, preferred: Term | None = None) -> None:
        self._meaning = meaning
        self._kind = kind
        self._frozen = freeze(sources_of(kind, meaning) if preferred is None else preferred)
        self._index = kind.index(self._frozen)
        self.sources = alternatives(self._frozen)
        self.parts = dict.fromkeys(subterms(self._frozen), True)
        self.variables = len(variables(meaning))
        self.packed = any(has_choice(source) for source in self.sources)
        self._admitted: dict[Term, bool] = {}
        self._predicates: list[Hashable] | None = None

    def admits(self, meaning: Term) -> bool:
        """Whether a phrase with this meaning can be part of the input."""
        if meaning in self.parts:
            return True
        if has_hidden(meaning):
            return False
        if meaning not in self._admitted:
            self._admitted[meaning] = self._index.admits(meaning) or (self.packed and self._may_pack(meaning))
        return self._admitted[meaning]

    def _may_pack(self, meaning: Term) -> bool:
        """The kind's index knows nothing of choices."""
        return any(has_choice(p) and not is_choice(p) and may_unify(p, meaning) for p in self.parts)

    def predicates(self) -> list[Hashable]:
        if self._predicates is None:
            self._predicates = list(self._kind.predicates(self._frozen))
        return self._predicates

    def is_said_by(self, meaning: Term | None) -> bool:
        """Coherence and completeness: what a derivation built is the input, no more and no less."""
        return (
            meaning is not None
            and not has_hidden(meaning)
            and self._meaning in readings_of(self._kind, meaning)
        )
