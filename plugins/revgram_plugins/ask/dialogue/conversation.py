"""Answering questions, one after another."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Final, Literal, Self

from revgram import LimitExceeded, OptionError
from revgram.plugin import subterms, write_term
from revgram_plugins.ask.answering.evaluation import Evaluator, Outcome, Value, plain_value
from revgram_plugins.ask.answering.omissions import omissions
from revgram_plugins.ask.answering.statements import statement
from revgram_plugins.ask.database.connection import Database
from revgram_plugins.ask.database.spelling import pieces
from revgram_plugins.ask.deadline import Deadline
from revgram_plugins.ask.dialogue.memory import remembered
from revgram_plugins.ask.dialogue.refusals import additions, obstacle
from revgram_plugins.ask.dialogue.understanding import Analysis, Context, Language, Paraphrase
from revgram_plugins.ask.domain.file import DomainFile
from revgram_plugins.ask.domain.senses import Senses
from revgram_plugins.ask.parsing.marks import NAME_MARK
from revgram_plugins.ask.queries import (
    Numbered,
    Query,
    outline,
)

MAX_CHARACTERS: Final = 2_000
MAX_WORDS: Final = 100
MAX_CHOICES: Final = 12


Status = Literal["answered", "ambiguous", "not-understood", "presupposition-failed"]


@dataclass(frozen=True)
class Reply:
    """What `docs/ask.md` describes. A choice is the reply to one reading."""

    status: Status
    understood: str | None = None
    answer: list[Value] = field(default_factory=list)
    choices: list[Reply] = field(default_factory=list)
    reason: str | None = None
    owners: list[tuple[Value, Value]] = field(default_factory=list, repr=False)
    columns: list[str] = field(default_factory=list, repr=False)
    rows: list[list[Value | None]] = field(default_factory=list, repr=False)
    notes: list[str] = field(default_factory=list, repr=False)
    additions: list[str] = field(default_factory=list, repr=False)
    _query: Query | None = field(default=None, repr=False, compare=False)
    _levels: dict[str, Any] = field(default_factory=dict, repr=False, compare=False)

    def _as_data(self, levels: bool = False) -> dict[str, Any]:
        """The reply as JSON has it."""
        data: dict[str, Any] = {"status": self.status, "understood": self.understood, "answer": self.answer}
        data |= {"columns": self.columns, "rows": self.rows}
        extras = {
            "choices": [choice._as_data(levels) for choice in self.choices],
            "reason": self.reason,
            "owners": [list(pair) for pair in self.owners],
            "notes": self.notes,
            "additions": self.additions,
            "levels": self._levels if levels else None,
        }
        return data | {key: value for key, value in extras.items() if value}


class Conversation:
    """A database, its domain, and what has been asked so far. It belongs to one thread at a time."""

    def __init__(
        self, domain: str | os.PathLike[str], db: str | os.PathLike[str] | None, timeout: float
    ) -> None:
        file = DomainFile(domain)
        if db is None and file.domain.database is None:
            raise OptionError(f"the domain {os.fspath(domain)!r} names no database; give one with --db")
        self._database = Database(file.path.parent / str(file.domain.database) if db is None else db, timeout)
        try:
            self._senses = Senses(file, self._database)
            self._language = Language(self._senses, file)
        except BaseException:
            self.close()
            raise
        self._domain = file.domain
        self._evaluator = Evaluator(self._senses, self._database)
        self._context = Context()
        self._last: tuple[Outcome, Paraphrase] | None = None
        self._offered: list[tuple[Outcome, Paraphrase, Reply]] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    def close(self) -> None:
        self._database.close()

    def forget(self) -> None:
        """Take the next question on its own."""
        self._context, self._last, self._offered = Context(), None, []

    def ask(self, question: str) -> Reply:
        """The reply to a question or, after an ambiguous one, to the number of a choice."""
        if not isinstance(question, str):
            raise OptionError(f"expected the text of a question, not {type(question).__name__}")
        offered, self._offered = self._offered, []
        for number, choice in enumerate(offered, 1):
            if question.strip().rstrip(".") == str(number):
                return self._settled(*choice)
        if len(question) > MAX_CHARACTERS or len(pieces(question)) > MAX_WORDS:
            return Reply(
                "not-understood",
                reason=f"A question may have {MAX_WORDS} words and {MAX_CHARACTERS:,} characters.",
            )
        with self._database.question() as deadline:
            try:
                return self._reply(question, deadline)
            except LimitExceeded:
                deadline.left()  # if the time is up, say so in the question's terms
                raise

    def _reply(self, question: str, deadline: Deadline) -> Reply:
        self._senses.names.refresh()
        if self._last is not None:  # not done before, since the question may have been the last
            (outcome, said), self._last = self._last, None
            self._context = Context(remembered(self._evaluator, outcome, self._context.referents), said.form)
        analysis = self._language.analyse(question, self._context, deadline)
        if not analysis.queries:
            lines, levels = (
                additions(self._senses, self._domain, question, analysis),
                self._levels(analysis, None),
            )
            return Reply("not-understood", reason=obstacle(analysis), additions=lines, _levels=levels)
        if len(analysis.queries) > 10 * MAX_CHOICES:
            raise LimitExceeded(f"the question can be taken in more than {10 * MAX_CHOICES} ways")
        outcomes = [self._evaluator.outcome(query) for query in analysis.queries]
        # A reading that speaks of what is not there is not the one meant, if another is left.
        outcomes = [each for each in outcomes if each.failure is None] or outcomes[:1]
        alike = self._evaluator.alike(outcomes)
        if len(alike) > MAX_CHOICES:
            return Reply(
                "not-understood", reason=f"That has {len(alike)} different answers; please say more."
            )
        choices = [next(self._worded(group, analysis, deadline), None) for group in alike]
        worded = [choice for choice in choices if choice is not None]
        if len(worded) < len(choices):
            reason = "I cannot say that back in words that have one meaning."
            return Reply("not-understood", reason=reason, _levels=self._levels(analysis, outcomes[0].query))
        if len(worded) == 1:
            return self._settled(*worded[0])
        self._offered = worded
        return Reply("ambiguous", choices=[reply for _, _, reply in worded])

    def _worded(
        self, group: Sequence[Outcome], analysis: Analysis, deadline: Deadline
    ) -> Iterator[tuple[Outcome, Paraphrase, Reply]]:
        for outcome in sorted(group, key=lambda each: len(outline(each.query))):
            if said := self._language.say(outcome.query, deadline):
                query, reason = outcome.query, self._remark(outcome, deadline)
                reply = Reply(
                    "presupposition-failed",
                    said.text,
                    reason=reason,
                    _query=query,
                    _levels=self._levels(analysis, query),
                )
                if outcome.failure is None:
                    reply = replace(
                        reply,
                        status="answered",
                        answer=outcome.answer,
                        owners=outcome.owners,
                        columns=self._evaluator.headings(query),
                        rows=outcome.table,
                        notes=omissions(self._evaluator, query),
                    )
                yield outcome, said, reply

    def _remark(self, outcome: Outcome, deadline: Deadline) -> str | None:
        if outcome.failure is None:
            return (
                "The database does not say."
                if outcome.rows and all(x is None for row in outcome.table for x in row)
                else None
            )
        things, count = outcome.failure
        if things.top is not None and count == 0:
            return f"The database does not tell which is {self._language.describe(things, deadline)}."
        if things.top is not None:
            tied = self._evaluator.sample(things)
            return f"There is a tie for {self._language.describe(things, deadline)}: {tied}."
        is_number = things.is_name and isinstance(things.conditions[0], Numbered)
        phrase = self._language.describe(things if is_number else replace(things, article="a"), deadline)
        described = phrase if is_number else (phrase or "a such thing").partition(" ")[2]
        if count == 0:
            return f"There is no {described}."
        return f"There is more than one {described}: {self._evaluator.sample(things)}."

    def _settled(self, outcome: Outcome, said: Paraphrase, reply: Reply) -> Reply:
        self._last = outcome, said
        return reply

    def _levels(self, analysis: Analysis, query: Query | None) -> dict[str, Any]:
        forms = analysis.forms[:MAX_CHOICES] if query is None else [analysis.queries[query]]
        words = dict.fromkeys(part for form in forms for part in subterms(form) if isinstance(part, str))
        found = {x.removeprefix(NAME_MARK): x.startswith(NAME_MARK) or NAME_MARK + x in words for x in words}
        senses = {
            word: known for word, is_name in found.items() if (known := self._senses.of_word(word, is_name))
        }
        levels: dict[str, Any] = {"forms": [write_term(form) for form in forms], "senses": senses}
        if query is not None:
            sql, parameters = statement(self._senses, query)
            kept = self._senses.used_by(query)
            levels["kept"] = {word: [x for x in found if x in kept] for word, found in senses.items()}
            levels.update(
                query=outline(query), sql=sql, parameters={k: plain_value(v) for k, v in parameters.items()}
            )
        return levels
