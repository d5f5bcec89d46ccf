"""Functions for `Engine.map`, in a module that a fresh process can import."""

import os
import signal
import time
from pathlib import Path

from batches.samples import sentence


def count_trees(engine, row):
    return engine.parse(sentence(row)).count_trees()


def say(engine, meaning):
    return engine.say(meaning).text


def divide(engine, number):
    return 60 // number


def die_once(engine, row):
    if row == 150 and not Path("died").exists():
        Path("died").touch()
        os.kill(os.getpid(), signal.SIGKILL)
    return count_trees(engine, row)


def die_always(engine, row):
    if row == 150:
        os.kill(os.getpid(), signal.SIGKILL)
    return row


class Arriving:
    """A function that leaves a note in each process that unpickles it."""

    def __init__(self):
        self.path = os.path.abspath("arrivals")

    def __setstate__(self, state):
        self.__dict__.update(state)
        with open(self.path, "a") as file:
            print(os.getpid(), file=file)

    def __call__(self, engine, row):
        return os.getpid()


def nap(engine, seconds):
    time.sleep(seconds)
    return os.getpid()


class Unloadable:
    def __reduce__(self):
        return os._exit, (1,)

    def __call__(self, engine, row):
        return row


def meanings(engine, text):
    return [reading.meaning for reading in engine.parse(text)]
