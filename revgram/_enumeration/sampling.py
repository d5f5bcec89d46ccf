"""The verb `sample`."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import accumulate, islice
from random import Random
from typing import Final

from revgram._deduction.limits import Budget
from revgram._enumeration.outline import Lengths
from revgram._enumeration.random_walks import Drawing, WeightedDrawing
from revgram._enumeration.sentences import Sentence, Stream, Survey, sentences_within, survey_of
from revgram._errors import NoWording, OptionError
from revgram._parsing.readings import parse
from revgram._search.options import length_limit
from revgram._search.results import Stats, Utterance
from revgram._search.setup import Setup

_PATIENCE: Final = 50
_CHEAP_ITEMS: Final = 500


class _Sampler:
    """Draws from one language, within a range of lengths. Its iterators end only if no sentence is there."""

    def __init__(self, setup: Setup, budget: Budget, seed: int, shortest: int, longest: float) -> None:
        self._setup = setup
        self._budget = budget
        self._random = Random(f"{seed}")  # an int would lose its sign
        self._shortest = shortest
        self._longest = longest

    def _from_outline(self, survey: Survey) -> Iterator[tuple[str, ...]]:
        drawing = _drawing(survey, Lengths(survey.outline, self._budget))
        chances = drawing.chances(self._shortest, self._longest)
        lengths, shares = list(chances), list(accumulate(chances.values()))
        while lengths:
            yield drawing.draw(self._random.choices(lengths, cum_weights=shares)[0], self._random)

    def _from_lattices(self, survey: Survey) -> Iterator[tuple[str, ...]]:
        """Parse a few random words for each place, and draw from the paths that are sentences.

        A lattice with no such path widens, while it is cheap beside the work already lost. Once it has every
        word, that rules its length out.
        """
        rough = Drawing(Lengths(survey.outline, self._budget))
        untried, lost = self._shortest, 0
        while chances := rough.chances(untried, self._longest):
            untried = max(chances) + 1
            while chances:
                length = self._random.choices(list(chances), list(chances.values()))[0]
                for width in _widths(len(survey.outliner.words)):
                    places = self._places(survey.outliner.words, rough, length, width)
                    paths, items = survey.among(self._setup, places, self._budget)
                    drawing = _drawing(survey, paths)
                    if drawing.chances(length, length):
                        draws = range(1 + items // _CHEAP_ITEMS)
                        yield from dict.fromkeys(drawing.draw(length, self._random) for _ in draws)
                        lost = 0
                        break
                    lost += items
                    if width == len(survey.outliner.words):
                        del chances[length]
                    elif items > _CHEAP_ITEMS + lost // _PATIENCE:
                        break

    def _places(self, vocabulary: list[str], rough: Drawing, length: int, width: int) -> list[list[str]]:
        """Words for each place: some from anywhere, and some that the category names allow there."""
        guesses = [rough.draw(length, self._random) for _ in range(width)]
        return [
            list(dict.fromkeys([*words, *self._random.sample(vocabulary, width)]))
            for words in zip(*guesses, strict=True)
        ]

    def _fits(self, sentence: Sentence, unambiguous: bool) -> bool:
        if not sentence.has_reading():
            return False
        if unambiguous:
            readings = list(islice(parse(self._setup, sentence.text, self._budget, Stats()), 2))
            sentence.proved = len(readings) == 1 and readings[0].meaning == sentence.meaning
        return sentence.proved or not unambiguous

    def sentences(self, unambiguous: bool) -> Iterator[Sentence]:
        """If draw after draw is turned down, the range is listed alongside, to learn whether any fits."""
        survey = survey_of(self._setup, self._budget)
        listed = sentences_within(self._setup, self._shortest, self._longest, self._budget)
        refused, possible = 0, False
        for tokens in self._from_outline(survey) if survey.exact else self._from_lattices(survey):
            sentence = Sentence(self._setup, tokens)
            self._budget.spend()
            if self._fits(sentence, unambiguous):
                possible = True
                yield sentence
            elif not possible and (refused := refused + 1) > _PATIENCE:
                candidate = next(listed, None)
                if candidate is None:
                    break
                possible = self._fits(candidate, unambiguous)
        what = "unambiguous sentence" if unambiguous and refused else "sentence"
        raise NoWording(f"the language has no {what}{self._range()}")

    def _range(self) -> str:
        if self._longest == math.inf:
            return f" of {self._shortest} or more tokens" if self._shortest else ""
        if self._shortest == self._longest:
            return f" of length {self._shortest}"
        return f" of {self._shortest} to {self._longest} tokens"


def _widths(most: int) -> Iterator[int]:
    width = 1
    while width < most:
        yield width
        width += 1 + width // 4
    yield most


def _drawing(survey: Survey, lengths: Lengths) -> Drawing:
    return WeightedDrawing(lengths) if survey.outliner.weighted else Drawing(lengths)


def sample(
    setup: Setup, n: int, seed: int, min_length: int, max_length: int | None, unambiguous: bool
) -> Iterator[Utterance]:
    if not isinstance(n, int) or n < 0:
        raise OptionError(f"n={n!r}: expected a number of sentences, 0 or more")
    if not isinstance(seed, int):
        raise OptionError(f"seed={seed!r}: expected a whole number")
    shortest, longest = int(length_limit(min_length or 0, "min_length")), length_limit(max_length)
    if shortest > longest:
        raise OptionError(f"min_length={min_length} is more than max_length={max_length}")
    budget = setup.budget()
    drawn = _Sampler(setup, budget, seed, shortest, longest).sentences(unambiguous)
    return Stream((sentence for _, sentence in zip(range(n), drawn, strict=False)), budget)
