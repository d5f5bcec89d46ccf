"""Write a grammar in another format, with the same sentences and meanings."""

from __future__ import annotations

import io
import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from revgram import OptionError
from revgram._command import arguments as shared
from revgram._command import terminal
from revgram._records import Status
from revgram._search.setup import Language


def add_arguments(parser: ArgumentParser) -> None:
    shared.add_grammar(parser)
    parser.add_argument("--to", metavar="NAME", default="rg", help="the format to write (default: rg)")
    parser.add_argument("-o", "--output", metavar="FILE", help="write to this file, not to standard output")


def run(arguments: Namespace) -> int:
    language = shared.load_grammar(arguments)._setup.language
    language.needs_terms("convert")
    writer = language.registry.find("writers", arguments.to)
    if arguments.output is not None:
        _check_output(Path(arguments.output), arguments.to, language)
    text = writer(language.source)
    if not isinstance(text, str):
        raise writer.fault(f"it returned {type(text).__name__}, not text")
    text = text.removesuffix("\n")
    if arguments.output is not None:
        Path(arguments.output).write_text(text + "\n", encoding="utf-8")
        return Status.FOUND
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")  # a word with a letter replaced would be another word
    terminal.write(text)
    return Status.FOUND


def _check_output(output: Path, format: str, language: Language) -> None:
    sources = {language.source.file, *(rule.file for rule in language.source.rules)}
    if output.is_file() and any(file and Path(file).is_file() and output.samefile(file) for file in sources):
        raise OptionError(f"{output} is a source of this grammar, so it is not overwritten")
    suffix = output.suffix[1:].lower()
    if suffix != format and suffix in language.registry.offers["formats"]:
        raise OptionError(
            f"{output} would hold the format {format}, but be read as {suffix}; name it .{format}"
        )
