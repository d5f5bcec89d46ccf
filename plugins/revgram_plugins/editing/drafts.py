"""The new texts that the rules of a file of edits propose for one point."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Final, NamedTuple, TypeAlias

from revgram import Ambiguity, Engine
from revgram_plugins.editing.notation import EditRule, Output, read_edits
from revgram_plugins.editing.patterns import Bindings, Matcher, has_features
from revgram_plugins.editing.places import Dispute

Pieces: TypeAlias = tuple[int | str, ...]
"""The tokens of a new text: each is the number of one of the old, or else a new word."""

_MOST_CALLS: Final = 60  # for one draft; a function that goes through a list needs one for each item
_SHORTEST_CONTENT_WORD: Final = 4  # in letters
_STEM: Final = 6  # letters; "folder" and "folders" are one word


class Draft(NamedTuple):
    pieces: Pieces
    groups: tuple[range, ...] = ()
    """The pieces that a reader is meant to take together, if the rule has said so."""


class _NoOutput(Exception):
    """No case of a function fits, or a word lacks the form that is asked for."""


def rules_for(engine: Engine, head: str) -> list[EditRule]:
    return [
        rule for file, text in engine.grammar.edits for rule in read_edits(file, text) if head in rule.heads
    ]


class Drafter:
    """Applies the rules to one of the two readings of a point."""

    def __init__(self, engine: Engine, point: Ambiguity, side: int) -> None:
        self._engine = engine
        self._tokens = point.readings[side].tokens
        self._rules = rules_for(engine, point.kind)
        self.dispute = Dispute(point, side)
        self.matcher = Matcher(point.text, point.readings[side], self.dispute)
        self._pieces: list[int | str] = []
        self._groups: list[range] = []
        self._calls = 0

    def is_far_fetched(self) -> bool:
        """Whether a rule says that no reader would take the reading."""
        return any(
            self.matcher.overlapping(rule.pattern, self.dispute.tokens)
            for rule in self._rules
            if rule.far_fetched
        )

    def proposals(self, exact: bool, stiff: bool) -> Iterator[Draft]:
        """The drafts of the stiff rules or of the others; if `exact`, of those that keep the meaning."""
        for rule in self._rules:
            if not rule.far_fetched and rule.stiff == stiff and (rule.keeps_meaning or not exact):
                yield from self.drafts(rule)

    def drafts(self, rule: EditRule) -> Iterator[Draft]:
        """What the rule makes of each match that overlaps the point, shortest match first."""
        for tokens, bindings in self.matcher.overlapping(rule.pattern, self.dispute.tokens):
            self._pieces, self._groups, self._calls = [*range(tokens.start)], [], 0
            try:
                self._write(rule.replacement, bindings)
            except _NoOutput:
                continue
            pieces = (*self._pieces, *range(tokens.stop, len(self._tokens)))
            if not any(self._stutters(pieces, group) for group in self._groups):
                yield Draft(pieces, tuple(filter(None, self._groups)))

    def _stutters(self, pieces: Pieces, group: range) -> bool:
        """Whether a word is said again in a group that has it already, as in "signal loss loss"."""
        places = [piece for piece in pieces[group.start : group.stop] if isinstance(piece, int)]
        words = {place: self._tokens[place].casefold()[:_STEM] for place in places}
        return any(
            pieces.count(place) > 1
            and len(word) >= _SHORTEST_CONTENT_WORD
            and [*words.values()].count(word) > 1
            for place, word in words.items()
        )

    def _write(self, outputs: Sequence[Output], bindings: Bindings) -> None:
        for output in outputs:
            if output.shape == "words":
                self._pieces += output.name.split()
            elif output.shape == "variable":
                tokens = bindings.get(output.name, range(0))
                self._pieces += self._inflected(tokens, output.features) if output.features else tokens
            elif output.shape == "call":
                self._call(output.name, [bindings.get(one.name, range(0)) for one in output.parts])
            else:
                start = len(self._pieces)
                self._write(output.parts, bindings)
                self._groups.append(range(start, len(self._pieces)))

    def _call(self, function: str, arguments: Sequence[range]) -> None:
        self._calls += 1
        for case in rules_for(self._engine, function) if self._calls <= _MOST_CALLS else ():
            if (bindings := self.matcher.covering(case.pattern, arguments[0])) is not None:
                given = dict(zip(case.parameters, arguments[1:], strict=False))
                return self._write(case.replacement, given | bindings)
        raise _NoOutput

    def _inflected(self, tokens: range, wanted: Sequence[tuple[str, str]]) -> Sequence[str]:
        for phrase in self.matcher.phrases(tokens)[:1]:
            for entry in self._engine.inflections(phrase.rule):
                if has_features(entry.mother, wanted):
                    return [str(word) for word in entry.daughters]
        raise _NoOutput
