"""Every agenda, monitor and kind of sharing beside the oracle, with searches paused and stopped at random."""

from contextlib import contextmanager
from itertools import count, product
from random import Random
from unittest.mock import patch

import pytest
from hypothesis import Phase, given, reject, settings
from hypothesis import strategies as st

import revgram
from oracle import finite_languages, shape
from oracle.comparison import assert_generates, assert_parses, spread
from revgram.plugin import Compound, choice, compound, functor, hookimpl, rewrite
from revgram_plugins.agendas import revgram_agendas
from revgram_plugins.meanings.terms import TermKind

AGENDAS = [*revgram_agendas(), *(f"pausing-{name}" for name in revgram_agendas())]
MONITORS = ["reparse", "revise", "lookback"]
SHARING = [False, True, "parse", "generate"]

# A seed does not shrink to anything simpler.
some = settings(max_examples=settings().max_examples // 4, phases=[Phase.generate])


class Pausing:
    """Each built-in agenda, as the order among the items that tie for best."""

    @hookimpl
    def revgram_agendas(self):
        def pausing(agenda):
            return type("Pausing", (agenda,), {"best_first": True})

        return {f"pausing-{name}": pausing(agenda) for name, agenda in revgram_agendas().items()}


def load(language, *plugins, header="", generating=False):
    engine = revgram.loads(header + str(language.grammar), plugins=[Pausing(), *plugins])
    return engine.using(max_steps=8000 if generating else 1_000_000)


@contextmanager
def unless_too_long():
    """A few grammars drop meanings in a cycle, and take seconds. Hypothesis fails if it must reject many."""
    try:
        yield
    except revgram.LimitExceeded:
        reject()


def random_pauses(random):
    return patch("revgram._search.pauses.steps_until_next", lambda steps: random.randint(1, 15))


def sharing_all(engine):
    """An engine all of whose calls share their items, as the turns of a dialogue do."""
    return engine.dialogue()._engine


@pytest.mark.slow
@some
@given(finite_languages(weights=True), st.integers())
def test_paused_parsing_equals_brute_force(language, seed):
    random, engine = Random(seed), load(language)
    with random_pauses(random):
        for agenda in ["best-first", random.choice(AGENDAS[6:])]:
            assert_parses(engine.using(agenda=agenda), language)


@some
@given(finite_languages(weights=True), st.integers())
def test_readings_come_best_first_however_their_listings_take_turns(language, seed):
    random, engine = Random(seed), load(language).using(agenda="best-first")
    with random_pauses(random):
        for text in spread([text for text in language.sentences if language.count_trees(text) < 40], 8):
            readings = engine.parse(text)
            found, trees = [], []
            listings = [(iter(readings), found), (readings.trees(), trees)]
            while listings:
                listing, results = turn = random.choice(listings)
                result = next(listing, None)
                if result is None:
                    listings.remove(turn)
                    continue
                results.append(result)
                if random.random() < 0.1:
                    assert readings.count_trees() == language.count_trees(text)
            assert sorted(map(shape, trees)) == sorted(language.trees(text))
            best = (
                language.readings(text).values()
                if language.grammar.has_meanings
                else [t.score for t in trees]
            )
            assert [reading.score for reading in found] == pytest.approx(sorted(best, reverse=True))


@pytest.mark.slow
@some
@given(finite_languages(max_length=5), st.sampled_from(AGENDAS[:3]))
def test_parsing_with_the_items_of_all_earlier_texts_equals_brute_force(language, agenda):
    assert_parses(sharing_all(load(language).using(agenda=agenda, sharing=True)), language)


@pytest.mark.parametrize("monitor", MONITORS)
@settings(some, max_examples=some.max_examples // 2)
@given(language=finite_languages(meanings=True, weights=True), seed=st.integers())
def test_generation_equals_brute_force_under_any_strategies(monitor, language, seed):
    random, engine = Random(seed), load(language, generating=True)
    with random_pauses(random):
        for sharing, agendas in product(SHARING, (AGENDAS[:6], AGENDAS[6:])):
            chosen = engine.using(monitor=monitor, sharing=sharing, agenda=random.choice(agendas))
            with unless_too_long():
                assert_generates(sharing_all(chosen), language, unambiguous=random.random() < 0.8)


@some
@given(finite_languages(meanings=True, weights=True), st.integers())
def test_a_search_that_is_stopped_at_random_gives_only_true_wordings_and_spoils_no_later_one(language, seed):
    random = Random(seed)
    options = {"agenda": random.choice(AGENDAS), "monitor": random.choice(MONITORS), "sharing": True}
    engine = sharing_all(load(language, generating=True).using(**options))
    with random_pauses(random), unless_too_long():
        for meaning in spread(language.meanings, 4):
            asked, last = count(), random.randrange(8)
            stop = lambda: next(asked) >= last  # noqa: B023, E731
            wordings = engine.generate(meaning, True, language.max_length, stop=stop)
            texts, clear = {wording.text for wording in wordings}, set(language.wordings(meaning, True))
            assert texts == clear if wordings.complete else texts <= clear
        assert_generates(engine, language, unambiguous=True)


@some
@given(finite_languages(meanings=True, agreement=True, frames=False), st.sampled_from(AGENDAS))
def test_goals_that_leave_out_their_features_give_the_same_wordings(language, agenda):
    with patch("revgram._grammar.restrictor._FEW_PATTERNS", 0), unless_too_long():
        assert_generates(load(language, generating=True).using(agenda=agenda), language)


def test_a_chart_that_only_its_features_keep_finite_still_ends():
    modes = "".join(f"        S[sem=?x] -> A[mode=m{n}, sem=?x]\n" for n in range(9))
    engine = revgram.loads(f"""{modes}
        A[mode=m3, n=z, sem=p] -> "a"
        A[mode=other, n=z, sem=p] -> "b"
        A[mode=other, n=s(?n), sem=?x] -> A[mode=other, n=?n, sem=?x] "b"
    """)
    assert [wording.text for wording in engine.generate("p")] == ["a"]


def _other(term):
    return compound(functor("term", "g" if term.functor.name == "f" else "f"), term.args)


def _is_named(term, names):
    return isinstance(term, Compound) and term.functor.kind == "term" and term.functor.name in names


class Synonyms(TermKind):
    """`q` means `p`, and `g` means `f`. So a meaning's sources have a choice at every node."""

    def normalise(self, meaning):
        return rewrite(
            meaning, lambda part: "p" if part == "q" else _other(part) if _is_named(part, "g") else part
        )

    def readings(self, built):
        return [self.normalise(built)]

    def sources(self, meaning):
        def both(part):
            return (
                choice("pq")
                if part == "p"
                else choice([part, _other(part)])
                if _is_named(part, "f")
                else part
            )

        return [rewrite(meaning, both)]

    @hookimpl
    def revgram_kinds(self):
        return {"synonyms": lambda grammar: self}


@settings(some, max_examples=2 * some.max_examples)
@given(finite_languages(meanings=True), st.sampled_from(["depth-first", "best-first"]))
def test_a_choice_may_stand_anywhere_in_a_source(language, agenda):
    engine = sharing_all(
        load(language, Synonyms(), header="% kind synonyms\n", generating=True).using(
            agenda=agenda, sharing=True
        )
    )
    expected = {}
    for meaning in language.meanings:
        expected.setdefault(engine.meaning(meaning), set()).update(language.wordings(meaning))
    for meaning in spread(list(expected), 5):
        wordings = engine.generate(meaning, max_length=language.max_length)
        with unless_too_long():
            assert sorted(wording.text for wording in wordings) == sorted(expected[meaning]), meaning
