"""The ways in which the weights of a derivation combine."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import Any, Final

from revgram.plugin import Grammar, Scorer, Scoring, hookimpl, sum_of_logs

_THRESHOLD: Final = 50
_BEST: Final = 100.0


def sri(own: Sequence[float], daughters: Sequence[tuple[Any, ...]]) -> tuple[float, int]:
    """SRI's rule (Walker et al. 1975, section II.B.4), from 0 to 100, with the number of factors behind it.

    Factors are averaged, but one below the threshold counts as the threshold and scales the whole down.
    A daughter counts as often as it has factors, so that depth makes no factor less important.
    """
    factors = [*((_BEST * math.exp(min(score, 0)), 1) for score in own), *daughters]
    count = sum(times for _, times in factors)
    if not count:
        return _BEST, 0
    total = sum(times * max(value, _THRESHOLD) for value, times in factors)
    inhibition = math.prod(min(1, value / _THRESHOLD) for value, _ in factors)
    return total * inhibition / count, count


@hookimpl
def revgram_scorings() -> dict[str, Scoring]:
    return {"sum": sum_of_logs, "sri": sri}


@hookimpl
def revgram_scorers() -> dict[str, Callable[[Grammar], Scorer]]:
    """`none` leaves the readings of a grammar that names a scorer in the order of its own weights."""
    return {"none": lambda grammar: lambda use: 0.0}
