"""Finding one MRS in another: an input in what a wording means, and an idiom in a reading."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from revgram._deduction.limits import Budget
from revgram._signs.index import matches_pattern, relation_at
from revgram._signs.mrs import Mrs, Predication, as_term, sort_of
from revgram._signs.semantics import Semantics
from revgram._signs.tables import Tables
from revgram._structures.definitions import Definition
from revgram._structures.structure import BOTTOM, Type
from revgram._structures.unification import Workspace, find


def _embeddings(
    parts: list[Predication], whole: Mrs, fits: Callable[[int, Predication], bool], budget: Budget
) -> Iterator[tuple[list[int], dict[str, str]]]:
    """Each way to give the parts a predication apiece, with the variable that each of theirs then is."""
    options = [[n for n, p in enumerate(whole.predications) if fits(place, p)] for place in range(len(parts))]
    stack: list[tuple[list[int], dict[str, str]]] = [([], {})] if all(options) else []
    while stack:
        chosen, images = stack.pop()
        budget.spend()
        if len(chosen) == len(parts):
            yield chosen, images
            continue
        for number in options[len(chosen)]:
            arguments, more = whole.predications[number].arguments, dict(images)
            roles = parts[len(chosen)].arguments.items()
            if number not in chosen and all(
                more.setdefault(v, arguments.get(r, "")) == arguments.get(r) for r, v in roles
            ):
                stack.append(([*chosen, number], more))


def _type_of(tables: Tables, predicate: str) -> Type:
    type_ = tables.type_named(predicate + "_rel")
    return tables.type_named(predicate) if type_ is BOTTOM else type_


def _is_under(tables: Tables, general: str, specific: str) -> bool:
    above, below = _type_of(tables, general), _type_of(tables, specific)
    return general == specific or (below is not BOTTOM and tables.hierarchy.subsumes(above, below))


def _without_top(mrs: Mrs) -> Mrs:
    hcons = [constraint for constraint in mrs.hcons if constraint[0] != mrs.top]
    return Mrs(None, mrs.main, mrs.predications, hcons, mrs.icons, mrs.properties)


def _top_label(mrs: Mrs) -> str | None:
    return next((low for high, _, low in mrs.hcons if high == mrs.top), mrs.top)


class Goal:
    """Tells whether a wording's MRS says the input. A top that says nothing matches any."""

    def __init__(self, semantics: Semantics, mrs: Mrs, underspecified: bool, budget: Budget) -> None:
        self._semantics = semantics
        self._mrs = mrs
        self._underspecified = underspecified
        self._budget = budget
        self._any_top = mrs.has_loose_top()
        self.is_loose = underspecified or self._any_top  # whether a wording may mean something else
        self._term = as_term(_without_top(mrs) if self._any_top else mrs)

    def is_said_by(self, said: Mrs) -> bool:
        if len(said.predications) != len(self._mrs.predications):
            return False
        if self._underspecified:
            return self._subsumes(said)
        return as_term(_without_top(said) if self._any_top else said) == self._term

    def _subsumes(self, said: Mrs) -> bool:
        tables, mrs = self._semantics.tables, self._mrs

        def fits(place: int, other: Predication) -> bool:
            own = mrs.predications[place]
            return own.constant in (None, other.constant) and _is_under(
                tables, own.predicate, other.predicate
            )

        for _, images in _embeddings(mrs.predications, said, fits, self._budget):
            hook = [(mrs.main, said.main), (None if self._any_top else _top_label(mrs), _top_label(said))]
            if (
                all(own is None or images.setdefault(own, other or "") == other for own, other in hook)
                and all(self._holds(c, said.hcons, images) for c in _without_top(mrs).hcons)
                and all(self._holds(c, said.icons, images) for c in mrs.icons)
                and all(self._agree(own, said, other) for own, other in images.items())
            ):
                return True
        return False

    def _holds(
        self, own: tuple[str, str, str], others: list[tuple[str, str, str]], images: dict[str, str]
    ) -> bool:
        for left, relation, right in others:
            is_alike = (images.get(own[0], left), images.get(own[2], right)) == (left, right)
            if is_alike and _is_under(self._semantics.tables, own[1], relation):
                return True
        return False

    def _agree(self, own: str, said: Mrs, other: str) -> bool:
        vpm, hierarchy = self._semantics.vpm, self._semantics.tables.hierarchy
        given, found = self._mrs.properties[own], said.properties[other]
        for section in vpm.sections:
            if any(name in given and given[name] != found.get(name, given[name]) for name in section.names):
                values = (
                    vpm.backward(section, given, sort_of(own)),
                    vpm.backward(section, found, sort_of(other)),
                )
                for a, b in zip(values[0], values[1], strict=True):
                    if a is not None and b is not None and hierarchy.meet(a, b) is BOTTOM:
                        return False
        return True


class Idioms:
    """A word that occurs only in idioms has a predicate that ends in `_i`, and needs a rule to license it."""

    def __init__(self, semantics: Semantics, space: Workspace) -> None:
        self._semantics = semantics
        tables = semantics.tables
        names = tables.names("non-idiom-root")
        self._rules = [self._rule(space, definition) for definition in tables.instances("idiom")]
        self.plain = [tables.root(names[0], "non-idiom-root")] if names and self._rules else []

    def _rule(self, space: Workspace, definition: Definition) -> tuple[list[Type], list[Predication]]:
        tables, system = self._semantics.tables, self._semantics.tables.system
        space.clear()
        root = system.describe(space, definition)
        cells = [
            c
            for part in ("INPUT.RELS", "CONTEXT.RELS")
            for c in tables.members(space, space.get(root, system.path(part)))
        ]
        parts: list[Predication] = []
        for cell in cells:
            arguments: dict[str, str] = {}
            for role in self._semantics.roles(find(cell).type):
                value = space.reach(cell, role)
                if value is not None:
                    arguments[system.feature_names[role]] = str(id(find(value)))
            parts.append(Predication("", arguments, None, None))
        return [relation_at(self._semantics, space, cell).predicate for cell in cells], parts

    def license(self, mrs: Mrs, budget: Budget) -> bool:
        unlicensed = {number for number, p in enumerate(mrs.predications) if p.predicate.endswith("_i")}
        for predicates, parts in self._rules if unlicensed else []:
            for chosen, _ in _embeddings(parts, mrs, self._matcher(predicates), budget):
                unlicensed.difference_update(chosen)
        return not unlicensed

    def _matcher(self, predicates: list[Type]) -> Callable[[int, Predication], bool]:
        tables = self._semantics.tables

        def fits(place: int, predication: Predication) -> bool:
            pattern = predicates[place]
            if pattern.is_string:
                return matches_pattern(pattern, predication.predicate)
            type_ = _type_of(tables, predication.predicate)
            return tables.hierarchy.subsumes(pattern, tables.hierarchy.string if type_ is BOTTOM else type_)

        return fits
