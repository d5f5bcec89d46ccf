"""Functional realisation (Keller 1987, section 4): a rule's meaning from the types of its categories."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count, islice, product
from math import prod
from typing import Final

from revgram.plugin import (
    Compound,
    Rule,
    Term,
    category_name,
    features,
    instantiate,
    linked_list,
    structure,
    subterms,
    unify,
    variables,
)
from revgram_plugins import meanings
from revgram_plugins.formats.rg.recipes import Fault, members

MAX_TYPED: Final = 10
MAX_WAYS: Final = 1000

IDENTITY: Final = meanings.node(meanings.LAMBDA, (meanings.bound(0),), 1)


def composition(outer: Term, inner: Term) -> Term:
    """The function that applies `inner` and then `outer`."""
    return meanings.node(
        meanings.LAMBDA,
        (meanings.node(meanings.APPLY, (outer, meanings.node(meanings.APPLY, (inner, meanings.bound(0))))),),
        1,
    )


class _Ways:
    """The ways to apply meanings to one another, each used once. A set of meanings is a bit mask."""

    def __init__(self, typed: Sequence[tuple[Term, Term]]) -> None:
        self._meanings = [meaning for meaning, _ in typed]
        self._splits: dict[int, dict[Term, list[tuple[int, Compound]]]] = {}
        self.all = (1 << len(typed)) - 1
        for whole in range(self.all + 1):
            found = self._splits[whole] = {}
            if whole.bit_count() == 1:
                found[typed[whole.bit_length() - 1][1]] = []
            part = whole
            while part := (part - 1) & whole:
                for function in self._splits[part]:
                    if type(function) is Compound and function.args[0] in self._splits[whole ^ part]:
                        found.setdefault(function.args[1], []).append((part, function))

    def to(self, result: Term, whole: int) -> Iterator[Term]:
        if whole.bit_count() == 1 and result in self._splits[whole]:
            yield self._meanings[whole.bit_length() - 1]
        for part, function in self._splits[whole].get(result, ()):
            for head in self.to(function, part):
                for argument in self.to(function.args[0], whole ^ part):
                    yield meanings.node(meanings.APPLY, (head, argument))


class Typing:
    """The types of one grammar, each with a pattern for the categories that have it."""

    def __init__(self, types: Sequence[tuple[Term, Term]], meaning_feature: str) -> None:
        self._types = types
        self._key = meaning_feature

    def realise(self, rule: Rule, alternatives: Sequence[Rule]) -> list[Rule]:
        """A rule for each way to combine the daughters; none if the rule is not for its types to settle."""
        parts = [(rule.mother, "")]
        for daughter in rule.daughters:
            group = [m for m in members(daughter) if type(m) is Compound]
            parts += [(term, m.functor.name) for m in group for term in m.args] or [(daughter, "")]
        if any(self._key in features(category) for category, _ in parts):
            return []
        first = 1 + max(variables(linked_list([category for category, _ in parts])))
        options = [
            self._options(category, first + (place + 1 << 16)) for place, (category, _) in enumerate(parts)
        ]
        typed = [(*part, found) for part, found in zip(parts, options, strict=True) if found]
        inside = (part for one in alternatives for d in one.daughters for part in subterms(d))
        if options[0] and any(category_name(part) and self._options(part, 1 << 24) for part in inside):
            raise Fault("types do not look into ( ); write the meaning, or make the group a category", 0)
        if not options[0] or len(typed) == 1:
            return []
        if len(typed) > MAX_TYPED + 1 or prod(len(found) for *_, found in typed) > MAX_WAYS:
            raise Fault(f"types combine at most {MAX_TYPED} daughters, with {MAX_WAYS:,} choices of type", 0)
        rules: dict[tuple[Term, ...], Rule] = {}
        for terms in islice(self._realisations(rule, typed, first), MAX_WAYS + 1):
            rules[terms] = replace(rule, mother=terms[0], daughters=terms[1:])
        if len(rules) > MAX_WAYS:
            raise Fault(f"the types combine in more than {MAX_WAYS:,} ways; write the meaning", 0)
        if not rules:
            names = ", ".join((category_name(category) or "_") + mark for category, mark, _ in typed[1:])
            hint = "; an optional or repeated daughter needs a type like <a, a>" * any(m for _, m, _ in typed)
            raise Fault(f"the types of {names} do not combine to that of the mother{hint}", 0)
        return list(rules.values())

    def _options(self, category: Term, first: int) -> list[tuple[Term, Term]]:
        patterns = [(instantiate((pattern,), {}, first)[0], of) for pattern, of in self._types]
        return [(pattern, of) for pattern, of in patterns if unify(pattern, category, {})]

    def _realisations(
        self, rule: Rule, typed: list[tuple[Term, str, list[tuple[Term, Term]]]], first: int
    ) -> Iterator[tuple[Term, ...]]:
        for choice in product(*[found for *_, found in typed]):
            bindings: dict[int, Term] = {}
            fresh = count(first)
            meanings = [next(fresh) for _ in typed]
            for (category, mark, _), (pattern, of), meaning in zip(typed, choice, meanings, strict=True):
                if mark and (type(of) is not Compound or of.args[0] != of.args[1]):
                    break
                with_meaning = structure({self._key: meaning}, next(fresh))
                if not (unify(category, pattern, bindings) and unify(category, with_meaning, bindings)):
                    break
            else:
                ways = _Ways([(meaning, of) for meaning, (_, of) in zip(meanings, choice, strict=True)][1:])
                for term in ways.to(choice[0][1], ways.all):
                    settled = dict(bindings)
                    if unify(meanings[0], term, settled):
                        yield instantiate((rule.mother, *rule.daughters), settled)
