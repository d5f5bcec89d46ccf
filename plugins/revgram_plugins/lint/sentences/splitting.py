"""Finding the sentences of a passage, without the labels before them."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from typing import Final

from revgram_plugins.lint.conventions import Conventions

_ADDRESS: Final = r"(?:\w{2,20}://|www\.)[^\s<>]*[^\s<>.,;:!?)\]\"']|(?<![\w.+-])[\w.+-]+@\w[\w.-]*\.\w+"
NAMES: Final = re.compile(rf"`[^`]*`|\b(?:{_ADDRESS})")
"""Inline code and addresses, which count as names and have no words or stops inside."""

_ASIDE: Final = re.compile(r"(?<=[^.!?\s]\s)\([^()]{1,400}\)")
_END: Final = re.compile(r"(?<![.!?…])(?P<stop>[.!?…]++)(?P<closers>[\"'”’)\]]*)(?=\s|$)|[。！？]|\n")
_NEXT_WORD: Final = re.compile(r"\s?[\"'“‘(\[]*(\w*)")
_IDENTIFIER: Final = r"(?=[\w./-]{0,40}\d)[^\W\d][\w./-]{0,40}"
_SECTION: Final = r"\d+(?:\.\d+)*\.?"
_LABEL: Final = re.compile(
    rf"(?:[\[(](?:{_IDENTIFIER}|{_SECTION}|[a-z]|[ivx]+)[\])]:?|(?:\w+ )?(?:{_IDENTIFIER}|{_SECTION}):"
    rf"|(?:{_IDENTIFIER}|{_SECTION})(?:\)| [-–—|])|(?:(?=[A-Z]{{2}}){_IDENTIFIER}|{_SECTION})\.|[•◦▪·])\s"
)
_BARE_LABEL: Final = re.compile(rf"(?:{_IDENTIFIER}|(?P<section>\d+(?:\.\d+)+))\s(?=[A-Z])")
_NAMED_LABEL: Final = re.compile(r"(?P<name>`[^`]*`|[^\s:`]+(?: [^\s:`]+){0,4})(?::| [-–—])\s")


def sentence_spans(
    text: str, conventions: Conventions, heading: bool = False, stressed: Collection[str] = ()
) -> Iterator[tuple[int, int]]:
    """The slices of a passage that are sentences, or are long enough to be checked like one."""
    masked = NAMES.sub(lambda name: "`" + "X" * (len(name[0]) - 2) + "`", text)
    masked = _ASIDE.sub(lambda aside: re.sub(r"[.!?\n]", " ", aside[0]), masked)
    start = _after_labels(masked, 0, conventions, stressed)
    ends = (found for found in _END.finditer(masked))
    for found in (*ends, None):
        end = len(text) if found is None else found.end()
        if end > start and (found is None or _ends_sentence(masked, found, conventions)):
            first, last = _bare(masked, start, end)
            if _is_worth_checking(masked[first:last], conventions, heading):
                yield first, last
            start = _after_labels(masked, end + masked[end : end + 1].isspace(), conventions, stressed)


def _label_end(text: str, at: int, conventions: Conventions) -> int | None:
    """`REQ-12:` is plainly a label. `R18` is one only before a word that begins a sentence."""
    if label := _LABEL.match(text, at):
        return label.end()
    label = _BARE_LABEL.match(text, at)
    if label and (label["section"] or _next_word(text, label.end()) in conventions.openers):
        return label.end()
    return None


def _after_labels(text: str, at: int, conventions: Conventions, stressed: Collection[str]) -> int:
    while end := _label_end(text, at, conventions):
        at = end
    if label := _NAMED_LABEL.match(text, at):
        words = label["name"].split()
        titled = not any(word[0].islower() for word in words)
        is_phrase = not re.search(r"[.!?,]$", words[0]) and words[0] not in conventions.openers
        if is_phrase and (titled or len(words) == 1 or label["name"] in {s.rstrip(":") for s in stressed}):
            return label.end()
    return at


def _next_word(text: str, at: int) -> str:
    found = _NEXT_WORD.match(text, at)
    return found[1] if found else ""


def _ends_sentence(text: str, end: re.Match[str], conventions: Conventions) -> bool:
    following = _next_word(text, end.end())
    opens = following in conventions.openers
    if end[0] == "\n":
        labelled = _label_end(text, end.end(), conventions) and not text[end.end()].isdigit()
        quoted = text[end.end() : end.end() + 1] in "\"'“‘(["
        return bool(labelled and not quoted) or (opens and not quoted and text[end.start() - 1] not in ",(")
    if end["stop"] is None:
        return True
    if end["stop"] != "." or end["closers"]:
        return not following[:1].islower()
    word = (text[max(0, end.start() - 30) : end.start()].split() or [""])[-1].lstrip("\"'“‘([")
    if word.lower() in conventions.abbreviations:
        return False
    if word.lower() in conventions.final_abbreviations:
        return following[:1].isupper()
    if re.fullmatch(r"(?:[^\W\d]\.)*[^\W\d]", word):  # an initial, or letters with stops
        return opens or not conventions.openers or (len(word) == 1 and text.startswith("`", end.end() + 1))
    return True


def _bare(text: str, start: int, end: int) -> tuple[int, int]:
    """Without spaces, and without the brackets or quotation marks round a whole sentence."""
    start, end = end - len(text[start:end].lstrip()), start + len(text[start:end].rstrip())
    for opener, closer in ("()", "[]", "“”", '""'):
        inner = text[start:end]
        surplus = inner.count(opener) - inner.count(closer) if opener != closer else inner.count(opener) % 2
        if inner[:1] == opener and inner[-1:] == closer and closer not in inner[1:-1] and len(inner) > 1:
            start, end = start + 1, end - 1
        elif surplus > 0 and inner[:1] == opener:
            start += 1
        elif surplus and inner[-1:] == closer:
            end -= 1
    return start, end


def _is_worth_checking(text: str, conventions: Conventions, heading: bool) -> bool:
    """Headings, and short cells and list items, are names rather than statements."""
    words = [word for word in text.split() if re.match(r"[^\w`]*[^\W\d_]", word)]
    if re.search(r"[.!?。！？][\"'”’)]*$", text):
        return len(text.split()) >= min(2, conventions.shortest_fragment) and bool(words)
    return not heading and len(words) >= conventions.shortest_fragment
