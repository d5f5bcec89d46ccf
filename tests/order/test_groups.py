"""Unordered, optional and repeated daughters, and `% order`."""

import math
from itertools import combinations, islice, permutations, product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import revgram
from revgram.plugin import Source
from revgram_plugins.formats.rg.reader import read_grammar
from revgram_plugins.formats.rg.writer import write_grammar

KELLER = """
A[inv=?x] -> {B[inv=?x], C[inv=?x]}
B[inv=?x] -> {D[inv=?x], E[inv=none]}
C[+inv] -> "c_plus"
C[-inv] -> "c_minus"
D -> "d"
E -> "e"
% order _[inv=none] < _[+inv]
% order _[-inv] < _[inv=none]
"""


def converted(text):
    return revgram.loads(write_grammar(read_grammar(Source(text))))


def texts(utterances):
    return sorted(utterance.text for utterance in utterances)


@pytest.mark.parametrize("load", [revgram.loads, converted])
def test_kellers_grammar_has_four_sentences(load):
    engine = load(KELLER)
    four = ["c_minus d e", "c_plus e d", "d e c_minus", "e d c_plus"]
    strings = map(" ".join, product(["c_plus", "c_minus", "d", "e"], repeat=3))
    assert sorted(string for string in strings if engine.parse(string)) == four
    assert texts(engine.sentences()) == four
    assert engine.check().depth_bounded == "proved"


def test_completion_respects_an_order_that_a_later_word_decides():
    assert list(revgram.loads(KELLER).complete("e d")) == ["c_plus"]


def test_an_order_that_nothing_decides_does_not_apply_but_the_start_category_can_decide_it():
    engine = revgram.loads(KELLER)
    assert texts(engine.using(start="B").sentences()) == ["d e", "e d"]
    assert texts(engine.using(start="B[+inv]").sentences()) == ["e d"]
    assert not engine.using(start="B[+inv]").parse("d e")
    assert list(engine.using(start="B[+inv]").complete("")) == ["e"]


def test_an_order_can_depend_on_meanings():
    engine = revgram.loads(
        'S[sem=?m] -> {A[sem=?m], B}\nA[sem=a] -> "a"\nA[sem=c] -> "c"\nB -> "b"\n% order _[sem=a] < B'
    )
    assert texts(engine.sentences()) == ["a b", "b c", "c b"]
    assert texts(engine.generate("a")) == ["a b"]
    assert "c" in engine.complete("b")
    assert not engine.complete("b").exact or list(engine.complete("b")) == ["c"]


def test_trees_are_flat_and_show_what_the_sentence_settles():
    [tree] = revgram.loads(KELLER).parse("e d c_plus").trees()
    assert str(tree) == "(A[+inv] (B[+inv] (E[inv=none] e) (D[+inv] d)) (C[+inv] c_plus))"
    assert tree.rule.name == "A -> {B, C}"


def test_constraints_pass_through_rules_that_share_whole_categories():
    engine = revgram.loads(KELLER + '?x -> "(" ?x "&" ?x ")"')
    assert engine.parse("( e d & e d ) c_plus")
    assert not engine.parse("( e d & d e ) c_plus")
    assert engine.parse("( d e & d e ) c_minus")


WORDS = {"a": ("A", "+"), "b": ("A", None), "c": ("B", "-"), "d": ("B", None)}
patterns = st.tuples(st.sampled_from("AB_"), st.sampled_from([None, "+", "-"]))
daughters = st.tuples(
    st.sampled_from("AB"), st.sampled_from([None, "+", "?x"]), st.sampled_from(["", *"?*+"])
)


def category(name, value, meaning=None):
    return f"{name}[{', '.join([f'f={value}'] * bool(value) + [f'sem={meaning}'] * bool(meaning))}]"


def brute_force(group, orders, words, last):
    """The meaning of each way to give the words to the daughters. The last word sets the value `last`."""
    for places in product(range(len(group)), repeat=len(words)):
        counts = [(places.count(i), mark) for i, (*_, mark) in enumerate(group)]
        if any((n == 0 and mark in ("", "+")) or (n > 1 and mark in ("", "?")) for n, mark in counts):
            continue
        pairs = [(WORDS[word], group[place]) for word, place in zip(words, places, strict=True)]
        shared = {last, *[own[1] for own, asked in pairs if asked[1] == "?x"]} - {None}
        if len(shared) > 1 or any(own[0] != a[0] or (own[1], a[1]) == ("-", "+") for own, a in pairs):
            continue
        final = [(own[0], min(shared, default=None) if a[1] == "?x" else own[1] or a[1]) for own, a in pairs]

        def has(phrase, pattern):
            return pattern[0] in ("_", phrase[0]) and pattern[1] in (None, phrase[1])

        if not any(has(y, a) and has(x, b) for x, y in combinations(final, 2) for a, b in orders):
            parts = [
                ", ".join(w for w, p in zip(words, places, strict=True) if p == i) for i in range(len(group))
            ]
            yield f"m({', '.join(f'[{p}]' if d[2] else p for p, d in zip(parts, group, strict=True))})"


@pytest.mark.slow
@settings(max_examples=40)
@given(
    st.lists(daughters, min_size=2, max_size=3),
    st.lists(st.tuples(patterns, patterns), max_size=2),
    st.booleans(),
)
def test_both_directions_agree_with_brute_force(group, orders, convert):
    written = ", ".join(category(n, v, f"?m{i}") + mark for i, (n, v, mark) in enumerate(group))
    lines = [
        "S[sem=?m] -> G[f=?x, sem=?m] Z[f=?x]",
        f"G[f=?x, sem=m({', '.join(f'?m{i}' for i in range(len(group)))})] -> {{{written}}}",
        'Z[+f] -> "p"\nZ[-f] -> "n"\nZ -> "o"',
        *[f'{category(*entry, word)} -> "{word}"' for word, entry in WORDS.items()],
        *[f"% order {category(*a)} < {category(*b)}" for a, b in orders],
    ]
    engine = (converted if convert else revgram.loads)("\n".join(lines))
    wordings = {}
    for words in (words for n in range(4) for words in product(WORDS, repeat=n)):
        for last, value in (("p", "+"), ("n", "-"), ("o", None)):
            text, expected = " ".join([*words, last]), list(brute_force(group, orders, words, value))
            readings = engine.parse(text)
            assert readings.count_trees() == len(expected)
            assert {str(reading.meaning) for reading in readings} == set(expected)
            for meaning in expected:
                wordings.setdefault(meaning, set()).add(text)
    for meaning, expected in islice(reversed(wordings.items()), 6):
        assert texts(engine.generate(meaning)) == sorted(expected)


@pytest.mark.slow
def test_ten_unordered_daughters_make_few_rules_and_give_wordings_lazily():
    names = "abcdefghij"
    text = (
        f"S[sem=f({', '.join('?' + n for n in names)})] -> {{{', '.join(f'{n}[sem=?{n}]' for n in names)}}}\n"
    )
    text += "".join(f'{n}[sem={n}] -> "{n}"\n' for n in names)
    assert len(read_grammar(Source(text)).rules) == 22
    engine, meaning = revgram.loads(text), f"f({', '.join(names)})"
    assert [str(reading.meaning) for reading in engine.parse(list("jaibhcgdfe"))] == [meaning]
    assert [sorted(found.tokens) for found in islice(engine.generate(meaning), 3)] == [list(names)] * 3


@pytest.mark.parametrize(
    ("rule", "text", "trees"),
    [
        ("{A, A, A}", "a a a", 1),
        ("{A?, A?}", "a", 1),
        ("{A?, A?}", "a a a", 0),
        ("A* A*", "a a a", 4),
        ('"x y"+ A?', "x y x y", 1),
        ('"x y"+ A?', "a", 0),
        ("A E*", "a", math.inf),
        ("A*", "a " * 300, 1),
    ],
    ids=lambda value: str(value)[:12],
)
def test_tree_counts(rule, text, trees):
    assert revgram.loads(f'S -> {rule}\nA -> "a"\nE ->').parse(text).count_trees() == trees


def test_order_lines_do_not_chain():
    rules = 'S -> {"a", "b"?, "c"}\n'
    assert texts(revgram.loads(rules + '% order "a" < "b"\n% order "b" < "c"').sentences()) == [
        "a b c",
        "a c",
        "c a",
    ]
    assert texts(revgram.loads(rules + '% order "a" < "b" < "c"').sentences()) == ["a b c", "a c"]


def test_a_sister_can_take_the_collected_meanings():
    engine = revgram.loads(
        "S[sem=?m] -> {V[with=?xs, sem=?m], A[sem=?xs]*}\n"
        'V[with=?x, sem=v(?x)] -> "v"\nA[sem=a] -> "a"\nA[sem=b] -> "b"'
    )
    assert texts(engine.generate("v([b, a])")) == ["b a v", "b v a", "v b a"]


def test_scrambling_gives_every_order_of_nouns_and_says_a_clear_one():
    engine = revgram.load("scrambling")
    orders = permutations(["der Mann", "dem Hund", "den Ball", "heute"])
    expected = sorted(f"weil {' '.join(order)} gibt" for order in orders)
    assert texts(engine.generate("weil(geben(mann, hund, ball), [heute])")) == expected
    assert engine.say("weil(geben(er, sie, er), [])").text == "weil er ihn ihr gibt"
    with pytest.raises(revgram.NoWording):
        engine.say("weil(sehen(frau, kind), [])")
    assert engine.check().findings == ()


HOMONYMS = """
V[sem=v] -> "v"
N[sem=x] -> "a" | "b"
N[sem=y] -> "a"
"""


@pytest.mark.parametrize("monitor", ["reparse", "revise", "lookback"])
@pytest.mark.parametrize(
    ("daughters", "meaning", "clear"),
    [
        ("{N[sem=?a], V[sem=?b]}", "g(x, v)", ["b v", "v b"]),
        ("N[sem=?a]+ V[sem=?b]", "g([x, x], v)", ["b b v"]),
        ('N[sem=?a]? "v"? N[sem=?b]?', "g([x], [])", ["b v"]),
        ("N[sem=?a]? N[sem=?b]?", "g([x], [])", []),
    ],
)
def test_monitors_see_through_groups(monitor, daughters, meaning, clear):
    engine = revgram.loads(f"S[sem=g(?a, ?b)] -> {daughters}{HOMONYMS}").using(monitor=monitor)
    assert sorted(found.text for found in engine.generate(meaning, unambiguous=True)) == clear


@pytest.mark.parametrize("monitor", ["revise", "lookback"])
@pytest.mark.parametrize(
    ("rules", "meaning"),
    [
        ('S[sem=(?v + ?n)] -> {N[sem=?n], V[sem=?v]}\nV[sem=(run,)] -> "v"\nN[sem=(kim,)] -> "n"', "run kim"),
        ('S[sem=<?v(?n)>] -> {N[sem=?n], V[sem=?v]}\nV[sem=<run>] -> "v"\nN[sem=<kim>] -> "n"', "run(kim)"),
    ],
)
def test_composed_meanings_are_generated_through_groups(monitor, rules, meaning):
    engine = revgram.loads(rules).using(monitor=monitor)
    assert sorted(found.text for found in engine.generate(meaning, unambiguous=True)) == ["n v", "v n"]
    with pytest.raises(revgram.NoWording):
        engine.say(meaning.replace("kim", "ann"))


def test_a_category_with_an_open_name_is_never_taken_for_a_group():
    engine = revgram.loads('S -> _ "!"\nP -> {A, B}\nA -> "a"\nB -> "b"')
    assert [engine.parse(text).count_trees() for text in ("!", "a !", "a b !")] == [0, 1, 1]
    assert revgram.loads('S -> {"a", "b"}\n_[f=x] -> "c"').parse("c").count_trees() == 1


def test_a_misspelt_category_in_an_order_is_an_error():
    with pytest.raises(revgram.GrammarError, match=r"2:13: no rule has the category 'Np'.*NP"):
        revgram.loads('S -> {V, NP}\n% order V < Np\nV -> "v"\nNP -> "n"')


def test_a_sequence_takes_in_the_meanings_of_a_repeated_daughter():
    engine = revgram.loads('S[sem=(go + ?n)] -> "go" N[sem=?n]*\nN[sem=(kim,)] -> "k"\nN[sem=(a, b)] -> "ab"')
    for text, meaning in [("go", "go"), ("go k ab k", "go kim a b kim")]:
        assert [str(reading.meaning) for reading in engine.parse(text)] == [meaning]
        assert [wording.text for wording in engine.generate(meaning)] == [text]
