"""The tutorial's two grammars, from the command: translating, comparing, and piping."""

import io
import json
import re
from pathlib import Path

import pytest

import revgram
from revgram._command.main import main

TUTORIAL = (Path(__file__).parents[2] / "docs" / "tutorial.md").read_text(encoding="utf-8")


@pytest.fixture(autouse=True)
def grammars(tmp_path, monkeypatch):
    """Each file as the tutorial leaves it."""
    monkeypatch.chdir(tmp_path)
    for name, text in re.findall(r'title="(\w+\.rg)"\n(.*?)```', TUTORIAL, re.DOTALL):
        Path(name).write_text(text, encoding="utf-8")


@pytest.fixture
def run(capsys, monkeypatch):
    def run(*argv, stdin=""):
        monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(stdin.encode())))
        return (main(argv), *capsys.readouterr())

    return run


PAIRS = [
    ("Turn off the kitchen light.", "Éteins l'éclairage de la cuisine."),
    ("Turn on the heating.", "Allume le chauffage."),
    ("Set the heating to 21 degrees.", "Règle le chauffage sur 21 degrés."),
    ("Set the bedroom heating to 19.5 degrees.", "Règle le chauffage de la chambre sur 19,5 degrés."),
]


@pytest.mark.parametrize(
    "typed",
    [
        str,
        str.lower,
        str.upper,
        lambda text: text[:-1],
        lambda text: text.replace("'", "’").replace(".", " !", -1 * ("9" not in text)),
    ],
)
def test_the_tutorials_sentences_are_translated_both_ways_as_people_type_them(run, typed):
    english, french = (
        ["".join(f"{form(pair[side])}\n" for pair in PAIRS) for form in (typed, str)] for side in (0, 1)
    )
    assert run("translate", "home.rg", "maison.rg", stdin=english[0]) == (0, french[1], "")
    assert run("translate", "maison.rg", "home.rg", "-", stdin=french[0]) == (0, english[1], "")


AMBIGUOUS = "Éteins l'éclairage et le chauffage de la cuisine."
ONE, BOTH = (
    "Turn off the light and the kitchen heating.",
    "Turn off the kitchen light and the kitchen heating.",
)


def test_an_ambiguous_source_is_asked_about_or_else_translated_each_way(run):
    answers = [run("translate", "maison.rg", "home.rg", AMBIGUOUS, stdin=reply) for reply in ("1\n", "2\n")]
    assert {out for _, out, _ in answers} == {ONE + "\n", BOTH + "\n"}
    assert "Answer 1-2" in answers[0][2]
    status, out, err = run("translate", "maison.rg", "home.rg", AMBIGUOUS, "--list")
    assert (status, set(out.splitlines()), err) == (0, {ONE, BOTH}, "")
    assert set(run("translate", "maison.rg", "home.rg", stdin=AMBIGUOUS)[1][:-1].split("\t")) == {ONE, BOTH}


def test_a_wording_that_is_not_proved_is_given_with_what_else_it_means(run):
    Path("a.rg").write_text('S[sem=river] -> "shore"\nS[sem=oar] -> "oar"\nS[sem=boat] -> "boat"')
    Path("b.rg").write_text('S[sem=river] -> "bank"\nS[sem=money] -> "bank"\nS[sem=boat] -> "bank" | "ship"')
    assert run("translate", "a.rg", "b.rg", "boat") == (0, "ship\n", "")
    status, out, err = run("translate", "a.rg", "b.rg", "shore")
    assert (status, out) == (0, "bank\n")
    assert '"bank" is ambiguous; it also means' in err
    [found] = json.loads(run("translate", "a.rg", "b.rg", "shore", "--json")[1])["translations"]
    assert (found["text"], found["proved"], set(found["rivals"])) == ("bank", False, {"money", "boat"})
    for text, cause in [("oar", "no words for oar"), ("sail", 'unknown word "sail"')]:
        status, out, err = run("translate", "a.rg", "b.rg", text)
        assert (status, out.strip(), cause in err) == (1, "", True)


def test_a_grammar_with_no_meanings_cannot_translate(run):
    Path("bare.rg").write_text('S -> "a"')
    status, _, err = run("translate", "bare.rg", "home.rg", "a")
    assert (status, "bare.rg gives its sentences no meanings" in err) == (2, True)


def test_check_reports_the_symbols_that_two_grammars_do_not_share(run):
    assert run("check", "home.rg", "maison.rg", "--strict") == (0, "depth-bounded: proved\n", "")
    one = revgram.loads('S[sem=?m] -> V[obj=lamp, num=sg, sem=?m]\nV[obj=?o, num=sg, sem=see(?o, 1)] -> "a"')
    other = revgram.loads('S[sem=see(?o)] -> ("b" N[sem=?o] | N[sem=?o])\nN[sem=lmap] -> "c"')
    assert {(found.line, found.message) for found in one.check(other).findings} == {
        (1, "the other grammar has no symbol lamp; did you mean lmap?"),
        (2, "the other grammar has no symbol lmap; did you mean lamp?"),
        (2, "the other grammar has no symbol 1"),
        (2, "the other grammar has see(_, _) only as see(_)"),
        (1, "the other grammar has see(_) only as see(_, _)"),
    }


@pytest.mark.parametrize("flags", [[], ["--json"]])
def test_what_parse_prints_can_be_piped_into_say(run, flags):
    english, french = ("".join(f"{pair[side]}\n" for pair in PAIRS) for side in (0, 1))
    parsed = run("parse", "home.rg", *flags, stdin=english)[1]
    assert run("say", "maison.rg", stdin=parsed) == (0, french, "")
    parsed = run("parse", "maison.rg", AMBIGUOUS, *flags)[1]
    assert set(run("say", "home.rg", stdin=parsed)[1].splitlines()) == {ONE, BOTH}


def test_no_meaning_is_lost_from_a_file_that_is_indented_by_chance(run):
    status, out, err = run(
        "say", "home.rg", stdin="turn(on, heating)\n  turn(off, heating)\nturn(up, it)\n  turn(on, light)\n"
    )
    assert (status, out) == (1, "Turn on the heating.\nTurn off the heating.\n\nTurn on the light.\n")
    assert "line 3" in err
