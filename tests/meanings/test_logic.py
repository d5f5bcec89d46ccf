"""Reading, printing and reducing lambda terms, against NLTK's own logic."""

import pickle

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from nltk.sem import drt, logic

from revgram import LimitExceeded, MeaningError
from revgram.plugin import Grammar, instantiate
from revgram_plugins.meanings.lambdas import LambdaKind, LogicNotation

NOTATION = LogicNotation()
KIND = LambdaKind(Grammar((), 0, kind="lambda", notation="logic"))


def normal(text):
    return KIND.normalise(NOTATION.read(text))


def printed(text):
    return NOTATION.write(normal(text))


def nameless(expression, scope=()):
    """An NLTK expression as nested tuples, without bound names or the bracketing of runs."""
    kind = type(expression).__name__
    if isinstance(expression, logic.AbstractVariableExpression):
        name = expression.variable.name
        return scope.index(name) if name in scope else name
    if isinstance(expression, logic.VariableBinderExpression):
        return kind, nameless(expression.term, (expression.variable.name, *scope))
    parts = expression.visit(lambda part: nameless(part, scope), list)
    if isinstance(expression, logic.AndExpression | logic.OrExpression):
        parts = [
            p for part in parts for p in (part[1:] if type(part) is tuple and part[0] == kind else [part])
        ]
    return kind, *parts


INFIXES = ["&", "^", "and", "|", "or", "->", "=>", "implies", "<->", "<=>", "iff", "=", "==", "!="]
PREFIXES = ["-", "!", "not ", "\\x.", "\\P y.", "all x.", "forall y.", "exists x y.", "some x.", "iota y."]


@st.composite
def formulas(draw, depth=4):
    """Text with few brackets, so that precedence decides."""
    form = draw(st.integers(0, 5)) if depth else 0
    if form == 0:
        return draw(st.sampled_from(["x", "y", "ann", "P(x)", "see(x,y)", "(see(y)(ann))", "P(\\x.f1x(x))"]))
    first = draw(formulas(depth - 1))
    if form == 1:
        return f"({first})"
    if form == 2:
        return draw(st.sampled_from(PREFIXES)) + first
    return f"{first} {draw(st.sampled_from(INFIXES))} {draw(formulas(depth - 1))}"


@st.composite
def typed(draw, result="t", scope=(), depth=4):
    """A simply typed term, which has a normal form. Names are few, so that they shadow and could capture."""
    visible = dict(scope)
    names = {"e": "xy", "t": "AB", ("e", "t"): "PQ", (("e", "t"), "t"): "XY"}
    if isinstance(result, tuple):
        own = [name for name, sort in visible.items() if sort == result]
        if own and draw(st.booleans()):
            return draw(st.sampled_from(own))
        name = draw(st.sampled_from(names[result[0]]))
        return f"(\\{name}.({draw(typed(result[1], (*scope, (name, result[0])), depth))}))"
    if result == "e":
        return draw(st.sampled_from(["x", "y", "ann"]))
    form = draw(st.integers(0, 5)) if depth else 0
    if form == 0:
        return draw(st.sampled_from(["see(x,y)", "run(x)", "run(y)", "A", "P(x)", "Q(y)"]))
    if form == 1:
        return f"{draw(st.sampled_from(['-', 'all x.', 'exists y.']))}({draw(typed('t', scope, depth - 1))})"
    if form == 2:
        operator = draw(st.sampled_from(["&", "|", "->"]))
        return f"({draw(typed('t', scope, depth - 1))} {operator} {draw(typed('t', scope, depth - 1))})"
    argument = draw(st.sampled_from(list(names)))
    return f"({draw(typed((argument, 't'), scope, depth - 1))}(({draw(typed(argument, scope, depth - 1))})))"


@given(formulas())
def test_operators_have_nltks_spellings_and_precedence(text):
    theirs = logic.Expression.fromstring(text)
    assert nameless(logic.Expression.fromstring(printed(text))) == nameless(theirs)


@given(typed())
def test_reduction_agrees_with_nltk(text):
    theirs = logic.Expression.fromstring(text).simplify()
    assert nameless(logic.Expression.fromstring(printed(text))) == nameless(theirs)
    assert normal(str(theirs)) == normal(text)


@given(formulas(2), formulas(2))
def test_terms_are_equal_exactly_when_they_are_for_nltk(first, second):
    theirs = [nameless(logic.Expression.fromstring(text)) for text in (first, second)]
    assert (normal(first) == normal(second)) == (theirs[0] == theirs[1])


def _untyped(parts):
    return st.one_of(
        st.builds("({})({})".format, parts, parts),
        st.builds("{}({})".format, st.sampled_from(PREFIXES), parts),
        st.builds("(({}) {} ({}))".format, parts, st.sampled_from([*INFIXES, "+"]), parts),
        st.builds("([{}],[{}, {}])".format, st.sampled_from(["", "x", "y,x"]), parts, parts),
    )


@given(st.recursive(st.sampled_from(["x", "y", "P", "z", "app", ">", "?a", "@b"]), _untyped, max_leaves=10))
def test_any_term_reads_back_even_if_it_is_ill_typed(text):
    try:
        meaning = normal(text)
    except LimitExceeded:
        assume(False)
    assert instantiate((normal(NOTATION.write(meaning)),), {}) == instantiate((meaning,), {})


@pytest.mark.parametrize(
    "text",
    [
        "all x.(owl(x) -> exists y.(vole(y) & hunt(x,y)))",
        "\\P Q.-exists x y.(P(x) & Q(y) & -(x = y))",
        "(rain | snow | (sun <-> warm))",
        "\\y.near(y,x)",
        "([x,y],[owl(x), vole(y), -([],[hunt(x,y)])])",
        "([],[(([x],[owl(x)]) -> ([],[hoot(x)]))])",
    ],
)
def test_terms_print_as_nltk_prints_them(text):
    parser = drt.DrtExpression if "[" in text else logic.Expression
    assert printed(text) == str(parser.fromstring(text)) == text


@st.composite
def discourses(draw, depth=3):
    """A box made by applying quantifiers, as a grammar does. Its variables `x` and `y` are free."""
    form = draw(st.integers(0, 3)) if depth else 0
    if form == 0:
        return f"DRS([],[{draw(st.sampled_from(['see(x,y)', 'see(y,x)', 'run(x)', 'run(y)']))}])"
    some = "((DRS([z],[thing(z)]) + P(z)) + Q(z))"
    body = [some, f"DRS([],[-{some}])", "DRS([],[((DRS([z],[thing(z)]) + P(z)) -> Q(z))])"][form - 1]
    parts = [f"\\{draw(st.sampled_from('xy'))}.{draw(discourses(depth - 1))}" for _ in "PQ"]
    return f"(\\P Q.{body})({parts[0]})({parts[1]})"


@given(discourses())
def test_boxes_merge_as_in_nltk(text):
    assert normal(text) == normal(str(drt.DrtExpression.fromstring(text).simplify()))


@pytest.mark.parametrize(
    ("first", "second", "equal"),
    [
        ("([x,y],[owl(x), hunt(x,y)])", "([z,x],[owl(x), hunt(x,z)])", True),
        ("([x,y],[owl(x), hunt(x,y)])", "([x,y],[owl(x), hunt(y,x)])", False),
        ("([x],[owl(x)]) + ([x],[vole(x)])", "([x,y],[owl(x), vole(y)])", True),
        ("([x],[owl(x)]) + ([],[hoot(x)])", "drs([y] [owl(y) hoot(y)])", True),
        ("([x],[])", "([],[])", False),
        ("a & (b & c)", "(a & b) & c", True),
        ("a & b", "b & a", False),
        ("a -> (b -> c)", "a -> b -> c", False),
        ("\\x.run(x)", "run", False),
        ("run(x)", "run(y)", False),
        ("exists x.(a & b)(c)", "(exists x.(a & b))(c)", True),
        ("exists x.P(x)(c)", "exists x.P(x,c)", True),
        ("app(?f,?a)", "?f(?a)", True),
        ("app(run,ann)", "run(ann)", False),
        ("(\\x.ann)((\\P.P(P))(\\P.P(P)))", "ann", True),
    ],
)
def test_what_counts_as_one_meaning(first, second, equal):
    assert (normal(first) == normal(second)) == equal


@pytest.mark.parametrize("text", ["(\\P.P(P))(\\P.P(P))", "(\\P.-P(P))(\\P.-P(P))"])
def test_a_term_with_no_normal_form_reaches_the_limit(text, monkeypatch):
    monkeypatch.setattr("revgram_plugins.meanings.reduction.MAX_STEPS", 20_000)
    with pytest.raises(LimitExceeded, match="normal form"):
        normal(text)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("opening", "closing"),
    [("-", ""), ("not1(", ")"), ("exists x.(p1p(x) & ", ")"), ("([x],[p1p(x), ", "])")],
)
def test_a_term_may_be_nested_5000_deep(opening, closing):
    meaning = normal(f"(\\y.{opening * 5000}run(y){closing * 5000})(ann)")
    assert meaning == normal(f"{opening * 5000}run(ann){closing * 5000}")
    assert normal(NOTATION.write(meaning)) == meaning
    assert pickle.loads(pickle.dumps(meaning)) == meaning


@pytest.mark.parametrize(
    ("text", "column", "expected"),
    [
        ("", 1, "an expression"),
        ("see(ann,", 9, "an expression"),
        ("see(ann bob)", 9, "',' or ')'"),
        ("all owl.hoot(owl)", 5, "a variable to bind"),
        ("(a & b", 7, "')'"),
        ("a b", 3, "an operator"),
        ("([x],[owl(x))", 13, "',' or ']'"),
        ("?", 1, "an expression"),
    ],
)
def test_bad_text_is_refused_with_its_place(text, column, expected):
    with pytest.raises(MeaningError) as raised:
        NOTATION.read(text)
    assert raised.value.column == column
    assert raised.value.message.startswith(f"expected {expected}")
