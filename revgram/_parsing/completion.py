"""The verb `complete`."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property

from revgram._grammar.meanings import KindWithReadings
from revgram._input.lattice import Lattice
from revgram._parsing.readings import parse
from revgram._search.parsing import arcs_of
from revgram._search.results import Stats
from revgram._search.setup import Setup
from revgram._tools.tables import tables


class Completion:
    """The tokens that can come next, in alphabetical order.

    If it is not `exact`, some of them may lead to no sentence. None that leads to one is ever missing,
    though a class of words with no end shows just a few samples.
    """

    def __init__(self, tokens: Sequence[str], exact: bool, can_end: Callable[[], bool]) -> None:
        self._tokens = tokens
        self._can_end = can_end
        self.exact = exact

    @cached_property
    def can_end(self) -> bool:
        """Whether the prefix is a whole sentence. This is always exact."""
        return self._can_end()

    def __iter__(self) -> Iterator[str]:
        return iter(self._tokens)

    def __len__(self) -> int:
        return len(self._tokens)

    def __repr__(self) -> str:
        return f"<Completion of {len(self)} tokens{'' if self.exact else ', or fewer'}>"


def complete(setup: Setup, prefix: str | Sequence[str] | Lattice) -> Completion:
    def is_sentence() -> bool:
        return bool(parse(setup, prefix, setup.budget(), Stats()))

    budget = setup.budget()
    arcs = budget.run(lambda: arcs_of(setup, prefix))
    if setup.language.is_typed:
        from revgram._search.typed import typed_completion

        if isinstance(prefix, Lattice):
            setup.language.needs_terms("a lattice")
        return Completion(
            budget.run(lambda: typed_completion(setup, prefix, arcs, budget)), False, is_sentence
        )
    known = tables(setup)
    recogniser = known.recogniser
    *_, last = budget.run(lambda: recogniser.columns(arcs, budget)).values()
    tokens = last.words
    if tokens and not recogniser.exact:
        tokens = budget.run(lambda: known.spines(budget).keep(arcs, last.words, budget))
    # Where a kind works out the readings of a derivation, it may find none.
    exact = recogniser.exact and not isinstance(setup.language.grammar.kind, KindWithReadings)
    return Completion(known.with_listed(tokens), exact, lambda: last.can_end and (exact or is_sentence()))
