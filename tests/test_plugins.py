"""Each hook works from `plugins=[...]`, and a plugin that fails is reported by name."""

from collections import deque
from dataclasses import replace
from importlib.metadata import EntryPoint
from pathlib import Path
from types import SimpleNamespace

import pytest

import revgram
from revgram._command.main import main
from revgram._hooks import discovery, specs
from revgram.plugin import NAME, Compound, Grammar, Rule, compound, hookimpl, rewrite, structure, subterms

RULES = """
S[sem=and(?a, ?b)] -> N[sem=?a] "+" N[sem=?b]
N[sem=ann] -> "a"
N[sem=bob] -> "b"
"""
HOOKS = [name.removeprefix("revgram_") for name in vars(specs) if name.startswith("revgram_")]


def plugin(hook, function):
    return SimpleNamespace(__name__="acme", **{f"revgram_{hook}": hookimpl(function)})


def offering(hook, value, name="mine"):
    return [plugin(hook, lambda: {name: value})]


def made(**methods):
    return lambda grammar: SimpleNamespace(**methods)


def fail(*arguments):
    raise KeyError("oops")


def wordings(engine, meaning="and(ann, bob)"):
    return [utterance.text for utterance in engine.generate(meaning)]


def readings(engine, text):
    return [str(reading.meaning) for reading in engine.parse(text)]


def test_a_selection_function_is_asked():
    chosen = []

    def rightmost(daughters):
        chosen.append(daughters[-1].position)
        return daughters[-1]

    engine = revgram.loads(RULES, plugins=offering("selectors", rightmost)).using(select="mine")
    assert (wordings(engine), chosen[0]) == (["a + b"], 2)


def test_an_agenda_gets_the_seed_and_the_items_of_both_directions():
    queues = []

    class Queue(deque):
        def __init__(self, seed):
            self.seed, self.pushed = seed, 0
            queues.append(self)

        def push(self, item):
            self.pushed += 1
            self.append(item)

        pop = deque.popleft

    engine = revgram.loads(RULES, plugins=offering("agendas", Queue)).using(agenda="mine", seed=7)
    assert (readings(engine, "a + b"), wordings(engine)) == (["and(ann, bob)"], ["a + b"])
    assert len(queues) >= 2 and all(queue.seed == 7 and queue.pushed for queue in queues)


def test_a_monitor_sets_the_order_but_cannot_pass_an_ambiguous_wording():
    text = 'S[sem=a] -> "x" | "x" "x" | "x" "x" "x"\nS[sem=b] -> "x" "x" "x"'
    longest_first = offering("monitors", lambda listener: list(listener.wordings())[::-1])
    assert revgram.loads(text, plugins=longest_first).using(monitor="mine").say("a").text == "x x"


def test_a_preference_orders_the_wordings():
    longest = offering("preferences", lambda rule: 3 - len(rule.daughters[:3]))
    engine = revgram.loads('S[sem=a] -> "x" | "x" "x"', plugins=longest)
    assert (engine.say("a").text, engine.say("a", prefer="mine").text) == ("x", "x x")


def test_a_verb_does_the_work_of_its_method():
    engine = revgram.loads(RULES, plugins=offering("verbs", lambda *arguments: arguments, name="audit"))
    assert list(engine.audit(3, sentences=["a"])) == [engine, ["a"]]


def test_a_verb_that_raises_is_named():
    with pytest.raises(revgram.PluginError, match="'acme' failed in its verb 'clarify'"):
        revgram.loads(RULES, plugins=offering("verbs", fail, name="clarify")).clarify("a + b")


def test_a_format_is_found_by_its_suffix(tmp_path):
    def read(source):
        word = structure({NAME: "Word"}, 0)
        return Grammar(tuple(Rule(word, (text,)) for text in source.text.split()), start=word)

    (tmp_path / "birds.mine").write_text("owl wren")
    engine = revgram.load(tmp_path / "birds.mine", plugins=offering("formats", read))
    assert engine.parse("wren") and not engine.parse("cat")


def test_a_grammar_is_found_by_its_name(tmp_path):
    (tmp_path / "sums.rg").write_text(RULES)
    assert wordings(revgram.load("mine", plugins=offering("grammars", tmp_path / "sums.rg"))) == ["a + b"]


def test_a_tokeniser_splits_and_joins():
    letters = offering("tokenisers", made(split=list, join="".join))
    engine = revgram.loads("% tokeniser mine" + RULES, plugins=letters)
    assert (readings(engine, "b+a"), wordings(engine)) == (["and(bob, ann)"], ["a+b"])


def test_a_notation_reads_and_writes():
    capitals = offering("notations", made(read=str.lower, write=str.upper))
    engine = revgram.loads("% notation mine\n% start N" + RULES, plugins=capitals)
    assert (readings(engine, "b"), wordings(engine, "ANN")) == (["BOB"], ["a"])


class Commutative:
    """Meanings in which the order of arguments does not count."""

    structural = False

    def __init__(self, grammar):
        pass

    def compose(self, value):
        return value

    def normalise(self, meaning):
        def sort(term):
            return compound(term.functor, tuple(sorted(term.args))) if isinstance(term, Compound) else term

        return rewrite(meaning, sort)

    def predicates(self, meaning):
        return [part for part in subterms(meaning) if isinstance(part, str)]

    def index(self, meaning):
        parts = set(subterms(meaning))
        return SimpleNamespace(admits=lambda part: self.normalise(part) in parts)


def test_a_kind_decides_which_meanings_are_equal():
    engine = revgram.loads("% kind mine" + RULES, plugins=offering("kinds", Commutative))
    assert (readings(engine, "b + a"), sorted(wordings(engine))) == (["and(ann, bob)"], ["a + b", "b + a"])


def test_a_lexicon_makes_words_in_both_directions():
    def entries(name):
        known = isinstance(name, str) and name.istitle()
        return [Rule(structure({NAME: "N", "sem": name}, 0), (name,))] if known else []

    names = offering("lexicons", made(by_word=entries, by_meaning=entries))
    engine = revgram.loads("% lexicon mine" + RULES, plugins=names)
    assert (readings(engine, "a + Cy"), wordings(engine, "and(Di, bob)")) == (["and(ann, Cy)"], ["Di + b"])
    assert engine.parse("Cy + di").unknown_words == ["di"]


def test_a_lexicons_entry_stands_only_for_its_own_category():
    def entries(word):
        return [Rule(structure({NAME: "Number", "sem": word}, 0), (word,))] if str(word).isdigit() else []

    rules = '% lexicon mine\nS[sem=?n] -> Asking Number[sem=?n]\nAsking -> Please\nPlease -> "please"'
    engine = revgram.loads(rules, plugins=offering("lexicons", made(by_word=entries, by_meaning=entries)))
    assert (readings(engine, "please 6"), readings(engine, "5 6")) == (['"6"'], [])


def with_entry(grammar, word):
    return replace(grammar, rules=(*grammar.rules, Rule(structure({NAME: "N", "sem": word}, 0), (word,))))


def test_a_vocabulary_adds_words_to_a_new_engine():
    def vocabulary(grammar):
        return SimpleNamespace(with_words_for=lambda meaning: with_entry(grammar, meaning))

    engine = revgram.loads("% vocabulary mine" + RULES, plugins=offering("vocabularies", vocabulary))
    assert (wordings(engine.with_words_for("cy"), "and(cy, bob)"), readings(engine, "cy + b")) == (
        ["cy + b"],
        [],
    )


@pytest.mark.parametrize(
    "vocabulary", [fail, made(with_words_for=fail), made(with_words_for=lambda meaning: None)]
)
def test_a_vocabulary_that_fails_is_named(vocabulary):
    engine = revgram.loads("% vocabulary mine" + RULES, plugins=offering("vocabularies", vocabulary))
    with pytest.raises(revgram.PluginError, match="'acme' failed in its vocabulary 'mine'"):
        engine.with_words_for("cy")


@pytest.fixture
def convert(monkeypatch, capsys, tmp_path):
    """Writers serve the command, which knows only installed plugins."""

    def convert(writer):
        (installed,) = offering("writers", writer)
        points = [*discovery._installed(), SimpleNamespace(name="acme", load=lambda: installed)]
        monkeypatch.setattr(discovery, "_installed", lambda: points)
        (tmp_path / "sums.rg").write_text(RULES)
        return main(["convert", str(tmp_path / "sums.rg"), "--to", "mine"]), *capsys.readouterr()

    return convert


def test_a_writer_serves_convert(convert):
    assert convert(lambda grammar: f"{len(grammar.rules)} rules") == (0, "3 rules\n", "")


@pytest.mark.parametrize("writer", [fail, lambda grammar: None])
def test_a_writer_that_fails_is_named(convert, writer):
    status, out, err = convert(writer)
    assert (status, out) == (2, "") and "the plugin 'acme' failed in its writer 'mine'" in err


def test_a_later_plugin_replaces_a_built_in_one_for_its_engine_alone():
    letters = offering("tokenisers", made(split=list, join="".join), name="whitespace")
    assert wordings(revgram.loads(RULES, plugins=letters)) == ["a+b"]
    assert wordings(revgram.loads(RULES)) == ["a + b"]


def failing_later(listener):
    yield fail()


def kind_failing_in(method):
    return type("Kind", (Commutative,), {method: fail})


FAULTS = {
    "selector raises": ("selectors", fail),
    "selector picks no daughter": ("selectors", lambda daughters: None),
    "agenda cannot be made": ("agendas", fail),
    "agenda push": ("agendas", made(push=fail, pop=fail)),
    "agenda pop": ("agendas", made(push=lambda item: None, pop=fail)),
    "agenda pops no item": ("agendas", made(push=lambda item: None, pop=lambda: None)),
    "agenda lacks methods": ("agendas", made()),
    "monitor raises": ("monitors", fail),
    "monitor raises later": ("monitors", failing_later),
    "monitor returns nothing": ("monitors", lambda listener: None),
    "monitor yields no utterance": ("monitors", lambda listener: ["a + b"]),
    "preference raises": ("preferences", fail),
    "scoring raises": ("scorings", fail),
    "scoring returns no tuple": ("scorings", lambda own, daughters: 0.5),
    "repair cannot be made": ("repairs", fail),
    "repair raises": ("repairs", lambda grammar: fail),
    "repair offers no list": ("repairs", lambda grammar: lambda token: [("a", -1)]),
    "format raises": ("formats", fail),
    "format returns no grammar": ("formats", lambda source: None),
    "grammar is no path": ("grammars", 7),
    "tokeniser cannot be made": ("tokenisers", fail),
    "tokeniser split": ("tokenisers", made(split=fail, join=" ".join)),
    "tokeniser join": ("tokenisers", made(split=str.split, join=fail)),
    "notation cannot be made": ("notations", fail),
    "notation read": ("notations", made(read=fail, write=str)),
    "notation write": ("notations", made(read=str, write=fail)),
    "kind cannot be made": ("kinds", fail),
    "kind normalise": ("kinds", kind_failing_in("normalise")),
    "kind predicates": ("kinds", kind_failing_in("predicates")),
    "kind index": ("kinds", kind_failing_in("index")),
    "index admits": ("kinds", type("Kind", (Commutative,), {"index": lambda *_: made(admits=fail)(None)})),
    "lexicon cannot be made": ("lexicons", fail),
    "lexicon by_word": ("lexicons", made(by_word=fail, by_meaning=lambda meaning: [])),
    "lexicon by_meaning": ("lexicons", made(by_word=lambda word: [], by_meaning=fail)),
}


def use(hook, plugins):
    """Choose what is offered as "mine", and run both directions."""
    option = {"selectors": "select", "agendas": "agenda", "monitors": "monitor"}.get(hook)
    if option or hook in ("scorings", "repairs"):
        engine = revgram.loads(RULES, plugins=plugins).using(**{option or hook[:-1]: "mine"})
        engine.parse("a + c")
    elif hook == "formats":
        engine = revgram.loads(RULES, "mine", plugins=plugins)
    elif hook == "grammars":
        engine = revgram.load("mine", plugins=plugins)
    elif hook == "preferences":
        engine = revgram.loads(RULES, plugins=plugins)
    else:
        engine = revgram.loads(f"% {hook.removesuffix('s')} mine{RULES}", plugins=plugins)
    readings(engine, "a + b")
    engine.say("and(ann, bob)", prefer="mine" if hook == "preferences" else None)


@pytest.mark.parametrize(("hook", "value"), FAULTS.values(), ids=FAULTS)
def test_what_a_plugin_hands_over_is_blamed_on_it(hook, value):
    with pytest.raises(revgram.PluginError, match=r"the plugin 'acme' failed in its .* 'mine'") as caught:
        use(hook, offering(hook, value))
    assert caught.value.plugin == "acme"


@pytest.mark.parametrize("hook", HOOKS)
def test_a_hook_that_raises_is_named_and_its_cause_kept(hook):
    with pytest.raises(revgram.PluginError, match=f"'acme' failed in its hook revgram_{hook}") as caught:
        revgram.loads(RULES, plugins=[plugin(hook, lambda: fail())])
    assert isinstance(caught.value.__cause__, KeyError)


@pytest.mark.parametrize("hook", HOOKS)
def test_every_hook_has_an_example_in_the_manual(hook):
    manual = Path(__file__).resolve().parents[1] / "docs" / "plugins.md"
    assert f"def revgram_{hook}(" in manual.read_text(encoding="utf-8")


def test_a_hook_must_return_a_mapping():
    with pytest.raises(revgram.PluginError, match=r"'acme'.*not a mapping"):
        revgram.loads(RULES, plugins=[plugin("agendas", lambda: ["stack"])])


def test_a_misspelt_hook_is_an_error_that_lists_the_hooks():
    with pytest.raises(revgram.PluginError, match=r"'acme'.*revgram_agendaz.*revgram_agendas"):
        revgram.loads(RULES, plugins=[plugin("agendaz", lambda: {"stack": list})])


def test_a_hook_without_its_mark_is_an_error():
    with pytest.raises(revgram.PluginError, match="hookimpl"):
        revgram.loads(RULES, plugins=[SimpleNamespace(revgram_agendas=lambda: {"stack": list})])


def test_an_installed_plugin_that_cannot_be_imported_is_named_and_left_out(monkeypatch):
    points = [*discovery._installed(), EntryPoint("acme", "acme_is_absent", "revgram")]
    monkeypatch.setattr(discovery, "_installed", lambda: points)
    with pytest.warns(RuntimeWarning, match="'acme' failed in its import"):
        engine = revgram.loads(RULES)
    with pytest.raises(revgram.OptionError, match=r"unknown agenda 'theirs'.*'acme' failed in its import"):
        engine.using(agenda="theirs")
