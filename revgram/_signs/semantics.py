"""Reading the MRS off a sign."""

from __future__ import annotations

from typing import Final

from revgram._signs.mrs import CONSTANT, Constraint, Mrs, Predication, normal_predicate
from revgram._signs.tables import Tables
from revgram._signs.vpm import Vpm
from revgram._structures.structure import Type
from revgram._structures.unification import Cell, Workspace, find

_NO_ROLES: Final = ("PRED", "LNK", "CFROM", "CTO")


class Semantics:
    """Where a grammar keeps the parts of a meaning."""

    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        self.vpm = Vpm(tables)
        system = tables.system
        self.hook = tables.path("hook-path", "HOOK")
        self.top, self.index = system.path("LTOP"), system.path("INDEX")
        self.rels = _wrapper(tables, "mrs-rels-list", "RELS")
        self.hcons = _wrapper(tables, "mrs-hcons-list", "HCONS")
        self.icons = _wrapper(tables, "mrs-icons-list", "ICONS") if tables.enabled("enable-icons") else [-1]
        self.handles = system.path("HARG"), system.path("LARG")
        self.individuals = tables.path("icons-left", "IC-LEFT"), tables.path("icons-right", "IC-RIGHT")
        self.predicate, self.constant = system.path("PRED"), system.path(CONSTANT)
        self.span = system.path("CFROM"), system.path("CTO")
        self.invents_top = tables.enabled("invent-ltop")
        self._no_roles = system.restrictor([*_NO_ROLES, CONSTANT, *tables.features("mrs-deleted-roles")])

    def roles(self, relation: Type) -> list[int]:
        return [
            feature for feature in self.tables.system.appropriate(relation) if not self._no_roles[feature]
        ]

    def read(self, space: Workspace, sign: Cell) -> Mrs | None:
        """None if the sign has no place for a meaning."""
        meaning = space.get(sign, self.tables.semantics)
        return None if meaning is None else _Reader(self, space).read(meaning)


def _wrapper(tables: Tables, setting: str, default: str) -> list[int]:
    """The path to a difference list rather than into it, so that its end is known."""
    return tables.system.path(".".join(tables.features(setting, default)).removesuffix(".LIST"))


class _Reader:
    def __init__(self, semantics: Semantics, space: Workspace) -> None:
        self._semantics = semantics
        self._space = space
        self._names: dict[Cell, str] = {}
        self._properties: dict[str, dict[str, str]] = {}

    def read(self, meaning: Cell) -> Mrs:
        semantics, space = self._semantics, self._space
        hook = space.get(meaning, semantics.hook)
        label, index = space.get(hook, semantics.top), space.get(hook, semantics.index)
        hcons: list[Constraint] = []
        if semantics.invents_top and label is not None:
            self._properties["h0"] = {}
            hcons.append(("h0", "qeq", self._variable(label)))
        top = "h0" if hcons else None if label is None else self._variable(label)
        main = None if index is None else self._variable(index)
        relations = semantics.tables.members(space, space.get(meaning, semantics.rels))
        predications = [self._predication(relation) for relation in relations]
        hcons += self._constraints(space.get(meaning, semantics.hcons), semantics.handles)
        icons = self._constraints(space.get(meaning, semantics.icons), semantics.individuals)
        return Mrs(top, main, predications, hcons, icons, self._properties)

    def _variable(self, cell: Cell) -> str:
        cell = find(cell)
        name = self._names.get(cell)
        if name is None:
            vpm = self._semantics.vpm
            sort = vpm.sort(cell.type)
            name = self._names[cell] = f"{sort}{len(self._properties)}"
            self._properties[name] = vpm.properties(self._space, cell, sort)
        return name

    def _string(self, relation: Cell, path: list[int]) -> str | None:
        cell = self._space.get(relation, path)
        return cell.type.name if cell is not None and cell.type.is_string else None

    def _predication(self, relation: Cell) -> Predication:
        semantics, space = self._semantics, self._space
        predicate = space.get(relation, semantics.predicate) or relation
        arguments: dict[str, str] = {}
        for role in semantics.roles(find(relation).type):
            value = space.reach(relation, role)
            if value is not None and not value.type.is_string:
                arguments[semantics.tables.system.feature_names[role]] = self._variable(value)
        start, end = self._string(relation, semantics.span[0]), self._string(relation, semantics.span[1])
        span = (int(start), int(end)) if start and end and (start + end).isdecimal() else None
        constant = self._string(relation, semantics.constant)
        return Predication(normal_predicate(predicate.type.name), arguments, constant, span)

    def _constraints(self, wrapper: Cell | None, sides: tuple[list[int], list[int]]) -> list[Constraint]:
        constraints: list[Constraint] = []
        for member in self._semantics.tables.members(self._space, wrapper):
            left, right = self._space.get(member, sides[0]), self._space.get(member, sides[1])
            if left is not None and right is not None:
                constraints.append((self._variable(left), find(member).type.name, self._variable(right)))
        return constraints
