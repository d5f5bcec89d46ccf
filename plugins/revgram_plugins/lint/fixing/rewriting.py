"""A document with one sentence reworded, and no other byte changed."""

from __future__ import annotations

from dataclasses import replace
from typing import Final

from revgram import DocumentError
from revgram_plugins.lint.fixing.edits import Change, change_for
from revgram_plugins.lint.sentences.outline import Outline, Placed

_ENCODINGS: Final = ("utf-8", "cp1252", "latin-1", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be")


class ByHand(Exception):
    """An edit cannot be made safely, for the reason given."""


def rewritten(outline: Outline, sentence: Placed, wording: str) -> tuple[Outline, Change]:
    """The new document is read again, and must have the same sentences but for this one; raises `ByHand`."""
    if not outline.editable:
        raise ByHand("files of this format are not rewritten")
    source, data = outline.lines.text, outline.document.data
    change = change_for(source, sentence, wording)
    mark, encoding = _encoding(source, data)
    try:
        document = replace(outline.document, data=mark + change.applied(source).encode(encoding))
        after = Outline(document, outline.reader, outline.conventions)
    except UnicodeEncodeError:
        raise ByHand(f"the new words cannot be written in {encoding}") from None
    except DocumentError as error:
        raise ByHand(f"the file could no longer be read: {error.message}") from None
    expected = [wording if other is sentence else other.prose.text for other in outline.sentences]
    if " ".join(other.prose.text for other in after.sentences).split() != " ".join(expected).split():
        raise ByHand("the edit would break the markup")
    return after, change


def _encoding(text: str, data: bytes) -> tuple[bytes, str]:
    """The byte-order mark and the encoding that give back the very bytes of the file."""
    for encoding in _ENCODINGS:
        try:
            body = text.encode(encoding)
        except UnicodeEncodeError:
            continue
        if data.endswith(body) and len(data) - len(body) <= 4:
            return data[: len(data) - len(body)], encoding
    raise ByHand("the file mixes encodings")
