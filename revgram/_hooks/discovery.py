"""Finding the plugins, and calling their hooks to fill a registry."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cache
from importlib.metadata import EntryPoint, entry_points

import pluggy

from revgram._errors import PluginError
from revgram._hooks import specs
from revgram._registry.guard import Guard
from revgram._registry.offers import ROLES, Offer, Registry


@cache
def _installed() -> list[EntryPoint]:
    """The built-in plugins first, so that others can replace what they offer."""
    built_in = ("revgram_plugins", "revgram_grammars")
    return sorted(
        entry_points(group="revgram"), key=lambda point: (not point.value.startswith(built_in), point.name)
    )


def _name(plugin: object) -> str:
    return str(getattr(plugin, "__name__", type(plugin).__name__))


def discover(plugins: Iterable[object] = ()) -> Registry:
    """What the installed plugins and those given offer. Where two use one name, the later wins."""
    registry = Registry(plugins)
    manager = pluggy.PluginManager("revgram")
    manager.add_hookspecs(specs)
    for point in _installed():
        _register(manager, point.name, Guard(point.load, point.name, "import")())
    for plugin in registry.plugins:
        name = _name(plugin)
        _register(manager, name, Guard(plugin, name, "set-up")() if isinstance(plugin, type) else plugin)
    for hook, offers in registry.offers.items():
        for implementation in getattr(manager.hook, f"revgram_{hook}").get_hookimpls():
            guard = Guard(implementation.function, implementation.plugin_name, f"hook revgram_{hook}")
            found = guard() or {}
            if not isinstance(found, Mapping):
                raise guard.fault(f"it returned {type(found).__name__}, not a mapping from names")
            owner = implementation.plugin_name
            for name, value in found.items():
                offers[name] = Offer(owner, value, Guard(value, owner, f"{ROLES[hook]} {name!r}"))
    return registry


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
        raise PluginError(f"the plugin {name!r} does not fit: {problem}. The hooks: {hooks}", name) from None
    if not manager.get_hookcallers(plugin):
        raise PluginError(f"the plugin {name!r} has no hook marked with @revgram.plugin.hookimpl", name)
