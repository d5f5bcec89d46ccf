"""Classes that no table gives, and that say which other word a word could be taken for.

A level asks for them with `class(…)`, to leave out the reading that the other word pre-empts.

    like_name             a noun that a table has with a capital, as a name: "bill"
    ing_like_adjective    a verb whose "-ing" form a table has as an adjective: "bore"
    ing_mainly_adjective  the same, if no table has the verb as a common one: "amaze"
    seldom_linking        a verb that only now and then takes an adjective: "go"
    like_verb_with_for    a verb that is also an intransitive one with "for" after it: "wait for"
    selecting_with        a noun that selects "with", which then seldom means "having": "integration"

The two classes for "-ing" have counterparts for the `participle`.
"""

from __future__ import annotations

from collections.abc import Iterator

from revgram_plugins.vocabulary.listing import Listing
from revgram_plugins.vocabulary.table import Word


def homograph_classes(word: Word, listing: Listing) -> Iterator[str]:
    def tabled(spelling: str) -> list[Word]:
        return [row for table in listing.tables for row in table.rows(spelling)]

    def is_tabled(spelling: str, part_of_speech: str) -> bool:
        return any(row.part_of_speech == part_of_speech for row in tabled(spelling))

    if word.part_of_speech == "noun" and is_tabled(word.spelling.capitalize(), "name"):
        yield "like_name"
    if word.part_of_speech == "noun" and "with" in word.prepositions:
        yield "selecting_with"
    if word.part_of_speech == "verb":
        for form in ("ing", "participle"):
            if any(is_tabled(spelling, "adjective") for spelling in word.forms().get(form, ())):
                yield f"{form}_like_adjective"
                if not any(row.part_of_speech == "verb" and row.weight == 1 for row in tabled(word.spelling)):
                    yield f"{form}_mainly_adjective"
        if word.word_class == "linking verb" and word.weight < 1:
            yield "seldom_linking"
        verb, _, last = word.spelling.rpartition(" ")
        if last == "for" and any(row.word_class == "intransitive verb" for row in tabled(verb)):
            yield "like_verb_with_for"
