import math
from unicodedata import normalize

import pytest
from hypothesis import given
from hypothesis import strategies as st

from revgram import GrammarError, loads
from revgram.plugin import (
    NAME,
    Grammar,
    Rule,
    Source,
    features,
    instantiate,
    linked_list,
    number,
    predication,
    structure,
    write_term,
)
from revgram_plugins.formats.rg.reader import read_grammar
from revgram_plugins.tokenisers import Whitespace


def read(text):
    return read_grammar(Source(text))


def rules(text):
    return [str(rule) for rule in read(text).rules]


def test_a_rule_is_built_from_terms_with_a_rest_for_each_structure():
    [rule] = read('see: V[args=[?s | ?r], +fin, n=-1.5, sem=see(?s, theme="a b")] -> NP[] "sees"').rules
    values = {"args": linked_list([0], 1), "fin": "+", "n": number(-1.5)}
    mother = structure({NAME: "V", "sem": predication("see", [0], {"theme": "a b"}), **values}, 2)
    expected = (mother, structure({NAME: "NP"}, 3), "sees")
    assert instantiate((rule.mother, *rule.daughters), {}) == instantiate(expected, {})
    assert rule.label == "see"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ('A -> B | "x" "y" |', ["A -> B", 'A -> "x" "y"', "A ->"]),
        ("A->B", ["A -> B"]),
        ('A -> ""', ["A ->"]),
        ('A -> " New  York "', ['A -> "New" "York"']),
        ("""A -> "don't" "\\"" 'a\\'b' "#" "$x" """, ['''A -> "don't" "\\"" "a'b" "#" "$x"''']),
        ("A -> B # C\n\n   # D\n  E\n  | F\nG ->", ["A -> B E", "A -> F", "G ->"]),
        ("\n    A -> B\n      C\n    D -> E\n", ["A -> B C", "D -> E"]),
        ("A[f=a,\ng=b, # why\n] -> B", ["A[f=a, g=b] -> B"]),
        ("A[f=[a | ?t]] -> B | C", ["A[f=[a | ?a]] -> B", "A[f=[a | ?a]] -> C"]),
        ('A[f=[], g=B[], h=_[], i=B, j="B"] -> _', ["A[f=[], g=B[], h=_[], i=B, j=B] -> _[]"]),
        ("A[f=[+g, -h], i=[-1, +], j=3sg] ->", ['A[f=[+g, -h], i=[-1, "+"], j="3sg"] ->']),
        ('A[f=1.0, g="1", h=2e-3] ->', ['A[f=1, g="1", h=0.002] ->']),
        ("[f=?x] -> ?x ?c[g=?c]", ["_[f=?a] -> ?a ?b[g=?b]"]),
        ('"a/b"["c d"="e f"(x)] -> "a/b"[] "a/b"', ['"a/b"["c d"="e f"(x)] -> "a/b"[] "a/b"']),
        ("Größe[क्रिया=名詞] -> wh-word", ['Größe["क्रिया"=名詞] -> wh-word']),
        ("A[f=?v] -> ?v=B[g=a]", ["A[f=?a=B[g=a]] -> ?a"]),
        ("?v=A[f=a] -> ?v=_[g=b]", ["?a=A[f=a, g=b] -> ?a"]),
        ("A[f=?v=g(?x, b), h=?v=g(a, ?y)] -> B[i=?x]", ["A[f=g(a, b), h=g(a, b)] -> B[i=a]"]),
        ("A[f=?v] -> B[f=?v=a] | C", ["A[f=a] -> B[f=a]", "A[f=?a] -> C"]),
        ("A[f=(?x + b), g=(a, b), h={/}] ->", ["A[f=(?a + b), g=(a, b), h={/}] ->"]),
    ],
)
def test_rules_read_as_documented(text, expected):
    assert rules(text) == expected


def test_an_exact_token_is_not_split():
    assert read('A -> !"New York" !""').rules[0].daughters == ("New York", "")


def test_the_wording_of_a_token_with_a_space_in_it_parses_again():
    engine = loads('S[sem=city] -> !"New York" "x"\nS[sem=novel] -> "New York" "x"')
    [wording] = engine.generate("city")
    assert list(wording.tokens) == ["New York", "x"]
    assert sorted(str(reading.meaning) for reading in engine.parse(wording.text)) == ["city", "novel"]


def test_alternatives_share_a_label_but_have_their_own_weight_and_line():
    found = read('x: A -> B @0.25\n  | "b" @0\n  | @1').rules
    assert [(rule.label, rule.score, rule.line) for rule in found] == [
        ("x", math.log(0.25), 1),
        ("x", -math.inf, 2),
        ("x", 0, 3),
    ]


def test_the_default_start_is_the_first_category_without_its_features():
    assert read("S[f=a] -> A\nA ->").start == structure({NAME: "S"}, 0)


def test_directives_set_the_start_and_name_plugins():
    grammar = read(
        "A ->\n%start B[+f]\n% meaning SEM\n% kind k\n% notation n\n% tokeniser t\n"
        "% lexicon x\n% lexicon y\n% lexicon x\nB ->"
    )
    assert write_term(grammar.start) == "B[+f]"
    assert (grammar.meaning_feature, grammar.kind, grammar.notation) == ("SEM", "k", "n")
    assert (grammar.tokeniser, grammar.lexicons) == ("t", ("x", "y"))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("S[sem=f(a)] ->", ("term", "term")),
        ("S[sem=<\\x.(dog(x) -> bark(x))>] ->", ("lambda", "logic")),
        ("S[sem=(?a + WHERE)] -> A[sem=?a]", ("sequence", "sequence")),
        ("% notation term\nS[sem=<a>] ->", ("lambda", "term")),
    ],
)
def test_literals_choose_the_kind_and_the_notation(text, expected):
    grammar = read(text)
    assert (grammar.kind, grammar.notation) == expected


def test_values_may_be_nested_5000_deep():
    value = "f([" * 5000 + "a" + "])" * 5000
    assert write_term(features(read(f"A[f={value}] ->").rules[0].mother)["f"]) == value


# The caret is expected where the ¦ is.
@pytest.mark.parametrize(
    ("marked", "message"),
    [
        ("¦", "no rules"),
        ("¦# only a comment\n", "no rules"),
        ("S ¦NP VP", "expected '->'"),
        ("S ¦::= NP", "expected '->'"),
        ("S ¦→ NP", "write the arrow as '->'"),
        ("S -> NP[num=sg¦\nNP -> 'x'", "expected ',' or ']'"),
        ("S[num=sg ¦-> NP", r"is the '\[' on line 1 closed"),
        ("S -> NP[num=sg,\nNP ¦-> 'x'", r"is the '\[' on line 1 closed"),
        ("S[f=g(a¦] -> A", r"expected ',' or '\)'"),
        ('S -> ¦"dog\nA -> "x"', "quote is not closed"),
        ("S -> ¦“dog”", "not a straight quote"),
        ("S -> NP ¦[num=sg]", "no space"),
        ("S ¦[num=sg] -> A", "no space"),
        ("S[f=NP ¦[num=sg]] -> A", "no space"),
        ("S[f=a, ¦f=b] -> A", "feature 'f' is given twice"),
        ("S[+f, -¦f] -> A", "feature 'f' is given twice"),
        ("S[f=g(a=b, ¦a=c)] -> A", "argument 'a' is given twice"),
        ("S[f=g(a=b, ¦c)] -> A", "without names come first"),
        ("S[sg¦] -> A", "name=value"),
        ("S[f=¦] -> A", "expected a value"),
        ("S[f=¦1e999] -> A", "too large"),
        ("S[f=¦<a] -> A", "not closed"),
        ("S[f=<a &¦>] -> A", "expected an expression"),
        ('S -> "a¦\\d"', "unknown escape"),
        ('¦"a" -> A', "found a word"),
        ("S -> ¦NP(sg)", "square brackets"),
        ("S -> A¦, B", "separated by spaces"),
        ("S -> A\n  A ¦-> B", "indented no further"),
        ("S -> A\n¦| B", "must be indented"),
        ("S -> A¦\u200b", r"U\+200B ZERO WIDTH SPACE"),
        ("S -> A ¦[0.5]", "written @0.5"),
        ("S -> A @¦1.5", "from 0 to 1"),
        ("S -> A @0.5 ¦B", "weight comes last"),
        ("S -> ¦$x", "only in a macro"),
        ("S[f=¦?x=g(?x)] -> A", "contain itself"),
        ("S[f=?x=a, g=¦?x=b] -> A", "clashes"),
        ("¦S[f=?x=a] -> ?x", "no category"),
        ("S -> {A, ¦{B}}", "do not nest"),
        ("S -> A ¦? B", "no space"),
        ("S -> {A, B}¦*", "goes on a daughter"),
        ('¦S -> ""+', "no words"),
        ("% order A ¦> B", "expected '<'"),
        ("% ¦tokenizer x", "did you mean 'tokeniser'"),
        ("% start ¦Sentence\nS -> A", "'Sentence' has no rules"),
        ("% start S ¦T\nS -> A", "end of the line"),
        ("% meaning a\n% meaning ¦b", "already set on line 1"),
        ("% include ¦words", "path in quotes"),
    ],
)
def test_a_mistake_is_named_and_pointed_at(marked, message):
    before, after = marked.split("¦")
    with pytest.raises(GrammarError, match=message) as caught:
        read_grammar(Source(before + after, "g.rg"))
    place = ("g.rg", before.count("\n") + 1, len(before.rpartition("\n")[2]) + 1)
    assert (caught.value.file, caught.value.line, caught.value.column) == place


PIECES = [
    *"Ab1|[](){}<>,=+-/:@%!_#'\\?",
    *["?x", "$p", "${p}", "->", "@m", "@0.5", "start"],
    *['"w"', '"$p"', " ", "\n", "\n ", "A -> ", "A[f=", "% macro m(p)\n", "\n% end\n", "\n@m "],
]


@given(st.lists(st.sampled_from(PIECES), max_size=14).map("".join))
def test_any_text_is_a_grammar_or_an_error_with_a_place(text):
    try:
        assert read(text).rules
    except GrammarError as error:
        assert error.text == text.split("\n")[error.line - 1]
        assert 1 <= error.column <= len(error.text) + 1


@pytest.fixture
def load(tmp_path):
    def save_and_read(**files):
        for name, text in files.items():
            path = tmp_path / f"{name.replace('_', '/')}.rg"
            path.parent.mkdir(exist_ok=True)
            path.write_text(text)
        return read_grammar(Source.open(tmp_path / "main.rg"))

    return save_and_read


def test_includes_are_relative_to_the_including_file_and_read_once(load, tmp_path):
    grammar = load(
        main='S -> A\n% include "sub/a.rg"\n% include "sub/../sub/b.rg"\n@m z',
        sub_a='% include "b.rg"\nA -> B',
        sub_b='\nB -> "b"\n% macro m(w)\nB -> "$w"\n% end',
    )
    assert [str(rule) for rule in grammar.rules] == ["S -> A", 'B -> "b"', "A -> B", 'B -> "z"']
    assert (grammar.rules[1].file, grammar.rules[1].line) == (str(tmp_path / "sub" / "b.rg"), 2)


@pytest.mark.parametrize("main", ['% start B\n% include "a.rg"', '% include "a.rg"\n% start B'])
def test_the_including_files_directives_win(load, main):
    grammar = load(main=main, a="% start Absent\n% meaning m\nA ->\nB ->")
    assert (write_term(grammar.start), grammar.meaning_feature) == ("B[]", "m")


@pytest.mark.parametrize(
    ("included", "message"),
    [
        ("A -> [", "expected a value"),
        ('% include "main.rg"', "main.rg -> a.rg -> main.rg"),
        ('% include "absent.rg"', r"cannot include .*absent\.rg"),
        ("% start Absent", "has no rules"),
    ],
)
def test_an_error_names_the_included_file(load, tmp_path, included, message):
    with pytest.raises(GrammarError, match=message) as caught:
        load(main='% include "a.rg"\nS ->', a=f"\n\n{included}")
    assert (caught.value.file, caught.value.line) == (str(tmp_path / "a.rg"), 3)


def test_a_long_chain_of_includes_is_refused(load):
    with pytest.raises(GrammarError, match="nested more than 50 deep"):
        load(main='% include "f0.rg"', **{f"f{i}": f'% include "f{i + 1}.rg"' for i in range(60)})


def test_text_with_no_file_includes_from_the_working_folder(tmp_path, monkeypatch):
    (tmp_path / "a.rg").write_text("A -> B")
    monkeypatch.chdir(tmp_path)
    assert rules('% include "a.rg"') == ["A -> B"]


@pytest.mark.parametrize("saved", ["NFC", "NFD"])
@pytest.mark.parametrize("typed", ["NFC", "NFD"])
def test_a_token_matches_the_grammars_word_in_either_unicode_form(saved, typed):
    word = normalize(saved, "lügen")
    for grammar in read(f'N -> "{word}"'), Grammar((Rule(0, (word,)),), start=0):
        tokens = Whitespace(grammar).split(normalize(typed, " Peter\u00a0lügen\n"))
        assert tokens == ["Peter", *grammar.rules[0].daughters]
