"""The examples in README.md and docs/ give what they show.

Each page runs from top to bottom, in a folder and a namespace of its own:

- a block with `title="name"` is saved under that name, and can be imported if it is Python;
- a `pycon` block is a doctest;
- in a `console` block, each `$` line that calls `revgram` is run by bash, and so is `echo $?`. Standard
  output and standard error are compared together.

In what an example shows, `...` stands for any text. Other blocks are not run.
"""

import doctest
import os
import re
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(
    r"^ *(?P<fence>`{3,})(?P<language>\w*)(?P<more>[^\n]*)\n(?P<body>.*?)^ *(?P=fence)$", re.M | re.S
)
COMMAND = re.compile(r"^\$ (?P<line>(?:.*\\\n)*.*)\n(?P<shown>(?:(?!\$ ).*\n)*)", re.M)
RUNNABLE = re.compile(r"(^|[|;&] *)revgram\b|^echo \$\?$")
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def each_page(is_slow=lambda page: False):
    cases = [
        pytest.param(page, id=page.relative_to(ROOT).as_posix(), marks=[pytest.mark.slow] * is_slow(page))
        for page in PAGES
    ]
    return pytest.mark.parametrize("page", cases)


def starts_commands(page):
    """Each command is a process of its own. Only the README's are among the quick tests."""
    return page.parent != ROOT and "```console" in page.read_text(encoding="utf-8")


def python_faults(body, line, namespace, name):
    test = doctest.DocTestParser().get_doctest(body, {}, name, name, line)
    test.globs = namespace
    reports = []
    doctest.DocTestRunner(optionflags=FLAGS, verbose=False).run(test, out=reports.append, clear_globs=False)
    return reports


def shell_faults(body):
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    status = 0
    for command in COMMAND.finditer(body):
        if RUNNABLE.search(command["line"]):
            done = subprocess.run(
                ["bash", "-c", f"(exit {status}); {command['line']}"],
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                encoding="utf-8",
                env=os.environ | {"PATH": path, "PYTHONUTF8": "1"},
                timeout=120,
            )
            status = done.returncode
            shown, printed = (" ".join(text.split()) for text in (command["shown"], done.stdout))
            if not doctest.OutputChecker().check_output(shown, printed, FLAGS):
                yield f"$ {command['line']}\nshown:\n{command['shown']}printed:\n{done.stdout}"


def faults(text, name):
    """Run a page's examples in the current folder."""
    namespace = {"__name__": "__main__"}
    for block in BLOCK.finditer(text):
        body = textwrap.dedent(block["body"])
        if title := re.search(r'title="([^"]+)"', block["more"]):
            Path(title[1]).parent.mkdir(parents=True, exist_ok=True)
            Path(title[1]).write_text(body, encoding="utf-8")
            sys.path_importer_cache.pop(os.getcwd(), None)
        elif block["language"] == "pycon":
            yield from python_faults(body, text.count("\n", 0, block.start("body")), namespace, name)
        elif block["language"] == "console":
            yield from shell_faults(body)


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.syspath_prepend(tmp_path)
    yield
    for file in tmp_path.glob("*.py"):
        sys.modules.pop(file.stem, None)


@each_page(is_slow=starts_commands)
def test_examples_give_what_they_show(page, folder):
    if found := list(faults(page.read_text(encoding="utf-8"), page.name)):
        pytest.fail("\n".join(found), pytrace=False)


@pytest.mark.parametrize(
    "page",
    ["```pycon\n>>> 1 + 1\n3\n```\n", "```console\n$ revgram --version\nrevgram 0.0.0\n```\n"],
    ids=["pycon", "console"],
)
def test_a_wrong_example_is_noticed(page, folder):
    assert len(list(faults(page, "page"))) == 1


@each_page()
def test_links_lead_to_files(page):
    prose = re.sub(r"`[^`\n]*`", "", BLOCK.sub("", page.read_text(encoding="utf-8")))
    targets = re.findall(r"\]\((?!\w+:)([^)#\s]+)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []
