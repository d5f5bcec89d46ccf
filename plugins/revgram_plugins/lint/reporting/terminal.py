"""Findings as a compiler shows its errors: the place, the line with the words underlined, and the edits."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from difflib import SequenceMatcher
from typing import Final

from revgram import Finding, RevgramError
from revgram_plugins.lint.linter import Checked
from revgram_plugins.lint.reading.lines import Lines
from revgram_plugins.lint.reporting.summary import Summary, caveat, lacking_edits

_COLOURS: Final = {"bold": "1", "dim": "2", "red": "1;31", "green": "32", "yellow": "1;33", "blue": "34"}
_WIDEST: Final = 110
_CONTEXT: Final = 30  # characters kept beside the words when a line is too wide


def printable(text: str) -> str:
    """A document's control characters must not reach the terminal."""
    return "".join(
        " " if unicodedata.category(c) in ("Cc", "Zl", "Zp") or "\u202a" <= c <= "\u202e" else c for c in text
    )


def _width(text: str) -> int:
    wide = sum(unicodedata.east_asian_width(c) in "WF" for c in text)
    return len(text) + wide - sum(unicodedata.category(c) in ("Mn", "Cf") for c in text)


class Terminal:
    """With `verbose`, it also gives the reason for each sentence that was read only in part."""

    def __init__(self, colour: bool, verbose: bool = False) -> None:
        self._colour = colour
        self._verbose = verbose

    def _paint(self, text: str, colour: str) -> str:
        return f"\x1b[{_COLOURS[colour]}m{text}\x1b[0m" if self._colour and text else text

    def _heading(self, file: str, line: int, column: int, label: str, colour: str, message: str) -> str:
        place = self._paint(f"{printable(file)}:{line}:{column}:", "bold")
        return f"{place} {self._paint(label + ':', colour)} {printable(message)}"

    def sentence(self, checked: Checked) -> str | None:
        found = checked.sentence
        blocks = [self.finding(checked, finding) + "\n" for finding in found.findings]
        if found.reason and not checked.accepted and (self._verbose or found.status == "unread"):
            label = found.status.replace("-", " ")
            blocks.insert(
                0, self._heading(found.file, found.line, found.column, label, "dim", found.reason) + "\n"
            )
        return "\n".join(blocks) or None

    def finding(self, checked: Checked, finding: Finding) -> str:
        file, text = checked.sentence.file, checked.sentence.text
        lines = [self._heading(file, finding.line, finding.column, finding.kind, "yellow", finding.question)]
        lines += self._excerpt(checked.outline.lines, finding)
        for number, choice in enumerate(finding.choices, 1):
            note = caveat(choice) and self._paint(caveat(choice), "dim")
            lines.append(f"  {number}. {self._with_changes(text, printable(choice.text))}{note}")
        lines += [self._paint(f"  {line}", "dim") for line in lacking_edits(finding)]
        return "\n".join(lines)

    def _excerpt(self, lines: Lines, finding: Finding) -> Iterator[str]:
        for number in range(finding.line, finding.end_line + 1):
            line = lines[number].rstrip()
            start = finding.column - 1 if number == finding.line else len(line) - len(line.lstrip("> \t"))
            end = finding.end_column - 1 if number == finding.end_line else len(line)
            before, words, after = line[:start], line[start:end], line[end:]
            if len(line) > _WIDEST:
                before = (
                    "..." + before[-_CONTEXT:].split(" ", 1)[-1] if len(before) > _CONTEXT + 3 else before
                )
                after = after[:_CONTEXT].rsplit(" ", 1)[0] + "..." if len(after) > _CONTEXT + 3 else after
            before, words, after = printable(before), printable(words), printable(after)
            margin = f"{number:>{len(str(finding.end_line)) + 2}} |"
            yield f"{self._paint(margin, 'blue')} {before}{self._paint(words, 'bold')}{after}"
            carets = self._paint("^" * _width(words), "yellow")
            yield f"{self._paint('|'.rjust(len(margin)), 'blue')} {' ' * _width(before)}{carets}"

    def _with_changes(self, old: str, new: str) -> str:
        """The new sentence, with its new and moved words in colour."""
        before, after = re.split(r"\b", old), re.split(r"\b", new)
        steps = SequenceMatcher(None, before, after, autojunk=False).get_opcodes()
        parts = [(step, "".join(after[start:end])) for step, _, _, start, end in steps]
        return "".join(part if step == "equal" else self._paint(part, "green") for step, part in parts)

    def failure(self, file: str, error: RevgramError) -> None:
        return None

    def end(self, summary: Summary) -> str:
        shortfall = summary.shortfall
        return str(summary) + (f"\n{self._paint('error:', 'red')} {shortfall}" if shortfall else "")
