"""Opening the ZIP archive in which Word keeps a document."""

from __future__ import annotations

import io
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Final

from revgram import DocumentError, RevgramError
from revgram.plugin import Document

MAX_XML_BYTES: Final = 200_000_000

_COMPOUND_FILE: Final = bytes.fromhex("d0cf11e0")
# What archives and XML parsers raise on bytes that make no sense to them.
_DAMAGE: Final = (zipfile.BadZipFile, zlib.error, SyntaxError, LookupError, ValueError, TypeError, OSError)


@contextmanager
def opened(document: Document) -> Iterator[zipfile.ZipFile]:
    """The archive. Whatever goes wrong while it is read becomes a `DocumentError`."""
    if document.data.startswith(_COMPOUND_FILE):
        problem = "the file has a password, or is in an older format; save it as a plain .docx"
        raise DocumentError(problem, document.name)
    try:
        with zipfile.ZipFile(io.BytesIO(document.data)) as archive:
            if (
                sum(part.file_size for part in archive.infolist() if part.filename.endswith(".xml"))
                > MAX_XML_BYTES
            ):
                problem = f"the file unpacks to more than {MAX_XML_BYTES // 10**6} MB of text; split it"
                raise DocumentError(problem, document.name)
            yield archive
    except RevgramError:
        raise
    except (*_DAMAGE, EOFError, RuntimeError):
        raise DocumentError("the file is damaged, or is not a .docx file", document.name) from None
