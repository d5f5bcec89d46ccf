"""The formulas that a form can mean: one for each way to settle its scopes and its pronouns.

A form is read from left to right, taking the first option at each choice. It is then read again with the
last open choice moved on, and so on, which makes the readings lazy.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from typing import Final, TypeAlias, TypeVar, cast

from revgram import LimitExceeded
from revgram.plugin import Compound, Term, subterms
from revgram_plugins.logic import formulas as f
from revgram_plugins.logic.forms import (
    LONGEST_GROUP,
    MOST_UNNAMED,
    THING,
    form,
    opened,
    unchained,
    variable_form,
)
from revgram_plugins.logic.scope import (
    EVERY,
    NO,
    NOT,
    NOT_EVERY,
    SOME,
    IllFormed,
    Reach,
    Referent,
    Site,
    levelled,
    prefixed,
    quantified,
)
from revgram_plugins.meanings.trampoline import Call, run

_MOST_WORK: Final = 2_000_000
_RUNS: Final = ("tight", "spaced", "paired", "paired_spaced", "listed")
_PAIRS: Final = ("exclusive", "exclusive_spaced", "alike")
_INDEFINITE: Final = ("a", "some", "any")

_Option = TypeVar("_Option")
_Member: TypeAlias = Callable[[Term, Reach], Call[Compound]]


def readings(whole: Term) -> Iterator[Compound]:
    """Each reading once, in normal form; surface scope and the nearest antecedent come first."""
    parts = set(subterms(whole))
    seen: set[Compound] = set()
    path: list[list[int]] = []
    for _ in range(2 + _MOST_WORK // len(parts)):
        with suppress(IllFormed):
            formula = _Reading(parts, path).of(whole)
            if formula not in seen:
                seen.add(formula)
                yield formula
        while path and path[-1][0] + 1 == path[-1][1]:
            path.pop()
        if not path:
            return
        path[-1][0] += 1
    raise LimitExceeded("the sentence has too many ways to settle its scopes and pronouns")


def _require(condition: object) -> None:
    if not condition:
        raise IllFormed


def _predicates(head: Term) -> tuple[list[Term], Term | None]:
    """The adjectives and the noun of a head, and the noun alone."""
    adjectives = []
    name, args = opened(head)
    while name == "modified":
        adjectives.append(args[0])
        name, args = opened(args[1])
    return [*adjectives, *args], args[0] if args else None


def _noun_phrase(phrase: Term) -> tuple[str, Term, Term | None]:
    """A quantified noun phrase's determiner, head and relative clause."""
    name, args = opened(phrase)
    _require(name != "term")
    determiner, *head = opened(args[0])[1]
    return str(determiner), head[0] if head else THING, args[1] if args[1:] else None


def _affirmed(verbal: Term) -> Term | None:
    """A negated verb phrase without its negation."""
    name, args = opened(verbal)
    if name == "be":
        name, args = opened(args[0])
        return form("be", args[0]) if name == "not" else None
    return args[0] if name == "not" else None


def _crossing(reach: Reach) -> Reach:
    return tuple([site for site in reach if site.above])


def _resuming(reach: Reach) -> Reach:
    return tuple([site for site in reach if site.binds])


class _Reading:
    """One pass over a form. `path` holds the option taken at each choice, and the number of options."""

    def __init__(self, parts: set[Term], path: list[list[int]]) -> None:
        self._parts = parts
        self._path = path
        self._choices = 0
        self._referents: list[Referent] = []
        self._mentioned: dict[Term, None] = {}
        self._named: dict[Term, Compound] = {}
        self._levels: list[
            tuple[Compound, int, int]
        ] = []  # the least and the most that each variable may have

    def of(self, whole: Term) -> Compound:
        formula, levels = levelled(run(self._phrase(whole, (), None)))
        _require(all(least <= levels[variable] <= most for variable, least, most in self._levels))
        return formula

    def _choose(self, options: Sequence[_Option]) -> _Option:
        _require(options)
        if len(options) == 1:
            return options[0]
        if self._choices == len(self._path):
            self._path.append([0, len(options)])
        self._choices += 1
        return options[self._path[self._choices - 1][0]]

    def _phrase(self, phrase: Term, reach: Reach, subject: Term | None, verb: Term = "") -> Call[Compound]:
        """A clause; or what a phrase says of a `subject`; or, given a `verb`, what an object adds to both."""
        name, args = opened(phrase)

        def member(part: Term, reach: Reach) -> Call[Compound]:
            return self._phrase(part, reach, subject, verb)

        if name in _RUNS:
            return self._run(name, str(args[0]), [args[1], *unchained(args[2])], reach, member)
        if name in _PAIRS:
            return self._pair(name, args, _crossing(reach), member)
        if subject is None:
            return self._clause(name, args, reach)
        return self._predicate(name, args, reach, subject, verb)

    def _run(self, style: str, word: str, parts: list[Term], reach: Reach, member: _Member) -> Call[Compound]:
        _require(word != "nor" or style not in ("tight", "spaced"))
        connective = f.AND if word == "and" else f.OR
        site = Site(above=NOT) if word == "nor" else Site(binds=f.SOME)
        reach = () if style == "listed" else (*reach, site)
        if word != "and":
            reach = _crossing(reach)
        members = []
        for site.part, part in enumerate(parts):
            members.append((yield member(part, reach)))
            _require(len(f.members(members[-1], connective)) <= LONGEST_GROUP)
        if word == "nor":
            return self._below(site, f.make(f.NOT, f.joined(f.OR, members)))
        restrictions = [part for referent in site.close() for part in referent.restriction]
        return prefixed(f.SOME, site.landed, f.joined(connective, [*restrictions, *members]))

    def _pair(self, style: str, args: tuple[Term, ...], reach: Reach, member: _Member) -> Call[Compound]:
        formula = f.make(f.XOR, (yield member(args[0], reach)), (yield member(args[1], reach)))
        return f.make(f.NOT, formula) if style == "alike" else formula

    def _below(self, site: Site, formula: Compound) -> Compound:
        for referent in reversed(site.close()):
            formula = quantified(referent.force, referent.variable, referent.restriction, formula)
        return formula

    def _clause(self, name: str, args: tuple[Term, ...], reach: Reach) -> Call[Compound]:
        formula: Compound
        if name == "clause":
            formula = yield self._predication(args[0], args[1], reach)
        elif name in ("line", "listing", "brackets"):
            _require(name != "brackets" or opened(args[0])[0] != name)
            formula = yield self._phrase(args[0], (), None)
        elif name == "denial":
            formula = f.make(f.NOT, (yield self._phrase(args[0], (), None)))
        elif name in ("holds", "fails"):
            formula = f.make(f.PREDICATE, args[0])
            formula = f.make(f.NOT, formula) if name == "fails" else formula
        elif name == "related":
            terms = yield self._terms([args[1], *unchained(args[2])])
            _require(len(terms) > 2)
            formula = f.make(f.PREDICATE, args[0], *terms)
        elif name in ("exists", "such", "for"):
            formula = yield self._fronted(name, args[0], args[1] if args[1:] else None)
        else:
            formula = yield self._conditional(name, args[0], args[1])
        return formula

    def _conditional(self, name: str, first: Term, second: Term) -> Call[Compound]:
        """An indefinite in the first clause is universal if the second resumes it."""
        site = Site(binds=f.ALL)
        left = yield self._phrase(first, () if name == "provided" else (site,), None)
        site.part = 1
        right = yield self._phrase(second, (), None)
        if name == "provided":
            return f.make(f.IF, right, left)
        restrictions = [part for referent in site.close() for part in referent.restriction]
        if name in ("if", "terse_if"):
            return prefixed(f.ALL, site.landed, f.make(f.IF, f.joined(f.AND, [*restrictions, left]), right))
        formula = f.make(f.IFF, left, right)
        if restrictions:
            formula = f.make(f.IF, f.joined(f.AND, restrictions), formula)
        return prefixed(f.ALL, site.landed, formula)

    def _fronted(self, name: str, phrase: Term, clause: Term | None) -> Call[Compound]:
        """A quantifier after "for" or "there is", which keeps its place."""
        own = Site()
        kind, args = opened(phrase)
        if kind == "named":
            determiner, level = str(args[0]), len(self._named)
            _require(args[2] == variable_form(level))
            referent = self._introduce(determiner, args[1], own, named=True)
            self._named[args[2]] = referent.variable
        else:
            determiner, head, relative = _noun_phrase(phrase)
            _require(determiner == EVERY if name == "for" else determiner in ("a", "some", "one", NO))
            referent = self._introduce(determiner, head, own)
            yield self._restrict(referent, relative, ())
        if clause is None:
            _require(referent.restriction)
            formula = f.make(f.SOME, referent.variable, f.joined(f.AND, referent.restriction))
        else:
            _require(name == "for" or len(referent.restriction) <= LONGEST_GROUP)
            body = yield self._phrase(clause, (), None)
            formula = quantified(
                EVERY if name == "for" else SOME, referent.variable, referent.restriction, body
            )
        if kind == "named":
            del self._named[args[2]]
        own.close()
        return f.make(f.NOT, formula) if determiner == NO else formula

    def _introduce(self, force: str, head: Term, site: Site, named: bool = False) -> Referent:
        variable = f.variable(len(self._levels))
        level = len(self._named)
        self._levels.append((variable, level, level if named else level + MOST_UNNAMED - 1))
        predicates, noun = _predicates(head)
        referent = Referent(variable, force, noun, site, site.part)
        referent.restriction = [f.make(f.PREDICATE, predicate, variable) for predicate in predicates]
        self._referents.append(referent)
        return referent

    def _restrict(self, referent: Referent, relative: Term | None, reach: Reach) -> Call[None]:
        if relative is not None:
            formula = yield self._phrase(relative, reach, referent.variable)
            resumed = [part for site in reach for other in site.landed for part in other.restriction]
            referent.restriction += [*resumed, *f.members(formula, f.AND)]

    def _predication(self, subject: Term, verbal: Term, reach: Reach, gap: Term = "") -> Call[Compound]:
        """In "every dog does not bark", the negation can also be above the subject."""
        force = None
        affirmed = _affirmed(verbal)
        if affirmed is not None and opened(subject)[0] != "term" and _noun_phrase(subject)[0] == EVERY:
            force, verbal = self._choose([(EVERY, verbal), (NOT_EVERY, affirmed)])
        return self._argument(
            subject, reach, None, lambda who, reach: self._phrase(verbal, reach, who, gap), force
        )

    def _predicate(
        self, name: str, args: tuple[Term, ...], reach: Reach, subject: Term, verb: Term
    ) -> Call[Compound]:
        """After "which", the variable of the relative clause's head takes the place of `verb`."""

        def atom(*args: Term) -> Call[Compound]:
            yield from ()
            return f.make(f.PREDICATE, *args)

        def recipient(thing: Term, reach: Reach) -> Call[Compound]:
            return self._argument(args[2], reach, subject, lambda to, _: atom(args[0], subject, thing, to))

        formula: Compound
        if name in ("be", "that"):
            formula = yield self._phrase(args[0], reach, subject)
        elif name == "not":
            site = Site(above=NOT)
            negated = yield self._phrase(args[0], _crossing((*reach, site)), subject, verb)
            formula = self._below(site, f.make(f.NOT, negated))
        elif name == "one":
            formula = f.make(f.PREDICATE, args[0], subject)
        elif name == "described":
            formula = f.joined(f.AND, [f.make(f.PREDICATE, one, subject) for one in _predicates(args[0])[0]])
        elif name == "two":
            formula = yield self._phrase(args[1], reach, subject, args[0])
        elif name == "object":
            formula = yield self._argument(args[0], reach, subject, lambda what, _: atom(verb, subject, what))
        elif name == "three":
            formula = yield self._argument(args[1], reach, subject, recipient)
        elif name == "which":
            formula = yield self._predication(args[0], args[1], reach, subject)
        else:
            formula = f.make(f.PREDICATE, args[0], subject, verb)
        return formula

    def _argument(
        self, phrase: Term, reach: Reach, subject: Term | None, scope: _Member, force: str | None = None
    ) -> Call[Compound]:
        """A subject or, given a `subject`, an object, with the rest of its clause."""
        name, args = opened(phrase)
        if name == "term":
            return cast(Compound, (yield scope((yield self._term(args[0], subject)), reach)))
        determiner, head, relative = _noun_phrase(phrase)
        force = force or self._force(determiner, reach, subject is None)
        site = self._choose([None, *self._sites(determiner, force, head, reach)])
        if site is not None:
            referent = self._introduce(force, head, site)
            site.landed.append(referent)
            yield self._restrict(referent, relative, ())
            _require(force != SOME or len(referent.restriction) <= LONGEST_GROUP)
            return cast(Compound, (yield scope(referent.variable, reach)))

        above, own = Site(above=force if force in (EVERY, SOME) else NOT), Site(binds=f.ALL)
        referent = self._introduce(force, head, own)
        yield self._restrict(referent, relative, (own,) if force != SOME and subject is None else ())
        _require(force != SOME or len(referent.restriction) <= LONGEST_GROUP)
        own.part = 1
        body = yield scope(referent.variable, (*(reach if force == SOME else _crossing(reach)), above))
        formula = quantified(
            EVERY if force == NOT_EVERY else force, referent.variable, referent.restriction, body
        )
        if own.close():
            formula = prefixed(f.ALL, [referent, *own.landed], f.parts(formula)[1])
        return self._below(above, f.make(f.NOT, formula) if force == NOT_EVERY else formula)

    def _force(self, determiner: str, reach: Reach, is_subject: bool) -> str:
        """The subject "a dog" can mean all dogs, and "any" is "every" unless denied or supposed."""
        supposed = any(site.above == NOT or site.binds is f.ALL for site in reach)
        _require(is_subject or (determiner != NOT_EVERY and (determiner != "any" or supposed)))
        if determiner in ("a", "any") and is_subject and not supposed:
            return self._choose([SOME, EVERY]) if determiner == "a" else EVERY
        return determiner if determiner in (EVERY, NO, NOT_EVERY) else SOME

    def _sites(self, determiner: str, force: str, head: Term, reach: Reach) -> list[Site]:
        """Crossing a quantifier of the same force would change nothing."""
        sites = []
        if determiner in (EVERY, "a", "some"):
            sites += [site for site in _crossing(reach) if site.above != force]
        noun = _predicates(head)[1]
        pronouns = ["it", form("that", THING), *([form("that", form("noun", noun))] if noun else [])]
        if determiner in _INDEFINITE and force == SOME and not self._parts.isdisjoint(pronouns):
            sites += _resuming(reach)
        return sites[::-1]

    def _terms(self, phrases: list[Term]) -> Call[list[Term]]:
        terms = []
        for phrase in phrases:
            terms.append((yield self._term(phrase, None)))
        return terms

    def _term(self, phrase: Term, subject: Term | None) -> Call[Term]:
        name, args = opened(phrase)
        if name == "name":
            self._mentioned[args[0]] = None
            return args[0]
        if name == "of":
            return f.make(f.FUNCTION, args[0], *(yield self._terms(unchained(args[1]))))
        if name in ("variable", "itself"):
            term = self._named.get(args[0]) if args else subject
            if term is None:
                raise IllFormed
            return term
        self._referents = [referent for referent in self._referents if referent.site.is_open]
        options: list[Term | Referent] = []
        if name == "it":
            options += [one for one in self._mentioned if one != subject]
            options += [one for one in self._referents if one.variable != subject]
        else:
            nouns = opened(args[0])[1]
            options += [one for one in self._referents if not nouns or one.noun == nouns[0]]
        chosen = self._choose(options[::-1])
        if not isinstance(chosen, Referent):
            return chosen
        chosen.resumed = chosen.resumed or chosen.site.part > chosen.part
        return chosen.variable
