"""NLTK's grammars give NLTK's answers."""

import json
import math
import sys
from collections import defaultdict
from itertools import product

import nltk
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import revgram


def feature_parser(text):
    return nltk.FeatureChartParser(nltk.grammar.FeatureGrammar.fromstring(text))


def test_every_grammar_loads_but_the_one_that_nltk_refuses(data):
    refused = {}
    for path in sorted(data.glob("nltk/*/*cfg")):
        if path.parent.name != "large_grammars":  # these are loaded for their tree counts
            try:
                revgram.load(path)
            except revgram.GrammarError as error:
                refused[path.name] = error.line
    assert refused == {"chat80.fcfg": 19}


@pytest.mark.slow
@pytest.mark.parametrize("name", ["alvey.fcfg", "atis.cfg", "commandtalk.cfg"])
def test_large_grammars_give_the_published_tree_counts(data, name):
    path = data / "nltk/large_grammars" / name
    engine = revgram.load(path)
    rows = [line.split("\t") for line in path.with_suffix(".tsv").read_text("utf-8").splitlines()]
    assert rows
    counts = {text: engine.parse(text).count_trees() for _, text in rows}
    assert counts == {text: int(count) for count, text in rows}


def test_tree_counts_and_best_probabilities_are_nltks(data):
    rows = defaultdict(list)
    for line in (data / "nltk/oracle/parse.jsonl").read_text("utf-8").splitlines():
        row = json.loads(line)
        rows[row["grammar"]].append(row)
    assert rows
    for name, group in rows.items():
        engine = revgram.load(data / "nltk" / name)
        for row in group:
            readings = engine.parse(row["tokens"])
            assert readings.count_trees() in (row["trees"], row.get("derivations")), row
            if row.get("best_probability"):
                scores = [reading.score for reading in readings]
                assert scores[0] == pytest.approx(math.log(row["best_probability"])), row
                assert scores == sorted(scores, reverse=True), row


def test_a_pcfg_gives_its_trees_in_the_order_of_nltks_inside_parser():
    text = """
        S -> S S [0.2] | S 'b' [0.15] | 'a' T [0.05] | 'a' [0.35] | 'b' [0.25]
        T -> 'b' [0.3] | S [0.7]
    """
    words = ["a", "b", "a", "b"]
    expected = list(nltk.InsideChartParser(nltk.PCFG.fromstring(text)).parse(words))
    readings = list(revgram.loads(text, format="pcfg").parse(words))
    assert [reading.score for reading in readings] == pytest.approx([math.log(t.prob()) for t in expected])
    assert {str(reading.tree.to_nltk()): reading.score for reading in readings} == pytest.approx(
        {str(nltk.Tree.convert(tree)): math.log(tree.prob()) for tree in expected}
    )


def test_a_rule_without_a_probability_gives_the_worst_tree():
    engine = revgram.loads("S -> A | B [1.0]\nA -> 'a' [1.0]\nB -> 'a' [1.0]", format="pcfg")
    assert [reading.score for reading in engine.parse("a")] == [0, -math.inf]


# Random grammars. `n` holds an atom and `agr` a structure, so no value can grow or contain itself.
NUMBERS = st.sampled_from(["sg", "pl", "?n", "?n", "?m"])
FEATURES = st.one_of(
    st.just(""),
    st.builds("n={}".format, NUMBERS),
    st.sampled_from(["+f", "-f", "f=?f", "agr=?a", "agr=?a, obj=?a", "agr=(1)[], obj->(1)"]),
    st.builds("agr=[n={}], n={}".format, NUMBERS, NUMBERS),
    st.builds("agr=[n={}], obj=[n={}]".format, NUMBERS, NUMBERS),
)
GAPS = st.sampled_from([""] * 9 + ["/A", "/?x", "/?x"])
CATEGORIES = st.builds("{}[{}]{}".format, st.sampled_from("SSAAB"), FEATURES, GAPS)
WORDS = st.sampled_from(["'a'", "'b'"])
DAUGHTERS = st.sampled_from([0, 1, 2, 2, 2, 2, 3]).flatmap(
    lambda size: st.lists(CATEGORIES | WORDS, min_size=size, max_size=size)
)
RULES = st.tuples(CATEGORIES, DAUGHTERS)
ENTRIES = st.tuples(
    *[st.tuples(st.builds(f"{name}[{{}}]".format, FEATURES), st.tuples(WORDS)) for name in "SSAAB"]
)


@settings(max_examples=60)
@given(ENTRIES, st.lists(RULES, min_size=3, max_size=7))
def test_random_feature_grammars_parse_as_in_nltk(entries, rules):
    # NLTK merges derivations whose rules come out equal; a mark on each mother keeps them apart.
    lines = [
        f"{mother.replace('[', f'[rule={i}, ', 1)} -> {' '.join(daughters)}"
        for i, (mother, daughters) in enumerate([*entries, *rules])
    ]
    text = "\n".join(["% start S", *lines, "Unused -> 'a' 'b'"])
    engine = revgram.loads(text, format="fcfg")
    peer = feature_parser(text)
    for length in range(4):
        for words in map(list, product("ab", repeat=length)):
            readings = engine.parse(words)
            count = readings.count_trees()
            assume(count < 200 or count == math.inf)
            if count == math.inf:  # NLTK cuts cycles short, so only acceptance can be compared
                assert accepts(peer, words)
            else:
                ours = [derivation(tree.to_nltk()) for tree in readings.trees()]
                assert len(ours) == count
                assert sorted(ours) == sorted(map(derivation, peer.parse(words))), words


def accepts(peer, words):
    edges = peer.chart_parse(words).select(start=0, end=len(words), is_complete=True)
    mothers = [edge.lhs() for edge in edges if not isinstance(edge.lhs(), str)]
    return any(nltk.unify(mother, peer.grammar().start()) for mother in mothers)


def derivation(tree):
    return tree if isinstance(tree, str) else f"({tree.label()['rule']} {' '.join(map(derivation, tree))})"


def test_a_tree_without_features_has_nltks_string_labels():
    text = "S -> NP 'barks' E\nNP -> 'the' 'dog'\nE ->"
    words = ["the", "dog", "barks"]
    (tree,) = revgram.loads(text, format="cfg").parse(words).trees()
    assert [tree.to_nltk()] == list(nltk.ChartParser(nltk.CFG.fromstring(text)).parse(words))


@pytest.mark.parametrize(
    "category",
    [
        "A[+f, -g, n=3, s='a b', z=None]",
        "A[f=B[g=[h=a]], l=[a, [g=b], 2]]",
        "A[f=(1)[n=sg], g->(1), h=[n=sg]]",
        "A[f=a]/B[g=b]",
        r"A[SEM=<\x.(dog(x) & -bark(x))>]",
        "A[f=(a, 'b c'), g={a, b}, h=(/)]",
    ],
)
def test_a_tree_with_features_has_nltks_labels(category):
    text = f"S[f=a] -> {category} 'b'\n{category} -> 'a'"
    (tree,) = revgram.loads(text, format="fcfg").parse("a b").trees()
    assert [tree.to_nltk()] == list(feature_parser(text).parse(["a", "b"]))
    assert isinstance(tree.to_nltk().label(), nltk.grammar.FeatStructNonterminal)


def test_an_open_value_is_an_nltk_variable():
    (tree,) = revgram.loads("S[f=?x, g=?x, h=?y] -> 'a'", format="fcfg").parse("a").trees()
    label = tree.to_nltk().label()
    assert isinstance(label["f"], nltk.Variable)
    assert label["f"] == label["g"] != label["h"]


def test_a_discourse_meaning_is_an_nltk_drs(data):
    (tree,) = revgram.load(data / "nltk/book_grammars/drt.fcfg").parse("a dog barks").trees()
    assert tree.to_nltk().label()["SEM"] == nltk.sem.DrtExpression.fromstring("([x],[dog(x), bark(x)])")


def test_a_deep_tree_is_converted():
    (tree,) = revgram.loads("S -> S 'a' | 'a'", format="cfg").parse(["a"] * 3000).trees()
    node, depth = tree.to_nltk(), 0
    while not isinstance(node, str):
        node, depth = node[0], depth + 1
    assert depth == 3000


def test_only_to_nltk_needs_nltk(monkeypatch):
    monkeypatch.setitem(sys.modules, "nltk", None)
    (tree,) = revgram.loads("S[SEM=<a>] -> 'a'", format="fcfg").parse("a").trees()
    with pytest.raises(revgram.RevgramError, match="pip install nltk"):
        tree.to_nltk()
