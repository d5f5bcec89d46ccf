"""Groups of alternatives, against the rules that they stand for."""

import math
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import revgram
from revgram import GrammarError
from revgram_plugins.formats.rg.writer import write_grammar

ENTRIES = """
A[num=sg, sem=p] -> "p"
A[num=pl, sem=q] -> "q"
B[num=sg, sem=p] -> "r"
B[num=pl, sem=q] -> "p" | "a"
"""
PLAIN = ['"a"', '"b"', "B[num=?n]", "B[num=sg, sem=p]"]
MEANINGFUL = ["A[sem=?x]", "B[sem=?x, num=?n]", "A[num=?n, sem=?y]", "?y=/[pb]/"]
LONGEST = 4


def rows(depth, leaves):
    """A row is a list of daughters; a group is a pair of its rows and its mark."""
    daughters = st.sampled_from(leaves)
    if depth:
        daughters |= st.tuples(st.lists(rows(depth - 1, leaves), min_size=1, max_size=3), st.just(""))
        words = st.lists(st.sampled_from(['"a"', '"b"']), min_size=1, max_size=2)
        daughters |= st.tuples(st.lists(words, min_size=1, max_size=2), st.sampled_from("?*+"))
    return st.lists(daughters, max_size=3)


def written(row):
    return " ".join(d if isinstance(d, str) else f"({' | '.join(map(written, d[0]))}){d[1]}" for d in row)


def in_a_row(choices):
    found = {()}
    for choice in choices:
        found = {left + right for left in found for right in choice if len(left + right) <= LONGEST}
    return found


def expanded(daughter):
    if isinstance(daughter, str):
        return {(daughter,)}
    once = {flat for row in daughter[0] for flat in in_a_row(map(expanded, row))}
    counts = {"": [1], "?": [0, 1], "*": range(LONGEST + 1), "+": range(1, LONGEST + 1)}[daughter[1]]
    return {flat for count in counts for flat in in_a_row([once] * count)}


def readings(engine, text):
    return {str(reading.meaning) for reading in engine.parse(text)}


@pytest.mark.slow
@settings(max_examples=60, derandomize=True, deadline=None)
@given(rows(2, PLAIN + MEANINGFUL))
def test_a_group_does_what_its_expansion_does_in_both_directions(row):
    mother = "S[sem=f(?x, ?y, ?n)] ->"
    grouped = revgram.loads(f"{mother} {written(row)}{ENTRIES}")
    flat = [f"{mother} {' '.join(one)}" for one in sorted(in_a_row(map(expanded, row)))]
    for word in "pb":  # the pattern is written out too
        flat += [rule.replace("?y=/[pb]/", f'"{word}"').replace("?y", word) for rule in flat if "/" in rule]
    flat = [rule for rule in flat if "/" not in rule]
    plain = revgram.loads("\n".join([*flat, 'S[sem=z] -> "z"']) + ENTRIES)
    texts = {sentence.text for sentence in plain.sentences(LONGEST)} - {"z"}
    assert {sentence.text for sentence in grouped.sentences(LONGEST)} == texts
    assert all(readings(grouped, text) == readings(plain, text) for text in texts)
    for meaning in {"f(p, q, pl)"}.union(*[readings(plain, text) for text in texts]):
        wordings = [{one.text for one in e.generate(meaning, max_length=LONGEST)} for e in (grouped, plain)]
        assert wordings[0] == wordings[1], meaning


def test_groups_in_a_row_add_up():
    engine = revgram.loads("S[sem=m] -> " + '("a" | "b" | "c" ("d" | "e"))' * 40)
    assert len(engine.grammar.rules) == 1 + 40 * 5
    assert readings(engine, "a b c d b " * 10) == {"m"}
    assert len(engine.say("m").tokens) == 40


def test_a_marked_group_collects_meanings_as_a_marked_daughter_does():
    engine = revgram.loads(
        'S[sem=all(?x, ?more)] -> A[sem=?x] (("," | "and") (A[sem=?more] | ?more=/[0-9]/))*' + ENTRIES
    )
    assert readings(engine, "p , 7 and q") == {"all(p, [7, q])"}
    wordings = {f"p {one} 7 {other} q" for one, other in product([",", "and"], repeat=2)}
    assert {one.text for one in engine.generate("all(p, [7, q])")} == wordings


def test_groups_go_in_braces_and_macros_and_leave_no_node_in_the_tree():
    engine = revgram.loads(
        '% macro rule(word, weight)\nS[sem=?x] -> {("$word" @$weight | {"b", "c"}), A[sem=?x]}\n% end\n'
        "@rule go(0.25)" + ENTRIES
    )
    [reading] = engine.parse("q go")
    assert reading.score == pytest.approx(math.log(0.25))
    assert [getattr(child, "label", child) for child in reading.tree.children] == ["A", "go"]
    for one in (engine, revgram.loads(write_grammar(engine.grammar))):
        assert {u.text for u in one.generate("p")} == {"p go", "go p", "p b c", "p c b", "b c p", "c b p"}


def test_types_combine_round_a_group_of_words():
    types = "% type S: t\n% type NP: e\n% type VP: <e, t>\n"
    words = '\nNP[sem=<ann>] -> "ann"\nVP[sem=<\\x.go(x)>] -> "go"'
    assert readings(revgram.loads(types + 'S -> NP ("will" | "shall") VP' + words), "ann shall go") == {
        "go(ann)"
    }
    with pytest.raises(GrammarError, match="types do not look into"):
        revgram.loads(types + "S -> (NP VP | VP NP)" + words)


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ('S -> ("on" | "off"', r"is the '\(' on line 1 closed"),
        ('S -> ("on", "off")', r"expected '\|' or '\)'"),
        ('S -> ?x=("on" | "off")', "use a pattern"),
        ('S -> ("on" @2)', "weight from 0 to 1"),
        ("S -> " + "(" * 5000, "nest at most"),
        ("S -> NP (num=sg)", "square brackets"),
    ],
)
def test_a_mistake_in_a_group_is_named(rule, message):
    with pytest.raises(GrammarError, match=message):
        revgram.loads(rule)
