"""Remembering the turns of a conversation, so as to answer in the other party's words."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Sequence
from itertools import islice
from typing import Final

from revgram import Dialogue, Engine, Lattice, Meaning, Reading, Readings, Utterance
from revgram_plugins.preferences import like

_TURNS_REMEMBERED: Final = 8


class Turns(Dialogue):
    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._heard: deque[Reading] = deque(maxlen=_TURNS_REMEMBERED)

    def hear(self, text: str | Sequence[str] | Lattice) -> Readings:
        readings = self._engine.parse(text)
        self._heard += islice(readings, 1)
        return readings

    def say(
        self,
        meaning: Meaning | str,
        max_length: int | None = None,
        *,
        matters: Callable[[Meaning], bool] | None = None,
        stop: Callable[[], bool] | None = None,
    ) -> Utterance:
        prefer = like(self._heard) if self._heard else None
        return self._engine.say(meaning, max_length, matters=matters, prefer=prefer, stop=stop)
