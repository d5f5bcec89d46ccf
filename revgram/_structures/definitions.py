"""Types and instances as a grammar defines them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from revgram._errors import GrammarError


class Definition(NamedTuple):
    """A name for all that its `equations` say.

    An equation is a path such as `"HEAD.CASE"` and a value: a type, a string after `"`, or a tag after `#`.
    Paths with the same tag share their value. The types at the empty path are the supertypes.
    """

    name: str
    equations: Sequence[Sequence[str]]
    file: str | None = None
    line: int | None = None

    def fault(self, problem: str) -> GrammarError:
        return GrammarError(f"{self.name}: {problem}", self.file, self.line)
