"""Counting the trees of a forest without listing them."""

from __future__ import annotations

import math
from collections.abc import Sequence

from revgram._deduction.items import Item


def count_trees(roots: Sequence[Item]) -> int | float:
    """Every item has a derivation, so any cycle under a root makes the count infinite."""
    counts: dict[Item | None, int] = {None: 1}
    entered: set[Item] = set()
    stack = list(roots)
    while stack:
        item = stack[-1]
        if item in counts:
            stack.pop()
        elif item in entered:
            total = 0
            for _, left, right in item.edges:
                total += counts[left] * counts[right]
            counts[stack.pop()] = total or 1  # a word has no edges
        else:
            entered.add(item)
            for _, left, right in item.edges:
                if left is not None and left not in counts:
                    if left in entered:
                        return math.inf
                    stack.append(left)
                if right is not None and right not in counts:
                    if right in entered:
                        return math.inf
                    stack.append(right)
    return sum([counts[root] for root in roots])
