"""English text with variables and indented lists.

A list's tokens are `LIST_START`, a `BULLET` before each item, and `LIST_END`.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Final

from revgram.plugin import Grammar, Rule
from revgram_plugins.english import EnglishTokeniser
from revgram_plugins.logic.formulas import variable_name
from revgram_plugins.logic.lexicon import VARIABLE, lexicon_of, table_words
from revgram_plugins.vocabulary import Table

LIST_START: Final = "⟨"
BULLET: Final = "•"
LIST_END: Final = "⟩"

_ITEM: Final = re.compile(r"\n([ \t]*)[-*•] ")
_OPENING: Final = re.compile(r"^\(+[a-z]")
_INDENT: Final = "  "


@lru_cache(maxsize=4)
def _with_words(rules: tuple[Rule, ...]) -> list[Rule]:
    """A rule for each run of words in them. Every formula gets a tokeniser, which then need not read all."""
    runs = {(rule.lexical, *[part for part in rule.daughters if type(part) is str]): rule for rule in rules}
    return list(runs.values())


class FormulaTokeniser(EnglishTokeniser):
    """Renames variables in the order of their first mention: x, y, z and so on."""

    def __init__(self, grammar: Grammar) -> None:
        """The words of a table may hold "a", "Of" or "Two", so they count as the grammar's own."""
        articles = Table([word for word in table_words(grammar) if word.article], added=True)
        rules = (*_with_words(grammar.rules), *lexicon_of(grammar).entries)
        super().__init__(replace(grammar, rules=rules, tables=(articles,)))

    def alternatives(self, text: str) -> list[Sequence[str]]:
        heading, *items = _ITEM.split(text)
        places = self._line(heading)
        indents: list[int] = []
        for margin, item in zip(items[::2], items[1::2], strict=True):
            indent = len(margin.expandtabs())
            while len(indents) > 1 and indent < indents[-1]:
                indents.pop()
                places.append((LIST_END,))
            if not indents or indent > indents[-1]:
                indents.append(indent)
                places.append((LIST_START,))
            places += [(BULLET,), *self._line(item.rstrip().rstrip(".;"))]
        return self._renamed(places + [(LIST_END,)] * len(indents))

    def _line(self, text: str) -> list[Sequence[str]]:
        """The variable x is not the name X in other letters."""
        return [(piece,) if VARIABLE.fullmatch(piece) else tokens for piece, tokens in self._places(text)]

    def _renamed(self, places: list[Sequence[str]]) -> list[Sequence[str]]:
        names: dict[str, str] = {}
        renamed: list[Sequence[str]] = []
        for place, tokens in enumerate(places):
            word = tokens[0]
            alone = not place or not self._dictionary.has_pair(places[place - 1][0], word)
            if alone and len(tokens) == 1 and VARIABLE.fullmatch(word):
                name = names.setdefault(word, variable_name(len(names)))
                renamed.append((name,))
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
            elif token not in (LIST_START, LIST_END) and (token != "." or len(lines) == 1):
                words.append(token)
        line = super().join
        items = [_INDENT * depth + line(["-", *words]) for depth, words in lines[1:]]
        heading = _OPENING.sub(lambda opening: opening[0].upper(), line(lines[0][1]))
        return "\n".join([heading, *items])
