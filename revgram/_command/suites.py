"""Running a test suite, and its results as plain data."""

from __future__ import annotations

import json
import math
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import suppress
from itertools import islice
from typing import Final, NamedTuple

from revgram import Engine, GrammarError, LimitExceeded, MeaningError, Reading, Readings, RevgramError
from revgram._forest.derivation import Derivation
from revgram._grammar.graphs import components
from revgram._grammar.rules import Rule
from revgram._input.lattice import Arc
from revgram._input.source import Source
from revgram._monitor.candidates import Criteria
from revgram._records import Record, count_value
from revgram._search.generation import Search
from revgram._search.results import Meaning, Stats, Utterance
from revgram._search.setup import Setup
from revgram._signs.spelling import folded
from revgram._terms.writing import quote
from revgram._tools.suite_file import Case, Suite
from revgram._tools.tables import tables

FORMAT: Final = {"format": "revgram test run", "version": 1}

_MOST_READINGS: Final = 100
_ROUND_TRIPS: Final = 10
_WORDINGS_READ: Final = 3
_STEPS_FOR_WORDINGS: Final = 50_000
_SHOWN: Final = 5


class Verdict(NamedTuple):
    result: Record
    rules: Collection[int] = ()
    """The places in the grammar of the rules that the sentence uses."""
    choices: Sequence[int] | None = ()
    """How many tokens are allowed at each of its tokens; None if a limit was reached."""
    exact: bool = True


def _result(case: Case) -> Record:
    result: Record = {"line": case.line, "text": case.text, "bad": case.bad, "status": "passed"}
    return result | {"trees": None, "readings": None, "meanings": [], "problems": []}


class Trial:
    """Tries a case. Each stands alone, so that workers can share a suite."""

    def __init__(self, engine: Engine, round_trip: bool) -> None:
        self._engine = engine
        self._has_meanings = engine._setup.start.has_meanings
        self._round_trip = round_trip and self._has_meanings
        self._is_typed = engine._setup.language.is_typed
        self._places = {self._key(rule): place for place, rule in enumerate(engine._setup.language.rules())}
        self._counts_choices = not self._is_typed
        self._hurried = engine.using(max_steps=min(engine._setup.options.max_steps, _STEPS_FOR_WORDINGS))

    def __call__(self, case: Case) -> Verdict:
        result = _result(case)
        parsed: list[Readings] = []
        try:
            for problem in self._problems(case, result, parsed):
                result["problems"].append(problem)
                result["status"] = "failed"
        except LimitExceeded as limit:
            result["problems"].append(str(limit))
            result["status"] = "limit"
        if not parsed:
            return Verdict(result)
        rules = {self._places[key] for key in map(self._key, _rules_in(parsed[0])) if key in self._places}
        return Verdict(result, rules, *self._choices(next(iter(parsed[0])).tokens))

    def _key(self, rule: Rule) -> object:
        """An entry in TDL makes a rule for each of its forms."""
        return (rule.label, rule.file, rule.line) if self._is_typed else rule

    def _choices(self, tokens: Sequence[str]) -> tuple[list[int] | None, bool]:
        if self._counts_choices:
            with suppress(LimitExceeded):  # the verdicts stand without them
                setup = self._engine._setup
                recogniser, budget = tables(setup).recogniser, setup.budget()
                arcs = [Arc(i, i + 1, word) for i, word in enumerate(tokens)]
                columns = budget.run(lambda: recogniser.columns(arcs, budget))
                return [len(columns[place].words) or 1 for place in range(len(tokens))], recogniser.exact
        self._counts_choices = False  # one failure leaves the whole suite without a perplexity
        return None, False

    def _problems(self, case: Case, result: Record, parsed: list[Readings]) -> Iterator[str]:
        """Fills in the result as it goes, and adds a good sentence's readings to `parsed`."""
        expected = list(dict.fromkeys(self._engine.meaning(cell.text) for cell in case.meanings))
        readings = self._engine.parse(case.text)
        trees = readings.count_trees()
        most = max(_MOST_READINGS, case.readings or 0, len(expected)) if self._has_meanings else 0
        found = list(islice(readings, most + 1))
        meanings = [reading.meaning for reading in found if reading.meaning is not None]
        count = trees if not self._has_meanings else len(found) if len(found) <= most else None
        result.update(
            trees=count_value(trees), readings=f"over {most}" if count is None else count_value(count)
        )
        result["meanings"] = sorted(map(str, meanings)) if count is not None else []
        if case.bad:
            if found:
                yield f"it is marked as bad, but has {_several(result['readings'], 'reading')}"
                yield from (f"  {meaning}" for meaning in meanings[:_SHOWN])
            elif readings.unknown_words:
                result["unknown_words"] = list(readings.unknown_words)
            return
        if not found:
            yield from readings.explain().lines
            return
        parsed.append(readings)
        if case.readings not in (None, count):
            yield f"expected {_several(case.readings, 'reading')}, but found {result['readings']}"
        if case.trees not in (None, trees):
            yield f"expected {_several(case.trees, 'tree')}, but found {result['trees']}"
        yield from (f"missing reading: {meaning}" for meaning in expected if meaning not in meanings)
        if expected and case.readings is None:
            yield from islice((f"unexpected reading: {m}" for m in meanings if m not in expected), _SHOWN)
        for reading in found[:_ROUND_TRIPS] if self._round_trip else ():
            yield from islice(self._round_trip_faults(reading), 1)

    def _round_trip_faults(self, reading: Reading) -> Iterator[str]:
        """The sentence must be a wording of its reading, and the first wordings must be read back as that."""
        engine, meaning = self._engine, reading.meaning
        if meaning is None:
            return
        try:
            if not _generates(engine._setup, meaning, reading.tokens):
                yield f"round trip: {meaning} does not generate the sentence"
        except GrammarError as error:
            yield f"round trip: {error.message}"
            return
        wordings: list[Utterance] = []
        with suppress(LimitExceeded):  # to show that there is no further wording can take very long
            wordings.extend(islice(self._hurried.generate(meaning), _WORDINGS_READ))
        for wording in wordings:
            if not any(other.meaning == meaning for other in engine.parse(wording.text)):
                yield f"round trip: {meaning} generates {quote(wording.text)}, which is not read back as that"


class Run:
    """A suite that is ready to be tried, and the sum of its verdicts."""

    def __init__(self, engine: Engine, suite: Suite, round_trip: bool) -> None:
        for table in suite.tables:
            engine = engine.with_words(table)
        for text, offset, _ in (cell for case in suite.cases for cell in case.meanings):
            try:
                engine.meaning(text)
            except MeaningError as error:
                place = offset + (error.column or 1) - 1
                raise suite.source.error(MeaningError, place, error.message) from None
        self.trial = Trial(engine, round_trip)
        self.results: list[Record] = []
        self._rules = engine._setup.language.rules()
        self._used: set[int] = set()
        self._choices: Counter[int] | None = Counter()
        self._exact = True

    def enter(self, case: Case, verdict: Verdict | RevgramError) -> Record:
        """Count a case in, and give its result."""
        if isinstance(verdict, LimitExceeded):
            verdict = Verdict(_result(case) | {"status": "limit", "problems": [str(verdict)]})
        elif isinstance(verdict, RevgramError):
            raise verdict
        self.results.append(verdict.result)
        self._used.update(verdict.rules)
        self._exact &= verdict.exact
        if verdict.choices is None:
            self._choices = None
        elif self._choices is not None:
            self._choices.update(verdict.choices)
        return verdict.result

    def summary(self) -> Record:
        good = [result for result in self.results if not result["bad"]]
        bad = [result for result in self.results if result["bad"]]
        counts = Counter(result["readings"] for result in good if result["readings"])
        unused = [rule for place, rule in enumerate(self._rules) if place not in self._used]
        return FORMAT | {
            "sentences": len(self.results),
            "passed": sum(result["status"] == "passed" for result in self.results),
            "coverage": {"parsed": counts.total(), "of": len(good)},
            "overgeneration": {"parsed": sum(bool(result["readings"]) for result in bad), "of": len(bad)},
            "ambiguity": [{"readings": n, "sentences": counts[n]} for n in sorted(counts, key=_magnitude)],
            "perplexity": self._perplexity(),
            "unused_rules": [
                {"rule": r.name, "file": r.file, "line": r.line} for r in unused if not r.lexical
            ],
            "unused_entries": sum(rule.lexical for rule in unused),
        }

    def _perplexity(self) -> Record | None:
        """The geometric mean of the number of tokens allowed at each token (BBN 1988, section 1.4.3)."""
        if not self._choices:
            return None
        logs = math.fsum(times * math.log(choices) for choices, times in self._choices.items())
        return {"value": round(math.exp(logs / self._choices.total()), 2), "exact": self._exact}


def _generates(setup: Setup, meaning: Meaning, tokens: tuple[str, ...]) -> bool:
    """A meaning can have very many wordings, so only the phrases that are in this one are put together."""

    from revgram._monitor.typed import TypedCandidates

    is_typed = setup.language.is_typed
    fold: Callable[[str], str] = folded if is_typed else str  # those grammars ignore case
    tokens = tuple(map(fold, tokens))

    def is_inside(phrase: Derivation) -> bool:
        words = tuple(map(fold, phrase.tokens()))
        return any(
            tokens[start : start + len(words)] == words for start in range(len(tokens) - len(words) + 1)
        )

    search = (
        TypedCandidates(setup, meaning, Criteria())
        if is_typed
        else Search(setup, meaning, setup.budget(), Stats())
    )
    text = fold(setup.language.tokeniser.join(tokens))
    return search.budget.run(
        lambda: any(fold(w.text) == text for w in search.wordings(len(tokens), is_inside))
    )


def _several(count: object, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def _magnitude(count: int | str) -> tuple[bool, bool, int, str]:
    return count == "infinite", isinstance(count, str), len(str(count)), str(count)


def _rules_in(readings: Readings) -> Iterator[Rule]:
    """The rules of all trees, from the packed forest; or of the first trees, if that has some that fail."""
    if readings._setup.language.is_typed:
        return (part.rule for tree in islice(readings.trees(), _MOST_READINGS) for part in tree.subtrees())
    groups = components(
        readings._answers, lambda item: [c for e in item.edges for c in e[1:] if c is not None]
    )
    steps = (step for group in groups for item in group for step, _, _ in item.edges)
    return (step.production.rule for step in steps if step.production is not None)


def read_saved(path: str) -> list[Record]:
    """The results of a saved run; raises `GrammarError`."""
    source = Source.open(path)
    try:
        saved = json.loads(source.text)
        if saved["format"] == FORMAT["format"] and saved["version"] != FORMAT["version"]:
            raise GrammarError(f"the run was saved in version {saved['version']} of the format, not 1", path)
        keys = ("text", "bad", "status", "trees", "readings", "meanings")
        results = [{key: result[key] for key in keys} for result in saved["results"]]
        if all(
            type(r["text"]) is str and type(r["bad"]) is bool and type(r["meanings"]) is list for r in results
        ):
            return results
    except (ValueError, LookupError, TypeError, RecursionError):
        pass
    raise GrammarError("this is not a run saved by `revgram test --save`", path)


def changes(before: Sequence[Record], after: Sequence[Record]) -> list[Record]:
    """What differs between two runs. Sentences are matched by their text, so lines may move."""
    earlier = {result["text"]: result for result in before}
    later = {result["text"]: result for result in after}
    found = [
        {"text": text, "change": change}
        for text, new in later.items()
        if (change := _change(earlier.get(text), new))
    ]
    return found + [{"text": text, "change": "removed"} for text in earlier if text not in later]


def _change(old: Record | None, new: Record) -> str:
    if old is None:
        return "added"
    parts = [f"{old['status']} -> {new['status']}"] * (old["status"] != new["status"])
    parts += [f"{key} {old[key]} -> {new[key]}" for key in ("readings", "trees") if old[key] != new[key]]
    parts += [f"lost {meaning}" for meaning in old["meanings"] if meaning not in new["meanings"]][:_SHOWN]
    parts += [f"gained {meaning}" for meaning in new["meanings"] if meaning not in old["meanings"]][:_SHOWN]
    return "; ".join(parts)
