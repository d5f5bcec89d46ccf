"""Learned templates (Neumann 1994, section 6.2.1), in an exact form.

A template is a goal with parameters in place of the input's parts. The goal `VP[sem=see(ann, the(dog))]`
has the *root* template `VP[sem=$0]`. Where a rule needs to know more, a parameter is *opened*, which leads
to a child such as `VP[sem=see($1, $2)]`. So the templates under a root form a decision tree, which grows as
inputs go down it. A rule is predicted at the first template that decides whether it fits, and the steps that
are worked out there hold for every input that passes through.

Equal parts have one parameter, so two parameters always differ.
"""

from __future__ import annotations

from collections.abc import Hashable
from threading import Lock
from typing import Final

from revgram._deduction.fitting import Fitter, Outcome, may_hide
from revgram._deduction.goals import Goal, Selection
from revgram._deduction.lemmas import Lemma, NeedsInput, Step, Values
from revgram._deduction.strategies import Selector
from revgram._grammar.compiled import CompiledGrammar, Start
from revgram._grammar.productions import Production, Symbol
from revgram._grammar.quick_check import top_symbol
from revgram._terms.choices import is_choice
from revgram._terms.hiding import has_hidden
from revgram._terms.parameters import has_parameters, number_of, parameter, parameters_in, substitute
from revgram._terms.term import (
    NAME,
    Compound,
    Term,
    compound,
    feature,
    features,
    is_ground,
    structure,
    with_feature,
)
from revgram._terms.unification import GOAL_VARIABLES, Bindings, Residuals, instantiate, walk

_MOST_RULES_TRIED: Final = 300
_DEEPEST_REMEMBERED: Final = 50


class Template(Goal):
    """A goal with `size` parameters, of which the first `root.size` are those of its root."""

    __slots__ = (
        "arguments",
        "children",
        "excluded",
        "folded",
        "is_ready",
        "opened",
        "opens_compounds",
        "place",
        "predictions",
        "root",
        "rules",
        "size",
        "split",
        "tested",
    )

    def __init__(
        self, symbols: tuple[Symbol, ...], category: Term, key: str, size: int, parent: Template | None
    ) -> None:
        super().__init__(symbols, category, key, False)
        self.size = size
        self.root: Template = self if parent is None else parent.root
        self.place = number_of(self.meaning)  # the parameter that is the whole meaning, or -1
        self.opened: dict[int, Term] = {}  # what each opened parameter is
        self.folded: dict[Term, Term] = {}  # the same, the other way round
        self.arguments: dict[int, tuple[int, ...]] = {}  # the parameters that it was opened into
        self.excluded: dict[int, frozenset[Hashable]] = {}  # the symbols that a parameter is known to lack
        self.is_ready = False  # whether the rest has been worked out
        self.rules: list[Production] | None = None  # those that its ancestors have left undecided
        self.split = -1  # the parameter that decides between the children; -1 at a leaf
        self.tested: frozenset[Hashable] | None = None  # the symbols for which it is opened; None for all
        self.opens_compounds = False  # whether it is opened for any term with arguments too
        self.children: dict[Hashable, Template] = {}
        self.predictions: list[Prediction] = []  # those of its ancestors too

    def node(self, number: int) -> Term:
        """A parameter as this template's category has it."""
        return self.opened[number] if number in self.opened else parameter(number)

    def fold(self, category: Term, key: str) -> Term:
        """A category with a parameter for each opened part, so that it looks the same under any leaf."""
        meaning = feature(category, key)
        if meaning is not None and meaning in self.folded:
            category = with_feature(category, key, self.folded[meaning])
        return substitute(category, self.folded)


class Prediction:
    """A rule that is not known to clash with the template `home`, and needs no more of it opened.

    Each of its `needs` is the parameter that is a daughter's meaning, with the symbols of that daughter.
    Its `steps`, one or none, are worked out on first use. They stay None if it `needs_input`.
    """

    __slots__ = ("home", "needs", "needs_input", "rule", "steps")

    def __init__(self, rule: Production, home: Template, needs: tuple[tuple[int, int], ...]) -> None:
        self.rule = rule
        self.home = home
        self.needs = needs
        self.needs_input = False
        self.steps: tuple[Step, ...] | None = None


class _TemplateFitter(Fitter):
    """Works on a template, and raises `NeedsInput` where that does not tell enough.

    While it is `probing`, it notes the `tests` that would tell: each a parameter and a symbol.
    """

    def __init__(self, grammar: CompiledGrammar, selector: Selector, packed: bool, home: Template) -> None:
        super().__init__(grammar, selector, True)
        self._packed = packed
        self._home = home
        self.probing = False
        self.tests: list[tuple[int, Hashable]] = []

    def may_hold(self, residuals: Residuals, bindings: Bindings) -> bool:
        home = self._home
        tests: list[tuple[int, Hashable]] = []
        is_open = False
        for place, other in enumerate(instantiate(tuple([other for _, other in residuals]), bindings)):
            number, others = number_of(residuals[place][0]), number_of(other)
            if number >= 0 and number == others:
                continue
            is_open = True
            if number >= 0:
                symbol = top_symbol(other)
                # Parts with choices in them can differ and yet have an alternative in common.
                if not self._packed and (others >= 0 or other in home.folded):
                    return False
                if symbol is not None:
                    if symbol in home.excluded.get(number, ()):
                        return False
                    tests.append((number, symbol))
        if is_open and not self.probing:
            raise NeedsInput
        self.tests += tests
        return True

    def undecided(self) -> None:
        raise NeedsInput

    def kept(self, category: Term, home: Goal) -> Term | None:
        if may_hide(category, home, self.key):
            raise NeedsInput
        return category


class Templates:
    """The templates of an engine, for one selection function, and for `packed` inputs or for the others.

    Threads may share them. Each entry depends on the grammar alone, and is published only when complete.
    """

    def __init__(self, grammar: CompiledGrammar, selector: Selector, packed: bool, coarse: bool) -> None:
        """If they are `coarse`, a goal for one of the grammar's varied symbols has only its meanings."""
        self._grammar = grammar
        self._coarse = grammar.varied_symbols if coarse else frozenset[Symbol]()
        self._selector = selector
        self._packed = packed
        self._key = grammar.meaning_feature
        self._roots: dict[tuple[tuple[Symbol, ...], Term], Template] = {}
        self._answers: dict[tuple[Start, int], Template] = {}
        self._lock = Lock()
        self.size = 0

    def root(self, symbols: tuple[Symbol, ...], category: Term, size: int) -> Template:
        """The root template with a category, whose parameters are numbered from the left."""
        key = (symbols, category)
        root = self._roots.get(key)
        if root is None:
            self.size += 1
            root = self._roots.setdefault(key, Template(symbols, category, self._key, size, None))
        return root

    def answer(self, start: Start, source: int) -> Template:
        """The goal of the answer rule, whose parameters stand for the sources of the input."""
        goal = self._answers.get((start, source))
        if goal is None:
            category = structure({self._key: parameter(source)}, GOAL_VARIABLES)
            goal = Template((), category, self._key, source + 1, None)
            goal.predictions = [Prediction(start.production, goal, ())]
            self.size += 1
            goal = self._answers.setdefault((start, source), goal)
        return goal

    def descend(self, template: Template, parts: Values) -> tuple[Template, Values]:
        """The leaf for these parts, with the parts that were opened on the way.

        It stops short of a leaf where it would have to open a choice.
        """
        while True:
            if not template.is_ready:
                self._learn(template)
            if template.split < 0:
                return template, parts
            part, tested = parts[template.split], template.tested
            branch: Hashable = None
            if type(part) is not Compound:
                if tested is None or part in tested:
                    branch = part
            elif is_choice(part):
                return template, parts
            elif tested is None or (template.opens_compounds and part.args) or top_symbol(part) in tested:
                numbers: list[int] = []
                for arg in part.args[:-1] if part.is_structure else part.args:
                    if arg in parts:
                        numbers.append(parts.index(arg))
                    else:
                        numbers.append(len(parts))
                        parts += (arg,)
                branch = (part.functor, tuple(numbers))
            template = template.children.get(branch) or self._grow(template, branch, part, len(parts))

    def _grow(self, parent: Template, branch: Hashable, part: Term, size: int) -> Template:
        assert parent.category is not None
        split = parent.split
        node = part
        numbers: tuple[int, ...] = ()
        if isinstance(branch, tuple) and isinstance(part, Compound):
            numbers = branch[1]
            args = [parent.node(number) for number in numbers]
            node = compound(part.functor, (*args, *part.args[len(args) :]))
        table: dict[Term, Term] = {} if branch is None else {parameter(split): node}
        child = Template(parent.symbols, substitute(parent.category, table), self._key, size, parent)
        child.opened = {number: substitute(term, table) for number, term in parent.opened.items()}
        child.arguments, child.excluded = dict(parent.arguments), dict(parent.excluded)
        child.rules, child.predictions = parent.rules, parent.predictions
        if branch is None:
            child.excluded[split] = parent.excluded.get(split, frozenset()).union(parent.tested or ())
        else:
            child.opened[split], child.arguments[split] = node, numbers
        child.folded = {term: parameter(number) for number, term in child.opened.items()}
        self.size += 1
        return parent.children.setdefault(branch, child)

    def _learn(self, template: Template) -> None:
        """Find the rules that are decided by now, and the parameter that the others need opened next."""
        category, grammar = template.category, self._grammar
        assert category is not None
        indexes = [grammar.rules_for(symbol) for symbol in template.symbols]
        if template.place >= 0 and template.place not in template.excluded:
            # The top of the meaning is nearly always needed. A bare word is not, unless it has many rivals.
            template.tested = None if any(index.is_large for index in indexes) else frozenset()
            template.split, template.opens_compounds, template.is_ready = template.place, True, True
            return
        rules = template.rules
        if rules is None:
            rules = [rule for index in indexes for rule in index.fitting(category)]
        closed = parameters_in(category) if len(rules) > _MOST_RULES_TRIED else []
        if closed:
            template.split, template.is_ready = closed[0], True
            return
        fitter = self._fitter(template)
        fitter.probing = True
        decided: list[Prediction] = []
        undecided: list[Production] = []
        for rule in rules:
            bindings: Bindings = {}
            tests = len(fitter.tests)
            if fitter.unify(rule.body().mother, category, bindings, []):
                if len(fitter.tests) > tests:
                    undecided.append(rule)
                else:
                    decided.append(Prediction(rule, template, self._needs(rule, bindings, template)))
        self.size += len(decided)
        with self._lock:  # another thread may have done the same meanwhile
            if not template.is_ready:
                if undecided:
                    split = template.split = fitter.tests[0][0]
                    template.tested = frozenset(
                        [symbol for number, symbol in fitter.tests if number == split]
                    )
                template.predictions = sorted(template.predictions + decided, key=_grammar_order)
                template.rules, template.is_ready = undecided, True

    def _needs(self, rule: Production, bindings: Bindings, home: Template) -> tuple[tuple[int, int], ...]:
        needs: list[tuple[int, int]] = []
        for slot in self._grammar.first_stage(rule).slots:
            if slot.meaning is not None:
                meaning = walk(slot.meaning, bindings)
                number = number_of(home.folded.get(meaning, meaning))
                if number >= 0:
                    symbols = rule.accepts[slot.daughter.position]
                    needs.append(
                        (number, sum({1 << symbol for symbol in symbols if isinstance(symbol, int)}))
                    )
        return tuple(needs)

    def first_steps(self, prediction: Prediction) -> tuple[Step, ...] | None:
        """The steps of a prediction that hold for any input; None if the input matters."""
        if prediction.steps is None and not prediction.needs_input:
            home = prediction.home
            try:
                outcome = self._fitter(home).reach(self._grammar.first_stage(prediction.rule), {}, home)
                prediction.steps = () if outcome is None else (self._general_step(outcome, home),)
            except NeedsInput:
                prediction.needs_input = True
        return prediction.steps

    def _fitter(self, template: Template) -> _TemplateFitter:
        return _TemplateFitter(self._grammar, self._selector, self._packed, template)

    def complete(self, active: Selection, passive: Lemma, source: Goal) -> tuple[Step, ...] | None:
        """The steps that hold for any input, with a phrase for `source`; None if the input matters."""
        home, category = active.home, passive.values[0]
        assert isinstance(home, Template)
        if passive in active.needs_input or (
            type(category) is Compound and category.depth > _DEEPEST_REMEMBERED
        ):
            return None
        self.size += 1
        try:
            daughter = self.translated(active, passive, source)
            outcome = self._fitter(home).complete(active, active.values, daughter, home)
            steps = () if outcome is None else (self._general_step(outcome, home),)
        except NeedsInput:
            active.needs_input.add(passive)
            return None
        return active.steps.setdefault(passive, steps)

    def translated(self, active: Selection, passive: Lemma, source: Goal) -> Term:
        """The category of a daughter, with the parameters of its mother's template in place of its own."""
        home, category = active.home, passive.values[0]
        assert isinstance(home, Template) and isinstance(source, Template)
        table: dict[Term, Term] = {} if active.constant is None else {parameter(0): active.constant}
        pairs = list(enumerate(active.picks))
        is_general = is_at_root(passive, active.awaited)
        for theirs, ours in pairs:  # the list grows as it is read
            if parameter(theirs) not in table:
                table[parameter(theirs)] = home.node(ours)
                if not is_general and theirs in source.arguments and ours in home.arguments:
                    pairs += zip(source.arguments[theirs], home.arguments[ours], strict=True)
        if not is_general and any(parameter(number) not in table for number in parameters_in(category)):
            raise NeedsInput
        return substitute(category, table)

    def _general_step(self, outcome: Outcome, home: Template) -> Step:
        daughter = outcome.next_daughter() if outcome.stage.slots else None
        if daughter is not None:
            daughter = home.fold(daughter, self._key)
            if type(daughter) is Compound and daughter.depth > self._grammar.goal_depth:
                raise NeedsInput  # the restrictor spares the parts of the input
        return self.step(outcome, outcome.values, daughter, home)

    def step(self, outcome: Outcome, values: Values, daughter: Term | None, home: Template) -> Step:
        """The step to a rule's outcome, given its values and its next daughter in the terms of `home`."""
        stage = outcome.stage
        self.size += 1
        if daughter is None:
            category = home.fold(values[0], self._key)
            is_general = all(number < home.root.size for number in parameters_in(category))
            return Step((home.root if is_general else home).passive(category), stage, stage.production)
        following = stage.after(outcome.choice)
        symbols = stage.production.accepts[following.position]
        if symbols and symbols[0] in self._coarse:
            daughter = self._meanings_of(daughter)
        key = (stage, values, daughter)
        lemma = home.actives.get(key)
        if lemma is None:
            picks = parameters_in(daughter)
            meaning = feature(daughter, self._key)
            constant = None
            if picks:
                daughter = substitute(
                    daughter, {parameter(old): parameter(new) for new, old in enumerate(picks)}
                )
            elif (
                type(meaning) is Compound
                and meaning.depth > 1
                and is_ground(meaning)
                and not has_hidden(meaning)
            ):
                daughter, constant = with_feature(daughter, self._key, parameter(0)), meaning
            size = len(picks) if constant is None else 1
            awaited = self.root(symbols, daughter, size)
            lemma = Selection(values, stage, home, awaited, following)
            lemma.picks, lemma.constant = tuple(picks), constant
            lemma = home.actives.setdefault(key, lemma)
        return Step(lemma, stage, None)

    def _meanings_of(self, daughter: Term) -> Term:
        """A daughter with just its name and the features that hold the input, if its meaning is known."""
        meaning = feature(daughter, self._key)
        if type(daughter) is not Compound or meaning is None or not is_ground(meaning) or has_hidden(meaning):
            return daughter
        kept = {k: v for k, v in features(daughter).items() if k in (NAME, self._key) or has_parameters(v)}
        return instantiate((structure(kept, daughter.args[-1]),), {}, GOAL_VARIABLES)[0]


def _grammar_order(prediction: Prediction) -> int:
    return prediction.rule.number


def is_at_root(passive: Lemma, root: Goal) -> bool:
    """Whether a passive lemma has only the parameters of this root template, and so holds under any leaf."""
    return root.passives.get(passive.values[0]) is passive
