"""Meanings written as `.rg` values."""

from __future__ import annotations

from revgram import MeaningError
from revgram.plugin import Source, Term, write_term


class TermNotation:
    """Reads and writes any value. Structures are read as open."""

    def read(self, text: str) -> Term:
        # A command that only parses, with its grammar from the cache, needs none of the reader.
        from revgram_plugins.formats.rg.recipes import Fault, Recipe, Scope, build
        from revgram_plugins.formats.rg.scanner import END, Scanner
        from revgram_plugins.formats.rg.values import ValueReader

        scanner = Scanner(Source(text), MeaningError)
        scanner.advance()
        if scanner.kind == END:
            raise scanner.expected("a meaning")
        values = ValueReader(scanner)
        recipe: Recipe = []
        values.value(recipe)
        if scanner.kind != END:
            raise scanner.expected("the end of the meaning", values.stray_bracket())
        scope = Scope()
        try:
            return scope.resolve(build(recipe, scope))[0]
        except Fault as fault:
            raise scanner.error(fault.message, fault.offset) from None

    def write(self, meaning: Term) -> str:
        return write_term(meaning)
