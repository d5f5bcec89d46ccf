"""What each word of a domain can mean, and the names in its data."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Final

from revgram_plugins.ask.database.connection import Database
from revgram_plugins.ask.database.spelling import name_key
from revgram_plugins.ask.domain.file import DomainFile, Sort, stems
from revgram_plugins.ask.domain.knowledge import LISTS
from revgram_plugins.ask.domain.layout import Layout
from revgram_plugins.ask.domain.names import Bearer, Names
from revgram_plugins.ask.domain.routes import Routes
from revgram_plugins.ask.queries import (
    Compared,
    Defined,
    Known,
    Link,
    Matches,
    Named,
    Output,
    Query,
    Summary,
    Things,
    Top,
    Values,
    walk,
)

GENERAL_ADJECTIVES: Final = dict.fromkeys(["large", "big", "great", "high", "much"], True)
GENERAL_ADJECTIVES.update(small=False, low=False, little=False)
"""Those that any column can have, and whether they say that it is high."""

DATE_ADJECTIVES: Final = {"late": True, "recent": True, "early": False}
"""Likewise for dates."""


@dataclass(frozen=True)
class Sense:
    """A sort, or one of its columns or definitions, or its end of a join."""

    sort: str
    column: str | None = None
    definition: str | None = None
    link: Link | None = None
    more: bool = True
    """For an adjective of a column: whether it grows with the column."""

    def __str__(self) -> str:
        if self.link:
            return f"join {self.link.join}{'' if self.link.forward else ', inverted'}"
        part = self.column or self.definition
        return (
            f"{'column' if self.column else 'definition'} {self.sort}.{part}" if part else f"sort {self.sort}"
        )


def verb_parts(verb: str) -> tuple[str, str | None]:
    """A verb, and the preposition that it takes, if any."""
    head, _, last = verb.rpartition(" ")
    return (head, last) if head and last in LISTS["particles"] else (verb, None)


class Senses(Layout):
    """A domain, indexed by word."""

    def __init__(self, file: DomainFile, database: Database) -> None:
        super().__init__(file, database)
        self.nouns: dict[str, list[Sense]] = defaultdict(list)
        self.adjectives: dict[str, list[Sense]] = defaultdict(list)
        self.relations: dict[str, list[Sense]] = defaultdict(list)
        """Verbs and prepositions, by the sort of their subject."""
        self.names, self.routes = Names(self, database), Routes(self)
        self.aliases: dict[str, list[str]] = defaultdict(list)
        self.spellings: dict[str, str] = {}
        """Of those names that the domain file spells."""
        self._articles: set[tuple[str, str]] = set()
        columns = [column for sort in self.sorts.values() for column in sort.columns.values()]
        joins = file.domain.joins.values()
        self.column_verbs = {verb_parts(x)[0] for column in columns for x in stems(column.verbs)}
        self.join_verbs = {verb_parts(x)[0] for join in joins for x in stems(join.verbs + join.inverse_verbs)}
        self.names.refresh()
        self.names.look_up(
            name_key(x) for sort in self.sorts.values() for x in (*sort.aliases, *_listed(sort))
        )
        for name, sort in self.sorts.items():
            self._index_sort(name, sort)
        for name, join in self.joins.items():
            link = Link(name)
            _enter(self.nouns, join.nouns, Sense(join.subject, link=link))
            _enter(self.adjectives, join.adjectives, Sense(join.subject, link=link))
            _enter(self.relations, join.verbs + join.prepositions, Sense(join.subject, link=link))
            _enter(self.relations, join.inverse_verbs, Sense(join.object, link=link.inverse))
        self._index_compounds()

    def takes_article(self, sort: str, name: str) -> bool:
        return self.sorts[sort].article is True or (sort, name) in self._articles

    def noun(self, sort: str, column: str | None = None) -> str:
        """The one that paraphrases use."""
        section = self.sorts[sort]
        return stems(section.nouns if column is None else section.columns[column].nouns)[0]

    def landmarks(self, link: Link) -> list[str]:
        """The words that can follow "via" to tell this link from another: its sorts, and its joins."""
        steps = [step for step in link.steps if step.join not in self.implied]
        joins = [
            (*map(name_key, stems(self.joins[step.join].nouns)[:1]), name_key(step.join)) for step in steps
        ]
        sorts = [name_key(self.noun(self.ends(step)[1])) for step in steps[:-1]]
        return [*sorts, *(words[0] for words in joins), *(words[-1] for words in joins)]

    def of_word(self, word: str, is_name: bool) -> list[str]:
        """Every sense of a word or name, for people to read."""
        senses = [
            str(sense)
            for index in (self.nouns, self.adjectives, self.relations)
            for sense in index.get(word, ())
        ]
        return list(dict.fromkeys([*senses, *map(str, self.names[word] if is_name else ())]))

    def used_by(self, query: Query) -> set[str]:
        """The senses in a query, as `of_word` writes them."""
        used: list[Sense | Bearer] = []
        for part, sort in walk(query):
            match part:
                case Things():
                    used.append(Sense(sort))
                case Link():
                    used += [Sense(sort, link=x) for step in part.steps for x in (step, step.inverse)]
                case Defined(definition):
                    used.append(Sense(sort, definition=definition))
                case Named(_, column):
                    used += [Bearer(sort, column), Sense(sort, column)]
                case Values(column) | Known(column) | Top(str(column)) | Compared(str(column)):
                    used.append(Sense(sort, column))
                case Matches(column) | Output(str(column)):
                    used.append(Sense(sort, column))
                case Summary(related, column):
                    used.append(Sense(related.others.sort, column))
        return set(map(str, used))

    def _index_sort(self, name: str, sort: Sort) -> None:
        _enter(self.nouns, sort.nouns, Sense(name))
        for label, column in sort.columns.items():
            _enter(
                self.nouns, () if name in self.implied else column.nouns + column.counts, Sense(name, label)
            )
            _enter(self.adjectives, column.more, Sense(name, label))
            _enter(self.adjectives, column.less, Sense(name, label, more=False))
            _enter(self.relations, column.verbs + column.prepositions, Sense(name, label))
        for value, aliases in sort.aliases.items():
            key = self._known_name(["sorts", name, "aliases", value], name, value)
            self.spellings[key] = value
            for alias in aliases:
                self.aliases[name_key(alias)].append(key)
        for value in _listed(sort):
            self._articles.add((name, self._known_name(["sorts", name, "article"], name, value)))
        for label, definition in sort.definitions.items():
            _enter(self.nouns, definition.nouns, Sense(name, definition=label))
            _enter(self.adjectives, definition.adjectives, Sense(name, definition=label))

    def _index_compounds(self) -> None:
        """If some column is called "customer id", then so is the id of a customer."""
        for noun in [noun for noun in self.nouns if " " in noun]:
            words = noun.split()
            for cut in range(1, len(words)):
                owners = [x.sort for x in self.nouns.get(" ".join(words[:cut]), ()) if x == Sense(x.sort)]
                heads = self.nouns.get(" ".join(words[cut:]), ())
                self.nouns[noun] += [
                    x
                    for x in heads
                    if self.real(x.sort) in owners
                    and (x.column or x.sort in self.implied)
                    and x not in self.nouns[noun]
                ]

    def _known_name(self, place: Sequence[str], sort: str, name: str) -> str:
        key = name_key(name)
        if not any(bearer.sort == sort for bearer in self.names[key]):
            raise self._file.error(place, f"no {sort} has the name or value {name!r}")
        return key


def _listed(sort: Sort) -> Sequence[str]:
    """The names that are said to take an article."""
    return () if isinstance(sort.article, bool) else sort.article


def _enter(index: dict[str, list[Sense]], words: Sequence[str], sense: Sense) -> None:
    for word in dict.fromkeys(stems(words)):
        index[word].append(sense)
