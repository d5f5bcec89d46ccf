"""From a meaning to every quasi-logical form that has it as a reading: `readings`, run backwards.

Too many forms cost only time, as the engine checks each wording's form against the meaning. The grammar
says which of them are English.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache, partial
from typing import Final

from revgram.plugin import Term, choice, number
from revgram_plugins.english.forms import (
    NOTHING,
    Group,
    Orders,
    as_lowered,
    as_said,
    coordination,
    form,
    said,
)
from revgram_plugins.english.normal_form import negation_first, reach
from revgram_plugins.english.prefixes import DETERMINERS, equivalents, existentials, lowerings, run_at
from revgram_plugins.english.readings import DISTRIBUTED, NUMBERED, RELATIVE_VERBS, anaphors
from revgram_plugins.english.scope import has_number, is_existential
from revgram_plugins.english.shapes import (
    COMPARED,
    MARKS,
    MEASURES,
    NOT,
    UNSAID,
    Event,
    Operator,
    common,
    conjuncts,
    determiner,
    each_event,
    each_noun,
    erased,
    events,
    named,
    nouns,
    parts,
    prefix,
    prefixed,
    substitute,
    term,
    with_modifiers,
    without,
)
from revgram_plugins.english.words import Words

_DUMMY: Final = said("dummy")
_GAP: Final = said("gap")
_RAISED: Final = said("raised")
_COMPLEMENTS: Final = ("that", "to", "whether", "question", "state")
_CLAUSAL: Final = {"in_order_to": ("to", "in_order_to"), "aiming": ("aiming",), "saying": ("saying",)}


def _same(one: Term, other: Term) -> bool:
    return one is other or erased(one) == erased(other)


def _head(noun: Term, number: str) -> Term:
    """The form of a noun without its modifiers."""
    result = form("noun", parts(noun)[0], number)
    while "kind" in named(noun):
        noun = named(noun)["kind"]
        result = form("compound", parts(noun)[0], result)
    return result


def _mentioning(formula: Term, variable: Term, nominal: Term, number: str) -> Term:
    return substitute(formula, variable, said(choice(anaphors(_head(nominal, number)))))


def _numbered(nominal: Term, number: str) -> Term:
    return each_noun(
        nominal, lambda noun: term(parts(noun)[0], *parts(noun)[1], **named(noun) | {"number": number})
    )


def _number(count: Term | None) -> str:
    return (
        "sg" if count in (None, "much", "a_little") or number(1) in (count, *parts(count or "")[1]) else "pl"
    )


def _peeled(nominal: Term) -> Iterator[tuple[Term, Term]]:
    """Each modifier that all the nouns have, and the nominal without it."""
    for modifier in common([parts(noun)[1] for noun in nouns(nominal)]):
        yield modifier, each_noun(nominal, partial(_noun_without, modifier))


def _noun_without(modifier: Term, noun: Term) -> Term:
    return with_modifiers(noun, without(parts(noun)[1], modifier))


def _adjuncts(formula: Term) -> Iterator[tuple[Term, Term]]:
    """Each adjunct that all the events have, and the formula without it."""
    found = events(formula)
    for adjunct in common([event.mods for event in found]) if found else ():
        yield adjunct, each_event(formula, partial(_event_without, adjunct))


def _event_without(adjunct: Term, event: Event) -> Event:
    return replace(event, mods=without(event.mods, adjunct))


def _past_aspect(aspect: str, event: Event) -> Event:
    rest = str(event.details["aspect"]).removeprefix(aspect).lstrip("_")
    return replace(event, details={**event.details, "aspect": rest}) if rest else event.omitting("aspect")


def _raising(subject: Term, event: Event) -> int | None:
    """Which object the subject of a passive is."""
    fits = "voice" not in event.details and "aspect" not in event.details and event.verb not in ("be", "have")
    return next((p for p in range(1, len(event.args)) if fits and _same(event.args[p], subject)), None)


def _passive(subject: Term, event: Event) -> Event:
    place, agent = _raising(subject, event), event.args[0]
    args = (subject, *[_RAISED if p == place else event.args[p] for p in range(1, len(event.args))])
    by = () if agent == UNSAID else (term("agent", agent),)
    return Event(event.verb, args, {**event.details, "voice": "passive"}, (*event.mods, *by))


class Sources:
    """Works out the forms of one meaning. Each part is worked out once, however many forms it is in."""

    def __init__(self, words: Words) -> None:
        self._words = words
        self._sentence = cache(self._sentence_forms)
        self._opened = cache(self._opened_forms)
        self._verbal = cache(self._verbal_forms)
        self._modifier = cache(self._modifier_forms)
        self._phrase = cache(self._phrase_forms)
        self._nominal = cache(self._nominal_forms)

    def of(self, meaning: Term) -> Iterator[Term]:
        """As a sentence and, for other start categories, as a clause or a noun phrase."""
        yield self._root(meaning)
        yield self._sentence(meaning)
        if not events(meaning):
            yield self._phrase(meaning)

    def _root(self, meaning: Term) -> Term:
        match parts(meaning) if Event.of(meaning) is None else None:
            case (("question" | "command") as act, (formula,)):
                return form(act, self._sentence(formula))
            case "reply", (word, sentence):
                return form("reply", word, self._root(sentence))
            case "interjection", _:
                return meaning
        return form("statement", self._sentence(meaning))

    # Clauses.

    def _sentence_forms(self, formula: Term) -> Term:
        operators, body = prefix(formula)
        found: list[Term] = []
        for variant in equivalents(negation_first(operators)):
            found += self._quantified(variant, body)
            for outer, there in existentials(variant, body):
                found += self._quantified(outer, there)
        return choice(found)

    def _quantified(self, operators: list[Operator], body: Term) -> Iterator[Term]:
        for negated, plain in lowerings(operators, body):
            yield self._opened(plain, negated)
        if has_number(operators) and operators[0] is NOT:
            yield form("deny", self._sentence(prefixed(operators[1:], body)))
        for place in run_at(operators, 0, "every") if is_existential(operators) else ():
            every, rest = operators[place], prefixed([*operators[:place], *operators[place + 1 :]], body)
            if every.count is None:
                yield self._for_every(every.variable, every.nominal, rest)

    def _for_every(self, variable: Term, nominal: Term, formula: Term) -> Term:
        phrase = self._determined(term("every", nominal), ["every", "each"])
        return form("front", form("pp", "for", phrase), self._sentence(_mentioning(formula, variable, nominal, "sg")))

    def _opened_forms(self, body: Term, negated: bool) -> Term:
        """The forms of a formula whose quantifiers are back in their places."""
        found = []
        for subject in self._subjects(body):
            found += [
                form("clause", self._phrase(subject), one) for one in self._finite(body, subject, negated)
            ]
        found += [
            form("front", self._modifier(one), self._opened(rest, negated)) for one, rest in _adjuncts(body)
        ]
        return choice(found if negated or Event.of(body) else [*found, self._complex(body)])

    def _complex(self, body: Term) -> Term:
        if conjuncts(body):
            return coordination(parts(body)[0], [self._sentence(part) for part in conjuncts(body)])
        match parts(body) if not named(body) else None:
            case "false", (formula,):
                return form("deny", self._sentence(formula))
            case "wh", (variable, phrase, formula):
                return form("wh", self._phrase(phrase), self._sentence(substitute(formula, variable, _GAP)))
            case "for", (variable, phrase, formula) if determiner(phrase) == "every":
                return self._for_every(variable, parts(phrase)[1][0], formula)
            case name, (subordinate, main):
                return form("sub", name, self._sentence(subordinate), self._sentence(main))
        return NOTHING

    def _subjects(self, body: Term) -> Sequence[Term]:
        found = events(body)
        if not found or not all(event.args for event in found):
            return ()
        first = found[0]
        is_late = first.verb == "exist" or (
            first.verb == "be" and parts(first.args[0])[0] in ("doing", "fact")
        )
        return [*common([event.args for event in found]), *([_DUMMY] if is_late else [])]

    def _finite(self, body: Term, subject: Term, negated: bool) -> list[Term]:
        """A list and no choice, since the rules for questions look inside."""
        found = []
        marks = {event.details[key] for event in events(body) for key in MARKS if key in event.details}
        if len(marks) == 1:
            found.append(form("fin", *marks, "no" if negated else "yes", self._verbal(body, subject)))
        if not negated:
            found.append(self._joined(body, lambda part, is_negated: self._finite(part, subject, is_negated)))
        return found

    def _joined(self, body: Term, word: Callable[[Term, bool], list[Term]]) -> Term:
        """The forms of joined verb phrases, each of which has its own operators."""
        members = []
        for part in conjuncts(body):
            operators, inner = prefix(part)
            variants = equivalents(negation_first(operators))
            plain = [pair for variant in variants for pair in lowerings(variant, inner)]
            members.append(choice(one for negated, rest in plain for one in word(rest, negated)))
        return coordination(parts(body)[0], members) if members else NOTHING

    def _verbal_forms(self, body: Term, subject: Term) -> Term:
        """What follows the tense. Each step takes off something that all the events share."""
        found = [
            form("mod", self._verbal(rest, subject), self._modifier(one)) for one, rest in _adjuncts(body)
        ]
        every = events(body)
        aspects = {str(event.details.get("aspect", "")).partition("_")[0] for event in every}
        if len(aspects) == 1 and (aspect := aspects.pop()):
            found.append(form(aspect, self._verbal(each_event(body, partial(_past_aspect, aspect)), subject)))
        if all(_raising(subject, event) for event in every):
            found.append(form("passive", self._verbal(each_event(body, partial(_passive, subject)), subject)))
        found.append(
            self._joined(body, lambda part, negated: [] if negated else [self._verbal(part, subject)])
        )
        match [Event.of(part) for part in conjuncts(body) or [body]]:
            case [Event() as event]:
                found.append(self._verb(event.verb, event, subject))
            case [Event() as one, Event() as other] if _same(
                replace(other, verb=one.verb).term(), one.term()
            ):
                found.append(self._verb(form("coord", parts(body)[0], one.verb, other.verb), one, subject))
        return choice(found)

    def _verb(self, verb: Term, event: Event, subject: Term) -> Term:
        objects = event.args if subject == _DUMMY else event.args[1:]
        keys = [key for key in event.details if key not in (*MARKS, "voice")]
        is_plain = not event.mods and len(objects) < 3 and len(keys) < 2 and set(keys) <= set(_COMPLEMENTS)
        if not is_plain or not (subject == _DUMMY or _same(event.args[0], subject)):
            return NOTHING
        slots = [*map(self._phrase, objects), "none", "none"][:2]
        return form("v", verb, *slots, self._complement(keys[0], event.details[keys[0]]) if keys else "none")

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
        return form("graded", name, degree, self._complement(*details.popitem()) if details else "none")

    def _noun_modifier(self, modifier: Term, nominal: Term) -> Term:
        number = str(named(nouns(nominal)[0]).get("number"))
        name, args = parts(modifier)
        if name == "such_that" and len(args) == 2:
            variable, formula = args
            plain = [form(one, event.verb) for one in ("doing", "done") for event in events(formula)[:1]]
            plain = [one for one in plain if _same(self._participle(one), formula)]
            relative = form("rel", self._sentence(substitute(formula, variable, _GAP)))
        elif name == "satisfying" and len(args) == 2:
            plain = []
            relative = form("such", self._sentence(_mentioning(args[1], args[0], nominal, number)))
        else:
            plain = [self._modifier(modifier)]
            verbs = [verb for verb, meaning in RELATIVE_VERBS.items() if meaning == name and len(args) == 1]
            says = [form("v", verb, self._phrase(args[0]), "none", "none") for verb in verbs]
            says = says or [form("v", "be", "none", "none", form("state", plain[0]))]
            relative = form("rel", form("clause", "gap", form("fin", "present", "yes", says[0])))
        return choice(
            [*plain, relative, form("stacked", relative), form("again", _head(nominal, number), relative)]
        )

    def _participle(self, participle: Term) -> Term:
        name, (verb,) = parts(participle)
        return self._words.participle(name, str(verb), 0, 0) or NOTHING

    # Noun phrases.

    def _nominal_forms(self, nominal: Term) -> Term:
        """Each noun in it has its `number`."""
        found = [
            form("mod", self._nominal(rest), self._noun_modifier(one, rest)) for one, rest in _peeled(nominal)
        ]
        name, args = parts(nominal)
        if conjuncts(nominal):

            def word(group: Group) -> Term:
                return self._nominal(term(name, *group) if group[1:] else group[0])

            found.append(Orders(args, partial(reach, is_nominal=True), word).forms(name))
        elif name and not args:
            found.append(_head(nominal, str(named(nominal)["number"])))
        return choice(found)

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
            return self._determined(phrase, DETERMINERS.get(name, [name]))
        if name == "aside" and len(args) == 2:
            return form(name, self._phrase(args[0]), self._noun_modifier(args[1], args[0]))
        if name in ("doing", "fact", "only") and len(args) == 1:
            return form(name, self._phrase(args[0]) if name == "only" else self._sentence(args[0]))
        return NOTHING if isinstance(phrase, int) else form("name", phrase)

    def _shared(self, phrase: Term) -> Term:
        """The forms of joined phrases with one determiner, or one modifier, for them all."""
        return choice([self._one_determiner(phrase), *self._one_modifier(phrase)])

    def _one_modifier(self, phrase: Term) -> Iterator[Term]:
        joined = conjuncts(phrase)
        if all(map(determiner, joined)):
            nominals = term("and", *[parts(one)[1][0] for one in joined])
            for modifier, rest in _peeled(nominals):
                bare = [term(parts(one)[0], noun, **named(one)) for one, noun in zip(joined, conjuncts(rest), strict=True)]
                shared = self._noun_modifier(modifier, _numbered(rest, "pl"))
                yield form("mod", self._phrase(term(parts(phrase)[0], *bare)), shared)

    def _one_determiner(self, phrase: Term) -> Term:
        joined = nouns(phrase)
        name = determiner(joined[0])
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
            is_marked = name in NUMBERED and det not in ("no", "any")
            is_marked = is_marked or det in ("every", "each")
            for number in [_number(count)] if is_marked else ["sg", "pl"]:
                numbered = _numbered(nominal, number)
                if "than" in named(phrase):
                    than = form("compared", det, self._phrase(named(phrase)["than"]))
                    found.append(form("np", than, self._nominal(numbered)))
                elif det != "any" or count is None or count == "plural":
                    found.append(self._with_determiner(det, amount, numbered))
        return choice(found)

    def _with_determiner(self, det: str, amount: Term, nominal: Term) -> Term:
        found = [form("np", form("det", det, amount), self._nominal(nominal))]
        for modifier, rest in _peeled(nominal) if det == "the" and amount == "none" else ():
            name, args = parts(modifier)
            if name in ("whose", "of") and len(args) == 1:
                found.append(form("np", form("poss", name, self._phrase(args[0])), self._nominal(rest)))
        return choice(found)
