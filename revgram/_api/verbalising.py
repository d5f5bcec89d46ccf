"""The verb `verbalise`: each statement of a file in words, with one vocabulary for them all."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from revgram._api import vocabulary
from revgram._errors import GrammarError, LimitExceeded, MeaningError, NoWording, OptionError
from revgram._input.source import Source
from revgram._input.theories import Label, Statement, Subject, Theory
from revgram._monitor.candidates import Criteria
from revgram._monitor.wordings import say
from revgram._search.results import Meaning
from revgram._search.setup import Setup


class Verbalised(NamedTuple):
    """One statement. It has a `text` that is proved to mean `formula` and nothing else, or a `reason`."""

    axiom: str
    formula: Meaning | None
    text: str | None
    reason: str | None
    subject: Subject | None
    line: int | None

    @property
    def proved(self) -> bool:
        return self.text is not None


class Verbalisation:
    """The statements of a file, each said as it is asked for."""

    def __init__(self, setup: Setup, theory: Theory, simplify: bool) -> None:
        self.title: str | None = theory.title
        self.notes: tuple[str, ...] = tuple(theory.notes)
        self._statements = [_unsaid(setup, statement, simplify) for statement in theory.statements]
        formulas = [one.formula for one in self._statements if one.formula is not None]
        self._setup = vocabulary.with_labelled_words(setup, formulas, theory.labels)

    def __len__(self) -> int:
        return len(self._statements)

    def __iter__(self) -> Iterator[Verbalised]:
        return map(self._said, self._statements)

    def guessed_table(self) -> str:
        """The words that were made from names and labels, as a table to edit or to parse the texts with."""
        return vocabulary.guessed_table(self._setup, ())

    def _said(self, statement: Verbalised) -> Verbalised:
        if statement.formula is None:
            return statement
        try:
            return statement._replace(text=say(self._setup, statement.formula, None, Criteria()).text)
        except (NoWording, LimitExceeded) as failure:
            return statement._replace(reason=str(failure))


def _unsaid(setup: Setup, statement: Statement, simplify: bool) -> Verbalised:
    formula, reason = None, statement.reason or "the reader gave no formula"
    if statement.formula is not None:
        try:
            formula = (setup.language.simplified if simplify else setup.language.meaning)(statement.formula)
        except MeaningError as error:
            reason = f"column {error.column}: {error.message}" if error.column else error.message
    return Verbalised(
        statement.axiom, formula, None, None if formula else reason, statement.subject, statement.line
    )


def _read(setup: Setup, file: str | os.PathLike[str], format: str | None) -> Theory:
    if not isinstance(file, str | os.PathLike):
        raise OptionError(f"expected the path of a file, not {type(file).__name__}")
    registry = setup.language.registry
    source, suffix = Source.open(file), Path(file).suffix[1:].lower() or "txt"
    if format is None and suffix not in registry.offers["theories"]:
        known = ", ".join(sorted(registry.offers["theories"]))
        raise GrammarError(f"the file's suffix does not tell its format; name one of: {known}", source.file)
    reader = registry.find("theories", format or suffix)
    theory = reader(source)
    if not isinstance(theory, Theory):
        raise reader.fault(f"it returned {type(theory).__name__}, not a Theory")
    return theory


def verbalise(
    setup: Setup,
    file: str | os.PathLike[str],
    format: str | None,
    simplify: bool,
    labels: Iterable[str | os.PathLike[str]],
) -> Verbalisation:
    theory = _read(setup, file, format)
    known = dict(theory.labels)
    for other in [labels] if isinstance(labels, str | os.PathLike) else labels:
        for symbol, label in _read(setup, other, None).labels.items():
            own = known.get(symbol, label)
            known[symbol] = Label(own.text or label.text, own.role or label.role)
    return Verbalisation(setup, theory._replace(labels=known), simplify)
