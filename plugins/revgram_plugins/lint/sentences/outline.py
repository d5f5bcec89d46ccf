"""A document as `lint` sees it before any parsing: its sentences with their places, and its terms."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

from revgram import DocumentError
from revgram.plugin import Document, Passage, Reader
from revgram_plugins.lint.conventions import Conventions
from revgram_plugins.lint.reading.lines import Lines
from revgram_plugins.lint.sentences.prose import Comment, Prose, prose_of
from revgram_plugins.lint.sentences.silencing import Silencer
from revgram_plugins.lint.sentences.splitting import sentence_spans
from revgram_plugins.lint.sentences.terms import Terms


@dataclass(frozen=True)
class Placed:
    """A sentence, the passage that it stands in, and the kinds of finding that comments silence for it."""

    prose: Prose
    passage: Passage
    silenced: frozenset[str]
    opening: bool = False
    """Whether it is the first of its passage."""


class Outline:
    """Raises `DocumentError` if the document cannot be read."""

    def __init__(self, document: Document, reader: Reader, conventions: Conventions) -> None:
        self.document = document
        self.reader = reader
        self.conventions = conventions
        content = reader(document)
        self.editable = content.editable
        self.lines = Lines(content.text)
        self.sentences: list[Placed] = []
        self._silencer = Silencer()
        terms = Terms(conventions)
        for passage in content.passages:
            prose, comments = prose_of(content.text, passage)
            terms.add(prose.text, passage)
            self._add(prose, passage, comments[::-1])
        self.terms = tuple(terms.found)

    def _add(self, prose: Prose, passage: Passage, comments: list[Comment]) -> None:
        """A comment is for the sentence that it stands in or before, or for the one whose line it ends."""
        for start, end in sentence_spans(prose.text, self.conventions, passage.heading, passage.stressed):
            while comments and (comments[-1].at < end or _trails(comments[-1], end)):
                self._hear(comments.pop())
            opening = not self.sentences or self.sentences[-1].passage is not passage
            self.sentences.append(Placed(prose.part(start, end), passage, self._silencer.take(), opening))
        for comment in reversed(comments):
            self._hear(comment)

    def _hear(self, comment: Comment) -> None:
        line, column = self.lines.place(comment.offset)
        self._silencer.hear(
            comment.text, partial(DocumentError, file=self.document.name, line=line, column=column)
        )


def _trails(comment: Comment, end: int) -> bool:
    return comment.trailing and comment.at <= end + 2 and "ignore" in comment.text.lower()
