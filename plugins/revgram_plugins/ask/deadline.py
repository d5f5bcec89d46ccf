"""The time that one question may take, shared by all the stages."""

from __future__ import annotations

from time import monotonic

from revgram import LimitExceeded


class Deadline:
    def __init__(self, seconds: float, task: str = "the question") -> None:
        self._end = monotonic() + seconds
        self._message = f"{task} took more than {seconds:g} seconds"

    def has_passed(self) -> bool:
        return monotonic() >= self._end

    def left(self) -> float:
        """The seconds that are left; raises `LimitExceeded` if there are none."""
        seconds = self._end - monotonic()
        if seconds <= 0:
            raise LimitExceeded(self._message)
        return seconds
