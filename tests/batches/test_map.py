"""`Engine.map`, with processes of its own and with executors."""

import multiprocessing
import threading
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor, ThreadPoolExecutor
from itertools import count, islice
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import revgram
from batches.functions import Arriving, Unloadable, count_trees, die_always, die_once, divide, nap, say
from batches.samples import GRAMMAR, trees
from revgram._batches.chunks import Outcome
from revgram._batches.schedule import PAUSE, answers

ENGINE = revgram.loads(GRAMMAR)


@pytest.fixture(params=["here", "jobs", "threads", "pool"])
def where(request):
    if request.param in ("here", "jobs"):
        yield {"jobs": 2} if request.param == "jobs" else {}
    else:
        with (ThreadPoolExecutor if request.param == "threads" else ProcessPoolExecutor)(2) as executor:
            yield {"executor": executor}


def test_results_come_in_order(where):
    assert list(ENGINE.map(count_trees, range(200), **where)) == [trees(row) for row in range(200)]
    assert list(ENGINE.map(count_trees, [], **where)) == []


def test_an_error_of_revgram_stands_in_place(where):
    first, cut, ambiguous, last = ENGINE.map(say, ["w", "p(w,", "p(w, p(w, w))", "p(w, w)"], **where)
    assert (first, last) == ("w", "w w")
    assert isinstance(cut, revgram.MeaningError) and cut.column == 5
    assert isinstance(ambiguous, revgram.NoWording) and "p(p(w, w), w)" in str(ambiguous)


def test_any_other_error_is_raised_in_its_turn(where):
    results = ENGINE.map(divide, [*[1] * 100, 0, 2], **where)
    assert list(islice(results, 100)) == [60] * 100
    with pytest.raises(ZeroDivisionError):
        next(results)


def test_what_was_read_before_the_inputs_fail_is_answered(where):
    results = ENGINE.map(divide, (int(text) for text in [*"1" * 100, "x"]), **where)
    assert list(islice(results, 100)) == [60] * 100
    with pytest.raises(ValueError, match="'x'"):
        next(results)


def test_endless_inputs_are_read_only_a_bounded_way_ahead(where):
    numbers = count(1)
    assert len(list(islice(ENGINE.map(divide, numbers, **(where | {"jobs": 2})), 50_000))) == 50_000
    assert next(numbers) <= 50_001 + 2 * 2 * 16 * 256


def test_threads_need_nothing_pickled():
    lock = threading.Lock()
    with ThreadPoolExecutor(2) as executor:
        assert list(ENGINE.map(lambda engine, row: lock, range(50), executor)) == [lock] * 50


def test_each_worker_of_an_executor_loads_the_engine_once():
    with ProcessPoolExecutor(2, multiprocessing.get_context("spawn")) as executor:
        workers = set(ENGINE.map(Arriving(), range(5000), executor))
    assert sorted(map(int, Path("arrivals").read_text().split())) == sorted(workers)


def test_a_worker_that_dies_costs_no_row():
    assert list(ENGINE.map(die_once, range(300), jobs=2)) == [trees(row) for row in range(300)]
    assert Path("died").exists()


def test_an_input_that_kills_every_worker_is_reported_in_place():
    results = list(ENGINE.map(die_always, range(300), jobs=2))
    assert isinstance(results.pop(150), revgram.LimitExceeded)
    assert results == [*range(150), *range(151, 300)]


def test_an_executor_that_breaks_is_not_taken_for_the_end():
    with ProcessPoolExecutor(2) as executor, pytest.raises(BrokenExecutor):
        list(ENGINE.map(die_always, range(300), executor))


def test_beside_other_threads_workers_start_afresh_and_need_a_function_that_pickles():
    with ThreadPoolExecutor(1) as thread:
        assert thread.submit(list, ENGINE.map(count_trees, [4, 5], jobs=2)).result() == [14, 42]
        with pytest.raises(revgram.OptionError, match="cannot be sent"):
            thread.submit(list, ENGINE.map(lambda engine, row: row, [1], jobs=2)).result()


def test_closing_the_results_ends_the_workers_in_mid_task():
    results = ENGINE.map(nap, [0, 600, 600], jobs=2)
    worker = next(results)
    assert worker in [child.pid for child in multiprocessing.active_children()]
    results.close()
    assert multiprocessing.active_children() == []


def test_workers_that_cannot_start_are_not_blamed_on_the_inputs():
    with ThreadPoolExecutor(1) as thread, pytest.raises(revgram.RevgramError, match="die as they start"):
        thread.submit(list, ENGINE.map(Unloadable(), [1], jobs=2)).result()


def test_a_result_that_does_not_pickle_is_refused_with_the_reason():
    with pytest.raises(revgram.OptionError, match="a result cannot be sent"):
        list(ENGINE.map(revgram.Engine.parse, ["w"], jobs=2))


@pytest.mark.parametrize(
    "wrong", [{"inputs": "w w"}, {"inputs": 3}, {"jobs": 0}, {"jobs": "2"}, {"executor": 2}]
)
def test_a_wrong_argument_is_refused_at_once(wrong):
    with pytest.raises(revgram.OptionError, match=next(iter(wrong))):
        ENGINE.map(count_trees, **({"inputs": []} | wrong))


class Fickle:
    """Workers that finish in any order, stop short, and die, though never twice on one input."""

    def __init__(self, random):
        self.random, self.chunks, self.fatal = random, [], set()

    def room(self):
        return self.random.randint(1, 4)

    def start(self, chunk):
        self.chunks.append(chunk)

    def finished(self, block):
        chunk = self.chunks.pop(self.random.randrange(len(self.chunks)))
        if self.random.random() < 0.2 and self.fatal.isdisjoint(chunk.inputs):
            self.fatal.update(chunk.inputs)
            return [(chunk, None)]
        done = self.random.randint(1, len(chunk.inputs))
        return [(chunk, Outcome([-row for row in chunk.inputs[:done]], self.random.choice([0, 0, 0.02])))]

    def close(self):
        pass


@given(st.lists(st.sampled_from([0, 1, 7, 60]), max_size=4), st.randoms(use_true_random=True))
def test_no_row_is_lost_or_doubled_and_none_waits_for_a_later_one(bursts, random):
    answered = []

    def inputs():
        for burst in bursts:
            rows = range(len(answered), len(answered) + burst)
            yield from rows
            yield PAUSE
            assert len(answered) == rows.stop

    for pair in answers(None, inputs(), Fickle(random)):
        answered.append(pair)
    assert answered == [(row, -row) for row in range(sum(bursts))]
