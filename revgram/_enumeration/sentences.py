"""The verb `sentences`, and the survey of a whole language that `sample` draws on too."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property, partial
from itertools import count
from typing import Final, Generic, TypeVar
from weakref import WeakKeyDictionary

from revgram._deduction.limits import Budget
from revgram._enumeration.language import whole_forest
from revgram._enumeration.listing import token_sequences
from revgram._enumeration.outline import Lengths, Outline
from revgram._enumeration.outlining import Outliner
from revgram._errors import LimitExceeded, PluginError
from revgram._forest.derivation import Derivation
from revgram._forest.meanings import Meanings
from revgram._grammar.meanings import KindWithReadings
from revgram._input.lattice import Lattice
from revgram._parsing.readings import parse
from revgram._search.options import length_limit
from revgram._search.results import Meaning, Reading, Stats, Utterance
from revgram._search.setup import Setup

_Result = TypeVar("_Result")

_STEPS_UPWARDS: Final = 20_000
_STEPS_FOR_RULE: Final = 4
_STEPS_GUIDED: Final = 150_000
_FEW_RULES: Final = 200
_LEVELS: Final = 16
_GAP: Final = 4


class Sentence(Utterance):
    """An utterance that is known by its tokens. When more is asked, it takes their best reading."""

    def __init__(self, setup: Setup, tokens: tuple[str, ...]) -> None:
        self._setup = setup
        self.tokens = tokens
        self.text = setup.language.tokeniser.join(tokens)
        self.proved = False

    @cached_property
    def _best(self) -> Reading | None:
        return next(parse(self._setup, self.tokens, self._setup.budget(), Stats()), None)

    @property
    def _reading(self) -> Reading:
        if self._best is None:
            raise PluginError(f'"{self}" cannot be parsed: a lexicon has an entry by meaning but not by word')
        return self._best

    @property
    def meaning(self) -> Meaning | None:  # type: ignore[override]
        return self._reading.meaning

    @property
    def _derivation(self) -> Derivation:  # type: ignore[override]
        return self._reading._derivation

    @property
    def _meanings(self) -> Meanings:  # type: ignore[override]
        return self._reading._meanings

    def has_reading(self) -> bool:
        """Only a kind with its own `readings` can leave a derivation without one."""
        return not isinstance(self._setup.language.grammar.kind, KindWithReadings) or self._best is not None


class Stream(Generic[_Result]):
    """Results that are not kept, each with the limits to itself. Once cut off, it never looks finished."""

    def __init__(self, source: Iterator[_Result], budget: Budget) -> None:
        self._source = source
        self._budget = budget
        self._failure: BaseException | None = None

    def __iter__(self) -> Stream[_Result]:
        return self

    def __next__(self) -> _Result:
        if self._failure is not None:
            raise self._failure
        self._budget.renew()
        try:
            return self._budget.run(self._source.__next__)
        except BaseException as failure:
            self._failure = failure
            raise


class Survey:
    """What is known of a whole language. It never changes, and lasts as long as its engine.

    The `outline` has every sentence. It is `exact`, and has no others, if the grammar has no features or its
    forest could be finished. Otherwise it tells what lengths to try, and parsing lattices tells the rest.
    """

    def __init__(self, setup: Setup, budget: Budget, effort: int = 1) -> None:
        self.outliner = Outliner(setup.language.grammar)
        plain = all(production.body().plain for production in self.outliner.productions)
        forest = None if plain else self._forest(setup, budget, effort)
        self.exact = plain or forest is not None
        self.outline = forest or self.outliner.of_rules(setup.start, budget)

    def _forest(self, setup: Setup, budget: Budget, effort: int) -> Outline | None:
        """Try to finish the forest in so many steps: upwards, and then guided if there are few rules."""
        grammar, productions = setup.language.grammar, self.outliner.productions
        tries = [(False, _STEPS_UPWARDS + _STEPS_FOR_RULE * len(productions))]
        if sum(not production.rule.lexical for production in productions) <= _FEW_RULES * effort:
            tries.append((True, _STEPS_GUIDED))
        deepest = effort * (_LEVELS + grammar.depth)
        for guided, steps in tries:
            trial = Budget(min(effort * steps, setup.options.max_steps // 4), setup.options.timeout)
            roots = None
            with suppress(LimitExceeded):
                roots = trial.run(
                    partial(whole_forest, grammar, setup.start, setup.strategy, trial, guided, deepest)
                )
            budget.recent_rules = trial.recent_rules
            budget.spend(trial.steps)
            budget.check()
            if roots is not None:
                return self.outliner.of_generation(roots, budget)
        return None

    def among(self, setup: Setup, words: Sequence[Sequence[str]], budget: Budget) -> tuple[Lengths, int]:
        """The sentences that have one of these words in each place, and how many items that took."""
        lattice = Lattice([(place, place + 1, word) for place, own in enumerate(words) for word in own])
        stats = Stats()
        roots = parse(setup, lattice, budget, stats)._answers
        return Lengths(self.outliner.of_parse(roots, budget), budget), stats.items


_surveys: WeakKeyDictionary[Setup, Survey] = WeakKeyDictionary()


def survey_of(setup: Setup, budget: Budget) -> Survey:
    return _surveys.get(setup) or _surveys.setdefault(setup, Survey(setup, budget))


def _token_sequences(
    setup: Setup, shortest: int, longest: float, budget: Budget
) -> Iterator[tuple[str, ...]]:
    survey = survey_of(setup, budget)
    efforts = (2**doublings for doublings in count(1))
    lengths = Lengths(survey.outline, budget)
    retry = _GAP
    while not survey.exact:
        length = next(lengths.of_sentences(shortest, longest), None)
        if length is None:
            return
        shortest = length + 1
        paths, _ = survey.among(setup, [survey.outliner.words] * length, budget)
        if length in paths.of_sentences(length, length):
            yield from token_sequences(paths, length)
            retry = 2 * length + _GAP
        elif longest == math.inf and length > retry:  # only a finished forest can show that this is the end
            retry = length + _GAP
            survey = Survey(setup, budget, next(efforts))
            lengths = Lengths(survey.outline, budget)
    for length in lengths.of_sentences(shortest, longest):
        yield from token_sequences(lengths, length)


def sentences_within(setup: Setup, shortest: int, longest: float, budget: Budget) -> Iterator[Sentence]:
    """The sentences in a range of lengths. A text is kept only if it may come again as other tokens."""
    spaced = any(" " in word for word in setup.language.grammar.words)
    texts: set[str] = set()
    for tokens in _token_sequences(setup, shortest, longest, budget):
        budget.spend()
        sentence = Sentence(setup, tokens)
        if sentence.text not in texts and sentence.has_reading():
            if spaced and any(" " in token for token in tokens):
                texts.add(sentence.text)
            yield sentence


def sentences(setup: Setup, max_length: int | None) -> Iterator[Utterance]:
    budget = setup.budget()
    return Stream(sentences_within(setup, 0, length_limit(max_length), budget), budget)
