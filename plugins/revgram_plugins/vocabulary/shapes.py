"""Words whose shape tells their class: names, acronyms, hyphenated words, derivations and guesses."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from typing import Final, TypeAlias

from revgram_plugins.vocabulary.inflection import Forms, dictionary_forms, inflect
from revgram_plugins.vocabulary.table import GUESSED_WEIGHT, Word, default_meaning

Lookup: TypeAlias = Callable[[str], Sequence[Word]]
"""The rows of a word, by its dictionary form."""

_NAME_WEIGHT: Final = 0.5
_PIECE: Final = r"[^\W\d_]+(?:['&][^\W\d_]+)?"
_LETTERS: Final = re.compile(rf"{_PIECE}(?:[- ]{_PIECE})*")
_HYPHENATED: Final = re.compile(r"(?:[^\W_]+(?:[./'][^\W_]+)*-)+([^\W\d_]+)")
_ACRONYM: Final = re.compile(r"(?:[A-Z]\.){2,}|[A-Z]{1,2}/[A-Z]|[A-Z][0-9][A-Z]|[A-Z]+&[A-Z]+")
_HUMP: Final = re.compile(r"[a-z]{2}[A-Z][a-z]")
_LAST_HUMP: Final = re.compile(r"[A-Z][a-z]+$")
_PARTICLES: Final = frozenset({"back", "down", "in", "off", "on", "out", "over", "up"})  # "a time-out"
_SHORTEST_STEM: Final = 3

_PREFIXES: Final = {
    "verb": [
        "re",
        "un",
        "de",
        "pre",
        "mis",
        "over",
        "under",
        "co",
        "auto",
        "inter",
        "sub",
        "out",
        "up",
        "down",
        "dis",
        "cross",
    ],
    "adjective": [
        "un",
        "non",
        "in",
        "pre",
        "post",
        "inter",
        "intra",
        "multi",
        "semi",
        "sub",
        "over",
        "anti",
        "bi",
        "uni",
        "cross",
    ],
    "noun": [
        "re",
        "de",
        "pre",
        "non",
        "sub",
        "multi",
        "meta",
        "micro",
        "mis",
        "co",
        "auto",
        "inter",
        "super",
        "mini",
        "cyber",
        "geo",
        "tele",
    ],
}
PREFIXES: Final = frozenset(prefix for prefixes in _PREFIXES.values() for prefix in prefixes)

_SUFFIXES: Final = (
    # The ending, what it replaces, the part of speech that takes it, and the classes that it makes.
    ("ly", ("", "le"), "adjective", ("adverb",)),
    ("ily", ("y",), "adjective", ("adverb",)),
    ("ically", ("ic",), "adjective", ("adverb",)),
    ("able", ("", "e", "ate"), "verb", ("adjective",)),
    ("iable", ("y",), "verb", ("adjective",)),
    ("bility", ("ble",), "adjective", ("mass noun",)),
    ("ness", ("",), "adjective", ("mass noun",)),
    ("iness", ("y",), "adjective", ("mass noun",)),
    ("er", ("", "e"), "verb", ("noun",)),
    ("ier", ("y",), "verb", ("noun",)),
    ("ator", ("ate",), "verb", ("noun",)),
    ("ation", ("ate",), "verb", ("mass noun", "noun")),
    ("ification", ("ify",), "verb", ("mass noun", "noun")),
    ("isation", ("ise",), "verb", ("mass noun", "noun")),
    ("ization", ("ize",), "verb", ("mass noun", "noun")),
    ("ment", ("",), "verb", ("mass noun", "noun")),
    ("ional", ("ion",), "noun", ("adjective",)),
    ("ical", ("ic",), "adjective", ("adjective",)),
    ("ise", ("",), "adjective", ("transitive verb",)),
    ("ize", ("",), "adjective", ("transitive verb",)),
    ("less", ("",), "noun", ("adjective",)),
    ("wide", ("",), "noun", ("adjective",)),
)

_GUESSES: Final = (
    (("ly",), {"adverb": 1.0}),
    (("able", "ible", "ous", "ful", "less", "ish"), {"adjective": 1.0}),
    (("al", "ic", "ive", "ary", "ant", "ent", "ar"), {"adjective": 1.0, "noun": 0.3}),
    (("ise", "ize", "ify"), {"transitive verb": 1.0, "intransitive verb": 0.2}),
    (("ate",), {"transitive verb": 1.0, "intransitive verb": 0.2, "noun": 0.2, "adjective": 0.1}),
    (("ness", "ity", "ism", "ware", "tion", "sion", "ment", "ance", "ence"), {"mass noun": 1.0, "noun": 0.7}),
    (
        ("",),
        {"noun": 1.0, "mass noun": 0.5, "transitive verb": 0.3, "intransitive verb": 0.1, "adjective": 0.1},
    ),
)


def _word(spelling: str, word_class: str, weight: float = 1.0, forms: Forms | None = None) -> Word:
    return Word(
        spelling, word_class, default_meaning(spelling), weight=weight, paradigm=tuple((forms or {}).items())
    )


def _of(part_of_speech: str, words: Sequence[Word]) -> list[Word]:
    return [word for word in words if word.part_of_speech == part_of_speech]


def _is_form(token: str, part_of_speech: str, forms: Sequence[str], lookup: Lookup) -> bool:
    words = [word for lemma in dictionary_forms(token) for word in _of(part_of_speech, lookup(lemma))]
    return any(token in word.forms().get(form, ()) for word in words for form in forms)


def _prefixed(prefix: str, word: Word) -> Word:
    """A word with something before it is inflected as it was, but compared with "more"."""
    spelling = prefix + word.spelling
    forms = {form: tuple([prefix + one for one in some]) for form, some in word.forms().items()}
    if word.part_of_speech == "adjective":
        forms = {
            "base": (spelling,),
            "comparative": (f"more {spelling}",),
            "superlative": (f"most {spelling}",),
        }
    return word._replace(
        spelling=spelling, meaning=spelling, paradigm=tuple(forms.items()), article="", file=None, line=None
    )


def has_humps(token: str) -> bool:
    """Whether a token is in camel case: "userName" is an identifier, and not the word "username"."""
    return _HUMP.search(token) is not None


def named(spelling: str, lookup: Lookup) -> list[Word]:
    """A capitalised word is a name. An acronym or a name in camel case is also a noun: "two APIs"."""
    if spelling.islower() or not (_LETTERS.fullmatch(spelling) or _ACRONYM.fullmatch(spelling)):
        return []
    parts = re.split("[- ]", spelling)
    if len(parts) > 1 or spelling[1:].islower() or len(spelling) == 1:
        return [_word(spelling, "name", _NAME_WEIGHT)] if all(part[0].isupper() for part in parts) else []
    hump = _LAST_HUMP.search(spelling)
    if re.search("[A-Z]s$", spelling) or (hump and _is_plural(hump[0].lower(), lookup)):
        return []
    if spelling[0].islower() and len(re.split("[A-Z]", spelling)[0]) > 1:
        return []  # "iPhone" and "gRPC" are names, but "userName" is an identifier
    plural = (spelling + "s",) if spelling[-1].isupper() else inflect(spelling, "noun")["plural"]
    counted = _word(spelling, "thing noun", _NAME_WEIGHT, {"singular": (spelling,), "plural": plural})
    return [_word(spelling, "thing name", _NAME_WEIGHT), counted]


def is_noun_first(words: Sequence[Word]) -> bool:
    """Whether these rows of one spelling make it a noun sooner than an adjective."""
    likeliest = max([word.weight for word in _of("noun", words)], default=0.0)
    return likeliest > max([word.weight for word in _of("adjective", words)], default=0.0)


def _is_plural(token: str, lookup: Lookup) -> bool:
    return _is_form(token, "noun", ("plural",), lookup) and not lookup(token)


def hyphenated(spelling: str, lookup: Lookup) -> list[Word]:
    """The last part tells the class: "end-user" is a noun, "web-based" an adjective and "re-enter" a verb."""
    match = _HYPHENATED.fullmatch(spelling)
    if match is None:
        return []
    before, last = spelling[: match.start(1)], match[1]
    if not last.islower():  # "non-ASCII"
        return [_word(spelling, "classifying adjective")] if before[:-1] in _PREFIXES["adjective"] else []
    heads = lookup(last)
    if before[:-1] in _PREFIXES["verb"]:
        if _of("verb", heads):
            return [_prefixed(before, word) for word in heads if word.part_of_speech in ("verb", "noun")]
        if before != "un-" and _is_form(last, "verb", ("participle", "past", "ing", "present"), lookup):
            return []
    nouns, adjectives = _of("noun", heads), _of("adjective", heads)
    singulars = (one for one in dictionary_forms(spelling) if one != spelling and one.endswith(f"-{last}"))
    if _is_plural(last, lookup) or any(spelling in inflect(one, "noun")["plural"] for one in singulars):
        return []
    is_participle = _is_form(last, "verb", ("participle", "ing"), lookup) or last.endswith("ed")
    if (adjectives or is_participle) and last not in _PARTICLES and not is_noun_first(heads):
        plurals = [_prefixed(before, word).forms().get("plural") for word in nouns]
        counted = [_word(spelling, "noun", forms={"plural": some}) for some in plurals[:1] if some]
        return [_word(spelling, "classifying adjective"), *counted]
    if heads and all(word.part_of_speech == "adverb" for word in heads) and last.endswith("ly"):
        return [_word(spelling, "adverb")]
    if before[0].isdigit():
        return [_word(spelling, "classifying adjective")]  # "32-bit"
    if not heads and (guessed_lemma(last) != last or last.endswith("ie")):
        return []  # it is a form of some other word
    # Such a noun is often used as an adjective is, with no article: "the access is read-only".
    counted = [_prefixed(before, word) for word in nouns if word.word_class != "mass noun"][:1]
    counted = [word._replace(word_class="noun", weight=1.0, prepositions=()) for word in counted]
    return [*(counted or [_word(spelling, "noun")]), _word(spelling, "mass noun", 0.5)]


def derived(spelling: str, lookup: Lookup) -> list[Word]:
    """A word with a regular prefix or suffix: "reindex", "unverified", "hashable", "testability"."""
    if not (spelling.isalpha() and spelling.islower()):
        return []
    for ending, replaced, part_of_speech, classes in _SUFFIXES:
        stem = spelling.removesuffix(ending)
        if _SHORTEST_STEM <= len(stem) < len(spelling):
            stems = [stem + one for one in replaced] + [stem[:-1]] * (stem[-1] == stem[-2])
            if any(_takes(one, stem, ending, part_of_speech, lookup) for one in stems):
                return [_word(spelling, word_class) for word_class in classes]
    found: dict[tuple[str, str], Word] = {}
    for part_of_speech, prefixes in _PREFIXES.items():
        for prefix, stem in _splits(spelling, prefixes):
            for word in _of(part_of_speech, lookup(stem)):
                found.setdefault((word.word_class, word.meaning), _prefixed(prefix, word))
    if not found and any(
        _is_form(stem, "verb", ("participle", "ing"), lookup) for _, stem in _splits(spelling, ("un", "non"))
    ):
        return [_word(spelling, "adjective")]
    return list(found.values())


def _takes(lemma: str, stem: str, ending: str, part_of_speech: str, lookup: Lookup) -> bool:
    """Before a vowel, a verb is spelt as it is before -ing: "logger" and "loggable", but no "loger"."""
    words = _of(part_of_speech, lookup(lemma))
    if part_of_speech == "verb" and ending in ("er", "able") and lemma in (stem, stem[:-1]):
        return any(
            stem + "ing" in word.forms().get("ing", ()) or (lemma.endswith("e") and ending != "er")
            for word in words
        )
    return bool(words) and lemma != stem[:-1]


def _splits(spelling: str, prefixes: Sequence[str]) -> Iterator[tuple[str, str]]:
    for prefix in prefixes:
        if spelling.startswith(prefix) and len(spelling) - len(prefix) >= _SHORTEST_STEM:
            yield prefix, spelling[len(prefix) :]


def guessed(spelling: str) -> list[Word]:
    """The classes that an unknown word in lower case may have, to judge by its ending."""
    if not (spelling.isalpha() and spelling.islower()):
        return []
    classes = next(classes for endings, classes in _GUESSES if spelling.endswith(endings))
    if spelling.endswith(("ing", "ed")) and guessed_lemma(spelling) != spelling:
        return []
    return [_word(spelling, word_class, weight) for word_class, weight in classes.items()]


def converted(words: Sequence[Word], attested: Sequence[Word]) -> list[Word]:
    """The parts of speech that a known word lacks, but that a writer may press it into.

    They are those that the word list has `attested` ("a reverse"), the participles of any noun ("bulleted"),
    the plural of any noun or adjective ("primordials"), a noun or a verb of a hyphenated word ("the
    on-board", "to spell-check"), any verb before a noun ("the configure script"), and an adverb of manner
    of one of degree in -ly. Any more would mostly give wrong readings.
    """
    if (
        len({word.meaning for word in words}) != 1
        or " " in words[0].spelling
        or not words[0].spelling.islower()
    ):
        return []
    spelling, parts = (
        words[0].spelling,
        {word.part_of_speech for word in words if word.line or word.weight > 0.1},
    )
    found = [word for word in attested if word.part_of_speech in {"noun", "verb"} - parts]
    if "noun" in parts and "verb" not in parts and not _of("verb", attested):
        forms = inflect(spelling, "verb")
        participles = {form: forms[form] for form in ("participle", "ing")}
        found.append(_word(spelling, "transitive verb", forms=forms if "-" in spelling else participles))
    counted = [word for word in (*words, *found) if word.word_class != "mass noun"]
    if parts & {"noun", "adjective"} and not any("plural" in word.forms() for word in counted):
        found.append(_word(spelling, "thing noun", forms={"plural": inflect(spelling, "noun")["plural"]}))
    if "verb" in parts and "noun" not in parts and not _of("noun", attested):
        found.append(_word(spelling, "attributive noun", forms={"singular": (spelling,)}))
    if spelling.endswith("ly") and any(word.word_class == "degree adverb" for word in words):
        found.append(_word(spelling, "adverb"))
    if "-" in spelling and "adjective" in parts and "noun" not in parts:
        found.append(_word(spelling, "thing noun"))
    return [word._replace(meaning=words[0].meaning, weight=word.weight * GUESSED_WEIGHT) for word in found]


def compound_verb(spelling: str, heads: Sequence[Word]) -> list[Word]:
    """The participles of a compound noun that ends in a verb: "double-clicking", "cherry-picked"."""
    found = []
    for head in _of("verb", heads)[:1] if spelling.islower() else ():
        forms = _prefixed(spelling.removesuffix(head.spelling), head).forms()
        kept = {
            form: forms[form]
            for form in ("past", "participle", "ing")
            if forms.get(form, (spelling,)) != (spelling,)
        }
        found.append(_word(spelling, "transitive verb", GUESSED_WEIGHT, kept))
    return found


def inflected_like(word: Word, known: Sequence[Word]) -> Word:
    """A row with the meaning and the forms of the known ones of its part of speech, unless it has its own."""
    alike = _of(word.part_of_speech, known)
    if alike and word.meaning == default_meaning(word.spelling):
        word = word._replace(meaning=alike[0].meaning)
    paradigms = [one.forms() for one in alike if one.word_class != "mass noun"]
    if word.given or not paradigms or word.word_class == "mass noun":
        return word
    return word._replace(paradigm=tuple(max(paradigms, key=len).items()))


def guessed_lemma(token: str) -> str:
    """The one dictionary form that an unknown token is taken to have: "frobs" is not also a singular."""
    if match := re.fullmatch(r"(.+[^aeiou])i(?:es|ed)", token):
        return match[1] + "y"
    if match := re.fullmatch(r"(.+(?:ss|x|zz|ch|sh))es|(.{2,}[^isu])s", token):
        return match[1] or match[2]
    if match := re.fullmatch(r"(.*[aeiouy].*[^e])ed|(.*[aeiouy].+)ing", token):
        stem = match[1] or match[2]
        tried = [stem[:-1]] * (stem[-1] == stem[-2] and stem[-1] not in "lsfz") + [stem, stem + "e"]
        if re.search(r"(?:[^aeiou](?:at|i[sz]|ut|ur|id|od|ac|ag|ul)|[cv]|[^aeiourlw]l|[nr]s)$", stem):
            tried.reverse()
        spelt = (lemma for lemma in tried if any(token in some for some in inflect(lemma, "verb").values()))
        return next(spelt, token)
    return token
