"""What a paraphraser gives, and the proof that no paraphraser can skip."""

from __future__ import annotations

from itertools import islice
from typing import NamedTuple

from revgram._errors import LimitExceeded
from revgram._parsing.lattices import parse_input
from revgram._registry.guard import Guard
from revgram._search.results import Reading
from revgram._search.setup import Setup


class Paraphrase(NamedTuple):
    """A reading in other words."""

    text: str
    unambiguous: bool = True
    """Whether `text` has only that reading, within the option `margin`."""
    complete: bool = True
    """False if the search for an unambiguous wording was given up, so that there may yet be one."""


def checked_paraphrase(setup: Setup, paraphraser: Guard, reading: Reading, found: object) -> Paraphrase:
    """A paraphraser's result, which stays `unambiguous` only if a parse of its text proves that."""
    if isinstance(found, str):
        found = Paraphrase(found, complete=False)
    if not isinstance(found, Paraphrase):
        raise paraphraser.fault(f"it returned {found!r}, not a text or a Paraphrase")
    if not found.unambiguous:
        return found
    try:
        readings = parse_input(setup, found.text)
        meanings = [None if other.corrections else other.meaning for other in islice(readings, 2)]
    except LimitExceeded:
        return Paraphrase(found.text, False, False)
    proved = meanings == [reading.meaning]
    return Paraphrase(found.text, proved, proved)
