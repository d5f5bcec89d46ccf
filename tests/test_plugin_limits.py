"""Plugins' own options and work, and what the engine does not take on their word."""

import json
import subprocess
import sys
from importlib.metadata import EntryPoint
from types import SimpleNamespace

import pytest
from pydantic import BaseModel, Field

import revgram
from revgram._command.main import main
from revgram._hooks import discovery
from revgram.plugin import Configurable, hookimpl, spend

RULES = 'S[sem=go] -> "go" | "leave" | "depart"\nS[sem=game] -> "go"'


class Avoided(BaseModel):
    avoid_word: str = Field("", max_length=10)


def offering(hook, offer):
    return SimpleNamespace(**{f"revgram_{hook}": hookimpl(lambda: {"mine": offer})})


AVOIDING = offering(
    "preferences",
    Configurable(Avoided, lambda options: lambda rule: rule.daughters.count(options.avoid_word)),
)


@pytest.fixture
def install(monkeypatch, tmp_path):
    (tmp_path / "g.rg").write_text(RULES)
    monkeypatch.chdir(tmp_path)
    points = list(discovery._installed())
    monkeypatch.setattr(discovery, "_installed", lambda: points)
    return points.append


def test_a_plugins_option_reaches_it_from_the_command(install, capsys):
    install(SimpleNamespace(name="acme", load=lambda: AVOIDING))
    say = ["say", "g.rg", "go", "--prefer", "mine"]
    assert (main(say), main([*say, "--option", "avoid-word=leave"])) == (0, 0)
    assert capsys.readouterr().out == "leave\ndepart\n"
    assert main([*say, "--option", "avoid_word=" + "x" * 11]) == 2
    assert "at most 10 characters" in capsys.readouterr().err
    main(["plugins", "--json"])
    assert json.loads(capsys.readouterr().out)["options"]["avoid_word"] == "acme"


def test_a_plugins_option_reaches_it_from_the_service_and_cannot_lift_a_limit():
    from revgram._service import requests
    from revgram._service.limits import Limits
    from revgram._service.work import Work

    work = Work({"g": revgram.loads(RULES, plugins=[AVOIDING])}, Limits())
    request = {"grammar": "g", "meaning": "go", "prefer": "mine"}
    assert work(requests.Say(**request, plugin_options={"avoid_word": "leave"}))["text"] == "depart"
    assert work(requests.Say(**request, plugin_options={"self": 1}))["status"] == "error"
    with pytest.raises(ValueError, match="'timeout' is no plugin's option"):
        requests.Say(**request, plugin_options={"timeout": 1e9})


def test_a_plugin_cannot_take_the_name_of_another_option():
    class Clashing(BaseModel):
        timeout: int = 0

    with pytest.raises(revgram.PluginError, match="the engine has an option 'timeout' already"):
        revgram.loads(RULES, plugins=[offering("monitors", Configurable(Clashing, print))])


@pytest.mark.filterwarnings("default")
@pytest.mark.parametrize(
    "point",
    [
        EntryPoint("acme", "acme_is_absent", "revgram"),
        SimpleNamespace(name="acme", load=lambda: SimpleNamespace(revgram_agenda=hookimpl(dict))),
        SimpleNamespace(name="acme", load=lambda: SimpleNamespace(revgram_agendas=hookimpl(lambda: 1 / 0))),
    ],
)
def test_a_broken_plugin_is_a_warning_until_it_is_needed(install, capsys, point):
    install(point)
    assert main(["say", "g.rg", "go"]) == 0
    out, err = capsys.readouterr()
    assert out == "leave\n" and err.startswith("revgram: warning: the plugin 'acme'") and err.count("\n") == 1
    assert main(["plugins"]) == 0
    assert main(["say", "g.rg", "go", "--agenda", "theirs"]) == 2


@pytest.mark.parametrize("limit", [{"max_steps": 1000}, {"timeout": 0.05, "max_steps": 10**12}])
def test_a_plugins_own_work_counts_against_the_limits(limit):
    def endless(listener):
        while True:
            spend()

    engine = revgram.loads(RULES, plugins=[offering("monitors", endless)]).using(monitor="mine", **limit)
    with pytest.raises(revgram.LimitExceeded):
        engine.say("go")
    spend(10**15)  # no call is running now


def test_a_monitor_that_skips_wordings_is_not_taken_for_a_proof():
    engine = revgram.loads(RULES, plugins=[offering("monitors", lambda listener: ())]).using(monitor="mine")
    with pytest.raises(revgram.NoWording, match="""the monitor 'mine' gave no wording, though "leave" is"""):
        engine.say("go")
    with pytest.raises(revgram.NoWording, match="every wording is ambiguous"):
        engine.say("game")


def test_a_paraphraser_is_not_taken_at_its_word():
    lazy = offering("paraphrasers", lambda engine, text, reading, max_length: revgram.Paraphrase(text, True))
    choices = revgram.loads(RULES, plugins=[lazy]).using(paraphrase="mine").clarify("go").choices
    assert [choice.unambiguous for choice in choices] == [False, False]


@pytest.mark.parametrize("piped", [False, True])
def test_a_function_typed_at_the_prompt_gets_one_line_while_a_thread_runs(piped):
    program = f"""
import revgram, threading
threading.Thread(target=threading.Event().wait, daemon=True).start()
def count(engine, text): return engine.parse(text).count_trees()
try: print(list(revgram.loads({RULES!r}).map(count, ["go"] * 9, jobs=2)))
except revgram.OptionError as error: print(error)
"""
    command = [sys.executable, *(["-"] if piped else ["-c", program])]
    done = subprocess.run(command, input=program, capture_output=True, text=True, timeout=100)
    assert "put it into a file" in done.stdout and done.stderr == ""


@pytest.mark.parametrize(
    ("grammar", "meaning"),
    [
        (
            "english",
            f"leave(John, tense=past, mods=[{', '.join(f'in(Room{n})' for n in range(13))}])",
        ),
        ("logic", " ∧ ".join(["Dog(a)", "Cat(b)"] * 250)),
    ],
    ids=["english", "logic"],
)
def test_the_bundled_kinds_count_their_work_before_any_rule_is_tried(grammar, meaning):
    engine = revgram.load(grammar)
    meaning = engine.meaning(meaning)
    with pytest.raises(revgram.LimitExceeded) as limit:
        engine.using(max_steps=100).say(meaning)
    assert limit.value.rules == ()
