"""A fixed sample of DELPH-IN's grammars, against ACE and the LKB. `benchmarks/tdl.py` runs them all."""

import json
import tarfile
from itertools import islice

import pytest
from delphin.codecs import simplemrs
from delphin.mrs import is_isomorphic

import revgram

MATRIX = [
    "Cree",
    "German",
    "bipartite-stems",
    "cagr-pseudospanish-feature-resolution",
    "char-test-keep-all",
    "clausalmods-basque",
    "subj-aux-inv-q",
    "infostr-foc-mod-both-both",
    "multi-wd-lex",
    "valchg-lkt",
    "wh-svo-sg-oblig-min",
]


def unpacked(archive, folder, tops=None):
    with tarfile.open(archive, "r|xz") as stream:
        for member in stream:
            if tops is None or member.name.removeprefix("./").split("/")[0] in tops:
                stream.extract(member, folder, filter="data")
    return folder


def rows(path):
    return [json.loads(line) for line in path.read_text("utf-8").split("\n") if line]


def assert_agrees(engine, text, expected, trees, tops=True):
    readings = engine.parse(text)
    assert readings.count_trees() == trees, text
    ours, theirs = [r.to_mrs() for r in readings], [simplemrs.decode(mrs) for mrs in expected]
    for mrs in [] if tops else ours + theirs:
        mrs.variables.pop(mrs.top) if mrs.top not in {ep.label for ep in mrs.rels} else None
        mrs.top = None
    for some, others in [(ours, theirs), (theirs, ours)] if expected else []:
        assert all(any(is_isomorphic(one, other) for other in others) for one in some), text


@pytest.fixture(scope="module")
def matrix(data, tmp_path_factory):
    return unpacked(data / "delphin" / "matrix.tar.xz", tmp_path_factory.mktemp("matrix"), MATRIX)


@pytest.mark.slow
@pytest.mark.parametrize("name", MATRIX)
def test_a_matrix_grammar_gives_aces_results_and_generates_its_sentences(matrix, name):
    engine = revgram.load(matrix / name / "ace" / "config.tdl")
    split = engine._setup.language.tokeniser.split
    for item in rows(matrix / name / "items.jsonl"):
        assert_agrees(engine, item["text"], item["mrs"], len(item["mrs"]))
        for mrs in item["mrs"][:1]:
            wordings = (split(wording.text.lower()) for wording in islice(engine.generate(mrs), 2000))
            assert split(item["text"].lower()) in wordings, item["text"]


@pytest.mark.slow
def test_zhong_gives_aces_results(data, tmp_path):
    folder = unpacked(data / "delphin" / "zhong-2015.tar.xz", tmp_path) / "zhong"
    engine = revgram.load(folder / "cmn" / "zhs" / "ace" / "config.tdl")
    for item in rows(folder / "items-mrs.jsonl")[::6]:
        assert_agrees(engine, item["text"], item["mrs"], len(item["mrs"]))


@pytest.mark.slow
def test_the_erg_gives_the_lkbs_results_in_both_directions(data, tmp_path):
    folder = unpacked(data / "delphin" / "erg-2007.tar.xz", tmp_path)
    engine = revgram.load(folder / "erg-2007" / "ace" / "config.tdl")
    oracle = rows(data / "delphin" / "erg-oracle.jsonl")
    for row in oracle[::40]:
        assert_agrees(engine, row["text"], row.get("mrs") or [], row["trees"], tops=False)
    for row in oracle[:60:24]:
        assert row["text"] in [wording.text for wording in engine.generate(row["generated_from"])]
    choices = engine.using(timeout=600).clarify("Abrams chased the dog with a telescope.").choices
    [clear] = [choice for choice in choices if choice.unambiguous]
    assert clear.text == "Abrams chased the dog, with a telescope."
    assert [reading.meaning for reading in engine.parse(clear.text)] == [clear.reading.meaning]
