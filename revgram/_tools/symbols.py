"""The symbols of a grammar's meanings, so that two grammars can be compared for translation."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Final, NamedTuple

from revgram._errors import shown_file
from revgram._grammar.rules import Rule, category_name
from revgram._grammar.tokens import ListingLexicon
from revgram._search.setup import Language
from revgram._terms.auxiliaries import is_auxiliary
from revgram._terms.term import NAME, Compound, Term, features
from revgram._terms.writing import write_term
from revgram._tools.findings import Finding, finding
from revgram._tools.spelling import did_you_mean, suggestions

_NAMES_LOOKED_UP: Final = 200


class _Symbol(NamedTuple):
    """`shape` shows a term's arguments, as in `see(_, _)`. Of anything else it is the name."""

    name: str
    shape: str


def _parts(rule: Rule) -> Iterator[tuple[str, Term]]:
    """Each part of each value, with the feature of a category that it is under."""
    todo: list[tuple[str, Term]] = [
        ("", part) for part in (rule.mother, *rule.daughters) if type(part) is not str
    ]
    seen: set[tuple[str, Term]] = set()
    while todo:
        key, term = pair = todo.pop()
        if pair in seen:
            continue
        seen.add(pair)
        values = features(term)
        if not key or category_name(term) is not None:
            for name, value in values.items():
                inner = features(value).values() if is_auxiliary(term) and NAME not in features(value) else ()
                todo += [(name, one) for one in inner or [value]] if name != NAME else []
            continue
        yield pair
        if type(term) is Compound and term.functor.kind != "sort":
            todo += [(key, part) for part in (values.values() if term.is_structure else term.args)]


def _meaning_features(rules: list[Rule], key: str) -> set[str]:
    """The meaning feature, and those that hand it values, as `subj` does in `V[subj=?s, sem=sleep(?s)]`."""
    joined: dict[str, set[str]] = {}
    for rule in rules:
        homes: dict[int, set[str]] = {}
        for name, part in _parts(rule):
            if type(part) is int:
                homes.setdefault(part, set()).add(name)
        for names in homes.values():
            for name in names:
                joined.setdefault(name, set()).update(names)
    found = [key]
    for name in found:
        found += sorted(joined.get(name, set()).difference(found))
    return set(found)


def _own_symbols(part: Term) -> Iterator[_Symbol]:
    if type(part) is str:
        yield _Symbol(write_term(part), write_term(part))
    elif type(part) is Compound and part.functor.kind == "term":
        name, keys = write_term(part.functor.name), part.functor.keys
        arguments = ["_"] * (len(part.args) - len(keys)) + [f"{key}=_" for key in keys]
        yield _Symbol(name, f"{name}({', '.join(arguments)})")
    elif type(part) is Compound and part.functor.kind in ("number", "sort"):
        yield _Symbol(write_term(part), write_term(part))
    else:
        yield from (_Symbol(f"{key}=", f"{key}=") for key in features(part))


def _symbols(language: Language) -> dict[_Symbol, tuple[Term, Rule]]:
    """Each symbol, with a term that has it at the top and the first rule that has that."""
    grammar = language.grammar
    listed = [
        one for lexicon in grammar.lexicons if isinstance(lexicon, ListingLexicon) for one in lexicon.listed()
    ]
    rules = [*language.source.rules, *listed]
    keys = _meaning_features(rules, grammar.meaning_feature)
    found: dict[_Symbol, tuple[Term, Rule]] = {}
    for rule in rules:
        for key, part in _parts(rule):
            for symbol in _own_symbols(part) if key in keys else ():
                found.setdefault(symbol, (part, rule))
    return found


def unshared_symbols(one: Language, other: Language) -> Iterator[Finding]:
    """The symbols that only one of two grammars has, or has with those arguments."""
    symbols = {one: _symbols(one), other: _symbols(other)}
    for own, theirs in ((one, other), (other, one)):
        shapes: dict[str, list[str]] = {}
        for name, shape in symbols[theirs]:
            shapes.setdefault(name, []).append(shape)
        spare = sorted(shapes.keys() - {symbol.name for symbol in symbols[own]})
        who = shown_file(theirs.source.file) or "the other grammar"
        told = 0
        for (name, shape), (term, rule) in symbols[own].items():
            # A lambda term does not show how many arguments a symbol takes.
            if shape in shapes.get(name, ()) or (name in shapes and own.source.kind != theirs.source.kind):
                continue
            if name in shapes:
                yield finding(
                    "unshared-symbol", f"{who} has {shape} only as {' or '.join(shapes[name])}", rule
                )
            elif not any(list(lexicon.by_meaning(term)) for lexicon in theirs.grammar.lexicons):
                told += 1
                hint = did_you_mean(suggestions(name, spare)) if told < _NAMES_LOOKED_UP else ""
                yield finding("unshared-symbol", f"{who} has no symbol {shape}{hint}", rule)
