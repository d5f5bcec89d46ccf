"""The search for the readings of one input: its tokens as arcs, and the chart over them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Final

from revgram._deduction import trace
from revgram._deduction.bottom_up import BottomUp
from revgram._deduction.items import Item
from revgram._deduction.lemmas import Undecided, hiding_depths
from revgram._deduction.limits import Budget
from revgram._deduction.parsing import Parse
from revgram._errors import OptionError
from revgram._input.lattice import Arc, Lattice
from revgram._search.results import Stats
from revgram._search.scorers import rescored
from revgram._search.setup import MAX_INPUT_CHARACTERS, Setup

MAX_TOKENS: Final = 200_000


def arcs_of(setup: Setup, words: str | Sequence[str] | Lattice) -> Sequence[Arc]:
    """The input as the chart reads it. A sentence is a lattice with one path."""
    if isinstance(words, str):
        if len(words) > MAX_INPUT_CHARACTERS:
            raise OptionError(f"the text is longer than {MAX_INPUT_CHARACTERS:,} characters")
        words = setup.language.tokeniser.split(words)
    if isinstance(words, Lattice):
        return words.arcs
    if not isinstance(words, Sequence) or not all(isinstance(word, str) for word in words):
        raise OptionError("expected a text, a list of tokens or a Lattice to parse")
    if len(words) > MAX_TOKENS:
        raise OptionError(f"the text has more than {MAX_TOKENS:,} tokens")
    return [Arc(place, place + 1, word) for place, word in enumerate(words)]


def answers(setup: Setup, arcs: Sequence[Arc], budget: Budget, stats: Stats) -> list[Item]:
    """The roots of the forest for these arcs."""
    language = setup.language
    with budget:
        for depth in hiding_depths(setup.language.grammar.has_meanings):
            agenda = setup.strategy.agenda()
            order = BottomUp if getattr(agenda, "whole_chart", False) else Parse
            chart = order(language.grammar, language.memory.automaton(depth), agenda, budget, arcs)
            trace.follow(chart, "parse" if not depth else f"parse again, with meanings kept to depth {depth}")
            try:
                roots = chart.run(setup.start, setup.shared)
                break
            except Undecided:
                continue
            finally:
                stats.items += chart.count_items()
                stats.reused += chart.reused
        chart.release(roots, keep_sets=setup.shared is not None)
        if setup.scorer is not None:
            return rescored(roots, arcs, setup.scorer, budget)
    return roots
