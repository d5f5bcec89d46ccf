"""Between text and queries, in both directions, for one domain."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice
from typing import Final, NamedTuple

import revgram
from revgram.plugin import Compound, Term, write_term
from revgram_plugins.ask.domain.file import DomainFile
from revgram_plugins.ask.domain.senses import Senses
from revgram_plugins.ask.interpreting.denotations import Referent, best
from revgram_plugins.ask.interpreting.fragments import completed
from revgram_plugins.ask.interpreting.interpreter import Interpreter
from revgram_plugins.ask.interpreting.questions import queries
from revgram_plugins.ask.paraphrasing import describer as paraphrase
from revgram_plugins.ask.parsing.forms import logical_form
from revgram_plugins.ask.parsing.grammar import engines
from revgram_plugins.ask.queries import Query, Things
from revgram_plugins.meanings import parts

_SECONDS: Final = 20.0
MAX_READINGS: Final = 3_000
MAX_DEPTH: Final = 100
"""Of a meaning. It keeps every recursion over a question well within Python's stack."""


class Context(NamedTuple):
    """What a dialogue remembers: what it has spoken of, the latest first, and the last question's form."""

    referents: Sequence[Referent] = ()
    previous: Term | None = None


class Analysis(NamedTuple):
    forms: list[Term]
    """The logical forms of all readings."""
    queries: dict[Query, Term]
    """The plainest of those in which the sorts fit, each with its form."""
    unknown_words: Sequence[str] = ()


class Paraphrase(NamedTuple):
    text: str
    form: Term


class Language:
    def __init__(self, senses: Senses, file: DomainFile) -> None:
        self.senses = senses
        self._reader, self._writer = (each.using(timeout=_SECONDS) for each in engines(senses, file))

    def analyse(self, text: str, context: Context) -> Analysis:
        readings = self._reader.parse(text)
        meanings = [each.meaning.term for each in islice(readings, MAX_READINGS + 1) if each.meaning]
        if len(meanings) > MAX_READINGS:
            raise revgram.LimitExceeded(f"the question has more than {MAX_READINGS:,} readings; try brackets")
        if any(isinstance(meaning, Compound) and meaning.depth > MAX_DEPTH for meaning in meanings):
            raise revgram.LimitExceeded("the question is nested too deeply")
        forms = [form for form in dict.fromkeys(map(logical_form, meanings)) if form is not None]
        interpreter = Interpreter(self.senses, context.referents)
        found = best(
            ((query, form), cost)
            for form in forms
            for query, cost in (
                completed(interpreter, form, context.previous)
                if parts(form)[0] == "fragment"
                else queries(interpreter, form)
            )
        )
        first: dict[Query, Term] = {}
        for query, form in found:
            first.setdefault(query, form)
        return Analysis(forms, first, () if meanings else readings.unknown_words)

    def say(self, query: Query) -> Paraphrase | None:
        """A question that, read back with no context, is this query and no other."""
        for meaning in dict.fromkeys(paraphrase.meanings(self.senses, query)):
            for wording in islice(self._writer.generate(write_term(meaning)), 1):
                text = f"{wording.text[:1].upper()}{wording.text[1:]}?"
                try:
                    heard = self.analyse(text, Context()).queries
                except revgram.LimitExceeded:
                    break
                if list(heard) == [query]:
                    return Paraphrase(text, heard[query])
        return None

    def describe(self, things: Things) -> str | None:
        """A noun phrase for some things."""
        meaning = paraphrase.Describer(self.senses).phrase(things)
        wordings = self._writer.using(start="NP").generate(write_term(meaning))
        return next((wording.text for wording in wordings), None)
