"""The statements of an OWL 2 ontology, with its labels. No import is followed."""

from __future__ import annotations

import re
from collections import Counter
from typing import Final
from urllib.parse import unquote

from revgram import MeaningError
from revgram.plugin import Label, Source, Statement, Subject, Theory
from revgram_plugins.logic.clues import PROPERTY, Clue
from revgram_plugins.logic.formulas import Symbol
from revgram_plugins.logic.guessing import best_guess
from revgram_plugins.logic.readers import horned, rdf
from revgram_plugins.logic.readers import translation as t
from revgram_plugins.logic.readers.axioms import (
    OWL,
    RDFS,
    XSD,
    Node,
    Ontology,
    abbreviated,
    iris,
    local_name,
    written,
)

_SKOS: Final = "http://www.w3.org/2004/02/skos/core#"
_LABELS: Final = (RDFS + "label", _SKOS + "prefLabel")
_TITLES: Final = ("http://purl.org/dc/terms/title", "http://purl.org/dc/elements/1.1/title", *_LABELS)
_DEFINITIONS: Final = (_SKOS + "definition", "http://purl.obolibrary.org/obo/IAO_0000115", RDFS + "comment")
_SECTIONS: Final = (t.CLASS, t.OBJECT_PROPERTY, t.DATA_PROPERTY, t.DATATYPE, t.INDIVIDUAL)
_HINTS: Final = {
    t.CLASS: "kind",
    t.DATATYPE: "kind",
    t.DATA_PROPERTY: "attribute",
    t.OBJECT_PROPERTY: "property",
}
_DATATYPES: Final = {
    "boolean": "truth value",
    "decimal": "decimal number",
    "double": "double-precision number",
    "float": "floating-point number",
    "int": "32-bit integer",
    "long": "64-bit integer",
    "short": "16-bit integer",
    "nonNegativeInteger": "non-negative integer",
    "nonPositiveInteger": "non-positive integer",
    "anyURI": "URI",
    "dateTime": "date-time",
    "dateTimeStamp": "date-time stamp",
    "gYear": "Gregorian year",
    "gYearMonth": "Gregorian year-month",
    "gMonth": "Gregorian month",
    "gMonthDay": "Gregorian month-day",
    "gDay": "Gregorian day",
}
_CAPITAL: Final = re.compile("(?<=[a-z])(?=[A-Z])|(?<=[a-z])_")
_YES_OR_NO: Final = re.compile(r"is(?:[ _]|(?=[A-Z]))(.+)(?<![ a-z][Oo]f)(?<![ a-z][Bb]y)(?<! in)(?<! as)")
_SKIPPED: Final = re.compile(
    r"(?:\s+|#[^\n]*|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^\[>]*(?:\[.*?\]\s*)?>)*+", re.DOTALL
)


def _syntax(text: str) -> str:
    """Files called .owl come in every syntax, so the text decides."""
    skipped = _SKIPPED.match(text)
    start = text[skipped.end() if skipped else 0 :][:200]
    if re.match(r"(?:Prefix|Ontology)\s*\(", start):
        return "ofn"
    if re.match(r"(?:Prefix|Ontology):", start):
        return "omn"
    if re.match(r"<(?:\w+:)?Ontology[\s>]", start) and "rdf:about" not in start:
        return "owx"
    return "rdf" if re.match(r"<[\w:.-]+\s+[\w:]+\s*=", start) or text.lstrip().startswith("<?xml") else "ttl"


def _annotation(ontology: Ontology, iri: str, relations: tuple[str, ...], any_language: bool) -> str | None:
    """The first of these annotations, in English or with no language if there is one."""
    found = [one for relation in relations for one in ontology.annotations.get((iri, relation), ())]
    found = [one for one in found if one.text.strip() and (any_language or one.language[:2] in ("", "en"))]
    found.sort(key=lambda one: one.language[:2] not in ("", "en"))
    return " ".join(found[0].text.split()) if found else None


class _Names:
    """Gives each entity a symbol: its local name, with its prefix if an earlier entity has that name too."""

    def __init__(self, ontology: Ontology) -> None:
        self._ontology = ontology
        self.symbols: dict[str, str] = {}
        self.kinds: dict[str, str] = {}
        self._uses: Counter[str] = Counter()

    def __call__(self, iri: str, kind: str) -> str:
        if iri not in self.symbols:
            name = f"unnamed{iri[2:].title()}" if iri.startswith("_:") else unquote(local_name(iri))
            self._uses[name] += 1
            if self._uses[name] > 1 or not name[:1].isalpha():
                name = abbreviated(iri, self._ontology.prefixes).strip("<>")
            self.symbols[iri] = name
        if self.kinds.get(iri, t.INDIVIDUAL) == t.INDIVIDUAL:  # a class may be used as an individual too
            self.kinds[iri] = kind
        return self.symbols[iri]

    def label(self, iri: str) -> str | None:
        if iri.startswith(XSD):
            return _DATATYPES.get(local_name(iri))
        is_opaque = bool(re.search(r"[0-9]{3}", local_name(iri)))
        return _annotation(self._ontology, iri, _LABELS, is_opaque)

    def is_relation_noun(self, iri: str) -> bool:
        clue = Clue(Symbol(local_name(iri), True, 2), self.label(iri), PROPERTY)
        return best_guess(clue).word_class == "relation noun"

    def subject(self, axiom: Node) -> Subject | None:
        """The entity that an axiom is about."""
        args = axiom.args
        if axiom.name.endswith("Assertion") or (isinstance(args[0], Node) and "Chain" in args[0].name):
            args = args[1:]
        named = [arg for arg in args[: 1 if axiom.name == "SubClassOf" else None] if isinstance(arg, str)]
        iri = next((iri for iri in [*named, *iris(axiom)] if iri in self.symbols), None)
        if iri is None:
            return None
        heading = _CAPITAL.sub(" ", self.label(iri) or self.symbols[iri])
        return Subject(self.kinds[iri], heading, _annotation(self._ontology, iri, _DEFINITIONS, False))


def read(source: Source) -> Theory:
    """The statements come grouped by their subjects, which are in the order of the alphabet."""
    syntax = _syntax(source.text)
    ontology = rdf.read(source, syntax) if syntax in ("rdf", "ttl") else horned.read(source, syntax)
    names = _Names(ontology)
    translator = t.Translator(names, names.is_relation_noun)
    statements = []
    for axiom in ontology.axioms:
        text = written(axiom, ontology.prefixes)
        try:
            statement = Statement(text, translator.formula(axiom))
        except MeaningError as error:
            statement = Statement(text, reason=error.message)
        statements.append(statement._replace(subject=names.subject(axiom) if axiom.args else None))
    statements.sort(key=_place)
    statements += [Statement(text, reason=reason) for text, reason in ontology.unread]
    labels = {
        unquote(local_name(iri)): Label(label)
        for iri, relation in ontology.annotations
        if relation in _LABELS and not iri.startswith(OWL) and (label := names.label(iri))
    }
    for iri, symbol in names.symbols.items():
        kind, label = names.kinds[iri], names.label(iri)
        if kind == t.DATA_PROPERTY and (match := _YES_OR_NO.fullmatch(label or symbol)):
            label = f"has {_CAPITAL.sub(' ', match[1])} flag"
        labels[symbol] = Label(label, _HINTS.get(kind))
    title = _annotation(ontology, ontology.iri or "", _TITLES, False)
    notes = {
        "these imports were not read": ontology.imports,
        "these undeclared properties were taken for annotations": list(map(local_name, ontology.presumed)),
    }
    return Theory(
        statements, labels, title, [f"{note}: {', '.join(all)}" for note, all in notes.items() if all]
    )


def _place(statement: Statement) -> tuple[int, str, int]:
    """What an entity is comes before the longer things that are said of it."""
    subject, size = statement.subject, statement.axiom.count("(")
    return (_SECTIONS.index(subject.section), subject.heading.casefold(), size) if subject else (9, "", size)
