"""A text that is being edited in the workbench, and so is checked a few sentences at a time."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from hashlib import sha256

from revgram import DocumentError, Engine, OptionError, Sentence
from revgram.plugin import Reader
from revgram_plugins.lint.fixing.edits import Change
from revgram_plugins.lint.fixing.rewriting import ByHand, rewritten
from revgram_plugins.lint.linter import Linter, keys_of
from revgram_plugins.lint.sentences.outline import Placed
from revgram_plugins.lint.settings import Settings


class Draft:
    """The verb `lint-draft`. Sentences that are wholly silenced have no number."""

    def __init__(
        self,
        engine: Engine,
        readers: Mapping[str, Reader],
        text: str,
        format: str,
        settings: Mapping[str, object],
    ) -> None:
        self._linter = Linter(engine, readers, Settings.checked(settings))
        self._outline = self._linter.outline("<text>", text.encode(errors="replace"), format)
        self._sentences = [placed for placed, _ in self._linter.to_check(self._outline, None)]

    def outline(self) -> list[tuple[tuple[int, int], str]]:
        found = []
        for placed, key in zip(self._sentences, keys_of(self._outline, self._sentences), strict=True):
            span = placed.prose.source(0, len(placed.prose.text))
            grounds = key, self._outline.lines.text[slice(*span)], sorted(placed.silenced)
            found.append((span, sha256(ascii(grounds).encode()).hexdigest()[:16]))
        return found

    def check(self, numbers: Sequence[int] | None) -> list[Sentence]:
        some = self._sentences if numbers is None else map(self._sentence, numbers)
        found = self._linter.check_some(self._outline, [(placed, False) for placed in some])
        return [checked.sentence for checked in found]

    def change(self, number: int, wording: str) -> Change:
        try:
            return rewritten(self._outline, self._sentence(number), wording)[1]
        except ByHand as reason:
            raise DocumentError(f"make this edit by hand, as {reason}") from None

    def _sentence(self, number: int) -> Placed:
        if number >= len(self._sentences):
            raise OptionError(
                f"there is no sentence {number}; the text has {len(self._sentences)}, counted from 0"
            )
        return self._sentences[number]
