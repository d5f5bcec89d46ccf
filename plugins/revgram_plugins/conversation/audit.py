"""Finding the ambiguous sentences of a grammar or a text."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import islice

from revgram import Clarification, Engine


def audit(engine: Engine, sentences: Iterable[str]) -> Iterator[Clarification]:
    """Each sentence is parsed from its text, as a reader would meet it."""
    for text in sentences:
        if len(list(islice(engine.parse(text), 2))) > 1:
            yield engine.clarify(text)
