"""Results go to standard output and all else to standard error, whatever their encoding."""

from __future__ import annotations

import codecs
import io
import os
import sys
from collections.abc import Mapping
from contextlib import suppress
from typing import Final

from revgram._command.colour import paint

BROKEN_PIPE: Final = 141
"""The exit status that shells give for it."""

_PLAIN: Final = {"─": "-", "│": "|", "├": "|", "└": "`", "…": "...", "∅": "()", "•": "."}
_status = ""


def _in_ascii(error: UnicodeError) -> tuple[str, int]:
    """Trees are drawn with plainer signs, and any other character is shown by its code."""
    assert isinstance(error, UnicodeEncodeError)
    plain = "".join(_PLAIN.get(sign, sign) for sign in error.object[error.start : error.end])
    return plain.encode("ascii", "backslashreplace").decode(), error.end


def prepare() -> None:
    """Make sure that any text can be written."""
    codecs.register_error("revgram", _in_ascii)
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:  # closed by the caller
            setattr(sys, name, open(os.devnull, "w", encoding="utf-8"))  # noqa: SIM115
        elif isinstance(stream, io.TextIOWrapper):
            # ASCII is what Python assumes when no locale is set. A meaning written in it would not read back.
            unset = codecs.lookup(stream.encoding).name == "ascii" and "PYTHONIOENCODING" not in os.environ
            stream.reconfigure(encoding="utf-8" if unset else None, errors="revgram")


def show_status(text: str) -> None:
    """Draw over the terminal's last line. It is wiped before anything else is written there."""
    global _status
    if text or _status:
        _status = text.ljust(len(_status))  # noted first: Ctrl-C may come as soon as it shows
        with suppress(OSError):
            sys.stderr.write(f"\r{_status}" + ("" if text else "\r"))
            sys.stderr.flush()
    _status = text


def write(text: str) -> None:
    """Flushed at once, so that another program can send an input and wait for the answer."""
    if _status and sys.stdout.isatty():
        show_status("")
    sys.stdout.write(text + "\n")
    sys.stdout.flush()


def takes_unicode() -> bool:
    return codecs.lookup(sys.stdout.encoding or "utf-8").name == "utf-8"


def json_line(record: Mapping[str, object], unicode: bool) -> str:
    import json

    text = json.dumps(record, ensure_ascii=not unicode, allow_nan=False)
    # Some readers of JSON Lines take these for the end of a line.
    return text.replace("\x85", r"\u0085").replace("\u2028", r"\u2028").replace("\u2029", r"\u2029")


def write_json(record: Mapping[str, object]) -> None:
    write(json_line(record, takes_unicode()))


def warn(message: str, style: str = "yellow") -> None:
    show_status("")
    with suppress(OSError):  # there is nowhere left to report that
        print(paint("revgram:", style, sys.stderr), message, file=sys.stderr, flush=True)


def start_trace() -> None:
    """Show the deduction on standard error."""
    from loguru import logger

    def show(line: str) -> None:
        try:
            sys.stderr.write(line)
        except BrokenPipeError:
            sys.exit(BROKEN_PIPE)  # an ordinary error would be blamed on the plugin that is running

    logger.remove()
    logger.add(show, format="{message}", filter="revgram", level="DEBUG", catch=False)
    logger.enable("revgram")


def finish() -> None:
    """Drop what could not be written, or Python would try again as it exits, and complain."""
    with suppress(OSError), open(os.devnull, "wb") as nowhere:
        for stream in (sys.stdout, sys.stderr):
            try:
                stream.flush()
            except OSError:
                os.dup2(nowhere.fileno(), stream.fileno())
