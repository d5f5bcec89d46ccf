"""What the plugins offer, by hook and by name."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cache
from importlib.metadata import EntryPoint, entry_points
from typing import Any, Final, NamedTuple

import pluggy

from revgram._errors import OptionError, PluginError
from revgram._hooks import specs
from revgram._hooks.guard import Guard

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


@cache
def _installed() -> list[EntryPoint]:
    """The built-in plugins first, so that others can replace what they offer."""
    built_in = ("revgram_plugins", "revgram_grammars")
    return sorted(
        entry_points(group="revgram"), key=lambda point: (not point.value.startswith(built_in), point.name)
    )


def _name(plugin: object) -> str:
    return str(getattr(plugin, "__name__", type(plugin).__name__))


class Registry:
    """The installed plugins and those given. Where two use one name, the later wins."""

    def __init__(self, plugins: Iterable[object] = ()) -> None:
        self.plugins = tuple(plugins)
        manager = pluggy.PluginManager("revgram")
        manager.add_hookspecs(specs)
        for point in _installed():
            self._register(manager, point.name, Guard(point.load, point.name, "import")())
        for plugin in self.plugins:
            name = _name(plugin)
            self._register(
                manager, name, Guard(plugin, name, "set-up")() if isinstance(plugin, type) else plugin
            )
        self.offers: dict[str, dict[str, Offer]] = {hook: {} for hook in ROLES}
        for hook, offers in self.offers.items():
            for implementation in getattr(manager.hook, f"revgram_{hook}").get_hookimpls():
                guard = Guard(implementation.function, implementation.plugin_name, f"hook revgram_{hook}")
                found = guard() or {}
                if not isinstance(found, Mapping):
                    raise guard.fault(f"it returned {type(found).__name__}, not a mapping from names")
                owner = implementation.plugin_name
                for name, value in found.items():
                    offers[name] = Offer(owner, value, Guard(value, owner, f"{ROLES[hook]} {name!r}"))

    @staticmethod
    def _register(manager: pluggy.PluginManager, name: str, plugin: object) -> None:
        if manager.is_registered(plugin):
            return
        while manager.has_plugin(name):
            name += "'"
        try:
            manager.register(plugin, name)
            manager.check_pending()
        except pluggy.PluginValidationError as error:
            hooks = ", ".join(f"revgram_{hook}" for hook in ROLES)
            problem = str(error).splitlines()[0].split(" in plugin <")[0]
            raise PluginError(
                f"the plugin {name!r} does not fit: {problem}. The hooks: {hooks}", name
            ) from None
        if not manager.get_hookcallers(plugin):
            raise PluginError(f"the plugin {name!r} has no hook marked with @revgram.plugin.hookimpl", name)

    def find(self, hook: str, name: str) -> Guard:
        """What is offered under a name; raises `OptionError` with the names that are known."""
        offer = self.offers[hook].get(name)
        if offer is None:
            known = ", ".join(sorted(self.offers[hook])) or "none"
            raise OptionError(f"unknown {ROLES[hook]} {name!r}; known: {known}")
        return offer.guard
