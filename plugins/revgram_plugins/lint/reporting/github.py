"""The workflow commands by which GitHub Actions annotates the lines of a pull request."""

from __future__ import annotations

from typing import Final

from revgram import RevgramError
from revgram_plugins.lint.linter import Checked
from revgram_plugins.lint.reporting.summary import Summary, message_of

_IN_MESSAGES: Final = {ord(sign): f"%{ord(sign):02X}" for sign in "%\r\n"}
_IN_PROPERTIES: Final = {ord(sign): f"%{ord(sign):02X}" for sign in "%\r\n:,"}


def _command(level: str, message: str, **properties: object) -> str:
    listed = ",".join(f"{name}={str(value).translate(_IN_PROPERTIES)}" for name, value in properties.items())
    return f"::{level} {listed}::{message.translate(_IN_MESSAGES)}"


class Annotations:
    def sentence(self, checked: Checked) -> str | None:
        found, commands = checked.sentence, []
        for finding in found.findings:
            place = {"line": finding.line, "endLine": finding.end_line}
            if finding.line == finding.end_line:  # GitHub takes columns only within one line
                place |= {"col": finding.column, "endColumn": finding.end_column - 1}
            title = f"revgram: {finding.kind}"
            commands.append(_command("warning", message_of(finding), file=found.file, **place, title=title))
        if found.status == "unread" and not checked.accepted:
            reason = str(found.reason)
            commands.append(
                _command("notice", reason, file=found.file, line=found.line, title="revgram: unread")
            )
        return "\n".join(commands) or None

    def failure(self, file: str, error: RevgramError) -> str:
        return _command("error", str(error), file=file, title="revgram")

    def end(self, summary: Summary) -> str:
        shortfall = summary.shortfall
        return (_command("error", shortfall, title="revgram") + "\n" if shortfall else "") + str(summary)
