"""The counts of a run, and what every kind of report is told."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from typing import Any, Final, Protocol

from revgram import Edit, Finding, RevgramError
from revgram_plugins.lint.linter import Checked

STATUSES: Final = ("clear", "ambiguous", "partly-read", "unread")

_TWO_SIDED: Final = ("attachment", "coordination", "scope")


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def caveat(choice: Edit) -> str:
    """What follows an edit wherever it is shown to a writer."""
    return " (not checked)" if not choice.checked else " (stiff)" if choice.stiff else ""


def message_of(finding: Finding) -> str:
    """The question with its numbered answers, for a tool that shows the place itself."""
    choices = [f"{number}. {choice.text}{caveat(choice)}" for number, choice in enumerate(finding.choices, 1)]
    return "\n".join([finding.question, *choices, *lacking_edits(finding)])


def lacking_edits(finding: Finding) -> list[str]:
    """A line that says so, if one of two readings has no edit, or both."""
    if finding.kind not in _TWO_SIDED or len(finding.choices) > 1:
        return []
    return [
        f"No edit was found for {'the other' if finding.choices else 'either'} answer; reword it by hand."
    ]


@dataclass
class Summary:
    min_read: float
    files: int = 0
    errors: int = 0
    findings: int = 0
    silenced: int = 0
    """Sentences that a comment kept from being checked."""
    ignored: int = 0
    """Findings of kinds that the settings or a comment leave out."""
    in_baseline: int = 0
    """Sentences that the baseline accepts."""
    unchanged: int = 0
    """Sentences that were not checked, since the baseline has seen them."""
    newly_unread: int = 0
    statuses: Counter[str] = field(default_factory=Counter)

    def add(self, checked: Checked) -> None:
        self.statuses[checked.sentence.status] += 1
        self.findings += len(checked.sentence.findings)
        self.ignored += checked.ignored
        self.in_baseline += checked.accepted
        self.newly_unread += checked.sentence.status == "unread" and not checked.accepted

    def _share(self, unread: int) -> float:
        total = self.statuses.total() + self.unchanged
        return (total - unread) / total if total else 1.0

    @property
    def shortfall(self) -> str | None:
        """The complaint if too little was read. The baseline's unread sentences are forgiven."""
        read = self._share(self.newly_unread)
        if read >= self.min_read:
            return None
        return (
            f"only {int(100 * read)}% of the sentences were read, and min-read asks for {self.min_read:.0%}"
        )

    def as_json(self) -> dict[str, Any]:
        return {
            "files": self.files,
            "sentences": self.statuses.total(),
            **{status: self.statuses[status] for status in STATUSES},
            "findings": self.findings,
            "read": round(self._share(self.statuses["unread"]), 4),
            "ignored": self.ignored,
            "silenced": self.silenced,
            "baseline": self.in_baseline,
            "unchanged": self.unchanged,
        }

    def __str__(self) -> str:
        counts = ", ".join(f"{self.statuses[status]:,} {status.replace('-', ' ')}" for status in STATUSES)
        notes = [
            f"{counted(number, noun)} {state}"
            for number, noun, state in (
                (self.ignored, "finding", "ignored"),
                (self.silenced, "sentence", "silenced"),
                (self.in_baseline, "sentence", "in the baseline"),
                (self.unchanged, "sentence", "unchanged"),
                (self.errors, "file", "not checked"),
            )
            if number
        ]
        whole = f"{counted(self.findings, 'finding')} in {counted(self.statuses.total(), 'sentence')}"
        return "; ".join([f"{whole}: {counts}", *notes]) + "."


class Report(Protocol):
    """A form of output. Each method gives the text to print, if any."""

    def sentence(self, checked: Checked) -> str | None: ...

    def failure(self, file: str, error: RevgramError) -> str | None:
        """A file could not be checked. That is said on standard error anyway."""

    def end(self, summary: Summary) -> str: ...
