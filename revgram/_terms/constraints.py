"""Delayed constraints, which keep rules of word order true however late their features are settled.

`% order NP[+pronoun] < NP[-pronoun]` forbids a full noun phrase before a pronoun. When a rule puts two noun
phrases in order, their feature `pronoun` may still be open, and a word elsewhere in the sentence may settle
it. So the rule cannot decide, and hands the question up the tree in its mother's feature `CONSTRAINTS`. That
is a list with three kinds of entry:

- `has(key, values)` says that a daughter has these values for the order rule called `key`. An auxiliary
  category, which stands for the later daughters of a rule, hands these up to the rest of that rule.
- `before(key, pattern, values)` says that a daughter with these values comes before those daughters. With
  each `has(key, others)` of theirs, it gives `never(pattern, [values, others])`.
- `never(pattern, values)` refuses the tree once the pattern subsumes the values. It is dropped when the two
  no longer unify, or when the variables that could decide it are out of reach of the rest of the sentence.
"""

from __future__ import annotations

from typing import Final

from revgram._terms.auxiliaries import is_auxiliary
from revgram._terms.term import (
    CLOSED,
    CONS,
    NAME,
    Compound,
    Term,
    features,
    linked_list,
    predication,
    structure,
    variables,
)
from revgram._terms.unification import CATEGORY_VARIABLES, Bindings, Residuals, instantiate, unify

CONSTRAINTS: Final = "*order*"
"""The feature under which a phrase hands up the constraints on order that cannot be tested yet."""

REFUSED: Final = structure({NAME: "*refused*"}, CLOSED)
"""What a rule finishes as when it breaks a constraint."""


def _items(term: Term) -> list[Compound]:
    """The items of a list, without the variables that stand for daughters with no constraints."""
    items: list[Compound] = []
    while type(term) is Compound and term.functor is CONS:
        item = term.args[0]
        if type(item) is Compound:
            items.append(item)
        term = term.args[1]
    return items


def _entries(listed: Term) -> list[Compound]:
    """A rule's own entries and its daughters', which are lists, with each `before` made into `never`s."""
    items = _items(listed)
    entries = [entry for item in items for entry in _items(item)]
    later = [entry for entry in entries if entry.functor.name == "has" and len(entry.args) == 2]
    for item in items:
        if item.functor.name == "before" and len(item.args) == 3:
            key, pattern, values = item.args
            for other in later:
                if other.args[0] == key:
                    entries.append(predication("never", (pattern, linked_list((values, other.args[1])))))
        elif item.functor.kind == "term":
            entries.append(item)
    return [entry for entry in entries if len(entry.args) == 2]


def _awaited_variables(pattern: Term, values: Term, residuals: Residuals) -> set[int] | None:
    """The variables that keep the pattern from subsuming the values; None if it never can, or may not."""
    bindings: Bindings = {}
    unknown: Residuals = []
    if not unify(pattern, values, bindings, unknown):
        return None
    if unknown:
        residuals += unknown
        return None
    own = variables(values)
    images = instantiate(tuple(own), bindings)
    return {v for i, v in enumerate(own) if type(images[i]) is not int or images.count(images[i]) > 1}


def settle(category: Compound, residuals: Residuals) -> Term:
    """A finished category with just the constraints that are still open, each once; or `REFUSED`."""
    values = features(category)
    entries = _entries(values.pop(CONSTRAINTS))
    plain = structure(values, category.args[-1])
    live = set(variables(plain))
    kept: dict[Term, Compound] = {}
    for entry in entries:
        if entry.functor.name == "never":
            waiting = _awaited_variables(entry.args[0], entry.args[1], residuals)
            if waiting is not None and not waiting:
                return REFUSED
            if waiting is None or not waiting <= live:
                continue
        elif not is_auxiliary(category):
            continue
        kept.setdefault(instantiate((plain, entry), {})[1], entry)
    if kept:
        plain = structure({**values, CONSTRAINTS: linked_list(kept.values())}, category.args[-1])
    return instantiate((plain,), {}, CATEGORY_VARIABLES)[0]


def without_constraints(category: Term) -> Term:
    """A category as users see it."""
    if type(category) is not Compound or CONSTRAINTS not in category.keys:
        return category
    values = features(category)
    del values[CONSTRAINTS]
    return structure(values, category.args[-1])


def threaded(terms: tuple[Term, ...], carriers: tuple[int, ...]) -> tuple[Term, ...]:
    """A rule's daughters and mother, with the constraints of the daughters at `carriers` handed up.

    Each keeps its rest, so categories that the rule shares still share all their other features.
    """
    first = 1 + max([variable for term in terms for variable in variables(term)])
    bindings: Bindings = {}
    for place in (*carriers, len(terms) - 1):
        term = terms[place]
        if type(term) is int:
            bindings[term] = structure({}, first + place)
    parts = list(instantiate(terms, bindings))
    handed: list[Term] = [first + place for place in carriers]
    own = features(parts[-1]).get(CONSTRAINTS)
    handed.append(linked_list(handed) if own is None else linked_list(handed, own))
    for i, place in enumerate((*carriers, len(terms) - 1)):
        part = parts[place]
        assert isinstance(part, Compound)
        parts[place] = structure({**features(part), CONSTRAINTS: handed[i]}, part.args[-1])
    return tuple(parts)
