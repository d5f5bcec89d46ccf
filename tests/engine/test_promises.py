"""What holds of every call: one order, safety in threads and pickles, limits that speak, and no recursion."""

import math
import os
import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from itertools import islice
from pathlib import Path

import pytest

import revgram

ATTACHMENT = """
S[sem=?m] -> NP[sem=?x] VP[subj=?x, sem=?m]
VP[subj=?x, sem=see(?x, ?y)] -> "sees" NP[sem=?y] | "spots" NP[sem=?y]
VP[subj=?x, sem=with(?m, ?y)] -> VP[subj=?x, sem=?m] PP[sem=?y] | PP[sem=?y] "," VP[subj=?x, sem=?m]
NP[sem=with(?x, ?y)] -> NP[sem=?x] PP[sem=?y]
PP[sem=?x] -> "with" NP[sem=?x]
NP[sem=ann] -> "Ann" | "Annie"
NP[sem=bo] -> "Bo"
"""


def answers(engine):
    """What every verb gives, in its order."""
    readings = engine.parse("Ann sees Bo with Ann with Bo")
    meaning = "with(see(ann, bo), ann)"
    results = [*engine.generate(meaning), engine.say(meaning), *engine.sentences(5), *engine.sample(9)]
    return [f"{result.meaning} {result.tree}" for result in (*readings, *results)] + list(
        map(str, readings.trees())
    )


def test_the_order_does_not_depend_on_the_hash_seed():
    script = "from test_promises import *; print(answers(revgram.loads(ATTACHMENT)))"
    for seed in "12":
        run = subprocess.run(
            [sys.executable, "-B", "-c", script],
            cwd=Path(__file__).parent,
            env=os.environ | {"PYTHONHASHSEED": seed},
            capture_output=True,
            text=True,
            check=True,
        )
        assert run.stdout.strip() == str(answers(revgram.loads(ATTACHMENT)))


def test_an_engine_answers_alike_whatever_it_was_asked_before():
    engine = revgram.loads(ATTACHMENT)
    for sentence in engine.sample(20, seed=5, max_length=9):
        next(engine.generate(sentence.meaning))
    assert answers(engine) == answers(engine) == answers(revgram.loads(ATTACHMENT))


def test_threads_can_share_a_fresh_engine():
    expected = answers(revgram.loads(ATTACHMENT))
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(4) as pool:
            for _ in range(2):
                assert list(pool.map(answers, [revgram.loads(ATTACHMENT)] * 4)) == [expected] * 4
    finally:
        sys.setswitchinterval(interval)


def test_a_used_engine_is_pickled_with_its_options():
    engine = revgram.loads(ATTACHMENT).using(agenda="random", seed=3)
    expected = answers(engine)
    assert answers(pickle.loads(pickle.dumps(engine))) == expected
    with pytest.raises(revgram.LimitExceeded):
        pickle.loads(pickle.dumps(engine.using(max_steps=3))).parse("Ann sees Bo")


@pytest.mark.parametrize(
    ("limit", "words"), [({"max_steps": 500}, "500 steps"), ({"timeout": 1e-9}, "seconds")]
)
def test_a_limit_names_the_rule_that_used_it_up(limit, words):
    with pytest.raises(revgram.LimitExceeded, match=words) as caught:
        revgram.loads('pair: N -> N N\nword: N -> "w"').using(**limit).parse("w " * 60)
    assert "pair" in caught.value.rules


@pytest.mark.parametrize("verb", ["parse", "generate"])
def test_results_that_were_cut_off_never_look_finished(verb):
    grammar = 'S[sem=?m] -> "well" S[sem=?m]\nS[sem=a] -> "a"\nS[sem=not(?m)] -> S[sem=?m]'
    results = getattr(revgram.loads(grammar).using(max_steps=300), verb)("a")
    first = next(iter(results))
    for _ in range(2):
        with pytest.raises(revgram.LimitExceeded) as caught:
            list(results)
        assert caught.value.best is first


def test_no_wording_means_that_the_search_was_exhausted():
    engine = revgram.loads('S[sem=?m] -> "well" S[sem=?m]\nS[sem=a] -> "x"\nS[sem=b] -> "x"')
    with pytest.raises(revgram.NoWording) as exhausted:
        engine.say("a", max_length=5)
    assert [str(rival.meaning) for rival in exhausted.value.rivals] == ["b"]
    with pytest.raises(revgram.LimitExceeded) as cut_off:
        engine.using(max_steps=2000, monitor="reparse").say("a")
    assert exhausted.value.best.text == cut_off.value.best.text == "x"
    assert not cut_off.value.best.proved


def test_endless_readings_and_wordings_are_listed_fairly():
    engine = revgram.loads("""
        S[sem=f(?m)] -> S[sem=?m]
        S[sem=g(?m)] -> S[sem=?m]
        S[sem=?m] -> "um" S[sem=?m] | S[sem=?m] "er"
        S[sem=a] -> "a"
    """)
    readings = {str(reading.meaning) for reading in islice(engine.parse("a"), 7)}
    assert readings == {"a", "f(a)", "g(a)", "f(f(a))", "f(g(a))", "g(f(a))", "g(g(a))"}
    wordings = {wording.text for wording in islice(engine.generate("f(a)"), 6)}
    assert wordings == {"a", "um a", "a er", "um um a", "um a er", "a er er"}


@pytest.mark.parametrize(
    ("before", "after", "depth"),
    [("x", "", 5000), ("", "x", 3000), ("(", ")", 400)],
    ids=["right", "left", "centre"],
)
def test_deep_meanings_and_long_sentences_go_both_ways(before, after, depth):
    engine = revgram.loads(f'S[sem=f(?m)] -> "{before}" S[sem=?m] "{after}"\nS[sem=a] -> "a"')
    meaning = "f(" * depth + "a" + ")" * depth
    text = " ".join(before * depth + "a" + after * depth)
    said = engine.say(meaning)
    readings = engine.parse(text)
    [reading] = readings
    assert (said.text, str(reading.meaning), readings.count_trees()) == (text, meaning, 1)
    assert sum(1 for _ in reading.tree.subtrees()) == depth + 1
    assert reading.tree == said.tree
    assert pickle.loads(pickle.dumps(reading.meaning)) == engine.meaning(meaning)


def test_the_tree_of_3000_words_is_printed():
    [tree] = revgram.loads('S -> "a" S | "a"').parse("a " * 3000).trees()
    assert str(tree).count("(S") == tree.pretty().count("S") == 3000


def test_endless_trees_of_one_score_do_not_starve_a_worse_phrase_in_their_cycle():
    engine = revgram.loads('S -> S E E @0.5 | "a"\nE -> E |').using(max_steps=5000)
    trees = islice(engine.parse("a").trees(), 3)
    assert [tree.score for tree in trees] == pytest.approx([0, math.log(0.5), math.log(0.5)])


def test_results_pickle_at_any_depth():
    engine = revgram.loads('S[sem=s(?x)] -> "a" S[sem=?x] @0.5\nS[sem=z] -> "z"').using(sharing=True)
    reading = next(engine.parse("a " * 300 + "z"))
    list(reading.tree.subtrees())
    for result in (reading, engine.say(reading.meaning)):
        copy = pickle.loads(pickle.dumps(result))
        assert (copy.meaning, copy.tree, copy.score) == (result.meaning, result.tree, result.score)
        assert list(copy.tree.subtrees())[-2].pretty() == 'S[sem=s(z)]\n├─ "a"\n└─ S[sem=z] ── "z"'


def test_a_sequence_that_doubles_for_ever_reaches_a_limit():
    engine = revgram.loads('S[sem=(z,)] -> "c"\nS[sem=(?v + ?v)] -> S[sem=?v]')
    with pytest.raises(revgram.LimitExceeded, match="a sequence grew beyond"):
        list(engine.parse("c"))


def test_loading_what_is_no_name_or_path_is_a_clear_error():
    with pytest.raises(revgram.OptionError, match="not NoneType"):
        revgram.load(None)
