"""`revgram lsp`: findings as an editor's diagnostics, and their edits as quick fixes.

One thread checks documents while the event loop goes on answering. The linter remembers its verdicts, so a
change costs only the sentences that are new, and work that a further change cuts short is not lost.
"""

from __future__ import annotations

import asyncio
import os
from argparse import Namespace
from collections.abc import Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from functools import lru_cache
from itertools import islice
from pathlib import Path
from time import monotonic
from typing import Any, Final

from lsprotocol import types
from pygls.lsp.server import LanguageServer
from pygls.uris import to_fs_path

from revgram import DocumentError, Finding, RevgramError, __version__
from revgram.plugin import Reader
from revgram_plugins.lint.baseline import Baseline
from revgram_plugins.lint.fixing.rewriting import ByHand, rewritten
from revgram_plugins.lint.linter import Checked, Linter
from revgram_plugins.lint.reading.files import format_of, is_excluded
from revgram_plugins.lint.reading.lines import Lines
from revgram_plugins.lint.reporting.summary import caveat, message_of
from revgram_plugins.lint.settings import Settings, find_settings

_PAUSE: Final = 0.2  # the seconds without typing after which a check begins
_SECONDS_BETWEEN_REPORTS: Final = 2.0
_LINTERS_KEPT: Final = 4


class _Session:
    def __init__(
        self, server: LanguageServer, readers: Mapping[str, Reader], flags: Mapping[str, Any]
    ) -> None:
        self._server = server
        self._readers = readers
        self._flags = flags
        self._worker = ThreadPoolExecutor(1)
        self._linter = lru_cache(_LINTERS_KEPT)(self._new_linter)
        self._tasks: dict[str, asyncio.Task[None]] = {}
        self._results: dict[str, list[Checked]] = {}

    def _new_linter(self, settings: Settings, *times_of_change: float) -> Linter:
        return Linter(settings.engine(), self._readers, settings)

    def _begin(self, uri: str, text: str, language: str | None) -> tuple[Linter, Iterator[Checked]]:
        """The settings are read anew each time, so that a change to them or to a word table takes effect."""
        path = to_fs_path(uri) or "untitled"
        config = self._flags.get("config")
        settings = find_settings(Path(path).parent, self._flags, config and Path(config))
        files = filter(os.path.isfile, (settings.grammar, *settings.words))
        linter = self._linter(settings, *map(os.path.getmtime, files))
        if is_excluded(path, settings.root, settings.exclude):
            return linter, iter(())
        format = "md" if language == "markdown" else None if format_of(path) in self._readers else "txt"
        outline = linter.outline(path, text.encode(errors="replace"), format)
        baseline = Baseline(settings.baseline, must_exist=False)[path] if settings.baseline else None
        return linter, linter.check(outline, baseline=baseline)

    def changed(self, uri: str) -> None:
        self.forget(uri)
        self._tasks[uri] = asyncio.get_running_loop().create_task(self._check(uri))

    def forget(self, uri: str) -> None:
        self._results.pop(uri, None)
        if task := self._tasks.pop(uri, None):
            task.cancel()

    async def _check(self, uri: str) -> None:
        await asyncio.sleep(_PAUSE)
        document = self._server.workspace.get_text_document(uri)
        work = asyncio.get_running_loop().run_in_executor
        results = self._results[uri] = []
        try:
            linter, sentences = await work(
                self._worker, self._begin, uri, document.source, document.language_id
            )
            before, reported = linter.checks, monotonic()
            while more := await work(self._worker, _up_to_a_new_one, linter, sentences):
                results += more
                if monotonic() - reported > _SECONDS_BETWEEN_REPORTS:
                    self.publish(uri, [*self._diagnostics(results)], document.version)
                    reported = monotonic()
        except RevgramError as error:
            line = error.line - 1 if isinstance(error, DocumentError) and error.line else 0
            place = types.Range(types.Position(line, 0), types.Position(line + 1, 0))
            failure = types.Diagnostic(place, str(error), types.DiagnosticSeverity.Error, source="revgram")
            self.publish(uri, [failure], document.version)
        else:
            message = f"{uri}: checked {linter.checks - before} of {len(results)} sentences"
            self.publish(uri, [*self._diagnostics(results)], document.version)
            self._server.window_log_message(types.LogMessageParams(types.MessageType.Log, message))

    def publish(self, uri: str, diagnostics: list[types.Diagnostic], version: int | None = None) -> None:
        self._server.text_document_publish_diagnostics(
            types.PublishDiagnosticsParams(uri, diagnostics, version)
        )

    def _range(self, lines: Lines, *places: tuple[int, int]) -> types.Range:
        """Columns are counted in the units that the client asked for, which are usually UTF-16's."""
        units = self._server.workspace.position_codec.client_num_units
        return types.Range(
            *(types.Position(line - 1, units(lines[line][: column - 1])) for line, column in places)
        )

    def _diagnostic(self, checked: Checked, finding: Finding) -> types.Diagnostic:
        ends = (finding.line, finding.column), (finding.end_line, finding.end_column)
        place, severity = self._range(checked.outline.lines, *ends), types.DiagnosticSeverity.Warning
        return types.Diagnostic(place, message_of(finding), severity, finding.kind, source="revgram")

    def _diagnostics(self, results: list[Checked]) -> Iterator[types.Diagnostic]:
        for checked in results:
            sentence, lines, prose = checked.sentence, checked.outline.lines, checked.placed.prose
            yield from (self._diagnostic(checked, finding) for finding in sentence.findings)
            if sentence.status == "unread" and not checked.accepted:
                place = self._range(lines, *map(lines.place, prose.source(0, len(prose.text))))
                severity = types.DiagnosticSeverity.Hint
                yield types.Diagnostic(place, str(sentence.reason), severity, "unread", source="revgram")

    def actions(self, uri: str, wanted: types.Range) -> Iterator[types.CodeAction]:
        for checked in self._results.get(uri, ()):
            for finding in checked.sentence.findings:
                diagnostic = self._diagnostic(checked, finding)
                if diagnostic.range.start <= wanted.end and wanted.start <= diagnostic.range.end:
                    yield from self._fixes(uri, checked, finding, diagnostic)

    def _fixes(
        self, uri: str, checked: Checked, finding: Finding, diagnostic: types.Diagnostic
    ) -> Iterator[types.CodeAction]:
        lines = checked.outline.lines
        for choice in finding.choices:
            try:
                _, (start, end, text) = rewritten(checked.outline, checked.placed, choice.text)
            except ByHand:
                continue  # the diagnostic still shows the wording
            edit = types.TextEdit(self._range(lines, lines.place(start), lines.place(end)), text)
            yield types.CodeAction(
                choice.text + caveat(choice),
                types.CodeActionKind.QuickFix,
                [diagnostic],
                edit=types.WorkspaceEdit({uri: [edit]}),
            )


def _up_to_a_new_one(linter: Linter, sentences: Iterator[Checked]) -> list[Checked]:
    """The remembered sentences that come next, and one that takes time. Then a check can be dropped."""
    before = linter.checks
    found: list[Checked] = []
    while linter.checks == before and (more := list(islice(sentences, 1))):
        found += more
    return found


def serve(readers: Mapping[str, Reader], flags: Namespace) -> None:
    """Speak the protocol on standard input and output, until the editor ends the session."""
    server = LanguageServer("revgram", __version__, types.TextDocumentSyncKind.Full)
    session = _Session(server, readers, vars(flags))

    for event in (types.TEXT_DOCUMENT_DID_OPEN, types.TEXT_DOCUMENT_DID_CHANGE, types.TEXT_DOCUMENT_DID_SAVE):

        @server.feature(event)
        def changed(params: Any) -> None:
            session.changed(params.text_document.uri)

    @server.feature(types.TEXT_DOCUMENT_DID_CLOSE)
    def closed(params: types.DidCloseTextDocumentParams) -> None:
        session.forget(params.text_document.uri)
        session.publish(params.text_document.uri, [])

    @server.feature(types.TEXT_DOCUMENT_CODE_ACTION, types.CodeActionOptions([types.CodeActionKind.QuickFix]))
    def actions(params: types.CodeActionParams) -> list[types.CodeAction]:
        return list(session.actions(params.text_document.uri, params.range))

    server.start_io()
