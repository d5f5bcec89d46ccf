"""`--fix`: asking which reading is meant, and saving each answer at once."""

from __future__ import annotations

from collections import Counter
from typing import Final

from revgram import DocumentError, Finding
from revgram.plugin import Console
from revgram_plugins.lint.baseline import Entry
from revgram_plugins.lint.fixing.rewriting import ByHand, rewritten
from revgram_plugins.lint.fixing.saving import save
from revgram_plugins.lint.linter import Checked, Linter
from revgram_plugins.lint.reporting.terminal import Terminal, printable
from revgram_plugins.lint.sentences.outline import Outline

_MOST_EDITS: Final = 20  # of one sentence, in case the answers come from a program that never tires


class Interview:
    def __init__(self, linter: Linter, console: Console) -> None:
        self._linter = linter
        self._console = console
        self._terminal = Terminal(console.colour)
        self._quit = False
        self.edits = 0

    def fix(self, outline: Outline, baseline: Entry | None) -> Outline:
        """The document as it is in the end. An edited sentence is checked again, for its other points."""
        passed: set[tuple[int, str, str]] = set()
        edits: Counter[int] = Counter()
        while not self._quit:
            for index, checked in enumerate(self._linter.check(outline, baseline=baseline)):
                if edits[index] < _MOST_EDITS and (after := self._fix_one(index, checked, passed)):
                    outline = after
                    edits[index] += 1
                    break
                if self._quit:
                    break
            else:
                break
        return outline

    def _fix_one(self, index: int, checked: Checked, passed: set[tuple[int, str, str]]) -> Outline | None:
        for finding in checked.sentence.findings:
            key = index, finding.words, finding.question
            if key in passed or self._quit:
                continue
            self._console.write(self._terminal.finding(checked, finding))
            wording = self._choice(finding)
            after = None if wording is None else self._apply(checked, wording)
            self._console.write("")
            if after is not None:
                return after
            passed.add(key)
        return None

    def _choice(self, finding: Finding) -> str | None:
        answers = {str(number): choice.text for number, choice in enumerate(finding.choices, 1)}
        while answers:
            answer = self._console.ask(f"Which do you mean? [{', '.join(answers)}, s to skip, q to quit] ")
            answer = "q" if answer is None else answer.strip().rstrip(".").lower()
            self._quit = answer in ("q", "quit")
            if self._quit or answer in ("", "s", "skip", *answers):
                return answers.get(answer)
        return None

    def _apply(self, checked: Checked, wording: str) -> Outline | None:
        document, sentence = checked.outline.document, checked.sentence
        try:
            after, _ = rewritten(checked.outline, checked.placed, wording)
            save(document.name, after.document.data, expected=document.data)
        except (ByHand, DocumentError) as error:
            reason = error.message if isinstance(error, DocumentError) else error
            self._console.write(
                printable(f"{document.name}:{sentence.line}: make this edit by hand, as {reason}")
            )
            self._console.write(f"  - {printable(sentence.text)}\n  + {printable(wording)}")
            return None
        self.edits += 1
        return after
