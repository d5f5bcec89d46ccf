"""The public interface for plugins. Everything that a plugin may import, beside `revgram`, is here."""

from revgram._api.engine import Paraphraser
from revgram._deduction.items import Item
from revgram._deduction.limits import spend
from revgram._deduction.strategies import Agenda, Selector
from revgram._forest.scoring import Scoring, sum_of_logs
from revgram._grammar.meanings import (
    ConvertingNotation,
    KindWithExclusions,
    KindWithPreferredSources,
    KindWithReadings,
    KindWithScores,
    KindWithSources,
    KindWithTiers,
    MeaningIndex,
    MeaningKind,
    Notation,
    SimplifyingNotation,
)
from revgram._grammar.rules import Grammar, Rule, category_name
from revgram._grammar.stages import Daughter
from revgram._grammar.tokens import (
    GuessingVocabulary,
    LabellingVocabulary,
    Lexicon,
    ListingLexicon,
    PredictingLexicon,
    Tokeniser,
    Vocabulary,
)
from revgram._hooks.specs import hookimpl
from revgram._hooks.verbs import Console, Verbs
from revgram._input.documents import Content, Document, Passage, Reader, Run
from revgram._input.offsets import locate
from revgram._input.source import Source
from revgram._input.theories import Label, Statement, Subject, Theory
from revgram._monitor.candidates import Preference
from revgram._monitor.listener import Listener, Monitor
from revgram._registry.configurable import Configurable
from revgram._search.repairs import Repair
from revgram._search.scorers import RuleUse, Scorer
from revgram._signs.grammar import TypedGrammar
from revgram._signs.pydelphin import mrs_of_term, term_of_mrs
from revgram._signs.specification import Specification
from revgram._structures.definitions import Definition
from revgram._terms.auxiliaries import is_auxiliary
from revgram._terms.choices import alternatives, choice
from revgram._terms.constraints import CONSTRAINTS
from revgram._terms.functor import Functor, functor
from revgram._terms.sorts import sort_hierarchy
from revgram._terms.term import (
    CLOSED,
    NAME,
    Compound,
    Term,
    compound,
    features,
    is_ground,
    linked_list,
    number,
    predication,
    rewrite,
    structure,
    subterms,
    variables,
)
from revgram._terms.unification import instantiate, unify
from revgram._terms.writing import TermWriter, write_term
from revgram._tools.spelling import close_names

__all__ = [
    "CLOSED",
    "CONSTRAINTS",
    "NAME",
    "Agenda",
    "Compound",
    "Configurable",
    "Console",
    "Content",
    "ConvertingNotation",
    "Daughter",
    "Definition",
    "Document",
    "Functor",
    "Grammar",
    "GuessingVocabulary",
    "Item",
    "KindWithExclusions",
    "KindWithPreferredSources",
    "KindWithReadings",
    "KindWithScores",
    "KindWithSources",
    "KindWithTiers",
    "Label",
    "LabellingVocabulary",
    "Lexicon",
    "Listener",
    "ListingLexicon",
    "MeaningIndex",
    "MeaningKind",
    "Monitor",
    "Notation",
    "Paraphraser",
    "Passage",
    "PredictingLexicon",
    "Preference",
    "Reader",
    "Repair",
    "Rule",
    "RuleUse",
    "Run",
    "Scorer",
    "Scoring",
    "Selector",
    "SimplifyingNotation",
    "Source",
    "Specification",
    "Statement",
    "Subject",
    "Term",
    "TermWriter",
    "Theory",
    "Tokeniser",
    "TypedGrammar",
    "Verbs",
    "Vocabulary",
    "alternatives",
    "category_name",
    "choice",
    "close_names",
    "compound",
    "features",
    "functor",
    "hookimpl",
    "instantiate",
    "is_auxiliary",
    "is_ground",
    "linked_list",
    "locate",
    "mrs_of_term",
    "number",
    "predication",
    "rewrite",
    "sort_hierarchy",
    "spend",
    "structure",
    "subterms",
    "sum_of_logs",
    "term_of_mrs",
    "unify",
    "variables",
    "write_term",
]
