"""Rules as the deduction uses them."""

from __future__ import annotations

from typing import Final, TypeAlias

from revgram._grammar.rules import Rule
from revgram._terms.constraints import threaded
from revgram._terms.term import NAME, Compound, Term, lone_variables, variables
from revgram._terms.unification import instantiate

Symbol: TypeAlias = int | str
"""A category name's number, or a word."""

_SCORES_KEPT: Final = 100  # a scorer gives one rule the same few scores again and again

WORD_SIZE: Final = 1 << 48
"""What a word adds to the size of a derivation, where a phrase adds 1: so sizes order by length first."""


class Production:
    """A rule with its symbols: `symbol` for the mother, and those that each daughter `accepts`."""

    __slots__ = (
        "_body",
        "_rescored",
        "accepts",
        "carriers",
        "checks_names",
        "number",
        "rule",
        "score",
        "size",
        "symbol",
    )

    def __init__(self, rule: Rule, number: int, symbol: int, accepts: tuple[tuple[Symbol, ...], ...]) -> None:
        self.rule = rule
        self.score = rule.score
        self.number = number
        self.symbol = symbol
        self.accepts = accepts
        self.carriers: tuple[int, ...] = ()  # the daughters that can hand up delayed constraints
        self.checks_names = False  # whether a symbol that it accepts can have a category of another name
        self.size = 1 + WORD_SIZE * list(map(type, rule.daughters)).count(str)
        self._body: Body | None = None
        self._rescored: dict[float, Production] | None = None

    def body(self) -> Body:
        """The rule's terms, prepared on first use: most of a large lexicon is never needed."""
        if self._body is None:
            self._body = Body(self.rule, self.carriers, self.checks_names)
        return self._body

    def rescored(self, score: float) -> Production:
        """The same with another score. It keeps the very rule, since rules compare by identity."""
        known = self._rescored
        if known is None or len(known) > _SCORES_KEPT:
            known = self._rescored = {}
        production = known.get(score)
        if production is None:
            production = Production(self.rule, self.number, self.symbol, self.accepts)
            production.score = score
            production.checks_names = self.checks_names
            production.carriers = self.carriers
            production._body = self.body()
            known[score] = production
        return production


class Body:
    """A rule's terms, with variables numbered from the left so that rules which begin alike look alike.

    A daughter's pattern is None if its symbol says all there is to say. A `plain` rule has no features.
    """

    __slots__ = ("daughters", "mother", "mother_variables", "patterns", "plain", "unbound", "variables")

    def __init__(self, rule: Rule, carriers: tuple[int, ...], checks_names: bool) -> None:
        terms = (*rule.daughters, rule.mother)
        if carriers:
            terms = threaded(terms, carriers)
        categories = [term for term in terms if type(term) is not str]
        rests = {term.args[-1] for term in categories if isinstance(term, Compound) and is_bare(term)}
        self.plain = len(rests) == len(categories) and not checks_names
        if not self.plain:
            terms = instantiate(terms, {})
        self.mother = terms[-1]
        self.unbound: Term | None = None  # the finished category if no daughter adds to it, once known
        self.daughters = terms[:-1]
        self.mother_variables = [] if self.plain else variables(self.mother)
        self.variables = [] if self.plain else [variables(daughter) for daughter in self.daughters]
        self.patterns: list[Term | None] = [
            None if self.plain or type(daughter) is str else daughter for daughter in self.daughters
        ]

    def live(self, done: list[int]) -> tuple[int, ...]:
        """The variables that the daughters at these positions share with the rest of the rule."""
        if self.plain:
            return ()
        seen: set[int] = set()
        needed = set(self.mother_variables)
        for position, own in enumerate(self.variables):
            (seen if position in done else needed).update(own)
        return tuple(sorted(seen & needed))


def is_bare(category: Term) -> bool:
    """Whether a category is a name and no more."""
    return isinstance(category, Compound) and category.keys == (NAME,) and type(category.args[0]) is str


def is_isolated(terms: tuple[Term, ...]) -> bool:
    """Whether each category of a rule is a structure that the rule mentions nowhere else."""
    lone = lone_variables(terms)
    return all(isinstance(t, str) or (isinstance(t, Compound) and t.args[-1] in lone) for t in terms)


class Dot:
    """A place in a rule: just after the daughter at `position`, which had to unify with `pattern`.

    All that an item needs to know there is the values of the `live` variables.
    """

    __slots__ = ("live", "pattern", "position")

    def __init__(self, position: int, pattern: Term | None, live: tuple[int, ...]) -> None:
        self.position = position
        self.pattern = pattern
        self.live = live

    def unfinished(self) -> list[Production]:
        """The rules that go on from here."""
        return []
