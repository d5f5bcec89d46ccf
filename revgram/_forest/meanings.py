"""Rebuilding the meanings that the chart hid, by making a derivation's unifications again."""

from __future__ import annotations

from typing import Final

from revgram._deduction.items import Edge
from revgram._deduction.lemmas import Lemma, Step, Values, finish
from revgram._deduction.sharing import Rebuilt
from revgram._forest.derivation import Derivation, Fold
from revgram._grammar.meanings import MeaningKind
from revgram._grammar.productions import Dot
from revgram._grammar.rule_trie import Prefix
from revgram._terms.functor import HIDDEN, MARKED
from revgram._terms.term import Compound, Term, compound, rewrite, subterms
from revgram._terms.unification import STATE_VARIABLES, Bindings, bind, instantiate, unify, unify_features

IMPOSSIBLE: Final[Values] = ("impossible",)


def _is_isolated(derivation: Derivation) -> bool:
    """Whether a step of parsing joins two structures that nothing shares."""
    dot, right = derivation.step.dot, derivation.right
    if right is None or not isinstance(dot, Prefix) or dot.matcher is None or not dot.matcher.is_isolated():
        return False
    category = right.step.lemma.category
    return category is not None and category.features is not None


def _mark(term: Term) -> Term:
    return compound(MARKED, term.args) if type(term) is Compound and term.functor is HIDDEN else term


class Meanings(Fold[Values]):
    """The values of each derivation's lemma, with nothing hidden.

    A chart generated from `packed` sources has choices in its lemmas. A derivation of such a chart may turn
    out `IMPOSSIBLE`, where one choice was settled in two ways. What is `shared` is worked out only once.
    """

    def __init__(self, kind: MeaningKind, packed: bool = False, shared: Rebuilt | None = None) -> None:
        super().__init__()
        self._shared = shared
        self._packed = packed
        self.kind = kind
        self._kept: dict[tuple[Dot, Lemma, Lemma], bool] = {}

    def known(self, derivation: Derivation) -> Values | None:
        lemma = derivation.step.lemma
        return None if self._packed or lemma.hides else lemma.values

    def portable(self, derivation: Derivation) -> Derivation:
        """A derivation to pickle, from which plain `Meanings` rebuild the same values."""
        return derivation

    def combine(self, derivation: Derivation, left: Values | None, right: Values | None) -> Values:
        if left is IMPOSSIBLE or right is IMPOSSIBLE:
            return IMPOSSIBLE
        if self._shared is None:
            return self._unify(derivation, left, right)
        key = (derivation.step.dot, derivation.step.production, left, right)
        values = self._shared.get(key)
        if values is None:
            values = self._shared[key] = self._unify(derivation, left, right)
        return values

    def _unify(self, derivation: Derivation, left: Values | None, right: Values | None) -> Values:
        step = derivation.step
        bindings: Bindings = {}
        if derivation.left is not None and left:
            bindings = bind(derivation.left.step.dot.live, left)
        unifies = unify_features if _is_isolated(derivation) else unify
        pattern = step.dot.pattern
        if pattern is not None and right is not None and not unifies(pattern, right[0], bindings, None):
            assert self._packed, "the chart hides only what no rule tests"
            return IMPOSSIBLE
        if step.production is None:
            return instantiate(step.dot.live, bindings, STATE_VARIABLES)
        return (finish(step.production.body(), bindings, self.kind),)

    def varies(self, edge: Edge, on_right: bool) -> bool:
        step, left, right = edge
        if left is None or right is None or not step.lemma.hides:
            return False
        return (
            right.lemma.hides and self._keeps(step, left.lemma, right.lemma) if on_right else left.lemma.hides
        )

    def _keeps(self, step: Step, active: Lemma, passive: Lemma) -> bool:
        """Whether a rule uses its daughter's meaning. If not, endless meanings there make one reading."""
        keeps = self._kept.get((step.dot, active, passive))
        if keeps is None:
            assert active.dot is not None
            bindings = bind(active.dot.live, active.values)
            if step.dot.pattern is not None:
                unify(step.dot.pattern, rewrite(passive.values[0], _mark), bindings, [])
            parts = (part for term in instantiate(step.dot.live, bindings) for part in subterms(term))
            keeps = any(type(part) is Compound and part.functor is MARKED for part in parts)
            self._kept[step.dot, active, passive] = keeps
        return keeps
