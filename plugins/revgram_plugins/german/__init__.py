"""What the `german` grammar needs beside its rules."""

from __future__ import annotations

from collections.abc import Callable

from revgram.plugin import Grammar, Tokeniser, hookimpl


def _tokeniser(grammar: Grammar) -> Tokeniser:
    from revgram_plugins.german.tokeniser import GermanTokeniser

    return GermanTokeniser(grammar)


@hookimpl
def revgram_tokenisers() -> dict[str, Callable[[Grammar], Tokeniser]]:
    return {"german": _tokeniser}
