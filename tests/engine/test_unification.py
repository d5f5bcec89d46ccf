"""The engine's unification by bindings equals the oracle's unification of graphs."""

from itertools import count

from hypothesis import assume, given
from hypothesis import strategies as st

from oracle import values
from revgram import plugin

variables = st.sampled_from("xyz").map(values.Var)


def compounds(parts):
    features = st.dictionaries(st.sampled_from("pqr"), parts, max_size=3)
    tags = st.none() | st.sampled_from("xst").map(values.Var)
    terms = st.builds(values.Term, st.just("f"), st.tuples(parts, parts))
    return st.builds(lambda own, tag: values.structure(tag=tag, **own), features, tags) | terms


small = st.recursive(variables | variables | st.sampled_from("aab"), compounds, max_leaves=4)
records = st.builds(values.structure, p=st.none() | small, q=st.none() | small, r=st.none() | small)


def tidy(*own):
    """The values with every structure tagged and complete wherever it occurs, as the engine needs them."""
    own = values.unified(own, 0, values.Var("anything"))
    assume(own)
    return own


def terms(own, first=0):
    """The engine's terms for tidy values, with variables from `first` up in order of appearance."""
    numbers, names = count(first), {}

    def convert(value):
        if isinstance(value, values.Var):
            return names[value] if value in names else names.setdefault(value, next(numbers))
        if isinstance(value, values.Term):
            return plugin.predication(value.name, [convert(arg) for arg in value.args])
        if isinstance(value, values.Structure):
            return plugin.structure({key: convert(part) for key, part in value.features}, convert(value.tag))
        return value

    return tuple(map(convert, own))


@given(records, small, records)
def test_unification_fails_or_binds_as_graph_unification_does(left, bystander, right):
    ours, [other] = tidy(left, bystander), tidy(right)
    expected = values.unified(ours, 0, other)
    for order in (1, -1):
        bindings = {}
        assert plugin.unify(*(terms(ours)[0], *terms([other], 1000))[::order], bindings) == bool(expected)
        if expected:
            assert plugin.instantiate(terms(ours), bindings) == terms(expected)


@given(records, records, records)
def test_bindings_carry_over_between_values_that_share_variables(first, second, third):
    own = tidy(first, second, third)
    same = values.Var("same")
    expected = values.unified([values.Term("all", own)], 0, values.Term("all", (same, same, same)))
    one, two, three = terms(own)
    bindings = {}
    assert (plugin.unify(one, two, bindings) and plugin.unify(three, one, bindings)) == bool(expected)
    if expected:
        assert plugin.instantiate((one, two, three), bindings) == terms(expected[0].args)
