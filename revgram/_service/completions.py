"""The words to offer someone who is typing."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from math import exp
from typing import Final

from revgram import Engine
from revgram._records import Record, capped, complete_record
from revgram._search.parsing import arcs_of

_SAMPLES: Final = 200


def ranked_record(engine: Engine, text: str, begun: str, max_results: int) -> Record:
    """The tokens that can be typed next and begin so. Those that the grammar's rules use most come first."""
    record = complete_record(engine, text, max_results=None)
    if not record["tokens"]:
        return record
    fits = _spelling_check(engine, text, record["tokens"])
    tokens = [token for token in record["tokens"] if token.lower().startswith(begun.lower()) and fits(token)]
    weights: dict[str, float] = defaultdict(float)
    for rule in engine.grammar.rules:
        for daughter in rule.daughters:
            if isinstance(daughter, str):
                weights[daughter] += exp(min(rule.score, 0.0))

    def rank(token: str) -> tuple[bool, bool, float, int]:
        capital = token[:1].isupper() and not begun[:1].isupper()
        return not token[:1].isalpha(), capital, -weights[token], len(token)

    record["tokens"] = list(capped(sorted(tokens, key=rank), max_results, record))
    return record


def _spelling_check(engine: Engine, text: str, tokens: Sequence[str]) -> Callable[[str], bool]:
    """Whether a token leaves the last word spelt as it was typed. Before "apple", "a" would be "an"."""
    arcs = arcs_of(engine._setup, text)
    if not arcs or not text.strip():
        return lambda _: True
    typed, end = text.split()[-1].lower(), max(arc.end for arc in arcs)
    last = {arc.word for arc in arcs if arc.end == end}

    def keeps(token: str) -> bool:
        return any(re.match(rf"{re.escape(typed)}\b", engine.join([word, token]).lower()) for word in last)

    # A word that the tokeniser never writes as it was typed, such as a contraction, tells nothing.
    return keeps if any(map(keeps, tokens[:: 1 + len(tokens) // _SAMPLES])) else lambda _: True
