"""ACE's configuration file. It is not TDL: a path needs no quotes, and may have stops in it."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Final, NamedTuple

from revgram import GrammarError
from revgram.plugin import Source
from revgram_plugins.delphin.files import Files, beside

_GAP: Final = re.compile(r"(?:\s|;.*|#\|(?s:.*?)\|#)*")
_DIRECTIVE: Final = re.compile(r':(?:begin|end)\s+:config\s*\.|:?include\s+"([^"\n]*)"\s*\.')
_NAME: Final = re.compile(r"([\w+*-]+)\s*:=")
_VALUE: Final = re.compile(r'"([^"\n]*)"|(?!\S*:=)([^\s";]*[^\s";.])')

USED: Final = frozenset(
    """
    chart-dependencies cons-type deleted-daughters diff-list-type enable-icons fragment-only-rules
    generation-ignore-lexemes generation-ignore-rules generation-ignore-signs generation-packing-restrictor
    generation-roots generation-trigger-rules generic-les-for-semantic-index grammar-top hook-path icons-left
    icons-right idiom-rules invent-ltop irregular-forms label-path lattice-mapping-context-path
    lattice-mapping-input-path lattice-mapping-output-path lattice-mapping-position-path lex-carg-path
    lex-rels-path lexicon-last-token-path lexicon-tokens-path list-type mrs-deleted-roles mrs-hcons-list
    mrs-icons-list mrs-rels-list non-idiom-root null-type orth-path ortho-max-rules parse-node-labels
    parsing-packing-restrictor parsing-roots preprocessor preprocessor-modules rule-rels-path semantics-path
    skolem-feature spanning-only-rules token-form-path token-from-path token-id-path token-mapping
    token-posprobs-path token-postags-path token-to-path token-type top-type variable-property-mapping
    """.split()  # noqa: SIM905
)

NEEDLESS: Final = frozenset(
    """
    extra-erg-dag-stash freezer-megabytes generalize-edge-top-types handle-type hyper-active-rules
    index-accessibility-filtering lex-pred-path process-chart-dependencies-before-lexical-parsing
    quickcheck-code quickcheck-instance semarg-type simplify-lexicon version
    """.split()  # noqa: SIM905
)
"""These tune ACE's own speed, or say what we find out from the grammar."""


class Setting(NamedTuple):
    values: list[str]
    source: Source
    line: int

    def paths(self, suffix: str = "") -> list[Path]:
        return [beside(self.source, value, suffix) for value in self.values]


def read_settings(source: Source, files: Files, including: tuple[Path, ...] = ()) -> dict[str, Setting]:
    """The settings by name. A later one replaces an earlier."""
    text = source.text
    settings: dict[str, Setting] = {}
    place = _after_gap(text, 0)
    while place < len(text):
        line = source.line(place)
        if directive := _DIRECTIVE.match(text, place):
            if directive[1] is not None:
                path = beside(source, directive[1], ".tdl")
                if path.resolve() in including:
                    raise source.error(GrammarError, place, f"{path.name} includes itself")
                included = files.open(path, source.file, line)
                settings |= read_settings(included, files, (*including, path.resolve()))
            place = _after_gap(text, directive.end())
            continue
        name = _NAME.match(text, place)
        if name is None:
            raise source.error(GrammarError, place, _NO_SETTING)
        values = []
        place = _after_gap(text, name.end())
        while not _NAME.match(text, place) and (value := _VALUE.match(text, place)):
            values.append(value[2] or value[1])
            place = _after_gap(text, value.end())
        if not text.startswith(".", place):
            raise source.error(GrammarError, place, f"expected a full stop at the end of {name[1]}")
        settings[name[1].lower()] = Setting(values, source, line)
        place = _after_gap(text, place + 1)
    return settings


_NO_SETTING: Final = (
    'expected a setting, such as grammar-top := "top.tdl". A DELPH-IN grammar is loaded through '
    "ACE's configuration file, which is usually ace/config.tdl"
)


def _after_gap(text: str, place: int) -> int:
    gap = _GAP.match(text, place)
    return place if gap is None else gap.end()
