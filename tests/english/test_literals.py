"""Numbers, identifiers, capitals and signs, as specifications and manuals have them."""

from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

import revgram
from revgram.plugin import Compound, Source, features
from revgram_plugins.english import EnglishTokeniser
from revgram_plugins.english.literals import Literals

SIGNS = """
% tokeniser english
% lexicon dictionary
S -> "/" | "-" | "(s)" | "." | noun[] | name[] | unit_noun[] | adjective[] | transitive_verb[]
"""


@pytest.fixture(scope="module")
def literals(english):
    return Literals(english.grammar)


def is_among_wordings(engine, text):
    reading = next(iter(engine.parse(text)))
    return any(wording.text == text for wording in engine.generate(reading.meaning))


@pytest.mark.parametrize(
    "text",
    [
        "Version 2.10 is stable.",
        "Version 1.0 is stable.",
        "It costs $0.50.",
        "Agent 007 left.",
        "The value is 12345678901234567890.",
        "The value is 1234567890.1234567891.",
        "The value is .5.",
        "John has 10 files.",
        "The organization left.",
        "Install 1.2.3-rc.1.",
        "Run `kind create cluster`.",
        'Run `echo "a, b"`.',
        "Open https://example.com/a?b=c.",
        "Call getUser().",
        "userName is empty.",
        "Click Save As.",
        "John met Khan.",
        "Delete the `Link`s.",
        "The time-outs expire.",
        "Coco Gauff reindexed the browser-based database.",
        "The user has a SIM.",
        "The user has an SDK.",
    ],
)
def test_a_sentence_is_among_its_wordings_just_as_it_was_typed(english, text):
    assert is_among_wordings(english, text)


@pytest.mark.parametrize(
    ("one", "other"), [("2.10", "2.1"), ("007", "7"), ("12345678901234567890", "12345678901234567891")]
)
def test_labels_that_are_spelt_otherwise_differ(meanings, one, other):
    [first], [second] = meanings(f"Version {one} is stable."), meanings(f"Version {other} is stable.")
    assert first != second
    assert one in str(first)


@given(st.from_regex(r"[-+]?[0-9]{1,25}(\.[0-9]{1,25})?", fullmatch=True))
def test_a_number_keeps_its_value_and_its_spelling(literals, digits):
    meaning = features(next(literals.by_word(digits)).mother)["sem"]
    assert isinstance(meaning, Compound)
    assert Decimal(meaning.args[0] if meaning.args else meaning.functor.name) == Decimal(digits)
    assert (digits,) in [entry.daughters for entry in literals.by_meaning(meaning)]


@pytest.mark.parametrize(
    ("text", "tokens"),
    [
        ("The client MUST NOT retry:", "the|client|must|not|retry|."),
        ("It MAY log Events in Real-Time;", "it|may|log|events|in|real-time|."),
        ("Use 5GB, 10ms or 10-20 files", "use|5|GB|,|10|ms|or|10|to|20|files"),
        ("logs (e.g., eg these, ie. all, etc).", "logs|(|e.g.|,|e.g.|these|,|i.e.|all|,|etc.|)|."),
        ("read/write and/or /usr/bin & 24/7", "read|/|write|and/or|/usr/bin|and|24/7"),
        ("file(s) — logs--keys - end-user", "file|(s)|–|logs|–|keys|–|end|-|user"),
        ("set `a`'s `b c`, --force or “x,” now...", 'set|`a`|\'s|`b c`|,|--force|or|"x"|,|now|.'),
        ("use 1.5 - 2.0 or 9241-171", "use|1.5|to|2.0|or|9241-171"),
        ("Wait 2 ms. .", "wait|2|ms|."),
        ("see [notes] at 9:30: U.S. C++", "see|(|notes|)|at|9:30|:|U.S.|C++"),
    ],
)
def test_real_text_is_cut_into_tokens(text, tokens):
    table = Source("word,class,forms\nGB,unit noun,GB\nms,unit noun,ms\nreal-time,adjective,")
    grammar = (
        revgram.loads(SIGNS + 'S -> "the" | "it" | "must" | "not" | "may" | "\'s"').with_words(table).grammar
    )
    assert "|".join(place[0] for place in EnglishTokeniser(grammar).alternatives(text)) == tokens


@given(
    st.lists(
        st.sampled_from(
            [
                *(
                    "file",
                    "Gauff",
                    "API",
                    "2.10",
                    "5 GB",
                    "`a b`",
                    '"Save"',
                    "v1.2",
                    "e.g.",
                    "and/or",
                    "userName",
                ),
                *(
                    "( key )",
                    "log ,",
                    "log :",
                    "– key",
                    "read / write",
                    "`a` / `b`",
                    "end - user",
                    "file (s)",
                ),
            ]
        ),
        max_size=6,
    )
)
def test_joined_tokens_are_cut_into_the_same_tokens(phrases):
    tokeniser = EnglishTokeniser(revgram.loads(SIGNS).grammar)
    tokens = ["log", *[t for one in phrases for t in ([one] if one == "`a b`" else one.split())], "file", "."]
    places = tokeniser.alternatives(tokeniser.join(tokens))
    assert all(token in place for token, place in zip(tokens, places, strict=True))


def test_a_table_tells_the_article_of_an_acronym(english, meanings):
    extended = english.with_words(Source("word,class,article\nSQL,noun,a\nSAP,noun,an"))
    for phrase in ("a SQL", "an SAP"):
        [meaning] = meanings(f"John has {phrase}.", extended)
        assert extended.say(meaning).text == f"John has {phrase}."


def test_a_reading_and_its_tree_show_what_was_typed(english):
    readings = english.parse("An old man MUST leave")
    reading = next(iter(readings))
    assert reading.words == ("An", "old", "man", "MUST", "leave", ".")
    for tree in (reading.tree, next(readings.trees())):
        leaves = [child for node in tree.subtrees() for child in node.children if isinstance(child, str)]
        assert sorted(leaves) == sorted(reading.words)
        assert '"An"' in tree.pretty()


def test_a_reason_shows_what_was_typed(english):
    assert "a old" not in str(english.parse("John saw an old the man.").explain())


@pytest.mark.parametrize("scrap", ["-", "a-", "re", "`", "(", "A/", "Ab ", "1.", "e.g", "x'"])
def test_a_long_run_of_one_scrap_has_no_reading(english, scrap):
    assert not english.parse("The " + scrap * 300 + " of the")
