"""From tokens to the words that a parse begins with: token mapping, lookup, spelling and filtering."""

from __future__ import annotations

from typing import Final, NamedTuple

from revgram._deduction.lemmas import Step
from revgram._deduction.limits import Budget
from revgram._signs.lexicon import Entry, Word, Words
from revgram._signs.mapping import Edge, Mapper, text_at
from revgram._signs.spelling import folded
from revgram._signs.tables import Tables
from revgram._structures.definitions import Definition
from revgram._structures.structure import BOTTOM, Structure, Type
from revgram._structures.unification import Workspace

MOST_LEXICAL_RULES: Final = 100
STEPS_FOR_A_SIGN: Final = 40
"""What making a sign counts as, so that the limit on steps bounds the memory too."""

_NOTHING: Final = Structure([BOTTOM], [0, 0], [])


class Token(NamedTuple):
    """A token of the input, and where it lies among the characters."""

    form: str
    start: int
    end: int


class Lexeme(Edge):
    """A word at its place in the input, with its derivation from the entry up."""

    def __init__(self, start: float, end: float, word: Word, steps: list[Step]) -> None:
        super().__init__(start, end, word.sign.structure)
        self.word = word
        self.steps = steps


class Reader:
    """What a grammar says about its tokens and about which words to keep."""

    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        self.maps_tokens = tables.enabled("token-mapping")
        self.token_rules = Mapper(tables, "token-mapping-rule" if self.maps_tokens else "")
        self.filters = Mapper(tables, "lexical-filtering-rule")
        self.form = tables.path("token-form-path", "+FORM")
        self.tokens = tables.path("lexicon-tokens-path", "TOKENS +LIST")
        self.last_token = tables.path("lexicon-last-token-path", "TOKENS +LAST")
        paths = [".".join(path.upper().split()) for path in tables.names("chart-dependencies")]
        self.dependencies = [tables.system.path(path) for path in paths[: len(paths) // 2 * 2]]

    def token(self, number: int, token: Token) -> Structure:
        """A token as a structure. It has no part of speech, as there is no tagger."""
        tables = self.tables
        null = tables.word("null-type", "null")
        equations = [("", tables.word("token-type", "token"))]
        for setting, rest, value in [
            ("token-form-path", "", '"' + token.form),
            ("token-from-path", "", f'"{token.start}'),
            ("token-to-path", "", f'"{token.end}'),
            ("token-id-path", ".LIST.FIRST", f'"{number}'),
            ("token-id-path", ".LIST.REST", "#last"),
            ("token-id-path", ".LAST", "#last"),
            ("token-postags-path", "", null),
            ("token-posprobs-path", "", null),
        ]:
            path = ".".join(tables.features(setting, "+FORM" if setting == "token-form-path" else ""))
            if path:
                equations.append((path + rest, value))
        return tables.system.instance(Definition("a token", equations, tables.specification.file))


class Lookup:
    """Finds words for tokens, and remembers what it has found."""

    def __init__(self, reader: Reader, words: Words) -> None:
        self._reader = reader
        self._words = words
        self._analyses: dict[str, dict[str, dict[str, list[str]]]] = {}
        self._spelt: dict[tuple[object, ...], tuple[int, list[tuple[Word, list[Step]]]]] = {}

    def lexemes(
        self, space: Workspace, tokens: list[Token], budget: Budget, is_whole: bool = True
    ) -> tuple[list[Lexeme], list[str]]:
        """The words of an input, and the tokens that none covers. More may follow unless it `is_whole`."""
        reader = self._reader
        forms: dict[Edge, str] = {}
        for number, token in enumerate(tokens):
            budget.spend()
            structure = reader.token(number, token) if reader.maps_tokens else _NOTHING
            forms[Edge(float(number), float(number + 1), structure)] = token.form
        if reader.maps_tokens:
            mapped = reader.token_rules.apply(space, list(forms), budget)
            forms = {edge: text_at(edge.structure, reader.form) or "" for edge in mapped}
        arriving: dict[float, list[Edge]] = {}
        for edge in forms:
            arriving.setdefault(edge.end, []).append(edge)
        found: list[Edge] = []
        covered: set[tuple[float, float]] = set()
        for last in forms:
            for entry, stem, run in self._entries(last, forms, arriving, budget):
                for word, steps in self._spell(space, entry, stem, run, [forms[e] for e in run], budget):
                    found.append(Lexeme(run[0].start, last.end, word, steps))
                    covered.update([(edge.start, edge.end) for edge in run])
        unknown = [
            form
            for edge, form in forms.items()
            if (edge.start, edge.end) not in covered
            and not any(start < edge.end and edge.start < end for start, end in covered)
        ]
        kept = [edge for edge in reader.filters.apply(space, found, budget) if isinstance(edge, Lexeme)]
        return self._supported(space, kept) if is_whole else kept, list(dict.fromkeys(unknown))

    def _analysis(self, form: str, budget: Budget) -> dict[str, dict[str, list[str]]]:
        analysis = self._analyses.get(form)
        if analysis is None:
            lexicon = self._words.lexicon
            analysis = lexicon.spelling.analyse(folded(form), lexicon.most_affixes, budget.check)
            self._analyses[form] = analysis
            self._words.size += (50 + len(form)) * len(analysis)
        return analysis

    def _entries(
        self, last: Edge, forms: dict[Edge, str], arriving: dict[float, list[Edge]], budget: Budget
    ) -> list[tuple[Entry, str, list[Edge]]]:
        """The entries that may end with a token, each with the stem of that token and all its tokens."""
        lexicon = self._words.lexicon
        found: list[tuple[Entry, str, list[Edge]]] = []
        for stem in self._analysis(forms[last], budget):
            for entry in lexicon.by_last_word.get(stem, []):
                runs = [[last]]
                for word in entry.stem[-2::-1]:
                    runs = [
                        [edge, *run]
                        for run in runs
                        for edge in arriving.get(run[0].start, [])
                        if folded(forms[edge]) == folded(word)
                    ]
                found += [(entry, stem, run) for run in runs]
            if self._reader.maps_tokens:
                found += [(entry, stem, [last]) for entry in lexicon.generics]
        return found

    def _spell(
        self, space: Workspace, entry: Entry, stem: str, run: list[Edge], forms: list[str], budget: Budget
    ) -> list[tuple[Word, list[Step]]]:
        """The words of an entry in which lexical rules have made the token out of the stem."""
        key = (entry, stem, *forms, *[edge.structure for edge in run])
        known = self._spelt.get(key)
        if known is not None:
            budget.spend(known[0])  # so that no limit depends on what is remembered
            return known[1]
        words, lexicon = self._words, self._words.lexicon
        analysis, surface = self._analysis(forms[-1], budget), folded(forms[-1])
        first = self._with_tokens(space, entry, run) if self._reader.maps_tokens else words.of_entry(entry)
        states: list[tuple[Word, str, int, int]] = [] if first is None else [(first, stem, 0, 0)]
        spelt: list[tuple[Word, list[Step]]] = []
        before = budget.steps
        while states:  # depth first, which soon finds rules that feed themselves
            word, form, rules, affixes = states.pop()
            budget.spend(STEPS_FOR_A_SIGN)
            if rules > MOST_LEXICAL_RULES:
                raise budget.exceeded(f"lexical rules apply to {entry.definition.name} without end")
            if form == surface:
                spelt.append((word, word.steps(tuple(forms))))
            for number, rule in enumerate(words.tables.lexical_rules):
                is_affix = rule.name in lexicon.spelling.changes
                if is_affix and (rule.name not in analysis[form] or affixes >= lexicon.most_affixes):
                    continue
                derived = words.derived(space, word, number)
                if derived is not None:
                    for result in analysis[form][rule.name] if is_affix else [form]:
                        states.append((derived, result, rules + 1, affixes + is_affix))
        words.size += 100 + 50 * len(spelt)
        self._spelt[key] = (budget.steps - before, spelt)
        return spelt

    def _with_tokens(self, space: Workspace, entry: Entry, run: list[Edge]) -> Word | None:
        tables = self._reader.tables
        structure = self._words.of_entry(entry).sign.structure
        space.clear()
        root = space.load(structure)
        rest = space.reach_path(root, self._reader.tokens)
        if rest is None:
            return self._words.of_entry(entry)
        token = rest
        for edge in run:
            token = space.load(edge.structure)
            first = None if rest is None else space.reach_path(rest, tables.first)
            if rest is None or first is None or not space.unify(first, token):
                return None
            rest = space.reach_path(rest, tables.rest)
        last = space.get(root, self._reader.last_token)
        if rest is None or not space.narrow(rest, tables.type_named(tables.word("null-type", "null"))):
            return None
        stored = space.store(root) if last is None or space.unify(last, token) else None
        return None if stored is None else self._words.made(entry, stored, None, None)

    def _supported(self, space: Workspace, lexemes: list[Lexeme]) -> list[Lexeme]:
        """Without the words that depend on another, such as a particle, which the input lacks."""
        paths, hierarchy = self._reader.dependencies, space.hierarchy
        if not paths:
            return lexemes
        values = [[self._dependencies(space, word) for word in lexeme.word.chain()] for lexeme in lexemes]
        dropped: set[int] = set()
        for place in range(0, len(paths), 2):
            offered = {own[place + 1] for chain in values for own in chain}
            for number, chain in enumerate(values):
                for needed in {own[place] for own in chain}:
                    is_free = needed is BOTTOM or needed is hierarchy.top
                    if not is_free and all(hierarchy.meet(needed, other) is BOTTOM for other in offered):
                        dropped.add(number)
        return [lexeme for number, lexeme in enumerate(lexemes) if number not in dropped]

    def _dependencies(self, space: Workspace, word: Word) -> list[Type]:
        if word.dependencies is None:
            space.clear()
            root = space.load(word.sign.structure)
            cells = [space.get(root, path) for path in self._reader.dependencies]
            word.dependencies = [BOTTOM if cell is None else cell.type for cell in cells]
        return word.dependencies
