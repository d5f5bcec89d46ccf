"""Clarifications as plain data and as lines, for the verbs `clarify` and `audit`."""

from __future__ import annotations

from collections.abc import Iterator

from revgram import Choice, Clarification
from revgram._command.records import Record


def clarification_record(clarification: Clarification) -> Record:
    choices = clarification.choices
    return {
        "text": clarification.text,
        "question": clarification.question,
        "choices": [_choice_record(choice) for choice in choices],
        "complete": clarification.complete and all(choice.complete for choice in choices),
    }


def _choice_record(choice: Choice) -> Record:
    return {
        "meaning": None if choice.meaning is None else str(choice.meaning),
        "text": choice.text,
        "unambiguous": choice.unambiguous,
        "complete": choice.complete,
        "tokens": list(choice.reading.tokens),
        "spans": [list(span) for span in choice.spans],
        "rules": list(choice.rules),
    }


def choice_lines(record: Record, *, rules: bool = False) -> Iterator[str]:
    """Each reading's wording, numbered, with its meaning below."""
    for number, choice in enumerate(record.get("choices", ()), 1):
        marked = choice["meaning"] is not None and not choice["unambiguous"]
        yield f"{number}. {choice['text']}{' (ambiguous)' if marked else ''}"
        if choice["meaning"] is not None:
            yield f"   means {choice['meaning']}"
        if rules:
            yield f"   by {', '.join(choice['rules'])}"
