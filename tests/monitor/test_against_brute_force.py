"""Monitors, preferences, clarify and audit on random grammars, beside the oracle."""

from itertools import product
from random import Random
from unittest.mock import patch

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import revgram
from oracle import Grammar, Language, Rule, finite_languages
from oracle.comparison import assert_generates, spread
from oracle.values import Term, Var, structure

MONITORS = ["reparse", "revise", "lookback"]

# A seed does not shrink to anything simpler.
some = settings(max_examples=settings().max_examples // 4, phases=[Phase.generate])


def engine_for(language, **options):
    return revgram.loads(str(language.grammar)).using(max_steps=1_000_000, **options)


def homonyms(seed):
    """A language whose words have several meanings, which agreement or a test of meaning may tell apart."""
    pick, x, y = Random(seed).choice, Var("x"), Var("y")

    def category(name, meaning=None):
        return structure(name, num=pick([None, Var("n"), Var("n"), "sg", "pl"]), sem=meaning)

    pair = Term("f", (x, y))
    rules = [Rule(category("S", x), (category("A", x), category("B"))) for _ in range(2)]
    rules.append(Rule(category("S", pick([pair, x])), (category("A", x), category("A", pick([y, y, "p"])))))
    rules.append(Rule(category("A", pick([x, Term("g", (x,))])), (category("B"), category("A", x))))
    rules += [Rule(category("A", pick("pq")), (pick("ab"),)) for _ in range(4)]
    rules += [Rule(category("B"), (pick("bcd"),)) for _ in range(3)]
    return Language(Grammar(tuple(rules)), 3)


def ambiguous_in(language):
    return [text for text in language.sentences if len(language.readings(text)) > 1]


@pytest.mark.slow
@some
@given(language=finite_languages(meanings=True) | st.integers(0, 2**32).map(homonyms))
def test_every_monitor_gives_exactly_the_unambiguous_wordings_with_and_without_sharing(language):
    for monitor, sharing in product(MONITORS, [False, True]):
        assert_generates(engine_for(language, monitor=monitor, sharing=sharing), language, unambiguous=True)


@pytest.mark.slow
@settings(some, max_examples=3 * some.max_examples)
@given(language=st.integers(0, 2**32).map(homonyms))
def test_marks_lose_nothing_that_a_context_resolves(language):
    assert_generates(engine_for(language, monitor="revise"), language, unambiguous=True)


@pytest.mark.slow
@some
@given(language=finite_languages(meanings=True, careless=True))
def test_marks_lose_nothing_where_rules_drop_meanings(language):
    assert_generates(engine_for(language, monitor="revise"), language, unambiguous=True)


@some
@given(language=finite_languages(meanings=True))
def test_only_rivals_that_matter_count_and_the_shortest_comes_first(language):
    engine = engine_for(language)
    counted = set(language.meanings[::2])
    matters = {engine.meaning(meaning) for meaning in counted}.__contains__
    for meaning, monitor in product(spread(language.meanings, 3), MONITORS):
        expected = [
            text for text in language.wordings(meaning) if counted & set(language.readings(text)) <= {meaning}
        ]
        found = list(
            engine.using(monitor=monitor).generate(
                meaning, True, language.max_length, matters=matters, prefer="short"
            )
        )
        assert sorted(wording.text for wording in found) == sorted(expected)
        assert [len(wording.tokens) for wording in found] == sorted(len(text.split()) for text in expected)
        assert {u.text: u.score for u in found} == pytest.approx(
            {t: language.wordings(meaning)[t] for t in expected}
        )
        assert all(wording.proved_under is matters for wording in found)


@some
@given(language=finite_languages(meanings=True))
def test_clarify_finds_a_clear_wording_whenever_there_is_one(language):
    engine = engine_for(language)
    few = [text for text in ambiguous_in(language) if len(language.readings(text)) < 7]
    for text in spread(few, 2):
        choices = {choice.meaning: choice for choice in engine.clarify(text, language.max_length).choices}
        assert len(choices) == len(language.readings(text))
        for meaning in language.readings(text):
            choice, clear = choices[engine.meaning(meaning)], language.wordings(meaning, unambiguous=True)
            assert choice.complete and choice.unambiguous == bool(clear)
            assert choice.text in (clear or language.wordings(meaning))
            assert len(language.readings(choice.text)) <= len(language.readings(text))


@some
@given(language=finite_languages(meanings=True))
def test_answers_about_points_lead_to_every_reading_once(language):
    engine = engine_for(language)
    for text in spread([text for text in ambiguous_in(language) if len(language.readings(text)) < 7], 1):
        reached, left = [], [engine.clarify(text, language.max_length)]
        for clarification in left:
            if clarification.point is None:
                reached += [reading.meaning for reading in clarification.readings]
            else:
                assert len(clarification.point.answers) > 1
                left += [answer.rest for answer in clarification.point.answers]
        assert sorted(map(str, reached)) == sorted(str(engine.meaning(m)) for m in language.readings(text))


@some
@given(language=finite_languages())
def test_audit_finds_exactly_the_ambiguous_sentences_shortest_first(language):
    if language.grammar.has_meanings:
        expected = ambiguous_in(language)
    else:
        expected = [text for text in language.sentences if language.count_trees(text) > 1]
    found = [finding.text for finding in engine_for(language).audit(language.max_length)]
    assert sorted(found) == sorted(expected)
    assert [len(text.split()) for text in found] == sorted(len(text.split()) for text in expected)


@pytest.mark.slow
@some
@given(language=finite_languages(), seed=st.integers())
def test_audit_by_classes_of_words_finds_the_same(language, seed):
    for own in (language, homonyms(seed)):
        engine = engine_for(own)
        with patch("revgram._enumeration.auditing._WORDS_FOR_CLASS", 0):
            found = [finding.text for finding in engine.audit(own.max_length)]
        expected = ambiguous_in(own) if own.grammar.has_meanings else own.sentences
        assert sorted(found) == sorted(text for text in expected if own.count_trees(text) > 1)


def nouns_and(rules, count):
    return revgram.loads(rules + "".join(f'\nN[sem=n{i}] -> "n{i}"' for i in range(count)))


def test_audit_clears_a_large_vocabulary_in_few_steps_and_lists_every_sentence_of_an_ambiguous_pattern():
    rules = 'N[sem=of(?a, ?b)] -> N[sem=?a] "of" N[sem=?b]'
    assert list(nouns_and(rules, 1000).using(max_steps=50_000).audit(4)) == []
    found = [finding.text for finding in nouns_and(rules, 4).audit(5)]
    assert sorted(found) == [" of ".join(nouns) for nouns in product(["n0", "n1", "n2", "n3"], repeat=3)]


def test_audit_ends_where_only_meanings_keep_the_categories_finite():
    rules = "N[sem=done, n=s(?n)] -> N[sem=n0, n=?n]"
    assert [finding.text for finding in nouns_and(rules, 9).audit()] == ["n0"]


def test_an_audit_that_finds_nothing_within_its_limits_says_how_far_it_came():
    engine = nouns_and('% tokeniser german\nS[sem=f(?a, ?b)] -> N[sem=?a] N[sem=?b] | "no"', 1000)
    with pytest.raises(revgram.LimitExceeded, match="the audit is complete only below 2 tokens"):
        list(engine.using(timeout=1).audit())
