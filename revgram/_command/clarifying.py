"""Clarifications as lines, for the verbs `clarify` and `audit`."""

from __future__ import annotations

from collections.abc import Iterator

from revgram._records import Record


def choice_lines(record: Record, *, rules: bool = False) -> Iterator[str]:
    """Each reading's wording, numbered, with its meaning below."""
    for number, choice in enumerate(record.get("choices", ()), 1):
        marked = choice["meaning"] is not None and not choice["unambiguous"]
        yield f"{number}. {choice['text']}{' (ambiguous)' if marked else ''}"
        if choice["meaning"] is not None:
            yield f"   means {choice['meaning']}"
        if rules:
            yield f"   by {', '.join(choice['rules'])}"
