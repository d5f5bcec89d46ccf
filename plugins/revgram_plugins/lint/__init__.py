"""`revgram lint`: find and fix the ambiguous sentences of a document.

A document goes through the folders in turn: `reading`, `sentences`, `checking`, and then `reporting` or
`fixing`. `linter` joins the first three; `run` is the command, and `server` the language server.
"""

from __future__ import annotations

from collections.abc import Callable
from importlib import import_module
from typing import Any

from revgram.plugin import Reader, Verbs, hookimpl


def _on_first_use(module: str, name: str) -> Callable[..., Any]:
    def call(*arguments: Any, **options: Any) -> Any:
        return getattr(import_module(f"{__name__}.{module}"), name)(*arguments, **options)

    return call


@hookimpl
def revgram_readers() -> dict[str, Reader]:
    modules = {"md": "markdown", "txt": "plain", "docx": "word", "xlsx": "workbook"}
    modules |= {"csv": "separated", "tsv": "separated"}
    return {suffix: _on_first_use(f"reading.{name}", "read") for suffix, name in modules.items()}


@hookimpl
def revgram_verbs() -> Verbs:
    return {
        "lint": _on_first_use("linter", "lint"),
        "lint-files": _on_first_use("run", "run"),
        "lint-draft": _on_first_use("draft", "Draft"),
        "lsp": _on_first_use("server", "serve"),
    }
