"""One grammar in both directions: parse, generate, and say things that have only one meaning."""

from revgram._errors import (
    GrammarError,
    LimitExceeded,
    MeaningError,
    NoWording,
    OptionError,
    PluginError,
    RevgramError,
)
from revgram._grammar.lattice import Lattice

__all__ = ["GrammarError", "Lattice", "LimitExceeded", "MeaningError", "NoWording", "OptionError", "PluginError", "RevgramError"]
