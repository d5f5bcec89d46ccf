"""In NLTK, as in Python, `True` is 1 and `False` is 0: `+AUX` unifies with `AUX=1`.

Here they are different values. So 1 and 0 become `+` and `-` in the features where they can meet one, and
stay numbers in all others.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Final

from revgram.plugin import Compound, Rule, Term, features, number, rewrite, structure
from revgram_plugins.formats.nltk.categories import SLASH

_SIGNS: Final[dict[Term, Term]] = {number(1): "+", number(0): "-"}


def equate_booleans(rules: Sequence[Rule], start: Term) -> tuple[tuple[Rule, ...], Term]:
    """The rules and the start category, with 1 and 0 as signs wherever that makes a difference."""
    mixed = _mixed_features([(start,), *[(rule.mother, *rule.daughters) for rule in rules]])
    if not mixed:
        return tuple(rules), start

    def with_signs(term: Term) -> Term:
        if type(term) is not Compound or term.functor.kind != "structure":
            return term
        values = {key: _SIGNS.get(v, v) if key in mixed else v for key, v in features(term).items()}
        return structure(values, term.args[-1])

    def convert(rule: Rule) -> Rule:
        daughters = tuple([rewrite(daughter, with_signs) for daughter in rule.daughters])
        return replace(rule, mother=rewrite(rule.mother, with_signs), daughters=daughters)

    return tuple(map(convert, rules)), rewrite(start, with_signs)


def _mixed_features(rules: Sequence[Sequence[Term]]) -> set[str]:
    """The features in groups with both a sign and a 1 or 0. Features that share a variable are one group."""
    signed: set[str] = set()
    numbered: set[str] = set()
    groups: dict[str, set[str]] = {}
    for terms in rules:
        homes: dict[int, str] = {}
        for key, value in _all_features(terms):
            if type(value) is int:
                home = homes.setdefault(value, key)
                if home != key and key not in groups.get(home, ()):
                    group = groups.get(home, {home}) | groups.get(key, {key})
                    groups.update(dict.fromkeys(group, group))
            elif value in ("+", "-") if type(value) is str else value in _SIGNS:
                (signed if type(value) is str else numbered).add(key)
    signed.discard(SLASH)
    candidates = [groups.get(key, {key}) for key in numbered]
    return {key for group in candidates if group & signed for key in group}


def _all_features(terms: Sequence[Term]) -> Iterator[tuple[str, Term]]:
    """Each feature of the structures in these terms, at any depth."""
    stack = [term for term in terms if type(term) is Compound]
    seen: set[int] = set()
    while stack:
        term = stack.pop()
        if id(term) not in seen:
            seen.add(id(term))
            if term.functor.kind == "structure":
                yield from zip(term.functor.keys, term.args, strict=False)
            stack.extend([arg for arg in term.args if type(arg) is Compound and arg.args])
