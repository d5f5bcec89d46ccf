"""Running one measurement in a process of its own, and printing the results."""

import multiprocessing
import re
import resource
import sys
import time
from importlib import import_module
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def cpu_seconds(work):
    """The CPU time of a call, and its result."""
    start = time.process_time()
    result = work()
    return time.process_time() - start, result


def best_of(times, work):
    return min(cpu_seconds(work)[0] for _ in range(times))


def peak_megabytes(child_status=None):
    """Of this process, or of a child that has ended, given the text of its `/proc/self/status`.

    On Linux, `ru_maxrss` starts at the peak of the parent process, so it is not used there.
    """
    if sys.platform == "linux":
        status = Path("/proc/self/status").read_text() if child_status is None else child_status
        return int(re.search(r"VmHWM:\s*(\d+)", status)[1]) / 2**10
    usage = resource.getrusage(resource.RUSAGE_SELF if child_status is None else resource.RUSAGE_CHILDREN)
    return usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def _work(pipe, module, name, arguments, plain):
    if plain:
        sys.path.insert(0, str(ROOT))  # the checkout's source, not the compiled install
    result = getattr(import_module(module), name)(*arguments)
    pipe.send({"megabytes": peak_megabytes(), **result})


def alone(function, *arguments, timeout=None, plain=False):
    """What a function returns in a fresh process, with its peak `megabytes`; None after the time-out."""
    context = multiprocessing.get_context("spawn")
    ours, theirs = context.Pipe(duplex=False)
    process = context.Process(
        target=_work, args=(theirs, function.__module__, function.__name__, arguments, plain)
    )
    process.start()
    theirs.close()
    result = ours.recv() if ours.poll(timeout) else None
    process.terminate()
    process.join()
    return result


def table(title, header, rows):
    """Print a Markdown table."""
    print(f"\n## {title}\n")
    for row in (header, ["---"] * len(header), *rows):
        print("| " + " | ".join(map(str, row)) + " |", flush=True)
