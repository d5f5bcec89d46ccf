"""`check` on the examples of Haas (1989), against brute force, and on each kind of mistake."""

import math

import pytest
from hypothesis import Phase, given, settings

import revgram
from oracle import finite_languages

COPY = """
s -> x[l=?l] x[l=?l]
x[l=cons(?a, ?l)] -> pre[is=?a] x[l=?l]
x[l=nil] ->
pre[is=a] -> "a"
pre[is=b] -> "b"
"""
COUNTING = """
start -> p[n=0]
grow: p[n=?n] -> p[n=succ(?n)]
p[n=?n] -> q[n=?n]
q[n=succ(?n)] -> "b" q[n=?n]
q[n=0] ->
"""


def report(text, **options):
    return revgram.loads(text, **options).check()


@pytest.mark.parametrize(
    "text",
    [
        'm[cat=n, bar=2] -> m[cat=n, bar=1]\nm[cat=n, bar=1] -> "John"',
        COPY,
        'S -> S "and" S | "a"',
        'S -> E[f=a] S | "a"\nE[f=b] ->\nE[f=a] -> "e"',
        'A[x=?y, y=stop] -> A[x=go, y=?y]\nA[x=go] -> "a"',
    ],
)
def test_depth_bounded_grammars_are_proved(text):
    assert (report(text).depth_bounded, report(text).cycle) == ("proved", ())


@pytest.mark.parametrize(
    ("text", "cycle"),
    [
        (COUNTING, {"grow"}),
        ('grow: p[n=?n] -> p[n=succ(?n)]\np[n=0] -> "a"', {"grow"}),
        ('grow: A[n=s(?x)] -> A[n=?x]\nA[n=z] -> "a"', {"grow"}),
        ("pair: S[sem=f(?a, ?b)] -> S[sem=?a] S[sem=?b]\nS[sem=q] ->", {"pair"}),
        ('up: A -> B\ndown: B -> E A E\nE ->\nA -> "a"', {"up", "down"}),
        ('swap: A[x=?a, y=?b] -> A[x=?b, y=?a]\nA[x=p, y=q] -> "a"', {"swap"}),
    ],
)
def test_a_cycle_disproves_it_and_is_named(text, cycle):
    found = report(text)
    assert (found.depth_bounded, set(found.cycle)) == ("disproved", cycle)


@pytest.mark.parametrize(
    "text",
    [
        'move: A[x=s(?x), y=?y] -> A[x=?x, y=s(?y)]\nA[x=z] -> "a"',
        'S -> E "a"\nmove: E[n=s(?n)] -> E[n=?n] E[n=?n]\nE[n=z] ->',
    ],
)
def test_chains_that_grow_but_never_repeat_leave_it_unknown(text):
    found = report(text)
    assert (found.depth_bounded, found.cycle) == ("unknown", ("move",))


def test_a_cycle_through_the_result_of_an_operator_is_not_proved_away():
    text = 'S -> A\nA[v=(?x + ?y)] -> A[v=(?x, ?y)] | B\nA[v=((a,), (b,))] -> "a"\nB -> "b"'
    assert report(text).depth_bounded != "proved"


def test_the_copy_language():
    engine = revgram.loads(COPY)
    assert engine.parse("a b a b")
    assert not engine.parse("a b b a")


@pytest.mark.slow
@settings(max_examples=settings().max_examples // 3, phases=[Phase.generate])
@given(finite_languages())
def test_nothing_that_is_proved_is_refuted_by_brute_force(language):
    engine = revgram.loads(str(language.grammar))
    found = engine.check()
    if any(language.count_trees(text) == math.inf for text in language.sentences):
        assert found.depth_bounded != "proved"
        return
    used = {n for text in language.sentences for tree in language.trees(text)[:50] for n in numbers(tree)}
    idle = {f.line - 2 for f in found.findings if f.kind in ("never-applies", "unreachable", "unproductive")}
    assert not used & idle


def numbers(tree):
    return [tree[0], *[number for child in tree[1:] for number in numbers(child)]]


@pytest.mark.parametrize(
    ("text", "kind", "line", "words"),
    [
        ('S -> "a"\nS -> NPP\nNP -> "b"', "undefined", 2, "NPP has no rules; did you mean NP?"),
        ('S -> "a"\nS -> S a', "undefined", 2, 'did you mean the word "a"?'),
        ('S -> "a"\nB -> "b"', "unreachable", 2, "to B"),
        ('S -> "a" | B\nB -> B "b"', "unproductive", 2, "for B"),
        ('S -> N[n=sg]\nS -> N[n=du] N\nN[n=sg] -> "a"', "never-applies", 2, "its daughter N[n=du]"),
        ('S -> N\nS -> N[n=?n] V[n=?n]\nN[n=sg] -> "a"\nV[n=pl] -> "b"', "never-applies", 2, "S -> N V"),
        (
            'S -> N[num=?n] N[num=?n]\nN[nmu=sg] -> "a"',
            "lone-feature",
            2,
            "nmu is used only once; did you mean num?",
        ),
        ('S -> N[n=sg]\nN[n=sg] -> "a"\nN[n=sgg] -> "b"', "lone-value", 3, "did you mean sg?"),
        ('S -> N[n=?n] V[n=?m]\nN -> "a"\nV -> "b"', "lone-variable", 1, "in N.n and in V.n"),
        ('S[sem=?a] -> N[sem=?a] N\nN[sem=a] -> "a"', "dropped-meaning", 1, "drops the meaning of N"),
        ('S[sem=?a] -> N[sem=?a] N[sem=?b]\nN[sem=a] -> "a"', "dropped-meaning", 1, "of N"),
        ('S[sem=?a] -> N[sem=?a]\nN[sem=a] -> "a"\nN -> "b"', "no-meaning", 3, "has no sem"),
        ('S[sem=<?f(a)>] -> V[sem=?f]\nV[sem=<\\x.rain>] -> "rains"', "irreversible", 2, "never uses"),
    ],
)
def test_a_mistake_is_found_with_its_line(text, kind, line, words):
    assert any((f.kind, f.line) == (kind, line) and words in f.message for f in report(text).findings)


@pytest.mark.parametrize("name", ["scan", "slog"])
def test_a_sound_grammar_has_no_findings(name):
    assert str(revgram.load(name).check()) == "depth-bounded: proved"


def test_findings_in_an_nltk_file_have_its_name(tmp_path):
    path = tmp_path / "small.fcfg"
    path.write_text("% start S\nS -> NP VP\nNP -> 'we'\n")
    assert f"{path}:2: error: VP has no rules" in str(revgram.load(path).check())


@pytest.mark.slow
@pytest.mark.parametrize("name", ["alvey.fcfg", "commandtalk.cfg"])
def test_it_finishes_on_the_large_grammars(data, name):
    path = data / "nltk" / "large_grammars" / name
    found = revgram.load(path).check()
    if name == "alvey.fcfg":
        assert (found.depth_bounded, found.cycle) == ("disproved", (f"x_54 -> x_54 ({path}:1328)",))
    else:
        assert found.depth_bounded == "proved"
        import nltk

        rules = nltk.CFG.fromstring(path.read_text(encoding="latin-1")).productions()
        daughters = {str(d) for rule in rules for d in rule.rhs() if not isinstance(d, str)}
        undefined = {f.message.split()[0] for f in found.findings if f.kind == "undefined"}
        assert undefined == daughters - {str(rule.lhs()) for rule in rules}


def test_a_row_of_a_factor_that_applies_in_one_case_is_not_reported():
    engine = revgram.loads("""
        S -> V[k=?x] N[k=?y] Fit[x=?x, y=?y]
        V[k=a] -> "v"
        N[k=a] -> "n"
        N[k=b] -> "m"
        % factor Fit
        Fit[x=a, y=a] -> @0.9
        Fit -> @0.3
    """)
    assert "never-applies" not in "".join(map(str, engine.check().findings))
