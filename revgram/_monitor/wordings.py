"""The verbs `generate` and `say`."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain, islice
from typing import TYPE_CHECKING, Final

from revgram._errors import GrammarError, LimitExceeded, NoWording, OptionError, RevgramError
from revgram._grammar.meanings import KindWithPreferredSources, KindWithTiers, follows, tiers_of
from revgram._monitor.candidates import Candidates, Criteria, Stopped
from revgram._monitor.listener import Listener, proved_wordings
from revgram._search.generation import Search
from revgram._search.options import length_limit
from revgram._search.results import Lazy, Meaning, Utterance
from revgram._search.setup import Setup
from revgram._terms.auxiliaries import meanings_in
from revgram._terms.normal_form import canonical, freeze, thaw
from revgram._terms.term import Compound, Term, subterms
from revgram._terms.writing import write_term

if TYPE_CHECKING:
    from revgram._tools.explaining import Explanation

_RIVALS_SHOWN: Final = 5
_TRIES_IN_A_TIER: Final = 12


class Wordings(Lazy[Utterance]):
    """The wordings of a meaning, best first and then shortest first. Falsy if there are none."""

    def __init__(self, search: Candidates, max_length: float, unambiguous: bool) -> None:
        self._search = search
        self._max_length = max_length
        self._listener = Listener(search, max_length)
        kind = search.setup.language.grammar.kind
        self._in_turns = search.criteria.prefer is None and (
            follows(kind, KindWithPreferredSources) or follows(kind, KindWithTiers)
        )
        listeners = chain(_preferred(search, max_length) if self._in_turns else (), [self._listener])
        super().__init__(_wordings(search, listeners, unambiguous), search.budget, search.stats)

    def _reach(self, rank: int) -> bool:
        found = super()._reach(rank)
        self.complete = not self._search.stopped and not self._search.is_given_up
        return found

    def _plain_best(self) -> Utterance | None:
        """The first wording, whatever the monitor has ruled out."""
        self._search.forget()
        return self._search.budget.run(lambda: next(self._search.wordings(self._max_length), None))

    @property
    def best_first(self) -> bool:
        """False if scores order only wordings of like length, as the chart was too large, or of like cost.

        Also False if the kind of meaning has preferred sources, whose wordings come before all others.
        """
        return self._search.best_first and not self._in_turns

    def explain(self) -> Explanation:
        """Why there is no wording: the smallest part that has none, and the nearest miss."""
        from revgram._tools.explaining import explain_meaning

        search = self._search
        assert search.meaning is not None
        if search.setup.language.is_typed:
            from revgram._tools.typed import explain_mrs

            return explain_mrs(search.setup, search.meaning, None if self else self._failure_to_say())
        return explain_meaning(search.setup, search.meaning, None if self else self._failure_to_say())

    def _failure_to_say(self) -> NoWording:
        return self._search.budget.run(self._find_failure)

    def _find_failure(self) -> NoWording:
        search = self._search
        if search.is_given_up:
            problem = "every likely wording is ambiguous; give a maximum length to try all the others"
            raise LimitExceeded(problem, best=self._listener._best)
        within = "" if self._max_length == float("inf") else f" of at most {self._max_length} tokens"
        # A monitor may have skipped wordings. Those that it has parsed cost nothing here.
        if clear := next(filter(self._listener.is_clear, search.wordings(self._max_length)), None):
            monitor = search.setup.options.monitor
            return NoWording(
                f'the monitor {monitor!r} gave no wording, though "{clear}" is unambiguous', clear
            )
        best = self._plain_best()
        if best is None:
            if (failure := search.failure(self._max_length)) is not None:
                return failure
            if Search.beyond(search, -1) or search.covered < float("inf"):
                return NoWording(f"there is no wording{within}")
            return _wordless(search)
        rivals = list(islice(self._listener.rivals(best), _RIVALS_SHOWN))
        if not rivals:
            return NoWording(f'the best wording, "{best}", is not read back as that meaning', best)
        others = "".join(f"\n  {rival.meaning}" for rival in rivals)
        return NoWording(
            f'every wording{within} is ambiguous; the best, "{best}", also means{others}', best, rivals
        )


def _preferred(search: Candidates, max_length: float) -> Iterator[Listener]:
    """A search for each group of preferred sources. What these pass over, the full search finds."""
    kind = search.setup.language.grammar.kind
    patience = _TRIES_IN_A_TIER if follows(kind, KindWithTiers) else float("inf")
    assert search.meaning is not None
    for sources in tiers_of(kind, search.meaning.term):
        preferred = Candidates(search.setup, search.meaning, search.criteria, search, sources)
        yield Listener(preferred, max_length, patience)


def _wordings(search: Candidates, listeners: Iterator[Listener], unambiguous: bool) -> Iterator[Utterance]:
    """This is no method, since a cycle through the result would keep the whole forest for the collector."""
    texts: set[str] = set()
    tried: list[Listener] = []
    try:
        for listener in listeners:
            tried.append(listener)
            for utterance in proved_wordings(listener) if unambiguous else listener.wordings():
                if utterance.text not in texts:
                    texts.add(utterance.text)
                    yield utterance
    except Stopped:
        search.stopped = True
    except LimitExceeded as limit:
        limit.best = next((listener._best for listener in reversed(tried) if listener._best), None)
        raise


def _wordless(search: Search) -> NoWording:
    """The failure that names the smallest part of the meaning that was looked for in vain."""
    assert search.meaning is not None
    language = search.setup.language
    whole, key = search.meaning.term, language.grammar.meaning_feature
    meanings = [meaning for rule in language.source.rules for meaning in meanings_in(rule.mother, key)]
    if language.grammar.kind.structural:
        search = Search(search.setup, search.meaning, search.budget, search.stats)
        search.tries_every_goal = True
        search.beyond(-1)
        assert search.chart is not None
        sets = [(s.meaning, s) for s in search.chart.indexing.sets.values() if s.meaning is not None]
        failed = {meaning for meaning, _ in sets} - {
            meaning for meaning, goal in sets if goal.filled or goal.found
        }
        part = thaw(
            min((part for part in subterms(freeze(whole)) if part in failed), key=_depth, default=whole)
        )
    else:
        predicates = language.grammar.kind.predicates
        unknown = set(predicates(whole)).difference(*map(predicates, meanings))
        part = next(
            (part for part in subterms(whole) if unknown and unknown.intersection(predicates(part))), whole
        )
    try:
        text = language.notation.write(canonical(part))
    except RevgramError:  # a notation need not cover every piece of its meanings
        text = write_term(part)
    if type(part) is not int and part in meanings:
        return NoWording(f"no wording of {text} fits in its place", part=text)
    return NoWording(f"the grammar has no words for {text or 'the empty meaning'}", part=text)


def _depth(term: Term) -> int:
    return term.depth if type(term) is Compound else 0


def generate(
    setup: Setup,
    meaning: Meaning | str,
    unambiguous: bool,
    max_length: int | None,
    criteria: Criteria,
    underspecified: bool = False,
) -> Wordings:
    language = setup.language
    if language.is_typed:
        from revgram._monitor.typed import TypedCandidates

        typed = TypedCandidates(setup, language.meaning(meaning), criteria, underspecified, unambiguous)
        return Wordings(typed, length_limit(max_length), unambiguous)
    if underspecified:
        raise OptionError("underspecified: only the MRSs of a grammar in TDL can be underspecified")
    if not setup.start.has_meanings:
        raise GrammarError(
            f"there is nothing to generate from: the start category has no feature "
            f"{language.grammar.meaning_feature!r} for its meaning",
            language.grammar.file,
        )
    search = Candidates(setup, language.meaning(meaning), criteria)
    return Wordings(search, length_limit(max_length), unambiguous)


def say(setup: Setup, meaning: Meaning | str, max_length: int | None, criteria: Criteria) -> Utterance:
    wordings = generate(setup, meaning, True, max_length, criteria)
    for utterance in wordings:
        return utterance
    if wordings._search.stopped and (best := wordings._listener._best or wordings._plain_best()):
        return best
    raise wordings._failure_to_say()
