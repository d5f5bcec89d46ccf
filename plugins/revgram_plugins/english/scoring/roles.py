"""What the scorer needs to know of a rule. It recognises one by the names of its categories."""

from __future__ import annotations

from functools import lru_cache
from typing import Final, Literal, NamedTuple

from revgram.plugin import Rule, category_name, features

_HEADS: Final = {
    **dict.fromkeys(
        ("Nom", "NP", "DP", "Dropped", "Unmodified", "Awaiting", "Kind", "PP", "Adjunct"), "noun"
    ),
    **dict.fromkeys(("VP", "Fin", "Verb", "Verbless", "Infinitive", "Participle"), "verb"),
    **dict.fromkeys(("AP", "Attribute", "State"), "adjective"),
    "S": "clause",
}
"""The part of speech of the word that stands for a phrase of each category."""

_HOSTS: Final = frozenset({"Nom", "NP", "DP", "Awaiting", "VP", "Verbless", "AP", "State"})
_MODIFIERS: Final = frozenset(
    {"PP", "Adjunct", "Agent", "Recipient", "Topic", "Relative", "Reduced", "Bracket", "Shared", "Selected"}
    | {"Attached", "Bracketed", "Complement", "Directed", "Infinitive", "Required", "Selectable", "ToDo"}
)
_AFTER_PREPOSITION: Final = frozenset({"Complement_phrase", "PObject"})
_LATER_CONJUNCTS: Final = ("rest", "tail", "end")
_WORD_TAGS: Final = {"noun": "noun", "name": "noun", "adjective": "adjective", "adverb": "adverb"}


class Choice(NamedTuple):
    """A use of a rule picks a word's tag, a modifier's host or a pair of conjuncts."""

    kind: Literal["tag", "attachment", "coordination"]
    tag: str
    """The word's tag, or the part of speech of the heads."""
    words: int = 0
    """How many words of a modifier come before the last daughter, or of the rule before a conjunct."""


class Role(NamedTuple):
    outline: str
    """The rule without its features, or the word class of a lexical entry."""
    mother: str
    junction: str
    """The mother and the last daughter; empty unless the rule joins two or more."""
    word: str
    """What a lexical entry of one word spells."""
    choice: Choice | None
    lexical: bool = False


@lru_cache(maxsize=20_000)
def role_of(rule: Rule) -> Role:
    mother = category_name(rule.mother) or "_"
    names = [part if type(part) is str else category_name(part) or "_" for part in rule.daughters]
    if rule.lexical:
        ending = mother.rpartition("_")[2]
        tag = features(rule.mother).get("form") if ending == "verb" else _WORD_TAGS.get(ending)
        if isinstance(tag, str) and len(names) == 1:
            return Role(mother, mother, "", names[0], Choice("tag", tag), lexical=True)
        return Role(mother, mother, "", "", None, lexical=True)
    outline = f"{rule.label or ''}:{mother}>{','.join(names)}".replace(" ", "_")
    if len(names) < 2:
        return Role(outline, mother, "", "", None)
    choice = _choice(mother, names, int(type(rule.daughters[0]) is str))
    return Role(outline, mother, f"{mother}>{names[-1]}".replace(" ", "_"), "", choice)


def _choice(mother: str, daughters: list[str], marker: int) -> Choice | None:
    stem, last = mother.rpartition("_")[0], daughters[-1]
    if last.rpartition("_")[2] in _LATER_CONJUNCTS and stem in _HEADS and len(daughters) == 2 + marker:
        return Choice("coordination", _HEADS[stem], marker)
    back = int(last in _AFTER_PREPOSITION and len(daughters) > 2)
    if mother in _HOSTS and (last in _MODIFIERS or back):
        return Choice("attachment", _HEADS[mother], back)
    return None
