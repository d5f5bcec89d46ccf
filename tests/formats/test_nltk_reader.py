"""NLTK's notations are read as NLTK reads them."""

import math
import re

import nltk
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from revgram import GrammarError
from revgram.plugin import NAME, Source, category_name, features, unify
from revgram_plugins.formats.nltk.reader import read_grammar

PEERS = {"cfg": nltk.CFG, "pcfg": nltk.PCFG, "fcfg": nltk.grammar.FeatureGrammar}


def read(text, dialect="fcfg"):
    return read_grammar(Source(text, "g"), dialect)


def outline(grammar):
    return [
        [repr(part) if type(part) is str else category_name(part) for part in (rule.mother, *rule.daughters)]
        for rule in grammar.rules
    ]


def peer_outline(grammar):
    def show(part):
        if isinstance(part, nltk.FeatStruct):
            return part[nltk.featstruct.TYPE]
        return repr(part) if isinstance(part, str) else part.symbol()

    return [[show(part) for part in (rule.lhs(), *rule.rhs())] for rule in grammar.productions()]


@pytest.mark.parametrize(
    ("dialect", "text"),
    [
        ("cfg", "S -> A 'b' | \"don't\" |\nA ->"),
        ("cfg", "S/NP -> VP^<S> NP-SBJ 1 /x Größe"),
        ("cfg", "S ->A'b''c'|B"),
        ("cfg", r"""S -> '#' '|' '->' '\' 'New York' '[0.5]'"""),
        ("cfg", "  # a comment \\\n\n\tS -> A \\\n   | B \\\n\\\n C\nA -> 'a \\\n   b'"),
        ("cfg", "S -> A \\\n\nA -> 'a'"),
        ("pcfg", "S -> [.5] A | 'b' [0.5]\nA -> [1.]"),
        ("fcfg", "S[ a = b , +c, ]->NP-SBJ[]'a'|VP /NP  X[f=1]/ Y"),
        ("fcfg", "S[a=b, \\\n  c=[d=e]] -> A[f='|', g=\"]\"] | B"),
    ],
)
def test_rules_are_split_as_in_nltk(dialect, text):
    assert outline(read(text, dialect)) == peer_outline(PEERS[dialect].fromstring(text))


@pytest.mark.parametrize(
    "literal",
    [
        "'a b'",
        "u'é'",
        r"'a\n\x41\u00e9\''",
        r"r'a\n'",
        r'''"""a"b"""''',
        "''",
        r"'\\'",
        "'True'",
        "ur",
        "_x1",
    ],
)
def test_strings_are_read_as_in_nltk(literal):
    assert features(read(f"S[f={literal}] ->").start)["f"] == nltk.FeatStruct(f"[f={literal}]")["f"]


def unifies(left, right):
    """Whether two categories of one rule unify; NLTK is asked too, and must agree."""
    text = f"S -> {left} {right}"
    ours = unify(*read(text).rules[0].daughters, {})
    theirs = nltk.unify(*PEERS["fcfg"].fromstring(text).productions()[0].rhs(), rename_vars=False)
    assert ours == (theirs is not None)
    return ours


@pytest.mark.parametrize(
    ("left", "right", "expected"),
    [
        ("VP", "VP/NP", False),
        ("VP", "VP/?x", False),
        ("VP/?x", "VP/NP[n=sg]", True),
        ("VP/NP", "VP/NP/NP", False),
        ("VP[*slash*=NP]", "VP/NP", True),
        ("VP[-*slash*]", "VP", True),
        ("VP[slash=a]/NP", "VP[slash=a]/NP", True),
        ("A[f=B[]]", "A[f=B[]/C]", False),
        ("A[f=(1)B[]]/C[g->(1)]", "A/C[g=B[h=a]]", True),
        ("A[f=(1)B[], *slash*->(1)]", "A/B/C", False),
        ("[*type*=B]", "B", True),
        ("?c[f=?c]", "A[f=A]", True),
        ("?c[f=?c]", "A[f=B]", False),
        ("A[f=B]", "A[f=B[]]", False),
        ("A[f=B[]]", "A[f=[g=a]]", True),
        ("A[f=a]", "A[F=b]", True),
        ("A[f=a]", "A[f='a']", True),
        ("A[f=1]", "A[f='1']", False),
        ("A[f=-01]", "A[f=-1]", True),
        ("A[+f]", "A[f=True]", True),
        ("A[+f]", "A[f='True']", False),
        ("A[+f]", "A[f=1]", True),
        ("A[+f]", "A[f=2]", False),
        ("A[-f, g=0]", "A[f=?x, g=?x]", True),
        ("A[f=None]", "A[f=None]", True),
        ("A[f=None]", "A[f='None']", False),
        ("A[f=None]", "A[-f]", False),
        ("A[f=[a, ?x]]", "A[f=[?y, b,]]", True),
        ("A[f=[a, ?x]]", "A[f=[a]]", False),
        ("A[f=[]]", "A[f=[a]]", False),
        ("A[f=[]]", "A[f=[g=a]]", True),
        ("A[f=(1)[], g->(1)]", "A[f=[n=a], g=[n=b]]", False),
        ("A[f=(1)[], g=[->(1)]]", "A[f=[n=a], g=[[n=b]]]", False),
        ("A[f=(1)[n=a]]", "A[g=(1)[n=b]]", True),
        ("A[f={a, b}]", "A[f={b, a}]", True),
        ("A[f={a, b}]", "A[f=a]", False),
        ("A[f=(a, b)]", "A[f=(b, a)]", False),
        ("A[f=((a) + (b, c))]", "A[f=(a, b, c)]", True),
        ("A[f=(/)]", "A[f=()]", True),
    ],
)
def test_categories_unify_as_in_nltk(left, right, expected):
    assert unifies(left, right) == expected


ATOMS = st.sampled_from(["a", "b", "0", "1", "2", "True", "False", "None", "?x", "?y"])


def structures(values):
    return st.dictionaries(st.sampled_from("fgh"), values, max_size=3).map(
        lambda pairs: "[" + ", ".join(f"{key}={value}" for key, value in pairs.items()) + "]"
    )


FLAT = st.builds("".join, st.tuples(structures(ATOMS), st.sampled_from(["", "", "/B"])))
CATEGORIES = st.builds("A{}{}".format, structures(ATOMS | FLAT), st.sampled_from(["", "", "/B", "/?z"]))


@settings(max_examples=300)
@given(CATEGORIES, CATEGORIES.map(lambda text: re.sub(r"\?[xy]", "a", text)))
def test_random_categories_unify_as_in_nltk(left, right):
    unifies(left, right)


def test_slashes_and_signs_appear_only_where_they_matter():
    assert features(read("S[+f] -> A").start) == {NAME: "S", "f": "+"}
    rule = read("S[+f, bar=1, sem=[g=a]] -> A/B").rules[0]
    assert str(rule).startswith('S[-"*slash*", bar=1, +f, sem=[g=a]]')
    assert features(features(rule.mother)["sem"]) == {"g": "a"}


def test_the_start_is_the_first_mother_with_its_features_or_else_the_last_directive():
    assert features(read("S[f=a] -> A\nS[f=b] -> A").start) == {NAME: "S", "f": "a"}
    assert features(read("%start S\nS -> A\nA ->\n% start A[f=c]").start) == {NAME: "A", "f": "c"}


@pytest.mark.parametrize("feature", ["SEM", "sem"])
def test_the_meaning_feature_may_be_in_either_case(feature):
    assert read(f"S[{feature}=a] -> 'a'").meaning_feature == feature


def test_rules_know_their_place_and_their_log_probability():
    rules = read("# two\nS -> 'a' [0.25] | \\\n 'b' [0.75] | 'c'\nA -> [0.995]", "pcfg").rules
    assert [(rule.file, rule.line) for rule in rules] == [("g", 2), ("g", 2), ("g", 2), ("g", 4)]
    assert [rule.score for rule in rules] == [math.log(0.25), math.log(0.75), -math.inf, math.log(0.995)]


def test_a_rule_written_twice_is_read_once():
    assert len(read("S -> A | A\nS -> A", "cfg").rules) == 1
    assert len(read("S[f=?x, g=?y] -> A[f=?x]\nS[g=?y, f=?x] -> A[f=?x]").rules) == 1


def test_an_empty_word_is_no_word():
    assert read("S -> ''", "cfg").rules[0].daughters == ()


@pytest.mark.parametrize(
    ("dialect", "text", "line", "column", "message"),
    [
        ("cfg", "# nothing", 1, 1, "no rules"),
        ("cfg", "S -> A\n  A 'a'", 2, 5, "expected '->'"),
        ("cfg", "S->A", 1, 5, "put a space"),
        ("cfg", "S -> 'a", 1, 6, "closing quote"),
        ("cfg", "S -> A \\\n   B \\\n  C ,", 3, 5, "expected a category"),
        ("cfg", "S -> A # why", 1, 8, "line of its own"),
        ("cfg", "S -> A\n | B", 2, 2, "continues"),
        ("cfg", "S -> “a”", 1, 6, "straight quotes"),
        ("cfg", "S -> A[f=a]", 1, 7, ".fcfg"),
        ("cfg", "% begin S", 1, 3, "expected 'start'"),
        ("cfg", "% start", 1, 8, "expected a category"),
        ("cfg", "% start S T", 1, 11, "end of the line"),
        ("pcfg", "S -> A [1.5]", 1, 8, "from 0 to 1"),
        ("pcfg", "S -> A [0.5.5]", 1, 8, "from 0 to 1"),
        ("pcfg", "S -> A [1]\nA -> 'a' [0.5] | 'b' [0.4]", 2, 1, "add up to 0.9"),
        ("fcfg", "S -> 'a' [0.5]", 1, 10, "only a .pcfg has probabilities"),
        ("fcfg", "S[f=a", 1, 6, "expected ',' or ']'"),
        ("fcfg", "S[f] -> A", 1, 4, "expected '='"),
        ("fcfg", "S[f=] -> A", 1, 5, "expected a value"),
        ("fcfg", "S[f=a, f=b] -> A", 1, 8, "twice"),
        ("fcfg", "S[*f*=a] -> A", 1, 3, "*slash*"),
        ("fcfg", "S[f='a] -> A", 1, 5, "closing quote"),
        ("fcfg", r"S[f='\x'] -> A", 1, 5, "escape"),
        ("fcfg", "S[f=(1)[]] -> A[f->(1)]", 1, 21, "not set earlier"),
        ("fcfg", "S[f=(1)[], g=(1)[]] -> A", 1, 15, "already used"),
        ("fcfg", "S[f=(a b)] -> A", 1, 8, "expected ',', '+' or ')'"),
        ("fcfg", "S[f=<walk(x)] -> A", 1, 5, "expected '>'"),
        ("fcfg", "S -> \\\n  A[f=<walk(x))>]", 2, 15, "expected"),
        ("fcfg", "S" + "[f=" * 5000, 1, 305, "at most 100 deep"),
        ("fcfg", "S[f=" + "(" * 5000, 1, 105, "at most 100 deep"),
        ("fcfg", "S" + "/S" * 5000, 1, 203, "at most 100 deep"),
        ("fcfg", "S[f=" + "9" * 5000 + "] ->", 1, 5, "digits"),
    ],
    ids=lambda value: str(value)[:24],
)
def test_what_nltk_refuses_gets_an_error_with_cause_and_place(dialect, text, line, column, message):
    with pytest.raises((ValueError, RecursionError)):
        PEERS[dialect].fromstring(text)
    with pytest.raises(GrammarError, match=re.escape(message)) as raised:
        read(text, dialect)
    assert (raised.value.file, raised.value.line, raised.value.column) == ("g", line, column)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("S -> 'a'\n% start Sentence", "g:2:9: the start category Sentence has no rules"),
        ("S[f=(1)[g->(1)]] -> 'a'", "g:1:13: the structure (1) contains itself"),
    ],
)
def test_what_nltk_loads_but_cannot_be_meant_is_refused(text, message):
    with pytest.raises(GrammarError, match=re.escape(message)):
        read(text)


PIECES = [*"SA[](){}<>=,+-/|'\"\\%#? \n1", " -> ", "f=", "?x", "(1)", "->(1)", "start ", "[0.5]", "*slash*"]


@settings(max_examples=500)
@given(
    st.sampled_from(list(PEERS)), st.sampled_from(["", "S -> ", "S[f="]), st.lists(st.sampled_from(PIECES))
)
def test_any_text_is_read_or_refused_with_a_place(dialect, opening, pieces):
    text = opening + "".join(pieces)
    try:
        assert read(text, dialect).rules
    except GrammarError as error:
        assert error.text == text.split("\n")[error.line - 1]
        assert 1 <= error.column <= len(error.text) + 1
