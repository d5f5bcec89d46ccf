import math

import pytest

from revgram import GrammarError
from revgram.plugin import Source
from revgram_plugins.formats.rg.reader import read_grammar

VERB = """\
% macro verb(stem, past="${stem}ed")
V[form=base, sem=$stem(agent=?a)] -> "$stem"
V[form=past, sem=$stem(agent=?a)] -> "$past"
% end
"""


def read(text):
    return read_grammar(Source(text, "g.rg")).rules


def rules(text):
    return [str(rule) for rule in read(text)]


def test_a_call_equals_the_rules_written_out():
    assert rules(VERB + '@verb walk, eat(ate),\n  "give up"(past="gave up"),') == rules("""
        V[form=base, sem=walk(agent=?a)] -> "walk"
        V[form=past, sem=walk(agent=?a)] -> "walked"
        V[form=base, sem=eat(agent=?a)] -> "eat"
        V[form=past, sem=eat(agent=?a)] -> "ate"
        V[form=base, sem="give up"(agent=?a)] -> "give" "up"
        V[form=past, sem="give up"(agent=?a)] -> "gave" "up"
    """)


@pytest.mark.parametrize(
    ("body", "entry", "expected"),
    [
        ("A[$p=$q, +$q] ->", "f(g)", "A[f=g, +g] ->"),
        ("A[f=g($p=$q)] ->", "a([b, c(d)])", "A[f=g(a=[b, c(d)])] ->"),
        ("$p[f=a] -> $p $q", "A(B[+g])", "A[f=a] -> A B[+g]"),
        ("A[f=un_${p}_$q] ->", "do(it)", "A[f=un_do_it] ->"),
        ('A[f=$p] -> "$p" "$q"', '1.50("")', 'A[f=1.5] -> "1.50"'),
        ('A -> "\\$p" "5$" "$p"', "a(b)", 'A -> "$p" "5$" "a"'),
        ("A[f=$p(?s), g=$q] ->", "see([?s, ?o])", "A[f=see(?s), g=[?s, ?o]] ->"),
        ("A[f=$q, g=$q] ->", "a([+h])", "A[f=[+h], g=[+h]] ->"),
        ("A[f=?v=$q, g=?v] ->", "a([+h])", "A[f=?v=[+h], g=?v] ->"),
        ("A[f=$p] ->", "[a, b](c)", "A[f=[a, b]] ->"),
        ("A[sem=<\\x.$p(x, ?y)>, f=?y] ->", "bark(b)", "A[sem=<\\x.bark(x, ?y)>, f=?y] ->"),
        ("A[sem=($p + ?x)] ->", "a(b)", "A[sem=(a + ?x)] ->"),
    ],
)
def test_an_argument_reads_as_if_written_in_place(body, entry, expected):
    assert rules(f"% macro m(p, q)\n  {body}\n% end\n@m {entry}") == rules(expected)


def test_labels_and_weights_take_arguments_and_rules_have_their_entrys_line():
    found = read('% macro m(w, p=1)\n${w}_rule: N -> "$w" @$p\n% end\n@m a(0.5),\n  b')
    assert [(rule.label, rule.score, rule.line) for rule in found] == [
        ("a_rule", math.log(0.5), 4),
        ("b_rule", 0, 5),
    ]


def test_a_macro_can_call_another():
    outer = (
        '% macro re(stem, past)\nA -> "$stem"\n@verb "re$stem"("re$past"), $stem\nB ->\n% end\n@re do(did)'
    )
    assert rules(VERB + outer) == rules(VERB + 'A -> "do"\n@verb redo(redid), do\nB ->')


def chain(length, body):
    macros = "".join(f"% macro m{i + 1}(p)\n@m{i} {body}\n% end\n" for i in range(length))
    return f"% macro m0(p)\nA[f=$p] ->\n% end\n{macros}@m{length} a"


def test_a_long_chain_of_macros_needs_no_recursion():
    assert rules(chain(2000, "$p")) == ["A[f=a] ->"]


@pytest.mark.parametrize(
    ("body", "message"),
    [("$p, $p", "more than 10,000 rules"), ("[$p, $p]", "more than 50,000 parts"), ('"$p$p"', "characters")],
)
def test_explosive_expansion_is_refused(body, message):
    with pytest.raises(GrammarError, match=message):
        read(chain(60, body))


@pytest.mark.parametrize(
    ("text", "line", "column", "message"),
    [
        ("@vreb walk", 5, 2, "did you mean 'verb'"),
        ("@verb", 5, 6, "expected an entry"),
        ("@verb walk jump", 5, 12, "',' between entries"),
        ("@verb eat (ate)", 5, 11, "no space"),
        ("@verb eat(ate, eaten)", 5, 16, r"too many arguments for the macro verb\(stem, past\)"),
        ("@verb eat(pst=ate)", 5, 11, "did you mean 'past'"),
        ("@verb eat(stem=ate)", 5, 11, "given twice"),
        ("@verb walk,\n  eat([a])", 6, 3, r"\$past is used as text.*macro 'verb', g.rg:3"),
        ("@verb 3", 5, 7, "expected a name, found 3.*macro 'verb', g.rg:2"),
        ("% macro m(a, b)\nA ->\n% end\n@m x", 8, 4, "expected a value for 'b'"),
        ("% macro m(a)\nA[f=x, $a=y] ->\n% end\n@m g, f", 8, 7, "f is given twice.*g.rg:6"),
        ("% macro m(a)\nA[f=<$a(x)>] ->\n% end\n@m all", 8, 4, "expected a variable.*g.rg:6"),
        ('% macro m(stem)\nA -> "$stems"\n% end', 6, 7, r"did you mean \$\{stem\}s"),
        ("% macro m(a)\n@m $a\n% end", 6, 2, "calls itself"),
        ("% macro m(a)\n@n $a\n% end\n% macro n(a)\n@m $a\n% end", 6, 2, "cannot be recursive"),
        ("% macro m(a)\nA ->", 5, 9, "no '% end'"),
        ("% macro m(a)\n% macro n(a)", 6, 3, "expected '% end'"),
        ("% macro m(a, a)", 5, 14, "given twice"),
        ("% macro verb(a)", 5, 9, r"already defined \(g.rg:1\)"),
        ("% end", 5, 3, "no '% macro'"),
    ],
)
def test_a_mistake_in_a_macro_or_a_call_is_named_and_pointed_at(text, line, column, message):
    with pytest.raises(GrammarError, match=message) as caught:
        read(VERB + text)
    assert (caught.value.line, caught.value.column) == (line, column)
