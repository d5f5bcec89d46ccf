"""Files of statements in English: ontologies, SMT-LIB and lines of formulas."""

import json
from html.parser import HTMLParser

import pytest

import revgram
from revgram._command.main import main
from revgram.plugin import Source
from revgram_plugins.logic.readers import owl

TURTLE = """@prefix : <http://example.org/#> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
"""


@pytest.fixture
def saved(tmp_path):
    def save(name, text, encoding="utf-8"):
        (tmp_path / name).write_text(text, encoding=encoding)
        return tmp_path / name

    return save


def functional(axioms):
    return f"Prefix(:=<http://example.org/#>) Ontology({axioms})"


@pytest.mark.parametrize(
    ("axiom", "triples", "text"),
    [
        ("SubClassOf(:Dog :Animal)", ":Dog rdfs:subClassOf :Animal", "Every dog is an animal."),
        (
            "SubClassOf(:Cow ObjectAllValuesFrom(:eats :Plant))",
            ":Cow rdfs:subClassOf [ owl:onProperty :eats ; owl:allValuesFrom :Plant ]",
            "Every cow eats only plants.",
        ),
        (
            "SubClassOf(:Car ObjectMinCardinality(4 :hasWheel))",
            ":Car rdfs:subClassOf [ owl:onProperty :hasWheel ; owl:minCardinality 4 ]",
            "Every car has at least four wheels.",
        ),
        (
            "DisjointClasses(:Cat :Dog :Owl)",
            "[] a owl:AllDisjointClasses ; owl:members (:Cat :Dog :Owl)",
            "Nothing is more than one of the following: a cat, a dog, or an owl.",
        ),
        (
            "SubClassOf(:Adult DataSomeValuesFrom(:age"
            ' DatatypeRestriction(xsd:integer xsd:minInclusive "18"^^xsd:int)))',
            ":Adult rdfs:subClassOf [ owl:onProperty :age ; owl:someValuesFrom [ a rdfs:Datatype ;"
            " owl:onDatatype xsd:integer ; owl:withRestrictions ([ xsd:minInclusive 18 ]) ] ]",
            "Every adult has at least one age that is both an integer and at least 18.",
        ),
        (
            "FunctionalObjectProperty(:hasMother)",
            ":hasMother a owl:FunctionalProperty",
            "Nothing has more than one mother.",
        ),
        (
            "SubClassOf(:Loan ObjectMinCardinality(0 :hasGuarantor))",
            ":Loan rdfs:subClassOf [ owl:onProperty :hasGuarantor ; owl:minCardinality 0 ]",
            "Every loan has zero or more guarantors.",
        ),
        (
            "ObjectPropertyRange(:eats :Food)",
            ":eats a owl:ObjectProperty ; rdfs:range :Food",
            "Everything that something eats is a food.",
        ),
        (
            'DataPropertyAssertion(:minutes :Hour "60"^^xsd:integer)',
            ":Hour :minutes 60",
            "Hour's number of minutes is 60.",
        ),
        (
            "TransitiveObjectProperty(:contains)",
            ":contains a owl:TransitiveProperty",
            "If one thing contains a second thing and the second thing contains a third thing,"
            " then the first thing contains the third thing.",
        ),
        (
            'DataPropertyAssertion(:isCapital :Oslo "true"^^xsd:boolean)',
            ":Oslo :isCapital true",
            'Oslo\'s capital flag is "true".',
        ),
        ('DataPropertyAssertion(:code :Oslo "NO-03")', ':Oslo :code "NO-03"', 'Oslo\'s code is "NO-03".'),
    ],
)
def test_an_axiom_is_said_alike_from_each_syntax(logic, saved, axiom, triples, text):
    for file in (saved("a.owl", functional(axiom)), saved("b.owl", f"{TURTLE}{triples} .", "utf-16")):
        assert [one.text for one in logic.verbalise(file)] == [text]


@pytest.mark.parametrize(
    ("axiom", "formula"),
    [
        ("ObjectPropertyRange(:partOf :A)", "∀x ∀y (partOf(x, y) → A(y))"),
        ("FunctionalObjectProperty(:p)", "∀x ¬∃≥2 y p(x, y)"),
        ("InverseFunctionalObjectProperty(:p)", "¬∃x ∃≥2 y p(y, x)"),
        ("ObjectPropertyRange(:hasP :A)", "∀x (∃y hasP(y, x) → A(x))"),
        ("InverseObjectProperties(:p :q)", "∀x ∀y (p(x, y) ↔ q(y, x))"),
        (
            "SubObjectPropertyOf(ObjectPropertyChain(:p ObjectInverseOf(:q)) :r)",
            "∀x, y, z (p(x, y) ∧ q(z, y) → r(x, z))",
        ),
        ("SubClassOf(:A ObjectMaxCardinality(0 :p :B))", "∀x (A(x) → ¬∃y (B(y) ∧ p(x, y)))"),
        ("SubClassOf(ObjectSomeValuesFrom(:p owl:Thing) owl:Nothing)", "∀x ¬∃y p(x, y)"),
        ("DisjointUnion(:A :B :C)", "∀x (A(x) ↔ B(x) ∨ C(x)) ∧ ∀x (B(x) → ¬C(x))"),
        ("HasKey(:A () (:k))", "∀x ∃≤1 y (A(y) ∧ k(y, x))"),
        ("DLSafeRule(Body(ClassAtom(:A Variable(:v))) Head(ClassAtom(:B Variable(:v))))", "∀x (A(x) → B(x))"),
    ],
)
def test_an_axiom_has_the_formula_of_the_direct_semantics(logic, axiom, formula):
    (statement,) = owl.read(Source(functional(axiom))).statements
    assert (statement.axiom, logic.meaning(statement.formula)) == (axiom, logic.meaning(formula))


def test_no_axiom_of_the_real_ontologies_is_lost(data):
    """The OWL API's count leaves out the three datatypes that OWL-Time defines by a pattern."""
    for name, count in json.loads((data / "owl" / "axioms.json").read_text()).items():
        statements = owl.read(Source.open(data / "owl" / name)).statements
        assert sum(one.formula is not None for one in statements) == count + 3 * (name == "time.ttl")


def test_triples_that_make_no_axiom_are_reported_and_imports_are_only_named(logic, saved):
    triples = """<http://example.org/> owl:imports <file:///absent.owl> . :A rdfs:subClassOf :B, _:r .
        _:r owl:onProperty :p . :C rdfs:subClassOf _:c . _:c owl:complementOf _:c ."""
    found = logic.verbalise(saved("odd.ttl", TURTLE + triples))
    reasons = " ".join(one.reason for one in found if not one.proved)
    assert sum(one.proved for one in found) == 1
    assert "no value and no cardinality" in reasons
    assert "contains itself" in reasons
    assert "absent.owl" in found.notes[0]


def test_labels_come_from_the_file_and_from_others(logic, saved):
    own = saved(
        "own.ttl", TURTLE + ':BFO_0001 rdfs:subClassOf :BFO_0002 ; rdfs:label "Hund"@de, "Guide Dog"@en .'
    )
    other = saved("other.ttl", TURTLE + ':BFO_0002 rdfs:label "animal" .')
    assert [one.text for one in logic.verbalise(own)] == ["Every guide dog is a BFO_0002."]
    assert [one.text for one in logic.verbalise(own, labels=[other])] == ["Every guide dog is an animal."]


def test_the_saved_words_read_each_text_back(logic, data):
    found = logic.verbalise(data / "owl" / "family.owx")
    engine = logic.with_words(Source(found.guessed_table()))
    for one in found:
        assert [reading.meaning for reading in engine.parse(one.text)] == [one.formula]


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("a.ofn", functional("\nSubClassOf(:A)"), "2:"),
        ("a.ofn", functional("SubClassOf(:A " + "ObjectComplementOf(" * 5000), "nested more than"),
        ("a.owx", '<Ontology xmlns="x">\n<SubClassOf>', "not XML"),
        ("a.ttl", TURTLE + ":a :b", "not Turtle"),
        ("a.smt2", "(assert (> a 1)\n(check-sat)", "never closed"),
        ("a.docx", "P", "does not tell its format"),
    ],
    ids=["functional", "deep", "xml", "turtle", "smt", "suffix"],
)
def test_a_damaged_file_is_refused_with_the_cause(logic, saved, name, text, message):
    with pytest.raises(revgram.RevgramError, match=message):
        logic.verbalise(saved(name, text))


def test_an_smt_script_gives_a_statement_for_each_assertion_and_definition(logic, saved):
    script = """(declare-const rain Bool) (declare-const |unit price| Real) ; a comment with a (
        (define-fun cheap () Bool (< |unit price| 2.5))
        (assert (! (let ((p |unit price|)) (=> rain (distinct p (- 1)))) :named r1))
        (assert (forall ((b Bool)) b)) (check-sat)"""
    defined, asserted, refused = logic.verbalise(saved("a.smt2", script))
    assert defined.formula == logic.meaning('cheap ↔ "unit price" < 2.5')
    assert (asserted.text, asserted.line) == ("If Rain is true, then Unit Price is not -1.", 3)
    assert "truth values" in refused.reason


def test_the_command_goes_on_after_a_statement_that_it_cannot_say(saved, capsys):
    file = saved("rules.txt", "# rules\r\nDog(rex\r\n\r\n¬Cat(rex) ∨ Sleeps(rex)\tnotes\r\n")
    assert main(["verbalise", str(file), "--json", "--simplify"]) == 1
    failed, said = map(json.loads, capsys.readouterr().out.splitlines())
    assert (failed["proved"], failed["line"], failed["reason"][:8]) == (False, 2, "column 8")
    assert said["formula"] == "Cat(rex) → Sleeps(rex)"
    assert (said["text"], said["proved"]) == ("If Rex is a cat, then Rex sleeps.", True)


def test_pages_are_grouped_by_class_and_keep_the_files_text_as_text(saved, capsys):
    triples = ':Dog rdfs:subClassOf :Pet ; rdfs:comment "<b>*Woof*</b> [x](y)" . :Cat rdfs:subClassOf :Pet .'
    file, tags = saved("pets.ttl", TURTLE + triples), []
    assert main(["verbalise", str(file), "--to", "markdown"]) == 0
    lines = list(filter(None, capsys.readouterr().out.splitlines()))
    quoted = r"> \<b\>\*Woof\*\</b\> \[x\](y)"
    assert lines[2:] == [
        "## Classes",
        "### Cat",
        "- Every cat is a pet.",
        "### Dog",
        quoted,
        "- Every dog is a pet.",
    ]
    assert main(["verbalise", str(file), "--to", "html"]) == 0
    parser = HTMLParser()
    parser.handle_starttag = lambda tag, attributes: tags.append(tag)
    parser.feed(capsys.readouterr().out)
    assert (tags.count("h3"), tags.count("summary"), tags.count("b")) == (2, 2, 0)
