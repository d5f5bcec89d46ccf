"""Reads rules, and builds them."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Final

from revgram.plugin import Rule, Term, number
from revgram_plugins.formats.rg import recipes
from revgram_plugins.formats.rg.recipes import (
    Arguments,
    Fault,
    Recipe,
    Scope,
    build,
    fill,
    is_category,
    members,
)
from revgram_plugins.formats.rg.scanner import END, Scanner
from revgram_plugins.formats.rg.values import ValueReader

if TYPE_CHECKING:
    from revgram_plugins.meanings import Sorts

MAX_MEMBERS: Final = 64
MAX_GROUP_DEPTH: Final = 30

_WORDS: Final = recipes.Words()
_OPENING: Final = recipes.Opening()
_MARKS: Final = ("?", "*", "+")
_CATEGORY_STARTS: Final = ("name", "variable", "string", "[")
_BRACKETED_WEIGHT: Final = re.compile(r"\[([0-9.]+(?:[eE][-+]?[0-9]+)?)\]")
_PATTERN: Final = re.compile(r"/((?:\[\^?+\]?+(?:[^\]\\\n]|\\.)*+\]|[^/\\\n\[]|\\.)++)/")
_TAGGED_PATTERN: Final = re.compile(r"\s*=\s*/")
_TAGGED_GROUP: Final = re.compile(r"\s*=\s*\(")
_ONE: Final = recipes.Number(number(1), "1")
_NEW_RULE: Final = "each rule starts on a line of its own, indented no further than the rule before"
_HINTS: Final = {
    "->": _NEW_RULE,
    ":": _NEW_RULE,
    ",": "daughters are separated by spaces, except in braces",
    ";": "a rule ends with its line",
    "/": "a gap is a feature, as in VP[gap=NP[]], and a pattern ends with a second '/'",
    "|": "alternatives go in round brackets",
    "%": "a comment starts with '#'",
    **{mark: f"no space comes between a daughter and its '{mark}'" for mark in _MARKS},
    "number": "a weight is written as in @0.5",
    **dict.fromkeys(")]}", "no bracket is open"),
}


@dataclass(slots=True)
class Draft:
    """One alternative of a rule, as written. `label` and `weight` are empty if it has none."""

    parts: Recipe
    label: Recipe
    weight: Recipe
    offset: int
    spare: int = 0
    """How many of the mother's variables only other alternatives use."""

    def filled(self, arguments: Arguments) -> Draft:
        label = self.label and fill(self.label, arguments)
        weight = self.weight and fill(self.weight, arguments)
        return Draft(fill(self.parts, arguments), label, weight, self.offset, self.spare)

    def rule(self, file: str | None, line: int, sorts: Sorts | None, given: int = 0) -> Rule:
        """`given` is the number of variables among a macro's arguments, which may well leave a value open."""
        scope = Scope(sorts)
        written = build(self.parts, scope)
        parts = scope.resolve(written)
        if scope.bindings and any(
            type(before) is int and not is_category(after)
            for before, after in zip(_flat(written), _flat(parts), strict=True)
        ):
            raise Fault("a variable that is a mother or a daughter is tagged as no category", self.offset)
        label = self.label[-1] if self.label else None
        if isinstance(label, recipes.Step):
            raise Fault("a label must be a name or a string", self.offset)
        score = _score(self.weight[-1], self.offset) if self.weight else 0.0
        left_open = (
            given + self.spare + sum(type(name) is str and name.startswith("?_") for name in scope.names)
        )
        return Rule(parts[0], parts[1:], label, score, file, line, left_open)


def _flat(parts: Sequence[Term]) -> list[Term]:
    """The categories and words of a rule, in groups or not."""
    return [
        term for part in parts for member in members(part) or [part] for term in members(member) or [member]
    ]


def _score(weight: str | recipes.Step, offset: int) -> float:
    if not isinstance(weight, recipes.Number) or not 0 <= (value := float(weight.spelling)) <= 1:
        raise Fault("expected a weight from 0 to 1", offset)
    return math.log(value) if value else -math.inf


def read_rule(values: ValueReader) -> list[Draft]:
    """Read a rule: a draft for each alternative."""
    scanner = values.scanner
    offset = scanner.start
    label: Recipe = []
    if scanner.kind in ("name", "string") and scanner.following() == ":":
        label.append(values.atom())
        scanner.advance()
        if scanner.kind in (":", "="):
            raise scanner.error(
                "expected '->' between the mother and its daughters", scanner.previous_end - 1
            )
    if scanner.kind not in _CATEGORY_STARTS:
        hint = "a line that continues a rule must be indented" if scanner.kind in ("|", "->") else ""
        raise scanner.expected("a category" if label else "a rule, a % directive or an @macro", hint)
    mother: Recipe = []
    read_category(values, mother)
    if not scanner.skip("->"):
        hint = (
            "a line that continues a rule must be indented" if scanner.kind == END else values.stray_bracket()
        )
        raise scanner.expected("'->' after the mother", hint)
    drafts = []
    while True:
        parts = mother.copy()
        while scanner.kind not in (END, "|", "@"):
            _read_part(values, parts, 0)
        drafts.append(Draft(parts, label, _read_weight(values), offset))
        if scanner.kind == END:
            if len(drafts) > 1 and (own := _names(mother)):
                used = [own & _names(draft.parts[len(mother) :]) for draft in drafts]
                anywhere = set[str]().union(*used)
                for draft, names in zip(drafts, used, strict=True):
                    draft.spare = len(anywhere - names)
            return drafts
        offset = scanner.start
        if not scanner.skip("|"):
            raise scanner.expected("'|' or the end of the rule", "a weight comes last in its alternative")


def _names(recipe: Recipe) -> set[str]:
    return {step.name for step in recipe if isinstance(step, recipes.Variable | recipes.Tag)}


def read_category(values: ValueReader, out: Recipe) -> None:
    """Read a structure, a category's bare name, or a variable; any of them may be tagged."""
    scanner = values.scanner
    tags = []
    while scanner.kind == "variable" and scanner.following() == "=":
        tags.append(recipes.Tag(scanner.text, scanner.start))
        scanner.advance()
        scanner.skip("=")
    if scanner.kind not in _CATEGORY_STARTS:
        raise scanner.expected("a category")
    kind, start = scanner.kind, scanner.start
    values.value(out)
    if not isinstance(out[-1], recipes.Structure):
        if kind == "string":
            raise scanner.error(
                'expected a category, found a word; a quoted category is written "name"[]', start
            )
        if scanner.kind == "[" and not _BRACKETED_WEIGHT.match(scanner.source.text, scanner.start):
            raise scanner.error("no space comes between a category and its '['")
        out.append(recipes.Category(start))
    out += reversed(tags)


def _read_alternatives(values: ValueReader, out: Recipe, depth: int) -> None:
    """Read `(daughters | daughters @weight)`."""
    scanner = values.scanner
    if depth == MAX_GROUP_DEPTH:
        raise scanner.error(f"groups nest at most {MAX_GROUP_DEPTH} deep")
    size = 0
    while not size or scanner.kind == "|":
        scanner.advance()
        out.append(_OPENING)
        while scanner.kind not in (END, "|", "@", ")"):
            if scanner.kind in (",", "="):
                raise scanner.expected("'|' or ')'", "features go in square brackets, as in NP[num=sg]")
            _read_part(values, out, depth + 1)
        start = scanner.start
        out += [*(_read_weight(values) or [_ONE]), recipes.Branch(start)]
        size += 1
    if not scanner.skip(")"):
        raise scanner.expected("'|' or ')'")
    out.append(recipes.Holder(recipes.EITHER, "", size))
    values.grouped = True


def _read_pattern(values: ValueReader, out: Recipe) -> None:
    """Read `/pattern/` or `?tag=/pattern/`."""
    from revgram_plugins.patterns import Automaton, PatternError

    scanner = values.scanner
    tagged = scanner.kind == "variable"
    if tagged:
        out.append(recipes.Variable(scanner.text))
        scanner.advance()
        scanner.advance()
    found = _PATTERN.match(scanner.source.text, scanner.start)
    if found is None:
        raise scanner.error("this pattern is empty, or it or a '[' in it is not closed on its line")
    try:
        Automaton(found[1])
    except PatternError as error:
        raise scanner.error(str(error), found.start(1) + error.offset) from None
    scanner.resume(found.end())
    if scanner.touches("name"):
        raise scanner.error("a pattern takes no flags, and a '/' in it is written \\/")
    out.append(recipes.Holder(recipes.PATTERN, found[1], int(tagged)))
    values.grouped = values.patterned = True


def _at_pattern(scanner: Scanner) -> bool:
    text, start = scanner.source.text, scanner.start
    if scanner.kind == "variable":
        return bool(_TAGGED_PATTERN.match(text, scanner.end))
    is_slash = text[start - 1].isalnum() or text[start - 1] == "]"  # as in VP/NP
    return scanner.kind == "/" and not is_slash and bool(_PATTERN.match(text, start))


def _read_daughter(values: ValueReader, out: Recipe, depth: int) -> None:
    scanner = values.scanner
    if scanner.kind == "string" and not scanner.source.text.startswith("[", scanner.end):
        out += (values.atom(), _WORDS)
    elif scanner.kind == "(":
        _read_alternatives(values, out, depth)
    elif _at_pattern(scanner):
        _read_pattern(values, out)
    elif scanner.kind == "variable" and _TAGGED_GROUP.match(scanner.source.text, scanner.end):
        raise scanner.error("a group takes no tag; for one of some words, use a pattern: ?x=/on|off/")
    elif scanner.kind == "[" and (weight := _BRACKETED_WEIGHT.match(scanner.source.text, scanner.start)):
        raise scanner.error(f"a weight is written @{weight[1]}")
    elif scanner.kind in _CATEGORY_STARTS:
        read_category(values, out)
    elif scanner.skip("!"):
        if not scanner.touches("string"):
            raise scanner.expected("a quoted word straight after '!'")
        out.append(values.atom())
    else:
        hint = "braces do not nest" if scanner.kind == "{" else _HINTS.get(scanner.kind)
        raise scanner.expected("a category or a quoted word", hint or values.stray_bracket())


def _read_member(values: ValueReader, out: Recipe, depth: int) -> str:
    """Read a daughter, and return its mark if it has one."""
    scanner = values.scanner
    start = scanner.start
    _read_daughter(values, out, depth)
    mark = scanner.kind if scanner.kind in _MARKS and scanner.touches(scanner.kind) else ""
    if mark:
        scanner.advance()
    if mark and scanner.kind in _MARKS:
        raise scanner.error("a daughter takes just one of '?', '*' and '+'", start)
    return mark


def _read_part(values: ValueReader, out: Recipe, depth: int) -> None:
    """Read a daughter, or unordered ones in braces. A daughter with a mark is a group of one."""
    scanner = values.scanner
    opened, first = scanner.start, len(out)
    if not scanner.skip("{"):
        if mark := _read_member(values, out, depth):
            out[first:] = (_OPENING, _OPENING, *out[first:], recipes.Group(mark), recipes.Group("{"))
            values.grouped = True
        return
    if scanner.kind == "}":
        raise scanner.expected("a daughter in the braces")
    out.append(_OPENING)
    for count, _ in enumerate(values.items(opened)):
        if count == MAX_MEMBERS:
            raise scanner.error(f"braces hold at most {MAX_MEMBERS} daughters")
        out.append(_OPENING)
        out.append(recipes.Group(_read_member(values, out, depth)))
    out.append(recipes.Group("{"))
    values.grouped = True
    if scanner.kind in _MARKS:
        raise scanner.error(f"'{scanner.kind}' goes on a daughter; put the braces in round brackets")


def read_score(values: ValueReader) -> float:
    """Read a weight, if one comes next and outside a macro, and give its log."""
    start, weight = values.scanner.start, _read_weight(values)
    return _score(weight[-1], start) if weight else 0.0


def _read_weight(values: ValueReader) -> Recipe:
    scanner = values.scanner
    if not scanner.skip("@"):
        return []
    if scanner.kind == "name" and scanner.text.startswith("$"):
        return [values.atom()]
    if scanner.kind != "number":
        hint = "a macro call is indented no further than the rule before" if scanner.kind == "name" else ""
        raise scanner.expected("a weight from 0 to 1, such as @0.5", hint)
    start, weight = scanner.start, values.number()
    _score(weight, start)
    return [weight]
