"""Types, ordered by how specific they are, and their greatest lower bounds.

A type's *code* has a bit for each declared type at or under it (Aït-Kaci et al. 1989), so the meet of two
types is the `&` of their codes. Where no declared type has that code, one is made when it is first needed.
The hierarchy is thus closed under meets, and nobody pays for the bounds that are never met.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from itertools import count
from typing import Final
from zlib import crc32

from revgram._structures.structure import BOTTOM, Type

SIGNATURE_BITS: Final = 59
ANY_SIGNATURE: Final = (1 << SIGNATURE_BITS) - 1
_STRINGS_KEPT: Final = 500_000


class CyclicTypes(Exception):
    """The type that is named is among its own supertypes."""


class Hierarchy:
    """The types under `top`. Each key of `parents` is a type, and strings lie under the type `string`."""

    def __init__(self, parents: Mapping[str, Sequence[str]], top: str, string: str = "") -> None:
        names = _supertypes_first(parents, top)
        self.declared = [Type(name, number, 1 << number, 0) for number, name in enumerate(names)]
        self.named = {type_.name: type_ for type_ in self.declared}
        self.top = self.declared[0]
        self.string = self.named.get(string, self.top)
        self.string.signature = ANY_SIGNATURE
        leaves = 0
        for type_ in self.declared[:0:-1]:
            if not type_.signature:
                type_.signature = 1 << leaves % SIGNATURE_BITS
                leaves += 1
            type_.parents = [self.named[name] for name in parents[type_.name]] or [self.top]
            for parent in type_.parents:
                parent.code |= type_.code
                parent.signature |= type_.signature
        self._by_code = {type_.code: type_ for type_ in self.declared}
        self._frozen: dict[tuple[int, ...], Type] = {}
        self._strings: dict[str, Type] = {}
        self._variables: dict[int, Type] = {}
        self._numbers = count(len(names))

    def meet(self, a: Type, b: Type) -> Type:
        """The most general type under both, or `BOTTOM`."""
        if a is b:
            return a
        if a.is_string:
            return a if self._admits(b, a) else BOTTOM
        if b.is_string:
            return b if self._admits(a, b) else BOTTOM
        known = a.meets.get(b.number)
        if known is None:
            known = a.meets[b.number] = self._bound(a, b)
        return known

    def subsumes(self, general: Type, specific: Type) -> bool:
        return self.meet(general, specific) is specific

    def _admits(self, other: Type, string: Type) -> bool:
        if other.is_string:
            return other.name == string.name
        return other is self.string or self.meet(other, self.string) is self.string

    def _bound(self, a: Type, b: Type) -> Type:
        if a.options and b.options:
            return self.frozen([option for option in a.options if option in b.options])
        if a.options or b.options:
            frozen, other = (a, b) if a.options else (b, a)
            return self.frozen([option for option in frozen.options if self.subsumes(other, option)])
        code = a.code & b.code
        if not code:
            return BOTTOM
        return self._by_code.get(code) or self._by_code.setdefault(code, self._new_bound(code))

    def _new_bound(self, code: int) -> Type:
        """It is named by the declared types just above it, so alike whichever pair led to it."""
        members = self._members(code)
        above: list[Type] = []
        seen: set[int] = set()
        stack = list(members[0].parents)
        while stack:
            type_ = stack.pop()
            if type_.number not in seen:
                seen.add(type_.number)
                if type_.code & code == code:
                    above.append(type_)
                else:
                    stack += type_.parents
        lowest = [a for a in above if not any(b is not a and a.code & b.code == b.code for b in above)]
        lowest.sort(key=lambda parent: parent.name)
        bound = Type("&".join([parent.name for parent in lowest]), next(self._numbers), code, 0)
        bound.parents = lowest
        for member in members:
            bound.signature |= member.signature
        return bound

    def _members(self, code: int) -> list[Type]:
        members = []
        while code:
            lowest = code & -code
            members.append(self.declared[lowest.bit_length() - 1])
            code ^= lowest
        return members

    def under(self, type_: Type, most: int) -> list[Type] | None:
        """A type with all its subtypes and their bounds; None if they are more than `most`."""
        found = self._members(type_.code)
        seen = {member.number for member in found}
        place = 0
        while place < len(found) <= most:
            for other in found[:place]:
                bound = self.meet(found[place], other)
                if bound is not BOTTOM and bound.number not in seen:
                    seen.add(bound.number)
                    found.append(bound)
            place += 1
        return found if len(found) <= most else None

    def frozen(self, options: Iterable[Type]) -> Type:
        """The value that is exactly one of these: it meets their supertypes, and none of their subtypes."""
        ordered = sorted(options, key=lambda option: option.name)
        if not ordered:
            return BOTTOM
        key = tuple([option.number for option in ordered])
        if key not in self._frozen:
            value = Type(ordered[0].name, next(self._numbers), 0, 0)
            value.options = ordered
            for option in ordered:
                value.signature |= option.signature
            self._frozen.setdefault(key, value)
        return self._frozen[key]

    def text(self, text: str) -> Type:
        """The type of one string. Equal strings meet even if the table was emptied between them."""
        string = self._strings.get(text)
        if string is None:
            if len(self._strings) > _STRINGS_KEPT:
                self._strings = {}
            string = Type(text, -1, 0, 1 << crc32(text.encode("utf-8", "replace")) % SIGNATURE_BITS)
            string.is_string = True
            self._strings[text] = string
        return string

    def skolem(self, variable: int) -> Type:
        """The constant that keeps one variable of the generator's input apart from the others."""
        if variable not in self._variables:
            constant = Type(f"variable {variable}", -1, 0, 1 << variable % SIGNATURE_BITS)
            constant.is_string = True
            constant.variable = variable
            self._variables.setdefault(variable, constant)
        return self._variables[variable]


def _supertypes_first(parents: Mapping[str, Sequence[str]], top: str) -> list[str]:
    """The types in depth-first order, which gives the leaves under one type neighbouring signatures."""
    children: dict[str, list[str]] = {}
    waiting: dict[str, int] = {}
    for name, above in parents.items():
        if name != top:
            waiting[name] = len(above) or 1
            for parent in above or [top]:
                children.setdefault(parent, []).append(name)
    order: list[str] = []
    stack = [top]
    while stack:
        order.append(stack.pop())
        for child in children.get(order[-1], []):
            waiting[child] -= 1
            if not waiting[child]:
                stack.append(child)
    for name in waiting:
        if waiting[name]:
            passed: set[str] = set()
            while name not in passed:
                passed.add(name)
                name = next(parent for parent in parents[name] if waiting.get(parent))
            raise CyclicTypes(name)
    return order
