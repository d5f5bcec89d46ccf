"""Reads and writes the clauses of a level. A clause is kept as a rule whose daughters are its goals."""

from __future__ import annotations

from typing import Final

from revgram.plugin import Compound, Rule, Term, TermWriter, predication, subterms
from revgram_plugins.formats.rg.recipes import Recipe, Scope, build
from revgram_plugins.formats.rg.rules import read_score
from revgram_plugins.formats.rg.scanner import END, Scanner
from revgram_plugins.formats.rg.values import ValueReader
from revgram_plugins.meanings import named, parts

MAX_PATTERN_DEPTH: Final = 50

_ARROW: Final = "<->"


class _ClauseScope(Scope):
    """Each `?_` is a variable of its own."""

    __slots__ = ()

    def variable(self, name: str) -> int:
        return self.fresh() if name == "?_" else super().variable(name)


def at_clause(scanner: Scanner) -> bool:
    """Whether a clause begins here: a name with a round bracket, which no rule begins with."""
    return scanner.kind == "name" and scanner.source.text.startswith("(", scanner.end)


def read_clause(values: ValueReader) -> Rule:
    scanner, scope = values.scanner, _ClauseScope()
    start = scanner.start
    head = _goal(values, scope)
    goals: list[Term] = []
    if scanner.kind == "->":
        raise scanner.error("the features of a category go in square brackets, as in NP[num=sg]", start)
    if scanner.kind == "name" and scanner.text == "if":
        while not goals or scanner.kind == ",":
            scanner.advance()
            negated = scanner.text == "not" and not scanner.source.text.startswith("(", scanner.end)
            if negated:
                scanner.advance()
            goal = _goal(values, scope)
            goals.append(predication("not", [goal]) if negated else goal)
    score = read_score(values)
    if scanner.kind != END:
        raise scanner.expected(
            "',' or the end of the clause" if goals else "'<->', 'if' or the end of the clause"
        )
    head, *goals = scope.resolve([head, *goals])
    return Rule(head, tuple(goals), None, score, scanner.source.file, scanner.source.line(start))


def _goal(values: ValueReader, scope: Scope) -> Term:
    scanner = values.scanner
    start = scanner.start
    if scanner.kind != "name":
        raise scanner.expected("a relation, such as same(?a, ?b)")
    goal = _pattern(values, scope)
    if parts(goal)[0] in ("", "not") or named(goal):
        raise scanner.error("a relation is a name with arguments in order, such as same(?a, ?b)", start)
    if scanner.kind != "<":
        return goal
    scanner.advance()
    if not scanner.skip("->"):
        raise scanner.expected("'<->'")
    if not parts(goal)[1]:
        raise scanner.error("the relation before '<->' needs a form as its last argument", start)
    return predication(_ARROW, [goal, _pattern(values, scope)])


def _pattern(values: ValueReader, scope: Scope) -> Term:
    start = values.scanner.start
    recipe: Recipe = []
    values.value(recipe)
    [pattern] = build(recipe, scope)
    for part in subterms(pattern):
        if isinstance(part, Compound) and part.functor.kind not in ("term", "list", "number"):
            raise values.scanner.error(
                "a clause holds only atoms, numbers, variables, terms and lists", start
            )
        if isinstance(part, Compound) and part.depth > MAX_PATTERN_DEPTH:
            raise values.scanner.error(f"a pattern is nested at most {MAX_PATTERN_DEPTH} deep", start)
    return pattern


def write_clause(clause: Rule) -> str:
    """A clause without its weight."""
    writer = TermWriter()

    def written(goal: Term) -> str:
        match parts(goal):
            case "not", (denied,):
                return f"not {written(denied)}"
            case "<->", (call, meaning):
                return f"{writer.write(call)} {_ARROW} {writer.write(meaning)}"
        return writer.write(goal)

    head, goals = written(clause.mother), ", ".join(map(written, clause.daughters))
    return f"{head} if {goals}" if goals else head
