"""Reading an [incr tsdb()] profile as a test suite."""

from __future__ import annotations

import os
from collections.abc import Callable
from typing import Any

from revgram._errors import GrammarError, MeaningError
from revgram._input.source import Source
from revgram._search.results import Meaning
from revgram._signs.mrs import of_term
from revgram._tools.suite_file import Case, Cell, Suite


def read_profile(folder: str, meaning: Callable[[str], Meaning]) -> Suite:
    """An item is bad if `i-wf` is 0, and left out if that is 2. A recorded run gives its results."""
    if not os.path.isfile(os.path.join(folder, "relations")):
        raise GrammarError("this folder is no [incr tsdb()] profile: it has no file `relations`", folder)
    try:
        from delphin import tsdb
    except ImportError:
        raise GrammarError("a profile needs PyDelphin: pip install '.[delphin]'", folder) from None
    try:
        profile = tsdb.Database(folder)
        items = list(profile.select_from("item", ("i-id", "i-input", "i-wf")))
        parses = {row[0]: row[1:] for row in _rows(profile, "parse", ("i-id", "parse-id", "readings"))}
        results: dict[str, list[str]] = {}
        for parse, mrs in _rows(profile, "result", ("parse-id", "mrs")):
            results.setdefault(parse, []).append(mrs or "")
    except Exception as error:  # PyDelphin meets a damaged table with whatever error comes
        raise GrammarError(f"the profile cannot be read: {error}", folder) from None
    suite = Suite(Source("", os.path.join(folder, "item")))
    for line, (item, text, judgement) in enumerate(items, 1):
        if judgement != "2":
            case = Case(text or "", line, bad=judgement == "0")
            parse, trees = parses.get(item, ("", ""))
            if not case.bad and (trees or "").isdecimal() and int(trees):
                case.trees = int(trees)
                recorded = results.get(parse, [])
                if len(recorded) == case.trees and all(_is_comparable(mrs, meaning) for mrs in recorded):
                    case.meanings = [Cell(mrs, 0) for mrs in recorded]
            suite.cases.append(case)
    return suite


def _rows(profile: Any, table: str, columns: tuple[str, ...]) -> list[Any]:
    """A profile that has never been run may lack the tables of results."""
    is_there = any(os.path.isfile(os.path.join(profile.path, table + suffix)) for suffix in ("", ".gz"))
    return list(profile.select_from(table, columns)) if is_there and table in profile.schema else []


def _is_comparable(text: str, meaning: Callable[[str], Meaning]) -> bool:
    """The LKB may record a top that is bound to nothing, and old profiles have MRSs in other notations."""
    try:
        return not of_term(meaning(text).term).has_loose_top()
    except MeaningError:
        return False
