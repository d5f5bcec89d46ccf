"""Parsing predicts only the gaps that some rule has asked for, and loses no tree by that."""

from itertools import product
from random import Random

import pytest

import revgram

RELATIVES = """
S[gap=?g] -> NP VP[gap=?g]
VP[gap=?g] -> "saw" Object[gap=?g] | "saw" NP Place[gap=?g]
Object[gap=no] -> NP
Place[gap=no] -> "here"
NP -> "dogs" | NP "that" S[gap=np] | NP "where" S[gap=pp]
Object[gap=np] ->
VP[gap=vp] ->
"""
PLACE_GAP = "Place[gap=pp] ->"
UNUSED_GAP = "Unused[gap=pp] ->"


def engine(rules):
    return revgram.loads("Top -> S[gap=no]" + rules)


def test_a_gap_costs_nothing_until_it_is_asked_for():
    text = "dogs that dogs saw saw dogs here"
    with_gap, without = engine(RELATIVES + PLACE_GAP).parse(text), engine(RELATIVES + UNUSED_GAP).parse(text)
    assert with_gap.count_trees() == without.count_trees() == 1
    assert with_gap.stats.items == without.stats.items


def test_a_gap_that_was_asked_for_is_found():
    assert engine(RELATIVES + PLACE_GAP).parse("dogs where dogs saw dogs saw dogs").count_trees() == 1


def test_a_start_category_that_leaves_the_gap_open_asks_for_every_kind():
    assert revgram.loads(RELATIVES + PLACE_GAP).parse("dogs saw dogs").count_trees() == 2


def random_rules(random):
    """Rules that name a gap, hand it on, thread it, nest it, take it from a sister, or say nothing of it."""

    def category(names):
        gap = random.choice(
            ["g=?a", "g=?a", "g=?b", "g=x", "g=y(?b)", "g=no", "s=[g=?a]", "s=?s", "g=?a, o=?b"]
        )
        return random.choice(names) + random.choice([f"[{gap}]"] * 7 + [""])

    def daughter():
        return category("ABC") if random.random() < 0.65 else random.choice(['"a"', '"b"'])

    rules = [
        f"{category('ABC')} -> {' '.join(daughter() for _ in range(random.randint(1, 3)))}" for _ in range(7)
    ]
    gaps = [f"{random.choice('ABC')}[g={kind}] ->" for kind in ("x", "y(z)", "w")]
    words = [f'{name}[g=no] -> "{random.choice("ab")}"' for name in "ABC"]
    return "\n".join(["Top -> A[g=no]", *rules, *gaps, *words])


@pytest.mark.parametrize("seed", range(4))
def test_the_trees_are_those_of_a_chart_that_predicts_everything(seed):
    random, parsed = Random(seed), 0
    for _ in range(25):
        rules = random_rules(random)
        filtered = revgram.loads(rules).using(max_steps=3_000)
        whole = filtered.using(agenda="islands")
        for words in (list(some) for length in (1, 2, 3) for some in product("ab", repeat=length)):
            try:
                expected = whole.parse(words).count_trees()
            except revgram.LimitExceeded:  # its categories grow without end
                break
            assert filtered.parse(words).count_trees() == expected, (rules, words)
            parsed += bool(expected)
    assert parsed > 50


def test_no_rule_of_english_leaves_a_gap_open():
    """One that does lets gaps through, and has the chart build every kind of them in every sentence."""
    grammar = revgram.load("english").with_guesses()._setup.language.grammar
    assert grammar.gaps.kinds
    assert [kinds for kinds, _ in grammar.gaps.askers if kinds == grammar.gaps.kinds] == []
