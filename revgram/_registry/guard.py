"""Making sure that a plugin which raises is reported by name."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from types import BuiltinMethodType
from typing import Any, Final

from revgram._deduction.items import Item
from revgram._deduction.strategies import BestFirstAgenda, WholeChartAgenda
from revgram._errors import PluginError, RevgramError
from revgram._grammar.meanings import (
    ConvertingNotation,
    KindWithExclusions,
    KindWithPreferredSources,
    KindWithReadings,
    KindWithScores,
    KindWithSources,
    KindWithTiers,
    SimplifyingNotation,
)
from revgram._grammar.tokens import GuessingVocabulary, LabellingVocabulary, ListingLexicon, PredictingLexicon

OPTIONAL: Final = (
    KindWithReadings,
    KindWithExclusions,
    KindWithScores,
    KindWithSources,
    KindWithPreferredSources,
    KindWithTiers,
    GuessingVocabulary,
    LabellingVocabulary,
    ConvertingNotation,
    SimplifyingNotation,
    ListingLexicon,
    PredictingLexicon,
)
"""The protocols that a plugin's object may follow or not. Its guard follows the same ones."""

_MAY_LACK: Final = {
    *WholeChartAgenda.__annotations__,
    *BestFirstAgenda.__annotations__,
    *(name for protocol in OPTIONAL for name in vars(protocol) if name[0] != "_"),
}
_NUMBERS: Final = (float, int)
_CALLERS_OWN = "This was raised by a function that was passed to revgram."


def callers_own(callback: Callable[..., Any]) -> Callable[..., Any]:
    """A caller's function, whose errors reach the caller as they are, though a plugin is running."""

    def call(*args: Any) -> Any:
        try:
            return callback(*args)
        except Exception as error:
            error.add_note(_CALLERS_OWN)
            raise

    return call


class Guard:
    """Stands for an object that a plugin handed over, and blames the plugin for what it raises."""

    def __init__(self, target: Any, plugin: str, role: str) -> None:
        self._target = target
        self._plugin = plugin
        self._role = role

    def fault(self, problem: str) -> PluginError:
        return PluginError(f"the plugin {self._plugin!r} failed in its {self._role}: {problem}", self._plugin)

    def _run(self, work: Callable[..., Any], *args: Any, **options: Any) -> Any:
        try:
            return work(*args, **options)
        except (RevgramError, MemoryError):
            raise
        except Exception as error:
            if _CALLERS_OWN in getattr(error, "__notes__", ()):
                raise
            raise self.fault(f"{type(error).__name__}: {error}") from error

    def __call__(self, *args: Any, **options: Any) -> Any:
        result = self._run(self._target, *args, **options)
        return self._each(result) if isinstance(result, Iterator) else result

    def _each(self, results: Iterator[Any]) -> Iterator[Any]:
        while (result := self._run(next, results, self)) is not self:
            yield result

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        value = getattr(self._target, name) if name in _MAY_LACK else self._run(getattr, self._target, name)
        if callable(value):
            value = Guard(value, self._plugin, self._role)
            value = (
                value._make_plain if name == "index" else value.__call__
            )  # a meaning kind's index is its own too
        setattr(self, name, value)
        return value

    def make(self, *args: Any) -> Any:
        """Call a factory, and guard what it makes."""
        return self._guard(self._run(self._target, *args))

    def _make_plain(self, *args: Any) -> Any:
        """The same, for an object that has no optional methods."""
        return Guard(self._run(self._target, *args), self._plugin, self._role)

    def _guard(self, made: Any) -> Any:
        guard = Guard(made, self._plugin, self._role)
        for name in _MAY_LACK:  # from Python 3.12 on, `isinstance` sees only attributes that are already set
            getattr(guard, name, None)
        return guard

    def agenda(self, seed: int) -> Any:
        """Make an agenda. One that is just a container's own methods cannot fail, and runs unguarded."""
        agenda = self._run(self._target, seed)
        if all(isinstance(getattr(agenda, name, None), BuiltinMethodType) for name in ("push", "pop")):
            return agenda
        guard = self._guard(agenda)
        pop = guard.pop

        def checked_pop() -> Item:
            item = pop()
            if not isinstance(item, Item):
                raise self.fault(f"pop() returned {item!r}, which is no item")
            return item

        guard.pop = checked_pop
        return guard

    def combine(self, own: Any, daughters: Any) -> Any:
        """Call a scoring."""
        tally = self._run(self._target, own, daughters)
        if not (isinstance(tally, tuple) and tally and isinstance(tally[0], _NUMBERS)):
            raise self.fault(f"it returned {tally!r}, not a tuple that begins with a score")
        return tally

    def weigh(self, use: Any) -> float:
        """Call a scorer."""
        weight = self._run(self._target, use)
        if not (isinstance(weight, _NUMBERS) and weight <= -use.rule.score):
            raise self.fault(f"it returned {weight!r}, not a log weight of {0 - use.rule.score:g} or less")
        return weight

    def repairs(self, token: str) -> list[tuple[tuple[str, ...], float]]:
        """Call a repair."""
        found = self._run(lambda: [(words, float(score)) for words, score in self._target(token)])
        for words, _ in found:
            if not (
                isinstance(words, list | tuple) and words and all(w and isinstance(w, str) for w in words)
            ):
                raise self.fault(f"it offered {words!r}, not a list of words")
        return [(tuple(words), score) for words, score in found]

    def select(self, daughters: Any) -> Any:
        """Call a selection function."""
        chosen = self._run(self._target, daughters)
        if chosen not in daughters:
            raise self.fault(f"it returned {chosen!r}, which is none of the daughters")
        return chosen
