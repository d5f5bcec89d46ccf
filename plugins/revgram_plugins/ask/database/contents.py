"""What the values of a column are: numbers, dates, years or any text."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any, Final, Literal, NamedTuple, TypeAlias

Type: TypeAlias = Literal["number", "text", "date", "year"]

INSTANT_LENGTH: Final = len("2024-12-31 23:59:59.999")

_ROWS: Final = 5_000
_SAMPLE: Final = 1_000
_NUMERAL: Final = re.compile(r"\s*-?(?:0|[1-9][0-9]{0,14})?(?:\.[0-9]+)?(?<=[0-9])(?:[eE][-+]?[0-9]+)?\s*")
_ISO_DATE: Final = re.compile(r"[0-9]{4}-[01][0-9]-[0-3][0-9](?:[ T][0-9]{2}:.*)?")
_DIGIT: Final = re.compile(r"\d")


class Contents(NamedTuple):
    """A sample. Among numbers or dates, a text with no digit, such as "n/a", stands for a missing value."""

    texts: list[str]
    least: float | None
    most: float | None
    has_fractions: bool

    @property
    def type(self) -> Type:
        if self.misfit("number") is None and (self.least is not None or not self.texts or self._figures):
            words = len(self.texts) - len(self._figures)
            return "number" if words <= 3 else "text"
        return "date" if self._figures and self.misfit("date") is None else "text"

    @property
    def are_integers(self) -> bool:
        return self.least is not None and not (self.texts or self.has_fractions)

    @property
    def _figures(self) -> list[str]:
        return [text for text in self.texts if _DIGIT.search(text)]

    def misfit(self, type: Type) -> str | float | None:
        """A value that is not of this type."""
        if type == "text":
            return None
        if type == "date" and self.least is not None:
            return self.least
        pattern = _ISO_DATE if type == "date" else _NUMERAL
        return next((text for text in self._figures if not pattern.fullmatch(text)), None)


def contents(rows: Callable[[str], list[tuple[Any, ...]]], value: str, source: str) -> Contents:
    """`rows` runs a query; `value` is the column, and `source` a FROM clause."""
    values = f"FROM (SELECT {value} AS x {source} LIMIT {_ROWS})"
    texts = rows(f"SELECT DISTINCT x {values} WHERE typeof(x) IN ('text', 'blob') LIMIT {_SAMPLE}")
    ((least, most, fractions),) = rows(
        f"SELECT min(x), max(x), max(x <> round(x)) {values} WHERE typeof(x) IN ('integer', 'real')"
    )
    if not texts and least is None:  # the values may begin further down
        known = f"FROM (SELECT x FROM (SELECT {value} AS x {source}) WHERE x IS NOT NULL)"
        if rows(f"SELECT 1 {known} LIMIT 1"):
            return contents(rows, "x", known)
    return Contents([str(text) for (text,) in texts], least, most, bool(fractions))


def typed(value: str, type: Type) -> str:
    """SQL for the value as its type has it, or else for NULL."""
    if type == "text":
        return f"nullif({value}, '')"
    if type == "date":
        return f"CASE WHEN {value} GLOB '[0-9][0-9][0-9][0-9]-*' THEN {value} END"
    # The comparison turns a text into a number only if the whole of it is one.
    number = f"CAST({value} AS NUMERIC)"
    converted = f"CASE typeof({value}) WHEN 'text' THEN {number} ELSE {value} END"
    return f"CASE WHEN {number} = {value} THEN {converted} END"


def comparable(value: str, type: Type) -> str:
    """SQL that is equal for values that are the same. A date becomes a text of `INSTANT_LENGTH`, in UTC."""
    return {"date": f"strftime('%Y-%m-%d %H:%M:%f', {value})", "text": f"value_key({value})"}.get(type, value)
