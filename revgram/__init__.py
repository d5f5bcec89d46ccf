"""One grammar in both directions: parse, generate, and say things that have only one meaning."""

from revgram._api.engine import Engine, load, loads
from revgram._api.generating import Wordings
from revgram._api.parsing import Readings
from revgram._api.results import Meaning, Reading, Stats, Utterance
from revgram._errors import (
    GrammarError,
    LimitExceeded,
    MeaningError,
    NoWording,
    OptionError,
    PluginError,
    RevgramError,
)
from revgram._forest.tree import Tree
from revgram._grammar.lattice import Lattice

__version__ = "0.1.0"

__all__ = [
    "Engine",
    "GrammarError",
    "Lattice",
    "LimitExceeded",
    "Meaning",
    "MeaningError",
    "NoWording",
    "OptionError",
    "PluginError",
    "Reading",
    "Readings",
    "RevgramError",
    "Stats",
    "Tree",
    "Utterance",
    "Wordings",
    "load",
    "loads",
]
