"""The public names of the package `revgram`."""

from revgram._ambiguity.points import Ambiguity, Edit
from revgram._api.engine import Engine
from revgram._api.findings import Finding, Sentence
from revgram._api.verbalising import Verbalisation, Verbalised
from revgram._errors import (
    DocumentError,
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
from revgram._input.lattice import Lattice
from revgram._loading import load, loads
from revgram._monitor.clarification import Answer, Choice, Clarification, Dialogue, Point
from revgram._monitor.paraphrase import Paraphrase
from revgram._monitor.wordings import Wordings
from revgram._parsing.fragments import Fragment
from revgram._parsing.readings import Readings
from revgram._search.phrases import Phrase
from revgram._search.results import Meaning, Reading, Stats, Utterance

__all__ = [
    "Ambiguity",
    "Answer",
    "Choice",
    "Clarification",
    "Dialogue",
    "DocumentError",
    "Edit",
    "Engine",
    "Finding",
    "Fragment",
    "GrammarError",
    "Lattice",
    "LatticeError",
    "LimitExceeded",
    "Meaning",
    "MeaningError",
    "NoWording",
    "OptionError",
    "Paraphrase",
    "Phrase",
    "PluginError",
    "Point",
    "Reading",
    "Readings",
    "RevgramError",
    "Sentence",
    "Stats",
    "Tree",
    "Utterance",
    "Verbalisation",
    "Verbalised",
    "Wordings",
    "load",
    "loads",
]
