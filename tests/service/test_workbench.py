"""The workbench and the API's page, in Chromium."""

import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright
from revgram_grammars import revgram_grammars

OFFLINE = [
    "--disable-background-networking",
    "--disable-component-update",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]
MARKUP = "<img/src=x/onerror=document.title=1>"

expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def browser():
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    if program is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Chromium is not on PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=OFFLINE)


@pytest.fixture
def blank(browser):
    """A page that must run no failing script, and ask for nothing but its own server."""
    page = browser.new_page(viewport={"width": 1200, "height": 800})
    faults = []
    page.on("pageerror", faults.append)
    page.on("console", lambda note: "Content Security Policy" in note.text and faults.append(note.text))
    page.on("request", lambda sent: sent.url.startswith("http://127.0.0.1:") or faults.append(sent.url))
    yield page
    page.context.close()
    assert faults == []


@pytest.fixture
def page(blank, server):
    blank.goto(server.url)
    expect(blank.locator("#grammar")).to_have_value("english")
    return blank


def settled(page):
    expect(page.locator("[aria-busy=true]")).to_have_count(0)


def test_it_opens_on_two_readings_with_all_their_parts(page):
    expect(page.locator(".rewording")).to_have_text(
        ["The girl saw the man who has the telescope.", "Using the telescope, the girl saw the man."]
    )
    expect(page.locator(".reading .badge")).to_have_text(["clear", "clear"])
    expect(page.locator(".reading .meaning")).to_contain_text(["having(the(telescope))", "mods=[with("])
    expect(page.locator("#sentence-status mark")).to_have_text("man with the telescope")
    for tree in page.locator(".tree").all():
        assert (
            " ".join(tree.locator(".word").all_text_contents()) == "the girl saw the man with the telescope ."
        )
        expect(tree.locator("rect")).to_have_count(1)


def test_words_at_issue_are_marked_as_they_were_typed(page):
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
    page.fill("#sentence", "")
    page.keyboard.type("The girl slee")
    expect(page.get_by_role("listbox").get_by_role("option")).to_contain_text(["sleeps"])
    page.keyboard.press("Escape")
    expect(page.locator("#completions")).to_be_hidden()
    page.fill("#sentence", "The girl saw the telesc")
    expect(page.locator("#completions li")).to_have_text(["telescope", "telescopes"])
    for key in ("ArrowDown", "ArrowDown", "Enter"):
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


def test_of_many_readings_the_first_are_shown(page):
    page.select_option("#grammar", "owls")
    page.fill("#sentence", "owls see mice" + " in barns" * 4)
    expect(page.locator("#sentence-status")).to_contain_text("The first 12 readings")
    expect(page.locator(".reading .badge")).to_have_count(12)
    expect(page.locator("#sentence-status mark")).to_have_text("see mice" + " in barns" * 4)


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
        expect(page.locator("[aria-current] .claim")).to_contain_text(items[1]["claim"])
        page.locator("#step").press("End")
        expect(page.locator("[aria-current] .claim")).to_contain_text(items[-1]["claim"])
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


def test_no_pane_is_wider_than_a_narrow_screen(page, server):
    def fits():
        settled(page)
        return page.evaluate("document.documentElement.scrollWidth") == 320

    page.set_viewport_size({"width": 320, "height": 640})
    for control in ("#sentence-tab", "#meaning-tab", "#chart-tab", "#edit"):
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
    expect(blank.locator("#grammar")).to_have_value("owls")


def test_the_api_page_sends_its_example(blank, server):
    blank.goto(f"{server.url}docs")
    say = blank.locator("details", has=blank.get_by_text("/v1/say", exact=True))
    say.locator("summary").click()
    say.get_by_role("button", name="Send").click()
    expect(say.get_by_role("status")).to_contain_text('"text": "The girl saw the man."')
