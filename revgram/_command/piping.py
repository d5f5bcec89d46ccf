"""Taking the meanings out of what `parse` prints, so that it can be piped into `say` and `generate`."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator

from revgram import Engine, RevgramError
from revgram._command.inputs import Input


def meanings_in(engine: Engine, lines: Iterable[Input | None]) -> Iterator[Input | None]:
    """The lines, without the sentences that head indented readings. None is a pause, as in `arrivals`."""
    held: Input | None = None
    for line in lines:
        if held is not None and not (line and line.indent == 2 and _is_sentence(engine, held.text)):
            yield held
        held = None
        if line is None or line.indent or line.fault:
            yield line
        elif (readings := _readings(line)) is not None:
            yield from readings
        else:
            held = line
    if held is not None:
        yield held


def _is_sentence(engine: Engine, text: str) -> bool:
    """A line that can be said is never dropped: a file of meanings may be indented by chance."""
    try:
        return not engine.generate(text) and "(" not in text.split()[0][1:]
    except RevgramError:
        return "(" not in text.split()[0][1:]


def _readings(line: Input) -> list[Input] | None:
    """The meanings in a line of `parse --json`; None for any other line."""
    try:
        record = json.loads(line.text) if line.text.startswith('{"') else {}
        meanings = [reading["meaning"] for reading in record["readings"]]
    except (ValueError, LookupError, TypeError, RecursionError):
        return None
    found = [Input(meaning, line.line) for meaning in meanings if isinstance(meaning, str)]
    return found or [Input("", line.line, f"{record.get('input')!r} has no meaning to say")]
