"""From the quasi-logical form that a derivation builds to its readings.

One pass over the form gives one reading. Wherever there is a choice, as among scopes, the pass asks `pick`,
and it is run again for each other answer.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Final

from revgram import LimitExceeded
from revgram.plugin import Term, subterms
from revgram_plugins.english.phrase_readings import (
    ISLAND,
    Context,
    PhraseReader,
    anaphors,
    head_of,
    is_quantifier,
    members,
    numberless,
)
from revgram_plugins.english.preempted import (
    IllFormed,
    check_negated,
    check_object,
    check_purpose,
    is_measure,
    with_purposes,
)
from revgram_plugins.english.scope import Place, Stored, has_number, is_existential, retrieve
from revgram_plugins.english.shapes import (
    NOT,
    STRONG_MODALS,
    UNSAID,
    Event,
    Operator,
    events,
    parts,
    prefix,
    prefixed,
    term,
)
from revgram_plugins.english.words import Words

MAX_SCOPINGS: Final = 5_000


def readings(form: Term, words: Words) -> Iterator[Term]:
    """The meanings of a form, not yet in normal form."""
    answers: list[int] = []
    for _ in range(MAX_SCOPINGS):
        reader = _Reader(words, answers)
        with suppress(IllFormed):
            yield reader.anything(form)
        asked = reader.asked
        while asked and asked[-1][0] + 1 >= asked[-1][1]:
            asked.pop()
        if not asked:
            return
        answers = [answer for answer, _ in asked]
        answers[-1] += 1
    raise LimitExceeded(f"the quantifiers of one derivation have more than {MAX_SCOPINGS:,} orders")


class _Reader(PhraseReader):
    def anything(self, form: Term) -> Term:
        """A sentence or, for another start category, a clause or a noun phrase."""
        context = Context()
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
        return self._phrase(form, replace(context, host=ISLAND))

    def _formula(self, form: Term, outer: Context) -> Term:
        """A clause or a conjunct. It has a store of its own, so no quantifier leaves it."""
        context = replace(outer, store=[])
        body = self._clause(form, context)
        return prefixed(retrieve(context.store, self._pick), body) if context.store else body

    def _clause(self, form: Term, context: Context) -> Term:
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
                    check_negated(predicate)
                    context.store.append(Stored(NOT, Place.NEGATION))
                return self._clause(predicate, replace(context, details=Event.mark(tense)))
            case (("perfect" | "progressive") as aspect, (predicate,)):
                earlier = context.details.get("aspect")
                is_ordered = context.details.get("form") == "imperative" and aspect == "perfect"
                if earlier not in (None, "perfect") or earlier == aspect or is_ordered:
                    raise IllFormed
                details = {**context.details, "aspect": f"{earlier}_{aspect}" if earlier else aspect}
                return self._clause(predicate, replace(context, details=details))
            case "passive", (predicate,):
                return self._clause(predicate, replace(context, passive=True))
            case "mod", (predicate, adjunct):
                name, args = parts(adjunct)
                if name != "pp" or args[0] != "for" or not is_measure(args[1], self._words):
                    self._refuse_listed(form)
                if name == "clausal" and args[0] == "to":
                    check_purpose(predicate, self._words)
                return self._clause(
                    predicate, replace(context, mods=(*context.mods, self._modifier(adjunct, context)))
                )
            case "v", (verb, first, second, complement):
                return self._event(verb, [first, second], complement, context)
            case "front", (adjunct, clause) if not self._binds(adjunct, clause):
                fronted = self._modifier(adjunct, replace(context, place=Place.FRONT))
                return self._clause(clause, replace(context, mods=(*context.mods, fronted)))
        if context.mods:
            raise IllFormed
        return self._complex(form, context)

    def _complex(self, form: Term, context: Context) -> Term:
        """A clause made of others, which takes no adjuncts of its own."""
        match parts(form):
            case "front", (adjunct, clause):
                nominal = parts(parts(adjunct)[1][1])[1][1]
                restriction, variable = (
                    self._nominal(nominal, replace(context, host=ISLAND)),
                    next(self._variables),
                )
                bound = {**context.bound, **dict.fromkeys(anaphors(head_of(nominal)), variable)}
                body = self._formula(clause, replace(context, bound=bound))
                if is_existential(prefix(body)[0]):
                    return Operator("every", variable, numberless(restriction)).over(body)
                return term("for", variable, term("every", numberless(restriction)), body)
            case "sub", (str(subordinator), subordinate, main):
                return term(subordinator, self._formula(subordinate, context), self._formula(main, context))
            case "denied_reason", (reason, clause):
                return term(
                    "false", self._complex(term("sub", "because", reason, _affirmed(clause)), context)
                )
            case "deny", (clause,):
                denied = self._formula(clause, context)
                is_strong = any(event.details.get("modal") in STRONG_MODALS for event in events(denied))
                return term("not" if has_number(prefix(denied)[0]) and not is_strong else "false", denied)
            case "wh", (phrase, clause):
                asked, variable = self._phrase(phrase, replace(context, host=ISLAND)), next(self._variables)
                return term("wh", variable, asked, self._formula(clause, replace(context, gap=variable)))
        raise IllFormed

    def _binds(self, adjunct: Term, clause: Term) -> bool:
        """Whether this is "for every file" before a clause that speaks of "the file"."""
        name, args = parts(adjunct)
        if name != "pp" or args[0] != "for" or parts(args[1])[0] != "np":
            return False
        det, nominal = parts(args[1])[1]
        return det in (term("det", "every", "none"), term("det", "each", "none")) and not set(
            anaphors(head_of(nominal))
        ).isdisjoint(subterms(clause))

    def _event(self, verb: Term, objects: list[Term], complement: Term, context: Context) -> Term:
        check_object(verb, objects[0], self._words)
        reach = "narrow" if context.subject is None else "low" if verb == "have" else ""
        inside = replace(context, host=ISLAND if verb == "be" else "", reach=reach)
        args = [self._phrase(one, inside) if one != "raised" else one for one in objects if one != "none"]
        agents = [mod for mod in context.mods if parts(mod)[0] == "agent"]
        if context.passive and context.subject is not None and len(agents) < 2:
            args[args.index("raised")] = context.subject
            args.insert(0, parts(agents[0])[1][0] if agents else UNSAID)
        elif agents or "raised" in args:
            raise IllFormed
        elif context.subject is not None:
            args.insert(0, context.subject)
        details = dict(context.details)
        if complement != "none":
            key, (value,) = parts(complement)
            details[key] = (
                self._modifier(value, context) if key == "state" else self._formula(value, context.embedded())
            )
        mods = tuple([mod for mod in context.mods if mod not in agents])
        conjunction, *verbs = parts(verb)[1] or [""]
        made = [
            with_purposes(Event(str(one), tuple(args), details, mods), context.passive, self._words).term()
            for one in (members(*verbs) if verbs else [verb])
        ]
        return term(str(conjunction), *made) if verbs else made[0]


def _affirmed(clause: Term) -> Term:
    """A clause without the negation of its verb, which must be one that can take in more than the clause."""
    match parts(clause):
        case "clause", (subject, predicate) if parts(predicate)[0] == "fin":
            tense, polarity, verbal = parts(predicate)[1]
            is_definite = parts(subject)[0] != "np" or not is_quantifier(parts(subject)[1][0])
            if polarity == "no" and tense not in STRONG_MODALS and is_definite:
                return term("clause", subject, term("fin", tense, "yes", verbal))
    raise IllFormed


def _heads(form: Term) -> list[Term]:
    """The parts that tell what sort of phrase a form is."""
    name, args = parts(form)
    return (
        [form, *_heads(args[-1])]
        if name in ("coord", "more", "front", "sub", "deny", "denied_reason", "wh")
        else [form]
    )
