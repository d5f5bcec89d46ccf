"""The categories of a `.fcfg` grammar, and the values in them."""

from __future__ import annotations

import ast
import re
import warnings
from collections.abc import Sequence
from typing import Final

from revgram import GrammarError
from revgram.plugin import (
    NAME,
    Source,
    Term,
    instantiate,
    linked_list,
    number,
    predication,
    structure,
)
from revgram_plugins.formats.nltk.lines import Fault

SLASH: Final = "*slash*"
"""The feature that holds the gap of `VP/NP`. It is "-" where there is none."""

MAX_DEPTH: Final = 100
"""How deep values may be nested. NLTK has the same limit."""

_MAX_DIGITS: Final = 600
_CONSTANTS: Final[dict[str, Term]] = {"True": "+", "False": "-", "None": predication("None")}
_SPECIAL_FEATURES: Final = {"*type*": NAME, "*slash*": SLASH}

_KEY: Final = r"""[^\s()<>"'\-=\[\],]+"""
_OPENING: Final = re.compile(r"\s*(?:\((\d+)\)\s*)?(\??[\w-]+)?(?:(\[)|\s*)")
_NESTED: Final = re.compile(r"(?:\(\d+\)\s*)?(?:\??[\w-]+)?\[")
_HAS_FEATURES: Final = re.compile(rf"\s*(?:\]|[+-]\s*[+-]?{_KEY}|{_KEY}\s*(?:=|->))")
_FEATURE: Final = re.compile(rf"\s*([+-]?)({_KEY})\s*(?:(=|->)\s*)?")
_CLOSING: Final = re.compile(r"\s*\]\s*")
_SEPARATOR: Final = re.compile(r"\s*(?:,\s*|(?=\]))")
_TAG: Final = re.compile(r"\s*\((\d+)\)")
_STRING: Final = re.compile(r"""[uU]?[rR]?("{3}|'{3}|"|')((?:\\.|[^\\])*?)\1""")
_WORD: Final = re.compile(r"""(\?[^\W\d]\w*)|([uU]?[rR]?["'])|(-?\d+)|[^\W\d]\w*""")
_NO_ITEMS: Final = re.compile(r"\s*/?\s*")
_JOINER: Final = re.compile(r"\s*([,+]?)\s*")

# Most features are `+name`, `name=atom` or `name=?variable`. One match takes such a feature and its comma.
_SIMPLE_FEATURE: Final = re.compile(r"(?:([+-])(\w+)|(\w+)=(\??[^\W\d]\w*))(?:, *|(?=\]))")


class CategoryReader:
    """Reads categories, in which a variable has one number throughout the grammar until `close` is called.

    To NLTK a structure without a slash has no gap. Saying so in every structure would be a waste in most
    grammars, so `gapless` names the places where it is said: "category" (which takes in gaps) and "value".
    `slashed` collects the places that need it.
    """

    def __init__(self, gapless: frozenset[str] = frozenset()) -> None:
        self.gapless = gapless
        self.slashed: set[str] = set()
        self.has_literals = False
        self._names: dict[str, int] = {}
        self._last_rest = 0
        self._text = ""
        self._tags: dict[str, tuple[Term, str] | None] = {}
        self._shares_a_category = False

    def read(self, text: str, offset: int, position: int) -> tuple[Term, int]:
        """The category at `offset`, and the offset after it. Each category has its own tags."""
        self._text = text
        self._tags = {}
        found = self._structure(offset, 0, "category")
        if self.slashed and self._shares_a_category:
            self.slashed.update(("category", "value"))
        return found

    def close(self, terms: Sequence[Term]) -> tuple[tuple[Term, ...], tuple[int, ...]]:
        """The terms of a rule with their variables numbered from 0, and which variables were written."""
        numbers: dict[int, int] = {}
        closed = instantiate(tuple(terms), {}, 0, numbers)
        return closed, tuple([variable for variable in numbers if variable >= 0])

    def _variable(self, name: str) -> int:
        return self._names.setdefault(name, len(self._names))

    def _structure(self, offset: int, depth: int, place: str) -> tuple[Term, int]:
        """A feature structure or a list, with its tag and its gap."""
        if depth > MAX_DEPTH:
            raise Fault(offset, f"values may be nested at most {MAX_DEPTH} deep")
        text = self._text
        opening = _OPENING.match(text, offset)
        assert opening is not None  # every part is optional
        tag, name, bracket = opening.groups()
        offset = opening.end()
        if not name and not bracket:
            raise Fault(offset, expected_category(text, offset))
        if tag:
            if tag in self._tags:
                raise Fault(opening.start(1), f"the tag ({tag}) is already used in this category")
            self._tags[tag] = None
        if name or _HAS_FEATURES.match(text, offset):
            values: dict[str, Term] = {NAME: self._variable(name) if name[0] == "?" else name} if name else {}
            if bracket:
                offset = self._features(offset, depth, values)
            if text.startswith("/", offset):
                values[SLASH], offset = self._structure(offset + 1, depth + 1, "category")
            if SLASH in values:
                self.slashed.add(place)
            elif place in self.gapless:
                values[SLASH] = "-"
            self._last_rest -= 1
            term: Term = structure(values, self._last_rest)
        elif depth == 0:
            raise Fault(opening.start(3), "expected a category, not a list; only a .pcfg has probabilities")
        else:
            term, offset = self._list(offset, depth)
        if tag:
            self._tags[tag] = term, place
        return term, offset

    def _features(self, offset: int, depth: int, values: dict[str, Term]) -> int:
        """Add the features up to the closing bracket to `values`."""
        text = self._text
        while True:
            start = offset
            if simple := _SIMPLE_FEATURE.match(text, offset):
                sign, flag, key, word = simple.groups()
                offset = simple.end()
                if sign:
                    key, value = flag, sign
                else:
                    value = self._variable(word) if word[0] == "?" else _CONSTANTS.get(word, word)
            elif closing := _CLOSING.match(text, offset):
                return closing.end()
            else:
                key, value, offset = self._feature(offset, depth)
                offset = self._separator(offset)
            if key in values:
                raise Fault(start, f"the feature {key or '*type*'} is given twice")
            values[key] = value

    def _feature(self, offset: int, depth: int) -> tuple[str, Term, int]:
        found = _FEATURE.match(self._text, offset)
        if not found:
            raise Fault(offset, "expected a feature or ']'")
        sign, key, link = found.groups()
        if key[0] == key[-1] == "*":
            if key not in _SPECIAL_FEATURES:
                raise Fault(found.start(2), "expected *type* or *slash*: no other name may be in stars")
            key = _SPECIAL_FEATURES[key]
        if sign:
            return key, sign, found.end(2)
        if not link:
            raise Fault(found.end(), f"expected '=' and a value for {found[2]}")
        if link == "->":
            self._shares_a_category |= key == SLASH
            return key, *self._reference(found.end())
        if key == SLASH:
            return key, *self._structure(found.end(), depth + 1, "category")
        return key, *self._value(found.end(), depth + 1)

    def _separator(self, offset: int) -> int:
        found = _SEPARATOR.match(self._text, offset)
        if not found:
            raise Fault(offset, "expected ',' or ']'")
        return found.end()

    def _reference(self, offset: int) -> tuple[Term, int]:
        found = _TAG.match(self._text, offset)
        if not found:
            raise Fault(offset, "expected a tag such as (1) after '->'")
        if found[1] not in self._tags:
            raise Fault(found.start(1), f"the tag ({found[1]}) is not set earlier in this category")
        target = self._tags[found[1]]
        if target is None:
            raise Fault(found.start(1), f"the structure ({found[1]}) contains itself; values must be finite")
        term, place = target
        self._shares_a_category |= place == "category"
        return term, found.end()

    def _list(self, offset: int, depth: int) -> tuple[Term, int]:
        text = self._text
        items = []
        while not (closing := _CLOSING.match(text, offset)):
            while text[offset : offset + 1].isspace():
                offset += 1
            if text.startswith("->", offset):
                item, offset = self._reference(offset + 2)
            else:
                item, offset = self._value(offset, depth + 1)
            items.append(item)
            offset = self._separator(offset)
        return linked_list(items), closing.end()

    def _value(self, offset: int, depth: int) -> tuple[Term, int]:
        text = self._text
        if _NESTED.match(text, offset):
            return self._structure(offset, depth, "value")
        if word := _WORD.match(text, offset):
            variable, quote, digits = word.groups()
            if quote:
                return _string(text, offset)
            if variable:
                return self._variable(variable), word.end()
            if not digits:
                return _CONSTANTS.get(word[0], word[0]), word.end()
            if len(digits) > _MAX_DIGITS:
                raise Fault(offset, f"a number may have at most {_MAX_DIGITS} digits")
            return number(int(digits)), word.end()
        if text.startswith("<", offset):
            return self._logic(offset + 1)
        if text.startswith(("(", "{"), offset):
            return self._collection(offset, depth)
        raise Fault(offset, "expected a value")

    def _logic(self, start: int) -> tuple[Term, int]:
        from revgram_plugins.meanings import lambda_end, marked, read_lambda

        self.has_literals = True
        end = lambda_end(self._text, start)
        if end < 0:
            raise Fault(start - 1, "expected '>' to close this logic expression")
        text = self._text[start:end]
        try:
            return marked(read_lambda(Source(text), 0, len(text), self._variable), self._variable), end + 1
        except GrammarError as error:
            raise Fault(start + (error.column or 1) - 1, error.message) from None

    def _collection(self, offset: int, depth: int) -> tuple[Term, int]:
        """`(a, b)` or `{a, b}`. One `+` among the commas makes it a concatenation or a union."""
        from revgram_plugins.meanings import concatenation, sequence, set_of, union

        if depth > MAX_DEPTH:
            raise Fault(offset, f"values may be nested at most {MAX_DEPTH} deep")
        self.has_literals = True
        text = self._text
        end = ")" if text[offset] == "(" else "}"
        items: list[Term] = []
        joined = False
        gap = _NO_ITEMS.match(text, offset + 1)
        assert gap is not None
        if "/" in gap[0] and not text.startswith(end, gap.end()):
            raise Fault(gap.end(), f"expected '{end}'")
        while not text.startswith(end, gap.end()):
            if items and not gap[1]:
                raise Fault(gap.end(), f"expected ',', '+' or '{end}'")
            item, offset = self._value(gap.end(), depth + 1)
            items.append(item)
            gap = _JOINER.match(text, offset)
            assert gap is not None
            joined |= gap[1] == "+"
        if end == ")":
            return concatenation(items) if joined else sequence(items), gap.end() + 1
        return union(items) if joined else set_of(items), gap.end() + 1


def _string(text: str, offset: int) -> tuple[str, int]:
    """A string value, which is written as in Python."""
    found = _STRING.match(text, offset)
    if not found:
        raise Fault(offset, "expected a closing quote for this string")
    if "\\" not in found[2]:
        return found[2], found.end()
    try:
        with warnings.catch_warnings(action="ignore"):  # Python keeps an unknown escape, and warns
            return ast.literal_eval(found[0]), found.end()
    except (SyntaxError, ValueError):
        raise Fault(offset, "this string has an escape that Python does not allow") from None


def expected_category(text: str, offset: int) -> str:
    """What to say where no category begins, with a hint for the usual slips."""
    hints = {
        "#": "a comment needs a line of its own",
        "[": "features need a .fcfg file, and probabilities such as [0.5] a .pcfg file",
        **dict.fromkeys("“”‘’", "words need straight quotes"),
        **dict.fromkeys("'\"", "a rule begins with a category, and continues only after a final '\\'"),
        "|": "a rule continues on the next line only after a final '\\'",
    }
    hint = hints.get(text[offset : offset + 1])
    return f"expected a category; {hint}" if hint else "expected a category"
