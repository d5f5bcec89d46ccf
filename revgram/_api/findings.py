"""What `lint` hands back. A plugin does its work, through `revgram_verbs`."""

from __future__ import annotations

from dataclasses import asdict, dataclass, field
from typing import Any, Literal

from revgram._ambiguity.points import Edit


@dataclass(frozen=True)
class Finding:
    """One point at which readers could differ. Its `words` end just before `end_column`."""

    kind: str
    words: str
    line: int
    column: int
    end_line: int
    end_column: int
    question: str
    choices: tuple[Edit, ...]
    """For each of the two likeliest readings, the whole sentence with the least change that settles it."""
    _span: tuple[int, int] = field(default=(0, 0), compare=False, repr=False)
    """The slice of the document's text that its words stand in."""


@dataclass(frozen=True)
class Sentence:
    """One sentence of a document, without its markup, and what `lint` made of it."""

    file: str
    line: int
    column: int
    text: str
    status: Literal["clear", "ambiguous", "partly-read", "unread"]
    findings: tuple[Finding, ...] = ()
    reason: str | None = None
    """Why it was not read as a whole."""
    _span: tuple[int, int] = field(default=(0, 0), compare=False, repr=False)
    """The slice of the document's text that it stands in."""

    def as_json(self) -> dict[str, Any]:
        """The object that `revgram lint --json` prints."""
        record = {name: value for name, value in asdict(self).items() if value is not None}
        del record["_span"]
        for finding in record["findings"]:
            del finding["_span"]
            finding["choices"] = [
                {"text": edit["text"], "checked": edit["checked"]} for edit in finding["choices"]
            ]
        return record | {"findings": list(record["findings"])}
