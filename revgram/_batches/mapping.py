"""The verb `map`."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from concurrent.futures import Executor
from contextlib import closing
from typing import Any

from revgram._batches.chunks import Job, Workers
from revgram._batches.executors import Lent
from revgram._batches.processes import Processes
from revgram._batches.schedule import answers
from revgram._errors import OptionError


def map_job(job: Job, inputs: Iterable[Any], executor: Executor | None, jobs: int | None) -> Iterator[Any]:
    """The arguments are checked now; the work begins when the first result is asked for."""
    if isinstance(inputs, str | bytes) or not isinstance(inputs, Iterable):
        raise OptionError(f"inputs: expected a list or a stream of inputs, not {type(inputs).__name__}")
    if jobs is not None and (type(jobs) is not int or jobs < 1):
        raise OptionError(f"jobs: expected a whole number, 1 or more, not {jobs!r}")
    if executor is None:
        return _results(job, inputs, Processes(job, jobs) if jobs and jobs > 1 else None)
    if not isinstance(executor, Executor):
        raise OptionError(f"executor: expected a concurrent.futures.Executor, not {type(executor).__name__}")
    return _results(job, inputs, Lent(job, executor, jobs or os.cpu_count() or 1))


def _results(job: Job, inputs: Iterable[Any], workers: Workers | None) -> Iterator[Any]:
    with closing(answers(job, inputs, workers)) as pairs:
        for _, result in pairs:
            yield result
