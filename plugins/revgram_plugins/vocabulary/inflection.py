"""English inflection. The grammar gets an entry for each form, so what is written can always be read."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import Final, TypeAlias

from revgram_plugins.vocabulary import irregular

Forms: TypeAlias = dict[str, tuple[str, ...]]
"""The spellings of each form of a word, the usual one first."""

_VOWELS: Final = re.compile(r"(?:\by)?[aeiou]+y?|y")
_SHORT_ENDING: Final = re.compile(r"(?:^|[^aeiou]|qu)[aeiou][bdgklmnprtvz]$")
_ONSET: Final = re.compile(r"(?:s?[^aeiou][hlrw]?|s?qu)[aeiou]")
_CONSONANT_Y: Final = re.compile(r"[^aeiouA-Z]y$")
_HISSING: Final = ("s", "x", "z", "ch", "sh")
_AFTER_HEAD: Final = frozenset(
    {"about", "against", "at", "between", "by", "for", "from", "of", "to", "under", "with"}
)
_PARTICLES: Final = frozenset({"by", "in", "off", "on", "out", "up"})
_AFTER_NOUN: Final = frozenset({"apparent", "elect", "general", "laureate", "martial", "public", "royal"})
_ENDINGS: Final = (
    ("s", ("",)),
    ("es", ("", "is")),
    ("ies", ("y",)),
    ("men", ("man",)),
    ("ed", ("", "e")),
    ("ied", ("y",)),
    ("ing", ("", "e")),
    ("ying", ("ie",)),
    ("er", ("", "e")),
    ("ier", ("y",)),
    ("est", ("", "e")),
    ("iest", ("y",)),
)
_ANY_ENDING: Final = tuple([ending for ending, _ in _ENDINGS])
_LONGEST_IRREGULAR: Final = 12


class FormsError(ValueError):
    """The forms that were given do not fit the word's class."""


def inflect(word: str, word_class: str, given: Sequence[str] = ()) -> Forms:
    """Every form of a word, which may be several words. `given` are those that a table spells out."""
    part_of_speech = word_class.rpartition(" ")[2]
    if part_of_speech == "verb":
        return _verb(word, given)
    if part_of_speech in ("adjective", "adverb"):
        return _compared(word, given, part_of_speech)
    if part_of_speech == "noun" and word_class != "mass noun":
        return {"singular": (word,), "plural": tuple(given) or _plurals(word)}
    if given:
        raise FormsError(f"a {word_class} has only one form, so leave 'forms' empty")
    return {"singular" if part_of_speech == "noun" else "base": (word,)}


@lru_cache(maxsize=1000)
def dictionary_forms(token: str) -> Sequence[str]:
    """The token, and every word that the rules may have inflected to give it. Most of these are no words."""
    found = [token]
    for ending, replacements in _ENDINGS if token.endswith(_ANY_ENDING) else ():
        if token.endswith(ending) and (stem := token[: -len(ending)]):
            found += [stem + replacement for replacement in replacements]
            if ending[0] in "ei" and len(stem) > 2 and (stem[-1] == stem[-2] or stem.endswith("ck")):
                found.append(stem[:-1])
    irregular_forms = _irregular_forms()
    for cut in range(max(0, len(token) - _LONGEST_IRREGULAR), len(token) - 1):
        if token[cut:] in irregular_forms:
            found += [token[:cut] + word for word in irregular_forms[token[cut:]]]
    if "-" in token and (match := re.fullmatch(r"(\w+)(-.+)", token)):
        found += [word + match[2] for word in dictionary_forms(match[1])[1:]]
    return found


@cache
def _irregular_forms() -> dict[str, list[str]]:
    words = {"has": ["have"]}
    for table in (irregular.VERBS, irregular.NOUNS, irregular.ADJECTIVES):
        for word, forms in table.items():
            for form in dict.fromkeys("/".join(forms).split("/")):
                words.setdefault(form, []).append(word)
    return words


def _syllables(word: str) -> int:
    silent_e = word.endswith("e") and not word.endswith(("ee", "ue")) and not re.search("[^aeiou]le$", word)
    return max(1, len(_VOWELS.findall(word)) - silent_e)


def _with_s(word: str) -> str:
    if _CONSONANT_Y.search(word):
        return word[:-1] + "ies"
    return word + ("es" if word.endswith(_HISSING) else "s")


def _follows_head(words: Sequence[str], place: int) -> bool:
    """A last particle takes the ending itself ("check-ins"), unless it follows a doer ("runners-up")."""
    before, word = words[place - 1].lower(), words[place].lower()
    if place < len(words) - 1 or (word in _AFTER_HEAD and word not in _PARTICLES):
        return word in _AFTER_HEAD or word in ("in", "on")
    if word in _AFTER_NOUN:
        return before in irregular.BEFORE_THEIR_ADJECTIVE
    return word in _PARTICLES and before in irregular.DOERS


def _plurals(noun: str) -> tuple[str, ...]:
    words = noun.split(" ")
    head = next((i - 1 for i in range(1, len(words)) if _follows_head(words, i)), len(words) - 1)
    return tuple(" ".join([*words[:head], form, *words[head + 1 :]]) for form in _plural(words[head]))


def _plural(noun: str) -> list[str]:
    parts = noun.split("-")
    if len(parts) > 1 and parts[0] not in _PARTICLES and "to" not in parts[1::2] and _follows_head(parts, 1):
        return ["-".join([form, *parts[1:]]) for form in _plural(parts[0])]
    if len(parts) > 1 and parts[-1]:
        return ["-".join([*parts[:-1], form]) for form in _plural(parts[-1])]
    ending = noun if noun in irregular.NOUNS else next(filter(noun.endswith, irregular.NOUN_ENDINGS), None)
    if ending:
        return [noun.removesuffix(ending) + form for form in irregular.NOUNS[ending][0].split("/")]
    if noun.endswith("man") and noun.lower() not in irregular.NOT_MEN:
        return [noun[:-2] + "en"]
    if noun in _PARTICLES or (noun[-2:].isupper() and noun.isalnum()):
        return [noun + "s"]
    return [noun[:-2] + "es" if noun.endswith("sis") else _with_s(noun)]


def _unprefixed(verb: str) -> list[str]:
    """The verb, and what is left of it without each prefix that it may have."""
    prefixes = () if verb in irregular.NOT_PREFIXED else filter(verb.startswith, irregular.VERB_PREFIXES)
    return [verb, verb.rpartition("-")[2], *[verb.removeprefix(prefix) for prefix in prefixes]]


def _stems(word: str, roots: Sequence[str]) -> list[str]:
    """The word as it is spelt before an ending that begins with a vowel."""
    if _SHORT_ENDING.search(word):
        stressed = (root for root in roots if root == word or _ONSET.match(root))
        if any(_syllables(root) == 1 or root in irregular.STRESSED_LAST for root in stressed):
            return [word + word[-1]]
    if word.endswith(irregular.DOUBLED_IN_BRITAIN) and (_SHORT_ENDING.search(word) or word[-3:-2] in "iu"):
        return [word, word + "l"]
    return [word + "k" if word.endswith("ic") else word]


def _with_e_ending(stem: str, ending: str) -> str:
    return (stem[:-1] + "i" if _CONSONANT_Y.search(stem) else stem.removesuffix("e")) + ending


def _with_ing(stem: str) -> str:
    if stem.endswith("ie"):
        return stem[:-2] + "ying"
    return (stem if stem.endswith(("ee", "oe", "ye")) else stem.removesuffix("e")) + "ing"


def _verb(phrase: str, given: Sequence[str]) -> Forms:
    verb, space, rest = phrase.partition(" ")
    roots = _unprefixed(verb)
    stems = _stems(verb, roots)
    past = participle = [_with_e_ending(stem, "ed") for stem in stems]
    root = next((root for root in roots if root in irregular.VERBS), None)
    if root:
        listed = [
            [verb.removesuffix(root) + one for one in form.split("/")] for form in irregular.VERBS[root]
        ]
        past, participle = listed[0], listed[-1]
    takes_es = re.search("[^o]o$", verb) or verb.endswith("z")
    present = "has" if verb == "have" else stems[0] + "es" if takes_es else _with_s(verb)
    forms = {
        "base": [verb],
        "present": [present],
        "past": past,
        "participle": participle,
        "ing": [_with_ing(stem) for stem in stems],
    }
    forms |= _given_verb_forms(verb, [form.removesuffix(space + rest) for form in given])
    return {name: tuple(one + space + rest for one in spellings) for name, spellings in forms.items()}


def _given_verb_forms(verb: str, given: Sequence[str]) -> dict[str, list[str]]:
    """The present and the form in -ing are told by their endings; the others are the past and participle."""
    forms: dict[str, list[str]] = {}
    others = []
    for form in given:
        if form.endswith("ing") and len(form) > len(verb):
            forms.setdefault("ing", []).append(form)
        elif form.endswith("s") and form != verb:
            forms.setdefault("present", []).append(form)
        else:
            others.append(form)
    if len(others) == 3 and others[0] == verb:
        del others[0]
    if len(others) > 2:
        raise FormsError("expected a verb's past and then its participle, as in 'ate; eaten'")
    if others:
        forms["past"] = [others[0]]
        listed = irregular.VERBS.get(verb, ())
        if len(others) == 2 or listed[:1] != (others[0],):
            forms["participle"] = [others[-1]]
    return forms


def _compared(word: str, given: Sequence[str], part_of_speech: str) -> Forms:
    if len(given) not in (0, 2):
        raise FormsError(f"expected an {part_of_speech}'s comparative and superlative, as in 'better; best'")
    more, most = [f"more {word}"], [f"most {word}"]
    if given:
        more, most = [given[0]], [given[1]]
    elif word in irregular.ADJECTIVES:
        more, most = (form.split("/") for form in irregular.ADJECTIVES[word])
    elif word.isalpha() and word.islower() and word not in irregular.COMPARED_WITH_MORE:
        in_y = part_of_speech == "adjective" and _syllables(word) == 2 and _CONSONANT_Y.search(word)
        if in_y or _syllables(word) == 1:
            stem = _stems(word, [word])[0]
            more = [_with_e_ending(stem, "er"), *(more if in_y else ())]
            most = [_with_e_ending(stem, "est"), *(most if in_y else ())]
    return {"base": (word,), "comparative": tuple(more), "superlative": tuple(most)}
