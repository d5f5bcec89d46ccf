"""Likely mistakes in a grammar."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Final, Literal

from revgram._errors import SourceError, shown_file
from revgram._grammar.compiled import CompiledGrammar
from revgram._grammar.productions import Production
from revgram._grammar.rules import Rule, category_name, shown_name
from revgram._terms.auxiliaries import is_auxiliary
from revgram._terms.term import (
    NAME,
    Compound,
    Term,
    feature,
    features,
    lone_variables,
    subterms,
)
from revgram._terms.unification import CATEGORY_VARIABLES, instantiate, unify
from revgram._terms.writing import quote, write_term
from revgram._tools.expansion import Expansion, PlainRule, completed, reached, samples
from revgram._tools.spelling import did_you_mean, suggestions

_ERRORS: Final = frozenset({"cycle", "undefined", "unproductive", "irreversible"})
_NAMES_LOOKED_UP: Final = 200


@dataclass(frozen=True)
class Finding:
    """One likely mistake. The kinds are listed in `docs/tools.md`."""

    kind: str
    message: str
    file: str | None
    line: int | None

    @property
    def severity(self) -> Literal["error", "warning"]:
        return "error" if self.kind in _ERRORS else "warning"

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (shown_file(self.file), self.line) if part is not None)
        return f"{place}{': ' * bool(place)}{self.severity}: {self.message} [{self.kind}]"


def finding(kind: str, message: str, rule: Rule) -> Finding:
    return Finding(kind, message, rule.file, rule.line)


def outline(rule: Rule) -> str:
    """What a finding calls a rule. It gives the place itself."""
    return rule.name.removesuffix(f" ({shown_file(rule.file)}:{rule.line})")


def _categories(rule: Rule) -> list[Term]:
    return [rule.mother, *[daughter for daughter in rule.daughters if type(daughter) is not str]]


def idle_rules(grammar: CompiledGrammar, start: Production, expansion: Expansion) -> Iterator[Finding]:
    """Why rules have a part in no sentence: by the names of their categories, or else by their features."""
    productions = grammar.backbone.productions
    plain = [PlainRule(p.symbol, (), p.rule) for p in samples(grammar)]
    choices = {a: -n for n, a in enumerate({a: None for p in (start, *productions) for a in p.accepts}, 1)}
    plain += [PlainRule(n, (symbol,)) for accepted, n in choices.items() for symbol in accepted]
    plain += [
        PlainRule(p.symbol, tuple([choices[a] for a in p.accepts]), p.rule) for p in (start, *productions)
    ]
    finishing = list(completed(plain))
    productive = {rule.mother for rule in finishing}
    reachable = reached(plain)

    names = {category_name(p.rule.mother) or "_" for p in productions}
    defined = {p.symbol for p in (*productions, *samples(grammar))}
    told: set[object] = set()
    for production in productions:
        rule, name = production.rule, category_name(production.rule.mother) or "_"
        for daughter, accepted in zip(rule.daughters, production.accepts, strict=True):
            is_missing = type(daughter) is not str and defined.isdisjoint(accepted)
            if is_missing and (missing := category_name(daughter) or "_") not in told:
                told.add(missing)
                close = suggestions(missing, names) if len(told) < _NAMES_LOOKED_UP else []
                close = [f"the word {quote(missing)}"] if missing in grammar.words else close
                yield finding("undefined", f"{missing} has no rules{did_you_mean(close)}", rule)
        if production.symbol not in told and production.symbol not in reachable:
            yield finding("unreachable", f"nothing leads from the start category to {name}", rule)
        if production.symbol not in told and production.symbol not in productive:
            yield finding("unproductive", f"no rule for {name} ever comes down to words", rule)
        told.add(production.symbol)

    # The rules that those findings put out of work are not listed one by one.
    needed = reached(finishing)
    possible = {rule.source for rule in finishing if rule.mother in needed}
    used = {rule.source for rule in expansion.rules}
    # A line of a vocabulary makes all forms of a word, and a grammar need not use them all.
    entered = {(rule.file, rule.line) for rule in used if rule is not None and _is_entry(rule) and rule.line}
    idle = [
        p
        for p in productions
        if p.rule in possible and p.rule not in used
        if not (_is_entry(p.rule) and (p.rule.file, p.rule.line) in entered)
    ]
    blocked = {p: unfilled for p in idle if (unfilled := _unfilled(grammar, p))}
    for production in blocked if not expansion.rules and blocked else idle:
        if production in blocked:
            reason = f"no rule or entry fits its daughter {blocked[production]}"
        else:
            reason = "its features fit into no sentence"
        yield finding(
            "never-applies", f"{outline(production.rule)} can never apply: {reason}", production.rule
        )


def _unfilled(grammar: CompiledGrammar, production: Production) -> str | None:
    """The first daughter that unifies with no mother."""
    for daughter, accepted in zip(production.rule.daughters, production.accepts, strict=True):
        if type(daughter) is not str and not grammar.lexicons:
            goal = instantiate((daughter,), {}, CATEGORY_VARIABLES)[0]
            fitting = (p for symbol in accepted for p in grammar.rules_for(symbol).fitting(goal))
            if not any(unify(p.rule.mother, goal, {}) for p in fitting):
                return shown_name(daughter) if is_auxiliary(daughter) else write_term(daughter)
    return None


def used_once(rules: Sequence[Rule], start: Term, meaning_feature: str) -> Iterator[Finding]:
    """Features, values and variables with nothing to meet. Meanings have their own symbols."""
    keys: Counter[str] = Counter()
    atoms: Counter[str] = Counter()
    settings: dict[tuple[str, str | None], Rule] = {}
    words = {word for rule in rules for word in rule.daughters if type(word) is str}
    offered = {(category_name(rule.mother), key) for rule in rules for key in features(rule.mother)}
    for rule in (*rules, Rule(start, ())):
        for category in _categories(rule):
            own = features(category)
            meaning = own.pop(meaning_feature, 0)
            atoms.update(part for part in subterms(meaning) if type(part) is str)
            inner = [features(part) for value in own.values() for part in subterms(value)]
            for key, value in (pair for values in (own, *inner) for pair in values.items()):
                if key not in (NAME, meaning_feature):
                    keys[key] += 1
                    settings.setdefault((key, None), rule)
                    if type(value) is str:
                        atoms[value] += 1
                        settings.setdefault((key, value), rule)
        if rule.line is not None or rule.daughters:
            yield from _lone_variables(rule, meaning_feature, offered)
    values: dict[str, list[str]] = {}
    for key, atom in settings:
        values.setdefault(key, []).extend([] if atom is None else [atom])
    for (key, atom), rule in settings.items():
        if atom is None and keys[key] == 1:
            hint = did_you_mean(suggestions(key, [*keys, meaning_feature]))
            yield finding("lone-feature", f"the feature {key} is used only once{hint}", rule)
        elif atom not in (None, "+", "-") and atoms[atom] == 1 and keys[key] > 1 and atom not in words:
            others = values[key] if len(values[key]) < _NAMES_LOOKED_UP else []
            # A small grammar has many a right value once, so it takes a likely slip to raise a doubt.
            if near := [one for one in suggestions(atom, others) if atoms[one] > 1 and _is_slip(atom, one)]:
                message = f"the value {write_term(atom)} of {key} is used only once{did_you_mean(near)}"
                yield finding("lone-value", message, rule)


def _is_slip(atom: str, other: str) -> bool:
    """Short names, and those that differ in a digit, are alike by design: `in` and `on`, `1sg` and `3sg`."""
    return atom.lower() == other.lower() or (len(atom) > 2 and atom.isalpha() and other.isalpha())


def _lone_variables(
    rule: Rule, meaning_feature: str, offered: set[tuple[str | None, str]]
) -> Iterator[Finding]:
    """Where one is suspect: in a meaning, at one feature of two categories, or in a mother whose daughter
    has that feature to give and is not asked for it. `offered` has the features of each category's name.
    """
    categories = _categories(rule)
    lone = lone_variables(tuple(categories))
    found: list[tuple[int, str, int]] = []
    for place, category in enumerate(categories if lone else ()):
        for key, value in () if is_auxiliary(category) else features(category).items():
            is_built = place == 0 and key == meaning_feature
            values = [] if rule.lexical else [value]
            for part in subterms(value) if is_built or not rule.lexical else ():
                if type(part) is Compound and part.functor.kind != "sort" and (is_built or features(part)):
                    values += features(part).values() if part.functor.kind == "structure" else part.args
            if own := lone.intersection(values):
                found.append((place, key, len(own)))
    keys = Counter(key for _, key, _ in found)
    found = [
        (place, key, number)
        for place, key, number in found
        if key == meaning_feature
        or keys[key] > 1
        or (
            not place
            and any((category_name(d), key) in offered and feature(d, key) is None for d in categories[1:])
        )
    ]
    if sum(number for *_, number in found) > rule.left_open:
        places = [f"{category_name(categories[place]) or '_'}.{key}" for place, key, _ in found]
        message = f"a variable is used only once, in {' and in '.join(dict.fromkeys(places))}"
        yield finding("lone-variable", message, rule)


def irreversible(grammar: CompiledGrammar) -> Iterator[Finding]:
    """What keeps a meaning from telling generation which phrases to make."""
    key = grammar.meaning_feature
    productions = grammar.backbone.productions
    meaningful = {p.symbol for p in productions if feature(p.rule.mother, key) is not None}
    needed = {
        symbol
        for production in productions
        for daughter, accepted in zip(production.rule.daughters, production.accepts, strict=True)
        if feature(daughter, key) is not None and len(accepted) == 1
        for symbol in accepted
    }
    for production in productions:
        rule = production.rule
        lone = set() if rule.lexical else lone_variables(tuple(_categories(rule)))
        for daughter, accepted in zip(rule.daughters, production.accepts, strict=True):
            if type(daughter) is Compound and daughter.args[-1] in lone and meaningful.intersection(accepted):
                own = feature(daughter, key)
                # A daughter that shares no feature with the rule cannot hand its meaning on in another.
                silent = own is None and all(type(v) is not int or v in lone for v in daughter.args)
                if own in lone or (own is None and (silent or feature(rule.mother, key) is not None)):
                    name = category_name(daughter) or "a daughter"
                    message = (
                        f"{outline(rule)} drops the meaning of {name}, so any {name} can be generated there"
                    )
                    yield finding("dropped-meaning", message, rule)
        mother = rule.mother
        alone = type(mother) is Compound and (rule.lexical or mother.args[-1] in lone)
        if alone and feature(mother, key) is None and production.symbol in needed:
            yield finding("no-meaning", f"{outline(rule)} has no {key}, so it can mean anything", rule)
    try:
        grammar.kind.index(grammar.kind.normalise("anything"))
    except SourceError as error:
        if error.line is not None:  # the kind blames a rule, and not the meaning that it was tried with
            yield Finding("irreversible", error.message, error.file, error.line)


def _is_entry(rule: Rule) -> bool:
    """One line may stand for many such rules: a word's forms, or the cases of a factor's row."""
    return rule.lexical or not rule.daughters
