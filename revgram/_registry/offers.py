"""What the plugins offer, by hook and by name."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from importlib import import_module
from types import ModuleType
from typing import Any, Final, NamedTuple

from revgram._errors import OptionError, PluginError
from revgram._registry.configurable import Configurable, checked_options
from revgram._registry.guard import Guard

ROLES: Final = {
    "selectors": "selection function",
    "agendas": "agenda",
    "monitors": "monitor",
    "preferences": "preference",
    "scorings": "scoring",
    "scorers": "scorer",
    "paraphrasers": "paraphraser",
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
    "theories": "format of statements",
    "readers": "document reader",
}
"""The hooks, without `revgram_`, and what messages call one of the things that each hands over."""


class Offer(NamedTuple):
    plugin: str
    value: Any
    guard: Guard


class Registry:
    """The offers of all plugins. `plugins` are those that the caller gave, beside the installed ones.

    It is pickled as those alone, and filled again by `discover` where it arrives.
    """

    def __init__(self, plugins: Iterable[object], discover: Callable[[list[object]], Registry]) -> None:
        self.plugins = tuple(plugins)
        self._discover = discover
        self.offers: dict[str, dict[str, Offer]] = {hook: {} for hook in ROLES}
        self.options: dict[str, Offer] = {}
        """Each option that a plugin has declared, with an offer that takes it."""
        self.broken: list[PluginError] = []
        """Why each installed plugin that is left out could not be used."""

    def find(self, hook: str, name: str) -> Guard:
        """What is offered under a name; raises `OptionError` with the names that are known."""
        return self._offer(hook, name).guard

    @property
    def verbs(self) -> Mapping[str, Guard]:
        """The verbs by name. Looking up one that nobody offers raises `OptionError`."""
        return _Verbs(self)

    def configured(self, hook: str, name: str, options: Mapping[str, object]) -> Guard:
        """The same, made with these values if it has options of its own."""
        offer = self._offer(hook, name)
        if not isinstance(offer.value, Configurable):
            return offer.guard
        made: Guard = offer.guard.make(checked_options(offer.value, options))
        return made

    def _offer(self, hook: str, name: str) -> Offer:
        offer = self.offers[hook].get(name)
        if offer is None:
            known = ", ".join(sorted(self.offers[hook])) or "none"
            raise OptionError(f"unknown {ROLES[hook]} {name!r}; known: {known}{self.caveat}")
        return offer

    def each(self, hook: str) -> dict[str, Guard]:
        """All that a hook offers, by name."""
        return {name: offer.guard for name, offer in self.offers[hook].items()}

    @property
    def caveat(self) -> str:
        """The end of a message about an unknown name, which a broken plugin may have been meant to offer."""
        return "".join(f"; {error}" for error in self.broken)

    def __reduce__(self) -> tuple[Any, ...]:
        plugins = [plugin.__name__ if isinstance(plugin, ModuleType) else plugin for plugin in self.plugins]
        return _unpickle, (self._discover, plugins)


class _Verbs(dict[str, Guard]):
    def __init__(self, registry: Registry) -> None:
        self._registry = registry

    def __missing__(self, name: str) -> Guard:
        return self._registry.find("verbs", name)


def _unpickle(discover: Callable[[list[object]], Registry], plugins: list[object]) -> Registry:
    return discover([import_module(plugin) if isinstance(plugin, str) else plugin for plugin in plugins])
