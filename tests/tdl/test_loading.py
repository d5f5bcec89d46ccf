"""Reading a configuration and all that it names."""

import sys

import pytest

import revgram


@pytest.mark.parametrize(
    ("file", "text", "message"),
    [
        ("types", "odd := noun-word & [ HEAD verb ].", "odd: at HEAD, noun clashes with verb"),
        (
            "types",
            "odd := noun-word & verb-word.",
            "odd: at .* from noun-word clashes with .* from verb-word",
        ),
        ("types", "odd := sing.", "odd: the supertype sing is not defined"),
        ("types", "odd := sign & [ HEAD nuon ].", "odd: the type nuon is not defined"),
        ("types", "odd := sign & [ HEAD.CASE noun ].", "odd: at HEAD.CASE, no type has the feature CASE"),
        ("types", "odd := *top* & [ NUM sg ].", "the feature NUM is also introduced by"),
        ("types", "odd := odd.", "odd: the type is among its own supertypes"),
        ("types", "odd := cons & #1 & [ REST #1 ].", "odd: the structure is cyclic"),
        ("types", "odd := cons & [ REST odd & [ FIRST sg ] ].", "odd: its constraint contains itself"),
        ("types", "odd :+ [ NUM sg ].", "odd: it must be defined before"),
        ("types", "odd := sign & [ HEAD noun.", "odd: |not TDL"),
        ("lexicon", 'odd := noun-word & [ STEM < "odd" >, KEY.ARG0 event ].', "odd: at KEY.ARG0, ref-ind"),
        ("top", ':include "absent".', "absent.tdl: cannot read the file"),
        ("top", ':include "top".', "top.tdl includes itself"),
        ("config", "orth-path = STEM.", "expected a setting"),
        ("tokens", "!(a\tb", "not a REPP rule"),
        ("semi", "sg pl <> sg", "wrong number of values"),
    ],
)
def test_a_fault_is_told_with_its_file_and_line(changed, file, text, message):
    with pytest.raises(revgram.GrammarError, match=message) as caught:
        changed(**{file: text})
    if "also introduced" not in message:  # either of the two definitions may be blamed
        with open(caught.value.file, encoding="utf-8") as stream:
            assert text in stream.read().split("\n")[caught.value.line - 1 :][:2]


def test_a_setting_that_is_not_supported_is_named_and_a_missing_model_is_no_obstacle(changed):
    with pytest.warns(UserWarning, match=r"config.tdl:\d+: the setting maxent-model is not supported"):
        engine = changed(config='maxent-model := "../absent.mem".\nenglish-pos-tagger := disabled.')
    assert engine.parse("Kim barks")


def test_a_file_that_is_no_configuration_is_refused(pocket):
    with pytest.raises(revgram.GrammarError, match=r"usually ace/config\.tdl"):
        revgram.load(pocket.grammar.file.replace("config", "types"))


@pytest.mark.parametrize(
    ("encoding", "newline"), [("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("cp1252", "\r")]
)
def test_files_are_read_however_they_were_saved(changed, encoding, newline):
    clean = changed(lexicon='café := noun-word & [ STEM < "café" >, KEY.PRED "_café_n" ].')
    for path in changed.folder.iterdir():
        path.write_bytes(path.read_text("utf-8").replace("\n", newline).encode(encoding))
    [reading] = changed().parse("the cafe\u0301s slept")
    assert [found.meaning for found in clean.parse("the cafés slept")] == [reading.meaning]


def test_older_spellings_of_tdl_are_read(changed):
    entry = ';;; -*- coding: euc-jp -*-\ninu := old-noun & [ STEM < "いぬ" >, KEY.PRED \'_inu_n ].\n'
    (changed.folder / "old.tdl").write_bytes(entry.encode("euc-jp"))
    engine = changed(
        types='older :< noun-word.\nold-noun := older & "A noun." & [ GUESSED - ].', lexicon=':include "old".'
    )
    assert "_inu_n" in str(next(iter(engine.parse("the いぬ barks"))).meaning)


def test_only_the_repp_modules_that_are_named_are_used(changed):
    (changed.folder / "slang.rpp").write_text("!doggo\tdog\n")
    assert not changed(tokens=">slang").parse("the doggo barks")
    assert changed(config="preprocessor-modules := slang.rpp.").parse("the doggo barks")


def test_token_rules_join_and_split_tokens(changed):
    rules = """
        join := mapping-rule & [ +INPUT < [ +FORM "tele" ], [ +FORM "scope" ] >,
          +OUTPUT < [ +FORM "telescope" ] >, +POSITION "I1<I2, O1@I1, O1@I2" ].
        split := mapping-rule & [ +INPUT < [ +FORM ^(.+)-(.+)$ ] >, +POSITION "O1<O2, I1@O1, I1@O2",
          +OUTPUT < [ +FORM "${lc(I1:+FORM:1)}" ], [ +FORM "${I1:+FORM:2}" ] > ].
        capitalised :="""
    engine = changed(top=("capitalised :=", rules))
    [reading] = engine.parse("THE-old-dog saw a tele scope")
    assert reading.tokens == ("the", "old", "dog", "saw", "a", "telescope")
    assert not engine.parse("a scope tele barks")


def test_a_word_of_an_idiom_needs_the_rest_of_it(changed):
    (changed.folder / "idioms.mtr").write_text(
        "see-red := trigger-rule & "
        '[ CONTEXT.RELS <! [ PRED "_see_v", ARG2 #x ], [ PRED "_red_i", ARG0 #x ] !> ].'
    )
    engine = changed(
        config='idiom-rules := "idioms.mtr". non-idiom-root := root_np.',
        lexicon='red := noun-word & [ STEM < "red" >, KEY.PRED "_red_i" ].',
    )
    texts = ["Kim saw the red", "Kim chased the red", "the red saw Kim"]
    assert [engine.parse(text).count_trees() for text in texts] == [1, 0, 0]


def test_a_large_grammar_is_kept_on_disk_until_it_changes(changed, tmp_path, monkeypatch):
    monkeypatch.setenv("REVGRAM_CACHE", str(tmp_path / "cache"))
    entries = [f'w{n} := noun-word & [ STEM < "w{n}" >, KEY.PRED "_w{n}_n" ].' for n in range(4000)]
    [expected] = changed(lexicon="\n".join(entries)).parse("the w7s slept")
    with monkeypatch.context() as patch:
        patch.setattr(sys.modules["delphin.tdl"], "iterparse", None)
        assert [reading.meaning for reading in changed().parse("the w7s slept")] == [expected.meaning]
    [kept] = (tmp_path / "cache").iterdir()
    kept.write_bytes(kept.read_bytes().replace(b"_w7_n", b"_w8_n"))
    assert [reading.meaning for reading in changed().parse("the w7s slept")] == [expected.meaning]
    assert not changed(irregs=("slept past", "sleept past")).parse("the w7s slept")
