"""What best-first search, item sharing, look-back and templates save, counted in items."""

import math
from itertools import islice

import pytest

import revgram
from revgram.plugin import hookimpl, write_term

WORDS = "a b c d e f"


def rivals(weights_at):
    """One analysis of six words, and twenty that are far less likely: at their top, or in a word."""
    lines = []
    for n in range(21):
        top, word = (0.9, 1) if n == 7 else (0.005, 1) if weights_at == "top" else (0.9, 0.005)
        lines += [
            f"S[sem=pair(?x, ?y)] -> L{n}[sem=?x] R{n}[sem=?y] @{top}",
            f'L{n}[sem=left(?x)] -> W{n}[sem=?x] "b" "c"',
            f'W{n}[sem=one] -> "a" @{word}',
            f'R{n}[sem=right(?x)] -> "d" V{n}[sem=?x]',
            f'V{n}[sem=two] -> "e" "f"',
        ]
    return revgram.loads("\n".join(lines))


@pytest.mark.parametrize("weights_at", ["top", "word"])
def test_the_likeliest_reading_needs_at_most_half_the_items(weights_at):
    engine = rivals(weights_at)
    whole, early = engine.parse(WORDS), engine.using(agenda="best-first").parse(WORDS)
    assert next(early).score == pytest.approx(math.log(0.9)) == next(whole).score
    assert early.stats.items <= whole.stats.items / 2
    assert early.count_trees() == 21
    assert [tree.score for tree in early.trees()] == pytest.approx([tree.score for tree in whole.trees()])


@pytest.mark.parametrize("weights_at", ["top", "word"])
def test_the_likeliest_wording_needs_at_most_half_the_items(weights_at):
    engine, meaning = rivals(weights_at), "pair(left(one), right(two))"
    whole, early = engine.generate(meaning), engine.using(agenda="best-first").generate(meaning)
    assert next(early).score == pytest.approx(math.log(0.9)) == next(whole).score
    assert early.stats.items <= whole.stats.items / 2
    assert [wording.text for wording in early] == [WORDS]


def test_best_first_follows_the_scores_of_a_lattice_even_above_zero():
    engine = revgram.loads('S -> W W\nW -> A | B | C\nA -> "a"\nB -> "b"\nC -> "c"').using(
        agenda="best-first"
    )
    arcs = [
        (n, n + 1, word, score) for n in (0, 1) for word, score in zip("abc", (-4, 3 + n, 1), strict=True)
    ]
    readings = engine.parse(revgram.Lattice(arcs))
    assert next(readings).tokens == ("b", "b")
    early = readings.stats.items
    assert [reading.score for reading in readings] == [7, 5, 4, 2, 0, -1, -3, -3, -8]
    assert early < readings.stats.items


def test_the_order_of_ties_does_not_depend_on_what_else_was_asked():
    engine = revgram.loads("""
        N[sem=c(?x, ?y)] -> N[sem=?x] N[sem=?y] @0.5
        N[sem=a] -> "a" @0.5
    """).using(agenda="best-first")
    plain, counted, listed = (engine.parse("a a a a a a") for _ in range(3))
    assert counted.count_trees() == 42
    trees = list(map(str, listed.trees()))
    orders = [[str(reading.meaning) for reading in readings] for readings in (plain, counted, listed)]
    assert orders[0] == orders[1] == orders[2] and len(set(orders[0])) == 42
    assert list(map(str, plain.trees())) == trees


def test_a_scorer_leaves_a_reading_the_rules_of_the_grammar():
    class Scoring:
        @hookimpl
        def revgram_scorers(self):
            return {"flat": lambda grammar: lambda use: -1.0}

    engine = revgram.loads('S -> A "b"\nA -> "a"', plugins=[Scoring()]).using(scorer="flat")
    reading = next(engine.parse("a b"))
    assert reading.score == -2
    assert {phrase.rule for phrase in reading.phrases()} == set(engine.grammar.rules)


def test_endless_ties_starve_no_reading_of_a_paused_search():
    engine = revgram.loads("""
        S[sem=?x] -> A[sem=?x] @0.5 | B[sem=?x] @0.5
        A[sem=s(?x)] -> A[sem=?x]
        B[sem=s(?x)] -> B[sem=?x]
        A[sem=a] -> "w"
        B[sem=b] -> "w"
    """).using(agenda="best-first")
    assert {"a", "b"} <= {str(reading.meaning) for reading in islice(engine.parse("w"), 400)}


def test_a_paused_search_that_reaches_a_limit_never_looks_finished():
    readings = revgram.loads('S -> L @0.9 | N @0.001\nL -> L "a" | "a"\nN -> N N | "a"')
    readings = readings.using(agenda="best-first", max_steps=2000).parse(["a"] * 40)
    assert next(readings).score == pytest.approx(math.log(0.9))
    for _ in range(2):
        with pytest.raises(revgram.LimitExceeded):
            readings.count_trees()


PLACES = """
S[sem=see(?x, ?y)] -> NP[sem=?x] "saw" NP[sem=?y]
NP[sem=?x] -> N[sem=?x]
NP[sem=near(?x, ?y)] -> NP[sem=?x] "near" NP[sem=?y]
N[sem=owls] -> "owls"
N[sem=mice] -> "mice"
N[sem=pair] -> "two" "voles"
"""


@pytest.mark.parametrize("change", ["mice", "two voles"])
@pytest.mark.parametrize("place", [0, 3, 7])
def test_the_items_over_unchanged_words_are_reused_wherever_they_now_stand(place, change):
    def text(nouns):
        return " near ".join(nouns[:4]) + " saw " + " near ".join(nouns[4:])

    engine, nouns = revgram.loads(PLACES).using(sharing=True), ["owls"] * 8
    dialogue = engine.dialogue()
    dialogue.hear(text(nouns))
    nouns[place] = change
    shared, alone = dialogue.hear(text(nouns)), engine.parse(text(nouns))
    assert shared.stats.items <= 0.4 * alone.stats.items
    assert {reading.meaning for reading in shared} == {reading.meaning for reading in alone}
    assert shared.count_trees() == alone.count_trees() == 25
    assert shared.to_svg().count("<rect") == alone.to_svg().count("<rect")  # each phrase once, in its place


def test_one_changed_word_of_a_long_alvey_sentence_costs_few_items(data):
    path = data / "nltk" / "large_grammars" / "alvey.fcfg"
    engine = revgram.load(path).using(sharing=True)
    rows = [line.split("\t") for line in path.with_suffix(".tsv").read_text("utf-8").splitlines()]
    shares = []
    for words in [text.split() for count, text in rows[65:] if int(count)][::12]:
        for place in (0, len(words) // 2, len(words) - 1):
            changed = [*words[:place], "abbots", *words[place + 1 :]]
            dialogue = engine.dialogue()
            dialogue.hear(words)
            shared, alone = dialogue.hear(changed), engine.parse(changed)
            assert shared.count_trees() == alone.count_trees()
            shares.append(shared.stats.items / alone.stats.items)
    assert sum(shares) / len(shares) <= 0.4


def test_a_later_turn_reuses_the_phrases_of_an_earlier_one():
    engine, big = revgram.loads(PLACES), "near(near(owls, mice), near(pair, owls))"
    shared = engine.using(sharing="generate").dialogue()._engine
    first, second = shared.generate(f"see({big}, owls)"), shared.generate(f"see(mice, {big})")
    alone = engine.generate(f"see(mice, {big})")
    assert list(first) and [wording.text for wording in second] == [wording.text for wording in alone]
    assert second.stats.items < alone.stats.items / 3


def test_lookback_builds_nothing_on_a_phrase_that_it_has_refused():
    lines = ['S[sem=go(?x, ?y)] -> Clear[sem=?x] "then" Tail[sem=?y]', 'Tail[sem=home] -> "home"']
    lines += ['Clear[sem=?x] -> "to" Plain[sem=?x]', 'Plain[sem=shore] -> "river" "side"']
    lines += ["S[sem=go(?x, ?y)] -> Vague[sem=?x] T0[sem=?y]", "Vague[sem=?x] -> Word[sem=?x]"]
    lines += ['Word[sem=shore] -> "bank"', 'Word[sem=lender] -> "bank"', 'T30[sem=home] -> "home"']
    lines += [f"T{n}[sem=?x] -> T{n + 1}[sem=?x]" for n in range(30)]
    engine = revgram.loads("\n".join(lines))
    looking, revising = (
        engine.using(monitor=m).generate("go(shore, home)", True) for m in ("lookback", "revise")
    )
    assert next(looking).text == next(revising).text == "to river side then home"
    assert looking.stats.items < revising.stats.items / 2
    assert [wording.text for wording in looking] == ["to river side then home"]


def test_a_sentence_of_a_known_shape_is_generated_with_no_new_steps():
    engine = revgram.load("slog")
    meaning = "give ( agent = {} , theme = * {} , recipient = {} )".format
    for words in [("Emma", "cake", "girl"), ("Liam", "rose", "boy")]:
        next(engine.generate(meaning(*words)))
    setup = engine._setup
    templates = setup.language.memory.templates(setup.strategy.select, False, False)
    learnt = templates.size
    assert next(engine.generate(meaning("Liam", "cake", "boy"))).text == "Liam gave a boy the cake ."
    assert templates.size == learnt


def items_of(work):
    seen = []

    class Watching(list):
        def push(self, item):
            seen.append((item.label, item.rule and item.rule.label, item.words, item.score, repr(item), item))
            self.append(item)

    class Plugin:
        @hookimpl
        def revgram_agendas(self):
            return {"watching": lambda seed: Watching()}

    grammar = """
        clause: S[sem=see(?x, ?y)] -> N[sem=?x] "see" N[sem=?y] @0.5
        list: S[sem=and(?x)] -> "and" S[sem=?x] @0.5
        owls: N[sem=owls] -> "owls" @0.25
        mice: N[sem=mice] -> "mice"
    """
    assert next(work(revgram.loads(grammar, plugins=[Plugin()]).using(agenda="watching")))
    return seen


def test_an_item_of_parsing_tells_its_rule_category_words_and_score():
    seen = items_of(lambda engine: engine.parse("owls see mice"))
    assert (None, None, ("owls",), 0.0, '<Item 0-1  "owls">') in [row[:5] for row in seen]
    *waiting, item = next(row for row in seen if row[2] == ("owls", "see"))
    assert waiting[:4] == ["S", "clause", ("owls", "see"), pytest.approx(math.log(0.25))]
    assert waiting[4].startswith("<Item 0-2  S[") and '"see" • N[' in waiting[4]
    assert (item.span, item.meaning, item.passive) == ((0, 2), None, False)


def test_an_item_at_the_top_of_a_leap_tells_them_too():
    words = ("and",) * 20 + ("owls", "see", "mice")
    label, rule, _, score, _, _ = next(row for row in items_of(lambda e: e.parse(words)) if row[2] == words)
    assert (label, rule) in [("S", "list"), ("answer", "answer")]
    assert score == pytest.approx(math.log(0.25 * 0.5**21))


def test_an_item_of_generation_tells_its_share_of_the_meaning():
    seen = items_of(lambda engine: engine.generate("see(owls, mice)"))
    _, rule, words, score, shown, item = next(row for row in seen if row[0] == "S" and row[5].passive)
    assert (rule, words, score) == ("clause", ("owls", "see", "mice"), pytest.approx(math.log(0.125)))
    assert shown == "<Item {see(owls, mice)}  S[sem=see(owls, mice)]>"
    assert (item.span, write_term(item.meaning)) == (None, "see(owls, mice)")
