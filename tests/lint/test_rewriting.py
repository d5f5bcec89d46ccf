"""An edit changes the words that it must, and no other byte."""

import os

import pytest
from hypothesis import given
from hypothesis import strategies as st

from revgram import DocumentError
from revgram_plugins.lint.fixing.rewriting import ByHand, rewritten
from revgram_plugins.lint.fixing.saving import save

BOTH = "Delete the old files and the old folders."
SWAPPED = "Delete the folders and the old files."


def edited(found, wording):
    return rewritten(found, found.sentences[0], wording)[0].document.data


@pytest.mark.parametrize(
    ("name", "before", "wording", "after"),
    [
        (
            "a.md",
            "> Delete the *old* files\n> and  folders.  ",
            BOTH,
            "> Delete the *old* files\n> and the old  folders.  ",
        ),
        (
            "a.md",
            "Delete the **old files** and [folders](a.md).",
            SWAPPED,
            "Delete the [folders](a.md) and the **old files**.",
        ),
        (
            "a.md",
            "**Delete the old files and folders.**",
            SWAPPED,
            "**Delete the folders and the old files.**",
        ),
        ("a.md", "**Open** it with `a b`.", "With `a b`, open it.", "With `a b`, **open** it."),
        (
            "a.md",
            "Save *it* in a\\_b &amp; c.",
            "Save the file in a_b & c.",
            "Save *the file* in a\\_b &amp; c.",
        ),
        (
            "a.md",
            "|a|\n|-|\n|Open a\\|b with care.|",
            "With care, open a|b.",
            "|a|\n|-|\n|With care, open a\\|b.|",
        ),
        (
            "a.csv",
            "id,text\n1,Open it with care.\n",
            "With care, open it.",
            'id,text\n1,"With care, open it."\n',
        ),
        (
            "a.csv",
            "id;text\n1;Open it with care.\n",
            "With care, open it.",
            "id;text\n1;With care, open it.\n",
        ),
        (
            "a.csv",
            'id,text\n1,"Open ""x"" with care."',
            'With care, open "x".',
            'id,text\n1,"With care, open ""x""."',
        ),
    ],
)
def test_markup_stays_with_its_words(outline, name, before, wording, after):
    assert edited(outline(name, before), wording).decode() == after


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16", "utf-16-be", "utf-32"])
def test_the_encoding_and_the_line_ends_stay(outline, encoding, newline):
    text = "Café\n\nDelete the old files\nand {}folders. It’s so.\r\n".replace("\n", newline, 3)
    assert edited(outline("a.txt", text.format("").encode(encoding)), BOTH) == text.format("the old ").encode(
        encoding
    )


@pytest.mark.parametrize(
    ("data", "reason"),
    [
        (b"Delete the old files and folders. \xc3\xa9 \xc3\xa9 \xe9", "mixes encodings"),
        (b"Delete the old **files and folders**.", "break the markup"),
    ],
)
def test_an_edit_that_is_not_safe_is_refused(outline, data, reason):
    with pytest.raises(ByHand, match=reason):
        edited(outline("a.md", data), SWAPPED)


WORDS = ["red", "owls", "see", "big", "mice", "here"]


@given(
    st.lists(st.sampled_from(["{}", "*{}*", "**{}**", "[{}](u)"]), min_size=6, max_size=6),
    st.permutations(WORDS),
)
def test_any_order_of_words_keeps_the_markup_of_each(outline, marks, order):
    written = {word: mark.format(word) for word, mark in zip(WORDS, marks, strict=True)}
    before, after = (f"So {' '.join(map(written.get, words))}. It ends." for words in (WORDS, order))
    assert edited(outline("a.md", before), f"So {' '.join(order)}.").decode() == after


def test_saving_keeps_a_link_and_the_permissions(tmp_path):
    (real := tmp_path / "real.md").write_bytes(b"old")
    real.chmod(0o640)
    (link := tmp_path / "link.md").symlink_to(real)
    save(str(link), b"new", expected=b"old")
    assert (link.is_symlink(), real.read_bytes(), real.stat().st_mode & 0o777) == (True, b"new", 0o640)


def test_an_interruption_leaves_the_old_file_and_nothing_else(tmp_path, monkeypatch):
    def interrupt(_):
        raise KeyboardInterrupt

    (file := tmp_path / "a.md").write_bytes(b"old")
    monkeypatch.setattr(os, "fsync", interrupt)
    with pytest.raises(KeyboardInterrupt):
        save(str(file), b"new")
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"old"]


def test_a_file_that_another_program_changed_is_left_alone(tmp_path):
    (file := tmp_path / "a.md").write_bytes(b"theirs")
    with pytest.raises(DocumentError, match="another program"):
        save(str(file), b"new", expected=b"old")
    assert file.read_bytes() == b"theirs"


def test_separate_accents_and_the_tags_in_a_cell_stay_as_they_are(outline):
    found = outline("a.csv", "id,text\n1,<p>Shut the cafe\u0301 and the <b>bar</b>.</p>\n")
    after = 'id,text\n1,"<p>Shut the cafe\u0301, and the <b>bar</b>.</p>"\n'
    assert edited(found, "Shut the café, and the bar.") == after.encode()
