"""From a query back to a meaning of the grammar, for the engine to put into words."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Final, assert_never

from revgram.plugin import Term, number
from revgram_plugins.ask import relations
from revgram_plugins.ask.domain import stems
from revgram_plugins.ask.forms import GAP, OPERATORS
from revgram_plugins.ask.lexicon import NAME_MARK, verb_parts
from revgram_plugins.ask.queries import (
    Among,
    Compared,
    Condition,
    Count,
    Defined,
    Either,
    Link,
    Named,
    Not,
    Query,
    Related,
    Things,
    Top,
    Values,
    Whether,
    Which,
)
from revgram_plugins.ask.senses import GENERAL_ADJECTIVES, Bearer, Senses
from revgram_plugins.english.shapes import parts, term

_BOUNDS: Final = {operator: bound for bound, operator in OPERATORS.items()}
_AGGREGATES: Final = {"sum": "total", "avg": "average", "max": "maximum", "min": "minimum"}
_WHAT: Final = term("np", term("det", "which", "none"), term("noun", "thing", "sg"))


def meanings(senses: Senses, query: Query) -> Iterator[Term]:
    """Ways to ask the query, from the most natural to the most explicit."""
    for brackets, explicit in ((False, False), (True, False), (True, True)):
        yield Describer(senses, brackets, explicit).question(query)


def _det(name: str, count: Term = "none") -> Term:
    return term("det", name, count)


def _noun(words: Sequence[str], plural: bool) -> Term:
    return term("noun", stems(words)[0], "pl" if plural else "sg")


def _graded(adjective: str, degree: str = "none") -> Term:
    return term("graded", adjective, degree, "none")


def _verb(verb: str, complement: Term = "none") -> Term:
    return term("v", verb, complement, "none", "none")


def _state(state: Term) -> Term:
    return term("v", "be", "none", "none", term("state", state))


def _finite(verb_phrase: Term, holds: bool = True) -> Term:
    return term("fin", "present", "yes" if holds else "no", verb_phrase)


def _joined(conjunction: str, members: Sequence[Term]) -> Term:
    rest = members[-1]
    for member in reversed(members[1:-1]):
        rest = term("more", member, rest)
    return term("coord", conjunction, members[0], rest) if len(members) > 1 else rest


def _modified(nominal: Term, *modifiers: Term) -> Term:
    for modifier in modifiers:
        nominal = term("mod", nominal, modifier)
    return nominal


class Describer:
    """With `brackets`, a phrase that has phrases inside is set off. If `explicit`, no word is left vague."""

    def __init__(self, senses: Senses, brackets: bool = False, explicit: bool = False) -> None:
        self._senses, self._brackets, self._explicit = senses, brackets, explicit

    def question(self, query: Query) -> Term:
        match query:
            case Things() | Values():
                phrase = self.phrase(query) if isinstance(query, Things) else self._values(query)
                return term("wh", _WHAT, term("clause", GAP, _finite(_verb("be", phrase))))
            case Which(candidates, conditions):
                asked = term("np", _det("which"), self._nominal(candidates, True))
                return term("wh", asked, self._clause(candidates.sort, conditions))
            case Count(things):
                own = tuple(each for each in things.conditions if isinstance(each, Defined | Named))
                rest = [each for each in things.conditions if each not in own]
                asked = term("np", _det("how_many"), self._nominal(Things(things.sort, own), True))
                there = term("clause", "dummy", _finite(_verb("exist", GAP)))
                return term("wh", asked, self._clause(things.sort, rest) if rest else there)
            case Whether(subject, ()):
                return term("whether", term("clause", "dummy", _finite(_verb("exist", self._inner(subject)))))
            case Whether(subject, conditions):
                predicate = self._predicate(subject.sort, conditions[0])
                if len(conditions) > 1 or parts(predicate)[0] != "fin":
                    predicate = _finite(self._one_of(Things(subject.sort, conditions)))
                phrase = self.phrase(
                    subject, _det("every") if subject.article == "all" and not subject.top else None
                )
                return term("whether", term("clause", self._set_off(phrase), predicate))
        assert_never(query)

    def phrase(self, things: Things, determiner: Term | None = None, plural: bool = False) -> Term:
        if determiner is not None:
            return term("np", determiner, self._nominal(things, plural))
        if name := self._name(things):
            return name
        match things.conditions:
            case (Either(alternatives),) if things.article == "all" and not things.top and not self._explicit:
                names = [self._name(Things(things.sort, each, article="the")) for each in alternatives]
                if all(names):
                    return _joined("and", [name for name in names if name])
        places = things.top.places if things.top else 1
        determiner = _det("a" if things.article == "a" else "the", "none" if places == 1 else number(places))
        return term("np", determiner, self._nominal(things, things.article == "all"))

    def _name(self, things: Things) -> Term | None:
        """The bare name, unless something of another sort has it too."""
        if not things.is_name or things.article != "the" or self._explicit:
            return None
        (named,) = things.conditions
        assert isinstance(named, Named)
        sorts = self._senses.sorts
        own = sorts[things.sort]
        for sort, column in self._senses.names[named.name]:
            if sort != things.sort and not column and sorts[sort].article == own.article:
                if sorts[sort].is_a != things.sort:
                    return None
        return term("the" if own.article else "name", NAME_MARK + named.name)

    def _set_off(self, phrase: Term) -> Term:
        name, args = parts(phrase)
        nominal = args[1] if name == "np" else "none"
        while parts(nominal)[0] == "mod" and parts(parts(nominal)[1][1])[0] in ("graded", "by"):
            nominal = parts(nominal)[1][0]
        return term("group", phrase) if self._brackets and parts(nominal)[0] == "mod" else phrase

    def _inner(self, things: Things, determiner: Term | None = None, plural: bool = False) -> Term:
        return self._set_off(self.phrase(things, determiner, plural))

    def _values(self, values: Values) -> Term:
        column = self._senses.sorts[values.owner.sort].columns[values.column]
        plural = values.aggregate == "count" or (values.aggregate is None and values.owner.article == "all")
        nominal = _noun(column.nouns, plural)
        if values.aggregate in _AGGREGATES:
            nominal = _modified(nominal, _graded(_AGGREGATES[values.aggregate]))
        nominal = _modified(nominal, term("pp", "of", self._inner(values.owner)))
        if values.aggregate == "count":
            nominal = _modified(
                term("noun", "number", "sg"), term("pp", "of", term("np", _det("bare"), nominal))
            )
        return term("np", _det("the"), nominal)

    def _nominal(self, things: Things, plural: bool) -> Term:
        sort, top = self._senses.sorts[things.sort], things.top
        nouns: Sequence[str] = ()
        before, after, rest = [], [], []
        for condition in things.conditions:
            if isinstance(condition, Defined) and sort.definitions[condition.definition].nouns and not nouns:
                nouns = sort.definitions[condition.definition].nouns
            elif isinstance(condition, Defined) and sort.definitions[condition.definition].adjectives:
                before.append(_graded(stems(sort.definitions[condition.definition].adjectives)[0]))
            elif isinstance(condition, Named) and condition.column is None and not after:
                after.append(term("pp", "called", term("name", NAME_MARK + condition.name)))
            else:
                rest.append(condition)
        superlative, measure = self._superlative(things.sort, top) if top else ([], [])
        after += measure
        rest = [top.per, *rest] if top and top.per else rest
        ranking = top if top and not superlative else None
        if (
            rest
            and isinstance(rest[0], Related)
            and ((len(rest) == 1 and not ranking) or rest[0].others.is_name)
        ):
            short = self._short(rest[0], bool(nouns or after))
            if short is not None:
                nouns, rest = nouns or short[0], rest[1:]
                after.append(short[1])
        if rest or ranking:
            after.append(term("rel", self._clause(things.sort, rest, ranking)))
        return _modified(_noun(nouns or sort.nouns, plural), *before, *after, *superlative)

    def _superlative(self, sort: str, top: Top) -> tuple[list[Term], list[Term]]:
        """The adjective, and the phrase that names its column if the adjective leaves that in doubt."""
        if not isinstance(top.measure, str):
            return [], []
        columns = self._senses.sorts[sort].columns
        column = columns[top.measure]
        own, opposite = (column.more, column.less) if top.most else (column.less, column.more)
        adjective = stems(own or opposite or ["high" if top.most else "low"])[0]
        senses = [
            sense
            for sense in self._senses.adjectives.get(adjective, ())
            if sense.sort == sort and sense.column
        ]
        is_clear = len(senses) == 1 and senses[0].column == top.measure
        is_clear &= adjective not in GENERAL_ADJECTIVES or len(columns) == 1
        degree = "least" if opposite and not own else "most"
        return [_graded(adjective, degree)], [] if is_clear else [term("by", _noun(column.nouns, False))]

    def _short(self, related: Related, has_noun: bool) -> tuple[Sequence[str], Term] | None:
        """A link as a prepositional phrase, with the noun that it needs: "in Texas", "commander of it"."""
        join = self._senses.joins[related.link.join]
        if not related.link.forward or related.count is not None:
            return None
        word = self._word(related.link)
        if word in stems(join.prepositions) and not (word == "of" and has_noun):
            return (), term("pp", word, self._inner(related.others))
        if join.nouns and not has_noun and word is None:
            return join.nouns, term("pp", "of", self._inner(related.others))
        return None

    def _word(self, link: Link) -> str | None:
        """A verb or preposition that has no other sense between these sorts."""
        join = self._senses.joins[link.join]
        vague = [] if self._explicit else ["have"]
        words = (
            stems(join.verbs + join.prepositions) if link.forward else [*vague, *stems(join.inverse_verbs)]
        )
        ends = self._senses.ends(link)
        return next((word for word in words if relations.links(self._senses, word, *ends) == [link]), None)

    def _by_word(self, link: Link, word: str, other: Term) -> Term:
        if word in stems(self._senses.joins[link.join].prepositions):
            if word == "of":
                nouns = self._senses.sorts[self._senses.ends(link)[0]].nouns
                return _verb(
                    "be", term("np", _det("a"), _modified(_noun(nouns, False), term("pp", "of", other)))
                )
            return _state(term("pp", word, other))
        verb, preposition = verb_parts(word)
        return _modified(_verb(verb), term("pp", preposition, other)) if preposition else _verb(verb, other)

    def _clause(self, sort: str, conditions: Sequence[Condition], top: Top | None = None) -> Term:
        """A clause with a gap for the thing."""
        match conditions:
            case [Related(link, others, None)] if not (top or link.forward) and others.article != "a":
                word = self._word(link.inverse)
                if word and word != "of":
                    return term(
                        "clause", self._inner(others), _finite(self._by_word(link.inverse, word, GAP))
                    )
        predicates = [self._predicate(sort, each, len(conditions) + bool(top) > 1) for each in conditions]
        if top is not None and isinstance(top.measure, Related):
            others = self._inner(top.measure.others, _det("most" if top.most else "fewest"), True)
            predicates.append(_finite(self._linked(top.measure.link, others)))
        return term("clause", GAP, _joined("and", predicates))

    def _one_of(self, things: Things) -> Term:
        return _verb("be", self._inner(things))

    def _predicate(self, sort: str, condition: Condition, is_joined: bool = False) -> Term:
        match condition:
            case Not((Related(link, others, None),)) if others.article == "a" and not others.top:
                return _finite(self._linked(link, self._inner(others, _det("no"), True)))
            case Not((Either(),) | (_, _, *_) as conditions):
                return _finite(self._one_of(Things(sort, conditions)), False)
            case Not((inner,)):
                return _finite(self._verb_phrase(sort, inner), False)
            case Either(alternatives) if not is_joined:
                return _joined(
                    "or",
                    [
                        self._predicate(sort, each[0], True)
                        if len(each) == 1
                        else _finite(self._one_of(Things(sort, each)))
                        for each in alternatives
                    ],
                )
        return _finite(self._verb_phrase(sort, condition))

    def _verb_phrase(self, sort: str, condition: Condition) -> Term:
        section = self._senses.sorts[sort]
        match condition:
            case Named(name, None):
                return _verb("be", term("the" if section.article else "name", NAME_MARK + name))
            case Named(name, str(column)):
                value, words = term("name", NAME_MARK + name), section.columns[column]
                columns = [
                    x for x in self._senses.names[name] if x.sort == sort and x != Bearer(sort, column)
                ]
                if words.prepositions and not columns and not self._explicit:
                    return _state(term("pp", stems(words.prepositions)[0], value))
                apposed = _modified(_noun(words.nouns, False), term("apposed", NAME_MARK + name))
                return _verb("have", term("np", _det("the"), apposed))
            case Defined(name) if not section.definitions[name].nouns:
                return _state(_graded(stems(section.definitions[name].adjectives)[0]))
            case Related(link, others, None):
                return self._linked(link, self._inner(others))
            case Related(link, others, (operator, count)):
                determiner = _det("counted", term(_BOUNDS[operator], number(count)))
                return self._linked(link, self._inner(others, determiner, count != 1))
            case Related(link, others):
                return self._linked(link, self._inner(others, _det("every")))
            case Compared(Related(link, others), operator, Things() as standard):
                determiner = term("compared", "more" if operator == ">" else "fewer", self._inner(standard))
                return self._linked(link, self._inner(others, determiner, True))
            case Compared(str(column), operator, standard) if not isinstance(standard, Things):
                return _verb("have", self._measure(sort, column, operator, standard))
            case Among(others):
                return self._one_of(others)
        return self._one_of(Things(sort, (condition,)))

    def _measure(self, sort: str, name: str, operator: str, standard: float | Values) -> Term:
        column = self._senses.sorts[sort].columns[name]
        if isinstance(standard, Values):
            amount = self._set_off(self._values(standard))
        else:
            units = stems(column.units)
            amount = term("name", term("measured", number(standard), units[0]) if units else number(standard))
        bound = term("pp", "of", term("bound", _BOUNDS[operator], amount))
        return term("np", _det("a"), _modified(_noun(column.nouns, False), bound))

    def _linked(self, link: Link, other: Term) -> Term:
        """The verb phrase for being so linked to something."""
        if word := self._word(link):
            return self._by_word(link, word, other)
        join = self._senses.joins[link.join]
        noun = _noun(self._senses.sorts[self._senses.ends(link)[0]].nouns, False)
        if word := self._word(link.inverse):
            relative = term("rel", term("clause", other, _finite(self._by_word(link.inverse, word, GAP))))
            return _verb("be", term("np", _det("a"), _modified(noun, relative)))
        role = _noun(join.nouns or self._senses.sorts[join.subject].nouns, False)
        if link.forward:
            return _verb("be", term("np", _det("a"), _modified(role, term("pp", "of", other))))
        being = term("rel", term("clause", GAP, _finite(_verb("be", other))))
        return _verb("have", term("np", _det("a"), _modified(role, being)))
