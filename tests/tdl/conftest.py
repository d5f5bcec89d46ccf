import shutil
from importlib.resources import files
from pathlib import Path

import pytest

import revgram

POCKET = Path(str(files("revgram_grammars") / "pocket"))


@pytest.fixture(scope="session")
def pocket():
    return revgram.load(POCKET / "config.tdl")


@pytest.fixture
def changed(tmp_path):
    """Makes a copy of Pocket English, with text added to some files or replaced in them, and loads it."""
    folder = Path(shutil.copytree(POCKET, tmp_path / "pocket"))

    def load(**changes):
        for stem, change in changes.items():
            [path] = [path for path in folder.glob(f"{stem}.*") if path.suffix != ".tests"]
            text = path.read_text("utf-8")
            assert isinstance(change, str) or change[0] in text
            path.write_text(
                f"{text}{change}\n" if isinstance(change, str) else text.replace(*change), "utf-8"
            )
        return revgram.load(folder / "config.tdl")

    load.folder = folder
    return load
