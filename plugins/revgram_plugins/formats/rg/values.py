"""Reads values into recipes."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Collection, Iterator
from typing import Final, TypeAlias

from revgram.plugin import NAME, Term, close_names, linked_list, number
from revgram_plugins.formats.rg import recipes
from revgram_plugins.formats.rg.recipes import Recipe
from revgram_plugins.formats.rg.scanner import END, PARAMETER, Scanner

_PARAMETER: Final = re.compile(PARAMETER)
_SPECIAL: Final = re.compile(rf"{PARAMETER}|\\(u[0-9a-fA-F]{{4}}|U[0-9a-fA-F]{{8}}|.)")
_ESCAPES: Final = {"n": "\n", "r": "\r", "t": "\t", "\\": "\\", '"': '"', "'": "'", "$": "$"}
_CLOSERS: Final = {"(": ")", "[": "]", "{": "}"}
_MAX_DIGITS: Final = 600

_Reading: TypeAlias = Iterator[None]
"""Reads what is between two brackets, and yields wherever a value is to be read for it."""


def suggestion(name: str, known: Collection[str]) -> str:
    """The end of a message about an unknown name."""
    if close := close_names(name, known):
        return f"; did you mean '{close[0]}'?"
    return f"; expected one of: {', '.join(known)}" if 0 < len(known) <= 12 else ""


def _list_with_tail(items: list[Term]) -> Term:
    return linked_list(items[:-1], items[-1])


class ValueReader:
    """Reads values at a scanner's position, and adds their steps to a recipe."""

    def __init__(self, scanner: Scanner) -> None:
        self.scanner = scanner
        self.parameters: Collection[str] | None = None
        """The parameters that may be used here. Outside macros there are none, and `$` is plain text."""
        self.composed = False
        """Whether a lambda term, sequence or set has been read."""
        self.grouped = False
        """Whether unordered, optional or repeated daughters have been, or alternatives, or a pattern."""
        self.patterned = False
        """Whether a pattern has been."""

    def value(self, out: Recipe) -> None:
        """Read one value. Open brackets wait on a stack, so values may be nested to any depth."""
        inside = self._begin(out)
        waiting = [inside] if inside else []
        while waiting:
            if next(waiting[-1], END) is END:
                waiting.pop()
            elif inside := self._begin(out):
                waiting.append(inside)

    def _begin(self, out: Recipe) -> _Reading | None:
        """Read a simple value, or return what reads the rest of one that has values inside."""
        scanner = self.scanner
        kind, text, start = scanner.kind, scanner.text, scanner.start
        if kind in ("name", "string"):
            head = self.atom()
            if scanner.touches("["):
                return self._structure(out, None if text == "_" else head)
            out.append(head)
            return self._predication(out, start) if scanner.touches("(") else None
        if kind == "variable":
            scanner.advance()
            if scanner.touches("["):
                return self._structure(out, recipes.Variable(text))
            if scanner.skip("="):
                return self._tag(out, text, start)
            out.append(recipes.Variable(text))
        elif kind == "number":
            out.append(self.number())
        elif kind == "[":
            return self._list_or_structure(out)
        elif kind in ("(", "{"):
            return self._sequence_or_set(out)
        elif kind == "<":
            out.append(self._lambda())
        elif kind in ("+", "-"):
            out.append(text)
            scanner.advance()
        else:
            raise scanner.expected("a value", "a variable needs a name, as in ?x" if kind == "?" else "")
        return None

    def atom(self) -> str | recipes.Step:
        """Read a name or a string."""
        scanner = self.scanner
        text, start = scanner.text, scanner.start
        result: str | recipes.Step = text
        if scanner.kind == "string":
            result = text[1:-1]
            if "\\" in text or "$" in text:
                result = self._text(start + 1, scanner.end - 1)
        elif "$" in text:
            if self.parameters is None:
                raise scanner.error("a $parameter can be used only in a macro; for a plain '$', use quotes")
            whole = _PARAMETER.fullmatch(text)
            result = (
                recipes.Parameter(self._parameter(whole, start)) if whole else self._text(start, scanner.end)
            )
        scanner.advance()
        return result

    def number(self) -> recipes.Number:
        """Read a number."""
        text = self.scanner.text
        whole = text.lstrip("-").isdigit()
        if len(text) > _MAX_DIGITS or not (whole or math.isfinite(float(text))):
            raise self.scanner.error("this number is too large; in quotes it is an atom")
        self.scanner.advance()
        return recipes.Number(number(int(text) if whole else float(text)), text)

    def _text(self, start: int, end: int, special: re.Pattern[str] = _SPECIAL) -> str | recipes.Text:
        """The text between two offsets, with its escapes worked out and its parameters found."""
        text = self.scanner.source.text
        pieces: list[str] = []
        plain: list[str] = []
        position = start
        for match in special.finditer(text, start, end):
            plain.append(text[position : match.start()])
            position = match.end()
            if match[0][0] == "\\":
                plain.append(self._escape(match[3], match.start()))
            elif self.parameters is None:
                plain.append(match[0])
            else:
                pieces += ["".join(plain), self._parameter(match, match.start())]
                plain.clear()
        pieces.append("".join(plain) + text[position:end])
        return recipes.Text(pieces, start) if len(pieces) > 1 else pieces[0]

    def _escape(self, code: str, offset: int) -> str:
        if code in _ESCAPES:
            return _ESCAPES[code]
        if len(code) > 1 and (point := int(code[1:], 16)) <= 0x10FFFF and not 0xD800 <= point <= 0xDFFF:
            return chr(point)
        raise self.scanner.error(f"unknown escape \\{code}; a backslash is written \\\\", offset)

    def _parameter(self, match: re.Match[str], offset: int) -> str:
        name: str = match[1] or match[2]
        known = self.parameters or ()
        if name in known:
            return name
        stem = max((known_name for known_name in known if name.startswith(known_name)), key=len, default="")
        hint = f"; did you mean ${{{stem}}}{name[len(stem) :]}?" if stem else suggestion(name, known)
        raise self.scanner.error(f"unknown parameter ${name}{hint}", offset)

    def _lambda(self) -> recipes.Step:
        from revgram_plugins.meanings import lambda_end

        scanner = self.scanner
        start = scanner.end
        end = lambda_end(scanner.source.text, start)
        if end < 0:
            raise scanner.error("this lambda term is not closed; expected '>'")
        self.composed = True
        text = self._text(start, end, _PARAMETER)
        scanner.resume(end + 1)
        if isinstance(text, recipes.Text):
            return recipes.LambdaText(text)
        return recipes.Lambda(scanner.source, start, end, scanner.error_type)

    def _tag(self, out: Recipe, name: str, offset: int) -> _Reading:
        yield
        out.append(recipes.Tag(name, offset))

    def items(self, opened: int) -> Iterator[None]:
        """Yield at each item after the bracket at this offset; pass the commas and the closing bracket."""
        scanner = self.scanner
        closer = _CLOSERS[scanner.source.text[opened]]
        while scanner.kind != closer:
            yield
            if not scanner.skip(","):
                break
        self._close(opened)

    def _close(self, opened: int, others: str = "',' or ") -> None:
        scanner = self.scanner
        closer = _CLOSERS[scanner.source.text[opened]]
        if not scanner.skip(closer):
            raise scanner.expected(f"{others}'{closer}'", self.stray_bracket())

    def stray_bracket(self) -> str:
        """A hint, if the token is a bracket that was meant to touch the name before it."""
        kind = self.scanner.kind
        if kind not in ("[", "("):
            return ""
        if self.scanner.touches(kind):
            return f"only a name can come before '{kind}'"
        return f"no space comes between a name and its '{kind}'"

    def at_key(self) -> bool:
        """Whether `name=` comes next."""
        return self.scanner.kind in ("name", "string") and self.scanner.following() == "="

    def _key(self, seen: set[str], what: str) -> str | recipes.Step:
        scanner = self.scanner
        start = scanner.start
        if scanner.kind not in ("name", "string"):
            raise scanner.expected(f"the name of a {what}")
        key = self.atom()
        if isinstance(key, str):
            if key in seen:
                raise scanner.error(f"the {what} '{key}' is given twice", start)
            seen.add(key)
        return key

    def _predication(self, out: Recipe, offset: int) -> _Reading:
        scanner = self.scanner
        opened = scanner.start
        scanner.advance()
        seen: set[str] = set()
        positional = named = 0
        for _ in self.items(opened):
            if self.at_key():
                out.append(self._key(seen, "argument"))
                scanner.advance()
                named += 1
            elif named and scanner.kind != END:
                raise scanner.expected("name=value", "arguments without names come first")
            else:
                positional += 1
            yield
        out.append(recipes.Predication(positional, named, offset))

    def _structure(self, out: Recipe, category: str | recipes.Step | None) -> _Reading:
        opened = self.scanner.start
        self.scanner.advance()
        if category is not None:
            out += (NAME, category)
            if isinstance(category, recipes.Parameter):
                out.append(recipes.CategoryName(opened))
        return self._features(out, opened, int(category is not None))

    def _features(self, out: Recipe, opened: int, size: int) -> _Reading:
        scanner = self.scanner
        seen: set[str] = set()
        for _ in self.items(opened):
            size += 1
            sign = scanner.kind
            if sign in ("+", "-"):
                scanner.advance()
                out += (self._key(seen, "feature"), sign)
                continue
            out.append(self._key(seen, "feature"))
            if not scanner.skip("="):
                raise scanner.expected("'=' and a value", "a feature is written name=value, +name or -name")
            yield
        out.append(recipes.Structure(size, opened))

    def _list_or_structure(self, out: Recipe) -> _Reading:
        scanner = self.scanner
        opened = scanner.start
        scanner.advance()
        if self.at_key() or (scanner.kind in ("+", "-") and scanner.following() not in ",|]"):
            return self._features(out, opened, 0)
        return self._list(out, opened)

    def _list(self, out: Recipe, opened: int) -> _Reading:
        scanner = self.scanner
        make: Callable[[list[Term]], Term] = linked_list
        size = 0
        while scanner.kind != "]":
            yield
            size += 1
            if scanner.skip("|"):
                yield
                make, size = _list_with_tail, size + 1
                break
            if not scanner.skip(","):
                break
        self._close(opened, "',', '|' or " if make is linked_list else "")
        out.append(recipes.Collection(make, size, is_list=True))

    def _sequence_or_set(self, out: Recipe) -> _Reading:
        from revgram_plugins.meanings import concatenation, sequence, set_of, union

        scanner = self.scanner
        opener, opened = scanner.kind, scanner.start
        scanner.advance()
        self.composed = True
        size, joined = 0, False
        empty = scanner.skip("/")
        while not empty and scanner.kind != _CLOSERS[opener]:
            yield
            size += 1
            if scanner.skip("+"):
                joined = True
            elif not scanner.skip(","):
                break
        self._close(opened, "" if empty else "',', '+' or ")
        if opener == "(":
            out.append(recipes.Collection(concatenation if joined else sequence, size))
        else:
            out.append(recipes.Collection(union if joined else set_of, size))
