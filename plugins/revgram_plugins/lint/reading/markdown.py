"""The reader for Markdown: CommonMark, with tables, strikethrough, task lists, footnotes and front matter.

The library gives lines for blocks and no places for what is inside them. So each line of a block is found
again in the file, and each inline token in its block, from left to right.
"""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import zip_longest
from typing import Any, Final

from markdown_it import MarkdownIt, rules_inline
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

from revgram.plugin import Content, Document, Passage, Run
from revgram_plugins.lint.reading.hypertext import html_passages, inline_tag
from revgram_plugins.lint.reading.lines import Lines

_FRONT_MATTER: Final = re.compile(
    r"\A\s*(?:---[ \t]*[\r\n]+(?=[\w\"'#-]).*?[\r\n](?:---|\.\.\.)|\+\+\+.*?[\r\n]\+\+\+)[ \t]*(?![^\r\n])",
    re.DOTALL,
)
_SETTING: Final = re.compile(r"[\r\n][\w\"'.-]+ *[:=]")
_ITEM_MARK: Final = re.compile(r"\[[ xX]\] |\[![A-Z]+\]\s*|\[\^[^\]\s]+\]: *|(?:!!!|:::).*\n?")
_NOT_PROSE: Final = re.compile(r"\[\^[^\]\s]+\]|\{#[\w-]+\}|\{:[^}\n]*\}|\{%[^\n]*?%\}")


def _noting_span(rule: Callable[[StateInline, bool], bool]) -> Callable[[StateInline, bool], bool]:
    """An inline rule that leaves, on the last token that it makes, the slice that it read."""

    def noted(state: StateInline, silent: bool) -> bool:
        start, made = state.pos, len(state.tokens)
        found = rule(state, silent)
        if found and len(state.tokens) > made:
            state.tokens[-1].meta["span"] = start, state.pos
        return found

    return noted


@cache
def _parser() -> MarkdownIt:
    # Inlines are parsed block by block, so that a long file never has all of its tokens in memory.
    parser = MarkdownIt("commonmark", {"maxNesting": 100}).enable(["table", "strikethrough"])
    parser.core.ruler.disable(["inline", "text_join"])
    for name in ("link", "image", "autolink", "backticks"):
        parser.inline.ruler.at(name, _noting_span(getattr(rules_inline, name.removesuffix("s"))))
    return parser


def read(document: Document) -> Content:
    text = document.text()
    return Content(text, _passages(text))


def _passages(text: str) -> Iterator[Passage]:
    lines, body = Lines(text), text
    if (front := _FRONT_MATTER.match(text)) and _SETTING.search(front[0]):
        body = re.sub(r"[^\r\n]", " ", front[0]) + text[front.end() :]
    references: dict[str, Any] = {}
    tokens = _parser().parse(body, references)
    reached = 0
    for opener, token in zip([None, *tokens], tokens, strict=False):
        if token.map is None or token.type not in ("inline", "html_block") or not token.content.strip():
            continue
        kind = opener.type if opener and token.type == "inline" else ""
        block = _Block(token.content, lines, token.map[0], reached, in_cell=kind in ("td_open", "th_open"))
        reached = block.end
        if token.type == "html_block":
            yield from (Passage(block.placed(runs), title) for runs, title in html_passages(token.content))
        elif not token.content.startswith("$$"):
            children = _parser().inline.parse(token.content, _parser(), references, [])
            runs = block.placed(list(_inline_runs(token.content, children)))
            yield Passage(runs, kind in ("heading_open", "th_open"), list(_stressed(children)))


class _Block:
    """Where the content of a block stands in the file, which also has its indents and quotation marks."""

    def __init__(self, content: str, lines: Lines, first: int, reached: int, in_cell: bool) -> None:
        self._starts: list[int] = []
        self._shifts: list[int] = []
        self.end = reached
        at = 0
        for (start, end), line in zip(
            (lines.spans[number] for number in range(first, len(lines.spans))),
            content.split("\n"),
            strict=False,
        ):
            bare = line.strip()
            written = bare.replace("|", "\\|") if in_cell else bare
            search = lines.text.find if in_cell else lines.text.rfind
            place = max(start, search(written, max(start, min(reached, end)), end))
            inner = at + len(line) - len(line.lstrip())
            self._starts.append(at)
            self._shifts.append(place - inner)
            for pipe in re.finditer(r"\|", bare) if in_cell else ():
                self._starts.append(inner + pipe.start())
                self._shifts.append(self._shifts[-1] + 1)
            at += len(line) + 1
            self.end = place + len(written) if bare else self.end
        self._content = content

    def placed(self, runs: Sequence[Run]) -> list[Run]:
        """Runs of the content as runs of the file."""
        placed = []
        for start, end, shown in runs:
            while start < end:
                part = bisect_right(self._starts, start) - 1
                following = self._starts[part + 1] if part + 1 < len(self._starts) else end
                stop, shift = min(end, following), self._shifts[part]
                text = self._content[start:stop] if shown is None else shown
                if shown is None and (indent := len(text) - len(text.lstrip())) and text.strip():
                    stop, text = start + indent, text[:indent]  # tabs may have been expanded
                differs = shown is not None or text.isspace()
                placed.append(Run(start + shift, stop + shift, text if differs else None))
                start, shown = stop, None if shown is None else ""
        return placed


def _inline_runs(source: str, tokens: Sequence[Token]) -> Iterator[Run]:
    lead = mark.end() if (mark := _ITEM_MARK.match(source)) else 0
    at = hidden = 0
    for token, following in zip_longest(tokens, tokens[1:]):
        runs: list[Run] = []
        if "span" in token.meta:
            start, at = token.meta["span"]
            if token.type == "code_inline":
                ticks = len(token.markup)
                runs = [
                    Run(start, start + ticks, "`"),
                    Run(start + ticks, at - ticks),
                    Run(at - ticks, at, "`"),
                ]
            elif token.markup == "autolink":
                runs = [Run(start + 1, at - 1)]
        elif token.type == "link_open":
            hidden += token.markup == "autolink"
            at = source.index("<" if token.markup else "[", at) + 1
        else:
            literal = token.content if token.type in ("text", "html_inline") else token.markup or "\n"
            start = source.find(literal, at)
            if start < 0:
                continue
            at = start + len(literal)
            if token.type == "text":
                runs = list(_without(_NOT_PROSE, source, start, at))
            elif token.type == "html_inline":
                runs = list(inline_tag(literal, start, at))
                hidden += {"<sup>": 1, "</sup>": -bool(hidden)}.get(literal.lower(), 0)
            elif token.type == "softbreak" and following and following.type == "link_open":
                runs = [Run(start, at, " ")]  # the capital of a title begins no sentence
            elif token.nesting == 0:
                runs = [Run(start, at, None if token.content == literal else token.content or "\n")]
        hidden += (token.type == "s_open") - (token.type == "s_close")
        hidden -= token.type == "link_close" and token.markup == "autolink"
        if not hidden:
            yield from (run._replace(start=max(run.start, lead)) for run in runs if run.end > lead)


def _without(pattern: re.Pattern[str], source: str, start: int, end: int) -> Iterator[Run]:
    for found in pattern.finditer(source, start, end):
        yield Run(start, found.start())
        start = found.end()
    yield Run(start, end)


def _stressed(tokens: Sequence[Token]) -> Iterator[str]:
    for before, token, after in zip(tokens, tokens[1:], tokens[2:], strict=False):
        if before.type in ("strong_open", "em_open") and token.type == "text" and after.nesting < 0:
            yield " ".join(token.content.split())
