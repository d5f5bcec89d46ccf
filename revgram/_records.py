"""The answer to one input as plain data, ready for JSON. Nothing here prints."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from enum import IntEnum
from typing import Any, Final, TypeAlias, TypeVar

from revgram import (
    Choice,
    Clarification,
    Engine,
    Fragment,
    Lattice,
    LimitExceeded,
    NoWording,
    PluginError,
    Reading,
    RevgramError,
    Tree,
    Utterance,
)
from revgram._api.vocabulary import makes_words
from revgram._errors import SourceError
from revgram.plugin import NAME, Compound, TermWriter, features

Record: TypeAlias = dict[str, Any]
TreeForm: TypeAlias = Callable[[Tree], object]
"""How a record holds a tree: `tree_nodes` for JSON, or `Tree.pretty` for a terminal."""

_Result = TypeVar("_Result")
_DEEPEST_WRITTEN: Final = 30
_LARGEST_EXACT: Final = 2**53 - 1  # most JSON readers round larger numbers


class Status(IntEnum):
    """The exit status; the higher, the worse. A record has it in lower case."""

    FOUND = 0
    NONE = 1
    ERROR = 2
    LIMIT = 3

    @classmethod
    def of(cls, record: Record) -> Status:
        return cls[record["status"].upper()]


def status_of(error: RevgramError) -> Status:
    if isinstance(error, LimitExceeded):
        return Status.LIMIT
    return Status.NONE if isinstance(error, NoWording) else Status.ERROR


@contextmanager
def answering(text: str, /, **fields: Any) -> Iterator[Record]:
    """A record to fill in. An error ends the block and is entered in it, beside what was found before."""
    record: Record = {"input": text, "status": "found", **fields}
    try:
        yield record
    except RevgramError as error:
        record.update(status=status_of(error).name.lower(), error=error_record(error))


def error_record(error: RevgramError) -> Record:
    record: Record = {"type": type(error).__name__, "message": str(error)}
    if isinstance(error, SourceError):
        record.update(file=error.file, line=error.line, column=error.column)
    elif isinstance(error, PluginError):
        record.update(plugin=error.plugin)
    elif isinstance(error, LimitExceeded):
        record.update(rules=list(error.rules), best=_text(error.best))
    elif isinstance(error, NoWording):
        rivals = [str(rival.meaning) for rival in error.rivals]
        record.update(best=_text(error.best), rivals=rivals, part=error.part and str(error.part))
    return record


def _text(best: object) -> str | None:
    return best.text if isinstance(best, Utterance) else None


def tree_nodes(tree: Tree) -> list[Record]:
    """A flat list, root first, so that no depth upsets a JSON reader. A child is a word or a node's place."""
    nodes = list(tree.subtrees())
    places = {id(node): place for place, node in enumerate(nodes)}
    return [
        {
            "label": node.label,
            "features": _features(node),
            "rule": node.rule.name,
            "children": [child if isinstance(child, str) else places[id(child)] for child in node.children],
        }
        for node in nodes
    ]


def _features(node: Tree) -> dict[str, str]:
    """Were a deep meaning written out at each of its levels, the output would grow with its square."""
    writer = TermWriter()
    return {
        key: "…" if isinstance(value, Compound) and value.depth > _DEEPEST_WRITTEN else writer.write(value)
        for key, value in features(node.category).items()
        if key != NAME
    }


def count_value(count: int | float) -> int | str:
    """A number if every JSON reader takes it exactly; else its digits as a string, or "infinite"."""
    if count == math.inf:
        return "infinite"
    if count <= _LARGEST_EXACT:
        return int(count)
    from decimal import Decimal  # `str` refuses integers of more than 4,300 digits

    return format(Decimal(count), "f")


def _result_record(result: Reading | Utterance | Fragment, tree: TreeForm | None) -> Record:
    record: Record = {
        "meaning": None if result.meaning is None else str(result.meaning),
        "tokens": list(result.tokens),
        "score": result.score if math.isfinite(result.score) else None,
    }
    if isinstance(result, Reading) and result.words != result.tokens:
        record["words"] = list(result.words)
    return record if tree is None or result.tree is None else record | {"tree": tree(result.tree)}


def _fragment_record(fragment: Fragment, tree: TreeForm | None) -> Record:
    label = None if fragment.tree is None else fragment.tree.label
    return {"label": label} | _result_record(fragment, tree)


def utterance_record(utterance: Utterance, tree: TreeForm | None = None) -> Record:
    return {"text": utterance.text, "proved": utterance.proved} | _result_record(utterance, tree)


def capped(results: Iterable[_Result], max_results: int | None, record: Record) -> Iterator[_Result]:
    """The first results. If any is left out, `more` is set in the record."""
    for rank, result in enumerate(results):
        if rank == max_results:
            record["more"] = True
            return
        yield result


def parse_record(
    engine: Engine,
    text: str,
    *,
    max_results: int | None,
    count: bool = False,
    tree: TreeForm = tree_nodes,
    trees: bool = False,
    guesses: bool = False,
    explain: bool = True,
    fragments: bool = False,
    read: Callable[[str], str | Lattice] = str,
) -> Record:
    """With `count`, trees are counted and nothing is listed. A reading with no meaning always has a tree."""
    with answering(text, unknown_words=[], **({} if count else {"readings": [], "more": False})) as record:
        readings = engine.parse(read(text))
        record.update(unknown_words=list(readings.unknown_words), complete=readings.complete)
        if not readings:
            record["status"] = "none"
            if fragments:
                parts = readings.fragments()
                record["fragments"] = [_fragment_record(part, tree if trees else None) for part in parts]
        if count:
            record["count"] = count_value(readings.count_trees())
        elif explain and not readings:
            record["explanation"] = readings.explain().as_data()
        else:
            for reading in capped(readings, max_results, record):
                form = tree if trees or reading.meaning is None else None
                # Only an engine that guesses has any, and looking for them walks the whole tree.
                guessed = {"guessed": list(reading.guessed)} if guesses else {}
                changes = [list(change) for change in reading.corrections]
                corrections = {"corrections": changes} if changes else {}
                record["readings"].append(_result_record(reading, form) | guessed | corrections)
            record["complete"] = readings.complete
            if not readings.best_first:
                record["best_first"] = False
    return record


def _with_words_for(engine: Engine, meaning: str) -> Engine:
    return engine.with_words_for(meaning) if makes_words(engine._setup) else engine


def generate_record(
    engine: Engine,
    meaning: str,
    *,
    max_results: int | None,
    unambiguous: bool = False,
    underspecified: bool = False,
    max_length: int | None = None,
    prefer: str | None = None,
    tree: TreeForm | None = None,
    explain: bool = True,
) -> Record:
    with answering(meaning, wordings=[], more=False) as record:
        engine = _with_words_for(engine, meaning)
        wordings = engine.generate(
            meaning, unambiguous, max_length, prefer=prefer, underspecified=underspecified
        )
        for utterance in capped(wordings, max_results, record):
            record["wordings"].append(utterance_record(utterance, tree))
        record["complete"] = wordings.complete
        if engine._setup.scoring is not None and not wordings.best_first:
            record["best_first"] = False
        if not wordings:
            failure = wordings._failure_to_say()
            if explain and failure.part is not None:
                record["explanation"] = wordings.explain().as_data()
            raise failure
    return record


def say_record(
    engine: Engine,
    meaning: str,
    *,
    max_length: int | None = None,
    prefer: str | None = None,
    tree: TreeForm | None = None,
    explain: bool = True,
    simplify: bool = False,
) -> Record:
    with answering(meaning, text=None) as record:
        if simplify:
            meaning = record["simplified"] = str(engine.simplify(meaning))
        engine = _with_words_for(engine, meaning)
        try:
            record.update(utterance_record(engine.say(meaning, max_length, prefer=prefer), tree))
        except NoWording as failure:
            if explain and failure.part is not None:
                record["explanation"] = engine.generate(meaning, max_length=max_length).explain().as_data()
            raise
    return record


def complete_record(engine: Engine, prefix: str, *, max_results: int | None) -> Record:
    with answering(prefix, tokens=[], more=False) as record:
        completion = engine.complete(prefix)
        record.update(can_end=completion.can_end, exact=completion.exact)
        record["tokens"] += capped(completion, max_results, record)
        if not completion and not completion.can_end:
            record.update(
                status="none", explanation=engine.using(details=True).parse(prefix).explain().as_data()
            )
    return record


def clarify_record(
    engine: Engine, text: str, *, max_length: int | None = None, read: Callable[[str], str | Lattice] = str
) -> Record:
    with answering(text) as record:
        words = read(text)
        clarification = engine.clarify(words, max_length)
        if not clarification.readings:
            record.update(status="none", unknown_words=list(engine.parse(words).unknown_words))
        record.update(clarification_record(clarification))
    return record


def clarification_record(clarification: Clarification) -> Record:
    choices = clarification.choices
    return {
        "text": clarification.text,
        "question": clarification.question,
        "choices": [_choice_record(choice) for choice in choices],
        **({} if clarification.margin is None else {"margin": clarification.margin}),
        "complete": clarification.complete and all(choice.complete for choice in choices),
    }


def _choice_record(choice: Choice) -> Record:
    return {
        "meaning": None if choice.meaning is None else str(choice.meaning),
        "text": choice.text,
        "unambiguous": choice.unambiguous,
        "complete": choice.complete,
        "tokens": list(choice.reading.tokens),
        "spans": [list(span) for span in choice.spans],
        "rules": list(choice.rules),
        **({"notes": list(choice.notes)} if choice.notes else {}),
    }
