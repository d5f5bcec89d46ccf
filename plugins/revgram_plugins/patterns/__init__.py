"""Open classes of tokens, written as `/patterns/` in a rule."""

from __future__ import annotations

from collections.abc import Callable

from revgram.plugin import Grammar, Lexicon, hookimpl
from revgram_plugins.patterns.automaton import Automaton, PatternError
from revgram_plugins.patterns.lexicon import LEXICON, PatternLexicon, open_class, patterns_of

__all__ = ["LEXICON", "Automaton", "PatternError", "open_class", "patterns_of"]


@hookimpl
def revgram_lexicons() -> dict[str, Callable[[Grammar], Lexicon]]:
    return {LEXICON: PatternLexicon}
