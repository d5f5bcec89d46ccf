"""English text with variables and indented lists.

A list's tokens are `LIST_START`, a `BULLET` before each item, and `LIST_END`. The variable x12 is the tokens
x, ₁ and ₂, so that the grammar needs no word for each variable.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Final

from revgram_plugins.english.tokeniser import EnglishTokeniser
from revgram_plugins.logic.formulas import LETTERS, variable_name

LIST_START: Final = "⟨"
BULLET: Final = "•"
LIST_END: Final = "⟩"
VARIABLE: Final = re.compile(rf"[{LETTERS}](?:[1-9][0-9]*)?")

_ITEM: Final = re.compile(r"\n([ \t]*)[-*•] ")
_OPENING: Final = re.compile(r"^\(+[a-z]")
_INDENT: Final = "  "
_DIGITS: Final = "₀₁₂₃₄₅₆₇₈₉"
_LOWERED: Final = str.maketrans("0123456789", _DIGITS)


class FormulaTokeniser(EnglishTokeniser):
    """Renames variables in the order of their first mention: x, y, z and so on."""

    def alternatives(self, text: str) -> list[Sequence[str]]:
        heading, *items = _ITEM.split(text)
        places = super().alternatives(heading)
        indents: list[int] = []
        for margin, item in zip(items[::2], items[1::2], strict=True):
            indent = len(margin.expandtabs())
            while len(indents) > 1 and indent < indents[-1]:
                indents.pop()
                places.append((LIST_END,))
            if not indents or indent > indents[-1]:
                indents.append(indent)
                places.append((LIST_START,))
            places += [(BULLET,), *super().alternatives(item.rstrip().rstrip(".;"))]
        return self._renamed(places + [(LIST_END,)] * len(indents))

    def _renamed(self, places: list[Sequence[str]]) -> list[Sequence[str]]:
        names: dict[str, str] = {}
        renamed: list[Sequence[str]] = []
        for place, tokens in enumerate(places):
            word = tokens[0]
            alone = not place or not self._dictionary.has_pair(places[place - 1][0], word)
            if alone and len(tokens) == 1 and VARIABLE.fullmatch(word):
                name = names.setdefault(word, variable_name(len(names)))
                renamed += [(token,) for token in name.translate(_LOWERED)]
            else:
                renamed.append(tokens)
        return renamed

    def join(self, tokens: Sequence[str]) -> str:
        lines: list[tuple[int, list[str]]] = [(0, [])]
        depth = 0
        for token in tokens:
            words = lines[-1][1]
            depth += (token == LIST_START) - (token == LIST_END)
            if token == BULLET:
                lines.append((depth, []))
            elif len(token) == 1 and token in _DIGITS and words:
                words[-1] += str(_DIGITS.index(token))
            elif token not in (LIST_START, LIST_END) and (token != "." or len(lines) == 1):
                words.append(token)
        line = super().join
        items = [_INDENT * depth + line(["-", *words]) for depth, words in lines[1:]]
        heading = _OPENING.sub(lambda opening: opening[0].upper(), line(lines[0][1]))
        return "\n".join([heading, *items])
