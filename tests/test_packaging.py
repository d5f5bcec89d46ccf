"""The project installs from a wheel and from a git URL, and runs outside the checkout.

Nothing is downloaded: a new environment borrows from this one just the dependencies that revgram declares.
These builds have the plain kernel; `.ci/run` tests the compiled one.
"""

import os
import shutil
import subprocess
import sys
import venv
import zipfile
from importlib import metadata
from pathlib import Path

import pytest
from packaging.requirements import Requirement

import revgram

ROOT = Path(__file__).resolve().parents[1]
FOLDERS = {"revgram": "revgram", "revgram_plugins": "plugins/revgram_plugins", "revgram_grammars": "grammars"}
NOT_SOURCE = shutil.ignore_patterns(".*", "__pycache__", "*.egg-info", "*.so", "*.pyd", "build", "dist")

pytestmark = pytest.mark.slow


def run(*command, cwd, pure=True):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    environment |= {"REVGRAM_PURE": "1"} if pure else {"CC": "no-such-compiler"}
    done = subprocess.run(
        command, cwd=cwd, env=environment, capture_output=True, encoding="utf-8", timeout=600
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    """A copy of the project, since a build leaves files behind."""
    return shutil.copytree(ROOT, tmp_path_factory.mktemp("source") / "revgram", ignore=NOT_SOURCE)


@pytest.fixture(scope="module")
def wheel(source, tmp_path_factory):
    """Built from the sdist, so it lacks whatever that lacks; and with no C compiler to be found."""
    folder = tmp_path_factory.mktemp("dist")
    run(sys.executable, "-m", "build", "--no-isolation", "--outdir", folder, source, cwd=folder, pure=False)
    (built,) = folder.glob("*.whl")
    return built


def borrow_dependencies(distribution, site):
    for requirement in map(Requirement, distribution.requires or ()):
        if requirement.marker is None or requirement.marker.evaluate({"extra": ""}):
            needed = metadata.distribution(requirement.name)
            for top in {file.parts[0] for file in needed.files} - {"..", "__pycache__"}:
                if not (site / top).exists():
                    (site / top).symlink_to(needed.locate_file(top))
            borrow_dependencies(needed, site)


def install(wheel, folder):
    """The folder of programs of a new environment with this wheel in it."""
    venv.create(folder / "env", symlinks=True)
    programs = folder / "env" / "bin"
    run(
        sys.executable,
        "-m",
        "pip",
        "--python",
        programs / "python",
        "install",
        "--no-deps",
        wheel,
        cwd=folder,
    )
    (site,) = folder.glob("env/lib/*/site-packages")
    borrow_dependencies(next(iter(metadata.distributions(name="revgram", path=[str(site)]))), site)
    return programs


def assert_works(programs, folder):
    assert "(plain Python kernel)" in run(programs / "revgram", "--version", cwd=folder)
    where = run(programs / "python", "-c", "import revgram; print(revgram.__file__)", cwd=folder)
    assert Path(where.strip()).is_relative_to(folder)
    said = run(programs / "revgram", "say", "german", "weil(schlafen(peter))", "--timeout=100", cwd=folder)
    assert said == "weil peter schläft\n"
    read = run(programs / "python", "-m", "revgram", "parse", "slog", "Paula baked .", cwd=folder)
    assert read == "bake ( agent = Paula )\n"


def test_a_wheel_holds_all_three_packages_and_runs_outside_the_checkout(source, wheel, tmp_path):
    names = zipfile.ZipFile(wheel).namelist()
    assert {name.split("/")[0] for name in names} == {*FOLDERS, f"revgram-{revgram.__version__}.dist-info"}
    files = {
        f"{package}/{file.relative_to(source / folder).as_posix()}"
        for package, folder in FOLDERS.items()
        for file in (source / folder).rglob("*")
        if file.is_file()
    }
    assert files - set(names) == set()
    assert {"revgram/py.typed", "revgram_plugins/py.typed"} <= set(names)
    assert_works(install(wheel, tmp_path), tmp_path)


def test_it_installs_from_a_git_url(source, tmp_path):
    repository = shutil.copytree(source, tmp_path / "repository", ignore=NOT_SOURCE)
    shutil.copy(ROOT / ".gitignore", repository)
    git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]
    for step in (["init"], ["add", "."], ["commit", "--no-verify", "-m", "Start"]):
        run(*git, *step, cwd=repository)
    pip = [sys.executable, "-m", "pip", "wheel", "--no-deps", "--no-build-isolation", "--no-cache-dir"]
    run(*pip, f"git+{repository.as_uri()}", cwd=tmp_path)
    (built,) = tmp_path.glob("*.whl")
    assert_works(install(built, tmp_path), tmp_path)
