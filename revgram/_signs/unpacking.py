"""Making a derivation's unifications again, with nothing left out: its signs, its labels and its MRS."""

from __future__ import annotations

from typing import Final

from revgram._deduction.lemmas import Lemma, Step, Values
from revgram._deduction.limits import Budget
from revgram._forest import pickling
from revgram._forest.derivation import Derivation, Fold
from revgram._forest.meanings import Meanings
from revgram._forest.words import Words
from revgram._grammar.meanings import MeaningKind
from revgram._signs.combining import unified
from revgram._signs.lookup import STEPS_FOR_A_SIGN
from revgram._signs.mrs import Mrs, as_term
from revgram._signs.packing import fitting_root
from revgram._signs.processor import Processor
from revgram._signs.signs import Applied, LookedUp, Schema, Sign
from revgram._structures.structure import Structure
from revgram._structures.unification import Cell, Workspace
from revgram._terms.term import NAME, structure

MEANING: Final = "sem"


class Unpacking(Fold[tuple[Sign, ...]]):
    """The whole sign of each derivation, or those of the daughters so far; none if they do not unify.

    In generation, a sign with more than `most_constraints` handle and individual constraints fails too.
    """

    def __init__(self, processor: Processor, roots: list[Structure], most_constraints: int = -1) -> None:
        super().__init__()
        self.processor = processor
        self._roots = roots
        self._most_constraints = most_constraints
        self._mothers: dict[tuple[object, ...], tuple[Sign, ...]] = {}
        self._sentences: dict[Sign, Structure | None] = {}

    def known(self, derivation: Derivation) -> tuple[Sign, ...] | None:
        dot = derivation.step.dot
        return (dot.sign,) if isinstance(dot, LookedUp) else None

    def combine(
        self, derivation: Derivation, left: tuple[Sign, ...] | None, right: tuple[Sign, ...] | None
    ) -> tuple[Sign, ...]:
        if not right or (left is not None and not left):
            return ()
        daughters = right if left is None else left + right
        dot = derivation.step.dot
        if not isinstance(dot, Applied):
            return daughters
        schema = dot.schema.whole or dot.schema
        key = (schema, *daughters)
        mother = self._mothers.get(key)
        if mother is None:
            mother = self._mothers[key] = self._mother(schema, list(daughters))
        return mother

    def _mother(self, schema: Schema, daughters: list[Sign]) -> tuple[Sign, ...]:
        tables = self.processor.tables
        space = tables.system.borrow()
        root = unified(space, schema, daughters)
        stored: Structure | None = None
        if root is not None:
            space.drop(root, tables.deleted)
            stored = space.store(root)
            if stored is not None and 0 <= self._most_constraints < self._constraints(space, root):
                stored = None
        tables.system.give_back(space)
        return () if stored is None else (Sign(stored),)

    def _constraints(self, space: Workspace, root: Cell) -> int:
        tables, semantics = self.processor.tables, self.processor.semantics
        meaning = space.get(root, tables.semantics)
        return sum(
            [len(tables.members(space, space.get(meaning, p))) for p in [semantics.hcons, semantics.icons]]
        )

    def holds(self, derivation: Derivation, budget: Budget) -> bool:
        """Whether a phrase unifies; and for an answer, whether it fits a root and has its idioms whole."""
        budget.spend(STEPS_FOR_A_SIGN)
        signs = self.value(derivation)
        if not signs or derivation.production.symbol:
            return bool(signs)
        if signs[0] not in self._sentences:
            system, idioms = self.processor.tables.system, self.processor.idioms
            space = system.borrow()
            root = self._sentences[signs[0]] = fitting_root(space, signs[0].structure, self._roots)
            if (
                root is not None
                and idioms.plain
                and not fitting_root(space, signs[0].structure, idioms.plain)
            ):
                mrs = self.mrs(derivation)
                if mrs is not None and not idioms.license(mrs, budget):
                    self._sentences[signs[0]] = None
            system.give_back(space)
        return self._sentences[signs[0]] is not None

    def mrs(self, answer: Derivation) -> Mrs | None:
        """What an answer that holds means. The root only tests a sign, and adds nothing to its meaning."""
        system = self.processor.tables.system
        space = system.borrow()
        mrs = self.processor.semantics.read(space, space.load(self.value(answer)[0].structure))
        system.give_back(space)
        return mrs

    def label(self, derivation: Derivation) -> str:
        """The grammar's label for a phrase, or else the name of its rule."""
        system = self.processor.tables.system
        space = system.borrow()
        label = self.processor.labels().of(space, self.value(derivation)[0].structure)
        system.give_back(space)
        return label or derivation.production.rule.name


class WordsAndSigns(Fold[tuple[object, ...]]):
    """Tells derivations apart in generation: of two with the same words, only one may unify further up."""

    def __init__(self, unpacking: Unpacking) -> None:
        super().__init__()
        self._words = Words()
        self._unpacking = unpacking

    def known(self, derivation: Derivation) -> tuple[object, ...]:
        return (self._words.value(derivation), self._unpacking.value(derivation))


class Categories(Meanings):
    """Signs as terms, for trees and phrases: a phrase is its label, and an answer has the MRS."""

    def __init__(self, kind: MeaningKind, unpacking: Unpacking) -> None:
        super().__init__(kind)
        self.unpacking = unpacking

    def known(self, derivation: Derivation) -> Values:
        if derivation.step.production is None:
            return ()
        if derivation.production.symbol:
            return (structure({NAME: self.unpacking.label(derivation)}, 0),)
        mrs = self.unpacking.mrs(derivation) or Mrs(None, None, [], [], [], {})
        return (structure({MEANING: as_term(mrs)}, 0),)

    def portable(self, derivation: Derivation) -> Derivation:
        return _Labelled(self).value(derivation)


class _Labelled(Fold[Derivation]):
    def __init__(self, categories: Categories) -> None:
        super().__init__()
        self._categories = categories

    def combine(
        self, derivation: Derivation, left: Derivation | None, right: Derivation | None
    ) -> Derivation:
        step = derivation.step
        labelled = Step(Lemma(self._categories.value(derivation), None), step.dot, step.production)
        return Derivation(derivation.item, (labelled, None, None), left, right)


pickling.register_meanings(Categories)
