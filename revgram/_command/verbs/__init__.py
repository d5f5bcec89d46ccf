"""The verbs: a module each, found by its file's name and imported only when it is needed."""

from __future__ import annotations

import os
from argparse import ArgumentParser, Namespace
from importlib import import_module
from typing import Protocol


class Verb(Protocol):
    """What a verb's module holds. Its docstring is its help, and the first line its summary."""

    def add_arguments(self, parser: ArgumentParser, /) -> None: ...

    def run(self, arguments: Namespace, /) -> int:
        """Do the work and return the exit status. A `RevgramError` may be left to the caller."""


def names() -> list[str]:
    files = os.listdir(os.path.dirname(__file__))
    return sorted(file.removesuffix(".py") for file in files if file.endswith(".py") and file[0].isalpha())


def load(name: str) -> Verb:
    return import_module(f"{__name__}.{name}")
