"""Types, and typed feature structures as they are stored: immutable, flat, and without what types imply.

Most of a sign is the unchanged constraint of some type, and that is shared by being left out:

- A node without arcs stands for the whole constraint of its type.
- A feature that a node lacks has the most general value that is appropriate for it.

Nodes are numbered in the order in which a walk from the root leaves them, with arcs in the order of their
features. So the root comes last, and structures that are written alike have equal lists.
"""

from __future__ import annotations

from typing import Final


class Type:
    """A declared type, a bound of some, a string, or a frozen value.

    Types that have a meet share a bit of their `signature`. A frozen value stands for one of its `options`
    and for nothing more specific. A string that names a variable of the generator's input has its number.
    """

    def __init__(self, name: str, number: int, code: int, signature: int) -> None:
        self.name = name
        self.number = number
        self.code = code
        self.signature = signature
        self.is_string = False
        self.variable = -1
        self.options: list[Type] = []
        self.parents: list[Type] = []
        self.meets: dict[int, Type] = {}
        self.constraint: Structure | None = None

    def __repr__(self) -> str:
        if self.options:
            return " or ".join([option.name for option in self.options[:3]])
        return f'"{self.name}"' if self.is_string else self.name


BOTTOM: Final = Type("nothing", -1, 0, 0)
"""The meet of types that have no common subtype."""


class Structure:
    """Node `n` has the type `types[n]`, and `arcs[starts[n]:starts[n + 1]]` holds its features and values."""

    def __init__(self, types: list[Type], starts: list[int], arcs: list[int]) -> None:
        self.types = types
        self.starts = starts
        self.arcs = arcs
        self.root = len(types) - 1
        self._hash = 0

    def __hash__(self) -> int:
        if not self._hash:
            self._hash = hash((tuple(self.types), tuple(self.arcs))) >> 4
        return self._hash

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Structure)
            and self.types == other.types
            and self.arcs == other.arcs
            and self.starts == other.starts
        )

    def follow(self, node: int, path: list[int]) -> int:
        """The node at the end of a path, or -1 if it is not written out."""
        for feature in path:
            place, end = self.starts[node], self.starts[node + 1]
            while place < end and self.arcs[place] != feature:
                place += 2
            if place == end:
                return -1
            node = self.arcs[place + 1]
        return node
