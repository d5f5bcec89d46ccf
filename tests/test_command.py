"""The command: what it prints, where, and its exit status."""

import io
import json
import math
import os
import signal
import subprocess
import sys
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

import pytest
from hypothesis import given
from hypothesis import strategies as st

import revgram
from revgram._command import inputs, verbs
from revgram._command.main import main
from revgram._records import count_value
from revgram._search.options import OPTION_NAMES

GRAMMARS = {
    "see.rg": """
        S[sem=see(?a, ?b)] -> NP[sem=?a] "sees" NP[sem=?b]
        S[sem=with(see(?a, ?b), ?c)] -> NP[sem=?a] "sees" NP[sem=?b] "with" NP[sem=?c]
        S[sem=with(see(?a, ?b), ?c)] -> "with" N[sem=?c] "," N[sem=?a] "sees" N[sem=?b]
        NP[sem=?a] -> N[sem=?a]
        NP[sem=with(?a, ?b)] -> N[sem=?a] "with" N[sem=?b]
        N[sem=ann] -> "Ann"
        N[sem=zoë] -> "Zoë"
    """,
    "well.rg": 'S[sem=?m] -> "well" S[sem=?m]\nS[sem=yes] -> "yes"',
    "not.rg": 'S[sem=not(?m)] -> "not" S[sem=?m]\nS[sem=yes] -> "yes"',
    "pairs.cfg": "N -> N N | 'w'",
    "chain.cfg": "S -> S 'w' | 'w'",
    "cycle.cfg": "S -> S | 'a'",
    "grow.rg": '% start A\ngrow: A[n=s(?x)] -> A[n=?x]\nA[n=z] -> "a"',
    "logic.fcfg": "S[SEM=<-happy(ann)>] -> 'sad'",
    "broken.rg": "S -> NP[num=",
}
AMBIGUOUS = "Ann sees Zoë with Ann"
OF_VERB = "with(see(ann, zoë), ann)"
OF_NOUN = "see(ann, with(zoë, ann))"
COMMAND = [sys.executable, "-m", "revgram"]


class Run(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def records(self):
        return [json.loads(line, parse_constant=pytest.fail) for line in self.out.splitlines()]


@pytest.fixture(autouse=True)
def grammars(tmp_path, monkeypatch):
    for name, text in GRAMMARS.items():
        (tmp_path / name).write_text("\n".join(map(str.strip, text.splitlines())), encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("PYTHONUNBUFFERED", raising=False)


@pytest.fixture
def run(capsys, monkeypatch):
    def run(*argv, stdin=b""):
        data = stdin.encode() if isinstance(stdin, str) else stdin
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data)))
        return Run(main(argv), *capsys.readouterr())

    return run


def run_apart(*argv, **variables):
    done = subprocess.run(
        [*COMMAND, *argv], env=os.environ | variables, capture_output=True, encoding="utf-8", timeout=120
    )
    return Run(done.returncode, done.stdout, done.stderr)


def start(*argv):
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    return subprocess.Popen([*COMMAND, *argv], **pipes)


def test_parse_prints_a_meaning_a_line(run):
    status, out, err = run("parse", "see.rg", AMBIGUOUS)
    assert (status, sorted(out.splitlines()), err) == (0, [OF_NOUN, OF_VERB], "")


def test_generate_prints_each_wording_and_say_the_clear_one(run):
    clear = "with Ann , Ann sees Zoë\n"
    assert run("generate", "see.rg", OF_VERB) == (0, f"{AMBIGUOUS}\n{clear}", "")
    assert run("generate", "see.rg", OF_VERB, "--max-length", "5").out == f"{AMBIGUOUS}\n"
    assert run("generate", "--unambiguous", "see.rg", OF_VERB).out == clear
    assert run("say", "see.rg", OF_VERB) == (0, clear, "")


def test_say_gives_the_rival_when_it_fails(run):
    status, out, err = run("say", "see.rg", OF_NOUN)
    assert (status, out) == (1, "")
    assert AMBIGUOUS in err and OF_VERB in err
    (record,) = run("say", "see.rg", "--json", OF_NOUN).records
    assert (record["status"], record["text"]) == ("none", None)
    assert (record["error"]["best"], record["error"]["rivals"]) == (AMBIGUOUS, [OF_VERB])


def test_unknown_words_and_wordless_meanings_are_named(run):
    assert run("parse", "see.rg", "Ann seez Bob", "--no-explain") == (
        1,
        "",
        "revgram: unknown words: 'seez', 'Bob'\n",
    )
    assert run("parse", "see.rg", "Ann seez Bob", "--json").records[0]["unknown_words"] == ["seez", "Bob"]
    wordless = (1, "", "revgram: the grammar has no words for bob\n")
    assert run("generate", "see.rg", "see(ann, bob)", "--no-explain") == wordless


@pytest.mark.parametrize(
    ("verb", "input", "suggestions"),
    [
        ("parse", "Ann seez Ann", {"seez": ["sees"]}),
        ("generate", "see(ann, anne)", {"anne": ["ann"]}),
        ("say", "see(ann, anne)", {"anne": ["ann"]}),
    ],
)
def test_a_failure_is_explained_unasked(run, verb, input, suggestions):
    status, _, err = run(verb, "see.rg", input)
    assert status == 1 and "did you mean" in err
    assert run(verb, "see.rg", input, "--json").records[0]["explanation"]["suggestions"] == suggestions


def test_guessed_words_are_named(run):
    assert run("parse", "see.rg", "Ann sees Bob", "--guess")[::2] == (0, "revgram: guessed: 'Bob'\n")


def test_a_grammar_without_meanings_shows_its_trees(run):
    assert run("parse", "chain.cfg", "w w").out == 'S\n├─ S ── "w"\n└─ "w"\n'
    (reading,) = run("parse", "chain.cfg", "w w", "--json").records[0]["readings"]
    assert [(node["label"], node["children"]) for node in reading["tree"]] == [("S", [1, "w"]), ("S", ["w"])]


def test_a_deep_tree_is_json_that_any_reader_takes(run):
    (reading,) = run("parse", "chain.cfg", "w " * 3000, "--json").records[0]["readings"]
    assert len(reading["tree"]) == 3000


def test_a_deep_meaning_is_said(run):
    (record,) = run("say", "not.rg", "not(" * 400 + "yes" + ")" * 400, "--json", "--trees").records
    assert (record["text"], len(record["tree"])) == ("not " * 400 + "yes", 401)
    assert [record["tree"][place]["features"] for place in (0, -2)] == [{"sem": "…"}, {"sem": "not(yes)"}]


@pytest.mark.parametrize(
    "argv", [("parse", "pairs.cfg", "w " * 20), ("parse", "cycle.cfg", "a"), ("generate", "well.rg", "yes")]
)
def test_endless_results_are_capped_and_that_is_said(run, argv):
    (record,) = run(*argv, "--json").records
    assert (len(record.get("readings") or record["wordings"]), record["more"]) == (100, True)
    status, _, err = run(*argv, "-n", "2")
    assert status == 0 and "more results were left out" in err


@pytest.mark.parametrize("cap", ["2", "all"])
def test_nothing_is_said_to_be_left_out_when_all_fits(run, cap):
    (record,) = run("parse", "see.rg", AMBIGUOUS, "-n", cap, "--json").records
    assert (len(record["readings"]), record["more"]) == (2, False)


def test_counts_are_exact_in_json(run):
    def count(grammar, text):
        return run("parse", grammar, text, "--count", "--json").records[0]["count"]

    assert count("pairs.cfg", "w " * 20) == 1_767_263_190
    assert count("pairs.cfg", "w " * 41) == str(math.comb(80, 40) // 41)
    assert count("cycle.cfg", "a") == "infinite"
    assert Decimal(count_value(7**9000)) == 7**9000
    assert run("parse", "pairs.cfg", "--count", stdin="w w w\nx\n")[:2] == (1, "2\n0\n")


def test_a_limit_keeps_what_was_found_and_names_the_rule(run):
    result = run("generate", "well.rg", "yes", "-n", "all", "--max-steps", "500", "--json")
    (record,) = result.records
    assert (result.status, record["status"]) == (3, "limit")
    assert [wording["text"] for wording in record["wordings"][:2]] == ["yes", "well yes"]
    status, _, err = run("parse", "grow.rg", "a", "--max-steps", "500")
    assert status == 3 and "grow" in err


@pytest.mark.parametrize(
    ("argv", "cause"),
    [
        ([], "expected a verb"),
        (["prase"], "unknown verb 'prase'"),
        (["parse"], "GRAMMAR"),
        (["parse", "absent.rg", "a"], "absent.rg: cannot read"),
        (["parse", "see.rg", "Ann", "sees"], "unexpected 'sees'; an input of several words needs quotes"),
        (["parse", "see.rg", "--jsn", "Ann"], "unknown flag --jsn"),
        (["parse", "see.rg", "\udcff\udcfe\udce4"], "not utf-16-le text"),
        (["parse", "germna", "a"], "german"),
        (["parse", "broken.rg", "a"], "broken.rg:1:"),
        (["parse", "see.rg", "--file", "absent.txt"], "absent.txt: No such file"),
        (["parse", "see.rg", "a", "--file", "see.rg"], "not both"),
        (["parse", "see.rg", "a", "--agenda", "deep"], "depth-first"),
        (["parse", "see.rg", "a", "--timeout", "soon"], "timeout='soon'"),
        (["parse", "see.rg", "a", "-n", "0"], "1 or more"),
        (["say", "see.rg", "ann", "--max-length", "-1"], "0 or more"),
        (["say", "see.rg", "see(ann,"], "column 9"),
        (["say", "pairs.cfg", "w"], "nothing to generate from"),
        (["convert", "see.rg", "--to", "yacc"], "unknown writer 'yacc'"),
        (["convert", "see.rg", "-o", "absent/see.rg"], "No such file"),
    ],
)
def test_bad_input_is_status_2_with_its_cause(run, argv, cause):
    status, out, err = run(*argv)
    assert (status, out) == (2, "")
    assert cause in err


def test_a_fault_in_revgram_is_one_line(run, monkeypatch):
    monkeypatch.setattr(revgram.Engine, "parse", lambda *arguments: 1 / 0)
    status, _, err = run("parse", "see.rg", "Ann")
    assert (status, err.count("\n")) == (70, 1) and "ZeroDivisionError" in err


def test_flags_reach_the_engine(run):
    flags = [
        "--select",
        "leftmost",
        "--agenda",
        "random",
        "--seed",
        "-7",
        "--monitor",
        "reparse",
        "--timeout",
        "30",
        "--no-sharing",
    ]
    assert run("say", "see.rg", *flags, "--start", "NP", "with(ann, ann)").out == "Ann with Ann\n"
    assert run("say", "well.rg", "yes", "--sharing-in", "parse").out == "yes\n"
    assert run("say", "well.rg", "yes", "--prefer", "long").err.startswith(
        "revgram: unknown preference 'long'"
    )
    help = "".join(run(verb, "--help").out for verb in ("say", "clarify", "sample"))
    assert [name for name in OPTION_NAMES if f"--{name.replace('_', '-')}" not in help] == []


def test_tables_add_words(run):
    Path("names.rg").write_text(
        'S[sem=meet(?a, ?b)] -> name[sem=?a] "meets" name[sem=?b]\nname[sem=al] -> "Al"'
    )
    Path("one.csv").write_text("word,class,meaning\nBo,name,bo\n")
    Path("-two.csv").write_text("word,class,meaning\nCy,name,cy\n")
    assert run("say", "names.rg", "meet(bo, cy)", "--words", "one.csv", "--words", "-two.csv") == (
        0,
        "Bo meets Cy\n",
        "",
    )


def test_an_input_may_begin_with_a_dash(run):
    assert run("say", "logic.fcfg", "-happy(ann)") == (0, "sad\n", "")
    assert run("parse", "see.rg", "--json", "--", "--count").records[0]["unknown_words"] == ["--count"]


def test_a_bad_line_is_reported_in_place_and_the_run_goes_on(run):
    lines = "see(ann, ann)\n\nsee(\nsee(ann, bob)\na\0b\nsee(zoë, ann)\n"
    status, out, err = run("say", "see.rg", stdin=lines)
    assert (status, out) == (2, "Ann sees Ann\n\n\n\nZoë sees Ann\n")
    assert "line 3: column 5" in err and "line 4: the grammar has no words" in err and "line 5: a null" in err
    records = run("say", "see.rg", "--json", stdin=lines).records
    statuses = {record["line"]: record["status"] for record in records}
    assert statuses == {1: "found", 3: "error", 4: "none", 5: "error", 6: "found"}


def test_no_input_is_not_a_success(run):
    assert run("parse", "see.rg", stdin="\n") == (1, "", "revgram: there was no input\n")


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
def test_lines_are_read_however_they_were_saved(run, encoding, newline):
    data = newline.join(["Ann sees Zoë ", "", "Zoë sees Ann"]).encode(encoding)
    expected = (0, "Ann sees Zoë\n  see(ann, zoë)\nZoë sees Ann\n  see(zoë, ann)\n", "")
    assert run("parse", "see.rg", stdin=data) == expected
    Path("lines.txt").write_bytes(data)
    assert run("parse", "see.rg", "--file", "lines.txt") == expected


class Trickle(io.BytesIO):
    def __init__(self, data, size):
        super().__init__(data)
        self.size = size

    def read1(self, size):
        return super().read1(self.size)


def read_lines(stream):
    return filter(None, inputs._lines(stream))


@given(
    st.lists(st.text("aë語😀 ")),
    st.sampled_from(["\n", "\r\n", "\r"]),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-32"]),
    st.integers(1, 9),
)
def test_lines_do_not_depend_on_how_the_bytes_arrive(lines, newline, encoding, size):
    read = read_lines(Trickle(newline.join(lines).encode(encoding), size))
    expected = [(line.strip(), number, None) for number, line in enumerate(lines, 1) if line.strip()]
    assert [line[:3] for line in read] == expected


def test_a_line_that_is_too_long_is_refused_alone(monkeypatch):
    monkeypatch.setattr(inputs, "MAX_INPUT_CHARACTERS", 20)
    long, short = read_lines(Trickle(b"x" * 100 + b"\nshort\n", 7))
    assert "longer than 20" in long.fault and short == ("short", 2, None, 0)


def test_each_line_is_answered_at_once_and_ctrl_c_ends_quietly():
    with start("say", "well.rg") as process:
        process.stdin.write(b"yes\n")
        process.stdin.flush()
        assert process.stdout.readline() == b"yes\n"
        process.send_signal(signal.SIGINT)
        assert (process.wait(60), process.stderr.read()) == (130, b"")


@pytest.mark.parametrize(("closed", "flags"), [("stdout", []), ("stderr", ["--trace"])])
def test_a_closed_pipe_ends_quietly(closed, flags):
    with start("say", "well.rg", *flags) as process:
        getattr(process, closed).close()
        process.stdin.write(b"yes\n")
        process.stdin.close()
        other = process.stderr if closed == "stdout" else process.stdout
        assert (process.wait(60), other.read()) == (141, b"")


def test_an_ascii_terminal_gets_plain_trees_and_valid_json():
    drawn = run_apart("parse", "see.rg", "Ann sees Zoë", "--trees", PYTHONIOENCODING="ascii")
    assert drawn.status == 0 and '`- N[sem=zo\\xeb] -- "Zo\\xeb"' in drawn.out
    said = run_apart("say", "see.rg", "see(ann, zoë)", "--json", PYTHONIOENCODING="ascii")
    assert said.records[0]["text"] == "Ann sees Zoë"


def test_with_no_locale_arguments_and_results_are_utf_8():
    result = run_apart("parse", "see.rg", "Ann sees Zoë", LC_ALL="C", PYTHONUTF8="0", PYTHONCOERCECLOCALE="0")
    assert result == (0, "see(ann, zoë)\n", "")


def test_the_trace_is_plain_lines_on_standard_error():
    status, out, err = run_apart("parse", "not.rg", "not yes", "--trace")
    heading, *steps = err.splitlines()
    assert (status, out, heading) == (0, "not(yes)\n", "parse")
    assert {"scan", "complete"} <= {step.split()[1] for step in steps}


def test_say_imports_only_what_it_needs():
    script = "import sys, revgram._command.main as m; m.main(['say', 'well.rg', 'yes']); print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", script], text=True, timeout=120).split()
    assert {"pydantic", "nltk"}.isdisjoint(modules)
    assert [name for name in modules if "._command.verbs." in name] == ["revgram._command.verbs.say"]


def test_sentences_come_shortest_first_with_their_meanings(run):
    assert run("sentences", "not.rg", "--max-length", "2") == (0, "yes\tyes\nnot yes\tnot(yes)\n", "")
    result = run("sentences", "not.rg", "-n", "3", "--json")
    assert [record["meaning"] for record in result.records] == ["yes", "not(yes)", "not(not(yes))"]
    assert "left out" in result.err
    assert run("sentences", "see.rg", "--max-length", "2")[:2] == (1, "")


def test_sample_draws_as_the_api_does(run):
    lengths = ["--min-length", "4", "--max-length", "6"]
    records = run("sample", "see.rg", "7", "--seed", "3", *lengths, "--unambiguous", "--json").records
    drawn = revgram.load("see.rg").sample(7, 3, min_length=4, max_length=6, unambiguous=True)
    assert [record["text"] for record in records] == [utterance.text for utterance in drawn]
    assert len(records) == 7 and all(record["proved"] for record in records)


def test_a_converted_grammar_has_the_same_readings(run):
    assert run("convert", "logic.fcfg", "-o", "logic.rg") == (0, "", "")
    assert run("convert", "logic.fcfg").out == Path("logic.rg").read_text(encoding="utf-8")
    assert run("parse", "logic.rg", "sad").out == "-happy(ann)\n"


def test_plugins_lists_who_offers_what(run):
    assert run("plugins", "--json").records[0]["agendas"]["depth-first"] == "agendas"
    assert ["formats", "fcfg", "formats"] in [line.split() for line in run("plugins").out.splitlines()]


def test_version(run):
    assert run("--version").out.startswith(f"revgram {revgram.__version__}")


@pytest.mark.parametrize("verb", verbs.names())
def test_every_verb_has_help_and_is_in_the_manual(run, verb):
    assert f"\n  {verb} " in run("--help").out
    assert run(verb, "--help").out.startswith(f"usage: revgram {verb} ")
    manual = Path(__file__).resolve().parents[1] / "docs" / "command.md"
    assert f"| `{verb}" in manual.read_text(encoding="utf-8")
