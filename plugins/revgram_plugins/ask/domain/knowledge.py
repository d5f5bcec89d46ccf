"""The lists and tables of `grammars/ask/knowledge.toml`, which says what each is for."""

from __future__ import annotations

import tomllib
from importlib.resources import files
from typing import Final

_FILE: Final = tomllib.loads(files("revgram_grammars").joinpath("ask/knowledge.toml").read_text("utf-8"))

LISTS: Final[dict[str, list[str]]] = _FILE["lists"]
ABBREVIATIONS: Final[dict[str, str]] = _FILE["abbreviations"]
SYNONYMS: Final[dict[str, list[str]]] = _FILE["synonyms"]
UNITS: Final[dict[str, str]] = _FILE["units"]
VERBS: Final[dict[str, str]] = _FILE["verbs"]
SCALES: Final[dict[str, dict[str, list[str]]]] = _FILE["scales"]
SEXES: Final[dict[str, list[str]]] = _FILE["sexes"]
