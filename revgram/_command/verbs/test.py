"""Run a suite of test sentences in both directions, and report on the grammar.

A line is a sentence and, after tabs, its meanings or their number. A * marks a bad sentence, and a # a
comment. The status is 1 if a sentence fails.
"""

from __future__ import annotations

import json
import os
import sys
from argparse import ArgumentParser, BooleanOptionalAction, Namespace
from collections.abc import Iterator
from pathlib import Path
from typing import Final

from revgram._command import arguments as shared
from revgram._command import terminal
from revgram._command.batches import add_batch, each_of
from revgram._command.colour import paint
from revgram._errors import shown_file
from revgram._input.source import Source
from revgram._records import Record, Status

_BAR: Final = 40
_MOST_BARS: Final = 12


def add_arguments(parser: ArgumentParser) -> None:
    shared.add_engine(parser, (*shared.SEARCH, "select", "sharing", "margin", "scorer"))
    help = "a file, a tsdb profile, or - for standard input (default: the grammar's file, ending in .tests)"
    parser.add_argument("suite", metavar="SUITE", nargs="?", help=help)
    parser.add_argument("--save", metavar="FILE", help="save this run, for --since")
    parser.add_argument("--since", metavar="FILE", help="tell what has changed since a saved run")
    help = "generate from each reading too (default: yes)"
    parser.add_argument("--round-trip", action=BooleanOptionalAction, default=True, help=help)
    shared.add_json(parser, "sentence, and one for the summary")
    shared.add_max_results(parser, 20)
    add_batch(parser)


def run(arguments: Namespace) -> int:
    from revgram._command import suites
    from revgram._tools.profiles import read_profile
    from revgram._tools.suite_file import read_suite

    engine = shared.load_engine(arguments)
    path = arguments.suite or str(Path(engine._setup.language.source.file or "-").with_suffix(".tests"))
    if os.path.isdir(path):
        suite = read_profile(path, engine.meaning)
    else:
        suite = read_suite(Source.open(path), engine._setup.start.has_meanings)
    source = suite.source
    before = None if arguments.since is None else suites.read_saved(arguments.since)
    if arguments.save is not None and os.path.isfile(arguments.save) and os.path.getsize(arguments.save):
        suites.read_saved(arguments.save)  # a slip must not overwrite the suite or the grammar
    tally = suites.Run(engine, suite, arguments.round_trip)
    with each_of(arguments, tally.trial, suite.cases, "sentences") as verdicts:
        for case, verdict in verdicts:
            _print(tally.enter(case, verdict), source, arguments.json)

    summary = tally.summary()
    if arguments.save is not None:
        text = json.dumps(summary | {"results": tally.results}, ensure_ascii=False, indent=1)
        Path(arguments.save).write_text(text + "\n", encoding="utf-8", errors="backslashreplace")
    if before is not None:
        summary["changes"] = suites.changes(before, tally.results)
    if arguments.json:
        terminal.write_json(summary)
    else:
        terminal.write("\n".join(_report(summary, arguments.max_results)))
    statuses = {result["status"] for result in tally.results}
    return Status.LIMIT if "limit" in statuses else Status.NONE if "failed" in statuses else Status.FOUND


def _print(result: Record, source: Source, as_json: bool) -> None:
    place = f"{shown_file(source.file)}:{result['line']}" if source.file else f"line {result['line']}"
    if as_json:
        terminal.write_json(result)
    elif result["problems"]:
        heading = paint(f"{place}: {'* ' * result['bad']}{result['text']}", "red", sys.stdout)
        terminal.write("\n  ".join([heading, *result["problems"]]))
    elif unknown := result.get("unknown_words"):
        terminal.warn(f"{place}: the bad sentence tests no rule, as {unknown[0]!r} is an unknown word")


def _share(counts: Record, noun: str) -> str:
    percent = f" ({100 * counts['parsed'] // counts['of']}%)" if counts["of"] else ""
    return f"{counts['parsed']:,} of {counts['of']:,} {noun} sentences parse{percent}"


def _listed(lines: list[str], most: int | None) -> list[str]:
    more = (
        [f"and {len(lines) - most:,} more; see them with --max-results all"] if most and lines[most:] else []
    )
    return [f"  {line}" for line in lines[:most] + more]


def _histogram(ambiguity: list[Record]) -> Iterator[str]:
    rows = [(str(row["readings"]), row["sentences"]) for row in ambiguity]
    if len(rows) > _MOST_BARS:
        rows[_MOST_BARS - 1 :] = [("more", sum(count for _, count in rows[_MOST_BARS - 1 :]))]
    highest = max([_BAR, *[count for _, count in rows]])
    for readings, count in rows:
        yield f"  {readings:>8} {count:>6} {'#' * -(-count * _BAR // highest)}"


def _report(summary: Record, most: int | None) -> Iterator[str]:
    yield f"coverage: {_share(summary['coverage'], 'good')}"
    yield f"overgeneration: {_share(summary['overgeneration'], 'bad')}"
    if summary["ambiguity"]:
        yield "ambiguity (readings, sentences):"
        yield from _histogram(summary["ambiguity"])
    if perplexity := summary["perplexity"]:
        yield f"perplexity: {'' if perplexity['exact'] else 'at most '}{perplexity['value']:.1f}"
    unused = summary["unused_rules"]
    yield f"never used: {len(unused):,} of the rules, {summary['unused_entries']:,} of the lexical entries"
    places = [
        f"({shown_file(rule['file'])}:{rule['line']})" if rule["file"] and rule["line"] else ""
        for rule in unused
    ]
    names = [
        f"{rule['rule'].removesuffix(' ' + place)} {place}"
        for rule, place in zip(unused, places, strict=True)
    ]
    yield from _listed(names, most)
    if "changes" in summary:
        yield f"changed since the saved run: {len(summary['changes']):,}"
        yield from _listed([f"{change['text']}: {change['change']}" for change in summary["changes"]], most)
    style = "green" if summary["passed"] == summary["sentences"] else "red"
    yield paint(f"passed: {summary['passed']:,} of {summary['sentences']:,}", style, sys.stdout)
