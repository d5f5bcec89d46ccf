"""Answering each input in turn, and printing the records."""

from __future__ import annotations

import re
import sys
from argparse import Namespace
from collections.abc import Callable, Iterable, Iterator

from revgram import OptionError, Utterance
from revgram._command import terminal
from revgram._command.arguments import tree_form
from revgram._command.inputs import Input, read_inputs
from revgram._records import Record, Status, answering, capped, utterance_record


def answer_each(
    arguments: Namespace,
    answer: Callable[[str], Record],
    show: Callable[[Record], Iterable[str]],
    *,
    one_line: bool = False,
) -> Status:
    """Print the record for each input, as JSON or through `show`, and return the worst status.

    In a stream, results are indented under their input. With `one_line` each input gets just its result,
    or an empty line, so that the output can be laid beside the input.
    """
    if arguments.input is None and arguments.file is None and sys.stdin and sys.stdin.isatty():
        terminal.warn("type one input a line, and end with Ctrl-D")
    worst: Status | None = None
    for input in read_inputs(arguments.input, arguments.file):
        record = answer(input.text) if input.fault is None else _refusal(input.fault)
        if arguments.json:
            terminal.write_json(record if input.line is None else {"line": input.line} | record)
        else:
            _print(input, record, list(show(record)) if input.fault is None else [], one_line)
        worst = max(Status.of(record), worst or Status.FOUND)
    if worst is None:
        terminal.warn("there was no input")
    return Status.NONE if worst is None else worst


def _refusal(fault: str) -> Record:
    with answering("") as record:
        raise OptionError(fault)
    return record


def _print(input: Input, record: Record, results: list[str], one_line: bool) -> None:
    if input.line is not None and one_line:
        results = results or [""]
    elif input.line is not None:
        results = [input.text, *("  " + result.replace("\n", "\n  ") for result in results)]
    for result in results:
        terminal.write(result)
    for remark in _remarks(record):
        terminal.warn(remark if input.line is None else f"line {input.line}: {remark}")


def _remarks(record: Record) -> Iterator[str]:
    """What a reader must know beside the results."""
    yield from record["explanation"]["lines"] if "explanation" in record else _failures(record)
    readings = record.get("readings", ())
    if guessed := dict.fromkeys(word for reading in readings for word in reading.get("guessed", ())):
        yield f"guessed: {', '.join(map(repr, guessed))}"
    for changes in dict.fromkeys(tuple(map(tuple, r["corrections"])) for r in readings if "corrections" in r):
        yield "corrected: " + ", ".join(f"{typed!r} to {read!r}" for typed, read in changes)
    if record.get("best_first") is False:
        yield "there were too many derivations to sort, so the order is not exact"
    if record.get("more"):
        yield "more results were left out; see them with --max-results N, or --max-results all"
    if record.get("complete") is False:
        yield "the search was pruned, so results may be missing"


def _failures(record: Record) -> Iterator[str]:
    if unknown := record.get("unknown_words"):
        yield f"unknown word{'s' if len(unknown) > 1 else ''}: {', '.join(map(repr, unknown))}"
    elif Status.of(record) is Status.NONE and "error" not in record:
        yield "nothing found"
    if error := record.get("error"):
        yield re.sub(r"^1:(\d+): ", r"column \1: ", error["message"])  # line 1 of an input says nothing
        if Status.of(record) is Status.LIMIT and error["best"] is not None:
            yield f'the best wording so far: "{error["best"]}"'


def with_tree(heading: str | None, result: Record) -> str:
    """A result's line, and below it the tree if the record has one."""
    return "\n".join(part for part in (heading, result.get("tree")) if part is not None)


def print_utterances(
    arguments: Namespace, utterances: Iterable[Utterance], max_results: int | None
) -> Status:
    """Print each as it is found, with its meaning after a tab."""
    summary: Record = {"status": "none"}
    for utterance in capped(utterances, max_results, summary):
        summary["status"] = "found"
        record = utterance_record(utterance, tree_form(arguments) if arguments.trees else None)
        if arguments.json:
            terminal.write_json(record)
        else:
            meaning = "" if record["meaning"] is None else f"\t{record['meaning']}"
            terminal.write(with_tree(record["text"] + meaning, record))
    for remark in _remarks(summary):
        terminal.warn(remark)
    return Status.of(summary)
