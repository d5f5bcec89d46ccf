"""The options of an engine."""

from __future__ import annotations

import re
from dataclasses import dataclass, fields, replace
from typing import Annotated, Any, Final, Literal

from revgram._errors import OptionError
from revgram._registry.configurable import checked_options
from revgram._registry.offers import Registry


@dataclass(frozen=True)
class Options:
    select: str = "essential"
    agenda: str = "depth-first"
    monitor: str = "revise"
    window: int = 1
    """For a monitor that checks phrases: how many sisters to the left are read with each."""
    watch: tuple[str, ...] = ()
    """The categories that it checks; all if none is named."""
    sharing: bool | Literal["parse", "generate"] = True
    """Which directions reuse the items of earlier work: both, neither or the one named."""
    scoring: str = "sum"
    beam: float | None = None
    """For a lattice: how far below the best path of known words a word's best path may score."""
    margin: float | None = None
    """How far below the best reading another may score, and still count."""
    scorer: str | None = None
    """What adds to the scores of readings, in place of the grammar's own choice."""
    paraphrase: str | None = None
    """How `clarify` words a reading, in place of the grammar's own choice."""
    repair: str | None = None
    details: bool = False
    """Whether `explain` speaks of rules and features even if the grammar has advice for writers."""
    start: str | None = None
    max_steps: int = 10_000_000
    timeout: float = 60.0
    seed: int = 0
    of_plugins: tuple[tuple[str, Any], ...] = ()
    """The values that were given for the plugins' own options."""

    def changed(self, changes: dict[str, Any], registry: Registry) -> Options:
        """These options with some replaced; raises `OptionError`."""
        for name in changes:
            if name not in OPTION_NAMES and name not in registry.options:
                known = ", ".join([*OPTION_NAMES, *registry.options])
                raise OptionError(f"unknown option {name!r}; known: {known}{registry.caveat}")
        theirs = {name: value for name, value in changes.items() if name in registry.options}
        of_plugins = dict(self.of_plugins) | theirs
        for name in theirs:
            checked_options(registry.options[name].value, of_plugins, partial=True)
        ours = {name: checked(name, value) for name, value in changes.items() if name not in theirs}
        return replace(self, **ours, of_plugins=tuple(of_plugins.items()))


OPTION_NAMES: Final = tuple(field.name for field in fields(Options) if field.name != "of_plugins")

_adapters: dict[str, Any] = {}


def checked(name: str, value: Any) -> Any:
    """The value of an option or argument, as its proper type; raises `OptionError`."""
    from pydantic import Field, TypeAdapter, ValidationError  # slow to import, and most calls have no options

    if name == "watch" and isinstance(value, str):
        value = re.findall(r"[^\s,\[]+(?:\[.*?\](?![^\[]*\]))?", value)  # `NP,Sign[cat=dp, num=sg]` names two
    if name not in _adapters:
        types: dict[str, Any] = {
            "start": str | None,
            "repair": str | None,
            "scorer": str | None,
            "paraphrase": str | None,
            "beam": Annotated[float, Field(ge=0)] | None,
            "margin": Annotated[float, Field(ge=0)] | None,
            "max_steps": Annotated[int, Field(gt=0)],
            "timeout": Annotated[float, Field(gt=0)],
            "details": bool,
            "seed": int,
            "window": Annotated[int, Field(ge=0)],
            "watch": tuple[str, ...],
            "sharing": bool | Literal["parse", "generate"],
        }
        _adapters[name] = TypeAdapter(types.get(name, str))
    try:
        return _adapters[name].validate_python(value)
    except ValidationError as error:
        problem = error.errors()[0]["msg"].lower()
        if name == "sharing":
            problem = "expected True, False, 'parse' or 'generate'"
        raise OptionError(f"{name}={value!r}: {problem}") from None


def length_limit(max_length: int | None, name: str = "max_length") -> float:
    """A limit on the number of tokens, with infinity for none."""
    if max_length is None:
        return float("inf")
    if not isinstance(max_length, int) or max_length < 0:
        raise OptionError(f"{name}={max_length!r}: expected a number of tokens, 0 or more")
    return max_length
