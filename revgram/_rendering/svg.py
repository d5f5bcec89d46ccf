"""Trees as SVG pictures."""

from __future__ import annotations

from html import escape
from textwrap import wrap
from typing import Final
from unicodedata import combining, east_asian_width

from revgram._rendering.nodes import Node

ROW: Final = 56
GAP: Final = 16
_LINE: Final = 14
_LETTER: Final = 7.3  # of a monospace font at 12 pixels
_LONGEST_LINE: Final = 32
_MOST_LINES: Final = 8


class Label:
    """A node's text, in lines. What is cut off shows when the pointer rests on it."""

    def __init__(self, lines: list[str], word: bool = False, title: str = "") -> None:
        lines = lines if len(lines) <= _MOST_LINES else [*lines[: _MOST_LINES - 1], "…"]
        self.lines = [
            line if len(line) <= _LONGEST_LINE else line[: _LONGEST_LINE - 1] + "…" for line in lines
        ]
        self.word = word
        self.title = title or " ".join(lines)
        self.width = GAP + _LETTER * max([_columns(line) for line in self.lines])
        self.height = _LINE * len(self.lines) + 4
        self.x = 0.0  # of its middle
        self.y = 0.0  # of its top


def _columns(text: str) -> int:
    return sum([0 if combining(c) else 2 if east_asian_width(c) in "WF" else 1 for c in text])


def _xml(text: str) -> str:
    """XML has no way to write most control characters."""
    return escape("".join([c if c.isprintable() else "\ufffd" for c in text]))


class Canvas:
    """Collects shapes. They are black on white, so that a dark page does not hide them."""

    def __init__(self) -> None:
        self._lines: list[str] = []
        self._shapes: list[str] = []
        self._width = 0.0
        self._height = 0.0

    def line(self, x: float, y: float, below: Label, colour: str = "black") -> None:
        self._lines.append(f'<path d="M{x:.1f} {y:.1f}L{below.x:.1f} {below.y:.1f}" stroke="{colour}"/>')

    def dot(self, x: float, y: float, colour: str, title: str) -> None:
        self._shapes.append(
            f'<circle cx="{x:.1f}" cy="{y:.1f}" r="4" fill="{colour}"><title>{_xml(title)}</title></circle>'
        )

    def label(self, label: Label) -> None:
        left, width = label.x - label.width / 2, label.width
        self._width = max(self._width, left + width)
        self._height = max(self._height, label.y + label.height)
        parts = [
            f'<g class="{"word" if label.word else "phrase"}"><title>{_xml(label.title)}</title>',
            f'<rect x="{left + 4:.1f}" y="{label.y:.1f}" width="{width - 8:.1f}" height="{label.height}"',
            ' fill="white"/>',
        ]
        for row, line in enumerate(label.lines):
            style = 'font-style="italic"' if label.word else 'fill="#555"' if row else 'font-weight="bold"'
            parts.append(
                f'<text x="{label.x:.1f}" y="{label.y + _LINE * row + 13:.1f}" {style}>{_xml(line)}</text>'
            )
        self._shapes.append("".join(parts) + "</g>")

    def svg(self) -> str:
        width, height = round(self._width) + 2 * GAP, round(self._height) + 2 * GAP
        head = (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
            f'viewBox="{-GAP} {-GAP} {width} {height}" '
            'font-family="monospace" font-size="12" text-anchor="middle">'
        )
        paper = f'<rect x="{-GAP}" y="{-GAP}" width="{width}" height="{height}" fill="white"/>'
        return "\n".join([head, paper, *self._lines, *self._shapes, "</svg>"])


def _label(node: Node | str) -> Label:
    if isinstance(node, str):
        return Label([node], word=True)
    heading = node._heading()
    values = wrap(heading.removeprefix(node.label), _LONGEST_LINE, break_on_hyphens=False)
    return Label([node.label, *values], title=f"{heading} by {node.rule.name}")


def draw_tree(tree: Node) -> str:
    """Each phrase has a strip of the picture to itself, and stands in the middle of it."""
    nodes: list[Node | str] = [tree]
    levels = [0]
    below: list[range] = []
    for place, node in enumerate(nodes):
        children = () if isinstance(node, str) else node.children or ("∅",)
        below.append(range(len(nodes), len(nodes) + len(children)))
        nodes += children
        levels += [levels[place] + 1] * len(children)
    labels = [_label(node) for node in nodes]
    strips = [0.0] * len(nodes)
    heights = [0] * (levels[-1] + 1)
    for place in range(len(nodes) - 1, -1, -1):
        strips[place] = max(labels[place].width, sum([strips[child] for child in below[place]]))
        heights[levels[place]] = max(heights[levels[place]], labels[place].height)

    canvas = Canvas()
    labels[0].x = strips[0] / 2
    for label, level, places in zip(labels, levels, below, strict=True):
        left = label.x - sum([strips[child] for child in places]) / 2
        for child in places:
            labels[child].x, labels[child].y = left + strips[child] / 2, label.y + heights[level] + ROW / 2
            left += strips[child]
            canvas.line(label.x, label.y + label.height, labels[child])
        canvas.label(label)
    return canvas.svg()
