"""Clarification, audit and dialogue: what is built on parsing and saying together."""

from __future__ import annotations

from collections.abc import Callable
from importlib import import_module
from typing import Any

from revgram.plugin import Paraphraser, Verbs, hookimpl


def _on_first_use(module: str, name: str) -> Callable[..., Any]:
    return lambda *arguments: getattr(import_module(f"{__name__}.{module}"), name)(*arguments)


@hookimpl
def revgram_verbs() -> Verbs:
    return {
        "clarify": _on_first_use("clarification", "clarify"),
        "audit": _on_first_use("audit", "audit"),
        "dialogue": _on_first_use("dialogue", "Turns"),
    }


@hookimpl
def revgram_paraphrasers() -> dict[str, Paraphraser]:
    return {"regenerate": _on_first_use("rewording", "regenerate")}
