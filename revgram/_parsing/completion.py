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
    known = tables(setup)
    recogniser = known.recogniser
    budget = setup.budget()
    with budget:
        arcs = arcs_of(setup, prefix)
        *_, last = recogniser.columns(arcs, budget).values()
        tokens = last.words
        if tokens and not recogniser.exact:
            tokens = known.spines(budget).keep(arcs, tokens, budget)
    # Where a kind works out the readings of a derivation, it may find none.
    exact = recogniser.exact and not isinstance(setup.language.grammar.kind, KindWithReadings)

    def can_end() -> bool:
        return last.can_end and (exact or bool(parse(setup, prefix, setup.budget(), Stats())))

    return Completion(known.with_listed(tokens), exact, can_end)
