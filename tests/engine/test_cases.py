"""Faults that users of other grammar engines report. Listing has its own in `test_sentences.py`."""

import math
from itertools import islice

import pytest

import revgram

ANIMALS = """
S[sem=?m] -> "the" N[num=?n, sem=?who] V[num=?n, subj=?who, sem=?m]
N[num=sg, sem=dog] -> "dog"
N[sem=sheep] -> "sheep"
V[num=sg, subj=?x, sem=bark(?x)] -> "barks"
V[num=pl, subj=?x, sem=bark(?x)] -> "bark"
"""


def texts(utterances):
    return [utterance.text for utterance in utterances]


def test_the_count_and_the_first_tree_do_not_wait_for_the_other_trees():
    readings = revgram.loads('N -> N N | "w"').using(max_steps=20_000).parse("w " * 20)
    assert readings.count_trees() == math.comb(38, 19) // 20 == 1_767_263_190
    assert next(readings.trees()).tokens == ("w",) * 20


def test_two_empty_neighbours_keep_both_trees():
    readings = revgram.loads('S -> A A "x"\nA -> "a"\nA ->').parse("a x")
    assert readings.count_trees() == 2
    assert sorted(tree.children[0].tokens for tree in readings.trees()) == [(), ("a",)]


def test_a_cycle_has_endless_trees_and_the_smallest_come_first():
    readings = revgram.loads('S -> S | "a"').parse("a")
    assert readings.count_trees() == math.inf
    assert [len(list(tree.subtrees())) for tree in islice(readings.trees(), 4)] == [1, 2, 3, 4]


def test_two_trees_with_one_meaning_are_not_ambiguous():
    engine = revgram.loads('S[sem=m] -> A | B\nA -> "a"\nB -> "a"')
    readings = engine.parse("a")
    assert (readings.count_trees(), len(list(readings)), engine.say("m").proved) == (2, 1, True)


def test_words_without_meaning_are_generated_with_no_help():
    engine = revgram.loads("""
        S[sem=?m] -> NP[form=?f] VP[subj=?f, sem=?m]
        VP[subj=?f, sem=seem(?m)] -> "seems" To VP[subj=?f, +bare, sem=?m]
        VP[subj=it, +bare, sem=rain] -> "rain"
        NP[form=it] -> "it"
        NP[form=there] -> "there"
        To -> "to"
    """)
    assert texts(engine.generate("seem(rain)")) == ["it seems to rain"]


def test_a_word_without_meaning_can_repeat_for_ever():
    engine = revgram.loads('S[sem=?m] -> "well" S[sem=?m]\nS[sem=yes] -> "yes"')
    assert texts(islice(engine.generate("yes"), 3)) == ["yes", "well yes", "well well yes"]
    assert engine.say("yes").text == "yes"


@pytest.mark.parametrize(
    "call",
    [
        lambda engine: engine.parse("a").count_trees(),
        lambda engine: list(engine.generate("m")),
        lambda engine: [sentence.meaning for sentence in engine.sentences()],
    ],
    ids=["parse", "generate", "sentences"],
)
def test_a_rule_that_builds_ever_larger_categories_is_named(call):
    engine = revgram.loads('S[sem=m] -> A\ngrow: A[n=s(?x)] -> A[n=?x]\nA[n=z] -> "a"')
    with pytest.raises(revgram.LimitExceeded, match="grow") as caught:
        call(engine.using(max_steps=1000))
    assert "grow" in caught.value.rules


def test_daughters_show_what_the_whole_sentence_settles():
    engine = revgram.loads(ANIMALS)
    [reading] = engine.parse("the sheep bark")
    [wording] = [wording for wording in engine.generate(reading.meaning) if wording.text == "the sheep bark"]
    assert [result.tree.children[1].features["num"] for result in (reading, wording)] == ["pl", "pl"]


def test_meanings_are_equal_whatever_their_variables_are_called():
    first, second, third = map(revgram.loads(ANIMALS).meaning, ["f(?x, ?x)", "f(?y, ?y)", "f(?x, ?y)"])
    assert first == second != third
    assert len({first, second, third}) == 2


def test_an_unknown_word_is_no_exception():
    readings = revgram.loads(ANIMALS).parse("the dgo barks")
    assert (bool(readings), list(readings), readings.unknown_words) == (False, [], ["dgo"])


def test_a_start_category_without_rules_is_an_error_with_its_line():
    with pytest.raises(revgram.GrammarError, match="Sentence") as caught:
        revgram.loads('# a comment\n% start Sentence\nS -> "a"')
    assert caught.value.line == 2


def test_empty_quotes_are_the_empty_rule():
    assert revgram.loads('S -> A "x"\nA -> ""').parse("x").count_trees() == 1


def test_a_quote_can_be_a_word():
    engine = revgram.loads(r"""S[sem=m] -> "don't" "\"" """)
    assert engine.say("m").text == "don't \""


def test_the_empty_text_has_readings_only_if_it_is_a_sentence():
    assert not revgram.loads(ANIMALS).parse("")
    assert [str(reading.meaning) for reading in revgram.loads("S[sem=silence] ->").parse("")] == ["silence"]


def test_a_meaning_that_is_cut_off_gets_a_caret():
    with pytest.raises(revgram.MeaningError) as caught:
        revgram.loads(ANIMALS).generate("see(peter,")
    assert str(caught.value).splitlines()[-2:] == ["  see(peter,", "            ^"]


def test_it_is_the_text_that_is_proved_and_not_the_tokens():
    engine = revgram.loads(
        'S[sem=city] -> !"New York" | "the" "Big" "Apple"\nS[sem=new(york)] -> "New" "York"'
    )
    assert texts(engine.generate("city")) == ["New York", "the Big Apple"]
    assert engine.say("city").text == "the Big Apple"
