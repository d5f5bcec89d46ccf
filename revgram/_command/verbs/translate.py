"""Parse a text with one grammar, and say each of its readings with another.

A wording is proved to have no other reading in the target grammar, or else a warning says what else it means.
"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from functools import partial

from revgram import Engine, Meaning, OptionError, load
from revgram._command import arguments as shared
from revgram._command.answers import answer_each
from revgram._command.batches import add_batch
from revgram._command.clarifying import may_ask, settled
from revgram._records import Record, Status, answering, capped, say_record

_OF_SOURCE = ("start", "repair", "scorer", "margin")


def add_arguments(parser: ArgumentParser) -> None:
    shared.add_engine(parser, shared.SEARCH + shared.PARSING + shared.SAYING, "SOURCE")
    parser.add_argument("target", metavar="TARGET", help="the grammar to say the readings with")
    help = "add the words of a vocabulary table to TARGET; may be repeated"
    parser.add_argument("--target-words", metavar="FILE", action="append", default=[], help=help)
    shared.add_input(parser, "TEXT")
    parser.add_argument("--list", action="store_true", help="ask nothing, and translate each reading")
    shared.add_max_results(parser)
    shared.add_max_length(parser)
    shared.add_prefer(parser)
    add_batch(parser)


def run(arguments: Namespace) -> int:
    source, target = shared.load_engine(arguments), load(arguments.target)
    for table in arguments.target_words:
        target = target.with_words(table)
    for name, engine in ((arguments.grammar, source), (arguments.target, target)):
        if not engine._setup.start.has_meanings:
            raise OptionError(f"{name} gives its sentences no meanings, and translation goes by those")
    changes = {name: value for name, value in shared.options(arguments).items() if name not in _OF_SOURCE}
    answer = partial(
        _record,
        source,
        target.using(**changes),
        ask=may_ask(arguments) and arguments.jobs in (None, 1) and arguments.dask is None,
        max_results=arguments.max_results,
        max_length=arguments.max_length,
        prefer=arguments.prefer,
    )
    return answer_each(arguments, answer, partial(_show, in_stream=arguments.input is None), one_line=True)


def _record(
    source: Engine,
    target: Engine,
    text: str,
    *,
    ask: bool,
    max_results: int | None,
    max_length: int | None,
    prefer: str | None,
) -> Record:
    with answering(text, translations=[], more=False) as record:
        readings = source.parse(text)
        record.update(unknown_words=list(readings.unknown_words), complete=readings.complete)
        if not readings:
            record.update(status="none", explanation=readings.explain().as_data())
            return record
        is_ambiguous = len(list(zip(range(2), readings, strict=False))) > 1
        chosen = settled(source.clarify(text)).readings if ask and is_ambiguous else readings
        for reading in capped(chosen, max_results, record):
            found = _translation(target, reading.meaning, max_length, prefer)
            record["translations"].append(found)
            record["status"] = max(Status.of(record), Status.of(found)).name.lower()
    return record


def _translation(
    target: Engine, meaning: Meaning | None, max_length: int | None, prefer: str | None
) -> Record:
    """The meaning goes over as text, since each grammar has its own notation."""
    record = say_record(target, str(meaning), max_length=max_length, prefer=prefer)
    record.setdefault("proved", False)
    record["meaning"] = record.pop("input")
    if (error := record.get("error", {})).get("best") is not None:
        record["text"] = error["best"]
        if Status.of(record) is Status.NONE:
            record.update(status="found", rivals=record.pop("error")["rivals"])
    return record


def _show(record: Record, in_stream: bool) -> list[str]:
    """In a stream each input has one line, with tabs between the wordings of its readings."""
    texts = list(dict.fromkeys(one["text"] for one in record["translations"] if one["text"] is not None))
    return ["\t".join(texts)] if in_stream else texts
