"""`revgram lsp` in a process of its own, driven by pygls's client as an editor would drive it."""

import asyncio
import sys
from pathlib import Path

from lsprotocol import types
from pygls.lsp.client import LanguageClient

GRAMMAR = Path(__file__).with_name("owls.rg")
# The owl is two units of UTF-16, in which the protocol counts columns.
TEXT = "mice see owls.\r\n\r\n- owls see *mice*.\r\n- [x] ![🦉](a) owls see *mice* in barns.\r\n"


class Editor:
    def __init__(self, uri):
        self.uri = uri
        self.client = LanguageClient("editor", "1")
        self.published, self.logged = asyncio.Queue(), asyncio.Queue()

        @self.client.feature(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)
        def diagnostics(params):
            self.published.put_nowait(params.diagnostics)

        @self.client.feature(types.WINDOW_LOG_MESSAGE)
        def log(params):
            self.logged.put_nowait(params.message)

    def type(self, version, text):
        document = types.VersionedTextDocumentIdentifier(version=version, uri=self.uri)
        change = types.TextDocumentContentChangeWholeDocument(text)
        self.client.text_document_did_change(types.DidChangeTextDocumentParams(document, [change]))

    async def checked(self):
        """The last diagnostics of a check, and what it says of its work."""
        message = await self.logged.get()
        found = [self.published.get_nowait() for _ in range(self.published.qsize())]
        return list(found[-1]), message.rpartition(": ")[2]


def applied(text, edit):
    lines = [line.encode("utf-16-le") for line in text.split("\n")]
    line, start, end = lines[edit.range.start.line], edit.range.start.character, edit.range.end.character
    lines[edit.range.start.line] = line[: 2 * start] + edit.new_text.encode("utf-16-le") + line[2 * end :]
    return "\n".join(line.decode("utf-16-le") for line in lines)


async def session(editor):
    client, document = editor.client, types.TextDocumentIdentifier(editor.uri)
    await client.initialize_async(types.InitializeParams(types.ClientCapabilities()))
    client.initialized(types.InitializedParams())
    item = types.TextDocumentItem(editor.uri, "markdown", 1, TEXT)
    client.text_document_did_open(types.DidOpenTextDocumentParams(item))
    (found,), work = await editor.checked()
    assert work == "checked 3 of 3 sentences"
    assert (found.code, found.range) == (
        "attachment",
        types.Range(types.Position(3, 25), types.Position(3, 39)),
    )

    request = types.CodeActionParams(document, found.range, types.CodeActionContext([found]))
    actions = await client.text_document_code_action_async(request)
    fixed = [applied(TEXT, *action.edit.changes[editor.uri]) for action in actions]
    assert [text.split("(a) ")[1] for text in fixed] == [
        "owls see *mice* that are in barns.\r\n",
        "in barns owls see *mice*.\r\n",
    ]
    editor.type(2, "\n\n" + fixed[0])
    assert await editor.checked() == ([], "checked 1 of 3 sentences")

    editor.type(3, "<!-- revgram: of -->")
    (failure,) = await editor.published.get()
    assert failure.severity == types.DiagnosticSeverity.Error and "unknown comment" in failure.message
    client.text_document_did_close(types.DidCloseTextDocumentParams(document))
    assert not await editor.published.get()


def test_an_editor_gets_diagnostics_and_quick_fixes_and_only_changes_are_checked_again(tmp_path):
    (tmp_path / "revgram.toml").write_text(f"grammar = '{GRAMMAR}'")

    async def run():
        editor = Editor((tmp_path / "my notes.md").as_uri())
        await editor.client.start_io(sys.executable, "-m", "revgram", "lsp", "--stdio")
        try:
            await asyncio.wait_for(session(editor), 120)
        finally:
            await editor.client.shutdown_async(None)
            editor.client.exit(None)
            await editor.client.stop()

    asyncio.run(run())
