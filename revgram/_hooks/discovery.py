"""Finding the plugins, and calling their hooks to fill a registry."""

from __future__ import annotations

import warnings
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from importlib.metadata import EntryPoint, entry_points
from typing import Final

import pluggy

from revgram._errors import PluginError, RevgramError
from revgram._hooks import specs
from revgram._registry.configurable import Configurable
from revgram._registry.guard import Guard
from revgram._registry.offers import ROLES, Offer, Registry
from revgram._search.options import OPTION_NAMES

_CONFIGURABLE: Final = (
    "selectors",
    "agendas",
    "monitors",
    "preferences",
    "scorings",
    "scorers",
    "repairs",
    "paraphrasers",
)
"""The hooks whose offers an option chooses. What a grammar names is shared by all of its engines."""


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
    """What the installed plugins and those given offer. Where two use one name, the later wins.

    A fault in a given plugin raises `PluginError`. An installed one that has a fault is left out with a
    warning, since the caller may have no need of it.
    """
    registry = Registry(plugins, discover)
    manager = pluggy.PluginManager("revgram")
    manager.add_hookspecs(specs)
    for point in _installed():
        try:
            _add(registry, manager, point.name, Guard(point.load, point.name, "import")())
        except RevgramError as error:
            named = isinstance(error, PluginError)
            broken = PluginError(
                str(error) if named else f"the plugin {point.name!r} failed: {error}", point.name
            )
            registry.broken.append(broken)
            warnings.warn(f"{broken}; it is left out", RuntimeWarning, stacklevel=1)
    for plugin in registry.plugins:
        name = _name(plugin)
        _add(registry, manager, name, Guard(plugin, name, "set-up")() if isinstance(plugin, type) else plugin)
    return registry


def _add(registry: Registry, manager: pluggy.PluginManager, name: str, plugin: object) -> None:
    """Take all the offers of one plugin, or none."""
    if manager.is_registered(plugin):
        return
    while manager.has_plugin(name):
        name += "'"
    try:
        _register(manager, name, plugin)
        offers = list(_offers(manager, name, plugin))
        options = dict(registry.options)
        for hook, _, offer in offers:
            if isinstance(offer.value, Configurable):
                _declare(options, hook, offer)
    except RevgramError:
        if manager.is_registered(plugin):
            manager.unregister(plugin)
        raise
    registry.options = options
    for hook, key, offer in offers:
        registry.offers[hook][key] = offer


def _offers(manager: pluggy.PluginManager, owner: str, plugin: object) -> Iterator[tuple[str, str, Offer]]:
    for caller in manager.get_hookcallers(plugin) or ():
        hook = caller.name.removeprefix("revgram_")
        for implementation in caller.get_hookimpls():
            if implementation.plugin is plugin and hook in ROLES:
                guard = Guard(implementation.function, owner, f"hook {caller.name}")
                found = guard() or {}
                if not isinstance(found, Mapping):
                    raise guard.fault(f"it returned {type(found).__name__}, not a mapping from names")
                for name, value in found.items():
                    yield hook, name, Offer(owner, value, Guard(value, owner, f"{ROLES[hook]} {name!r}"))


def _declare(options: dict[str, Offer], hook: str, offer: Offer) -> None:
    from pydantic import BaseModel

    model = offer.value.model
    if hook not in _CONFIGURABLE:
        raise offer.guard.fault(f"only these can have options: {', '.join(_CONFIGURABLE)}")
    if not (isinstance(model, type) and issubclass(model, BaseModel)):
        raise offer.guard.fault(f"its options are {model!r}, not a pydantic model")
    for name in model.model_fields:
        other = options.setdefault(name, offer)
        if name in OPTION_NAMES or other.value.model is not model:
            owner = "the engine" if name in OPTION_NAMES else f"the plugin {other.plugin!r}"
            raise offer.guard.fault(f"{owner} has an option {name!r} already")


def _register(manager: pluggy.PluginManager, name: str, plugin: object) -> None:
    try:
        manager.register(plugin, name)
        manager.check_pending()
    except pluggy.PluginValidationError as error:
        hooks = ", ".join(f"revgram_{hook}" for hook in ROLES)
        problem = str(error).splitlines()[0].split(" in plugin <")[0]
        raise PluginError(f"the plugin {name!r} does not fit: {problem}. The hooks: {hooks}", name) from None
    if not manager.get_hookcallers(plugin):
        raise PluginError(f"the plugin {name!r} has no hook marked with @revgram.plugin.hookimpl", name)
