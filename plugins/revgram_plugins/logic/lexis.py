"""What a single word is likely to be, by the words of `english`, by the large word list, or by its ending."""

from __future__ import annotations

import csv
import re
from collections.abc import Sequence
from functools import cache, lru_cache
from importlib.resources import files
from typing import Final, NamedTuple

from revgram_plugins.english import number_at
from revgram_plugins.vocabulary import analyses, inflect


def _rows(table: str) -> list[list[str]]:
    text = files("revgram_grammars").joinpath(table).read_text(encoding="utf-8")
    return list(csv.reader(text.splitlines()[1:]))


_NAME_WORDS: Final = _rows("logic/name_words.csv")
"""What some words are in the name of a predicate, whatever else they can be and however they end."""


def _phrases(use: str) -> dict[str, str]:
    return {word: phrase for word, own, phrase in _NAME_WORDS if own == use}


def _words(use: str) -> frozenset[str]:
    return frozenset(_phrases(use))


PREPOSITIONS: Final = _words("preposition")
NATIONALITIES: Final = _words("nationality")
MAINLY_VERBS: Final = _words("mainly verb")
MAINLY_NOUNS: Final = _words("mainly noun")
MASS_NOUNS: Final = _words("mass noun")
ADJECTIVES: Final = _words("adjective")
TAKE_PREPOSITIONS: Final = _words("verb with preposition")
COMPASS: Final = _words("compass point")
AMOUNTS: Final = _words("amount")
LEVELS: Final = _words("level")
PLACES: Final = _phrases("place")
USUAL_PREPOSITIONS: Final = _phrases("usual preposition")
"""What these verbs take as the name of a relation, though they can also have an object."""

_BROADER: Final = {
    **dict.fromkeys(("activity verb", "locating verb", "measure verb"), "intransitive verb"),
    "uttering verb": "transitive verb",
    "plural noun": "mass noun",
}

_GREEK: Final = _words("Greek plural")
_SHORT_WORDS: Final = _words("short word")
_MOST_RUN_TOGETHER: Final = 40  # letters

_ADJECTIVE: Final = re.compile(
    r"..(?:ous|ful|less|able|ible|ive|ical|ial|ual|nal|tal|ral|mal|ish|ic|ese|ern|ular|[^m]ent|[^aeiou]y)$"
)
_NOUN: Final = re.compile(
    r"..(?:tion|sion|ment|ness|ity|ship|hood|ism|ist|ance|ence|ency|[^aeiou]er|eer|or|ian|ure|ogy|ery|ory"
    r"|omy|phy|try|ary|ty|fish|man|fly|ling|thing)$"
)
_MASS: Final = re.compile(r"..(?:ware|wear|ness|ism|ology|ics|istry|sophy|ing)$")
_PERSON: Final = re.compile(r"...(?:ist|ician|smen|sman|woman|person|ee|father|mother|parent|child)$")
_VERB: Final = re.compile(r"...(?:ize|ify)$")
_SILENT_E: Final = re.compile(r"(?:[cgsvzu]|[^aeiou][aeiou][dkm]|[^aeiou][aiu][ntlr]|[^aeioulr]l|[iu]at)$")


class Known(NamedTuple):
    """The usual classes of common words, the prepositions that they select, and common names."""

    classes: dict[str, set[str]]
    prepositions: dict[str, str]
    names: dict[str, str]
    places: set[str]
    persons: set[str]
    words: set[str]


@cache
def _known() -> Known:
    known = Known({}, {}, {}, set(), set(), {"non"})
    for row in _rows("english/words.csv"):
        word, word_class, _, _, preposition, rarity, *_ = *row, "", "", "", ""
        word_class = _BROADER.get(word_class, word_class)
        known.words.add(word)
        if word_class.endswith("name"):
            known.names[word.lower()] = word
            known.places.update([word.lower()] if word_class == "place name" else [])
            known.persons.update([word.lower()] if word_class == "person name" else [])
        elif not rarity and word_class != "function word":
            known.classes.setdefault(word, set()).update((word_class, word_class.rpartition(" ")[2]))
            if preposition and not word_class.endswith("noun"):
                known.prepositions.setdefault(word, preposition.split("/")[0])
    for verb in MAINLY_VERBS | TAKE_PREPOSITIONS:
        known.classes.setdefault(verb, set()).add("verb")
    known.classes.update({word: {"noun", "thing noun"} for word in MAINLY_NOUNS - known.classes.keys()})
    known.classes.update(
        {word: known.classes[word] - {"adjective", "verb"} | {"noun"} for word in MAINLY_NOUNS}
    )
    known.classes.update({word: {"noun", "mass noun"} for word in MASS_NOUNS})
    for word in ADJECTIVES:
        known.classes[word] = {"adjective"} | known.classes.get(word, set()) & {"verb"}
    return known


@lru_cache(maxsize=20_000)
def classes(word: str) -> set[str]:
    """The classes and parts of speech of a dictionary form; none for any other word.

    The large list lets almost any adjective be a noun, and has participles as both, so endings decide there.
    """
    if word in _known().classes or len(word) < 3:
        return _known().classes.get(word, set())
    found = analyses(word)
    own = {part for lemma, part, _ in found if lemma == word}
    if any(
        lemma != word and (lemma in _known().classes or word.endswith(("ed", "s"))) for lemma, _, _ in found
    ):
        return (
            {"noun"}
            if "noun" in own and word.endswith("er") and _NOUN.search(word) and len(own) == 1
            else set()
        )
    if {"noun", "adjective"} <= own:
        own.remove("adjective" if _NOUN.search(word) or word.endswith("ant") else "noun")
    return own


def is_common(word: str) -> bool:
    """Whether a word is one whose classes are known well."""
    return word in _known().classes


def is_listed(word: str) -> bool:
    """Whether a word in lower case is any form of an English word."""
    return word in _known().words or bool(analyses(word)) or number_at([word], 0) is not None


def has_noun(word: str) -> bool:
    """Whether a word can be a noun at all."""
    return (word, "noun", "singular") in analyses(word)


def preposition_of(word: str) -> str | None:
    """The preposition that an adjective or a verb selects."""
    return _known().prepositions.get(word)


def is_person_name(word: str) -> bool:
    return word.lower() in _known().persons


def is_person_noun(word: str) -> bool:
    nouns = {name for name in classes(word) if name.endswith(" noun")}
    return nouns == {"person noun"} if nouns else bool(_PERSON.search(word))


def proper(word: str) -> str | None:
    """The word with its capital, if it always has one."""
    return (
        word.capitalize() if word in NATIONALITIES else None if is_common(word) else _known().names.get(word)
    )


def is_place(words: Sequence[str]) -> bool:
    return " ".join(words).lower() in _known().places


def separated(letters: str) -> list[str]:
    """The fewest familiar words that these letters are, one after another; or else the letters themselves.

    Few words of under four letters count, so that a surname such as "richardson" stays whole.
    """
    if not letters.islower() or len(letters) > _MOST_RUN_TOGETHER or is_listed(letters) or proper(letters):
        return [letters]

    def is_familiar(word: str) -> bool:
        lemmas = (word, *[lemma for lemma, _, _ in analyses(word)])
        is_long = len(word) > 5 and is_listed(word)
        return is_long or word in _known().names or any(lemma in _known().words for lemma in lemmas)

    best: dict[int, list[str]] = {0: []}
    for start in range(len(letters)):
        for end in range(start + 2, len(letters) + 1) if start in best else ():
            word = letters[start:end]
            is_better = end not in best or len(best[start]) + 1 < len(best[end])
            if is_better and (word in _SHORT_WORDS or (len(word) > 3 and is_familiar(word))):
                best[end] = [*best[start], word]
    words = best.get(len(letters), [letters])
    return [letters] if words[-1] in ("of", "in", "on", "the", "and", "for") else words


def _stems(word: str) -> list[str]:
    """What a word may be without its ending, the likeliest first."""
    for ending in ("ed", "ing", "er", "est"):
        if word.endswith(ending) and len(word) > len(ending) + 1:
            stem = word.removesuffix(ending)
            stems = [stem + "e", stem] if _SILENT_E.search(stem) and stem[-2:] != "ss" else [stem, stem + "e"]
            undoubled = [stem[:-1]] if stem[-1] == stem[-2] else []
            if stem.endswith("i"):
                return [stem[:-1] + "y", stem + "e"]
            return [*stems, *undoubled] if stem[-1] in "lsfz" else [*undoubled, *stems]
    if word.endswith("s") and not word.endswith(("ss", "us", "is", "ics")) and len(word) > 3:
        if word.endswith("ies"):
            return [word[:-3] + "y", word[:-1]]
        return [word[:-2], word[:-1]] if re.search("(?:ss|x|ch|sh|us|o)es$", word) else [word[:-1]]
    return []


def verb_of(word: str, form: str, known: bool = True) -> str | None:
    """The verb of which this word is the given form; unless it must be `known`, any that would be."""
    listed = [lemma for lemma, part, own in analyses(word) if (part, own) == ("verb", form) and lemma != word]
    if form in ("past", "participle") and is_common(word) and "verb" in classes(word):
        return None  # "rent" and "lay" are verbs of their own
    stems = ["have"] if word == "has" else _stems(word)
    fitting = [*listed, *[stem for stem in stems if word in inflect(stem, "verb")[form]]]
    common = sorted(
        [stem for stem in fitting if "verb" in classes(stem)], key=lambda stem: not is_common(stem)
    )
    return next(iter(common or ([] if known or classes(word) else fitting)), None)


def singular_of(word: str) -> str | None:
    """The noun of which this word looks like the plural."""
    found = analyses(word)
    if word in MASS_NOUNS or (classes(word) and word != "people"):
        return None
    listed = [lemma for lemma, _, form in found if form == "plural" and lemma != word]
    if listed and word.endswith("a") and not listed[0].endswith("um") and word not in _GREEK:
        return None  # "cola" is no plural of "colon"
    if listed := [lemma for lemma in listed if is_common(lemma)] or listed[: word.endswith("s")]:
        return listed[0]
    if word == "people":
        return "person"
    if word.endswith("men") and (word == "men" or word.endswith(("women", "smen"))):
        return word[:-2] + "an"
    stems = _stems(word) if word.endswith("s") and not found else []
    return next((stem for stem in stems if classes(stem)), next(iter(stems), None))


def is_comparative(word: str) -> bool:
    regular = word.endswith("er") and any("adjective" in classes(stem) for stem in _stems(word))
    return word in ("better", "worse", "fewer") or (regular and "noun" not in classes(word))


def is_adjective(word: str) -> bool:
    if word in NATIONALITIES or is_comparative(word) or "adjective" in classes(word):
        return "person noun" not in classes(word)
    if classes(word):
        return False
    if word.startswith(("un", "non")) and "adjective" in classes(word.removeprefix("un").removeprefix("non")):
        return True
    return not _NOUN.search(word) and bool(_ADJECTIVE.search(word) or re.search("..[^e]ed$", word))


def is_noun(word: str) -> bool:
    return "noun" in classes(word) if classes(word) else bool(_NOUN.search(word))


def is_mass_noun(word: str) -> bool:
    nouns = {name for name in classes(word) if name.endswith(" noun")}
    return (
        nouns == {"mass noun"} if nouns else bool(_MASS.search(word)) and not word.endswith(("ling", "thing"))
    )


def is_verb(word: str) -> bool:
    return "verb" in classes(word) if classes(word) else bool(_VERB.search(word))
