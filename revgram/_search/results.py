"""What the verbs hand back."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Generic, TypeVar

from revgram._deduction.limits import Budget
from revgram._errors import LimitExceeded
from revgram._forest.derivation import Derivation
from revgram._forest.meanings import Meanings
from revgram._forest.tree import Tree, tree_under
from revgram._grammar.meanings import Notation
from revgram._input.offsets import as_typed
from revgram._search.phrases import Phrase, phrases_under
from revgram._terms.term import Term, feature

_Result = TypeVar("_Result")


class Meaning:
    """A meaning in normal form. Equal meanings compare and hash alike; `str` gives the grammar's notation."""

    __slots__ = ("_text", "term")

    def __init__(self, term: Term, notation: Notation | str) -> None:
        self.term = term
        self._text = notation

    def __str__(self) -> str:
        text = self._text
        if not isinstance(text, str):
            text = self._text = text.write(self.term)
        return text

    def __repr__(self) -> str:
        return f"Meaning({str(self)!r})"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Meaning) and self.term == other.term

    def __hash__(self) -> int:
        return hash(self.term)

    def __reduce__(self) -> tuple[Any, ...]:
        return Meaning, (self.term, str(self))


@dataclass
class Stats:
    """The work done for one call so far, with that of its monitor."""

    items: int = 0
    """Items made."""
    reused: int = 0
    """Items taken over from earlier work."""
    candidates: int = 0
    """Wordings that were parsed to see whether they are ambiguous."""


class _Derived:
    """A result that comes from one derivation of the answer rule."""

    def __init__(self, derivation: Derivation, meanings: Meanings) -> None:
        self._derivation = derivation
        self._meanings = meanings

    @cached_property
    def tree(self) -> Tree:
        """The best derivation."""
        return tree_under(self._derivation, self._meanings)

    @cached_property
    def tokens(self) -> tuple[str, ...]:
        return self._derivation.tokens()

    def phrases(self) -> list[Phrase]:
        """The phrases of `tree` with their places, from left to right and daughters before their mother."""
        return list(self._phrases)

    @cached_property
    def _phrases(self) -> list[Phrase]:
        return phrases_under(Phrase(self._derivation, self._meanings))

    @property
    def score(self) -> float:
        """The weights of `tree` and of its words, combined: by default the sum of their logs."""
        return self._derivation.score

    def to_mrs(self) -> Any:
        """For a grammar in TDL, the meaning as a `delphin.mrs.MRS`, with the spans that the grammar gives."""
        from revgram._signs.mrs import of_term
        from revgram._signs.pydelphin import to_delphin
        from revgram._signs.unpacking import MEANING, Categories

        meanings = self._meanings
        mrs = meanings.unpacking.mrs(self._derivation) if isinstance(meanings, Categories) else None
        built = feature(meanings.value(self._derivation)[0], MEANING) if mrs is None else None
        return to_delphin(mrs or of_term(built or ""))

    def to_derivation(self) -> Any:
        """The derivation as a `delphin.derivation.Derivation`, whose nodes name rules and entries."""
        from revgram._signs.pydelphin import derivation_of

        return derivation_of(self._derivation)

    def __getstate__(self) -> dict[str, Any]:
        state = {name: value for name, value in vars(self).items() if name != "_phrases"}
        return state | {"_derivation": self._meanings.portable(self._derivation)}


class Reading(_Derived):
    """One meaning of a text. If the grammar has no meanings, `meaning` is None and each tree is a reading."""

    corrections: tuple[tuple[str, str], ...] = ()
    """Each token that a repair replaced: as it was typed, and as it was read."""

    _text: str | None = None

    def __init__(
        self, derivation: Derivation, meanings: Meanings, meaning: Meaning | None, weight: float = 0.0
    ) -> None:
        super().__init__(derivation, meanings)
        self.meaning = meaning
        self._weight = weight

    @cached_property
    def words(self) -> tuple[str, ...]:
        """Each of the `tokens` as it was typed: "An" for "a". One that was supplied or repaired is itself."""
        return self.tokens if self._text is None or self.corrections else as_typed(self._text, self.tokens)

    @cached_property
    def tree(self) -> Tree:
        """The best derivation."""
        return tree_under(self._derivation, self._meanings, () if self.words == self.tokens else self.words)

    @property
    def score(self) -> float:
        """The score of `tree`, with the log weight of this meaning among those of the tree."""
        return self._derivation.score + self._weight

    @property
    def guessed(self) -> tuple[str, ...]:
        """The unknown words whose categories were guessed."""
        return tuple(word for part in self.phrases() if part.rule.label == "guess" for word in part.tokens)

    def __repr__(self) -> str:
        return f"<Reading {self.tree if self.meaning is None else self.meaning}>"


class Utterance(_Derived):
    """One wording of a meaning. It is `proved` if a complete parse of `text` has that reading alone.

    If the caller said which rivals matter, the proof covers only those, and `proved_under` is that filter.
    """

    proved_under: Callable[[Meaning], bool] | None = None
    margin: float | None = None
    """If set, the proof covers only the readings that score this close to the intended one."""

    def __init__(
        self, derivation: Derivation, meanings: Meanings, meaning: Meaning | None, join: Callable[[Any], str]
    ) -> None:
        super().__init__(derivation, meanings)
        self.meaning = meaning
        self.text = join(self.tokens)
        self.proved = False

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        proof = ", proved under a filter" if self.proved_under else ", proved" if self.proved else ""
        within = "" if self.margin is None else f" within a margin of {self.margin:g}"
        return f"<Utterance {self.text!r}{proof}{within}>"


class Lazy(Generic[_Result]):
    """Results that are found when they are asked for, and can be gone through again."""

    complete = True
    """False if the search pruned on purpose."""

    def __init__(self, source: Iterator[_Result], budget: Budget, stats: Stats) -> None:
        self.stats = stats
        self._source = source
        self._budget = budget
        self._found: list[_Result] = []
        self._failure: BaseException | None = None
        self._rank = 0

    def _reach(self, rank: int) -> bool:
        while rank >= len(self._found):
            if self._failure is not None:  # a search that was cut off must never look finished
                raise self._failure
            try:
                self._found.append(self._budget.run(self._source.__next__))
            except StopIteration:
                return False
            except BaseException as failure:
                if isinstance(failure, LimitExceeded) and self._found:
                    failure.best = self._found[0]
                self._failure = failure
        return True

    def __iter__(self) -> Iterator[_Result]:
        rank = 0
        while self._reach(rank):
            yield self._found[rank]
            rank += 1

    def __next__(self) -> _Result:
        """`next(results)` steps through them too, apart from any `for` loop."""
        if not self._reach(self._rank):
            raise StopIteration
        self._rank += 1
        return self._found[self._rank - 1]

    def __bool__(self) -> bool:
        return self._reach(0)
