"""Look-back (Neumann 1994, section 5.7): a monitor judges each new phrase before anything is built on it."""

from __future__ import annotations

import math
from collections.abc import Callable

from revgram._deduction.frontier import Inference


class Lookback:
    """The phrases that wait for a verdict, and those that were refused.

    A refused phrase is only postponed, since another derivation of its daughters might pass. `ceiling` is
    the best priority among them. The judge runs between inferences, so an error in it leaves the chart whole.
    """

    def __init__(self, judge: Callable[[Inference], bool]) -> None:
        self._judge = judge
        self.waiting: list[Inference] = []
        self.postponed: list[Inference] = []
        self.ceiling = -math.inf

    def next_accepted(self, level: float) -> Inference | None:
        """Judge one phrase. Another derivation of an item that exists by now needs no verdict."""
        phrase = self.waiting[-1]
        accepted = (phrase.step.lemma, phrase.origin) in phrase.end.items or self._judge(phrase)
        self.waiting.pop()
        if accepted:
            return phrase
        self.postponed.append(phrase)
        self.ceiling = max(self.ceiling, level)
        return None
