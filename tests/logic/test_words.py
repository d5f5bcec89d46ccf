"""Words made from the names of symbols."""

import csv
import json
import pickle
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import revgram
from revgram._command.main import main


def rows(table):
    return {row["meaning"]: (row["word"], row["class"]) for row in csv.DictReader(table.splitlines())}


@pytest.mark.parametrize(
    ("formula", "text"),
    [
        ("GrandSlamChampion(cocoGauff)", "Coco Gauff is a grand slam champion."),
        ("MemberOf(ann, the_club)", "Ann is a member of The Club."),
        ("BornIn(ann, newYork)", "Ann is born in New York."),
        ("¬WorkedFor(ann, IBM)", "Ann did not work for IBM."),
        ("Wrote(ann, emma)", "Ann wrote Emma."),
        ("Larger(texas, ohio)", "Texas is larger than Ohio."),
        ("¬HasCar(ann)", "Ann does not have a car."),
        ("IsEngineer(ann)", "Ann is an engineer."),
        ("Students(ann)", "Ann is a student."),
        ("French(ann) ∧ Poet(ann)", "Ann is a French poet."),
        ("Software(emacs)", "Emacs is software."),
        ("Sold(ann, emma, tom)", "Ann sold Emma to Tom."),
        ("HighSalary(ann) ∨ MorePoints(ann, tom)", "Ann has a high salary or has more points than Tom."),
        ("SameScore(ann, tom)", "Ann has the same score as Tom."),
        ("NorthOf(oslo, rome) ∧ Europe(oslo)", "Oslo is north of Rome and is in Europe."),
        ("DoesNotEatMeat(ann)", "Ann fails to eat meat."),
        ("Holds(ibm, 3.5)", "IBM holds 3.5."),
        ("Old(motherOf(ann))", "Ann's mother is old."),
        ("∀x (Lift(x) → load(x) ≤ 630)", "Every lift has a load of at most 630."),
        ("Between(ann, tom, eve)", "Ann is between Tom and Eve."),
        ("∃x PlaysInstrument(ann, x)", "Ann plays an instrument."),
        ("GreaterThan(a, b) ∧ b > 3", "A is greater than B and B is more than 3."),
    ],
)
def test_the_class_is_guessed_from_the_name(said, formula, text):
    assert said(formula) == text


@pytest.mark.parametrize(
    "formula",
    [
        "Dog(dog) ∧ Dogs(Dog) ∧ dog(DOG) ∧ Dog(dog, dog) ∧ Dog",
        "Play(tom) ∧ Plays(tom) ∧ Played(tom) ∧ Play(tom, tom)",
        "NotHappy(tom) ∨ ¬Happy(tom)",
        "RedApple(tom) ∨ (Red(tom) ∧ Apple(tom))",
        "LikesAnn(tom) ∨ Likes(tom, ann)",
        "Likes(tom, annAndBob) ∨ (Likes(tom, ann) ∧ Likes(tom, bob))",
        "∀x (Thing(x) ∧ Every(it) → Likes(x, something) ∧ A(a) ∧ X(y1))",
        "HasOneHundredLegs(twentyOne)",
    ],
)
def test_no_word_serves_two_symbols_or_looks_like_a_phrase(logic, said, formula):
    said(formula)
    words = [row["word"].lower() for row in csv.DictReader(logic.guessed_table(formula).splitlines())]
    assert len(words) == len(set(words))


def test_later_words_do_not_make_an_earlier_one_ambiguous(logic, said):
    engine = logic.with_words_for("RedApple(tom)")
    assert said("RedApple(tom)", engine) == "Tom is a red apple."
    engine = engine.with_words_for("Red(tom) ∧ Apple(tom)")
    assert said("RedApple(tom)", engine) == "Tom is a red-apple."


PIECES = [
    "A",
    "An",
    "And",
    "Not",
    "Is",
    "Has",
    "Of",
    "In",
    "The",
    "No",
    "One",
    "Two",
    "Hundred",
    "X",
    "y",
    "1",
]
NAMES = st.one_of(
    st.lists(st.sampled_from([*PIECES, "Dog", "Likes", "_"]), min_size=1, max_size=4).map("".join),
    st.text(min_size=1, max_size=8).filter(lambda name: not set(name) & set('"\\')),
)


@settings(max_examples=40)
@given(NAMES, NAMES, NAMES, NAMES)
def test_any_name_gets_a_word_that_its_table_gives_back(logic, said, tmp_path_factory, p, r, a, b):
    formula = f'"{p}"("{a}") ∨ ¬"{r}"("{a}", "{b}")'
    text = said(formula)
    if all(name.isalnum() and name.isascii() for name in (p, r, a, b)):
        table = tmp_path_factory.mktemp("words") / "words.csv"
        table.write_text(logic.guessed_table(formula), encoding="utf-8")
        assert logic.with_words(table).say(formula).text == text


def test_a_table_overrides_the_guess_whichever_comes_first(logic, tmp_path):
    table = tmp_path / "words.csv"
    table.write_text("word,class,meaning\nfurry,adjective,HasFur\nreptile,mass noun,\n")
    formula = "∀x (Reptile(x) → HasFur(x))"
    for engine in (
        logic.with_words(table).with_words_for(formula),
        logic.with_words_for(formula).with_words(table),
    ):
        assert engine.say(formula).text == "All reptile is furry."
        assert rows(engine.guessed_table()) == {}


def test_adding_words_leaves_the_engine_as_it_was(logic):
    engine = pickle.loads(pickle.dumps(logic.with_words_for("Barks(rex)")))
    assert engine.say("Barks(rex)").text == "Rex barks."
    assert logic.parse("Rex barks.").unknown_words == ["Rex", "barks"]


def test_the_command_guesses_and_saves_words_that_read_its_sentences(tmp_path, capsys):
    formulas, table = tmp_path / "formulas.txt", tmp_path / "words.csv"
    formulas.write_text("all x.(Dog(x) -> Barks(x))\nOwns(ann, rex)\n")
    assert main(["say", "logic", "--file", str(formulas), "--write-words", str(table)]) == 0
    assert capsys.readouterr().out == "Every dog barks.\nAnn owns Rex.\n"
    assert rows(table.read_text())["Owns"] == ("own", "transitive verb")
    assert main(["parse", "logic", "Ann owns every dog.", "--words", str(table)]) == 0
    assert capsys.readouterr().out == "∀x (Dog(x) → Owns(ann, x))\n"


def test_the_command_overwrites_no_table(tmp_path, capsys):
    table = tmp_path / "words.csv"
    table.write_text("edited")
    assert main(["say", "logic", "P", "--write-words", str(table)]) == 2
    assert "exists" in capsys.readouterr().err
    assert table.read_text() == "edited"


def test_another_grammar_has_no_guessed_table():
    with pytest.raises(revgram.GrammarError, match="cannot make words"):
        revgram.load("german").guessed_table()


def test_what_version_1_said_still_reads_back_with_its_table(logic):
    """The files hold what that release said for random formulas, and the words that it guessed."""
    folder = Path(__file__).with_name("version1")
    engine = logic.with_words(folder / "words.csv")
    for formula, text in map(json.loads, (folder / "said.jsonl").read_text(encoding="utf-8").splitlines()):
        assert [reading.meaning for reading in engine.parse(text)] == [engine.meaning(formula)]
