"""The inputs of a run: its argument, or the lines of a stream, read as they arrive."""

from __future__ import annotations

import codecs
import io
import os
import select
import stat
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from typing import Final, NamedTuple, TypeAlias, cast

from revgram import OptionError
from revgram._input.source import decode, undecodable, wide_encoding
from revgram._search.setup import MAX_INPUT_CHARACTERS

_CHUNK: Final = 1 << 16
_BYTES: Final = "latin-1"  # keeps each byte as it is, for `decode` to judge line by line


class Input(NamedTuple):
    text: str
    line: int | None = None
    """Its number in the stream, or None for an argument."""
    fault: str | None = None
    """Why it is no text, if so."""
    indent: int = 0
    """How many spaces it had before it."""


Sieve: TypeAlias = Callable[[Iterable[Input | None]], Iterable[Input | None]]
"""Makes of the lines of a stream the inputs that are answered."""


def read_inputs(argument: str | None, file: str | None) -> Iterator[Input]:
    """The argument if there is one, else the lines of the file, else those of standard input."""
    if argument is not None:
        if file is not None:
            raise OptionError("give an input or --file, not both")
        # Python hands over the bytes that the locale cannot decode as surrogates.
        garbled = any("\udc80" <= character <= "\udcff" for character in argument)
        yield _decoded(os.fsencode(argument)) if garbled else Input(argument)
    else:
        yield from filter(None, arrivals(file))


def arrivals(file: str | None) -> Iterator[Input | None]:
    """The lines of the file or of standard input, and None whenever the next has yet to arrive."""
    if file is not None and file != "-":
        with open(file, "rb") as stream:
            yield from _lines(stream)
    elif sys.stdin is not None:
        yield from _lines(cast(io.BufferedIOBase, sys.stdin.buffer))


def is_typed(file: str | None) -> bool:
    return file in (None, "-") and sys.stdin is not None and sys.stdin.isatty()


def count_lines(file: str | None) -> int | None:
    """With the blank ones; None for a stream that cannot be read twice."""
    with suppress(OSError, ValueError, AttributeError):
        place = sys.stdin.fileno() if file is None or file == "-" else file
        if stat.S_ISREG(os.stat(place).st_mode):
            with open(place, "rb", closefd=isinstance(place, str)) as stream:
                start = stream.tell()
                count = sum(text is not None for text in _split(*_head(stream), stream))
                os.lseek(stream.fileno(), start, os.SEEK_SET)
                return count
    return None


def _head(stream: io.BufferedIOBase) -> tuple[bytes, str]:
    """The first bytes, and the encoding that they show."""
    head = b""
    while len(head) < 16 and b"\n" not in head and (chunk := stream.read1(_CHUNK)):
        head += chunk
    return head, wide_encoding(head) or _BYTES


def _lines(stream: io.BufferedIOBase) -> Iterator[Input | None]:
    head, encoding = _head(stream)
    number = 0
    for text in _split(head, encoding, stream):
        number += text is not None
        if text is None:
            yield None
        elif len(text) > MAX_INPUT_CHARACTERS:
            yield Input("", number, f"the line is longer than {MAX_INPUT_CHARACTERS:,} characters")
        elif "\0" in text:
            yield Input("", number, "a null character: the input is damaged, or is not text")
        else:
            fault = None
            if encoding == _BYTES and not text.isascii():
                text, _, fault, _ = _decoded(text.encode(_BYTES))
            # Files that were joined keep their byte-order marks, and DOS tools end a file with Ctrl-Z.
            text = text.lstrip("\ufeff").removesuffix("\x1a")
            if text.strip() or fault:
                yield Input(text.strip(), number, fault, len(text) - len(text.lstrip(" ")))


def _decoded(data: bytes) -> Input:
    try:
        return Input(decode(data))
    except UnicodeDecodeError as error:
        return Input("", None, undecodable(error))


def _split(chunk: bytes, encoding: str, stream: io.BufferedIOBase) -> Iterator[str | None]:
    decoder = io.IncrementalNewlineDecoder(codecs.getincrementaldecoder(encoding)("replace"), translate=True)
    rest = ""
    while chunk:
        first, *others = decoder.decode(chunk).split("\n")
        # A line that is already too long stops growing, so memory is bounded.
        *lines, rest = [rest if len(rest) > MAX_INPUT_CHARACTERS else rest + first, *others]
        yield from lines
        if not _has_arrived(stream):
            yield None
        chunk = stream.read1(_CHUNK)
    if rest := rest + decoder.decode(b"", final=True).removesuffix("\n"):
        yield rest


def _has_arrived(stream: io.BufferedIOBase) -> bool:
    """Whether reading is sure not to wait."""
    try:
        return stream.seekable() or bool(select.select([stream], [], [], 0)[0])
    except (OSError, ValueError, AttributeError):  # as for a pipe on Windows
        return False
