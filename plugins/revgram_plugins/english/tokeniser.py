"""Real English text to tokens and back: capitals, punctuation, contractions, quotes, "a" and "an".

A grammar that uses it writes its words in lower case, but for names; "a" for either article; "n't", "'s",
"'ve" and "'d" as words of their own; and "." or "?" at the end of a sentence. A number in words is one
token, and so is anything in quotation marks.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import Final

from revgram import Lattice
from revgram.plugin import Grammar
from revgram_plugins.english.articles import article_before, may_precede
from revgram_plugins.english.numbers import in_words, number_at, scaled
from revgram_plugins.spellings import by_lower_case, words_of
from revgram_plugins.vocabulary.table import plain

_QUOTES: Final = str.maketrans("“”„«»`ʼ´", '"""""\'\'\'')
_CHUNK: Final = re.compile(r"""(?<![^\s(])(?:"([^"]{1,500})"|'([^\s"](?:[^"']|\b'\b){0,500})'(?!\w))|\S+""")
_QUOTED_SENTENCE: Final = re.compile(r'"[^"]+[.?!]"')
_PIECE: Final = re.compile(r"[$£€%]|(?:[^\s,;:!?()$£€%]|(?<=\d)[,:](?=\d)|:(?=[/\\]))+|\S")
_CLITIC: Final = re.compile(r"(.*?)(n't|'s|'re|'ve|'ll|'d|'m|(?<=s)')", re.IGNORECASE)
_SHORTENED: Final = {"ca": "can", "wo": "will", "sha": "shall"}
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
_CLOSE_UP: Final = frozenset({",", ".", ";", ":", "?", "!", ")", "%", "n't", "'s", "'ve", "'d"})
_OPENING: Final = frozenset("($£€")
_ENDS: Final = (".", "?")
_PAUSES: Final = (*_ENDS, "!", ";")


class EnglishTokeniser:
    """Reads a word in the case that the grammar has it in, and supplies a missing full stop."""

    def __init__(self, grammar: Grammar) -> None:
        self._words = words_of(grammar)
        self._spellings = by_lower_case(self._words)
        self._inside_phrases = {
            pair
            for rule in grammar.rules
            if len(rule.daughters) > 1 and rule.lexical
            for pair in zip(rule.daughters, rule.daughters[1:], strict=False)
        }

    def split(self, text: str) -> Sequence[str] | Lattice:
        places = self.alternatives(text)
        if not places:
            return []
        arcs = [(place, place + 1, token) for place, tokens in enumerate(places) for token in tokens]
        last = len(places)
        if places[-1][0] not in _ENDS:
            # The text may also be a phrase, for another start category, so it can end without one.
            arcs += [(last, last + 1, end) for end in _ENDS if end in self._words]
            arcs += [(last - 1, last + 1, token) for token in places[-1]]
        if "," in text and "," in self._words:
            # A comma that closes an aside is not written before the stop. Odd nodes make room for it.
            stops = [arc for arc in arcs if arc[2] in _ENDS and arc[0] >= last - 1 and arc[0]]
            arcs = [(2 * start, 2 * end, token) for start, end, token in arcs]
            arcs += [(2 * start, 2 * start + 1, ",") for start, _, _ in stops[:1]]
            arcs += [(2 * start + 1, 2 * end, token) for start, end, token in stops]
        return [token for _, _, token in arcs] if len(arcs) == last else Lattice(arcs)

    def alternatives(self, text: str) -> list[Sequence[str]]:
        """The tokens that can stand at each place of a text."""
        text = plain(text).translate(_QUOTES).strip()
        pieces = list(self._pieces(text[1:-1] if _QUOTED_SENTENCE.fullmatch(text) else text))
        if pieces and pieces[-1][0] == '"' and pieces[-1][-2:-1] in _ENDS and len(pieces[-1]) > 3:
            pieces[-1:] = [pieces[-1][:-2] + '"', pieces[-1][-2]]
        places: list[Sequence[str]] = []
        at = 0
        while at < len(pieces):
            piece, following = pieces[at], pieces[at + 1] if at + 1 < len(pieces) else "."
            number = number_at(pieces, at)
            if number is not None and (number[1] > at + 1 or piece not in self._words):
                spelt = in_words(number[0])
                known = self._spellings.get(piece.lower(), []) if number[1] == at + 1 else []
                places.append(list(dict.fromkeys([spelt, *known])))
                at = number[1]
                continue
            if large := scaled(piece, following):
                places.append((large,))
                at += 1
            elif piece.lower() in ("a", "an") and (piece, following) not in self._inside_phrases:
                places.append(self._article(piece, following))
            elif piece == "'s" and following in _PAUSES:
                places.append((piece,))  # "is" is not shortened at the end of a clause
            else:
                places.append(_EXPANSIONS.get(piece.lower()) or self._cases(piece, first=at == 0))
            at += 1
        return places

    def _article(self, article: str, following: str) -> list[str]:
        """The wrong article makes a token that no grammar has, so it is reported with its word."""
        others = [word for word in self._spellings.get(article.lower(), ()) if word == article != "a"]
        if may_precede(article.lower(), following):
            return ["a", *others]
        return others or [f"{article} {following}"]

    def _cases(self, piece: str, first: bool) -> Sequence[str]:
        if piece == "!":
            return (".",)
        if piece in self._words and not (first and piece[0].isupper()):
            return (piece,)
        return self._spellings.get(piece.lower(), (piece,))

    def _knows(self, piece: str) -> bool:
        return piece.lower() in self._spellings

    def _pieces(self, text: str) -> Iterator[str]:
        for match in _CHUNK.finditer(text):
            quoted = match[1] or match[2]
            if quoted:
                yield f'"{" ".join(quoted.split())}"'
            elif not match.start() and match[0].lower() in (*_EXPANSIONS, "n't"):
                yield "…" + match[0]  # a clitic with nothing to lean on is no word
            elif self._knows(match[0]):
                yield match[0]
            else:
                for piece in _PIECE.findall(match[0]):
                    yield from self._peeled(piece)

    def _peeled(self, piece: str) -> list[str]:
        """A piece without its full stop and its clitic, unless the grammar has it whole."""
        if self._knows(piece) or len(piece) == 1:
            return [piece]
        if piece.endswith("."):
            stem = piece.rstrip(".")
            return [*(self._peeled(stem) if stem else ()), "."]
        if piece.lower() == "cannot":
            return ["can", "not"]
        match = _CLITIC.fullmatch(piece)
        if match is None or not match[1]:
            return [piece]
        host, clitic = match[1], match[2].lower()
        if (host.lower(), clitic) == ("let", "'s"):
            return [host, "us"]
        if clitic != "n't":
            return [host, clitic]
        return [_SHORTENED.get(host.lower(), host), clitic if clitic in self._words else "not"]

    def join(self, tokens: Sequence[str]) -> str:
        parts: list[str] = []
        previous = ""
        for place, token in enumerate(tokens):
            word = token
            if token == "a" and place + 1 < len(tokens):
                word = article_before(tokens[place + 1])
            if previous == "," and token in _ENDS:
                parts[-1] = parts[-1][:-1]
            if (previous, token) in _FUSED:
                parts[-1] = _FUSED[previous, token]
            elif token == "'s" and previous.endswith("s") and previous.islower() and previous[-2:] != "ss":
                parts[-1] += "'"
            elif parts and (token in _CLOSE_UP or previous in _OPENING):
                parts[-1] += "" if token == "." and previous.endswith(".") else word
            else:
                parts.append(word)
            previous = token
        text = " ".join(parts)
        return text[:1].upper() + text[1:] if tokens and tokens[0].islower() else text
