"""From a query back to a meaning of the grammar, for the engine to put into words."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations
from typing import Final, assert_never

from revgram.plugin import Term, number
from revgram_plugins.ask.domain import guesses
from revgram_plugins.ask.domain.file import stems
from revgram_plugins.ask.domain.naming import is_a
from revgram_plugins.ask.domain.senses import Senses, verb_parts
from revgram_plugins.ask.interpreting.denotations import best
from revgram_plugins.ask.paraphrasing.diction import (
    argument,
    by_word,
    degree_of,
    denials_last,
    det,
    existence_of,
    finite,
    general_adjective,
    graded,
    is_clear_adjective,
    joined,
    mod,
    modifier,
    noun_of,
    numbered,
    part,
    state_of,
    superlative_of,
    verb_of,
    what_is,
)
from revgram_plugins.ask.parsing.marks import LANDMARK_MARK, NAME_MARK, PERIOD_MARK, TEXT_MARK
from revgram_plugins.ask.parsing.rewriting import GAP
from revgram_plugins.ask.queries import (
    FIGURES,
    Among,
    Anchored,
    Compared,
    Condition,
    Count,
    Defined,
    Each,
    Either,
    Known,
    Link,
    Matches,
    Named,
    Not,
    Numbered,
    Related,
    Summary,
    Things,
    Top,
    Values,
    Whether,
    Which,
    narrowed,
)
from revgram_plugins.meanings import parts, term

_TIMING: Final = {"=": "in", "<": "before", ">": "after", ">=": "in or after", "<=": "in or before"}


class Describer:
    """With `brackets`, a phrase that has phrases inside is set off.

    If `explicit`, each name and each value says its sort. If `routed`, no join is called just "have".
    """

    def __init__(
        self, senses: Senses, brackets: bool = False, explicit: bool = False, routed: bool = False
    ) -> None:
        self.senses, self.explicit = senses, explicit
        self._brackets, self._routed_always = brackets, routed

    def question(self, query: Things | Values | Which | Count | Whether | Each) -> Term:
        match query:
            case Things() | Values():
                phrase = self.phrase(query) if isinstance(query, Things) else self._values(query)
                nouns = self.senses.sorts[query.sort].nouns if isinstance(query, Things) else ["thing"]
                return what_is(phrase, is_a(stems(nouns)[0], "person noun"))
            case Which(candidates, conditions):
                plural = not self._is_one(conditions)
                asked = term("np", det("which"), self._nominal(candidates, plural))
                return term("wh", asked, self._clause(candidates.sort, conditions, plural))
            case Count(things):
                own = tuple(
                    each
                    for each in things.conditions
                    if isinstance(each, Defined) or (isinstance(each, Named) and not each.column)
                )
                rest = [each for each in things.conditions if each not in own]
                asked = term("np", det("how_many"), self._nominal(Things(things.sort, own), True))
                there = term("clause", "dummy", finite(verb_of("exist", GAP)))
                return term("wh", asked, self._clause(things.sort, rest, True) if rest else there)
            case Whether(subject, ()):
                return term("whether", term("clause", "dummy", finite(existence_of(self.inner(subject)))))
            case Whether(subject, conditions):
                predicate = self._predicate(subject.sort, conditions[0], False)
                if len(conditions) > 1 or parts(predicate)[0] != "fin":
                    predicate = finite(self._one_of(Things(subject.sort, conditions), False))
                phrase = self.phrase(
                    subject, det("every") if subject.article == "all" and not subject.top else None
                )
                return term("whether", term("clause", self._set_off(phrase), predicate))
            case Each(groups, measure):
                related = measure.related if isinstance(measure, Summary) else measure
                things = narrowed(related.others, [Related(related.link.inverse, groups, "each")])
                if isinstance(measure, Summary):
                    return self.question(
                        Values(measure.column, replace(things, article="all"), measure.aggregate)
                    )
                return self.question(Count(things))
        assert_never(query)

    def _is_one(self, conditions: Sequence[Condition]) -> bool:
        """Whether only one thing can meet them, as only one port can have a ship in it."""
        match conditions:
            case [Related(link, others, None)]:
                return others.article == "the" and self.senses.is_single(link.inverse)
        return False

    def phrase(self, things: Things, determiner: Term | None = None, plural: bool = False) -> Term:
        if determiner is not None:
            return term("np", determiner, self._nominal(things, plural))
        if name := self._name(things):
            return name
        match things.conditions:
            case (Anchored(),):
                return argument("pronoun", "it")
            case (Related(link, Things(_, (Anchored(),)), None),) if nouns := self._owned_nouns(link):
                return term("np", term("poss", "belonging_to", term("name", "it")), noun_of(nouns, False))
            case (Either(alternatives),) if things.article == "all" and not things.top and not self.explicit:
                names = [self._name(Things(things.sort, each, article="the")) for each in alternatives]
                if all(names):
                    return joined("and", [name for name in names if name])
        places = things.top.places if things.top else 1
        determiner = (
            det("first", number(places)) if places > 1 else det("a" if things.article == "a" else "the")
        )
        return term("np", determiner, self._nominal(things, things.article == "all"))

    def _owned_nouns(self, link: Link) -> Sequence[str]:
        """What the thing at this end is called as "its ...", if that tells the link."""
        sort, other = self.senses.ends(link)
        if link.then is None and link.forward and self.senses.joins[link.join].nouns:
            return self.senses.joins[link.join].nouns
        is_clear = best(guesses.options(self.senses, "of", sort, other)) == [link] and not self._routed_always
        return self.senses.sorts[sort].nouns if is_clear else ()

    def _name(self, things: Things) -> Term | None:
        """The bare name, unless something of another sort has it too."""
        if not things.is_name or things.article != "the":
            return None
        (named,) = things.conditions
        senses = self.senses
        if not isinstance(named, Named):
            return numbered(self.senses, things.sort, named)
        article = senses.takes_article(things.sort, named.name)
        is_shared = any(
            things.sort not in (sort, senses.sorts[sort].is_a)
            and senses.takes_article(sort, named.name) == article
            for sort, column in senses.names[named.name]
            if not column
        )
        return (
            None if is_shared or self.explicit else term("the" if article else "name", NAME_MARK + named.name)
        )

    def _set_off(self, phrase: Term) -> Term:
        name, args = parts(phrase)
        nominal = args[1] if name == "np" else "none"
        while parts(nominal)[0] == "mod" and parts(parts(nominal)[1][1])[0] in ("graded", "by"):
            nominal = parts(nominal)[1][0]
        return term("group", phrase) if self._brackets and parts(nominal)[0] == "mod" else phrase

    def inner(self, things: Things, determiner: Term | None = None, plural: bool = False) -> Term:
        return self._set_off(self.phrase(things, determiner, plural))

    def _values(self, values: Values) -> Term:
        sort, aggregate = values.owner.sort, values.aggregate
        nouns = self.senses.sorts[sort].columns[values.column].nouns
        owner = term("pp", "of", self.inner(values.owner))
        if aggregate == "count" or (aggregate == "sum" and "total" in stems(nouns)[0].split()):
            each = term(
                "np", det("bare" if aggregate == "count" else "the"), mod(noun_of(nouns, True), owner)
            )
            nominal = mod(
                noun_of(["number" if aggregate == "count" else "sum"], False), term("pp", "of", each)
            )
        elif aggregate in ("max", "min") and (self.explicit or self.senses.is_time(sort, values.column)):
            adjective = general_adjective(self.senses, sort, values.column, aggregate == "max")
            nominal = mod(noun_of(nouns, False), owner, graded(adjective, "most"))
        elif aggregate:
            nominal = mod(noun_of(nouns, False), graded(FIGURES[aggregate]), owner)
        else:
            nominal = mod(noun_of(nouns, values.owner.article == "all"), owner)
        return term("np", det("the"), nominal)

    def _nominal(self, things: Things, plural: bool, nouns: Sequence[str] = ()) -> Term:
        sort, top = self.senses.sorts[things.sort], things.top
        before: list[Term] = []
        after: list[Term] = []
        rest: list[Condition] = []
        for condition in things.conditions:
            if isinstance(condition, Defined) and sort.definitions[condition.definition].nouns and not nouns:
                nouns = sort.definitions[condition.definition].nouns
            elif isinstance(condition, Defined) and sort.definitions[condition.definition].adjectives:
                before.append(graded(stems(sort.definitions[condition.definition].adjectives)[0]))
            elif isinstance(condition, Named) and condition.column is None and not after:
                after.append(modifier("is", part(term("name", NAME_MARK + condition.name))))
            elif isinstance(condition, Named) and (placed := self._placed(things.sort, condition)):
                after.append(placed)
            else:
                rest.append(condition)
        superlative, measure = superlative_of(self.senses, things.sort, top) if top else ([], [])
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
            after.append(term("rel", self._clause(things.sort, rest, plural, ranking)))
        noun = noun_of(nouns or sort.nouns, plural)
        if things.sort in self.senses.implied and self.explicit:
            noun = term("compound", self.senses.noun(self.senses.real(things.sort)), noun)
        return mod(noun, *before, *after, *superlative)

    def _word(self, link: Link, is_predicate: bool = True) -> str | None:
        """A verb or preposition that has no other sense between these sorts."""
        join = self.senses.joins[link.join]
        words = stems(join.verbs + join.prepositions if link.forward else join.inverse_verbs) * (
            link.then is None
        )
        verb = "".join(join.verbs[:1])
        # "Is assigned to" is better than "assigns to".
        words.sort(
            key=lambda word: (
                is_predicate and word == "of",
                not (word.partition(" ")[0].endswith("ed") and word[:3] == verb[:3]),
            )
        )
        words += ["belong to"] * (
            link.then is not None
            and self.senses.routes.goes_up(link)
            and not self.explicit
            and link.steps[-1].join not in self.senses.implied
        )
        words += ["have"] * (not self._routed_always and not (link.then is None and join.nouns))
        ends = self.senses.ends(link)
        return next((x for x in words if best(guesses.options(self.senses, x, *ends)) == [link]), None)

    def _placed(self, sort: str, named: Named) -> Term | None:
        """A value after its column's preposition, unless another column has that value too: "in Chile"."""
        bearers = [bearer for bearer in self.senses.names[named.name] if bearer.sort == sort]
        if named.column is None or len(bearers) > 1 or self.explicit:
            return None
        words = stems(self.senses.sorts[sort].columns[named.column].prepositions)
        return term("pp", words[0], term("name", NAME_MARK + named.name)) if words else None

    def _short(self, related: Related, has_noun: bool) -> tuple[Sequence[str], Term] | None:
        """A link as a prepositional phrase, with the noun that it needs: "in Texas", "commander of it"."""
        join = self.senses.joins[related.link.join]
        if not related.link.forward or related.link.then or related.count is not None:
            return None
        word = self._word(related.link, is_predicate=False)
        if word in stems(join.prepositions) and not (word == "of" and has_noun):
            return (), term("pp", "having" if word == "with" else word, self.inner(related.others))
        if join.nouns and not has_noun and word is None:
            return join.nouns, term("pp", "of", self.inner(related.others))
        return None

    def _clause(
        self, sort: str, conditions: Sequence[Condition], plural: bool, top: Top | None = None
    ) -> Term:
        """A clause with a gap for the thing."""
        match conditions:
            case [Related(link, others, None)] if (
                not (top or link.forward or link.then) and others.article != "a"
            ):
                word = self._word(link.inverse)
                join = self.senses.joins[link.join]
                is_stranded = word in ("belong to", *stems(join.prepositions))
                has_better = (
                    (others.top or join.inverse_verbs or not others.is_name)
                    and self._word(link)
                    and not self.explicit
                )
                if word and word not in ("of", "have") and not (is_stranded and has_better):
                    return term(
                        "clause", self.inner(others), finite(by_word(self.senses, link.inverse, word, GAP))
                    )
        predicates = [
            self._predicate(sort, each, plural, len(conditions) + bool(top) > 1) for each in conditions
        ]
        if top is not None:
            predicates.append(finite(self._ranking(sort, top)))
        return term("clause", GAP, joined("and", denials_last(predicates)))

    def _ranking(self, sort: str, top: Top) -> Term:
        match top.measure:
            case Related(link, others):
                return self._linked(link, others, det("most" if top.most else "fewest"), True)
            case Summary(related, column, function) as summary:
                is_implied = function == ("max" if top.most else "min")
                nominal = self._summary(summary, is_implied)
                adjective = general_adjective(self.senses, related.others.sort, column, top.most)
            case column:
                nominal = noun_of(self.senses.sorts[sort].columns[column].nouns, False)
                adjective = general_adjective(self.senses, sort, column, top.most)
        return verb_of("have", term("np", det("the"), mod(nominal, graded(adjective, degree_of(top)))))

    def _summary(self, summary: Summary, is_implied: bool = False) -> Term:
        others = summary.related.others
        nominal = noun_of(self.senses.sorts[others.sort].columns[summary.column].nouns, False)
        nominal = nominal if is_implied else mod(nominal, graded(FIGURES[summary.aggregate]))
        owners = [term("pp", "of", self.inner(others, det("bare"), True))]
        return mod(nominal, *owners if others.conditions or self.explicit else ())

    def _one_of(self, things: Things, plural: bool) -> Term:
        is_bare = plural and things.article == "a" and not things.top
        return verb_of("be", self.inner(things, det("bare"), True) if is_bare else self.inner(things))

    def _predicate(self, sort: str, condition: Condition, plural: bool, is_joined: bool = False) -> Term:
        match condition:
            case Not((Related(link, others, None),)) if others.article == "a" and not others.top:
                return finite(self._linked(link, others, det("no"), True))
            case Not((Either(),) | (_, _, *_) as conditions):
                return finite(self._one_of(Things(sort, conditions), plural), False)
            case Not((Known(column),)):
                noun = noun_of(self.senses.sorts[sort].columns[column].nouns, False)
                return finite(verb_of("have", term("np", det("no"), noun)))
            case Not((inner,)):
                return finite(self._verb_phrase(sort, inner, plural), False)
            case Either(alternatives) if not is_joined:
                return joined(
                    "or",
                    denials_last(
                        [
                            self._predicate(sort, each[0], plural, True)
                            if len(each) == 1
                            else finite(self._one_of(Things(sort, each), plural))
                            for each in alternatives
                        ]
                    ),
                )
        return finite(self._verb_phrase(sort, condition, plural))

    def _verb_phrase(self, sort: str, condition: Condition, plural: bool) -> Term:
        section = self.senses.sorts[sort]
        match condition:
            case Named(name, None):
                article = self.senses.takes_article(sort, name)
                return verb_of("be", term("the" if article else "name", NAME_MARK + name))
            case Known(column):
                return verb_of("have", term("np", det("a"), noun_of(section.columns[column].nouns, False)))
            case Matches(column, place, text):
                matching = term(
                    "clause", GAP, finite(state_of(modifier("matching", place, TEXT_MARK + text)))
                )
                nominal = mod(noun_of(section.columns[column].nouns, False), term("rel", matching))
                return verb_of("have", self._set_off(term("np", det("a"), nominal)))
            case Numbered():
                return verb_of("be", numbered(self.senses, sort, condition))
            case Named(name, str(column)):
                if placed := self._placed(sort, condition):
                    return state_of(placed)
                apposed = mod(
                    noun_of(section.columns[column].nouns, False), term("apposed", NAME_MARK + name)
                )
                return verb_of("have", term("np", det("the"), apposed))
            case Defined(name) if not section.definitions[name].nouns:
                return state_of(graded(stems(section.definitions[name].adjectives)[0]))
            case Related(link, others, None):
                return self._linked(link, others)
            case Related(link, others, (operator, count)):
                determiner = det("count", operator, number(count))
                return self._linked(link, others, determiner, count != 1)
            case Related(link, others, str(quantifier)):
                return self._linked(link, others, det(quantifier))
            case Compared(Summary() as summary, operator, standard) if not isinstance(standard, Things):
                bound = self._bound(summary.related.others.sort, summary.column, operator, standard)
                return verb_of("have", term("np", det("a"), mod(self._summary(summary), bound)))
            case Compared(Related(link, others), operator, Things() as standard):
                determiner = det("than", operator, part(self.inner(standard)))
                return self._linked(link, others, determiner, True)
            case Compared(str(column), operator, standard) if not isinstance(standard, Things):
                words = section.columns[column]
                adjectives = stems({">": words.more, "<": words.less}.get(operator, ()))
                is_clear = (
                    adjectives
                    and is_clear_adjective(self.senses, sort, column, adjectives[0])
                    and not self.explicit
                )
                match standard:
                    case Values(other, owner, None) if is_clear and (owner.sort, other) == (sort, column):
                        return state_of(modifier("than", adjectives[0], "more", part(self.inner(owner))))
                is_tally = stems(words.nouns)[0] in [f"{x} count" for x in stems(words.counts)]
                if is_tally and isinstance(standard, int) and not self.explicit:
                    counted = det("count", operator, number(standard))
                    return verb_of("have", term("np", counted, noun_of(words.counts, standard != 1)))
                nominal = noun_of(words.nouns, False)
                bound = self._bound(sort, column, operator, standard)
                return verb_of("have", term("np", det("a"), mod(nominal, bound)))
            case Among(others):
                return self._one_of(others, plural)
        return self._one_of(Things(sort, (condition,)), plural)

    def _bound(self, sort: str, column: str, operator: str, standard: float | str | Values) -> Term:
        """The phrase after a column's noun: "of more than 30 feet", "before May 2020"."""
        units = stems(self.senses.sorts[sort].columns[column].units)
        is_time = self.senses.is_time(sort, column)
        if isinstance(standard, Values):
            amount = self._set_off(self._values(standard))
            is_time &= operator != "="
        elif isinstance(standard, str):
            amount = term("name", number(int(standard)) if standard.isdigit() else PERIOD_MARK + standard)
        else:
            amount = argument("amount", number(standard), units[0] if units and not is_time else "none")
        if operator == "=" and isinstance(standard, int | float) and not self.explicit:
            return term("pp", "of", amount)
        if not is_time:
            return term("pp", "of", argument("bound", operator, part(amount)))
        is_day = isinstance(standard, str) and standard.count("-") == 2
        return term("pp", _TIMING[operator].replace("in", "on") if is_day else _TIMING[operator], amount)

    def _routed(self, link: Link, phrase: Term) -> Term:
        """The phrase, after the fewest landmarks that tell the link from its rivals."""
        senses, landmarks = self.senses, list(dict.fromkeys(self.senses.landmarks(link)))
        ways = [via for size in (1, 2) for via in combinations(landmarks, size)]
        via = next(
            (x for x in ways if best(guesses.options(senses, "have", *senses.ends(link), x)) == [link]),
            landmarks,
        )
        for landmark in via:
            phrase = argument("via", LANDMARK_MARK + landmark, part(phrase))
        return phrase

    def _linked(
        self, link: Link, others: Things, determiner: Term | None = None, plural: bool = False
    ) -> Term:
        """The verb phrase for being so linked to them."""
        other = self.inner(others, determiner, plural)
        if word := self._word(link):
            return by_word(self.senses, link, word, other)
        join = self.senses.joins[link.join]
        word = self._word(link.inverse)
        if word in stems(join.verbs) and not verb_parts(word)[1]:
            return term("passive", mod(term("v", word, "raised", "none", "none"), term("pp", "agent", other)))
        if link.then or not join.nouns:
            return verb_of("have", self._routed(link, other))
        role = noun_of(join.nouns, False)
        if link.forward:
            return verb_of("be", term("np", det("a"), mod(role, term("pp", "of", other))))
        if determiner is not None or others.article == "a":
            nominal = self._nominal(others, plural, join.nouns)
            return verb_of("have", self._set_off(term("np", determiner or det("a"), nominal)))
        match others.conditions:
            case (Named(name, None),) if others.is_name:
                return verb_of("have", term("np", det("the"), mod(role, term("apposed", NAME_MARK + name))))
        being = term("rel", term("clause", GAP, finite(verb_of("be", other))))
        return verb_of("have", term("np", det("a"), mod(role, being)))
