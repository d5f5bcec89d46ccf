"""A selection function, an agenda and a monitor for revgram."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from itertools import islice

from revgram import Utterance
from revgram.plugin import Agenda, Daughter, Item, Listener, Monitor, Selector, hookimpl


def rightmost_known(daughters: Sequence[Daughter]) -> Daughter:
    """The last of the daughters whose meaning is best known, unless a gap needs its filler first."""
    return max(reversed(daughters), key=lambda d: (d.filler, d.ground, d.instantiated, d.lexical))


class PhrasesFirst:
    """Finished phrases before rules in progress, and the oldest of each."""

    def __init__(self, seed: int) -> None:
        self._phrases: deque[Item] = deque()
        self._rules: deque[Item] = deque()

    def push(self, item: Item) -> None:
        (self._phrases if item.passive else self._rules).append(item)

    def pop(self) -> Item:
        return (self._phrases or self._rules).popleft()


def wordy(listener: Listener) -> Iterator[Utterance]:
    """Takes twenty wordings at a time, and tries the longest of equally good ones first."""
    wordings = listener.wordings()
    while batch := list(islice(wordings, 20)):
        batch.sort(key=lambda wording: (listener.rank(wording), -len(wording.tokens)))
        yield from filter(listener.is_clear, batch)


@hookimpl
def revgram_selectors() -> dict[str, Selector]:
    return {"rightmost-known": rightmost_known}


@hookimpl
def revgram_agendas() -> dict[str, Callable[[int], Agenda]]:
    return {"phrases-first": PhrasesFirst}


@hookimpl
def revgram_monitors() -> dict[str, Monitor]:
    return {"wordy": wordy}
