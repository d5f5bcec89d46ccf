"""When a best-first search, which has stopped at its first answer, stops again."""

from __future__ import annotations

from typing import Final

_LEAST_STEPS: Final = 20


def steps_until_next(steps_so_far: int) -> int:
    """The forest is ranked anew at each pause. Doubling the work keeps the cost of that in proportion."""
    return max(steps_so_far, _LEAST_STEPS)
