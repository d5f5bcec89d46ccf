"""Unification of typed feature structures, with the constraint of a type applied where two types meet.

Stored structures are never changed or copied beforehand. A `Workspace` gives a scratch cell to each node that
unification reaches, merges cells, and writes out a new structure only after success (after Tomabechi 1991,
with the scratch fields kept apart as by van Lohuizen 2000). So one structure can be used twice in one
unification, and by several threads. Nothing here recurses.
"""

from __future__ import annotations

from typing import Final

from revgram._structures.hierarchy import Hierarchy
from revgram._structures.structure import BOTTOM, Structure, Type

_ATOM: Final = Structure([BOTTOM], [0, 0], [])
_SPARE_CONSTRAINTS: Final = 100
_ENTERED: Final = -2


class Signature:
    """What unification must know of a type system. Features are numbers."""

    def __init__(self, hierarchy: Hierarchy) -> None:
        self.hierarchy = hierarchy
        self.features: dict[str, int] = {}
        self.feature_names: list[str] = []
        self.introducers: list[Type] = []  # for each feature, the most general type that has it
        self.ranges: list[Type] = []  # and its most general value

    def constraint(self, type_: Type) -> Structure:
        """What holds of every structure of a type."""
        raise NotImplementedError


class Cell:
    """A node during unification. It is `open` once the constraint of its type is among its arcs."""

    def __init__(self) -> None:
        self.stamp = 0
        self.type = BOTTOM
        self.forward: Cell | None = None
        self.open = False
        self.arcs: Arc | None = None
        self.unread = False  # whether its arcs are still only in `source`
        self.source = _ATOM
        self.base = 0
        self.node = 0
        self.visit = 0
        self.number = 0


class Arc:
    """A link in a cell's list of arcs, which is ordered by feature."""

    def __init__(self, value: Cell) -> None:
        self.feature = 0
        self.value = value
        self.next: Arc | None = None


def find(cell: Cell) -> Cell:
    """The cell that this one has been merged into."""
    forward = cell.forward
    while forward is not None:
        cell = forward
        forward = cell.forward
    return cell


class Workspace:
    """Scratch space for one thread. Its cells hold until the next `clear`, and are then used again."""

    def __init__(self, signature: Signature) -> None:
        self.signature = signature
        self.hierarchy = signature.hierarchy
        self.clash = (BOTTOM, BOTTOM)  # the types that did not meet, after a failure
        self._cells: list[Cell] = []
        self._arcs: list[Arc] = []
        self._cells_used = 0
        self._arcs_used = 0
        self._stamp = 1
        self._visit = 0
        self._pending: list[Cell] = []

    def clear(self) -> None:
        self._stamp += 1
        self._cells_used = self._arcs_used = 0

    def load(self, structure: Structure) -> Cell:
        """The root of a fresh instance of a structure."""
        base = self._cells_used
        self._cells_used = base + structure.root + 1
        while len(self._cells) < self._cells_used:
            self._cells.append(Cell())
        return self._cell(structure, base, structure.root)

    def at(self, root: Cell, node: int) -> Cell:
        """A node of the instance for which `load` gave this root."""
        return find(self._cell(root.source, root.base, node))

    def new(self, type_: Type) -> Cell:
        cell = self.load(_ATOM)
        cell.type = type_
        return cell

    def _cell(self, source: Structure, base: int, node: int) -> Cell:
        cell = self._cells[base + node]
        if cell.stamp != self._stamp:
            cell.stamp = self._stamp
            cell.type = source.types[node]
            cell.forward = None
            cell.arcs = None
            cell.open = cell.unread = source.starts[node] != source.starts[node + 1]
            cell.source = source
            cell.base = base
            cell.node = node
        return cell

    def _arc(self, feature: int, value: Cell, following: Arc | None) -> Arc:
        if self._arcs_used == len(self._arcs):
            self._arcs.append(Arc(value))
        arc = self._arcs[self._arcs_used]
        self._arcs_used += 1
        arc.feature = feature
        arc.value = value
        arc.next = following
        return arc

    def arcs(self, cell: Cell) -> Arc | None:
        """The first of the arcs that are written out."""
        if cell.unread:
            cell.unread = False
            source, base = cell.source, cell.base
            stored = source.arcs
            start, place = source.starts[cell.node], source.starts[cell.node + 1]
            first: Arc | None = None
            while place > start:
                place -= 2
                first = self._arc(stored[place], self._cell(source, base, stored[place + 1]), first)
            cell.arcs = first
        return cell.arcs

    def unify(self, a: Cell, b: Cell) -> bool:
        """Merge two cells. After a failure, nothing in the workspace can be used."""
        pending = self._pending
        if pending:
            pending.clear()
        # Types that copy a list never finish with a cyclic one. Any other takes less than one for each cell.
        constraints = _SPARE_CONSTRAINTS + self._cells_used
        while True:
            a, b = find(a), find(b)
            if a is not b:
                if b.open and not a.open:
                    a, b = b, a
                own, other = a.type, b.type
                met = own if own is other else self.hierarchy.meet(own, other)
                if met is BOTTOM:
                    self.clash = (own, other)
                    return False
                b.forward = a
                if b.open:
                    self._merge(a, b)
                if met is not own:
                    a.type = met
                    if a.open and not (b.open and met is other):
                        constraint = met.constraint or self.signature.constraint(met)
                        if constraint.root:
                            constraints -= 1
                            if constraints < 0:
                                return False
                            pending.append(a)
                            pending.append(self.load(constraint))
            if not pending:
                return True
            b = pending.pop()
            a = pending.pop()

    def _merge(self, a: Cell, b: Cell) -> None:
        """Move the arcs of `b` to `a`. Values of a feature that both have are still to be unified."""
        pending = self._pending
        own, other = self.arcs(a), self.arcs(b)
        before: Arc | None = None
        while other is not None:
            feature = other.feature
            while own is not None and own.feature < feature:
                before = own
                own = own.next
            following = other.next
            if own is not None and own.feature == feature:
                pending.append(own.value)
                pending.append(other.value)
            else:
                other.next = own
                if before is None:
                    a.arcs = other
                else:
                    before.next = other
                before = other
            other = following

    def narrow(self, cell: Cell, type_: Type) -> bool:
        return self.unify(cell, self.new(type_))

    def has(self, cell: Cell, feature: int) -> bool:
        """Whether a feature is appropriate for a cell as it is."""
        return feature >= 0 and self.hierarchy.subsumes(self.signature.introducers[feature], find(cell).type)

    def reach(self, cell: Cell, feature: int) -> Cell | None:
        """The value of a feature, written out if need be. None if the cell cannot have it."""
        if feature < 0:
            return None
        cell = find(cell)
        value = self._written(cell, feature)
        if value is not None:
            return value
        if not self.has(cell, feature) and not self.narrow(cell, self.signature.introducers[feature]):
            return None
        cell = find(cell)
        if not cell.open:
            constraint = self.load(self.signature.constraint(cell.type))
            cell.open, cell.arcs = True, self.arcs(constraint)
        before: Arc | None = None
        arc = self.arcs(cell)
        while arc is not None and arc.feature < feature:
            before = arc
            arc = arc.next
        if arc is not None and arc.feature == feature:
            return find(arc.value)
        value = self.new(self.signature.ranges[feature])
        if before is None:
            cell.arcs = self._arc(feature, value, arc)
        else:
            before.next = self._arc(feature, value, arc)
        return value

    def reach_path(self, cell: Cell, path: list[int]) -> Cell | None:
        for feature in path:
            value = self.reach(cell, feature)
            if value is None:
                return None
            cell = value
        return find(cell)

    def get(self, cell: Cell | None, path: list[int]) -> Cell | None:
        """The value of a path, if the cell has it without becoming more specific."""
        for feature in path:
            if cell is None or not self.has(cell, feature):
                return None
            cell = self.reach(cell, feature)
        return None if cell is None else find(cell)

    def peek(self, cell: Cell, feature: int) -> Cell | None:
        """A cell like the value of a feature, only to be read. None if nothing special is known of it."""
        if not cell.open:
            constraint = cell.type.constraint or self.signature.constraint(cell.type)
            if not constraint.root:
                return None
            cell = self.load(constraint)
        return self._written(cell, feature)

    def _written(self, cell: Cell, feature: int) -> Cell | None:
        if cell.unread:
            source = cell.source
            place, end = source.starts[cell.node], source.starts[cell.node + 1]
            while place < end:
                if source.arcs[place] == feature:
                    return find(self._cell(source, cell.base, source.arcs[place + 1]))
                place += 2
            return None
        arc = cell.arcs
        while arc is not None and arc.feature < feature:
            arc = arc.next
        return find(arc.value) if arc is not None and arc.feature == feature else None

    def drop(self, cell: Cell, features: bytes) -> None:
        """Take from one cell the arcs whose features have a byte that is not 0."""
        cell = find(cell)
        before: Arc | None = None
        arc = self.arcs(cell)
        while arc is not None:
            if not features[arc.feature]:
                before = arc
            elif before is None:
                cell.arcs = arc.next
            else:
                before.next = arc.next
            arc = arc.next

    def store(self, root: Cell, restrictor: bytes | None = None) -> Structure | None:
        """The structure under a cell, or None if it is cyclic. The restrictor's features are dropped."""
        self._visit += 1
        visit = self._visit
        types: list[Type] = []
        starts = [0]
        stored: list[int] = []
        path: list[Arc] = []  # the arcs from the root to `cell`
        root = cell = find(root)
        cell.visit, cell.number = visit, _ENTERED
        if restrictor is not None:
            self.drop(cell, restrictor)
        arc = self.arcs(cell)
        while True:
            if arc is None:
                arc = cell.arcs
                while arc is not None:
                    stored.append(arc.feature)
                    stored.append(arc.value.number)
                    arc = arc.next
                cell.number = len(types)
                types.append(cell.type)
                starts.append(len(stored))
                if not path:
                    return Structure(types, starts, stored)
                arc = path.pop().next
                cell = path[-1].value if path else root
                continue
            value = arc.value
            if value.forward is not None:
                value = arc.value = find(value)
            if value.visit == visit:
                if value.number == _ENTERED:
                    return None
                arc = arc.next
            elif value.open:
                value.visit, value.number = visit, _ENTERED
                path.append(arc)
                cell = value
                if restrictor is not None:
                    self.drop(cell, restrictor)
                arc = self.arcs(cell)
            else:
                value.visit, value.number = visit, len(types)
                types.append(value.type)
                starts.append(len(stored))
                arc = arc.next

    def clashes(self, a: Cell, b: Cell) -> list[tuple[list[int], Type, Type]]:
        """The shortest paths at which two cells have types that do not meet. Nothing is merged."""
        found: list[tuple[list[int], Type, Type]] = []
        pairs: list[tuple[Cell, Cell, list[int]]] = [(find(a), find(b), [])]
        seen: set[tuple[Cell, Cell]] = set()
        for a, b, path in pairs:  # the list grows as it is read
            if self.hierarchy.meet(a.type, b.type) is BOTTOM:
                found.append((path, a.type, b.type))
            elif (a, b) not in seen:
                seen.add((a, b))
                arc = self.arcs(a if a.open else b)
                while arc is not None:
                    own, other = self.peek(a, arc.feature), self.peek(b, arc.feature)
                    if own is not None and other is not None:
                        pairs.append((own, other, [*path, arc.feature]))
                    arc = arc.next
        return found
