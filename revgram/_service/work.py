"""Answering one request, inside a worker."""

from __future__ import annotations

import re
import warnings
from collections.abc import Mapping
from dataclasses import asdict
from functools import lru_cache
from itertools import islice
from typing import Final

from revgram import Engine, MeaningError, loads
from revgram import _records as records
from revgram._api import vocabulary
from revgram._input.source import Source, files_refused
from revgram._records import Record, answering, capped, tree_nodes
from revgram._service import requests
from revgram._service.charts import chart_record
from revgram._service.completions import ranked_record
from revgram._service.documents import Documents
from revgram._service.limits import Limits

_USUAL_RESULTS: Final = 100
_RIVALS_SHOWN: Final = 5
_ENGINES_KEPT: Final = 8
_BRACKET_OR_STRING: Final = re.compile(r'[][(){}]|"(?:[^"\\]|\\.)*+"?')


class Work:
    """Answers requests with the served engines, and with the last few that requests had made."""

    def __init__(self, engines: Mapping[str, Engine], limits: Limits) -> None:
        self._served = engines
        self._limits = limits
        self._engine = lru_cache(_ENGINES_KEPT)(self._new_engine)
        self._documents = Documents()

    def __call__(self, job: requests.Job) -> Record:
        limits = {"max_steps": self._limits.max_steps, "timeout": self._limits.timeout}
        # Not only a grammar's text could name a file: the option `start` is read as a rule.
        with files_refused(), answering(job.input) as failure:
            tables = [table for table in (job.words, job.more_words) if table is not None]
            setup = self._engine(job.grammar, *tables)._setup
            engine = Engine(setup.changed(limits | job.options()))
            record = self._answer(engine, job)
            if isinstance(job, requests.Generate | requests.Say) and job.write_words:
                guesses = record["status"] != "error" and vocabulary.makes_words(engine._setup)
                record["words"] = engine.guessed_table(job.meaning) if guesses else None
            return record
        return failure

    def _new_engine(self, grammar: str | requests.GrammarText, *tables: str) -> Engine:
        if tables:
            setup = self._engine(grammar, *tables[:-1])._setup
            return Engine(vocabulary.with_table(setup, Source(tables[-1], "words")))
        return self._served[grammar] if isinstance(grammar, str) else loads(grammar.text, grammar.format)

    def _answer(self, engine: Engine, job: requests.Job) -> Record:
        most = job.max_results or self._limits.max_results
        some = job.max_results or min(most, _USUAL_RESULTS)
        match job:
            case requests.Parse():
                return records.parse_record(
                    engine.with_guesses() if job.guess else engine,
                    job.text,
                    max_results=some,
                    count=job.count,
                    trees=job.trees,
                    guesses=job.guess,
                    fragments=job.fragments,
                    explain=job.explain,
                )
            case requests.Clarify():
                record = records.clarify_record(engine, job.text, max_length=job.max_length)
                if "choices" in record:
                    record["choices"] = list(capped(record["choices"], most, record))
                return record
            case requests.OfDocument():
                return self._documents.answer(engine, job, most)
            case requests.Complete(begun=str(begun)):
                return ranked_record(engine, job.text, begun, some)
            case requests.Complete():
                return records.complete_record(engine, job.text, max_results=most)
            case requests.Generate():
                record = records.generate_record(
                    engine,
                    self._shallow(job.meaning),
                    max_results=some,
                    unambiguous=job.unambiguous,
                    underspecified=job.underspecified,
                    max_length=job.max_length,
                    prefer=job.prefer,
                    tree=tree_nodes if job.trees else None,
                    explain=job.explain,
                )
                return _with_rivals(engine, record) if job.rivals and record["status"] == "found" else record
            case requests.Say():
                return records.say_record(
                    engine,
                    self._shallow(job.meaning),
                    max_length=job.max_length,
                    prefer=job.prefer,
                    tree=tree_nodes if job.trees else None,
                    explain=job.explain,
                )
            case requests.Chart():
                text = job.text if job.direction == "parse" else self._shallow(job.text)
                return chart_record(engine, text, job.direction, some)
        return _check_record(engine, job, some)

    def _shallow(self, meaning: str) -> str:
        """The same text, unless its brackets are nested too deeply."""
        depth, deepest = 0, self._limits.max_nesting
        for sign in _BRACKET_OR_STRING.finditer(meaning):
            depth += (sign[0] in "([{") - (sign[0] in ")]}")
            if depth > deepest:
                message = f"the meaning is nested more than {deepest:,} deep"
                raise Source(meaning).error(MeaningError, sign.start(), message)
        return meaning


def _with_rivals(engine: Engine, record: Record) -> Record:
    """Each wording with some of its other readings. It is proved if a complete parse finds none."""
    engine = records._with_words_for(engine, record["input"])
    meaning = engine.meaning(record["input"])
    for wording in record["wordings"]:
        readings = engine.parse(wording["text"])
        others = (str(reading.meaning) for reading in readings if reading.meaning != meaning)
        rivals = list(islice(others, _RIVALS_SHOWN))
        wording.update(rivals=rivals, proved=not rivals and readings.complete and bool(readings))
    return record


def _warnings_of(grammar: str | requests.GrammarText) -> list[Record]:
    """What the command prints on standard error as it reads a grammar, as findings."""
    if isinstance(grammar, str):
        return []
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", UserWarning)
        loads(grammar.text, grammar.format)
    messages = [str(each.message) for each in caught if each.category is UserWarning]
    return [{"kind": "format", "severity": "warning", "message": text, "line": None} for text in messages]


def _check_record(engine: Engine, job: requests.Job, max_results: int) -> Record:
    with answering("", more=False) as record:
        report = engine.check()
        record.update(depth_bounded=report.depth_bounded, cycle=report.cycle)
        findings = [asdict(finding) | {"severity": finding.severity} for finding in report.findings]
        record["findings"] = list(capped(_warnings_of(job.grammar) + findings, max_results, record))
    return record
