"""The grammar's own short names for signs, such as NP."""

from __future__ import annotations

from revgram._errors import GrammarError
from revgram._signs.tables import Tables
from revgram._structures.structure import Structure
from revgram._structures.unification import Workspace


class Labels:
    """A label is an instance with a string at the label path. A sign takes the first that it unifies with."""

    def __init__(self, tables: Tables) -> None:
        self._labels: list[tuple[str, Structure, list[int]]] = []
        path = tables.path("label-path", "LNAME")
        system = tables.system
        space = system.borrow()
        for definition in tables.instances("instance"):
            space.clear()
            try:
                root = system.describe(space, definition)
            except GrammarError:  # labels are often out of date, and no result depends on them
                continue
            name, structure = space.get(root, path), space.store(root)
            if name is not None and name.type.is_string and structure is not None:
                arcs = structure.arcs[structure.starts[structure.root] :: 2]
                self._labels.append((name.type.name, structure, [f for f in arcs if f != path[0]]))
        system.give_back(space)

    def of(self, space: Workspace, sign: Structure) -> str | None:
        """A label's own type is no sign's, so it is their features that are unified."""
        for name, structure, features in self._labels:
            space.clear()
            label, root = space.load(structure), space.load(sign)
            for feature in features:
                wanted, value = space.reach(label, feature), space.get(root, [feature])
                if wanted is not None and value is not None and not space.unify(wanted, value):
                    break
            else:
                return name
        return None
