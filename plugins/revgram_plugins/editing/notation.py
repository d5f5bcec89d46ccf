"""Reads a file of edits. `docs/edits.md` describes the notation."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Final, Literal

from revgram import GrammarError
from revgram.plugin import Source

VERSION: Final = 1
KINDS: Final = ("attachment", "coordination", "scope", "word")
AVOID: Final = "avoid"

_FAR_FETCHED: Final = "far-fetched"
_MOST_PARTS: Final = 100
_TOKEN: Final = re.compile(
    r"""[^\S\n]*(?:\#.*)?("[^"\n]+"|/[^/\s]+/|[=~]>|\.\.\.|\??[\w*+-]+(?:\.\w+)*|\n|\S|\Z)"""
)
_PLACES: Final = ("^", "$", "@", "[", "]")


@dataclass(frozen=True)
class Part:
    """One part of a pattern. If it has a `variable`, the replacement can use its words."""

    shape: Literal[
        "words", "spelling", "phrase", "stretch", "group", "disputed", "either", "both", "place", "not"
    ]
    variable: str | None = None
    names: tuple[str, ...] = ()
    """The words or categories of which it must be one, a regular expression, or the sign of a place."""
    features: tuple[tuple[str, str], ...] = ()
    parts: tuple[Part, ...] = ()
    """What it is made of; or what either or both must match; or, for a stretch, what begins nowhere in it."""
    shorter_than: float = math.inf
    optional: bool = False


@dataclass(frozen=True)
class Output:
    """One part of a replacement: new words, a variable, a call of a function, or outputs in brackets."""

    shape: Literal["words", "variable", "call", "bracket"]
    name: str = ""
    parts: tuple[Output, ...] = ()
    features: tuple[tuple[str, str], ...] = ()
    """For a variable, those of the form that its word is to take."""


@dataclass(frozen=True)
class EditRule:
    heads: tuple[str, ...]
    """The kinds of ambiguity that it is for, or `avoid`, or the name of the function whose case it is."""
    pattern: tuple[Part, ...]
    replacement: tuple[Output, ...] = ()
    parameters: tuple[str, ...] = ()
    keeps_meaning: bool = True
    """False if the grammar gives its result another meaning, though a reader would not."""
    far_fetched: bool = False
    """True if it has no replacement, and says that no reader would take a reading which it matches."""
    stiff: bool = False
    """True if it is a last resort, whose result a writer will want to polish."""


@lru_cache(maxsize=16)
def read_edits(file: str, text: str) -> tuple[EditRule, ...]:
    """The rules of one file, in order; raises `GrammarError`."""
    return _Reader(Source(text, file)).rules()


class _Reader:
    """A statement ends with its line, unless the next one is indented."""

    def __init__(self, source: Source) -> None:
        self._source = source
        self._end = 0
        self._token, self._start = "", 0
        self._variables: set[str] = set()
        self._defined: dict[str, Part] = {}
        self._arities: dict[str, int] = {}
        self._size = 0
        self._stiff = False
        self._advance()

    def _advance(self) -> str:
        passed, text = self._token, self._source.text
        while match := _TOKEN.match(text, self._end):
            self._token, self._start, self._end = match[1], match.start(1), match.end()
            if passed in ("", "\n") or not re.match(
                r"\n[^\S\n]+[^\s#]", text[self._start : self._start + 200]
            ):
                break
        return passed

    def _skip(self, token: str) -> bool:
        return self._token == token and self._advance() == token

    def _skip_attached(self, token: str) -> bool:
        """The token, if no space is before it."""
        return not self._source.text[self._start - 1].isspace() and self._skip(token)

    def _expected(self, what: str) -> GrammarError:
        found = repr(self._token) if self._token.strip() else "the end of the line"
        return self._source.error(GrammarError, self._start, f"expected {what}, found {found}")

    def _need(self, token: str) -> None:
        if not self._skip(token):
            raise self._expected(repr(token))

    def _count_part(self) -> None:
        self._size += 1
        if self._size > _MOST_PARTS:
            raise self._expected(f"at most {_MOST_PARTS} parts in a rule")

    def rules(self) -> tuple[EditRule, ...]:
        rules = []
        while self._token:
            self._variables, self._size = set(), 0
            if self._skip("%"):
                self._directive()
            elif not self._skip("\n"):
                rules.append(self._rule())
        return tuple(rules)

    def _directive(self) -> None:
        if self._skip("define"):
            name = self._name()
            self._defined[name] = self._part()
        elif self._skip("stiff"):
            self._stiff = True
        elif not self._skip("version"):
            raise self._expected("'version', 'define' or 'stiff'")
        elif not self._skip(str(VERSION)):
            raise self._expected(f"{VERSION}, the only version that this release reads")

    def _rule(self) -> EditRule:
        if self._token.lower() == AVOID:
            self._advance()
            self._need(":")
            parts = [self._part()]
            while self._token.strip():
                parts.append(self._part())
            return EditRule((AVOID,), tuple(parts))
        is_function = self._source.text.startswith("(", self._end) and self._token.isidentifier()
        heads, parameters = self._function_head() if is_function else (self._kinds(), ())
        self._need(":")
        pattern = self._parts("=>", "~>")
        keeps_meaning = self._advance() == "=>"
        if not is_function and self._skip(_FAR_FETCHED):
            if self._token.strip():
                raise self._expected("the end of the line")
            return EditRule(heads, pattern, far_fetched=True)
        return EditRule(heads, pattern, self._outputs(), parameters, keeps_meaning, stiff=self._stiff)

    def _kinds(self) -> tuple[str, ...]:
        kinds: list[str] = []
        while not kinds or self._skip(","):
            if self._token.lower() not in KINDS:
                raise self._expected(f"a kind of ambiguity ({', '.join(KINDS)}), {AVOID!r} or a function")
            kinds.append(self._advance().lower())
        return tuple(kinds)

    def _function_head(self) -> tuple[tuple[str], tuple[str, ...]]:
        """The first argument of a function is what its pattern matches, so that one has no name."""
        if self._token.lower() in KINDS:
            raise self._expected("a name for the function that is no kind of ambiguity")
        name, parameters = self._advance(), []
        self._need("(")
        self._need("_")
        while self._skip(","):
            if not re.match(r"\?\w", self._token):
                raise self._expected("a variable")
            parameters.append(self._advance())
        self._close_arguments(name, 1 + len(parameters))
        self._variables.update(parameters)
        return (name,), tuple(parameters)

    def _close_arguments(self, function: str, count: int) -> None:
        if (arity := self._arities.setdefault(function, count)) != count:
            raise self._expected(f"{arity} argument{'s' * (arity > 1)} for {function!r}")
        self._need(")")

    def _outputs(self, closing: str = "") -> tuple[Output, ...]:
        outputs = []
        while self._token.strip() not in ("", closing):
            self._count_part()
            if self._skip("["):
                outputs.append(Output("bracket", parts=self._outputs("]")))
                self._need("]")
            elif self._is_word():
                outputs.append(Output("words", self._advance().strip('"')))
            elif self._token in self._arities:
                outputs.append(self._call())
            elif self._token in self._variables:
                outputs.append(Output("variable", self._advance(), features=self._features()))
            else:
                raise self._expected("a word in quotes, a variable of the pattern, or a function from above")
        return tuple(outputs)

    def _call(self) -> Output:
        name, arguments = self._advance(), list[Output]()
        self._need("(")
        while not arguments or self._skip(","):
            if self._token not in self._variables:
                raise self._expected("a variable of the pattern")
            arguments.append(Output("variable", self._advance()))
        self._close_arguments(name, len(arguments))
        return Output("call", name, tuple(arguments))

    def _is_word(self) -> bool:
        return len(self._token) > 2 and self._token[0] == '"'

    def _parts(self, *closings: str) -> tuple[Part, ...]:
        """Up to one of the closing signs."""
        parts = [self._part()]
        while self._token not in closings:
            if not self._token.strip():
                raise self._expected(repr(closings[0]))
            parts.append(self._part())
        return tuple(parts)

    def _enclosed(self, closing: str) -> tuple[Part, ...]:
        parts = self._parts(closing)
        self._advance()
        return parts

    def _part(self) -> Part:
        variable = None
        if re.match(r"\?\w", self._token):
            variable = self._advance()
            self._variables.add(variable)
        if variable is None or self._skip("="):
            choices = [self._plain_part()]
            while self._skip("|"):
                choices.append(self._plain_part())
            part = _either(choices)
        else:
            part = Part("phrase", names=("*",))
        if self._skip("<"):
            if not re.fullmatch("[0-9]{1,6}", self._token):
                raise self._expected("a number of tokens")
            part = replace(part, shorter_than=int(self._advance()))
        return replace(part, variable=variable, optional=self._skip("?") or part.optional)

    def _plain_part(self) -> Part:
        self._count_part()
        if self._token in _PLACES:
            return Part("place", names=(self._advance(),))
        if self._skip("..."):
            return Part("stretch")
        if self._skip("!"):
            return Part("not", parts=(self._part(),))
        if self._skip("~"):
            return Part("stretch", parts=(self._plain_part(),))
        if self._skip("("):
            return Part("group", parts=self._enclosed(")"))
        if self._skip("{"):
            return Part("disputed", parts=self._enclosed("}"))
        if self._is_word():
            return Part("words", names=(self._advance().strip('"').casefold(),))
        if len(self._token) > 2 and self._token[0] == "/":
            return self._spelling()
        name = self._name()
        part = self._defined.get(name) or Part("phrase", None, (name,), self._features())
        if not self._skip_attached("("):
            return part
        inner = self._enclosed(")")
        if part.shape == "phrase" and not part.parts:
            return replace(part, parts=inner)
        return Part("both", parts=(part, Part("group", parts=inner)))

    def _spelling(self) -> Part:
        try:
            re.compile(self._token[1:-1])
        except (re.error, OverflowError, RecursionError) as error:
            raise self._expected(f"a regular expression ({error})") from None
        return Part("spelling", names=(self._advance()[1:-1],))

    def _name(self) -> str:
        if not re.fullmatch(r"[\w*+.-]+", self._token):
            raise self._expected("a word in quotes, a category or a variable")
        return self._advance()

    def _features(self) -> tuple[tuple[str, str], ...]:
        features: list[tuple[str, str]] = []
        while self._skip(",") if features else self._skip_attached("["):
            name = self._name()
            self._need("=")
            features.append((name, self._name()))
        if features:
            self._need("]")
        return tuple(features)


def _either(choices: list[Part]) -> Part:
    """Alternatives that are all words, or all plain categories, are matched as one."""
    if len(choices) == 1:
        return choices[0]
    shape = choices[0].shape
    if shape in ("words", "phrase") and all(one == Part(shape, names=one.names) for one in choices):
        return Part(shape, names=tuple(name for one in choices for name in one.names))
    return Part("either", parts=tuple(choices))
