"""Tokenising with the grammar's REPP rules."""

from __future__ import annotations

import re
import warnings
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, Final

from delphin import repp

from revgram import GrammarError
from revgram.plugin import Grammar, Source, TypedGrammar
from revgram_plugins.delphin.configuration import Setting
from revgram_plugins.delphin.files import Files, beside

_CLITIC: Final = re.compile(r"['’]|n['’]t\b|[.,;:!?)\]]+$")
_SENTENCE_END: Final = re.compile(r"[.?!]\W*$")
_DEEPEST: Final = 50


def read_modules(main: Setting, active: Setting | None, files: Files) -> dict[str, str]:
    """The text of each module that is in use, callers last. A call of any other module is left out."""
    paths = {path.stem: path for path in active.paths(".rpp")} if active else {}
    modules: dict[str, str] = {}

    def lines_of(path: Path, named_in: str | None, line: int, depth: int) -> list[str]:
        if depth > _DEEPEST:
            raise GrammarError(f"{path.name} includes or calls itself", named_in, line)
        source = files.open(path, named_in, line)
        lines = []
        for number, text in enumerate(source.text.split("\n"), 1):
            name = text[1:].strip()
            if text.startswith("<"):
                lines += lines_of(beside(source, name), source.file, number, depth + 1)
            elif text.startswith(">") and not name.isdigit():
                if name in paths:
                    modules[name] = "\n".join(lines_of(paths[name], source.file, number, depth + 1))
                    lines.append(text)
            else:
                _check(source, number, text)
                lines.append(text)
        return lines

    for path in main.paths()[:1]:
        modules[""] = "\n".join(lines_of(path, main.source.file, main.line, 0))
        try:
            _compiled(modules)
        except Exception as error:
            raise GrammarError(f"these are not REPP rules: {error}", str(path)) from None
    return modules


def _check(source: Source, number: int, text: str) -> None:
    """PyDelphin does not tell the line of a fault, so each rule is also read on its own."""
    if text.strip() and not text.startswith((";", "#", ">")):
        try:
            _compiled({"": text}).tokenize("a")
        except Exception as error:
            raise GrammarError(f"this is not a REPP rule: {error}", source.file, number) from None


def _compiled(texts: Mapping[str, str]) -> Any:
    modules: dict[str, Any] = {}
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        for name, text in texts.items():
            modules[name] = repp.REPP.from_string(text, modules=modules, active=list(modules))
    return modules.get("") or repp.REPP()


class ReppTokeniser:
    def __init__(self, grammar: Grammar) -> None:
        if not isinstance(grammar, TypedGrammar):
            raise GrammarError("the tokeniser repp is only for grammars in TDL", grammar.file)
        self._rules = _compiled(grammar.specification.preprocessor)

    def split(self, text: str) -> list[str]:
        lattice = self._rules.tokenize(" ".join(text.splitlines()))
        return [token.form for token in lattice.tokens if token.form]

    def join(self, tokens: Sequence[str]) -> str:
        """A clitic joins its host if the rules part them again. A final stop calls for a capital."""
        text = ""
        for place, token in enumerate(tokens):
            pair = tokens[place - 1 : place + 1]
            is_joined = not place or (_CLITIC.match(token) and self.split("".join(pair)) == list(pair))
            text += token if is_joined else " " + token
        capital = text[:1].upper() + text[1:]
        is_sentence = _SENTENCE_END.search(text) and capital != text
        same = is_sentence and [t.lower() for t in self.split(capital)] == [
            t.lower() for t in self.split(text)
        ]
        return capital if same else text
