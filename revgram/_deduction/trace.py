"""The deduction, step by step, through loguru. It is silent until `logger.enable("revgram")`.

That call must follow the import, which disables the log: loguru cannot be asked whether it was enabled.
"""

from __future__ import annotations

from itertools import count

from loguru import logger

from revgram._deduction.chart import Chart
from revgram._deduction.items import Item, claim_of, place_of

logger.disable("revgram")
_lazy = logger.opt(lazy=True)


def follow(chart: Chart, heading: str) -> None:
    """Log each item as it leaves the agenda, if anyone listens. Otherwise the chart pays nothing."""

    def begin() -> str:
        pop, numbers = chart.pop, count(1)

        def logging_pop() -> Item:
            item = pop()
            logger.bind(item=item).debug(
                "{:>4} {:<8} {}  {}", next(numbers), _inference(item), place_of(item), claim_of(item)
            )
            return item

        chart.pop = logging_pop
        return heading

    _lazy.debug("{}", begin)


def _inference(item: Item) -> str:
    if not item.edges:
        return "scan" if isinstance(item.lemma.symbol, str) else "leap"
    step, _, right = item.edges[0]
    if right is not None:
        return "complete"
    return "scan" if step.production is not None and step.production.rule.lexical else "predict"
