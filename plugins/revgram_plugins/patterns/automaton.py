"""Regular expressions as position automata (Glushkov's), which never backtrack.

Each character or class of the pattern is a position, and a state is the set of positions at which the text so
far can end, as a bit mask. So matching takes one step for each character, whatever the pattern is.
"""

from __future__ import annotations

import re
import string
import warnings
from collections.abc import Iterator
from itertools import chain, islice
from typing import Final, NamedTuple

from revgram.plugin import spend

MAX_SIZE: Final = 1000
MAX_DEPTH: Final = 50

_PIECE: Final = re.compile(
    r"""(?P<repeat>(?:[?*+]|\{(?=,?[0-9])(?P<least>[0-9]{0,9})(?P<comma>,?)(?P<most>[0-9]{0,9})\})\??)
    | (?P<open>\((?:\?:)?) | (?P<sign>[|)^$])
    | \[\^?+\]?+(?:[^\]\\]|\\.)*+\]
    | \\(?:x[0-9a-fA-F]{2}|u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8}|N\{[^}]{0,100}\}|.)
    | .""",
    re.VERBOSE,
)
_NOT_A_CHARACTER: Final = re.compile(r"\\[0-9AbBZz]")
_BOUNDS: Final = {"?": (0, 1), "*": (0, None), "+": (1, None)}
_PLAIN_CHARACTERS: Final = "1234567890" + string.ascii_letters + string.punctuation
_BEYOND_ASCII: Final = (range(0xA1, 0xD800), range(0xE000, 0x32400))
_MOST_REMEMBERED: Final = 10_000


class PatternError(ValueError):
    """What is wrong with a pattern, at which of its characters."""

    def __init__(self, message: str, offset: int) -> None:
        super().__init__(message)
        self.offset = offset


class _Part(NamedTuple):
    """Part of a pattern: the positions that it can begin and end with, and whether it can be empty."""

    first: int = 0
    last: int = 0
    empty: bool = True


def _positions(mask: int) -> Iterator[int]:
    while mask:
        yield (mask & -mask).bit_length() - 1
        mask &= mask - 1


class _Builder:
    """Reads a pattern. Position 0 stands before the first character."""

    def __init__(self, pattern: str) -> None:
        self._pieces = list(islice(_PIECE.finditer(pattern), MAX_SIZE + 1))
        self._at = self._size = 0
        self.classes: list[re.Pattern[str]] = [re.compile("(?!)")]
        self.follow = [0]
        self.whole = self._then(_Part(1, 1, False), self._alternatives(0))
        if self._at < len(self._pieces):
            raise self._error("no '(' comes before this ')'")

    def _error(self, message: str) -> PatternError:
        return PatternError(message, self._pieces[min(self._at, len(self._pieces) - 1)].start())

    def _next(self) -> str:
        return self._pieces[self._at][0] if self._at < len(self._pieces) else ""

    def _take(self) -> None:
        self._size += 1
        if self._size > MAX_SIZE:
            raise self._error(f"a pattern has at most {MAX_SIZE:,} parts, with its counts written out")
        self._at += 1

    def _link(self, last: int, first: int) -> None:
        for position in _positions(last):
            self.follow[position] |= first

    def _then(self, left: _Part, right: _Part) -> _Part:
        self._link(left.last, right.first)
        first, last = left.first | right.first * left.empty, right.last | left.last * right.empty
        return _Part(first, last, left.empty and right.empty)

    def _alternatives(self, depth: int) -> _Part:
        found = _Part(empty=False)
        while True:
            part = _Part()
            while self._next() not in ("", "|", ")"):
                part = self._then(part, self._repeated(depth))
            found = _Part(found.first | part.first, found.last | part.last, found.empty or part.empty)
            if self._next() != "|":
                return found
            self._take()

    def _repeated(self, depth: int) -> _Part:
        """A count is written out, by reading what it repeats again."""
        start, copies = self._at, [self._atom(depth)]
        if not self._next() or not (mark := self._pieces[self._at])["repeat"]:
            return copies[0]
        least, most = _BOUNDS.get(mark[0][0]) or _counts(mark)
        if most is not None and most < least:
            raise self._error("the second count is less than the first")
        while len(copies) < (least if most is None else most):
            self._at = start
            copies.append(self._atom(depth))
        self._take()
        if most is None:
            self._link(copies[-1].last, copies[-1].first)
        part = _Part()
        for number, copy in reversed(list(enumerate(copies[:most]))):
            part = self._then(copy, part)
            part = part._replace(empty=part.empty or number >= least)
        return part

    def _atom(self, depth: int) -> _Part:
        piece, start = self._pieces[self._at], self._at
        if piece["repeat"]:
            if piece[0][0] == "?" and start and self._pieces[start - 1]["open"]:
                raise self._error("a pattern has no flags, names or look-around; '(' only groups")
            raise self._error(
                f"there is nothing for '{piece[0]}' to repeat; the sign itself is \\{piece[0][0]}"
            )
        if piece["open"]:
            if depth == MAX_DEPTH:
                raise self._error(f"brackets nest at most {MAX_DEPTH} deep")
            self._take()
            part = self._alternatives(depth + 1)
            if not self._next():
                raise PatternError("this '(' is not closed", piece.start())
        elif piece["sign"]:
            if piece.start() != (0 if piece[0] == "^" else len(piece.string) - 1):
                raise self._error(f"a pattern always takes a whole token; the sign itself is \\{piece[0]}")
            part = _Part()
        else:
            self.classes.append(self._class(piece[0]))
            part = _Part(1 << len(self.follow), 1 << len(self.follow), False)
            self.follow.append(0)
        self._take()
        return part

    def _class(self, text: str) -> re.Pattern[str]:
        """One character is left to `re`, which has nothing to backtrack over there."""
        if _NOT_A_CHARACTER.fullmatch(text):
            raise self._error(f"a pattern has no back-references or anchors, such as {text}")
        if text.isspace() or text == r"\s":
            raise self._error("a pattern takes one token, which has no space in it")
        try:
            with warnings.catch_warnings(action="error"):
                return re.compile(text)
        except (re.error, FutureWarning, OverflowError) as error:
            raise self._error(
                getattr(error, "msg", "write \\[, \\&, \\| or \\- for the sign itself")
            ) from None


def _counts(mark: re.Match[str]) -> tuple[int, int | None]:
    least = int(mark["least"] or 0)
    return least, int(mark["most"]) if mark["most"] else None if mark["comma"] else least


class Automaton:
    """The tokens that fit a pattern. Raises `PatternError`."""

    def __init__(self, pattern: str) -> None:
        built = _Builder(pattern)
        self._classes, self._follow, self._last = built.classes, built.follow, built.whole.last
        self._steps: dict[tuple[int, str], int] = {}
        self._members: dict[re.Pattern[str], list[str]] = {}

    def matches(self, token: str) -> bool:
        state, steps = 1, self._steps
        for character in token:
            following = steps.get((state, character))
            state = self._step(state, character) if following is None else following
            if not state:
                return False
        return bool(token and state & self._last)

    def _after(self, state: int) -> list[int]:
        mask = 0
        for position in _positions(state):
            mask |= self._follow[position]
        spend(1 + (state | mask).bit_count() // 4)
        return list(_positions(mask))

    def _step(self, state: int, character: str) -> int:
        fitting = [] if character.isspace() else self._after(state)
        following = sum(1 << position for position in fitting if self._classes[position].match(character))
        if len(self._steps) > _MOST_REMEMBERED:
            self._steps.clear()
        self._steps[state, character] = following
        return following

    def _characters(self, position: int, most: int) -> list[str]:
        """Some members of a position's class, the plainest first."""
        own = self._classes[position]
        if own not in self._members:
            found = own.findall(_PLAIN_CHARACTERS + own.pattern)
            if not found or not own.pattern.isascii() or re.search(r"\\\w", own.pattern):
                spend(2000)
                found += islice(filter(own.match, map(chr, chain(*_BEYOND_ASCII))), most)
            self._members[own] = [one for one in dict.fromkeys(found) if not one.isspace()]
        return self._members[own][:most]

    def tokens(self, most: int) -> list[str]:
        """The first tokens that fit, shortest first. Fewer than `most` are all that there are."""
        found: list[str] = []
        texts: dict[int, list[str]] = {1: [""]}
        for _ in range(len(self._follow) * 2 + most):
            longer: dict[int, list[str]] = {}
            for state, heads in texts.items():
                for position in self._after(state):
                    own = longer.setdefault(1 << position, [])
                    tails = self._characters(position, most)
                    own += islice((head + tail for head in heads for tail in tails), most - len(own))
            texts = {state: list(dict.fromkeys(own)) for state, own in longer.items() if own}
            found += [text for state, own in texts.items() if state & self._last for text in own]
            if len(found := list(dict.fromkeys(found))) >= most:
                break
        return found[:most]
