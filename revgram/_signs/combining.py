"""Applying rules to signs: the steps of the chart, whichever way it runs."""

from __future__ import annotations

from typing import Final

from revgram._deduction.lemmas import Step
from revgram._signs.signs import Applied, Begun, Profile, Schema, Sign
from revgram._signs.tables import Tables
from revgram._structures.quick_check import QuickCheck
from revgram._structures.structure import Structure
from revgram._structures.unification import Cell, Workspace

_FITS_KEPT: Final = 20_000
_DIGITS: Final = bytes.maketrans(b"01", b"\0\1")


def profile_of(sign: Sign, check: QuickCheck, tables: Tables, space: Workspace) -> Profile:
    """What a check knows of a sign. This may clear the workspace."""
    profile = sign.profile
    if profile is None or profile.check is not check:
        space.clear()
        types = check.types(space, space.load(sign.structure))
        slots = check.slots(types, space)
        fits = tables.fits.get(slots)
        if fits is None:
            if len(tables.fits) > _FITS_KEPT:
                tables.fits = {}
            digits = format(slots, "b").zfill(len(tables.slots))
            fits = tables.fits[slots] = digits.encode()[::-1].translate(_DIGITS)
        profile = sign.profile = Profile(check, check.vector(types), fits)
    return profile


def unified(space: Workspace, schema: Schema, daughters: list[Sign]) -> Cell | None:
    """The mother of a rule with these daughters, in a cleared workspace."""
    space.clear()
    root = space.load(schema.structure)
    for place, daughter in enumerate(daughters):
        if not space.unify(space.at(root, schema.daughters[place]), space.load(daughter.structure)):
            return None
    return root


def learn(tables: Tables, space: Workspace, schema: Schema, place: int, sign: Sign, key: Sign | None) -> None:
    """Tell the quick check why a sign does not fit a place in a rule, given the rule's key daughter."""
    space.clear()
    root = space.load(schema.structure)
    if key is not None:
        space.unify(space.at(root, schema.daughters[schema.key]), space.load(key.structure))
    clashes = space.clashes(space.at(root, schema.daughters[place]), space.load(sign.structure))
    unchecked = tables.unchecked
    tables.learner.note([tuple(path) for path, _, _ in clashes if not any(unchecked[f] for f in path)])
    tables.learner.revise(space)


class Combiner:
    """The rules of a chart, and the restricted signs that they have made, each once."""

    def __init__(self, tables: Tables, schemata: list[Schema], restrictor: bytes) -> None:
        self.tables = tables
        self.restrictor = restrictor
        self.corner = Begun([], schemata)
        self.size = 0  # about how many numbers are remembered here
        self._signs: dict[Structure, Sign] = {}

    def sign(self, structure: Structure) -> Sign:
        sign = self._signs.get(structure)
        if sign is None:
            sign = Sign(structure)
            for type_ in structure.types:
                if type_.variable >= 0:
                    sign.variables |= 1 << type_.variable
            self.size += 4 * structure.root
            sign = self._signs.setdefault(structure, sign)
        return sign

    def steps(self, space: Workspace, begun: Begun, sign: Sign, covered: int = 0) -> list[Step]:
        """All that rules which have begun so can make of one more sign, save those that need the covered."""
        check = self.tables.learner.current
        fits = profile_of(sign, check, self.tables, space).fits
        place = len(begun.daughters)
        steps: list[Step] = []
        longer: list[Schema] = []
        for schema in begun.schemata:
            if fits[schema.slot + place] and not schema.covers & covered:
                if schema.arity > place + 1:
                    longer.append(schema)
                    continue
                if place == 1:
                    root = self._binary(space, check, schema, begun.daughters[0], sign)
                else:
                    root = unified(space, schema, [*begun.daughters, sign])
                    if root is None and not place and self.tables.learner.learning:
                        learn(self.tables, space, schema, 0, sign, None)
                if root is not None:
                    space.drop(root, self.tables.deleted)
                    structure = space.store(root, self.restrictor)
                    if structure is not None:
                        steps.append(Step(self.sign(structure), Applied(schema), schema.production))
        if longer or not place:  # so that the number of items does not depend on what has been learnt
            lemma = Begun([*begun.daughters, sign], longer)
            assert lemma.dot is not None
            steps.append(Step(lemma, lemma.dot, None))
        self.size += 8
        return steps

    def _binary(
        self, space: Workspace, check: QuickCheck, schema: Schema, left: Sign, right: Sign
    ) -> Cell | None:
        """The key daughter settles most about the other, which is checked against that first."""
        tables = self.tables
        key, other = (right, left) if schema.key else (left, right)
        offered = profile_of(other, check, tables, space).vector
        demands = profile_of(key, check, tables, space).demands
        demand = demands.get(schema, -1)
        if demand == 0 or (demand > 0 and not check.passes(demand, offered)):
            return None
        space.clear()
        root = space.load(schema.structure)
        if not space.unify(space.at(root, schema.daughters[schema.key]), space.load(key.structure)):
            demands[schema] = 0
            if tables.learner.learning:
                learn(tables, space, schema, schema.key, key, None)
            return None
        wanted = space.at(root, schema.daughters[1 - schema.key])
        if demand < 0:
            demand = demands[schema] = check.vector(check.types(space, wanted))
            self.size += 60
            if not check.passes(demand, offered):
                return None
        if space.unify(wanted, space.load(other.structure)):
            return root
        if tables.learner.learning:
            learn(tables, space, schema, 1 - schema.key, other, key)
        return None
