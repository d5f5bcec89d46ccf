"""`--lattice`: a recogniser's file in place of a text."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from functools import partial

from revgram import Lattice, OptionError


def add_lattice(parser: ArgumentParser) -> None:
    """For `input_reader`, beside `add_input`."""
    group = parser.add_argument_group("lattices")
    group.add_argument("--lattice", metavar="FILE", help="take an HTK lattice as the input")
    for name in ("acoustic", "language"):
        help = f"what the lattice's {name} scores are multiplied by (default: as its header says, or 1)"
        group.add_argument(f"--{name}-weight", metavar="X", type=float, help=help)


def input_reader(arguments: Namespace) -> Callable[[str], str | Lattice]:
    """What makes of an input the thing to parse. With `--lattice`, the one input is the file's name."""
    if arguments.lattice is None:
        return str
    if arguments.input is not None or arguments.file is not None:
        raise OptionError("--lattice is the input, so expected no TEXT and no --file beside it")
    arguments.input = arguments.lattice
    return partial(
        Lattice.load, acoustic_weight=arguments.acoustic_weight, language_weight=arguments.language_weight
    )
