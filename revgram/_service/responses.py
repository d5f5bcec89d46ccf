"""The shapes of responses, for the OpenAPI description. The records themselves come from `_records`."""

from __future__ import annotations

from typing import Any, Literal

from pydantic import BaseModel, Field

from revgram._service.limits import Limits


class Error(BaseModel):
    type: str = Field(description="The engine's class of error, or RequestError or ServiceError.")
    message: str
    field: str | None = Field(None, description="The field of the request that is at fault.")
    file: str | None = Field(None, description='"words" for a fault in the vocabulary.')
    line: int | None = None
    column: int | None = None


class Failure(BaseModel):
    status: Literal["error", "limit"]
    error: Error


class Node(BaseModel):
    label: str
    features: dict[str, str]
    rule: str
    children: list[str | int] = Field(description="Words, and the indexes of nodes.")


class Reading(BaseModel):
    meaning: str | None
    tokens: list[str]
    words: list[str] | None = Field(None, description="The tokens as they were typed, if that is otherwise.")
    score: float | None
    tree: list[Node] | None = None


class Wording(Reading):
    text: str
    proved: bool
    rivals: list[str] | None = None


class Choice(BaseModel):
    meaning: str | None
    text: str
    unambiguous: bool
    complete: bool
    tokens: list[str]
    spans: list[tuple[int, int]]
    rules: list[str]


class Finding(BaseModel):
    kind: str
    severity: Literal["error", "warning"]
    message: str
    line: int | None


class Fix(BaseModel):
    text: str
    checked: bool
    change: tuple[int, int, str] | None = Field(
        None, description="A slice of the text, and what to put there."
    )


class Doubt(BaseModel):
    kind: str
    words: str
    line: int
    column: int
    end_line: int
    end_column: int
    question: str
    choices: list[Fix]


class Sentence(BaseModel):
    file: str
    line: int
    column: int
    text: str
    status: Literal["clear", "ambiguous", "partly-read", "unread"]
    findings: list[Doubt]
    reason: str | None = None
    span: tuple[int, int] | None = Field(None, description="Its slice of the text, in code points.")


class DottedRule(BaseModel):
    mother: str
    daughters: list[str]
    found: list[int] = Field(description="The indexes of the daughters that the item has.")
    awaited: int | None = Field(description="The index of the daughter that it waits for.")


class Item(BaseModel):
    inference: str
    place: str = Field(description="A span, or a meaning in braces.")
    claim: str
    rule: DottedRule | None = Field(description="Null for a word.")
    text: str = Field(description="The words that it has so far.")
    meaning: str | None = Field(description="Null if the item leaves it to a later stage.")
    joins: list[list[int]] = Field(description="For each way to derive it, the items joined, counted from 1.")


class Word(BaseModel):
    start: int
    end: int
    word: str


class _Answer(BaseModel):
    input: str
    status: Literal["found", "none"]
    explanation: dict[str, Any] | None = Field(None, description="Why nothing was found; show its `lines`.")
    error: Error | None = Field(None, description="Why there is no wording.")


class _Capped(_Answer):
    more: bool = Field(False, description="Whether `max_results` left results out.")


class Readings(_Capped):
    readings: list[Reading] = Field([], description="Each with its `meaning`, `tokens` and `score`.")
    unknown_words: list[str]
    complete: bool = Field(description="False if the search pruned on purpose.")
    count: int | str | None = Field(None, description='With `count`: a number, its digits, or "infinite".')
    fragments: list[dict[str, Any]] | None = Field(None, description="With `fragments`: the largest phrases.")


class Clarification(_Capped):
    question: str | None = Field(description="Null unless there are several readings.")
    choices: list[Choice] = Field(description="Each reading's `meaning`, its new `text`, and its `spans`.")
    complete: bool = Field(description="False if a search was given up.")
    margin: float | None = Field(None, description="If there is one, only readings within it count.")


class Sentences(_Capped):
    sentences: list[Sentence] = Field(description="Each with its place, its `status` and its `findings`.")
    summary: dict[str, int] = Field(
        description="The number of `sentences`, of each status, and of `findings`."
    )


class Completion(_Capped):
    tokens: list[str] = Field(description="In alphabetical order; with `begun`, the likeliest first.")
    can_end: bool = Field(description="Whether the text is a whole sentence.")
    exact: bool = Field(description="If false, some of the tokens may lead to no sentence.")


class _Worded(_Answer):
    words: str | None = Field(
        None, description="With `write_words`: a table; null if the grammar makes none."
    )


class Wordings(_Capped, _Worded):
    wordings: list[Wording] = Field(description="Each with its `text`, and whether it is `proved`.")


class Saying(_Worded):
    text: str | None = Field(description="Null if there is no unambiguous wording.")
    proved: bool = False


class Report(_Capped):
    depth_bounded: Literal["proved", "disproved", "unknown"]
    cycle: list[str] | None = Field(None, description="The rules that disprove it.")
    findings: list[Finding] = Field(description="Each with its `severity`, `message` and `line`.")


class Deduction(_Capped):
    words: list[Word] = Field(description="What the spans of a parse stand for.")
    items: list[Item] = Field(description="Each with its `inference`, `place` and `claim`.")
    results: list[str] = Field([], description="The first meanings of a parse, or the first wording.")


class Grammar(BaseModel):
    name: str
    rules: int
    generates: bool


class Grammars(BaseModel):
    grammars: list[Grammar] = Field(description="Each with its `name`, and whether it `generates`.")
    limits: Limits


class Health(BaseModel):
    status: Literal["ok"]
    workers: int = Field(description="Worker processes.")
    running: int = Field(description="Requests that they are answering.")
    waiting: int = Field(description="Requests that wait their turn.")
