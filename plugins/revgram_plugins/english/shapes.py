"""The shapes of meanings, which `docs/english.md` describes: taking them apart and putting them together."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Final

from revgram.plugin import Compound, Term, linked_list, predication, rewrite

CONJUNCTIONS: Final = frozenset({"and", "or", "but", "so", "then", "nor"})
QUANTIFIERS: Final = frozenset({"some", "every", "no", "most", "counted"})
DETERMINERS: Final = QUANTIFIERS | {
    *("the", "this", "that", "bare", "both", "another", "any", "more", "fewer"),
    *("which", "whose", "how_many", "how", "what", "such", "as_many"),
}
BINDERS: Final = frozenset({"such_that", "satisfying", "wh", "for"})
"""These bind their first argument, as quantifiers do."""

COMPARED: Final = ("than", "against", "object")
"""What names an adjective's noun phrase: "bigger than it", "a bigger house than Mary", "very fond of it"."""

MEASURES: Final = ("measuring", "more_by")
"""The degrees that have a phrase in them: "two metres long", "two years older"."""

STRONG_MODALS: Final = frozenset({"must", "shall", "should", "ought", "might", "had_better", "would_rather"})
"""A clause's own negation is inside these: "must not" forbids."""

UNSAID: Final = "unsaid"
"""The agent of a passive that names none."""

PRO: Final = "pro"
"""What an infinitive leaves out: its subject or, in "easy to read", its object."""

MARKS: Final = ("tense", "modal", "form")
"""An event has just one of these named arguments, which tells it from every other term."""

_TENSES: Final = ("present", "past")
_FORMS: Final = ("imperative", "infinitive", "gerund")


def term(name: str, *args: Term, **named: Term | None) -> Term:
    """`name(args, named)` without the named arguments that are None; just the name if nothing is left."""
    given = {key: value for key, value in named.items() if value is not None}
    return predication(name, args, given) if args or given else name


def parts(whole: Term) -> tuple[str, tuple[Term, ...]]:
    """The name and the unnamed arguments of an atom or a term. Anything else has no name."""
    if isinstance(whole, str):
        return whole, ()
    if isinstance(whole, Compound) and whole.functor.kind == "term":
        return whole.functor.name, whole.args[: len(whole.args) - len(whole.functor.keys)]
    return "", ()


def named(whole: Term) -> dict[str, Term]:
    """The named arguments of a term."""
    if isinstance(whole, Compound) and whole.functor.kind == "term" and whole.functor.keys:
        return dict(zip(whole.functor.keys, whole.args[-len(whole.functor.keys) :], strict=True))
    return {}


def items(chain: Term) -> Iterator[Term]:
    """The members of a list."""
    while isinstance(chain, Compound) and chain.functor.kind == "list" and chain.args:
        yield chain.args[0]
        chain = chain.args[1]


def erased(whole: Term) -> Term:
    """The term with all its variables alike, to compare terms that differ only in their names."""
    return rewrite(whole, lambda part: 0 if isinstance(part, int) else part)


def alike(one: Term, other: Term) -> bool:
    return one is other or erased(one) == erased(other)


def substitute(whole: Term, variable: Term, value: Term) -> Term:
    return rewrite(whole, lambda part: value if isinstance(part, int) and part == variable else part)


def conjuncts(whole: Term) -> tuple[Term, ...]:
    """What a coordination joins; nothing for any other term."""
    name, args = parts(whole)
    return args if name in CONJUNCTIONS and len(args) > 1 and not named(whole) else ()


def determiner(whole: Term) -> str | None:
    """The name of a phrase such as `the(file)`."""
    name, args = parts(whole)
    return name if name in DETERMINERS and len(args) == 1 and Event.of(whole) is None else None


def nouns(nominal: Term) -> list[Term]:
    """The nouns, each with its modifiers, that a nominal joins; or the one that it is."""
    return [noun for part in conjuncts(nominal) for noun in nouns(part)] or [nominal]


def each_noun(nominal: Term, change: Callable[[Term], Term]) -> Term:
    """A nominal with each of its nouns changed."""
    joined = conjuncts(nominal)
    return (
        term(parts(nominal)[0], *[each_noun(part, change) for part in joined]) if joined else change(nominal)
    )


def with_modifiers(noun: Term, modifiers: Iterable[Term]) -> Term:
    """A noun with these modifiers in place of its own."""
    return term(parts(noun)[0], *modifiers, **named(noun))


def without(members: Sequence[Term], member: Term) -> tuple[Term, ...]:
    """The members but for one that is like `member`."""
    place = [erased(other) for other in members].index(erased(member))
    return (*members[:place], *members[place + 1 :])


def common(groups: Sequence[Sequence[Term]]) -> list[Term]:
    """The members of the first group that every other has one like."""
    others = [{erased(member) for member in group} for group in groups[1:]]
    return [member for member in dict.fromkeys(groups[0]) if all(erased(member) in other for other in others)]


def is_adjective(modifier: Term) -> bool:
    """Whether a modifier can stand before its noun."""
    joined = conjuncts(modifier)
    return all(map(is_adjective, joined)) if joined else not parts(modifier)[1] and len(named(modifier)) < 2


def is_superlative(modifier: Term) -> bool:
    return parts(named(modifier).get("degree", ""))[0] in ("most", "least", "ranking")


@dataclass(frozen=True, slots=True)
class Event:
    """A verb with its subject and objects, its named arguments, and its adjuncts."""

    verb: str
    args: tuple[Term, ...]
    details: Mapping[str, Term]
    mods: tuple[Term, ...] = ()

    @classmethod
    def of(cls, whole: Term) -> Event | None:
        if not isinstance(whole, Compound) or not any(key in MARKS for key in whole.functor.keys):
            return None
        details = named(whole)
        mods = tuple(items(details.get("mods", "")))
        if details.get("mods") != linked_list(mods):
            return cls(*parts(whole), details)
        del details["mods"]
        return cls(*parts(whole), details, mods)

    @staticmethod
    def mark(tense: str) -> dict[str, Term]:
        """The named argument for a tense, a modal or a form that has neither."""
        return {"tense" if tense in _TENSES else "form" if tense in _FORMS else "modal": tense}

    def omitting(self, key: str) -> Event:
        return replace(self, details={name: value for name, value in self.details.items() if name != key})

    def term(self) -> Term:
        mods = {"mods": linked_list(self.mods)} if self.mods else {}
        return predication(self.verb, self.args, {**self.details, **mods})


@dataclass(frozen=True, slots=True)
class Operator:
    """A quantifier, or "not", without the formula that it has in its scope."""

    name: str
    variable: Term = ""
    nominal: Term = ""
    count: Term | None = None

    def over(self, body: Term) -> Term:
        if self.name == "not":
            return term("not", body)
        if self.name == "not_every":
            return term("not", replace(self, name="every").over(body))
        return term(self.name, self.variable, self.nominal, body, count=self.count)


NOT: Final = Operator("not")


def prefix(formula: Term) -> tuple[list[Operator], Term]:
    """The operators at the top of a formula, outermost first, and what they have in their scope."""
    operators: list[Operator] = []
    while True:
        name, args = parts(formula)
        details = named(formula)
        if name == "not" and len(args) == 1 and not details:
            operators.append(NOT)
        elif name in QUANTIFIERS and len(args) == 3 and details.keys() <= {"count"}:
            operators += [NOT] if name == "no" else []
            operators.append(
                Operator("some" if name == "no" else name, args[0], args[1], details.get("count"))
            )
        else:
            return operators, formula
        formula = args[-1]


def prefixed(operators: Sequence[Operator], body: Term) -> Term:
    for operator in reversed(operators):
        body = operator.over(body)
    return body


def events(formula: Term) -> list[Event]:
    """The events that a formula joins, under any operators; none unless it is made of nothing else."""
    body = prefix(formula)[1]
    event = Event.of(body)
    if event is not None:
        return [event]
    groups = [events(part) for part in conjuncts(body)]
    return [event for group in groups for event in group] if all(groups) else []


def each_event(formula: Term, change: Callable[[Event], Event]) -> Term:
    """A formula that has `events`, with each of them changed."""
    operators, body = prefix(formula)
    event = Event.of(body)
    if event is not None:
        return prefixed(operators, change(event).term())
    return prefixed(operators, term(parts(body)[0], *[each_event(part, change) for part in conjuncts(body)]))
