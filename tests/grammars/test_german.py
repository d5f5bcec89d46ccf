"""The results that the thesis gives for its German examples."""

import pytest

import revgram

TELESCOPE = "Die Männer haben die Frau mit dem Fernglas gesehen"

# The fragment of section 4.11.
FRAGMENT = """
VP[sem=?m] -> V[args=[?x, ?p], sem=?m] NP[sem=?x] PP[sem=?p]
VP[sem=?m] -> V[args=[?x, ?p], sem=?m] PP[sem=?p] NP[sem=?x]
VP[sem=?m] -> V[args=[?x], sem=?m] NP[sem=?x]
NP[sem=?x] -> N[sem=?x]
NP[sem=mod(?x, ?p)] -> NP[sem=?x] PP[sem=?p]
PP[sem=?p] -> P[obj=?x, sem=?p] NP[sem=?x]
V[args=[?x], sem=sehen(?x)] -> "sieht"
V[args=[?x, ?p], sem=sehen(?x, ?p)] -> "sieht"
P[obj=?x, sem=mit(?x)] -> "mit"
N[sem=peter] -> "Peter"
N[sem=maria] -> "Maria"
"""


@pytest.fixture(scope="module")
def german():
    return revgram.load("german")


def wordings(engine, meaning, **options):
    return sorted(utterance.text for utterance in engine.generate(meaning, **options))


def readings(engine, text):
    return sorted(str(reading.meaning) for reading in engine.parse(text))


def test_the_adverb_of_a_subordinate_clause_has_three_places(german):
    assert wordings(german, "weil(heute(erzählen(peter, lügen)))") == [
        "weil heute peter lügen erzählt",
        "weil peter heute lügen erzählt",
        "weil peter lügen heute erzählt",
    ]


def test_the_empty_head_is_found_under_an_adverb(german):
    assert wordings(german, "heute(gerne(erzählen(peter, lügen)))") == [
        "heute erzählt gerne peter lügen",
        "heute erzählt peter gerne lügen",
        "heute erzählt peter lügen gerne",
    ]


def test_the_idiom_generates_the_object_that_its_meaning_lacks(german):
    assert wordings(german, "heute(nickerchenmachen(peter))") == ["heute macht peter ein nickerchen"]


@pytest.mark.parametrize("meaning", ["erzählen(peter, lügen)", "weil(schlafen(peter, lügen))", "weil(peter)"])
def test_a_meaning_outside_appendix_a_has_no_wording(german, meaning):
    assert wordings(german, meaning) == []


@pytest.mark.parametrize(
    ("meaning", "rewordings"),
    [
        (
            "mit(fernglas, sehen(pl(mann), frau))",
            {
                "Die Männer haben mit dem Fernglas die Frau gesehen",
                "Mit dem Fernglas haben die Männer die Frau gesehen",
            },
        ),
        (
            "sehen(pl(mann), mit(frau, fernglas))",
            {
                "Die Männer haben die Frau, die das Fernglas hat, gesehen",
                "Die Frau mit dem Fernglas haben die Männer gesehen",
            },
        ),
    ],
)
def test_each_attachment_is_reworded_as_in_chapter_5(german, meaning, rewordings):
    clear = set(wordings(german, meaning, unambiguous=True))
    assert rewordings <= clear
    assert TELESCOPE in set(wordings(german, meaning)) - clear


def test_say_replaces_an_ambiguous_word(german):
    meaning = "bringen(mann, peter, geldinstitut)"
    assert "Der Mann hat Peter zur Bank gebracht" in wordings(german, meaning)
    assert "Geldinstitut" in german.say(meaning).tokens


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("Heute erzählt Peter gerne Lügen", "heute(gerne(erzählen(peter, lügen)))"),
        ("der mann hat peter zum geldinstitut gebracht", "bringen(mann, peter, geldinstitut)"),
        ("Die Frau mit dem Fernglas haben die Männer gesehen.", "sehen(pl(mann), mit(frau, fernglas))"),
        ("Der Mann , der das Fernglas hat ,hat Maria gesehen", "sehen(mit(mann, fernglas), maria)"),
        ("heute schla\u0308ft peter", "heute(schlafen(peter))"),
    ],
)
def test_capitals_spacing_and_the_full_stop_do_not_change_the_reading(german, text, meaning):
    assert readings(german, text) == [meaning]


def test_an_unknown_word_is_reported_as_it_was_written(german):
    assert list(german.parse("Der Mann hat die Katze gesehen").unknown_words) == ["Katze"]


def test_the_fragment_has_two_attachments_and_say_picks_the_clear_order():
    engine = revgram.loads(FRAGMENT)
    of_the_verb = "sehen(peter, mit(maria))"
    assert readings(engine, "sieht Peter mit Maria") == ["sehen(mod(peter, mit(maria)))", of_the_verb]
    assert wordings(engine, of_the_verb) == ["sieht Peter mit Maria", "sieht mit Maria Peter"]
    assert engine.say(of_the_verb).text == "sieht mit Maria Peter"
