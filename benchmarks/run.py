"""Measures revgram beside its peers, and checks that all give the same answers. Run it on an idle machine."""

import argparse
import platform
from pathlib import Path

from speed import generation, growth, parsing, techniques
from speed.measuring import ROOT

PARTS = ("parsing", "start-up", "generation", "growth", "memory", "techniques")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=PARTS, action="append", help="run just this part; may be repeated")
    parser.add_argument(
        "--full", action="store_true", help="all of Alvey for NLTK, 400 s for Lark, 400,000 calls"
    )
    parser.add_argument("--data", type=Path, default=ROOT.parent / "shared" / "data", help="the data sets")
    parser.add_argument("--plot", type=Path, default=Path("speed.png"), help="where to write the plot")
    arguments = parser.parse_args()
    data = arguments.data
    if not (data / "nltk" / "large_grammars").is_dir():
        parser.error(f"the data sets are not in {data}; name their folder with --data")

    from revgram._deduction import kernel

    print(f"revgram with its {kernel()} kernel, Python {platform.python_version()}, {platform.machine()}")
    work = {
        "parsing": lambda: parsing.plot(
            parsing.compare(data, arguments.full, kernel() == "compiled"), arguments.plot
        ),
        "start-up": generation.start_up,
        "generation": lambda: generation.directions(data),
        "growth": growth.growth,
        "memory": lambda: growth.memory(data, 400_000 if arguments.full else 100_000),
        "techniques": lambda: techniques.techniques(data),
    }
    for part in arguments.only or PARTS:
        work[part]()


if __name__ == "__main__":
    main()
