"""What a grammar reader needs for `<lambda terms>`, `(sequences)` and `{sets}`."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from typing import Final

from revgram import GrammarError, MeaningError
from revgram.plugin import Compound, Rule, Source, Term, features, is_auxiliary, subterms
from revgram_plugins.meanings.containers import (
    CONCATENATION,
    SEQUENCE,
    concatenation,
    is_container,
    sequence,
    set_of,
    union,
)
from revgram_plugins.meanings.expressions import is_logic

__all__ = ["concatenation", "kind_of", "lambda_end", "read_lambda", "sequence", "set_of", "union"]

_CLOSING: Final = re.compile(r'"(?:[^"\\\n]|\\.)*"|[-=]>|>')


def lambda_end(text: str, start: int) -> int:
    """The offset of the `>` that closes a lambda term whose text begins at `start`, or -1."""
    return next((found.start() for found in _CLOSING.finditer(text, start) if found[0] == ">"), -1)


def read_lambda(
    source: Source,
    start: int,
    end: int,
    variable: Callable[[str], int],
    error: type[GrammarError | MeaningError] = GrammarError,
) -> Term:
    """The lambda term in `source.text[start:end]`. `variable` numbers "?x" and "@x", given with the sign."""
    from revgram_plugins.meanings.logic_reader import read_logic

    return read_logic(source, start, end, variable, error)


def kind_of(rules: Iterable[Rule], meaning_feature: str) -> tuple[str, str]:
    """The names of the kind and the notation that suit the values in these rules."""
    categories = dict.fromkeys(category for rule in rules for category in (rule.mother, *rule.daughters))
    if not _needs_composing(categories):
        return "term", "term"
    values = [
        features(category).get(meaning_feature) for category in categories if not is_auxiliary(category)
    ]
    meanings = [v for v in values if type(v) is Compound and v.functor.kind not in ("number", "sort")]
    if meanings and all(map(is_logic, meanings)):
        return "lambda", "logic"
    if any(meaning.functor is CONCATENATION for meaning in meanings) and all(map(_is_flat, meanings)):
        return "sequence", "sequence"
    return "lambda", "term"


def _needs_composing(categories: Iterable[Term]) -> bool:
    parts = {part for part in categories if type(part) is Compound}
    seen = set(parts)
    while parts:
        if any(is_logic(part) or (is_container(part) and part.functor is not SEQUENCE) for part in parts):
            return True
        parts = {arg for part in parts for arg in part.args if type(arg) is Compound} - seen
        seen |= parts
    return False


def _is_flat(meaning: Compound) -> bool:
    """Whether the meaning is a row of atoms and numbers, whatever its variables stand for."""
    for part in subterms(meaning):
        if type(part) is not Compound or part.functor is CONCATENATION or part.functor.kind == "number":
            continue
        if part.functor is not SEQUENCE or any(type(item) is int or is_container(item) for item in part.args):
            return False
    return True
