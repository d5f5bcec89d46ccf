"""Signs and rules as the chart holds them."""

from __future__ import annotations

from functools import lru_cache
from typing import Final

from revgram._deduction.lemmas import Lemma
from revgram._grammar.productions import Dot, Production
from revgram._grammar.rules import Rule
from revgram._structures.definitions import Definition
from revgram._structures.quick_check import QuickCheck
from revgram._structures.structure import Structure
from revgram._terms.term import NAME, Term, structure

SIGN: Final = 1
"""The symbol of every sign, since the quick check does the work of a backbone. The answer's is 0."""


def production(definition: Definition, number: int, daughters: tuple[Term, ...]) -> Production:
    """A rule or an entry as the forest sees it: a name, and words or a variable for each daughter."""
    mother = structure({"rule": definition.name}, 0)
    rule = Rule(mother, daughters, definition.name, file=definition.file, line=definition.line)
    return Production(rule, number, SIGN, ())


_NO_RULE: Final = production(Definition("no rule", (), None, None), 0, (1, 2))


class Schema:
    """A rule, with the node of each daughter and the first of their slots in the quick check.

    The chart works with a restricted copy. In generation that copy also `covers` some of the input.
    """

    def __init__(
        self, production: Production, structure: Structure, daughters: list[int], key: int, slot: int
    ) -> None:
        self.production = production
        self.name = production.rule.name
        self.structure = structure
        self.daughters = daughters
        self.arity = len(daughters)
        self.key = key
        self.slot = slot
        self.covers = 0
        self.spanning = False
        self.whole: Schema | None = None


class Profile:
    """What one quick check knows of a sign: its vector, and the slots that it may fit.

    `demands` has, for a rule with this sign as its key daughter, the vector of the other daughter, or 0.
    """

    def __init__(self, check: QuickCheck, vector: int, fits: bytes) -> None:
        self.check = check
        self.vector = vector
        self.fits = fits
        self.demands: dict[Schema, int] = {}


class Sign(Lemma):
    """A finished phrase or word. In generation, `variables` has a bit for each input variable in it."""

    def __init__(self, structure: Structure) -> None:
        super().__init__((_outline(structure.types[structure.root].name),), None, SIGN)
        self.structure = structure
        self.profile: Profile | None = None
        self.variables = 0


@lru_cache(maxsize=10_000)
def _outline(type_name: str) -> Term:
    """What an agenda and the trace see of a sign."""
    return structure({NAME: type_name}, 0)


class _Within(Dot):
    def __init__(self, position: int, schemata: list[Schema]) -> None:
        super().__init__(position, None, ())
        self._schemata = schemata

    def unfinished(self) -> list[Production]:
        return [schema.production for schema in self._schemata] or [_NO_RULE]


class Begun(Lemma):
    """All the rules that may begin with these daughters. Nothing is unified until the last one is found."""

    def __init__(self, daughters: list[Sign], schemata: list[Schema]) -> None:
        super().__init__((), _Within(len(daughters) - 1, schemata))
        self.daughters = daughters
        self.schemata = schemata


class Applied(Dot):
    """The end of a rule, which tells the forest what to unify again."""

    def __init__(self, schema: Schema) -> None:
        super().__init__(schema.arity - 1, None, ())
        self.schema = schema


class LookedUp(Dot):
    """The end of an entry or of a lexical rule, whose whole sign the lexicon has made already."""

    def __init__(self, sign: Sign) -> None:
        super().__init__(0, None, ())
        self.sign = sign
