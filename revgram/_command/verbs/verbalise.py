"""Say each statement of an ontology or a file of rules in English that has one reading.

FILE is an OWL 2 ontology, an SMT-LIB script, or formulas, one a line. To write a page for review:

  revgram verbalise pizza.owl --to html > pizza.html
"""

from __future__ import annotations

import os
from argparse import ArgumentParser, Namespace

from revgram import Verbalised, load
from revgram._command import arguments as shared
from revgram._command import pages, terminal
from revgram._command.guessed_words import add_write_words, refuse_overwriting, save_words
from revgram._records import Record, Status


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("file", metavar="FILE", help="the ontology or the rules")
    add("--format", metavar="NAME", help="the file's format, if its suffix does not tell: owl, smt2 or txt")
    add("--grammar", default="logic", help="a bundled grammar's name, or a file (default: logic)")
    add(
        "--words", metavar="FILE", action="append", default=[], help="add a vocabulary table; may be repeated"
    )
    add(
        "--labels",
        metavar="FILE",
        action="append",
        default=[],
        help="also take labels from this ontology, such as a copy of an import; may be repeated",
    )
    shared.add_simplify(parser)
    add("--timeout", metavar="SECONDS", help="the limit on time for each statement")
    output = parser.add_mutually_exclusive_group()
    output.add_argument("--to", choices=("text", "markdown", "html"), default="text", help="(default: text)")
    output.add_argument("--json", action="store_true", help="print one JSON object for each statement")
    add_write_words(parser)


def run(arguments: Namespace) -> int:
    refuse_overwriting(arguments.write_words)
    engine = load(arguments.grammar)
    for table in arguments.words:
        engine = engine.with_words(table)
    if arguments.timeout is not None:
        engine = engine.using(timeout=arguments.timeout)
    found = engine.verbalise(
        arguments.file, format=arguments.format, simplify=arguments.simplify, labels=arguments.labels
    )
    if arguments.write_words is not None:
        save_words(arguments.write_words, found.guessed_table())
    for note in found.notes if len(found) else (*found.notes, "the file has no statements"):
        terminal.warn(note)
    statements = []
    for one in found:
        statements.append(one)
        if arguments.json:
            terminal.write_json(_record(one))
        elif one.text is None:
            place = " ".join(one.axiom.split())[:200] if one.line is None else f"line {one.line}"
            terminal.warn(f"{place}: {one.reason}")
        elif arguments.to == "text" and arguments.simplify:
            terminal.write(f"{one.text}\t{one.formula}")
        elif arguments.to == "text":
            terminal.write(one.text)
    if arguments.to != "text":
        page = pages.Page(found.title or os.path.basename(arguments.file), found.notes, statements)
        text = "\n".join(pages.html(page) if arguments.to == "html" else pages.markdown(page))
        terminal.write(
            text if terminal.takes_unicode() else text.encode("ascii", "xmlcharrefreplace").decode()
        )
    return Status.FOUND if statements and all(one.proved for one in statements) else Status.NONE


def _record(one: Verbalised) -> Record:
    formula = None if one.formula is None else str(one.formula)
    record: Record = {"axiom": one.axiom, "formula": formula, "text": one.text, "proved": one.proved}
    extras = {"reason": one.reason, "subject": one.subject and one.subject.heading, "line": one.line}
    return record | {key: value for key, value in extras.items() if value is not None}
