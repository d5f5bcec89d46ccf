"""Minimal Recursion Semantics (Copestake et al. 2005): a bag of predications, equal up to isomorphism."""

from __future__ import annotations

from typing import Final, NamedTuple, TypeAlias

from revgram._errors import MeaningError
from revgram._terms.functor import functor
from revgram._terms.term import Compound, Term, compound

CONSTANT: Final = "CARG"
LABEL: Final = "LBL"

_MOST_TRIALS: Final = 6  # more variables are alike only where a part is repeated, and then any will do

Constraint: TypeAlias = tuple[str, str, str]
"""A variable, a relation such as `qeq`, and another variable."""

_Fact: TypeAlias = tuple[str, list[int]]


class Predication(NamedTuple):
    predicate: str
    arguments: dict[str, str]
    """The variable in each role, the label among them."""
    constant: str | None = None
    span: tuple[int, int] | None = None

    def __str__(self) -> str:
        constant = "" if self.constant is None else f'("{self.constant}")'
        return self.predicate + constant


def normal_predicate(text: str) -> str:
    """A predicate without what DELPH-IN ignores in it: case, and the ending `_rel`."""
    return text.lower().removesuffix("_rel")


def sort_of(variable: str) -> str:
    return variable.rstrip("0123456789")


class Mrs(NamedTuple):
    """A variable is a sort and a number, such as `x3`. `properties` has an entry for each."""

    top: str | None
    main: str | None
    """The index."""
    predications: list[Predication]
    hcons: list[Constraint]
    icons: list[Constraint]
    properties: dict[str, dict[str, str]]

    def has_loose_top(self) -> bool:
        """Whether the top handle is missing, or says nothing because it occurs nowhere else."""
        labels = [p.arguments.get(LABEL) for p in self.predications]
        return self.top not in labels and self.top not in [high for high, _, _ in self.hcons]


def as_term(mrs: Mrs) -> Term:
    """The normal form of an MRS: isomorphic ones give the same term. Spans are no part of it."""
    mentioned = [variable for variable in [mrs.top, mrs.main] if variable is not None]
    for p in mrs.predications:
        mentioned += p.arguments.values()
    for left, _, right in [*mrs.hcons, *mrs.icons]:
        mentioned += [left, right]
    variables = list(dict.fromkeys(mentioned))
    places = {variable: place for place, variable in enumerate(variables)}
    facts: list[_Fact] = []
    for kind, variable in [("0", mrs.top), ("1", mrs.main)]:
        if variable is not None:
            facts.append((kind, [places[variable]]))
    for p in mrs.predications:
        roles = sorted(p.arguments, key=lambda role: (role != LABEL, role))
        constant = "" if p.constant is None else "=" + p.constant
        facts.append(
            (
                "\0".join(["2", p.predicate, " ".join(roles), constant]),
                [places[p.arguments[r]] for r in roles],
            )
        )
    for kind, constraints in [("3", mrs.hcons), ("4", mrs.icons)]:
        facts += [(kind + relation, [places[left], places[right]]) for left, relation, right in constraints]
    described = [
        " ".join([sort_of(v), *[f"{key} {value}" for key, value in sorted(mrs.properties[v].items())]])
        for v in variables
    ]
    colours = _Labelling(facts, described).canonical()
    facts.sort(key=lambda fact: (fact[0], [colours[place] for place in fact[1]]))
    numbers: dict[int, int] = {}
    parts: list[Term] = []
    for text, arguments in facts:
        numbered = [str(numbers.setdefault(place, len(numbers))) for place in arguments]
        parts += [text, " ".join(numbered)]
    return compound(
        _MRS, (compound(_FACTS, tuple(parts)), compound(_SORTS, tuple([described[p] for p in numbers])))
    )


_MRS: Final = functor("predication", "mrs")
_FACTS: Final = functor("predication", "facts")
_SORTS: Final = functor("predication", "variables")


def of_term(term: Term) -> Mrs:
    """The MRS whose normal form this is."""
    if not isinstance(term, Compound) or term.functor is not _MRS:
        raise MeaningError("the meaning is no MRS: it comes from another kind of grammar")
    facts, sorts = term.args
    assert isinstance(facts, Compound) and isinstance(sorts, Compound)
    properties: dict[str, dict[str, str]] = {}
    for number, description in enumerate(sorts.args):
        words = str(description).split(" ")
        properties[f"{words[0]}{number}"] = dict(zip(words[1::2], words[2::2], strict=False))
    names = list(properties)
    hook: dict[str, str] = {}
    mrs = Mrs(None, None, [], [], [], properties)
    for place in range(0, len(facts.args), 2):
        text = str(facts.args[place])
        variables = [names[int(number)] for number in str(facts.args[place + 1]).split()]
        if text[0] == "2":
            _, predicate, roles, constant = text.split("\0", 3)
            arguments = dict(zip(roles.split(), variables, strict=True))
            mrs.predications.append(
                Predication(predicate, arguments, constant[1:] if constant else None, None)
            )
        elif text[0] in "34":
            (mrs.hcons if text[0] == "3" else mrs.icons).append((variables[0], text[1:], variables[1]))
        else:
            hook[text] = variables[0]
    return Mrs(hook.get("0"), hook.get("1"), mrs.predications, mrs.hcons, mrs.icons, properties)


class _Labelling:
    """Orders variables by what is said of them, whatever their names (colour refinement).

    Where that leaves a tie, the variable that leads to the least description is set apart from the others.
    """

    def __init__(self, facts: list[_Fact], described: list[str]) -> None:
        self._facts = facts
        self._described = described
        ranks = {text: rank for rank, text in enumerate(sorted({text for text, _ in facts}))}
        self._ranks = [ranks[text] for text, _ in facts]

    def canonical(self) -> list[int]:
        ranks = {text: rank for rank, text in enumerate(sorted(set(self._described)))}
        colours = self._refined([ranks[text] for text in self._described])[1]
        while len(set(colours)) < len(colours):
            ordered = sorted(colours)
            tied = next(colour for place, colour in enumerate(ordered) if colour == ordered[place + 1])
            members = [place for place, colour in enumerate(colours) if colour == tied]
            first = self._mentions(members[0])
            if all(self._mentions(member) == first for member in members):
                for rank, member in enumerate(members):  # these can be swapped freely, so any order will do
                    colours[member] = -1 - rank
                colours = self._refined(colours)[1]
            else:
                trials = [
                    self._refined([*colours[:m], -1, *colours[m + 1 :]]) for m in members[:_MOST_TRIALS]
                ]
                colours = min(trials, key=lambda trial: trial[0])[1]
        return colours

    def _mentions(self, variable: int) -> tuple[tuple[int, ...], ...]:
        found = [
            (self._ranks[number], *[-1 if place == variable else place for place in fact[1]])
            for number, fact in enumerate(self._facts)
            if variable in fact[1]
        ]
        return tuple(sorted(found))

    def _refined(self, colours: list[int]) -> tuple[list[tuple[int, ...]], list[int]]:
        """Colours under which alike variables have alike neighbours, and what each colour stands for."""
        while True:
            mentions: list[list[int]] = [[] for _ in colours]
            for number, fact in enumerate(self._facts):
                # The hash of a tuple of integers is the same in every process.
                summary = hash((self._ranks[number], *[colours[place] + 2 for place in fact[1]])) >> 12
                for role, place in enumerate(fact[1]):
                    mentions[place].append(summary + role)
            keys: list[tuple[int, ...]] = [(colours[p], *sorted(found)) for p, found in enumerate(mentions)]
            ordered = sorted(set(keys))
            ranks = {key: rank for rank, key in enumerate(ordered)}
            is_stable = len(ordered) in (len(set(colours)), len(colours))
            colours = [ranks[key] for key in keys]
            if is_stable:
                return ordered, colours
