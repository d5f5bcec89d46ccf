"""The few forms of a formula that should have no other reading, and that a reader can follow."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Final

from revgram.plugin import Compound, Term, choice
from revgram_plugins.logic import formulas as f
from revgram_plugins.logic import shapes as s
from revgram_plugins.logic.forms import THING, form
from revgram_plugins.logic.referring import Context, Pending, Referring
from revgram_plugins.logic.scope import EVERY, NO, NOT, NOT_EVERY, SOME
from revgram_plugins.logic.slots import (
    AUXILIARY,
    BLOCK,
    CLAUSE,
    COMPLEMENT,
    LISTING,
    OBJECT,
    RELATIVE,
    Options,
    Slot,
    View,
)
from revgram_plugins.logic.sources import Sources
from revgram_plugins.meanings.trampoline import Call

_DEEPEST_LIST: Final = 24


def _nothing() -> Call[Options]:
    yield from ()
    return []


def _ends_in_or(formula: Compound) -> bool:
    while formula.functor not in (f.PREDICATE, f.OR, f.XOR):
        denied = formula.functor is f.NOT
        formula = f.parts(formula)[-1]
        if denied and formula.functor is f.OR:  # neither A nor B
            formula = f.parts(formula)[-1]
    return formula.functor is f.OR


class ClearSources(Sources):
    """Narrows each choice of `Sources`. If `plain`, there are no variables, lists or brackets."""

    def __init__(self, referring: Referring, plain: bool) -> None:
        super().__init__(referring)
        self._plain = plain

    def pick(self, options: Options, shapes: int) -> Term | None:
        fitting = [phrase for phrase, shape in options if shape & shapes]
        return choice(fitting) if fitting else None

    def wrapped(self, name: str, options: Options, *before: Term) -> Options:
        by_shape: dict[int, list[Term]] = {}
        for phrase, shape in options:
            outer = s.HAS_BARE if name == "clause" and shape == s.TRAILING else s.inside(shape)
            by_shape.setdefault(outer, []).append(phrase)
        return [(form(name, *before, choice(phrases)), shape) for shape, phrases in by_shape.items()]

    def options(self, formula: Compound, slot: Slot, context: Context) -> Call[Options]:
        if slot.category == LISTING and (self._plain or formula.depth > _DEEPEST_LIST):
            return _nothing()
        return super().options(formula, slot, context)

    def bracketed(self, options: Options) -> Options:
        needless = self._plain or any(shape == s.SIMPLE for _, shape in options)
        return [] if needless else super().bracketed(options)

    def coordinations(self, formula: Compound, slot: Slot, context: Context) -> Call[Options]:
        """A pronoun can resume an indefinite only from out of a conjunction."""
        if AUXILIARY in slot.below or (context.pending and formula.functor is not f.AND):
            return _nothing()
        if formula.functor is f.SOME and (slot.below - {SOME} or slot.category == OBJECT):
            return _nothing()
        if slot.category == RELATIVE and formula.functor not in (f.AND, f.OR):
            return _nothing()
        return super().coordinations(formula, slot, context)

    def run_styles(self, word: str, run: Compound, slot: Slot, context: Context) -> Sequence[s.Style]:
        """In "is a friend of Tom and a doctor", the doctor could be an object or a complement."""
        if slot.category == LISTING:
            return super().run_styles(word, run, slot, context)
        if slot.category == OBJECT and any(member.functor is f.SOME for member in f.parts(run)):
            return ()
        if slot.category == COMPLEMENT and word != "nor":
            atoms = [self.referring.last_atom(member) for member in f.parts(run)]
            if any(len(atom.args) > 2 for atom in atoms[:-1]):
                return ()
        if slot.category == RELATIVE:
            return s.RELATIVE_RUNS
        styles = s.CLAUSE_RUNS if slot.category == CLAUSE else s.PHRASE_RUNS
        if word == "nor":
            return () if slot.category == CLAUSE else s.NOR_RUNS
        if slot.category == COMPLEMENT and self._is_motley(run):
            styles = styles[3:]
        return styles[:-1] if word == "and" else styles

    def _is_motley(self, run: Compound) -> bool:
        """Whether nouns stand beside other complements, as in "is a poet and in Paris"."""
        classes = self.referring.classes
        symbols = [self.referring.last_atom(member).args[0] for member in f.parts(run)]
        nouns = [symbol in classes.nouns for symbol in symbols]
        attributive = run.functor is f.AND and nouns[-1]
        others = [symbol for symbol, is_noun in zip(symbols, nouns, strict=True) if not is_noun]
        return any(nouns) and any(not attributive or symbol not in classes.adjectives for symbol in others)

    def pairs(
        self, styles: Sequence[s.Style], formula: Compound, left: Slot, right: Slot, context: Context
    ) -> Call[Options]:
        """The words "but not both" could belong to an "or" at the end of a member."""
        if formula.functor is f.XOR:
            first, last = [s.SIMPLE if _ends_in_or(part) else s.ANY for part in f.parts(formula)]
            styles = [style._replace(first=style.first & first, last=style.last & last) for style in styles]
        return super().pairs(styles, formula, left, right, context)

    def member(self, group: Compound, is_group: bool, slot: Slot, context: Context) -> Call[Options]:
        if not is_group:
            return self.options(group, slot, context)
        return _nothing() if slot.category in (BLOCK, OBJECT) else self.phrases(group, slot, context)

    def resumes(self, conjuncts: Sequence[Compound], context: Context) -> bool:
        """The indefinite is an object in the first conjunct, and the last one resumes it."""
        (variable, _, _), *others = context.pending
        first = conjuncts[0]
        is_object = first.functor is f.PREDICATE and variable in first.args[2:] and variable != first.args[1]
        return is_object and not others and self.referring.mentions(conjuncts[-1], variable)

    def quantifications(
        self, formula: Compound, slot: Slot, context: Context, found: Options
    ) -> Call[Options]:
        more: Options = yield self.existences(formula, slot, context)
        if not found and not more:
            more = yield self.suppositions(formula, slot, context)
        if not found and not more:
            more = yield self.fronted(formula, slot, context)
        if not self._plain:
            more += yield self.named(formula, slot, context)
        return more

    def scopes(self, view: View, slot: Slot, context: Context) -> Call[Options]:
        """A run of like quantifiers is named together: "for every x and every y"."""
        is_named = context.named and not context.nouns and not view.restriction
        if is_named and view.body.functor is (f.ALL if view.force == EVERY else f.SOME):
            return self.named(view.body, slot, context)
        return super().scopes(view, slot, context)

    def negations(self, denied: Compound, slot: Slot, context: Context) -> Call[Options]:
        if context.pending or (EVERY in slot.below and denied.functor in (f.OR, f.XOR)):
            return _nothing()
        return super().negations(denied, slot, context)

    def descriptions(self, conjuncts: Sequence[Compound], subject: Term) -> Options:
        classes, last = self.referring.classes, conjuncts[-1].args[0]
        countable = last in classes.nouns and last not in classes.mass_nouns
        return super().descriptions(conjuncts, subject) if countable else []

    def determiners(self, view: View, slot: Slot, context: Context) -> tuple[Sequence[str], int]:
        """A quantifier stays in its place, and only below what it cannot be taken to cross."""
        atom = self.referring.last_atom(view.body)
        if context.pending:
            return (), 0
        if slot.category == CLAUSE:
            ambiguous = view.force == EVERY and view.body.functor is f.NOT
            ambiguous = ambiguous and f.parts(view.body)[0].functor not in (f.OR, f.XOR)
            words = () if ambiguous or atom.args[1:2] != (view.variable,) else (view.force,)
            return words, s.PLAIN | s.BARE if slot.given is None else 0
        is_place = slot.category == OBJECT or len(atom.args) > 3
        if view.body.functor is not f.PREDICATE or view.variable not in atom.args[2:] or not is_place:
            return (), 0
        above = slot.below - {AUXILIARY}
        if view.force == SOME:
            negative = NOT in above or NO in above
            return ("any",) if negative else ("one",) if EVERY in above else ("a", SOME), s.AFTER_OBJECT
        fits = above <= ({EVERY} if view.force == EVERY else {EVERY, SOME})
        return (view.force,) if fits else (), s.AFTER_OBJECT

    def denials(self, view: View, determiners: Sequence[str]) -> list[tuple[str, Sequence[str], Compound]]:
        return [(NOT, (NOT_EVERY,), view.body)] if EVERY in determiners else []

    def in_order(self, conjuncts: Sequence[Compound], context: Context) -> bool:
        variables = [one.variable for one in context.pending]
        mentioned = (part for conjunct in conjuncts for part in f.occurrences(conjunct) if part in variables)
        return list(dict.fromkeys(mentioned)) == variables

    def indefinite(
        self, variable: Compound, restriction: Sequence[Compound], context: Context
    ) -> Call[list[tuple[Pending, Context]]]:
        return self.noun_phrases(("a", SOME), variable, restriction, context, 0)

    def quantifier(self, determiners: Sequence[str], head: Term) -> Term:
        if SOME in determiners:
            determiners = [word for word in determiners if word != "one"]
        if head == THING:
            return form("pronoun", choice([SOME if word == "a" else word for word in determiners]))
        return form("singular", choice(determiners), head)
