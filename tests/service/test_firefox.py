"""The workbench's main paths in Firefox, which is driven by its own protocol, Marionette."""

import json
import subprocess
import time

import pytest
from marionette_driver import By
from marionette_driver.keys import Keys
from marionette_driver.marionette import Marionette

from service.serving import installed, until

pytestmark = pytest.mark.slow

PREFERENCES = {
    "marionette.port": 0,  # any free one, which it writes into the profile
    "network.dns.disabled": True,
    "network.proxy.type": 0,
    "browser.download.folderList": 2,
    "browser.download.alwaysOpenPanel": False,
}


class Page:
    def __init__(self, driver, downloads):
        self.driver = driver
        self.downloads = downloads

    def __getitem__(self, selector):
        return self.driver.find_element(By.CSS_SELECTOR, selector)

    def open(self, address):
        self.driver.navigate("about:blank")
        self.driver.navigate(address)
        until(lambda: self.texts("#grammar option"))

    def texts(self, selector):
        script = """return [...document.querySelectorAll(arguments[0])]
            .map((node) => (node.matches("input, textarea") ? node.value : node.textContent))"""
        return self.driver.execute_script(script, [selector])

    def shows(self, selector, *texts):
        """Wait until the page is at rest, and has just these texts or values there."""
        deadline = time.monotonic() + 60
        while (self.texts(selector), self.texts("[aria-busy=true]")) != ([*texts], []):
            assert time.monotonic() < deadline, (self.texts(selector), self.texts("textarea"))
            time.sleep(0.05)

    def fill(self, selector, text):
        self[selector].send_keys(Keys.CONTROL, "a")
        self[selector].send_keys(text)


@pytest.fixture(scope="module")
def page(tmp_path_factory):
    program = installed("firefox-esr", "firefox")
    profile, downloads = map(tmp_path_factory.mktemp, ("profile", "downloads"))
    preferences = PREFERENCES | {"browser.download.dir": str(downloads)}
    lines = [f'user_pref("{name}", {json.dumps(value)});\n' for name, value in preferences.items()]
    (profile / "user.js").write_text("".join(lines), encoding="utf-8")
    port = profile / "MarionetteActivePort"
    with subprocess.Popen(
        [program, "--headless", "--marionette", "--no-remote", "--profile", profile]
    ) as firefox:
        try:
            until(lambda: port.exists() and port.read_text())
            driver = Marionette("127.0.0.1", int(port.read_text()))
            driver.start_session({"strictFileInteractability": False})
            driver.timeout.implicit = 60
            yield Page(driver, downloads)
            driver.delete_session()
        finally:
            firefox.terminate()


def test_a_document_is_opened_edited_and_downloaded(page, server, tmp_path):
    (tmp_path / "a.md").write_bytes(b"# Owls\r\n\r\nowls see **mice** in barns\r\n")
    page.open(f"{server.url}#grammar=owls")
    page["#file"].send_keys(str(tmp_path / "a.md"))
    page.shows("#underlines .ambiguous", "see **mice** in barns")
    assert page["#underlines"].rect == page["#document"].rect
    page.driver.find_element(By.XPATH, "//button[starts-with(., 'in barns')]").click()
    page.shows("#document", "# Owls\n\nin barns , owls see **mice**\n")
    page["#download"].click()
    saved = page.downloads / "a.md"
    until(lambda: saved.exists() and saved.read_bytes())
    assert saved.read_bytes() == b"# Owls\r\n\r\nin barns , owls see **mice**\r\n"
    page["#undo"].click()
    page.shows("#underlines .ambiguous", "see **mice** in barns")


def test_a_sentence_is_completed_and_read_and_the_completion_undone(page, server):
    page.open(f"{server.url}#grammar=owls&pane=sentence&sentence=owls+mice+in+barns")
    page["#sentence"].click()
    page["#sentence"].send_keys(Keys.HOME, *[Keys.ARROW_RIGHT] * 5, "s")
    page.shows("#completions li", "see")
    page["#sentence"].send_keys(Keys.ARROW_DOWN, Keys.ENTER)
    page.shows(".reading .meaning", "in(see(owls, mice), barns)", "see(owls, in(mice, barns))")
    assert page[".tree .word"].rect["height"] >= 11
    page["#sentence"].send_keys(Keys.CONTROL, "z")
    page.shows("#sentence", "owls smice in barns")


def test_a_formula_is_said_and_outlasts_a_reload_and_a_link(page, server):
    page.open(f"{server.url}#grammar=logic&pane=meaning")
    until(lambda: page.texts(".wording"))  # the example's meaning has arrived, so that it can be replaced
    page.fill("#meaning", "all x.(Reptile(x) -> -HasFur(x))")
    page.shows(".wording:first-child .text", "No reptile has fur.")
    page.driver.refresh()
    page["header a"].click()
    page["#operations summary"].click()
    page["#operations button"].click()
    until(lambda: "HTTP 200" in page.texts("#operations pre")[0])
    page.driver.go_back()
    page.shows("#meaning", "all x.(Reptile(x) -> -HasFur(x))")
    page.shows(".wording:first-child .text", "No reptile has fur.")


def test_the_chart_is_stepped_through(page, server):
    page.open(f"{server.url}#grammar=owls&pane=chart&sentence=owls+see+mice")
    page.shows("[aria-current] .number", "1")
    page["#forward"].click()
    page.shows("[aria-current] .number", "2")
    page["#step"].send_keys(Keys.END)
    page.shows(".result div", "see(owls, mice)")


def test_an_edited_grammar_shows_its_error_and_is_kept(page, server):
    page.open(server.url)
    page["#edit"].click()
    page.shows("#findings li", "no faults found")
    page.fill("#source", 'S -> "a" ]')
    page.shows("#backdrop mark", "]")
    page.driver.refresh()
    page.shows("#source", 'S -> "a" ]')
