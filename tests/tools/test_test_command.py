"""`revgram test`: the format of suites, the verdicts and the figures."""

import json
from importlib.resources import files

import pytest

from revgram._command.main import main

GRAMMAR = """
clause: S[sem=f(?a, ?b)] -> N[sem=?a] "sees" N[sem=?b]
with: N[sem=with(?a, ?b)] -> N[sem=?a] "with" N[sem=?b]
spare: S[sem=?a] -> "look" N[sem=?a]
N[sem=a] -> "a"
N[sem="ü b"] -> "ü"
N[sem=2] -> "two"
"""
SUITE = """\
# Good ones.
a sees ü\tf(a, "ü b")
a sees a with a with a\t2
a sees a

* a sees
"""
BUNDLED = sorted(file.name for file in files("revgram_grammars").iterdir() if file.name.endswith(".tests"))
LARGE = {"english.tests", "logic.tests"}


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def run(suite, *flags, grammar=GRAMMAR, name="g.tests"):
        (tmp_path / "g.rg").write_text(grammar, encoding="utf-8")
        (tmp_path / name).write_bytes(suite if isinstance(suite, bytes) else suite.encode())
        status = main(["test", "g.rg", name, "--json", *flags])
        printed = capsys.readouterr()
        return status, [json.loads(line) for line in printed.out.splitlines()] or printed.err

    return run


@pytest.mark.parametrize(
    "suite", [pytest.param(name, marks=[pytest.mark.slow] if name in LARGE else []) for name in BUNDLED]
)
def test_the_bundled_suites_pass(suite, capsys):
    status = main(["test", suite.removesuffix(".tests")])
    printed = capsys.readouterr()
    assert status == 0, printed.out + printed.err
    assert "unknown word" not in printed.err


def test_the_figures(run):
    status, (*_, summary) = run(SUITE + "a sees sees\n* a sees two\n")
    assert (status, summary["passed"], summary["sentences"]) == (1, 4, 6)
    assert summary["coverage"] == {"parsed": 3, "of": 4}
    assert summary["overgeneration"] == {"parsed": 1, "of": 2}
    assert summary["ambiguity"] == [{"readings": 1, "sentences": 2}, {"readings": 2, "sentences": 1}]
    assert (summary["unused_rules"], summary["unused_entries"]) == (
        [{"rule": "spare", "file": "g.rg", "line": 4}],
        1,
    )


def test_perplexity_is_the_geometric_mean_of_the_choices_at_each_word(run):
    _, (_, summary) = run("a sees a")  # a, ü, two or look; sees or with; a, ü or two
    assert summary["perplexity"] == {"value": round((4 * 2 * 3) ** (1 / 3), 2), "exact": True}


@pytest.mark.parametrize(
    ("line", "problems"),
    [
        ("a sees a\tf(a, b)", ["missing reading: f(a, b)", "unexpected reading: f(a, a)"]),
        ("a sees a\t2", ["expected 2 readings, but found 1"]),
        ("a sees a\ttrees: 3", ["expected 3 trees, but found 1"]),
        ("a sees a with a with a\t2\tf(a, with(a, with(a, a)))", []),
        ("look two\tmeaning: 2\t# a number", []),
        ("a sees\t0", []),
        ("*a sees a", ["it is marked as bad, but has 1 reading", "  f(a, a)"]),
        ("a sees", ['after "a sees", expected "a", "two" or "ü", but the text ends']),
    ],
)
def test_verdicts(run, line, problems):
    status, (result, _) = run(line)
    assert (status, result["problems"]) == (bool(problems), problems)


def test_a_backslash_lets_a_sentence_begin_with_a_sign(run):
    status, results = run("\\* a\n\\# a\n\\% a\n* \\* *", grammar='S -> "*" "a" | "#" "a" | "%" "a"')
    assert (status, [result["text"] for result in results[:-1]]) == (0, ["* a", "# a", "% a", "* *"])


def test_the_round_trip_fails_where_a_grammar_cannot_generate(run):
    grammar = 'S[sem=<?f(a)>] -> V[sem=?f]\nV[sem=<\\x.rain>] -> "rains"'
    status, (result, _) = run("rains", grammar=grammar)
    assert status == 1 and result["problems"][0].startswith("round trip: ")
    assert run("rains", "--no-round-trip", grammar=grammar)[0] == 0


def test_the_round_trip_finds_a_sentence_among_very_many_wordings(run):
    grammar = "S[sem=m] -> " + "W " * 12 + "\nW -> " + " | ".join(f'"{letter}"' for letter in "abcdefgh")
    assert run("g h " * 6, "--max-steps", "20000", grammar=grammar)[0] == 0


@pytest.mark.parametrize(
    "saved",
    [
        SUITE.replace("\n", "\r\n").encode("utf-16"),
        SUITE.encode("utf-8-sig"),
        SUITE.replace("\n", "\r").encode("cp1252"),
        SUITE.replace("\t", " \t\t ").replace("\n", "\t\n"),
        "Sentence\tMeanings\n" + SUITE,
        'id;meaning;trees;sentence\n1;f(a, "ü b");;a sees ü\n2;;2;a sees a with a with a\n'
        "3;;;a sees a\n4;;;* a sees\n",
        SUITE.replace('f(a, "ü b")', '"f(a, ""ü b"")"').replace("* ", "*\t").replace("\t2", "\t2.0"),
        '"a sees ü"\t"f(a, ""ü b"")"\n"a sees a with a with a"\t2\n"a sees a"\t""\n"* a sees"\t""\n',
    ],
)
def test_a_suite_is_read_however_it_was_saved(run, saved):
    assert run(saved)[1][-1] == run(SUITE)[1][-1]


@pytest.mark.parametrize("separator", ",;")
def test_a_csv_file_is_read(run, separator):
    text = 'a sees ü|"f(a, ""ü b"")"\na sees a with a with a|2\na sees a|\n* a sees|\n'.replace(
        "|", separator
    )
    assert run(text, name="g.csv")[1][-1] == run(SUITE)[1][-1]


def test_without_meanings_the_count_may_come_first(run):
    status, results = run("2\tw w w\n0\tx\nw w w w\t5", grammar='N -> N N | "w"')
    assert (status, [result["trees"] for result in results[:-1]]) == (0, [2, 0, 5])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("# nothing\n", "g.tests: the suite has no sentences"),
        ("a sees a\n\na sees a\tf(a,", "g.tests:3:14: "),
        ("* a sees\tf(a)", "g.tests:1:10: a sentence marked with * has no readings"),
        ("a sees a\ttrees: many", "g.tests:1:17: expected a whole number"),
        ("% word x.csv", 'g.tests:1:1: expected % words "FILE"'),
        ('% words "none.csv"\na sees a', "none.csv: cannot read the file"),
    ],
)
def test_a_mistake_in_a_suite_has_its_place(run, text, message):
    status, error = run(text)
    assert status == 2 and message in error


def test_a_vocabulary_is_added_by_the_suite_or_by_a_flag(run, tmp_path):
    (tmp_path / "words.csv").write_text("word,class\nwug,noun\n")
    grammar = 'S[sem=?x] -> "two" noun[form=plural, sem=?x]'
    assert run("two wugs\twug", grammar=grammar)[0] == 1
    assert run("two wugs\twug", "--words", "words.csv", grammar=grammar)[0] == 0
    assert run('% words "words.csv"\ntwo wugs\twug', grammar=grammar)[0] == 0


def test_a_limit_is_neither_a_pass_nor_the_end_of_the_run(run):
    status, results = run("* " + "a with " * 60 + "a\na sees a", "--max-steps", "500")
    assert (status, [result["status"] for result in results[:-1]]) == (3, ["limit", "passed"])


def test_changes_since_a_saved_run(run):
    run(SUITE, "--save", "run.json")
    assert run("\n" + SUITE, "--since", "run.json")[1][-1]["changes"] == []
    suite = SUITE.replace("a sees a\n", "look a\n")
    _, (*_, summary) = run(suite, "--since", "run.json", grammar=GRAMMAR.replace('"ü b"', "u"))
    assert {change["text"]: change["change"] for change in summary["changes"]} == {
        "a sees ü": 'passed -> failed; lost f(a, "ü b"); gained f(a, u)',
        "look a": "added",
        "a sees a": "removed",
    }


@pytest.mark.parametrize("flag", ["--save", "--since"])
def test_another_file_is_not_taken_for_a_saved_run(run, tmp_path, flag):
    status, error = run(SUITE, flag, "g.rg")
    assert status == 2 and "not a run saved" in error
    assert (tmp_path / "g.rg").read_text(encoding="utf-8") == GRAMMAR


@pytest.mark.parametrize("separator", ["\t", ";"])
def test_a_title_above_the_headings_is_no_sentence(run, separator):
    status, records = run(f"Our tests\n\nsentence{separator}readings\na sees a{separator}1\n")
    assert (status, len(records)) == (0, 2)
