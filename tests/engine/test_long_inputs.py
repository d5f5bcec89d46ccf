"""Inputs beyond the reach of brute force: long sentences against CYK, and lattices against their paths."""

import math
from functools import cache
from itertools import islice
from random import Random

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import revgram
from oracle import finite_languages
from oracle.comparison import assert_derives, spread

some = settings(max_examples=settings().max_examples // 2, phases=[Phase.generate])
seeds = st.integers(0, 2**32)


def right_recursive_rules(random):
    """Pairs of mother and daughters, mostly a word and then a phrase, which makes Leo's chains.

    E may be empty, and a name leads to a later one if no word goes with it, so there is no cycle.
    """
    rules = [("E", ""), ("S", "a"), (random.choice("AB"), random.choice(["b", ""]))]
    rules += [(mother, random.choice("ab") + random.choice("SAB")) for mother in "SSAB"]
    extras = [
        "S A",
        "A B",
        "S EB",
        "A aBE",
        "B bSE",
        "S Sb",
        "A aSb",
        "B abS",
        "E b",
        "A bES",
        "S aAB",
        "B aA",
    ]
    return rules + [tuple(rule.split()) for rule in random.sample(extras, random.randint(0, 3))]


def random_sentence(rules, random):
    """Some 14 to 30 words, which are nearly always a sentence."""
    words, todo = "", "S"
    while todo and len(words) < 30:
        if todo[0].islower():
            words, todo = words + todo[0], todo[1:]
        else:
            own = [daughters for mother, daughters in rules if mother == todo[0]]
            own.sort(key=lambda daughters: sum(map(str.isupper, daughters)))
            going_on = [daughters for daughters in own if daughters != daughters.lower()] or own
            todo = random.choice(going_on if len(words) < 14 else own[:2]) + todo[1:]
    return words


def cyk(rules, words, one, times, node):
    """The sum over all trees of the product over their parts."""

    @cache
    def sequence(symbols, start, end):
        if not symbols:
            return [one] * (start == end)
        if symbols[0].islower():
            return sequence(symbols[1:], start + 1, end) if words[start:end][:1] == symbols[0] else []
        found = []
        # Only a rule's words keep it from asking for its own mother over the same stretch.
        for middle in range(start, end + 1 - sum(map(str.islower, symbols))):
            if (rest := sequence(symbols[1:], middle, end)) and (first := phrase(symbols[0], start, middle)):
                found += times(first, rest)
        return found

    @cache
    def phrase(name, start, end):
        return node([(n, sequence(d, start, end)) for n, (mother, d) in enumerate(rules) if mother == name])

    return phrase("S", 0, len(words))


def count_trees(rules, words):
    def node(ways):
        total = sum(sum(counts) for _, counts in ways)
        return [total] if total else []

    return sum(cyk(rules, words, 1, lambda first, rest: [sum(first) * sum(rest)], node))


def meanings(rules, words):
    def node(ways):
        return [f"r{number}({', '.join([*parts, 'end'])})" for number, found in ways for parts in found]

    return cyk(rules, words, (), lambda first, rest: [(one, *more) for one in first for more in rest], node)


def grammar_text(rules):
    """Each tree has a meaning of its own."""
    lines = ["% start S"]
    for number, (mother, daughters) in enumerate(rules):
        body = [f'"{d}"' if d.islower() else f"{d}[sem=?m{place}]" for place, d in enumerate(daughters)]
        parts = [f"?m{place}" for place, d in enumerate(daughters) if d.isupper()]
        lines.append(f"{mother}[sem=r{number}({', '.join([*parts, 'end'])})] -> {' '.join(body)}")
    return "\n".join(lines)


@some
@given(seeds, st.sampled_from(["depth-first", "breadth-first", "random", "best-first"]))
def test_counts_and_readings_of_long_sentences_equal_cyk(seed, agenda):
    random = Random(seed)
    rules = right_recursive_rules(random)
    engine = revgram.loads(grammar_text(rules)).using(agenda=agenda)
    for words in [random_sentence(rules, random) for _ in range(3)]:
        readings, count = engine.parse(list(words)), count_trees(rules, words)
        assert readings.count_trees() == count, (rules, words)
        if count < 50:
            assert sorted(str(reading.meaning) for reading in readings) == sorted(meanings(rules, words))


def test_the_long_sentences_often_have_one_tree_and_often_several():
    random = Random(0)
    cases = [(rules := right_recursive_rules(random), random_sentence(rules, random)) for _ in range(40)]
    counts = [count_trees(rules, words) for rules, words in cases if len(words) > 13]
    assert counts.count(1) >= 5
    assert sum(count > 1 for count in counts) >= 5


def paths(arcs, start, end):
    if start == end:
        return [((), 0)]
    onward = [(arc, path) for arc in arcs if arc[0] == start for path in paths(arcs, arc[1], end)]
    return [((arc[2], *words), arc[3] + score) for arc, (words, score) in onward]


@some
@given(finite_languages(meanings=True), seeds)
def test_a_lattice_has_the_readings_and_trees_of_all_its_paths(language, seed):
    random, arcs = Random(seed), []
    for words in [text.split() for text in spread(language.sentences[::-1], 3) if text]:
        nodes = [0, *sorted(random.sample(range(1, 4), len(words) - 1)), 4]
        arcs += [(*nodes[n : n + 2], word, -random.randint(0, 3)) for n, word in enumerate(words)]
    arcs.append((random.randint(0, 2), 3, "unknown", 0))
    engine = revgram.loads(str(language.grammar))
    counts, expected = {}, {}
    for words, path_score in paths(arcs, 0, 4):
        counts[words] = language.count_trees(" ".join(words))
        for text, score in language.readings(" ".join(words)).items():
            meaning = engine.meaning(text)
            expected[meaning] = max(expected.get(meaning, -math.inf), score + path_score)
    readings = engine.parse(revgram.Lattice(arcs))
    assert readings.count_trees() == sum(counts.values())
    assert {reading.meaning: reading.score for reading in readings} == pytest.approx(expected)
    for reading in islice(readings, 3):
        assert_derives(engine, language, reading, " ".join(reading.tokens))
