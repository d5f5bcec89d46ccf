"""The progress of a batch, on standard error."""

from __future__ import annotations

import os
import sys
from contextlib import suppress
from time import monotonic
from typing import Final

from revgram._command import terminal

_SECONDS_BETWEEN_BARS: Final = 0.2
_SECONDS_BETWEEN_LINES: Final = 3.0
_BAR: Final = 24


class Progress:
    """A bar on a terminal. Elsewhere it is a line now and then, and one at the end."""

    def __init__(self, total: int | None, noun: str) -> None:
        self._total = total
        self._noun = noun
        self._redrawn = sys.stderr.isatty() and os.environ.get("TERM") != "dumb"
        self._interval = _SECONDS_BETWEEN_BARS if self._redrawn else _SECONDS_BETWEEN_LINES
        self._began = self._shown = monotonic()
        self._done = 0

    def reach(self, done: int) -> None:
        self._done = done
        if monotonic() - self._shown >= self._interval:
            self._show()

    def finish(self) -> None:
        """All is done, with any blank lines at the end."""
        self._done = max(self._done, self._total or 0)
        if not self._redrawn:
            self._show()

    def _show(self) -> None:
        self._shown = monotonic()
        rate = self._done / (self._shown - self._began or 1)
        total = self._total and max(self._total, self._done)  # a file may grow
        text = f"{self._done:,}{f' of {total:,}' if total else ''} {self._noun}"
        text += f", {rate:,.{0 if rate >= 10 else 1}f} a second"
        if total and 0 < self._done < total:
            minutes, seconds = divmod(round((total - self._done) / rate), 60)
            text += f", {minutes}:{seconds:02} left"
        if not self._redrawn:
            terminal.warn(text)
            return
        if total:
            text = f"[{'#' * (_BAR * self._done // total):<{_BAR}}] {text}"
        columns = 80
        with suppress(OSError):
            columns = os.get_terminal_size(sys.stderr.fileno()).columns or columns
        terminal.show_status(text[: columns - 1])  # a line that wraps could not be drawn over
