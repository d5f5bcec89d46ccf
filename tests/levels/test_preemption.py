"""A form with a part that is `preempted` has no reading, and costs the parser no time."""

from itertools import islice

import pytest

import revgram

SUMS = """
S[sem=pair(?a, ?b)] -> Name[sem=?a] ":" Sum[sem=?b]
Name[sem=parts(hot, dog)] -> "hot" "dog"
Name[sem=whole] -> "hot" "dog" @0.1
Sum[sem=plus(?a, ?b)] -> Sum[sem=?a] "+" Sum[sem=?b]
Sum[sem=x] -> "x"

reading(?f) <-> ?f
"""
PREEMPTING = SUMS + "preempted(parts(hot, dog))"


def text(terms):
    return "hot dog : " + " + ".join("x" * terms)


@pytest.mark.parametrize("terms", [1, 3, 6])
def test_just_the_forms_with_such_a_part_lose_their_readings(terms):
    every = [str(reading.meaning) for reading in revgram.loads(SUMS).parse(text(terms))]
    left = [str(reading.meaning) for reading in revgram.loads(PREEMPTING).parse(text(terms))]
    assert sorted(left) == sorted(meaning for meaning in every if "parts" not in meaning)
    assert 2 * len(left) == len(every)


def test_a_preempted_meaning_has_no_wording():
    engine = revgram.loads(PREEMPTING)
    assert [wording.text for wording in engine.generate("pair(whole, x)")] == ["hot dog : x"]
    assert not list(engine.generate("pair(parts(hot, dog), x)"))


def test_a_billion_better_derivations_with_such_a_phrase_are_passed_over():
    readings = revgram.loads(PREEMPTING).using(max_steps=100_000).parse(text(20))
    assert readings.count_trees() > 2 * 10**9
    assert [str(reading.meaning)[:11] for reading in islice(readings, 3)] == ["pair(whole,"] * 3
