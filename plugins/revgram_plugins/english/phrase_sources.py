"""The forms of noun phrases and modifiers: `phrase_readings`, run backwards."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from itertools import product
from typing import Final

from revgram import LimitExceeded
from revgram.plugin import Term, choice, number, rewrite
from revgram_plugins.english.forms import (
    NOTHING,
    Group,
    Orders,
    as_lowered,
    as_said,
    form,
    has_lowered,
    said,
)
from revgram_plugins.english.normal_form import reach
from revgram_plugins.english.phrase_readings import DISTRIBUTED, NUMBERED, RELATIVE_VERBS, anaphors
from revgram_plugins.english.prefixes import DETERMINERS
from revgram_plugins.english.shapes import (
    BINDERS,
    COMPARED,
    MEASURES,
    PRO,
    Event,
    alike,
    common,
    conjuncts,
    determiner,
    each_noun,
    events,
    is_adjective,
    is_superlative,
    named,
    nouns,
    parts,
    substitute,
    term,
    with_modifiers,
    without,
)
from revgram_plugins.english.words import Words

MAX_PARTS: Final = 10_000

GAP: Final = said("gap")
_BOUND: Final = ("of", "to", "among", "called", "belonging_to")
_CLAUSAL: Final = {"in_order_to": ("to", "in_order_to"), "aiming": ("aiming",), "saying": ("saying",)}


def _head(noun: Term, number: str) -> Term:
    """The form of a noun without its modifiers."""
    result = form("noun", parts(noun)[0], number)
    while "kind" in named(noun):
        noun = named(noun)["kind"]
        result = form("compound", parts(noun)[0], result)
    return result


def _numbered(nominal: Term, number: str) -> Term:
    return each_noun(
        nominal, lambda noun: term(parts(noun)[0], *parts(noun)[1], **named(noun) | {"number": number})
    )


def _number(count: Term | None) -> str:
    name, args = parts(count or "")
    is_one = number(1) in (count, *args[-1:]) and name != "percent"
    return "sg" if is_one or count in (None, "much", "too_much", "a_little") else "pl"


def _peeled(nominal: Term) -> Iterator[tuple[Term, Term]]:
    """Each modifier that all the nouns have, and the nominal without it."""
    for modifier in common([parts(noun)[1] for noun in nouns(nominal)]):
        yield modifier, each_noun(nominal, partial(_noun_without, modifier))


def _noun_without(modifier: Term, noun: Term) -> Term:
    return with_modifiers(noun, without(parts(noun)[1], modifier))


def _with_gap(part: Term) -> Term:
    """A gap for `PRO` wherever it is no subject."""
    name, args = parts(part)
    first = 0 if Event.of(part) is None else 1
    if PRO not in args[first:]:
        return part
    return term(name, *args[:first], *[GAP if arg == PRO else arg for arg in args[first:]], **named(part))


def _is_loose(modifier: Term) -> bool:
    """Whether a modifier is a phrase that could attach to nearly anything."""
    name, args = parts(modifier)
    return len(args) == 1 and name not in (*_BOUND, *_CLAUSAL)


def _is_crowded(modifier: Term, nominal: Term) -> bool:
    """Whether a loose phrase would follow or hold another, which is seldom clear."""
    if not _is_loose(modifier):
        return False
    phrase = parts(modifier)[1][0]
    phrase = (as_lowered(phrase) or [phrase])[0]
    nominals = [nominal, *(parts(phrase)[1] if determiner(phrase) else ())]
    return any(_is_loose(other) for one in nominals for noun in nouns(one) for other in parts(noun)[1])


class PhraseSources(ABC):
    """With `plain`, it leaves out the forms that a writer would turn to only when the others fail."""

    def __init__(self, words: Words, plain: bool) -> None:
        self._words = words
        self._plain = plain
        self._has_scopes = True
        self._parts = 0
        self._sentence = self._remembered(self._sentence_forms)
        self._modifier = self._remembered(self._modifier_forms)
        self._phrase = self._remembered(self._phrase_forms)
        self._nominal = self._remembered(self._nominal_forms)

    def _remembered(self, work: Callable[..., Term]) -> Callable[..., Term]:
        @cache
        def counted(*args: Term | bool) -> Term:
            self._parts += 1
            if self._parts > MAX_PARTS:
                raise LimitExceeded(f"the ways to arrange this meaning have more than {MAX_PARTS:,} parts")
            return work(*args)

        return counted

    @abstractmethod
    def _sentence_forms(self, formula: Term) -> Term:
        """The forms of a clause."""

    def _mentioning(self, formula: Term, variable: Term, nominal: Term, number: str) -> Term:
        """The forms of a clause that words a variable by saying its noun again."""
        mentions = anaphors(_head(nominal, number))[: 1 if self._plain else None]
        return self._sentence(substitute(formula, variable, said(choice(mentions))))

    def _complement(self, key: str, value: Term) -> Term:
        word = self._modifier if key == "state" else self._phrase if key in COMPARED else self._sentence
        return form(key, word(value))

    # Modifiers.

    def _modifier_forms(self, modifier: Term) -> Term:
        if (gap := as_said(modifier)) is not None:
            return gap
        name, args = parts(modifier)
        details = named(modifier)
        if conjuncts(modifier):

            def word(group: Group) -> Term:
                return NOTHING if group[1:] else self._modifier(group[0])

            return Orders(args, partial(reach, is_nominal=False), word).forms(name)
        if len(args) == 1 and not details:
            if name in _CLAUSAL:
                return choice(form("clausal", word, self._sentence(args[0])) for word in _CLAUSAL[name])
            return form("pp", name, self._phrase(args[0]))
        degree = details.pop("degree", "none")
        if parts(degree)[0] in MEASURES:
            degree = form(parts(degree)[0], *map(self._phrase, parts(degree)[1]))
        if args or not name or len(details) > 1:
            return NOTHING
        complements = [self._complement(key, value) for key, value in details.items()] or ["none"]
        if "to" in details:
            complements.append(form("tough", self._sentence(rewrite(details["to"], _with_gap))))
        return choice(form("graded", name, degree, complement) for complement in complements)

    def _noun_modifier(self, modifier: Term, nominal: Term) -> Term:
        number = str(named(nouns(nominal)[0]).get("number"))
        name, args = parts(modifier)
        if has_lowered(modifier):
            phrase = NOTHING if name in BINDERS else self._modifier(modifier)
            return choice([phrase, form("again", _head(nominal, number), phrase)])
        if name == "such_that" and len(args) == 2:
            variable, formula = args
            plain = [form(one, event.verb) for one in ("doing", "done") for event in events(formula)[:1]]
            plain = [one for one in plain if alike(self._participle(one), formula)]
            clause = self._sentence(substitute(formula, variable, GAP))
            if any(event.details.get("form") == "infinitive" for event in events(formula)):
                return form("to_do", clause)
            relative = form("rel", clause)
        elif name == "satisfying" and len(args) == 2:
            plain = []
            relative = form("such", self._mentioning(args[1], args[0], nominal, number))
        else:
            plain = [self._modifier(modifier)]
            if self._plain and is_adjective(modifier) and not conjuncts(modifier):
                return plain[0]
            if self._plain and _is_crowded(modifier, nominal):
                plain = []
            verbs = [verb for verb, meaning in RELATIVE_VERBS.items() if meaning == name and len(args) == 1]
            says = [form("v", verb, self._phrase(args[0]), "none", "none") for verb in verbs]
            says = says or [form("v", "be", "none", "none", form("state", self._modifier(modifier)))]
            relative = form("rel", form("clause", "gap", form("fin", "present", "yes", says[0])))
        stacked = NOTHING if self._plain else form("stacked", relative)
        repeated = relative if self._plain else choice([relative, *plain])
        return choice([*plain, relative, stacked, form("again", _head(nominal, number), repeated)])

    def _participle(self, participle: Term) -> Term:
        name, (verb,) = parts(participle)
        return self._words.participle(name, str(verb), 0, 0) or NOTHING

    # Noun phrases.

    def _nominal_forms(self, nominal: Term) -> Term:
        """Each noun in it has its `number`."""
        found = [
            form("mod", self._nominal(rest), self._noun_modifier(one, rest))
            for one, rest in self._outermost(nominal)
        ]
        name, args = parts(nominal)
        if conjuncts(nominal):

            def word(group: Group) -> Term:
                return self._nominal(term(name, *group) if group[1:] else group[0])

            found.append(Orders(args, partial(reach, is_nominal=True), word).forms(name))
            found += self._apart(*args) if name == "and" and len(args) == 2 and not self._plain else ()
        elif name and not args:
            found.append(_head(nominal, str(named(nominal)["number"])))
        return choice(found)

    def _apart(self, first: Term, second: Term) -> Iterator[Term]:
        """The forms of two nouns that differ only in an adjective: "male and female users"."""
        for (one, noun), (other, same) in product(_peeled(first), _peeled(second)):
            if is_adjective(one) and is_adjective(other) and alike(noun, same):
                yield form("apart", self._modifier(one), self._modifier(other), self._nominal(noun))

    def _outermost(self, nominal: Term) -> list[tuple[Term, Term]]:
        """Each modifier that can be the last one put to a nominal, and the nominal without it."""
        peeled = list(_peeled(nominal))
        if not self._plain or conjuncts(nominal):
            return peeled
        others = [pair for pair in peeled if not is_adjective(pair[0]) or is_superlative(pair[0])]
        adjectives = [pair for pair in peeled if pair not in others]
        if any(parts(modifier)[0] != "such_that" for modifier, _ in others):
            return others
        return others + sorted(adjectives, key=lambda pair: self._words.closeness(parts(pair[0])[0]))[:1]

    def _phrase_forms(self, phrase: Term) -> Term:
        if (known := as_said(phrase)) is not None:
            return known
        if (quantified := as_lowered(phrase)) is not None:
            return self._determined(*quantified)
        name, args = parts(phrase)
        if conjuncts(phrase):

            def word(group: Group) -> Term:
                return self._shared(term(name, *group)) if group[1:] else self._phrase(group[0])

            return choice(
                [Orders(args, partial(reach, is_nominal=False), word).forms(name), self._shared(phrase)]
            )
        if determiner(phrase):
            is_simple = name == "some" and self._plain and not self._has_scopes
            return self._determined(phrase, ["a"] if is_simple else DETERMINERS.get(name, [name]))
        if name == "aside" and len(args) == 2:
            return form(name, self._phrase(args[0]), self._noun_modifier(args[1], args[0]))
        if name in ("doing", "fact") and len(args) == 1:
            return form(name, self._sentence(args[0]))
        if (name, len(args)) in (("only", 1), ("but_not", 2)):
            return form(name, *map(self._phrase, args))
        return NOTHING if isinstance(phrase, int) else form("name", phrase)

    def _shared(self, phrase: Term) -> Term:
        """The forms of joined phrases with one determiner, or one modifier, for them all."""
        return choice([self._one_determiner(phrase), *self._one_modifier(phrase)])

    def _one_modifier(self, phrase: Term) -> Iterator[Term]:
        joined = conjuncts(phrase)
        if all(map(determiner, joined)):
            nominals = term("and", *[parts(one)[1][0] for one in joined])
            for modifier, rest in _peeled(nominals):
                bare = [
                    term(parts(one)[0], noun, **named(one))
                    for one, noun in zip(joined, conjuncts(rest), strict=True)
                ]
                shared = self._noun_modifier(modifier, _numbered(rest, "pl"))
                yield form("mod", self._phrase(term(parts(phrase)[0], *bare)), shared)

    def _one_determiner(self, phrase: Term) -> Term:
        joined = nouns(phrase)
        name = determiner(joined[0])
        if name == "the" and self._plain:
            return NOTHING  # saying it again is clearer
        if name not in DISTRIBUTED or any(
            determiner(one) != name or named(one) not in ({}, {"count": "plural"}) for one in joined
        ):
            return NOTHING
        nominal = each_noun(phrase, lambda one: _numbered(parts(one)[1][0], _number(named(one).get("count"))))
        return self._with_determiner(str(name), "none", nominal)

    def _determined(self, phrase: Term, determiners: Sequence[str]) -> Term:
        name, (nominal,) = parts(phrase)
        count = named(phrase).get("count")
        amount = "none" if count in (None, "plural") else count or "none"
        found = []
        for det in determiners:
            for form_of_noun in self._numbers(name, det, count):
                numbered = _numbered(nominal, form_of_noun)
                if "than" in named(phrase):
                    than = form("compared", det, self._phrase(named(phrase)["than"]))
                    found.append(form("np", than, self._nominal(numbered)))
                elif det != "any" or count is None or count == "plural":
                    found.append(self._with_determiner(det, amount, numbered))
        return choice(found)

    def _numbers(self, name: str, det: str, count: Term | None) -> list[str]:
        """The numbers that a noun can have. "No file" and "no files" have one meaning."""
        is_free = (name not in NUMBERED and det not in ("every", "each")) or det in ("no", "any")
        is_rare = self._plain and det in ("no", "any") and count is None
        return ["sg", "pl"] if (is_free and not is_rare) or count == "half" else [_number(count)]

    def _with_determiner(self, det: str, amount: Term, nominal: Term) -> Term:
        found = [form("np", form("det", det, amount), self._nominal(nominal))]
        for modifier, rest in _peeled(nominal) if det == "the" else ():
            name, args = parts(modifier)
            if name in ("belonging_to", "of") and len(args) == 1:
                owner = form("poss", name, self._phrase(args[0]))
                counted = owner if amount == "none" else form("owned", owner, amount)
                found.append(form("np", counted, self._nominal(rest)))
        return choice(found)
