import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from revgram import GrammarError, MeaningError
from revgram.plugin import (
    CLOSED,
    NAME,
    Grammar,
    Rule,
    Source,
    compound,
    functor,
    instantiate,
    linked_list,
    number,
    predication,
    structure,
)
from revgram_plugins.formats.nltk.reader import read_grammar as read_nltk
from revgram_plugins.formats.rg.reader import read_grammar
from revgram_plugins.formats.rg.term_notation import TermNotation
from revgram_plugins.formats.rg.writer import write_grammar
from revgram_plugins.meanings.literals import concatenation, sequence

NOTATION = TermNotation()
AWKWARD = ["a", "NP", "", "_", "+", "-", "1", "a b", "$x", "?x", "a-b", "a-", "u\u0308", "\n\u0303", "\u212b"]
names = st.sampled_from(AWKWARD) | st.text(max_size=3)
numbers = (st.integers() | st.floats(allow_nan=False, allow_infinity=False)).map(number)


@st.composite
def pools(draw):
    """Values and categories, each built from earlier ones, so that many of them share their parts."""
    values = [0, 1, draw(names), draw(names), draw(numbers)]
    categories = [0]
    for rest in range(2, draw(st.integers(3, 9))):
        earlier = st.sampled_from(values[::-1])
        items = draw(st.lists(earlier, max_size=2))
        named = draw(st.dictionaries(names, earlier, max_size=2))
        categories.append(structure(named | draw(st.fixed_dictionaries({}, optional={NAME: names})), rest))
        others = [predication(draw(names), items, named), linked_list(items), sequence(items)]
        others += [linked_list(items, draw(earlier)), concatenation([0, *items])]
        values += [categories[-1], draw(st.sampled_from(others))]
    return values, categories


@st.composite
def grammars(draw):
    category = st.sampled_from(draw(pools())[1][::-1])
    scores = st.floats(1e-300, 1).map(lambda weight: math.log(float(f"{weight:.6g}")))
    rule = st.builds(
        Rule,
        category,
        st.lists(category | names, max_size=3).map(tuple),
        st.none() | names,
        st.sampled_from([0.0, -math.inf]) | scores,
    )
    rules = tuple(draw(st.lists(rule, min_size=1, max_size=3)))
    settings = [draw(st.just(usual) | names) for usual in ("sem", "term", "term", "whitespace")]
    return Grammar(rules, rules[-1].mother, *settings, tuple(draw(st.lists(names, max_size=2, unique=True))))


def renamed(*terms):
    return instantiate(terms, {})


def content(grammar):
    rules = [(renamed(rule.mother, *rule.daughters), rule.label, rule.score) for rule in grammar.rules]
    plugins = grammar.kind, grammar.notation, grammar.tokeniser, grammar.lexicons
    return rules, renamed(grammar.start), grammar.meaning_feature, plugins


def assert_round_trip(grammar):
    assert content(read_grammar(Source(write_grammar(grammar)))) == content(grammar), grammar.file


@given(grammars())
def test_a_written_grammar_reads_back_the_same(grammar):
    assert_round_trip(grammar)


@pytest.mark.slow
def test_nltks_grammars_read_back_the_same(data):
    paths = [path for path in (data / "nltk").glob("*/*cfg") if path.name != "chat80.fcfg"]  # NLTK refuses it
    assert len(paths) >= 37
    for path in paths:
        assert_round_trip(read_nltk(Source.open(path), path.suffix[1:]))


def test_a_grammar_is_written_as_a_person_would():
    text = "% start S[+fin]\n% meaning SEM\n\ntop: S[SEM=?a] -> NP VP[SEM=?a]\n"
    text += 'NP -> "a" @0.1 | !"b c" @0.9 | ""\n'
    assert write_grammar(read_grammar(Source(text))) == text


@pytest.mark.parametrize("value", [structure({}, CLOSED), compound(functor("private", "x"))])
def test_a_value_with_no_notation_is_refused(value):
    with pytest.raises(GrammarError, match=r"no notation for .* in odd"):
        write_grammar(Grammar((Rule(structure({"f": value}, 0), (), "odd"),), 0))


@given(pools())
def test_a_written_meaning_reads_back_the_same(pool):
    for meaning in pool[0]:
        assert renamed(NOTATION.read(NOTATION.write(meaning))) == renamed(meaning)


def test_a_structure_shared_through_a_repeated_term_is_tagged():
    inner = predication("g", [structure({"n": "sg"}, 0)])
    assert NOTATION.write(predication("f", [inner, inner])) == "f(g(?a=[n=sg]), g(?a))"


def test_equal_closed_structures_are_written_in_full():
    closed = structure({"n": "sg"}, CLOSED)
    assert NOTATION.write(predication("f", [closed, closed])) == "f([n=sg], [n=sg])"


def test_a_meaning_that_doubles_at_each_level_is_written_with_tags():
    meaning = "a"
    for _ in range(100):
        meaning = predication("f", [meaning, meaning])
    assert NOTATION.read(NOTATION.write(meaning)) == meaning


@pytest.mark.parametrize(
    ("opening", "closing"),
    [("f(", ")"), ("f(x=", ")"), ("[", "]"), ("A[f=", "]"), ("(f(", "),)"), ("{", "}")],
)
def test_a_meaning_may_be_nested_5000_deep(opening, closing):
    text = opening * 5000 + "a" + closing * 5000
    assert NOTATION.write(NOTATION.read(text)) == text


def test_a_meaning_may_hold_literals_and_span_lines():
    text = "[core=<\\x.bark(x)>,\nstore={b, a}, words=(a, b)]\n"
    assert NOTATION.write(NOTATION.read(text)) == "[core=<\\x.bark(x)>, store={a, b}, words=(a, b)]"


@pytest.mark.parametrize(
    ("text", "column", "message"),
    [
        ("", 1, "expected a meaning"),
        ("see(peter,", 11, "expected a value"),
        ("see(peter", 10, r"expected ',' or '\)'"),
        ("see(peter))", 11, "expected the end of the meaning"),
        ("see (peter)", 5, "no space"),
        ("f(<a &>)", 7, "expected an expression"),
        ("?x=f(?x)", 1, "contain itself"),
    ],
)
def test_a_broken_meaning_has_a_caret(text, column, message):
    with pytest.raises(MeaningError, match=message) as caught:
        NOTATION.read(text)
    assert (caught.value.line, caught.value.column) == (1, column)
