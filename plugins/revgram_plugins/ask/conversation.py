"""Answering questions, one after another."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Final, Literal, NamedTuple, Self

from revgram import LimitExceeded, OptionError
from revgram.plugin import subterms, write_term
from revgram_plugins.ask.database import Database
from revgram_plugins.ask.denotations import Entities
from revgram_plugins.ask.domain import DomainFile
from revgram_plugins.ask.lexicon import NAME_MARK
from revgram_plugins.ask.queries import Count, Named, Query, Things, Values, Which, mentioned, outline
from revgram_plugins.ask.senses import Bearer, Senses, name_key, pieces
from revgram_plugins.ask.sql import statement
from revgram_plugins.ask.understanding import Analysis, Context, Language, Paraphrase
from revgram_plugins.vocabulary.inflection import FormsError

MAX_CHARACTERS: Final = 2_000
MAX_WORDS: Final = 100
MAX_CHOICES: Final = 12
_REFERENTS_KEPT: Final = 30

Value = str | int | float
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
    levels: dict[str, Any] = field(default_factory=dict, repr=False, compare=False)

    def _as_data(self, levels: bool = False) -> dict[str, Any]:
        """The reply as JSON has it."""
        data = {"status": self.status, "understood": self.understood, "answer": self.answer}
        extras = {
            "choices": [choice._as_data(levels) for choice in self.choices],
            "reason": self.reason,
            "owners": [list(pair) for pair in self.owners],
            "levels": self.levels if levels else None,
        }
        return data | {key: value for key, value in extras.items() if value}


class _Outcome(NamedTuple):
    query: Query
    rows: list[tuple[Any, ...]]
    missing: Things | None
    """What the question presupposes and the database lacks."""

    @property
    def answer(self) -> list[Value]:
        return list(dict.fromkeys(_value(row[0]) for row in self.rows if row[0] is not None))


def _value(value: Any) -> Value:
    """JSON has neither bytes nor infinity."""
    if isinstance(value, bytes):
        return value.hex()
    return str(value) if value in (float("inf"), float("-inf")) else value  # type: ignore[no-any-return]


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
            self._language = Language(self._senses)
        except FormsError as error:
            self.close()
            raise file.error(["sorts"], str(error)) from None
        except BaseException:
            self.close()
            raise
        self._context = Context()
        self._offered: list[tuple[_Outcome, Paraphrase, Reply]] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    def close(self) -> None:
        self._database.close()

    def forget(self) -> None:
        """Take the next question on its own."""
        self._context, self._offered = Context(), []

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
        analysis = self._language.analyse(question, self._context)
        if not analysis.queries:
            return Reply("not-understood", reason=_obstacle(analysis), levels=self._levels(analysis, None))
        if len(analysis.queries) > 10 * MAX_CHOICES:
            raise LimitExceeded(f"the question can be taken in more than {10 * MAX_CHOICES} ways")
        outcomes = [self._evaluated(query) for query in analysis.queries]
        # A reading that speaks of what is not there is not the one meant, if another is left.
        outcomes = [each for each in outcomes if each.missing is None] or outcomes[:1]
        alike: dict[frozenset[Value], list[_Outcome]] = {}
        for outcome in outcomes:
            alike.setdefault(frozenset(outcome.answer), []).append(outcome)
        if len(alike) > MAX_CHOICES:
            return Reply(
                "not-understood", reason=f"That has {len(alike)} different answers; please say more."
            )
        choices = [next(self._worded(group, analysis), None) for group in alike.values()]
        worded = [choice for choice in choices if choice is not None]
        if len(worded) < len(choices):
            reason = "I cannot say that back in words that have one meaning."
            return Reply("not-understood", reason=reason, levels=self._levels(analysis, outcomes[0].query))
        if len(worded) == 1:
            return self._settled(*worded[0])
        self._offered = worded
        return Reply("ambiguous", choices=[reply for _, _, reply in worded])

    def _rows(self, query: Query) -> list[tuple[Any, ...]]:
        return self._database.rows(*statement(self._senses, query))

    def _evaluated(self, query: Query) -> _Outcome:
        rows = self._rows(query)
        # To ask for "the rivers in Maine" is not to take it that there are any.
        presupposed = [
            things
            for things in dict.fromkeys(mentioned(query))
            if things.article != "a"
            and not things.is_name
            and not (things == query and things.article == "all")
        ]
        if isinstance(query, Which) and not rows and query.candidates.conditions:
            presupposed.append(query.candidates)
        missing = next((things for things in presupposed if self._rows(Count(things)) == [(0,)]), None)
        return _Outcome(query, [] if missing else rows, missing)

    def _worded(
        self, group: Sequence[_Outcome], analysis: Analysis
    ) -> Iterator[tuple[_Outcome, Paraphrase, Reply]]:
        for outcome in sorted(group, key=lambda each: len(outline(each.query))):
            if said := self._language.say(outcome.query):
                reply = Reply(
                    "answered", said.text, outcome.answer, levels=self._levels(analysis, outcome.query)
                )
                if outcome.missing:
                    reply = replace(reply, status="presupposition-failed", reason=self._lack(outcome.missing))
                elif len(outcome.rows) > 1 and len(outcome.rows[0]) == 2:
                    known = [row for row in outcome.rows if None not in row]
                    reply = replace(reply, owners=[(_value(owner), _value(value)) for value, owner in known])
                yield outcome, said, reply

    def _lack(self, things: Things) -> str:
        unranked = Things(things.sort, things.conditions)
        if things.top is not None and self._rows(Count(unranked)) != [(0,)]:
            return f"The database does not tell which is {self._language.describe(things)}."
        _, _, described = (self._language.describe(unranked) or "a such thing").partition(" ")
        return f"There is no {described}."

    def _settled(self, outcome: _Outcome, said: Paraphrase, reply: Reply) -> Reply:
        """Remember a question. What it found is more recent than what it mentioned."""
        query = outcome.query
        spoken = [
            Entities(things, things.article == "all")
            for things in reversed(list(mentioned(query)))
            if things.article != "a" and things != query
        ]
        found = query.things if isinstance(query, Which | Count) else query
        if isinstance(found, Things) and outcome.answer and outcome.answer != [0]:
            spoken.insert(0, self._referent(found))
        elif isinstance(query, Values) and query.owner.top and not outcome.missing:
            spoken.insert(0, self._referent(query.owner))
        referents = list(dict.fromkeys([*spoken, *self._context.referents]))
        self._context = Context(referents[:_REFERENTS_KEPT], said.form)
        return reply

    def _referent(self, things: Things) -> Entities:
        """One thing is remembered by its name, if that is enough to tell it."""
        if self._rows(Count(things)) != [(1,)]:
            return Entities(things if things.top else replace(things, article="all"), plural=True)
        name = name_key(str(self._rows(things)[0][0]))
        named = Things(things.sort, (Named(name),), article="the")
        is_enough = Bearer(things.sort) in self._senses.names.get(name, ()) and self._rows(Count(named)) == [
            (1,)
        ]
        return Entities(named if is_enough else things if things.top else replace(things, article="the"))

    def _levels(self, analysis: Analysis, query: Query | None) -> dict[str, Any]:
        forms = analysis.forms[:MAX_CHOICES] if query is None else [analysis.queries[query]]
        words = dict.fromkeys(
            part.removeprefix(NAME_MARK) for form in forms for part in subterms(form) if isinstance(part, str)
        )
        senses = {word: found for word in words if (found := self._senses.of_word(word))}
        levels: dict[str, Any] = {"forms": [write_term(form) for form in forms], "senses": senses}
        if query is not None:
            sql, parameters = statement(self._senses, query)
            kept = self._senses.used_by(query)
            levels["kept"] = {word: [x for x in found if x in kept] for word, found in senses.items()}
            levels.update(
                query=outline(query), sql=sql, parameters={k: _value(v) for k, v in parameters.items()}
            )
        return levels


def _obstacle(analysis: Analysis) -> str:
    if analysis.unknown_words:
        return f"I do not know the word{'s' * (len(analysis.unknown_words) > 1)} {', '.join(map(repr, analysis.unknown_words))}."
    if not analysis.forms:
        return "I cannot read that as a question."
    return "Those words do not fit together in this domain, or refer to nothing that was said before."
