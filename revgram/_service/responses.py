"""The shapes of responses, for the OpenAPI description. The records themselves come from `_records`."""

from __future__ import annotations

from typing import Any, Literal

from pydantic import BaseModel, ConfigDict

from revgram._service.limits import Limits


class _Shape(BaseModel):
    model_config = ConfigDict(use_attribute_docstrings=True)


class Error(_Shape):
    type: str
    """The engine's class of error, or RequestError or ServiceError."""
    message: str
    """What went wrong, to show to the user."""
    field: str | None = None
    """The field of the request that is at fault."""
    file: str | None = None
    """It is "words" for a fault in the vocabulary."""
    line: int | None = None
    """The line of the fault, from 1."""
    column: int | None = None
    """The column of the fault, from 1."""
    plugin: str | None = None
    """The plugin that failed."""
    rules: list[str] = []
    """At a limit, the busiest rules."""
    best: str | None = None
    """The best wording that was found, though it is not proved clear."""
    rivals: list[str] = []
    """What else `best` means."""
    part: str | None = None
    """The part of the meaning that has no wording."""


class Failure(_Shape):
    status: Literal["error", "limit"]
    """What was found before a limit comes too, in the fields of a response."""
    error: Error
    """The cause."""


class Clash(_Shape):
    rule: str
    """The rule that refuses a phrase."""
    file: str | None
    """The file of that rule."""
    line: int | None
    """The line of that rule."""
    daughter: str
    """The category that the phrase should be."""
    words: str
    """The phrase."""
    path: str
    """The feature that clashes."""
    wanted: str
    """The value that the rule wants."""
    found: str
    """The value that the phrase has."""


class Explanation(_Shape):
    lines: list[str]
    """All of it in words, to show to the user."""
    suggestions: dict[str, list[str]]
    """For each unknown word or symbol, the known ones that are close to it."""
    reached: list[str] | None
    """The longest beginning of the text that some sentence may have."""
    expected: list[str]
    """The tokens that may follow `reached`."""
    clashes: list[Clash]
    """The features that clash in the nearest miss."""
    part: str | None
    """The smallest part of the meaning that has no wording."""


class Node(_Shape):
    label: str
    """The name of its category."""
    features: dict[str, str]
    """The value of each feature."""
    rule: str
    """The label of its rule, or where that stands."""
    children: list[str | int]
    """Words, and the indexes of nodes."""


class _Result(_Shape):
    meaning: str | None
    """Null if the grammar has no meanings."""
    tokens: list[str]
    """The words as the grammar spells them."""
    score: float | None
    """A natural log; the higher, the likelier."""
    tree: list[Node] | None = None
    """With `trees`: the nodes, the root first."""


class Reading(_Result):
    words: list[str] | None = None
    """The tokens as they were typed, if that is otherwise."""
    guessed: list[str] = []
    """With `guess`: the words whose categories were guessed."""
    corrections: list[list[Any]] = []
    """With `repair`: what was typed, and what it was read as."""


class Fragment(_Result):
    label: str | None
    """The name of its category; null for a word that has none."""


class Wording(_Result):
    text: str
    """The tokens, joined."""
    proved: bool
    """Whether a complete parse of the text has only this meaning."""
    rivals: list[str] | None = None
    """With `rivals`: up to five other meanings of the text."""


class Choice(_Shape):
    meaning: str | None
    """That of the reading."""
    text: str
    """The new wording."""
    unambiguous: bool
    """Whether the new wording has only this reading."""
    complete: bool
    """False if the search for it was given up."""
    tokens: list[str]
    """Those of the given text, in this reading."""
    spans: list[tuple[int, int]]
    """The slices of `tokens` in which it differs from the other readings."""
    rules: list[str]
    """The rules by which it differs."""
    notes: list[str] = []
    """If an edited `text` is still ambiguous, plain words that tell its reading from the others."""


class Finding(_Shape):
    kind: str
    """Such as "undefined" or "unreachable"."""
    severity: Literal["error", "warning"]
    """A warning may be harmless."""
    message: str
    """What is wrong."""
    file: str | None = None
    """Null for a grammar that was sent."""
    line: int | None
    """The line of the rule, from 1."""


class Fix(_Shape):
    text: str
    """The whole sentence, edited."""
    checked: bool
    """Whether a parse of it has the chosen reading, and not its rival."""


class _Placed(_Shape):
    line: int
    """The line on which it begins, from 1."""
    column: int
    """The column at which it begins, from 1."""
    span: tuple[int, int] | None = None
    """With `places`: its slice of the document, in code points."""


class Doubt(_Placed):
    kind: str
    """One of attachment, coordination, scope, reference and word."""
    words: str
    """The words in doubt."""
    end_line: int
    """The line on which they end."""
    end_column: int
    """The column after them."""
    question: str
    """What to ask the author."""
    choices: list[Fix]
    """An edit for each of the two likeliest readings."""


class Sentence(_Placed):
    file: str
    """Always "<text>"."""
    text: str
    """The sentence without its markup."""
    status: Literal["clear", "ambiguous", "partly-read", "unread"]
    """A clear sentence was parsed whole, and has no likely second reading."""
    findings: list[Doubt]
    """One for each point of ambiguity."""
    reason: str | None = None
    """Why it was not read whole."""


class UncheckedSentence(_Shape):
    span: tuple[int, int]
    """Its slice of the document, in code points."""
    digest: str
    """While this and the options stay the same, so do its findings, wherever it moves."""


class DottedRule(_Shape):
    mother: str
    """The name of the category that it makes."""
    daughters: list[str]
    """Names of categories, and words in quotes."""
    found: list[int]
    """The indexes of the daughters that the item has."""
    awaited: int | None
    """The index of the daughter that it waits for."""


class Item(_Shape):
    inference: str
    """The step that made it, such as "predict", "scan" or "complete"."""
    place: str
    """A span, or a meaning in braces."""
    claim: str
    """The item with its features, as the trace prints it."""
    rule: DottedRule | None
    """Null for a word."""
    text: str
    """The words that it has so far."""
    meaning: str | None
    """Null if the item leaves it to a later stage."""
    joins: list[list[int]]
    """For each way to derive it, the items joined, counted from 1."""


class Word(_Shape):
    start: int
    """The place before it."""
    end: int
    """The place after it."""
    word: str
    """The token, as it was typed."""


class _Answer(_Shape):
    input: str
    """The text or the meaning that was sent."""
    status: Literal["found", "none"]
    """Finding nothing is no failure."""


class _Explained(_Answer):
    explanation: Explanation | None = None
    """Why nothing was found."""


class _Capped(_Answer):
    more: bool = False
    """Whether `max_results` left results out."""


class _Searched(_Capped, _Explained):
    complete: bool
    """False if the search pruned on purpose."""
    best_first: bool = True
    """Given only if it is false, when the results are not in the order of their scores."""


class Readings(_Searched):
    readings: list[Reading] = []
    """One for each meaning."""
    unknown_words: list[str]
    """The words that the grammar lacks."""
    count: int | str | None = None
    """With `count`: a number, its digits, or "infinite"."""
    fragments: list[Fragment] | None = None
    """With `fragments`: the largest phrases."""


class Clarification(_Capped):
    text: str
    """The text that was clarified."""
    question: str | None
    """Null unless there are several readings."""
    choices: list[Choice]
    """One for each reading."""
    complete: bool
    """False if a search was given up."""
    margin: float | None = None
    """If there is one, only readings within it count."""
    unknown_words: list[str] = []
    """If there is no reading, the words that the grammar lacks."""


class Sentences(_Capped):
    sentences: list[Sentence]
    """In the order of the document, or of `only`."""
    summary: dict[str, int]
    """The number of `sentences`, of each status, and of `findings`."""


class UncheckedSentences(_Capped):
    sentences: list[UncheckedSentence]
    """Those that `lint` checks, in order."""


class Replacement(_Shape):
    start: int
    """Where the slice begins, in code points from 0."""
    end: int
    """Where it ends."""
    text: str
    """What to put in its place."""


class Change(_Answer):
    change: Replacement
    """A slice of the document, and its new text."""


class Completion(_Capped, _Explained):
    tokens: list[str]
    """In alphabetical order; with `begun`, the likeliest first."""
    can_end: bool
    """Whether the text is a whole sentence."""
    exact: bool
    """If false, some of the tokens may lead to no sentence."""


class _Worded(_Explained):
    words: str | None = None
    """With `write_words`: a table; null if the grammar makes none."""
    error: Error | None = None
    """Why there is no wording."""


class Wordings(_Searched, _Worded):
    wordings: list[Wording]
    """The texts that have this meaning."""


class Saying(_Worded):
    text: str | None
    """Null if there is no unambiguous wording."""
    proved: bool = False
    """Whether a complete parse of the text has only this meaning."""
    meaning: str | None = None
    """The meaning in its normal form."""
    tokens: list[str] = []
    """The words as the grammar spells them."""
    score: float | None = None
    """A natural log; the higher, the likelier."""
    tree: list[Node] | None = None
    """With `trees`: the nodes, the root first."""


class Report(_Capped):
    depth_bounded: Literal["proved", "disproved", "unknown"]
    """Whether each text has finitely many trees."""
    cycle: list[str] | None = None
    """The rules that disprove it."""
    findings: list[Finding]
    """The errors and likely mistakes."""


class Deduction(_Capped):
    words: list[Word]
    """What the spans of a parse stand for."""
    items: list[Item]
    """In the order in which they leave the agenda."""
    results: list[str] = []
    """The first meanings of a parse, or the first wording."""


class Grammar(_Shape):
    name: str
    """What a request gives as `grammar`."""
    rules: int
    """How many it has."""
    generates: bool
    """Whether it has meanings."""


class Grammars(_Shape):
    grammars: list[Grammar]
    """Those that are served."""
    limits: Limits
    """What this server allows."""


class Health(_Shape):
    status: Literal["ok"]
    """The server is up."""
    workers: int
    """Worker processes."""
    running: int
    """Requests that they are answering."""
    waiting: int
    """Requests that wait their turn."""
