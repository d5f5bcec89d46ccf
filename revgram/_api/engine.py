"""The front that users hold. Each verb's work is in its own module."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any, TypeAlias, TypedDict, TypeVar, cast

from revgram._ambiguity.points import Ambiguity, Edit, ambiguities
from revgram._api import vocabulary
from revgram._api.findings import Sentence
from revgram._api.verbalising import Verbalisation, verbalise
from revgram._deduction.collector import without_collector
from revgram._deduction.limits import Clock
from revgram._errors import OptionError, RevgramError, shown_file
from revgram._grammar.rules import Grammar, Rule
from revgram._input.documents import Reader
from revgram._input.lattice import Lattice
from revgram._input.source import Source
from revgram._monitor import wordings
from revgram._monitor.candidates import Criteria, Preference
from revgram._monitor.clarification import Clarification, Dialogue
from revgram._monitor.paraphrase import Paraphrase, checked_paraphrase
from revgram._monitor.wordings import Wordings
from revgram._parsing.inflections import inflections
from revgram._parsing.lattices import parse_input
from revgram._parsing.readings import Readings
from revgram._registry.offers import Registry
from revgram._search.options import OPTION_NAMES, Options, length_limit
from revgram._search.phrases import Phrase
from revgram._search.results import Meaning, Reading, Utterance
from revgram._search.setup import Language, Setup
from revgram._signs.grammar import TypedGrammar

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from revgram._parsing.completion import Completion
    from revgram._tools.checking import Report

_Input = TypeVar("_Input")
_Result = TypeVar("_Result")

_CLOSE_SCORES = 3.0  # as logs: one reading is up to twenty times as likely as another


class Engine:
    """A grammar, ready to run in both directions. Get one from `load` or `loads`.

    It never changes what it answers, and can be shared between threads and pickled.
    """

    def __init__(self, setup: Setup) -> None:
        self._setup = setup

    @property
    def grammar(self) -> Grammar:
        """The rules and settings, as plain data."""
        return self._setup.language.source

    @property
    def options(self) -> dict[str, Any]:
        """The value of each option that `using` takes, and of those of plugins that have been set."""
        options = self._setup.options
        return {name: getattr(options, name) for name in OPTION_NAMES} | dict(options.of_plugins)

    def using(self, **options: Any) -> Engine:
        """An engine for the same grammar, with other options. They are listed in `docs/api.md`."""
        return Engine(self._setup.changed(options))

    def with_words(self, table: str | os.PathLike[str] | Source) -> Engine:
        """An engine that also knows the words of a vocabulary table; see `docs/vocabulary.md`."""
        return Engine(vocabulary.with_words(self._for_terms("a word table"), table))

    def with_words_for(self, meaning: Meaning | str) -> Engine:
        """An engine that also has a word for each symbol of this meaning, made from the symbol's name."""
        return Engine(vocabulary.with_words_for(self._for_terms("guessing words"), meaning))

    def guessed_table(self, *meanings: Meaning | str) -> str:
        """The words that `with_words_for` has made, and would make for these meanings, as a table to edit."""
        return vocabulary.guessed_table(self._for_terms("guessing words"), meanings)

    def with_guesses(self) -> Engine:
        """An engine that guesses the categories of unknown words; see `Reading.guessed`."""
        return Engine(vocabulary.with_guesses(self._for_terms("guessing words")))

    def meaning(self, text: Meaning | str) -> Meaning:
        """Read a meaning in the grammar's notation; raises `MeaningError`."""
        return self._setup.language.meaning(text)

    def simplify(self, meaning: Meaning | str) -> Meaning:
        """An equivalent meaning that reads better, if the grammar's notation knows of any."""
        return self._setup.language.simplified(meaning)

    def verbalise(
        self,
        file: str | os.PathLike[str],
        *,
        format: str | None = None,
        simplify: bool = False,
        labels: Iterable[str | os.PathLike[str]] = (),
    ) -> Verbalisation:
        """Each statement of an ontology or a file of rules, in words; see `docs/verbalise.md`.

        `labels` are further ontologies to take labels from, such as copies of its imports.
        """
        return verbalise(self._for_terms("verbalise"), file, format, simplify, labels)

    def meaning_of(self, phrase: Phrase) -> Meaning | None:
        """What a phrase means on its own, if anything."""
        return self._setup.language.meaning_of(phrase.category)

    def inflections(self, entry: Rule) -> list[Rule]:
        """The forms of a word: the lexical entries that have the category and the meaning of this one."""
        return inflections(self._setup, entry)

    def join(self, tokens: Sequence[str]) -> str:
        """The text that the grammar's tokeniser makes of these tokens."""
        return self._setup.language.tokeniser.join(tokens)

    def parse(self, text: str | Sequence[str] | Lattice) -> Readings:
        """The readings of a text, a list of tokens or a lattice."""
        return parse_input(self._setup, text)

    def generate(
        self,
        meaning: Meaning | str,
        unambiguous: bool = False,
        max_length: int | None = None,
        *,
        matters: Callable[[Meaning], bool] | None = None,
        prefer: Preference | str | None = None,
        stop: Callable[[], bool] | None = None,
        underspecified: bool = False,
    ) -> Wordings:
        """The wordings of a meaning, each once; if `unambiguous`, only those proved to mean nothing else.

        If an MRS is `underspecified`, they include those whose meaning is more specific.
        The other arguments are those of `say`. After a `stop`, the result is not `complete`.
        """
        return wordings.generate(
            self._setup, meaning, unambiguous, max_length, Criteria(matters, prefer, stop), underspecified
        )

    def say(
        self,
        meaning: Meaning | str,
        max_length: int | None = None,
        *,
        matters: Callable[[Meaning], bool] | None = None,
        prefer: Preference | str | None = None,
        stop: Callable[[], bool] | None = None,
    ) -> Utterance:
        """The best wording that is proved to have only this meaning; raises `NoWording` if there is none.

        `matters` tells which other meanings count as rivals. `prefer` is a cost for each rule, or the name
        of one, such as "short". Once `stop()` is true, the best wording so far is returned unproved.
        """
        return wordings.say(self._setup, meaning, max_length, Criteria(matters, prefer, stop))

    def clarify(self, text: str | Sequence[str] | Lattice, max_length: int | None = None) -> Clarification:
        """The readings of a text, each in words that have no other, and the question which is meant.

        It takes the readings within the option `margin`; by default the grammar's own, or 3 for a lattice.
        """
        length_limit(max_length)
        engine = self._asking(isinstance(text, Lattice))
        return self._verbs["clarify"](engine, text, max_length)

    def ambiguities(
        self, text: str | Sequence[str] | Lattice | Readings, of: Reading | None = None
    ) -> list[Ambiguity]:
        """The points at which a text is ambiguous within the margin of `clarify`, smallest gap first.

        At each, the best reading has a rival. Given a text's `Readings`, `of` may name another of them.
        """
        self._for_terms("finding points of ambiguity")
        engine = self._asking(isinstance(text, Lattice))
        if of is not None and not (isinstance(text, Readings) and of in (*text._found, *text._picked)):
            raise OptionError("of: expected one of the readings that are given")
        readings = text if isinstance(text, Readings) else engine.parse(text)

        def edit(point: Ambiguity, side: int) -> Edit | None:
            return self._verbs["edit"](self._asking(False), point, side)

        return ambiguities(engine._setup, readings, of, edit)

    def _asking(self, of_lattice: bool) -> Engine:
        """An engine with the margin for questions, whose searches share their items and one limit on time."""
        if self._setup.clock is not None and self._setup.options.margin is not None:
            return self
        options, margin = self._setup.options, self.grammar.margin
        if options.margin is None:
            options = replace(options, margin=_CLOSE_SCORES if margin is None and of_lattice else margin)
        setup = Setup(self._setup.language, options, self._setup.clock or Clock(options.timeout))
        setup.shared, setup.parsed = self._setup.shared, {}
        return Engine(setup.sharing())

    def paraphrase(
        self, reading: Reading, text: str | None = None, max_length: int | None = None
    ) -> Paraphrase:
        """One reading of a text in other words, by the paraphraser that the option `paraphrase` names."""
        length_limit(max_length)
        if not isinstance(reading, Reading) or reading.meaning is None:
            raise OptionError("expected a reading that has a meaning")
        paraphraser = self._setup.paraphraser
        text = self.join(reading.tokens) if text is None else text
        # Its many searches leave forests that die together, so no collection between them could free any.
        found = without_collector(partial(paraphraser, self, text, reading, max_length))
        return checked_paraphrase(self._setup, paraphraser, reading, found)

    def audit(
        self, max_length: int | None = 8, *, sentences: Iterable[str] | None = None
    ) -> Iterator[Clarification]:
        """The ambiguous sentences of the language, shortest first, or those among the given `sentences`."""
        from revgram._enumeration.auditing import audit_language

        longest, check = length_limit(max_length), partial(self._verbs["audit"], self)
        if isinstance(sentences, str):
            raise OptionError("sentences: expected a list of sentences, not one text")
        if sentences is None:
            return audit_language(self._for_terms("an audit without sentences"), longest, check)
        return iter(check(sentences))

    def lint(
        self,
        document: str | os.PathLike[str],
        *,
        format: str | None = None,
        column: str | int | None = None,
        sheet: str | None = None,
        ignore: Iterable[str] = (),
        guess: bool | None = None,
        jobs: int | None = None,
    ) -> list[Sentence]:
        """The sentences of a text, or of the file at a `Path`, each with its findings; see `docs/lint.md`."""
        readers = self._for_terms("lint").language.registry.each("readers")
        settings = {"column": column, "sheet": sheet, "ignore": ignore, "guess": guess}
        return self._verbs["lint"](self, readers, document, format, jobs, settings)

    def dialogue(self) -> Dialogue:
        """A new memory of turns. With `sharing`, each turn also reuses the items of those before."""
        return self._verbs["dialogue"](Engine(self._setup.sharing()))

    def _for_terms(self, verb: str) -> Setup:
        self._setup.language.needs_terms(verb)
        return self._setup

    @property
    def _verbs(self) -> EngineVerbs:
        return cast(EngineVerbs, self._setup.language.registry.verbs)

    def sentences(self, max_length: int | None = None) -> Iterator[Utterance]:
        """Every sentence of the language, shortest first, each once."""
        from revgram._enumeration.sentences import sentences

        return sentences(self._for_terms("listing sentences"), max_length)

    def sample(
        self,
        n: int,
        seed: int = 0,
        *,
        min_length: int = 0,
        max_length: int | None = None,
        unambiguous: bool = False,
    ) -> list[Utterance]:
        """`n` random sentences, by the grammar's weights where it has them."""
        from revgram._enumeration.sampling import sample

        return list(sample(self._for_terms("sample"), n, seed, min_length, max_length, unambiguous))

    def complete(self, prefix: str | Sequence[str] | Lattice) -> Completion:
        """The tokens that can come next in a sentence that begins so, and whether it can end here."""
        from revgram._parsing.completion import complete

        return complete(self._setup, prefix)

    def check(self, other: Engine | None = None) -> Report:
        """Whether the grammar is depth-bounded, and the likely mistakes in it.

        With an `other`, the report is on both, and has the symbols of meanings that only one of them has.
        """
        from revgram._tools.checking import check, check_both

        if other is None:
            return check(self._for_terms("check"))
        if not isinstance(other, Engine):
            raise OptionError(f"expected an engine to compare with, not {type(other).__name__}")
        return check_both(self._for_terms("check"), other._for_terms("check"))

    def map(
        self,
        function: Callable[[Engine, _Input], _Result],
        inputs: Iterable[_Input],
        executor: Executor | None = None,
        *,
        jobs: int | None = None,
    ) -> Iterator[_Result | RevgramError]:
        """`function(engine, input)` for each input, lazily and in order; see `docs/batches.md`.

        The work is done by the executor, or else by `jobs` processes. A `RevgramError` is a result too.
        """
        from revgram._batches.mapping import map_job

        return map_job(partial(function, self), inputs, executor, jobs)

    def __repr__(self) -> str:
        name = shown_file(self.grammar.file) or "from text"
        return f"<Engine {name}: {len(self._setup.language.rules())} rules>"

    def __reduce__(self) -> tuple[Any, ...]:
        language = self._setup.language
        return _unpickle, (language.source, language.registry, self._setup.options)


Paraphraser: TypeAlias = Callable[[Engine, str, Reading, int | None], Paraphrase | str]
"""Words one reading of a text, in at most so many tokens. The engine checks what it claims of the result."""


class EngineVerbs(TypedDict, total=False):
    """The methods of `Engine` whose work a plugin does."""

    clarify: Callable[[Engine, str | Sequence[str] | Lattice, int | None], Clarification]
    audit: Callable[[Engine, Iterable[str]], Iterable[Clarification]]
    dialogue: Callable[[Engine], Dialogue]
    lint: Callable[
        [Engine, Mapping[str, Reader], str | os.PathLike[str], str | None, int | None, Mapping[str, object]],
        list[Sentence],
    ]
    """It gets the readers, the document, its format, the number of jobs, and the other arguments by name."""
    edit: Callable[[Engine, Ambiguity, int], Edit | None]


def language_of(grammar: Grammar, registry: Registry) -> Language:
    if isinstance(grammar, TypedGrammar):
        from revgram._search.typed import TypedLanguage

        return TypedLanguage(grammar, registry)
    return Language(grammar, registry)


def _unpickle(grammar: Grammar, registry: Registry, options: Options) -> Engine:
    return Engine(Setup(language_of(grammar, registry), options))
