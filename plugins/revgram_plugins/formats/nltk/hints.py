"""What to say of a grammar that is read as `.rg`, but is written for NLTK."""

from __future__ import annotations

import re
import warnings
from contextlib import suppress
from typing import Final

from revgram import GrammarError
from revgram.plugin import Grammar, Source, features
from revgram_plugins.formats.nltk.reader import read_grammar

_SIGNS: Final = re.compile(r"'|SEM|\w/[A-Z]|\[[0-9.]+\]")
"""NLTK's readers also take some faulty `.rg`, so a text must look like theirs as well."""

_LONGEST_TRIED: Final = 2_000_000


def _advice(dialect: str) -> str:
    return f"if it is NLTK's, name the file .{dialect} or give the format {dialect}"


def hint_for_error(source: Source) -> str:
    """The end of an error's message, if one of NLTK's formats reads the text."""
    for dialect in (
        ("cfg", "pcfg", "fcfg") if _SIGNS.search(source.text) and len(source.text) < _LONGEST_TRIED else ()
    ):
        with suppress(GrammarError):
            read_grammar(source, dialect)
            return f"; the grammar reads as .{dialect}: {_advice(dialect)}"
    return ""


def warn_of_lost_meanings(grammar: Grammar) -> None:
    """NLTK's grammars keep their meanings in `SEM`, which to `.rg` is a feature like any other."""
    keys = {key for rule in grammar.rules if rule.daughters for key in features(rule.mother)}
    if "SEM" in keys and grammar.meaning_feature not in keys:
        problem = (
            f"{grammar.file or 'the grammar'} has SEM and no {grammar.meaning_feature}, so it has no meanings"
        )
        warnings.warn(f"{problem}; {_advice('fcfg')}; or else add the line % meaning SEM", stacklevel=2)
