"""Draw a tree of a text, or its packed forest, as SVG."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from itertools import islice
from pathlib import Path

from revgram import OptionError
from revgram._command import arguments as shared
from revgram._command import terminal
from revgram._command.inputs import read_inputs
from revgram._records import Status


def add_arguments(parser: ArgumentParser) -> None:
    shared.add_engine(parser, shared.SEARCH + shared.PARSING)
    parser.add_argument("input", metavar="TEXT", nargs="?", help="default: a line from standard input")
    parser.add_argument("--forest", action="store_true", help="draw all trees at once, packed")
    parser.add_argument(
        "--reading", metavar="N", type=shared.whole_number, help="draw this reading (default: 1)"
    )
    parser.add_argument("-o", "--output", metavar="FILE", help="write to this file, not to standard output")


def run(arguments: Namespace) -> int:
    if arguments.forest and arguments.reading is not None:
        raise OptionError("give --forest or --reading, not both")
    output = None if arguments.output is None else Path(arguments.output)
    if output and output.suffix.lower() != ".svg" and output.is_file() and output.stat().st_size:
        raise OptionError(f"{output} exists and is no .svg file, so it is not overwritten")
    engine = shared.load_engine(arguments)
    inputs = list(islice(read_inputs(arguments.input, None), 2))
    if len(inputs) != 1 or inputs[0].fault:
        raise OptionError((inputs and inputs[0].fault) or "expected one text: a picture shows one")
    readings = engine.parse(inputs[0].text)
    if not readings:
        for line in readings.explain().lines:
            terminal.warn(line)
        return Status.NONE
    if arguments.forest:
        picture = readings.to_svg()
    else:
        rank = 1 if arguments.reading is None else arguments.reading
        found = [reading for _, reading in zip(range(rank), readings, strict=False)]
        if not 0 < rank <= len(found):
            raise OptionError(
                f"there is no reading {rank}; they count from 1" + f" to {len(found)}" * (rank > 0)
            )
        picture = found[-1].tree.to_svg()
    # Character references make the file right whatever encoding it is saved in.
    picture = picture.encode("ascii", "xmlcharrefreplace").decode()
    if output is None:
        terminal.write(picture)
    else:
        output.write_text(picture + "\n", encoding="ascii")
    return Status.FOUND
