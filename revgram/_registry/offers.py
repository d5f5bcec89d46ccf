"""What the plugins offer, by hook and by name."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, Final, NamedTuple

from revgram._errors import OptionError
from revgram._registry.guard import Guard

ROLES: Final = {
    "selectors": "selection function",
    "agendas": "agenda",
    "monitors": "monitor",
    "preferences": "preference",
    "scorings": "scoring",
    "repairs": "repair",
    "verbs": "verb",
    "formats": "format",
    "writers": "writer",
    "grammars": "grammar",
    "tokenisers": "tokeniser",
    "notations": "notation",
    "kinds": "meaning kind",
    "lexicons": "lexicon",
    "vocabularies": "vocabulary",
}
"""The hooks, without `revgram_`, and what messages call one of the things that each hands over."""


class Offer(NamedTuple):
    plugin: str
    value: Any
    guard: Guard


class Registry:
    """The offers of all plugins. `plugins` are those that the caller gave, beside the installed ones."""

    def __init__(self, plugins: Iterable[object] = ()) -> None:
        self.plugins = tuple(plugins)
        self.offers: dict[str, dict[str, Offer]] = {hook: {} for hook in ROLES}

    def find(self, hook: str, name: str) -> Guard:
        """What is offered under a name; raises `OptionError` with the names that are known."""
        offer = self.offers[hook].get(name)
        if offer is None:
            known = ", ".join(sorted(self.offers[hook])) or "none"
            raise OptionError(f"unknown {ROLES[hook]} {name!r}; known: {known}")
        return offer.guard
