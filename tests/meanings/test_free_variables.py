"""A word with no meaning leaves a variable in its phrase's, which a recursive rule piles up."""

import pytest

import revgram

GRAMMAR = r"""
% start S
S[SEM=<?v(?s)>] -> NP[SEM=?s] VP[SEM=?v]
VP[SEM=?v] -> V[SEM=?v]
VP[SEM=?p] -> V PP[SEM=?p]
VP[SEM=<?v & ?p>] -> VP[SEM=?v] PP[SEM=?p]
PP[SEM=<?p(?n)>] -> P[SEM=?p] NP[SEM=?n]
PP[SEM=<?p(?v)>] -> P[SEM=?p] VP[SEM=?v]
NP[SEM=<john>] -> 'john'
V[SEM=<\x.walk(x)>] -> 'walks'
P[SEM=<\y x.near(x,y)>] -> 'near'
"""
TO = "P -> 'to'\n"
OTHER_RULES = {
    "none": "",
    "a gap": "S[SEM=?v] -> NP[SEM=?x] S[SEM=?v]/NP[SEM=?x]\nS[SEM=<see(?x)>]/NP[SEM=?x] -> 'seen'\n",
    "a meaning in another feature": "S[SEM=?v] -> X[F=?v] VP[SEM=?v]\nX[F=?x] -> 'hey'\n",
}


@pytest.mark.parametrize("other", OTHER_RULES.values(), ids=OTHER_RULES)
@pytest.mark.parametrize("text", ["john walks", "john walks near john"])
def test_generation_costs_about_as_much_with_the_word_as_without(text, other):
    found = []
    for word in ("", TO):
        engine = revgram.loads(GRAMMAR + other + word, "fcfg").using(max_steps=5000)
        wordings = engine.generate(next(engine.parse(text)).meaning)
        found.append((sorted(wording.text for wording in wordings), wordings.stats.items))
    assert found[0][0] == found[1][0] and text in found[0][0]
    assert found[1][1] < 2 * found[0][1]


@pytest.mark.parametrize("other", OTHER_RULES.values(), ids=OTHER_RULES)
def test_a_meaning_that_has_such_a_variable_is_still_worded(other):
    engine = revgram.loads(GRAMMAR + other + TO, "fcfg").using(max_steps=20_000)
    for reading in engine.parse("john walks to john"):
        assert "john walks to john" in [wording.text for wording in engine.generate(reading.meaning)]


def test_a_rule_may_still_bind_such_a_variable():
    engine = revgram.loads(
        r"""
        % start S
        S[SEM=<say(?p)>] -> A[SEM=?p, F=<john>] PP[SEM=?p]
        A[SEM=<near(?q)>, F=?q] -> 'indeed'
        PP[SEM=<near(?p)>] -> P[SEM=?p] NP
        NP[SEM=<john>] -> 'john'
        P -> 'to'
        """,
        "fcfg",
    )
    assert [str(reading.meaning) for reading in engine.parse("indeed to john")] == ["say(near(john))"]
    assert [wording.text for wording in engine.generate("say(near(john))")] == ["indeed to john"]
