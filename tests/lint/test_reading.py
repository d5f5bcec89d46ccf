"""Each format gives its sentences, at their places in the file as it is."""

import csv
import io
import re
import zipfile

import docx
import openpyxl
import pytest
from docx.oxml import parse_xml
from hypothesis import given
from hypothesis import strategies as st

from revgram import DocumentError


def texts(outline):
    return [placed.prose.text for placed in outline.sentences]


def places(outline):
    return [(*outline.lines.place(placed.prose.starts[0]), placed.prose.text) for placed in outline.sentences]


MARKDOWN = """\
---
title: This is not a sentence of the text.
---
# A heading with several words

The pump starts. The **main** valve
opens at [the top](http://x.org/a.b "It opens.") &amp; stays so.

- REQ-12: Stop `a. B` first.
  > The quoted
  > text goes on.
- [x] Short item

```
The code is skipped.
```

    So is this code.

| Name | What the thing does |
| --- | --- |
| `a\\|b` | It reads a\\|b well. It ends. |

<p>Some <b>HTML</b> is here.</p>

https://example.org/only/an/address.html

![A picture is here.](a.png) See <https://x.org/a>.[^1] It is ~~not~~ done.

[^1]: The note says more.
"""
EXPECTED = [
    (6, 1, "The pump starts."),
    (6, 18, "The main valve opens at the top & stays so."),
    (9, 11, "Stop `a. B` first."),
    (10, 5, "The quoted text goes on."),
    (22, 12, "It reads a|b well."),
    (22, 32, "It ends."),
    (24, 4, "Some HTML is here."),
    (28, 30, "See https://x.org/a."),
    (28, 57, "It is done."),
    (30, 7, "The note says more."),
]


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be"])
def test_markdown_gives_its_prose_however_it_was_saved(outline, newline, encoding):
    assert places(outline("a.md", MARKDOWN.replace("\n", newline).encode(encoding))) == EXPECTED


PIECES = [
    "The",
    "pump",
    "runs.",
    "*",
    "**",
    "_",
    "`",
    "[",
    "](x)",
    "]",
    "<",
    ">",
    "\n",
    "\n\n",
    " ",
    " ",
    "\t",
]
PIECES += [
    "- ",
    "1. ",
    "> ",
    "|",
    "\n|-|-|\n",
    "\\",
    "\\|",
    "&amp;",
    "<b>",
    "<!--",
    "-->",
    "![",
    "#",
    "é",
    "~~",
]


@given(st.lists(st.sampled_from(PIECES), max_size=40), st.sampled_from(["a.md", "a.txt"]))
def test_every_letter_is_placed_where_the_file_has_it(outline, pieces, name):
    text = "".join(pieces) + " and so the text ends."
    for placed in outline(name, text).sentences:
        prose = placed.prose
        assert list(prose.starts) == sorted(prose.starts)
        for letter, start, end in zip(prose.text, prose.starts, prose.ends, strict=True):
            assert not letter.isalpha() or text[start:end] == letter


def test_the_letters_of_real_documents_are_placed_rightly(outline, data):
    for path in sorted((data / "english" / "documents").glob("*.md")):
        found = outline(path.name, path.read_bytes())
        assert len(found.sentences) > 50
        for prose in (placed.prose for placed in found.sentences):
            written = [
                found.lines.text[start:end] for start, end in zip(prose.starts, prose.ends, strict=True)
            ]
            assert all(w == c or w[0] == "&" for c, w in zip(prose.text, written, strict=True) if c.isalpha())


@pytest.mark.parametrize(
    ("text", "sentences"),
    [
        ("Use a tool, e.g. Make. It works.", ["Use a tool, e.g. Make.", "It works."]),
        (
            "Read files etc. and stop. Add logs etc. Then go.",
            ["Read files etc. and stop.", "Add logs etc.", "Then go."],
        ),
        ("Ask J. Smith about X. The rest is Fig. 3.", ["Ask J. Smith about X.", "The rest is Fig. 3."]),
        ('We call it "hell." The end is near.', ['We call it "hell."', "The end is near."]),
        ("It is 2.5 m long. kind builds it.", ["It is 2.5 m long.", "kind builds it."]),
        (
            "It runs (see 4. Also 5.) at night. (It is slow.)",
            ["It runs (see 4. Also 5.) at night.", "It is slow."],
        ),
        ("REQ-1: The pump runs\nREQ-2: The valve stays shut", ["The valve stays shut"]),
        ("[SR-4] It runs. 3.2.1 Pumps run. R18 The pump runs.", ["It runs.", "Pumps run.", "The pump runs."]),
        ("Note: it runs. S3 Buckets hold files.", ["it runs.", "S3 Buckets hold files."]),
        ("Delete these files: logs and dumps.", ["Delete these files: logs and dumps."]),
        ("The pump shall tell the\nOperator of faults.", ["The pump shall tell the Operator of faults."]),
        ("Pump Control\n============\n\n2.1 General Terms of Use\nPumps run.", ["Pumps run."]),
        (
            "Pumps shall run all day\nValves shall stay shut",
            ["Pumps shall run all day", "Valves shall stay shut"],
        ),
        (
            "It does this:\n a) it runs the pump\n b) it shuts the\n    valve.",
            ["it runs the pump", "it shuts the valve."],
        ),
    ],
)
def test_sentences_of_plain_text(outline, text, sentences):
    assert texts(outline("a.txt", text)) == sentences


ROWS = [
    ["ID", "Requirement", "Owner"],
    ["R1", "The pump shall start, and then stop.", "Zoë"],
    ["R2", 'It shall say "done"; it may beep.\nIt shall rest.', "Bo"],
]
SENTENCES = ["The pump shall start, and then stop.", 'It shall say "done"; it may beep.', "It shall rest."]
TITLE = [["The requirements of the pump, as agreed in May."], []]


def saved(rows, **dialect):
    stream = io.StringIO()
    csv.writer(stream, **dialect).writerows(rows)
    return stream.getvalue()


@pytest.mark.parametrize("delimiter", ",;\t|")
@pytest.mark.parametrize("quoting", [csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
@pytest.mark.parametrize("rows", [ROWS, TITLE + ROWS, ROWS[1:], [row[1:2] for row in TITLE + ROWS]])
def test_a_column_is_found_however_the_sheet_was_saved(outline, rows, delimiter, quoting):
    assert (
        texts(outline("a.csv", saved(rows, delimiter=delimiter, quoting=quoting).encode("cp1252")))
        == SENTENCES
    )


def test_places_in_a_csv_file_are_those_of_its_text(outline):
    assert [place[:2] for place in places(outline("a.csv", saved(ROWS)))] == [(2, 5), (3, 5), (4, 1)]


@pytest.mark.parametrize("header", ["Requirement\n", "id,text\nR1,"])
def test_a_comma_typed_without_quotes_stays_in_the_last_column(outline, header):
    assert texts(outline("a.csv", f"{header}{SENTENCES[0]}\n")) == SENTENCES[:1]


TWO = "id,what,why\n1,The pump shall start.,It must be so.\n"


@pytest.mark.parametrize("column", ["why", " WHY ", "3", "C"])
def test_a_column_is_chosen_by_name_number_or_letter(outline, column):
    assert texts(outline("a.csv", TWO, column=column)) == ["It must be so."]


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def test_the_lines_of_a_workbook_are_its_rows(outline):
    found = outline("a.xlsx", workbook(Cover=TITLE, Pump=TITLE + ROWS))
    assert places(found) == [(4, 1, SENTENCES[0]), (5, 1, SENTENCES[1]), (5, 35, SENTENCES[2])]
    assert texts(outline("a.xlsx", workbook(A=ROWS, B=ROWS[:2]), sheet="b")) == SENTENCES[:1]


def test_cells_that_are_only_formatted_do_not_count(outline):
    book = openpyxl.load_workbook(io.BytesIO(workbook(Pump=TITLE + ROWS)))
    book.active.merge_cells("A1:C1")
    for row in range(1, 400):
        book.active.cell(row, 16_384).number_format = "0"
    book.save(stream := io.BytesIO())
    assert texts(outline("a.xlsx", stream.getvalue())) == SENTENCES


@pytest.mark.parametrize(
    "cell",
    [
        "<div><p>The <b>pump</b> shall&nbsp;start.</p><ul><li>It shall then rest.</li></ul></div>",
        "The **pump** shall start. **It shall then rest.**",
    ],
)
def test_markup_in_an_exported_cell_is_no_part_of_its_sentences(outline, cell):
    rows = [ROWS[0], ["R1", cell, "Bo"]]
    for name, data in (("a.csv", saved(rows)), ("a.xlsx", workbook(Pump=rows))):
        assert texts(outline(name, data)) == ["The pump shall start.", "It shall then rest."]


def test_a_placeholder_and_a_pattern_are_not_markup(outline):
    sentence = "It shall greet <name> in **/docs/** too."
    assert texts(outline("a.csv", f"text\n{sentence}")) == [sentence]


def test_separate_accents_give_the_same_sentence_at_its_own_places(outline):
    found = outline("a.md", "The cafe\u0301 opens. It shuts.")
    assert places(found) == [(1, 1, "The café opens."), (1, 18, "It shuts.")]


def test_headings_and_cells_saved_as_text_by_a_word_processor_stand_alone(outline):
    long = "The operator shall close the valve before the pump is switched off."
    text = f"Pump specification\n1 Safety\n{long}\nThe alarm sounds at night\nBo\n"
    assert texts(outline("a.txt", text)) == [long, "The alarm sounds at night"]


def test_a_raised_number_of_a_note_is_left_out_but_a_power_stays(outline):
    document = docx.Document()
    paragraph = document.add_paragraph()
    for place, text in enumerate(["The pump", "1", " stops.", "2,3", " It holds 5 m", "3", " of oil."]):
        paragraph.add_run(text).font.superscript = place % 2 == 1
    document.save(stream := io.BytesIO())
    assert texts(outline("a.docx", stream.getvalue())) == ["The pump stops.", "It holds 5 m3 of oil."]


def word_file():
    document = docx.Document()
    document.add_heading("The pump and all its parts")
    paragraph = document.add_paragraph("It starts. The ", style="List Bullet")
    paragraph.add_run("main val").bold = True
    paragraph.add_run("ve runs ")
    paragraph.add_run("stop.sh").font.name = "Consolas"
    namespace = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
    paragraph._p.append(parse_xml(f"<w:del {namespace}><w:r><w:delText> never</w:delText></w:r></w:del>"))
    paragraph._p.append(parse_xml(f"<w:ins {namespace}><w:r><w:t> daily.</w:t></w:r></w:ins>"))
    document.add_table(1, 2).cell(0, 1).text = "REQ-2:\tThe cell is read."
    document.save(stream := io.BytesIO())
    return stream.getvalue()


def test_the_lines_of_a_word_file_are_its_paragraphs(outline):
    assert places(outline("a.docx", word_file())) == [
        (2, 1, "It starts."),
        (2, 12, "The main valve runs `stop.sh` daily."),
        (4, 8, "The cell is read."),
    ]


def archive(name, content):
    with zipfile.ZipFile(stream := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as packed:
        packed.writestr(name, content)
    return stream.getvalue()


FAULTS = [
    ("a.txt", lambda: "It runs.\r\nIt stops.\0", {}, "a.txt:2:10: a null character"),
    ("a.odt", word_file, {}, "save the file as .docx"),
    ("a.md", lambda: b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)), {}, "damaged, or is not text"),
    ("a.txt", lambda: "собака спит".encode("cp1251"), {}, "save it as UTF-8"),
    ("a.txt", lambda: b"It runs. " * 1_200_000, {}, "larger than 10 MB"),
    ("a.docx", lambda: word_file()[:-500], {}, "damaged, or is not a .docx"),
    ("a.docx", lambda: archive("word/document.xml", "<a><b></a>"), {}, "damaged"),
    (
        "a.docx",
        lambda: archive("word/document.xml", '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'),
        {},
        "damaged",
    ),
    ("a.docx", lambda: bytes.fromhex("d0cf11e0a1b11ae1"), {}, "has a password"),
    ("a.xlsx", word_file, {}, "no workbook in Excel's format"),
    ("a.xlsx", lambda: workbook(A=ROWS)[:-500], {}, "damaged, or is not a .xlsx"),
    ("a.xlsx", lambda: workbook(A=ROWS, B=ROWS), {}, "several sheets hold sentences ('A', 'B')"),
    ("a.xlsx", lambda: workbook(A=ROWS), {"sheet": "B"}, "no sheet 'B'; the sheets: A"),
    ("a.csv", lambda: TWO, {}, "several columns hold sentences ('what', 'why')"),
    ("a.csv", lambda: TWO, {"column": "text"}, "no column 'text'; the columns: id, what, why"),
    (
        "a.csv",
        lambda: "id,text,by\n1,It runs, and it stops.,Bo\n2,It shall be so.,Al",
        {},
        "a.csv:2:1: this row",
    ),
    ("a.csv", lambda: 'id,text\n1,"It runs all day.\n', {}, "a.csv:2:3: this quotation mark is never closed"),
    ("a.md", lambda: "It runs.\n\n<!-- revgram: of -->", {}, "a.md:3:1: unknown comment 'revgram: of'"),
    ("a.md", lambda: "<!-- revgram: ignore scop -->", {}, "unknown kind 'scop'"),
    ("a.rst", lambda: "", {}, "no reader for this suffix"),
]


@pytest.mark.parametrize(("name", "data", "options", "message"), FAULTS, ids=[fault[3] for fault in FAULTS])
def test_a_file_that_cannot_be_read_gets_one_line_with_the_cause(outline, name, data, options, message):
    with pytest.raises(DocumentError, match=re.escape(message)) as caught:
        outline(name, data(), **options)
    assert str(caught.value).startswith(name) and "\n" not in str(caught.value)


def test_comments_silence_a_sentence_or_a_region(outline):
    text = """\
It is one. It is two. <!-- revgram: ignore -->
It is three. <!-- revgram: ignore scope, word: agreed with Bo --> It is four.

<!-- revgram: ignore -->

It is five. It is `<!-- revgram: off -->` six. <!-- revgram: off -->

It is seven.
<!-- revgram: on -->
It is eight. <!-- a note -->
"""
    assert [len(placed.silenced) for placed in outline("a.md", text).sentences] == [0, 5, 0, 2, 5, 0, 5, 0]
    plain = "# revgram: off\nIt is one.\n# revgram: on\nIt is two. [revgram: ignore]\nIt is three."
    assert [len(placed.silenced) for placed in outline("a.txt", plain).sentences] == [5, 5, 0]


def test_the_terms_that_a_document_defines_are_found(outline):
    text = """\
"Terms and Conditions" means this text. The Bill of Materials (BM) lists parts (the "Part List").

Note: it is **very good**.

## 2 Definitions

- **Image Index**: a list of manifests
- **Blob** is a run of bytes.
"""
    assert set(outline("a.md", text).terms) == {
        *("Terms and Conditions", "Bill of Materials", "BM", "Part List", "Image Index", "Blob")
    }


def test_a_link_that_is_wrapped_to_a_new_line_goes_on_with_its_sentence(outline):
    found = outline("a.md", "Take into account\n[The Standard](a.md) as you read.\n[The end](b.md) is near.")
    assert texts(found) == ["Take into account The Standard as you read.", "The end is near."]
