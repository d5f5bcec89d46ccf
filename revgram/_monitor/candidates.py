"""The search for wordings, as the caller's criteria and the monitor's marks narrow it."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache, partial
from typing import Final, TypeAlias

from revgram._deduction.items import Item
from revgram._errors import NoWording, OptionError, RevgramError
from revgram._forest.derivation import Derivation
from revgram._forest.scoring import Rescored
from revgram._grammar.rules import Rule
from revgram._monitor.forests import Forest, Weighing
from revgram._monitor.marks import Marks
from revgram._registry.guard import callers_own
from revgram._search.generation import Search
from revgram._search.phrases import Phrase
from revgram._search.results import Meaning, Stats, Utterance
from revgram._search.setup import Language, Setup
from revgram._terms.hiding import has_hidden
from revgram._terms.term import Term

Preference: TypeAlias = Callable[[Rule], float]
"""The cost, 0 or more, of each use of a rule or lexical entry. The cheapest wording comes first."""

_Matters: TypeAlias = Callable[[Meaning], bool]

_RESTART_SHARE: Final = 8
_TRIES_WHILE_PACKED: Final = 80  # marks need packed sources unpacked, which costs about so many candidates
_LEAST_WORD_COST: Final = 2.0**-10  # no endless run of wordings is free, so that the others get their turn


class Stopped(RevgramError):
    """The caller's `stop` said so. It passes through monitors, and never reaches the caller."""


@dataclass(frozen=True)
class Criteria:
    """What the caller says of one call. See `Engine.say`."""

    matters: Callable[[Meaning], bool] | None = None
    prefer: Preference | str | None = None
    stop: Callable[[], bool] | None = None

    def __post_init__(self) -> None:
        for name, given in vars(self).items():
            if not (given is None or callable(given) or (name == "prefer" and isinstance(given, str))):
                raise OptionError(f"{name}={given!r}: expected a function")


def _checked(prefer: Preference) -> Callable[[Rule, Item], float]:
    @cache
    def cost(rule: Rule) -> float:
        value = callers_own(prefer)(rule)
        if not isinstance(value, int | float) or not 0 <= value < math.inf:
            raise OptionError(f"prefer gave {value!r} for the rule {rule.name}: expected a cost, 0 or more")
        return value + _LEAST_WORD_COST * sum(isinstance(daughter, str) for daughter in rule.daughters)

    return lambda rule, item: cost(rule)


def _is_rival(meaning: Meaning | None, intended: Meaning | None, matters: _Matters | None) -> bool:
    return meaning != intended and (matters is None or meaning is None or bool(callers_own(matters)(meaning)))


def _has_rival(
    language: Language, intended: Meaning | None, matters: _Matters | None, category: Term
) -> bool:
    meanings = () if has_hidden(category) else language.meanings_of(category)
    return any(_is_rival(meaning, intended, matters) for meaning in meanings)


class Candidates(Search):
    """A search in the order of preference, which leaves out what has been proved ambiguous."""

    def __init__(
        self,
        setup: Setup,
        meaning: Meaning,
        criteria: Criteria,
        before: Search | None = None,
        preferred: Term | None = None,
    ) -> None:
        """A search that goes `before` another takes only the `preferred` sources, on its budget."""
        budget, stats = (setup.budget(), Stats()) if before is None else (before.budget, before.stats)
        super().__init__(setup, meaning, budget, stats, preferred)
        self.criteria = criteria
        prefer = criteria.prefer
        if isinstance(prefer, str):
            prefer = setup.chosen("preferences", prefer)
        self._weighing = None if prefer is None else Weighing(_checked(prefer))
        self.stopped = False
        self.is_given_up = False  # whether the search itself has left out what was unlikely to end
        if prefer is not None:
            self._scoring, self._may_pause = None, False  # costs add up, and they set the order
        self._version = 0
        self._unpacks = False
        self._marks: Marks | None = None
        self._whole = Forest([], self.budget)
        self._proofs: list[tuple[Phrase, Phrase]] = []
        self._merits: dict[Utterance, float] = {}
        self._clock = 0  # counts the marks asked for, new or not

    def check_stop(self) -> None:
        if self.criteria.stop is not None and callers_own(self.criteria.stop)():
            raise Stopped

    def forget(self) -> None:
        """Go on with no marks and no `stop`."""
        self.criteria = replace(self.criteria, stop=None)
        self._proofs, self._version = [], 0

    def beyond(self, length: float) -> list[Item]:
        if length >= 0:
            self.check_stop()
        return super().beyond(length)

    def _forest(self) -> list[Item]:
        if self._version != self.version:
            self._renew_marks(self._roots)
        forest = Forest(self._marks.unmarked(), self.budget) if self._marks else self._whole
        return list(forest.roots) if self._weighing is None else self._weighing.weighed(forest)

    def _renew_marks(self, roots: list[Item]) -> None:
        """A chart that has grown has new contexts, so every mark must be proved again."""
        self._version = self.version
        self._whole, self._marks = Forest(roots, self.budget), None
        kind = self.setup.language.grammar.kind
        if self._packed:
            unpacked = self._whole.unpacked(kind) if self._unpacks else None
            if unpacked is None:
                return
            meanings_of = self.setup.language.meanings_of
            roots = [root for root in unpacked if self.meaning in set(meanings_of(root.lemma.values[0]))]
            self._whole = Forest(roots, self.budget)
        has_rival = partial(_has_rival, self.setup.language, self.meaning, self.criteria.matters)
        marks = self._marks = Marks(self._whole, kind, has_rival)
        self._proofs = [proof for proof in self._proofs if marks.add(*proof)]

    @property
    def _packed(self) -> bool:
        return self._target is not None and self._target.packed

    def failure(self, max_length: float) -> NoWording | None:
        """Why there is no wording, if the search can tell that by itself."""
        return None

    def means(self, meaning: Meaning | None) -> bool:
        """Whether a wording with this meaning is one of those that were asked for."""
        return meaning == self.meaning

    def is_rival(self, meaning: Meaning | None, wording: Utterance) -> bool:
        return _is_rival(meaning, wording.meaning, self.criteria.matters)

    def rule_out(self, phrase: Phrase, rival: Phrase) -> bool:
        if self.setup.options.margin is not None:  # in another context the rival may score too low to count
            return False
        if self._marks is None:
            if self._packed and not self._unpacks and self.stats.candidates >= _TRIES_WHILE_PACKED:
                self._unpacks, self._version = True, 0
                self._clock += self.stats.candidates  # enough to start the enumeration again
            return False
        known = len(self._marks)
        proved = self._marks.add(phrase, rival)
        self._clock += proved
        if len(self._marks) > known:
            self._proofs.append((phrase, rival))
        return proved

    def wordings(
        self, max_length: float, accept: Callable[[Derivation], bool] | None = None
    ) -> Iterator[Utterance]:
        """As marks are added, the enumeration starts again on what is left of the forest."""
        true = self._weighing.value if self._weighing is not None else lambda derivation: derivation
        texts: set[str] = set()
        finished = False
        while not finished:
            clock = self._clock
            found = super().wordings(max_length, accept and (lambda phrase: accept(true(phrase))))
            for repeats, utterance in enumerate(found, 1):
                if utterance.text not in texts:
                    texts.add(utterance.text)
                    self._merits[utterance] = utterance.score
                    utterance._derivation = true(utterance._derivation)
                    if self._weighing is not None and self.setup.scoring is not None:
                        utterance._derivation = Rescored(self.setup.scoring).value(utterance._derivation)
                    yield utterance
                # Starting again costs a copy of the forest and the repeats, so in the end it is done seldom.
                if (self._clock - clock) * _RESTART_SHARE > max(repeats, len(self._proofs) // _RESTART_SHARE):
                    break
            else:
                finished = True

    def rank(self, utterance: Utterance) -> float:
        """A chart that grows in rounds gives its wordings by length first."""
        if self.grows:
            return len(utterance.tokens)
        return round(-self._merits.get(utterance, utterance.score), 12)

    @property
    def best_first(self) -> bool:
        return super().best_first and (self._weighing is None or not self.setup.language.grammar.scored)
