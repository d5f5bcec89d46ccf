"""Where a quantifier can take scope, and what is left to do once each has its place."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Final, TypeAlias

from revgram.plugin import Compound, Functor, Term, compound
from revgram_plugins.logic import formulas as f
from revgram_plugins.meanings.trampoline import Call, run

EVERY: Final = "every"
SOME: Final = "some"
NO: Final = "no"
NOT_EVERY: Final = "not_every"
NOT: Final = "not"


class IllFormed(Exception):
    """These choices give no reading."""


@dataclass(eq=False)
class Referent:
    """A quantifier's variable, which pronouns can pick up while its `site` is open."""

    variable: Compound
    force: str
    noun: Term | None
    site: Site
    part: int = 0
    resumed: bool = False
    restriction: list[Compound] = field(default_factory=list)


@dataclass(eq=False)
class Site:
    """A place where quantifiers from further right can take scope.

    Either it lies just `above` a quantifier or a negation of the same clause, or it `binds` the indefinites
    of one part of a conjunction or a conditional that a pronoun resumes in a later part.
    """

    above: str | None = None
    binds: Functor | None = None
    part: int = 0
    is_open: bool = True
    landed: list[Referent] = field(default_factory=list)

    def close(self) -> list[Referent]:
        self.is_open = False
        if self.binds is not None and not all(referent.resumed for referent in self.landed):
            raise IllFormed
        return self.landed


Reach: TypeAlias = tuple[Site, ...]
"""The sites that a quantifier can get to from where it stands."""


def quantified(force: str, variable: Compound, restriction: list[Compound], body: Compound) -> Compound:
    """What "every", "some", "no" or "not every" says."""
    if force == SOME:
        return f.make(f.SOME, variable, f.joined(f.AND, [*restriction, body]))
    if force == NO:
        body = f.make(f.NOT, body)
    if restriction:
        body = f.make(f.IF, f.joined(f.AND, restriction), body)
    formula = f.make(f.ALL, variable, body)
    return f.make(f.NOT, formula) if force == NOT_EVERY else formula


def prefixed(quantifier: Functor, referents: list[Referent], body: Compound) -> Compound:
    for referent in reversed(referents):
        body = f.make(quantifier, referent.variable, body)
    return body


def levelled(formula: Compound) -> tuple[Compound, dict[Term, int]]:
    """The normal form of a formula whose quantifiers each have their own variable, and each one's level."""
    levels: dict[Term, int] = {}
    bound: set[Term] = set()

    def renamed(part: Compound) -> Call[Compound]:
        binds = part.functor in f.QUANTIFIERS
        if binds:
            levels[part.args[0]] = len(bound)
            bound.add(part.args[0])
        args: list[Term] = []
        for arg in part.args:
            if type(arg) is not Compound:
                args.append(arg)
            elif arg.args:
                args.append((yield renamed(arg)))
            elif arg in bound:
                args.append(f.variable(levels[arg]))
            else:
                raise IllFormed
        if binds:
            bound.remove(part.args[0])
        return compound(part.functor, tuple(args))

    return run(renamed(formula)), levels
