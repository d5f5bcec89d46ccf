"""The forest of a whole language, from the deduction loop of generation with no meaning to say."""

from __future__ import annotations

import math
from collections.abc import Sequence

from revgram._deduction.chart import NEVER
from revgram._deduction.generation import Generation
from revgram._deduction.indexing import ByCategory, Indexing
from revgram._deduction.items import Item
from revgram._deduction.lemmas import Undecided, hiding_depths
from revgram._deduction.lengths import LengthBound
from revgram._deduction.limits import Budget
from revgram._deduction.strategies import Strategy
from revgram._grammar.compiled import CompiledGrammar, Start
from revgram._grammar.stages import Daughter


def _leftmost(daughters: Sequence[Daughter]) -> Daughter:
    return daughters[0]


def whole_forest(
    grammar: CompiledGrammar, start: Start, strategy: Strategy, budget: Budget, guided: bool, deepest: int
) -> list[Item]:
    """The roots, with daughters generated from left to right; raises `LimitExceeded`.

    Nothing is remembered between calls, so the count of steps does not depend on earlier ones.
    """
    depths = hiding_depths(True)  # phrases may have meanings even if sentences have none
    while True:
        indexing = (ByCategory if guided else Indexing)(grammar, _leftmost, None, next(depths))
        unbounded = LengthBound(budget, NEVER, math.inf)  # the chart is of use only when it is finished
        chart = Generation(indexing, strategy.agenda(), budget, unbounded, None)
        chart.deepest = chart.counting_depth = deepest
        try:
            chart.begin(start)
            chart.deduce()
            return chart.answers()
        except Undecided:
            continue
