"""Keeping Python's cycle collector out of the hot loops.

A chart makes many objects and frees none while it grows, so collecting then is wasted: each pass would walk
the whole grammar. A finished chart unlinks itself, and needs no collector at all.

This module is never compiled, so a call to it also lets Python switch threads and see Ctrl-C.
"""

from __future__ import annotations

import gc
from collections.abc import Callable
from itertools import count
from typing import TypeVar

_Result = TypeVar("_Result")

_TICKS_BETWEEN_SWEEPS = 500

_is_paused = False
_ticks = count(1)


def without_collector(work: Callable[[], _Result]) -> _Result:
    """Do some work with the collector paused, and leave the collector as it was.

    Only a call that finds it on turns it off, and that call turns it on again, so threads cannot keep it off
    between them. This is no context manager, because Ctrl-C can strike on the way into `__exit__`.
    """
    global _is_paused
    if not gc.isenabled():
        return work()
    try:
        gc.disable()
        _is_paused = True
        return work()
    finally:
        _is_paused = False
        gc.enable()


def tick() -> None:
    """Now and then collect what is new, so that a long search does not hoard garbage."""
    if _is_paused and next(_ticks) % _TICKS_BETWEEN_SWEEPS == 0:
        gc.collect(0)
