"""The answers about a document: its sentences, their findings, and the change that rewords one."""

from __future__ import annotations

from typing import Final

from revgram import Engine, Sentence
from revgram._hooks.verbs import Draft, verbs_of
from revgram._records import Record, answering, capped
from revgram._service import requests

_STATUSES: Final = ("clear", "ambiguous", "partly-read", "unread")


class Documents:
    """A long document is checked in many requests, so a worker keeps the last one that it has read."""

    def __init__(self) -> None:
        self._last: tuple[Record, Draft] | None = None

    def answer(self, engine: Engine, job: requests.OfDocument, max_results: int) -> Record:
        with answering(job.text) as record:
            draft = self._draft(engine, job)
            if isinstance(job, requests.Edit):
                start, end, text = draft.change(job.sentence, job.wording)
                record["change"] = {"start": start, "end": end, "text": text}
            elif isinstance(job, requests.Lint):
                found = draft.check(job.only)
                record.update(more=False, summary=_summary(found))
                shown = capped(found, max_results, record)
                record["sentences"] = [_placed(each) if job.places else each.as_json() for each in shown]
            else:
                record["more"] = False
                listed = capped(draft.outline(), max_results, record)
                record["sentences"] = [{"span": span, "digest": digest} for span, digest in listed]
        return record

    def _draft(self, engine: Engine, job: requests.OfDocument) -> Draft:
        key = job.model_dump(include=set(requests.OfDocument.model_fields))
        if self._last is None or self._last[0] != key:
            registry = engine._for_terms("lint").language.registry
            settings = {"column": job.column, "ignore": job.ignore, "guess": job.guess}
            draft = verbs_of(registry)["lint-draft"](
                engine, registry.each("readers"), job.text, job.format, settings
            )
            self._last = key, draft
        return self._last[1]


def _summary(sentences: list[Sentence]) -> Record:
    statuses = [sentence.status for sentence in sentences]
    return {
        "sentences": len(sentences),
        **{status: statuses.count(status) for status in _STATUSES},
        "findings": sum(len(sentence.findings) for sentence in sentences),
    }


def _placed(sentence: Sentence) -> Record:
    record: Record = sentence.as_json() | {"span": sentence._span}
    for finding, shown in zip(sentence.findings, record["findings"], strict=True):
        shown["span"] = finding._span
    return record
