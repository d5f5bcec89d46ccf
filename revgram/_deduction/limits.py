"""The steps and the time that one call may use."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Iterable
from contextvars import ContextVar, copy_context
from time import perf_counter
from typing import Final, TypeVar

from revgram._deduction.collector import tick, without_collector
from revgram._errors import LimitExceeded
from revgram._grammar.rules import Rule

_Result = TypeVar("_Result")

_STEPS_BETWEEN_CHECKS: Final = 200


class Clock:
    """The seconds that are left. The searches of one call, which run one after another, may share it."""

    def __init__(self, seconds: float) -> None:
        self.seconds = seconds


class Budget:
    """Counts steps, and time inside `run`, so that a caller's own time between results is free.

    Add to `steps`, and call `check` when they pass `next_check`; `spend` does both.
    """

    def __init__(self, max_steps: int, timeout: float, clock: Clock | None = None) -> None:
        self._max_steps = max_steps
        self._timeout = timeout
        self._is_running = False
        self._deadline = math.inf
        self._clock = clock or Clock(timeout)
        self.steps = 0
        self.next_check = min(_STEPS_BETWEEN_CHECKS, max_steps)
        self.recent_rules: Callable[[], Iterable[Rule]] = tuple

    def run(self, work: Callable[[], _Result]) -> _Result:
        """Do some work on the clock, with the cycle collector paused. `spend` charges this budget meanwhile.

        This is no context manager, because Ctrl-C can strike on the way into `__exit__`. The work has a
        context of its own instead, which ends with it however it ends.
        """
        return copy_context().run(self._within, work)

    def _within(self, work: Callable[[], _Result]) -> _Result:
        if self._is_running:
            return without_collector(work)
        try:
            self._deadline = perf_counter() + self._clock.seconds
            self._is_running = True
            _running.set(self)
            return without_collector(work)
        finally:
            if self._is_running:
                self._is_running = False
                self._clock.seconds = self._deadline - perf_counter()
                self._deadline = math.inf

    def renew(self) -> None:
        """Start afresh, for a stream in which each result has the limits to itself."""
        self.steps = self.next_check = 0
        self._clock.seconds = self._timeout
        if self._is_running:
            self._deadline = perf_counter() + self._timeout

    def spend(self, steps: int = 1) -> None:
        self.steps += steps
        if self.steps > self.next_check:
            self.check()

    def check(self) -> None:
        if self.steps > self._max_steps:
            raise self.exceeded(f"the limit of {self._max_steps:,} steps was reached")
        if perf_counter() > self._deadline:
            raise self.exceeded(f"the limit of {self._timeout:g} seconds was reached")
        tick()
        self.next_check = min(self.steps + _STEPS_BETWEEN_CHECKS, self._max_steps)

    def exceeded(self, reason: str) -> LimitExceeded:
        """The error to raise, which names the rules that were busiest of late."""
        counts = Counter(self.recent_rules()).most_common(3)
        names = [rule.name for rule, count in counts if count * 10 >= counts[0][1]]
        return LimitExceeded(f"{reason}; the busiest rules: {', '.join(names)}" if names else reason, names)


_running: Final[ContextVar[Budget | None]] = ContextVar("budget", default=None)


def spend(steps: int = 1) -> None:
    """Count a plugin's own work against the limits of the call that it runs in; raises `LimitExceeded`.

    A step is a few microseconds of work, as making an item is. Outside a call this does nothing.
    """
    budget = _running.get()
    if budget is not None:
        budget.spend(steps)
