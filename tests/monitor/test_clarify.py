"""Clarification and audit, in Python and at the command."""

import json
import subprocess
import sys
from itertools import count

import pytest

import revgram

TELESCOPE = "Die Männer haben die Frau mit dem Fernglas gesehen"
WORDS = """
S[sem=?m] -> N[sem=?m]
S[sem=and(?a, ?b)] -> N[sem=?a] "and" S[sem=?b]
N[sem=shore] -> "bank" | "shore" | "river" "side"
N[sem=lender] -> "bank" | "lender"
N[sem=flier] -> "bat"
N[sem=club] -> "bat" | "club"
N[sem=dog] -> "hound" | "dog" | "cur"
"""
CHAIN = """
N[sem=with(?a, ?b)] -> N[sem=?a] "with" N[sem=?b] | "(" N[sem=?a] "having" N[sem=?b] ")"
""" + "".join(f'N[sem={word}] -> "{word}"\n' for word in "abcdefg")


def offered(clarification):
    return {str(choice.meaning): (choice.text, choice.unambiguous) for choice in clarification.choices}


def questions_to_each_reading(clarification):
    depths, left = [], [(clarification, 0)]
    for rest, depth in left:
        if rest.point is None:
            depths.append(depth)
        else:
            left += [(answer.rest, depth + 1) for answer in rest.point.answers]
    return depths


def test_the_attachment_of_chapter_5_is_reworded_as_in_the_thesis():
    clarification = revgram.load("german").clarify(TELESCOPE)
    assert offered(clarification) == {
        "mit(fernglas, sehen(pl(mann), frau))": ("Die Männer haben mit dem Fernglas die Frau gesehen", True),
        "sehen(pl(mann), mit(frau, fernglas))": (
            "Die Männer haben die Frau, die das Fernglas hat, gesehen",
            True,
        ),
    }
    assert clarification.question == 'Do you mean "{}" or "{}"?'.format(
        *(c.text for c in clarification.choices)
    )
    assert {"pp-mod", "pp-adv"} <= {rule for choice in clarification.choices for rule in choice.rules}


def test_only_the_ambiguous_word_is_replaced_and_its_place_is_given():
    clarification = revgram.load("german").clarify("Der Mann hat Peter zur Bank gebracht")
    text, _ = offered(clarification)["bringen(mann, peter, geldinstitut)"]
    assert text == "Der Mann hat Peter zum Geldinstitut gebracht"
    assert [choice.spans for choice in clarification.choices] == [((5, 6),), ((5, 6),)]
    assert clarification.point.question == 'By "Bank", do you mean "Geldinstitut" or "Sitzbank"?'


def test_the_users_words_are_kept_among_exponentially_many_wordings():
    rest = " and cur" * 25
    choices = revgram.loads(WORDS).clarify("bank" + rest).choices
    assert sorted(choice.text for choice in choices) == ["lender" + rest, "shore" + rest]


def test_each_synonym_stays_where_the_user_put_it():
    rest = " and cur and dog and hound and dog and cur and hound"
    choices = revgram.loads(WORDS).clarify(f"dog{rest} and bank{rest}").choices
    assert sorted(c.text for c in choices) == [f"dog{rest} and {word}{rest}" for word in ("lender", "shore")]


def test_a_reading_without_a_clear_wording_is_marked_and_made_as_clear_as_can_be():
    clarification = revgram.loads(WORDS).clarify("bank and bat")
    assert offered(clarification) == {
        "and(shore, flier)": ("shore and bat", False),
        "and(lender, flier)": ("lender and bat", False),
        "and(shore, club)": ("shore and club", True),
        "and(lender, club)": ("lender and club", True),
    }
    assert clarification.question.count("ambiguous") == 2


@pytest.mark.parametrize(("text", "readings"), [("dog", 1), ("dog dog", 0), ("", 0)])
def test_there_is_no_question_without_two_readings(text, readings):
    clarification = revgram.loads(WORDS).clarify(text)
    assert (clarification.question, clarification.point) == (None, None)
    assert len(clarification.choices) == readings


def test_endless_ambiguous_wordings_end_the_search():
    choices = revgram.loads(WORDS + 'S[sem=?m] -> "well" S[sem=?m]').clarify("well bat").choices
    assert {(c.text, c.unambiguous, c.complete) for c in choices} == {
        ("well bat", False, True),
        ("well club", True, True),
    }


def test_a_search_that_is_given_up_says_so():
    """Each `a` more needs a proof of its own."""
    engine = revgram.loads("""
S[sem=m] -> A
S[sem=n] -> B
A -> "a" A | "a"
B -> B "a" | "a"
""")
    choices = engine.clarify("a").choices
    assert [(choice.text, choice.unambiguous, choice.complete) for choice in choices] == [
        ("a", False, False)
    ] * 2


def test_endless_readings_are_cut_off_openly():
    clarification = revgram.loads('S[sem=s(?n)] -> S[sem=?n]\nS[sem=z] -> "a"').clarify("a")
    assert not clarification.complete and clarification.question


def test_without_meanings_the_trees_are_shown():
    choices = revgram.loads('N -> N N | "w"').clarify("w w w").choices
    assert sorted(c.text for c in choices) == ["(N (N (N w) (N w)) (N w))", "(N (N w) (N (N w) (N w)))"]


def test_a_lattice_is_asked_about_by_its_words():
    lattice = revgram.Lattice([(0, 1, "dog"), (1, 2, "and"), (2, 3, "shore", -1), (2, 3, "club", -2)])
    clarification = revgram.loads(WORDS).clarify(lattice)
    assert clarification.text == "dog and shore"
    assert [choice.text for choice in clarification.choices] == ["dog and shore", "dog and club"]
    assert clarification.point.question == 'Did you say "and shore" or "and club"?'


def test_128_readings_of_seven_words_take_seven_questions():
    clarification = revgram.loads(WORDS).clarify(" and ".join(["bank"] * 7))
    assert questions_to_each_reading(clarification) == [7] * 128


def test_132_bracketings_take_about_seven_questions():
    depths = questions_to_each_reading(revgram.loads(CHAIN).clarify(" with ".join("abcdefg")))
    assert len(depths) == 132 and max(depths) <= 9 and sum(depths) / 132 <= 7.5


def test_audit_checks_the_sentences_it_is_given():
    found = revgram.loads(WORDS).audit(sentences=["dog", "dog and bat", "no such", "bank"])
    assert [(finding.text, len(finding.readings)) for finding in found] == [("dog and bat", 2), ("bank", 2)]


@pytest.fixture
def command(tmp_path):
    (tmp_path / "words.rg").write_text(WORDS, encoding="utf-8")

    def run(verb, *arguments, typed=""):
        line = [sys.executable, "-m", "revgram", verb, "words.rg", *arguments]
        return subprocess.run(
            line, input=typed, cwd=tmp_path, capture_output=True, encoding="utf-8", timeout=60
        )

    return run


def test_the_command_asks_until_it_understands_and_prints_only_the_meaning(command):
    done = command("clarify", "bank and bank", typed="9\n\nlend\nshore\n")
    assert (done.returncode, done.stdout) == (0, "and(lender, shore)\n")
    assert done.stderr.count('By "bank", do you mean') == 2


def test_the_command_lists_what_is_left_when_the_answers_run_out(command):
    done = command("clarify", "bank and bank", typed="lender\n")
    assert "lender and shore" in done.stdout and "shore and" not in done.stdout
    assert "no answer" in done.stderr


def test_the_command_answers_piped_sentences_in_json(command):
    done = command("clarify", "--json", typed="bat\nzebra\n")
    bat, zebra = map(json.loads, done.stdout.splitlines())
    assert {(c["meaning"], c["unambiguous"]) for c in bat["choices"]} == {("flier", False), ("club", True)}
    assert (done.returncode, zebra["status"], zebra["unknown_words"]) == (1, "none", ["zebra"])


@pytest.mark.slow
def test_audit_exits_with_1_just_when_it_finds_an_ambiguity(command):
    assert command("audit", "-", typed="dog\nshore and club\n").returncode == 0
    assert command("audit", "missing.txt").returncode == 2
    done = command("audit", "-", typed="dog\ndog and bank\n")
    assert done.returncode == 1 and done.stdout.startswith("line 2: dog and bank\n")
    assert "dog and lender" in done.stdout and 'N -> "bank"' in done.stdout
    done = command("audit", "--max-length=1", "--json")
    assert done.returncode == 1
    assert sorted(json.loads(line)["text"] for line in done.stdout.splitlines()) == ["bank", "bat"]


def test_trees_with_the_same_brackets_are_told_apart_by_their_features():
    engine = revgram.loads('S -> N\nN[num=sg] -> "sheep"\nN[num=pl] -> "sheep"')
    texts = [choice.text for choice in engine.clarify("sheep").choices]
    assert sorted(texts) == ["(S (N[num=pl] sheep))", "(S (N[num=sg] sheep))"]


def test_all_searches_for_one_sentence_share_the_limit_on_time(monkeypatch):
    ticks = count()
    monkeypatch.setattr("revgram._deduction.limits.perf_counter", lambda: float(next(ticks)))
    choices = revgram.loads(CHAIN).using(timeout=300).clarify("a with b with c with d with e with f").choices
    assert (len(choices), choices[0].unambiguous, choices[0].complete) == (42, True, True)
    assert (choices[-1].unambiguous, choices[-1].complete) == (False, False)
