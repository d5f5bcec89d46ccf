"""Keeping Python's cycle collector out of the hot loops.

A chart makes many objects and frees none while it grows, so collecting then is wasted: each pass would walk
the whole grammar. A finished chart unlinks itself, and needs no collector at all.
"""

from __future__ import annotations

import gc


class CollectorPaused:
    """Whoever pauses the collector resumes it, so threads cannot keep it off between them."""

    def __init__(self) -> None:
        self._resume = False

    def __enter__(self) -> None:
        self._resume = gc.isenabled()
        gc.disable()

    def sweep(self) -> None:
        """Collect what was made since the last sweep, so that a long search does not hoard garbage."""
        if self._resume:
            gc.collect(0)

    def __exit__(self, *error: object) -> None:
        if self._resume:
            gc.enable()
        self._resume = False
