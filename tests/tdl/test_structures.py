"""The hierarchy and the unifier, against sets and against a naive unifier over paths."""

from itertools import combinations, product

from hypothesis import given
from hypothesis import strategies as st

from revgram import GrammarError
from revgram._structures.definitions import Definition
from revgram._structures.hierarchy import Hierarchy
from revgram._structures.quick_check import QuickCheck
from revgram._structures.structure import BOTTOM
from revgram._structures.subsumption import subsumes
from revgram._structures.type_system import TypeSystem


@given(st.lists(st.sets(st.integers(0, 8), max_size=3), min_size=2, max_size=9))
def test_types_meet_as_the_sets_of_their_subtypes_do(choices):
    parents = {f"t{n}": [f"t{p}" for p in sorted(some) if p < n] for n, some in enumerate(choices)}
    under = {name: {name} for name in parents}
    for name in reversed(parents):
        for parent in parents[name]:
            under[parent] |= under[name]
    hierarchy = Hierarchy(parents, "top")
    for names in product(parents, repeat=3):
        a, b, c = (hierarchy.named[name] for name in names)
        met = hierarchy.meet(a, b)
        met = met if met is BOTTOM else hierarchy.meet(met, c)
        below = {n for n in parents if met is not BOTTOM and hierarchy.subsumes(met, hierarchy.named[n])}
        assert below == set.intersection(*(under[name] for name in names))


def definition(name, *equations):
    return Definition(name, [tuple(equation.split("=")) for equation in equations])


SYSTEM = TypeSystem(
    [
        *[definition(name, "=top") for name in ("x", "y")],
        definition("pair", "=top", "A=top", "B=top"),
        definition("left", "=pair"),
        definition("right", "=pair", "B=x"),
        definition("twin", "=left", "=right", "A=#1", "B=#1"),
    ],
    "top",
)
PATHS = ["", "A", "B", "A.A", "A.B", "B.A", "B.B"]
VALUES = ["x", "y", "pair", "left", "right", "#1", "#2"]
descriptions = st.lists(st.tuples(st.sampled_from(PATHS), st.sampled_from(VALUES)), max_size=4)


def built(equations):
    try:
        return SYSTEM.instance(Definition("it", equations))
    except GrammarError:
        return None


def naive(equations):
    """The type at each path and the paths that share a value, by closing the facts under inference."""
    paths = [tuple(path) for length in range(5) for path in product("AB", repeat=length)]
    types, same, tags = {path: set() for path in paths}, set(), {}
    for text, value in equations:
        path = tuple(filter(None, text.split(".")))
        for length in range(len(path)):
            types[path[:length]].add("pair")
        if value.startswith("#"):
            same.add((tags.setdefault(value, path), path))
        else:
            types[path].add(value)
    size = None
    while size != (size := (len(same), sum(map(len, types.values())))):
        same |= {(b, a) for a, b in same}
        same |= {(a, d) for a, b in same for c, d in same if b == c}
        for a, b in list(same):
            types[a] |= types[b]
            if "pair" in types[a] and len(a) < 4 and len(b) < 4:
                same |= {((*a, feature), (*b, feature)) for feature in "AB"}
        for path in (path for path in paths if len(path) < 4):
            types[path] |= {"pair"} if types[path] & {"left", "right"} else set()
            types[(*path, "B")] |= {"x"} if "right" in types[path] else set()
            same |= {((*path, "A"), (*path, "B"))} if {"left", "right"} <= types[path] else set()
        is_cyclic = any(a != b and b[: len(a)] == a for a, b in same)
        if is_cyclic or any(len(found & {"x", "y", "pair"}) > 1 for found in types.values()):
            return None
    names = {"x": "x", "y": "y", "pair": "pair", "left pair": "left", "pair right": "right", "": "top"}
    short = [
        path for path in paths if len(path) < 3 and all("pair" in types[path[:n]] for n in range(len(path)))
    ]
    shared = {(a, b) for a, b in combinations(short, 2) if (a, b) in same}
    return {path: names.get(" ".join(sorted(types[path])), "twin") for path in short}, shared


def facts(structure):
    space = SYSTEM.borrow()
    root = space.load(structure)
    paths = [tuple(filter(None, text.split("."))) for text in PATHS]
    cells = {path: cell for path in paths if (cell := space.get(root, SYSTEM.path(".".join(path))))}
    shared = {(a, b) for a, b in combinations(cells, 2) if cells[a] is cells[b]}
    return {path: cell.type.name for path, cell in cells.items()}, shared


@given(descriptions, descriptions)
def test_unification_gives_all_that_follows_from_both_descriptions(first, second):
    a, b = built(first), built(second)
    assert (a and facts(a)) == naive(first)
    if a and b:
        space = SYSTEM.borrow()
        check = QuickCheck([tuple(SYSTEM.path(text)) for text in PATHS], [], space)
        vectors = [check.vector(check.types(space, space.load(one))) for one in (a, b)]
        root = space.load(a)
        both = space.store(root) if space.unify(root, space.load(b)) else None
        assert (both and facts(both)) == naive(first + [(p, v.replace("#", "#b")) for p, v in second])
        assert both is None or check.passes(*vectors)
        if subsumes(a, b, SYSTEM.hierarchy):
            assert facts(both) == facts(b)


def test_a_structure_used_twice_is_not_made_to_share_its_values():
    one, space = built([("A", "top")]), SYSTEM.borrow()
    root = space.load(built([("A.A", "x"), ("B.A", "y")]))
    assert all(space.unify(space.get(root, SYSTEM.path(side)), space.load(one)) for side in "AB")


def test_the_quick_check_refuses_a_clash_and_subsumption_sees_sharing():
    space = SYSTEM.borrow()
    check = QuickCheck([(), tuple(SYSTEM.path("A"))], [], space)
    vectors = [check.vector(check.types(space, space.load(built([("A", value)])))) for value in "xy"]
    assert not check.passes(*vectors)
    apart, shared = built([("A", "x"), ("B", "x")]), built([("A", "x"), ("A", "#1"), ("B", "#1")])
    assert subsumes(apart, shared, SYSTEM.hierarchy) and not subsumes(shared, apart, SYSTEM.hierarchy)
