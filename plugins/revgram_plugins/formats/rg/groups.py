"""Spells out unordered, optional and repeated daughters, with one auxiliary rule for each.

An auxiliary phrase is an end of its group: a daughter and then a shorter end, or nothing. Its flags say
which daughters are in. It has the variables that they share with the rule: those of meanings in its own
meaning, where the chart can hide them.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count
from typing import Final

from revgram.plugin import (
    CONSTRAINTS,
    NAME,
    Compound,
    Rule,
    Term,
    category_name,
    features,
    instantiate,
    is_auxiliary,
    linked_list,
    rewrite,
    structure,
    subterms,
    variables,
)
from revgram_plugins.formats.rg.order import Member, Ordering, with_features
from revgram_plugins.formats.rg.recipes import PATTERN, Fault, branches, members

_LONGEST_SHOWN: Final = 60


class Speller:
    """Spells out the rules of one grammar."""

    def __init__(
        self, orders: Sequence[tuple[Term, Term]], meaning_feature: str, numbers: Iterator[int]
    ) -> None:
        self._orders = orders
        self._key = meaning_feature
        self._numbers = numbers

    def spell_out(self, rule: Rule, modifiers: bool) -> Iterator[Rule]:
        """The rule, and its auxiliary rules. With `modifiers`, collected meanings compose as functions."""
        if not any(map(members, rule.daughters)):
            yield rule
            return
        mother, *parts = with_features((rule.mother, *rule.daughters), self._orders)
        fresh = count(1 + max(variables(linked_list([mother, *parts]))))
        groups = {
            place: _Group(
                part, [mother, *parts[:place], *parts[place + 1 :]], next(self._numbers), self._key, fresh
            )
            for place, part in enumerate(parts)
            if members(part)
        }
        daughters = [groups[place].whole() if place in groups else part for place, part in enumerate(parts)]
        top = numbered(rule, mother, daughters)
        yield top
        name = replace(top, file=None).name
        for group in groups.values():
            for end, steps in group.ends(Ordering(self._orders, group.members), modifiers):
                label = f"{name}, at {shown(steps[:-1])}" if steps else name
                yield numbered(replace(rule, label=label, score=0.0), end, steps)


def numbered(source: Rule, mother: Term, daughters: Sequence[Term]) -> Rule:
    """A rule like `source`, with its variables counted from 0."""
    terms = instantiate((mother, *daughters), {})
    return replace(source, mother=terms[0], daughters=terms[1:])


def _renamed(term: Term, names: dict[Term, Term]) -> Term:
    return rewrite(term, lambda part: names.get(part, part))


def owners(term: Term) -> dict[int, Term]:
    """A structure's rest and a sort's variables are no values on their own: their whole term is handed on."""
    found: dict[int, Term] = {}
    for part in subterms(term):
        if type(part) is Compound and part.functor.kind in ("structure", "sort"):
            own = part.args if part.functor.kind == "sort" else part.args[-1:]
            found.update({variable: part for variable in own if type(variable) is int})
    return found


def shown(terms: Sequence[Term]) -> str:
    """What messages call some daughters."""
    if all(type(term) is str for term in terms):
        return f"'{' '.join(map(str, terms))}'"
    return " ".join(map(_shown, terms))


def _shown(term: Term) -> str:
    if type(term) is not Compound:
        return shown([term]) if type(term) is str else "_"
    if rows := branches(term):
        text = " | ".join(shown(row) for row, _ in rows)
        return f"({text if len(text) <= _LONGEST_SHOWN else text[:_LONGEST_SHOWN] + '...'})"
    if term.functor.kind == PATTERN:
        return f"/{term.functor.name}/"
    if held := members(term):
        if term.functor.name != "{":
            return shown(held) + term.functor.name
        return _shown(held[0]) if len(held) == 1 else f"{{{', '.join(map(_shown, held))}}}"
    name = category_name(term) or "_"
    return name.partition(" ")[2] if is_auxiliary(term) else name


class _Group:
    """One pair of braces, or one marked daughter. `outside` is the rest of its rule."""

    def __init__(self, group: Term, outside: list[Term], number: int, key: str, fresh: Iterator[int]) -> None:
        self._key = key
        self._fresh = fresh
        written = [member for member in members(group) if type(member) is Compound]
        if not all(member.args for member in written):
            raise Fault('"" is no words, so it cannot be unordered, optional or repeated', 0)
        self.members = [Member(member.args, member.functor.name) for member in written]
        listed = ", ".join(shown(member.terms) + member.mark for member in self.members)
        self._name = f"*{number} " + (listed if len(written) == 1 else f"{{{listed}}}")

        users = Counter(v for term in (linked_list(outside), *written) for v in variables(term))
        shared = [v for v in variables(group) if users[v] > 1]
        meanings = [variables(features(member.terms[0]).get(key, "")) for member in self.members]
        wholes = owners(group)
        self._collects = [
            [v for v in own if v in shared] if member.mark else []
            for member, own in zip(self.members, meanings, strict=True)
        ]
        if any(v in wholes for collects in self._collects for v in collects):
            raise Fault("the meaning of a marked daughter is collected by its variables, not by a tag", 0)
        needed = {v for i, m in enumerate(written) for v in variables(m) if v not in self._collects[i]}

        self._names = {NAME, CONSTRAINTS, key}
        self._flags = [self._new_name(f"has {shown(member.terms)}") for member in self.members]
        self._lists = {self._new_name("all"): v for v in shared if any(v in c for c in self._collects)}
        self._values: dict[str, Term] = {}
        self._meanings: dict[str, Term] = {}
        names = {value: name for member in self.members for name, value in features(member.terms[0]).items()}
        for value, variable in {wholes.get(v, v): v for v in shared if v in needed}.items():
            table = self._meanings if any(variable in own for own in meanings) else self._values
            table[self._new_name(names.get(value) or "value")] = value
        shapes = [(instantiate((*shared, member), {}), member.functor.name) for member in written]
        self._twins = {  # daughters that nothing tells apart come in one order, so that they make one tree
            i: shapes.index(shape, i + 1)
            for i, shape in enumerate(shapes)
            if shape in shapes[i + 1 :] and not self.members[i].repeats
        }

    def _new_name(self, stem: str) -> str:
        name = next(name for n in count(1) if (name := stem if n == 1 else f"{stem}{n}") not in self._names)
        self._names.add(name)
        return name

    def _category(self, values: dict[str, Term], meanings: dict[str, Term]) -> Term:
        meaning = {self._key: structure(meanings, next(self._fresh))} if self._meanings or self._lists else {}
        return structure({NAME: self._name, **values, **meaning}, next(self._fresh))

    def whole(self) -> Term:
        """The daughter that stands for the group."""
        required = {self._flags[i]: "+" for i, member in enumerate(self.members) if member.mark in ("", "+")}
        return self._category({**self._values, **required}, {**self._meanings, **self._lists})

    def ends(self, ordering: Ordering, modifiers: bool) -> Iterator[tuple[Term, list[Term]]]:
        """The mother and daughters of each auxiliary rule."""
        excluded = {j for later in ordering.excluded for j in later}
        flags = {
            i: flag for i, flag in enumerate(self._flags) if self.members[i].mark != "*" or i in excluded
        }
        for i, member in enumerate(self.members):
            later: dict[int, Term] = {j: next(self._fresh) for j in flags if j != i}
            later.update(dict.fromkeys([*ordering.excluded[i], *([] if member.repeats else [i])], "-"))
            if i in self._twins:
                if later[self._twins[i]] == "-":
                    continue
                later[self._twins[i]] = "+"
            items: dict[Term, Term] = {variable: next(self._fresh) for variable in self._collects[i]}
            daughters = [_renamed(term, items) for term in member.terms]
            rests: dict[str, Term] = {name: next(self._fresh) for name in self._lists}
            lists = {
                name: _collected(items[v], rests[name], modifiers) if v in items else rests[name]
                for name, v in self._lists.items()
            }
            values = {**self._values, **{flag: "+" if j == i else later[j] for j, flag in flags.items()}}
            if ordering.entries[i]:
                values[CONSTRAINTS] = _renamed(linked_list(ordering.entries[i]), items)
            rest = {**self._values, **{flags[j]: value for j, value in later.items()}}
            daughters.append(self._category(rest, {**self._meanings, **rests}))
            yield self._category(values, {**self._meanings, **lists}), daughters
        nothing: dict[str, Term] = dict.fromkeys(self._lists, _collected(None, 0, modifiers))
        yield self._category(dict.fromkeys(flags.values(), "-"), nothing), []


def _collected(first: Term | None, rest: Term, modifiers: bool) -> Term:
    """A list of meanings, or their composition. With no `first`, that of none."""
    if not modifiers:
        return linked_list([]) if first is None else linked_list([first], rest)
    from revgram_plugins.formats.rg.types import IDENTITY, composition

    return IDENTITY if first is None else composition(first, rest)
