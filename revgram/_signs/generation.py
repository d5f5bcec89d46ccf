"""Deduction over signs with the meaning as the essential feature (Carroll and Oepen 2005).

There is an item set for each bag of the input's predications, and two phrases combine if their bags are
disjoint. A phrase is dropped once it has lost hold of a variable that a predication outside it needs.

The chart grows in rounds, and wordings are listed after each. Three things wait for a later round:

- The modifiers of a head that has many are first taken in one order only; see `Target.gaps`.
- Of a word with very many forms, each round takes some more, those with the fewest affixes first.
- What says nothing can be added without end, so it has a *cost*, and each `level` allows one more. A word
  without meaning costs 1 unless a trigger rule suggests it. So does each such word that is repeated or beyond
  a few in a row, and each repeat of a lexical rule.
"""

from __future__ import annotations

from typing import Final, NamedTuple

from revgram._deduction.items import Item, ItemSet
from revgram._deduction.limits import Budget
from revgram._deduction.strategies import Agenda
from revgram._signs.combining import Combiner
from revgram._signs.index import Index, Relation
from revgram._signs.lexicon import Entry, Word, Words
from revgram._signs.lookup import MOST_LEXICAL_RULES, STEPS_FOR_A_SIGN
from revgram._signs.packing import PackedChart
from revgram._signs.signs import Applied, Begun, Schema, Sign
from revgram._signs.target import Target
from revgram._structures.definitions import Definition
from revgram._structures.structure import Structure
from revgram._structures.unification import Workspace

_GAP: Final = 1 << 20  # more than the predications of any input
_FREE_RUN: Final = 5  # as in "that it will have been raining"
_LEVELS_BEFORE_GAPS: Final = 3
_FORMS_AT_FIRST: Final = 200


class Part:
    """An item with its cost. `run` has a bit for each meaningless word since it last took a predication."""

    def __init__(self, item: Item, covered: int, cost: int, run: int) -> None:
        self.item = item
        self.covered = covered
        self.cost = cost
        self.run = run


class _Inflection(NamedTuple):
    word: Word
    form: str
    rules: list[int]
    cost: int


class Bag(ItemSet):
    """The items that say just the `covered` predications."""

    def __init__(self, covered: int, needed: int, gaps: int) -> None:
        super().__init__(-1)
        self.covered = covered
        self.needed = needed
        self.stage = gaps * _GAP + covered.bit_count()
        self.actives: list[Part] = []
        self.passives: list[Part] = []

    def release(self) -> None:
        super().release()
        self.actives, self.passives = [], []


def _bits(choice: list[int]) -> int:
    return sum([1 << number for number in choice])


def _schemata(
    index: Index, space: Workspace, target: Target, budget: Budget, all_rules: bool
) -> list[Schema]:
    """A copy of each rule for each way in which it can say some of the input, or nothing."""
    tables = index.tables
    schemata: list[Schema] = []
    for rule in tables.rules:
        relations = index.of_rules[rule]
        if rule.name in index.ungenerated and not all_rules:
            continue
        if not all(target.candidates(relation) for relation in relations):
            continue
        if rule in index.plain_rules:
            schemata.append(index.plain_rules[rule])
            continue
        for choice in target.choices(rule.structure, index.rule_rels, budget):
            root = target.instance(rule.structure, index.rule_rels, choice)
            schema = (
                None if root is None else tables.restricted(space, rule, root, tables.generation_restrictor)
            )
            if schema is not None:
                schema.covers = _bits(choice)
                schemata.append(schema)
                if not relations:
                    index.plain_rules[rule] = schema
    return schemata


class SignGeneration(PackedChart):
    """Some word or rule has the predicate of each predication in `named`, and fits each in `said`."""

    def __init__(
        self,
        index: Index,
        words: Words,
        space: Workspace,
        agenda: Agenda,
        budget: Budget,
        target: Target,
        all_rules: bool,
    ) -> None:
        tables = index.tables
        schemata = _schemata(index, space, target, budget, all_rules)
        super().__init__(Combiner(tables, schemata, tables.generation_restrictor), space, agenda, budget)
        self.target = target
        self.level = 0
        self.said = self.named = 0
        self.bags: dict[int, Bag] = {}
        self._index = index
        self._words = words
        self._gaps = 0
        self._filled: list[Bag] = []
        self._bits: dict[Entry, int] = {}
        self._costs: dict[Item, tuple[int, int]] = {}
        self._later_words: list[_Inflection] = []
        self._more_forms: list[list[_Inflection]] = []
        self._later_entries: list[Entry] = []
        self._later_pairs: dict[int, list[tuple[Part, Part]]] = {}
        self._corner = Part(Item(self.combiner.corner, self.bag(0), self.bag(0), []), 0, 0, 0)
        self._lexical_rules = [
            number
            for number, rule in enumerate(tables.lexical_rules)
            if rule in index.of_rules and self._may_say(index.of_rules[rule])
        ]
        for schema in schemata:
            self.said |= schema.covers
        for relations in index.of_rules.values():
            self._name([relation for relation in relations if not target.is_vague(relation)])

    def begin(self) -> None:
        """Run the first round."""
        index, target = self._index, self.target
        for entry in self._entries():
            self._scan(entry, 0)
        self._scan_generics()
        likely = {trigger.entry for trigger in index.triggers if target.fires(trigger)}
        for entry in index.empty:
            if entry.definition.name in likely:
                self._scan(entry, 0)
            else:
                self._later_entries.append(entry)
        self._run()

    def has_gaps_left(self) -> bool:
        """Whether there are more orders of modifiers, or more forms of a word."""
        return bool(self._more_forms) or (self.next_stage() is not None and self.said == self.target.whole)

    def untried(self) -> int:
        """How many words without meaning wait for the next level."""
        return len(self._later_entries)

    def is_complete(self, max_length: float) -> bool:
        """Whether the chart has every wording of up to this length. None costs more than it has words."""
        if self.level >= max_length and not self._later_words:
            return not self.has_gaps_left()
        if self.said != self.target.whole:
            return not (self._more_forms or self._later_words or self._later_entries)
        return not (self.has_gaps_left() or self._later_words or self._later_entries or self._later_pairs)

    def grow(self, has_wordings: bool) -> None:
        """Run one more round, unless `pause_at` ends it for good.

        Other orders of modifiers seldom give a first wording, so they wait until there is one.
        """
        has_levels = bool(self._later_words or self._later_entries or self._later_pairs)
        if self.has_gaps_left() and (has_wordings or not has_levels or self.level >= _LEVELS_BEFORE_GAPS):
            self._gaps += 1
            waiting, self._more_forms = self._more_forms, []
            for states in waiting:
                self._inflect(states)
        else:
            self.level += 1
            entries, words = self._later_entries, self._later_words
            self._later_entries, self._later_words = [], []
            for entry in entries:
                self._scan(entry, 1)
            self._inflect(words)
            for active, passive in self._later_pairs.pop(self.level, []):
                if self.budget.steps < self.pause_at:
                    self._combine(active, passive)
        self._run()

    def _run(self) -> None:
        stage = self.next_stage()
        while stage is not None and stage // _GAP <= self._gaps and self.said == self.target.whole:
            if self.budget.steps >= self.pause_at:
                break
            self.run_stage()
            stage = self.next_stage()

    def answers(self, roots: list[Structure]) -> list[Item]:
        whole = self.bag(self.target.whole)
        return self.answers_in(whole, whole, roots)

    def bag(self, covered: int) -> Bag:
        bag = self.bags.get(covered)
        if bag is None:
            bag = self.bags[covered] = Bag(covered, self.target.needed(covered), self.target.gaps(covered))
            self.ends.append(bag)
        return bag

    def _may_say(self, relations: list[Relation]) -> bool:
        return all(self.target.candidates(relation) for relation in relations)

    def _name(self, relations: list[Relation]) -> None:
        for relation in relations:
            self.named |= _bits(self.target.candidates(relation))

    def _entries(self) -> list[Entry]:
        index, target = self._index, self.target
        entries: list[Entry] = []
        for predication in target.mrs.predications:
            entries += index.by_string.get(predication.predicate, [])
            entries += index.by_constant.get(predication.constant or "", [])
        for type_, typed in index.by_type.items():
            if target.candidates(Relation(type_, None)):
                entries += typed
        for entry in entries:
            self._name([relation for relation in index.relations[entry] if not target.is_vague(relation)])
        return [entry for entry in dict.fromkeys(entries) if self._may_say(index.relations[entry])]

    def _scan_generics(self) -> None:
        """A constant that no entry has is spelt as it is, if the grammar could read it back."""
        index, tables = self._index, self.tables
        if not self.target.underspecified and not tables.enabled("token-mapping"):
            return
        path = ".".join(tables.features("lex-carg-path", "SYNSEM LKEYS KEYREL CARG"))
        unsaid = [p for number, p in enumerate(self.target.mrs.predications) if not self.said >> number & 1]
        for constant in dict.fromkeys([p.constant for p in unsaid if p.constant]):
            for generic in index.generics:
                name, equations, file, line = generic.definition
                kept = [e for e in equations if e[0] != path or not e[1].startswith('"')]
                entry = Entry(
                    Definition(name, [*kept, (path, '"' + constant)], file, line), generic.number, [constant]
                )
                word = self._words.tried(entry)
                if word is not None:
                    self._inflect([_Inflection(word, constant, [], 0)])

    def _scan(self, entry: Entry, cost: int) -> None:
        self._inflect([_Inflection(self._words.of_entry(entry), entry.stem[-1], [], cost)])

    def _inflect(self, states: list[_Inflection]) -> None:
        """Add words and what lexical rules make of them, for as long as they fit the input."""
        lexicon, rules = self._words.lexicon, self.tables.lexical_rules
        for place, state in enumerate(states):  # the list grows as it is read
            if place >= _FORMS_AT_FIRST << self._gaps:
                self._more_forms.append(states[place:])
                return
            if state.cost > self.level:
                self._later_words.append(state)
                continue
            self.budget.spend(3 * STEPS_FOR_A_SIGN)  # a word is kept whole, and so is large
            if len(state.rules) > MOST_LEXICAL_RULES:
                name = state.word.entry.definition.name
                raise self.budget.exceeded(f"lexical rules apply to {name} without end")
            if not self._place(state):
                continue
            affixes = sum([rules[number].name in lexicon.spelling.changes for number in state.rules])
            for number in self._lexical_rules:
                rule = rules[number]
                is_affix = rule.name in lexicon.spelling.changes
                if is_affix and affixes >= lexicon.most_affixes:
                    continue
                derived = self._words.derived(self.space, state.word, number)
                if derived is not None:
                    cost = state.cost + (number in state.rules and not self._index.of_rules[rule])
                    for form in lexicon.spelling.inflect(rule.name, state.form) if is_affix else [state.form]:
                        states.append(_Inflection(derived, form, [*state.rules, number], cost))

    def _place(self, state: _Inflection) -> bool:
        """Add a word to the bag of each set of predications that it can say. False if there is none."""
        target, path, word = self.target, self._index.word_rels, state.word
        fits = False
        for choice in target.choices(word.sign.structure, path, self.budget):
            root = target.instance(word.sign.structure, path, choice)
            structure = None if root is None else self.space.store(root, self.combiner.restrictor)
            if structure is not None:
                fits = True
                sign, bag = self.combiner.sign(structure), self.bag(_bits(choice))
                self.said |= bag.covered
                if not bag.needed & ~sign.variables:
                    steps = word.steps((*word.entry.stem[:-1], state.form))
                    self._note(
                        self.add_word(sign, steps, bag, bag),
                        state.cost,
                        0 if choice else self._bit(word.entry),
                    )
        return fits

    def _bit(self, entry: Entry) -> int:
        return self._bits.setdefault(entry, 1 << len(self._bits))

    def _note(self, item: Item, cost: int, run: int) -> None:
        """An item costs what the cheapest derivation does that it has when it is taken up."""
        known = self._costs.get(item)
        if known is None or cost < known[0] or (cost == known[0] and run.bit_count() < known[1].bit_count()):
            self._costs[item] = (cost, run)

    def merge(self, item: Item, rival: Item) -> None:
        super().merge(item, rival)
        cost, run = self._costs.pop(rival)
        self._note(item, cost, run)

    def stage(self, item: Item) -> int:
        bag = item.end
        assert isinstance(bag, Bag)
        return bag.stage

    def _enter(self, item: Item) -> Part:
        bag = item.end
        assert isinstance(bag, Bag)
        if not bag.actives and not bag.passives:
            self._filled.append(bag)
        cost, run = self._costs[item]
        part = Part(item, bag.covered, cost, run)
        (bag.passives if item.lemma.passive else bag.actives).append(part)
        return part

    def complete_active(self, active: Item) -> None:
        """A rule in progress takes the phrases of every bag that is disjoint from its own."""
        own = self._enter(active)
        for bag in self._filled:
            if not bag.covered & own.covered:
                for passive in bag.passives:
                    self._combine(own, passive)

    def complete_passive(self, passive: Item) -> None:
        if self.take_up(passive):
            own = self._enter(passive)
            for bag in self._filled:
                if not bag.covered & own.covered:
                    for active in bag.actives:
                        self._combine(active, own)
            self._combine(self._corner, own)

    def _combine(self, active: Part, passive: Part) -> None:
        begun, sign = active.item.lemma, passive.item.lemma
        assert isinstance(begun, Begun) and isinstance(sign, Sign)
        self.budget.spend()
        is_corner = active is self._corner
        run = 0 if active.covered and passive.covered else active.run | passive.run
        is_padded = run != 0 and (active.run & passive.run != 0 or run.bit_count() > _FREE_RUN)
        cost = active.cost + passive.cost + int(is_padded and not is_corner)
        if cost > self.level:
            self._later_pairs.setdefault(cost, []).append((active, passive))
            return
        covered = active.covered | passive.covered
        left = None if is_corner else active.item
        for step in self.combiner.steps(self.space, begun, sign, covered):
            dot, mother = step.dot, step.lemma
            if isinstance(dot, Applied) and isinstance(mother, Sign):
                bag = self.bag(covered | dot.schema.covers)
                is_placed = not dot.schema.spanning or bag.covered == self.target.whole
                if is_placed and not bag.needed & ~mother.variables:
                    item = self.add_phrase(mother, bag, bag, (step, left, passive.item))
                    self._note(item, cost, 0 if dot.schema.covers else run)
            else:
                bag = self.bag(covered)
                self.add(step, bag, bag, left, passive.item)
                self._note(bag.items[mother, bag], cost, run)
