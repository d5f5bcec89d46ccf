"""Real English text to tokens and back: capitals, punctuation, contractions, quotes, "a" and "an".

A grammar that uses it writes its words in lower case, but for names; "a" for either article; "n't", "'s",
"'ve" and "'d" as words of their own; and "." or "?" at the end of a sentence. A number in words is one
token, and so is anything in quotation marks or backticks.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import Final, TypeAlias

from revgram import Lattice
from revgram.plugin import Grammar
from revgram_plugins.english.articles import article_before, may_precede
from revgram_plugins.english.numbers import in_words, number_at, scaled
from revgram_plugins.english.pieces import OPTIONAL_PLURAL, Splitter
from revgram_plugins.english.titles import is_capitalised, is_title
from revgram_plugins.tokenisers import CLOSING, OPENING, Typesetter
from revgram_plugins.vocabulary import dictionary_of, inflect

_Arc: TypeAlias = tuple[int, int, str]

_EXPANSIONS: Final = {
    "'s": ("'s", "is"),
    "'": ("'s",),
    "'re": ("are",),
    "'ve": ("'ve",),
    "'ll": ("will",),
    "'d": ("would", "'d"),
    "'m": ("am",),
}
_FUSED: Final = {
    ("can", "n't"): "can't",
    ("will", "n't"): "won't",
    ("shall", "n't"): "shan't",
    ("can", "not"): "cannot",
}
_CLOSE_UP: Final = CLOSING | frozenset({*"%/", "n't", "'s", "'ve", "'d", OPTIONAL_PLURAL})
_OPENING: Final = OPENING | frozenset("$£€/")
_ENDS: Final = (".", "?")
_PAUSES: Final = (*_ENDS, "!", ";")
_INFLECTED: Final = ("s", "ed", "ing", "ly")
_LONGEST_NAME: Final = 5


class EnglishTokeniser(Typesetter):
    """Reads a word in the case that the grammar has it in, and supplies a missing full stop."""

    def __init__(self, grammar: Grammar) -> None:
        self._dictionary = dictionary_of(grammar)
        self._splitter = Splitter(self._dictionary)

    def split(self, text: str) -> Sequence[str] | Lattice:
        places = self.alternatives(text)  # which a subclass may override
        if not places:
            return []
        arcs = [(place, place + 1, token) for place, tokens in enumerate(places) for token in tokens]
        if self._dictionary.is_open and not text.isupper() and not text[1:].islower():
            arcs += self._runs([piece for piece, _ in self._places(text)])
        last = len(places)
        if places[-1][0] not in _ENDS:
            # The text may also be a phrase, for another start category, so it can end without one.
            arcs += [(start, last + 1, token) for start, end, token in arcs if end == last]
            arcs += [(last, last + 1, end) for end in _ENDS if self._dictionary.is_in_rules(end)]
        if "," in text and self._dictionary.is_in_rules(","):
            # A comma that closes an aside is not written before the stop. Odd nodes make room for it.
            stops = [arc for arc in arcs if arc[2] in _ENDS and arc[0] >= last - 1 and arc[0]]
            arcs = [(2 * start, 2 * end, token) for start, end, token in arcs]
            arcs += [(2 * start, 2 * start + 1, ",") for start, _, _ in stops[:1]]
            arcs += [(2 * start + 1, 2 * end, token) for start, end, token in stops]
        return [token for _, _, token in arcs] if len(arcs) == last else Lattice(arcs)

    def alternatives(self, text: str) -> list[Sequence[str]]:
        """The tokens that can stand at each place of a text."""
        return [tokens for _, tokens in self._places(text)]

    def _places(self, text: str) -> Iterator[tuple[str, Sequence[str]]]:
        """Each piece as it was typed, with its tokens."""
        dictionary, pieces = self._dictionary, self._splitter.pieces(text)
        if dictionary.is_open and len(pieces) > 1 and pieces[-1] in (":", ";"):
            pieces[-1] = "."  # an item of a list, or the sentence that leads to one
        at = 0
        while at < len(pieces):
            piece, following = pieces[at], pieces[at + 1] if at + 1 < len(pieces) else "."
            number = number_at(pieces, at)
            tokens: Sequence[str]
            if number is not None and (number[1] > at + 1 or piece not in dictionary.spellings(piece)):
                known = dictionary.spellings(piece) if number[1] == at + 1 else []
                yield "0", list(dict.fromkeys([in_words(number[0]), *known]))
                at = number[1]
                continue
            if large := scaled(piece, following):
                tokens = (large,)
                at += 1
            elif following == OPTIONAL_PLURAL and not dictionary.is_in_rules(following):
                tokens = self._cases(inflect(piece, "noun")["plural"][0], first=at == 0)
                at += 1
            elif piece.lower() in ("a", "an") and not dictionary.has_pair(piece, following):
                tokens = self._article(piece, following, first=at == 0)
            elif piece == "'s" and following in _PAUSES:
                tokens = (piece,)  # "is" is not shortened at the end of a clause
            else:
                tokens = _EXPANSIONS.get(piece.lower()) or self._cases(piece, first=at == 0)
            yield piece, tokens
            at += 1

    def _runs(self, pieces: Sequence[str]) -> Iterator[_Arc]:
        """A token for each run of capitals that is one name or a title, and for a plural "API's"."""
        for at, (piece, following) in enumerate(pairwise(pieces)):
            if (
                following == "'s"
                and piece.isupper()
                and self._dictionary.guesses
                and self._dictionary.knows(piece + "s")
            ):
                yield at, at + 2, piece + "s"
        start = 0
        for capitalised, group in groupby(pieces, is_capitalised):
            end = start + len(list(group))
            for first in range(start, end) if capitalised else ():
                for stop in range(first + 2, min(end, first + _LONGEST_NAME) + 1):
                    name = " ".join(pieces[first:stop])
                    if self._dictionary.words(name) and not self._dictionary.is_listed(name):
                        yield first, stop, name
            title = " ".join(pieces[max(start, 1) : end])  # the first word has its capital in any case
            if capitalised and title != "A" and is_title(title, self._dictionary):
                yield max(start, 1), end, title
            start = end

    def _article(self, article: str, following: str, first: bool) -> list[str]:
        """The wrong article makes a token that no grammar has, so it is reported with its word."""
        is_listed = self._dictionary.is_in_rules(article) or self._dictionary.rows_of(article)
        others = [article] if is_listed and article != "a" else []
        if article == "A" and self._dictionary.is_open and not first:
            others = [article]
        is_lenient = self._dictionary.guesses
        if is_lenient or may_precede(article.lower(), following, self._dictionary.article(following)):
            return ["a", *others]
        return others or [f"{article} {following}"]

    def _cases(self, piece: str, first: bool) -> Sequence[str]:
        if piece == "!":
            return (".",)
        known = self._dictionary.spellings(piece)
        if piece in known and not (piece[0].isupper() and (first or self._is_term(piece, known))):
            return (piece,)
        if piece.isupper() and piece.lower() in known and piece not in known:
            return (piece.lower(),)  # "MAY" is no month
        if known and (
            piece.lower() not in known
            or self._dictionary.uncapitalised(piece) != piece
            or not self._dictionary.is_open
        ):
            return known
        lower = self._dictionary.uncapitalised(piece)
        if first and lower == piece and piece.istitle() and self._dictionary.is_guessed(piece.lower()):
            return (piece, piece.lower()) if piece.endswith(_INFLECTED) else (piece,)
        return (lower,)

    def _is_term(self, piece: str, known: Sequence[str]) -> bool:
        """Whether a listed name may also be a capitalised term: "the Windows of the application"."""
        rows = self._dictionary.rows_of(piece)
        return piece.lower() in known and bool(rows) and all(row.word_class == "thing name" for row in rows)

    def written(self, tokens: Sequence[str]) -> list[str]:
        words: list[str] = []
        for place, token in enumerate(tokens):
            word, previous = token, tokens[place - 1] if place else ""
            if token == "a" and place + 1 < len(tokens):
                word = self._dictionary.article(tokens[place + 1]) or article_before(tokens[place + 1])
            elif token[:1].isupper() and self._needs_quotes(tokens, place):
                word = f'"{token}"'
            elif token == "-" and self._dictionary.is_open and not self._is_hyphen(tokens, place):
                word = ""
            elif (previous, token) in _FUSED:
                words[-1], word = _FUSED[previous, token], ""
            elif token == "'s" and previous.endswith("s") and previous.islower() and previous[-2:] != "ss":
                word = "'"
            elif token == "." and previous.endswith("."):
                word = ""
            elif previous == "," and token in (*_ENDS, ",", ";", ")"):
                words[-1] = ""
            words.append(word)
        for place, token in enumerate(tokens):
            if (not place or tokens[place - 1] in _ENDS) and self.takes_capital(token):
                words[place] = words[place][:1].upper() + words[place][1:]
        return words

    def closes_up(self, tokens: Sequence[str], place: int) -> bool:
        previous, token = tokens[place - 1], tokens[place]
        if "-" in (token, previous) and self._dictionary.is_in_rules("-"):
            return not self._dictionary.is_open or self._is_hyphen(tokens, place - (previous == "-"))
        return (token in _CLOSE_UP or previous in _OPENING) and not _is_loose_slash(tokens, place)

    def _is_hyphen(self, tokens: Sequence[str], place: int) -> bool:
        """A hyphen is written only if its compound would be split again, and not read as some other word."""
        start = end = place
        while start > 1 and tokens[start - 2] == "-":
            start -= 2
        while end + 2 < len(tokens) and tokens[end + 2] == "-":
            end += 2
        return bool(self._dictionary.compounded("".join(tokens[max(start - 1, 0) : end + 2])))

    def _needs_quotes(self, tokens: Sequence[str], place: int) -> bool:
        """A title does not stand out at the start, or beside another capital."""
        token = tokens[place]
        neighbours = [*tokens[max(place - 1, 0) : place], *tokens[place + 1 : place + 2]]
        is_lost = not place or (token != "A" and any(map(is_capitalised, neighbours)))
        return is_lost and not self._dictionary.knows(token) and is_title(token, self._dictionary)

    def takes_capital(self, token: str) -> bool:
        """An identifier keeps its case, and so does a guessed word that would be taken for a name."""
        if not token.islower() or not self._dictionary.is_open:
            return token.islower()
        if self._dictionary.is_guessed(token):
            return token.endswith(_INFLECTED)
        return (
            self._dictionary.knows(token)
            or number_at(token.split(" "), 0) is not None
            or token.endswith("th")
        )


def _is_loose_slash(tokens: Sequence[str], place: int) -> bool:
    """A slash stands between spaces unless plain words are on both sides, or it would make an identifier."""
    slash = place if tokens[place] == "/" else place - 1
    if tokens[slash] != "/" or not 0 < slash < len(tokens) - 1:
        return False
    sides = tokens[slash - 1], tokens[slash + 1]
    return sides == ("and", "or") or not all(side.isalpha() and len(side) > 1 for side in sides)
