"""What rendering needs to know of a tree."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Protocol

from revgram._grammar.rules import Rule
from revgram._terms.term import Term


class Node(Protocol):
    """A phrase, whose children are phrases and words."""

    @property
    def label(self) -> str: ...

    @property
    def category(self) -> Term: ...

    @property
    def rule(self) -> Rule: ...

    @property
    def children(self) -> Sequence[Node | str]: ...

    def _heading(self) -> str: ...
