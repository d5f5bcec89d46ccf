"""From a meaning to every quasi-logical form that has it as a reading: `readings`, run backwards.

Too many forms cost only time, as the engine checks each wording's form against the meaning. The grammar
says which of them are English.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Final

from revgram.plugin import Term, choice, subterms
from revgram_plugins.english.forms import (
    NOTHING,
    coordination,
    form,
    said,
)
from revgram_plugins.english.normal_form import negation_first
from revgram_plugins.english.phrase_sources import GAP, PhraseSources
from revgram_plugins.english.prefixes import equivalents, existentials, lowerings, run_at
from revgram_plugins.english.scope import has_number, is_existential
from revgram_plugins.english.shapes import (
    MARKS,
    NOT,
    UNSAID,
    Event,
    Operator,
    alike,
    common,
    conjuncts,
    determiner,
    each_event,
    events,
    named,
    parts,
    prefix,
    prefixed,
    substitute,
    term,
    without,
)
from revgram_plugins.english.words import Words

_DUMMY: Final = said("dummy")
_RAISED: Final = said("raised")
_COMPLEMENTS: Final = ("that", "to", "whether", "question", "state")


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
    return next((p for p in range(1, len(event.args)) if fits and alike(event.args[p], subject)), None)


def _passive(subject: Term, event: Event) -> Event:
    place, agent = _raising(subject, event), event.args[0]
    args = (subject, *[_RAISED if p == place else event.args[p] for p in range(1, len(event.args))])
    by = () if agent == UNSAID else (term("agent", agent),)
    return Event(event.verb, args, {**event.details, "voice": "passive"}, (*event.mods, *by))


class Sources(PhraseSources):
    """Works out the forms of one meaning. Each part is worked out once, however many forms it is in."""

    def __init__(self, words: Words, plain: bool = False) -> None:
        super().__init__(words, plain)
        self._opened = self._remembered(self._opened_forms)
        self._verbal = self._remembered(self._verbal_forms)

    def of(self, meaning: Term) -> Iterator[Term]:
        """As a sentence and, for other start categories, as a clause or a noun phrase."""
        self._has_scopes = any(parts(part)[0] in ("every", "no", "most") for part in subterms(meaning))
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

    def _sentence_forms(self, formula: Term) -> Term:
        operators, body = prefix(formula)
        found: list[Term] = []
        for variant in equivalents(negation_first(operators)):
            found += self._quantified(variant, body)
            for outer, there in existentials(variant, body):
                found += self._quantified(outer, there)
        return choice(found)

    def _quantified(self, operators: list[Operator], body: Term) -> Iterator[Term]:
        for negated, plain in lowerings(operators, body, self._plain):
            yield self._opened(plain, negated)
        if has_number(operators) and operators[0] is NOT:
            yield form("deny", self._sentence(prefixed(operators[1:], body)))
        for place in run_at(operators, 0, "every") if is_existential(operators) else ():
            every, rest = operators[place], prefixed([*operators[:place], *operators[place + 1 :]], body)
            if every.count is None:
                yield self._for_every(every.variable, every.nominal, rest)

    def _for_every(self, variable: Term, nominal: Term, formula: Term) -> Term:
        phrase = self._determined(term("every", nominal), ["every", "each"])
        return form("front", form("pp", "for", phrase), self._mentioning(formula, variable, nominal, "sg"))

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
                return choice([form("deny", self._sentence(formula)), *self._denied_reasons(formula)])
            case "wh", (variable, phrase, formula):
                return form("wh", self._phrase(phrase), self._sentence(substitute(formula, variable, GAP)))
            case "for", (variable, phrase, formula) if determiner(phrase) == "every":
                return self._for_every(variable, parts(phrase)[1][0], formula)
            case name, (subordinate, main):
                return form("sub", name, self._sentence(subordinate), self._sentence(main))
        return NOTHING

    def _denied_reasons(self, formula: Term) -> Iterator[Term]:
        match parts(formula) if not self._plain else None:
            case "because", (reason, main):
                for negated, body in lowerings(*prefix(main), plain=False):
                    if not negated:
                        yield form("denied_reason", self._sentence(reason), self._opened(body, True))

    def _subjects(self, body: Term) -> Sequence[Term]:
        found = events(body)
        if not found or not all(event.args for event in found):
            return [_DUMMY] if found else ()  # there seems to be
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
        for adjunct, rest in _adjuncts(body):
            if "stance_adverb" in self._words.classes(adjunct):
                found.append(
                    form("mod", choice(self._finite(rest, subject, negated)), self._modifier(adjunct))
                )
        if not negated:
            found.append(self._joined(body, lambda part, is_negated: self._finite(part, subject, is_negated)))
        return found

    def _joined(self, body: Term, word: Callable[[Term, bool], list[Term]]) -> Term:
        """The forms of joined verb phrases, each of which has its own operators."""
        members = []
        for part in conjuncts(body):
            operators, inner = prefix(part)
            variants = equivalents(negation_first(operators))
            plain = [pair for variant in variants for pair in lowerings(variant, inner, self._plain)]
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
        is_needed = not self._plain or any(event.args[:1] == (UNSAID,) for event in every)
        if is_needed and all(_raising(subject, event) for event in every):
            found.append(form("passive", self._verbal(each_event(body, partial(_passive, subject)), subject)))
        found.append(
            self._joined(body, lambda part, negated: [] if negated else [self._verbal(part, subject)])
        )
        simple = [event for event in map(Event.of, conjuncts(body) or [body]) if event is not None]
        if len(simple) == (len(conjuncts(body)) or 1):
            first, *others = simple
            if all(alike(replace(other, verb=first.verb).term(), first.term()) for other in others):
                verb = coordination(parts(body)[0], [one.verb for one in simple]) if others else first.verb
                found.append(self._verb(verb, first, subject))
        return choice(found)

    def _verb(self, verb: Term, event: Event, subject: Term) -> Term:
        objects = event.args if subject == _DUMMY else event.args[1:]
        keys = [key for key in event.details if key not in (*MARKS, "voice")]
        is_plain = not event.mods and len(objects) < 3 and len(keys) < 2 and set(keys) <= set(_COMPLEMENTS)
        if not is_plain or not (subject == _DUMMY or alike(event.args[0], subject)):
            return NOTHING
        slots = [*map(self._phrase, objects), "none", "none"][:2]
        return form("v", verb, *slots, self._complement(keys[0], event.details[keys[0]]) if keys else "none")
