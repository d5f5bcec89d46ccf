"""From a document to its checked sentences."""

from __future__ import annotations

import os
import re
from collections import OrderedDict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Final, TypeAlias, cast

from revgram import Engine, Finding, OptionError, RevgramError, Sentence
from revgram.plugin import Document, Reader, Source
from revgram_plugins.lint.baseline import Entry
from revgram_plugins.lint.checking.checker import Checker
from revgram_plugins.lint.checking.verdicts import Verdict
from revgram_plugins.lint.conventions import conventions_for
from revgram_plugins.lint.glossary import table_of_terms
from revgram_plugins.lint.reading.files import bytes_of, reader_for
from revgram_plugins.lint.sentences.outline import Outline, Placed
from revgram_plugins.lint.settings import Settings
from revgram_plugins.lint.tables import KINDS

_VERDICTS_KEPT: Final = 30_000

_Key: TypeAlias = tuple[str, tuple[str, ...], bool]
"""All that a verdict depends on: the sentence, the defined terms that may occur in it, and `_is_opening`."""


@dataclass(frozen=True)
class Checked:
    """A sentence, with what it takes to show it or to edit it."""

    outline: Outline
    placed: Placed
    sentence: Sentence
    ignored: int
    """How many findings were left out for their kind."""
    accepted: bool = False
    """Whether the baseline has it."""


class Linter:
    """Checks documents with one engine, and remembers its verdicts. It is for one thread at a time."""

    def __init__(
        self, engine: Engine, readers: Mapping[str, Reader], settings: Settings, edits: bool = True
    ) -> None:
        """Looking for `edits` takes most of the time, and a baseline needs none."""
        self._unedited = settings.ignore if edits else KINDS
        self.conventions = conventions_for(engine.grammar)
        self.settings = settings
        self.engine = engine
        self.checks = 0
        """How many sentences were checked, rather than remembered."""
        self._readers = readers
        self._verdicts: OrderedDict[_Key, Verdict] = OrderedDict()
        self._checker: tuple[tuple[str, ...], Checker] | None = None

    def outline(self, name: str, data: bytes, format: str | None = None) -> Outline:
        document = Document(name, data, self.settings.column, self.settings.sheet)
        return Outline(document, reader_for(self._readers, name, format), self.conventions)

    def checker(self, terms: tuple[str, ...]) -> Checker:
        """The checker for a document that defines these terms."""
        if self._checker is None or self._checker[0] != terms:
            table = table_of_terms(self.engine, terms, self.conventions)
            engine = self.engine.with_words(Source(table, "defined terms")) if table else self.engine
            guess = self.conventions.guess if self.settings.guess is None else self.settings.guess
            self._checker = terms, Checker(engine, self.conventions, guess, self._unedited, terms)
        return self._checker[1]

    def to_check(self, outline: Outline, baseline: Entry | None) -> list[tuple[Placed, bool]]:
        """The sentences that are neither silenced nor passed over, and whether the baseline accepts each."""
        sentences = [placed for placed in outline.sentences if placed.silenced != KINDS]
        standings = (baseline or Entry()).standings(placed.prose.text for placed in sentences)
        return [
            (placed, standing == "accepted")
            for placed, standing in zip(sentences, standings, strict=True)
            if standing == "new" or not self.settings.new_only
        ]

    def check(
        self, outline: Outline, jobs: int | None = None, baseline: Entry | None = None
    ) -> Iterator[Checked]:
        """Those sentences with their findings, in order."""
        return self.check_some(outline, self.to_check(outline, baseline), jobs)

    def check_some(
        self, outline: Outline, sentences: Sequence[tuple[Placed, bool]], jobs: int | None = None
    ) -> Iterator[Checked]:
        """Some of the sentences that `to_check` gives."""
        keys = keys_of(outline, [placed for placed, _ in sentences])
        verdicts = self._verdicts_of(keys, outline.terms, jobs)
        for (placed, accepted), verdict in zip(sentences, verdicts, strict=True):
            checked = _located(outline, placed, verdict, self.settings.ignore | placed.silenced)
            if accepted:
                checked = replace(checked, sentence=replace(checked.sentence, findings=()), accepted=True)
            yield checked

    def _verdicts_of(
        self, keys: Sequence[_Key], terms: tuple[str, ...], jobs: int | None
    ) -> Iterator[Verdict]:
        known = {key: self._verdicts[key] for key in keys if key in self._verdicts}
        texts = [(key[0], key[2]) for key in dict.fromkeys(keys) if key not in known]
        job = partial(_verdict, self.checker(terms) if texts else None)
        with closing(
            cast(Any, self.engine.map(job, texts, jobs=jobs if len(texts) > 1 else None))
        ) as results:
            for key in keys:
                if key not in known:
                    result = next(results)
                    known[key] = (
                        Verdict("unread", str(result)) if isinstance(result, RevgramError) else result
                    )
                    self.checks += 1
                self._verdicts[key] = known[key]
                self._verdicts.move_to_end(key)
                if len(self._verdicts) > _VERDICTS_KEPT:
                    self._verdicts.popitem(last=False)
                yield known[key]


def keys_of(outline: Outline, sentences: Sequence[Placed]) -> list[_Key]:
    # A term may be inflected, which changes its last two letters at most.
    stems = {term: re.sub(r"(?<=...)..$", "", term.lower()) for term in outline.terms}
    return [
        (
            text,
            tuple(term for term, stem in stems.items() if stem in text.lower()),
            _is_opening(outline, placed),
        )
        for placed in sentences
        for text in [placed.prose.text]
    ]


def _is_opening(outline: Outline, placed: Placed) -> bool:
    """Whether a sentence is the first of its passage, if some rule cares."""
    rules = (rule for rule in outline.conventions.words if rule.opening)
    return placed.opening and any(re.search(rule.pattern, placed.prose.text, re.IGNORECASE) for rule in rules)


def _verdict(checker: Checker | None, _: Engine, sentence: tuple[str, bool]) -> Verdict:
    assert checker is not None
    return checker.check(*sentence)


def _located(outline: Outline, placed: Placed, verdict: Verdict, ignored: frozenset[str]) -> Checked:
    prose, place = placed.prose, outline.lines.place
    findings = []
    for doubt in verdict.doubts:
        if doubt.kind not in ignored:
            start, end = prose.source(*doubt.span)
            words = prose.text[slice(*doubt.span)]
            places = (*place(start), *place(end))
            findings.append(Finding(doubt.kind, words, *places, doubt.question, doubt.choices, (start, end)))
    name, span = outline.document.name, prose.source(0, len(prose.text))
    sentence = Sentence(
        name, *place(prose.starts[0]), prose.text, verdict.status, tuple(findings), verdict.reason, span
    )
    return Checked(outline, placed, sentence, len(verdict.doubts) - len(findings))


def lint(
    engine: Engine,
    readers: Mapping[str, Reader],
    document: str | os.PathLike[str],
    format: str | None,
    jobs: int | None,
    settings: Mapping[str, object],
) -> list[Sentence]:
    """The work of `Engine.lint`."""
    linter = Linter(engine, readers, Settings.checked(settings))
    if isinstance(document, str):
        outline = linter.outline("<text>", document.encode(errors="replace"), format or "md")
    elif isinstance(document, os.PathLike):
        name = os.fspath(document)
        outline = linter.outline(name, bytes_of(name, name), format)
    else:
        raise OptionError(f"expected a text or a path to lint, not {type(document).__name__}")
    return [checked.sentence for checked in linter.check(outline, jobs)]
