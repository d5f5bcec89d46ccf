"""The reader for Word's `.docx`. Each paragraph counts as a line, those of tables and footnotes too.

The XML is read as a stream. Tracked changes are taken as accepted.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import groupby
from typing import Final, NamedTuple
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from defusedxml.ElementTree import iterparse

from revgram.plugin import Content, Document, Passage, Run
from revgram_plugins.lint.reading.office import opened

_NOT_SHOWN: Final = frozenset({"del", "moveFrom", "Fallback", "pPr"})
_SIGNS: Final = {"tab": "\t", "br": "\v", "cr": "\v", "noBreakHyphen": "-"}  # "\v" is no line end
_HEADING: Final = re.compile(r"heading|title|caption", re.IGNORECASE)
_CONTENTS: Final = re.compile(r"toc|table of", re.IGNORECASE)
_CODE: Final = re.compile(r"\bcode|code\b|verbatim|preformatted|courier|consolas|menlo|\bmono", re.IGNORECASE)
# A raised number refers to a note after a stop or a whole word. In "m2" or "10-3" it is a power.
_NOTE_MARK: Final = re.compile(r"[\d,–*†‡()\[\]]+")
_TAKES_NOTE: Final = re.compile(r"(?:[.,;:!?”\"]|[^\W\d]{4})$")


class _Piece(NamedTuple):
    text: str
    code: bool
    stressed: bool
    raised: bool


def read(document: Document) -> Content:
    lines: list[str] = []
    passages = []
    at = 0
    with opened(document) as archive:
        styles = _styles(archive)
        for paragraph in _paragraphs(archive):
            pieces = list(_pieces(paragraph, styles))
            style = styles.get(_value(paragraph.find("{*}pPr/{*}pStyle")), "")
            if not (_CONTENTS.match(style) or _CODE.search(style) or all(piece.code for piece in pieces)):
                passages.append(_passage(pieces, at, _HEADING.search(style) is not None))
            lines.append("".join(piece.text for piece in pieces))
            at += len(lines[-1]) + 1
    return Content("\n".join(lines), passages, editable=False)


def _name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _value(element: Element | None, attribute: str = "val") -> str:
    """An attribute in any namespace, since the strict and the transitional formats differ in that."""
    found = () if element is None else element.attrib.items()
    return next((value for name, value in found if name.rpartition("}")[2] == attribute), "")


def _styles(archive: ZipFile) -> dict[str, str]:
    """The name of each style. Names are English in every edition of Word; identifiers are not."""
    if "word/styles.xml" not in archive.namelist():
        return {}
    styles = (
        element for _, element in iterparse(archive.open("word/styles.xml")) if _name(element) == "style"
    )
    return {_value(style, "styleId"): _value(style.find("{*}name")) for style in styles}


def _paragraphs(archive: ZipFile) -> Iterator[Element]:
    names = archive.namelist()
    main = [name for name in names if re.fullmatch(r"word/document\d*\.xml", name)][0]  # noqa: RUF015
    for part in [main, *(name for name in ("word/footnotes.xml", "word/endnotes.xml") if name in names)]:
        hidden = 0
        for event, element in iterparse(archive.open(part), events=("start", "end")):
            if _name(element) in _NOT_SHOWN:
                hidden += 1 if event == "start" else -1
            elif event == "end" and _name(element) == "p":
                if not hidden:
                    yield element
                element.clear()  # which also keeps a text box out of the paragraph that holds it


def _pieces(paragraph: Element, styles: dict[str, str]) -> Iterator[_Piece]:
    waiting = list(paragraph)[::-1]
    while waiting:
        element = waiting.pop()
        if _name(element) != "r":
            waiting += [] if _name(element) in _NOT_SHOWN else list(element)[::-1]
        elif not _is_on(element, "vanish") and not _is_on(element, "strike"):
            text = "".join(
                part.text or "" if _name(part) == "t" else _SIGNS.get(_name(part), "") for part in element
            )
            style = styles.get(_value(element.find("{*}rPr/{*}rStyle")), "")
            font = _value(element.find("{*}rPr/{*}rFonts"), "ascii")
            stressed = _is_on(element, "b") or _is_on(element, "i") or style in ("Strong", "Emphasis")
            # A whole paragraph in a typewriter's font may well be prose; one in a style for code is not.
            typed = _CODE.search(font) and len(text.split()) < 4
            raised = _value(element.find("{*}rPr/{*}vertAlign")) == "superscript"
            if text:
                yield _Piece(
                    re.sub(r"[\r\n]", " ", text), bool(_CODE.search(style) or typed), stressed, raised
                )


def _is_on(run: Element, setting: str) -> bool:
    element = run.find(f"{{*}}rPr/{{*}}{setting}")
    return element is not None and _value(element) not in ("0", "false", "off")


def _passage(pieces: list[_Piece], at: int, heading: bool) -> Passage:
    runs = []
    before = ""
    for (code, raised), group in groupby(pieces, key=lambda piece: (piece.code, piece.raised)):
        text = "".join(piece.text for piece in group)
        end = at + len(text)
        if code and text.strip():
            first, last = end - len(text.lstrip()), at + len(text.rstrip())
            runs += [
                Run(at, first),
                Run(first, first, "`"),
                Run(first, last),
                Run(last, last, "`"),
                Run(last, end),
            ]
        elif not (raised and _NOTE_MARK.fullmatch(text) and _TAKES_NOTE.search(before[-5:])):
            runs.append(Run(at, end))
        at, before = end, text
    groups = groupby(pieces, key=lambda piece: piece.stressed)
    return Passage(
        runs, heading, ["".join(p.text for p in group).strip() for stress, group in groups if stress]
    )
