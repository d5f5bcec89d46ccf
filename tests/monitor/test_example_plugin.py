"""The example plugin, as its own distribution and as the tutorial shows it."""

import runpy
import shutil
import sys
from types import SimpleNamespace

import pytest
from hypothesis import Phase, given, settings

import revgram
from oracle import finite_languages
from oracle.comparison import assert_generates
from test_packaging import NOT_SOURCE, ROOT, install, run

EXAMPLE = ROOT / "plugins" / "example"
OPTIONS = {"select": "rightmost-known", "agenda": "phrases-first", "monitor": "wordy"}
BANKS = """
S[sem=near(?place)] -> "near" "the" N[sem=?place]
N[sem=shore] -> "bank" | "shore" | "edge" "of" "the" "river"
N[sem=lender] -> "bank"
"""


def build(project, folder):
    source = shutil.copytree(project, folder / "source", ignore=NOT_SOURCE)
    run(sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", folder, source, cwd=folder)
    (wheel,) = folder.glob("*.whl")
    return wheel


@pytest.mark.slow
def test_it_installs_into_a_clean_environment_and_is_used_by_name(tmp_path):
    programs = install(build(ROOT, tmp_path / "revgram"), tmp_path)
    (tmp_path / "banks.rg").write_text(BANKS, encoding="utf-8")
    flags = [f"--{option}={name}" for option, name in OPTIONS.items()]
    say = (programs / "revgram", "say", "banks.rg", "near(shore)", *flags)
    with pytest.raises(AssertionError, match="unknown selection function"):
        run(*say, cwd=tmp_path)
    wheel = build(EXAMPLE, tmp_path / "example")
    pip = (sys.executable, "-m", "pip", "--python", programs / "python")
    run(*pip, "install", "--no-deps", wheel, cwd=tmp_path)
    assert run(*say, cwd=tmp_path) == "near the edge of the river\n"


@pytest.mark.slow
@settings(max_examples=10, phases=[Phase.generate])
@given(language=finite_languages(meanings=True))
def test_its_strategies_leave_the_results_as_they_are(language):
    plugin = SimpleNamespace(**runpy.run_path(str(EXAMPLE / "revgram_example.py")))
    engine = revgram.loads(str(language.grammar), plugins=[plugin]).using(**OPTIONS)
    assert_generates(engine, language, unambiguous=True)


@pytest.mark.parametrize("name", ["revgram_example.py", "pyproject.toml"])
def test_the_tutorial_shows_its_files_as_they_are(name):
    page = (ROOT / "docs" / "plugin-tutorial.md").read_text(encoding="utf-8")
    assert (EXAMPLE / name).read_text(encoding="utf-8") in page
