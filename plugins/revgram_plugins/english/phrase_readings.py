"""The readings of noun phrases and modifiers. Their quantifiers go to the store of the clause."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import count
from typing import Final

from revgram.plugin import Term, subterms
from revgram_plugins.english.preempted import IllFormed, check_conjuncts, check_infinitive_relative
from revgram_plugins.english.scope import Place, Stored
from revgram_plugins.english.shapes import (
    COMPARED,
    MEASURES,
    PRO,
    Operator,
    determiner,
    each_noun,
    events,
    named,
    nouns,
    parts,
    term,
    with_modifiers,
)
from revgram_plugins.english.words import Words

RELATIVE_VERBS: Final = {"have": "having", "belong_to": "belonging_to"}
"""The verbs whose relative clause means the same as a modifier: "that has a key" is "with a key"."""

DISTRIBUTED: Final = frozenset({"the", "bare"})
"""These go to each of the nouns that they come before."""

NUMBERED: Final = frozenset({"the", "this", "that", "bare", "some", "which", "whose"})
"""These say whether their noun is plural."""

_QUANTIFIERS: Final = {
    **dict.fromkeys(("a", "wide", "narrow"), "some"),
    **dict.fromkeys(("every", "each", "all"), "every"),
    **{name: name for name in ("no", "not_every", "most", "counted")},
}
_HOSTS: Final = ("every", "no", "not_every", "most")
ISLAND: Final = "island"


@dataclass(frozen=True, slots=True)
class Context:
    """What a phrase takes from those around it.

    `host` is the determiner of the noun that it modifies: "" if there is none, and "island" if no
    quantifier can leave.
    """

    gap: Term = ""
    bound: Mapping[Term, Term] = field(default_factory=dict)
    store: list[Stored] = field(default_factory=list)
    place: Place = Place.AFTER
    host: str = ""
    reach: str = ""
    subject: Term | None = None
    details: Mapping[str, Term] = field(default_factory=dict)
    passive: bool = False
    mods: tuple[Term, ...] = ()

    def embedded(self) -> Context:
        return Context(self.gap, self.bound)


def members(first: Term, rest: Term) -> list[Term]:
    """The conjuncts of `coord(conjunction, first, rest)`."""
    found = [first]
    while parts(rest)[0] == "more" and len(parts(rest)[1]) == 2:
        member, rest = parts(rest)[1]
        found.append(member)
    return [*found, rest]


def anaphors(head: Term) -> list[Term]:
    """The forms of "the file" and "that file", which stand for the variable of "for every file"."""
    return [term("np", term("det", name, "none"), head) for name in ("the", "that")]


def is_quantifier(det: Term) -> bool:
    return parts(det)[0] == "det" and parts(det)[1][0] in _QUANTIFIERS


def head_of(nominal: Term) -> Term:
    while parts(nominal)[0] == "mod":
        nominal = parts(nominal)[1][0]
    return nominal


def _spelling(form: Term) -> list[Term]:
    """The words next to a noun or a verb, in their order."""
    match parts(form):
        case ("noun", (word, _)) | ("graded", (word, "none", "none")):
            return [word]
        case "v", (word, "none" | "raised", "none", "none"):
            return [word]
        case "v", ("be", "none", "none", state):
            name, args = parts(parts(state)[1][0])
            return [args[0] if name == "graded" and args[1] not in ("more", "less") else ""]
        case "doing" | "done", (verb,):
            return [verb]
        case "compound", (kind, noun):
            return [kind, *_spelling(noun)]
        case "pp", (preposition, phrase):
            is_bare = parts(phrase)[1][:1] == (term("det", "bare", "none"),)
            return [preposition, *(_spelling(parts(phrase)[1][1]) if is_bare else ())]
        case "mod", (inner, modifier) if parts(inner)[0] != "mod":
            before = parts(modifier)[0] in ("graded", "doing", "done") and parts(inner)[0] != "v"
            return (
                [*_spelling(modifier), *_spelling(inner)]
                if before
                else [*_spelling(inner), *_spelling(modifier)]
            )
    return [""]


def _optional(value: Term) -> Term | None:
    return None if value == "none" else value


class PhraseReader(ABC):
    """One pass over a form. It follows `answers` at its first choices, and notes every choice in `asked`."""

    def __init__(self, words: Words, answers: list[int]) -> None:
        self._words = words
        self._answers = answers
        self._variables = count()
        self.asked: list[tuple[int, int]] = []

    def _pick(self, ways: int) -> int:
        if not ways:
            raise IllFormed
        place = len(self.asked)
        self.asked.append((self._answers[place] if place < len(self._answers) else 0, ways))
        return self.asked[-1][0]

    @abstractmethod
    def _formula(self, form: Term, outer: Context) -> Term:
        """The reading of a clause inside a phrase."""

    def _refuse_listed(self, form: Term) -> None:
        if self._words.lists_part_of(_spelling(form)):
            raise IllFormed

    # Modifiers.

    def _modifier(self, form: Term, context: Context) -> Term:
        match parts(form):
            case "gap", ():
                return context.gap
            case "graded", (str(word), degree, complement):
                key, args = parts(complement)
                details: dict[str, Term | None] = {"degree": _optional(degree)}
                if parts(degree)[0] in MEASURES:
                    details["degree"] = term(parts(degree)[0], self._phrase(parts(degree)[1][0], context))
                if key == "tough":
                    details["to"] = self._formula(args[0], Context(PRO, context.bound))
                elif args:
                    is_phrase = key in COMPARED
                    details[key] = (
                        self._phrase(args[0], context)
                        if is_phrase
                        else self._formula(args[0], context.embedded())
                    )
                return term(word, **details)
            case "pp", (str(preposition), phrase):
                value = self._phrase(phrase, context)
                if preposition == "by" and any(e.verb == "use" for f in parts(value)[1] for e in events(f)):
                    raise IllFormed  # "by using" is a preposition
                return term(preposition, value)
            case "clausal", (str(name), clause):
                return term("so_as_to" if name == "to" else name, self._formula(clause, context.embedded()))
            case "coord", (str(conjunction), first, rest):
                island = replace(context, host=ISLAND)
                return term(conjunction, *[self._modifier(one, island) for one in members(first, rest)])
        raise IllFormed

    def _noun_modifier(self, form: Term, nominal: Term, context: Context) -> Term:
        variable = next(self._variables)
        match parts(form):
            case "again", (head, relative) if head == head_of(nominal):
                return self._noun_modifier(relative, nominal, context)
            case "stacked", (relative,):
                # After a relative clause with a noun in it, the next one is that noun's.
                if any(parts(part)[0] == "np" for part in subterms(parts(nominal)[1][-1])):
                    raise IllFormed
                return self._noun_modifier(relative, nominal, context)
            case "rel", (clause,) if (plain := _plain_modifier(clause)) is not None:
                return self._modifier(plain, replace(context, host=ISLAND))
            case "rel", (clause,):
                return term("such_that", variable, self._formula(clause, Context(variable, context.bound)))
            case "to_do", (clause,):
                wanted = self._formula(clause, Context(variable, context.bound))
                check_infinitive_relative(wanted, self._words)
                return term("such_that", variable, wanted)
            case "such", (clause,) if not set(anaphors(head_of(nominal))).isdisjoint(subterms(clause)):
                bound = {**context.bound, **dict.fromkeys(anaphors(head_of(nominal)), variable)}
                return term("satisfying", variable, self._formula(clause, Context(bound=bound)))
            case (("doing" | "done") as name, (str(verb),)):
                said = self._words.participle(name, verb, variable, next(self._variables))
                if said is not None:
                    return term("such_that", variable, said)
        return self._modifier(form, context)

    # Noun phrases.

    def _nominal(self, form: Term, context: Context) -> Term:
        """Each noun in it has its `number`, for the determiner to take."""
        match parts(form):
            case "noun", (str(word), number):
                return term(word, number=number)
            case "compound", _:
                return self._compound(form)
            case "mod", (inner, modifier):
                self._refuse_listed(form)
                nominal = self._nominal(inner, context)
                return _modified(nominal, self._noun_modifier(modifier, inner, context))
            case "apart", (first, second, inner):
                return term(
                    "and", *[self._nominal(term("mod", inner, one), context) for one in (first, second)]
                )
            case "coord", (str(conjunction), first, rest):
                island = replace(context, host=ISLAND)
                return term(conjunction, *[self._nominal(one, island) for one in members(first, rest)])
        raise IllFormed

    def _compound(self, form: Term) -> Term:
        self._refuse_listed(form)
        kind: Term | None = None
        while parts(form)[0] == "compound":
            word, form = parts(form)[1]
            if any(name.endswith("adjective") for name in self._words.classes(word)):
                raise IllFormed
            kind = term(str(word), kind=kind)
        head, number = parts(form)[1]
        return term(str(head), kind=kind, number=number)

    def _phrase(self, form: Term, context: Context) -> Term:
        if form in context.bound:
            return context.bound[form]
        match parts(form):
            case "gap", ():
                return context.gap
            case "name", (name,):
                return name
            case (("doing" | "fact") as name, (clause,)):
                return term(name, self._formula(clause, context.embedded()))
            case "aside", (phrase, relative):
                island = replace(context, host=ISLAND)
                return term(
                    "aside", self._phrase(phrase, island), self._noun_modifier(relative, phrase, island)
                )
            case (("only" | "but_not") as name, phrases):
                return term(name, *[self._phrase(one, replace(context, host=ISLAND)) for one in phrases])
            case "coord", (str(conjunction), first, rest):
                check_conjuncts(members(first, rest))
                island = replace(context, host=ISLAND)
                return term(conjunction, *[self._phrase(one, island) for one in members(first, rest)])
            case "mod", (phrases, modifier):
                island = replace(context, host=ISLAND)
                shared = self._noun_modifier(modifier, phrases, island)
                return each_noun(self._phrase(phrases, island), partial(_modified_phrase, shared))
            case "np", (det, nominal):
                return self._determined(det, nominal, context)
        raise IllFormed

    def _determined(self, det: Term, form: Term, context: Context) -> Term:
        det, amount = parts(det)[1] if parts(det)[0] == "owned" else (det, None)
        kind, (word, extra) = parts(det)
        name = "the" if kind == "poss" else str(word)
        if name == "any" and (context.host in _HOSTS or self._is_negated(context)):
            name = "narrow"
        if name in _QUANTIFIERS:
            return self._quantified(name, _optional(extra), form, context)
        inner = replace(context, host=context.host or "the", reach="")
        nominal = self._nominal(form, inner)
        if name == "both" and any(parts(part)[1][:1] == ("and",) for part in subterms(form)):
            raise IllFormed  # "both students and teachers" marks a coordination
        if kind == "poss":
            owner = self._phrase(extra, replace(inner, reach="owner"))
            return _phrase(name, _modified(nominal, term(str(word), owner)), amount)
        if kind == "compared":
            return term(name, numberless(nominal), than=self._phrase(extra, replace(context, host=ISLAND)))
        return _phrase(name, nominal, _optional(extra))

    def _is_negated(self, context: Context) -> bool:
        return context.host != ISLAND and any(one.operator.name in ("not", "no") for one in context.store)

    def _quantified(self, det: str, amount: Term | None, form: Term, context: Context) -> Term:
        name = _QUANTIFIERS[det]
        is_measure = name == "some" and self._words.is_unit(_spelling(head_of(form))[-1])
        if is_measure or (context.host and not self._leaves(det, context)):
            if name == "not_every":
                raise IllFormed
            return _phrase(name, self._nominal(form, replace(context, host=ISLAND)), amount)
        nominal = self._nominal(form, replace(context, host=name, reach=""))
        variable = next(self._variables)
        operator = Operator(name, variable, numberless(nominal), _count(name, nominal, amount))
        reach = det if det in ("wide", "narrow") else context.reach if name == "some" else ""
        context.store.append(Stored(operator, context.place, reach))
        return variable

    def _leaves(self, det: str, context: Context) -> bool:
        """Whether a quantifier inside a noun phrase goes to the clause's store, or keeps to its modifier."""
        host = context.host
        if host == ISLAND:
            return False
        if _QUANTIFIERS[det] == "every":
            is_forced = host == "every" or det == "each" or context.reach == "owner"
            return is_forced or (det == "every" and host != "no" and not self._pick(2))
        if det in ("a", "wide") and host in _HOSTS:
            return det == "wide" or bool(self._pick(2))
        return det == "no" and context.reach == "owner"


def _plain_modifier(clause: Term) -> Term | None:
    """The form of the modifier that a relative clause says no more than."""
    name, args = parts(clause)
    if name != "clause" or args[0] != "gap" or parts(args[1])[1][:2] != ("present", "yes"):
        return None
    match parts(parts(args[1])[1][2]):
        case "v", ("be", "none", "none", state):
            return parts(state)[1][0]
        case "v", (str(verb), phrase, "none", "none") if verb in RELATIVE_VERBS:
            return term("pp", RELATIVE_VERBS[verb], phrase)
    return None


def _modified(nominal: Term, modifier: Term) -> Term:
    return each_noun(nominal, lambda noun: with_modifiers(noun, (*parts(noun)[1], modifier)))


def _modified_phrase(modifier: Term, phrase: Term) -> Term:
    name, args = parts(phrase)
    if determiner(phrase) is None:
        raise IllFormed
    return term(name, _modified(args[0], modifier), **named(phrase))


def numberless(nominal: Term) -> Term:
    return each_noun(
        nominal, lambda noun: term(parts(noun)[0], *parts(noun)[1], kind=named(noun).get("kind"))
    )


def _count(name: str, nominal: Term, amount: Term | None) -> Term | None:
    is_plural = name in NUMBERED and named(nouns(nominal)[0])["number"] == "pl"
    return "plural" if amount is None and is_plural else amount


def _phrase(name: str, nominal: Term, amount: Term | None) -> Term:
    def one(part: Term) -> Term:
        return term(name, numberless(part), count=_count(name, part, amount))

    return each_noun(nominal, one) if name in DISTRIBUTED and amount is None else one(nominal)
