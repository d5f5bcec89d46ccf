"""Vocabulary tables."""

import csv
import pickle

import pytest
from openpyxl import Workbook

import revgram
from revgram.plugin import Source
from revgram_plugins.vocabulary.table import Word, read_table, write_table

CLASSES = ["noun", "mass noun", "name", "adjective", "intransitive verb", "transitive verb"]
TABLE = "word,class,meaning,forms\ncafé,noun,,\nsmite,transitive verb,hit,smote/smitten\n"
SMALL = """
S[sem=does(?v, ?n)] -> noun[form=plural, sem=?n] intransitive_verb[form=past, sem=?v]
"""


@pytest.fixture
def table(tmp_path):
    def write(content):
        path = tmp_path / "words.csv"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return write


def rows(source):
    return [word[:4] for word in read_table(source, CLASSES)]


@pytest.mark.parametrize(
    "content",
    [
        TABLE,
        TABLE.encode("utf-8-sig"),
        TABLE.replace("\n", "\r\n").replace(",", "\t").encode("utf-16"),
        TABLE.encode("cp1252"),
        "sep=;\n" + TABLE.replace(",", ";"),
        "Our words,,,\n\n" + TABLE + ",,,\n# no more\n",
        TABLE.replace("é", "e\u0301").replace("transitive verb", " Transitive\u00a0Verb "),
        TABLE.replace("smote/smitten", '"smote, smitten"'),
        TABLE.replace("smote/smitten", "smote smitten"),
        "Forms,Notes,Class,Word,Meaning\n,ours,noun,café\nsmote; smitten,,transitive verb,smite,hit",
    ],
)
def test_a_table_is_read_however_it_was_saved(table, content):
    assert rows(Source.open(table(content))) == [
        ("café", "noun", "café", ()),
        ("smite", "transitive verb", "hit", ("smote", "smitten")),
    ]


@pytest.mark.parametrize(
    ("row", "column", "message"),
    [
        ("dog,nuon,,", 5, "unknown class 'nuon'; did you mean 'noun'"),
        ("bark,verb,,", 6, "did you mean 'intransitive verb' or 'transitive verb'"),
        ("dog", 4, "expected the word's class"),
        (",noun,,", 1, "expected a word"),
        ('"dog, cat",noun,,', 1, "a row of its own"),
        ("eat,transitive verb,,ate,eaten", 26, "more cells"),
        ("water,mass noun,,waters", 18, "only one form"),
        ("good,adjective,,better", 17, "comparative and superlative"),
        ('dog,noun,"pet,\ncat,noun,,', 10, "never closed"),
    ],
)
def test_a_wrong_row_is_pointed_at(row, column, message):
    with pytest.raises(revgram.GrammarError, match=message) as caught:
        rows(Source(TABLE + row + "\n", "words.csv"))
    assert (caught.value.file, caught.value.line, caught.value.column) == ("words.csv", 4, column)


@pytest.mark.parametrize(
    ("text", "message"),
    [("", "header row"), ("dog,noun", "header row"), ("word,class,meanng", "did you mean 'meaning'")],
)
def test_a_wrong_header_is_refused(text, message):
    with pytest.raises(revgram.GrammarError, match=message):
        rows(Source(text))


def test_a_written_table_is_read_back():
    words = [
        Word("give up", "transitive verb", 'a "b", c', ("gave up", "given up")),
        Word("Zoë", "name", "zoe"),
    ]
    assert rows(Source(write_table(words))) == [word[:4] for word in words]


def test_any_grammar_takes_words_of_the_classes_that_its_rules_use(table):
    engine = revgram.loads(SMALL).with_words(table("word,class\nox,noun\nsleep,intransitive verb"))
    assert engine.say("does(sleep, ox)").text == "oxen slept"
    assert pickle.loads(pickle.dumps(engine)).say("does(sleep, ox)").text == "oxen slept"
    with pytest.raises(revgram.GrammarError, match="The classes: intransitive verb, noun"):
        engine.with_words(table("word,class\nold,adjective"))


def test_a_grammar_with_no_classes_says_so(table):
    with pytest.raises(revgram.GrammarError, match="takes no words"):
        revgram.loads('S -> "a"').with_words(table(TABLE))


def test_rows_replace_the_senses_of_a_built_in_word_and_leave_the_engine_as_it_was(english, meanings, table):
    extended = english.with_words(table("word,class,meaning\nbank,noun,row\nmanager,noun,\nblorp,noun,"))
    assert [str(m) for m in meanings("The bank fell.", extended)] == ["fall(the(row), tense=past)"]
    assert (
        extended.say("leave(the(manager(having(the(key)))), tense=past)").text
        == "The manager with the key left."
    )
    assert len(meanings("John's manager saw the blorp.", extended)) == 1
    assert len(meanings("The bank fell.")) == 2
    assert english.parse("The blorp fell.").unknown_words == ["blorp"]


def test_a_listed_phrase_is_not_also_read_from_its_parts(english, meanings, table):
    phrases = "word,class\nerror log,noun\nhard disk,noun\nwashing machine,noun\nvote for,transitive verb"
    extended = english.with_words(table(phrases))
    for text in [
        "The error log fell.",
        "The hard disk fell.",
        "The washing machine fell.",
        "I voted for John.",
    ]:
        [meaning] = meanings(text, extended)
        assert "_" in str(meaning)


def test_words_are_made_for_the_unknown_symbols_of_a_meaning(english):
    meaning = "frob(cocoGauff, the(tennisRacket(wobbly)), tense=past, mods=[zestily])"
    assert (
        english.with_words_for(meaning).say(meaning).text
        == "Coco Gauff frobbed the wobbly tennis racket zestily."
    )


@pytest.mark.parametrize("symbol", ["=1+1", "@SUM(A1)", "+x", "-x", "'=x"])
def test_a_written_cell_is_no_formula_and_reads_back(symbol):
    text = write_table([Word("thing", "noun", symbol)])
    assert not any(cell.startswith(tuple("=+-@")) for row in csv.reader(text.splitlines()) for cell in row)
    assert rows(Source(text)) == [("thing", "noun", symbol, ())]


def test_the_further_columns_are_written_and_read_back():
    word = Word("SLA", "noun", "SLA", (), None, 2, ("with", "in_case_of"), 0.2, "an")
    assert read_table(Source(write_table([word])), CLASSES) == [word]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("Acme,name,of,,", "only a noun, a verb or an adjective"),
        ("dog,noun,,seldom,", "expected 'common', 'uncommon', 'rare', 'guessed' or a weight"),
        ("dog,noun,,0,", "above 0"),
        ("dog,noun,,,the", "expected 'a' or 'an'"),
    ],
)
def test_a_wrong_further_cell_is_refused(row, message):
    with pytest.raises(revgram.GrammarError, match=message):
        rows(Source(f"word,class,preposition,rarity,article\n{row}"))


def workbook(path, **sheets):
    book = Workbook()
    book.remove(book.active)
    for title, cells in sheets.items():
        sheet = book.create_sheet(title)
        for row in cells:
            sheet.append(row)
    book.save(path)
    return path


def test_every_sheet_of_a_workbook_that_has_the_header_is_read(tmp_path):
    path = workbook(
        tmp_path / "words.xlsx",
        Notes=[["Ask before you edit this."]],
        Nouns=[["Our words"], [], [None, "Word", "Class", "Meaning"], [None, "purchase\norder", "noun", 7.0]],
        Others=[["word", "class"], [True, "adjective"]],
    )
    assert rows(Source.open(path)) == [("purchase order", "noun", "7", ()), ("true", "adjective", "true", ())]


def test_an_engine_takes_a_workbook_and_a_fault_names_its_sheet_and_row(tmp_path):
    good = [["word", "class"], ["ox", "noun"], ["sleep", "intransitive verb"]]
    engine = revgram.loads(SMALL)
    assert engine.with_words(workbook(tmp_path / "a.xlsx", Words=good)).parse("oxen slept")
    with pytest.raises(revgram.GrammarError, match=r"b\.xlsx\[More\]:4:5: unknown class"):
        engine.with_words(workbook(tmp_path / "b.xlsx", Words=good, More=[*good, ["dog", "nuon"]]))


@pytest.mark.parametrize(
    ("content", "message"),
    [(b"PK\x03\x04 cut short", "the workbook is damaged"), (b"\xd0\xcf\x11\xe0\0", "save it as .xlsx")],
)
def test_a_workbook_that_cannot_be_read_is_refused(table, content, message):
    with pytest.raises(revgram.GrammarError, match=message):
        Source.open(table(content))
