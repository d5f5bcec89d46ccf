"""Which gaps can be of use: those of a kind that some rule to their left has asked for.

A gap is an empty rule, such as `PP[gap=pp] ->`. The backbone cannot see features, so it predicts every gap
wherever its category may stand, and each phrase round it is then built twice. In `english` that is two items
in five, though most sentences have no word that a gap could belong to.

The *gap feature* is the one in which the empty rules have the most different values, and a *kind* of gap is
the top symbol of such a value. Follow a gap up through a derivation, as far as each rule hands the value on
to its mother. The rule where that ends either names the kind or leaves it open, and so *asks for* it. That
rule was predicted or waiting no later than where the gap is. So a gap that nothing has asked for by then is
in no derivation.
"""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import Final, TypeAlias

from revgram._grammar.graphs import components
from revgram._grammar.productions import Production, Symbol
from revgram._grammar.quick_check import top_symbol
from revgram._terms.term import NAME, Compound, Term, feature, features
from revgram._terms.unification import Bindings, walk

_FEWEST_KINDS: Final = 3  # the commonest are asked for nearly everywhere, so with fewer this does not pay

_Path: TypeAlias = tuple[str, ...]


def _follow(term: Term, path: _Path, bindings: Bindings) -> tuple[Term | None, _Path]:
    """The value at a path; or the variable at which the path ends too soon, with the rest of the path."""
    for place, key in enumerate(path):
        if type(term) is int:
            return term, path[place:]
        value = feature(term, key)
        if value is None:
            return None, ()
        term = walk(value, bindings)
    return term, ()


class Gaps:
    """Sets of kinds are bit masks. `askers` pairs them with the mothers whose first daughters ask so."""

    def __init__(self, phrasal: Sequence[Production], meaning_feature: str) -> None:
        values: dict[str, dict[Hashable, None]] = {}
        for production in [production for production in phrasal if not production.accepts]:
            for key, value in features(production.rule.mother).items():
                if key not in (NAME, meaning_feature) and (kind := top_symbol(value)) is not None:
                    values.setdefault(key, {})[kind] = None
        self._key = max(values, key=lambda key: len(values[key]), default=NAME)
        found = list(values.get(self._key, {}))
        self._bits = {kind: 1 << number for number, kind in enumerate(found) if len(found) >= _FEWEST_KINDS}
        self._paths = _paths(phrasal, self._key) if self._bits else {}
        self.kinds = (1 << len(self._bits)) - 1
        askers: dict[int, int] = {}
        for production in phrasal if self._bits else ():
            if production.accepts and (kinds := self.asked_for(production, 0, {})):
                askers[kinds] = askers.get(kinds, 0) | 1 << production.symbol
        self.askers = list(askers.items())

    def kind_of(self, category: Term) -> int:
        """The kind of gap that an empty phrase is; 0 if it is none."""
        value = feature(category, self._key)
        return 0 if value is None else self._bits.get(top_symbol(value), 0)

    def asked_for(self, production: Production, position: int, bindings: Bindings) -> int:
        """The kinds that a rule asks for in one daughter, given the values of its body's variables."""
        kinds = 0
        for symbol in production.accepts[position]:
            for path in self._paths.get(symbol, ()):
                mother, daughters = production.rule.mother, production.rule.daughters
                if bindings:
                    mother, daughters = production.body().mother, production.body().daughters
                value, rest = _follow(daughters[position], path, bindings)
                if value is not None and (kind := top_symbol(value)) is not None:
                    kinds |= self._bits.get(kind, 0)
                    continue
                above = [_follow(mother, own, bindings) for own in self._paths.get(production.symbol, ())]
                if type(value) is not int or (value, rest) not in above:
                    return self.kinds
        return kinds


def _paths(phrasal: Sequence[Production], key: str) -> dict[Symbol, set[_Path]]:
    """Where each category may have the feature: at its top, or inside what a list's members share.

    A path that is missed here only makes some rule seem to ask for every kind.
    """
    paths: dict[Symbol, set[_Path]] = {}
    outer_keys: set[str] = set()
    for production in phrasal:
        mother = production.rule.mother
        if type(mother) is Compound:
            if key in mother.keys:
                paths.setdefault(production.symbol, set()).add((key,))
            for place, outer in enumerate(mother.keys):
                value = mother.args[place]
                if type(value) is Compound and key in value.keys:
                    paths.setdefault(production.symbol, set()).add((outer, key))
                    outer_keys.add(outer)
    for outer in outer_keys:
        holders = [symbol for symbol, own in paths.items() if (outer, key) in own]
        for symbol in _with_heirs(holders, phrasal, outer):
            paths.setdefault(symbol, set()).add((outer, key))
    return paths


def _with_heirs(symbols: list[Symbol], phrasal: Sequence[Production], key: str) -> list[Symbol]:
    """These symbols, and the mothers to which rules hand their value of a feature, however far up."""
    heirs: dict[Symbol, list[Symbol]] = {}
    for production in phrasal:
        value = feature(production.rule.mother, key)
        for position, daughter in enumerate(production.rule.daughters if type(value) is int else ()):
            for symbol in production.accepts[position] if feature(daughter, key) == value else ():
                heirs.setdefault(symbol, []).append(production.symbol)
    return [symbol for group in components(symbols, lambda one: heirs.get(one, [])) for symbol in group]
