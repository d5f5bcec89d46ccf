"""The pieces of a paraphrase: the grammar's meanings for small phrases, and the choice of their words."""

from __future__ import annotations

from collections.abc import Sequence

from revgram.plugin import Term, number
from revgram_plugins.ask.domain.file import stems
from revgram_plugins.ask.domain.senses import GENERAL_ADJECTIVES, Senses, verb_parts
from revgram_plugins.ask.parsing.constructions import said
from revgram_plugins.ask.queries import Condition, Link, Numbered, Top
from revgram_plugins.meanings import parts, term


def det(name: str, *args: Term) -> Term:
    """The form of a determiner of the logical form, such as count(">", 2)."""
    return said("determiner", term(name, *args))


def modifier(name: str, *args: Term) -> Term:
    return said("modifier", term(name, *args))


def argument(name: str, *args: Term) -> Term:
    return said("phrase", term(name, *args))


def part(phrase: Term) -> Term:
    """A phrase that is already a form, as a part of a logical form."""
    return term("phrase", phrase)


def noun_of(words: Sequence[str], plural: bool) -> Term:
    return term("noun", stems(words)[0], "pl" if plural else "sg")


def degree_of(top: Top) -> Term:
    return "most" if top.rank == 1 else number(top.rank)


def graded(adjective: str, degree: Term = "none") -> Term:
    return modifier("adjective", adjective) if degree == "none" else modifier("top", adjective, degree)


def verb_of(verb: str, complement: Term = "none") -> Term:
    return term("v", verb, complement, "none", "none")


def state_of(state: Term) -> Term:
    return term("v", "be", "none", "none", term("state", state))


def finite(verb_phrase: Term, holds: bool = True) -> Term:
    return term("fin", "present", "yes" if holds else "no", verb_phrase)


def what_is(phrase: Term, is_person: bool = False) -> Term:
    asked = term("np", det("which"), noun_of(["person" if is_person else "thing"], False))
    return term("wh", asked, term("clause", "gap", finite(verb_of("be", phrase))))


def joined(conjunction: str, members: Sequence[Term]) -> Term:
    rest = members[-1]
    for member in reversed(members[1:-1]):
        rest = term("more", member, rest)
    return term("coord", conjunction, members[0], rest) if len(members) > 1 else rest


def existence_of(phrase: Term) -> Term:
    """In "there is a ship in Norfolk", the grammar gives the place to the verb."""
    name, args = parts(phrase)
    if name == "np" and parts(args[1])[0] == "mod":
        nominal, last = parts(args[1])[1]
        if parts(last)[0] == "pp" and parts(last)[1][0] not in ("of", "having", "called"):
            return mod(verb_of("exist", term("np", args[0], nominal)), last)
    return verb_of("exist", phrase)


def denials_last(predicates: Sequence[Term]) -> list[Term]:
    """A "not" could be taken to cover what follows it."""
    return sorted(predicates, key=lambda each: parts(each)[1][1:2] == ("no",))


def mod(nominal: Term, *modifiers: Term) -> Term:
    for each in modifiers:
        nominal = term("mod", nominal, each)
    return nominal


def numbered(senses: Senses, sort: str, condition: Condition) -> Term:
    assert isinstance(condition, Numbered)
    return argument(
        "np", "the", senses.noun(sort), "sg", term("is", term("amount", number(condition.number), "none"))
    )


def superlative_of(senses: Senses, sort: str, top: Top) -> tuple[list[Term], list[Term]]:
    """The adjective, and the phrase that names its column if the adjective leaves that in doubt."""
    if not isinstance(top.measure, str):
        return [], []
    columns = senses.sorts[sort].columns
    column = columns[top.measure]
    own, opposite = (column.more, column.less) if top.most else (column.less, column.more)
    is_reversible = top.rank == 1 and not senses.is_time(sort, top.measure)
    choices = [(word, degree_of(top)) for word in stems(own)]
    choices += [(word, "least") for word in stems(opposite) if is_reversible]
    for word, degree in choices:
        if is_clear_adjective(senses, sort, top.measure, word) and not (own and degree == "least"):
            return [graded(word, degree)], []
    if not (choices or top.per):
        return [], []
    word, degree = (
        choices[0] if choices else (general_adjective(senses, sort, top.measure, top.most), degree_of(top))
    )
    return [graded(word, degree)], [modifier("by", stems(column.nouns)[0])]


def general_adjective(senses: Senses, sort: str, column: str, more: bool) -> str:
    return (("early", "late") if senses.is_time(sort, column) else ("low", "high"))[more]


def is_clear_adjective(senses: Senses, sort: str, column: str, adjective: str) -> bool:
    """Whether a reader can tell the column from the adjective: "longest", but not "largest"."""
    columns = [x.column for x in senses.adjectives.get(adjective, ()) if x.sort == sort and x.column]
    return columns == [column] and (
        adjective not in GENERAL_ADJECTIVES
        or (adjective in ("high", "low") and len(senses.sorts[sort].columns) == 2)
    )


def by_word(senses: Senses, link: Link, word: str, other: Term) -> Term:
    if word == "with":
        return verb_of("have", other)
    if word in stems(senses.joins[link.join].prepositions):
        if word == "of":
            nouns = senses.sorts[senses.ends(link)[0]].nouns
            return verb_of("be", term("np", det("a"), mod(noun_of(nouns, False), term("pp", "of", other))))
        return state_of(term("pp", word, other))
    verb, preposition = verb_parts(word)
    return mod(verb_of(verb), term("pp", preposition, other)) if preposition else verb_of(verb, other)
