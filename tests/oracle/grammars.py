"""Grammars as the oracle reads them. `str` gives the `.rg` text that the engine reads."""

from dataclasses import dataclass
from functools import cached_property

from oracle.values import Structure, Var, unified


@dataclass(frozen=True)
class Rule:
    """A daughter that is a `str` is a word."""

    mother: Structure
    daughters: tuple
    weight: float = 1

    @cached_property
    def categories(self):
        """The mother and the daughters that are not words; None if the rule's tags clash."""
        phrases = [daughter for daughter in self.daughters if not isinstance(daughter, str)]
        return unified((self.mother, *phrases), 0, Var("anything"))

    def __str__(self):
        daughters = [f'"{d}"' if isinstance(d, str) else str(d) for d in self.daughters]
        return " ".join([str(self.mother), "->", *daughters, *[f"@{self.weight}"] * (self.weight != 1)])


@dataclass(frozen=True, repr=False)
class Grammar:
    """The start category is S, and rule number n has the label `rn`."""

    rules: tuple

    @property
    def has_meanings(self):
        return any(rule.mother.get("") in ("S", None) and rule.mother.get("sem") for rule in self.rules)

    @property
    def words(self):
        return sorted({word for rule in self.rules for word in rule.daughters if isinstance(word, str)})

    def __str__(self):
        return "".join(["% start S\n", *(f"r{number}: {rule}\n" for number, rule in enumerate(self.rules))])

    def __repr__(self):
        return f'"""\n{self}"""'

    def _repr_pretty_(self, printer, cycle):
        printer.text(repr(self))
