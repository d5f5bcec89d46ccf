"""The words to offer someone who is typing."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import partial
from math import exp

from revgram import Engine
from revgram._grammar.tokens import PredictingLexicon
from revgram._records import Record, capped, complete_record
from revgram._search.parsing import arcs_of
from revgram._search.scorers import first_path
from revgram._tools.tables import tables


def ranked_record(engine: Engine, text: str, begun: str, max_results: int) -> Record:
    """The tokens that begin so and can be typed next, the likeliest first. Only those given are checked."""
    record = complete_record(engine, text, max_results=None)
    if not record["tokens"]:
        return record
    tokens = [token for token in record["tokens"] if token.lower().startswith(begun.lower())]
    likelihood = dict(zip(tokens, _likelihoods(engine, text, tokens), strict=True))
    tokens.sort(key=lambda token: (not token[:1].isalpha(), -likelihood[token], len(token)))
    record["tokens"] = list(capped(filter(partial(_can_be_typed, engine, text), tokens), max_results, record))
    return record


def _likelihoods(engine: Engine, text: str, tokens: Sequence[str]) -> Iterable[float]:
    """If no lexicon predicts words, each rule that has a token adds its weight."""
    for lexicon in engine._setup.language.grammar.lexicons:
        if isinstance(lexicon, PredictingLexicon):
            return lexicon.likelihoods(_typed_tokens(engine, text), tokens)
    weights: dict[str, float] = defaultdict(float)
    for rule in engine.grammar.rules:
        for daughter in rule.daughters:
            if isinstance(daughter, str):
                weights[daughter] += exp(min(rule.score, 0.0))
    return [weights[token] for token in tokens]


def _typed_tokens(engine: Engine, text: str) -> list[str]:
    """The tokens of a text, without the stop that a tokeniser may supply."""
    tokens, _ = first_path(arcs_of(engine._setup, text))
    while tokens and not tokens[-1][-1:].isalnum() and not text.rstrip().endswith(tokens[-1]):
        tokens.pop()
    return tokens


def _can_be_typed(engine: Engine, text: str, token: str) -> bool:
    """Whether the grammar follows the text to its end, once the token is written there.

    A token that can come next may yet fail: "a apple" is not split into "a" and "apple", and a word may lack
    a feature that the samples of its class have.
    """
    setup = engine._setup
    if setup.language.is_typed:
        return True  # its tokens are the lexicon's own forms, and never samples
    known, budget = tables(setup), setup.budget()

    def follows() -> bool:
        arcs = arcs_of(setup, f"{text.rstrip()} {token}".lstrip())
        if known.expansion.exact:
            *_, last = known.recogniser.columns(arcs, budget).values()
            return last.alive
        end = max((arc.end for arc in arcs), default=0)
        return any(arc.end == end for arc in known.spines(budget).passable(arcs, budget))

    return budget.run(follows)
