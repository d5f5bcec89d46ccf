import codecs

import pytest

from revgram import GrammarError
from revgram.plugin import Source

TEXT = 'N -> "Lügen"\nN -> "€" | "café"\n'


def opened(tmp_path, data):
    path = tmp_path / "sample.rg"
    path.write_bytes(data)
    return Source.open(path)


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        (b"", "utf-8"),
        (b"", "cp1252"),
        (b"", "utf-16-le"),
        (b"", "utf-16-be"),
        (codecs.BOM_UTF8, "utf-8"),
        (codecs.BOM_UTF8 * 2, "utf-8"),
        (codecs.BOM_UTF16_LE, "utf-16-le"),
        (codecs.BOM_UTF16_BE, "utf-16-be"),
        (codecs.BOM_UTF32_LE, "utf-32-le"),
        (codecs.BOM_UTF32_BE, "utf-32-be"),
    ],
)
def test_a_file_reads_the_same_however_it_was_saved(tmp_path, mark, encoding, newline):
    assert opened(tmp_path, mark + TEXT.replace("\n", newline).encode(encoding)).text == TEXT


def test_a_word_added_in_a_legacy_editor_does_not_garble_the_others(tmp_path):
    added = ' | "Straße"\n'
    assert opened(tmp_path, TEXT[:-1].encode() + added.encode("cp1252")).text == TEXT[:-1] + added


def test_a_legacy_line_that_happens_to_be_valid_utf8_is_read_like_the_others(tmp_path):
    text = TEXT + "# Fuß“\n"
    assert opened(tmp_path, text.encode("cp1252")).text == text


@pytest.mark.parametrize(
    ("word", "encoding"),
    [("собака", "cp1251"), ("σκύλος", "cp1253"), ("北京大学", "gbk"), ("いぬです", "shift_jis")],
)
def test_the_code_page_of_another_script_is_refused_and_not_misread(tmp_path, word, encoding):
    with pytest.raises(GrammarError, match="not UTF-8 or Windows-1252 text, at byte 6; save it as UTF-8"):
        opened(tmp_path, f'N -> "{word}"'.encode(encoding))


@pytest.mark.parametrize("text", ['# ————————\nN -> "é"', 'N -> "hääyö" | "«été»" | "größe" | "þýðing"'])
def test_western_text_with_several_such_letters_in_a_row_is_read(tmp_path, text):
    assert opened(tmp_path, text.encode("cp1252")).text == text


def test_bytes_that_windows_leaves_undefined_are_latin_1(tmp_path):
    assert opened(tmp_path, b"# \x81\xe9").text == "# \x81é"


def test_joined_files_lose_their_marks(tmp_path):
    assert opened(tmp_path, TEXT.encode("utf-8-sig") * 2 + b"\x1a").text == TEXT * 2


def test_utf16_is_recognised_after_a_long_comment_with_no_ascii_in_it(tmp_path):
    text = "#" + "文法" * 100 + "\n" + TEXT
    assert opened(tmp_path, text.encode("utf-16-be")).text == text


def test_a_stray_null_is_pointed_at(tmp_path):
    with pytest.raises(GrammarError, match=r"sample\.rg:2:7: a null character"):
        opened(tmp_path, TEXT.replace("€", "\0").encode())


def test_cut_off_utf16_is_refused(tmp_path):
    with pytest.raises(GrammarError, match=r"sample\.rg: not utf-16"):
        opened(tmp_path, TEXT.encode("utf-16")[:-1])


@pytest.mark.parametrize("name", ["absent.rg", ".", "nul\0.rg"])
def test_a_path_that_cannot_be_read_is_a_grammar_error(tmp_path, name):
    with pytest.raises(GrammarError, match="cannot read the file"):
        Source.open(tmp_path / name)


def test_an_error_shows_the_file_the_line_and_a_caret():
    error = Source("one\r\ntwo three\n", "g.rg").error(GrammarError, 8, "expected four")
    assert str(error) == "g.rg:2:5: expected four\n  two three\n      ^"


@pytest.mark.parametrize(
    ("text", "offset", "place"), [("", 0, (1, 1)), ("ab", 2, (1, 3)), ("ab\n", 3, (2, 1)), ("ab", 99, (1, 3))]
)
def test_an_error_can_point_past_the_last_character(text, offset, place):
    error = Source(text).error(GrammarError, offset, "expected more")
    assert (error.line, error.column) == place
