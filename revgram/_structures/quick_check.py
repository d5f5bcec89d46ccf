"""The quick check: most unifications that fail do so at one of a few paths (Kiefer et al. 1999).

The paths are learnt from the failures that get past the check, so a grammar needs no file of them. The check
only ever refuses what unification would refuse, and so what has been learnt changes no result.
"""

from __future__ import annotations

from typing import Final

from revgram._structures.hierarchy import ANY_SIGNATURE, SIGNATURE_BITS
from revgram._structures.structure import BOTTOM, Structure, Type
from revgram._structures.unification import Cell, Workspace, find

_FIELD: Final = SIGNATURE_BITS + 1
_MOST_PATHS: Final = 64
_FIRST_LESSON: Final = 12
_LONGEST_LESSON: Final = 400
_LESSONS: Final = 14
_NEW_PATHS: Final = 8


class QuickCheck:
    """Some paths, and some `slots`: the nodes of rules that a daughter must unify with."""

    def __init__(
        self, paths: list[tuple[int, ...]], slots: list[tuple[Structure, int]], space: Workspace
    ) -> None:
        self.paths = paths
        self._parents = [-1]  # the paths and their beginnings, as a tree
        self._features = [-1]
        places: dict[tuple[int, ...], int] = {(): 0}
        for path in paths:
            for length in range(1, len(path) + 1):
                if path[:length] not in places:
                    places[path[:length]] = len(self._parents)
                    self._parents.append(places[path[: length - 1]])
                    self._features.append(path[length - 1])
        self._ends = [places[path] for path in paths]
        self._ones = sum([ANY_SIGNATURE << _FIELD * place for place in range(len(paths))])
        self._carries = sum([1 << SIGNATURE_BITS + _FIELD * place for place in range(len(paths))])
        self._all_slots = (1 << len(slots)) - 1
        self._wanted: list[dict[Type, int]] = [{} for _ in paths]
        self._fitting: list[dict[Type, int]] = [{} for _ in paths]
        for number, (structure, node) in enumerate(slots):
            space.clear()
            for place, type_ in enumerate(self.types(space, space.at(space.load(structure), node))):
                self._wanted[place][type_] = self._wanted[place].get(type_, 0) | 1 << number

    def types(self, space: Workspace, root: Cell) -> list[Type]:
        """The type at each path."""
        cells: list[Cell | None] = [find(root)]
        for place in range(1, len(self._parents)):
            parent = cells[self._parents[place]]
            cells.append(None if parent is None else space.peek(parent, self._features[place]))
        top = space.hierarchy.top
        types = []
        for end in self._ends:
            cell = cells[end]
            types.append(top if cell is None else cell.type)
        return types

    def vector(self, types: list[Type]) -> int:
        """The signatures of the types, side by side in one number."""
        vector = 0
        for type_ in types:
            vector = vector << _FIELD | type_.signature
        return vector

    def passes(self, a: int, b: int) -> bool:
        """Whether two vectors share a bit in every field: adding ones to such a field carries out of it."""
        return ((a & b) + self._ones) & self._carries == self._carries

    def slots(self, types: list[Type], space: Workspace) -> int:
        """A bit for each slot that a structure with these types may fit."""
        slots = self._all_slots
        for place, type_ in enumerate(types):
            fitting = self._fitting[place].get(type_)
            if fitting is None:
                fitting = 0
                for wanted, bits in self._wanted[place].items():
                    if space.hierarchy.meet(wanted, type_) is not BOTTOM:
                        fitting |= bits
                if not type_.is_string:  # there is no end of those
                    self._fitting[place][type_] = fitting
            slots &= fitting
        return slots


class Learner:
    """Keeps the `current` check, and replaces it with a better one after each lesson of failures."""

    def __init__(self, slots: list[tuple[Structure, int]], space: Workspace) -> None:
        self.current = QuickCheck([()], slots, space)
        self.learning = True
        self._slots = slots
        self._lessons = 0
        self._failures: list[list[tuple[int, ...]]] = []

    def note(self, paths: list[tuple[int, ...]]) -> None:
        """Take note of all paths at which one unification clashed."""
        self._failures.append(paths)

    def revise(self, space: Workspace) -> None:
        """If a lesson is over, add the paths that would have caught most of its failures."""
        if len(self._failures) < min(_FIRST_LESSON << self._lessons, _LONGEST_LESSON):
            return
        failures, self._failures = self._failures, []
        paths = list(self.current.paths)
        for _ in range(min(_NEW_PATHS, _MOST_PATHS - len(paths))):
            counts: dict[tuple[int, ...], int] = {}
            for failure in failures:
                for path in failure:
                    if path not in paths:
                        counts[path] = counts.get(path, 0) + 1
            best = max(counts, key=counts.__getitem__, default=None)
            if best is None or counts[best] < 2 + self._lessons // 2:
                break
            paths.append(best)
            failures = [failure for failure in failures if best not in failure]
        if len(paths) > len(self.current.paths):
            self.current = QuickCheck(paths, self._slots, space)
        self._lessons += 1
        self.learning = self._lessons < _LESSONS and len(paths) < _MOST_PATHS
