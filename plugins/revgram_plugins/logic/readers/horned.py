"""Ontologies in the functional syntax, OWL/XML and the Manchester syntax, read by py-horned-owl."""

from __future__ import annotations

import re
from typing import Final
from xml.parsers import expat

from revgram import MeaningError
from revgram.plugin import Source
from revgram_plugins.logic.readers.axioms import (
    DEEPEST,
    STANDARD_PREFIXES,
    XSD,
    Literal,
    Node,
    Ontology,
    Part,
    library,
)

_TOKEN: Final = re.compile(
    r'<([^>]*)>|"((?:[^"\\]|\\.)*)"(?:@([\w-]+)|\^\^<([^>]*)>)?|(\w*)\(|\)|[^\s()]+', re.S
)
_BRACKET: Final = re.compile(r'<[^>\s]*>|"(?:[^"\\]|\\.)*"|#[^\n]*|([()])', re.DOTALL)
_NOT_LOGICAL: Final = ("Declare", "Annotation", "SubAnnotation", "Ontology", "DocIRI", "Import")
_SYNTAXES: Final = {"ofn": "OWL's functional syntax", "owx": "OWL/XML", "omn": "the Manchester syntax"}


def _tree(text: str) -> Node:
    """The tree of one axiom, as the library prints it."""
    stack: list[tuple[str, list[Part]]] = [("", [])]
    for token in _TOKEN.finditer(text):
        iri, quoted, language, datatype, name = token.groups()
        if name is not None:
            stack.append((name, []))
        elif token[0] == ")":
            name, args = stack.pop()
            stack[-1][1].append(Node(name, tuple(args)))
        elif quoted is not None:
            plain = re.sub(r"\\(.)", r"\1", quoted, flags=re.DOTALL)
            stack[-1][1].append(Literal(plain, datatype or XSD + "string", language or ""))
        else:
            stack[-1][1].append(iri if iri is not None else int(token[0]) if token[0].isdigit() else token[0])
    tree = stack[0][1][0]
    assert isinstance(tree, Node)
    return tree


def _check_depth(source: Source, syntax: str) -> None:
    """The library recurses, and would end the process on a file that is nested deeply enough."""
    depth = 0

    def step(change: int, offset: int) -> None:
        nonlocal depth
        depth += change
        if depth > DEEPEST:
            raise source.error(MeaningError, offset, f"expressions are nested more than {DEEPEST} deep")

    if syntax != "owx":
        for token in _BRACKET.finditer(source.text):
            step({"(": 1, ")": -1}.get(token[1], 0), token.start())
        return
    parser = expat.ParserCreate()
    parser.StartElementHandler = lambda name, attributes: step(1, parser.CurrentByteIndex)
    parser.EndElementHandler = lambda name: step(-1, 0)
    try:
        parser.Parse(source.text, True)
    except expat.ExpatError as error:
        problem = f"not XML: {expat.ErrorString(error.code)}"
        raise MeaningError(problem, source.file, error.lineno, error.offset + 1) from None


def _failure(source: Source, syntax: str, error: ValueError, added: int) -> MeaningError:
    told = str(error)
    place = re.search(r"Byte(?:Position|Span)\((\d+)", told)
    cause = re.search(r'positives: \[(.+?)\]|Error\("(.+?)"', told)
    problem = told if cause is None else cause[2] or f"expected {cause[1]}"
    message = f"not {_SYNTAXES[syntax]}: {problem[:200]}"
    if place is None:
        return MeaningError(message, source.file)
    offset = len(source.text.encode()[: max(0, int(place[1]) - added)].decode(errors="ignore"))
    return source.error(MeaningError, offset, message)


def read(source: Source, syntax: str) -> Ontology:
    """The axioms come sorted, since the library forgets their order."""
    horned = library("pyhornedowl", "py-horned-owl")
    _check_depth(source, syntax)
    # The standard prefixes need no declaration, but the library asks for one.
    pattern = {"ofn": "Prefix({}:=<{}>) ", "omn": "Prefix: {}: <{}> "}.get(syntax, "")
    added = "".join(pattern.format(*pair) for pair in STANDARD_PREFIXES.items())
    try:
        opened = horned.open_ontology_from_string(added + source.text, syntax)
    except ValueError as error:
        raise _failure(source, syntax, error, len(added)) from None
    ontology = Ontology(opened.get_iri() and str(opened.get_iri()), prefixes=dict(opened.prefix_mapping))
    ontology.prefixes = dict(sorted(ontology.prefixes.items()))
    components = [(str(one.component), type(one.component).__name__) for one in opened.get_components()]
    for text, kind in sorted(components):
        if kind in ("AnnotationAssertion", "OntologyAnnotation"):
            relation, *subject, value = _tree(text).args
            if isinstance(value, Literal):
                key = (str(subject[0]) if subject else ontology.iri or "", str(relation))
                ontology.annotations.setdefault(key, []).append(value)
        elif kind == "Import":
            ontology.imports.append(str(_tree(text).args[0]))
        elif not kind.startswith(_NOT_LOGICAL):
            ontology.axioms.append(_tree(text))
    return ontology
