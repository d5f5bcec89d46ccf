"""Answering each input in turn, and printing the records."""

from __future__ import annotations

import re
import sys
from argparse import Namespace
from collections.abc import Callable, Iterable, Iterator
from contextlib import nullcontext
from dataclasses import dataclass
from typing import TypeAlias

from revgram import OptionError, RevgramError, Utterance
from revgram._command import terminal
from revgram._command.arguments import tree_form
from revgram._command.batches import each_line, failure_record
from revgram._command.colour import paint, paint_trees
from revgram._command.inputs import Input, Sieve, is_typed, read_inputs
from revgram._records import Record, Status, capped, utterance_record

_Printout: TypeAlias = tuple[int, list[str], list[str]]
"""An input's status, and its lines for standard output and for standard error."""


def answer_each(
    arguments: Namespace,
    answer: Callable[[str], Record],
    show: Callable[[Record], Iterable[str]],
    *,
    one_line: bool = False,
    note: Callable[[str], None] | None = None,
    sift: Sieve = iter,
) -> Status:
    """Print the record for each input, as JSON or through `show`, and return the worst status.

    In a stream, results are indented under their input. With `one_line` each input gets just its result,
    or an empty line, so that the output can be laid beside the input. `answer` and `show` may run in
    workers, so they must pickle; `note` is given each input in this process.
    """
    job = _Answerer(answer, show, one_line, arguments.json, terminal.takes_unicode())
    if arguments.input is None and is_typed(arguments.file):
        terminal.warn("type one input a line, and end with Ctrl-D")
    worst: int | None = None
    with (
        each_line(arguments, job, arguments.file, sift)
        if arguments.input is None
        else nullcontext((input, job(input)) for input in read_inputs(arguments.input, arguments.file))
    ) as printouts:
        for input, printout in printouts:
            if isinstance(printout, RevgramError):
                printout = job.failure(input, printout)
            elif note is not None:
                note(input.text)
            status, results, remarks = printout
            if results and arguments.json:
                terminal.write("\n".join(results))
            elif results:
                is_headed = input.line is not None and not one_line
                heading = paint(results[0], "bold", sys.stdout) if is_headed else results[0]
                terminal.write(paint_trees("\n".join([heading, *results[1:]]), sys.stdout))
            for remark in remarks:
                terminal.warn(remark)
            worst = max(status, worst or 0)
    if worst is None:
        terminal.warn("there was no input")
    return Status.NONE if worst is None else Status(worst)


@dataclass(frozen=True)
class _Answerer:
    """Does all for an input but print, so that little is left for the one process that must."""

    answer: Callable[[str], Record]
    show: Callable[[Record], Iterable[str]]
    one_line: bool
    as_json: bool
    unicode: bool

    def __call__(self, input: Input) -> _Printout:
        if input.fault is not None:
            return self.failure(input, OptionError(input.fault))
        record = self.answer(input.text)
        return self._printout(input, record, () if self.as_json else self.show(record))

    def failure(self, input: Input, error: RevgramError) -> _Printout:
        return self._printout(input, failure_record(input.text, error), ())

    def _printout(self, input: Input, record: Record, shown: Iterable[str]) -> _Printout:
        status, results = int(Status.of(record)), list(shown)
        if self.as_json:
            numbered = record if input.line is None else {"line": input.line} | record
            return status, [terminal.json_line(numbered, self.unicode)], []
        if input.line is None:
            return status, results, list(_remarks(record))
        if not self.one_line:
            results = [input.text, *("  " + result.replace("\n", "\n  ") for result in results)]
        return status, results or [""], [f"line {input.line}: {remark}" for remark in _remarks(record)]


def _remarks(record: Record) -> Iterator[str]:
    """What a reader must know beside the results."""
    yield from record["explanation"]["lines"] if "explanation" in record else _failures(record)
    for translation in record.get("translations", ()):
        if "rivals" in translation:
            yield f'"{translation["text"]}" is ambiguous; it also means {", ".join(translation["rivals"])}'
        yield from _remarks(translation)
    if "simplified" in record:
        yield f"simplified to {record['simplified']}"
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
    elif Status.of(record) is Status.NONE and "error" not in record and "translations" not in record:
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
            meaning = "" if record["meaning"] is None else "\t" + paint(record["meaning"], "dim", sys.stdout)
            terminal.write(paint_trees(with_tree(record["text"] + meaning, record), sys.stdout))
    for remark in _remarks(summary):
        terminal.warn(remark)
    return Status.of(summary)
