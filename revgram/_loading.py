"""Making an engine from a grammar."""

from __future__ import annotations

import gc
import os
from collections.abc import Iterable
from pathlib import Path

from revgram._api.engine import Engine, language_of
from revgram._deduction.collector import without_collector
from revgram._errors import GrammarError, OptionError
from revgram._grammar.rules import Grammar
from revgram._hooks.discovery import discover
from revgram._input.source import Source
from revgram._registry.offers import Registry
from revgram._search.options import Options
from revgram._search.setup import Setup

_LARGE_GRAMMAR = 10_000


def _build(source: Source, format: str, registry: Registry) -> Engine:
    reader = registry.find("formats", format)

    def build() -> Engine:
        grammar = reader(source)
        if not isinstance(grammar, Grammar):
            raise reader.fault(f"it returned {type(grammar).__name__}, not a Grammar")
        engine = Engine(Setup(language_of(grammar, registry), Options()))
        if len(grammar.rules) > _LARGE_GRAMMAR:
            gc.collect()  # so many new objects call for one full pass: now, not in some later parse
        return engine

    return without_collector(build)


def load(
    grammar: str | os.PathLike[str], *, format: str | None = None, plugins: Iterable[object] = ()
) -> Engine:
    """The engine for a bundled grammar's name, or for a file, whose suffix tells its format."""
    if not isinstance(grammar, str | os.PathLike):
        raise OptionError(f"expected a bundled grammar's name or a path, not {type(grammar).__name__}")
    registry = discover(plugins)
    bundled, formats = registry.offers["grammars"], registry.offers["formats"]
    offer = bundled.get(grammar) if isinstance(grammar, str) else None
    if offer is not None and not isinstance(offer.value, str | os.PathLike):
        raise offer.guard.fault(f"it is {offer.value!r}, not a path")
    path = Path(grammar if offer is None else offer.value)
    if not path.suffix and not os.path.exists(path):
        names = ", ".join(sorted(bundled)) + registry.caveat
        raise GrammarError(
            f"{os.fspath(grammar)!r} is neither a file nor a bundled grammar; bundled: {names}"
        )
    source = Source.open(path)
    suffix = path.suffix[1:].lower()
    if format is None and suffix not in formats:
        suffixes = ", ".join(f".{name}" for name in sorted(formats))
        problem = f"the file's suffix does not tell its format; known: {suffixes}{registry.caveat}"
        raise GrammarError(problem, source.file)
    return _build(source, suffix if format is None else format, registry)


def loads(text: str, format: str = "rg", *, plugins: Iterable[object] = ()) -> Engine:
    """The engine for a grammar given as text."""
    if not isinstance(text, str):
        raise OptionError(f"expected the text of a grammar, not {type(text).__name__}")
    return _build(Source(text), format, discover(plugins))
