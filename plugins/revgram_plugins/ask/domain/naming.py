"""Guesses at English words, from the identifiers of a schema."""

from __future__ import annotations

import csv
import re
from functools import cache
from importlib.resources import files
from typing import Final

from revgram_plugins.vocabulary import irregular
from revgram_plugins.vocabulary.inflection import inflect

_HUMPS: Final = re.compile(r"(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})")
_SHORT_FORMS: Final = {"qty": "quantity", "amt": "amount", "dept": "department", "num": "number"}
_LONGEST: Final = 100


def words_of(identifier: str) -> str:
    """`UnitPrice`, `unit_price` and `Unit Price` are all "unit price"."""
    words = re.findall(r"[^\W_]+", _HUMPS.sub(" ", identifier[:_LONGEST]).casefold())
    return " ".join(_SHORT_FORMS.get(word, word) for word in words)


@cache
def _classes() -> dict[str, set[str]]:
    """The words of the grammar `english`."""
    table = files("revgram_grammars").joinpath("english/words.csv").read_text(encoding="utf-8")
    classes: dict[str, set[str]] = {}
    for row in csv.DictReader(table.splitlines()):
        classes.setdefault(row["word"], set()).add(row["class"])
    return classes


def is_a(word: str, word_class: str) -> bool:
    return any(each.endswith(word_class) for each in _classes().get(word, ()))


def singular(phrase: str) -> str:
    start, space, word = phrase.rpartition(" ")
    if is_a(word, "noun") or word.endswith(("ss", "us", "sis", "ics", "series", "species")):
        return phrase
    stems = [*irregular.NOUNS, word[:-3] + "man", word[:-3] + "y", word[:-1], word[:-2]]
    fitting = [stem for stem in stems if stem and word in inflect(stem, "noun")["plural"]]
    if word.endswith(("sses", "xes", "ches", "shes", "tuses")):
        fitting.reverse()
    return start + space + next((stem for stem in fitting if is_a(stem, "noun")), (*fitting, word)[0])


def verb_of(word: str) -> str | None:
    """The verb of which this is a form."""
    stems = [word, word[:-1], word[:-2], word[:-3], word[:-3] + "y", *irregular.VERBS]
    for stem in stems:
        if is_a(stem, "verb") and any(word in forms for forms in inflect(stem, "verb").values()):
            return stem
    return None
