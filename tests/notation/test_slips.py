"""What `check` and the readers say of a beginner's slips, and that they say nothing else."""

import pytest

import revgram
from revgram import GrammarError

BEGINNERS = """
S[sem=?m] -> NP[num=?n, sem=?who] VP[num=?n, subj=?who, sem=?m]
NP[num=?n, sem=?x] -> Det[num=?n] N[num=?n, sem=?x]
VP[num=?n, subj=?s, sem=?m] -> V[num=?n, per=3rd, args=[?s, ?o], sem=?m] NP[num=?any, sem=?o]
Det -> "the"
N[num=sg, sem=dog] -> "dog"
N[num=pl, sem=cats] -> "cats"
V[num=sg, per=?p, args=[?s, ?o], sem=chase(?s, ?o)] -> "chases"
"""


def findings(text):
    return [(found.kind, found.line) for found in revgram.loads(text).check().findings]


def test_check_is_quiet_on_a_correct_beginners_grammar():
    assert findings(BEGINNERS) == []


def test_a_variable_used_once_in_a_meaning_is_reported_unless_its_name_says_that_it_is_open():
    assert findings(BEGINNERS.replace("chase(?s, ?o)", "chase(?s, ?0)")) == [("lone-variable", 8)]
    assert findings(BEGINNERS.replace("chase(?s, ?o)", "chase(?s, ?o, ?_when)")) == []
    assert findings(BEGINNERS.replace("chase(?s, ?o)", "chase(?s, ?0, ?_when)")) == [("lone-variable", 8)]
    macro = '% macro verb(w)\nV[args=[?s, ?o], sem=$w(?s, ?0)] -> "$w"\n% end\n@verb see'
    assert findings(BEGINNERS + macro) == [("lone-variable", 12)]


def test_a_feature_that_a_phrase_forgets_to_take_from_its_daughter_is_reported():
    assert findings(BEGINNERS.replace("Det[num=?n] N[num=?n, ", "Det N[")) == [("lone-variable", 3)]


def test_a_misspelt_category_is_found_beside_a_pattern():
    assert ("undefined", 1) in findings("S[sem=?n] -> Nubmer[sem=?n]\nNumber[sem=?n] -> ?n=/[0-9]+/")


@pytest.mark.parametrize(
    "name", ["scan", "slog", "german", "scrambling", "logic", pytest.param("english", marks=pytest.mark.slow)]
)
def test_check_is_quiet_on_the_bundled_grammars(name):
    assert str(revgram.load(name).check()) == "depth-bounded: proved"


def test_an_nltk_grammar_that_is_read_as_rg_gets_a_hint():
    text = "S[SEM=<?v(?n)>] -> N[SEM=?n] V[SEM=?v]\nN[SEM=<al>] -> 'Al'\nV[SEM=<\\x.go(x)>] -> 'goes'"
    with pytest.warns(UserWarning, match=r"has no meanings; if it is NLTK's, name the file \.fcfg"):
        assert revgram.loads(text).parse("Al goes")
    assert [str(one.meaning) for one in revgram.loads("% meaning SEM\n" + text).parse("Al goes")] == [
        "go(al)"
    ]
    for faulty, dialect in [("S[F=a] -> NP S/NP\nNP -> 'a'", "fcfg"), ("S -> 'a' [1.0]", "pcfg")]:
        with pytest.raises(GrammarError, match=f"name the file .{dialect}"):
            revgram.loads(faulty)
