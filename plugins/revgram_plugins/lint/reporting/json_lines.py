"""One JSON object for each sentence, and then one with the summary."""

from __future__ import annotations

import json

from revgram import RevgramError
from revgram_plugins.lint.linter import Checked
from revgram_plugins.lint.reporting.summary import Summary


class JsonLines:
    """In ASCII, which any terminal takes and in which no character can be mistaken for a line end."""

    def __init__(self) -> None:
        self._failures: list[dict[str, str]] = []

    def sentence(self, checked: Checked) -> str:
        return json.dumps(checked.sentence.as_json() | ({"baseline": True} if checked.accepted else {}))

    def failure(self, file: str, error: RevgramError) -> None:
        self._failures.append({"file": file, "message": str(error)})

    def end(self, summary: Summary) -> str:
        return json.dumps({"summary": summary.as_json() | {"errors": self._failures}})
