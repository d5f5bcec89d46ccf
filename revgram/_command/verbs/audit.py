"""Find the ambiguous sentences of a grammar, or of a file. The exit status is 1 if there are any."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from functools import partial
from typing import Final

from revgram import Engine, OptionError, RevgramError
from revgram._command import arguments as shared
from revgram._command import terminal
from revgram._command.batches import add_batch, each_line, failure_record
from revgram._command.clarifying import choice_lines
from revgram._command.inputs import Input
from revgram._records import Record, Status, answering, capped, clarification_record

_MAX_LENGTH: Final = 8
_AMBIGUOUS: Final = 1


def add_arguments(parser: ArgumentParser) -> None:
    shared.add_engine(parser, (*shared.SEARCH, *shared.SAYING, "paraphrase"))
    help = "sentences, one a line, or - for standard input (default: the grammar's own, shortest first)"
    parser.add_argument("sentences", metavar="FILE", nargs="?", help=help)
    parser.add_argument("--file", metavar="FILE", help="the same as FILE")
    shared.add_json(parser, "ambiguous sentence")
    help = f"of the grammar's own sentences, those of at most N tokens (default: {_MAX_LENGTH})"
    parser.add_argument("--max-length", metavar="N", type=shared.whole_number, default=_MAX_LENGTH, help=help)
    shared.add_max_results(parser, default=20)
    add_batch(parser)


def run(arguments: Namespace) -> int:
    engine = shared.load_engine(arguments)
    file = arguments.sentences or arguments.file
    return _audit_language(engine, arguments) if file is None else _audit_file(engine, file, arguments)


def _audit_language(engine: Engine, arguments: Namespace) -> int:
    if arguments.jobs not in (None, 1) or arguments.dask is not None:
        raise OptionError(
            "--jobs and --dask share out the lines of a file; name one, or - for standard input"
        )
    worst = 0
    summary: Record = {}
    for found in capped(engine.audit(arguments.max_length), arguments.max_results, summary):
        worst = _AMBIGUOUS
        _print(clarification_record(found), arguments.json)
    if summary.get("more"):
        terminal.warn("there are more; see them with --max-results N, or --max-results all")
    return worst


def _audit_file(engine: Engine, file: str, arguments: Namespace) -> int:
    """It is read to its end, so that each of its faults is reported."""
    worst = 0
    with each_line(arguments, partial(_finding, engine), file) as findings:
        for line, record in findings:
            if isinstance(record, RevgramError):
                record = failure_record(line.text, record, line=line.line)
            if "choices" in record or "error" in record:
                worst = max(worst, Status.of(record) if "error" in record else _AMBIGUOUS)
                _print(record, arguments.json)
            elif Status.of(record) is Status.NONE:
                terminal.warn(f"line {line.line}: not a sentence of the grammar, so it was not checked")
    return worst


def _finding(engine: Engine, line: Input) -> Record:
    """It has choices if the line is ambiguous."""
    with answering(line.text, line=line.line) as record:
        if line.fault is not None:
            raise OptionError(line.fault)
        for found in engine.audit(sentences=[line.text]):
            record.update(clarification_record(found))
        if "choices" not in record and not engine.parse(line.text):
            record["status"] = "none"
    return record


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
