"""The forms that a formula can be a reading of, packed with `choice`.

They include every such form, and a few more: a quantifier is offered at its variable's first mention
wherever that is, and the engine drops the forms whose readings do not have it there.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Final, NamedTuple, cast

from revgram.plugin import Compound, Term, choice
from revgram_plugins.logic import formulas as f
from revgram_plugins.logic import shapes as s
from revgram_plugins.logic.descriptions import Describer
from revgram_plugins.logic.forms import chained, form, variable_form
from revgram_plugins.logic.referring import Context, Pending
from revgram_plugins.logic.scope import EVERY, NO, NOT, NOT_EVERY, SOME
from revgram_plugins.logic.slots import (
    AUXILIARY,
    BLOCK,
    CLAUSE,
    COMPLEMENT,
    GAPPED,
    LISTING,
    OBJECT,
    RELATIVE,
    VERBAL,
    Options,
    Slot,
    View,
    negated,
    opening,
    views,
)
from revgram_plugins.meanings.trampoline import Call, run

_DETERMINERS: Final = {EVERY: (EVERY, "a", "any"), SOME: ("a", SOME, "any", "one"), NO: (NO,)}


class Introduction(NamedTuple):
    """A formula's outermost quantifier as a pending noun phrase, and the body that it leaves."""

    force: str
    body: Compound
    context: Context


class Sources(Describer):
    """Takes a formula apart from the top, as the readings of a form put it together."""

    def of(self, formula: Compound) -> list[Term]:
        return [phrase for phrase, _ in run(self.options(formula, Slot(BLOCK), Context()))]

    def wrapped(self, name: str, options: Options, *before: Term) -> Options:
        """A phrase that ends in one of the options."""
        return [(form(name, *before, choice([phrase for phrase, _ in options])), s.SIMPLE)] if options else []

    def phrases(self, formula: Compound, slot: Slot, context: Context) -> Call[Options]:
        found: Options
        if slot.category == BLOCK:
            found = []
            for name, category in (("line", CLAUSE), ("listing", LISTING)):
                if phrase := self.pick((yield self.options(formula, Slot(category), context)), s.ANY):
                    found.append((form(name, phrase), s.SIMPLE))
        elif slot.category in (CLAUSE, LISTING):
            found = yield self.clauses(formula, slot, context)
        elif slot.category == RELATIVE:
            found = self.wrapped("that", (yield self.options(formula, Slot(VERBAL, slot.subject), context)))
            found += yield self.predications(formula, slot.subject, context)
        else:
            found = yield self._predicates(formula, slot, context)
        return found

    # Clauses

    def clauses(self, formula: Compound, slot: Slot, context: Context) -> Call[Options]:
        found: Options = []
        if slot.category == CLAUSE:
            found += yield self.predications(formula, None, context)
        if context.pending:
            return found
        denied = negated(formula)
        if formula.functor is f.PREDICATE and slot.category == CLAUSE:
            found += yield self._statements(formula, context)
        elif denied is not None:
            if denied.functor is f.PREDICATE and len(denied.args) == 1 and slot.category == CLAUSE:
                found.append((form("fails", denied.args[0]), s.SIMPLE))
            options = yield self.options(denied, slot, context)
            for wanted, shape in ((s.DENIABLE, s.NEGATED), (s.OPEN | s.PAIRED_COMMA, s.OPEN)):
                if phrase := self.pick(options, wanted):
                    found.append((form("denial", phrase), shape))
        elif formula.functor in (f.IF, f.IFF):
            found += yield self.conditionals(formula, slot, context)
        found += yield self.quantifications(formula, slot, context, found)
        return found

    def _statements(self, atom: Compound, context: Context) -> Call[Options]:
        symbol, *terms = atom.args
        if not terms:
            return [(form("holds", symbol), s.SIMPLE)]
        related = len(terms) > 2 and self.referring.classes.allow(CLAUSE, atom)
        phrases = (yield self.referring.terms(terms, context)) if related else None
        return [(form("related", symbol, phrases[0], chained(phrases[1:])), s.HAS_COMMA)] if phrases else []

    def conditionals(self, formula: Compound, slot: Slot, context: Context) -> Call[Options]:
        styles = s.CONDITIONALS if formula.functor is f.IF else s.BICONDITIONALS
        if slot.category == CLAUSE:
            return cast(Options, (yield self.pairs(styles, formula, Slot(CLAUSE), slot, context)))
        listed = styles[0]._replace(last=s.OPEN)
        found: Options = yield self.pairs([listed], formula, Slot(CLAUSE), slot, context)
        if formula.functor is f.IF and not context.pending:
            provided = s.Style("provided", s.PLAIN, 0, s.OPEN, s.COMMA)
            found += yield self.pairs(
                [provided], f.make(f.IF, *formula.args[::-1]), Slot(CLAUSE), slot, context
            )
        return found

    def quantifications(
        self, formula: Compound, slot: Slot, context: Context, found: Options
    ) -> Call[Options]:
        """The clauses that begin with "there is", "for" or "if", beside those that are `found`."""
        more: Options = yield self.existences(formula, slot, context)
        more += yield self.suppositions(formula, slot, context)
        more += yield self.fronted(formula, slot, context)
        more += yield self.named(formula, slot, context)
        return more

    def existences(self, formula: Compound, slot: Slot, context: Context) -> Call[Options]:
        existential = negated(formula) or formula
        if existential.functor is not f.SOME or slot.category != CLAUSE:
            return []
        variable, body = f.parts(existential)
        determiners = ("a", SOME, "one") if existential is formula else (NO,)
        phrases = yield self.noun_phrases(
            determiners, variable, f.members(body, f.AND), context, s.PLAIN | s.BARE
        )
        return [
            (form("exists", one.phrase), s.HAS_BARE if one.shape == s.TRAILING else s.SIMPLE)
            for one, _ in phrases
        ]

    def suppositions(self, formula: Compound, slot: Slot, context: Context) -> Call[Options]:
        """Conditionals such as "if a dog barks, then it bites"."""
        found: Options = []
        variables, formula = opening(formula, f.ALL)
        if not variables or formula.functor not in (f.IF, f.IFF):
            return found
        first, second = f.parts(formula)
        conjuncts = f.members(first, f.AND) if formula.functor is f.IF else ()
        for inner, rest in (yield self.indefinites(variables, conjuncts, context)):
            left = f.make(f.IF, f.joined(f.AND, rest), second) if rest else second if conjuncts else formula
            if rest or left.functor is f.IFF:
                earlier, later = f.parts(left)
                resumed = all(self.referring.mentions(later, variable) for variable in variables)
                if resumed and self.in_order([earlier], inner):
                    found += yield self.conditionals(left, slot, inner)
        return found

    def _prefixed(self, name: str, phrase: Term, view: View, slot: Slot, context: Context) -> Call[Options]:
        """A coordination cannot be read as partly outside a quantifier if its end has the variable."""
        shapes = s.CONSEQUENT if name == "for" else s.DENIABLE | s.OPEN | s.PAIRED_COMMA
        end = view.body.args[0 if view.body.functor is f.IF else -1]
        if self.referring.mentions(end, view.variable):
            shapes |= s.BARE | s.COMMA | s.FINAL
        body = self.pick((yield self.scopes(view, slot, context)), shapes)
        return [(form(name, phrase, body), s.OPEN)] if body else []

    def scopes(self, view: View, slot: Slot, context: Context) -> Call[Options]:
        """What can follow "for every x" or "such that"."""
        return self.options(view.body, slot, context)

    def fronted(self, formula: Compound, slot: Slot, context: Context) -> Call[Options]:
        found: Options = []
        denied = negated(formula)
        for view in views(denied or formula) if slot.category == CLAUSE else ():
            if view.force == SOME or (view.force == EVERY and denied is None):
                determiners = (NO,) if denied else ("a", SOME, "one") if view.force == SOME else (EVERY,)
                name = "for" if view.force == EVERY else "such"
                for one, inner in (
                    yield self.noun_phrases(determiners, view.variable, view.restriction, context, s.CLOSED)
                ):
                    found += yield self._prefixed(name, one.phrase, view, slot, inner)
        return found

    def named(self, formula: Compound, slot: Slot, context: Context) -> Call[Options]:
        found: Options = []
        for view in () if context.nouns else views(formula):
            for head in self.referring.heads(view.restriction, view.variable):
                if view.force != NO and head.length == len(view.restriction) == (head.noun is not None):
                    phrase = form("named", view.force, head.phrase, variable_form(context.named))
                    name = "for" if view.force == EVERY else "such"
                    found += yield self._prefixed(name, phrase, view, slot, Context(context.named + 1))
        return found

    # Subjects, and what is said of them

    def predications(
        self, formula: Compound, gap: Term | None, context: Context, *below: str
    ) -> Call[Options]:
        """A subject with its verb phrase or, given a `gap`, the relative clause "that Tom likes"."""
        atom = self.referring.last_atom(formula)
        if not atom.args[1:] or (gap is not None and atom.args[2:] != (gap,)):
            return []
        found: Options = []
        subject = atom.args[1]
        slot = Slot(VERBAL if gap is None else GAPPED, subject, gap, frozenset(below))
        if said := (yield self._argument(subject, None, context)):
            options = yield self.options(formula, slot, said[2])
            found = self.wrapped("clause" if gap is None else "which", options, said[0])
        level = f.level_of(subject)
        if level is not None and level >= context.named:
            for one in (yield self.introductions(formula, slot._replace(category=CLAUSE), context)):
                found += yield self.predications(one.body, gap, one.context, one.force)
        return found

    def _argument(
        self, term: Term, subject: Term | None, context: Context
    ) -> Call[tuple[Term, int, Context] | None]:
        """A subject's or an object's noun phrases, their shape, and the context after them."""
        for one in context.pending:
            if one.variable == term:
                return one.phrase, one.shape, context.awaiting([p for p in context.pending if p is not one])
            if self.referring.mentions(term, one.variable):
                return None
        phrase = yield self.referring.term(term, subject, context)
        return None if phrase is None else (form("term", phrase), s.SIMPLE, context)

    def _predicates(self, formula: Compound, slot: Slot, context: Context) -> Call[Options]:
        category, atom = slot.category, self.referring.last_atom(formula)
        found: Options = []
        if atom.args[1:2] != (slot.subject,):
            return found
        symbol, arity = atom.args[0], len(atom.args) - 1
        if category in (VERBAL, COMPLEMENT) and self.referring.classes.allow(category, atom):
            if arity == 2:
                objects = Slot(OBJECT, slot.subject, symbol, slot.below - {AUXILIARY})
                found = self.wrapped("two", (yield self.options(formula, objects, context)), symbol)
            elif formula.functor is f.PREDICATE and arity == 1 and not context.pending:
                found = [(form("one", symbol), s.SIMPLE)]
            elif formula.functor is f.PREDICATE and arity == 3:
                found = yield self._objects("three", atom, context)
        elif category == OBJECT and formula.functor is f.PREDICATE and (symbol, arity) == (slot.given, 2):
            found = yield self._objects("object", atom, context)
        elif category == GAPPED and formula.functor is f.PREDICATE and not context.pending:
            found = [(form("gap", symbol), s.SIMPLE)]

        if category == VERBAL and AUXILIARY not in slot.below:
            found += self.wrapped(
                "be", (yield self.options(formula, slot._replace(category=COMPLEMENT), context))
            )
        if formula.functor is f.NOT and category != OBJECT:
            found += yield self.negations(f.parts(formula)[0], slot, context)
        elif formula.functor is f.AND and category == COMPLEMENT and not context.pending:
            found += self.descriptions(f.parts(formula), atom.args[1])
        elif formula.functor in f.QUANTIFIERS and category != GAPPED:
            for one in (yield self.introductions(formula, slot, context)):
                found += yield self.options(one.body, slot, one.context)
        elif formula.functor is f.PREDICATE and category == COMPLEMENT and not context.pending:
            found += self.descriptions([atom], atom.args[1])
        return found

    def _objects(self, name: str, atom: Compound, context: Context) -> Call[Options]:
        phrases, shapes = [], 0
        for term in atom.args[2:]:
            said = yield self._argument(term, atom.args[1], context)
            if said is None:
                return []
            phrase, shape, context = said
            phrases.append(phrase)
            shapes = max(shapes, shape)
        return [] if context.pending else [(form(name, *atom.args[: name == "three"], *phrases), shapes)]

    def negations(self, denied: Compound, slot: Slot, context: Context) -> Call[Options]:
        below = slot.under(NOT, AUXILIARY) if slot.category == VERBAL else slot.under(NOT)
        if AUXILIARY in slot.below or (slot.category == GAPPED and denied.functor is not f.PREDICATE):
            return []
        found: Options = []
        options = yield self.options(denied, below, context)
        shape = s.SIMPLE if slot.category != COMPLEMENT else s.NEGATED
        for wanted, own in (
            (s.SIMPLE, shape),
            (s.PAIRED | s.HAS_PAIRED, s.HAS_PAIRED),
            (s.TRAILING, s.TRAILING),
        ):
            if phrase := self.pick(options, wanted):
                found.append(
                    (form("not", phrase), shape if shape == s.NEGATED and own != s.TRAILING else own)
                )
        return found

    def descriptions(self, conjuncts: Sequence[Compound], subject: Term) -> Options:
        """Complements such as "a big dog"."""
        heads = self.referring.heads(conjuncts, subject)
        whole = [head for head in heads if head.length == len(conjuncts) > (head.noun is not None)]
        return [(form("described", head.phrase), s.SIMPLE) for head in whole]

    # Quantified noun phrases

    def determiners(self, view: View, slot: Slot, context: Context) -> tuple[Sequence[str], int]:
        """The determiners for a quantifier in a slot, and the shapes of its relative clause."""
        is_subject = self.referring.last_atom(view.body).args[1:2] == (view.variable,)
        return (EVERY,) if view.force == EVERY and not is_subject else _DETERMINERS[view.force], s.ANY

    def introductions(self, formula: Compound, slot: Slot, context: Context) -> Call[list[Introduction]]:
        found = []
        denied = negated(formula) if slot.category == CLAUSE else None
        quantified = denied or formula
        for view in views(quantified):
            determiners, shapes = self.determiners(view, slot, context)
            for force, words, body in (
                self.denials(view, determiners) if denied else [(view.force, determiners, view.body)]
            ):
                for one, inner in (
                    yield self.noun_phrases(words, view.variable, view.restriction, context, shapes)
                ):
                    found.append(Introduction(force, body, inner.awaiting([*context.pending, one])))
        if slot.category == CLAUSE and quantified.functor is f.ALL:
            found += yield self._resuming_subjects(quantified, denied is not None, slot, context)
        return found

    def denials(self, view: View, determiners: Sequence[str]) -> list[tuple[str, Sequence[str], Compound]]:
        """How to deny a universal: "not every dog barks", or "every dog does not bark"."""
        if view.force != EVERY:
            return []
        return [(NOT, (NOT_EVERY,), view.body), (NOT, (EVERY,), f.make(f.NOT, view.body))]

    def _resuming_subjects(
        self, formula: Compound, denied: bool, slot: Slot, context: Context
    ) -> Call[list[Introduction]]:
        """Subjects such as that of "every farmer that owns a donkey beats it"."""
        found: list[Introduction] = []
        variables, formula = opening(formula, f.ALL)
        if len(variables) < 2 or formula.functor is not f.IF or not context.has_room(variables[-1]):
            return found
        subject, *others = variables
        for view in views(f.make(f.ALL, subject, formula)):
            if not view.restriction or not all(self.referring.mentions(view.body, one) for one in others):
                continue
            determiners, shapes = self.determiners(view, slot, context)
            ways = self.denials(view, determiners) if denied else [(view.force, determiners, view.body)]
            for head in self.referring.heads(view.restriction, subject):
                own = context.awaiting(()).binding(subject, head.noun)
                for inner, rest in (yield self.indefinites(others, view.restriction[head.length :], own)):
                    if not rest or not self.in_order(rest, inner):
                        continue
                    options = yield self.options(f.joined(f.AND, rest), Slot(RELATIVE, subject), inner)
                    relative = self.pick(options, shapes)
                    for force, words, body in ways if relative and determiners else ():
                        phrase = form("restricted", self.quantifier(words, head.phrase), relative or "")
                        one = Pending(subject, phrase, s.TRAILING)
                        found.append(Introduction(force, body, inner.awaiting([*context.pending, one])))
        return found
