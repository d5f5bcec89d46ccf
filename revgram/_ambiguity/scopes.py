"""Which words are at issue when two meanings of one tree differ in scope, and the question to ask of them."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import Final, NamedTuple

from revgram._search.phrases import Phrase
from revgram._terms.term import Compound, Term, feature, subterms

# The names that meanings give to the operators about which a plainer question can be asked.
_EXISTENTIAL: Final = frozenset(["some", "exists"])
_UNIVERSAL: Final = frozenset(["every", "each", "all", "forall"])
_NEGATIVE: Final = frozenset(["not", "no"])


class Operator(NamedTuple):
    """The tokens that stand for something with a scope, and its name in the meaning."""

    start: int
    end: int
    name: str


def parting(ours: Term, theirs: Term) -> tuple[Term, Term]:
    """What each of two meanings has at the highest place where they part."""
    while type(ours) is Compound and type(theirs) is Compound and ours.functor is theirs.functor:
        pairs = [(a, b) for a, b in zip(ours.args, theirs.args, strict=False) if a != b]
        if not pairs:
            break
        ours, theirs = pairs[0]
    return ours, theirs


def moved_operators(phrases: Sequence[Phrase], key: str, ours: Term, theirs: Term) -> list[Operator]:
    """Those at the top of two terms that part there, and those that only one has, from left to right.

    `key` is the feature that holds the meaning of a category.
    """
    names = {_top(ours), _top(theirs)} | (_symbols(ours) ^ _symbols(theirs))
    names |= _NEGATIVE if names & _NEGATIVE else set()
    found = [one for term in (ours, theirs) for one in _quantifier(phrases, key, term)]
    # "No" in one meaning stands for a negation and for the other meaning's quantifier.
    found = [
        one for one in found if one.name not in _NEGATIVE or one[:2] not in {q[:2] for q in found if q != one}
    ]
    if len({one[:2] for one in found}) < len(set(found)):  # the words of two quantifiers cannot be told apart
        return []
    quantifiers = {one.name for one in found}
    for phrase in phrases:
        for name in sorted(_symbols(feature(phrase.rule.mother, key)) & names - quantifiers)[:1]:
            found += [Operator(start, end, name) for start, end in _own_words(phrase)]
    merged: list[Operator] = []
    for one in sorted(set(found)):
        if merged and one.start < merged[-1].end + (one.name == merged[-1].name in _NEGATIVE):
            merged[-1] = merged[-1]._replace(end=max(one.end, merged[-1].end))
        else:
            merged.append(one)
    return merged


def widest(operators: Sequence[Operator], term: Term) -> Operator | None:
    """The one that is at the top of the term."""
    names = _NEGATIVE if _top(term) in _NEGATIVE else {_top(term)}
    return next((one for one in operators if one.name in names), None)


def scope_question(
    operators: Sequence[Operator], term: Term, quoted: Callable[[Operator], str]
) -> tuple[str, str]:
    """The question, and the answer of the reading that has this term where the two part."""
    some, every, denial = (
        next((one for one in operators if one.name in names), None)
        for names in (_EXISTENTIAL, _UNIVERSAL, _NEGATIVE)
    )
    is_fixed = _top(term) in _EXISTENTIAL
    if some and denial:
        return (
            f"Does {quoted(denial)} rule out {quoted(some)} altogether, or only a particular one?",
            f"{quoted(denial)} rules out "
            + ("only a particular one" if is_fixed else f"{quoted(some)} altogether"),
        )
    if every and denial:
        how_many = "not all" if _top(term) == "not" else "none at all"
        return (
            f"Do {quoted(every)} and {quoted(denial)} mean none at all, or only not all?",
            f"{quoted(every)} and {quoted(denial)} mean {how_many}",
        )
    if some and (other := next((one for one in operators if one != some), None)):
        return (
            f"With {quoted(other)}, is {quoted(some)} the same each time, or can it differ?",
            f"{quoted(some)} {'is the same each time' if is_fixed else 'can differ each time'}",
        )
    if some:
        return (
            f"Is {quoted(some)} a particular one, or will any do?",
            f"{quoted(some)} is {'a particular one' if is_fixed else 'any one'}",
        )
    top = widest(operators, term)
    answer = f"{quoted(top) if top else _top(term)} has the wider scope"
    if len(operators) > 1:
        return f"Which has the wider scope, {quoted(operators[0])} or {quoted(operators[-1])}?", answer
    if operators:
        return f"How much of the sentence does {quoted(operators[0])} apply to?", answer
    return "Which scope is meant?", answer


def _quantifier(phrases: Sequence[Phrase], key: str, term: Term) -> Iterator[Operator]:
    """If the term has a variable, a restriction and a scope, the words from its determiner to its noun."""
    if type(term) is Compound and len(term.args) == 1 and _top(term) in _NEGATIVE:
        term = term.args[0]
    if not (type(term) is Compound and len(term.args) > 2 and type(term.args[0]) is int):
        return
    head, described = _top(term.args[1]), _symbols(term.args[1])
    words = [(one, feature(one.rule.mother, key)) for one in phrases if one.rule.lexical]
    shares = {one: len(_symbols(meaning) & described) for one, meaning in words}
    inside = [one for one in shares if shares[one]]
    # A literal has no noun of its own, and is known by the word that shares the most with its description.
    nouns = [one for one, meaning in words if head in _symbols(meaning)]
    nouns = nouns or sorted(inside, key=shares.__getitem__)[-1:]
    own = {one.start for one in inside}

    def with_determiner(noun: Phrase) -> Operator:
        starts = (one.start for one in phrases if one.start < noun.start < one.end)
        return Operator(
            next((start for start in starts if start not in own), noun.start), noun.end, _top(term)
        )

    def misfits(one: Operator) -> bool:
        """Of two phrases with one noun, the universal is the one whose determiner says so."""
        first = (p for p in phrases if p.start == one.start and p.end == one.start + 1)
        is_universal = any(_symbols(feature(p.rule.mother, key)) & _UNIVERSAL for p in first)
        return is_universal != (one.name in _UNIVERSAL)

    yield from sorted(map(with_determiner, nouns), key=misfits)[:1]


def _own_words(phrase: Phrase) -> list[tuple[int, int]]:
    """The tokens that a phrase's rule spells out itself."""
    if phrase.rule.lexical:
        return [(phrase.start, phrase.end)]
    below = [range(child.start, child.end) for child in phrase.children if isinstance(child, Phrase)]
    return [(i, i + 1) for i in range(phrase.start, phrase.end) if not any(i in part for part in below)]


def _symbols(term: Term | None) -> set[str]:
    names = (
        part.functor.name if type(part) is Compound else part
        for part in (() if term is None else subterms(term))
    )
    return {name for name in names if isinstance(name, str)}


def _top(term: Term) -> str:
    return term.functor.name if type(term) is Compound else str(term)
