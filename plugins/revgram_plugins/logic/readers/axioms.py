"""OWL 2 axioms as trees in the shape of the functional syntax, which every syntax is read into."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from importlib import import_module
from types import ModuleType
from typing import Final, NamedTuple, TypeAlias

from revgram import OptionError

OWL: Final = "http://www.w3.org/2002/07/owl#"
RDF: Final = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
RDFS: Final = "http://www.w3.org/2000/01/rdf-schema#"
XSD: Final = "http://www.w3.org/2001/XMLSchema#"
STANDARD_PREFIXES: Final = {"owl": OWL, "rdf": RDF, "rdfs": RDFS, "xsd": XSD}
DEEPEST: Final = 100
"""The most expressions that may lie within one another."""


class Literal(NamedTuple):
    text: str
    datatype: str = XSD + "string"
    language: str = ""


@dataclass(frozen=True)
class Node:
    """An axiom or an expression, such as `SubClassOf(a b)`. A bare list, as in `HasKey`, has no name."""

    name: str
    args: tuple[Part, ...]


Part: TypeAlias = Node | Literal | str | int
"""A `str` is an IRI, or an anonymous individual such as `_:b1`. An `int` is a cardinality."""


def node(name: str, *args: Part) -> Node:
    return Node(name, args)


@dataclass
class Ontology:
    """What a file holds. `unread` has the text of each statement that makes no axiom, and the reason."""

    iri: str | None = None
    axioms: list[Node] = field(default_factory=list)
    unread: list[tuple[str, str]] = field(default_factory=list)
    annotations: dict[tuple[str, str], list[Literal]] = field(default_factory=dict)
    imports: list[str] = field(default_factory=list)
    prefixes: dict[str, str] = field(default_factory=dict)
    presumed: list[str] = field(default_factory=list)
    """The undeclared properties that were taken for annotations."""


def library(module: str, package: str) -> ModuleType:
    """A module of the extra `owl`."""
    try:
        return import_module(module)
    except ImportError:
        raise OptionError(f"reading this ontology needs {package}: pip install '.[owl]'") from None


def iris(part: Part) -> Iterator[str]:
    """The IRIs and anonymous individuals in a part, from left to right."""
    if isinstance(part, str):
        yield part
    elif isinstance(part, Node):
        for arg in part.args:
            yield from iris(arg)


def local_name(iri: str) -> str:
    return re.split("[#/:]", iri.rstrip("#/"))[-1] or iri


def abbreviated(iri: str, prefixes: Mapping[str, str]) -> str:
    for prefix, start in prefixes.items():
        if iri.startswith(start) and re.fullmatch(r"[\w.-]+", iri[len(start) :]):
            return f"{prefix}:{iri[len(start) :]}"
    return iri if iri.startswith("_:") else f"<{iri}>"


def written(part: Part, prefixes: Mapping[str, str]) -> str:
    """A part in the functional syntax."""
    if isinstance(part, Node):
        return f"{part.name}({' '.join(written(arg, prefixes) for arg in part.args)})"
    if isinstance(part, Literal):
        text = '"' + re.sub(r'["\\]', r"\\\g<0>", part.text) + '"'
        if part.language or part.datatype == XSD + "string":
            return f"{text}@{part.language}" if part.language else text
        return f"{text}^^{abbreviated(part.datatype, prefixes)}"
    return abbreviated(part, prefixes) if isinstance(part, str) else str(part)
