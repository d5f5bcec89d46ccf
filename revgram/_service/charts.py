"""The trace of one deduction as a record, for stepping through it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from revgram import Engine
from revgram._records import Record, _with_words_for, answering
from revgram._search.parsing import arcs_of


def chart_record(engine: Engine, text: str, direction: str, max_results: int) -> Record:
    """For generation, the items as far as the first wording."""
    with answering(text, words=[], items=[], more=False) as record:

        def note(line: str) -> None:
            if not line.lstrip()[:1].isdigit():  # a heading: the search begins, perhaps anew
                record.update(items=[], more=False)
            elif len(record["items"]) == max_results:
                record["more"] = True
            else:
                _, inference, rest = line.split(maxsplit=2)
                place, _, claim = rest.rstrip("\n").partition("  ")
                record["items"].append({"inference": inference, "place": place, "claim": claim})

        if direction == "parse":
            record["words"] = _words(engine, text)
        else:
            engine = _with_words_for(engine, text)
        with _tracing(note):
            if not (engine.parse(text) if direction == "parse" else engine.generate(text)):
                record["status"] = "none"
    return record


def _words(engine: Engine, text: str) -> list[Record]:
    """A span counts item sets, and there is one for each node of the tokeniser's lattice."""
    arcs = arcs_of(engine._setup, text)
    places = {node: place for place, node in enumerate(sorted({node for arc in arcs for node in arc[:2]}))}
    return [{"start": places[arc.start], "end": places[arc.end], "word": arc.word} for arc in arcs]


@contextmanager
def _tracing(sink: Callable[[str], None]) -> Iterator[None]:
    """The logger belongs to the process, in which a worker runs one request at a time."""
    from loguru import logger

    logger.remove()
    logger.add(sink, format="{message}", filter="revgram", level="DEBUG", catch=False)
    logger.enable("revgram")
    try:
        yield
    finally:
        logger.disable("revgram")
        logger.remove()
