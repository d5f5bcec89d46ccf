"""Functors: what a compound term is, apart from its arguments."""

from __future__ import annotations

import threading
from collections.abc import Callable
from typing import Any, Final
from weakref import WeakValueDictionary

# What a term has somewhere inside it. A term with none of these is plain data.
VARIABLE: Final = 1
OPERATOR: Final = 2
HOLE: Final = 4
PARAMETER: Final = 8
CHOICE: Final = 16
SORT: Final = 32

Writer = Callable[[Any, Callable[[Any], str]], str]


class Order:
    """The hierarchy that the functors of some sorts belong to."""

    def _functor(self, name: str) -> Functor:
        raise NotImplementedError

    def _meet(self, a: str, b: str) -> Functor | None:
        raise NotImplementedError


class Functor:
    """The head of a compound term. There is one object for each, so compare them with `is`.

    `kind` is "term", "structure", "list", "number", or a meaning kind's own. `keys` names the last
    arguments of a term, and all but the last of a structure.
    """

    __slots__ = ("__weakref__", "flags", "keys", "kind", "name", "order", "write")

    def __init__(self, kind: str, name: str, keys: tuple[str, ...], flags: int, write: Writer | None) -> None:
        self.kind = kind
        self.name = name
        self.keys = keys
        self.flags = flags
        self.write = write
        self.order: Order | None = None  # for a sort

    def __repr__(self) -> str:
        return f"<{self.kind} {self.name}{list(self.keys) or ''}>"

    def __reduce__(self) -> tuple[Any, ...]:
        if self.order is not None:
            return self.order._functor, (self.name,)
        return _intern, (self.kind, self.name, self.keys, self.flags, self.write)


_functors: WeakValueDictionary[tuple[str, str, tuple[str, ...], int], Functor] = WeakValueDictionary()
_lock = threading.Lock()


def _intern(kind: str, name: str, keys: tuple[str, ...], flags: int, write: Writer | None) -> Functor:
    key = (kind, name, keys, flags)
    found = _functors.get(key)
    if found is None:
        with _lock:
            found = _functors.setdefault(key, Functor(kind, name, keys, flags, write))
    return found


def functor(
    kind: str, name: str, keys: tuple[str, ...] = (), *, operator: bool = False, write: Writer | None = None
) -> Functor:
    """The one functor with this kind, name and keys.

    An `operator` stands for work that the meaning kind does when a rule is complete, such as joining two
    sequences. `write(term, show)` gives a term of a plugin's own kind in `.rg` notation, where `show`
    writes any term inside it; it must be a module-level function, so that terms can be pickled.
    """
    return _intern(kind, name, keys, OPERATOR if operator else 0, write)


HIDDEN: Final = _intern("hidden", "…", (), HOLE, None)
"""Stands for a meaning that the chart leaves out. Its arguments are the variables in that meaning."""

MARKED: Final = _intern("hidden", "!", (), HOLE, None)
"""A hidden meaning that can be told from the others, to see where it goes."""

ONE_OF: Final = _intern("choice", "choice", (), CHOICE, None)
"""Stands for any one of its arguments."""


def parameter_functor(number: int) -> Functor:
    """The functor of a constant that stands for some part of the input; see `parameters.py`."""
    return _intern("parameter", str(number), (), PARAMETER, None)
