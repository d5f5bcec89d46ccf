"""A selection function, an agenda, a monitor and a paraphraser for revgram."""

from collections.abc import Callable, Iterator, Sequence
from itertools import islice

from pydantic import BaseModel, Field

from revgram import Engine, Reading, Utterance
from revgram.plugin import (
    Agenda,
    Configurable,
    Daughter,
    Item,
    Listener,
    Monitor,
    Paraphraser,
    Selector,
    hookimpl,
)


def rightmost_known(daughters: Sequence[Daughter]) -> Daughter:
    """The last of the daughters whose meaning is best known, unless a gap needs its filler first."""
    return max(reversed(daughters), key=lambda d: (d.filler, d.ground, d.instantiated, d.lexical))


class PhrasesFirst:
    """The newest finished phrase, or else the newest rule in progress. It stops at each result."""

    best_first = True

    def __init__(self, seed: int) -> None:
        self._phrases: list[Item] = []
        self._rules: list[Item] = []

    def push(self, item: Item) -> None:
        (self._phrases if item.passive else self._rules).append(item)

    def pop(self) -> Item:
        return (self._phrases or self._rules).pop()


def wordy(listener: Listener) -> Iterator[Utterance]:
    """Takes twenty wordings at a time, and tries the longest of equally good ones first."""
    wordings = listener.wordings()
    while batch := list(islice(wordings, 20)):
        batch.sort(key=lambda wording: (listener.rank(wording), -len(wording.tokens)))
        yield from filter(listener.is_clear, batch)


class Shortlist(BaseModel):
    shortlist: int = Field(10, ge=1, description="How many unambiguous wordings are compared.")


def fresh_words(options: Shortlist) -> Paraphraser:
    """Of the first unambiguous wordings, the one with most words that the user has not used."""

    def paraphrase(engine: Engine, text: str, reading: Reading, max_length: int | None) -> str:
        wordings = islice(engine.generate(str(reading.meaning), True, max_length), options.shortlist)
        best = max(wordings, key=lambda wording: len(set(wording.tokens) - set(reading.tokens)), default=None)
        return text if best is None else best.text

    return paraphrase


@hookimpl
def revgram_selectors() -> dict[str, Selector]:
    return {"rightmost-known": rightmost_known}


@hookimpl
def revgram_agendas() -> dict[str, Callable[[int], Agenda]]:
    return {"phrases-first": PhrasesFirst}


@hookimpl
def revgram_monitors() -> dict[str, Monitor]:
    return {"wordy": wordy}


@hookimpl
def revgram_paraphrasers() -> dict[str, Configurable[Paraphraser]]:
    return {"fresh-words": Configurable(Shortlist, fresh_words)}
