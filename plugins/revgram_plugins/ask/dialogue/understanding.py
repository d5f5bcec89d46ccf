"""Between text and queries, in both directions, for one domain."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice, product
from typing import Final, NamedTuple

import revgram
from revgram.plugin import Compound, Term, write_term
from revgram_plugins.ask.deadline import Deadline
from revgram_plugins.ask.domain.file import DomainFile
from revgram_plugins.ask.domain.senses import Senses
from revgram_plugins.ask.interpreting.denotations import Referent, best
from revgram_plugins.ask.interpreting.fragments import completed
from revgram_plugins.ask.interpreting.interpreter import Interpreter
from revgram_plugins.ask.interpreting.questions import queries
from revgram_plugins.ask.paraphrasing.describer import Describer
from revgram_plugins.ask.paraphrasing.tables import table_questions
from revgram_plugins.ask.parsing.forms import logical_form
from revgram_plugins.ask.parsing.grammar import engines
from revgram_plugins.ask.parsing.lattices import Question
from revgram_plugins.ask.queries import Query, Table, Things, in_the_plural
from revgram_plugins.meanings import parts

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
    absent: Sequence[str] = ()
    """The quoted texts that the data lacks."""
    names: Sequence[str] = ()


class Paraphrase(NamedTuple):
    text: str
    form: Term


def _distinct(found: Sequence[tuple[Query, Term]]) -> dict[Query, Term]:
    """Each with its first form. Where "the staff" may be one or several, it is taken as several."""
    first: dict[Query, Term] = {}
    for query, form in found:
        first.setdefault(query, form)
    return {x: form for x, form in first.items() if (plural := in_the_plural(x)) == x or plural not in first}


class Language:
    def __init__(self, senses: Senses, file: DomainFile) -> None:
        self.senses = senses
        self._engines = engines(senses, file)

    def analyse(self, text: str, context: Context, deadline: Deadline, guessing: bool = True) -> Analysis:
        """With `guessing`, a word that has other uses may be a verb that the domain lacks."""
        question = Question(self.senses, self._engines.words, text)
        interpreter = Interpreter(self.senses, deadline, context.referents)
        forms: list[Term] = []
        for lattice in islice(question.lattices(), 1 + guessing):
            forms = self._forms(lattice, deadline)
            found = best(
                ((query, form), cost)
                for form in forms
                for query, cost in (
                    completed(interpreter, form, context.previous)
                    if parts(form)[0] == "fragment"
                    else queries(interpreter, form)
                )
            )
            if found:
                return Analysis(forms, _distinct(found))
        return Analysis(forms, {}, question.unknown, question.absent, question.names)

    def _forms(self, lattice: revgram.Lattice, deadline: Deadline) -> list[Term]:
        readings = self._engines.reader.using(timeout=deadline.left()).parse(lattice)
        meanings = [each.meaning.term for each in islice(readings, MAX_READINGS + 1) if each.meaning]
        if len(meanings) > MAX_READINGS:
            raise revgram.LimitExceeded(f"the question has more than {MAX_READINGS:,} readings; try brackets")
        if any(isinstance(meaning, Compound) and meaning.depth > MAX_DEPTH for meaning in meanings):
            raise revgram.LimitExceeded("the question is nested too deeply")
        return [form for form in dict.fromkeys(map(logical_form, meanings)) if form is not None]

    def say(self, query: Query, deadline: Deadline) -> Paraphrase | None:
        """A question that, read back with no context, is this query and no other."""
        for meaning in dict.fromkeys(self._meanings(query)):
            writer = self._engines.writer.using(timeout=deadline.left())
            for wording in islice(writer.generate(write_term(meaning)), 1):
                text = f"{wording.text[:1].upper()}{wording.text[1:]}?"
                try:
                    heard = self.analyse(text, Context(), deadline, guessing=False).queries
                except revgram.LimitExceeded:
                    deadline.left()
                    break
                if list(heard) == [query]:
                    return Paraphrase(text, heard[query])
        return None

    def _meanings(self, query: Query) -> Iterator[Term]:
        """Ways to ask the query, from the most natural to the most explicit."""
        for (explicit, routed), brackets in product(
            [(False, False), (True, False), (True, True)], [False, True]
        ):
            describer = Describer(self.senses, brackets, explicit, routed)
            yield from (
                table_questions(describer, query) if isinstance(query, Table) else [describer.question(query)]
            )

    def describe(self, things: Things, deadline: Deadline) -> str | None:
        """A noun phrase for some things."""
        writer = self._engines.writer.using(start="NP", timeout=deadline.left())
        wordings = writer.generate(write_term(Describer(self.senses).phrase(things)))
        return next((wording.text for wording in wordings), None)
