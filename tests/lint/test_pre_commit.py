"""The hook, run by pre-commit itself. It takes the installed command, to spare the test an installation."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

pytestmark = pytest.mark.slow


def git(folder, *arguments):
    identity = ["-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]
    return subprocess.check_output(["git", *identity, *arguments], cwd=folder, text=True).strip()


def repository(folder, files):
    folder.mkdir()
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8")
    git(folder, "init", "--quiet")
    git(folder, "add", ".")
    git(folder, "commit", "--quiet", "--message=Begin")
    return folder


def test_the_hook_fails_on_a_finding_and_leaves_other_text_files_alone(tmp_path):
    manifest = Path(__file__).parents[2] / ".pre-commit-hooks.yaml"
    hooks = repository(tmp_path / "hooks", {manifest.name: manifest.read_text(encoding="utf-8")})
    hook = {"id": "revgram-lint", "language": "system", "args": ["--grammar=owls.rg"]}
    config = {"repos": [{"repo": str(hooks), "rev": git(hooks, "rev-parse", "HEAD"), "hooks": [hook]}]}
    files = dict.fromkeys(
        ["my spec.md", "requirements-dev.txt", "LICENSE.txt", "~$a.docx"], "owls see mice in barns."
    )
    project = repository(tmp_path / "project", files | {".pre-commit-config.yaml": json.dumps(config)})
    shutil.copy(Path(__file__).with_name("owls.rg"), project)
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    environment = os.environ | {"PATH": path, "PRE_COMMIT_HOME": str(tmp_path / "cache")}

    def run():
        command = [sys.executable, "-m", "pre_commit", "run", "--all-files"]
        return subprocess.run(command, cwd=project, env=environment, capture_output=True, text=True)

    failed = run()
    assert failed.returncode == 1
    assert re.search(r"^my spec.md:1:\d+: attachment", failed.stdout, re.MULTILINE)
    assert "1 finding in 1 sentence" in failed.stdout
    (project / "my spec.md").write_text("owls see mice.", encoding="utf-8")
    assert run().returncode == 0
