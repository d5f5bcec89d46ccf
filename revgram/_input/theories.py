"""What a reader finds in a file of rules or an ontology, for `verbalise` to say."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from types import MappingProxyType
from typing import NamedTuple


class Subject(NamedTuple):
    """What some statements are about. A page has a heading for it, in a section such as "Classes"."""

    section: str
    heading: str
    description: str | None = None


class Statement(NamedTuple):
    """An axiom as its file has it, with its formula in the grammar's notation or the reason for none."""

    axiom: str
    formula: str | None = None
    reason: str | None = None
    subject: Subject | None = None
    line: int | None = None


class Label(NamedTuple):
    """What a file calls a symbol.

    Its `role` may be "kind" for a class, "property" for a relation, or "attribute" for one to values.
    """

    text: str | None
    role: str | None = None


class Theory(NamedTuple):
    """The statements of a file. `notes` tell what else a user should know, such as imports not read."""

    statements: Sequence[Statement]
    labels: Mapping[str, Label] = MappingProxyType({})
    title: str | None = None
    notes: Sequence[str] = ()
