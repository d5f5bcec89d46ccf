"""The front that users hold. Each verb's work is in its own module."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Any

from revgram._api import generating, parsing
from revgram._api.generating import Wordings
from revgram._api.options import Options
from revgram._api.parsing import Readings
from revgram._api.results import Meaning, Stats, Utterance
from revgram._api.setup import Language, Setup
from revgram._errors import GrammarError, OptionError
from revgram._grammar.lattice import Lattice
from revgram._grammar.rules import Grammar
from revgram._grammar.source import Source
from revgram._hooks.registry import Registry


class Engine:
    """A grammar, ready to run in both directions. Get one from `load` or `loads`.

    It never changes what it answers, and can be shared between threads and pickled.
    """

    def __init__(self, setup: Setup) -> None:
        self._setup = setup

    def using(self, **options: Any) -> Engine:
        """An engine for the same grammar, with other options. They are listed in `docs/api.md`."""
        return Engine(Setup(self._setup.language, self._setup.options.changed(options)))

    def meaning(self, text: Meaning | str) -> Meaning:
        """Read a meaning in the grammar's notation; raises `MeaningError`."""
        return self._setup.language.meaning(text)

    def parse(self, text: str | Sequence[str] | Lattice) -> Readings:
        """The readings of a text, a list of tokens or a lattice."""
        return parsing.parse(self._setup, text, self._setup.budget(), Stats())

    def generate(
        self, meaning: Meaning | str, unambiguous: bool = False, max_length: int | None = None
    ) -> Wordings:
        """The wordings of a meaning, each once; if `unambiguous`, only those proved to mean nothing else."""
        return generating.generate(self._setup, meaning, unambiguous, max_length)

    def say(self, meaning: Meaning | str, max_length: int | None = None) -> Utterance:
        """The best wording that is proved to have only this meaning; raises `NoWording` if there is none."""
        return generating.say(self._setup, meaning, max_length)

    def sentences(self, max_length: int | None = None) -> Iterator[Utterance]:
        """Every sentence of the language, shortest first, each once."""
        from revgram._api.sentences import sentences

        return sentences(self._setup, max_length)

    def sample(
        self,
        n: int,
        seed: int = 0,
        *,
        min_length: int = 0,
        max_length: int | None = None,
        unambiguous: bool = False,
    ) -> list[Utterance]:
        """`n` random sentences, by the grammar's weights where it has them."""
        from revgram._api.sampling import sample

        return list(sample(self._setup, n, seed, min_length, max_length, unambiguous))

    def __repr__(self) -> str:
        source = self._setup.language.source
        return f"<Engine {source.file or 'from text'}: {len(source.rules)} rules>"

    def __reduce__(self) -> tuple[Any, ...]:
        language = self._setup.language
        plugins = [p.__name__ if isinstance(p, ModuleType) else p for p in language.registry.plugins]
        return _unpickle, (language.source, plugins, self._setup.options)


def _unpickle(grammar: Grammar, plugins: list[object], options: Options) -> Engine:
    registry = Registry([import_module(plugin) if isinstance(plugin, str) else plugin for plugin in plugins])
    return Engine(Setup(Language(grammar, registry), options))


def _build(source: Source, format: str, registry: Registry) -> Engine:
    reader = registry.find("formats", format)
    grammar = reader(source)
    if not isinstance(grammar, Grammar):
        raise reader.fault(f"it returned {type(grammar).__name__}, not a Grammar")
    return Engine(Setup(Language(grammar, registry), Options()))


def load(
    grammar: str | os.PathLike[str], *, format: str | None = None, plugins: Iterable[object] = ()
) -> Engine:
    """The engine for a bundled grammar's name, or for a file, whose suffix tells its format."""
    registry = Registry(plugins)
    bundled, formats = registry.offers["grammars"], registry.offers["formats"]
    path = Path(bundled[grammar].value if isinstance(grammar, str) and grammar in bundled else grammar)
    if not path.suffix and not os.path.exists(path):
        names = ", ".join(sorted(bundled))
        raise GrammarError(
            f"{os.fspath(grammar)!r} is neither a file nor a bundled grammar; bundled: {names}"
        )
    source = Source.open(path)
    if format is None and (format := path.suffix[1:].lower()) not in formats:
        suffixes = ", ".join(f".{name}" for name in sorted(formats))
        raise GrammarError(f"the file's suffix does not tell its format; known: {suffixes}", source.file)
    return _build(source, format, registry)


def loads(text: str, format: str = "rg", *, plugins: Iterable[object] = ()) -> Engine:
    """The engine for a grammar given as text."""
    if not isinstance(text, str):
        raise OptionError(f"expected the text of a grammar, not {type(text).__name__}")
    return _build(Source(text), format, Registry(plugins))
