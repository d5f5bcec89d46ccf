"""The words of `lemminflect`, by Brad Jascob, which takes them from the SPECIALIST Lexicon.

Only its two sorted data files are read. Importing the package would load numpy, and spaCy if that is there.
"""

from __future__ import annotations

import os
import zlib
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from functools import cache
from importlib.util import find_spec
from typing import Final

from revgram import GrammarError
from revgram_plugins.vocabulary.inflection import Forms, inflect
from revgram_plugins.vocabulary.table import Word

_FORMS: Final = "infl_lu.csv.gz"  # lemma,part of speech,spelling/spelling,...
_LEMMAS: Final = "lemma_lu.csv.gz"  # spelling,part of speech,lemma/lemma
_PARTS_OF_SPEECH: Final = {"adj": "adjective", "adv": "adverb", "noun": "noun", "verb": "verb"}
_SECONDARY: Final = 0.3
_PAGE: Final = 2000  # bytes
_GZIP: Final = 16 + zlib.MAX_WBITS


class _SortedFile:
    """Lines that are sorted by their first cells. They are searched in place, since few are ever needed."""

    def __init__(self, name: str) -> None:
        package = find_spec("lemminflect")
        if package is None or package.origin is None:
            raise GrammarError(
                "the lexicon 'dictionary' needs the package lemminflect: pip install lemminflect"
            )
        with open(os.path.join(os.path.dirname(package.origin), "resources", name), "rb") as stream:
            self._data = data = zlib.decompress(stream.read(), _GZIP)
        self._pages = [data.rfind(b"\n", 0, at) + 1 for at in range(0, len(data), _PAGE)]
        self._guide_words = [data[start : data.index(b",", start)] for start in self._pages]

    def cells(self, key: str) -> list[list[str]]:
        """The other cells of each line with this key."""
        wanted = key.encode(errors="surrogatepass")
        first, last = bisect_left(self._guide_words, wanted), bisect_right(self._guide_words, wanted)
        end = self._pages[last] if last < len(self._pages) else None
        found = (b"\n" + self._data[self._pages[max(0, first - 1)] : end]).split(b"\n%b," % wanted)[1:]
        return [] if "," in key else [rest.splitlines()[0].decode().split(",") for rest in found]

    def keys(self) -> Iterator[str]:
        return (line.partition(",")[0] for line in self._data.decode().splitlines())


_file: Final = cache(_SortedFile)


def lemmas(token: str) -> list[tuple[str, str]]:
    """The words that a token is a form of, each with its part of speech."""
    return [
        (one, _PARTS_OF_SPEECH[tag])
        for tag, some in _file(_LEMMAS).cells(token)
        if tag in _PARTS_OF_SPEECH
        for one in some.split("/")
    ]


def paradigms(lemma: str) -> dict[str, Forms]:
    """The forms of a word in each part of speech. A noun that is its own plural need not be counted."""
    found: dict[str, Forms] = {}
    for tag, *cells in _file(_FORMS).cells(lemma):
        part_of_speech = _PARTS_OF_SPEECH.get(tag)
        given = [tuple(cell.split("/")) if cell else () for cell in cells]
        if part_of_speech == "noun":
            found["noun"] = {"singular": (lemma,), "plural": given[0]}
        elif part_of_speech == "verb":
            past, participle, ing, present = given
            regular = tuple([one for one in past if one.endswith("ed") and one not in participle])
            listed = {
                "past": past,
                "participle": participle + regular or past,
                "ing": ing,
                "present": present,
            }
            found["verb"] = inflect(lemma, "verb") | {form: some for form, some in listed.items() if some}
        elif part_of_speech:
            more, most = given
            found[part_of_speech] = {
                "base": (lemma,),
                "comparative": (*more, f"more {lemma}"),
                "superlative": (*most, f"most {lemma}"),
            }
    return found


def rows(lemma: str) -> list[Word]:
    """A word's likeliest classes. The list has no complements, and does not tell a name from a noun."""
    found = paradigms(lemma)
    if not lemma.islower():
        is_people = lemma.endswith("an") and found.keys() >= {"noun", "adjective"}
        classes = {
            "classifying adjective": "adjective" in found,
            "name": "noun" in found,
            "person noun": is_people,
        }
        return [Word(lemma, word_class, lemma) for word_class, has_it in classes.items() if has_it]
    return [
        Word(lemma, word_class, lemma, weight=weight, paradigm=tuple(forms.items()))
        for word_class, weight, forms in _classes(lemma, found)
    ]


def _classes(lemma: str, found: dict[str, Forms]) -> Iterator[tuple[str, float, Forms]]:
    """The list is quick to call an adjective a noun or an adverb, and a noun uncountable."""
    for part_of_speech, forms in found.items():
        if part_of_speech == "verb":
            yield "transitive verb", 1.0, forms
            yield "intransitive verb", _SECONDARY, forms
        elif part_of_speech == "noun":
            plurals = tuple([one for one in forms["plural"] if one != lemma])
            is_uncounted = forms["plural"][:1] in ((), (lemma,))
            if plurals:
                yield (
                    "noun",
                    _SECONDARY if is_uncounted or "adjective" in found else 1.0,
                    forms | {"plural": plurals},
                )
            if (is_uncounted or plurals != forms["plural"]) and "adjective" not in found:
                yield "mass noun", 1.0 if is_uncounted else _SECONDARY, {"singular": (lemma,)}
        elif part_of_speech == "adjective" or len(found) == 1 or lemma.endswith("ly"):
            yield part_of_speech, 1.0, forms


def all_lemmas() -> Iterator[str]:
    return _file(_FORMS).keys()


def all_tokens() -> Iterator[str]:
    return _file(_LEMMAS).keys()


def analyses(token: str) -> list[tuple[str, str, str]]:
    """The word, part of speech and form of each reading of a token: ("write", "verb", "past") for "wrote"."""
    return [
        (lemma, part_of_speech, form)
        for lemma, part_of_speech in lemmas(token)
        for form, spellings in paradigms(lemma).get(part_of_speech, {}).items()
        if token in spellings
    ]
