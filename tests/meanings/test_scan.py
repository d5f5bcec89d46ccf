"""The bundled `scan` grammar against the SCAN data."""

import gzip
import random

import pytest

import revgram


@pytest.fixture(scope="module")
def engine():
    return revgram.load("scan")


@pytest.fixture(scope="module")
def commands(data):
    """The commands for each sequence of actions."""
    by_actions = {}
    with gzip.open(data / "scan" / "tasks.txt.gz", "rt", encoding="utf-8") as lines:
        for line in lines:
            command, actions = line.strip().removeprefix("IN: ").split(" OUT: ")
            by_actions.setdefault(actions, []).append(command)
    return by_actions


def test_actions_give_exactly_the_listed_commands_and_each_command_its_actions(engine, commands):
    for actions in random.Random(0).sample(sorted(commands), 150):
        assert sorted(utterance.text for utterance in engine.generate(actions)) == sorted(commands[actions])
        for command in commands[actions]:
            assert [str(reading.meaning) for reading in engine.parse(command)] == [actions]


def test_the_short_commands_are_those_of_the_data(engine, commands):
    listed = {
        (command, actions) for actions in commands for command in commands[actions] if command.count(" ") < 5
    }
    assert {(found.text, str(found.meaning)) for found in engine.sentences(max_length=5)} == listed


@pytest.mark.parametrize("actions", ["", "I_FLY", "I_WALK I_RUN I_JUMP", "I_WALK " * 7])
def test_actions_that_no_command_asks_for_have_no_wording(engine, actions):
    assert not list(engine.generate(actions))
