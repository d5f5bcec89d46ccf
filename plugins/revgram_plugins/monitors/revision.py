"""Targeted revision (Neumann 1994, section 5.5): change only the parts in which the readings differ."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from typing import Final

from revgram import Phrase, Reading, Utterance
from revgram.plugin import Listener

_RIVALS_COMPARED: Final = 3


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
    for rival in islice(listener.rivals(wording), _RIVALS_COMPARED):
        _mark(listener, phrases, rival)
    return False


def _mark(listener: Listener, phrases: list[Phrase], rival: Reading) -> None:
    """Rule out the lowest phrases that the rival reads otherwise, to the effect of another meaning."""
    theirs: dict[tuple[int, int], list[Phrase]] = {}
    for phrase in rival.phrases():
        theirs.setdefault((phrase.start, phrase.end), []).append(phrase)
    settled: set[Phrase | str] = set()
    for phrase in phrases:
        others = theirs.get((phrase.start, phrase.end), ())
        if not settled.isdisjoint(phrase.children) or any(
            listener.rule_out(phrase, other) for other in others
        ):
            settled.add(phrase)
