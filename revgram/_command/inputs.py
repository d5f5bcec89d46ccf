"""The inputs of a run: its argument, or the lines of a stream, read as they arrive."""

from __future__ import annotations

import codecs
import io
import os
import sys
from collections.abc import Iterator
from typing import Final, NamedTuple, cast

from revgram import OptionError
from revgram._api.setup import MAX_INPUT_CHARACTERS
from revgram._grammar.source import decode, wide_encoding

_CHUNK: Final = 1 << 16
_BYTES: Final = "latin-1"  # keeps each byte as it is, for `decode` to judge line by line


class Input(NamedTuple):
    text: str
    line: int | None = None
    """Its number in the stream, or None for an argument."""
    fault: str | None = None
    """Why it is no text, if so."""


def read_inputs(argument: str | None, file: str | None) -> Iterator[Input]:
    """The argument if there is one, else the lines of the file, else those of standard input."""
    if argument is not None:
        if file is not None:
            raise OptionError("give an input or --file, not both")
        # Python hands over the bytes that the locale cannot decode as surrogates.
        garbled = any("\udc80" <= character <= "\udcff" for character in argument)
        yield _decoded(os.fsencode(argument)) if garbled else Input(argument)
    elif file is not None and file != "-":
        with open(file, "rb") as stream:
            yield from read_lines(stream)
    elif sys.stdin is not None:
        yield from read_lines(cast(io.BufferedIOBase, sys.stdin.buffer))


def read_lines(stream: io.BufferedIOBase) -> Iterator[Input]:
    """The lines that are not blank, however they were saved."""
    head = b""
    while len(head) < 16 and b"\n" not in head and (chunk := stream.read1(_CHUNK)):
        head += chunk
    encoding = wide_encoding(head) or _BYTES
    for number, text in enumerate(_split(head, stream, encoding), 1):
        if len(text) > MAX_INPUT_CHARACTERS:
            yield Input("", number, f"the line is longer than {MAX_INPUT_CHARACTERS:,} characters")
        elif "\0" in text:
            yield Input("", number, "a null character: the input is damaged, or is not text")
        else:
            input = _decoded(text.encode(_BYTES), number) if encoding == _BYTES else Input(text, number)
            # Files that were joined keep their byte-order marks, and DOS tools end a file with Ctrl-Z.
            text = input.text.lstrip("\ufeff").removesuffix("\x1a").strip()
            if text or input.fault:
                yield input._replace(text=text)


def _decoded(data: bytes, line: int | None = None) -> Input:
    try:
        return Input(decode(data), line)
    except UnicodeDecodeError as error:
        return Input("", line, f"not {error.encoding} text, at byte {error.start}")


def _split(chunk: bytes, stream: io.BufferedIOBase, encoding: str) -> Iterator[str]:
    decoder = io.IncrementalNewlineDecoder(codecs.getincrementaldecoder(encoding)("replace"), translate=True)
    rest = ""
    while chunk:
        first, *others = decoder.decode(chunk).split("\n")
        # A line that is already too long stops growing, so memory is bounded.
        *lines, rest = [rest if len(rest) > MAX_INPUT_CHARACTERS else rest + first, *others]
        yield from lines
        chunk = stream.read1(_CHUNK)
    yield rest + decoder.decode(b"", final=True)
