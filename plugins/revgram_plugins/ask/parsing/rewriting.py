"""Rewriting logical forms: closing gaps, and dropping words that add nothing. `forms` has their syntax."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial
from typing import Final

from revgram.plugin import Term, rewrite, subterms
from revgram_plugins.ask.domain.senses import GENERAL_ADJECTIVES
from revgram_plugins.meanings import parts, term

GAP: Final = "gap"
TRUE: Final = "all"
ANYTHING: Final = term("np", "a", "thing", "sg")
"""The object of a verb that has none."""

_SECOND_SENSE: Final = 30
"""The cost of seeing through a noun that is often a column's."""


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


def seen_through(
    determiner: Term, noun: Term, number: Term, modifiers: Sequence[Term]
) -> Iterator[tuple[Term, int]]:
    """A list of rivers is just rivers, and the greatest number of rivers are the most rivers; with a cost."""
    owned = next((x for x in modifiers if parts(x)[0] == "compound" or parts(x)[1][:1] == ("of",)), None)
    if owned is None:
        return
    is_compound, others = parts(owned)[0] == "compound", [each for each in modifiers if each != owned]
    inner = term("np", "bare", parts(owned)[1][0], "pl") if is_compound else parts(owned)[1][1]
    cost = _SECOND_SENSE * (is_compound or noun not in ("list", "number", "sum"))
    if noun == "list":
        yield modified(inner, *others), cost
    elif noun in ("sum", "total", "average", "maximum", "minimum") and not is_compound:
        yield modified(inner, *others, term("adjective", "total" if noun == "sum" else noun)), cost
    elif noun == "occasion" and determiner_of(inner) == "bare":  # "customer records"
        yield term("np", determiner, *parts(inner)[1][1:], *others), cost
    elif noun == "count" or (noun in ("number", "amount") and not is_compound):
        is_one = determiner_of(inner) == "the" and parts(inner)[1][2] == "sg"
        if determiner_of(inner) in ("bare", "the", "all") and not is_one:
            yield _counted(inner, others), cost
    if noun in ("number", "amount", "value") and is_compound:  # "the enrollment number"
        yield term("column", term("np", determiner, parts(inner)[1][1], number, *others)), 2 * cost
    if noun == "amount" and not is_compound and determiner_of(inner) == "bare":  # "the total amount of money"
        yield term("np", determiner, *parts(inner)[1][1:], *others), cost - 1


def _counted(phrase: Term, modifiers: Sequence[Term]) -> Term:
    """The phrase, with what is said of its number as its determiner."""
    quantifier: Term = "how_many"
    rest = []
    for each in modifiers:
        match parts(each):
            case "top", (str(adjective), "most" | "least" as degree) if adjective in GENERAL_ADJECTIVES:
                quantifier = "most" if GENERAL_ADJECTIVES[adjective] == (degree == "most") else "fewest"
            case "adjective", ("maximum" | "minimum" as extreme,):
                quantifier = "most" if extreme == "maximum" else "fewest"
            case "than", (str(adjective), "more", amount) if adjective in GENERAL_ADJECTIVES:
                quantifier = _bounded(">" if GENERAL_ADJECTIVES[adjective] else "<", amount)
            case ("is", (bound,)) | ("to", ("of", bound)) if parts(bound)[0] == "bound":
                quantifier = _bounded(*parts(bound)[1])
            case _:
                rest.append(each)
    return term("np", quantifier, *parts(phrase)[1][1:], *rest)


def _bounded(operator: Term, standard: Term) -> Term:
    name, args = parts(standard)
    return term("count", operator, args[0]) if name == "amount" else term("than", operator, standard)
