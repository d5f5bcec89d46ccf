"""The index of a lambda term admits every phrase that can be part of it, and little else."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from revgram.plugin import Grammar
from revgram_plugins.meanings.lambdas import LambdaKind, LogicNotation

KIND = LambdaKind(Grammar((), 0, kind="lambda", notation="logic"))
PROPERTY = ("e", "t")
QUANTIFIER = (PROPERTY, "t")
LETTERS = {"e": "x", PROPERTY: "P", QUANTIFIER: "X"}


def normal(text):
    return KIND.normalise(LogicNotation().read(text))


@st.composite
def terms(draw, sort, scope=(), needed=(), depth=3):
    """A simply typed term that erases nothing, and uses each of the `needed` (name, sort) variables."""

    def part(sort, needed, scope=scope):
        return draw(terms(sort, scope, needed, max(depth - 1, 0)))

    if sort == "e":
        return draw(st.sampled_from(["ann", "bob", *[name for name, own in scope if own == "e"]]))
    if sort != "t":
        variable = (f"{LETTERS[sort[0]]}{len(scope)}", sort[0])
        return f"(\\{variable[0]}.({draw(terms('t', (*scope, variable), (*needed, variable), depth))}))"
    form = draw(st.integers(0, 5)) if depth else int(len(needed) > 1)
    if form == 0 and len(needed) < 2:
        name, own = needed[0] if needed else ("ann", "e")
        return f"see({name},{part('e', ())})" if own == "e" else f"{name}({part(own[0], ())})"
    if form == 2:
        variable = (f"y{len(scope)}", "e")
        shape = draw(st.sampled_from(["exists {}.({})", "(([{}],[]) + ({}))", "([{}],[-({})])"]))
        return shape.format(variable[0], part("t", needed, (*scope, variable)))
    if form == 3:
        return f"want({part(PROPERTY, needed)})"
    cut = len(needed) // 2
    if form == 4:
        return f"{part(QUANTIFIER, needed[:cut])}({part(PROPERTY, needed[cut:])})"
    operator = draw(st.sampled_from(["&", "&", "|", "->", "+"]))
    return f"(({part('t', needed[:cut])}) {operator} ({part('t', needed[cut:])}))"


@given(
    st.sampled_from([PROPERTY, QUANTIFIER]).flatmap(lambda sort: st.tuples(terms((sort, "t")), terms(sort)))
)
def test_a_function_and_its_argument_are_admitted_by_their_result(pair):
    function, argument = pair
    whole = normal(f"{function}({argument})")
    for phrase in map(normal, pair):
        assert KIND.index(whole).admits(phrase)
        assert set(KIND.predicates(phrase)) <= set(KIND.predicates(whole))


@pytest.mark.parametrize(
    ("phrase", "admitted"),
    [
        ("\\Q.all x.(owl(x) -> Q(x))", True),
        ("\\Q.all x.(vole(x) -> Q(x))", False),
        ("\\Q.exists x.(owl(x) & Q(x))", False),
        ("\\Q.exists x.(vole(x) & Q(x))", True),
        ("\\Q.exists x.(Q(x) & vole(x))", False),
        ("\\z.exists y.(vole(y) & fat(y) & hunt(z,y))", True),
        ("\\z.exists y.(vole(y) & fat(y) & hunt(y,z))", False),
        ("\\y.(vole(y) & fat(y))", True),
        ("\\x y.(vole(y) & hunt(x,y))", False),
        ("\\x.hunt(x,x)", False),
        ("\\x.hunt(x)", True),
        ("\\X x.X(\\y.hunt(x,y))", True),
        ("\\X x.X(\\y.hunt(y,ann))", False),
        ("\\R.R(owl,vole)", True),
        ("\\R.R(owl,owl)", False),
        ("\\P x.-P(x)", False),
    ],
)
def test_only_pieces_of_the_input_are_admitted(phrase, admitted):
    index = KIND.index(normal("all x.(owl(x) -> exists y.(vole(y) & fat(y) & hunt(x,y)))"))
    assert index.admits(normal(phrase)) == admitted
