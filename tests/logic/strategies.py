"""Random closed formulas."""

from functools import cache

from hypothesis import strategies as st

UNARY = ["Dog", "Cat", "Big", "Barks", "HasFur", "Water", "Slept", "CanFly", "BigDog", "NotBig", "It", "Case"]
UNARY += ["Student", "Person"]
BINARY = ["Likes", "MemberOf", "In", "Visited", "Dog", "Holds", "HasChild", "Salary"]


@cache
def formulas(depth, bound=0):
    names = st.sampled_from([f"v{level}" for level in range(bound)] * 3 + ["tom", "ann", "dog"])
    simple = st.one_of(names, names, names, names.map("father({})".format))
    number = st.one_of(st.integers(-5, 30).map(str), names.map("age({})".format))
    sums = st.recursive(
        number, lambda part: st.builds("({} {} {})".format, part, st.sampled_from("+-*/"), part), max_leaves=3
    )
    term = st.one_of(simple, simple, simple, number)
    atom = st.one_of(
        st.builds("{}({})".format, st.sampled_from(UNARY), simple),
        st.builds("{}({}, {})".format, st.sampled_from(BINARY), simple, term),
        st.builds("{}({}, {}, {})".format, st.sampled_from(["Gives", "Between"]), term, term, term),
        st.builds("{} = {}".format, simple, term),
        st.builds("({}) {} {}".format, sums, st.sampled_from("<≤>≥=≠"), sums),
        st.sampled_from(["P", "Q"]),
    )
    if not depth:
        return atom
    part, body = formulas(depth - 1, bound), formulas(depth - 1, bound + 1)
    noun, variable = st.sampled_from(UNARY), f"v{bound}"
    some = st.sampled_from(["∃", "∃", "∃", "∃!", "∃≥2 ", "∃≤1 ", "∃=2 "])
    return st.one_of(
        st.builds("({} {} {})".format, part, st.sampled_from("∧∨→↔⊕"), part),
        st.builds(f"{{}}{variable} ({{}})".format, st.just("∀") | some, body),
        st.builds(f"∀{variable} ({{}}({variable}) → {{}})".format, noun, body),
        st.builds(f"{{}}{variable} ({{}}({variable}) ∧ {{}})".format, some, noun, body),
        part.map("¬({})".format),
        st.builds("AtMostOne({}, {}, {})".format, part, atom, atom) | atom | atom | atom,
        atom,
    )
