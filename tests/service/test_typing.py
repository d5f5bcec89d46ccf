"""The routes that serve someone who types: ranked completions, and a document checked bit by bit."""

import pytest

TEXT = """\
- owls see **mice in** barns. 🦉 owls see mice.

<!-- revgram: off -->
mice see owls in barns.

<!-- revgram: on -->
> barns see
> owls in barns.
"""


def test_sentences_checked_one_by_one_are_those_of_the_whole_text(server):
    request = {"grammar": "owls", "text": TEXT}
    whole = server.post("lint", **request, places=True).record["sentences"]
    outline = server.post("outline", **request).record["sentences"]
    assert [each["span"] for each in outline] == [each["span"] for each in whole]
    assert TEXT[slice(*whole[-1]["span"])] == "barns see\n> owls in barns."
    for number in reversed(range(len(outline))):
        assert server.post("lint", **request, places=True, only=[number]).record["sentences"] == [
            whole[number]
        ]
    assert "there is no sentence 9" in server.post("lint", **request, only=[9]).record["error"]["message"]


def test_a_digest_changes_with_all_that_the_findings_depend_on(server):
    def digest(text):
        return server.post("outline", grammar="english", text=text).record["sentences"][-1]["digest"]

    sentence = "Read the terms and conditions."
    assert digest(f"Stop now.\n\n- {sentence}") == digest(sentence)
    changed = [
        sentence,
        sentence.replace("terms", "*terms*"),
        f"<!-- revgram: off scope -->\n\n{sentence}",
        f'"Terms and Conditions" means this text.\n\n{sentence}',
    ]
    assert len(set(map(digest, changed))) == len(changed)


def test_an_edit_keeps_the_markup_or_is_refused(server):
    def edit(text):
        return server.post("edit", grammar="owls", text=text, sentence=0, wording="in barns , owls see mice.")

    text = "owls see **mice** in barns."
    change = edit(text).record["change"]
    assert text[: change["start"]] + change["text"] + text[change["end"] :] == "in barns , owls see **mice**."
    refused = edit("owls see **mice in** barns.")
    assert refused.status == 422
    assert refused.record["error"]["message"] == "make this edit by hand, as the edit would break the markup"


@pytest.mark.parametrize(
    ("text", "begun", "likeliest"),
    [("She saw ", "", "the"), ("The system shall ", "", "be"), ("She saw the ", "sa", "same")],
)
def test_the_likeliest_word_comes_first(server, text, begun, likeliest):
    record = server.post("complete", grammar="english", text=text, begun=begun, max_results=3).record
    assert (record["tokens"][0], record["more"]) == (likeliest, True)


def test_a_word_is_offered_only_after_the_article_that_it_takes(server):
    for text, fits in (("She saw a ", False), ("She saw an ", True)):
        offered = server.post("complete", grammar="english", text=text, begun="appl").record["tokens"]
        assert ("apple" in offered) == fits


def test_with_no_counts_the_weights_of_the_rules_decide(server):
    grammar = {"text": "S -> 'a' [0.1] | 'bbb' [0.6] | 'cc' [0.3]", "format": "pcfg"}
    assert server.post("complete", grammar=grammar, text="", begun="").record["tokens"] == ["bbb", "cc", "a"]
