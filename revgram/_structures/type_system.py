"""The expansion of definitions into structures."""

from __future__ import annotations

from collections.abc import Sequence
from threading import RLock
from typing import Final

from revgram._structures.definitions import Definition
from revgram._structures.hierarchy import CyclicTypes, Hierarchy
from revgram._structures.structure import BOTTOM, Structure, Type
from revgram._structures.unification import Cell, Signature, Workspace, find

_DEEPEST_EXPANSION: Final = 100


def _is_type(value: str) -> bool:
    return not value.startswith(('"', "#"))


class TypeSystem(Signature):
    """A hierarchy with appropriate features and constraints. A later definition of a name adds to it."""

    def __init__(self, definitions: Sequence[Definition], top: str, string: str = "string") -> None:
        by_name: dict[str, list[Definition]] = {}
        for definition in definitions:
            by_name.setdefault(definition.name, []).append(definition)
        super().__init__(_hierarchy(by_name, top, string))
        self._definitions = by_name
        self._paths: dict[str, list[int]] = {"": []}
        self._appropriate: dict[int, list[int]] = {}
        self._expanding: list[Type] = []
        self._lock = RLock()
        self._idle: list[Workspace] = []
        for type_ in self.hierarchy.declared:
            for definition in by_name.get(type_.name, []):
                self._introduce(type_, definition)

    def _introduce(self, type_: Type, definition: Definition) -> None:
        for equation in definition.equations:
            name, _, deeper = equation[0].partition(".")
            if not name:
                continue
            if name not in self.features:
                self.features[name] = len(self.feature_names)
                self.feature_names.append(name)
                self.introducers.append(type_)
                self.ranges.append(self.hierarchy.top)
            feature = self.features[name]
            first = self.introducers[feature]
            if first is not type_ and not first.code >> type_.number & 1:
                raise definition.fault(
                    f"the feature {name} is also introduced by {first.name}, which is no supertype; "
                    "give it to one type above both"
                )
            if first is type_ and not deeper and _is_type(equation[1]):
                value = self._value(definition, equation[1])
                met = self.hierarchy.meet(self.ranges[feature], value)
                if met is BOTTOM:
                    raise definition.fault(f"at {name}, {value} clashes with {self.ranges[feature]}")
                self.ranges[feature] = met

    def borrow(self) -> Workspace:
        """An empty workspace. Give it back, so that its cells need not be made again."""
        try:
            space = self._idle.pop()
        except IndexError:
            return Workspace(self)
        space.clear()
        return space

    def give_back(self, space: Workspace) -> None:
        self._idle.append(space)

    def path(self, text: str) -> list[int]:
        """The features of a path such as `"HEAD.CASE"`, with -1 for one that no type has."""
        path = self._paths.get(text)
        if path is None:
            path = self._paths[text] = [self.features.get(name, -1) for name in text.split(".")]
        return path

    def path_text(self, path: Sequence[int]) -> str:
        return ".".join([self.feature_names[feature] for feature in path])

    def restrictor(self, names: Sequence[str]) -> bytes:
        """A byte for each feature, which is 1 for those named."""
        return bytes([name in names for name in self.feature_names])

    def appropriate(self, type_: Type) -> list[int]:
        """The features of a type."""
        features = self._appropriate.get(type_.number)
        if features is None:
            features = [
                f for f, first in enumerate(self.introducers) if self.hierarchy.subsumes(first, type_)
            ]
            self._appropriate[type_.number] = features
        return features

    def constraint(self, type_: Type) -> Structure:
        if type_.constraint is None:
            with self._lock:
                stack = [type_]
                while stack:
                    missing = [parent for parent in stack[-1].parents if parent.constraint is None]
                    if missing:
                        stack += missing
                    else:
                        self._expand(stack.pop())
        assert type_.constraint is not None
        return type_.constraint

    def _expand(self, type_: Type) -> None:
        if type_.constraint is not None:
            return
        definitions = [] if type_.is_string or type_.options else self._definitions.get(type_.name, [])
        blamed = definitions[0] if definitions else self._declared_under(type_)
        if type_ in self._expanding:
            raise blamed.fault("its constraint contains itself, and so has no end")
        if len(self._expanding) > _DEEPEST_EXPANSION:
            raise blamed.fault(f"constraints are nested more than {_DEEPEST_EXPANSION} types deep")
        self._expanding.append(type_)
        space = self.borrow()
        try:
            root = space.new(type_)
            root.open = True
            for parent in type_.parents:
                if not space.unify(root, space.load(self.constraint(parent))):
                    raise blamed.fault(self._inherited_clash(space, type_.parents, parent))
            for definition in definitions:
                self._impose(space, root, definition, type_)
            type_.constraint = self._stored(space, root, blamed)
        finally:
            self._expanding.pop()
            self.give_back(space)

    def _declared_under(self, bound: Type) -> Definition:
        """A bound has no definition. Its faults are those of the first declared type that inherits them."""
        name = self.hierarchy.declared[(bound.code & -bound.code).bit_length() - 1].name
        return self._definitions.get(name, [Definition(name, [])])[0]

    def _inherited_clash(self, space: Workspace, parents: list[Type], last: Type) -> str:
        own, other = space.clash
        for parent in parents[: parents.index(last)]:
            space.clear()
            roots = space.load(self.constraint(parent)), space.load(self.constraint(last))
            for path, first, second in space.clashes(*roots):
                return f"at {self.path_text(path)}, {first} from {parent} clashes with {second} from {last}"
        return f"{other} from {last} clashes with {own} from the other supertypes, at a shared value"

    def describe(self, space: Workspace, definition: Definition) -> Cell:
        """An instance, built in a workspace."""
        root = space.new(self.hierarchy.top)
        self._impose(space, root, definition, BOTTOM)
        return find(root)

    def instance(self, definition: Definition) -> Structure:
        space = self.borrow()
        structure = self._stored(space, self.describe(space, definition), definition)
        self.give_back(space)
        return structure

    def _stored(self, space: Workspace, root: Cell, definition: Definition) -> Structure:
        structure = space.store(root)
        if structure is None:
            raise definition.fault("the structure is cyclic")
        return structure

    def _impose(self, space: Workspace, root: Cell, definition: Definition, defined: Type) -> None:
        tags: dict[str, Cell] = {}
        for equation in definition.equations:
            text, value = equation[0], equation[1]
            path = self.path(text)
            if -1 in path:
                raise definition.fault(
                    f"at {text}, no type has the feature {text.split('.')[path.index(-1)]}"
                )
            is_declaration = not path or (len(path) == 1 and self.introducers[path[0]] is defined)
            if defined is not BOTTOM and is_declaration and _is_type(value):
                continue  # the hierarchy or the feature's range says this already
            cell = space.reach_path(root, path)
            if cell is not None and value.startswith("#"):
                if space.unify(tags.setdefault(value, cell), cell):
                    continue
            elif cell is not None and space.narrow(cell, self._value(definition, value)):
                continue
            own, other = space.clash
            reason = ", which the path calls for" if cell is None else ""
            raise definition.fault(f"at {text or 'the top'}, {own} clashes with {other}{reason}")

    def _value(self, definition: Definition, value: str) -> Type:
        if value.startswith('"'):
            return self.hierarchy.text(value[1:])
        if value not in self.hierarchy.named:
            raise definition.fault(f"the type {value} is not defined")
        return self.hierarchy.named[value]


def _hierarchy(definitions: dict[str, list[Definition]], top: str, string: str) -> Hierarchy:
    parents: dict[str, list[str]] = {}
    for name, parts in definitions.items():
        parents[name] = []
        for part in parts:
            for equation in part.equations:
                parent = equation[1]
                if not equation[0] and _is_type(parent) and parent not in parents[name]:
                    if parent != top and parent not in definitions:
                        raise part.fault(f"the supertype {parent} is not defined")
                    parents[name].append(parent)
    try:
        return Hierarchy(parents, top, string)
    except CyclicTypes as cycle:
        raise definitions[cycle.args[0]][0].fault("the type is among its own supertypes") from None
