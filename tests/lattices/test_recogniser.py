"""A real recogniser's lattices, against the answers of an exact Viterbi search."""

import csv

import pytest

import revgram


@pytest.fixture(scope="module")
def rows(data):
    with (data / "lattices" / "expected.tsv").open(encoding="utf-8") as stream:
        found = list(csv.DictReader(stream, delimiter="\t"))
    assert found
    return [(row, revgram.Lattice.load(data / "lattices" / row["file"])) for row in found]


@pytest.mark.parametrize(
    "agenda", ["depth-first", "breadth-first", "random", "best-first", "focus", "islands"]
)
def test_the_first_reading_has_the_expected_words_and_score(data, rows, agenda):
    engine = revgram.load(data / "lattices" / "fleet.cfg").using(agenda=agenda)
    for row, lattice in rows:
        best = next(engine.parse(lattice), None)
        expected = row["score"] and (row["grammar_best"], pytest.approx(float(row["score"]), abs=1e-5))
        assert ((" ".join(best.tokens), best.score) if best else "") == expected, row["file"]
