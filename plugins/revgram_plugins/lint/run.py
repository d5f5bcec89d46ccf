"""One run of the command `revgram lint`."""

from __future__ import annotations

import os
import sys
from argparse import Namespace
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Final

from revgram import DocumentError, OptionError, PluginError
from revgram.plugin import Console, Reader
from revgram_plugins.lint.baseline import Baseline, Entry
from revgram_plugins.lint.glossary import draft
from revgram_plugins.lint.interview import Interview
from revgram_plugins.lint.linter import Checked, Linter
from revgram_plugins.lint.reading.files import bytes_of, files_under, is_excluded
from revgram_plugins.lint.reporting.github import Annotations
from revgram_plugins.lint.reporting.json_lines import JsonLines
from revgram_plugins.lint.reporting.sarif import Sarif
from revgram_plugins.lint.reporting.summary import Report, Summary, counted
from revgram_plugins.lint.reporting.terminal import Terminal, printable
from revgram_plugins.lint.sentences.outline import Outline
from revgram_plugins.lint.settings import Settings, find_settings
from revgram_plugins.lint.tables import KINDS

_REPORTS: Final[dict[str, type[Report]]] = {"json": JsonLines, "sarif": Sarif, "github": Annotations}
_STANDARD_INPUT: Final = "-"
_USUAL_BASELINE: Final = "revgram-baseline.json"
_PASSED, _FAILED, _BAD_INPUT = 0, 1, 2


def run(readers: Mapping[str, Reader], flags: Namespace, console: Console) -> int:
    """The exit status."""
    paths = flags.paths or [_STANDARD_INPUT]
    if flags.fix and (_STANDARD_INPUT in paths or flags.output != "text"):
        raise OptionError("--fix talks to you in the terminal, so it needs files and the usual output")
    folders = [os.path.abspath(path if os.path.isdir(path) else os.path.dirname(path)) for path in paths]
    settings = find_settings(
        Path(os.path.commonpath(folders)), vars(flags), flags.config and Path(flags.config)
    )
    files = list(dict.fromkeys(_files(paths, settings, readers)))
    if not files and not settings.exclude:
        raise OptionError(f"no documents in {', '.join(paths)}")
    job = _Run(Linter(settings.engine(), readers, settings, not flags.write_baseline), flags, console, files)
    if flags.draft_glossary:
        return job.draft_glossary()
    if flags.write_baseline:
        return job.write_baseline()
    return job.check()


def _files(paths: list[str], settings: Settings, readers: Mapping[str, Reader]) -> Iterator[str]:
    for path in paths:
        found = files_under(path, readers, settings.column is not None) if os.path.isdir(path) else [path]
        yield from (file for file in found if not is_excluded(file, settings.root, settings.exclude))


class _Run:
    def __init__(self, linter: Linter, flags: Namespace, console: Console, files: list[str]) -> None:
        self._linter = linter
        self._flags = flags
        self._console = console
        self._files = files
        self._summary = Summary(linter.settings.min_read)
        self._report = (
            _REPORTS[flags.output]() if flags.output in _REPORTS else Terminal(console.colour, flags.verbose)
        )
        self._done = 0
        self._sizes = {file: os.path.getsize(file) if os.path.isfile(file) else 0 for file in files}
        self._bytes_left, self._bytes_read = sum(self._sizes.values()), 0

    def _show(self, text: str | None) -> None:
        if text is not None:
            self._console.write(text)

    def _outlines(self) -> Iterator[Outline]:
        """One at a time. A file that cannot be read gets one line, and the others go on."""
        for file in self._files:
            piped = file == _STANDARD_INPUT
            name = "<stdin>" if piped else file
            self._bytes_left -= self._sizes[file]
            try:
                data = bytes_of(sys.stdin.buffer if piped else file, name)
                outline = self._linter.outline(
                    name, data, self._flags.input_format or ("md" if piped else None)
                )
            except (DocumentError, PluginError) as error:
                self._summary.errors += 1
                self._console.warn(
                    printable(str(error) if isinstance(error, DocumentError) else f"{name}: {error}")
                )
                self._show(self._report.failure(name, error))
            else:
                self._summary.files += 1
                self._bytes_read += len(data)
                yield outline

    def _checked(self, outline: Outline, baseline: Entry | None) -> Iterator[Checked]:
        """The sentences of files not yet read are estimated from their size."""
        count = len(self._linter.to_check(outline, baseline))
        silenced = sum(placed.silenced == KINDS for placed in outline.sentences)
        self._summary.silenced += silenced
        self._summary.unchanged += len(outline.sentences) - silenced - count
        total = self._done + count
        total += round(total * self._bytes_left / max(self._bytes_read, 1))
        for checked in self._linter.check(outline, self._flags.jobs, baseline):
            self._done += 1
            self._console.progress(self._done, total)
            yield checked

    def check(self) -> int:
        path, summary = self._linter.settings.baseline, self._summary
        if path is None and self._linter.settings.new_only:
            raise OptionError("--new-only needs a --baseline, to tell which sentences are new")
        baseline = None if path is None else Baseline(path)
        interview = Interview(self._linter, self._console) if self._flags.fix else None
        for outline in self._outlines():
            accepted = baseline[outline.document.name] if baseline else None
            results = self._checked(outline, accepted)
            if interview is not None:
                list(results)  # with all the jobs, and before the first question
                results = self._linter.check(interview.fix(outline, accepted), baseline=accepted)
            for checked in results:
                summary.add(checked)
                self._show(None if interview else self._report.sentence(checked))
        self._show(f"Made {counted(interview.edits, 'edit')}." if interview else None)
        self._show(self._report.end(summary))
        return _BAD_INPUT if summary.errors else _FAILED if summary.findings or summary.shortfall else _PASSED

    def write_baseline(self) -> int:
        """With `new_only`, a sentence that the old baseline has keeps its standing, unchecked."""
        path = self._linter.settings.baseline or _USUAL_BASELINE
        baseline, new_only = Baseline(path, must_exist=False), self._linter.settings.new_only
        for outline in self._outlines():
            old = baseline[outline.document.name]
            texts = [placed.prose.text for placed in outline.sentences if placed.silenced != KINDS]
            sentences = [checked.sentence for checked in self._checked(outline, old if new_only else None)]
            faulty = [found.text for found in sentences if found.findings or found.status == "unread"]
            if new_only:
                standings = zip(texts, old.standings(texts), strict=True)
                faulty += [text for text, standing in standings if standing == "accepted"]
            baseline[outline.document.name] = Entry.of(faulty, set(texts) - set(faulty))
        self._console.warn(f"wrote {path}, with {counted(baseline.write(), 'sentence')}")
        return _BAD_INPUT if self._summary.errors else _PASSED

    def draft_glossary(self) -> int:
        self._console.write(
            draft(self._linter.engine, self._outlines(), self._linter.conventions).rstrip("\n")
        )
        return _BAD_INPUT if self._summary.errors else _PASSED
