"""The settings of `lint`, from `revgram.toml` or `pyproject.toml`, and from the command's flags."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Any

from pydantic import BeforeValidator, Field, PrivateAttr

from revgram import Engine, OptionError, load
from revgram.plugin import TypedGrammar
from revgram_plugins.lint.tables import Kind, Table, read_toml


def _listed(value: object) -> object:
    return [value] if isinstance(value, str) else value


def _kinds(value: Any) -> object:
    """They may also come in one string, with commas."""
    if not isinstance(value := _listed(value), list | tuple | set | frozenset):
        return value
    return [kind for part in value for kind in re.findall(r"[^,\s]+", str(part).lower())]


def _share(value: object) -> object:
    return float(value[:-1]) / 100 if isinstance(value, str) and value.endswith("%") else value


_Strings = Annotated[tuple[str, ...], BeforeValidator(_listed)]


class Settings(Table):
    grammar: str = "english"
    words: _Strings = ()
    guess: bool | None = None
    margin: Annotated[float, Field(ge=0)] | None = None
    ignore: Annotated[frozenset[Kind], BeforeValidator(_kinds)] = frozenset()
    exclude: _Strings = ()
    baseline: str | None = None
    new_only: bool = False
    min_read: Annotated[float, BeforeValidator(_share), Field(ge=0, le=1)] = 0.8
    column: Annotated[str, Field(coerce_numbers_to_str=True)] | None = None
    sheet: Annotated[str, Field(coerce_numbers_to_str=True)] | None = None
    max_steps: Annotated[int, Field(gt=0)] | None = None
    timeout: Annotated[float, Field(gt=0)] | None = None

    _root: Path = PrivateAttr(default_factory=Path)

    @property
    def root(self) -> Path:
        """The folder from which `exclude` counts."""
        return self._root

    def engine(self) -> Engine:
        engine = load(self.grammar)
        if isinstance(engine.grammar, TypedGrammar):
            raise OptionError("lint does not work on a grammar in TDL")
        for table in self.words:
            engine = engine.with_words(table)
        options = {"margin": self.margin, "max_steps": self.max_steps, "timeout": self.timeout}
        return engine.using(**{name: value for name, value in options.items() if value is not None})


def find_settings(folder: Path, flags: Mapping[str, Any], file: Path | None = None) -> Settings:
    """The settings in `file`, or else the nearest from a folder upwards. Flags override or add to them."""
    values = None if file is None else _table(file)
    if file is not None and values is None:
        raise OptionError(f"{file}: there is no table [tool.revgram.lint]")
    folder = folder.absolute()
    for parent in (folder, *folder.parents):
        for name in ("revgram.toml", "pyproject.toml"):
            if values is None and os.path.isfile(parent / name):
                file = Path(os.path.relpath(parent / name))
                values = _table(file)
    root = file.parent if file is not None and values is not None else Path()
    stored = Settings.checked(values or {}, file)
    merged: dict[str, Any] = stored.model_dump() | {
        "grammar": str(root / stored.grammar) if Path(stored.grammar).suffix else stored.grammar,
        "words": [str(root / table) for table in stored.words],
        "baseline": stored.baseline and str(root / stored.baseline),
    }
    for name, value in flags.items():
        if value is not None and name in Settings.model_fields:
            merged[name] = [*merged[name], *value] if isinstance(value, list) else value
    settings = Settings.checked(merged)
    settings._root = root
    return settings


def _table(file: Path) -> dict[str, Any] | None:
    """The keys may stand in the table `lint`, or directly above it."""
    table: Any = read_toml(file)
    if file.name == "pyproject.toml" or "tool" in table:
        tools = table.get("tool")
        table = tools.get("revgram") if isinstance(tools, dict) else None
        if table is None:
            return None
    if not isinstance(table, dict) or not isinstance(table.get("lint", {}), dict):
        raise OptionError(f"{file}: expected a table of settings")
    return {key: value for key, value in table.items() if key != "lint"} | dict(table.get("lint", {}))
