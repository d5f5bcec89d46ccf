"""The variable property mapping: between a variable as a structure, and its sort and properties in an MRS."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Final

from revgram._signs.tables import Tables
from revgram._structures.structure import BOTTOM, Type
from revgram._structures.unification import Cell, Workspace

_FORWARD: Final = ("<>", ">>", "==", "=>")
_BACKWARD: Final = ("<>", "<<", "==", "<=")
_MOST_VALUES: Final = 300
_USUAL_SORTS: Final = [("event", "e"), ("ref-ind", "x"), ("individual", "i"), ("handle", "h")]


class _Line:
    def __init__(self, rule: Sequence[Any]) -> None:
        self.inner: list[str] = [value.lower() for value in rule[0]]
        self.operator: str = rule[1]
        self.outer: list[str] = [value.lower() for value in rule[2]]


class Section:
    """The rules between some paths and some properties."""

    def __init__(self, tables: Tables, section: Sequence[Any]) -> None:
        self.paths = [tables.system.path(path.upper()) for path in section[0][0]]
        self.names: list[str] = [name.upper() for name in section[0][1]]
        self.lines = [_Line(rule) for rule in section[1]]
        self.images: dict[tuple[object, ...], dict[str, str]] = {}
        self.values: list[Type] | None = None


def _mapped(outputs: list[str], inputs: list[str | None], names: list[str]) -> dict[str, str]:
    values: dict[str, str] = {}
    for place, output in enumerate(outputs):
        value = inputs[min(place, len(inputs) - 1)] if output == "*" else output
        if value is not None and output != "!":
            values[names[place]] = value
    return values


class Vpm:
    def __init__(self, tables: Tables) -> None:
        self._tables = tables
        rules = tables.specification.sort_rules or [([inner], "<>", [outer]) for inner, outer in _USUAL_SORTS]
        self._sort_lines = [_Line(rule) for rule in rules]
        self._sorts: dict[Type, str] = {}
        self.sections = [Section(tables, section) for section in tables.specification.property_rules]

    def _matches(self, pattern: str, value: Type | None, operator: str, sort: str) -> bool:
        if value is None:
            return pattern in ("!", f"[{sort}]")
        if pattern in ("*", value.name):
            return True
        general = self._tables.type_named(pattern)
        return (
            "=" not in operator and general is not BOTTOM and self._tables.hierarchy.subsumes(general, value)
        )

    def sort(self, type_: Type) -> str:
        """The sort of a variable of this type."""
        sort = self._sorts.get(type_)
        if sort is None:
            sort = "u"
            for line in self._sort_lines:
                if line.operator in _FORWARD and self._matches(line.inner[0], type_, line.operator, ""):
                    sort = type_.name if line.outer[0] == "*" else line.outer[0]
                    break
            self._sorts[type_] = sort
        return sort

    def type_of_sort(self, sort: str) -> Type:
        """A type that all variables of a sort have."""
        names = [
            line.inner[0] for line in self._sort_lines if line.operator in _FORWARD and line.outer == [sort]
        ]
        known = self._tables.type_named(names[0]) if len(names) == 1 else BOTTOM
        return self._tables.hierarchy.top if known is BOTTOM else known

    def properties(self, space: Workspace, variable: Cell, sort: str) -> dict[str, str]:
        properties: dict[str, str] = {}
        for section in self.sections:
            cells = [space.get(variable, path) for path in section.paths]
            properties.update(self._image(section, [None if c is None else c.type for c in cells], sort))
        return properties

    def _image(self, section: Section, values: list[Type | None], sort: str) -> dict[str, str]:
        key = (sort, *values)
        image = section.images.get(key)
        if image is None:
            image = {}
            for line in section.lines:
                pairs = zip(line.inner, values, strict=True)
                if line.operator in _FORWARD and all(
                    self._matches(p, v, line.operator, sort) for p, v in pairs
                ):
                    names = [None if v is None else "_".join(v.name.lower().split()) for v in values]
                    image = _mapped(line.outer, names, section.names)
                    break
            section.images[key] = image
        return image

    def has_default(self, section: Section, sort: str) -> bool:
        """Whether a variable that lacks the paths of a section is given its properties all the same."""
        return bool(self._image(section, [None for _ in section.paths], sort))

    def preimage(self, section: Section, properties: dict[str, str], sort: str) -> Type | None:
        """The frozen value of a section's path that gives just these properties; None if that is unknown."""
        if len(section.paths) > 1 or -1 in section.paths[0]:
            return None
        hierarchy, system = self._tables.hierarchy, self._tables.system
        if section.values is None:
            general = system.ranges[section.paths[0][-1]]
            values = hierarchy.under(general, _MOST_VALUES) or []
            is_atomic = hierarchy.string not in values and not any(system.appropriate(v) for v in values)
            section.values = values if is_atomic else []
        if not section.values:
            return None
        wanted = {name: properties[name] for name in section.names if name in properties}
        if sum([not set(other.names).isdisjoint(section.names) for other in self.sections]) > 1:
            return None  # another section may have given them
        return hierarchy.frozen([v for v in section.values if self._image(section, [v], sort) == wanted])

    def backward(self, section: Section, properties: dict[str, str], sort: str) -> list[Type | None]:
        """The value that the VPM's own backward rules give for each path of a section."""
        given = [properties.get(name) for name in section.names]
        for line in section.lines:
            if line.operator in _BACKWARD and all(
                pattern in ("!", f"[{sort}]") if value is None else pattern in ("*", value)
                for pattern, value in zip(line.outer, given, strict=True)
            ):
                places = [str(place) for place in range(len(section.paths))]
                values = _mapped(line.inner, given, places)
                return [self._tables.type_named(values[p]) if p in values else None for p in places]
        return [None for _ in section.paths]
