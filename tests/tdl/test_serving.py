"""The service and batches on a grammar in TDL."""

from batches.functions import meanings
from service.serving import serving

AMBIGUOUS = "Kim saw the dog with a telescope"


def test_a_batch_gives_what_single_calls_do(pocket):
    texts = ["Kim barks", "Kim bark", AMBIGUOUS]
    assert list(pocket.map(meanings, texts, jobs=2)) == [meanings(pocket, text) for text in texts]


def test_the_service_parses_generates_and_clarifies(pocket):
    with serving(pocket.grammar.file, "--workers=1", "--timeout=60") as server:
        found = server.post("parse", grammar="pocket", text=AMBIGUOUS, trees=True).record
        assert [r["meaning"] for r in found["readings"]] == list(map(str, meanings(pocket, AMBIGUOUS)))
        vague = "[ RELS: < [ _rain_v LBL: h1 ARG0: e2 ] > ]"
        found = server.post("generate", grammar="pocket", meaning=vague, underspecified=True).record
        assert {wording["text"] for wording in found["wordings"]} == {"it rains", "it rained"}
        assert "that is with" in server.post("clarify", grammar="pocket", text=AMBIGUOUS).record["question"]
        assert server.post("chart", grammar="pocket", text="Kim barks").record["items"]
