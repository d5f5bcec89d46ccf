"""The word classes of the logic grammar, and which symbols have a word in each."""

from __future__ import annotations

import re
from typing import Final

from revgram_plugins.logic import formulas as f
from revgram_plugins.logic.formulas import Symbol

_MANY: Final = 4
_FUNCTIONS: Final = {
    "name": (0,),
    "person name": (0,),
    "function noun": (1, 2, 3, _MANY),
    "binary noun": (2,),
}
_PREDICATES: Final = {
    "statement name": (0,),
    **dict.fromkeys(("noun", "person noun", "mass noun", "adjective", "predicate adjective", "adverb"), (1,)),
    **dict.fromkeys(("intransitive verb", "past intransitive verb", "can intransitive verb"), (1,)),
    **dict.fromkeys(("transitive verb", "past transitive verb", "can transitive verb", "role verb"), (2,)),
    **dict.fromkeys(
        ("relation noun", "relation adjective", "preposition", "role noun", "possessed noun"), (2,)
    ),
    **dict.fromkeys(("ditransitive verb", "past ditransitive verb", "pair preposition"), (3,)),
    "relation name": (3, _MANY),
}
CLASSES: Final = (*_FUNCTIONS, *_PREDICATES)

STRING: Final = re.compile(r'"(?=.{1,500}"$)[!#-_a-~\w]+(?: [!#-_a-~\w]+)*"')
"""The name of a constant that is a text, and that the tokeniser reads as one token."""


def served(word_class: str, name: str) -> list[Symbol]:
    """The symbols that a word can say, in the form that `general` gives them."""
    arities = _PREDICATES.get(word_class) or _FUNCTIONS.get(word_class, ())
    return [Symbol(name, word_class in _PREDICATES, arity) for arity in arities]


def general(symbol: Symbol) -> Symbol:
    """One word serves all the long uses of a name."""
    return symbol._replace(arity=min(symbol.arity, _MANY))


def is_value(name: str) -> bool:
    """Whether a constant is a number or a text, which is written as it is."""
    return bool((f.NUMBER.fullmatch(name) and len(name) <= 100) or STRING.fullmatch(name))


def needs_word(symbol: Symbol) -> bool:
    """Whether the grammar has no words of its own for a symbol."""
    name, arity = symbol.name, symbol.arity
    if symbol.is_predicate:
        return not ((name in f.COMPARISONS and arity == 2) or (name == f.DISTINCT and arity > 2))
    return not (
        (name in f.OPERATORS and arity == 2) or (name, arity) == ("-", 1) or (not arity and is_value(name))
    )
