"""Indexing by meaning: a goal is a daughter with its share of the input, as far as unification can tell it.

Most steps come from the goal's template. The others are worked out on the input itself, and their results
are then put in the template's terms.
"""

from __future__ import annotations

from typing import Final

from revgram._deduction.fitting import Outcome
from revgram._deduction.goals import Goal, GoalKey, GoalSet, Selection
from revgram._deduction.indexing import Indexing
from revgram._deduction.items import Item
from revgram._deduction.lemmas import Step, Values
from revgram._deduction.strategies import Selector
from revgram._deduction.target import Target
from revgram._deduction.templates import Template, Templates, is_at_root
from revgram._grammar.backbone import ANYTHING
from revgram._grammar.compiled import CompiledGrammar, Start
from revgram._grammar.productions import Production
from revgram._grammar.restrictor import cut
from revgram._terms.choices import alternatives, is_choice
from revgram._terms.parameters import generalise, parameter
from revgram._terms.term import Compound, Term, compound, feature, with_feature
from revgram._terms.unification import CATEGORY_VARIABLES, GOAL_VARIABLES, Bindings, instantiate

_UNKNOWN: Final = -2  # no mask of symbols
_DEPTH_SEARCHED: Final = 3  # how far into a value the parts of the input are looked for


class ByMeaning(Indexing):
    def __init__(
        self,
        grammar: CompiledGrammar,
        selector: Selector,
        target: Target,
        depth: int | None,
        templates: Templates,
        looks_ahead: bool,
    ) -> None:
        """If it `looks_ahead`, a rule is not predicted when one of its daughters cannot have its meaning."""
        super().__init__(grammar, selector, target, depth)
        self._target = target
        self._templates = templates
        self._key = grammar.meaning_feature
        self._looks_ahead = looks_ahead
        self._possible: dict[Term, int] = {}

    def begin(self, start: Start) -> tuple[GoalSet, list[Step]]:
        """The answer rule begins once for each source of the input."""
        sources = self._target.sources
        top = GoalSet(-1, (self._templates.answer(start, 0), sources))
        steps: list[Step] = []
        for source in range(len(sources)):
            goal = self._templates.answer(start, source)
            steps += self._first_steps(goal, top)
        return top, steps

    def select(self, active: Item) -> GoalSet:
        lemma, home = active.lemma, active.origin
        assert isinstance(lemma, Selection) and isinstance(home, GoalSet)
        picks = lemma.picks
        if len(picks) == 1:
            return self._set(lemma.awaited, (home.parts[picks[0]],))
        if lemma.constant is not None:
            return self._set(lemma.awaited, (lemma.constant,))
        return self._set(lemma.awaited, tuple([home.parts[number] for number in picks]))

    def _set(self, root: Goal, parts: Values) -> GoalSet:
        key: GoalKey = (root, parts)
        here = self.sets.get(key)
        if here is None:
            assert isinstance(root, Template)
            here = self.sets[key] = GoalSet(len(self.sets), key)
            if root.place >= 0:
                here.meaning = parts[root.place]
            elif root.meaning is not None:
                here.meaning = here.actual((root.meaning,))[0]
        return here

    def predict(self, here: GoalSet) -> list[Step]:
        root = here.goal
        assert isinstance(root, Template)
        if root.place < 0 and here.meaning is not None and is_choice(here.meaning):
            category = self._actual(root, here).category
            assert category is not None
            views = [with_feature(category, self._key, one) for one in alternatives(here.meaning)]
            here.alternatives = tuple(
                [self._set(self._templates.root(root.symbols, v, 0), ()) for v in views]
            )
            return []
        leaf, here.parts = self._templates.descend(root, here.parts)
        here.goal = leaf
        if leaf.split >= 0:
            here.alternatives = tuple(
                [self._settled(here, leaf, one) for one in alternatives(here.parts[leaf.split])]
            )
            return []
        steps = self._first_steps(leaf, here)
        entries = self.scan(here)
        return steps + self._fit(entries, leaf, here) if entries else steps

    def _first_steps(self, leaf: Template, here: GoalSet) -> list[Step]:
        steps: list[Step] = []
        possible = [_UNKNOWN if self._looks_ahead else ANYTHING] * len(here.parts)
        for prediction in leaf.predictions:
            for number, symbols in prediction.needs:
                if possible[number] == _UNKNOWN:
                    possible[number] = self._symbols_for(here.parts[number])
                if not possible[number] & symbols:
                    break
            else:
                known = prediction.steps or self._templates.first_steps(prediction)
                steps += self._fit([prediction.rule], prediction.home, here) if known is None else known
        return steps

    def _symbols_for(self, part: Term) -> int:
        """The mask of the symbols that may have a part of the input as their meaning."""
        mask = self._possible.get(part)
        if mask is None:
            mask = 0
            for one in alternatives(part):
                mask |= self.grammar.heads.possible(one, self.entries(one) if self.grammar.lexicons else ())
            self._possible[part] = mask
        return mask

    def _settled(self, here: GoalSet, template: Template, alternative: Term) -> GoalSet:
        """The goal that is like this one, but has one alternative for the choice that its rules look into."""
        root = template.root
        parts = tuple([_settle(number, template, here.parts, alternative) for number in range(root.size)])
        if len(parts) == 1 or len(set(parts)) == len(parts):
            return self._set(root, parts)
        assert root.category is not None
        category = GoalSet(0, (root, parts)).actual((root.category,))[0]  # parameters would have to differ
        return self._set(self._templates.root(root.symbols, category, 0), ())

    def chosen(self, passive: Item, choice: GoalSet) -> Item | None:
        source, root = passive.origin, choice.key[0]
        assert isinstance(source, GoalSet) and isinstance(root, Template)
        if is_at_root(passive.lemma, root) and feature(passive.lemma.values[0], self._key) == root.meaning:
            return passive
        category, wanted = (
            source.actual(passive.lemma.values)[0],
            self._actual(source.key[0], source).category,
        )
        assert wanted is not None
        bindings: Bindings = {}
        if not self.fitter.unify(category, wanted, bindings, []):
            return None
        category = instantiate((category,), bindings)[0]
        if choice.meaning is not None:
            category = with_feature(category, self._key, choice.meaning)
        category = instantiate((category,), {}, CATEGORY_VARIABLES)[0]
        table: dict[Term, Term] = {part: parameter(number) for number, part in enumerate(choice.key[1])}
        return Item(root.passive(self._general(category, table)), choice, passive.end, passive.edges)

    def complete(self, active: Item, passive: Item) -> tuple[Step, ...]:
        lemma, here, source = active.lemma, active.origin, passive.origin
        assert isinstance(lemma, Selection) and isinstance(here, GoalSet) and isinstance(source, GoalSet)
        steps = self._templates.complete(lemma, passive.lemma, source.goal)
        if steps is not None:
            return steps
        if is_at_root(passive.lemma, lemma.awaited):  # it may have come through a choice
            daughter = here.actual((self._templates.translated(lemma, passive.lemma, source.goal),))[0]
        else:
            daughter = source.actual(passive.lemma.values)[0]
        home = self._actual(lemma.home, here)
        outcome = self.fitter.complete(lemma, here.actual(lemma.values), daughter, home)
        return () if outcome is None else (self._step_in(outcome, lemma.home, here),)

    def _actual(self, template: Goal, here: GoalSet) -> Goal:
        assert template.category is not None
        return Goal(template.symbols, here.actual((template.category,))[0], self._key, False)

    def _fit(self, rules: list[Production], template: Template, here: GoalSet) -> list[Step]:
        goal = self._actual(template, here)
        outcomes = [self.fitter.reach(self.grammar.first_stage(rule), {}, goal) for rule in rules]
        return [self._step_in(outcome, template, here) for outcome in outcomes if outcome is not None]

    def _step_in(self, outcome: Outcome, home: Goal, here: GoalSet) -> Step:
        """The step to an outcome on the input, in the terms of a template."""
        assert isinstance(home, Template)
        table = {part: home.node(number) for number, part in enumerate(here.parts[: home.size])}
        if not outcome.stage.slots:
            return self._templates.step(outcome, (self._general(outcome.values[0], table),), None, home)
        daughter = outcome.next_daughter()
        if type(daughter) is Compound and daughter.depth > self.grammar.goal_depth:
            short = cut(daughter, self.grammar.goal_depth, self._target.parts)
            daughter = daughter if short is daughter else instantiate((short,), {}, GOAL_VARIABLES)[0]
        values = tuple([generalise(value, table, _DEPTH_SEARCHED, False) for value in outcome.values])
        return self._templates.step(
            outcome, values, home.fold(self._general(daughter, table), self._key), home
        )

    def _general(self, category: Term, table: dict[Term, Term]) -> Term:
        """An atom outside the meaning is left alone: it is likelier a feature's value than a part."""
        if type(category) is not Compound or not category.is_structure or not table:
            return category
        args = [
            generalise(category.args[place], table, _DEPTH_SEARCHED, key == self._key)
            for place, key in enumerate(category.keys)
        ]
        return compound(category.functor, (*args, category.args[-1]))


def _settle(number: int, template: Template, parts: Values, alternative: Term) -> Term:
    """A part with the alternative in place of the first choice that `template` would split on, if it has one.

    Only the first is settled, since two equal choices in one meaning may go different ways.
    """
    if number == template.split:
        return alternative
    part = parts[number]
    for place, inner in enumerate(template.arguments.get(number, ())):
        settled = _settle(inner, template, parts, alternative)
        if settled is not parts[inner]:
            assert isinstance(part, Compound)
            return compound(part.functor, (*part.args[:place], settled, *part.args[place + 1 :]))
    return part
