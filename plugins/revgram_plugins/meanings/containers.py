"""Sequences and sets as compounds, with concatenation and union as their operators."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from itertools import groupby
from typing import Final, TypeGuard

from revgram import LimitExceeded
from revgram.plugin import Compound, Functor, Term, compound, functor, write_term
from revgram_plugins.meanings.expressions import is_finished
from revgram_plugins.meanings.trampoline import Call, run

_KIND: Final = "container"
_MOST_ITEMS: Final = 1_000_000


def is_container(term: Term) -> TypeGuard[Compound]:
    """Whether the term is a sequence, a set, a concatenation or a union."""
    return type(term) is Compound and term.functor.kind == _KIND


def _is_one_atom(term: Term) -> TypeGuard[Compound]:
    return is_container(term) and term.functor is SEQUENCE and [type(item) for item in term.args] == [str]


def _write(term: Compound, show: Callable[[Term], str]) -> str:
    out: list[str] = []

    def write(container: Compound) -> Call[None]:
        opening, separator, closing = tuple(container.functor.name)
        out.append(opening if container.args else f"{opening}/")
        for i, item in enumerate(container.args):
            if i:
                out.append(", " if separator == "," else " + ")
            if container.functor is CONCATENATION and _is_one_atom(item):
                out.append(show(item.args[0]))
            elif is_container(item):
                yield write(item)
            else:
                out.append(show(item))
        out.append(",)" if container.functor is SEQUENCE and len(container.args) == 1 else closing)

    run(write(term))
    return "".join(out)


SEQUENCE: Final[Functor] = functor(_KIND, "(,)", write=_write)
CONCATENATION: Final = functor(_KIND, "(+)", operator=True, write=_write)
SET: Final = functor(_KIND, "{,}", write=_write)
UNSORTED_SET: Final = functor(_KIND, "{,}", operator=True, write=_write)
"""A set whose members may still change, and with them their order and number."""
UNION: Final = functor(_KIND, "{+}", operator=True, write=_write)


def is_unknown(term: Term) -> bool:
    """Whether the term is a variable, or stands in for one."""
    return type(term) is int or (type(term) is Compound and term.functor.kind in ("frozen", "hidden"))


def sequence(items: Iterable[Term]) -> Term:
    """The sequence `(a, b)`."""
    return compound(SEQUENCE, tuple(items))


def set_of(items: Iterable[Term]) -> Term:
    """The set `{a, b}`."""
    members = tuple([member for alike in ranked(dict.fromkeys(items), write_term) for member in alike])
    return compound(SET if len(members) < 2 or all(map(is_finished, members)) else UNSORTED_SET, members)


def ranked(members: Iterable[Term], text: Callable[[Term], str]) -> Iterator[list[Term]]:
    """Groups of members that tie, in order of depth and then of text.

    Depth comes first so that nested sets are not written out again at every level.
    """
    for _, group in groupby(sorted(members, key=_depth), _depth):
        level = list(group)
        by_text: dict[str, list[Term]] = {}
        for member in level:
            by_text.setdefault(text(member) if len(level) > 1 else "", []).append(member)
        yield from (by_text[key] for key in sorted(by_text))


def _depth(term: Term) -> int:
    return term.depth if type(term) is Compound else 0


def concatenation(parts: Iterable[Term]) -> Term:
    """`(a + b)`. A part that is a sequence gives its items, and any other part is one item."""
    joined: list[Term] = []
    items: list[Term] = []
    for part in _spliced(parts, CONCATENATION):
        if is_unknown(part):
            joined += [sequence(items), part] if items else [part]
            items = []
        else:
            items += part.args if type(part) is Compound and part.functor is SEQUENCE else (part,)
        if len(items) > _MOST_ITEMS:  # a rule that doubles a sequence would soon fill the memory
            raise LimitExceeded(f"a sequence grew beyond {_MOST_ITEMS:,} items")
    # A lone variable keeps an empty sequence beside it, since its value may be no sequence.
    if items or len(joined) < 2:
        joined.append(sequence(items))
    return joined[0] if len(joined) == 1 else compound(CONCATENATION, tuple(joined))


def union(parts: Iterable[Term]) -> Term:
    """`{a + b}`. A part that is a set gives its members, and any other part is one member."""
    flat = _spliced(parts, UNION)
    joined = list(dict.fromkeys(filter(is_unknown, flat)))
    members = _spliced([part for part in flat if not is_unknown(part)], SET, UNSORTED_SET)
    if members or len(joined) < 2:
        joined.insert(0, set_of(members))
    return joined[0] if len(joined) == 1 else compound(UNION, tuple(joined))


def _spliced(parts: Iterable[Term], *heads: Functor) -> list[Term]:
    return [
        item
        for part in parts
        for item in (part.args if type(part) is Compound and part.functor in heads else (part,))
    ]
