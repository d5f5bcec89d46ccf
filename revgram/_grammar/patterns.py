"""Unifying a rule's daughter with a finished category, looking only at the features that can matter.

The quick check has compared their atoms already, and a variable that occurs once says nothing.
"""

from __future__ import annotations

from revgram._grammar.quick_check import QuickCheck
from revgram._terms.term import NAME, Compound, Term, lone_variables
from revgram._terms.unification import Bindings, Residuals, unify, unify_all


class Category:
    """A finished category, with its quick-check mask and the features that say something."""

    __slots__ = ("features", "has", "linked", "term")

    def __init__(self, term: Term, quick_check: QuickCheck) -> None:
        self.term = term
        self.has = quick_check.masks(term)[0]
        self.features: dict[str, Term] | None = None  # None if the shortcut does not hold
        self.linked: tuple[str, ...] = ()  # the features that the mask leaves out
        if isinstance(term, Compound) and term.keys[:1] == (NAME,) and isinstance(term.args[0], str):
            lone = lone_variables((term,))
            if term.args[-1] in lone:
                features = self.features = {}
                for place, key in enumerate(term.keys):
                    value = term.args[place]
                    if isinstance(value, str):
                        features[key] = value
                    elif isinstance(value, Compound) or value not in lone:
                        features[key] = value
                        self.linked += (key,)


class Pattern:
    """A daughter. Its `live` variables are those that the rule mentions elsewhere."""

    __slots__ = ("_atoms", "_once", "_others", "rules_out", "term")

    def __init__(self, term: Term, live: set[int], quick_check: QuickCheck) -> None:
        self.term = term
        self.rules_out = quick_check.masks(term)[1]
        self._atoms: dict[str, Term] = {}
        self._others: list[tuple[str, Term]] | None = None
        self._once = lone_variables((term,))
        lone = self._once - live
        if isinstance(term, Compound) and term.args[-1] in lone:
            self._others = []
            for key, value in zip(term.keys, term.args, strict=False):
                if isinstance(value, str) and quick_check.decides(key, value):
                    self._atoms[key] = value
                elif isinstance(value, Compound) or value not in lone:
                    self._others.append((key, value))

    def is_isolated(self) -> bool:
        """Whether it is a structure that the rule mentions nowhere else."""
        return self._others is not None

    def match(self, category: Category, bindings: Bindings, residuals: Residuals) -> bool:
        """Unify with a category that has passed the quick check, as far as the rule can tell."""
        features = category.features
        if features is None or self._others is None:
            return unify(self.term, category.term, bindings, residuals)
        pairs: list[tuple[Term, Term]] = []
        for key, value in self._others:
            if key in features:
                if type(value) is int and value in self._once and value not in bindings:
                    bindings[value] = features[key]  # nothing else has this variable, so nothing can clash
                else:
                    pairs.append((value, features[key]))
        for key in category.linked:
            if key in self._atoms:
                pairs.append((self._atoms[key], features[key]))
        return not pairs or unify_all(pairs, bindings, residuals)
