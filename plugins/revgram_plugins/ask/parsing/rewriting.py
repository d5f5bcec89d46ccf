"""Rewriting logical forms: closing gaps, and dropping words that add nothing. `forms` has their syntax."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import partial
from typing import Final

from revgram.plugin import Term, rewrite, subterms
from revgram_plugins.ask.domain.senses import GENERAL_ADJECTIVES
from revgram_plugins.meanings import parts, term

GAP: Final = "gap"
TRUE: Final = "all"


class Uncovered(Exception):
    """The grammar has a construction that means nothing to a database."""


def conjuncts(predicate: Term) -> tuple[Term, ...]:
    name, args = parts(predicate)
    return args if name == TRUE else (predicate,)


def modified(phrase: Term, *predicates: Term) -> Term:
    """A phrase that these also hold of."""
    added = conjuncts(all_of(predicates))
    name, args = parts(phrase)
    if name == "np":
        return term("np", *args, *added)
    return term("such", phrase, all_of(added)) if added else phrase


def all_of(predicates: Iterable[Term]) -> Term:
    flat = [each for predicate in predicates for each in conjuncts(predicate)]
    return flat[0] if len(flat) == 1 else term(TRUE, *flat)


def with_antecedents(predicates: Iterable[Term]) -> list[Term]:
    """In "smaller than Ohio and next to it", "it" may be any name of an earlier predicate."""
    found: list[Term] = []
    names: list[Term] = []
    for predicate in predicates:
        bound = {term("pronoun", "it"): term("pronoun", "it", *names)}
        found.append(rewrite(predicate, partial(_looked_up, bound)))
        names += [part for part in subterms(predicate) if parts(part)[0] == "name" and parts(part)[1]]
    return found


def _looked_up(replacements: Mapping[Term, Term], part: Term) -> Term:
    return replacements.get(part, part)


def has_gap(form: Term) -> bool:
    return GAP in subterms(form)


def determiner_of(phrase: Term) -> Term | None:
    name, args = parts(phrase)
    return args[0] if name == "np" else None


def simplified(predicate: Term) -> Term:
    """ "Is the largest one in Texas" says no more than "largest" and "in Texas"."""
    match parts(predicate):
        case "is", (phrase,) if parts(phrase)[0] == "np" and parts(phrase)[1][1] == "one":
            return (
                all_of(parts(phrase)[1][3:]) if determiner_of(phrase) in ("the", "a", "bare") else predicate
            )
        case "all" | "any" | "not" as name, args if args:
            inner = [simplified(each) for each in args]
            return all_of(inner) if name == TRUE else term(name, *inner)
    return predicate


def abstracted(subject: Term, predicate: Term) -> Term:
    """What a clause says of its gap."""
    if subject == GAP:
        return predicate
    if has_gap(subject):
        return _inside(subject, simplified(predicate))
    return _inverted(predicate, subject)


def _inside(phrase: Term, predicate: Term) -> Term:
    """What is said of the gap in a phrase, by saying this of the phrase."""
    name, args = parts(phrase)
    gapped = [each for each in args[3:] if has_gap(each)]
    if name != "np" or len(gapped) != 1:
        raise Uncovered
    rest = term("np", "a", *[each for each in args[1:] if each != gapped[0]])
    return _inverted(gapped[0], modified(rest, predicate))


def relation(direction: str, word: Term, phrase: Term) -> Term:
    """ "Of" is the converse of "have"."""
    if direction == "from" and word in ("of", "have"):
        return relation("to", "have" if word == "of" else "of", phrase)
    name, args = parts(phrase)
    if word in ("have", "with") and name == "np":
        # To have rivers that run through it is to be run through by rivers.
        for each in args[3:]:
            match parts(each):
                case "is", _ if args[1] == "name" and len(args) == 4:
                    return each
                case "to", (inner, pronoun) if parts(pronoun)[0] == "pronoun":
                    return relation("from", inner, term("np", *[x for x in args if x != each]))
    return term(direction, word, phrase)


def _inverted(predicate: Term, subject: Term) -> Term:
    match parts(predicate):
        case "to" | "from" as direction, (word, phrase):
            converse = relation("from" if direction == "to" else "to", word, subject)
            return converse if phrase == GAP else _inside(phrase, converse)
        case "is", (phrase,):
            return term("is", subject) if phrase == GAP else _inside(phrase, term("is", subject))
        case "not" | "any" as name, args:
            return term(name, *[_inverted(each, subject) for each in args])
        case "all", args if any(map(has_gap, args)):
            subject = modified(subject, *[each for each in args if not has_gap(each)])
            return all_of(_inverted(each, subject) for each in args if has_gap(each))
    raise Uncovered


def seen_through(noun: Term, modifiers: list[Term]) -> Term | None:
    """ "The names of the rivers" are the rivers, and "the greatest number of rivers" are the most rivers."""
    owned = next((each for each in modifiers if parts(each)[1][:1] == ("of",)), None)
    if noun not in ("name", "list", "number", "sum") or owned is None:
        return None
    inner, others = parts(owned)[1][1], [each for each in modifiers if each != owned]
    if noun in ("name", "list"):
        return modified(inner, *others)
    if noun == "sum":
        return modified(inner, *others, term("adjective", "total"))
    if determiner_of(inner) not in ("bare", "the", "all"):
        return None
    quantifier = "how_many"
    for each in list(others):
        match parts(each):
            case "top", (str(adjective), degree) if adjective in GENERAL_ADJECTIVES:
                upwards = GENERAL_ADJECTIVES[adjective] == (degree == "most")
                quantifier = "most" if upwards else "fewest"
                others.remove(each)
            case "adjective", ("total",):
                others.remove(each)
    return term("np", quantifier, *parts(inner)[1][1:], *others)
