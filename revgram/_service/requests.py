"""The bodies of requests. Their fields have the names of the command's flags."""

from __future__ import annotations

from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Discriminator, Field, Tag, field_validator, model_validator

from revgram._search.options import OPTION_NAMES

_Name = Annotated[str, Field(max_length=1000)]
_Positive = Annotated[int, Field(ge=1)]
_Number = Annotated[int, Field(ge=0)]
_Length = Annotated[int | None, Field(ge=0, le=1_000_000, description="At most so many tokens in a wording.")]
_Trees = Annotated[bool, Field(description="Give each result its `tree`.")]
_Explain = Annotated[bool, Field(description="Look for the reason when nothing is found.")]
_Prefer = Annotated[_Name | None, Field(description='Which wordings come first, such as "short".')]


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", strict=True, frozen=True)

    @model_validator(mode="before")
    @classmethod
    def _known_fields(cls, given: Any) -> Any:
        known = cls.model_fields
        for name in given if isinstance(given, dict) else ():
            if name not in known:
                raise ValueError(f"unknown field {name[:100]!r}; known: {', '.join(known)}")
        return given


class GrammarText(_Strict):
    """A grammar sent with the request. It can include no file."""

    text: str = Field(description="The source of the grammar.")
    format: _Name = Field("rg", description='"rg", "cfg", "fcfg" or "pcfg".')


def _form(grammar: object) -> str:
    return "(sent)" if isinstance(grammar, dict | GrammarText) else "(named)"


class Job(_Strict):
    """What every request has."""

    grammar: Annotated[_Name, Tag("(named)")] | Annotated[GrammarText, Tag("(sent)")] = Field(
        discriminator=Discriminator(_form),
        description='A name from `/v1/grammars`, or a grammar as `{"text": ..., "format": "rg"}`.',
    )
    words: str | None = Field(None, description="The text of a vocabulary table, with its heading.")
    more_words: str | None = Field(None, description="A second table, such as `write_words` gives.")
    max_results: _Positive | None = Field(None, description="At most so many results; see `more`.")
    select: _Name | None = Field(None, description='The selection function: "essential" or "leftmost".')
    agenda: _Name | None = Field(None, description='The order of items, such as "breadth-first".')
    monitor: _Name | None = Field(None, description='"revise", "lookback" or "reparse".')
    window: int | None = Field(None, ge=0, le=1000, description="For lookback: the left sisters to read.")
    watch: list[_Name] | None = Field(None, max_length=100, description="For lookback: what to check.")
    sharing: bool | Literal["parse", "generate"] | None = Field(None, description="Reuse earlier items.")
    scoring: _Name | None = Field(None, description="How scores combine.")
    margin: float | None = Field(None, ge=0, description="How far below the best a reading may score.")
    scorer: _Name | None = Field(None, description="What adds to the scores of readings.")
    paraphrase: _Name | None = Field(None, description='For clarify: "edit" or "regenerate".')
    repair: _Name | None = Field(None, description="How misspelt words are mended.")
    details: bool | None = Field(None, description="Explain a failure by rules and features.")
    start: _Name | None = Field(None, description="Another start category.")
    max_steps: _Positive | None = Field(None, description="A lower limit on steps than the server's.")
    timeout: float | None = Field(None, gt=0, description="A lower limit on seconds than the server's.")
    seed: int | None = Field(None, description="For the random agenda.")
    plugin_options: dict[_Name, Any] | None = Field(None, max_length=100, description="Plugins' own options.")

    @field_validator("plugin_options")
    @classmethod
    def _not_the_engines(cls, given: dict[str, Any] | None) -> dict[str, Any] | None:
        """The engine's options have fields of their own, where the server's limits are checked."""
        for name in given or ():
            if name in OPTION_NAMES:
                raise ValueError(f"{name!r} is no plugin's option")
        return given

    def options(self) -> dict[str, Any]:
        """The options of an engine that this request sets."""
        given = self.model_dump(include=set(OPTION_NAMES))
        return {name: value for name, value in given.items() if value is not None} | (
            self.plugin_options or {}
        )

    @property
    def input(self) -> str:
        """What the record gives back as `input`."""
        return ""


class _OfText(Job):
    text: str = Field(description="The sentence.")

    @property
    def input(self) -> str:
        return self.text


class _OfMeaning(Job):
    meaning: str = Field(description="In the grammar's notation.")
    max_length: _Length = None
    prefer: _Prefer = None
    trees: _Trees = False
    explain: _Explain = True
    write_words: bool = Field(False, description="Give the `words` made from symbols' names, as a table.")

    @property
    def input(self) -> str:
        return self.meaning


def _example(**body: object) -> ConfigDict:
    examples: Any = [{"grammar": "english", **body}]
    return ConfigDict(json_schema_extra={"examples": examples})


class Parse(_OfText):
    """Give the readings of a text."""

    model_config = _example(text="Old men and women sleep.")

    trees: _Trees = False
    count: bool = Field(False, description="Only count the trees.")
    fragments: bool = Field(False, description="If there is no reading, give the largest phrases.")
    guess: bool = Field(False, description="Guess the categories of unknown words.")
    explain: _Explain = True


class Clarify(_OfText):
    """Put each reading of a text into words that have no other."""

    model_config = _example(text="Old men and women sleep.")

    max_length: _Length = None


class OfDocument(Job):
    text: str = Field(description="The document.")
    format: _Name = Field("md", description='"md", "txt" or "csv".')
    column: _Name | None = Field(None, description="The column of a CSV text: its name, number or letter.")
    ignore: list[_Name] = Field([], max_length=100, description="Kinds of finding to leave out.")
    guess: bool | None = Field(None, description="Guess unknown words; by default, as the grammar says.")
    margin: float | None = Field(None, ge=0, description="How much less likely a second reading may be.")

    @property
    def input(self) -> str:
        return self.text


class Lint(OfDocument):
    """Find the ambiguous sentences of a document."""

    model_config = _example(text="Delete the old files and folders.")

    only: list[_Number] | None = Field(None, description="Check only these sentences, counted from 0.")
    places: bool = Field(False, description="Give each sentence and each finding its `span`.")


class Outline(OfDocument):
    """List the sentences of a document, without checking them."""

    model_config = _example(text="Stop the pump. Delete the old files and folders.")


class Edit(OfDocument):
    """Find the least change to a document that rewords a sentence and keeps the markup whole."""

    model_config = _example(
        text="Keep **old** files and logs.", sentence=0, wording="Keep logs and old files."
    )

    sentence: _Number = Field(description="The number of the sentence, counted from 0.")
    wording: str = Field(max_length=20_000, description="Its new text without markup, as a choice has it.")


class Complete(_OfText):
    """Give the tokens that can come next."""

    model_config = _example(text="Old men", max_results=20)

    begun: _Name | None = Field(
        None, description="Give the words to type next that begin so, the likeliest first."
    )


class Generate(_OfMeaning):
    """Give the wordings of a meaning."""

    model_config = _example(meaning="see(the(girl), the(man), tense=past)", max_results=5)

    unambiguous: bool = Field(False, description="Only wordings that are proved to have one reading.")
    underspecified: bool = Field(False, description="For an MRS: also wordings that are more specific.")
    rivals: bool = Field(False, description="Parse each wording back, and give what else it means.")


class Say(_OfMeaning):
    """Give the best wording that is proved to have only this meaning."""

    model_config = _example(meaning="see(the(girl), the(man), tense=past)")


class Check(Job):
    """Find the errors and likely mistakes in a grammar."""

    model_config = _example(grammar={"text": 'S -> NP "sleeps"'})


class Chart(Job):
    """Give the items of the deduction, in the order in which they leave the agenda."""

    model_config = _example(direction="parse", text="Old men sleep.", max_results=20)

    direction: Literal["parse", "generate"] = Field("parse", description='"parse" or "generate".')
    text: str = Field(description="The sentence to parse, or the meaning to generate from.")

    @property
    def input(self) -> str:
        return self.text
