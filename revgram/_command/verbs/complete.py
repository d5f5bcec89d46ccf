"""Give the tokens that can come next in a sentence."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from functools import partial

from revgram._command import arguments as shared
from revgram._command.answers import answer_each
from revgram._records import Record, complete_record


def add_arguments(parser: ArgumentParser) -> None:
    shared.add_engine(parser, shared.BASIC)
    shared.add_input(parser, "PREFIX")
    shared.add_max_results(parser, None)


def run(arguments: Namespace) -> int:
    answer = partial(complete_record, shared.load_engine(arguments), max_results=arguments.max_results)
    return answer_each(arguments, answer, _show)


def _show(record: Record) -> list[str]:
    notes = ["(can end here)"] * record.get("can_end", False)
    notes += ["(not exact: some of these may lead to no sentence)"] * bool(
        record["tokens"] and not record["exact"]
    )
    return [*record["tokens"], *notes]
