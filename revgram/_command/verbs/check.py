"""Find likely mistakes in a grammar, and prove that parsing with it ends.

Given two grammars, it checks both, and reports the symbols of meanings that only one of them has.
The status is 1 if there is an error or, with --strict, any finding.
"""

from __future__ import annotations

import sys
from argparse import ArgumentParser, Namespace
from collections import Counter
from dataclasses import asdict

from revgram import load
from revgram._command import arguments as shared
from revgram._command import terminal
from revgram._command.colour import paint
from revgram._records import Status


def add_arguments(parser: ArgumentParser) -> None:
    shared.add_engine(parser, shared.BASIC)
    parser.add_argument("other", metavar="OTHER", nargs="?", help="a grammar to translate to or from")
    shared.add_json(parser, "grammar")
    shared.add_max_results(parser, 20)
    parser.add_argument("--strict", action="store_true", help="fail on warnings too")


def run(arguments: Namespace) -> int:
    report = shared.load_engine(arguments).check(arguments.other and load(arguments.other))
    failed = any(arguments.strict or finding.severity == "error" for finding in report.findings)
    if arguments.json:
        findings = [asdict(finding) | {"severity": finding.severity} for finding in report.findings]
        terminal.write_json(
            {"depth_bounded": report.depth_bounded, "cycle": report.cycle, "findings": findings}
        )
    else:
        counts: Counter[str] = Counter()
        most = arguments.max_results or len(report.findings)
        for finding in report.findings:
            counts[finding.kind] += 1
            if counts[finding.kind] <= most:
                label = f"{finding.severity}:"
                style = "red" if finding.severity == "error" else "yellow"
                terminal.write(str(finding).replace(label, paint(label, style, sys.stdout), 1))
        terminal.write(f"depth-bounded: {report.depth_bounded}")
        if left_out := [f"{count - most:,} {kind}" for kind, count in counts.items() if count > most]:
            terminal.warn(f"left out: {', '.join(left_out)}; see them with --max-results all")
    return Status.NONE if failed else Status.FOUND
