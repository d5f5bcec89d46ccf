"""What the `logic` grammar needs beside its rules. Each part is imported when it is first used."""

from __future__ import annotations

from collections.abc import Callable

from revgram.plugin import (
    Grammar,
    Lexicon,
    MeaningKind,
    Notation,
    Source,
    Theory,
    Tokeniser,
    Vocabulary,
    hookimpl,
)


def _kind(grammar: Grammar) -> MeaningKind:
    from revgram_plugins.logic.kind import FormulaKind

    return FormulaKind(grammar)


def _notation(grammar: Grammar) -> Notation:
    from revgram_plugins.logic.notation import FormulaNotation

    return FormulaNotation()


def _tokeniser(grammar: Grammar) -> Tokeniser:
    from revgram_plugins.logic.tokeniser import FormulaTokeniser

    return FormulaTokeniser(grammar)


def _vocabulary(grammar: Grammar) -> Vocabulary:
    from revgram_plugins.logic.vocabulary import FormulaVocabulary

    return FormulaVocabulary(grammar)


def _lexicon(grammar: Grammar) -> Lexicon:
    from revgram_plugins.logic.lexicon import lexicon_of

    return lexicon_of(grammar)


def _ontology(source: Source) -> Theory:
    from revgram_plugins.logic.readers import owl

    return owl.read(source)


def _script(source: Source) -> Theory:
    from revgram_plugins.logic.readers import smtlib

    return smtlib.read(source)


def _lines(source: Source) -> Theory:
    from revgram_plugins.logic.readers import lines

    return lines.read(source)


@hookimpl
def revgram_lexicons() -> dict[str, Callable[[Grammar], Lexicon]]:
    return {"formula": _lexicon}


@hookimpl
def revgram_theories() -> dict[str, Callable[[Source], Theory]]:
    return {
        **dict.fromkeys(("owl", "ofn", "owx", "omn", "rdf", "xml", "ttl", "nt"), _ontology),
        **dict.fromkeys(("smt2", "smt"), _script),
        **dict.fromkeys(("txt", "fol", "tsv"), _lines),
    }


@hookimpl
def revgram_kinds() -> dict[str, Callable[[Grammar], MeaningKind]]:
    return {"formula": _kind}


@hookimpl
def revgram_notations() -> dict[str, Callable[[Grammar], Notation]]:
    return {"formula": _notation}


@hookimpl
def revgram_tokenisers() -> dict[str, Callable[[Grammar], Tokeniser]]:
    return {"formula": _tokeniser}


@hookimpl
def revgram_vocabularies() -> dict[str, Callable[[Grammar], Vocabulary]]:
    return {"formula": _vocabulary}
