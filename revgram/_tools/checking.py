"""The verb `check`."""

from __future__ import annotations

from dataclasses import dataclass, replace

from revgram._grammar.rules import Rule, category_name
from revgram._search.setup import Language, Setup
from revgram._terms.term import NAME, structure
from revgram._tools.depth import Verdict, depth_bounded
from revgram._tools.expansion import samples
from revgram._tools.findings import Finding, finding, idle_rules, irreversible, outline, used_once
from revgram._tools.spelling import suggestions
from revgram._tools.symbols import unshared_symbols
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


def check_both(setup: Setup, other: Setup) -> Report:
    """The findings in each of two grammars, and then the symbols that they do not share."""
    reports = check(setup), check(other)
    findings = [found for report in reports for found in report.findings]
    findings += unshared_symbols(setup.language, other.language)
    worse = max(reports, key=lambda report: ("proved", "unknown", "disproved").index(report.depth_bounded))
    findings.sort(key=lambda found: found.severity)
    return Report(worse.depth_bounded, tuple(dict.fromkeys(findings)), worse.cycle)


def _with_word_classes(setup: Setup) -> Setup:
    """A grammar whose vocabulary makes words has word classes with no entries yet. Each is given one."""
    language, source = setup.language, setup.language.source
    if source.vocabulary == "table":
        return setup
    names = {category_name(part) for rule in source.rules for part in rule.daughters}
    rules = [*source.rules, *[entry.rule for entry in samples(language.grammar)]]
    defined = {category_name(rule.mother) or "_" for rule in rules}
    # A name that is a slip away from another of its case is left to be reported.
    classes = [
        name
        for name in sorted(filter(None, names - defined))
        if not any(near.islower() == name.islower() for near in suggestions(name, defined))
    ]
    if not any(map(str.islower, classes)):
        return setup
    entries = [Rule(structure({NAME: name, source.meaning_feature: 0}, 1), (name,)) for name in classes]
    return Setup(Language(replace(source, rules=(*source.rules, *entries)), language.registry), setup.options)


def check(setup: Setup) -> Report:
    setup = _with_word_classes(setup)
    grammar, source, answer = setup.language.grammar, setup.language.source, setup.start.production
    budget = setup.budget()
    verdict, cycle = budget.run(lambda: depth_bounded(grammar, budget))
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
