"""Reading and printing SLOG's meanings."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from revgram import MeaningError
from revgram.plugin import predication, write_term
from revgram_plugins.slog.notation import SlogNotation

read, write = SlogNotation().read, SlogNotation().write


@pytest.mark.parametrize(
    ("text", "term"),
    [
        ("fox", "fox"),
        ("* fox", "the(fox)"),
        ("hold ( agent = Lina , theme = * jar )", "hold(agent=Lina, theme=the(jar))"),
        ("* jar ( nmod . on = bed )", "nmod(the(jar), on=bed)"),
        ("fox ( nmod = nap ( agent = fox ) )", "nmod(fox, nap(agent=fox))"),
        ("nap ( agent = ? )", 'question(nap(agent="?"))'),
        ("* fox ( of = Lina , nmod = nap , nmod . in = bed )", "nmod(the(fox(of=Lina)), nap, in=bed)"),
    ],
)
def test_each_construction_is_read_as_its_documented_term_and_printed_back(text, term):
    assert write_term(read(text)) == term
    assert write(read(text)) == text


def test_spacing_and_the_order_of_roles_carry_no_meaning():
    usual = "send ( agent = Lina , recipient = * monk , theme = jar ( nmod . on = bed ) )"
    other = "send(theme=jar(nmod.on=bed),\n\trecipient=*monk,agent=Lina)"
    assert read(other) == read(usual)
    assert write(read(other)) == usual


def test_every_meaning_of_the_data_is_printed_with_its_own_tokens(data):
    for row in (data / "slog" / "dev.tsv").read_text(encoding="utf-8").splitlines():
        gold = row.split("\t")[1]
        printed = write(read(gold))
        assert sorted(printed.split()) == sorted(gold.split())
        assert read(printed) == read(gold)


def test_a_meaning_nested_5000_deep_is_read_and_printed():
    text = "* jar ( nmod . in = " * 5000 + "bed" + " )" * 5000
    assert write(read(text)) == text


def test_a_term_that_slog_cannot_express_is_printed_in_the_default_notation():
    assert write(predication("nap", named={"agent": predication("both", ["a", 0])})) == (
        "nap ( agent = both(a, ?a) )"
    )


@pytest.mark.parametrize(
    ("text", "line", "column", "expected"),
    [
        ("", 1, 1, "a name, '*' or '?', but the meaning ends"),
        ("nap ( agent =", 1, 14, "a name, '*' or '?', but the meaning ends"),
        ("nap ( agent = fox", 1, 18, "',' or ')', but the meaning ends"),
        ("nap ( agent = fox ,", 1, 20, "a role"),
        ("nap ( )", 1, 7, "a role"),
        ("nap ( fox )", 1, 11, "'=', but found ')'"),
        ("nap ( agent = * ? )", 1, 17, "a noun"),
        ("nap ( agent = fox ) )", 1, 21, "the end of the meaning"),
        ("jar ( nmod . = bed )", 1, 14, "a preposition"),
        ("nap ( agent = fox ,\r\n  agent = Lina )", 2, 3, "a role other than 'agent'"),
    ],
)
def test_a_broken_meaning_gets_its_place_and_what_was_expected(text, line, column, expected):
    with pytest.raises(MeaningError) as caught:
        read(text)
    assert (caught.value.line, caught.value.column) == (line, column)
    assert caught.value.message.startswith(f"expected {expected}")


NAMES = st.sampled_from(["fox", "* fox", "the", "nmod", "question"])
ROLES = st.sampled_from(["agent", "theme", "on", "nmod", "nmod . on", "nmod . in"])
MEANINGS = st.recursive(
    NAMES | st.just("?"),
    lambda inner: st.builds(
        lambda name, roles: f"{name} ( {' , '.join(f'{role} = {value}' for role, value in roles.items())} )",
        NAMES,
        st.dictionaries(ROLES, inner, min_size=1),
    ),
    max_leaves=8,
)


@given(MEANINGS)
def test_any_meaning_survives_printing(text):
    printed = write(read(text))
    assert sorted(printed.split()) == sorted(text.split())
    assert read(printed) == read(text)


@given(MEANINGS, st.data())
def test_a_meaning_cut_short_is_refused(text, data):
    whole = f"say ( ccomp = {text} )"
    with pytest.raises(MeaningError):
        read(whole[: data.draw(st.integers(len("say ("), len(whole) - 1))])
