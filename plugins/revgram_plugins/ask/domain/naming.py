"""What the lexicon of English says of a word."""

from __future__ import annotations

import csv
from functools import cache
from importlib.resources import files

from revgram_plugins.vocabulary import analyses, inflect


@cache
def _classes() -> dict[str, set[str]]:
    """The words of the grammar `english`, which have finer classes than those of the large list."""
    table = files("revgram_grammars").joinpath("english/words.csv").read_text(encoding="utf-8")
    classes: dict[str, set[str]] = {}
    for row in csv.DictReader(table.splitlines()):
        classes.setdefault(row["word"], set()).add(row["class"])
    return classes


def is_a(word: str, word_class: str) -> bool:
    """Whether it is the base form of such a word."""
    if any(each.endswith(word_class) for each in _classes().get(word, ())):
        return True
    return any((lemma, part) == (word, word_class) for lemma, part, _ in analyses(word))


def is_mainly(word: str, word_class: str) -> bool:
    """For a common word, rare uses do not count, such as "country" as an adjective."""
    return (
        any(x.endswith(word_class) for x in _classes()[word])
        if word in _classes()
        else is_a(word, word_class)
    )


def is_word(token: str) -> bool:
    return token in _classes() or bool(analyses(token))


def is_common(word: str) -> bool:
    return word in _classes()


def singular(phrase: str) -> str:
    start, space, word = phrase.rpartition(" ")
    if word == "people":
        return start + space + "person"
    is_own = any(each.endswith("noun") for each in _classes().get(word, ()))
    if is_own or word.endswith(("ss", "us", "sis", "ics", "series", "species", "data", "media")):
        return phrase
    stems = [lemma for lemma, part, form in analyses(word) if (part, form) == ("noun", "plural")]
    if not stems:
        regular = [word[:-3] + "y", word[:-1], word[:-2]][
            :: -1 if word.endswith(("sses", "xes", "ches", "shes")) else 1
        ]
        stems = [stem for stem in regular if stem and word in inflect(stem, "noun")["plural"]]
    return start + space + min(stems, key=lambda stem: (not is_common(stem), stem == word), default=word)


def verb_of(word: str, *forms: str) -> str | None:
    """The verb of which this is a form, or one of these forms."""
    found = [lemma for lemma, part, form in analyses(word) if part == "verb" and (not forms or form in forms)]
    return min(found, key=lambda lemma: (not is_common(lemma), -len(lemma)), default=None)


def deed_of(noun: str) -> str | None:
    """The verb of a noun for one who does something: "supply" for "supplier"."""
    stem = noun[:-2]
    stems = [
        stem + "e",
        stem,
        stem[:-1] + "y" if stem.endswith("i") else stem[:-1] * (stem[-1:] == stem[-2:-1]),
    ]
    is_agent = noun.endswith(("er", "or")) and len(noun) > 4 and not is_a(noun, "verb")
    return next((x for x in stems if is_agent and is_a(x, "verb")), None)
