"""Every hook. Each returns a mapping from names to objects, and is called once, when an engine is built."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TypeAlias, TypeVar

import pluggy

from revgram._api.engine import Paraphraser
from revgram._deduction.strategies import Agenda, Selector
from revgram._forest.scoring import Scoring
from revgram._grammar.meanings import MeaningKind, Notation
from revgram._grammar.rules import Grammar
from revgram._grammar.tokens import Lexicon, Tokeniser, Vocabulary
from revgram._hooks.verbs import Verbs
from revgram._input.documents import Reader
from revgram._input.source import Source
from revgram._input.theories import Theory
from revgram._monitor.candidates import Preference
from revgram._monitor.listener import Monitor
from revgram._registry.configurable import Configurable
from revgram._search.repairs import Repair
from revgram._search.scorers import Scorer

_Offer = TypeVar("_Offer")
Chosen: TypeAlias = Mapping[str, _Offer | Configurable[_Offer]]
"""What an option chooses among. Each may have options of its own."""

hookimpl = pluggy.HookimplMarker("revgram")
"""The decorator that marks a function or a method as a plugin's hook."""
_hookspec = pluggy.HookspecMarker("revgram")


@_hookspec
def revgram_selectors() -> Chosen[Selector]:
    """Selection functions, for `select=`: which daughter generation works on next.

    return {"rightmost": lambda daughters: daughters[-1]}
    """
    raise NotImplementedError


@_hookspec
def revgram_agendas() -> Chosen[Callable[[int], Agenda]]:
    """Agendas, for `agenda=`: the order in which items are taken up. Each is made from the seed.

    class Stack(list):
        push = list.append

    return {"stack": lambda seed: Stack()}
    """
    raise NotImplementedError


@_hookspec
def revgram_monitors() -> Chosen[Monitor]:
    """Monitors, for `monitor=`: how the unambiguous wordings are found.

    return {"plain": lambda listener: filter(listener.is_clear, listener.wordings())}
    """
    raise NotImplementedError


@_hookspec
def revgram_preferences() -> Chosen[Preference]:
    """Preferences, for `prefer=`: what each use of a rule costs.

    return {"flat": lambda rule: 1}
    """
    raise NotImplementedError


@_hookspec
def revgram_scorings() -> Chosen[Scoring]:
    """Scorings, for `scoring=`: how a phrase's own log weights and its daughters' results combine.

    return {"weakest": lambda own, daughters: (min([0, *own, *(score for score, in daughters)]),)}
    """
    raise NotImplementedError


@_hookspec
def revgram_scorers() -> Chosen[Callable[[Grammar], Scorer]]:
    """Scorers, for `scorer=` and `% scorer`: what each use of a rule adds to the score of a reading.

    return {"near": lambda grammar: lambda use: -0.1 * (use.split - use.start)}
    """
    raise NotImplementedError


@_hookspec
def revgram_paraphrasers() -> Chosen[Paraphraser]:
    """Paraphrasers, for `paraphrase=` and `% paraphrase`: how `clarify` words a reading.

    def afresh(engine, text, reading, max_length):
        return engine.say(reading.meaning, max_length).text

    return {"afresh": afresh}
    """
    raise NotImplementedError


@_hookspec
def revgram_repairs() -> Chosen[Callable[[Grammar], Repair]]:
    """Repairs, for `repair=`: the words that a token of a text without readings may stand for.

    return {"lower": lambda grammar: lambda token: [([token.lower()], -1.0)]}
    """
    raise NotImplementedError


@_hookspec
def revgram_verbs() -> Verbs:
    """The work behind some methods of `Engine` and verbs of the command. `Verbs` has their types.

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


@_hookspec
def revgram_theories() -> Mapping[str, Callable[[Source], Theory]]:
    """Readers of rules and ontologies, for `verbalise`, by the suffix of their files.

    return {"rules": lambda source: Theory([Statement(rule, rule) for rule in source.text.split(";")])}
    """
    raise NotImplementedError


@_hookspec
def revgram_readers() -> Mapping[str, Reader]:
    """Document readers for `lint`, by the suffix of their files.

    def read_quotations(document):
        text = document.text()
        return Content(text, [Passage([Run(*found.span(1))]) for found in re.finditer('"(.+?)"', text)])

    return {"strings": read_quotations}
    """
    raise NotImplementedError
