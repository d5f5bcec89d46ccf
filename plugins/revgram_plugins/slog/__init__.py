"""The meaning notation of the SLOG and COGS data sets. It is imported when it is first used."""

from __future__ import annotations

from collections.abc import Callable

from revgram.plugin import Grammar, Notation, hookimpl


def _notation(grammar: Grammar) -> Notation:
    from revgram_plugins.slog.notation import SlogNotation

    return SlogNotation()


@hookimpl
def revgram_notations() -> dict[str, Callable[[Grammar], Notation]]:
    return {"slog": _notation}
