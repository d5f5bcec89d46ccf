"""Reading TOML files into checked models, with errors that name the file and the key."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any, Literal, Self, TypeAlias, get_args

from pydantic import BaseModel, ConfigDict, ValidationError, model_validator

from revgram import OptionError, RevgramError
from revgram.plugin import Source, close_names

Kind: TypeAlias = Literal["attachment", "coordination", "scope", "reference", "word"]
KINDS: frozenset[str] = frozenset(get_args(Kind))


def read_toml(path: Path) -> dict[str, Any]:
    try:
        return Source.open(path).toml()
    except RevgramError as error:
        raise OptionError(str(error)) from None


class Table(BaseModel):
    """Keys may be written with hyphens or with underscores."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    @model_validator(mode="before")
    @classmethod
    def _underscored(cls, values: Any) -> Any:
        if not isinstance(values, Mapping):
            return values
        return {key.replace("-", "_").lower(): value for key, value in values.items()}

    @classmethod
    def checked(cls, values: Mapping[str, Any], file: Path | None = None) -> Self:
        """Raises `OptionError`."""
        try:
            return cls.model_validate(values)
        except ValidationError as error:
            first = error.errors()[0]
            key = ".".join(part for part in first["loc"] if isinstance(part, str)).replace("_", "-")
            problem = f"{key} = {first['input']!r}: {first['msg'][0].lower()}{first['msg'][1:]}"
            if first["type"] == "missing":
                problem = f"the key {key!r} is missing"
            elif first["type"] == "extra_forbidden":
                known = [name.replace("_", "-") for name in cls.model_fields]
                close = close_names(key, known)
                hint = f"did you mean {close[0]!r}?" if close else f"known: {', '.join(known)}"
                problem = f"unknown setting {key!r}; {hint}"
            raise OptionError(f"{file}: {problem}" if file else problem) from None
