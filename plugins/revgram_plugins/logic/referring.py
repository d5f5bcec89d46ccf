"""The ways to refer to a term, and to describe a variable, at one place in a sentence."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from revgram.plugin import Compound, Term, choice, subterms
from revgram_plugins.logic import formulas as f
from revgram_plugins.logic.classes import Classes
from revgram_plugins.logic.forms import LONGEST_GROUP, MOST_UNNAMED, THING, chained, form, variable_form
from revgram_plugins.meanings.trampoline import Call


class Pending(NamedTuple):
    """A quantifier that is still to be said: its noun phrase stands at the first mention of its variable."""

    variable: Compound
    phrase: Term
    shape: int


class Context(NamedTuple):
    """The variables in scope. The first `named` have names; `nouns` has the noun, or None, of each other."""

    named: int = 0
    nouns: tuple[Term | None, ...] = ()
    pending: tuple[Pending, ...] = ()

    def has_room(self, variable: Compound) -> bool:
        return int(variable.functor.name) - self.named < MOST_UNNAMED

    def binding(self, variable: Compound, noun: Term | None) -> Context:
        """A restriction can lie under quantifiers that are said after it, whose levels it skips."""
        skipped = (None,) * (int(variable.functor.name) - self.named - len(self.nouns))
        return Context(self.named, (*self.nouns, *skipped, noun), self.pending)

    def awaiting(self, pending: Sequence[Pending]) -> Context:
        return Context(self.named, self.nouns, tuple(pending))


class Head(NamedTuple):
    """The adjectives and the noun that say the first `length` conjuncts of a restriction."""

    phrase: Term
    noun: Term | None
    length: int


class Referring:
    """Knows where one formula mentions what. If `clear`, it gives only pronouns with one antecedent."""

    def __init__(self, whole: Compound, classes: Classes, clear: bool) -> None:
        self.classes = classes
        self._clear = clear
        self._mentions: dict[Term, int] = {}
        self._last_atoms: dict[Term, Compound] = {}
        for part in subterms(whole):  # from the leaves up, so that neither recurses far
            self._mentioned(part)
            if type(part) is Compound and part.args and part.functor is not f.FUNCTION:
                self.last_atom(part)
        parts = list(f.occurrences(whole))
        self._constants = Counter[Term](part for part in parts if type(part) is str)
        compounds = [part for part in parts if type(part) is Compound]
        self._predicates = Counter(part.args[0] for part in compounds if part.functor is f.PREDICATE)
        self._quantifiers = sum(part.functor in f.QUANTIFIERS for part in compounds)
        self._has_functions = any(part.functor is f.FUNCTION for part in compounds)
        self._sorts: dict[Term, dict[Term, None]] = {}
        for part in compounds:
            if part.functor is f.PREDICATE and len(part.args) == 2 and part.args[0] in classes.nouns:
                self._sorts.setdefault(part.args[1], {})[part.args[0]] = None

    def _mentioned(self, term: Term) -> int:
        """The levels of the variables in a term, as a bit mask."""
        if type(term) is not Compound:
            return 0
        mask = self._mentions.get(term)
        if mask is None:
            mask = 0 if term.args else 1 << int(term.functor.name)
            for arg in term.args:
                mask |= self._mentioned(arg)
            self._mentions[term] = mask
        return mask

    def mentions(self, term: Term, variable: Term) -> bool:
        return bool(self._mentioned(term) & self._mentioned(variable))

    def last_atom(self, formula: Compound) -> Compound:
        """Its first term is the only one that can be the subject of the whole formula."""
        if formula.functor is f.PREDICATE:
            return formula
        if formula not in self._last_atoms:
            self._last_atoms[formula] = self.last_atom(f.parts(formula)[-1])
        return self._last_atoms[formula]

    def share(self, context: Context, part: Term) -> tuple[Context, Context]:
        """The contexts of a part, which says the pending quantifiers that it mentions, and of the rest."""
        if not context.pending:
            return context, context
        own = [one for one in context.pending if self.mentions(part, one.variable)]
        return context.awaiting(own), context.awaiting([one for one in context.pending if one not in own])

    def heads(self, conjuncts: Sequence[Compound], term: Term) -> Iterator[Head]:
        """Each way to say the first conjuncts as adjectives and a noun, from the bare "thing" on."""
        adjectives: list[Term] = []

        def head(phrase: Term, noun: Term | None) -> Head:
            for adjective in reversed(adjectives):
                phrase = form("modified", adjective, phrase)
            return Head(phrase, noun, len(adjectives) + (noun is not None))

        yield head(THING, None)
        for conjunct in conjuncts[:LONGEST_GROUP]:
            if conjunct.functor is not f.PREDICATE or conjunct.args[1:] != (term,):
                return
            if conjunct.args[0] in self.classes.nouns:
                yield head(form("noun", conjunct.args[0]), conjunct.args[0])
            if conjunct.args[0] not in self.classes.adjectives:
                return
            adjectives.append(conjunct.args[0])
            yield head(THING, None)

    def terms(self, terms: Sequence[Term], context: Context) -> Call[list[Term] | None]:
        phrases = []
        for term in terms:
            phrases.append((yield self.term(term, None, context)))
        return None if None in phrases else phrases

    def term(self, term: Term, subject: Term | None, context: Context) -> Call[Term | None]:
        """The forms of a term that is no quantifier's first mention. An object has a `subject`."""
        pronoun = "itself" if term == subject else "it"
        level = f.level_of(term)
        found: list[Term] = []
        if level is not None:
            found = self._variable(level, pronoun, context)
        elif type(term) is Compound:
            arguments = yield self.terms(term.args[1:], context)
            found += [] if arguments is None else [form("of", term.args[0], chained(arguments))]
            found += [pronoun] if term == subject and not self._clear else []
        else:
            found = [form("name", term)]
            found += [pronoun] if self._constants[term] > 1 and not self._clear else []
        return choice(found) if found else None

    def _variable(self, level: int, pronoun: str, context: Context) -> list[Term]:
        found: list[Term] = []
        if level < context.named:
            found.append(form("variable", variable_form(level)))
            nouns = list(self._sorts.get(f.variable(level), ()))
        elif level - context.named >= len(context.nouns):
            return found
        else:
            noun = context.nouns[level - context.named]
            nouns = [] if noun is None else [noun]
        described: list[Term] = [form("that", form("noun", noun)) for noun in nouns]
        if not self._clear:
            return [*found, pronoun, form("that", THING), *described]
        alone = self._quantifiers == 1
        if found or pronoun == "itself" or (alone and not self._constants and not self._has_functions):
            return found or [pronoun]
        if nouns and self._predicates[nouns[0]] == 1:
            return described
        return [form("that", THING)] if alone else []
