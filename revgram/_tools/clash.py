"""One fault of a nearest miss, told in the terms that the grammar was written in."""

from __future__ import annotations

from dataclasses import dataclass

from revgram._terms.auxiliaries import FLAG
from revgram._terms.gaps import SLASH
from revgram._terms.writing import quote


@dataclass(frozen=True)
class Clash:
    """A rule wants one value at `path` in its `daughter`, but the phrase `words` has another."""

    rule: str
    file: str | None
    line: int | None
    daughter: str
    words: str
    path: str
    wanted: str
    found: str

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.file else f"line {self.line}"
        rule = self.rule if self.line is None or place in self.rule else f"{self.rule} ({place})"
        phrase = quote(self.words) if self.words else "the empty phrase"
        if self.path.startswith(FLAG) and {self.wanted, self.found} == {"+", "-"}:
            member = self.path.removeprefix(FLAG)
            if self.wanted == "+":
                return f"{rule} wants {member} among its daughters, but {phrase} has none"
            return f"{rule} allows no {member} further right, but {phrase} has one"
        wanted, found = self._setting(self.wanted), self._setting(self.found)
        return f"{rule} wants {self.daughter} with {wanted}, but {phrase} has {found}"

    def _setting(self, value: str) -> str:
        if self.path != SLASH:
            return f"{self.path.replace(SLASH, 'gap')}={value}"
        return "no gap" if value == "-" else f"a gap for {value}"
