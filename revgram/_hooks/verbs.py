"""The types of the verbs that plugins supply."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Callable, Mapping, Sequence
from typing import Any, Protocol, TypedDict, cast

from revgram._api.engine import Engine, EngineVerbs
from revgram._api.findings import Sentence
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


class Draft(Protocol):
    """A text that is being edited, and so is checked a few sentences at a time. They are numbered from 0."""

    def outline(self) -> Sequence[tuple[tuple[int, int], str]]:
        """For each sentence, its slice of the text, and a digest of all that its findings depend on."""

    def check(self, numbers: Sequence[int] | None, /) -> list[Sentence]:
        """These sentences, or else all, as `lint` finds them in the whole text."""

    def change(self, number: int, wording: str, /) -> tuple[int, int, str]:
        """The slice to replace, and its new text, to reword a sentence; raises `DocumentError` if unsafe."""


_DocumentVerbs = TypedDict(
    "_DocumentVerbs",
    {
        "lint-files": Callable[[Mapping[str, Reader], Namespace, Console], int],
        "lint-draft": Callable[[Engine, Mapping[str, Reader], str, str, Mapping[str, object]], Draft],
        "lsp": Callable[[Mapping[str, Reader], Namespace], None],
    },
    total=False,
)


class Verbs(EngineVerbs, _DatabaseVerbs, _DocumentVerbs, total=False):
    """What `revgram_verbs` returns: any of these, by name.

    `ask(domain, db, timeout=)` opens a dialogue about a database. `ask-init(db, target)` gives the text of a
    domain file for it. `lint-files(readers, flags, console)` and `lsp(readers, flags)` are those commands.
    `lint-draft(engine, readers, text, format, settings)` opens a text for the service to check and edit.
    The others do the work of the methods of `Engine`, and are given the engine first.
    """


def verbs_of(registry: Registry) -> Verbs:
    return cast(Verbs, registry.verbs)
