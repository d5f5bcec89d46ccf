"""`--jobs`, `--dask` and `--progress`: where a verb's job is done, and showing how far it has come."""

from __future__ import annotations

import sys
from argparse import ArgumentParser, ArgumentTypeError, BooleanOptionalAction, Namespace
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing, contextmanager
from typing import Any, Final, TypeVar

from revgram import OptionError, RevgramError
from revgram._batches.chunks import Job, Workers
from revgram._batches.schedule import PAUSE, answers
from revgram._command import terminal
from revgram._command.inputs import Input, Sieve, arrivals, count_lines, is_typed
from revgram._command.progress import Progress
from revgram._records import Record, answering

_Input = TypeVar("_Input")
_Result = TypeVar("_Result")

_MOST_JOBS: Final = 256


def job_count(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 10 and 1 <= int(text) <= _MOST_JOBS):
        raise ArgumentTypeError(f"expected a number from 1 to {_MOST_JOBS}, not {text!r}")
    return int(text)


def add_batch(parser: ArgumentParser) -> None:
    group = parser.add_argument_group("batches")
    group.add_argument("-j", "--jobs", metavar="N", type=job_count, help="share the inputs among N processes")
    group.add_argument("--dask", metavar="ADDRESS", help="share them among the workers of a Dask scheduler")
    help = "show the progress on standard error (default: if that is a terminal)"
    group.add_argument("--progress", action=BooleanOptionalAction, help=help)


def _workers(arguments: Namespace, job: Job) -> Workers | None:
    jobs, address = getattr(arguments, "jobs", None), getattr(arguments, "dask", None)
    if jobs is not None and address is not None:
        raise OptionError("give --jobs or --dask, not both")
    if address is None and jobs in (None, 1):
        return None
    if arguments.trace:
        raise OptionError("--trace shows the work of one process; leave out --jobs and --dask")
    if address is None:
        from revgram._batches.processes import Processes

        return Processes(job, arguments.jobs)
    try:
        from revgram._batches.cluster import Cluster
    except ImportError as error:
        raise OptionError(f"--dask needs the extra: pip install '.[dask]' ({error})") from None
    return Cluster(job, address, terminal.warn)


def _wants_progress(arguments: Namespace) -> bool:
    asked: bool | None = getattr(arguments, "progress", False)
    return sys.stderr.isatty() and not arguments.trace if asked is None else asked


@contextmanager
def each_of(
    arguments: Namespace, job: Callable[[_Input], _Result], inputs: list[_Input], noun: str
) -> Iterator[Iterator[tuple[_Input, _Result | RevgramError]]]:
    """Each input with its result, in order. The workers end with the block."""
    progress = Progress(len(inputs), noun) if _wants_progress(arguments) else None
    with closing(_batch(arguments, job, inputs, progress)) as pairs:
        yield pairs


@contextmanager
def each_line(
    arguments: Namespace, job: Callable[[Input], _Result], file: str | None, sift: Sieve = iter
) -> Iterator[Iterator[tuple[Input, _Result | RevgramError]]]:
    """The same for the lines of a file, or of standard input."""
    lines = (PAUSE if line is None else line for line in sift(arrivals(file)))
    shown = _wants_progress(arguments) and not is_typed(file)
    progress = Progress(count_lines(file), "lines") if shown else None
    with closing(_batch(arguments, job, lines, progress)) as pairs:
        yield pairs


def failure_record(text: str, error: RevgramError, **fields: Any) -> Record:
    """For an input that has an error in place of its result."""
    with answering(text, **fields) as record:
        raise error
    return record


def _batch(
    arguments: Namespace, job: Job, inputs: Iterable[Any], progress: Progress | None
) -> Generator[tuple[Any, Any], None, None]:
    try:
        with closing(answers(job, inputs, _workers(arguments, job))) as pairs:
            for done, (input, result) in enumerate(pairs, 1):
                yield input, result
                if progress is not None:
                    progress.reach(input.line or done if isinstance(input, Input) else done)
        if progress is not None:
            progress.finish()
    finally:
        terminal.show_status("")
