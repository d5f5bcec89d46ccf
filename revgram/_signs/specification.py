"""A DELPH-IN grammar as plain data: what a format reads, and a cache on disk can hold as JSON."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from revgram._structures.definitions import Definition


class Specification(NamedTuple):
    """Names of types, instances and settings are in lower case, and those of features in upper case."""

    file: str | None
    settings: Mapping[str, Sequence[str]]
    """The values of each setting, under ACE's name for it."""
    types: Sequence[Definition]
    instances: Mapping[str, Sequence[Definition]]
    """By status: those of TDL, such as `lex-entry` and `rule`, and also `trigger` and `idiom`."""
    affixes: Mapping[str, Sequence[Any]]
    """For each spelling rule, `prefix` or `suffix` and its pairs of patterns."""
    letters: Mapping[str, str]
    """The letters of each letter set, such as `!c`, and of each wild card, such as `?v`."""
    irregular: Sequence[Sequence[str]]
    """Triples of a form, a rule and a stem."""
    ungenerated: Sequence[str]
    """The entries and rules that generation leaves out."""
    sort_rules: Sequence[Sequence[Any]]
    """The VPM's rules for the sorts of variables: left values, operator, right values."""
    property_rules: Sequence[Sequence[Any]]
    """The VPM's sections: the features on both sides, and rules as above."""
    preprocessor: Mapping[str, str]
    """The text of each REPP module, after those that it calls. The last is the main one."""
