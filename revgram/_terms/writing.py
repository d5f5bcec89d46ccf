"""Terms as text, in `.rg` notation."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import Final
from unicodedata import is_normalized

from revgram._terms.functor import Writer
from revgram._terms.term import CONS, NAME, NIL, Compound, Term, features, is_ground, subterms

BARE_NAME: Final = re.compile(r"[^\W\d]\w*(?:-\w+)*")
"""An atom, functor, feature or category that needs no quotes."""

_ESCAPES: Final = str.maketrans({"\\": "\\\\", '"': '\\"', "\n": "\\n", "\r": "\\r", "\t": "\\t"})
_PLACEHOLDER: Final = re.compile("\0([0-9]+)\0")
_SHALLOW: Final = 30
_LONG: Final = 10_000


def quote(text: str) -> str:
    """The text in double quotes, with escapes for what is invisible or would change when it is read."""
    text = text.translate(_ESCAPES)
    if not (text.isprintable() and is_normalized("NFC", text)):
        text = "".join([c if c.isprintable() and c.isascii() else _code_point(c) for c in text])
    return f'"{text}"'


def _code_point(character: str) -> str:
    point = ord(character)
    return f"\\u{point:04x}" if point <= 0xFFFF else f"\\U{point:08x}"


def _name(text: str) -> str:
    return text if text != "_" and BARE_NAME.fullmatch(text) and is_normalized("NFC", text) else quote(text)


class _Text(str):
    """Finished text among the terms that wait to be written."""


def _identity(term: Compound) -> Term:
    """What the occurrences of one shared value have in common: for an open structure, its rest."""
    return term.args[-1] if term.functor.kind == "structure" and type(term.args[-1]) is int else term


def _to_tag(terms: Sequence[Term]) -> set[Term]:
    """The identities of the open structures, sorts and very long values that would be written twice."""
    once: set[Term] = set()
    twice: set[Term] = set()
    stack = list(terms)
    while stack:
        part = stack.pop()
        if type(part) is Compound and (identity := _identity(part)) not in twice:
            repeated = identity in once
            (twice if repeated else once).add(identity)
            if not repeated or identity is part:
                stack += part.args
    tagged: set[Term] = {identity for identity in twice if type(identity) is int}
    tagged.update([s for s in twice if type(s) is Compound and s.functor.kind == "sort" and not is_ground(s)])
    if any(type(part) is Compound and part.depth > 2 for part in twice):
        # Written out, a term that shares its parts can be exponentially long.
        sizes: dict[Term, int] = {}
        for part in (part for term in terms for part in subterms(term) if type(part) is Compound):
            sizes[part] = min(_LONG, 1 + sum([sizes.get(arg, 1) for arg in part.args]))
        tagged.update([part for part in twice if sizes.get(part) == _LONG])
    return tagged


class TermWriter:
    """Writes terms that share their variables, such as the categories of one rule or one tree.

    A structure that occurs in several of the `shared` terms, or twice in one, is tagged: `?a=NP[]` where
    it is first written, and `?a` after that.
    """

    def __init__(self, shared: Sequence[Term] = ()) -> None:
        self._names: dict[Term, str] = {}
        self._tagged = _to_tag(shared)

    def write(self, term: Term, *, category: bool = False) -> str:
        """The term as a value; or as a `category`, where `NP[]` is written `NP` and `[f=a]` is `_[f=a]`."""
        out: list[str] = []
        stack = [term]
        while stack:
            part = stack.pop()
            if type(part) is Compound:
                stack.extend(reversed(list(self._pieces(part))))
            elif isinstance(part, int):
                out.append(self._variable(part))
            elif isinstance(part, str):
                out.append(part if type(part) is _Text else _name(part))
        text = "".join(out)
        if not category:
            return text
        if text.startswith("[") and features(term):
            return f"_{text}"
        return text[:-2] if text.endswith("[]") and text != "_[]" and BARE_NAME.fullmatch(text[:-2]) else text

    def _variable(self, identity: Term) -> str:
        if identity not in self._names:
            turn, letter = divmod(len(self._names), 26)
            self._names[identity] = f"?{chr(ord('a') + letter)}{turn or ''}"
        return self._names[identity]

    def _pieces(self, term: Compound) -> Iterator[Term]:
        if self._tagged and (identity := _identity(term)) in self._tagged:
            written = identity in self._names
            yield _Text(self._variable(identity) + ("" if written else "="))
            if written:
                return
        head = term.functor
        if head.write is not None:
            yield from self._own_notation(term, head.write)
        elif head.kind == "structure":
            yield from self._structure(term)
        elif head is CONS:
            yield from self._list(term)
        elif head.kind == "sort":
            yield head.name
        elif head.kind in ("number", "list", "hidden", "frozen"):
            yield _Text(head.name)
        else:
            keys = [None] * (len(term.args) - len(head.keys)) + list(head.keys)
            yield _Text(f"{_name(head.name)}(")
            for i, (key, arg) in enumerate(zip(keys, term.args, strict=True)):
                yield _Text((", " if i else "") + ("" if key is None else f"{_name(key)}="))
                yield arg
            yield _Text(")")

    def _own_notation(self, term: Compound, write: Writer) -> Iterator[Term]:
        """A term that writes itself. It gets placeholders for deep parts, so that recursion stays shallow."""
        deep: list[Term] = []

        def show(part: Term) -> str:
            if type(part) is not Compound or part.depth <= _SHALLOW:
                return self.write(part)
            deep.append(part)
            return f"\0{len(deep) - 1}\0"

        text = write(term, show)
        for i, piece in enumerate(_PLACEHOLDER.split(text) if deep else [text]):
            yield deep[int(piece)] if i % 2 else _Text(piece)

    def _list(self, term: Compound) -> Iterator[Term]:
        yield from (_Text("["), term.args[0])
        rest = term.args[1]
        while type(rest) is Compound and rest.functor is CONS and rest not in self._tagged:
            yield from (_Text(", "), rest.args[0])
            rest = rest.args[1]
        if rest != NIL:
            yield from (_Text(" | "), rest)
        yield _Text("]")

    def _structure(self, term: Compound) -> Iterator[Term]:
        values = features(term)
        if isinstance(values.get(NAME), str | int):
            yield values.pop(NAME)
        elif not values:
            yield _Text("_")
        yield _Text("[")
        for i, (key, value) in enumerate(values.items()):
            separator = ", " if i else ""
            if value in ("+", "-"):
                yield _Text(f"{separator}{value}{_name(key)}")
            else:
                yield from (_Text(f"{separator}{_name(key)}="), value)
        yield _Text("]")


def write_term(term: Term) -> str:
    """One term in `.rg` notation."""
    return TermWriter([term]).write(term)
