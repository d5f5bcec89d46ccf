"""The tokenisers that know no language: `whitespace` and `text`."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from revgram.plugin import Grammar, Tokeniser, hookimpl
from revgram_plugins import on_first_use
from revgram_plugins.tokenisers.whitespace import Whitespace

if TYPE_CHECKING:
    from revgram_plugins.tokenisers.text import TextTokeniser
    from revgram_plugins.tokenisers.typography import CLOSING, OPENING, STRAIGHT, Typesetter

__all__ = ["CLOSING", "OPENING", "STRAIGHT", "TextTokeniser", "Typesetter", "Whitespace"]

if not TYPE_CHECKING:
    __getattr__ = on_first_use(
        __name__, text="TextTokeniser", typography="CLOSING OPENING STRAIGHT Typesetter"
    )


def _text(grammar: Grammar) -> Tokeniser:
    from revgram_plugins.tokenisers.text import TextTokeniser

    return TextTokeniser(grammar)


@hookimpl
def revgram_tokenisers() -> dict[str, Callable[[Grammar], Tokeniser]]:
    return {"whitespace": Whitespace, "text": _text}
