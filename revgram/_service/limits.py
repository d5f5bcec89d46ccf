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
    max_body: int = 1_000_000
    """In bytes."""
    max_nesting: int = 1000
    """Of the brackets in a meaning."""
    max_results: int = 10_000
    max_steps: int = 2_000_000
    timeout: float = 10.0
    max_memory: int = 500
    """The megabytes by which one worker may grow."""
