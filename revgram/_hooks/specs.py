"""Every hook. Each returns a mapping from names to objects, and is called once, when an engine is built."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

import pluggy

from revgram._deduction.strategies import Agenda, Selector
from revgram._forest.scoring import Scoring
from revgram._grammar.meanings import MeaningKind, Notation
from revgram._grammar.rules import Grammar
from revgram._grammar.tokens import Lexicon, Tokeniser, Vocabulary
from revgram._input.source import Source
from revgram._monitor.candidates import Preference
from revgram._monitor.listener import Monitor
from revgram._search.repairs import Repair

hookimpl = pluggy.HookimplMarker("revgram")
_hookspec = pluggy.HookspecMarker("revgram")


@_hookspec
def revgram_selectors() -> Mapping[str, Selector]:
    """Selection functions, for `select=`: which daughter generation works on next.

    return {"rightmost": lambda daughters: daughters[-1]}
    """
    raise NotImplementedError


@_hookspec
def revgram_agendas() -> Mapping[str, Callable[[int], Agenda]]:
    """Agendas, for `agenda=`: the order in which items are taken up. Each is made from the seed.

    class Stack(list):
        push = list.append

    return {"stack": lambda seed: Stack()}
    """
    raise NotImplementedError


@_hookspec
def revgram_monitors() -> Mapping[str, Monitor]:
    """Monitors, for `monitor=`: how the unambiguous wordings are found.

    return {"plain": lambda listener: filter(listener.is_clear, listener.wordings())}
    """
    raise NotImplementedError


@_hookspec
def revgram_preferences() -> Mapping[str, Preference]:
    """Preferences, for `prefer=`: what each use of a rule costs.

    return {"flat": lambda rule: 1}
    """
    raise NotImplementedError


@_hookspec
def revgram_scorings() -> Mapping[str, Scoring]:
    """Scorings, for `scoring=`: how a phrase's own log weights and its daughters' results combine.

    return {"weakest": lambda own, daughters: (min([0, *own, *(score for score, in daughters)]),)}
    """
    raise NotImplementedError


@_hookspec
def revgram_repairs() -> Mapping[str, Callable[[Grammar], Repair]]:
    """Repairs, for `repair=`: the words that a token of a text without readings may stand for.

    return {"lower": lambda grammar: lambda token: [([token.lower()], -1.0)]}
    """
    raise NotImplementedError


@_hookspec
def revgram_verbs() -> Mapping[str, Callable[..., Any]]:
    """The work behind three methods of `Engine`, each given the engine first:
    `clarify(engine, text, max_length)`, `audit(engine, sentences)` and `dialogue(engine)`.

    def audit(engine, sentences):
        return (found for found in map(engine.clarify, sentences) if len(found.readings) > 2)

    return {"audit": audit}
    """
    raise NotImplementedError


@_hookspec
def revgram_formats() -> Mapping[str, Callable[[Source], Grammar]]:
    """Grammar readers, by the suffix of their files.

    def read_word_list(source):
        word = structure({NAME: "Word"}, 0)
        return Grammar(tuple(Rule(word, (text,)) for text in source.text.split()), start=word)

    return {"words": read_word_list}
    """
    raise NotImplementedError


@_hookspec
def revgram_writers() -> Mapping[str, Callable[[Grammar], str]]:
    """Grammar writers, for `revgram convert --to`.

    return {"names": lambda grammar: "\\n".join(rule.name for rule in grammar.rules)}
    """
    raise NotImplementedError


@_hookspec
def revgram_grammars() -> Mapping[str, Path]:
    """Grammars that `load` finds by name.

    return {"recipes": Path(__file__).with_name("recipes.rg")}
    """
    raise NotImplementedError


@_hookspec
def revgram_tokenisers() -> Mapping[str, Callable[[Grammar], Tokeniser]]:
    """Tokenisers, for `% tokeniser`.

    class Letters:
        split = staticmethod(list)
        join = staticmethod("".join)

    return {"letters": lambda grammar: Letters()}
    """
    raise NotImplementedError


@_hookspec
def revgram_notations() -> Mapping[str, Callable[[Grammar], Notation]]:
    """Notations for meanings, for `% notation`.

    class Verbatim:
        read = staticmethod(str.strip)
        write = staticmethod(str)

    return {"verbatim": lambda grammar: Verbatim()}
    """
    raise NotImplementedError


@_hookspec
def revgram_kinds() -> Mapping[str, Callable[[Grammar], MeaningKind]]:
    """Kinds of meaning, for `% kind`: how meanings are composed, compared and indexed for generation.

    return {"bag": BagKind}
    """
    raise NotImplementedError


@_hookspec
def revgram_lexicons() -> Mapping[str, Callable[[Grammar], Lexicon]]:
    """Lexical lookup beyond the grammar's own entries, for `% lexicon`.

    return {"numbers": lambda grammar: Numbers()}
    """
    raise NotImplementedError


@_hookspec
def revgram_vocabularies() -> Mapping[str, Callable[[Grammar], Vocabulary]]:
    """Vocabularies, for `% vocabulary`: what `with_words` and `with_words_for` do.

    return {"glossary": GlossaryVocabulary}
    """
    raise NotImplementedError
