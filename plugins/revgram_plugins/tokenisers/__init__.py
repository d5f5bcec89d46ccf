"""The tokenisers that know no language: `whitespace` and `text`."""

from __future__ import annotations

from collections.abc import Callable

from revgram.plugin import Grammar, Tokeniser, hookimpl
from revgram_plugins.tokenisers.text import TextTokeniser
from revgram_plugins.tokenisers.typography import STRAIGHT, Typesetter
from revgram_plugins.tokenisers.whitespace import Whitespace

__all__ = ["STRAIGHT", "TextTokeniser", "Typesetter", "Whitespace"]


@hookimpl
def revgram_tokenisers() -> dict[str, Callable[[Grammar], Tokeniser]]:
    return {"whitespace": Whitespace, "text": TextTokeniser}
