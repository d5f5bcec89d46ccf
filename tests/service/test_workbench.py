"""The workbench and the API's page, in Chromium."""

import re

import pytest
from playwright.sync_api import expect, sync_playwright
from revgram_grammars import revgram_grammars

from service.serving import RUNAWAY, installed

OFFLINE = [
    "--disable-background-networking",
    "--disable-component-update",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]
MARKUP = "<img/src=x/onerror=document.title=1>"

pytestmark = pytest.mark.slow
expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def browser():
    program = installed("chromium", "chromium-browser")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=OFFLINE)


@pytest.fixture
def blank(browser):
    """A page that must run no failing script, and ask for nothing but its own server."""
    page = browser.new_context(viewport={"width": 1200, "height": 800}).new_page()
    faults = []
    page.on("pageerror", faults.append)
    page.on("console", lambda note: "Content Security Policy" in note.text and faults.append(note.text))
    page.on("request", lambda sent: sent.url.startswith("http://127.0.0.1:") or faults.append(sent.url))
    yield page
    page.context.close()
    assert faults == []


@pytest.fixture
def page(blank, server):
    blank.goto(f"{server.url}#grammar=owls&pane=sentence")
    expect(blank.locator("#grammar")).to_have_value("owls")
    return blank


def settled(page):
    expect(page.locator("[aria-busy=true]")).to_have_count(0)


def test_the_example_has_two_readings_with_all_their_parts(page):
    page.select_option("#grammar", "english")
    expect(page.locator(".rewording")).to_contain_text(["by using the telescope", "who has the telescope"])
    expect(page.locator(".reading .badge")).to_have_text(["clear", "clear"])
    expect(page.locator(".reading .meaning")).to_contain_text(["with(", "having(the(telescope))"])
    expect(page.locator("#sentence-status mark")).to_have_text("man with the telescope")
    for tree in page.locator(".tree").all():
        assert tree.locator(".word").all_text_contents() == [
            "The",
            "girl",
            "saw",
            "the",
            "man",
            "with",
            "the",
            "telescope",
            ".",
        ]
        expect(tree.locator("rect")).to_have_count(1)


def test_words_at_issue_are_marked_as_they_were_typed(page):
    page.select_option("#grammar", "english")
    page.fill("#sentence", "An old man didn't see an apple.")
    expect(page.locator("#sentence-status .at-issue")).to_have_text("An old man didn't see an apple.")
    leaves = page.locator(".tree").first.locator(".word")
    expect(leaves).to_have_text(["An", "old", "man", "did", "n't", "see", "an", "apple", "."])
    page.fill("#sentence", "Old  men and women don't sleep.")
    expect(page.locator("#sentence-status .at-issue")).to_contain_text("don't sleep.")
    expect(page.locator("#sentence-status mark")).to_contain_text("Old men and women")


def test_each_bundled_grammar_has_examples_that_parse(page):
    for name in revgram_grammars():
        page.select_option("#grammar", name)
        for example in [page.locator("#sentence"), *page.locator("#examples button").all()[1:]]:
            example.click()
            settled(page)
            assert page.locator(".reading").count() > 0, name


def test_a_sentence_is_completed_from_the_keyboard(page):
    page.select_option("#grammar", "english")
    page.fill("#sentence", "")
    page.keyboard.type("The girl slee")
    expect(page.get_by_role("listbox").get_by_role("option")).to_contain_text(["sleeps"])
    page.keyboard.press("Escape")
    expect(page.locator("#completions")).to_be_hidden()
    page.fill("#sentence", "The girl saw the telesc")
    options = page.locator("#completions li")
    expect(options.first).to_have_text("telescope")
    for key in ["ArrowDown"] * (options.all_text_contents().index("telescopes") + 1) + ["Enter"]:
        page.keyboard.press(key)
    expect(page.locator("#sentence")).to_have_value("The girl saw the telescopes ")
    expect(page.locator(".meaning")).to_have_text(
        ["see(the(girl), the(telescope, count=plural), tense=past)"]
    )


def test_a_sentence_with_no_reading_is_explained_and_words_can_be_added(page):
    page.select_option("#grammar", "owls")
    page.fill("#sentence", "owls see bats")
    expect(page.locator("#readings .notice")).to_contain_text('unknown word "bats"')
    page.get_by_text("Add words").press("Enter")
    page.fill("#words", "word,class\nbat,noun")
    expect(page.locator(".meaning")).to_have_text(["see(owls, bat)"])
    page.fill("#words", "word,class\nbat,nuon\nrat,noun\ncat,non\ngnat,")
    expect(page.locator("#readings .problem")).to_contain_text(re.compile("words:2:.*also wrong: lines 4, 5"))


def test_of_many_readings_the_first_are_shown(page):
    page.select_option("#grammar", "owls")
    page.fill("#sentence", "owls see mice" + " in barns" * 4)
    expect(page.locator("#sentence-status")).to_contain_text("The first 12 of 42 readings")
    expect(page.locator(".reading .badge")).to_have_count(12)
    expect(page.locator("#sentence-status mark")).to_have_text("see mice" + " in barns" * 4)
    page.get_by_role("button", name="Show more").click()
    expect(page.locator(".reading")).to_have_count(24)


def test_wordings_are_marked_clear_or_ambiguous(page):
    page.select_option("#grammar", "owls")
    page.locator("#sentence-tab").press("ArrowRight")
    page.keyboard.press("Tab")
    page.keyboard.type("in(see(owls, mice), barns")
    expect(page.locator("#wordings .problem")).to_contain_text("1:26: expected")
    page.keyboard.type(")")
    expect(page.locator(".wording .text")).to_have_text(
        ["owls see mice in barns", "in barns , owls see mice"]
    )
    expect(page.locator(".wording .badge")).to_have_text(["ambiguous", "clear"])
    expect(page.locator(".rival")).to_have_text(["also means see(owls, in(mice, barns))"])
    settled(page)
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.locator("#sentence")).to_be_focused()
    expect(page.locator("#sentence-status")).to_contain_text("2 readings")


def test_a_formula_is_said_in_guessed_words_and_read_back(page):
    page.select_option("#grammar", "logic")
    page.click("#meaning-tab")
    page.fill("#meaning", "all x.(Reptile(x) -> -HasFur(x))")
    page.locator(".wording", has_text="No reptile has fur.").get_by_role("button").click()
    expect(page.locator(".reading .meaning")).to_have_text(["∀x (Reptile(x) → ¬HasFur(x))"])


def test_an_edited_grammar_shows_its_errors_in_place_and_is_kept(page):
    page.locator("#edit").press("Enter")
    expect(page.locator("#source")).to_be_focused()
    expect(page.locator("#findings")).to_have_text("no faults found")
    expect(page.locator(".reading")).to_have_count(2)
    page.fill("#source", 'S -> "a"\nS -> "🦉" ]')
    expect(page.locator("#backdrop .error")).to_have_attribute("data-line", "2")
    expect(page.locator("#backdrop mark")).to_have_text("]")
    page.get_by_role("button", name="line 2, column 10").press("Enter")
    page.keyboard.press("Delete")
    expect(page.locator("#findings")).to_have_text("no faults found")
    page.fill("#source", '% include "owls.rg"')
    expect(page.locator("#findings")).to_contain_text("cannot read files")
    page.reload()
    expect(page.locator("#source")).to_have_value('% include "owls.rg"')


def test_the_chart_is_stepped_through_in_both_directions(page, server):
    page.select_option("#grammar", "owls")
    page.fill("#sentence", "owls see mice")
    expect(page.locator(".meaning")).to_have_text(["see(owls, mice)"])
    page.locator("#sentence-tab").press("End")
    for direction, text in (("parse", "owls see mice"), ("generate", "see(owls, mice)")):
        items = server.post("chart", grammar="owls", direction=direction, text=text).record["items"]
        page.select_option("#direction", direction)
        expect(page.locator("#chart-status")).to_have_text(f"Item 1 of {len(items)}")
        settled(page)
        page.locator("#forward").press("Enter")
        expect(page.locator("[aria-current] .inference")).to_have_text(items[1]["inference"])
        page.locator("#step").press("End")
        expect(page.locator(".result div")).to_have_text(
            ["see(owls, mice)" if direction == "parse" else "owls see mice"]
        )
        page.locator("#back").press("Enter")
        expect(page.locator("[aria-current] .number")).to_have_text(str(len(items) - 1))


def test_markup_stays_text_in_every_pane(page):
    def shows_as_text(selector):
        expect(page.locator(selector).first).to_contain_text(MARKUP)
        assert (page.locator("main img").count(), page.title()) == (0, "revgram workbench")

    page.click("#edit")
    page.fill("#source", f'S[sem=f("{MARKUP}")] -> "{MARKUP}"\nS[sem=g("{MARKUP}")] -> "{MARKUP}"')
    page.fill("#sentence", "<")
    shows_as_text("#completions li")
    page.fill("#sentence", f"{MARKUP}x")
    shows_as_text("#readings .notice")
    page.fill("#sentence", MARKUP)
    for selector in (
        "#backdrop",
        ".rewording",
        ".meaning",
        ".tree .word",
        ".outline",
        "#sentence-status mark",
    ):
        shows_as_text(selector)
    page.click("#meaning-tab")
    shows_as_text(".wording .text")
    shows_as_text(".rival")
    page.fill("#meaning", MARKUP)
    shows_as_text("#wordings .problem")
    page.click("#chart-tab")
    shows_as_text(".strip")
    shows_as_text(".claim")
    page.click("#document-tab")
    page.fill("#document", f"`{MARKUP}` is a tag.")
    shows_as_text("#underlines")
    shows_as_text("#doubts")


def test_no_pane_is_wider_than_a_narrow_screen(page, server):
    def fits():
        settled(page)
        return page.evaluate("document.documentElement.scrollWidth") == 320

    page.set_viewport_size({"width": 320, "height": 640})
    page.fill("#sentence", "owls see mice in barns in barns")
    expect(page.locator(".reading")).to_have_count(5)
    assert page.locator(".tree .word").first.bounding_box()["height"] >= 11
    for control in ("#document-tab", "#sentence-tab", "#meaning-tab", "#chart-tab", "#edit"):
        page.click(control)
        assert fits(), control
    page.goto(f"{server.url}docs")
    page.get_by_text("/v1/parse").click()
    assert fits()


def test_it_asks_for_the_token(blank, guarded):
    blank.goto(guarded.url)
    for token in ("wrong", "sesame"):
        expect(blank.locator("#token")).to_be_focused()
        with blank.expect_response("**/v1/grammars"):
            blank.keyboard.type(f"{token}\n")
        expect(blank.locator("#trouble")).to_have_text("That token is wrong." if token == "wrong" else "")
    expect(blank.locator("#grammar")).to_have_value("owls")


def test_the_api_page_sends_its_example(blank, server):
    blank.goto(f"{server.url}docs")
    say = blank.locator("details", has=blank.get_by_text("/v1/say", exact=True))
    say.locator("summary").click()
    say.get_by_role("button", name="Send").click()
    expect(say.get_by_role("status")).to_contain_text('"text": "The girl saw the man."')
    expect(say.get_by_role("status")).to_contain_text("HTTP 200")
    for caption, name in (("Response (", "tree[].label"), ("Response to a failure", "error.line")):
        expect(say.locator("table", has_text=caption).get_by_text(name, exact=True)).to_be_visible()


def test_the_api_page_survives_a_token_that_is_not_ascii(blank, guarded):
    blank.goto(f"{guarded.url}docs")
    blank.get_by_label("Token").fill("sésame€")
    blank.keyboard.press("Tab")
    blank.reload()
    blank.locator("summary", has_text="/v1/grammars").click()
    blank.get_by_role("button", name="Send").click()
    expect(blank.get_by_role("status")).to_contain_text("HTTP 401")


def test_a_document_is_checked_edited_and_downloaded(blank, server):
    page, text = blank, "# Notes 🦉\r\n\r\nDelete the **old** files and folders.\r\n\r\nOf of the the by.\r\n"
    page.goto(server.url)
    expect(page.locator("#underlines .ambiguous").first).to_have_text("old** files and folders")
    page.set_input_files("#file", {"name": "a.md", "mimeType": "text/plain", "buffer": text.encode("utf-16")})
    expect(page.locator("#document-status")).to_contain_text("1 finding in 2 sentences")
    expect(page.locator("#underlines .ambiguous")).to_have_text("old** files and folders")
    expect(page.locator("#underlines .unread")).to_have_text("Of of the the by.")
    wording = page.locator(".choice").last.inner_text()
    page.locator(".choice").last.click()
    expect(page.locator("#document-status")).to_contain_text("0 findings in 2 sentences")
    with page.expect_download() as download:
        page.click("#download")
    saved = download.value.path().read_bytes().decode()
    assert "**old**" in saved
    assert saved.replace("**", "") == text.replace("Delete the **old** files and folders.", wording)
    page.click("#undo")
    page.reload()
    expect(page.locator("#document")).to_have_value(text.replace("\r", ""))


def test_an_unknown_word_of_a_document_is_added_with_one_click(page):
    page.click("#document-tab")
    page.fill("#document", "owls see bats.")
    page.locator(".offer", has_text="“bats”").get_by_role("button", name="noun").click()
    expect(page.locator("#words")).to_have_value("word,class\nbats,noun\n")
    page.click("#copy")
    page.fill("#words", "")
    page.keyboard.press("Control+V")
    expect(page.locator("#words")).to_have_value("owls see bats.")


def test_work_outlasts_a_reload_and_a_link_and_is_shared_by_its_address(page, browser):
    page.select_option("#grammar", "logic")
    page.click("#meaning-tab")
    page.get_by_text("Add words").click()
    typed = {"#meaning": "Owl(ann) & -Bat(ann)", "#words": "word,class,meaning\nhooter,noun,Owl"}
    for field, text in typed.items():
        page.fill(field, text)
    other = browser.new_page()
    other.goto(page.url)
    page.reload()
    page.get_by_role("link", name="API").click()
    page.go_back()
    for each in (page, other):
        expect(each.locator(".wording .text").first).to_contain_text("hooter")
        for field, text in typed.items():
            expect(each.locator(field)).to_have_value(text)
    other.context.close()
    page.go_back()
    expect(page.locator("#sentence")).to_be_visible()
    expect(page.locator("#words")).to_have_value(typed["#words"])


def test_a_typed_sentence_stays_when_the_grammar_changes(page):
    page.fill("#sentence", "mice see owls")
    page.select_option("#grammar", "scan")
    expect(page.locator("#sentence")).to_have_value("mice see owls")
    page.click("#edit")
    expect(page.locator(".meaning")).to_have_text(["see(mice, owls)"])


def test_two_tabs_edit_one_grammar(page):
    page.click("#edit")
    newer = page.context.new_page()
    newer.goto(page.url)
    newer.fill("#source", 'S -> "new"')
    expect(page.locator("#source")).to_have_value('S -> "new"')
    page.locator("#source").press("Control+End")
    page.keyboard.type(" ")
    expect(newer.locator("#source")).to_have_value('S -> "new" ')


def test_a_completion_keeps_the_next_word_and_can_be_undone(page):
    page.fill("#sentence", "owls mice")
    page.locator("#sentence").evaluate("input => input.setSelectionRange(5, 5)")
    page.keyboard.type("s")
    page.get_by_role("option", name="see").click()
    expect(page.locator("#sentence")).to_have_value("owls see mice")
    page.keyboard.press("Control+Z")
    expect(page.locator("#sentence")).to_have_value("owls smice")


def test_completions_begin_with_the_likeliest_and_the_rest_can_be_reached(page):
    page.select_option("#grammar", "english")
    page.fill("#sentence", "She saw ")
    options = page.locator("#completions li")
    expect(options).to_have_count(20)
    expect(options.first).to_have_text("the")
    page.keyboard.press("ArrowUp")
    expect(options).to_have_count(40)
    page.keyboard.type("an appl")
    expect(page.get_by_role("option", name="apple", exact=True)).to_be_visible()
    page.fill("#sentence", "She saw a appl")
    expect(page.locator("#completions")).to_be_hidden()


def test_a_failure_is_shown_as_one_and_can_be_tried_again(page):
    for verb in ("clarify", "say"):
        page.route(f"**/v1/{verb}", lambda route: route.abort())
    page.fill("#sentence", "owls see mice")
    expect(page.locator(".reading .problem")).to_contain_text("The server does not answer.")
    expect(page.locator(".reading .badge")).to_have_count(0)
    page.unroute_all()
    page.get_by_role("button", name="Try again").click()
    expect(page.locator(".reading .badge")).to_have_text(["clear"])


def test_an_old_result_fades_and_a_meaning_names_its_sentence(page):
    page.fill("#sentence", "owls see mice")
    page.click("#meaning-tab")
    expect(page.locator("#origin")).to_contain_text("“owls see mice”")
    page.click("#sentence-tab")
    settled(page)
    held = []
    page.route("**/v1/parse", lambda route: held.append(route))
    page.fill("#sentence", "owls see")
    expect(page.locator(".reading")).to_have_css("opacity", "0.4")
    expect(page.locator("#sentence-status")).to_have_text("Working…")
    page.unroute_all()
    page.click("#meaning-tab")
    expect(page.locator("#meaning")).to_have_value("")


def test_the_editor_counts_added_words_and_notices_another_format(page):
    page.click("#edit")
    page.fill("#source", 'S[sem=?n] -> "see" noun[form=plural, sem=?n]')
    expect(page.locator("#findings")).to_contain_text("noun")
    page.get_by_text("Add words").click()
    page.fill("#words", "word,class\nbat,noun")
    expect(page.locator("#findings")).to_have_text("no faults found")
    page.fill("#words", "")
    page.fill("#source", "S[SEM=<run(?s)>] -> NP[SEM=?s] 'runs'\nNP[SEM=<john>] -> 'john'")
    expect(page.locator("#findings")).to_contain_text("give the format fcfg")


def test_what_logic_says_can_be_pasted_and_leaves_no_words_behind(page):
    page.select_option("#grammar", "logic")
    page.click("#meaning-tab")
    for formula, said in (
        ("all x.(Dog(x) -> Barks(x))", "Every dog barks."),
        ("all x.(dog(x) -> likes(x,john))", "Every dog likes John."),
    ):
        page.fill("#meaning", formula)
        expect(page.locator(".wording .text").first).to_have_text(said)
    page.click("#sentence-tab")
    page.fill("#sentence", said)
    expect(page.locator(".reading .meaning")).to_have_text(["∀x (dog(x) → likes(x, john))"])


def test_the_meaning_pane_has_examples_and_words_the_rivals(page):
    page.click("#edit")
    page.click("#meaning-tab")
    page.locator("#meaning-examples button").click()
    expect(page.locator(".rival q").first).to_have_text(re.compile("that live in barns|in barns ,"))


def test_a_finished_step_shows_its_rule_its_parts_and_its_meaning(page):
    page.click("#chart-tab")
    page.fill("#chart-input", "owls see mice in barns")
    expect(page.locator(".strip")).to_contain_text("barns")
    page.locator("#step").press("End")
    expect(page.locator(".result div")).to_have_count(2)
    phrase = page.locator("tr", has=page.locator(".second"), has_text="1-5 see mice in barns").first
    expect(phrase.locator(".claim")).to_contain_text("VP →")
    page.locator("#step").fill(phrase.locator(".number").inner_text())
    expect(page.locator("[aria-current] .sense")).to_contain_text("in(mice, barns)")
    page.locator("[aria-current] .joins button").last.click()
    expect(page.locator("[aria-current] .words")).to_contain_text("barns")
    page.select_option("#direction", "generate")
    page.fill("#chart-input", "see(mice, owls)")
    settled(page)
    page.locator("#step").press("End")
    expect(page.locator(".result div")).to_have_text(["mice see owls"])
    waiting = page.locator(".claim", has_text="S → • NP VP").first
    expect(waiting.locator("u")).to_have_text(["VP"])


def test_the_page_says_what_it_is_for_and_the_chart_has_headings_and_a_key(page):
    expect(page.locator(".purpose")).to_contain_text(re.compile("two ways.*clear means", re.DOTALL))
    page.click("#chart-tab")
    page.fill("#chart-input", "owls see mice")
    expect(page.locator(".strip")).to_contain_text("mice")
    expect(page.locator(".items th")).to_have_text(["Item", "Step", "Rule", "Joins", "Words", "Meaning"])
    page.locator("#step").press("End")
    expect(page.locator("#key")).to_be_visible()
    steps = set(page.locator(".inference").all_text_contents())
    assert steps and steps <= set(page.locator("#key .badge").all_text_contents())
    expect(page.locator("#key")).to_contain_text("• stands before")


def test_wordings_have_a_total_and_a_way_on(page):
    page.click("#edit")
    page.fill("#source", 'S[sem=hoot] -> A A\nA -> "a" | "b" | "c" | "d"')
    page.click("#meaning-tab")
    page.fill("#meaning", "hoot")
    expect(page.locator("#meaning-status")).to_have_text("The first 12 of 16 wordings, 12 clear")
    page.get_by_role("button", name="Show more").click()
    expect(page.locator("#meaning-status")).to_have_text("16 wordings, 16 clear")
    assert len(set(page.locator(".wording .text").all_text_contents())) == 16
    expect(page.get_by_role("button", name="Show more")).to_have_count(0)


@pytest.mark.parametrize(
    ("pane", "verbs", "result"),
    [
        ("sentence", "clarify say", ".reading .badge"),
        ("meaning", "generate", ".wording"),
        ("document", "lint", ".choice"),
    ],
)
def test_a_request_that_times_out_says_so_and_can_be_tried_again(page, server, pane, verbs, result):
    late = server.post("parse", **RUNAWAY, timeout=0.05)
    for verb in verbs.split():
        page.route(
            f"**/v1/{verb}",
            lambda route: route.fulfill(
                status=late.status, json={"status": "limit", "error": late.record["error"]}
            ),
        )
    page.click(f"#{pane}-tab")
    page.fill(f"#{pane}", "in(see(owls, mice), barns)" if pane == "meaning" else "owls see mice in barns")
    view = page.locator(f"#{pane}-view")
    expect(view.locator(".problem").first).to_contain_text("seconds")
    settled(page)
    expect(view).not_to_contain_text("no clear wording")
    page.unroute_all()
    view.get_by_role("button", name="Try again").first.click()
    expect(view.locator(result).first).to_be_visible()
    expect(view.locator(".problem")).to_have_count(0)


def test_a_document_is_linted_as_a_whole_and_only_new_sentences_are_checked_again(blank, server):
    page, text = blank, "Read the old Terms and Conditions.\n\n- Delete the old [files][f] and folders.\n"
    text += '\n"Terms and Conditions" means this text.\n\n[f]: files.md\n'
    page.goto(server.url)
    page.fill("#document", text)
    whole = server.post("lint", grammar="english", text=text).record["sentences"]
    words = [finding["words"] for sentence in whole for finding in sentence["findings"]]
    assert words == ["old files and folders"]
    expect(page.locator("#document-status")).to_contain_text("1 finding in 3 sentences")
    expect(page.locator("#doubts .link")).to_have_text(words)
    bold = page.locator(".choice strong").all_text_contents()
    assert len(bold) == 2 and all(part and "Delete" not in part for part in bold)
    checked = []
    page.on(
        "request", lambda sent: sent.url.endswith("/lint") and checked.append(sent.post_data_json["only"])
    )
    page.fill("#document", f"Stop `🦉`.\n\n{text}")
    expect(page.locator("#document-status")).to_contain_text("in 4 sentences")
    expect(page.locator("#underlines .ambiguous")).to_have_text("old [files][f] and folders")
    assert checked == [[0]]


def test_an_edit_that_would_break_the_markup_is_not_made(page):
    page.click("#document-tab")
    page.fill("#document", "owls see **mice in** barns")
    page.locator(".choice", has_text="in barns ,").click()
    expect(page.locator("#doubts .problem")).to_contain_text("would break the markup")
    expect(page.locator("#document")).to_have_value("owls see **mice in** barns")


def test_the_chart_can_leave_out_the_steps_that_lead_nowhere(page):
    page.click("#edit")
    page.fill("#source", 'S -> Hoot[+loud] | Call\nHoot[-loud] -> "hoo"\nCall -> "hoo"')
    page.click("#chart-tab")
    page.fill("#chart-input", "hoo")
    expect(page.locator(".strip")).to_contain_text("hoo")
    for only_used, dead_ends in ((False, 1), (True, 0)):
        page.set_checked("#used", only_used)
        page.locator("#step").press("End")
        expect(page.locator(".claim", has_text="Call →")).to_have_count(1)
        expect(page.locator(".claim", has_text="Hoot →")).to_have_count(dead_ends)


def test_findings_come_before_unread_sentences_and_are_in_view_on_a_phone(page):
    page.set_viewport_size({"width": 375, "height": 800})
    page.click("#document-tab")
    page.fill("#document", "bats fly.\n" + "\n" * 80 + "owls see mice in barns")
    expect(page.locator("#doubts .badge")).to_have_text(["attachment", "unread"])
    link = page.locator("#doubts .link").first
    assert link.bounding_box()["y"] + page.evaluate("scrollY") < 900
    link.click()
    expect(page.locator("#underlines .ambiguous")).to_be_in_viewport()
