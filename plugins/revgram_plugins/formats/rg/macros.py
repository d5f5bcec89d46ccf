"""Macros: reading their headings and calls, and expanding a call into rules."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Final

from revgram import GrammarError
from revgram.plugin import Rule, Source
from revgram_plugins.formats.rg.recipes import Arguments, Fault, Recipe, Variable, fill
from revgram_plugins.formats.rg.rules import Draft
from revgram_plugins.formats.rg.scanner import END
from revgram_plugins.formats.rg.values import ValueReader, suggestion

if TYPE_CHECKING:
    from revgram_plugins.meanings import Sorts

MAX_RULES_PER_ENTRY: Final = 10_000
MAX_STEPS_PER_ENTRY: Final = 1_000_000
MAX_ARGUMENT_STEPS: Final = 50_000


@dataclass(slots=True)
class Macro:
    """`parameters` maps each name to its default, or to None if it has none."""

    name: str
    parameters: dict[str, Recipe | None]
    source: Source
    offset: int
    body: list[Draft | Entry] = field(default_factory=list)
    size: int = 0
    """How many rules and inner entries one entry expands to."""

    def add(self, statement: Draft | Entry) -> None:
        self.body.append(statement)
        self.size += 1 + (statement.macro.size if isinstance(statement, Entry) else 0)
        if self.size > MAX_RULES_PER_ENTRY:
            message = (
                f"each entry of the macro '{self.name}' would make more than {MAX_RULES_PER_ENTRY:,} rules"
            )
            raise self.source.error(GrammarError, statement.offset, message)

    def place(self, offset: int) -> str:
        line = self.source.line(offset)
        return f"{self.source.file}:{line}" if self.source.file else f"line {line}"


@dataclass(slots=True)
class Entry:
    """One use of a macro, with the arguments that were given."""

    macro: Macro
    given: dict[str, Recipe]
    offset: int

    def arguments(self, outer: Arguments) -> Arguments:
        """A value for every parameter. `outer` has the arguments of the macro that this entry is in."""
        arguments: dict[str, Recipe] = {}
        for name, default in self.macro.parameters.items():
            if name not in self.given:
                value = fill(default or [], arguments)
            else:
                value = fill(self.given[name], outer) if outer else self.given[name]
            if len(value) > MAX_ARGUMENT_STEPS:
                raise Fault(f"the argument ${name} has more than {MAX_ARGUMENT_STEPS:,} parts", self.offset)
            arguments[name] = value
        return arguments


def read_heading(values: ValueReader) -> Macro:
    """Read `name(parameter, parameter=default, ...)`, and leave those parameters in force."""
    scanner = values.scanner
    if scanner.kind != "name":
        raise scanner.expected("the macro's name")
    macro = Macro(scanner.text, {}, scanner.source, scanner.start)
    values.parameters = macro.parameters
    scanner.advance()
    opened = scanner.start
    if not scanner.skip("(") or scanner.kind == ")":
        raise scanner.expected(f"one or more parameters, as in {macro.name}(word)")
    for _ in values.items(opened):
        name = scanner.text
        if not name.isidentifier():
            raise scanner.expected("a parameter's name", "it has only letters, digits and '_'")
        if name in macro.parameters:
            raise scanner.error(f"the parameter '{name}' is given twice")
        scanner.advance()
        default: Recipe = []
        if scanner.skip("="):
            values.value(default)
        macro.parameters[name] = default or None
    return macro


def read_call(values: ValueReader, macros: Mapping[str, Macro], inside: Macro | None) -> list[Entry]:
    """Read `@name entry, entry, ...`. A macro must be defined before it is called, so none can recurse."""
    scanner = values.scanner
    scanner.advance()
    name = scanner.text
    if scanner.kind != "name":
        raise scanner.expected("a macro's name after '@'")
    if inside and name == inside.name:
        raise scanner.error(f"the macro '{name}' calls itself, but macros cannot be recursive")
    if name not in macros:
        reason = ", and macros cannot be recursive" if inside else ""
        raise scanner.error(f"no macro '{name}' is defined above this line{reason}{suggestion(name, macros)}")
    scanner.advance()
    if scanner.touches("("):
        raise scanner.expected("a space and then entries", f"a call is written @{name} first(second), ...")
    entries = [_read_entry(values, macros[name])]
    while scanner.skip(",") and scanner.kind != END:
        entries.append(_read_entry(values, macros[name]))
    if scanner.kind != END:
        hint = values.stray_bracket() or "an entry with spaces or signs in it needs quotes"
        raise scanner.expected("',' between entries", "" if scanner.on_new_line() else hint)
    return entries


def _read_entry(values: ValueReader, macro: Macro) -> Entry:
    scanner = values.scanner
    offset = scanner.start
    names = list(macro.parameters)
    first: Recipe = []
    if scanner.kind in ("name", "string") and not scanner.source.text.startswith("[", scanner.end):
        first.append(values.atom())
    elif scanner.kind == END:
        raise scanner.expected("an entry", "a line that continues a call must be indented")
    else:
        values.value(first)
    given = {names[0]: first}
    if scanner.touches("("):
        _read_arguments(values, macro, given)
    for name in names:
        if name not in given and macro.parameters[name] is None:
            raise scanner.error(f"expected a value for '{name}' of {_signature(macro)}", offset)
    return Entry(macro, given, offset)


def _read_arguments(values: ValueReader, macro: Macro, given: dict[str, Recipe]) -> None:
    scanner = values.scanner
    names = list(macro.parameters)
    opened = scanner.start
    scanner.advance()
    by_name = False
    for _ in values.items(opened):
        if values.at_key():
            name, by_name = scanner.text, True
            if name not in names:
                raise scanner.error(
                    f"the macro '{macro.name}' has no parameter '{name}'{suggestion(name, names)}"
                )
            if name in given:
                raise scanner.error(f"the argument '{name}' is given twice")
            scanner.advance()
            scanner.advance()
        elif by_name:
            raise scanner.expected("name=value", "arguments without names come first")
        elif len(given) == len(names):
            raise scanner.error(f"too many arguments for {_signature(macro)}")
        else:
            name = names[len(given)]
        values.value(given.setdefault(name, []))


def _signature(macro: Macro) -> str:
    return f"the macro {macro.name}({', '.join(macro.parameters)})"


def _is_variable(argument: Recipe) -> bool:
    return len(argument) == 1 and isinstance(argument[0], Variable)


def expand(entry: Entry, source: Source, sorts: Sorts | None) -> Iterator[Rule]:
    """The rules of an entry in this source. They, and any error, get the entry's place."""
    line = source.line(entry.offset)
    macro, offset, steps = entry.macro, entry.macro.offset, 0
    try:
        calls = [(macro, iter(macro.body), entry.arguments({}))]
        while calls:
            macro, body, arguments = calls[-1]
            for statement in body:
                offset = statement.offset
                if steps > MAX_STEPS_PER_ENTRY:
                    raise Fault(f"this entry expands to more than {MAX_STEPS_PER_ENTRY:,} parts", offset)
                if isinstance(statement, Entry):
                    inner = statement.arguments(arguments)
                    steps += sum(map(len, inner.values()))
                    calls.append((statement.macro, iter(statement.macro.body), inner))
                    break
                draft = statement.filled(arguments)
                steps += len(draft.parts)
                yield draft.rule(source.file, line, sorts, sum(map(_is_variable, arguments.values())))
            else:
                calls.pop()
    except (Fault, GrammarError) as error:
        message = f"{error.message} (in the macro '{macro.name}', {macro.place(offset)})"
        raise source.error(GrammarError, entry.offset, message) from None
