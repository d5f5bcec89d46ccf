"""The progress of a batch, on standard error."""

from __future__ import annotations

import os
import sys
from contextlib import suppress
from functools import partial
from time import monotonic
from typing import Final

from revgram._command import terminal

_SECONDS_BETWEEN_BARS: Final = 0.2
_SECONDS_BETWEEN_LINES: Final = 3.0


class Progress:
    """A bar on a terminal. Elsewhere it is a line now and then, and one at the end."""

    def __init__(self, total: int | None, noun: str) -> None:
        self._total = total
        self._noun = noun
        self._redrawn = sys.stderr.isatty() and os.environ.get("TERM") != "dumb"
        self._interval = _SECONDS_BETWEEN_BARS if self._redrawn else _SECONDS_BETWEEN_LINES
        self._began = self._shown = monotonic()
        self._done = 0

    def reach(self, done: int, total: int | None = None) -> None:
        """`total` is a better estimate than the one before."""
        self._done, self._total = done, total or self._total
        if monotonic() - self._shown >= self._interval:
            self._show()

    def finish(self) -> None:
        """All is done, with any blank lines at the end."""
        self._done = max(self._done, self._total or 0)
        if not self._redrawn:
            self._show()

    def _show(self) -> None:
        """tqdm lays the line out. `terminal` draws it, so that it is wiped before any other output."""
        from tqdm import tqdm

        self._shown = monotonic()
        total = self._total and max(self._total, self._done)  # a file may grow
        layout = (
            "{n:,} of {total:,}{unit}, {rate_noinv_fmt}, {remaining} left"
            if total
            else "{n:,}{unit}, {rate_noinv_fmt}"
        )
        meter = partial(
            tqdm.format_meter, self._done, total or 0, self._shown - self._began, unit=f" {self._noun}"
        )
        if not self._redrawn:
            terminal.warn(meter(bar_format=layout))
            return
        columns = 80
        with suppress(OSError):
            columns = os.get_terminal_size(sys.stderr.fileno()).columns or columns
        # A line that wraps could not be drawn over.
        terminal.show_status(
            meter(ncols=columns - 1, ascii=True, bar_format="[{bar}] " * bool(total) + layout)
        )
