"""Fragments, typing mistakes, asking back, the order of the two whole-chart agendas, and the command."""

import json
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from rapidfuzz.distance.OSA import distance

import revgram
from revgram import Lattice
from revgram._command.main import main
from revgram.plugin import hookimpl
from revgram_plugins.agendas import Focus, Islands

RULES = """
S[sem=do(?v, ?n)] -> NP[num=?x, sem=?n] V[num=?x, sem=?v]
NP[num=?x, sem=?n] -> "the" N[num=?x, sem=?n]
N[num=sg, sem=cat] -> "cat"
N[num=pl, sem=cats] -> "cats"
N[num=sg, sem=bat] -> "bat"
V[num=sg, sem=sit] -> "sits"
V[num=pl, sem=sit] -> "sit"
V[num=pl, sem=eat] -> "eat"
"""
SLOTS = [{"the": 0}, {"cat": -1, "bat": -2, "cats": -9}, {"sits": 0, "sit": 0}]
engine = revgram.loads(RULES)
forgiving = engine.using(repair="typos")


def test_fragments_are_marked_and_are_no_readings():
    readings = engine.parse("the cat um the cats sit sits")
    found = [(" ".join(f.tokens), f.tree and f.tree.label, str(f.meaning)) for f in readings.fragments()]
    assert found == [
        ("the cat", "NP", "cat"),
        ("um", None, "None"),
        ("the cats sit", "S", "do(sit, cats)"),
        ("sits", "V", "sit"),
    ]
    assert not readings
    assert engine.parse("").fragments() == []


def test_a_beam_keeps_a_poor_short_path_out_of_the_fragments():
    heard = Lattice.from_nbest([("the cat um", -1), ("thicket", -50)])
    assert [f.tokens for f in engine.parse(heard).fragments()] == [("thicket",)]
    assert [f.tokens for f in engine.using(beam=10).parse(heard).fragments()] == [("the", "cat"), ("um",)]


@pytest.mark.parametrize(
    ("text", "corrections"),
    [
        ("the cat sits", []),
        ("teh cat sits", [("teh", "the")]),
        ("the catz sits", [("catz", "cat")]),
        ("the catz sit", [("catz", "cats")]),
        ("The cats aet", [("The", "the"), ("aet", "eat")]),
        ("thecat sits", [("thecat", "the cat")]),
        ("the cat eat", [("cat", "cats")]),
    ],
)
def test_the_grammar_picks_the_correction_and_the_reading_reports_it(text, corrections):
    assert list(next(forgiving.parse(text)).corrections) == corrections
    assert bool(engine.parse(text)) == (not corrections)


def test_a_text_with_a_reading_is_left_alone_and_one_beyond_repair_keeps_its_unknown_words():
    assert len(list(forgiving.parse("the cat sits"))) == 1
    assert forgiving.say("do(sit, cat)").proved
    readings = forgiving.parse("the zebra sits")
    assert (list(readings), readings.unknown_words) == ([], ["zebra"])


@given(st.sets(st.text("abc", min_size=1, max_size=7), min_size=1), st.text("abc", min_size=1, max_size=7))
def test_the_near_words_are_those_within_the_edit_distance(words, typed):
    near = {word: distance(typed, word) for word in words - {typed}}
    grammar = "S -> " + " | ".join(f'"{word}"' for word in sorted({*near, "zzzzzzzzzz"}))
    readings = revgram.loads(grammar).using(repair="typos").parse(typed)
    expected = {w: n * math.log(0.01) for w, n in near.items() if n <= (1 if len(typed) < 5 else 2)}
    assert {reading.tokens[0]: reading.score for reading in readings} == pytest.approx(expected)


@pytest.mark.parametrize(
    ("margin", "nouns"), [(None, ["cat", "bat"]), (0.5, ["cat"]), (8, ["cat", "bat", "cats"])]
)
def test_clarify_asks_only_about_close_scores(margin, nouns):
    clarification = engine.using(margin=margin).clarify(Lattice.from_confusion_network(SLOTS))
    assert [reading.tokens[1] for reading in clarification.readings] == nouns
    assert (clarification.question is None) == (len(nouns) == 1)
    assert clarification.complete == (len(nouns) == 3)


def spans_taken(agenda, rules, arcs):
    taken = []

    class Watched(agenda):
        def pop(self):
            item = super().pop()
            taken.extend([item.span] * item.passive)
            return item

    class Plugin:
        @hookimpl
        def revgram_agendas(self):
            return {"watched": Watched}

    assert revgram.loads(rules, plugins=[Plugin]).using(agenda="watched").parse(Lattice(arcs))
    return taken


def test_islands_begin_at_the_best_words_and_grow_by_their_neighbours():
    scores = [-4, -9, -8, -1, -2, -3, -7]
    spans = spans_taken(Islands, "S -> " + '"w" ' * 7, [(n, n + 1, "w", s) for n, s in enumerate(scores)])
    assert [start for start, _ in spans[:7]] == [3, 4, 5, 6, 2, 1, 0]


@pytest.mark.parametrize(("score", "first"), [(-1.05, (2, 3)), (-1.5, (1, 2))])
def test_focus_puts_off_a_rival_word_unless_it_is_far_better(score, first):
    arcs = [(0, 2, "ab", -1), (0, 1, "a", -9), (1, 2, "b", -1), (2, 3, "c", score)]
    spans = spans_taken(Focus, 'S -> "ab" "c" | "a" "b" "c"', arcs)
    assert spans[:2] == [(0, 2), first]


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    links = [(n, word, score) for n, slot in enumerate(SLOTS) for word, score in slot.items()]
    lines = [f"J={j} S={n} E={n + 1} W={word} a={a} l=-1\n" for j, (n, word, a) in enumerate(links)]
    (tmp_path / "x.slf").write_text("".join(lines))
    (tmp_path / "g.rg").write_text(RULES)
    monkeypatch.chdir(tmp_path)
    return lambda verb, *arguments: (main([verb, "g.rg", *arguments]), *capsys.readouterr())


def test_the_command_parses_a_lattice(run):
    status, out, err = run("parse", "--lattice", "x.slf", "--language-weight", "2", "--beam", "0.5")
    assert (status, out) == (0, "the cat sits\t-7.000000\tdo(sit, cat)\n")
    assert "pruned" in err
    record = json.loads(run("parse", "--lattice", "x.slf", "--json")[1])
    assert [reading["score"] for reading in record["readings"]] == [-4, -5, -12]
    assert len(json.loads(run("clarify", "--lattice", "x.slf", "--json")[1])["choices"]) == 2


@pytest.mark.parametrize(
    "arguments", [["--lattice", "g.rg"], ["--lattice", "no.slf"], ["a", "--lattice", "x.slf"]]
)
def test_the_command_refuses_a_bad_lattice(run, arguments):
    assert run("parse", *arguments)[:2] == (2, "")


def test_the_command_marks_fragments_and_corrections(run):
    assert run("parse", "um the cat", "--fragments")[:2] == (1, "skipped: um\nfragment NP: the cat\tcat\n")
    status, out, err = run("parse", "teh cat sits", "--repair", "typos")
    assert (status, out) == (0, "do(sit, cat)\n")
    assert "corrected: 'teh' to 'the'" in err
