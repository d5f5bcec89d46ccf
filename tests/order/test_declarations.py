"""Sorts, declared features, and meanings combined by their types."""

import pickle
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import revgram
from revgram.plugin import Source, subterms
from revgram_plugins.formats.rg.reader import read_grammar
from revgram_plugins.formats.rg.writer import write_grammar

TYPED = r"""
% type S: t
% type NP: <<e, t>, t>
% type VP, N, V[-object]: <e, t>
% type V[+object]: <e, <e, t>>
% type Name: e
% type Det: <<e, t>, <<e, t>, t>>
% type Adj: <<e, t>, <e, t>>
S -> NP VP | Name VP
NP -> Det Adj* N
VP -> V | {V, Name}
Det[sem=<\P Q.all x.(P(x) -> Q(x))>] -> "every"
Adj[sem=<\P x.(old(x) & P(x))>] -> "old"
Adj[sem=<\P x.(red(x) & P(x))>] -> "red"
N[sem=<\x.dog(x)>] -> "dog"
Name[sem=<kim>] -> "Kim"
V[-object, sem=<\x.bark(x)>] -> "barks"
V[+object, sem=<\y x.see(x, y)>] -> "sees"
"""


def load(text, convert):
    return revgram.loads(write_grammar(read_grammar(Source(text))) if convert else text)


@pytest.mark.parametrize("convert", [False, True])
@pytest.mark.parametrize(
    ("meaning", "wordings"),
    [
        ("bark(kim)", ["Kim barks"]),
        ("all x.(dog(x) -> see(x, kim))", ["every dog Kim sees", "every dog sees Kim"]),
        ("all x.((red(x) & old(x) & dog(x)) -> bark(x))", ["every red old dog barks"]),
    ],
)
def test_types_combine_meanings_in_both_directions(meaning, wordings, convert):
    engine = load(TYPED, convert)
    assert sorted(found.text for found in engine.generate(meaning)) == wordings
    assert [reading.meaning for reading in engine.parse(wordings[0])] == [engine.meaning(meaning)]
    assert not engine.parse("Kim sees")


def test_each_way_to_combine_is_a_reading():
    engine = revgram.loads(
        "% type S: t\n% type N: e\n% type V: <e, <e, t>>\n"
        'S -> N V N\nN[sem=a] -> "a"\nN[sem=b] -> "b"\nV[sem=r] -> "r"'
    )
    assert {reading.meaning for reading in engine.parse("a r b")} == set(
        map(engine.meaning, ["r(a, b)", "r(b, a)"])
    )


@settings(max_examples=30)
@given(st.sets(st.sampled_from(["ab", "ac", "bc", "a", "b", "c", "abd", "d"]), min_size=1), st.booleans())
def test_sorts_meet_as_sets_do(chosen, convert):
    sorts = {"abcd", *chosen}
    for _ in range(2):
        sorts |= {"".join(sorted(set(x) & set(y))) for x in sorts for y in sorts} - {""}
    sorts = sorted(sorts)
    lines = [f"% sort {x}: {y}" for x, y in product(sorts, repeat=2) if set(y) < set(x)]
    lines += ["S[sem=it(?k, ?k)] -> W[kind=?k] W[kind=?k]", *[f'W[kind={x}] -> "{x}"' for x in sorts]]
    engine = load("\n".join(lines), convert)
    meets = {f"{x} {y}": "".join(sorted(set(x) & set(y))) for x, y in product(sorts, repeat=2)}
    for text, meet in meets.items():
        found = [(str(r.meaning), r.tree.children[0].features["kind"]) for r in engine.parse(text)]
        assert found == [(f"it({meet}, {meet})", meet)] * bool(meet)
    for sort in sorts:
        assert {u.text for u in engine.generate(f"it({sort}, {sort})")} == {
            t for t in meets if meets[t] == sort
        }


@pytest.mark.parametrize("convert", [False, True])
def test_sorts_are_shared_by_tags_and_work_in_order_lines_and_start_categories(convert):
    engine = load(
        """
        % sort animate: dog, cat
        % order N[kind=dog] < "x"
        S[kind=?k=animate] -> {N[kind=?k], "x"}
        N[kind=animate] -> "it"
        N[kind=cat] -> "cat"
        """,
        convert,
    )
    assert len(list(engine.sentences())) == 4
    assert [found.text for found in engine.using(start="S[kind=dog]").sentences()] == ["it x"]


def test_a_clash_of_sorts_is_explained_by_their_names():
    explanation = str(revgram.load("scrambling").parse("weil der Hund den Ball weckt").explain())
    assert "kind=object" in explanation
    assert "kind=animate" in explanation


def test_a_sort_named_in_a_lambda_grammars_meaning_is_a_constant():
    engine = revgram.loads(
        '% sort animate: dog\nS[sem=<bark(?x)>] -> N[kind=animate, sem=?x]\nN[kind=dog, sem=dog] -> "dog"'
    )
    assert engine.say("bark(dog)").text == "dog"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("% feature num: sg, pl\nS -> A[¦nun=sg]", "did you mean 'num'"),
        ("% feature num: sg, pl\nS -> {A[num=¦sgg], B}", "did you mean 'sg'"),
        ("% feature num: sg\n% feature agr\nS -> A[agr=[num=¦du]]", "no value of 'num'"),
        ("% sort a: b\n% sort c: d\n% feature kind: b\nS -> X[kind=¦c]", "no value of 'kind'"),
        ("% feature num\n% order A[¦nun=sg] < B\nS -> {A, B}", "not declared"),
        ("% sort ¦a: a\nS -> A", "under itself"),
        ("% sort ¦a, b: c, d\nS -> A", "no one common subsort"),
        ("S -> A\n% ¦sort a: b", "before the first rule"),
        ("% type S, A: t\n¦S -> A A", "do not combine"),
        ("% type S: <e ¦t>\nS -> A", "expected ','"),
    ],
)
def test_mistakes_are_errors_with_their_place(text, message):
    with pytest.raises(revgram.GrammarError, match=message) as caught:
        revgram.loads(text.replace("¦", ""))
    before = text.partition("¦")[0].split("\n")
    assert (caught.value.line, caught.value.column) == (len(before), len(before[-1]) + 1)


def test_a_sort_is_as_small_among_five_thousand_as_among_five():
    def grammar(size):
        lines = [f"% sort s{number // 3}: s{number + 1}" for number in range(size)]
        rules = ["S[sem=it(?k)] -> W[kind=?k] W[kind=?k]", *[f'W[kind=s{n}] -> "w{n}"' for n in (0, 1, 2, 4)]]
        return revgram.loads("\n".join(lines + rules))

    small, large = grammar(5), grammar(5000)
    sizes = [[len(list(subterms(rule.mother))) for rule in e.grammar.rules] for e in (small, large)]
    assert sizes[0] == sizes[1]
    assert [str(reading.meaning) for reading in large.parse("w1 w4")] == ["it(s4)"]
    assert not large.parse("w2 w4")
    assert {u.text for u in pickle.loads(pickle.dumps(large)).generate("it(s1)")} == {
        "w0 w1",
        "w1 w0",
        "w1 w1",
    }
