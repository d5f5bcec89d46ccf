"""The passages in one cell of a sheet."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Final

from revgram.plugin import Passage, Run
from revgram_plugins.lint.reading.hypertext import html_passages
from revgram_plugins.lint.reading.plain import passages_of

# An opening tag is no sure sign, since requirements have placeholders such as <name>.
_SIGN_OF_HTML: Final = re.compile(r"</(?:[abipu]|div|em|li|span|strong)>|<br ?/?>|&(?:nbsp|amp|quot);", re.I)


def passages_in_cell(text: str, start: int, end: int) -> Iterator[Passage]:
    """A cell is plain text, unless it shows that it is HTML."""
    if not _SIGN_OF_HTML.search(text, start, end):
        yield from passages_of(text, start, end)
        return
    for runs, heading in html_passages(text[start:end]):
        yield Passage([Run(start + first, start + last, shown) for first, last, shown in runs], heading)
