"""Recursion without Python's stack, so that a meaning may be nested to any depth."""

from __future__ import annotations

from collections.abc import Generator
from typing import Any, TypeAlias, TypeVar

_Result = TypeVar("_Result")

Call: TypeAlias = Generator[Any, Any, _Result]
"""A generator that writes `value = yield f(x)` where a function would write `value = f(x)`."""


def run(call: Call[_Result]) -> _Result:
    """What the call returns."""
    stack: list[Call[Any]] = [call]
    value: Any = None
    while stack:
        try:
            stack.append(stack[-1].send(value))
            value = None
        except StopIteration as finished:
            stack.pop()
            value = finished.value
    result: _Result = value
    return result
