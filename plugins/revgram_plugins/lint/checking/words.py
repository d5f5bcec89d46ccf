"""Words that readers take in two ways wherever they stand, such as "and/or"."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from revgram_plugins.lint.checking.trees import PlacedTree
from revgram_plugins.lint.checking.verdicts import Proposal
from revgram_plugins.lint.conventions import WordRule
from revgram_plugins.lint.sentences.splitting import NAMES

_MENTIONED = re.compile(rf"{NAMES.pattern}|[\"“][^\"“”]{{1,30}}[\"”]")


def doubtful_words(
    sentence: str, trees: Sequence[PlacedTree], rules: Sequence[WordRule], opening: bool
) -> Iterator[Proposal]:
    """Words in code or alone in quotation marks are mentioned rather than used, and are passed over."""
    mentions = [found.span() for found in _MENTIONED.finditer(sentence)]
    for rule in rules:
        for found in (
            re.finditer(rule.pattern, sentence, re.IGNORECASE) if opening or not rule.opening else ()
        ):
            start, end = found.span()
            if end > start and not any(first <= start and end <= last for first, last in mentions):
                stop = _end_of_phrase(sentence, start, end, trees)
                edits = [
                    (
                        (start, end, cased_like(found[0], found.expand(choice.put))),
                        *[(stop, stop, choice.then)] * bool(choice.then),
                    )
                    for choice in rule.choices
                ]
                yield Proposal(rule.kind, (start, end), found.expand(rule.question), edits)


def cased_like(old: str, new: str) -> str:
    return new[:1].upper() + new[1:] if old[:1].isupper() else new


def _end_of_phrase(sentence: str, start: int, end: int, trees: Sequence[PlacedTree]) -> int:
    """Where the smallest phrase round some words ends; with no tree, at the next punctuation."""
    for tree in trees:
        for phrase in tree.holding(start - 2, end + 2):
            return len(sentence[: tree.span(phrase)[1]].rstrip(".,;:!? "))
    pause = re.compile(r"\s*(?:[,;:.!?)](?!\w)|$)").search(sentence, end)
    return pause.start() if pause else len(sentence)
