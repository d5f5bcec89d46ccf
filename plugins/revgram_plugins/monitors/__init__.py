"""Monitors: ways to find the wordings that have only the intended reading."""

from __future__ import annotations

from collections.abc import Iterator

from revgram import Utterance
from revgram.plugin import Listener, Monitor, hookimpl
from revgram_plugins.monitors.lookback import lookback
from revgram_plugins.monitors.revision import revise


def reparse(listener: Listener) -> Iterator[Utterance]:
    """Generate and test: parse each wording in turn."""
    return filter(listener.is_clear, listener.wordings())


@hookimpl
def revgram_monitors() -> dict[str, Monitor]:
    return {"reparse": reparse, "revise": revise, "lookback": lookback}
