"""What `lint` knows of a language beyond its grammar. It is data, in the file `GRAMMAR.lint.toml`."""

from __future__ import annotations

import re
from functools import lru_cache
from pathlib import Path
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from revgram.plugin import Grammar
from revgram_plugins.lint.tables import Kind, Table, read_toml


def _pattern(text: str) -> str:
    try:
        re.compile(text)
    except re.error as error:
        raise ValueError(f"not a regular expression: {error}") from None
    return text


_Pattern = Annotated[str, AfterValidator(_pattern)]


class Replacement(Table):
    """What to put for the words, with `\\1` for a group, and what to add after the phrase that holds them."""

    put: str
    then: str = ""


class WordRule(Table):
    """Words that readers take in two ways, wherever they stand."""

    pattern: _Pattern
    question: str
    choices: tuple[Replacement, ...]
    kind: Kind = "word"
    opening: bool = False


class Pronouns(Table):
    """Pronouns for the same phrases. `forms` says what replaces each, with `{}` for the phrase."""

    forms: dict[str, str]
    needs: tuple[dict[str, tuple[str, ...]], ...] = ({},)
    """Alternatives, each with the values that some features of the phrase may have."""
    also: frozenset[str] = frozenset()
    """Nouns that they can stand for whatever the features say."""


class Salience(Table):
    """What makes a phrase a likelier antecedent, as logs."""

    subject: float = 0
    embedded: float = 0
    oblique: float = 0
    literal: float = 0
    distance: float = 0


class Reference(Table):
    noun_phrases: frozenset[str]
    nouns: frozenset[str]
    nominals: frozenset[str] = frozenset()
    names: frozenset[str] = frozenset()
    clauses: frozenset[str]
    verb_phrases: frozenset[str] = frozenset()
    obliques: frozenset[str] = frozenset()
    asides: frozenset[str] = frozenset()
    equations: frozenset[str] = frozenset()
    definite: str = "{}"
    question: str
    pronouns: tuple[Pronouns, ...]
    possessives: frozenset[str] = frozenset()
    never: frozenset[str] = frozenset()
    empty: tuple[_Pattern, ...] = ()
    salience: Salience = Salience()


class PointRule(Table):
    """The first six keys say which points of ambiguity it is for, and the others what it does to them."""

    kind: Kind | None = None
    question: _Pattern = ""
    sentence: _Pattern = ""
    steps: tuple[_Pattern, ...] = ()
    last: bool = False
    far_fetched: bool = False
    gap: float = 0
    becomes: Kind | None = None
    ask: str | None = None


class Conventions(Table):
    """The defaults are for a grammar with no such file. `english.lint.toml` explains each key."""

    version: Literal[1] = 1
    guess: bool = False
    abbreviations: frozenset[str] = frozenset()
    final_abbreviations: frozenset[str] = frozenset()
    openers: frozenset[str] = frozenset()
    shortest_fragment: int = 1
    definitions: tuple[_Pattern, ...] = ()
    glossary_headings: tuple[str, ...] = ()
    term_classes: tuple[str, ...] = ()
    longest: int = 100
    max_steps: int = 1_000_000
    cuts: tuple[_Pattern, ...] = (r"[;:] | [-–] |—", r"[()]", r", ")
    leads: tuple[str, ...] = ()
    margins: dict[Kind, float] = Field(default_factory=dict)
    points: tuple[PointRule, ...] = ()
    words: tuple[WordRule, ...] = ()
    reference: Reference | None = None


def conventions_for(grammar: Grammar) -> Conventions:
    path = None if grammar.file is None else Path(grammar.file).with_suffix(".lint.toml")
    return _read(path, path.stat().st_mtime_ns) if path and path.is_file() else Conventions()


@lru_cache(maxsize=16)
def _read(path: Path, _modified: int) -> Conventions:
    """A server reads the file as it starts, since its requests may read none."""
    return Conventions.checked(read_toml(path), path)
