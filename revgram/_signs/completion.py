"""The tokens that can follow a prefix, found by parsing the prefix followed by any words at all.

The chart has two more vertices than the prefix needs. Every word of the lexicon leads from the end of the
prefix to the last vertex, and again from the last vertex to itself. So the phrases on that loop are all the
phrases of the language, and a token can come next if some sentence uses its word on the way there.

The signs that reach the last vertex are made more general, which can add tokens but never loses one. They
lose their strings, so that words which differ only in their predicates share an item. They are also cut off
at some depth, so that the loop has an end. If it still has too many phrases, a smaller depth is tried.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator
from typing import Final

from revgram._deduction.items import Edge, Item, ItemSet, children
from revgram._deduction.lemmas import Step
from revgram._deduction.limits import Budget
from revgram._deduction.strategies import Agenda
from revgram._grammar.graphs import components
from revgram._signs.lexicon import Entry, Word, Words
from revgram._signs.lookup import MOST_LEXICAL_RULES, STEPS_FOR_A_SIGN, Lexeme, Token
from revgram._signs.parsing import SignParse
from revgram._signs.processor import Memory
from revgram._signs.signs import Sign
from revgram._signs.spelling import folded
from revgram._structures.structure import Structure, Type
from revgram._structures.unification import Workspace

_DEPTHS: Final = (24, 7, 4, 0)
_MOST_PAIRS: Final = 3000  # of neighbouring items, for each two places at which they begin


class _TooMany(Exception):
    """More phrases reach the last vertex than are worth waiting for."""


class _OpenEnded(SignParse):
    def __init__(
        self,
        memory: Memory,
        space: Workspace,
        agenda: Agenda,
        budget: Budget,
        lexemes: list[Lexeme],
        depth: int,
    ) -> None:
        self._depth = depth
        self._pairs: Counter[tuple[int, int]] = Counter()
        self._cut: dict[Sign, Sign] = {}
        super().__init__(memory.combiner, space, agenda, budget, lexemes)

    def complete(self, active: Item, passive: Item) -> None:
        if self._depth and passive.end is self.ends[-1]:
            self._pairs[active.origin.index, passive.origin.index] += 1
            if self._pairs[active.origin.index, passive.origin.index] > _MOST_PAIRS:
                raise _TooMany
        super().complete(active, passive)

    def add_phrase(self, sign: Sign, origin: ItemSet, end: ItemSet, edge: Edge) -> Item:
        if end is self.ends[-1]:
            if sign not in self._cut:
                outline = _outline(sign.structure, self._depth, self.tables.hierarchy.string)
                self._cut[sign] = self.combiner.sign(outline)
            sign = self._cut[sign]
        return super().add_phrase(sign, origin, end, edge)


def _outline(structure: Structure, depth: int, string: Type) -> Structure:
    """A more general structure, which has no strings and nothing that lies only deeper than this."""
    starts, arcs = structure.starts, structure.arcs
    depths = {structure.root: 0}
    nodes = [structure.root]
    for node in nodes:  # the list grows as it is read
        for value in arcs[starts[node] + 1 : starts[node + 1] : 2] if depths[node] < depth else []:
            if value not in depths:
                depths[value] = depths[node] + 1
                nodes.append(value)
    numbers = {node: number for number, node in enumerate(sorted(nodes))}
    types: list[Type] = []
    kept_starts = [0]
    kept: list[int] = []
    for node in numbers:
        types.append(string if structure.types[node].is_string else structure.types[node])
        for place in range(starts[node], starts[node + 1], 2) if depths[node] < depth else range(0):
            kept += [arcs[place], numbers[arcs[place + 1]]]
        kept_starts.append(len(kept))
    return Structure(types, kept_starts, kept)


def next_tokens(
    memory: Memory,
    space: Workspace,
    agenda: Callable[[], Agenda],
    budget: Budget,
    prefix: list[Token],
    roots: list[Structure],
) -> list[str]:
    """All that can come next, and perhaps some that cannot, since the forest is packed and never unpacked."""
    lexemes, _ = memory.lookup.lexemes(space, prefix, budget, is_whole=False)
    typed, end = [folded(token.form) for token in prefix], len(prefix)
    tokens: dict[Step, str] = {}
    for word, forms in _all_words(memory.words, space, budget):
        lexemes.append(Lexeme(end + 1, end + 1, word, word.steps(forms)[-1:]))
        for begun, form in enumerate(forms[: end + 1]):  # the prefix may end inside an entry of several words
            if typed[end - begun :] == [folded(one) for one in forms[:begun]]:
                lexemes.append(Lexeme(end - begun, end + 1, word, word.steps(forms)[-1:]))
                tokens[lexemes[-1].steps[0]] = form
    if min([lexeme.start for lexeme in lexemes], default=1) > 0:
        return []
    answers: list[Item] = []
    for depth in _DEPTHS:
        try:
            chart = _OpenEnded(memory, space, agenda(), budget, lexemes, depth)
            answers = chart.run(roots)
        except _TooMany:
            continue
        chart.release(answers)
        break
    used = [step for group in components(answers, children) for item in group for step, _, _ in item.edges]
    return sorted({tokens[step] for step in used if step in tokens})


def _all_words(words: Words, space: Workspace, budget: Budget) -> Iterator[tuple[Word, tuple[str, ...]]]:
    """Each word with its tokens. A generic entry has none."""
    for entry in [*words.lexicon.entries, *words.lexicon.generics]:
        for word, form in _inflected(words, entry, space, budget):
            yield word, (*entry.stem[:-1], form) if entry.stem else ()


def _inflected(words: Words, entry: Entry, space: Workspace, budget: Budget) -> Iterator[tuple[Word, str]]:
    lexicon = words.lexicon
    states = [(words.of_entry(entry), entry.stem[-1] if entry.stem else "", 0, 0)]
    while states:
        word, form, rules, affixes = states.pop()
        budget.spend(STEPS_FOR_A_SIGN)
        if rules > MOST_LEXICAL_RULES:
            raise budget.exceeded(f"lexical rules apply to {entry.definition.name} without end")
        yield word, form
        for number, rule in enumerate(words.tables.lexical_rules):
            is_affix = rule.name in lexicon.spelling.changes
            if not is_affix or affixes < lexicon.most_affixes:
                derived = words.derived(space, word, number)
                if derived is not None:
                    forms = lexicon.spelling.inflect(rule.name, form) if is_affix and entry.stem else [form]
                    states += [(derived, one, rules + 1, affixes + is_affix) for one in forms]
