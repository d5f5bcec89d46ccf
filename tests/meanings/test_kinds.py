"""Composed meanings in small grammars: normal forms, and generation against listing the language."""

import pickle
from itertools import permutations

import pytest
from hypothesis import given
from hypothesis import strategies as st

import revgram

QUANTIFIERS = r"""
S[sem=<?np(?vp)>] -> NP[sem=?np] VP[sem=?vp]
S[sem=<(?a | ?b)>] -> "either" S[sem=?a] S[sem=?b]
NP[sem=<\P.P(ann)>] -> "ann"
NP[sem=<\P.exists x.(?n(x) & P(x) & all y.(?n(y) -> (x = y)))>] -> "the" N[sem=?n]
NP[sem=<\P.(?a(P) & ?b(P))>] -> NP[sem=?a] "and" NP[sem=?b]
N[sem=<owl>] -> "owl"
VP[sem=<\x.(hoot(x) & fly(x))>] -> "hoots"
VP[sem=<\x.-?vp(x)>] -> "never" VP[sem=?vp]
VP[sem=<\x.?np(\y.see(x,y))>] -> "sees" NP[sem=?np]
VP[sem=<\x.see(x,x)>] -> "reflects"
VP[sem=<want(?vp)>] -> "wants" VP[sem=?vp]
"""

BOXES = r"""
S[sem=<?np(?vp)>] -> NP[sem=?np] VP[sem=?vp]
S[sem=<(?a + ?b)>] -> S[sem=?a] "." S[sem=?b]
NP[sem=<\P.(([x],[]) + ?n(x) + P(x))>] -> "a" N[sem=?n]
NP[sem=<\P.([],[((([x],[]) + ?n(x)) -> P(x))])>] -> "each" N[sem=?n]
NP[sem=<\P.-(([x],[]) + P(x))>] -> "nobody"
NP[sem=<\P.(P(x) + ([x],[ann(x)]))>] -> "ann"
N[sem=<\x.([],[owl(x)])>] -> "owl"
N[sem=<\x.(?n(x) + ?vp(x))>] -> N[sem=?n] "that" VP[sem=?vp]
VP[sem=<\x.([e],[hoot(e,x)])>] -> "hoots"
VP[sem=<\x.?np(\y.([],[see(x,y)]))>] -> "sees" NP[sem=?np]
"""

STORES = r"""
S[sem=[core=<?v(?x)>, store=(?a + ?b)]] -> NP[sem=[core=?x, store=?a]] VP[sem=[core=?v, store=?b]]
VP[sem=[core=<\x.see(x,?y)>, store=?s]] -> "sees" NP[sem=[core=?y, store=?s]]
VP[sem=[core=<\x.near(x,?y)>, store=(/)]] -> "nears" NP[sem=[core=?y]]
NP[sem=[core=?x, store=(<bo(ann,?x)>,)]] -> "ann"
NP[sem=[core=?x, store=(<bo(owl(?y),?x)> + ?s)]] -> NP[sem=[core=?y, store=?s]] "owl"
"""

SETS = """
S[sem={?a + ?b}] -> S[sem=?a] W[sem=?b]
S[sem={/}] -> "none"
W[sem={<red>}] -> "red"
W[sem={<red>, <big>}] -> "both"
W[sem={<big>}] -> "big"
"""

INHERITED = r"""
% notation logic
S[sem=?m] -> NP[sem=?who] VP[subj=?who, sem=?m]
VP[subj=?who, sem=<hoot(?who)>] -> "hoots"
VP[subj=?who, sem=<(?m & near(?who,?it))>] -> VP[subj=?who, sem=?m] "near" NP[sem=?it]
VP[subj=?who, sem=<nap(?who)>] -> "takes" NP[sem=nap]
NP[sem=ann] -> "ann"
NP[sem=nap] -> "nap"
NP[sem=mate(7)] -> "seventh"
"""

ROWS = """
S[sem=(?a + ?b)] -> W[sem=?a] S[sem=?b]
S[sem=(?a + ?a)] -> "twice" S[sem=?a]
S[sem=(/)] ->
W[sem="up up"] -> "soar"
W[sem=up] -> "rise"
W[sem=""] -> "er"
W[sem="?x"] -> "what"
W -> "any"
"""

HANDED_DOWN = """
S[sem=?m] -> W[sem=?w] T[given=?w, sem=?m]
T[given=?w, sem=(open + ?w + shut)] -> "in"
T[given=?w, sem=(?m + ?w)] -> T[given=?w, sem=?m] "again"
W[sem=(a, b)] -> "ab"
W[sem=a] -> "a"
"""


def wordings(engine, meaning, **options):
    return sorted(utterance.text for utterance in engine.generate(meaning, **options))


def reading(engine, text):
    (only,) = engine.parse(text)
    return only.meaning


@pytest.mark.parametrize(
    ("grammar", "length"),
    [(QUANTIFIERS, 6), (BOXES, 6), (STORES, 7), (SETS, 4), (INHERITED, 5), (ROWS, 3), (HANDED_DOWN, 4)],
    ids=["quantifiers", "boxes", "stores", "sets", "inherited", "rows", "handed down"],
)
def test_generation_finds_what_listing_the_language_finds(grammar, length):
    engine = revgram.loads(grammar)
    sentences = {}
    for utterance in engine.sentences(max_length=length):
        for found in engine.parse(utterance.text):
            sentences.setdefault(found.meaning, []).append(utterance.text)
    assert len(sentences) > 3
    for meaning, texts in sentences.items():
        assert engine.meaning(str(meaning)) == meaning
        assert wordings(engine, meaning, max_length=length) == sorted(texts), str(meaning)


@pytest.mark.parametrize(
    ("grammar", "meaning", "expected"),
    [
        (QUANTIFIERS, "--see(ann,ann)", ["ann never never reflects", "ann never never sees ann"]),
        (QUANTIFIERS, "fly(ann) & hoot(ann)", []),
        (QUANTIFIERS, "?what", []),
        (BOXES, "([x,e],[owl(x), hoot(e,x)])", ["a owl hoots"]),
        (INHERITED, "hoot(mate(7)) & near(mate(7),ann)", ["seventh hoots near ann"]),
        (HANDED_DOWN, "open a b shut a b", ["ab in again"]),
    ],
)
def test_the_search_ends_without_a_length_although_the_grammar_is_recursive(grammar, meaning, expected):
    assert wordings(revgram.loads(grammar), meaning) == expected


def test_a_grammar_that_erases_parses_but_refuses_to_generate(tmp_path):
    path = tmp_path / "erasing.rg"
    path.write_text(
        'S[sem=<?v(?n)>] -> N[sem=?n] V[sem=?v]\nN[sem=<it>] -> "it"\nV[sem=<\\x.rain>] -> "rains"\n'
    )
    engine = revgram.load(path)
    assert str(reading(engine, "it rains")) == "rain"
    with pytest.raises(revgram.GrammarError, match="never uses its variable") as raised:
        list(engine.generate("rain"))
    assert (raised.value.file, raised.value.line) == (str(path), 3)


def test_a_structure_inside_a_lambda_term_is_an_error():
    engine = revgram.loads('S[sem=<hoot(?n)>] -> N[sem=?n]\nN[sem=?m] -> M[it=?m]\nM[it=[a=b]] -> "owl"')
    with pytest.raises(revgram.GrammarError, match=r"\[a=b\] cannot stand inside a lambda term"):
        list(engine.parse("owl"))


@pytest.mark.parametrize(
    ("text", "printed"),
    [("", ""), ("er er", ""), ("soar rise", "up up up"), ("twice any", "?a ?a"), ("what any", "\\?x ?a")],
)
def test_a_sequence_prints_as_its_pieces(text, printed):
    engine = revgram.loads(ROWS)
    assert str(reading(engine, text)) == printed
    assert engine.meaning(printed) == reading(engine, text)


EDGES = st.lists(st.tuples(*[st.integers(0, 3)] * 2), min_size=1, max_size=5, unique=True)
SET_ENGINE = revgram.loads(SETS)


def graph(edges):
    return SET_ENGINE.meaning("{" + ", ".join(f"<edge(?v{a},?v{b})>" for a, b in edges) + "}")


@given(EDGES, EDGES, st.permutations(range(4)))
def test_sets_are_equal_exactly_when_a_renaming_of_variables_makes_them_so(first, second, renaming):
    assert graph(first) == graph([(renaming[a], renaming[b]) for a, b in reversed(first)])
    renamings = [{(new[a], new[b]) for a, b in first} for new in permutations(range(4))]
    assert (graph(first) == graph(second)) == (set(second) in renamings)
    assert SET_ENGINE.meaning(str(graph(first))) == graph(first)


def test_cycles_that_look_alike_at_every_variable_are_told_apart():
    def cycle(*nodes):
        return list(zip(nodes, nodes[1:] + nodes[:1], strict=True))

    assert graph(cycle(0, 1, 2) + cycle(3, 4, 5, 6)) == graph(cycle(0, 1, 2, 3) + cycle(4, 5, 6))
    assert graph(cycle(0, 1, 2) + cycle(3, 4, 5, 6)) != graph(cycle(*range(7)))


def test_a_meaning_nested_400_deep_goes_both_ways():
    engine = revgram.loads("\n".join(line for line in QUANTIFIERS.splitlines() if "?b" not in line))
    text = f"ann {'never ' * 400}hoots"
    meaning = f"{'-' * 400}(hoot(ann) & fly(ann))"
    assert str(reading(engine, text)) == meaning
    assert wordings(engine, meaning) == [text]


def test_an_engine_that_has_generated_can_be_pickled():
    engine = revgram.loads(QUANTIFIERS)
    meaning = reading(engine, "the owl hoots")
    assert (
        wordings(engine, meaning)
        == wordings(pickle.loads(pickle.dumps(engine)), meaning)
        == ["the owl hoots"]
    )
