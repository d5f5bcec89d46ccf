"""Targeted revision (Neumann 1994, section 5.5): change only the parts in which the readings differ."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Final

from revgram import Phrase, Reading, Utterance
from revgram.plugin import Listener

_IDLE_RIVALS: Final = 2
"""After this many rivals in a row that show nothing new, the rest are taken to combine what is known."""


def revise(listener: Listener) -> Iterator[Utterance]:
    """Parse the best wording that is left, and rule out whatever made it ambiguous.

    Only what is proved ambiguous goes, so the rest keeps its order. Where a marked phrase has no other
    wording, its mother loses that rule: the mark widens upward by itself.
    """
    return (wording for wording in listener.wordings() if check(listener, wording))


def check(listener: Listener, wording: Utterance) -> bool:
    """Whether a wording is clear. If it is not, later ones will avoid its faults."""
    if listener.is_clear(wording):
        return True
    phrases = wording.phrases()
    marked: set[Phrase] = set()
    idle = 0
    for rival in listener.near_rivals(wording):
        known = len(marked)
        _mark(listener, phrases, rival, marked)
        idle = 0 if len(marked) > known else idle + 1
        if idle == _IDLE_RIVALS:
            break
    return False


def _mark(listener: Listener, phrases: list[Phrase], rival: Reading, marked: set[Phrase]) -> None:
    """Rule out the lowest phrases that the rival reads otherwise, to the effect of another meaning."""
    theirs: dict[tuple[int, int], list[Phrase]] = {}
    for phrase in rival.phrases():
        theirs.setdefault((phrase.start, phrase.end), []).append(phrase)
    settled: set[Phrase | str] = set()
    for phrase in phrases:
        if not settled.isdisjoint(phrase.children):
            settled.add(phrase)
            continue
        for other in theirs.get((phrase.start, phrase.end), ()):
            if listener.rule_out(phrase, other):
                settled.add(phrase)
                marked.add(phrase)
                break
