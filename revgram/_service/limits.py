"""What one server allows."""

from __future__ import annotations

import os
from dataclasses import dataclass


@dataclass(frozen=True)
class Limits:
    workers: int = min(os.cpu_count() or 1, 8)
    """Requests that run at once, not counting the slow ones."""
    max_slow: int = 16
    """Slow requests that may run beside those."""
    max_waiting: int = 64
    """Requests that may wait their turn."""
    max_body: int = 1_000_000
    """The bytes of a request."""
    max_nesting: int = 1000
    """The levels of brackets in a meaning."""
    max_results: int = 10_000
    """The results for one request."""
    max_steps: int = 2_000_000
    """The steps of each search."""
    timeout: float = 10.0
    """The seconds for one request."""
    max_memory: int = 500
    """The megabytes by which one worker may grow."""
