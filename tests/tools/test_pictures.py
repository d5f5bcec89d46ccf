"""Pictures are well-formed SVG that shows the tree or the forest."""

from itertools import combinations
from xml.etree import ElementTree

import pytest

import revgram
from revgram._command.main import main

SVG = "{http://www.w3.org/2000/svg}"
PAIRS = 'N -> N N | "w"'


def labels(picture, kind):
    groups = ElementTree.fromstring(picture).iterfind(f"{SVG}g[@class='{kind}']")
    return [group.find(f"{SVG}text") for group in groups]


def count(picture, tag):
    return len(list(ElementTree.fromstring(picture).iter(SVG + tag)))


def assert_nothing_overlaps(picture):
    rects = ElementTree.fromstring(picture).iterfind(f"{SVG}g/{SVG}rect")
    boxes = [[float(rect.get(key)) for key in ("x", "y", "width", "height")] for rect in rects]
    for (x, y, width, height), (u, v, wide, high) in combinations(boxes, 2):
        assert x + width <= u or u + wide <= x or y + height <= v or v + high <= y


def test_a_tree_shows_its_phrases_and_its_words_in_order():
    tree = next(iter(revgram.load("slog").parse("Lina shipped the monk a torch ."))).tree
    picture = tree._repr_svg_()
    words = sorted(labels(picture, "word"), key=lambda text: float(text.get("x")))
    assert tuple(word.text for word in words) == tree.tokens
    assert sorted(text.text for text in labels(picture, "phrase")) == sorted(t.label for t in tree.subtrees())
    assert count(picture, "path") == len(words) + len(list(tree.subtrees())) - 1
    assert_nothing_overlaps(picture)


def test_a_forest_has_each_stretch_once_and_a_dot_for_each_way_to_split_it():
    picture = revgram.loads(PAIRS).parse("w w w w w")._repr_svg_()
    stretches = list(combinations(range(6), 2))
    assert sorted(text.text for text in labels(picture, "phrase")) == [f"N {i}-{j}" for i, j in stretches]
    assert count(picture, "circle") == sum(j - i - 1 for i, j in stretches if j - i > 2)
    assert_nothing_overlaps(picture)


def test_cycles_and_empty_phrases_are_drawn():
    picture = revgram.loads('S -> S | E "a"\nE ->').parse("a").to_svg()
    assert sorted(text.text for text in labels(picture, "phrase")) == ["E 0-0", "S 0-1"]
    assert count(picture, "circle") == 2


def test_markup_and_control_characters_in_words_stay_text():
    readings = revgram.loads('S -> "<b>&" "\\u0001"').parse(["<b>&", "\x01"])
    for picture in (readings.to_svg(), next(readings.trees()).to_svg()):
        assert [text.text for text in labels(picture, "word")] == ["<b>&", "\ufffd"]


def test_a_very_deep_tree_is_drawn():
    tree = next(revgram.loads('S -> S "a" | "a"').parse(["a"] * 3000).trees())
    assert len(labels(tree.to_svg(), "phrase")) == 3000


@pytest.mark.parametrize(("length", "reason"), [(0, "no tree"), (40, "too large")])
def test_what_cannot_be_drawn_is_refused_and_left_to_text_in_a_notebook(length, reason):
    readings = revgram.loads(PAIRS).parse(["w"] * length)
    assert readings._repr_svg_() is None
    with pytest.raises(revgram.OptionError, match=reason):
        readings.to_svg()


def test_the_command_writes_a_file_that_reads_back(tmp_path, capsys):
    path = tmp_path / "tree.svg"
    assert main(["draw", "german", "weil peter schläft", "-o", str(path)]) == 0
    assert "schläft" in [text.text for text in labels(path.read_bytes(), "word")]
    assert main(["draw", "german", "weil peter schläft", "--reading", "2"]) == 2
    assert "no reading 2" in capsys.readouterr().err


def test_a_forest_with_sorts_in_its_hidden_meanings_is_drawn():
    engine = revgram.loads('% sort x: y, z\nS[sem=z] -> B[sem=g(z)]\nB[sem=g(?c)] -> "a"')
    assert [label.text for label in labels(engine.parse("a").to_svg(), "word")] == ["a"]


@pytest.mark.parametrize(
    ("arguments", "told"),
    [
        (["draw", "g.rg", "w", "-o", "g.rg"], "is not overwritten"),
        (["convert", "g.rg", "-o", "./g.rg"], "is not overwritten"),
        (["convert", "top.rg", "-o", "g.rg"], "is not overwritten"),
        (["convert", "g.rg", "-o", "g.fcfg"], "name it .rg"),
    ],
)
def test_output_never_spoils_a_grammar(tmp_path, monkeypatch, capsys, arguments, told):
    monkeypatch.chdir(tmp_path)
    files = {"g.rg": PAIRS, "top.rg": '% include "g.rg"'}
    for name, text in files.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    assert main(arguments) == 2
    assert told in capsys.readouterr().err
    assert {path.name: path.read_text(encoding="utf-8") for path in tmp_path.iterdir()} == files
