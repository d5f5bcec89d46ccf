"""Files as other tools write them: HTK's lattices, NLTK's grammars, and suites from a spreadsheet."""

import csv
import math

import nltk
import pytest

import revgram
from revgram import Lattice
from revgram._input.source import Source
from revgram._tools.suite_file import read_suite

LINKS = "J=0 S=0 E=1 W=on a=-20 l=-1 r=-2\nJ=1 S=0 E=1 W=own a=-10 l=-5\nJ=2 S=1 E=2 W=!NULL\n"


@pytest.mark.parametrize(
    ("text", "weights", "scores"),
    [
        ("lmscale=14\n" + LINKS, {}, {"on": -36, "own": -80}),
        ("lmscale=14 wdpenalty=-3\nacscale=0.5 prscale=4\n" + LINKS, {}, {"on": -35, "own": -78}),
        ("lmscale=14 wdpenalty=-3\n" + LINKS, {"language_weight": 1}, {"on": -21, "own": -15}),
        ("base=1.0\n" + LINKS, {}, {"on": -23, "own": -15}),
        ("I=0\nI=1 W=on a=-7\nJ=0 S=0 E=1 l=-1\n", {}, {"on": -8}),
        ("J=0 S=0 E=1 W='a = b' a=-1\nJ=1 S=0 E=1 W='em a=-2 x=y'\n", {}, {"a = b": -1, "'em": -2}),
    ],
)
def test_a_lattice_is_scored_as_htk_scores_it(tmp_path, text, weights, scores):
    (tmp_path / "heard.slf").write_text(text)
    assert {arc.word: arc.score for arc in Lattice.load(tmp_path / "heard.slf", **weights).arcs} == scores


def nltk_trees(grammar, text):
    return list(nltk.FeatureChartParser(nltk.grammar.FeatureGrammar.fromstring(grammar)).parse(text.split()))


def test_a_free_variable_is_new_at_each_use_and_keeps_its_name_at_the_first():
    grammar = """% start S
        S[SEM=?a] -> N[SEM=?a]
        S[SEM=<(?a & ?b)>] -> N[SEM=?a] N[SEM=?b]
        N[SEM=<near(b1,b1,dock)>] -> 'boat'"""
    assert len(nltk_trees(grammar, "boat boat")[0].label()["SEM"].free()) == 2
    engine = revgram.loads(grammar, "fcfg")
    for text, meaning in [
        ("boat", "near(b1,b1,dock)"),
        ("boat boat", "(near(b1,b1,dock) & near(b2,b2,dock))"),
    ]:
        [reading] = engine.parse(text)
        assert str(reading.meaning) == str(reading.tree.to_nltk().label()["SEM"]) == meaning
        assert [one.text for one in engine.generate(meaning)] == [text]
    assert not engine.generate("near(b1,b1,dock) & near(b1,b1,dock)")


def test_a_logic_variable_matches_a_term_which_the_manual_lists_as_a_difference():
    grammar = "S -> A[F=<?x>]\nA[F=<foo(a)>] -> 'a'"
    assert (len(nltk_trees(grammar, "a")), revgram.loads(grammar, "fcfg").parse("a").count_trees()) == (0, 1)


def test_a_probability_may_have_an_exponent():
    [reading] = revgram.loads("S -> 'a' [1e-05] | 'b' [9.9999E-1]", "pcfg").parse("a")
    assert reading.score == pytest.approx(math.log(1e-05))


@pytest.mark.parametrize("heading", [[], [["sentence", "meaning"]]])
@pytest.mark.parametrize(("name", "separator"), [("s.csv", ","), ("s.csv", ";"), ("s.tsv", "\t")])
def test_a_suite_is_read_as_the_csv_module_reads_it(tmp_path, name, separator, heading):
    rows = [["the dog\nsleeps", "sleep(dog)"], ["a\tcat", "see(a,\n\nb)"], ['say "hi"', "hi"]]
    with open(tmp_path / name, "w", newline="") as stream:
        csv.writer(stream, delimiter=separator).writerows(heading + rows)
    cases = read_suite(Source.open(tmp_path / name), True).cases
    assert [[case.text, *[cell.text for cell in case.meanings]] for case in cases] == rows
    assert [case.line - len(heading) for case in cases] == [1, 3, 6]


def test_needless_quotes_in_a_csv_suite_are_no_part_of_the_sentence():
    cases = read_suite(Source('sentence,meaning\n"go on",go\nstop,stop\n', "s.csv"), True).cases
    assert [case.text for case in cases] == ["go on", "stop"]
