"""Questions to a SQLite database, in English; see `docs/ask.md`."""

from __future__ import annotations

import os
from typing import TYPE_CHECKING

from revgram.plugin import Verbs, hookimpl

if TYPE_CHECKING:
    from revgram_plugins.ask.dialogue.conversation import Conversation

__all__ = ["connect"]


def connect(
    domain: str | os.PathLike[str], db: str | os.PathLike[str] | None = None, *, timeout: float = 10.0
) -> Conversation:
    """A conversation about a bundled domain, or a domain file. `timeout` limits each question, in seconds."""
    from revgram_plugins.ask.dialogue.conversation import Conversation

    return Conversation(domain, db, timeout)


def _draft(db: str, target: str | None) -> str:
    from revgram_plugins.ask.drafting.draft import draft

    return draft(db, target)


@hookimpl
def revgram_verbs() -> Verbs:
    return {"ask": connect, "ask-init": _draft}
