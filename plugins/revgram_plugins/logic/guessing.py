"""Words made from the names of symbols: `GrandSlamChampion`, `MemberOf`, `cocoGauff`."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from itertools import count
from typing import Final

from revgram_plugins.english import article_before, number_at
from revgram_plugins.logic import lexis
from revgram_plugins.logic.clues import ATTRIBUTE, KIND, PROPERTY, SORT, Clue
from revgram_plugins.logic.lexis import PREPOSITIONS, classes, verb_of
from revgram_plugins.vocabulary import Word, inflect

_LONGEST: Final = 150  # characters; a table refuses a word that is much longer
_PIECE: Final = re.compile(r"A+0+a{1,2}(?![a0])|A+0*(?![a0])|Aa+|a0+|a+|0+(?:\.0+)+|0+a{0,2}(?![a0])|0+|A")
_RUN_ON: Final = re.compile(r"(.{4,})(in|of|by|to)")
_MODALS: Final = {
    "cannot": "unable to",
    "must": "required to",
    "may": "allowed to",
    "should": "supposed to",
    "will": "going to",
}
_ARTICLES: Final = ("a", "an", "the")
_MINOR: Final = PREPOSITIONS | {*_ARTICLES, "and", "or"}
_ADVERBS: Final = ("never", "always", "often", "only", "also", "not")
_INTRANSITIVE: Final = {"intransitive verb", "verb"}
_ACRONYM: Final = re.compile(r"[^\Waeiouy]{2,4}|[aeiou]([^\Waeiouy])(?!\1)[^\Waeiouyh]|us|usa|uk|eu|ny|nyc")
_IDENTIFIER: Final = re.compile(r"[A-Za-z]+_?[0-9]{4,}")
_DIRECTIONS: Final = ("on", "onto", "into", "upon", "with", "at", "from")
_GIVING: Final = ("ditransitive verb", "telling verb")

_Guess = tuple[list[str], str]


def _kind(letter: str) -> str:
    """The character that stands for a letter in `_PIECE`."""
    if letter.isdigit() or letter.isupper():
        return "0" if letter.isdigit() else "A"
    return "a" if letter.isalnum() or unicodedata.combining(letter) else letter


def _pieces(name: str) -> list[str]:
    """A name cut at its capitals, digits and punctuation."""
    letters = unicodedata.normalize("NFC", re.sub("['’]", "", name))[:_LONGEST]
    if letters[1:2].isupper():
        letters = letters[0].upper() + letters[1:]
    kinds = "".join(map(_kind, letters.replace("PhD", "Phd")))
    pieces = [letters[match.start() : match.end()] for match in _PIECE.finditer(kinds)] or ["symbol"]
    return ["i" + pieces[1], *pieces[2:]] if pieces[0] == "I" and pieces[1:] else pieces


def _lowered(pieces: list[str]) -> list[str]:
    """Capitals stay in acronyms, and in what looks like a name after a preposition."""
    words: list[str] = []
    for piece in pieces:
        word = piece.lower()
        if piece[1:] != word[1:] or (len(piece) == 1 and (word != "a" or piece is pieces[-1])):
            words.append(piece.upper() if len(piece) == 1 else piece)
        elif (
            words
            and words[-1] in ("in", "from", "by", "at")
            and (_is_strange(word.removesuffix("s")) or lexis.is_place([word]))
        ):
            words.append(piece)
        else:
            words.append(word)
    run_on = _RUN_ON.fullmatch(words[-1])
    if run_on and not classes(words[-1]) and (classes(run_on[1]) or run_on[1].endswith(("ed", "hood"))):
        words[-1:] = run_on.groups()
    return words


def _is_strange(word: str) -> bool:
    familiar = classes(word) or word in _MINOR or word.endswith(("s", "ing", "ed"))
    return not (familiar or lexis.is_noun(word) or lexis.is_adjective(word))


def _with_article(words: list[str]) -> list[str]:
    """The object of a verb, as in "has a music video"."""
    if not words or words[0] in (*_MINOR, "no", "more", "enough", "some", "many") or _MINOR & set(words):
        return words
    last = words[-1]
    countable = "noun" in classes(last) and "mass noun" not in classes(last) and words[0].isalpha()
    return [article_before(words[0]), *words] if countable and "name" not in classes(last) else words


def _verbal(words: list[str], arity: int) -> _Guess | None:
    """The verb that the words begin with, if they are more likely a verb phrase than a complement."""
    first, *rest = words
    following = rest[0] if rest else None
    verb, tense = None, ""
    if (
        first in lexis.MAINLY_NOUNS | lexis.MASS_NOUNS
        or first in lexis.ADJECTIVES | lexis.NATIONALITIES | lexis.LEVELS
    ):
        return None
    if past := verb_of(first, "past", known=bool(rest) and following not in PREPOSITIONS and arity == 1):
        passive = verb_of(first, "participle", known=False) is not None
        if following in PREPOSITIONS:
            active = "intransitive verb" in classes(past) or past in lexis.TAKE_PREPOSITIONS
            passive = passive and (following == "by" or not active)
        else:
            described = "person noun" in classes(rest[-1]) if rest else classes(past) != _INTRANSITIVE
            passive = passive and arity == 1 and described
        verb, tense = None if passive else past, "past "
    elif present := verb_of(
        first, "present", known=arity == 1 or (bool(rest) and following not in _DIRECTIONS)
    ):
        verb = present
    elif lexis.is_verb(first):
        has_object = bool(rest) and (following in _MINOR - {"of"} or lexis.singular_of(rest[-1]) is not None)
        only_verb = not classes(first) & {"noun", "adjective"}
        is_verb = only_verb or first in lexis.MAINLY_VERBS or (arity > 1 and not rest)
        is_verb = is_verb or (has_object and "adjective" not in classes(first))
        names_someone = bool(rest) and not _MINOR & set(rest) and "person noun" in classes(rest[-1])
        verb = first if is_verb and following != "of" and (only_verb or not names_someone) else None
    elif following in _ARTICLES and first.islower() and _is_strange(first):
        verb = first
    elif (
        arity > 1 and first.islower() and following != "of" and _is_strange(first) and not first[0].isdigit()
    ):
        verb = first if (not rest or following in PREPOSITIONS) and not verb_of(first, "participle") else None
    if verb is None:
        return None
    if arity == 2 and not rest:
        is_intransitive = "intransitive verb" in classes(verb) and "transitive verb" not in classes(verb)
        selected = lexis.preposition_of(verb) if is_intransitive else None
        rest = [one] if (one := lexis.USUAL_PREPOSITIONS.get(verb, selected)) else []
    objects = _with_article(rest) if arity == 1 else rest
    return [verb, *objects], tense + ("intransitive verb" if arity == 1 else "transitive verb")


def _nominal(words: list[str]) -> _Guess:
    """What follows "is": a noun if the head is one, else an adjective."""
    first = words[0]
    end = next((place for place, word in enumerate(words) if word in PREPOSITIONS), len(words))
    head = words[max(0, end - 1)]
    doing = verb_of(first, "ing", known=len(words) > 1) is not None and "noun" not in classes(first)
    doing = doing and (end == 1 or words[1] in _MINOR or not lexis.is_noun(head) or lexis.is_mass_noun(head))
    participle = verb_of(head, "participle") is not None and "noun" not in classes(head)
    adverb = "adverb" in classes(head) and "noun" not in classes(head)
    if not end or doing or participle or adverb or lexis.is_adjective(head) or first == "one" != head:
        return words, "adjective" if len(words) == 1 and first not in PREPOSITIONS else "predicate adjective"
    if len(words) == 1 and len(first) == 1:
        return words, "predicate adjective"
    if head.islower() and (singular := lexis.singular_of(head)):
        return [*words[: end - 1], singular, *words[end:]], "noun"
    return words, "mass noun" if lexis.is_mass_noun(head) else "noun"


def _possession(words: list[str], arity: int) -> _Guess | None:
    """A thing is not more points or a high salary, but has them."""
    words = words[:-1] if arity == 2 and words[2:] and words[-1] in ("than", "as") else words
    first, head = words[0], words[-1]
    if not words[1:] or _MINOR & set(words) or "person noun" in classes(head) or lexis.is_adjective(head):
        return None
    is_plural = lexis.singular_of(head) is not None
    if first in lexis.LEVELS and (is_plural or "noun" in classes(head)) and "school" not in words:
        is_definite = first == "same" or first.endswith("est")
        words = ["the", *words] if is_definite else _with_article(words)
    elif first not in lexis.AMOUNTS or not (is_plural or lexis.is_mass_noun(head)):
        return None
    if arity == 1:
        return ["have", *words], "intransitive verb"
    is_compared = first in ("more", "less") or lexis.is_comparative(first) or first == "lower"
    return ["have", *words, "as" if first == "same" else "than" if is_compared else "in"], "transitive verb"


def _predicate(words: list[str], arity: int) -> _Guess:
    first, *rest = words
    if guess := _possession(words, arity):
        return guess
    if arity == 1 and lexis.is_place(words):
        return ["in", *[word.capitalize() for word in words]], "predicate adjective"
    place = [word for word in words if word not in ("is", "to", "the", "in", "on", "of")]
    if arity == 2 and len(place) == 1 and place[0] in lexis.PLACES and words[-1] in ("of", "to"):
        return lexis.PLACES[place[0]].split(), "preposition"
    if arity == 2 and words in (["locate"], ["locate", "in"]):
        return ["located", "in"], "relation adjective"
    if arity == 2 and first in lexis.COMPASS and rest in ([], ["of"]):
        return [first, "of"], "relation adjective"
    if rest[1:] and first in ("do", "does") and rest[0] == "not":
        guess = ["fail", "to", *rest[1:]], "intransitive verb" if arity == 1 else "transitive verb"
    elif rest and first == "can":
        guess = rest, "can intransitive verb" if arity == 1 else "can transitive verb"
    elif rest and first in _MODALS:
        guess = [*_MODALS[first].split(), *rest], "predicate adjective"
    elif rest and first in ("is", "are", "be", "was", "were", *_ARTICLES):
        counted = "a" in words[:2] or "an" in words[:2]
        rest = rest[1:] if rest[1:] and rest[0] in _ARTICLES else rest
        guess = (rest, "noun") if counted else _nominal(rest)
    elif rest and first == "no" and arity == 1:
        guess = ["have", *words], "intransitive verb"
    elif rest and first in _ADVERBS and (guess := _verbal(rest, arity)) and not guess[1].startswith("past"):
        guess = ["known", first, "to", *guess[0]], "predicate adjective"
    elif rest and first == "not":
        guess = [first, *_as_complement(*_nominal(rest))], "predicate adjective"
    elif rest and first.endswith("ly") and arity == 1 and (guess := _verbal(rest, arity)):
        guess = [*guess[0], first], guess[1]
    elif rest and first.endswith("ly") and not lexis.is_noun(first) and (guess := _verbal(rest, arity)):
        passive = rest[-1] == "by"
        guess = (words, "adjective") if passive else ([guess[0][0], first, *guess[0][1:]], guess[1])
    else:
        guess = None if first in PREPOSITIONS else _verbal(words, arity)
    words, word_class = guess or _nominal(words)
    return (words, word_class) if arity == 1 or "verb" in word_class else _relation(words, word_class)


def _as_complement(words: list[str], word_class: str) -> list[str]:
    return [article_before(words[0]), *words] if word_class == "noun" else words


def _relation(words: list[str], word_class: str) -> _Guess:
    """A complement that takes an object, with a preposition for it if it has none."""
    first, last = words[0], words[-1]
    if first in PREPOSITIONS:
        return words, "preposition"
    if words == ["one", "of"]:
        return ["among"], "preposition"
    if first in ("more", "less") or lexis.is_comparative(first):
        return words if last in PREPOSITIONS else [*words, "than"], "relation adjective"
    if "noun" in word_class:
        return words if _MINOR & set(words) else [*words, "of"], "relation noun"
    takes_object = last in PREPOSITIONS or words[1:2] == ["to"] or first.endswith("ing") or last == "called"
    preposition = lexis.preposition_of(last) or (
        "from"
        if last in ("different", "disjoint", "distinct")
        else "in"
        if last == "born" or verb_of(last, "participle", known=False)
        else "to"
    )
    return words if takes_object else [*words, preposition], "relation adjective"


def _name(pieces: list[str]) -> list[str]:
    words = []
    for place, piece in enumerate(pieces):
        if 0 < place < len(pieces) - 1 and piece.lower() in _MINOR - {"a", "an"}:
            words.append(piece.lower())
        elif _ACRONYM.fullmatch(piece) and piece.islower() and piece.isascii() and not classes(piece):
            words.append(piece.upper())
        else:
            words.append(piece[0].upper() + piece[1:] if piece[1:] == piece[1:].lower() else piece)
    return words


def _head(words: list[str]) -> int:
    """The place of the noun that a phrase is built round."""
    return next(
        (place - 1 for place, word in enumerate(words) if place and word in PREPOSITIONS), len(words) - 1
    )


def _is_nominal(word: str) -> bool:
    """Whether a word can end a noun phrase."""
    stem = lexis.singular_of(word) or word
    is_participle = verb_of(word, "participle") is not None and "noun" not in classes(word)
    return word not in _MINOR and (lexis.is_noun(stem) or not (classes(stem) or is_participle))


def _kind_noun(words: list[str], pieces: list[str]) -> _Guess:
    """A class is a noun, unless it is plainly an adjective. Strange words keep their capitals."""
    first, at = words[0], _head(words)
    is_plain = lexis.is_common(first) or first.endswith(("ed", "ous", "ful", "able"))
    if (
        len(words) == 1
        and is_plain
        and first not in lexis.NATIONALITIES
        and _nominal(words)[1] == "adjective"
    ):
        return words, "adjective"
    is_counted = number_at([first], 0) is not None
    singular = lexis.singular_of(words[at]) if lexis.is_listed(words[at]) and not is_counted else None
    singular = singular if (singular and len(singular) > 3) or lexis.is_common(singular or "") else None
    if len(words) == len(pieces):
        strange = [word.isalpha() and not lexis.is_listed(word) and word not in _MINOR for word in words]
        words = [
            piece if is_strange else word
            for word, piece, is_strange in zip(words, pieces, strange, strict=True)
        ]
    return [*words[:at], singular or words[at], *words[at + 1 :]], "noun"


def _has_verb(words: list[str], role: str | None) -> bool:
    """Whether the name of a relation has a verb. A word that can be a noun is one in an attribute."""
    first, *rest = words
    if verb := verb_of(first, "present"):
        is_noun = lexis.is_noun(verb) or (role == ATTRIBUTE and lexis.singular_of(first) is not None)
        return bool(rest) or role == PROPERTY or verb in lexis.MAINLY_VERBS or not is_noun
    if not lexis.is_noun(first) and not (role == ATTRIBUTE and not rest and lexis.singular_of(first)):
        return _verbal(words, 2) is not None
    return role == PROPERTY and bool(verb_of(rest[-1], "present") if rest else first in lexis.MAINLY_VERBS)


def _role(words: list[str], role: str | None) -> _Guess | None:
    """The relation of a thing to what it has: `hasTopping`, or `Salary` with a number."""
    first, *rest = words
    is_labelled = role in (ATTRIBUTE, PROPERTY)
    if rest and (first in ("has", "have") or (role and first in ("in", "at", "on", "with"))):
        words = rest[1:] if rest[1:] and rest[0] in _ARTICLES else rest
        if words[0] in (*lexis.AMOUNTS, "no", "same", "to", "been") or lexis.is_comparative(words[0]):
            return None
    elif not is_labelled or first in ("is", "was", "can", *_MODALS, *_MINOR) or _has_verb(words, role):
        return None
    at = _head(words)
    if words[-1] in _MINOR or not (_is_nominal(words[at]) or (role == ATTRIBUTE and not words[1:])):
        return None
    if singular := lexis.singular_of(words[at]):
        words = ["number", "of", *words] if role == ATTRIBUTE else [*words[:at], singular, *words[at + 1 :]]
    return words, "role noun"


def _with_object(words: list[str], word_class: str) -> _Guess:
    """A relation that ends in its object's noun cannot be followed by "something": `occupiesRegion`."""
    cut = next((place + 1 for place in reversed(range(len(words))) if words[place] in PREPOSITIONS), 1)
    if cut >= len(words) or not _is_nominal(words[-1]) or "to" in words[1:2] or _MINOR & set(words[cut:]):
        return words, word_class
    if word_class == "transitive verb" and words[0] != "have":
        noun = [*words[cut:-1], lexis.singular_of(words[-1]) or words[-1]]
        return [*words[:cut], article_before(noun[0]), *noun], "role verb"
    if word_class == "relation noun" and words[cut - 1] == "of":
        return [*words, "of"], word_class
    return (words[:cut], word_class) if word_class.startswith("relation") and cut > 1 else (words, word_class)


def _binary(words: list[str], role: str | None) -> _Guess:
    if words[1:2] == ["has"] and words[2:]:  # "aggregate has role" names its subject, and then the role
        words = ["has", words[0], *words[2:]]
    if guess := _role(words, role):
        return guess
    first, *rest = words
    if (
        rest
        and lexis.is_noun(first)
        and first not in lexis.MAINLY_VERBS | lexis.AMOUNTS
        and not verb_of(first, "present")
    ):
        if len(rest) == 1 and verb_of(rest[0], "present") and not lexis.is_noun(rest[0]):
            return [first, "that", *rest], "relation noun"
        if role == PROPERTY and len(rest) == 1 and lexis.is_adjective(rest[0]):
            return [first, *_relation(rest, "adjective")[0]], "relation noun"
        if role == PROPERTY and rest[-1] in PREPOSITIONS and verb_of(rest[0], "participle"):
            return words, "relation noun"
    guess = _predicate(words, 2)
    return _with_object(*guess) if role else guess


def _plural(words: list[str]) -> tuple[str, ...]:
    """The plural of a relation such as "interval that contains", if the usual rules would miss its noun."""
    if words[1:2] == ["that"] and words[2:]:
        rest = ["that", verb_of(words[2], "present") or words[2], *words[3:]]
    elif words[2:] and words[-1] in PREPOSITIONS and not _is_nominal(words[-2]) and lexis.is_noun(words[0]):
        rest = words[1:]
    else:
        return ()
    return (" ".join([inflect(words[0], "noun")["plural"][0], *rest]),)


def _labelled(label: str) -> list[str]:
    """The words of a label, without what is in brackets. Hyphens stay, and so do capitals inside a word."""
    plain = re.sub(r"\(.*?\)|['’]s\b", " ", unicodedata.normalize("NFC", label)[:_LONGEST])
    words = re.findall(r"[^\W_]+(?:-[^\W_]+|(?<=[0-9])\.[0-9]+)*", plain)
    return words if len(words) > 1 or "-" in "".join(words) else _pieces("".join(words) or label)


def _may_be_noun(words: list[str], pieces: list[str]) -> bool:
    """Whether a name that could be a verb, such as `Lift`, is a noun where it restricts a quantifier."""
    return words == [pieces[0].lower()] and words[0] not in lexis.MAINLY_VERBS and lexis.has_noun(words[0])


def _word(clue: Clue, pieces: list[str]) -> Word:
    symbol, words = clue.symbol, _lowered(pieces)
    words = [word.lower() if "-" in word and word.istitle() else word for word in words]
    if not symbol.arity:
        if len(pieces) == 1 and clue.label is None:
            pieces = lexis.separated(pieces[0])
        is_person = any(best_guess(kind).word_class == "person noun" for kind in clue.kinds)
        is_person = is_person or (lexis.is_person_name(pieces[0]) and not classes(pieces[0].lower()))
        words = _name(pieces)
        word_class = "statement name" if symbol.is_predicate else "person name" if is_person else "name"
    elif not symbol.is_predicate:
        words = words[1:] if words[1:] and words[0] == "get" else words
        words = words[:-1] if words[1:] and words[-1] == "of" else words
        is_binary = symbol.arity == 2 and words not in (["sum"], ["product"])
        word_class = "binary noun" if is_binary else "function noun"
    elif symbol.arity == 1:
        words, word_class = _kind_noun(words, pieces) if clue.role == KIND else _predicate(words, 1)
        if clue.role == SORT and word_class == "intransitive verb" and _may_be_noun(words, pieces):
            word_class = "noun"
        is_person = word_class == "noun" and lexis.is_person_noun(words[_head(words)])
        word_class = "person noun" if is_person else word_class
    elif symbol.arity == 2:
        words, word_class = _binary(words, clue.role)
    elif symbol.arity == 3 and words[-1] == "between" and words[:-1] in ([], ["is"], ["in"]):
        words, word_class = ["between"], "pair preposition"
    else:
        verbal = _verbal(words[:1], 3) if symbol.arity == 3 and words[1:] in ([], ["to"]) else None
        if verbal and not classes(verbal[0][0]).isdisjoint(_GIVING):
            words, word_class = verbal[0], verbal[1].replace("transitive", "ditransitive")
        else:
            words, word_class = _name(pieces), "relation name"
    given = _plural(words) if word_class == "relation noun" else ()
    return Word(" ".join(lexis.proper(word) or word for word in words), word_class, symbol.name, given)


@lru_cache(maxsize=20_000)
def best_guess(clue: Clue) -> Word:
    """The word that a person would most likely use."""
    name = clue.symbol.name
    if clue.label is None and clue.role in (KIND, PROPERTY, ATTRIBUTE) and _IDENTIFIER.fullmatch(name):
        if clue.symbol.arity == 2:
            return Word(f"{name}-related to", "relation adjective", name)
        return Word(name, "noun", name)
    by_name = _word(clue, _pieces(name))
    by_label = by_name if clue.label is None else _word(clue, _labelled(clue.label))
    is_role = name.startswith("has") and by_name.word_class == "role noun"
    return by_name if is_role and by_label.word_class not in ("role noun", "transitive verb") else by_label


def guesses(clue: Clue) -> Iterator[Word]:
    """Words for a symbol without end, each less natural than the last and less likely to be taken."""
    best, symbol = best_guess(clue), clue.symbol
    yield best
    if best.word_class == "role noun":
        best = best._replace(word_class="possessed noun")
        yield best
    if clue.label is not None or clue.role is not None:
        yield best_guess(clue._replace(label=None))
    if clue.role is not None and best.word_class != "possessed noun":
        yield best_guess(Clue(symbol, clue.label))
    best, words = best._replace(given=()), best.spelling.split(" ")
    if best.word_class in ("name", "person name"):
        yield best._replace(spelling=f"the one called {'-'.join(words)}")
    elif "verb" not in best.word_class and words[1:]:
        kept = words[-1:] if words[-1] in PREPOSITIONS and words[2:] else []
        yield best._replace(spelling=" ".join(["-".join(words[: len(words) - len(kept)]), *kept]))
    literal = "".join(_name(_pieces(symbol.name)))
    for number in count(1):
        spelling = literal if number == 1 else f"{literal}-{number}"
        if best.word_class == "possessed noun" or (clue.role == KIND and symbol.arity):
            yield best._replace(spelling=f"{'-'.join(words)}-{number + 1}")
        elif not symbol.is_predicate or not symbol.arity:
            yield best._replace(spelling=spelling)
        elif symbol.arity == 2:
            yield Word(f"{spelling}-related to", "relation adjective", symbol.name)
        else:
            yield Word(spelling, "predicate adjective" if symbol.arity == 1 else "relation name", symbol.name)
