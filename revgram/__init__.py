"""One grammar in both directions: parse, generate, and say things that have only one meaning."""

from revgram._api.conversation import Answer, Choice, Clarification, Dialogue, Point
from revgram._api.engine import Engine, load, loads
from revgram._api.fragments import Fragment
from revgram._api.generating import Wordings
from revgram._api.parsing import Readings
from revgram._api.phrases import Phrase
from revgram._api.results import Meaning, Reading, Stats, Utterance
from revgram._errors import (
    GrammarError,
    LatticeError,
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
    "Answer",
    "Choice",
    "Clarification",
    "Dialogue",
    "Engine",
    "Fragment",
    "GrammarError",
    "Lattice",
    "LatticeError",
    "LimitExceeded",
    "Meaning",
    "MeaningError",
    "NoWording",
    "OptionError",
    "Phrase",
    "PluginError",
    "Point",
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
