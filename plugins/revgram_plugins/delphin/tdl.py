"""From TDL, as PyDelphin parses it, to definitions."""

from __future__ import annotations

import re
import warnings
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Final

from delphin import tdl

from revgram import GrammarError
from revgram.plugin import Definition, Source
from revgram_plugins.delphin.files import Files, beside

TYPE: Final = "type"
_QUOTED_SYMBOL: Final = re.compile(r"""(?<=[\s<,&])'([^\s!"#$%&'(),./:;<=>[\]^|]+)""")
_TEXT_OR_SYMBOL: Final = re.compile(
    r'''"""(?s:.*?)"""|#\|(?s:.*?)\|#|;.*|%.*|"(?:[^"\\\n]|\\.)*"|\^(?:[^$\\\n]|\\.)*\$|'''
    + _QUOTED_SYMBOL.pattern
)
_ESCAPE: Final = re.compile(r"\\(.)", re.DOTALL)


def _with_strings(text: str) -> str:
    """In older grammars `'word` is a string, but PyDelphin would take it for a type."""
    if not _QUOTED_SYMBOL.search(text):
        return text
    return _TEXT_OR_SYMBOL.sub(lambda found: f'"{found[1]}"' if found[1] else found[0], text)


def _events(source: Source) -> Iterator[tuple[str, Any, int]]:
    """PyDelphin reads only files in a given encoding, so it gets a clean copy."""
    events: list[tuple[str, Any, int]] = []
    with TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore", tdl.TDLWarning)  # they are about older spellings, which work
        copy = Path(folder, "copy.tdl")
        copy.write_text(_with_strings(source.text) + "\n", "utf-8", "replace")
        try:
            for event in tdl.iterparse(copy):
                if event[0] not in ("LineComment", "BlockComment"):
                    events.append(event)
        except tdl.TDLSyntaxError as error:
            line = error.lineno or source.line(len(source.text.rstrip()))
            message = (error.message or "this character cannot stand here").rstrip(":")
            raise GrammarError(f"{_being_defined(source, line)}{message}", source.file, line) from None
        except Exception as error:  # PyDelphin meets some faults with an assertion
            problem = f"the definition after this line is not TDL{f': {error}' if str(error) else ''}"
            raise GrammarError(problem, source.file, events[-1][2] if events else 1) from None
    return iter(events)


def _being_defined(source: Source, line: int) -> str:
    names = re.findall(r"^\s*([^\s;:]+)\s*:[=+<]", "\n".join(source.text.split("\n")[:line]), re.MULTILINE)
    return f"{names[-1]}: " if names else ""


class Definitions:
    """All that some files define. `by_status` has the types too, with the addenda to each in a row."""

    def __init__(self, files: Files, list_types: dict[str, str]) -> None:
        self.by_status: dict[str, dict[str, list[Definition]]] = {}
        self.affixes: dict[str, Any] = {}
        self.letters: dict[str, str] = {}
        self.read: set[Path] = set()
        self._files = files
        self._list_types = list_types
        self._open: list[Path] = []

    def include(self, path: Path, status: str, named_in: str | None, line: int | None) -> None:
        if path.resolve() in self._open:
            raise GrammarError(f"{path.name} includes itself", named_in, line)
        source = self._files.open(path, named_in, line)
        self._open.append(path.resolve())
        self.read.add(path.resolve())
        statuses = [status]
        for event, content, line in _events(source):
            if event == "BeginEnvironment":
                is_type = isinstance(content, tdl.TypeEnvironment)
                own = getattr(content, "status", None) or "instance"
                statuses.append(
                    TYPE if is_type else status if status in ("trigger", "idiom") else own.lower()
                )
            elif event == "EndEnvironment":
                statuses.pop()
            elif event == "FileInclude":
                self.include(beside(source, str(content.value), ".tdl"), statuses[-1], source.file, line)
            elif event in ("LetterSet", "WildCard"):
                self.letters[content.var] = content.characters
            elif isinstance(content, tdl.TypeDefinition):
                self._define(content, statuses[-1], source, line)
        self._open.pop()

    def _define(self, content: Any, status: str, source: Source, line: int) -> None:
        name = str(content.identifier).lower()
        known = self.by_status.setdefault(status, {})
        is_addendum = isinstance(content, tdl.TypeAddendum)
        if is_addendum and name not in known:
            raise GrammarError(
                f"{name}: it must be defined before anything is added to it", source.file, line
            )
        scope = f"{len(known[name])} " if is_addendum else ""
        definition = Definition(name, self._equations(content.conjunction, scope), source.file, line)
        if is_addendum:
            known[name].append(definition)
        else:
            known[name] = [definition]
            if status == "lex-rule":
                self.affixes.pop(name, None)
        if isinstance(content, tdl.LexicalRuleDefinition) and status == "lex-rule":
            self.affixes[name] = (content.affix_type, [tuple(pair) for pair in content.patterns])

    def _equations(self, conjunction: Any, scope: str) -> list[tuple[str, str]]:
        equations: list[tuple[str, str]] = []
        unnamed: dict[int, str] = {}
        stack: list[tuple[str, Any]] = [("", conjunction)]
        while stack:
            path, term = stack.pop()
            if isinstance(term, tdl.TypeIdentifier):
                equations.append((path, str.lower(term)))
            elif isinstance(term, tdl.String) and not path:
                continue  # in older grammars, this is how a definition is documented
            elif isinstance(term, tdl.String):
                is_pattern = term.startswith("^") and term.endswith("$")
                equations.append((path, '"' + (str(term) if is_pattern else _ESCAPE.sub(r"\1", str(term)))))
            elif isinstance(term, tdl.Conjunction):
                stack += [(path, part) for part in reversed(term.terms)]
            elif isinstance(term, tdl.Coreference):
                tag = str(term).lower() or unnamed.setdefault(id(term), f" {len(unnamed)}")
                equations.append((path, f"#{scope}{tag}"))
            elif isinstance(term, tdl.Regex):
                equations.append((path, f'"^{term!s}$'))
            elif term is None:
                equations.append((path, self._list_types["null"]))
            else:
                features = term.features()
                if isinstance(term, tdl.DiffList):
                    equations.append((path, self._list_types["diff-list"]))
                elif isinstance(term, tdl.ConsList) and not features:
                    equations.append((path, self._list_types["null" if term.terminated else "list"]))
                elif not features and path:
                    equations.append((path, self._list_types["top"]))
                stack += [(f"{path}.{name}" if path else name, value) for name, value in reversed(features)]
        return equations
