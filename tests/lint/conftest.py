from pathlib import Path

import pytest
import revgram_grammars

from revgram.plugin import Document
from revgram_plugins.lint import revgram_readers
from revgram_plugins.lint.conventions import Conventions
from revgram_plugins.lint.reading.files import reader_for
from revgram_plugins.lint.sentences.outline import Outline
from revgram_plugins.lint.tables import read_toml


@pytest.fixture(scope="session")
def outline():
    """The sentences of a file, found as for English, with no grammar loaded."""
    conventions = Conventions.checked(
        read_toml(Path(revgram_grammars.__file__).with_name("english.lint.toml"))
    )

    def outline(name, data, **options):
        document = Document(name, data.encode() if isinstance(data, str) else data, **options)
        return Outline(document, reader_for(revgram_readers(), name, None), conventions)

    return outline
