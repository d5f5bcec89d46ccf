"""Files of formulas, one a line."""

from __future__ import annotations

from revgram.plugin import Source, Statement, Theory

_COMMENTS = ("#", "%", "//")


def read(source: Source) -> Theory:
    """Blank lines and comments are skipped. A line with a tab has its formula before the tab."""
    lines = [(number, line.strip()) for number, line in enumerate(source.text.split("\n"), 1)]
    return Theory(
        [
            Statement(line, line.partition("\t")[0], line=number)
            for number, line in lines
            if line and not line.startswith(_COMMENTS)
        ]
    )
