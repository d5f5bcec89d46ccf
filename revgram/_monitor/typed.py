"""The search for the wordings of an MRS, as the monitor sees it."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from typing import Final

from revgram._deduction import trace
from revgram._deduction.chart import NEVER
from revgram._deduction.items import Item
from revgram._deduction.limits import Budget
from revgram._errors import NoWording
from revgram._forest.counting import count_trees
from revgram._forest.derivation import Derivation
from revgram._forest.scoring import ranked
from revgram._monitor.candidates import Candidates, Criteria
from revgram._monitor.forests import Forest
from revgram._search.phrases import Phrase
from revgram._search.results import Meaning, Utterance
from revgram._search.setup import Setup
from revgram._search.typed import Roots, TypedLanguage
from revgram._signs.generation import SignGeneration
from revgram._signs.matching import Goal
from revgram._signs.mrs import as_term, of_term
from revgram._signs.target import Target
from revgram._signs.unpacking import Categories, Unpacking, WordsAndSigns
from revgram._structures.structure import Structure

_NAMES_SHOWN: Final = 8
_STEPS_FOR_THE_UNLIKELY: Final = 200_000
_STEPS_FOR_ONE_UNLIKELY: Final = 2_500_000  # sentences that need just one such word are common
_FEW_UNLIKELY: Final = 40
_WORDS_IN_A_ROUND: Final = 2


class _Listing:
    """Says which derivations to take. Of a cyclic forest, each round takes slightly longer ones."""

    def __init__(
        self, unpacking: Unpacking, budget: Budget, accept: Callable[[Derivation], bool] | None
    ) -> None:
        self.seen: set[tuple[str, ...]] = set()
        self.is_cut = False
        self._unpacking = unpacking
        self._budget = budget
        self._accept = accept
        self._slack = 0
        self._longest = math.inf

    def begin(self, roots: list[Item]) -> None:
        self.is_cut, self._longest = False, math.inf
        if count_trees(roots) == math.inf:
            self._slack += _WORDS_IN_A_ROUND
            self._longest = next(ranked(None, roots, self._budget)).length + self._slack

    def takes(self, derivation: Derivation) -> bool:
        if not derivation.production.symbol and derivation.tokens() in self.seen:
            return False
        if not self._unpacking.holds(derivation, self._budget):
            return False
        self.is_cut = self.is_cut or derivation.length > self._longest
        return derivation.length <= self._longest and (self._accept is None or self._accept(derivation))


class TypedCandidates(Candidates):
    """No marks are made on signs: each wording that a monitor takes is parsed in its turn."""

    def __init__(
        self,
        setup: Setup,
        meaning: Meaning,
        criteria: Criteria,
        underspecified: bool = False,
        unambiguous: bool = False,
    ) -> None:
        super().__init__(setup, meaning, criteria)
        assert isinstance(setup.language, TypedLanguage) and isinstance(setup.start, Roots)
        self._processor = setup.language.processor
        self._index = self._processor.index()
        self._mrs = mrs = of_term(meaning.term)
        self._underspecified = underspecified
        self._may_use_all_rules = unambiguous and self._index.has_ignored_rules
        self._uses_all_rules = False
        self._goal = Goal(self._processor.semantics, mrs, underspecified, self.budget)
        constraints = len(mrs.hcons) + len(mrs.icons) + underspecified * 2 * len(mrs.properties)
        self._sentences = setup.start.generation
        self._unpacking = Unpacking(self._processor, self._sentences, constraints)
        self.meanings = Categories(setup.language.grammar.kind, self._unpacking)
        self._signs: SignGeneration | None = None
        self._with_index: list[Structure] = []
        self._has_wordings = self._is_over = False
        self._given_until = NEVER
        self._nearest: Derivation | None = None

    def means(self, meaning: Meaning | None) -> bool:
        return meaning is not None and (
            meaning == self.meaning or self._goal.is_said_by(of_term(meaning.term))
        )

    def rule_out(self, phrase: Phrase, rival: Phrase) -> bool:
        return False

    def _chart(self) -> SignGeneration:
        if self._signs is None:
            space = self._processor.tables.system.borrow()
            target = Target(self._index, space, self._mrs, self._underspecified)
            self._with_index = [root for root in map(target.with_index, self._sentences) if root is not None]
            words, agenda = self._processor.memory().words, self.setup.strategy.agenda()
            self._signs = SignGeneration(
                self._index, words, space, agenda, self.budget, target, self._uses_all_rules
            )
            trace.follow(self._signs, "generate")
        return self._signs

    def _grow_signs(self, max_length: float) -> bool:
        """Run one more round, unless the chart is complete or the search is given up."""
        chart = self._signs
        if chart is None:
            chart = self._chart()
            chart.begin()
        elif self._is_over or self.is_given_up or chart.is_complete(max_length):
            if self._has_wordings and not self._is_over:
                self._is_over = True
                chart.release(self._roots)
                chart.tables.system.give_back(chart.space)
            return False
        else:
            self.check_stop()
            last_step = NEVER if chart.has_gaps_left() else self._last_step(max_length)
            is_hopeless = last_step != NEVER and chart.untried() > _FEW_UNLIKELY
            if not is_hopeless:
                chart.pause_at = last_step
                chart.grow(self._has_wordings)
            self.is_given_up = is_hopeless or self.budget.steps >= last_step
            if is_hopeless:
                return self._grow_signs(max_length)
        self._rounds += 1
        self._roots = chart.answers(self._with_index)
        self.stats.items += chart.count_items() - self._counted
        self._counted = chart.count_items()
        return True

    def _last_step(self, max_length: float) -> int:
        """What says nothing may have no end. Once there are wordings, it gets only so much more work."""
        if not self._has_wordings or max_length < math.inf:
            return NEVER
        if not self._chart().level and not self._chart().is_complete(max_length):
            return self.budget.steps + _STEPS_FOR_ONE_UNLIKELY
        if self._given_until == NEVER:
            self._given_until = 2 * self.budget.steps + _STEPS_FOR_THE_UNLIKELY
        return self._given_until

    def _lists_longer(self, listing: _Listing, max_length: float) -> bool:
        self.is_given_up = self.is_given_up or (
            listing.is_cut and self.budget.steps >= self._last_step(max_length)
        )
        return listing.is_cut and not self.is_given_up

    def _begins_again(self) -> bool:
        """Where no wording was clear, the phrase rules that generation is told to ignore may give one."""
        if not self._may_use_all_rules or any(utterance.proved for utterance in self._merits):
            return False
        self._may_use_all_rules, self._uses_all_rules = False, True
        self._signs, self._roots, self._counted, self._given_until = None, [], 0, NEVER
        self._is_over = self.is_given_up = False
        return True

    def wordings(
        self, max_length: float, accept: Callable[[Derivation], bool] | None = None
    ) -> Iterator[Utterance]:
        """Several listings may take turns on the chart. Each round lists its forest anew, without repeats."""
        listing = _Listing(self._unpacking, self.budget, accept and (lambda part: accept(self._true(part))))
        texts: set[str] = set()
        listed = 0
        while (
            listed < self._rounds
            or self._grow_signs(max_length)
            or self._lists_longer(listing, max_length)
            or self._begins_again()
        ):
            listed, roots = self._rounds, self._roots
            listing.begin(roots)
            if self._weighing is not None:
                roots = self._weighing.weighed(Forest(roots, self.budget))
            distinct = WordsAndSigns(self._unpacking)
            for derivation in ranked(self._scoring, roots, self.budget, distinct, max_length, listing.takes):
                if self.budget.steps > 2 * self._given_until:
                    self.is_given_up = True
                    return
                utterance = self._utterance(derivation)
                if utterance is not None:
                    listing.seen.add(utterance.tokens)
                    if utterance.text not in texts:
                        texts.add(utterance.text)
                        self._merits[utterance], self._has_wordings = derivation.score, True
                        yield utterance

    def _true(self, derivation: Derivation) -> Derivation:
        return derivation if self._weighing is None else self._weighing.value(derivation)

    def _utterance(self, derivation: Derivation) -> Utterance | None:
        """The chart has seen to the predications, but only the whole MRS shows that all else is right."""
        language, mrs = self.setup.language, self._unpacking.mrs(derivation)
        if mrs is None or not self._goal.is_said_by(mrs):
            self._nearest = self._nearest or derivation
            return None
        meaning = Meaning(as_term(mrs), language.notation) if self._goal.is_loose else self.meaning
        return Utterance(self._true(derivation), self.meanings, meaning, language.tokeniser.join)

    def rank(self, utterance: Utterance) -> float:
        return round(-self._merits.get(utterance, utterance.score), 12)

    @property
    def best_first(self) -> bool:
        return True

    def failure(self, max_length: float) -> NoWording:
        """Why a search that is exhausted found nothing."""
        chart, predications = self._chart(), self._mrs.predications
        target = chart.target
        hint = "" if self._underspecified else "; if the MRS leaves things open, try underspecified"

        def names(bits: int) -> str:
            found = [
                str(predication) for number, predication in enumerate(predications) if bits >> number & 1
            ]
            return ", ".join(found[:_NAMES_SHOWN]) + (", ..." if len(found) > _NAMES_SHOWN else "")

        if not predications:
            return NoWording("the grammar has no words for the empty meaning", part="")
        if wordless := target.whole & ~chart.named & ~chart.said:
            return NoWording(f"the grammar has no words for {names(wordless)}", part=names(wordless))
        if target.faults:
            return NoWording(target.faults[0] + hint, part=names(target.whole & ~chart.said))
        if unfit := target.whole & ~chart.said:
            problem = f"no word for {names(unfit)} takes its arguments, with their sorts and properties"
            return NoWording(problem + hint, part=names(unfit))
        if max_length < math.inf and next(self.wordings(math.inf), None) is not None:
            return NoWording(f"there is no wording of at most {max_length} tokens")
        if self._nearest is not None:
            nearest = Utterance(self._nearest, self.meanings, None, self.setup.language.tokeniser.join)
            meaning = self.setup.language.meaning_of(self.meanings.value(self._nearest)[0])
            return NoWording(f'"{nearest}" has all the predications, but it means {meaning}{hint}')
        joined = max(
            (bag.covered for bag in chart.bags.values() if bag.passives), key=int.bit_count, default=0
        )
        if joined == target.whole:
            return NoWording(f"the predications make a phrase, but no sentence with that index{hint}")
        rest = names(target.whole & ~joined)
        return NoWording(f"{rest} could not be joined to {names(joined) or 'anything'}{hint}", part=rest)
