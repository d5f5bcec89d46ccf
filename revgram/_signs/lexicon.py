"""Entries, and the words that lexical rules make of them. All is made on demand, and remembered."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Final

from revgram._deduction.lemmas import Step
from revgram._errors import GrammarError
from revgram._signs.combining import learn, profile_of, unified
from revgram._signs.signs import LookedUp, Schema, Sign, production
from revgram._signs.spelling import Spelling, folded
from revgram._signs.tables import Tables
from revgram._structures.definitions import Definition
from revgram._structures.structure import Structure, Type
from revgram._structures.unification import Workspace

_FIRST_NUMBER: Final = 1_000_000  # rules have those below
_SLOT: Final = "\0"


class Entry:
    """A lexical entry and its words, without its structure."""

    def __init__(self, definition: Definition, number: int, stem: list[str]) -> None:
        self.definition = definition
        self.number = number
        self.stem = stem


class Word:
    """An entry, or what a lexical rule makes of another word. Its sign lacks nothing but the daughters."""

    def __init__(self, entry: Entry, sign: Sign, rule: Schema | None, daughter: Word | None) -> None:
        self.entry = entry
        self.sign = sign
        self.rule = rule
        self.daughter = daughter
        self.derived: list[Word | None] | None = None  # by lexical rule; itself where that is untried
        self.restricted: Sign | None = None  # for parsing
        self.dependencies: list[Type] | None = None

    def chain(self) -> list[Word]:
        """The words that this one is made of, from the entry up to itself."""
        words = [self]
        daughter = self.daughter
        while daughter is not None:
            words.append(daughter)
            daughter = daughter.daughter
        return words[::-1]

    def steps(self, forms: tuple[str, ...]) -> list[Step]:
        """The derivation of the word as it is spelt, from the entry up."""
        steps: list[Step] = []
        for word in self.chain():
            rule, entry = word.rule, word.entry
            made = production(entry.definition, entry.number, forms) if rule is None else rule.production
            steps.append(Step(word.sign, LookedUp(word.sign), made))
        return steps


class Lexicon:
    """The entries of a grammar, by their last word, which is the one that is inflected."""

    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        self.spelling = Spelling(tables.specification)
        self.most_affixes = _number(tables, "ortho-max-rules", 20)
        self._orthography = tables.features("orth-path", "STEM")
        self._first = ".".join([*self._orthography, "FIRST"])
        self._prefix = ".".join([*self._orthography, ""])
        self.entries: list[Entry] = []
        self.generics: list[Entry] = []
        self.by_last_word: dict[str, list[Entry]] = {}
        for definition in tables.instances("lex-entry"):
            entry = Entry(definition, _FIRST_NUMBER + len(self.entries), self._stem(definition))
            self.entries.append(entry)
            if entry.stem:
                self.by_last_word.setdefault(folded(entry.stem[-1]), []).append(entry)
        for definition in tables.instances("generic-lex-entry"):
            self.generics.append(Entry(definition, -1 - len(self.generics), []))

    def _stem(self, definition: Definition) -> list[str]:
        """Nearly always the entry itself lists its words, and need not be expanded."""
        stem: list[str] = []
        for equation in definition.equations:
            path, value = equation[0], equation[1]
            if path.startswith(self._prefix) and path.endswith(".FIRST") and value.startswith('"'):
                stem.append(value[1:])
        if stem:
            return stem
        system = self.tables.system
        space = system.borrow()
        words = space.get(system.describe(space, definition), system.path(".".join(self._orthography)))
        stem = [cell.type.name for cell in self.tables.members(space, words) if cell.type.is_string]
        system.give_back(space)
        return stem

    def shapes(self, entries: Sequence[Entry]) -> list[tuple[Structure, list[Entry]]]:
        """The entries in groups that differ only in their strings, each with a structure for `filled`.

        A large lexicon has a few thousand such groups, so this is how all entries are checked and indexed.
        """
        groups: dict[str, list[Entry]] = {}
        for entry in entries:
            parts = [
                e[0] + (_SLOT if e[1].startswith('"') else " " + e[1]) for e in entry.definition.equations
            ]
            groups.setdefault(" ".join(parts), []).append(entry)
        system = self.tables.system
        shapes: list[tuple[Structure, list[Entry]]] = []
        for group in groups.values():
            equations = [
                (equation[0], f'"{_SLOT}{place}' if equation[1].startswith('"') else equation[1])
                for place, equation in enumerate(group[0].definition.equations)
            ]
            try:
                shapes.append((system.instance(Definition("", equations)), group))
            except GrammarError:  # a true fault, or the entry repeats a string that its type has
                shapes += [(system.instance(entry.definition), [entry]) for entry in group]
        return shapes


def filled(name: str, entry: Entry) -> str:
    """What a string in the structure of a shape is in one of its entries."""
    return entry.definition.equations[int(name[1:])][1][1:] if name.startswith(_SLOT) else name


def _number(tables: Tables, setting: str, default: int) -> int:
    text = tables.word(setting, str(default))
    if not text.isdecimal():
        raise GrammarError(f"{setting}: expected a number, found {text}", tables.specification.file)
    return min(int(text), 100)


class Words:
    """The words made so far. `size` is about how many numbers they hold."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.tables = lexicon.tables
        self.size = 0
        self._of_entry: dict[Entry, Word] = {}

    def of_entry(self, entry: Entry) -> Word:
        word = self._of_entry.get(entry)
        if word is None:
            word = self.made(entry, self.tables.system.instance(entry.definition), None, None)
            word = self._of_entry.setdefault(entry, word)
        return word

    def tried(self, entry: Entry) -> Word | None:
        """The word of an entry that was made for one call, unless its parts clash."""
        try:
            return self.made(entry, self.tables.system.instance(entry.definition), None, None)
        except GrammarError:
            return None

    def made(self, entry: Entry, structure: Structure, rule: Schema | None, daughter: Word | None) -> Word:
        self.size += 4 * structure.root
        return Word(entry, Sign(structure), rule, daughter)

    def derived(self, space: Workspace, word: Word, number: int) -> Word | None:
        """What the lexical rule with this number makes of a word. This may clear the workspace."""
        tables = self.tables
        derived = word.derived
        if derived is None:
            fits = profile_of(word.sign, tables.learner.current, tables, space).fits
            derived = word.derived = [word if fits[rule.slot] else None for rule in tables.lexical_rules]
        result = derived[number]
        if result is word:
            rule = tables.lexical_rules[number]
            root = unified(space, rule, [word.sign])
            structure: Structure | None = None
            if root is not None:
                space.drop(root, tables.deleted)
                structure = space.store(root)
            elif tables.learner.learning:
                learn(tables, space, rule, 0, word.sign, None)
            result = derived[number] = (
                None if structure is None else self.made(word.entry, structure, rule, word)
            )
        return result
