"""The generator's input: an MRS whose variables are frozen, and how a sign can say a part of it."""

from __future__ import annotations

from collections import Counter
from typing import Final

from revgram._deduction.limits import Budget
from revgram._signs.index import Index, Relation, Trigger, matches_pattern, relation_at
from revgram._signs.mrs import LABEL, Mrs, Predication, normal_predicate, sort_of
from revgram._structures.structure import BOTTOM, Structure, Type
from revgram._structures.unification import Cell, Workspace, find

_MANY_MODIFIERS: Final = 4


class Target:
    """A set of predications is a number with a bit for each, and so is a set of variables.

    Each variable gets a constant that keeps it from unifying with another, but for the two sides of a `qeq`,
    which grammars give the same one. Unless the input is `underspecified`, its properties are frozen too.
    """

    def __init__(self, index: Index, space: Workspace, mrs: Mrs, underspecified: bool) -> None:
        self.mrs = mrs
        self.underspecified = underspecified
        self.whole = (1 << len(mrs.predications)) - 1
        self.faults: list[str] = []  # what no sign of the grammar can express
        self._index = index
        self._tables = index.tables
        self._space = space
        self._skolem = self._tables.path("skolem-feature", "INSTLOC")
        self._numbers = {variable: number for number, variable in enumerate(mrs.properties)}
        for high, _, low in mrs.hcons:
            old, new = self._numbers[high], self._numbers[low]
            self._numbers = {v: new if number == old else number for v, number in self._numbers.items()}
        self._holes = _free_holes(mrs)
        self._variables = {variable: self._variable(variable) for variable in mrs.properties}
        self._patterns = [self._pattern(predication) for predication in mrs.predications]
        self._types = [self._named(predication.predicate) for predication in mrs.predications]
        self._mentions = [self._bits(predication) for predication in mrs.predications]
        self._candidates: dict[Relation, list[int]] = {}
        self._modifiers = _modifiers(mrs)

    def _named(self, predicate: str) -> list[Type]:
        types = [self._tables.type_named(predicate + ending) for ending in ("_rel", "")]
        general = self._tables.system.ranges[self._index.semantics.predicate[0]]
        return [
            type_
            for type_ in types
            if type_ is not BOTTOM and self._tables.hierarchy.subsumes(general, type_)
        ]

    def _bits(self, predication: Predication) -> int:
        bits = 0
        for variable in predication.arguments.values():
            structure = self._variables[variable]
            if structure is not None and any(type_.variable >= 0 for type_ in structure.types):
                bits |= 1 << self._numbers[variable]
        return bits

    def _variable(self, variable: str) -> Structure | None:
        space, vpm, hierarchy = self._space, self._index.semantics.vpm, self._tables.hierarchy
        sort, properties = sort_of(variable), self.mrs.properties[variable]
        space.clear()
        root = space.new(vpm.type_of_sort(sort))
        constant = space.reach_path(root, self._skolem)
        if constant is not None and variable not in self._holes:
            space.narrow(constant, hierarchy.skolem(self._numbers[variable]))
        unknown = [n for n in properties if not any(n in section.names for section in vpm.sections)]
        for section in vpm.sections:
            given = [name for name in section.names if name in properties]
            exact = vpm.preimage(section, properties, sort)
            values: list[Type | None] = [exact]
            if self.underspecified:
                values = vpm.backward(section, properties, sort)
                options = [] if exact is None or not given else exact.options
                if values[0] is not None and any(hierarchy.meet(values[0], o) is BOTTOM for o in options):
                    values = [None]  # it would lose wordings with this very meaning
            for path, value in zip(section.paths, values, strict=False):
                cell = None if value is None else space.get(root, path)
                if value is not None and cell is None and given and not vpm.has_default(section, sort):
                    cell = space.reach_path(root, path)
                    if cell is None:
                        unknown += given
                if value is not None and cell is not None and (given or value is not BOTTOM):
                    if value is BOTTOM or not space.narrow(cell, value):
                        unknown += given
                elif value is BOTTOM and cell is not None:
                    self.faults.append(f"the grammar always gives {variable} a value for {section.names[0]}")
            if unknown:
                listed = ", ".join([f"{name}: {properties[name]}" for name in unknown])
                self.faults.append(f"the grammar has no {sort} variable with {listed}")
                return None
        return space.store(root)

    def _pattern(self, predication: Predication) -> Structure | None:
        space, system = self._space, self._tables.system
        space.clear()
        root = space.new(system.hierarchy.top)
        for role, variable in predication.arguments.items():
            cell, value = space.reach_path(root, system.path(role)), self._variables[variable]
            if value is None or cell is None or not space.unify(cell, space.load(value)):
                return None
        if predication.constant is not None:
            cell = space.reach_path(root, self._index.semantics.constant)
            if cell is None or not space.narrow(cell, system.hierarchy.text(predication.constant)):
                return None
        return space.store(root)

    def with_index(self, root: Structure) -> Structure | None:
        """A root that also asks for the input's index."""
        space, semantics = self._space, self._index.semantics
        variable = None if self.mrs.main is None else self._variables[self.mrs.main]
        space.clear()
        sign = space.load(root)
        cell = space.reach_path(sign, [*self._tables.semantics, *semantics.hook, *semantics.index])
        if variable is None or cell is None:
            return root
        return space.store(sign) if space.unify(cell, space.load(variable)) else None

    def candidates(self, relation: Relation) -> list[int]:
        """The predications that a relation may turn out to be, going by its predicate and constant."""
        found = self._candidates.get(relation)
        if found is None:
            found = self._candidates[relation] = [
                number
                for number, predication in enumerate(self.mrs.predications)
                if self.may_be(relation.predicate, number)
                and (relation.constant in (None, predication.constant) or self._is_open(predication))
            ]
        return found

    def is_vague(self, relation: Relation) -> bool:
        """Whether a relation leaves its predicate wholly to its context."""
        hierarchy = self._tables.hierarchy
        return not relation.predicate.is_string and hierarchy.subsumes(relation.predicate, hierarchy.string)

    def _is_open(self, predication: Predication) -> bool:
        return self.underspecified and predication.constant is None

    def may_be(self, predicate: Type, number: int) -> bool:
        """A rule or a neighbour may still make a predicate more specific, if it is a type."""
        if predicate.is_string:
            return normal_predicate(predicate.name) == self.mrs.predications[number].predicate
        hierarchy = self._tables.hierarchy
        for type_ in self._types[number]:
            met = hierarchy.meet(predicate, type_)
            if met is type_ or (self.underspecified and met is not BOTTOM):
                return True
        return hierarchy.string is not hierarchy.top and hierarchy.subsumes(predicate, hierarchy.string)

    def choices(self, structure: Structure, path: list[int], budget: Budget) -> list[list[int]]:
        """Each way to give the relations on a list a predication apiece. `instance` tells which hold."""
        relations = self._index.relations_of(self._space, structure, path)
        options = [self.candidates(relation) for relation in relations]
        choices: list[list[int]] = [[]] if all(options) else []
        for numbers in options:
            budget.spend(len(choices) * len(numbers))
            if len(choices) > 1 or (len(numbers) > 1 and choices != [[]]):
                choices = [c for c in choices if self.instance(structure, path, c) is not None]
            choices = [[*choice, number] for choice in choices for number in numbers if number not in choice]
        return choices

    def instance(self, structure: Structure, path: list[int], choice: list[int]) -> Cell | None:
        """A sign or rule, in a cleared workspace, with these predications in place of its first relations."""
        space, semantics = self._space, self._index.semantics
        space.clear()
        root = space.load(structure)
        if not choice:
            return root
        for cell, number in zip(self._tables.members(space, space.get(root, path)), choice, strict=False):
            pattern = self._patterns[number]
            if path is self._index.word_rels and not self._may_get_constant(structure, cell, number):
                return None
            if (
                pattern is None
                or not space.unify(cell, space.load(pattern))
                or not self._settle(cell, number)
            ):
                return None
        for constraint in self._tables.members(space, space.get(root, [*path[:-1], *semantics.hcons])):
            high, low = [space.get(constraint, [*side, *self._skolem]) for side in semantics.handles]
            if high is not None and low is not None and not space.unify(high, low):
                return None
        return root

    def _may_get_constant(self, word: Structure, relation: Cell, number: int) -> bool:
        """A word that has no constant, and shares it with nothing, is left without one."""
        cell = self._space.get(relation, self._index.semantics.constant)
        if cell is None or cell.type.is_string or self.mrs.predications[number].constant is None:
            return True
        return cell.source is word and word.arcs[1::2].count(cell.node) > 1

    def _settle(self, relation: Cell, number: int) -> bool:
        """Give a relation its predicate, and see that it has no role which the predication lacks."""
        space, semantics, hierarchy = self._space, self._index.semantics, self._tables.hierarchy
        predication = self.mrs.predications[number]
        if not self.underspecified:
            for role in semantics.roles(find(relation).type):
                if self._tables.system.feature_names[role] not in predication.arguments:
                    value = space.reach(relation, role)
                    if value is not None and not hierarchy.subsumes(hierarchy.string, value.type):
                        return False
        own = relation_at(semantics, space, relation).predicate
        types = [type_ for type_ in self._types[number] if hierarchy.meet(own, type_) is not BOTTOM]
        may_be_string = (
            hierarchy.subsumes(own, hierarchy.string) and predication.predicate in self._index.strings
        )
        cell = space.get(relation, semantics.predicate)
        return cell is None or len(types) != 1 or may_be_string or space.narrow(cell, types[0])

    def needed(self, covered: int) -> int:
        """The variables that these predications share with the others. A phrase must still hold them all."""
        inside = outside = 0
        for number, bits in enumerate(self._mentions):
            if covered >> number & 1:
                inside |= bits
            else:
                outside |= bits
        return inside & outside

    def gaps(self, covered: int) -> int:
        """How often these predications skip some modifiers of a head that has many, and take a later one.

        Few sets have no gap, where all the subsets of the modifiers are exponentially many.
        """
        gaps = 0
        for group in self._modifiers:
            taken = [covered >> number & 1 for number in group]
            if sum(taken) > 1:
                gaps += sum([1 for place in range(1, len(taken)) if taken[place] and not taken[place - 1]])
        return gaps

    def fires(self, trigger: Trigger) -> bool:
        return all(self._has_like(predicate, structure) for predicate, structure in trigger.conditions)

    def _has_like(self, predicate: Type, structure: Structure) -> bool:
        space, hierarchy = self._space, self._tables.hierarchy
        roles = structure.arcs[structure.starts[structure.root] :: 2]
        names = [self._tables.system.feature_names[role] for role in roles]
        for number, predication in enumerate(self.mrs.predications):
            pattern = self._patterns[number]
            if predicate.is_string:
                is_named = matches_pattern(predicate, predication.predicate)
            else:
                is_named = any(
                    hierarchy.subsumes(predicate, t) for t in [hierarchy.string, *self._types[number]]
                )
            if (
                is_named
                and pattern is not None
                and all(n in predication.arguments or n[:3] != "ARG" for n in names)
            ):
                space.clear()
                if space.unify(space.load(structure), space.load(pattern)):
                    return True
        return False


def _free_holes(mrs: Mrs) -> set[str]:
    """The handles that are an argument and nothing else. A grammar may have lost the `qeq` that binds one."""
    uses = Counter([v for p in mrs.predications for v in p.arguments.values()])
    uses.update([p.arguments.get(LABEL, "") for p in mrs.predications])
    uses.update([v for high, _, low in mrs.hcons for v in (high, low)])
    return {variable for variable, count in uses.items() if count == 1 and sort_of(variable) == "h"}


def _modifiers(mrs: Mrs) -> list[list[int]]:
    """Large groups of predications that share a label and a first argument, the simplest first."""
    groups: dict[tuple[str, str], list[int]] = {}
    for number, predication in enumerate(mrs.predications):
        arguments = predication.arguments
        if LABEL in arguments and "ARG1" in arguments:
            groups.setdefault((arguments[LABEL], arguments["ARG1"]), []).append(number)
    large = [group for group in groups.values() if len(group) >= _MANY_MODIFIERS]
    return [sorted(group, key=lambda number: len(mrs.predications[number].arguments)) for group in large]
