"""Edits that settle one point, in a grammar of the test's own."""

import pytest

import revgram

RULES = """
% conjunctions "and"
% paraphrase edit
S[sem=?v] -> VP[sem=?v]
S[sem=and(?a, ?b)] -> S[sem=?a] ";" VP[sem=?b]
VP[sem=see(?x)] -> "see" NP[sem=?x]
VP[sem=at(see(?x), ?p)] -> See[sem=?x] PP[sem=?p] | "there" PP[sem=?p] "see" NP[sem=?x]
See[sem=?x] -> "see" NP[sem=?x]
NP[sem=at(?x, ?p)] -> N[sem=?x] PP[sem=?p] | N[sem=?x] "living" PP[sem=?p]
NP[sem=?x] -> N[sem=?x]
PP[sem=?x] -> "in" N[sem=?x]
N[sem=men] -> "men" | "chaps"
N[sem=parks] -> "parks"
"""
EDITS = """% version 1
# The first changes the meaning, so it is passed over.
attachment: {?n=N ?p=PP} => "parks living" ?p
attachment: {?n=N ?p=PP}
    => ?n "living" ?p
attachment: ?v={"see" NP} ?p=PP => "there" ?p ?v
"""


def with_edits(tmp_path, edits):
    (tmp_path / "g.edits").write_bytes(edits)
    (tmp_path / "g.rg").write_text(RULES + '% edits "g.edits"')
    return revgram.load(tmp_path / "g.rg")


@pytest.fixture(params=["patterns", "generator"])
def engine(request, tmp_path):
    return with_edits(tmp_path, EDITS.encode()) if request.param == "patterns" else revgram.loads(RULES)


def test_each_side_gets_an_edit_that_leaves_the_rest_as_it_was(engine):
    text = " see  chaps ; see chaps in parks"
    (point,) = engine.ambiguities(text)
    assert {edit.text for edit in point.edits} == {
        " see  chaps ; see chaps living in parks",
        " see  chaps ; there in parks see chaps",
    }
    for edit, reading in zip(point.edits, point.readings, strict=True):
        assert edit.checked and [found.meaning for found in engine.parse(edit.text)] == [reading.meaning]
        changed = text
        for start, end, words in reversed(edit.changes):
            changed = changed[:start] + words + changed[end:]
        assert changed == edit.text


def test_the_paraphraser_edits_one_point_after_another(engine):
    choices = engine.clarify("see men in parks ; see chaps in parks").choices
    assert len(choices) == 4 and all(choice.unambiguous for choice in choices)
    assert "see men living in parks ; see chaps living in parks" in [choice.text for choice in choices]


@pytest.mark.slow
def test_a_million_readings_are_settled_by_twenty_answers(tmp_path):
    clarification = with_edits(tmp_path, EDITS.encode()).clarify(" ; ".join(["see men in parks"] * 20))
    assert not clarification.complete
    questions = 0
    while point := clarification.point:
        clarification, questions = point.answers[questions % 2].rest, questions + 1
    assert questions == 20 and len(clarification.readings) == 1


def test_a_rule_that_changes_the_meaning_serves_a_point_but_no_paraphrase(tmp_path):
    engine = with_edits(tmp_path, b'attachment: {N @ ?p=PP} ~> ["parks living" ?p]')
    text = "see men in parks ; see men ; see men ; see men ; see men"  # too long for the generator
    (point,) = engine.ambiguities(text)
    assert [edit.text for edit in point.edits if edit] == [text.replace("men in", "parks living in")]
    assert {choice.text for choice in engine.clarify(text).choices} == {text}


@pytest.mark.parametrize(
    "rule",
    [
        'attachment: "see" {?n=N ?p=PP} ~> ["see parks"] "living" ?p',  # no reading groups the words so
        'attachment: {?n=N ?p=PP} ~> ["parks" ?p]',  # the point is still there
        "f(_): ?a => f(?a)\nattachment: {?n=N PP} => f(?n)",  # the function never ends
        'attachment: {?n=N ?p=PP} => ?n "living" ?p\navoid: "living"',
    ],
)
def test_a_draft_that_fails_its_check_is_no_edit(tmp_path, rule):
    (point,) = with_edits(tmp_path, rule.encode()).ambiguities("see men in parks")
    assert point.edits == (None, None)


def test_a_reading_that_a_rule_calls_far_fetched_gets_no_edit_but_stays_a_choice(tmp_path):
    engine = with_edits(tmp_path, EDITS.encode() + b"attachment: {/c.*s/ @ PP} => far-fetched")
    assert all(engine.ambiguities("see men in parks")[0].edits)
    choices = engine.clarify("see chaps in parks").choices
    assert {(choice.text, choice.unambiguous, choice.notes) for choice in choices} == {
        ("there in parks see chaps", True, ()),
        ("see chaps in parks", False, ('"in parks" goes with "chaps"',)),
    }


def test_readings_with_no_edits_are_told_apart_by_notes_and_settled_by_plain_answers(tmp_path):
    clarification = with_edits(tmp_path, b"word: ?a => ?a").clarify("see men in parks ; see chaps in parks")
    assert len({choice.notes for choice in clarification.choices}) == 4
    assert "in the sense of" not in clarification.question
    for choice in clarification.choices:
        rest = clarification
        while point := rest.point:
            (rest,) = [answer.rest for answer in point.answers if answer.text in choice.notes]
        assert rest.readings == [choice.reading]


def test_a_point_with_no_way_round_has_no_edit():
    engine = revgram.loads('% paraphrase edit\nS[sem=a] -> "x" | "y"\nS[sem=b] -> "x"')
    assert [(choice.text, choice.unambiguous) for choice in engine.clarify("x").choices] == [
        ("y", True),
        ("x", False),
    ]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
@pytest.mark.parametrize("newline", ["\r\n", "\r", " \t\n\n"])
def test_a_file_of_edits_reads_the_same_however_it_was_saved(tmp_path, encoding, newline):
    text = EDITS.replace("\n    ", " ").replace("attachment", "Attachment").replace("\n", newline)
    (point,) = with_edits(tmp_path, text.encode(encoding)).ambiguities("see men in parks")
    assert all(point.edits)


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("% version 2", "1:11: expected 1, the only version"),
        ("attach: ?a => ?a", "1:1: expected a kind of ambiguity"),
        ("word: ?a => ?b", "1:13: expected a word in quotes, a variable of the pattern, or a function"),
        ("word: {?a ?b", "expected '}', found the end of the line"),
        ("word: ?a => twice(?a)", "or a function from above, found 'twice'"),
        ("f(_): ?a => ?a\nword: ?a => f(?a, ?a)", "2:21: expected 1 argument for 'f'"),
        ("word: /[a/ => far-fetched", "1:7: expected a regular expression"),
        ('word: ?a => far-fetched "x"', "expected the end of the line"),
        ("word: ?a => [?a", "expected ']'"),
        ("word: ?a => " + "[" * 5000, "at most 100 parts"),
        ("word: " + "(" * 5000, "at most 100 parts"),
    ],
)
def test_a_mistake_in_a_file_of_edits_is_pointed_at(tmp_path, line, message):
    (point,) = with_edits(tmp_path, line.encode()).ambiguities("see men in parks")
    with pytest.raises(revgram.GrammarError, match=message):
        point.edit(0)
