"""Every verb on a grammar in TDL."""

import math
import pickle
import random
import re
from concurrent.futures import ThreadPoolExecutor
from itertools import islice, permutations, product

import pytest
from delphin import derivation, tsdb
from delphin.codecs import simplemrs
from delphin.mrs import is_isomorphic

import revgram
from revgram._command.main import main

AMBIGUOUS = "Kim saw the dog with a telescope"
BARKS = """[ TOP: h0 INDEX: e2 [ e TENSE: pres ] RELS: <
  [ proper_q LBL: h4 ARG0: x3 [ x NUM: sg ] RSTR: h5 BODY: h6 ] [ "named_rel"<0:3>
  LBL: h7 ARG0: x3 CARG: "Kim" ]
  [ _bark_v LBL: h1 ARG0: e2 ARG1: x3 ] > HCONS: < h0 qeq h1 h5 qeq h7 > ]"""


def meaning(engine, text):
    [reading] = engine.parse(text)
    return reading.meaning


def texts(wordings):
    return {wording.text for wording in wordings}


def test_a_reading_is_handed_to_pydelphin_with_its_spans_and_its_derivation(pocket):
    [reading] = pocket.parse("Kim  barks.")
    assert reading.meaning == pocket.meaning(BARKS)
    assert is_isomorphic(reading.to_mrs(), simplemrs.decode(BARKS))
    assert is_isomorphic(simplemrs.decode(str(reading.meaning)), simplemrs.decode(BARKS))
    assert [(ep.cfrom, ep.cto) for ep in reading.to_mrs().rels if ep.predicate == "named"] == [(0, 3)]
    udf = '(1 subject-head 0 0 2 (2 kim 0 0 1 ("Kim")) (3 present-singular 0 1 2 (4 bark 0 1 2 ("barks"))))'
    assert reading.to_derivation() == derivation.from_string(udf)
    assert str(reading.tree).replace(".", "").replace('"', "") == "(S (NP Kim) (VP (VP barks)))"


def test_meanings_are_equal_just_if_they_are_isomorphic(pocket):
    text = "big big dogs saw big dogs with big dogs in big dogs"
    meanings = [reading.meaning for reading in pocket.parse(text)]
    graphs = [simplemrs.decode(str(one)) for one in meanings]
    assert not any(is_isomorphic(a, b) for a, b in permutations(graphs, 2))
    shuffler = random.Random(0)
    for one, graph in zip(meanings, graphs, strict=True):
        shuffler.shuffle(graph.rels)
        names = shuffler.sample(range(100), 100)
        renamed = re.sub(
            r"\b([hex])(\d+)", lambda v, n=names: f"{v[1]}{n[int(v[2])]}", simplemrs.encode(graph)
        )
        assert pocket.meaning(renamed) == one


@pytest.mark.parametrize("phrases", range(6))
def test_prepositional_phrases_give_catalan_numbers_of_trees(pocket, phrases):
    readings = pocket.parse("Kim saw the dog" + " in the garden" * phrases)
    assert readings.count_trees() == math.comb(2 * phrases + 2, phrases + 1) // (phrases + 2)


def test_a_long_sentence_packs(pocket):
    readings = pocket.parse("Kim saw the dog" + " in the garden" * 14)
    assert next(iter(readings)).meaning and readings.stats.items < 3000


def test_generation_is_the_inverse_of_parsing(pocket):
    words = ["Kim", "it", "the", "foxes", "dog", "old", "with", "patted", "rains", "sleep"]
    language = {}
    for tokens in (tokens for length in range(4) for tokens in product(words, repeat=length)):
        for reading in pocket.parse(tokens):
            language.setdefault(reading.meaning, set()).add(" ".join(tokens))
    assert len(language) > 5
    for one, wordings in language.items():
        assert texts(pocket.generate(one)) == wordings


@pytest.mark.parametrize(
    "text", ["the puppies slept", "foxes chased children", "Robin patted a cat", "it rained", "dogs see Kim"]
)
def test_spelling_irregular_forms_and_unknown_names_run_both_ways(pocket, text):
    assert texts(pocket.generate(meaning(pocket, text))) == {text}


def test_an_irregular_form_blocks_the_regular_one_and_a_known_word_the_generic(pocket):
    assert pocket.parse("Kim sleeped").unknown_words == ["sleeped"]
    assert pocket.parse("Dogs bark").count_trees() == pocket.parse("KIM BARKS").count_trees() == 1
    assert pocket.parse("robin barks").unknown_words == ["robin"]


def test_a_word_without_meaning_needs_no_trigger_rule(pocket, changed):
    wordings = pocket.generate(meaning(pocket, "the dog in a garden barks"))
    assert [w.text for w in wordings] == ["the dog in a garden barks", "the dog that is in a garden barks"]
    assert wordings.complete
    bare = changed(config=('generation-trigger-rules  := "trigger.mtr".', ""))
    assert texts(bare.generate(meaning(bare, "it rains"))) == {"it rains"}


def test_endless_words_without_meaning_are_given_up_and_that_is_marked(changed):
    engine = changed(
        lexicon='um := empty-word & [ STEM < "um" >, SUBJ < >, COMPS < >, '
        "HEAD relative & [ MOD < [ HEAD verb ] > ] ]."
    )
    one = meaning(engine, "Kim barks")
    wordings = engine.generate(one)
    assert {"Kim barks", "Kim barks um um um"} <= texts(wordings) and not wordings.complete
    short = engine.generate(one, max_length=4)
    assert texts(short) == {"Kim barks", "Kim barks um", "Kim barks um um"} and short.complete


def test_the_first_wording_takes_polynomial_work_in_the_modifiers_and_all_orders_follow(pocket):
    adjectives = "old big small black brown shy calm wet thin loud young wild".split()  # noqa: SIM905

    def wordings(count):
        some = " ".join(adjectives[:count])
        return pocket.generate(meaning(pocket, f"the {some} dog saw the {some} cat"))

    few, many = wordings(6), wordings(12)
    assert few and many and many.stats.items < 3 * few.stats.items
    five = pocket.generate(meaning(pocket, f"{' '.join(adjectives[:5])} dogs bark"))
    assert texts(five) == {f"{' '.join(order)} dogs bark" for order in permutations(adjectives[:5])}
    assert five.complete


def test_an_underspecified_meaning_gives_the_more_specific_wordings(pocket):
    vague = BARKS.replace("[ e TENSE: pres ]", "").replace(" BODY: h6", "")
    assert not pocket.generate(vague)
    wordings = pocket.generate(vague, underspecified=True)
    assert {w.text: w.meaning for w in wordings} == {
        t: meaning(pocket, t) for t in ("Kim barks", "Kim barked")
    }
    assert texts(pocket.generate(BARKS, underspecified=True)) == {"Kim barks"}
    assert pocket.say(BARKS.replace("h0 qeq h1", "")).text == "Kim barks"
    with pytest.raises(revgram.OptionError, match="underspecified"):
        revgram.load("scan").generate("I_JUMP", underspecified=True)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("_bark_v", "_brak_v", "no words for _brak_v\n.*did you mean _bark_v"),
        ("TENSE: pres", "TENSE: fut", "no e variable with TENSE: fut"),
        ("ARG1: x3", "", "no word for _bark_v takes its arguments"),
        (
            "> HCONS",
            "[ _cat_n LBL: h8 ARG0: x9 [ x NUM: sg ] ] > HCONS",
            "_cat_n could not be joined to _bark_v",
        ),
        ("h0 qeq h1", "h0 qeq h4", "has all the predications|could not be joined"),
    ],
)
def test_a_meaning_without_a_wording_is_explained(pocket, old, new, message):
    assert re.search(message, str(pocket.generate(BARKS.replace(old, new)).explain()))
    with pytest.raises(revgram.NoWording):
        pocket.say(BARKS.replace(old, new))


@pytest.mark.parametrize(
    "text", ["", "dog", "[ RELS: < [ _dog_n", BARKS * 2, BARKS.replace("x3", "x"), "[ A: b ]"]
)
def test_what_is_no_mrs_is_refused(pocket, text):
    with pytest.raises(revgram.MeaningError):
        pocket.meaning(text)


def test_a_text_without_a_reading_is_explained(pocket):
    [clash] = pocket.parse("the dogs barks").explain().clashes
    assert (clash.rule, clash.words, clash.wanted, clash.found) == ("subject-head", "barks", "pl", "sg")
    assert pocket.parse("the dgo barks").explain().suggestions == {"dgo": ["dog"]}


@pytest.mark.parametrize("monitor", ["revise", "reparse", "lookback"])
@pytest.mark.parametrize("agenda", ["depth-first", "breadth-first", "best-first", "random"])
def test_every_strategy_says_each_reading_clearly(pocket, monitor, agenda):
    engine = pocket.using(monitor=monitor, agenda=agenda, sharing=True)
    said = [engine.say(reading.meaning) for reading in engine.parse(AMBIGUOUS)]
    assert texts(said) == {"Kim saw the dog that is with a telescope", "with a telescope Kim saw the dog"}
    assert all(wording.proved for wording in said)


def test_clarify_and_audit(pocket):
    [found] = pocket.audit(sentences=["Kim barks", AMBIGUOUS])
    assert [meaning(pocket, choice.text) for choice in found.choices] == [r.meaning for r in found.readings]
    assert len(found.point.answers) == 2


def test_completion_has_each_next_word_of_a_sentence(pocket):
    words = AMBIGUOUS.split()
    for end, word in enumerate(words):
        assert word in pocket.complete(words[:end])
    assert [pocket.complete(text).can_end for text in ("Kim barks", "the")] == [True, False]


def test_completion_follows_types_and_agreement(pocket):
    after_dogs, after_the = set(pocket.complete("the dogs")), set(pocket.complete("the"))
    assert "bark" in after_dogs and "barks" not in after_dogs
    assert {"dog", "dogs"} <= after_the and after_the.isdisjoint({"the", "bark", "with"})
    assert not pocket.complete("the the") and not pocket.complete("dgo the")


def test_other_roots_are_start_categories(pocket):
    engine = pocket.using(start="root_np")
    assert not pocket.parse("the cat")
    assert texts(engine.generate(meaning(engine, "the cat"))) == {"the cat"}
    with pytest.raises(revgram.OptionError, match="root, root_np"):
        pocket.using(start="clause")


@pytest.mark.parametrize(
    "verb",
    [
        lambda engine: engine.sentences(),
        lambda engine: engine.sample(1),
        lambda engine: engine.check(),
        lambda engine: engine.audit(),
        lambda engine: engine.with_guesses(),
        lambda engine: engine.lint("Kim barks."),
        lambda engine: engine.ambiguities(AMBIGUOUS),
        lambda engine: engine.parse("the").fragments(),
        lambda engine: engine.parse(revgram.Lattice([(0, 1, "Kim", 0.0), (1, 2, "barks", 0.0)])),
    ],
)
def test_a_verb_that_cannot_work_says_so(pocket, verb):
    with pytest.raises(revgram.GrammarError, match="does not work on a grammar in TDL"):
        verb(pocket)


def test_limits_hold(changed):
    engine = changed(
        top=("singular := noun-rule", "again := lexical & [ ARGS < lexical > ].\nsingular := noun-rule")
    )
    with pytest.raises(revgram.LimitExceeded, match="without end"):
        engine.parse("Kim barks")
    with pytest.raises(revgram.LimitExceeded, match="steps"):
        changed(top=("again := lexical & [ ARGS < lexical > ].", "")).using(max_steps=300).parse(AMBIGUOUS)


def test_engines_and_results_are_pickled_and_threads_share_an_engine(pocket):
    engine = pickle.loads(pickle.dumps(pocket))
    sentences = [f"{AMBIGUOUS}{' in the garden' * count}" for count in (0, 1, 2)] * 4

    def work(engine, text):
        readings = list(engine.parse(text))
        return [r.meaning for r in readings], [
            w.text for w in islice(engine.generate(readings[0].meaning), 3)
        ]

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(lambda text: work(engine, text), sentences)) == [
            work(pocket, s) for s in sentences
        ]
    reading = next(iter(pocket.parse(AMBIGUOUS)))
    copy = pickle.loads(pickle.dumps(reading))
    assert (copy.meaning, copy.tree.pretty()) == (reading.meaning, reading.tree.pretty())
    assert str(pickle.loads(pickle.dumps(reading.tree))) == str(reading.tree)
    assert is_isomorphic(copy.to_mrs(), reading.to_mrs())


def test_the_grammars_own_suite_passes(pocket, capsys):
    assert main(["test", pocket.grammar.file]) == 0
    assert "passed: 12 of 12" in capsys.readouterr().out


def test_a_profile_is_a_suite(pocket, tmp_path, capsys):
    fields = {"item": "i-id i-input i-wf", "parse": "parse-id i-id readings", "result": "parse-id mrs"}
    schema = {
        table: [tsdb.Field(name, ":string") for name in names.split()] for table, names in fields.items()
    }
    tsdb.initialize_database(tmp_path, schema)
    rows = {
        "item": [
            (1, "Kim barks", 1),
            (2, "Kim bark", 0),
            (3, "Kim barked", 1),
            (4, "Kim", 2),
            (5, AMBIGUOUS, 1),
        ],
        "parse": [(1, 1, 1), (2, 2, 0), (3, 3, 1), (5, 5, 3)],
        "result": [(1, BARKS), (3, BARKS)],
    }
    for table, records in rows.items():
        tsdb.write(tmp_path, table, records, schema[table], gzip=table == "result")
    assert main(["test", pocket.grammar.file, str(tmp_path)]) == 1
    printed = capsys.readouterr().out
    assert "item:3: Kim barked\n  missing reading" in printed
    assert "expected 3 trees, but found 2" in printed and "passed: 2 of 4" in printed


def test_the_first_forms_of_a_word_do_not_wait_for_all_the_others(changed):
    slots = range(20)
    types = [f"slot{n} := lexical & [ HEAD verb ]." for n in slots]
    types += [f"before{n} := {' & '.join(f'slot{later}' for later in slots[n + 1 :])}." for n in slots[:-1]]
    types += [f"verb-rule :+ {' & '.join(f'slot{n}' for n in slots)}."]
    same = "HEAD #h, SUBJ #s, COMPS #c, CONT #m, INFLECTED +"
    rules = [
        f"r{n} := %prefix (* p{n}-) before{n} & [ {same}, ARGS < slot{n} & [ {same} ] > ]."
        for n in slots[:-1]
    ]
    engine = changed(
        types="\n".join(types), top=("singular := noun", "\n".join([*rules, "singular := noun"]))
    )
    wordings = engine.using(max_steps=200_000).generate(meaning(engine, "it rains"))
    assert "it p3-rains" in texts(islice(wordings, 50))


def test_an_ignored_rule_is_used_only_where_nothing_else_is_clear(changed):
    (changed.folder / "nogen.set").write_text("fronted-modifier ; and no other\n")
    engine = changed(config='generation-ignore-rules := "nogen.set".')
    one = meaning(engine, "with a telescope Kim saw the dog")
    assert texts(engine.generate(one)) == {AMBIGUOUS}
    assert engine.say(one).text == "with a telescope Kim saw the dog"
