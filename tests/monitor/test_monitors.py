"""What each monitor, preference and sharing option does beyond giving the right set of wordings."""

import pickle
from functools import reduce
from itertools import count, islice

import pytest

import revgram
from revgram.plugin import Compound, choice, compound, hookimpl, rewrite, write_term
from revgram_plugins.meanings.terms import TermKind

MONITORS = ["reparse", "revise", "lookback"]
BANKS = """
S[sem=?m] -> N[sem=?m]
S[sem=and(?a, ?b)] -> N[sem=?a] "and" S[sem=?b]
N[sem=shore] -> "bank" | "river" "side"
N[sem=lender] -> "bank"
N[sem=dog] -> "dog" | "hound"
"""
each_monitor = pytest.mark.parametrize("monitor", MONITORS)


def listed(*meanings):
    return reduce(lambda rest, first: f"and({first}, {rest})", reversed(meanings))


def texts(wordings):
    return [wording.text for wording in wordings]


@pytest.mark.parametrize("monitor", ["revise", "lookback"])
def test_points_of_ambiguity_are_mended_without_trying_their_combinations(monitor):
    wordings = revgram.loads(BANKS).using(monitor=monitor).generate(listed(*["shore"] * 30), True)
    assert texts(wordings) == [" and ".join(["river side"] * 30)]
    assert wordings.stats.candidates <= 30


def test_nested_points_are_mended_together():
    engine = revgram.loads("""
S[sem=and(?a, ?b)] -> S[sem=?a] "and" S[sem=?b] | "both" S[sem=?a] "and" S[sem=?b] "end"
S[sem=not(?a)] -> "not" S[sem=?a]
S[sem=p] -> "p"
""")
    wordings = engine.generate("not(and(" * 10 + "p" + ", p))" * 10, True)
    assert next(wordings).text == "not both " * 10 + "p" + " and p end" * 10
    assert wordings.stats.candidates <= 10


def test_one_hopeless_point_ends_the_search_whatever_the_other_choices():
    with pytest.raises(revgram.NoWording, match="also means") as failure:
        revgram.loads(BANKS).using(max_steps=200_000).say(listed(*["dog"] * 30, "lender"))
    assert failure.value.best.text.endswith("and bank") and not failure.value.best.proved
    assert [str(rival.meaning) for rival in failure.value.rivals] == [listed(*["dog"] * 30, "shore")]


def test_an_ambiguous_construction_goes_with_all_wordings_of_its_parts():
    engine = revgram.loads(
        BANKS
        + """Top[sem=may(?m)] -> "can" S[sem=?m] | "is" "allowed" "to" S[sem=?m]
Top[sem=able(?m)] -> "can" S[sem=?m]
% start Top"""
    )
    wordings = engine.generate(f"may({listed(*['dog'] * 30)})", True)
    assert next(wordings).text.startswith("is allowed to")
    assert wordings.stats.candidates == 2


def test_a_word_is_kept_where_its_context_resolves_it():
    engine = revgram.loads("""
S[sem=?x] -> N[num=?n, sem=?x] V[num=?n]
V -> "ran"
V[num=sg] -> "has" "run"
N[num=sg, sem=sheep] -> "sheep"
N[num=pl, sem=flock] -> "sheep"
""")
    assert texts(engine.generate("sheep", True)) == ["sheep has run"]


def test_endless_wordings_that_are_all_ambiguous_are_proved_so():
    with pytest.raises(revgram.NoWording):
        revgram.loads(BANKS + 'S[sem=?m] -> "well" S[sem=?m]').say("lender")


@each_monitor
def test_endless_wordings_come_fairly(monitor):
    """On its own, `can x` has two readings; after `we` it has one."""
    engine = revgram.loads("""
S[sem=?m] -> "well" S[sem=?m] | "so" "be" "it" | "we" P[form=base, sem=?m]
P[form=base, sem=m] -> "can" X
P[form=noun, sem=n] -> "can" X
X -> "x"
""").using(monitor=monitor)
    found = texts(islice(engine.generate("m", True), 6))
    assert {"we can x", "well we can x"} <= set(found)


@each_monitor
def test_say_gives_the_best_score_though_a_window_refuses_it(monitor):
    engine = revgram.loads("""
S[sem=?m] -> N[num=sg, sem=?m] "runs"
N[num=sg, sem=sheep] -> "sheep" @0.9 | "ewe" @0.1
N[num=pl, sem=flock] -> "sheep"
""")
    assert texts(engine.using(monitor=monitor).generate("sheep", True)) == ["sheep runs", "ewe runs"]


def test_a_meaning_nested_400_deep_is_revised():
    engine = revgram.loads(BANKS + 'S[sem=not(?m)] -> "not" S[sem=?m]')
    assert engine.say("not(" * 400 + "shore" + ")" * 400).text == "not " * 400 + "river side"


class Unordered(TermKind):
    """The order of conjuncts does not count, so an input has several sources."""

    def _each_and(self, term, change):
        return rewrite(
            term, lambda t: change(t) if isinstance(t, Compound) and t.functor.name == "and" else t
        )

    def normalise(self, term):
        return self._each_and(term, lambda t: compound(t.functor, tuple(sorted(t.args, key=write_term))))

    def readings(self, term):
        return [self.normalise(term)]

    def sources(self, term):
        return [self._each_and(term, lambda t: choice([t, compound(t.functor, t.args[::-1])]))]

    @hookimpl
    def revgram_kinds(self):
        return {"unordered": lambda grammar: self}


def test_revision_works_on_packed_sources():
    grammar = """% kind unordered
S[sem=and(?a, ?b)] -> "both" S[sem=?a] "and" S[sem=?b]
S[sem=shore] -> "bank" | "river" "side"
S[sem=lender] -> "bank"
S[sem=dog] -> "dog" | "hound"
"""
    engine, meaning = revgram.loads(grammar, plugins=[Unordered]), listed("dog", "dog", *["shore"] * 3)
    revised, tested = (engine.using(monitor=m).generate(meaning, True) for m in ("revise", "reparse"))
    assert sorted(texts(revised)) == sorted(texts(tested)) != []
    assert revised.stats.candidates < tested.stats.candidates / 2


@pytest.mark.parametrize(
    ("options", "first"),
    [
        ({}, "we see the rams"),
        ({"window": 0}, "we see sheep"),
        ({"watch": "V"}, "we see sheep"),
        ({"watch": ["V", "N[num=pl]"]}, "we see the rams"),
        ({"watch": "V,N[num=sg, sem=x]"}, "we see sheep"),
    ],
)
def test_lookback_postpones_what_is_ambiguous_in_a_window_of_a_watched_category(options, first):
    engine = revgram.loads("""
S[sem=?m] -> "we" V N[sem=?m]
V -> "see"
N[num=pl, sem=many] -> "sheep" | "the" "rams"
Title[sem=book] -> "see" "sheep"
Title[sem=film] -> "see" "sheep"
""")
    found = texts(engine.using(monitor="lookback", **options).generate("many", True))
    assert found[0] == first and sorted(found) == ["we see sheep", "we see the rams"]


def stop_after(polls):
    counter = count()
    return lambda: next(counter) >= polls


@each_monitor
def test_a_stopped_search_gives_a_wording_that_is_marked_unproved(monitor):
    engine, meaning = revgram.loads(BANKS).using(monitor=monitor), listed("shore", "shore")
    said = [engine.say(meaning, stop=stop_after(polls)) for polls in range(60)]
    assert not said[0].proved and said[-1].proved
    assert {wording.text for wording in said} <= set(texts(engine.generate(meaning)))
    assert {wording.text for wording in said if wording.proved} == {"river side and river side"}
    stopped = engine.generate(meaning, True, stop=stop_after(0))
    assert not stopped and not stopped.complete


def test_a_result_says_under_which_filter_it_was_proved():
    engine = revgram.loads(BANKS)

    def matters(meaning):
        return "shore" not in str(meaning)

    said = engine.say("lender", matters=matters)
    assert (said.text, said.proved, said.proved_under) == ("bank", True, matters)
    assert engine.say("shore").proved_under is None


def test_short_wordings_can_be_preferred_to_likely_ones():
    engine = revgram.loads('S[sem=m] -> "in" "short" @0.9 | "briefly" @0.1')
    assert engine.say("m").text == "in short"
    assert engine.say("m", prefer="short").text == "briefly"


@pytest.mark.parametrize("wish", ["matters", "prefer", "stop"])
def test_an_error_in_the_callers_function_is_the_callers_own(wish):
    with pytest.raises(ZeroDivisionError):
        revgram.loads(BANKS).say("shore", **{wish: lambda *_: 1 / 0})


@pytest.mark.parametrize(
    "wishes", [{"prefer": "long"}, {"prefer": lambda rule: -1}, {"matters": ["shore"]}, {"stop": True}]
)
def test_a_wrong_wish_is_refused(wishes):
    with pytest.raises(revgram.OptionError, match=r"prefer|matters|stop"):
        revgram.loads(BANKS).say("shore", **wishes)


@pytest.mark.parametrize("options", [{"window": -1}, {"watch": ["Nope"]}, {"sharing": "both"}])
def test_a_wrong_option_is_refused(options):
    with pytest.raises(revgram.OptionError):
        revgram.loads(BANKS).using(**options)


def test_an_engine_keeps_its_monitor_options_when_pickled():
    engine = revgram.loads(BANKS).using(monitor="lookback", watch=["N"], window=2, sharing=True)
    assert pickle.loads(pickle.dumps(engine)).say("shore").text == "river side"


@pytest.mark.parametrize("sharing", [True, "parse"])
def test_the_parse_of_a_candidate_reuses_items(sharing):
    engine, meaning = revgram.loads(BANKS).using(monitor="reparse"), listed("dog", "shore", "shore")
    alone, shared = (engine.using(sharing=value).generate(meaning, True) for value in (False, sharing))
    assert texts(shared) == texts(alone)
    assert shared.stats.reused > 0 == alone.stats.reused
    assert shared.stats.items < alone.stats.items


@pytest.mark.parametrize("sharing", [False, True])
def test_a_dialogue_takes_up_the_other_partys_words_and_leaves_the_engine_alone(sharing):
    engine = revgram.loads(BANKS).using(sharing=sharing)
    dialogue, before = engine.dialogue(), engine.say("dog").text
    for word in ("hound", "dog", "hound"):
        assert dialogue.hear(f"{word} and river side")
        assert dialogue.say("dog").text == word
        assert engine.say("dog").text == before
    dialogue.hear("bank")
    assert dialogue.say("shore").text == "river side"


def test_a_dialogue_takes_up_the_other_partys_constructions():
    dialogue = revgram.load("german").dialogue()
    dialogue.hear("Den Mann hat die Frau gesehen")
    assert dialogue.say("sehen(pl(frau), mann)").text == "Den Mann haben die Frauen gesehen"
    dialogue.hear("Der Mann hat die Frau gesehen")
    assert dialogue.say("sehen(pl(frau), mann)").text == "Die Frauen haben den Mann gesehen"


def test_shared_items_last_over_the_turns_of_a_dialogue_only():
    engine = revgram.loads(BANKS).using(sharing=True)
    dialogue, text = engine.dialogue(), "dog and hound and dog"
    first, second = dialogue.hear(text).stats, dialogue.hear(text).stats
    assert second.reused > first.reused and second.items < first.items
    assert engine.dialogue().hear(text).stats == first
