"""What the `english` grammar needs beside its rules. Each part is imported when it is first used."""

from __future__ import annotations

from collections.abc import Callable

from revgram.plugin import Grammar, Tokeniser, hookimpl


def _tokeniser(grammar: Grammar) -> Tokeniser:
    from revgram_plugins.english.tokeniser import EnglishTokeniser

    return EnglishTokeniser(grammar)


@hookimpl
def revgram_tokenisers() -> dict[str, Callable[[Grammar], Tokeniser]]:
    return {"english": _tokeniser}
