"""Edits that settle one point of ambiguity, and leave the rest of a text as it was typed."""

from __future__ import annotations

from revgram import Ambiguity, Edit, Engine, Paraphrase, Reading
from revgram.plugin import Paraphraser, Verbs, hookimpl


def is_far_fetched(engine: Engine, point: Ambiguity) -> bool:
    """Whether the grammar's edits say of one of the point's readings that no reader would take it."""
    from revgram_plugins.editing.drafts import Drafter

    return any(Drafter(engine, point, side).is_far_fetched() for side in (0, 1))


def _edit(engine: Engine, point: Ambiguity, side: int) -> Edit | None:
    from revgram_plugins.editing.editor import edit

    return edit(engine, point, side)


def _paraphrase(engine: Engine, text: str, reading: Reading, max_length: int | None) -> Paraphrase:
    from revgram_plugins.editing.editor import paraphrase

    return paraphrase(engine, text, reading, max_length)


@hookimpl
def revgram_verbs() -> Verbs:
    return {"edit": _edit}


@hookimpl
def revgram_paraphrasers() -> dict[str, Paraphraser]:
    return {"edit": _paraphrase}
