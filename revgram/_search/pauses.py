"""When a best-first search, which has stopped at its first answer, stops again."""

from __future__ import annotations

from typing import Final

_LEAST_STEPS: Final = 20
_STEPS_FOR_AN_ITEM: Final = 4


def steps_until_next(items_so_far: int) -> int:
    """The forest is ranked anew at each pause. About doubling the work keeps the cost of that in proportion.

    The pauses decide the order of ties. So they depend on the chart's items alone, and not on the steps of
    the whole call, which are fewer when something is shared or remembered.
    """
    return max(_STEPS_FOR_AN_ITEM * items_so_far, _LEAST_STEPS)
