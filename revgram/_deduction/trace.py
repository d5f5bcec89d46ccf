"""The deduction, step by step, through loguru. It is silent until `logger.enable("revgram")`.

That call must follow the import, which disables the log: loguru cannot be asked whether it was enabled.
"""

from __future__ import annotations

from itertools import count

from loguru import logger

from revgram._deduction.chart import Chart
from revgram._deduction.goals import GoalSet, Selection
from revgram._deduction.items import Item
from revgram._grammar.productions import Production
from revgram._grammar.rule_trie import Prefix
from revgram._terms.unification import instantiate
from revgram._terms.writing import TermWriter, quote, write_term

logger.disable("revgram")
_lazy = logger.opt(lazy=True)


def follow(chart: Chart, heading: str) -> None:
    """Log each item as it leaves the agenda, if anyone listens. Otherwise the chart pays nothing."""

    def begin() -> str:
        pop, numbers = chart.pop, count(1)

        def logging_pop() -> Item:
            item = pop()
            logger.debug("{:>4} {:<8} {}  {}", next(numbers), _inference(item), _place(item), _claim(item))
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


def _place(item: Item) -> str:
    if isinstance(item.origin, GoalSet):
        meaning = item.origin.meaning
        return "{any}" if meaning is None else f"{{{write_term(meaning)}}}"
    return f"{item.origin.index}-{item.end.index}" if item.origin.corner else "{input}"


def _claim(item: Item) -> str:
    lemma = item.lemma
    if isinstance(lemma, Selection):
        return _dotted(lemma.following.production, lemma.following.position, item)
    if isinstance(lemma.dot, Prefix):
        rules = [p for p in lemma.dot.unfinished() if item.origin.wanted >> p.symbol & 1]
        more = f"  (and {len(rules) - 1} more)" if len(rules) > 1 else ""
        return _dotted(rules[0], lemma.dot.position + 1, item) + more
    if isinstance(lemma.symbol, str):
        return quote(lemma.symbol)
    production = item.edges[0][0].production if item.edges else None
    words = production.rule.daughters if production is not None and production.rule.lexical else ()
    category = TermWriter().write(lemma.values[0], category=True)
    return f"{category} -> {' '.join(quote(str(word)) for word in words)}" if words else category


def _dotted(production: Production, selected: int, item: Item) -> str:
    """A rule in progress, with a dot before the daughter that it waits for."""
    assert item.lemma.dot is not None
    body = production.body()
    bindings = dict(zip(item.lemma.dot.live, item.lemma.values, strict=True))
    writer = TermWriter()
    mother, *daughters = [
        quote(term) if isinstance(term, str) else writer.write(term, category=True)
        for term in instantiate((body.mother, *body.daughters), bindings)
    ]
    return " ".join([mother, "->", *daughters[:selected], "•", *daughters[selected:]])
