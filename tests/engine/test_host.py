"""The engine leaves its host program as it found it, and keeps to its limits."""

import gc
import sys
import weakref
from concurrent.futures import ThreadPoolExecutor
from itertools import count
from unittest.mock import patch

import pytest

import revgram
from revgram.plugin import Item, hookimpl, spend

GRAMMAR = 'S[sem=s(?x)] -> "a" S[sem=?x]\nS[sem=z] -> "z"'


@pytest.fixture(autouse=True)
def collector_on():
    gc.enable()
    yield
    gc.enable()


def test_threads_leave_the_collector_on():
    engine, interval = revgram.loads(GRAMMAR), sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    try:
        with ThreadPoolExecutor(4) as pool:
            assert all(pool.map(lambda _: all(next(engine.parse("a z")) for _ in range(300)), range(4)))
    finally:
        sys.setswitchinterval(interval)
    assert gc.isenabled()


def test_a_call_that_finds_the_collector_paused_by_another_does_not_turn_it_off_again():
    engine = revgram.loads(GRAMMAR)
    with patch("gc.isenabled", return_value=False):  # the other call ends just after the question
        assert next(engine.parse("a z"))
    assert gc.isenabled()


def test_a_collector_that_was_off_stays_off():
    gc.disable()
    assert revgram.loads(GRAMMAR).say("s(z)").text == "a z"
    assert not gc.isenabled()


@pytest.mark.parametrize(
    "call",
    [lambda engine: next(engine.parse("z")), lambda engine: engine.complete("")],
    ids=["parse", "complete"],
)
def test_ctrl_c_at_any_call_or_return_leaves_the_collector_on(monkeypatch, call):
    monkeypatch.setattr(sys, "unraisablehook", id)  # Python drops a Ctrl-C that strikes in a finaliser
    engine = revgram.loads(GRAMMAR)
    call(engine)
    for moment in count():
        events = count()

        def interrupt(frame, event, argument):
            # Python looks for signals as a function begins, and after a call.
            if event in ("call", "c_return") and next(events) == moment:  # noqa: B023
                raise KeyboardInterrupt

        try:
            sys.setprofile(interrupt)
            call(engine)
            sys.setprofile(None)
        except KeyboardInterrupt:
            assert gc.isenabled(), moment
            spend(10**12)  # no budget is left running, or this would pass its limit
        else:
            if next(events) <= moment:
                break
    assert moment > 20


class Letters:
    """A tokeniser that gives a lattice."""

    splits = 0

    def split(self, text):
        self.splits += 1
        return revgram.Lattice([(n, n + 1, letter) for n, letter in enumerate(text.replace(" ", ""))])

    def join(self, tokens):
        return "".join(tokens)

    @hookimpl
    def revgram_tokenisers(self):
        return {"letters": lambda grammar: self}


@pytest.mark.parametrize(
    ("text", "splits"), [("a " * 600_000, 0), ("a" * 200_001, 1)], ids=["spaced", "joined"]
)
def test_the_limit_on_tokens_holds_for_a_tokenisers_lattice(text, splits):
    letters = Letters()
    with pytest.raises(revgram.OptionError, match="more than 200,000 tokens"):
        revgram.loads(f"% tokeniser letters\n{GRAMMAR}", plugins=[letters]).parse(text)
    assert letters.splits == splits


@pytest.mark.parametrize("agenda", ["depth-first", "best-first"])
@pytest.mark.parametrize(("verb", "given"), [("parse", "a a z"), ("generate", "s(s(z))")])
def test_a_result_that_is_dropped_half_read_leaves_nothing_for_the_collector(verb, given, agenda):
    engine = revgram.loads(GRAMMAR + '\nS[sem=s(?x)] -> "a" S[sem=?x] @0.1').using(agenda=agenda)
    gc.collect()
    gc.disable()
    results = getattr(engine, verb)(given)
    next(results)
    reference = weakref.ref(results)
    del results
    assert reference() is None
    assert not any(isinstance(thing, Item) and thing.edges for thing in gc.get_objects(generation=0))
