"""Sentences from the English pages of manuals in HTML, such as those that Debian packages."""

import random
import re
from html.parser import HTMLParser
from pathlib import Path

CODE = {"code", "tt", "kbd", "samp"}
LANGUAGE = re.compile(r"/translations/|/(?!en-)[a-z]{2}-[A-Z]{2}/")
BOUNDARY = re.compile(r"(?<!e\.g\.)(?<!i\.e\.)(?<=[.?!])\s+(?=[A-Z`])")
PROSE = re.compile(r"[A-Z`][\w\s`'’\"“”,;:()/.%-]*[\w`)]\.")
CHOICES = re.compile(r"\b(?:and|or|for|in|to|with|on|from|as|at|by)\b")
FEWEST_CHOICES = 2  # a sentence with fewer such words has little to teach
FEWEST_WORDS, MOST_WORDS = 10, 32


class Paragraphs(HTMLParser):
    """The texts of a page's paragraphs, with inline code between backticks."""

    def __init__(self, page):
        super().__init__()
        self.texts, self._is_open = [], False
        self.feed(page)

    def handle_starttag(self, tag, attributes):
        if tag == "p":
            self.texts.append("")
            self._is_open = True
        self.handle_data("`" * (tag in CODE))

    def handle_endtag(self, tag):
        self.handle_data("`" * (tag in CODE))
        self._is_open &= tag != "p"

    def handle_data(self, data):
        if self._is_open:
            self.texts[-1] += data


def sentences(folder):
    """Each once, in an order that is random but the same on every run."""
    found = set()
    for page in Path(folder).rglob("*.html"):
        if page.is_file() and not LANGUAGE.search(page.as_posix()):
            for text in Paragraphs(page.read_text(encoding="utf-8", errors="replace")).texts:
                found.update(filter(is_instructive, BOUNDARY.split(" ".join(text.split()))))
    return random.Random(0).sample(sorted(found), len(found))


def is_instructive(text):
    is_paired = text.count("(") == text.count(")") and text.count("`") % 2 == 0 and "``" not in text
    is_fitting = FEWEST_WORDS <= len(text.split()) <= MOST_WORDS and PROSE.fullmatch(text)
    return is_paired and is_fitting and len(CHOICES.findall(text)) >= FEWEST_CHOICES
