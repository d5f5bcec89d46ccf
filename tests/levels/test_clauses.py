"""The notation of clauses, and what they do in each direction."""

import pickle
from itertools import islice, permutations

import pytest
from hypothesis import given
from hypothesis import strategies as st

import revgram
from revgram_plugins.formats.rg.writer import write_grammar

WORDS = """
S[sem=more(?w, ?r)] -> W[sem=?w] S[sem=?r]
S[sem=last(?w)] -> W[sem=?w]
W[sem=a] -> "a"
W[sem=b] -> "b"
W[sem=c] -> "c"
"""
BAG = (
    WORDS
    + """
reading(?f) <-> bag(?all) if members(?f) <-> ?all
members(last(?w)) <-> [?w]
members(more(?w, ?r)) <-> ?all if members(?r) <-> ?rest, select(?w, ?rest, ?all)
normal(bag(?all), bag(?sorted)) if sorted(itself, ?all, ?sorted)
itself(?w, ?w)
"""
)
bag = revgram.loads(BAG)


def meanings(engine, text):
    return [str(reading.meaning) for reading in engine.parse(text)]


def wordings(engine, meaning):
    return {wording.text for wording in engine.generate(meaning)}


@given(st.lists(st.sampled_from("abc"), min_size=1, max_size=5))
def test_one_description_gives_the_normal_form_and_all_that_has_it(words):
    meaning = f"bag([{', '.join(sorted(words))}])"
    assert meanings(bag, " ".join(words)) == [meaning]
    assert wordings(bag, meaning) == {" ".join(order) for order in permutations(words)}


def test_a_typed_meaning_is_put_in_normal_form():
    assert bag.meaning("bag([c, a])") == bag.meaning("bag([a, c])")


def test_a_level_survives_being_written_out_and_pickled():
    for copy in (revgram.loads(write_grammar(bag.grammar)), pickle.loads(pickle.dumps(bag))):
        assert wordings(copy, "bag([a, b])") == {"a b", "b a"}


def test_one_level_feeds_another():
    engine = revgram.loads(
        WORDS
        + """
reading(?f) <-> ?m if listed_words(?f) <-> ?words, counted(?words) <-> ?m
listed_words(last(?w)) <-> [?w]
listed_words(more(?w, ?r)) <-> [?w | ?rest] if listed_words(?r) <-> ?rest
counted([]) <-> zero
counted([?w | ?rest]) <-> next(?n) if vowel(?w), counted(?rest) <-> ?n
vowel(a)
vowel(b)
"""
    )
    assert meanings(engine, "a b") == ["next(next(zero))"]
    assert meanings(engine, "a c") == []
    assert wordings(engine, "next(next(zero))") == {"a a", "a b", "b a", "b b"}


def test_weights_order_the_readings_of_one_form():
    engine = revgram.loads(WORDS + "reading(last(?w)) <-> rare(?w) @0.1\nreading(last(?w)) <-> usual(?w)")
    found = [(str(reading.meaning), round(reading.score, 2)) for reading in engine.parse("a")]
    assert found == [("usual(a)", 0), ("rare(a)", -2.3)]


def test_a_test_on_a_form_holds_in_both_directions():
    engine = revgram.loads(
        BAG.replace("<-> ?all if members(?r)", "<-> ?all if not same(?r, last(a)), members(?r)")
    )
    assert meanings(engine, "b a") == []
    assert wordings(engine, "bag([a, b])") == {"a b"}


def test_a_spare_form_comes_after_the_others_whatever_its_weight():
    engine = revgram.loads(
        'S[sem=short] -> "hi"\nS[sem=long] -> "good day" @0.1\n'
        "reading(short) <-> greeting if spare\nreading(long) <-> greeting"
    )
    assert [wording.text for wording in engine.generate("greeting")] == ["good day", "hi"]


def test_a_long_form_does_not_use_up_the_stack():
    engine = revgram.loads(
        WORDS + "reading(last(?w)) <-> ?w\nreading(more(?w, ?r)) <-> then(?w, ?m) if reading(?r) <-> ?m"
    )
    [reading] = engine.parse("a " * 900)
    assert next(iter(engine.generate(reading.meaning))).text == " ".join("a" * 900)


def test_a_recursion_with_no_end_reaches_the_limit():
    engine = revgram.loads(WORDS + "reading(?f) <-> ?m if reading(again(?f)) <-> ?m").using(max_steps=5000)
    with pytest.raises(revgram.LimitExceeded):
        list(engine.parse("a"))


@pytest.mark.parametrize(
    ("clauses", "message"),
    [
        ("reading(?f) <-> ?m if missing(?f, ?m)", r"7.*no clause defines missing\(…, …\)"),
        ("other(a)", "needs a clause for reading"),
        ("reading(?f) <-> ?m same(?f, ?m)", "expected '<->', 'if' or the end of the clause"),
        ("reading(?f) <-> ?f if", "expected a relation"),
        ("reading([num=sg]) <-> a", "only atoms, numbers, variables, terms and lists"),
        ('NP(num) -> "a"', "square brackets"),
        ("reading(?f) <-> ?m", "7.*nothing gives a value"),
        ("reading(?f) <-> ?m if same(?m, ?n)", "7.*too little is known for same"),
        ("reading(?f) <-> ?m if back(?f) <-> ?m\nback(?f) <-> ?m if reading(?f) <-> ?m", "comes back"),
    ],
)
def test_a_faulty_clause_is_named(clauses, message):
    with pytest.raises(revgram.GrammarError, match=message):
        list(revgram.loads(WORDS + clauses).parse("a"))


CLEFT = """
% include "english"
cleft: S[mood=tell, lead=plain, -loose, gi=no, go=no, sem=cleft(?a, ?s)] ->
    "it was" PP[+verb, gi=no, go=no, sem=?a] "that" Embedded[gi=no, go=no, sem=?s] @0.8
clause(cleft(?a, ?s)) <-> ?draft if clause(front(?a, ?s)) <-> ?draft
"""


def test_a_users_file_adds_a_construction_to_english(tmp_path):
    (tmp_path / "mine.rg").write_text(CLEFT)
    mine, cleft = revgram.load(tmp_path / "mine.rg"), "It was in the park that John saw the man."
    meaning = mine.meaning("see(John, the(man), tense=past, mods=[in(the(park))])")
    assert str(meaning) not in meanings(revgram.load("english"), cleft)
    assert meanings(mine, cleft) == [str(meaning)]
    plain, *others = [wording.text for wording in islice(mine.generate(meaning), 10)]
    assert cleft in others
    assert len(meanings(mine, plain)) > 1
    assert mine.say(meaning).text == cleft


def test_a_recursion_by_way_of_a_built_in_relation_is_stopped():
    clauses = "reading(?f) <-> ?m if rank(?f, ?m)\nrank(?f, ?all) if sorted(rank, [again(?f), ?f], ?all)"
    with pytest.raises(revgram.LimitExceeded, match="call one another without end"):
        list(revgram.loads(WORDS + clauses).parse("a"))
