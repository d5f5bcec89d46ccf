"""Find the ambiguous sentences of a grammar, or of a file. The exit status is 1 if there are any."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from typing import Final

from revgram import Engine, OptionError
from revgram._command import arguments as shared
from revgram._command import terminal
from revgram._command.clarifying import choice_lines
from revgram._command.inputs import read_inputs
from revgram._records import Record, Status, answering, capped, clarification_record

_MAX_LENGTH: Final = 8
_AMBIGUOUS: Final = 1


def add_arguments(parser: ArgumentParser) -> None:
    shared.add_engine(parser)
    help = "sentences, one a line, or - for standard input (default: the grammar's own, shortest first)"
    parser.add_argument("sentences", metavar="FILE", nargs="?", help=help)
    parser.add_argument("--file", metavar="FILE", help="the same as FILE")
    shared.add_json(parser, "ambiguous sentence")
    help = f"of the grammar's own sentences, those of at most N tokens (default: {_MAX_LENGTH})"
    parser.add_argument("--max-length", metavar="N", type=shared.whole_number, default=_MAX_LENGTH, help=help)
    shared.add_max_results(parser, default=20)


def run(arguments: Namespace) -> int:
    engine = shared.load_engine(arguments)
    file = arguments.sentences or arguments.file
    records: Iterator[Record]
    if file is None:
        records = map(clarification_record, engine.audit(arguments.max_length))
    else:
        records = _findings(engine, file)
    worst = 0
    summary: Record = {}
    # A file is read to its end, so that each of its faults is reported.
    for record in capped(records, arguments.max_results if file is None else None, summary):
        worst = max(worst, Status.of(record) if "error" in record else _AMBIGUOUS)
        _print(record, arguments.json)
    if summary.get("more"):
        terminal.warn("there are more; see them with --max-results N, or --max-results all")
    return worst


def _findings(engine: Engine, file: str) -> Iterator[Record]:
    """The lines that are ambiguous, or could not be checked. One that the grammar lacks gets a warning."""
    for line in read_inputs(None, None if file == "-" else file):
        with answering(line.text, line=line.line) as record:
            if line.fault is not None:
                raise OptionError(line.fault)
            for found in engine.audit(sentences=[line.text]):
                record.update(clarification_record(found))
            if "choices" not in record and not engine.parse(line.text):
                terminal.warn(f"line {line.line}: not a sentence of the grammar, so it was not checked")
        if "choices" in record or "error" in record:
            yield record


def _print(record: Record, as_json: bool) -> None:
    place = f"line {record['line']}: " if "line" in record else ""
    if as_json:
        terminal.write_json(record)
    elif "error" in record:
        terminal.warn(place + record["error"]["message"])
    else:
        terminal.write("\n  ".join([place + record["text"], *choice_lines(record, rules=True)]))
        if not record["complete"]:
            terminal.warn(f"{place}the search was cut short, so readings or clear wordings may be missing")
