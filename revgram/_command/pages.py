"""A file's statements as a page, for review by someone who knows the subject and no logic."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from html import escape
from typing import Final, NamedTuple

from revgram._api.verbalising import Verbalised
from revgram._input.theories import Subject

_ITEM: Final = re.compile(r"^( +- )?(.*)$", re.MULTILINE)
_MARKUP: Final = re.compile(r"[\\`*_\[\]<>&|~#$]|^[-+=]|(?<=^\d)[.)]|(?<=^\d\d)[.)]|:(?=//)|(?<=www)\.|@")
_STYLE: Final = """\
body { font: 1rem/1.5 system-ui, sans-serif; max-width: 46rem; margin: 2rem auto; padding: 0 1rem }
h3 { margin-bottom: 0 } li { margin: .25rem 0 }
summary { cursor: pointer; white-space: pre-wrap; display: block }
code { font-size: .85em; overflow-wrap: anywhere } .about, code { color: #555 } .about { margin: 0 }"""


class Page(NamedTuple):
    title: str
    notes: Iterable[str]
    statements: list[Verbalised]

    def summary(self) -> str:
        said = sum(one.proved for one in self.statements)
        return f"Statements: {len(self.statements)}. Said in words that have one reading: {said}."

    def sections(self) -> dict[str, dict[Subject | None, list[Verbalised]]]:
        found: dict[str, dict[Subject | None, list[Verbalised]]] = {}
        for one in self.statements:
            if one.proved:
                section = one.subject.section if one.subject else "Statements"
                found.setdefault(section, {}).setdefault(one.subject, []).append(one)
        return found

    def unsaid(self) -> list[Verbalised]:
        return [one for one in self.statements if not one.proved]


def _plain(text: str) -> str:
    """Text on one line that Markdown shows as it is."""
    return _MARKUP.sub(r"\\\g<0>", " ".join(text.split()))


def _sentence(note: str) -> str:
    return f"{note[:1].upper()}{note[1:].rstrip('.')}."


def markdown(page: Page) -> Iterator[str]:
    yield from (f"# {_plain(page.title)}", "", page.summary())
    for note in page.notes:
        yield from ("", _plain(_sentence(note)))
    for section, groups in page.sections().items():
        yield from ("", f"## {_plain(section)}")
        for subject, statements in groups.items():
            if subject is not None:
                yield from ("", f"### {_plain(subject.heading)}")
                yield from ("", f"> {_plain(subject.description)}") if subject.description else ()
            yield ""
            for one in statements:
                yield from ((margin or "- ") + _plain(line) for margin, line in _ITEM.findall(one.text or ""))
    if unsaid := page.unsaid():
        yield from ("", "## Not said", "")
        yield from (f"- {_plain(one.axiom)}\\\n  {_plain(_sentence(one.reason or ''))}" for one in unsaid)


def html(page: Page) -> Iterator[str]:
    """A click on a sentence shows its axiom."""
    yield '<!DOCTYPE html>\n<html lang="en">\n<meta charset="utf-8">'
    yield '<meta name="viewport" content="width=device-width, initial-scale=1">'
    yield f"<title>{escape(page.title)}</title>\n<style>\n{_STYLE}\n</style>\n<h1>{escape(page.title)}</h1>"
    yield f"<p>{page.summary()} Click a sentence to see its source.</p>"
    yield from (f"<p>{escape(_sentence(note))}</p>" for note in page.notes)
    for section, groups in page.sections().items():
        yield f"<h2>{escape(section)}</h2>"
        for subject, statements in groups.items():
            if subject is not None:
                yield f"<h3>{escape(subject.heading)}</h3>"
                yield from (
                    [f'<p class="about">{escape(subject.description)}</p>'] if subject.description else ()
                )
            yield "<ul>"
            for one in statements:
                summary = f"<summary>{escape(one.text or '')}</summary>"
                yield f"<li><details>{summary}<code>{escape(one.axiom)}</code></details></li>"
            yield "</ul>"
    if unsaid := page.unsaid():
        yield "<h2>Not said</h2>\n<ul>"
        for one in unsaid:
            yield f"<li><code>{escape(one.axiom)}</code><br>{escape(_sentence(one.reason or ''))}</li>"
        yield "</ul>"
    yield "</html>"
