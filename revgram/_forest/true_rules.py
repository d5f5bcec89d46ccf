"""Derivations of a forest whose rules were given other scores, with the grammar's own put back."""

from __future__ import annotations

from revgram._deduction.lemmas import Step
from revgram._forest.derivation import Derivation, Fold


class TrueRules(Fold[Derivation]):
    """`steps` has the true step for each one that was scored anew."""

    def __init__(self) -> None:
        super().__init__()
        self.steps: dict[Step, Step] = {}

    def combine(
        self, derivation: Derivation, left: Derivation | None, right: Derivation | None
    ) -> Derivation:
        step = self.steps.get(derivation.step, derivation.step)
        return Derivation(derivation.item, (step, None, None), left, right)
