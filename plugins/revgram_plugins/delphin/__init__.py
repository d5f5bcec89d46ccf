"""DELPH-IN's grammars: ACE's configuration, TDL, REPP and SimpleMRS. PyDelphin is imported on first use."""

from __future__ import annotations

from collections.abc import Callable
from importlib import import_module
from importlib.util import find_spec
from typing import Any

from revgram import GrammarError
from revgram.plugin import hookimpl


def _on_first_use(module: str, name: str) -> Callable[..., Any]:
    def call(argument: Any) -> Any:
        if find_spec("delphin") is None or find_spec("regex") is None:
            raise GrammarError("DELPH-IN grammars need PyDelphin: pip install '.[delphin]'", argument.file)
        return getattr(import_module(f"{__name__}.{module}"), name)(argument)

    return call


@hookimpl
def revgram_formats() -> dict[str, Callable[..., Any]]:
    return {"tdl": _on_first_use("reader", "read_grammar")}


@hookimpl
def revgram_tokenisers() -> dict[str, Callable[..., Any]]:
    return {"repp": _on_first_use("repp", "ReppTokeniser")}


@hookimpl
def revgram_kinds() -> dict[str, Callable[..., Any]]:
    return {"mrs": _on_first_use("simplemrs", "MrsKind")}


@hookimpl
def revgram_notations() -> dict[str, Callable[..., Any]]:
    return {"simplemrs": _on_first_use("simplemrs", "SimpleMrs")}
