"""A grammar as plain data: what a format reads, and what the engine compiles."""

from __future__ import annotations

from dataclasses import dataclass

from revgram._errors import shown_file
from revgram._terms.auxiliaries import is_auxiliary
from revgram._terms.term import NAME, Compound, Term
from revgram._terms.writing import TermWriter, quote


@dataclass(frozen=True, slots=True, eq=False)
class Rule:
    """`mother -> daughters`.

    A daughter that is a `str` is a word; any other is a structure or a variable. Variables are small
    integers from 0 up, and are local to the rule. `score` is the natural log of its weight, at most 0.
    """

    mother: Term
    daughters: tuple[Term, ...]
    label: str | None = None
    score: float = 0.0
    file: str | None = None
    line: int | None = None
    left_open: int = 0
    """How many of the variables that it has only once are meant to be so, which `check` then passes."""

    @property
    def lexical(self) -> bool:
        """Whether this is a lexical entry: one or more words and nothing else."""
        return set(map(type, self.daughters)) == {str}

    @property
    def name(self) -> str:
        """What messages call the rule: its label, or else its outline and place."""
        if self.label:
            return self.label
        outline = [_outline(daughter) for daughter in self.daughters]
        place = f" ({shown_file(self.file)}:{self.line})" if self.file and self.line else ""
        return " ".join([_outline(self.mother), "->", *outline]) + place

    def __str__(self) -> str:
        writer = TermWriter([self.mother, *self.daughters])
        mother = writer.write(self.mother, category=True)
        daughters = [quote(d) if type(d) is str else writer.write(d, category=True) for d in self.daughters]
        return " ".join([mother, "->", *daughters])


@dataclass(frozen=True, slots=True, eq=False)
class Grammar:
    """Rules, a start category, and the names of the plugins that the grammar needs."""

    rules: tuple[Rule, ...]
    start: Term
    meaning_feature: str = "sem"
    kind: str = "term"
    notation: str = "term"
    tokeniser: str = "whitespace"
    lexicons: tuple[str, ...] = ()
    file: str | None = None
    vocabulary: str = "table"
    sorts: tuple[tuple[str, str], ...] = ()
    """Pairs of a sort and one directly under it, for the rules to be written and meanings read."""
    margin: float | None = None
    """How far below the best reading another may score and still be asked about. None takes them all."""
    paraphrase: str = "regenerate"
    scorer: str | None = None
    conjunctions: tuple[str, ...] = ()
    """The words by which an ambiguity is known to be one of coordination."""
    edits: tuple[tuple[str, str], ...] = ()
    """The name and the text of each file of edits."""
    advice: tuple[tuple[str, str, str], ...] = ()
    """For a text with no reading: a way to mend it (`add` or `name`), a token to try, and what to say."""
    tables: tuple[object, ...] = ()
    """Word tables that a lexicon looks words up in, and that are not among the rules."""
    clauses: tuple[Rule, ...] = ()
    """The clauses of a level. Each is kept as a rule: its head is the mother, and its goals the daughters."""
    lenient_rules: tuple[Rule, ...] = ()
    """Rules that join the others while words are guessed."""


def _outline(part: Term) -> str:
    return quote(part) if type(part) is str else shown_name(part) or "_"


def shown_name(category: Term) -> str | None:
    """The name of a category, or for an auxiliary one the daughters that it stands for."""
    name = category_name(category)
    return name.partition(" ")[2] if name and is_auxiliary(category) else name


def category_name(category: Term) -> str | None:
    """The name of a category, or None if it leaves that open."""
    if type(category) is Compound and category.keys[:1] == (NAME,):  # NAME sorts first
        name = category.args[0]
        if type(name) is str:
            return name
    return None
