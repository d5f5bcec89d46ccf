"""Serve grammars over HTTP, with a workbench for the browser.

The token may also be given in the variable REVGRAM_TOKEN. It needs the extra `serve`.
"""

from __future__ import annotations

import os
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable
from importlib.util import find_spec
from pathlib import Path
from typing import Final

from revgram import Engine, OptionError, load
from revgram._command import terminal
from revgram._command.arguments import whole_number
from revgram._hooks.discovery import discover
from revgram._input.source import Source
from revgram._records import Status
from revgram._service.limits import Limits

_DAY: Final = 86_400


def _between(least: int, most: int) -> Callable[[str], int]:
    def number(text: str) -> int:
        if not least <= whole_number(text) <= most:
            raise ArgumentTypeError(f"expected a number from {least:,} to {most:,}, not {text}")
        return int(text)

    return number


def _seconds(text: str) -> float:
    try:
        if 0 < float(text) <= _DAY:
            return float(text)
    except ValueError:
        pass
    raise ArgumentTypeError(f"expected seconds, more than 0 and at most {_DAY:,}, not {text!r}")


_LIMITS: Final = {
    "workers": (_between(1, 1000), "requests that run at once"),
    "max_slow": (_between(0, 1000), "slow requests that may run beside those"),
    "max_waiting": (whole_number, "requests that may wait their turn"),
    "max_body": (_between(1, 10**9), "bytes in a request"),
    "max_nesting": (_between(1, 10**6), "levels of brackets in a meaning"),
    "max_results": (_between(1, 10**9), "results for a request"),
    "max_steps": (_between(1, 10**15), "steps for a search"),
    "timeout": (_seconds, "seconds for a request"),
    "max_memory": (_between(16, 10**7), "megabytes by which a worker may grow"),
}


def add_arguments(parser: ArgumentParser) -> None:
    help = "a bundled grammar's name, or a file, which is served under its stem (default: all bundled)"
    parser.add_argument("grammars", metavar="GRAMMAR", nargs="*", help=help)
    parser.add_argument("--format", metavar="NAME", help="the files' format, if their suffixes do not tell")
    parser.add_argument("--host", default="127.0.0.1", help="the address to listen on (default: %(default)s)")
    help = "0 for any that is free (default: %(default)s)"
    parser.add_argument("--port", metavar="N", type=_between(0, 65535), default=8000, help=help)
    parser.add_argument("--token-file", metavar="FILE", help="ask every request for the token in this file")
    parser.add_argument("--no-token", action="store_true", help="let other machines in without a token")
    group = parser.add_argument_group("limits")
    for name, (kind, help) in _LIMITS.items():
        flag, default = "--" + name.replace("_", "-"), getattr(Limits, name)
        group.add_argument(flag, metavar="N", type=kind, default=default, help=f"{help} (default: {default})")


def run(arguments: Namespace) -> int:
    if not hasattr(os, "fork"):
        raise OptionError("the service needs a system that can fork; on Windows, run it under WSL")
    if not (find_spec("fastapi") and find_spec("uvicorn")):
        raise OptionError('the service needs the extra "serve"; in a clone: pip install ".[serve]"')
    from revgram._service import gate, server

    access = gate.Access(_token(arguments), arguments.no_token)
    limits = Limits(**{name: getattr(arguments, name) for name in _LIMITS})
    with server.bind(arguments.host, arguments.port, access) as listener:
        engines = _engines(arguments)
        serving = server.Server(listener, engines, limits, access)
        terminal.write(f"Serving {', '.join(engines)} at {serving.url}")
        serving.run()
    return Status.FOUND


def _token(arguments: Namespace) -> str | None:
    """Never a flag's value, which every user of the machine could see."""
    file = arguments.token_file
    token = os.environ.get("REVGRAM_TOKEN") if file is None else Source.open(file).text.strip()
    if token is not None and arguments.no_token:
        raise OptionError("--no-token was given, but so was a token")
    if token is not None and not (token and all("!" <= sign <= "~" for sign in token)):
        raise OptionError(f"{file or 'REVGRAM_TOKEN'}: expected a token of ASCII letters, digits and signs")
    return token


def _engines(arguments: Namespace) -> dict[str, Engine]:
    bundled = discover().offers["grammars"]
    engines: dict[str, Engine] = {}
    for grammar in dict.fromkeys(arguments.grammars or sorted(bundled)):
        name = grammar if grammar in bundled else _name_of(Path(grammar))
        if name in engines:
            raise OptionError(f"two grammars would be served as {name!r}; rename one file")
        engines[name] = load(grammar, format=None if grammar in bundled else arguments.format)
    return engines


def _name_of(file: Path) -> str:
    """Every DELPH-IN grammar is loaded through `ace/config.tdl`, so such a one goes by its folder."""
    if file.name != "config.tdl":
        return file.stem
    folder = file.resolve().parent
    return (folder.parent if folder.name == "ace" else folder).name
