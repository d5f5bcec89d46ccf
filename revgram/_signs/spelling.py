"""Spelling rules and irregular forms, in both directions."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable
from typing import Final

from revgram._signs.specification import Specification

_PIECE: Final = re.compile(r"\\.|[!?].|.", re.DOTALL)


def folded(text: str) -> str:
    """A word as it is looked up, with no regard to case or to how accents are encoded."""
    return text.lower() if text.isascii() else unicodedata.normalize("NFC", text.lower())


class _Pattern:
    """One side of a rule. Each piece is a letter, or the name of a letter set or wild card."""

    def __init__(self, text: str, letters: dict[str, str]) -> None:
        self.pieces: list[str] = []
        for piece in _PIECE.findall("" if text == "*" else unicodedata.normalize("NFC", text)):
            self.pieces += [piece] if piece in letters else list(piece.removeprefix("\\"))
        self.choices = [letters.get(piece, piece.lower()) for piece in self.pieces]


class _Change:
    """A pair of patterns: the edge of a stem, and what it becomes."""

    def __init__(self, rule: str, is_prefix: bool, stem: _Pattern, form: _Pattern) -> None:
        self.rule = rule
        self.is_prefix = is_prefix
        self.stem = stem
        self.form = form

    def rewrite(self, text: str, source: _Pattern, target: _Pattern) -> list[str]:
        """A letter set stands for one letter throughout; a wild card is free each time."""
        size = len(source.pieces)
        if size > len(text):
            return []
        start = 0 if self.is_prefix else len(text) - size
        bound: dict[str, str] = {}
        for place, piece in enumerate(source.pieces):
            letter = text[start + place]
            if letter.lower() not in source.choices[place]:
                return []
            if bound.setdefault(piece, letter).lower() != letter.lower() and piece.startswith("!"):
                return []
        edges = [""]
        for place, piece in enumerate(target.pieces):
            letters = bound.get(piece) or (piece if len(piece) == 1 else target.choices[place])
            edges = [edge + letter for edge in edges for letter in letters]
        return [edge + text[size:] if self.is_prefix else text[:start] + edge for edge in edges]


class Spelling:
    """An irregular form blocks the regular one."""

    def __init__(self, specification: Specification) -> None:
        letters = {name: "".join(dict.fromkeys(folded(v))) for name, v in specification.letters.items()}
        self.changes: dict[str, list[_Change]] = {}
        self._by_edge: dict[tuple[bool, str], list[_Change]] = {}
        for rule, affix in specification.affixes.items():
            self.changes[rule] = []
            for pair in affix[1]:
                stem, form = _Pattern(pair[0], letters), _Pattern(pair[1], letters)
                change = _Change(rule, affix[0] == "prefix", stem, form)
                self.changes[rule].append(change)
                for letter in list(form.choices[0 if change.is_prefix else -1]) if form.pieces else [""]:
                    self._by_edge.setdefault((change.is_prefix, letter), []).append(change)
        self._stems: dict[str, list[tuple[str, str]]] = {}
        self._forms: dict[tuple[str, str], list[str]] = {}
        for row in specification.irregular:
            if row[1] in self.changes:
                self._stems.setdefault(folded(row[0]), []).append((row[1], folded(row[2])))
                self._forms.setdefault((row[1], folded(row[2])), []).append(row[0])

    def inflect(self, rule: str, stem: str) -> list[str]:
        """The forms that a rule makes of a stem. Of its patterns, the longest that matches is used."""
        irregular = self._forms.get((rule, folded(stem)))
        if irregular is not None:
            return [form[:1].upper() + form[1:] if stem[:1].isupper() else form for form in irregular]
        best: list[str] = []
        longest = 0
        for change in self.changes[rule]:
            if len(change.stem.pieces) >= longest:
                forms = change.rewrite(unicodedata.normalize("NFC", stem), change.stem, change.form)
                if forms:
                    best, longest = forms, len(change.stem.pieces)
        return best

    def analyse(self, word: str, most: int, check: Callable[[], None]) -> dict[str, dict[str, list[str]]]:
        """Each stem that at most so many rules make into a folded word, and what each makes of it."""
        graph: dict[str, dict[str, list[str]]] = {word: {}}
        forms = [word]
        for _ in range(most):
            stems: list[str] = []
            for form in forms:
                check()
                for rule, stem in self._undo(form):
                    if stem not in graph:
                        graph[stem] = {}
                        stems.append(stem)
                    results = graph[stem].setdefault(rule, [])
                    if form not in results:
                        results.append(form)
            forms = stems
        return graph

    def _undo(self, form: str) -> list[tuple[str, str]]:
        found = list(self._stems.get(form, []))
        for key in [(True, form[:1]), (False, form[-1:]), (True, ""), (False, "")]:
            for change in self._by_edge.get(key, []):
                for stem in change.rewrite(form, change.form, change.stem):
                    if stem and (change.rule, folded(stem)) not in self._forms:
                        found.append((change.rule, folded(stem)))
        return found
