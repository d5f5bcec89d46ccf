import pytest
from revgram_grammars import revgram_grammars

from service.serving import OWLS, serving


@pytest.fixture(scope="session")
def owls(tmp_path_factory):
    path = tmp_path_factory.mktemp("served") / "owls.rg"
    path.write_text(OWLS, encoding="utf-8")
    return path


@pytest.fixture(scope="session")
def server(owls):
    """Its folder holds the files that a request must not read."""
    (owls.parent / "words.csv").write_text("word,class\nsecret,noun\n", encoding="utf-8")
    with serving(*sorted(revgram_grammars()), owls, "--timeout=60", "--workers=2", cwd=owls.parent) as served:
        yield served


@pytest.fixture(scope="session")
def guarded(owls):
    with serving(owls, "--workers=1", token="sesame") as served:
        yield served
