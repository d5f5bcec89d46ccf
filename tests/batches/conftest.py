import pytest

from batches.samples import GRAMMAR


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    (tmp_path / "g.rg").write_text(GRAMMAR, encoding="utf-8")
    monkeypatch.chdir(tmp_path)
