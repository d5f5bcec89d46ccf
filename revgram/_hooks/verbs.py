"""The types of the verbs that plugins supply."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Callable, Mapping
from typing import Any, Protocol, TypedDict, cast

from revgram._api.engine import EngineVerbs
from revgram._input.documents import Reader
from revgram._registry.offers import Registry


class DatabaseReply(Protocol):
    """The reply to one question."""

    def _as_data(self, explain: bool, /) -> dict[str, Any]:
        """What `revgram ask --json` prints; if `explain`, with each level of meaning."""


class DatabaseDialogue(Protocol):
    """A series of questions to one database."""

    def ask(self, question: str, /) -> DatabaseReply: ...

    def forget(self) -> None:
        """Take the next question with no context."""

    def close(self) -> None: ...


class Connect(Protocol):
    def __call__(self, domain: str, db: str | None, /, *, timeout: float) -> DatabaseDialogue: ...


_DatabaseVerbs = TypedDict(
    "_DatabaseVerbs", {"ask": Connect, "ask-init": Callable[[str, str | None], str]}, total=False
)


class Console(Protocol):
    """What `revgram lint` lends to its plugin."""

    colour: bool

    def write(self, text: str, /) -> None:
        """Print a result."""

    def warn(self, message: str, /) -> None:
        """Print one line on standard error."""

    def ask(self, prompt: str, /) -> str | None:
        """A line of standard input, or None at its end."""

    def progress(self, done: int, total: int, /) -> None:
        """So many sentences have been checked."""


_DocumentVerbs = TypedDict(
    "_DocumentVerbs",
    {
        "lint-files": Callable[[Mapping[str, Reader], Namespace, Console], int],
        "lsp": Callable[[Mapping[str, Reader], Namespace], None],
    },
    total=False,
)


class Verbs(EngineVerbs, _DatabaseVerbs, _DocumentVerbs, total=False):
    """What `revgram_verbs` returns: any of these, by name.

    `ask(domain, db, timeout=)` opens a dialogue about a database. `ask-init(db, target)` gives the text of a
    domain file for it. `lint-files(readers, flags, console)` and `lsp(readers, flags)` are those commands.
    The others do the work of the methods of `Engine`, and are given the engine first.
    """


def verbs_of(registry: Registry) -> Verbs:
    return cast(Verbs, registry.verbs)
