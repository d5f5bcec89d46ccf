"""Graded factors, and the ways in which scores combine."""

import math
from itertools import islice, product

import pytest
from hypothesis import given
from hypothesis import strategies as st

import revgram
from revgram._command.main import main

VALUES = ["p", "q", "3", "f(p)"]
PAIRS = """% factor Fit
S[sem=pair(?a, ?b)] -> W[own=[kind=?x], sem=?a] W[own=[kind=?y], sem=?b] Fit[left=?x, right=?y]
""" + "".join(f'W[own=[kind={value}], sem=m{n}] -> "w{n}"\n' for n, value in enumerate(VALUES))
conditions = st.sampled_from([None, *VALUES[:3]])


@given(
    st.lists(st.tuples(conditions, conditions, st.sampled_from([0, 0.25, 0.5, 1])), min_size=1, max_size=5)
)
def test_the_first_row_that_fits_gives_the_weight_in_both_directions(rows):
    table = "".join(f"Fit[left={x or '?x'}, right={y or '?y'}] -> @{weight}\n" for x, y, weight in rows)
    engine = revgram.loads(PAIRS + table)
    for (m, left), (n, right) in product(enumerate(VALUES), repeat=2):
        weight = next((w for x, y, w in rows if x in (None, left) and y in (None, right)), 0)
        expected = [math.log(weight)] if weight else []
        assert [tree.score for tree in engine.parse(f"w{m} w{n}").trees()] == expected
        assert [wording.score for wording in engine.generate(f"pair(m{m}, m{n})")] == expected


def test_an_open_value_takes_its_best_row():
    engine = revgram.loads(PAIRS + 'W[sem=any] -> "any"\nFit[left=p] -> @0.25\nFit -> @0.5')
    assert [reading.score for reading in engine.parse("any w0")] == [math.log(0.5)]


def test_a_grammar_with_factors_can_be_written_and_read_again(tmp_path):
    (tmp_path / "a.rg").write_text(PAIRS + "Fit[left=p] -> @0\nFit -> @0.5")
    assert main(["convert", str(tmp_path / "a.rg"), "-o", str(tmp_path / "b.rg")]) == 0
    engine = revgram.load(tmp_path / "b.rg")
    assert [[r.score for r in engine.parse(f"w{n} w0")] for n in (0, 3)] == [[], [math.log(0.5)]]


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("", "1:10: the factor 'Fit' has no rows"),
        ('Fit -> "w0"', "7: the factor 'Fit' has a row with daughters"),
        ("Fit[left=f(?x)] ->", "complex or shared"),
        ("Fit[left=?x, right=?x] ->", "complex or shared"),
        ("S -> W[sem=?m] Fit[of=?m]\nFit[of=m0] ->\nFit -> @0.5", "9: .* may be a meaning"),
    ],
)
def test_a_bad_factor_is_refused(rows, message):
    with pytest.raises(revgram.GrammarError, match=message):
        revgram.loads(PAIRS + rows)


FACTORS = """
S -> W | S W
W -> "80" @0.8 | "60" @0.6 | "25" @0.25 | "none"
"""


@pytest.mark.parametrize(
    ("text", "score"),
    [("80 60", 70), ("80 25", 32.5), ("80 none 60", 70), ("80 60 60 80", 70), ("none", 100)],
)
def test_sris_rule_gives_the_papers_figures_at_any_depth(text, score):
    assert next(revgram.loads(FACTORS).using(scoring="sri").parse(text)).score == pytest.approx(score)


def test_sris_rule_scales_down_for_each_poor_factor():
    engine = revgram.loads(FACTORS + "S -> W W W").using(scoring="sri")
    flat = next(tree for tree in engine.parse("80 25 25").trees() if len(tree.children) == 3)
    assert flat.score == pytest.approx(15)
    heard = revgram.Lattice([(n, n + 1, "w", math.log(p)) for n, p in enumerate([0.8, 0.25, 0.25])])
    assert next(revgram.loads('S -> "w" "w" "w"').using(scoring="sri").parse(heard)).score == pytest.approx(
        15
    )


CHOICE = """
S[sem=m] -> "one" @0.7 | A A
S[sem=n] -> "x" "x" @0.7
A -> "x" @0.8
"""


@pytest.mark.parametrize(
    ("scoring", "meanings", "wordings"), [("sum", "nm", ["one", "x x"]), ("sri", "mn", ["x x", "one"])]
)
def test_the_scoring_ranks_readings_and_wordings(scoring, meanings, wordings):
    engine = revgram.loads(CHOICE).using(scoring=scoring)
    readings, said = engine.parse("x x"), engine.generate("m")
    assert "".join(str(reading.meaning) for reading in readings) == meanings
    assert [wording.text for wording in said] == wordings
    assert readings.best_first and said.best_first
    assert engine.say("m").text == "one"


def test_a_preference_sets_the_order_and_the_scoring_the_scores():
    wordings = revgram.loads(CHOICE).using(scoring="sri").generate("m", prefer="short")
    assert [(wording.text, round(wording.score)) for wording in wordings] == [("one", 70), ("x x", 80)]


def test_too_many_derivations_to_sort_are_given_lazily_and_marked():
    engine = revgram.loads('S[sem=m] -> S S @0.9 | "w" @0.6').using(scoring="sri")
    readings, wordings = engine.parse("w " * 20), engine.generate("m")
    assert next(readings).score == pytest.approx((19 * 90 + 20 * 60) / 39)
    assert len(list(islice(wordings, 3))) == 3
    assert not readings.best_first and not wordings.best_first
    assert engine.using(scoring="sum").parse("w " * 20).best_first


@pytest.mark.parametrize("agenda", ["depth-first", "breadth-first", "random", "best-first"])
def test_a_limit_on_length_keeps_wordings_best_first(agenda):
    engine = revgram.loads("""
        S[f=p, sem=x] -> "b" "a" @0.9
        S[sem=x] -> "a" @0.3
        S[f=q, sem=?x] -> "a" S[sem=?x] @0.3
        S[f=p, sem=g(?x, ?y)] -> {S[sem=?x], S[sem=?y]} @0.1
    """)
    wordings = engine.using(agenda=agenda).generate("g(x, x)", max_length=4)
    weights = [round(math.exp(wording.score) * 10_000) for wording in wordings]
    assert (weights, wordings.best_first) == ([810, 270, 270, 90, 81, 81, 81, 27, 8], True)
