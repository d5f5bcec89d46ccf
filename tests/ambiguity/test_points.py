"""The points of ambiguity of a text, and the margin within which they count."""

import math
from itertools import islice

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import revgram
from oracle import finite_languages
from revgram.plugin import Compound, hookimpl, locate, predication, subterms

SEEING = """
% conjunctions "and"
S[sem=do(?v)] -> VP[sem=?v]
VP[sem=see(?x)] -> "see" NP[sem=?x]
VP[sem=at(?v, ?p)] -> VP[sem=?v] PP[sem=?p] @0.5
NP[sem=at(?x, ?p)] -> NP[sem=?x] PP[sem=?p] @0.25
NP[sem=?x] -> N[sem=?x]
N[sem=and(?a, ?b)] -> N[sem=?a] "and" N[sem=?b]
N[sem=old(?x)] -> "old" N[sem=?x]
PP[sem=?x] -> "in" NP[sem=?x]
N[sem=men] -> "men"
N[sem=dogs] -> "dogs"
N[sem=parks] -> "parks"
N[sem=shores] -> "banks" | "shores"
N[sem=lenders] -> "banks" @0.01
"""


@pytest.fixture(scope="module")
def seeing():
    return revgram.loads(SEEING)


@pytest.mark.parametrize(
    ("text", "kind", "words", "gap", "question"),
    [
        (
            "see men in parks",
            "attachment",
            "see men in parks",
            2,
            'Does "in parks" go with "men" or with "see men"?',
        ),
        (
            "see old men and dogs",
            "coordination",
            "old men and dogs",
            1,
            'Does "old" apply to "dogs" too, or only to "men"?',
        ),
        ("see  banks", "word", "banks", 100, 'Does "banks" mean shores or lenders?'),
    ],
)
def test_a_point_has_its_kind_its_words_and_the_gap_that_the_weights_give(
    seeing, text, kind, words, gap, question
):
    (point,) = seeing.ambiguities(text)
    assert (point.kind, point.words, point.question) == (kind, words, question)
    assert point.gap == pytest.approx(math.log(gap))
    assert {reading.meaning for reading in point.readings} == {r.meaning for r in seeing.parse(text)}


def test_points_come_smallest_gap_first_and_the_margin_moves_the_line(seeing):
    text = "see old men and dogs in banks"
    assert [point.kind for point in seeing.ambiguities(text)] == ["coordination", "attachment", "word"]
    assert [point.kind for point in seeing.using(margin=1).ambiguities(text)] == [
        "coordination",
        "attachment",
    ]
    assert [point.kind for point in revgram.loads("% margin 0.5" + SEEING).ambiguities(text)] == [
        "coordination"
    ]


def test_billions_of_readings_are_no_obstacle(seeing):
    readings = seeing.parse("see men" + " in parks" * 20)
    assert readings.count_trees() > 10**10
    points = seeing.using(max_steps=500_000).ambiguities(readings)
    assert len(points) == 20 and {point.kind for point in points} == {"attachment"}


def test_two_derivations_of_one_meaning_are_no_ambiguity():
    engine = revgram.loads('S[sem=ok] -> X\nX -> X X | "x"')
    assert engine.parse("x " * 12).count_trees() == 58786
    assert engine.ambiguities("x " * 12) == []


def test_a_cycle_in_the_forest_is_no_obstacle():
    engine = revgram.loads('S[sem=?m] -> S[sem=?m] @0.5\nS[sem=a] -> "x"\nS[sem=b] -> "x" @0.1')
    assert [str(point.readings[1].meaning) for point in engine.ambiguities("x")] == ["b"]


@settings(max_examples=settings().max_examples // 5, phases=[Phase.generate])
@given(language=finite_languages(meanings=True))
def test_a_sentence_has_a_point_exactly_if_it_has_two_readings(language):
    engine = revgram.loads(str(language.grammar))
    for text in islice(language.sentences, 20):
        meanings = {reading.meaning for reading in engine.parse(text)}
        points = engine.ambiguities(text)
        assert bool(points) == (len(meanings) > 1)
        for point in points:
            assert len({reading.meaning for reading in point.readings} & meanings) == 2


def test_a_margin_prunes_a_text_and_says_so(seeing):
    readings = seeing.using(margin=1).parse("see banks")
    assert [str(reading.meaning) for reading in readings] == ["do(see(shores))"]
    assert not readings.complete


@pytest.mark.parametrize("monitor", ["revise", "lookback", "reparse"])
def test_say_is_strict_unless_it_is_given_a_margin(monitor):
    engine = revgram.loads("% margin 1" + SEEING).using(monitor=monitor)
    assert engine.say("do(see(shores))").text == "see shores"
    loose = engine.using(margin=1)
    said = {wording.text: wording.margin for wording in loose.generate("do(see(shores))", unambiguous=True)}
    assert said == {"see banks": 1, "see shores": 1}
    with pytest.raises(revgram.NoWording):
        loose.say("do(see(lenders))")


class Scopes:
    """A kind in which the order of two operators may be turned round, at a price."""

    structural = True

    def __init__(self, grammar):
        self.compose = self.normalise = lambda term: term
        self.predicates = lambda term: [part for part in subterms(term) if isinstance(part, str)]

    def readings(self, term):
        return [meaning for meaning, _ in self.scored_readings(term)]

    def scored_readings(self, term):
        yield term, 0.0
        if isinstance(term, Compound):
            outer, inner, body = term.args
            yield predication("in_order", [inner, outer, body]), -2.0

    @staticmethod
    @hookimpl
    def revgram_kinds():
        return {"scopes": Scopes}


def test_a_kind_scores_the_readings_of_one_derivation():
    rules = """% kind scopes
        S[sem=in_order(?a, ?b, go)] -> Op[sem=?a] Op[sem=?b] "go"
        S[sem=idiom] -> "all" "not" "go" @0.5
        Op[sem=all] -> "all"
        Op[sem=not] -> "not"
    """
    engine = revgram.loads(rules, plugins=[Scopes(None)])
    assert [reading.score for reading in engine.parse("all not go")] == [0, math.log(0.5), -2]
    scope = engine.ambiguities("all not go")[-1]
    assert (scope.kind, scope.words, scope.gap) == ("scope", "all not", 2)
    assert len(engine.using(margin=1).ambiguities("all not go")) == 1


def test_a_scorer_moves_the_gap():
    class Near:
        @hookimpl
        def revgram_scorers(self):
            def far(use):
                return -3.0 * (use.tokens[use.start] == "see" and use.tokens[use.split] == "in")

            return {"near": lambda grammar: far}

    (point,) = revgram.loads("% scorer near" + SEEING, plugins=[Near]).ambiguities("see men in parks")
    assert str(point.readings[0].meaning) == "do(see(at(men, parks)))"
    assert point.gap == pytest.approx(3 - math.log(2))


@pytest.mark.parametrize(
    ("text", "tokens", "typed"),
    [
        ("An  old man", ["a", "old", "man", "."], ["An", "old", "man", ""]),
        (
            "Run (`x`), 10 times!",
            ["run", "(", "x", ")", ",", "ten", "times", "."],
            ["Run", "(", "`x`", ")", ",", "10", "times", "!"],
        ),
        ("ab", ["a", "b"], ["a", "b"]),
    ],
)
def test_tokens_are_located_though_they_were_respelt(text, tokens, typed):
    assert [text[start:end] for start, end in locate(text, tokens)] == typed


@given(st.text("ab .`İ", max_size=12), st.lists(st.text("ab.", min_size=1, max_size=3), max_size=6))
def test_located_tokens_are_in_order_and_inside_the_text(text, tokens):
    places = [place for span in locate(text, tokens) for place in span]
    assert len(places) == 2 * len(tokens) and [0, *places, len(text)] == sorted([0, *places, len(text)])
