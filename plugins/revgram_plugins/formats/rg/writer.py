"""Writes any grammar in `.rg` notation."""

from __future__ import annotations

import math
import os
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import Final

from revgram import GrammarError
from revgram.plugin import Compound, Grammar, Rule, Term, TermWriter, write_term
from revgram_plugins.formats.rg.clauses import write_clause
from revgram_plugins.meanings import kind_of
from revgram_plugins.vocabulary import Table

_WIDTH: Final = 100
_WRITABLE: Final = ("sort", "term", "structure", "list", "number")


def write_grammar(grammar: Grammar) -> str:
    """Text that reads as a grammar with the same rules, in the same order, and the same settings."""
    lines = [*_directives(grammar), "", *_rules(grammar.rules)]
    if grammar.lenient_rules:
        lines += ["% lenient", *_rules(grammar.lenient_rules)]
    lines += [write_clause(one) + (f" @{_weight(one.score)}" if one.score else "") for one in grammar.clauses]
    return "\n".join(lines) + "\n"


def _rules(rules: Iterable[Rule]) -> Iterator[str]:
    for heading, group in groupby(map(_rule, rules), key=lambda written: written[0]):
        alternatives = [alternative for _, alternative in group]
        line = f"{heading} -> {' | '.join(alternatives)}"
        yield line if len(line) <= _WIDTH else f"{heading} -> " + "\n    | ".join(alternatives)


def _directives(grammar: Grammar) -> Iterator[str]:
    yield f"% start {TermWriter([grammar.start]).write(grammar.start, category=True)}"
    kind, notation = kind_of(grammar.rules, grammar.meaning_feature)
    for directive, name, defaults in (
        ("meaning", grammar.meaning_feature, {"sem"}),
        ("kind", grammar.kind, {"level"} if grammar.clauses else {"term", kind}),
        ("notation", grammar.notation, {"term", notation}),
        ("tokeniser", grammar.tokeniser, {"whitespace"}),
        ("vocabulary", grammar.vocabulary, {"table"}),
        ("paraphrase", grammar.paraphrase, {"regenerate"}),
    ):
        # A setting is left out only if the reader cannot take it to be anything else.
        if defaults != {name}:
            yield f"% {directive} {write_term(name)}"
    for sort, pairs in groupby(grammar.sorts, key=lambda pair: pair[0]):
        yield f"% sort {write_term(sort)}: {', '.join(write_term(under) for _, under in pairs)}"
    if grammar.margin is not None:
        yield f"% margin {grammar.margin:g}"
    if grammar.scorer is not None:
        yield f"% scorer {write_term(grammar.scorer)}"
    if grammar.conjunctions:
        yield f"% conjunctions {', '.join(map(write_term, grammar.conjunctions))}"
    for advice in grammar.advice:
        yield f"% advice {' '.join(map(write_term, advice))}"
    for file, _ in grammar.edits:
        yield f"% edits {write_term(os.path.abspath(file))}"
    for lexicon in grammar.lexicons:
        yield f"% lexicon {write_term(lexicon)}"
    for table in grammar.tables:
        if not isinstance(table, Table) or table.file is None:
            raise GrammarError(".rg has no notation for a word table that is in no file", grammar.file)
        yield f"% words {write_term(os.path.abspath(table.file))}"


def _rule(rule: Rule) -> tuple[str, str]:
    """What comes before the arrow, and what comes after it."""
    _check_writable(rule)
    writer = TermWriter([rule.mother, *rule.daughters])
    label = "" if rule.label is None else f"{write_term(rule.label)}: "
    mother = writer.write(rule.mother, category=True)
    parts = [_word(d) if type(d) is str else writer.write(d, category=True) for d in rule.daughters] or ['""']
    if rule.score:
        parts.append(f"@{_weight(rule.score)}")
    return label + mother, " ".join(parts)


def _check_writable(rule: Rule) -> None:
    stack: list[Term] = [rule.mother, *rule.daughters]
    seen: set[int] = set()
    while stack:
        part = stack.pop()
        if type(part) is not Compound or id(part) in seen:
            continue
        seen.add(id(part))
        stack += part.args
        kind = part.functor.kind
        if kind == "structure" and type(part.args[-1]) is not int:
            what = "a closed structure"
        elif kind not in _WRITABLE and part.functor.write is None:
            what = f"a value of the kind '{kind}'"
        else:
            continue
        raise GrammarError(f".rg has no notation for {what}, which is in {rule.name}", rule.file, rule.line)


def _word(word: str) -> str:
    text = write_term(word)
    quoted = text if text.startswith('"') else f'"{text}"'
    return quoted if word.split() == [word] else f"!{quoted}"


def _weight(score: float) -> str:
    """The shortest decimal whose log is the score, since `exp(log(0.1))` is not 0.1."""
    weight = math.exp(score)
    if not weight:
        return "0"
    rounded = (f"{weight:.{digits}g}" for digits in range(1, 18))
    return next((text for text in rounded if math.log(float(text)) == score), repr(weight))
