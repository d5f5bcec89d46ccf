"""The first-order formula of an OWL 2 axiom, in that one of its equivalent forms which reads best."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from decimal import Decimal, InvalidOperation
from itertools import combinations, count, pairwise
from typing import Final

from revgram import MeaningError
from revgram_plugins.logic.readers import writing as w
from revgram_plugins.logic.readers.axioms import OWL, RDF, RDFS, XSD, Literal, Node, Part, local_name

_EVERYTHING: Final = (OWL + "Thing", RDFS + "Literal", RDFS + "Resource")
_TEXTS: Final = (XSD + "string", RDF + "langString", RDF + "PlainLiteral")
_NUMERIC: Final = ("integer", "int", "long", "short", "byte", "decimal", "double", "float", "real")
_BOUNDS: Final = {"Min": "∃≥", "Max": "∃≤", "Exact": "∃="}
_FACETS: Final = {"minInclusive": "≥", "maxInclusive": "≤", "minExclusive": ">", "maxExclusive": "<"}
_LENGTHS: Final = {"length": "=", "minLength": "≥", "maxLength": "≤"}
_TESTS: Final = {"equal": "=", "notEqual": "≠", "lessThan": "<", "lessThanOrEqual": "≤"} | {
    "greaterThan": ">",
    "greaterThanOrEqual": "≥",
}
_SUMS: Final = {"add": "+", "subtract": "-", "multiply": "*", "divide": "/"}

CLASS, OBJECT_PROPERTY, DATA_PROPERTY, INDIVIDUAL, DATATYPE = (
    "Classes",
    "Properties",
    "Attributes",
    "Individuals",
    "Datatypes",
)


class Translator:
    """`name` gives the symbol for an IRI, and is told what kind of entity it is used as.

    `is_noun` tells whether a property is worded like "is a part of". A relative clause on its object is hard
    to read: "everything that something is a part of".
    """

    def __init__(self, name: Callable[[str, str], str], is_noun: Callable[[str], bool]) -> None:
        self._name = name
        self._is_noun = is_noun
        self._variables = (f"_{number}" for number in count())
        self._bound: dict[Part, str] = {}

    def formula(self, axiom: Node) -> str:
        """Raises `MeaningError` if the axiom has no first-order form."""
        self._bound = {}
        kind = DATA_PROPERTY if "Data" in axiom.name else OBJECT_PROPERTY
        name = axiom.name.replace("ObjectPropert", "Propert").replace("DataPropert", "Propert")
        formula = (
            self._of_classes(name, axiom.args)
            or self._of_properties(name, axiom.args, kind)
            or self._of_individuals(name, axiom.args, kind)
        )
        if formula is None:
            raise MeaningError(f"{axiom.name} with these arguments has no first-order form here")
        return formula

    def _all(self, body: Callable[..., str], number: int = 1, quantifier: str = "∀") -> str:
        variables = [next(self._variables) for _ in range(number)]
        formula = body(*variables)
        for variable in reversed(variables):
            formula = w.quantified(quantifier, variable, formula)
        return formula

    def _some(self, body: Callable[[str], str], quantifier: str = "∃") -> str:
        return self._all(body, 1, quantifier)

    def _of_classes(self, name: str, args: Sequence[Part]) -> str | None:
        is_in = self._is_in
        match name, args:
            case "SubClassOf", [first, second]:
                return self._all(lambda x: w.conditional(is_in(first, x), is_in(second, x)))
            case "EquivalentClasses" | "DatatypeDefinition", [_, _, *_]:
                kind = CLASS if name == "EquivalentClasses" else DATATYPE
                first, *others = sorted(args, key=lambda part: isinstance(part, Node))
                return w.conjunction(
                    self._all(
                        lambda x, other=other: w.biconditional(is_in(first, x, kind), is_in(other, x, kind))
                    )
                    for other in others
                )
            case "DisjointClasses", [first, second]:
                return self._all(lambda x: w.conditional(is_in(first, x), w.negation(is_in(second, x))))
            case "DisjointClasses", _:
                return self._all(lambda x: w.at_most_one([is_in(one, x) for one in args]))
            case "DisjointUnion", [whole, *parts]:
                union = Node("ObjectUnionOf", tuple(parts))
                halves = [Node("EquivalentClasses", (whole, union)), Node("DisjointClasses", tuple(parts))]
                return w.conjunction(map(self.formula, halves))
            case "HasKey", [owner, Node("", objects), Node("", values)]:
                keys = [(key, OBJECT_PROPERTY) for key in objects] + [(key, DATA_PROPERTY) for key in values]
                return self._key(owner, keys)
        return None

    def _key(self, owner: Part, keys: list[tuple[Part, str]]) -> str:
        """No two members share a value for each key."""

        def holders(*values: str) -> str:
            def holds(x: str) -> str:
                facts = [
                    self._holds(key, x, value, kind) for (key, kind), value in zip(keys, values, strict=True)
                ]
                return w.conjunction([self._is_in(owner, x), *facts])

            return self._some(holds, "∃≤1")

        return self._all(holders, len(keys))

    def _of_properties(self, name: str, args: Sequence[Part], kind: str) -> str | None:
        def holds(relation: Part, x: str, y: str) -> str:
            return self._holds(relation, x, y, kind)

        def implies(first: Part, second: Callable[[str, str], str]) -> str:
            return self._all(lambda x, y: w.conditional(holds(first, x, y), second(x, y)), 2)

        def chained(chain: Sequence[Part], whole: Part) -> str:
            def body(*xs: str) -> str:
                links = [holds(link, x, y) for link, (x, y) in zip(chain, pairwise(xs), strict=True)]
                return w.conditional(w.conjunction(links), holds(whole, xs[0], xs[-1]))

            return self._all(body, len(chain) + 1)

        match name, args:
            case "SubPropertyOf", [Node("ObjectPropertyChain", chain), whole]:
                return chained(chain, whole)
            case "SubPropertyOf", [first, second]:
                return chained([first], second)
            case "TransitiveProperty", [one]:
                return chained([one, one], one)
            case "EquivalentProperties", [first, *others]:
                return w.conjunction(
                    self._all(
                        lambda x, y, other=other: w.biconditional(holds(first, x, y), holds(other, x, y)), 2
                    )
                    for other in others
                )
            case "DisjointProperties", [_, _, *_]:
                return w.conjunction(
                    implies(first, lambda x, y, second=second: w.negation(holds(second, x, y)))  # type: ignore[misc]
                    for first, second in combinations(args, 2)
                )
            case "InverseProperties", [first, second]:
                return self._all(lambda x, y: w.biconditional(holds(first, x, y), holds(second, y, x)), 2)
            case "PropertyDomain", [one, owner]:
                return self._all(
                    lambda x: w.conditional(self._some(lambda y: holds(one, x, y)), self._is_in(owner, x))
                )
            case "PropertyRange", [str(one), values] if kind == OBJECT_PROPERTY and self._is_noun(one):
                return implies(one, lambda x, y: self._is_in(values, y))
            case "PropertyRange", [one, values]:
                return self._all(
                    lambda y: w.conditional(
                        self._some(lambda x: holds(one, x, y)), self._is_in(values, y, _of(kind))
                    )
                )
            case "FunctionalProperty", [one]:
                return self._all(lambda x: w.negation(self._some(lambda y: holds(one, x, y), "∃≥2")))
            case "InverseFunctionalProperty", [one]:
                return w.negation(self._some(lambda y: self._some(lambda x: holds(one, x, y), "∃≥2")))
            case "ReflexiveProperty", [one]:
                return self._all(lambda x: holds(one, x, x))
            case "IrreflexiveProperty", [one]:
                return self._all(lambda x: w.negation(holds(one, x, x)))
            case "SymmetricProperty", [one]:
                return implies(one, lambda x, y: holds(one, y, x))
            case "AsymmetricProperty", [one]:
                return implies(one, lambda x, y: w.negation(holds(one, y, x)))
        return None

    def _of_individuals(self, name: str, args: Sequence[Part], kind: str) -> str | None:
        match name, args:
            case "ClassAssertion", [owner, one]:
                fact = self._is_in(owner, self._term(one))
                return w.infix("=", self._term(one), self._term(one)) if fact == w.TRUE else fact
            case "PropertyAssertion" | "NegativePropertyAssertion", [relation, one, other]:
                fact = self._holds(relation, self._term(one), self._term(other), kind)
                return fact if name == "PropertyAssertion" else w.negation(fact)
            case "SameIndividual", [first, *others]:
                return w.conjunction(w.infix("=", self._term(first), self._term(other)) for other in others)
            case "DifferentIndividuals", _:
                return w.distinct([self._term(one) for one in args])
            case "DLSafeRule", [*_, Node("Body", body), Node("Head", head)]:
                first, second = [w.conjunction(map(self._atom, atoms)) for atoms in (body, head)]
                formula = w.conditional(first, second)
                for variable in reversed(self._bound.values()):
                    formula = w.quantified("∀", variable, formula)
                return formula
        return None

    def _atom(self, atom: Part) -> str:
        """One atom of a SWRL rule."""
        match atom:
            case Node("ClassAtom" | "DataRangeAtom" as name, [owner, one]):
                return self._is_in(owner, self._term(one), CLASS if name == "ClassAtom" else DATATYPE)
            case Node("ObjectPropertyAtom" | "DataPropertyAtom" as name, [relation, one, other]):
                kind = DATA_PROPERTY if "Data" in name else OBJECT_PROPERTY
                return self._holds(relation, self._term(one), self._term(other), kind)
            case Node("SameIndividualAtom" | "DifferentIndividualsAtom" as name, [one, other]):
                return w.infix("=" if "Same" in name else "≠", self._term(one), self._term(other))
            case Node("BuiltInAtom", [str(iri), *args]):
                builtin, terms = local_name(iri), [self._term(one) for one in args]
                if builtin in _SUMS and terms[2:]:
                    return w.infix("=", terms[0], w.infix(_SUMS[builtin], *terms[1:]))
                if builtin in _TESTS and terms[1:]:
                    return w.infix(_TESTS[builtin], *terms)
                return w.applied(builtin, *terms)
        raise MeaningError("a rule has an atom of an unknown kind")

    def _term(self, part: Part) -> str:
        if isinstance(part, Node) and part.name == "Variable":
            return self._bound.setdefault(part, next(self._variables))
        if isinstance(part, str):
            return w.applied(self._name(part, INDIVIDUAL))
        if not isinstance(part, Literal):
            raise MeaningError("expected an individual or a value")
        if part.datatype not in _TEXTS and local_name(part.datatype).lower().endswith(_NUMERIC):
            try:
                number = Decimal(part.text)
                if number.is_finite() and abs(number.adjusted()) < 100:
                    return w.literal(f"{number:f}")
            except InvalidOperation:
                pass
        return w.string(part.text + (f"@{part.language}" if part.language else ""))

    def _holds(self, relation: Part, x: str, y: str, kind: str) -> str:
        match relation:
            case Node("ObjectInverseOf", [inverse]):
                return self._holds(inverse, y, x, kind)
            case str(iri) if iri.startswith((OWL + "top", OWL + "bottom")):
                return w.TRUE if iri.startswith(OWL + "top") else w.FALSE
            case str(iri):
                return w.applied(self._name(iri, kind), x, y)
        raise MeaningError("expected a property")

    def _is_in(self, part: Part, x: str, kind: str = CLASS) -> str:
        """That x is in a class or a data range."""
        if isinstance(part, str):
            if part in _EVERYTHING or part == OWL + "Nothing":
                return w.TRUE if part in _EVERYTHING else w.FALSE
            return w.applied(self._name(part, kind), x)
        if not isinstance(part, Node):
            raise MeaningError("expected a class or a data range")
        name = part.name.removeprefix("Object").removeprefix("Data")
        match name, part.args:
            case "IntersectionOf", args:  # a named class is the noun that the others describe
                ordered = sorted(args, key=lambda one: isinstance(one, Node))
                return w.conjunction(self._is_in(one, x, kind) for one in ordered)
            case "UnionOf", args:
                return w.disjunction(self._is_in(one, x, kind) for one in args)
            case "ComplementOf", [one]:
                return w.negation(self._is_in(one, x, kind))
            case "OneOf", args:
                return w.disjunction(w.infix("=", x, self._term(one)) for one in args)
            case "typeRestriction", [datatype, *facets]:
                pairs = zip(facets[::2], facets[1::2], strict=False)
                limits = [self._facet(local_name(str(facet)), x, self._term(value)) for facet, value in pairs]
                return w.conjunction([self._is_in(datatype, x, DATATYPE), *limits])
        return self._restricted(name, part.args, x, DATA_PROPERTY if part.name[0] == "D" else OBJECT_PROPERTY)

    def _facet(self, facet: str, x: str, value: str) -> str:
        if facet in _FACETS:
            return w.infix(_FACETS[facet], x, value)
        if facet in _LENGTHS:
            return w.infix(_LENGTHS[facet], w.applied("length", x), value)
        return w.applied(f"has{facet[:1].upper()}{facet[1:]}", x, value)

    def _restricted(self, name: str, args: Sequence[Part], x: str, kind: str) -> str:
        def values(relation: Part, fillers: Sequence[Part]) -> Callable[[str], str]:
            def body(y: str) -> str:
                kinds = [self._is_in(one, y, _of(kind)) for one in fillers]
                return w.conjunction([*kinds, self._holds(relation, x, y, kind)])

            return body

        match name, args:
            case "SomeValuesFrom", [relation, Node("ObjectOneOf" | "DataOneOf", members)]:
                return w.disjunction(self._holds(relation, x, self._term(one), kind) for one in members)
            case "SomeValuesFrom", [relation, filler]:
                return self._some(values(relation, [filler]))
            case "AllValuesFrom", [relation, Node("ObjectComplementOf", [filler])]:
                return w.negation(self._some(values(relation, [filler])))
            case "AllValuesFrom", [relation, filler]:
                return self._all(
                    lambda y: w.conditional(
                        self._holds(relation, x, y, kind), self._is_in(filler, y, _of(kind))
                    )
                )
            case "HasValue", [relation, value]:
                return self._holds(relation, x, self._term(value), kind)
            case "HasSelf", [relation]:
                return self._holds(relation, x, x, kind)
            case _, [int(number), relation, *fillers] if bound := _BOUNDS.get(
                name.removesuffix("Cardinality")
            ):
                if number == 0 and bound != "∃≥":
                    return w.negation(self._some(values(relation, fillers)))
                return self._some(values(relation, fillers), f"{bound}{number}")
        raise MeaningError(f"{name} with these arguments has no first-order form here")


def _of(kind: str) -> str:
    """The kind of entity that a property's values are in."""
    return DATATYPE if kind == DATA_PROPERTY else CLASS
