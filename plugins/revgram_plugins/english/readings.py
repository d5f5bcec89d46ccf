"""From the quasi-logical form that a derivation builds to its readings.

One pass over the form gives one reading. Wherever there is a choice, as among scopes, the pass asks `pick`,
and it is run again for each other answer.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import count
from typing import Final

from revgram import LimitExceeded
from revgram.plugin import Term, subterms
from revgram_plugins.english.scope import Place, Stored, has_number, is_existential, retrieve
from revgram_plugins.english.shapes import (
    COMPARED,
    MEASURES,
    NOT,
    STRONG_MODALS,
    UNSAID,
    Event,
    Operator,
    determiner,
    each_noun,
    events,
    named,
    nouns,
    parts,
    prefix,
    prefixed,
    term,
    with_modifiers,
)
from revgram_plugins.english.words import Words

MAX_SCOPINGS: Final = 20_000

RELATIVE_VERBS: Final = {"have": "having", "belong_to": "whose"}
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
_ISLAND: Final = "island"
_WITH_INFINITIVE: Final = ({"infinitive_verb", "deciding_verb"}, {"causing_verb", "asking_verb"})


class _IllFormed(Exception):
    """This form, with the choices made so far, is no reading."""


@dataclass(frozen=True, slots=True)
class _Context:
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

    def embedded(self) -> _Context:
        return _Context(self.gap, self.bound)


def readings(form: Term, words: Words) -> Iterator[Term]:
    """The meanings of a form, not yet in normal form."""
    answers: list[int] = []
    for _ in range(MAX_SCOPINGS):
        reader = _Reader(words, answers)
        try:
            yield reader.anything(form)
        except _IllFormed:
            pass
        asked = reader.asked
        while asked and asked[-1][0] + 1 >= asked[-1][1]:
            asked.pop()
        if not asked:
            return
        answers = [answer for answer, _ in asked]
        answers[-1] += 1
    raise LimitExceeded(f"the quantifiers of one derivation have more than {MAX_SCOPINGS:,} orders")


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


def _head(nominal: Term) -> Term:
    while parts(nominal)[0] == "mod":
        nominal = parts(nominal)[1][0]
    return nominal


def _spelling(form: Term) -> list[Term]:
    """The words next to a noun or a verb, in their order."""
    match parts(form):
        case ("noun", (word, _)) | ("v", (word, "none", "none", "none")) | ("graded", (word, "none", "none")):
            return [word]
        case "compound", (kind, noun):
            return [kind, *_spelling(noun)]
        case "pp", (preposition, phrase):
            is_bare = parts(phrase)[1][:1] == (term("det", "bare", "none"),)
            return [preposition, *(_spelling(parts(phrase)[1][1]) if is_bare else ())]
        case "mod", (inner, modifier) if parts(inner)[0] != "mod":
            before = parts(modifier)[0] == "graded" and parts(inner)[0] != "v"
            return (
                [*_spelling(modifier), *_spelling(inner)]
                if before
                else [*_spelling(inner), *_spelling(modifier)]
            )
    return [""]


def _optional(value: Term) -> Term | None:
    return None if value == "none" else value


class _Reader:
    def __init__(self, words: Words, answers: list[int]) -> None:
        self._words = words
        self._answers = answers
        self._variables = count()
        self.asked: list[tuple[int, int]] = []

    def _pick(self, ways: int) -> int:
        if not ways:
            raise _IllFormed
        place = len(self.asked)
        self.asked.append((self._answers[place] if place < len(self._answers) else 0, ways))
        return self.asked[-1][0]

    def anything(self, form: Term) -> Term:
        """A sentence or, for another start category, a clause or a noun phrase."""
        context = _Context()
        match parts(form):
            case "statement", (clause,):
                return self._formula(clause, context)
            case (("question" | "command") as act, (clause,)):
                return term(act, self._formula(clause, context))
            case "reply", (word, sentence):
                return term("reply", word, self.anything(sentence))
            case "interjection", _:
                return form
        if "clause" in {parts(part)[0] for part in _heads(form)}:
            return self._formula(form, context)
        return self._phrase(form, replace(context, host=_ISLAND))

    # Clauses.

    def _formula(self, form: Term, outer: _Context) -> Term:
        """A clause or a conjunct. It has a store of its own, so no quantifier leaves it."""
        context = replace(outer, store=[])
        body = self._clause(form, context)
        return prefixed(retrieve(context.store, self._pick), body) if context.store else body

    def _clause(self, form: Term, context: _Context) -> Term:
        """A clause, or a verb phrase whose subject the context has."""
        match parts(form):
            case "clause", (subject, predicate):
                who = (
                    None
                    if subject == "dummy"
                    else self._phrase(subject, replace(context, place=Place.SUBJECT))
                )
                return self._clause(predicate, replace(context, subject=who))
            case "coord", (str(conjunction), first, rest):
                return term(conjunction, *[self._formula(one, context) for one in members(first, rest)])
            case "fin", (str(tense), polarity, predicate):
                if polarity == "no":
                    context.store.append(Stored(NOT, Place.NEGATION))
                return self._clause(predicate, replace(context, details=Event.mark(tense)))
            case (("perfect" | "progressive") as aspect, (predicate,)):
                earlier = context.details.get("aspect")
                if earlier not in (None, "perfect") or earlier == aspect:
                    raise _IllFormed
                details = {**context.details, "aspect": f"{earlier}_{aspect}" if earlier else aspect}
                return self._clause(predicate, replace(context, details=details))
            case "passive", (predicate,):
                return self._clause(predicate, replace(context, passive=True))
            case "mod", (predicate, adjunct):
                self._refuse_listed(form)
                return self._clause(
                    predicate, replace(context, mods=(*context.mods, self._modifier(adjunct, context)))
                )
            case "v", (verb, first, second, complement):
                return self._event(verb, [first, second], complement, context)
            case "front", (adjunct, clause) if not self._binds(adjunct, clause):
                fronted = self._modifier(adjunct, replace(context, place=Place.FRONT))
                return self._clause(clause, replace(context, mods=(*context.mods, fronted)))
        if context.mods:
            raise _IllFormed
        return self._complex(form, context)

    def _complex(self, form: Term, context: _Context) -> Term:
        """A clause made of others, which takes no adjuncts of its own."""
        match parts(form):
            case "front", (adjunct, clause):
                nominal = parts(parts(adjunct)[1][1])[1][1]
                restriction, variable = (
                    self._nominal(nominal, replace(context, host=_ISLAND)),
                    next(self._variables),
                )
                bound = {**context.bound, **dict.fromkeys(anaphors(_head(nominal)), variable)}
                body = self._formula(clause, replace(context, bound=bound))
                if is_existential(prefix(body)[0]):
                    return Operator("every", variable, _numberless(restriction)).over(body)
                return term("for", variable, term("every", _numberless(restriction)), body)
            case "sub", (str(subordinator), subordinate, main):
                return term(subordinator, self._formula(subordinate, context), self._formula(main, context))
            case "deny", (clause,):
                denied = self._formula(clause, context)
                is_strong = any(event.details.get("modal") in STRONG_MODALS for event in events(denied))
                return term("not" if has_number(prefix(denied)[0]) and not is_strong else "false", denied)
            case "wh", (phrase, clause):
                asked, variable = self._phrase(phrase, replace(context, host=_ISLAND)), next(self._variables)
                return term("wh", variable, asked, self._formula(clause, replace(context, gap=variable)))
        raise _IllFormed

    def _binds(self, adjunct: Term, clause: Term) -> bool:
        """Whether this is "for every file" before a clause that speaks of "the file"."""
        name, args = parts(adjunct)
        if name != "pp" or args[0] != "for" or parts(args[1])[0] != "np":
            return False
        det, nominal = parts(args[1])[1]
        return det in (term("det", "every", "none"), term("det", "each", "none")) and not set(
            anaphors(_head(nominal))
        ).isdisjoint(subterms(clause))

    def _event(self, verb: Term, objects: list[Term], complement: Term, context: _Context) -> Term:
        reach = "narrow" if context.subject is None else "low" if verb == "have" else ""
        inside = replace(context, host=_ISLAND if verb == "be" else "", reach=reach)
        args = [self._phrase(one, inside) if one != "raised" else one for one in objects if one != "none"]
        agents = [mod for mod in context.mods if parts(mod)[0] == "agent"]
        if context.passive and context.subject is not None and len(agents) < 2:
            args[args.index("raised")] = context.subject
            args.insert(0, parts(agents[0])[1][0] if agents else UNSAID)
        elif agents or "raised" in args:
            raise _IllFormed
        elif context.subject is not None:
            args.insert(0, context.subject)
        details = dict(context.details)
        if complement != "none":
            key, (value,) = parts(complement)
            details[key] = (
                self._modifier(value, context) if key == "state" else self._formula(value, context.embedded())
            )
        mods = tuple([mod for mod in context.mods if mod not in agents])
        conjunction, verbs = parts(verb)
        made = [
            self._checked(Event(str(one), tuple(args), details, mods), context.passive) for one in verbs[1:] or [conjunction]
        ]
        return term(str(verbs[0]), *made) if verbs else made[0]

    def _checked(self, event: Event, is_passive: bool) -> Term:
        """A "to" that the verb can take as its own is never an adjunct."""
        classes = self._words.classes(event.verb)
        mods = []
        for mod in event.mods:
            name, args = parts(mod)
            if name == "to" and len(event.args) == 2 and "ditransitive_verb" in classes:
                raise _IllFormed
            is_bare = len(event.args) < 3 and "to" not in event.details
            if name == "so_as_to" and is_bare and (
                classes & _WITH_INFINITIVE[len(event.args) - 1] or (is_passive and "letting_verb" in classes)
            ):
                raise _IllFormed
            mods.append(term("in_order_to", *args) if name == "so_as_to" else mod)
        return replace(event, mods=tuple(mods)).term()

    def _refuse_listed(self, form: Term) -> None:
        if self._words.lists_part_of(_spelling(form)):
            raise _IllFormed

    # Modifiers.

    def _modifier(self, form: Term, context: _Context) -> Term:
        match parts(form):
            case "gap", ():
                return context.gap
            case "graded", (str(word), degree, complement):
                key, args = parts(complement)
                details: dict[str, Term | None] = {"degree": _optional(degree)}
                if parts(degree)[0] in MEASURES:
                    details["degree"] = term(parts(degree)[0], self._phrase(parts(degree)[1][0], context))
                if args:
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
                    raise _IllFormed  # "by using" is a preposition
                return term(preposition, value)
            case "clausal", (str(name), clause):
                return term("so_as_to" if name == "to" else name, self._formula(clause, context.embedded()))
            case "coord", (str(conjunction), first, rest):
                island = replace(context, host=_ISLAND)
                return term(conjunction, *[self._modifier(one, island) for one in members(first, rest)])
        raise _IllFormed

    def _noun_modifier(self, form: Term, nominal: Term, context: _Context) -> Term:
        variable = next(self._variables)
        match parts(form):
            case "again", (head, relative) if head == _head(nominal):
                return self._noun_modifier(relative, nominal, context)
            case "stacked", (relative,):
                # After a relative clause with a noun in it, the next one is that noun's.
                if any(parts(part)[0] == "np" for part in subterms(parts(nominal)[1][-1])):
                    raise _IllFormed
                return self._noun_modifier(relative, nominal, context)
            case "rel", (clause,) if (plain := _plain_modifier(clause)) is not None:
                return self._modifier(plain, replace(context, host=_ISLAND))
            case "rel", (clause,):
                return term("such_that", variable, self._formula(clause, _Context(variable, context.bound)))
            case "such", (clause,) if not set(anaphors(_head(nominal))).isdisjoint(subterms(clause)):
                bound = {**context.bound, **dict.fromkeys(anaphors(_head(nominal)), variable)}
                return term("satisfying", variable, self._formula(clause, _Context(bound=bound)))
            case (("doing" | "done") as name, (str(verb),)):
                said = self._words.participle(name, verb, variable, next(self._variables))
                if said is not None:
                    return term("such_that", variable, said)
        return self._modifier(form, context)

    # Noun phrases.

    def _nominal(self, form: Term, context: _Context) -> Term:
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
            case "coord", (str(conjunction), first, rest):
                island = replace(context, host=_ISLAND)
                return term(conjunction, *[self._nominal(one, island) for one in members(first, rest)])
        raise _IllFormed

    def _compound(self, form: Term) -> Term:
        self._refuse_listed(form)
        kind: Term | None = None
        while parts(form)[0] == "compound":
            word, form = parts(form)[1]
            if any(name.endswith("adjective") for name in self._words.classes(word)):
                raise _IllFormed
            kind = term(str(word), kind=kind)
        head, number = parts(form)[1]
        return term(str(head), kind=kind, number=number)

    def _phrase(self, form: Term, context: _Context) -> Term:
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
                island = replace(context, host=_ISLAND)
                return term("aside", self._phrase(phrase, island), self._noun_modifier(relative, phrase, island))
            case "only", (phrase,):
                return term("only", self._phrase(phrase, replace(context, host=_ISLAND)))
            case "coord", (str(conjunction), first, rest):
                island = replace(context, host=_ISLAND)
                return term(conjunction, *[self._phrase(one, island) for one in members(first, rest)])
            case "mod", (phrases, modifier):
                island = replace(context, host=_ISLAND)
                shared = self._noun_modifier(modifier, phrases, island)
                return each_noun(self._phrase(phrases, island), partial(_modified_phrase, shared))
            case "np", (det, nominal):
                return self._determined(det, nominal, context)
        raise _IllFormed

    def _determined(self, det: Term, form: Term, context: _Context) -> Term:
        kind, (word, extra) = parts(det)
        name = "the" if kind == "poss" else str(word)
        if name == "any" and (context.host in _HOSTS or self._is_negated(context)):
            name = "narrow"
        if name in _QUANTIFIERS:
            return self._quantified(name, _optional(extra), form, context)
        inner = replace(context, host=context.host or "the", reach="")
        nominal = self._nominal(form, inner)
        if kind == "poss":
            owner = self._phrase(extra, replace(inner, reach="owner"))
            return _phrase(name, _modified(nominal, term(str(word), owner)), None)
        if kind == "compared":
            return term(name, _numberless(nominal), than=self._phrase(extra, replace(context, host=_ISLAND)))
        return _phrase(name, nominal, _optional(extra))

    def _is_negated(self, context: _Context) -> bool:
        return context.host != _ISLAND and any(one.operator.name in ("not", "no") for one in context.store)

    def _quantified(self, det: str, amount: Term | None, form: Term, context: _Context) -> Term:
        name = _QUANTIFIERS[det]
        is_measure = name == "some" and self._words.is_unit(_spelling(_head(form))[-1])
        if is_measure or (context.host and not self._leaves(det, context)):
            if name == "not_every":
                raise _IllFormed
            return _phrase(name, self._nominal(form, replace(context, host=_ISLAND)), amount)
        nominal = self._nominal(form, replace(context, host=name, reach=""))
        variable = next(self._variables)
        operator = Operator(name, variable, _numberless(nominal), _count(name, nominal, amount))
        reach = det if det in ("wide", "narrow") else context.reach if name == "some" else ""
        context.store.append(Stored(operator, context.place, reach))
        return variable

    def _leaves(self, det: str, context: _Context) -> bool:
        """Whether a quantifier inside a noun phrase goes to the clause's store, or keeps to its modifier."""
        host = context.host
        if host == _ISLAND:
            return False
        if _QUANTIFIERS[det] == "every":
            is_forced = host == "every" or det == "each" or context.reach == "owner"
            return is_forced or (det == "every" and host != "no" and not self._pick(2))
        if det in ("a", "wide") and host in _HOSTS:
            return det == "wide" or bool(self._pick(2))
        return det == "no" and context.reach == "owner"


def _heads(form: Term) -> list[Term]:
    """The parts that tell what sort of phrase a form is."""
    name, args = parts(form)
    return [form, *_heads(args[-1])] if name in ("coord", "more", "front", "sub", "deny", "wh") else [form]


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
        raise _IllFormed
    return term(name, _modified(args[0], modifier), **named(phrase))


def _numberless(nominal: Term) -> Term:
    return each_noun(
        nominal, lambda noun: term(parts(noun)[0], *parts(noun)[1], kind=named(noun).get("kind"))
    )


def _count(name: str, nominal: Term, amount: Term | None) -> Term | None:
    is_plural = name in NUMBERED and named(nouns(nominal)[0])["number"] == "pl"
    return "plural" if amount is None and is_plural else amount


def _phrase(name: str, nominal: Term, amount: Term | None) -> Term:
    def one(part: Term) -> Term:
        return term(name, _numberless(part), count=_count(name, part, amount))

    return each_noun(nominal, one) if name in DISTRIBUTED and amount is None else one(nominal)
