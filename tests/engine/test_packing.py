"""Work that is shared is done once. Each case gets far fewer steps than it would take without that."""

from itertools import islice

import pytest

import revgram


@pytest.mark.parametrize("top", ["S[sem=?m] -> N[sem=?m]", "S -> N"])
def test_phrases_that_differ_only_in_meaning_share_an_item(top):
    engine = revgram.loads(top + '\nN[sem=f(?a, ?b)] -> N[sem=?a] N[sem=?b]\nN[sem=w] -> "w"')
    assert engine.using(max_steps=20_000).parse("w " * 20).count_trees() == 1_767_263_190


def test_max_length_keeps_endless_dropped_meanings_out_of_the_chart():
    engine = revgram.loads("""
        S[sem=?m] -> "c" B[sem=?m] | S[sem=?m] S[sem=?dropped]
        B[sem=q] -> "c"
        B[sem=f(?a, ?b)] -> B[sem=?a] B[sem=?a]
    """)
    wordings = engine.using(max_steps=20_000).generate("f(q, ?x)", max_length=4)
    assert [wording.text for wording in wordings] == ["c c c"]


@pytest.mark.parametrize("weight", ["", "@0.5"])
def test_wordings_beyond_max_length_cost_little(weight):
    engine = revgram.loads(f'S[sem=m] -> S S | "a" | "b" | "c" {weight}').using(max_steps=50_000)
    assert len(list(engine.generate("m", max_length=5))) == 3 + 9 + 27 + 81 + 243


def test_a_category_that_counts_words_gives_its_wordings_shortest_first():
    engine = revgram.loads("""
        S[sem=ok] -> A[n=?n] B[n=?n]
        A[n=z] ->
        A[n=s(?n)] -> "a" A[n=?n]
        B[n=z] ->
        B[n=s(?n)] -> "b" B[n=?n]
    """)
    wordings = [wording.tokens for wording in islice(engine.generate("ok"), 80)]
    assert wordings == [("a",) * n + ("b",) * n for n in range(80)]
