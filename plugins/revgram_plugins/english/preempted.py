"""Forms that the rules allow but no reader sees, since the same words have a likelier one."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Final

from revgram.plugin import Compound, Term, subterms
from revgram_plugins.english.shapes import Event, events, parts, term
from revgram_plugins.english.words import Words

_WITH_INFINITIVE: Final = (
    {"infinitive_verb", "deciding_verb", "raising_verb"},
    {"causing_verb", "asking_verb"},
)
_A: Final = term("det", "a", "none")
_BARE: Final = term("det", "bare", "none")
_ASKING: Final = {"question_verb", "telling_verb"}


class IllFormed(Exception):
    """This form, with the choices made so far, is no reading."""


def with_purposes(event: Event, is_passive: bool, words: Words) -> Event:
    """The event with its infinitives as purposes. A "to" that the verb can take as its own is none."""
    classes = words.classes(event.verb)
    names = [parts(mod)[0] for mod in event.mods]
    for name, args in map(parts, event.mods):
        if name == "to" and len(event.args) == 2 and "ditransitive_verb" in classes:
            raise IllFormed
        if name == "to" and words.is_purpose(event.verb, args[0]):
            raise IllFormed
        if name == "so_as_to" and any(words.is_goal(event.verb, one) for one in events(args[0])):
            raise IllFormed
    if "so_as_to" in names and 0 < len(event.args) < 3 and "to" not in event.details:
        is_future = event.verb == "go" and "progressive" in str(event.details.get("aspect"))
        takes_it = classes & _WITH_INFINITIVE[len(event.args) - 1] or (
            is_passive and "letting_verb" in classes
        )
        if takes_it or (is_future and "to" not in names):
            raise IllFormed
    mods = [term("in_order_to", *parts(mod)[1]) if parts(mod)[0] == "so_as_to" else mod for mod in event.mods]
    return replace(event, mods=tuple(mods))


def is_measure(form: Term, words: Words) -> bool:
    """Whether a form is of a phrase such as "two hours"."""
    match parts(form):
        case "np", (det, nominal) if parts(nominal)[0] == "noun":
            return parts(det)[1][0] in ("a", "counted", "bare") and words.is_unit(parts(nominal)[1][0])
    return False


def check_object(verb: Term, form: Term, words: Words) -> None:
    """In "knows what he said" there is a question, and in "are all doctors", "all" is the subject's."""
    name, args = parts(form)
    if is_measure(form, words) and words.is_span(str(verb), parts(args[1])[1][0]):
        raise IllFormed  # waited for two hours
    if name == "np" and args[0] == term("det", "what", "none") and words.classes(verb) & _ASKING:
        raise IllFormed
    if verb == "be" and name in ("coord", "mod"):
        first, rest = parts(form if name == "coord" else args[0])[1][1:]
        if parts(first)[1][:1] == (_A,) and parts(rest)[1][:1] == (_BARE,) and "pl" in subterms(rest):
            raise IllFormed  # is a doctor and lives in Paris
    if name == "np" and verb == "be" and args[0] == term("det", "all", "none"):
        head = args[1]
        while parts(head)[0] in ("mod", "compound"):
            head = parts(head)[1][parts(head)[0] == "compound"]
        if parts(head)[1][:1] not in (("one",), ("portion",)):
            raise IllFormed


def _last_word(form: Term) -> Term:
    """The form of the noun or the verb that a phrase ends in, but for adjectives and adverbs."""
    while True:
        name, args = parts(form)
        if name == "v":
            said = [arg for arg in args[1:] if arg not in ("none", "gap", "raised")]
            if not said:
                return form
            form = said[-1]
        elif name == "mod" and parts(args[1])[0] in ("graded", "doing", "done"):
            form = args[0]
        elif name in ("noun", "name", "graded", "sub") or not args:
            return form
        else:
            form = args[-1]


def check_purpose(predicate: Term, words: Words) -> None:
    """An infinitive belongs to a word just before it that takes one: "the server that failed to start"."""
    name, args = parts(_last_word(predicate))
    classes = words.classes(args[0]) if args else set()
    if name == "v" and classes & _WITH_INFINITIVE[args[1] != "none"]:
        raise IllFormed
    if name == "noun" and ("infinitive_noun" in classes or args[0] == "time"):
        raise IllFormed


def check_negated(predicate: Term) -> None:
    """The words "not only" begin a coordination."""
    while parts(predicate)[0] in ("mod", "coord", "perfect", "progressive", "passive"):
        name, args = parts(predicate)
        if name == "mod" and parts(args[1])[1][:1] == ("only",):
            raise IllFormed
        predicate = args[name == "coord"]


def check_conjuncts(forms: Sequence[Term]) -> None:
    """In "two or three people", the first number counts people too."""
    name, args = parts(forms[0])
    is_number = name == "name" and isinstance(args[0], Compound) and args[0].functor.kind == "number"
    if is_number and parts(forms[1])[0] == "np":
        det, count = parts(parts(forms[1])[1][0])[1]
        if det in ("more", "fewer") or (det == "a" and isinstance(count, Compound)):
            raise IllFormed


def check_infinitive_relative(formula: Term, words: Words) -> None:
    """In "press a key to continue", the verb needs no object, so it says what the pressing is for."""
    for event in events(formula):
        if words.is_intransitive(event.verb) and len(event.args) == 2 and not event.mods:
            raise IllFormed
