"""The prose in HTML, which Markdown may hold, and so may the cells that an issue tracker exports."""

from __future__ import annotations

import re
from collections.abc import Iterator
from html import unescape
from typing import Final

from revgram.plugin import Run

_HTML: Final = re.compile(
    r"(?P<comment><!--.*?(?:-->|\Z))|<(?P<raw>pre|script|style|svg)\b.*?(?:</(?P=raw)>|\Z)"
    r"|</?(?P<tag>[a-z][\w-]*)[^<>]*>|<[!?][^<>]*>|(?P<entity>&#?\w+;)",
    re.DOTALL | re.IGNORECASE,
)
_INLINE_TAGS: Final = frozenset({"a", "abbr", "b", "em", "i", "img", "mark", "small", "span", "strong", "u"})
_CODE_TAGS: Final = frozenset({"code", "kbd", "samp", "tt", "var"})


def inline_tag(tag: str, start: int, end: int) -> Iterator[Run]:
    """Comments stay, since they may silence a sentence."""
    found = _HTML.match(tag)
    name = ((found and found["tag"]) or "").lower()
    if tag.startswith("<!--"):
        yield Run(start, end)
    elif name in _CODE_TAGS or name in ("br", "li", "p"):
        yield Run(start, end, "`" if name in _CODE_TAGS else "\n")


def html_passages(source: str) -> Iterator[tuple[list[Run], bool]]:
    """The text between the block tags of an HTML block, and whether it is a heading."""
    runs: list[Run] = []
    at = 0
    for found in _HTML.finditer(source):
        runs.append(Run(at, found.start()))
        at, name = found.end(), (found["tag"] or "").lower()
        if found["entity"]:
            runs.append(Run(*found.span(), unescape(found[0])))
        elif found["comment"] or name in _CODE_TAGS or name == "br":
            runs += inline_tag(found[0], *found.span())
        elif name not in _INLINE_TAGS:
            yield runs, re.fullmatch(r"h\d|th|summary", name) is not None and found[0][1] == "/"
            runs = []
    yield [*runs, Run(at, len(source))], False
