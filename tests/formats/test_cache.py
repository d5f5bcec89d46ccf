"""The cache on disk of large `.rg` grammars."""

import json
from concurrent.futures import ThreadPoolExecutor
from dataclasses import fields
from unittest.mock import patch

import pytest

import revgram
from revgram.plugin import Rule
from revgram_plugins.formats import cache
from revgram_plugins.formats.rg import reader
from revgram_plugins.vocabulary import Table

MAIN = """
% lexicon dictionary
% include "more.rg"
% words "words.csv"
label: S[sem=f(?n, [1, 2.5 | ?_], k=[a=b])] -> Start noun[form=plural, sem=?n] @0.5
% start S
"""


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("REVGRAM_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture
def path(tmp_path, folder):
    (tmp_path / "more.rg").write_text('Start -> "see"')
    (tmp_path / "words.csv").write_text("word,class,forms\nzorb,noun,zorbim")
    (tmp_path / "main.rg").write_text(MAIN)
    return tmp_path / "main.rg"


def plain(value):
    if isinstance(value, Rule):
        return [getattr(value, field.name) for field in fields(value)]
    if isinstance(value, Table):
        return value.words, value.added, value.file
    return [plain(part) for part in value] if isinstance(value, tuple) else value


def data(grammar):
    return {field.name: plain(getattr(grammar, field.name)) for field in fields(grammar)}


def from_cache(name):
    with patch.object(reader, "read_grammar", side_effect=AssertionError("read again")):
        return revgram.load(name)


def test_a_grammar_comes_back_as_it_was_read(path):
    for name in (path, "english"):
        assert data(revgram.load(name).grammar) == data(from_cache(name).grammar)


def test_an_entry_is_json(path, folder):
    revgram.load(path)
    [entry] = folder.iterdir()
    heading, _ = map(json.loads, entry.read_text().splitlines())
    assert heading[0] == cache.VERSION


@pytest.mark.parametrize(
    ("file", "old", "new", "text"),
    [
        ("main.rg", "-> Start", '-> "saw"', "saw zorbim"),
        ("more.rg", "see", "sea", "sea zorbim"),
        ("words.csv", "zorbim", "zorbot", "see zorbot"),
    ],
)
def test_a_change_in_any_file_is_seen(path, file, old, new, text):
    assert not revgram.load(path).parse(text)
    changed = path.with_name(file)
    changed.write_text(changed.read_text().replace(old, new))
    assert revgram.load(path).parse(text)


def test_a_file_that_is_gone_is_reported(path):
    revgram.load(path)
    path.with_name("more.rg").unlink()
    with pytest.raises(revgram.GrammarError, match=r"cannot include .*more\.rg"):
        revgram.load(path)


@pytest.mark.parametrize(
    "damage",
    [
        lambda text: b"",
        lambda text: text[:-40],
        lambda text: text.replace(b"zorbim", b"zorbum"),
        lambda text: b"[0" + text[2:],
        lambda text: b"\xff\x00" * 50,
        lambda text: b"7\n{}",
    ],
)
def test_a_damaged_entry_is_written_anew(path, folder, damage):
    revgram.load(path)
    [entry] = folder.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert revgram.load(path).parse("see zorbim")
    assert from_cache(path).parse("see zorbim")


def test_all_works_where_the_cache_cannot_be_written(path, folder):
    folder.write_text("a file, where the folder should be")
    assert revgram.load(path).parse("see zorbim")


def test_an_empty_name_turns_the_cache_off(path, monkeypatch):
    monkeypatch.setenv("REVGRAM_CACHE", "")
    revgram.load(path)
    with pytest.raises(revgram.PluginError, match="read again"):
        from_cache(path)


def test_many_may_write_at_once(path, folder):
    with ThreadPoolExecutor(8) as pool:
        assert all(engine.parse("see zorbim") for engine in pool.map(revgram.load, [path] * 8))
    assert len(list(folder.iterdir())) == 1


def test_the_oldest_entries_make_room(path, folder):
    for number in range(40):
        path.with_name(f"{number}.rg").write_text(MAIN)
        revgram.load(path.with_name(f"{number}.rg"))
    assert len(list(folder.iterdir())) == 32
