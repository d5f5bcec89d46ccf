"""Open classes of tokens, written as `/patterns/` in a rule."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from revgram.plugin import Grammar, Lexicon, hookimpl
from revgram_plugins import on_first_use

if TYPE_CHECKING:
    from revgram_plugins.patterns.automaton import Automaton, PatternError
    from revgram_plugins.patterns.lexicon import LEXICON, open_class, patterns_of

__all__ = ["LEXICON", "Automaton", "PatternError", "open_class", "patterns_of"]

if not TYPE_CHECKING:
    __getattr__ = on_first_use(
        __name__, automaton="Automaton PatternError", lexicon="LEXICON open_class patterns_of"
    )


def _lexicon(grammar: Grammar) -> Lexicon:
    from revgram_plugins.patterns.lexicon import PatternLexicon

    return PatternLexicon(grammar)


@hookimpl
def revgram_lexicons() -> dict[str, Callable[[Grammar], Lexicon]]:
    return {"patterns": _lexicon}
