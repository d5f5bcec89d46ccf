"""Cuts English text into pieces: words, clitics, numbers, punctuation, quotations and inline code."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Final

from revgram_plugins.tokenisers import STRAIGHT
from revgram_plugins.vocabulary import Dictionary, plain

DASH: Final = "–"
OPTIONAL_PLURAL: Final = "(s)"
CLITICS: Final = ("n't", "'s", "'re", "'ve", "'ll", "'d", "'m", "'")

_ENCLOSED: Final = re.compile(
    r"""`(?P<code>[^`]{1,500})`(?:s\b|(?![^\W\d_]{3}))"""
    r"""|(?<![^\s(\[/—–:,])(?:"(?P<double>[^"]{1,500})"|['`](?P<single>[^\s"](?:[^"']|\b'\b){0,500})'(?!\w))"""
)
_QUOTED_CODE: Final = re.compile("`[^`]+`")
_QUOTED_SENTENCE: Final = re.compile(r'"[^"]+[.?!]"')
_PIECE: Final = re.compile(r"[$£€%]|(?:[^\s,;:!?()$£€%]|(?<=\d)[,:](?=\d)|:(?=[/\\]))+|\S")
_PROSE_PIECE: Final = re.compile(
    r"""[a-z]{2,10}://[^\s()<>]*[^\s()<>.,;:!?]  # an address
    | \$[A-Za-z_]\w* | [A-Za-z_][\w.]{0,200}\(\)  # a variable, a function
    | (?<=[^\W\d])\(e?s\) | \.{2,} | (?<=\w)--(?=\w)
    | (?: [^\s,;:!?()\[\]$£€%—–….-] | \.(?!\.) | -(?!-\w) | (?<!\w)-
        | (?<=\d)[,:](?=\d) | (?<=\w)::?(?=[a-z/\\]) | (?<=[A-Z]):(?=[A-Z]{2})
        | (?<=\d)–(?=\d) )+
    | \S""",
    re.VERBOSE,
)
_CLITIC: Final = re.compile(r"(.*?)(n't|'s|'re|'ve|'ll|'d|'m|(?<=s)')", re.IGNORECASE)
_SHORTENED: Final = {"ca": "can", "wo": "will", "sha": "shall"}
_SIGNS: Final = {
    **dict.fromkeys(("-", "--", "---", "—"), DASH),
    **dict.fromkeys(("eg", "eg.", "e.g"), "e.g."),
    **dict.fromkeys(("ie", "ie.", "i.e"), "i.e."),
    **dict.fromkeys(("vs", "vs."), "versus"),
    "etc": "etc.",
    "&": "and",
    "+": "plus",
    "=": "equals",
    **dict.fromkeys(("->", "→", "=>"), "to"),
    **dict.fromkeys("·▪◦●‣", "•"),
    "w/": "with",
    "w/o": "without",
    "@": "at",
    "or/and": "and/or",
    "<=": "≤",
    ">=": "≥",
    **dict.fromkeys(("+/-", "+-"), "±"),
    "…": ".",
    "(es)": OPTIONAL_PLURAL,
}
_BRACKETS: Final = {"[": "(", "]": ")"}
_ABBREVIATIONS: Final = ("e.g.", "i.e.", "etc.", "and/or")
_BEFORE_NUMBERS: Final = {"approx": "approximately", "fig": "figure", "no": "number", "para": "paragraph"}
_LONGEST_SYMBOL: Final = 4  # of a unit
_LOWER: Final = re.compile("[a-z]+")
_INITIALS: Final = re.compile(r"(?:[A-Z]\.){2,}")
_NUMBER: Final = r"[0-9]+(?:,[0-9]{3})*(?:\.[0-9]+)?"
_UNIT: Final = r"(?:°|°?[^\W\d_]+[23]?)(?:/[^\W\d_]+[23]?){0,2}"
_MEASURE: Final = re.compile(rf"([-+]?{_NUMBER})({_UNIT})")
_SIGNED: Final = re.compile(rf"([<>]=?|[≤≥±~]|\+/-)({_NUMBER}(?:{_UNIT})?)")
_PARTED_DEGREES: Final = re.compile(r"° (?=[CF]\b)")
_BOUND: Final = re.compile(r"(?:[1-9][0-9]{0,8}|0)(?:\.[0-9]{1,9})?")
_LONGEST: Final = 500


def _is_range(low: str, high: str) -> bool:
    """Whether a dash between these pieces stands for "to". In "9241-171" and "01-02" it does not."""
    return bool(_BOUND.fullmatch(low) and _BOUND.fullmatch(high)) and float(low) < float(high)


class Splitter:
    """Leaves whole what the grammar has, and what is not made of pieces that it has."""

    def __init__(self, dictionary: Dictionary) -> None:
        self._dictionary = dictionary
        self._is_prose = dictionary.is_open

    def pieces(self, text: str) -> list[str]:
        text = _PARTED_DEGREES.sub("°", plain(text).translate(STRAIGHT).strip())
        found = list(self._pieces(text[1:-1] if _QUOTED_SENTENCE.fullmatch(text) else text))
        if found and found[-1][0] == '"' and found[-1][-2:-1] in (".", "?") and len(found[-1]) > 3:
            found[-1:] = [found[-1][:-2] + '"', found[-1][-2]]
        for at in range(len(found) - 2, 0, -1) if self._is_prose else ():
            found[at - 1 : at + 1] = self._in_context(*found[at - 1 : at + 2])
        while self._is_prose and found[-2:] == [".", "."]:
            found.pop()
        return found

    def _in_context(self, before: str, sign: str, after: str) -> list[str]:
        """What the first two stand for in "10 – 20", "10 x 20", "fig. 3" and "5 sec. later"."""
        if sign == DASH and _is_range(before, after):
            return [before, "to"]
        if sign == "x" and self._dictionary.is_in_rules("×") and all(map(_BOUND.fullmatch, (before, after))):
            return [before, "×"]
        if sign == "." and after[0].isdigit() and before.lower() in _BEFORE_NUMBERS:
            return [_BEFORE_NUMBERS[before.lower()]]
        if (
            sign == "."
            and _LOWER.fullmatch(after)
            and len(before) <= _LONGEST_SYMBOL
            and self._is_unit(before)
        ):
            return [before]
        return [before, sign]

    def _knows(self, piece: str) -> bool:
        """The "ms." at the end of a sentence is not "Ms."."""
        spellings = self._dictionary.spellings(piece) if len(piece) <= _LONGEST else []
        return (
            piece in spellings if self._is_prose and piece.islower() and piece[-1] == "." else bool(spellings)
        )

    def _pieces(self, text: str) -> Iterator[str]:
        at = 0
        for match in _ENCLOSED.finditer(text):
            inside = " ".join(match[match.lastgroup or 0].split())
            if inside and (self._is_prose or match.lastgroup != "code"):
                yield from self._unenclosed(text[at : match.start()], at == 0)
                if match.lastgroup == "code":
                    yield f"`{inside}`" + "s" * match[0].endswith("s")
                elif self._is_prose and _QUOTED_CODE.fullmatch(inside):
                    yield inside
                elif self._is_prose and re.search(r"\w,$", inside):
                    yield from (f'"{inside[:-1]}"', ",")
                else:
                    yield f'"{inside}"'
                at = match.end()
        yield from self._unenclosed(text[at:], at == 0)

    def _unenclosed(self, text: str, is_first: bool) -> Iterator[str]:
        for place, chunk in enumerate(text.replace("`", "'").split()):
            if is_first and not place and chunk.lower() in CLITICS:
                yield "…" + chunk  # a clitic with nothing to lean on is no word
            elif self._is_prose and (whole := self._whole(chunk)):
                yield whole
            elif (chunk.isalpha() and chunk.lower() != "cannot") or self._knows(chunk):
                yield chunk
            else:
                for piece in (_PROSE_PIECE if self._is_prose else _PIECE).findall(chunk):
                    yield from self._peeled(piece)

    def _peeled(self, piece: str) -> list[str]:
        """A piece without its full stop and its clitic."""
        if self._is_prose and (whole := self._whole(piece)):
            return [whole]
        if self._knows(piece) or len(piece) == 1:
            return [piece]
        if piece.endswith("."):
            stem = piece.rstrip(".")
            return [*(self._peeled(stem) if stem else ()), "."]
        if piece.lower() == "cannot":
            return ["can", "not"]
        match = _CLITIC.fullmatch(piece)
        if match is None or not match[1]:
            return self._parts(piece) if self._is_prose and len(piece) <= _LONGEST else [piece]
        host, clitic = match[1], match[2].lower()
        if (host.lower(), clitic) == ("let", "'s"):
            return [host, "us"]
        if clitic != "n't":
            return [host, clitic]
        return [_SHORTENED.get(host.lower(), host), clitic if self._dictionary.is_in_rules(clitic) else "not"]

    def _whole(self, piece: str) -> str | None:
        """The one spelling of a sign or an abbreviation."""
        if piece.lower() in _ABBREVIATIONS:
            return piece.lower()
        if _INITIALS.fullmatch(piece):
            return piece
        if self._dictionary.is_in_rules(piece) and piece != "-":
            return None
        return _BRACKETS.get(piece) or _SIGNS.get(piece if piece.isupper() else piece.lower())

    def _parts(self, piece: str) -> list[str]:
        """The parts of "5GB", "±5", "10-20", "user-file", "read/write" and "km/h"."""
        if "-" in piece and (words := self._dictionary.compounded(piece)):
            return list(self._hyphenated(words))
        if (match := _MEASURE.fullmatch(piece)) and self._is_unit(match[2].partition("/")[0]):
            return [match[1], *self._parts(match[2])]
        if match := _SIGNED.fullmatch(piece):
            return [_SIGNS.get(match[1], match[1]), *self._parts(match[2])]
        if len(ends := re.split("[-–]", piece)) == 2 and _is_range(*ends):
            return [ends[0], "to", ends[1]]
        words = piece.split("/")
        if len(words) > 1 and self._dictionary.is_in_rules("/") and all(map(self._is_unit, words)):
            return [part for word in words for part in (word, "/")][:-1]
        if len(words) > 1 and self._dictionary.is_in_rules("/") and all(map(self._is_word, words[1:-1])):
            first, last = words[0], words[-1]
            # A slash with a space on one side only is a slip, unless it begins a path.
            if self._is_word(first) and (not last or self._is_word(last)):
                return [part for word in words if word for part in (*self._parts(word), "/")][
                    : -1 if last else None
                ]
        return [piece]

    def _hyphenated(self, words: Sequence[str]) -> Iterator[str]:
        """A compound that a table lists with a space is read as that: "end-user"."""
        yield words[0]
        for first, second in pairwise(words):
            heads = self._dictionary.listing.lemmas(second.lower())
            is_listed = any(self._dictionary.is_listed(f"{first.lower()} {head}") for head in heads)
            yield from [second] if is_listed else ["-", second]

    def _is_unit(self, token: str) -> bool:
        rows = (
            row
            for spelling in self._dictionary.spellings(token)
            for row in self._dictionary.rows_of(spelling)
        )
        return token in ("am", "pm", "AM", "PM") or any(
            row.word_class in ("unit noun", "time noun") for row in rows
        )

    def _is_word(self, token: str) -> bool:
        dictionary = self._dictionary
        return len(token) > 1 and bool(
            dictionary.knows(dictionary.uncapitalised(token)) or dictionary.compounded(token)
        )
