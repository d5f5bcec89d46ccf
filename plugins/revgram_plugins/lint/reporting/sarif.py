"""A SARIF 2.1.0 log, as code scanning services take it."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Iterator
from hashlib import sha256
from pathlib import Path
from typing import Any, Final
from urllib.parse import quote

from revgram import Finding, RevgramError, __version__
from revgram_plugins.lint.fixing.edits import change_for
from revgram_plugins.lint.linter import Checked
from revgram_plugins.lint.reporting.summary import Summary, message_of

_SCHEMA: Final = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
_RULES: Final = {
    "attachment": "A phrase can go with either of two others.",
    "coordination": "It is not clear what a conjunction joins, or what the joined phrases share.",
    "scope": "It is not clear how far a word such as 'not', 'every' or 'only' reaches.",
    "reference": "A pronoun can stand for either of two things.",
    "word": "A word can be taken in two ways.",
    "unread": "The sentence could not be read, so it was not checked.",
}
_ESCAPES: Final = str.maketrans({"[": r"\[", "]": r"\]", "{": "{{", "}": "}}"})  # links, and placeholders


def _message(text: str) -> dict[str, str]:
    return {"text": text.translate(_ESCAPES)}


def _artifact(file: str) -> dict[str, str]:
    path = Path(file)
    return {"uri": path.as_uri() if path.is_absolute() else quote(path.as_posix(), errors="surrogateescape")}


def _region(*place: int) -> dict[str, int]:
    return dict(zip(("startLine", "startColumn", "endLine", "endColumn"), place, strict=False))


class Sarif:
    def __init__(self) -> None:
        self._results: list[dict[str, Any]] = []
        self._notifications: list[dict[str, Any]] = []
        self._seen: Counter[str] = Counter()

    def sentence(self, checked: Checked) -> None:
        found = checked.sentence
        for finding in found.findings:
            region = _region(finding.line, finding.column, finding.end_line, finding.end_column)
            result = self._result(checked, finding.kind, "warning", message_of(finding), region)
            if fixes := list(_fixes(checked, finding)):
                result["fixes"] = fixes
        if found.status == "unread" and not checked.accepted:
            self._result(checked, "unread", "note", str(found.reason), _region(found.line, found.column))

    def _result(self, checked: Checked, rule: str, level: str, text: str, region: object) -> dict[str, Any]:
        """Its fingerprint does not change when the sentence moves."""
        found = checked.sentence
        digest = sha256(ascii((found.file, rule, found.text)).encode()).hexdigest()[:32]
        self._seen[digest] += 1
        self._results.append(
            {
                "ruleId": rule,
                "ruleIndex": list(_RULES).index(rule),
                "level": level,
                "message": _message(text),
                "locations": [
                    {"physicalLocation": {"artifactLocation": _artifact(found.file), "region": region}}
                ],
                "partialFingerprints": {"sentence/v1": f"{digest}:{self._seen[digest]}"},
            }
        )
        return self._results[-1]

    def failure(self, file: str, error: RevgramError) -> None:
        location = {"physicalLocation": {"artifactLocation": _artifact(file)}}
        self._notifications.append(
            {"level": "error", "message": _message(str(error)), "locations": [location]}
        )

    def end(self, summary: Summary) -> str:
        shortfall = [{"level": "error", "message": _message(summary.shortfall)}] if summary.shortfall else []
        rules = [{"id": name, "shortDescription": {"text": text}} for name, text in _RULES.items()]
        invocation = {
            "executionSuccessful": not self._notifications,
            "toolExecutionNotifications": self._notifications + shortfall,
        }
        run = {
            "tool": {"driver": {"name": "revgram", "version": __version__, "rules": rules}},
            "invocations": [invocation],
            "columnKind": "unicodeCodePoints",
            "results": self._results,
            "properties": {"summary": summary.as_json()},
        }
        return json.dumps({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]}, indent=1)


def _fixes(checked: Checked, finding: Finding) -> Iterator[dict[str, Any]]:
    """Only for a sentence with no markup in it, since another tool will apply them without a check."""
    lines, prose = checked.outline.lines, checked.placed.prose
    written = lines.text[slice(*prose.source(0, len(prose.text)))]
    for choice in (
        finding.choices if checked.outline.editable and written.split() == prose.text.split() else ()
    ):
        start, end, text = change_for(lines.text, checked.placed, choice.text)
        replacement = {
            "deletedRegion": _region(*lines.place(start), *lines.place(end)),
            "insertedContent": {"text": text},
        }
        change = {"artifactLocation": _artifact(checked.sentence.file), "replacements": [replacement]}
        yield {"description": _message(choice.text), "artifactChanges": [change]}
