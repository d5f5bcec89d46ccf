"""Completion, colour, suggestions, help, `-`, Ctrl-C, the names of bundled files, and highlighting."""

import io
import os
import subprocess
import sys
from pathlib import Path

import pytest
from pygments.lexers import get_lexer_for_filename
from pygments.token import Token

from revgram._command.main import main

GRAMMARS = Path(__file__).parents[2] / "grammars"
SMALL = 'S[sem=go(?n)] -> "go" name[sem=?n]\nname[sem=al] -> "Al"\n'


@pytest.fixture
def run(capsys, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    for name in ("NO_COLOR", "FORCE_COLOR", "TERM"):
        monkeypatch.delenv(name, raising=False)
    Path("small.rg").write_text(SMALL)

    def run(*argv, stdin=""):
        monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(stdin.encode())))
        return (main(argv), *capsys.readouterr())

    return run


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("tra", "translate"),
        ("parse s", "scan scrambling slog small.rg"),
        ("say small.rg --monitor re", "reparse revise"),
        ("parse small.rg --fra", "--fragments"),
        ("translate --timeout 3 small.rg sl", "slog"),
        ("parse small.rg s", ""),
    ],
)
def test_bash_completes_verbs_flags_names_and_files(run, typed, offered):
    words = [str(Path(sys.executable).with_name("revgram")), *typed.split()]
    call = 'COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _revgram "$1" "${!#}"; echo "${COMPREPLY[@]}"'
    script = run("completion", "bash")[1] + call
    assert subprocess.check_output(["bash", "-c", script, "bash", *words], text=True).strip() == offered


def test_colour_is_for_a_terminal_that_wants_it(run, monkeypatch):
    def coloured():
        outputs = [run("parse", "small.rg", "go Al", "--trees")[1], run("parse", "small.rg", "go")[2]]
        return ["\x1b[" in output for output in (*outputs, run("parse", "small.rg", "go Al", "--json")[1])]

    assert coloured() == [False, False, False]
    for stream in (sys.stdout, sys.stderr):
        monkeypatch.setattr(stream, "isatty", lambda: True)
    assert coloured() == [True, True, False]
    monkeypatch.setenv("NO_COLOR", "1")
    assert coloured() == [False, False, False]


def test_a_mistyped_verb_or_flag_gets_a_suggestion(run):
    assert run("prase") == (2, "", "revgram: unknown verb 'prase'; did you mean parse?\n")
    assert "did you mean generate?" in run("gen")[2]
    assert "did you mean --trees?" in run("parse", "small.rg", "go", "--tress")[2]


def test_help_leaves_out_flags_that_do_not_matter_and_they_stay_accepted(run):
    assert "--monitor" in run("say", "--help")[1]
    assert "--monitor" not in run("parse", "--help")[1] + run("help", "check")[1]
    assert run("parse", "small.rg", "go Al", "--monitor", "reparse") == (0, "go(al)\n", "")


def test_a_dash_is_standard_input(run):
    assert run("parse", "-", "go Al", stdin=SMALL)[1] == "go(al)\n"
    assert run("say", "small.rg", "-", stdin="go(al)")[1] == "go Al\n"
    assert (
        run("say", "small.rg", "go(bo)", "--words", "-", stdin="word,class,meaning\nBo,name,bo")[1]
        == "go Bo\n"
    )
    lattice = "J=0 S=0 E=1 W=go\nJ=1 S=1 E=2 W=Al\n"
    assert run("parse", "small.rg", "--lattice", "-", stdin=lattice)[1].endswith("go(al)\n")
    assert run("convert", "small.rg", "-o", "-")[1].startswith("% start S")
    assert 'unknown word "-"' in run("parse", "small.rg", "--", "-")[2]
    assert "only one thing can come from standard input" in run("parse", "-", stdin=SMALL)[2]


@pytest.mark.parametrize("start", ["runpy.run_module('revgram', run_name='__main__')", "entry.load()()"])
@pytest.mark.parametrize("module", ["revgram._terms.term", "revgram._command.verbs.parse"])
def test_ctrl_c_shows_no_traceback_even_during_the_imports(start, module):
    script = f"""if True:
        import importlib.metadata, os, runpy, signal, sys, time
        signal.signal(signal.SIGINT, signal.default_int_handler)
        [entry] = importlib.metadata.entry_points(group="console_scripts", name="revgram")
        class Interrupting:
            def find_spec(self, name, *_):
                if name == {module!r}:
                    os.kill(os.getpid(), signal.SIGINT)
                    time.sleep(10)
        sys.meta_path.insert(0, Interrupting())
        sys.exit({start})"""
    done = subprocess.run([sys.executable, "-c", script, "parse", "scan", "jump"], capture_output=True)
    assert (done.returncode in (130, -2), done.stdout, done.stderr) == (True, b"", b"")


def test_messages_name_no_path_of_the_installation(run):
    Path("few.tests").write_text("jump\n")
    Path("more.rg").write_text('% include "scan"\n% start T\nT -> "t"\n')
    printed = [
        run("test", "scan", "few.tests"),
        run("check", "more.rg"),
        run("parse", "scan", "jump", "--trees", "--json"),
    ]
    assert all("scan.rg:" in out and str(GRAMMARS) + os.sep not in out + err for _, out, err in printed)


def test_pygments_highlights_rg():
    lexer = get_lexer_for_filename("home.rg")
    tokens = dict(
        map(reversed, lexer.get_tokens('% start S\nl: N[sem=f(?n)] -> ("a#" | ?n=/[#"]+/) @0.5 # c'))
    )
    assert [tokens[text] for text in ("% start", "l", "N", "?n", '"a#"', '/[#"]+/', "@0.5", "# c")] == [
        Token.Keyword,
        Token.Name.Label,
        Token.Name.Class,
        Token.Name.Variable,
        Token.String,
        Token.String.Regex,
        Token.Number,
        Token.Comment.Single,
    ]
