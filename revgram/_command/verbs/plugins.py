"""List what the installed plugins offer."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from revgram._command import terminal
from revgram._hooks.discovery import discover
from revgram._records import Status


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print one JSON object: hook, name, plugin")


def run(arguments: Namespace) -> int:
    registry = discover()
    owners = {
        hook: {name: offers[name].plugin for name in sorted(offers)}
        for hook, offers in registry.offers.items()
    }
    owners["options"] = {name: offer.plugin for name, offer in sorted(registry.options.items())}
    if arguments.json:
        terminal.write_json(owners)
        return Status.FOUND
    rows = [(hook, name, plugin) for hook, names in owners.items() for name, plugin in names.items()]
    hook_width, name_width = (max((len(row[column]) for row in rows), default=0) for column in (0, 1))
    for hook, name, plugin in [("HOOK", "NAME", "PLUGIN"), *rows]:
        terminal.write(f"{hook:<{hook_width}}  {name:<{name_width}}  {plugin}")
    return Status.FOUND
