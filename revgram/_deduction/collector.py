"""Keeping Python's cycle collector out of the hot loops.

A chart makes many objects and frees none while it grows, so collecting then is wasted: each pass would walk
the whole grammar. A finished chart unlinks itself, and needs no collector at all.
"""

from __future__ import annotations

import gc

_TICKS_BETWEEN_SWEEPS = 500


class CollectorPaused:
    """Whoever pauses the collector resumes it, so threads cannot keep it off between them."""

    def __init__(self) -> None:
        self._resume = False
        self._ticks = 0

    def __enter__(self) -> None:
        self._resume = gc.isenabled()
        gc.disable()

    def tick(self) -> None:
        """Now and then collect what is new, so that a long search does not hoard garbage.

        This module is never compiled, so the call also lets Python switch threads and see Ctrl-C.
        """
        self._ticks += 1
        if self._resume and self._ticks % _TICKS_BETWEEN_SWEEPS == 0:
            gc.collect(0)

    def __exit__(self, *error: object) -> None:
        if self._resume:
            gc.enable()
        self._resume = False
