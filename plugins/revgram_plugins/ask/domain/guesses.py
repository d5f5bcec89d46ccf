"""What a verb or preposition may stand for where the domain does not say. The question is said back."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Final

from revgram_plugins.ask.domain.file import stems
from revgram_plugins.ask.domain.knowledge import LISTS
from revgram_plugins.ask.domain.relations import VERB_MARK, links, without_empty_verb
from revgram_plugins.ask.domain.senses import Senses, verb_parts
from revgram_plugins.ask.queries import Link

GUESS: Final = 120
"""The cost of a guess, which is more than that of any sense that the domain gives."""
_STEP: Final = 10


def verb_in(word: str) -> str | None:
    """The verb of a word such as "play in"; None for a preposition, or a verb that adds nothing."""
    word = without_empty_verb(word)
    if word == "have" or word in LISTS["light_prepositions"]:
        return None
    return verb_parts(word)[0].removeprefix(VERB_MARK)


def is_light(senses: Senses, word: str) -> bool:
    """Whether the word can be taken to say no more than that two things go together."""
    verb, preposition = verb_in(word), verb_parts(word)[1]
    if verb is None:
        return True
    if (
        " " in verb
        or verb in LISTS["opposing_verbs"]
        or preposition not in (None, *LISTS["light_prepositions"])
    ):
        return False
    is_ours = word.startswith(VERB_MARK) or verb in senses.column_verbs
    return verb in LISTS["light_verbs"] or (is_ours and verb not in senses.join_verbs)


def declares(senses: Senses, link: Link, verb: str | None) -> bool:
    """Whether one of the link's joins has the verb, with any preposition and in either direction."""
    joins = [senses.joins[step.join] for step in link.steps]
    return any(verb_parts(x)[0] == verb for join in joins for x in stems(join.verbs + join.inverse_verbs))


def route_cost(senses: Senses, link: Link) -> int:
    """Nothing between a column's values and its own sort."""
    length = senses.routes.length(link)
    return GUESS + _STEP * (length - 1) if length else 0


def options(
    senses: Senses, word: str, sort: str, other: str, via: Sequence[str] = (), is_name: bool = False
) -> list[tuple[Link, int]]:
    """The links that a word can stand for, with their costs. `via` are the landmarks that they must have."""
    if via:
        direct = [*senses.links(sort, other), *(x.inverse for x in senses.links(other, sort))]
        found = dict.fromkeys(
            [*direct, *senses.routes.between(sort, other), *senses.routes.hops(sort, other)]
        )
        return [(link, 0) for link in found if {*via} <= {*senses.landmarks(link)}]
    if own := links(senses, word, sort, other):
        return [(link, 0) for link in own]
    verb = verb_in(word)
    if sort == other:
        joins = senses.links(sort, sort) if verb and is_light(senses, word) else ()
        return [(link, GUESS) for join in joins for link in (join, join.inverse)]
    routes = senses.routes.between(sort, other)
    near = dict.fromkeys([*routes, *senses.routes.hops(sort, other)]) if verb else {}
    if named := [link for link in near if declares(senses, link, verb)]:
        least = min(map(senses.routes.length, named))
        return [(link, GUESS - _STEP) for link in named if senses.routes.length(link) == least]
    if not is_light(senses, word):
        return []
    return [(link, _cost(senses, word, link, is_name)) for link in routes]


def _cost(senses: Senses, word: str, link: Link, is_name: bool) -> int:
    """What bears a name is no likelier for being nearer, so an album does not hide an artist of its name."""
    if not is_name or senses.routes.length(link) != len(link.steps):
        return max(route_cost(senses, link), GUESS - _STEP)
    last = link.steps[-1]
    return 0 if last in links(senses, word, *senses.ends(last)) else GUESS
