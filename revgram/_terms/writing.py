"""Terms as text, in `.rg` notation."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Final

from revgram._terms.term import CONS, NAME, NIL, Compound, Term, features, subterms

BARE_NAME: Final = re.compile(r"[^\W\d]\w*(?:-\w+)*")
"""An atom, functor, feature or category that needs no quotes."""

_ESCAPES: Final = str.maketrans({"\\": "\\\\", '"': '\\"', "\n": "\\n", "\r": "\\r", "\t": "\\t"})


def quote(text: str) -> str:
    """The text in double quotes."""
    return f'"{text.translate(_ESCAPES)}"'


def _name(text: str) -> str:
    return text if text != "_" and BARE_NAME.fullmatch(text) else quote(text)


class _Text(str):
    """Finished text among the terms that wait to be written."""


class TermWriter:
    """Writes terms that share their variables, such as the categories of one rule or one tree.

    A structure that occurs in several of the `shared` terms, or twice in one, is tagged: `?a=NP[]` where
    it is first written, and `?a` after that.
    """

    def __init__(self, shared: Sequence[Term] = ()) -> None:
        self._names: dict[int, str] = {}
        uses: Counter[Term] = Counter(shared)
        inside = {id(part): part for term in shared for part in subterms(term)}
        for whole in dict.fromkeys(part for part in inside.values() if type(part) is Compound):
            uses.update(whole.args)
        self._tagged = {
            part.args[-1]
            for part, count in uses.items()
            if count > 1 and type(part) is Compound and part.functor.kind == "structure"
        }

    def write(self, term: Term, *, category: bool = False) -> str:
        """The term as a value; or as a `category`, where `NP[]` is written `NP`."""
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
        return text.removesuffix("[]") if category and BARE_NAME.fullmatch(text[:-2]) and text != "_[]" else text

    def _variable(self, variable: int) -> str:
        if variable not in self._names:
            turn, letter = divmod(len(self._names), 26)
            self._names[variable] = f"?{chr(ord('a') + letter)}{turn or ''}"
        return self._names[variable]

    def _pieces(self, term: Compound) -> Iterator[Term]:
        head = term.functor
        if head.write is not None:
            yield _Text(head.write(term, self.write))
        elif head.kind == "structure":
            yield from self._structure(term)
        elif head is CONS:
            yield from self._list(term)
        elif head.kind in ("number", "list", "hidden", "frozen"):
            yield _Text(head.name)
        else:
            keys = [None] * (len(term.args) - len(head.keys)) + list(head.keys)
            yield _Text(f"{_name(head.name)}(")
            for i, (key, arg) in enumerate(zip(keys, term.args, strict=True)):
                yield _Text((", " if i else "") + ("" if key is None else f"{_name(key)}="))
                yield arg
            yield _Text(")")

    def _list(self, rest: Term) -> Iterator[Term]:
        separator = "["
        while type(rest) is Compound and rest.functor is CONS:
            yield from (_Text(separator), rest.args[0])
            rest, separator = rest.args[1], ", "
        if rest != NIL:
            yield from (_Text(" | "), rest)
        yield _Text("]")

    def _structure(self, term: Compound) -> Iterator[Term]:
        rest = term.args[-1]
        if type(rest) is int and rest in self._tagged:
            written = rest in self._names
            yield _Text(self._variable(rest) + ("" if written else "="))
            if written:
                return
        values = features(term)
        if NAME in values:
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
    return TermWriter().write(term)
