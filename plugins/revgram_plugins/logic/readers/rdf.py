"""Ontologies in RDF/XML and Turtle: triples from pyoxigraph, mapped to axioms as the W3C lays down.

py-horned-owl reads these syntaxes too, but does not tell which triples it leaves out. Here each triple is
part of an axiom, a declaration or an annotation, or else it is reported.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, Final, TypeAlias

from revgram import MeaningError
from revgram.plugin import Source
from revgram_plugins.logic.readers.axioms import (
    DEEPEST,
    OWL,
    RDF,
    RDFS,
    STANDARD_PREFIXES,
    XSD,
    Literal,
    Node,
    Ontology,
    Part,
    library,
    local_name,
    node,
    written,
)

_Value: TypeAlias = str | Literal

_TYPE: Final = RDF + "type"
_SWRL: Final = "http://www.w3.org/2003/11/swrl#"
_BASE: Final = "file:///"
_CHARACTERISTICS: Final = (
    "InverseFunctional",
    "Reflexive",
    "Irreflexive",
    "Symmetric",
    "Asymmetric",
    "Transitive",
)
_DECLARATIONS: Final = {
    *[OWL + name for name in ("Class", "ObjectProperty", "DatatypeProperty", "AnnotationProperty")],
    *[OWL + name for name in ("NamedIndividual", "Ontology", "OntologyProperty", "Restriction", "DataRange")],
    *[OWL + name for name in ("DeprecatedClass", "DeprecatedProperty")],
    *[
        RDFS + "Class",
        RDFS + "Datatype",
        RDF + "Property",
        RDF + "List",
        _SWRL + "Variable",
        _SWRL + "Builtin",
    ],
}
_ANNOTATING: Final = (
    *[RDFS + name for name in ("label", "comment", "seeAlso", "isDefinedBy")],
    *[OWL + name for name in ("version", "deprecated", "priorVersion", "backwardCompatible", "incompatible")],
    *["http://purl.org/dc/", "http://www.w3.org/2004/02/skos/", "http://www.geneontology.org/formats/"],
)
"""How the IRIs of annotation properties begin that need no declaration."""
_CARDINALITIES: Final = {
    "cardinality": "Exact",
    "minCardinality": "Min",
    "maxCardinality": "Max",
    "qualifiedCardinality": "Exact",
    "minQualifiedCardinality": "Min",
    "maxQualifiedCardinality": "Max",
}
_PAIRS: Final = {
    RDFS + "subClassOf": "SubClassOf",
    OWL + "equivalentClass": "EquivalentClasses",
    OWL + "disjointWith": "DisjointClasses",
    RDFS + "subPropertyOf": "Sub{}PropertyOf",
    OWL + "equivalentProperty": "Equivalent{}Properties",
    OWL + "propertyDisjointWith": "Disjoint{}Properties",
    RDFS + "domain": "{}PropertyDomain",
    RDFS + "range": "{}PropertyRange",
    OWL + "inverseOf": "InverseObjectProperties",
    OWL + "sameAs": "SameIndividual",
    OWL + "differentFrom": "DifferentIndividuals",
}
_SETS: Final = {"intersectionOf": "IntersectionOf", "unionOf": "UnionOf", "oneOf": "OneOf"}
_SYMMETRIC: Final = ("Equivalent", "Disjoint", "Inverse", "Same", "Different")
_MOST_PARTS: Final = 100_000


class _Malformed(Exception):
    """Why some triples make no axiom."""


class _Graph:
    def __init__(self, triples: list[tuple[str, str, _Value]]) -> None:
        self.triples = triples
        self._values: dict[str, dict[str, list[_Value]]] = {}
        for subject, relation, value in triples:
            self._values.setdefault(subject, {}).setdefault(relation, []).append(value)
        self.inner: set[str] = set()
        """The blank nodes that have been read as part of an expression or a list."""
        self._parts = 0
        self._data = {subject for subject in self._values if self.is_a(subject, OWL + "DatatypeProperty")}
        self._data |= {s for s, r, v in triples if r == RDFS + "range" and self._is_datatype(v)}
        schema = {s for s, r, v in triples if r == _TYPE and v in _DECLARATIONS - {OWL + "NamedIndividual"}}
        schema |= {s for s, r, _ in triples if r in _PAIRS and "Individual" not in _PAIRS[r]}
        self._logical = {v for _, r, v in triples if r in (OWL + "onProperty", OWL + "inverseOf")}
        kinds = (OWL + "ObjectProperty", OWL + "DatatypeProperty")
        self._logical |= {s for s, r, v in triples if r == _TYPE and v in kinds}
        undeclared = [(s, r) for s, r, _ in triples if not r.startswith((OWL, RDF, RDFS, XSD, _SWRL))]
        undeclared = [(s, r) for s, r in undeclared if r not in self._logical and not self._is_annotating(r)]
        self.presumed = dict.fromkeys(r for s, r in undeclared if s in schema or "annotation" in r.lower())
        """Undeclared properties that are taken for annotations, as they describe a class or a property."""

    def get(self, subject: _Value, relation: str) -> _Value | None:
        return self._values.get(subject, {}).get(relation, [None])[0] if isinstance(subject, str) else None

    def need(self, subject: _Value, relation: str) -> _Value:
        value = self.get(subject, relation)
        if value is None:
            raise _Malformed(f"it lacks {local_name(relation)}")
        return value

    def is_a(self, subject: _Value, kind: str) -> bool:
        return isinstance(subject, str) and kind in self._values.get(subject, {}).get(_TYPE, ())

    def _is_datatype(self, value: _Value) -> bool:
        built_in = (
            XSD,
            RDFS + "Literal",
            RDF + "PlainLiteral",
            RDF + "langString",
            OWL + "real",
            OWL + "rational",
        )
        declared = self.is_a(value, RDFS + "Datatype") or self.is_a(value, OWL + "DataRange")
        return declared or (isinstance(value, str) and value.startswith(built_in))

    def is_annotation(self, relation: str) -> bool:
        return relation in self.presumed or self._is_annotating(relation)

    def _is_annotating(self, relation: _Value) -> bool:
        known = isinstance(relation, str) and relation.startswith(_ANNOTATING)
        return relation not in self._logical and (known or self.is_a(relation, OWL + "AnnotationProperty"))

    def _sort(self, relation: _Value, value: _Value = "") -> str:
        is_data = relation in self._data or isinstance(value, Literal) or self._is_datatype(value)
        return "Data" if is_data else "Object"

    def items(self, head: _Value) -> list[_Value]:
        cells: dict[_Value, None] = {}
        while head != RDF + "nil":
            if head in cells:
                raise _Malformed("a list runs in a circle")
            cells[head] = None
            head = self.need(head, RDF + "rest")
        self.inner.update(map(str, cells))
        return [self.need(cell, RDF + "first") for cell in cells]

    def expressions(self, head: _Value, depth: int = 0) -> list[Part]:
        return [self.expression(item, depth) for item in self.items(head)]

    def expression(self, value: _Value, depth: int = 0) -> Part:
        """A class, a data range or a property."""
        self._parts += 1
        if not _is_blank(value):
            return value
        if depth > DEEPEST or self._parts > _MOST_PARTS:
            raise _Malformed(f"an expression contains itself, is nested more than {DEEPEST} deep, or is vast")
        found = self._constructed(value, depth + 1)
        self.inner.add(str(value))
        return found

    def _constructed(self, value: _Value, depth: int) -> Part:
        sort = "Data" if self._is_datatype(value) else "Object"
        for relation, name in _SETS.items():
            if head := self.get(value, OWL + relation):
                members = self.items(head) if relation == "oneOf" else self.expressions(head, depth)
                return node(sort + name, *members)
        for relation, name in (
            ("complementOf", sort + "ComplementOf"),
            ("datatypeComplementOf", "DataComplementOf"),
            ("inverseOf", "ObjectInverseOf"),
        ):
            if inner := self.get(value, OWL + relation):
                return node(name, self.expression(inner, depth))
        if datatype := self.get(value, OWL + "onDatatype"):
            facets = self.items(self.need(value, OWL + "withRestrictions"))
            self.inner.update(map(str, facets))
            pairs = [
                (key, one) for f in facets for key, all in self._values.get(str(f), {}).items() for one in all
            ]
            return node("DatatypeRestriction", datatype, *[part for pair in pairs for part in pair])
        return self._restriction(value, depth)

    def _restriction(self, value: _Value, depth: int) -> Part:
        named = self.need(value, OWL + "onProperty")
        relation = self.expression(named, depth)
        for key in ("someValuesFrom", "allValuesFrom", "hasValue"):
            if filler := self.get(value, OWL + key):
                name = self._sort(named, filler) + key[0].upper() + key[1:]
                return node(name, relation, filler if key == "hasValue" else self.expression(filler, depth))
        if self.get(value, OWL + "hasSelf"):
            return node("ObjectHasSelf", relation)
        for key, bound in _CARDINALITIES.items():
            if isinstance(number := self.get(value, OWL + key), Literal):
                if not number.text.strip().isdecimal() or len(number.text) > 18:
                    raise _Malformed(f"the cardinality {number.text[:20]!r} is no whole number")
                filler = self.get(value, OWL + "onClass") or self.get(value, OWL + "onDataRange")
                fillers = [self.expression(filler, depth)] if filler else []
                name = f"{self._sort(named, filler or '')}{bound}Cardinality"
                return node(name, int(number.text), relation, *fillers)
        raise _Malformed("a restriction has no value and no cardinality")

    def axioms(self, subject: str, relation: str, value: _Value) -> list[Node] | None:
        """The axioms that a triple states; None if it may be part of an expression."""
        self._parts = 0
        if relation == _TYPE:
            return self._typed(subject, value)
        if relation in _PAIRS and not (_is_blank(subject) and relation == OWL + "inverseOf"):
            name = _PAIRS[relation].format(self._sort(subject, value if relation == RDFS + "range" else ""))
            if "Individual" in name:
                return [node(name, subject, value)]
            if "Propert" in name and (self._is_annotating(subject) or self._is_annotating(value)):
                return []
            name = (
                "DatatypeDefinition" if name == "EquivalentClasses" and self._is_datatype(subject) else name
            )
            return [node(name, self.expression(subject), self.expression(value))]
        key = relation.removeprefix(OWL)
        if key == "propertyChainAxiom":
            chain = node("ObjectPropertyChain", *self.expressions(value))
            return [node("SubObjectPropertyOf", chain, self.expression(subject))]
        if key == "disjointUnionOf":
            return [node("DisjointUnion", subject, *self.expressions(value))]
        if key == "hasKey":
            keys = [(self._sort(item), self.expression(item)) for item in self.items(value)]
            groups = [node("", *[one for own, one in keys if own == sort]) for sort in ("Object", "Data")]
            return [node("HasKey", self.expression(subject), *groups)]
        if (key in _SETS or key in ("complementOf", "onDatatype")) and not _is_blank(subject):
            name = "DatatypeDefinition" if self._is_datatype(subject) else "EquivalentClasses"
            return [node(name, subject, self._constructed(subject, 0))]
        if key == "withRestrictions" and self.get(subject, OWL + "onDatatype") and not _is_blank(subject):
            return []
        if relation.startswith((OWL, RDF, RDFS, XSD, _SWRL)):
            return None
        return [node(f"{self._sort(relation, value)}PropertyAssertion", relation, subject, value)]

    def _typed(self, subject: str, kind: _Value) -> list[Node] | None:
        name = kind.removeprefix(OWL) if isinstance(kind, str) else ""
        if kind in _DECLARATIONS or (
            isinstance(kind, str) and kind.startswith(_SWRL) and kind != _SWRL + "Imp"
        ):
            return []
        if name == "FunctionalProperty":
            return [node(f"Functional{self._sort(subject)}Property", self.expression(subject))]
        if name.removesuffix("Property") in _CHARACTERISTICS:
            return [node(name.replace("Property", "ObjectProperty"), self.expression(subject))]
        found = list(self._whole(subject, name))
        if found or name in ("Axiom", "Annotation"):
            self.inner.add(subject)
            return found
        return [node("ClassAssertion", self.expression(kind), subject)]

    def _whole(self, subject: str, name: str) -> Iterator[Node]:
        """The axiom that a node stands for with all its triples."""
        if name in ("AllDisjointClasses", "AllDisjointProperties", "AllDifferent"):
            head = self.get(subject, OWL + "distinctMembers") or self.need(subject, OWL + "members")
            if name == "AllDifferent":
                yield node("DifferentIndividuals", *self.items(head))
            else:
                sort = "Data" if any(item in self._data for item in self.items(head)) else "Object"
                yield node(name[3:].replace("Properties", sort + "Properties"), *self.expressions(head))
        elif name == "NegativePropertyAssertion":
            value = self.get(subject, OWL + "targetValue") or self.need(subject, OWL + "targetIndividual")
            relation = self.need(subject, OWL + "assertionProperty")
            args = self.expression(relation), self.need(subject, OWL + "sourceIndividual"), value
            yield node(f"Negative{self._sort(relation, value)}PropertyAssertion", *args)
        elif name == _SWRL + "Imp":
            halves = [(half, self.items(self.need(subject, _SWRL + half))) for half in ("body", "head")]
            yield node("DLSafeRule", *[node(half.title(), *map(self._atom, atoms)) for half, atoms in halves])

    def _atom(self, atom: _Value) -> Node:
        name = local_name(str(self.need(atom, _TYPE)))
        name = name.replace("IndividualProperty", "ObjectProperty").replace("Datavalued", "Data")
        keys = ("classPredicate", "propertyPredicate", "dataRange", "builtin")
        heads = [self.expression(value) for key in keys if (value := self.get(atom, _SWRL + key))]
        listed = self.get(atom, _SWRL + "arguments")
        args = (
            self.items(listed) if listed else [self.get(atom, f"{_SWRL}argument{place}") for place in (1, 2)]
        )
        self.inner.add(str(atom))
        terms = [node("Variable", one) if self.is_a(one, _SWRL + "Variable") else one for one in args if one]
        return node(name.replace("Builtin", "BuiltIn"), *heads, *terms)


def _is_blank(value: _Value) -> bool:
    return isinstance(value, str) and value.startswith("_:")


def _triples(source: Source, syntax: str) -> tuple[list[tuple[str, str, _Value]], dict[str, str]]:
    """Each triple once, with blank nodes numbered in the order of the file; and the prefixes."""
    oxigraph = library("pyoxigraph", "pyoxigraph")
    blanks: dict[str, str] = {}

    def value(term: Any) -> _Value:
        if isinstance(term, oxigraph.Literal):
            return Literal(term.value, term.datatype.value, term.language or "")
        if isinstance(term, oxigraph.BlankNode):
            return blanks.setdefault(term.value, f"_:b{len(blanks) + 1}")
        return str(getattr(term, "value", term))

    text = source.text
    if syntax == "rdf" and text.lstrip().startswith("<?xml"):  # its encoding is no longer the one declared
        text = text[text.find("?>") + 2 :]
    form = oxigraph.RdfFormat.RDF_XML if syntax == "rdf" else oxigraph.RdfFormat.TURTLE
    try:
        parser = oxigraph.parse(text, format=form, base_iri=_BASE, lenient=True)
        triples = [(str(value(one.subject)), one.predicate.value, value(one.object)) for one in parser]
    except SyntaxError as error:
        problem = f"not {form.name}: {error.msg.split(': ', 1)[-1] if error.lineno else error.msg}"
        raise MeaningError(problem, source.file, error.lineno, error.offset) from None
    return list(dict.fromkeys(triples)), dict(parser.prefixes)


def read(source: Source, syntax: str) -> Ontology:
    triples, prefixes = _triples(source, syntax)
    graph, ontology = _Graph(triples), Ontology(prefixes=STANDARD_PREFIXES | prefixes)
    ontology.iri = next((s for s, r, v in triples if (r, v) == (_TYPE, OWL + "Ontology")), None)
    axioms: dict[object, tuple[str, Node]] = {}
    doubtful: list[tuple[tuple[str, str, _Value], str | None]] = []
    for triple in triples:
        subject, relation, value = triple
        if relation == OWL + "imports":
            ontology.imports.append(str(value))
        elif graph.is_annotation(relation):
            if isinstance(value, Literal):
                ontology.annotations.setdefault((subject, relation), []).append(value)
        else:
            try:
                found = graph.axioms(*triple)
            except _Malformed as fault:
                doubtful.append((triple, str(fault)))
                continue
            doubtful += [(triple, None)] if found is None else []
            for axiom in found or ():
                is_symmetric = axiom.name.startswith(_SYMMETRIC) and axiom.name != "DisjointUnion"
                key = (axiom.name, frozenset(axiom.args)) if is_symmetric else axiom
                axioms.setdefault(key, (subject, axiom))
    ontology.presumed = list(graph.presumed)
    # What is said of an axiom's own node, or of a rule's, annotates it.
    ontology.axioms = [
        axiom for subject, axiom in axioms.values() if not (subject in graph.inner and _is_fact(axiom))
    ]
    for triple, reason in doubtful:
        if reason or triple[0] not in graph.inner:
            text = " ".join(written(part, ontology.prefixes) for part in triple) + " ."
            ontology.unread.append(
                (text, f"the triple makes no OWL 2 axiom{f': {reason}' if reason else ''}")
            )
    return ontology


def _is_fact(axiom: Node) -> bool:
    return axiom.name in ("ObjectPropertyAssertion", "DataPropertyAssertion")
