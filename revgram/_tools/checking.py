"""The verb `check`."""

from __future__ import annotations

from dataclasses import dataclass

from revgram._search.setup import Setup
from revgram._tools.depth import Verdict, depth_bounded
from revgram._tools.findings import Finding, finding, idle_rules, irreversible, outline, used_once
from revgram._tools.tables import tables


@dataclass(frozen=True)
class Report:
    """What `check` found."""

    depth_bounded: Verdict
    """If "proved", every sentence has finitely many trees, and parsing ends with no limit."""
    findings: tuple[Finding, ...]
    """Errors first, and then by file and line."""
    cycle: tuple[str, ...]
    """The names of the rules that can repeat for ever over the same words, or that may."""

    def __str__(self) -> str:
        return "\n".join([*map(str, self.findings), f"depth-bounded: {self.depth_bounded}"])


def check(setup: Setup) -> Report:
    grammar, source, answer = setup.language.grammar, setup.language.source, setup.start.production
    budget = setup.budget()
    with budget:
        verdict, cycle = depth_bounded(grammar, budget)
    findings = [
        *idle_rules(grammar, answer, tables(setup).expansion),
        *used_once(source.rules, source.start, grammar.meaning_feature),
        *(irreversible(grammar) if setup.start.has_meanings else ()),
    ]
    if cycle:
        kind, can = ("cycle", "can") if verdict == "disproved" else ("possible-cycle", "perhaps can")
        message = f"a tree {can} grow for ever over the same words, by {'; '.join(map(outline, cycle))}"
        findings.append(finding(kind, message, cycle[0]))
    findings.sort(key=lambda found: (found.severity, found.file or "", found.line or 0))
    return Report(verdict, tuple(dict.fromkeys(findings)), tuple(rule.name for rule in cycle))
