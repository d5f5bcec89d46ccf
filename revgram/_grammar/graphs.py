"""Strongly connected components, which both grammars and forests have."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import Final, TypeVar

_Node = TypeVar("_Node", bound=Hashable)
_DONE: Final = 1 << 60


def components(roots: Iterable[_Node], successors: Callable[[_Node], Iterable[_Node]]) -> list[list[_Node]]:
    """The components that the roots reach, each after all that it reaches (Tarjan, without recursion)."""
    found: list[list[_Node]] = []
    low: dict[_Node, int] = {}
    unassigned: list[_Node] = []
    for root in roots:
        if root in low:
            continue
        low[root] = 0
        unassigned.append(root)
        path: list[tuple[_Node, int, Iterator[_Node]]] = [(root, 0, iter(successors(root)))]
        while path:
            node, place, rest = path[-1]
            for child in rest:
                reach = low.get(child)
                if reach is None:
                    low[child] = len(unassigned)
                    path.append((child, len(unassigned), iter(successors(child))))
                    unassigned.append(child)
                    break
                if reach < low[node]:
                    low[node] = reach
            else:
                path.pop()
                if low[node] == place:
                    found.append(unassigned[place:])
                    del unassigned[place:]
                    for member in found[-1]:
                        low[member] = _DONE
                elif low[node] < low[path[-1][0]]:
                    low[path[-1][0]] = low[node]
    return found


def spread(masks: list[int], successors: list[set[int]]) -> list[int]:
    """For each node, the union of its own mask and those of all nodes that it reaches."""
    masks = list(masks)
    for component in components(range(len(masks)), successors.__getitem__):
        mask = 0
        for node in component:
            mask |= masks[node]
            for child in successors[node]:
                mask |= masks[child]
        for node in component:
            masks[node] = mask
    return masks
