"""Why a question is not understood, and what would teach the domain the word that it lacks."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from difflib import SequenceMatcher
from typing import Final

from revgram_plugins.ask.database.spelling import pieces
from revgram_plugins.ask.dialogue.understanding import Analysis
from revgram_plugins.ask.domain.file import Column, Domain, Join, Sort, stems, written
from revgram_plugins.ask.domain.senses import Senses
from revgram_plugins.vocabulary import analyses

_MOST_PLACES: Final = 3

Addition = tuple[list[str], Mapping[str, str | Sequence[str]]]


def obstacle(analysis: Analysis) -> str:
    if words := analysis.unknown_words:
        return f"I do not know the word{'s' * (len(words) > 1)} {', '.join(map(repr, words))}."
    if analysis.absent:
        return f"No name or value in the database is {analysis.absent[0]!r}."
    if not analysis.forms:
        return "I cannot read that as a question."
    return "Those words do not fit together in this domain, or refer to nothing that was said before."


def additions(senses: Senses, domain: Domain, question: str, analysis: Analysis) -> list[str]:
    """Sections for the domain file, each with a key as it would be with the first unknown word."""
    words = [singular for piece in pieces(question) for singular in (piece, *(x[0] for x in analyses(piece)))]
    nouns = [noun for noun in senses.nouns if {*noun.split()} <= {*words}]
    spoken = [senses.real(x.sort) for noun in nouns for x in senses.nouns[noun] if not x.column]
    spoken += [bearer.sort for name in analysis.names for bearer in senses.names[name]]
    spoken += [senses.real(x.sort) for noun in nouns for x in senses.nouns[noun]]
    for word in analysis.unknown_words[:1]:
        found = _places(
            senses, domain, word, _part_of_speech(word, pieces(question)), list(dict.fromkeys(spoken))
        )
        return [written(path, keys) for path, keys in list(found)[:_MOST_PLACES]]
    return []


def _part_of_speech(word: str, words: Sequence[str]) -> tuple[str, str, str]:
    """The base form, class and form that the word is likeliest to have here."""
    before = words[words.index(word) - 1] if word in words[1:] else ""
    order = (
        ["noun", "adjective", "verb"]
        if before in ("the", "a", "many", "which", "what", "of", "each")
        else ["verb", "adjective", "noun"]
    )
    found = [each for each in analyses(word) if each[1] in order]
    return min(
        found,
        key=lambda x: (x[2] not in ("comparative", "superlative"), order.index(x[1])),
        default=(word, "noun", "singular"),
    )


def _places(
    senses: Senses, domain: Domain, word: str, analysis: tuple[str, str, str], spoken: Sequence[str]
) -> Iterator[Addition]:
    lemma, part, form = analysis
    sorts = list(spoken) or list(domain.sorts)
    columns = [
        (sort, label, column) for sort in sorts for label, column in domain.sorts[sort].columns.items()
    ]
    measures = [
        x
        for x in columns
        if not senses.is_text(*x[:2]) and not senses.is_key(*x[:2]) and not senses.is_reference(*x[:2])
    ]
    if part == "adjective" and form != "base":
        yield from ((["sorts", x, "columns", y], {"more": [*z.more, lemma]}) for x, y, z in measures)
    elif part == "noun":
        unspoken = sorted(
            domain.sorts,
            key=lambda sort: (sort in spoken, not any(senses.routes.between(x, sort) for x in sorts)),
        )
        sections: list[tuple[list[str], Sort | Column]] = [(["sorts", x], domain.sorts[x]) for x in unspoken]
        sections += [(["sorts", x, "columns", y], z) for x, y, z in columns]
        sections.sort(key=lambda each: -_likeness(lemma, stems(each[1].nouns)))
        yield from ((path, {"nouns": [*section.nouns, lemma]}) for path, section in sections)
    else:
        joins: list[tuple[str, Join]] = [(x, y) for x, y in domain.joins.items() if part == "verb"]
        for name, join in joins:
            if len(spoken) > 1 and {join.subject, join.object} <= {*spoken}:
                key = "verbs" if spoken.index(join.subject) <= spoken.index(join.object) else "inverse_verbs"
                yield ["joins", name], {key: [*getattr(join, key), lemma]}
        yield ["sorts", sorts[0], "definitions", lemma], {"where": "a condition in SQL", "adjectives": [word]}
        yield from (
            (["sorts", x, "columns", y], {"verbs": [*z.verbs, lemma]})
            for x, y, z in measures
            if part == "verb"
        )


def _likeness(word: str, nouns: Sequence[str]) -> float:
    """Only a close likeness tells anything."""
    ratio = max(SequenceMatcher(None, word, part).ratio() for noun in nouns for part in noun.split())
    return ratio if ratio > 0.7 else 0.0
