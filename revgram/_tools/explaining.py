"""Why a text has no reading, or a meaning no wording."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, field, replace
from functools import partial
from itertools import islice
from typing import Any, Final

from revgram._deduction.limits import Budget
from revgram._errors import LimitExceeded, NoWording
from revgram._grammar.rules import category_name, shown_name
from revgram._grammar.tokens import ListingLexicon
from revgram._input.lattice import Arc
from revgram._search.generation import Search
from revgram._search.results import Meaning, Stats, Utterance
from revgram._search.setup import Language, Setup
from revgram._terms.auxiliaries import is_auxiliary
from revgram._terms.gaps import SLASH, write_category
from revgram._terms.term import NAME, Compound, Term, compound, features, rewrite, structure, subterms
from revgram._terms.writing import TermWriter, quote, write_term
from revgram._tools.clash import Clash
from revgram._tools.misses import Mismatch, nearest_miss
from revgram._tools.spelling import did_you_mean, suggestions
from revgram._tools.tables import tables

_WORDS_SHOWN: Final = 8
_CATEGORIES_SHOWN: Final = 4
_NAMES_LOOKED_UP: Final = 20
_WORDINGS_TRIED: Final = 3
_LOOSE_STEPS: Final = 100_000


@dataclass
class Explanation:
    """Why nothing was found. `str` tells it all; the fields that do not apply are empty."""

    lines: list[str] = field(default_factory=list)
    suggestions: dict[str, list[str]] = field(default_factory=dict)
    """Each unknown word, or unknown symbol of a meaning, with the known ones that are close to it."""
    reached: list[str] | None = None
    """The longest beginning of the text that some sentence may have."""
    expected: list[str] = field(default_factory=list)
    """The tokens that may follow `reached`."""
    clashes: list[Clash] = field(default_factory=list)
    """All that is wrong with the nearest miss."""
    part: str | None = None
    """The smallest part of the meaning that has no wording."""

    def as_data(self) -> dict[str, Any]:
        """The fields as lists and dicts, ready for JSON."""
        return asdict(self)

    def __str__(self) -> str:
        return "\n".join(self.lines)

    __repr__ = __str__


def explain_text(setup: Setup, arcs: Sequence[Arc], unknown: Sequence[str], parsed: bool) -> Explanation:
    if parsed:
        return Explanation(["the text has a reading"])
    explanation = unknown_words(setup, unknown)
    try:
        explanation.clashes = [] if unknown else _clashes(setup, arcs)
        budget = setup.budget()
        budget.run(lambda: _find_furthest(setup, arcs, explanation, budget))
    except LimitExceeded as limit:
        explanation.lines.append(f"the explanation was cut short: {limit}")
    explanation.lines += [f"nearest miss: {clash}" for clash in explanation.clashes]
    if not explanation.lines:
        explanation.lines.append("the words are known, but their features do not fit together")
    return explanation


def unknown_words(setup: Setup, unknown: Sequence[str]) -> Explanation:
    """Each of these words, with the known ones that are close to it."""
    explanation, grammar = Explanation(), setup.language.grammar
    known = list(grammar.tokens()) if unknown else []
    for rank, word in enumerate(unknown):
        close = suggestions(word, known) if rank < _NAMES_LOOKED_UP else []
        explanation.suggestions[word] = close
        if rank < _NAMES_LOOKED_UP:
            explanation.lines.append(f"unknown word {quote(word)}{did_you_mean(list(map(quote, close)))}")
    return explanation


def _find_furthest(setup: Setup, arcs: Sequence[Arc], explanation: Explanation, budget: Budget) -> None:
    known = tables(setup)
    if not known.expansion.rules:
        explanation.lines.append("the grammar has no sentences at all; `revgram check` tells why")
        return
    exact = known.expansion.exact
    columns = known.recogniser.columns(arcs, budget)
    passed = [arc for arc in arcs if columns[arc.start].alive and columns[arc.end].alive]
    passed = passed if exact else known.spines(budget).passable(passed, budget)
    way = _way(passed, min(columns), max(columns))
    furthest = way[-1].end if way else min(columns)
    # A tokeniser may supply the end of a sentence, and then the last word leads to two nodes.
    node = min([arc.end for arc in passed if (arc.start, arc.word) == way[-1][::2]]) if way else furthest
    words = columns[node].words
    words = words if exact else known.spines(budget).keep([a for a in passed if a.end <= node], words, budget)
    explanation.reached, explanation.expected = [arc.word for arc in way], list(words)
    following = next((arc.word for arc in arcs if arc.start == furthest), None)
    if following is None and (columns[furthest].can_end or (explanation.clashes and not exact)):
        return  # the expansion is too loose to show where the fault is
    shown = list(map(quote, words)) if len(words) <= _WORDS_SHOWN else [_summary(setup, set(words))]
    shown += ["the end"] * (columns[node].can_end and (exact or not words))
    expected = " or ".join(filter(None, [", ".join(shown[:-1]), *shown[-1:]])) or "nothing"
    where = f"after {quote(_text(explanation.reached))}" if way else "at the start"
    found = "the text ends" if following is None else f"found {quote(following)}"
    explanation.lines.append(f"{where}, expected {expected}, but {found}")


def _summary(setup: Setup, words: set[str]) -> str:
    """Many words, by the commonest of their categories."""
    entries = (rule for rule in setup.language.source.rules if rule.daughters and rule.daughters[0] in words)
    names = [name or "_" for name, _ in Counter(category_name(rule.mother) for rule in entries).most_common()]
    kinds = ", ".join(names[:_CATEGORIES_SHOWN] + ["…"] * (len(names) > _CATEGORIES_SHOWN))
    return f"one of {len(words):,} tokens" + f" ({kinds})" * bool(names)


def _way(arcs: Sequence[Arc], start: int, end: int) -> list[Arc]:
    """A path as far towards `end` as any leads, with as few arcs as it can have."""
    last: dict[int, tuple[int, Arc | None]] = {start: (0, None)}
    for arc in sorted(arcs, key=lambda arc: arc.start):
        if arc.start in last and (arc.end not in last or last[arc.start][0] + 1 < last[arc.end][0]):
            last[arc.end] = last[arc.start][0] + 1, arc
    way = []
    end = max(node for node in last if node <= end)
    while step := last[end][1]:
        way.append(step)
        end = step.start
    return way[::-1]


def _text(words: Sequence[str]) -> str:
    return " ".join(["…"] * (len(words) > _WORDS_SHOWN) + list(words[-_WORDS_SHOWN:]))


def _clashes(setup: Setup, arcs: Sequence[Arc]) -> list[Clash]:
    if not any(len(features(c)) > 1 for r in setup.language.source.rules for c in (r.mother, *r.daughters)):
        return []
    budget = setup.budget()
    mismatches = budget.run(
        lambda: nearest_miss(setup.language.grammar, setup.start.production, arcs, budget)
    )
    # A daughter that is out of order is then missed by its rule too, which is no second fault.
    misplaced = {m.path for m in mismatches if _is_in_group(m) and m.wanted == "-"}
    faults = [m for m in mismatches if not (_is_in_group(m) and m.wanted == "+" and m.path in misplaced)]
    return [_clash(setup, mismatch, arcs) for mismatch in sorted(faults, key=lambda m: (m.end, -m.start))]


def _is_in_group(mismatch: Mismatch) -> bool:
    return is_auxiliary(mismatch.rule.daughters[mismatch.position])


def _clash(setup: Setup, mismatch: Mismatch, arcs: Sequence[Arc]) -> Clash:
    rule, writer = mismatch.rule, TermWriter()
    write = write_category if mismatch.path[-1] == SLASH else writer.write
    wanted, found = [str(v) if v in ("+", "-") else write(v) for v in (mismatch.wanted, mismatch.found)]
    return Clash(
        "the start category" if rule is setup.start.production.rule else rule.name,
        rule.file,
        rule.line,
        shown_name(rule.daughters[mismatch.position]) or f"daughter {mismatch.position + 1}",
        _text([arc.word for arc in _way(arcs, mismatch.start, mismatch.end)]),
        ".".join(str(step + 1) if isinstance(step, int) else step or "category" for step in mismatch.path),
        wanted,
        found,
    )


def explain_meaning(setup: Setup, meaning: Meaning | None, failure: NoWording | None) -> Explanation:
    if failure is None or meaning is None:
        return Explanation(["the meaning has a wording"])
    if failure.part is None:
        return Explanation(str(failure).splitlines())
    explanation = Explanation([str(failure)], part=str(failure.part))
    _find_unknown_symbols(setup.language, meaning.term, explanation)
    if len(explanation.lines) == 1:
        with suppress(LimitExceeded):
            for tokens in _loose_wordings(setup, meaning):
                explanation.clashes = _clashes(setup, [Arc(i, i + 1, word) for i, word in enumerate(tokens)])
                if explanation.clashes:
                    explanation.lines = [f"no wording of {explanation.part} fits in its place"]
                    text = quote(setup.language.tokeniser.join(tokens))
                    explanation.lines += [f"nearest miss, {text}: {clash}" for clash in explanation.clashes]
                    break
    return explanation


def _shapes(terms: Sequence[Term]) -> dict[str, dict[Term, None]]:
    """Each symbol, with the arguments that it has in these terms, left open."""
    shapes: dict[str, dict[Term, None]] = {}
    for part in (part for term in dict.fromkeys(terms) for part in subterms(term)):
        if type(part) is str:
            shapes.setdefault(part, {})[part] = None
        elif type(part) is Compound and part.functor.kind == "term":
            shape = compound(part.functor, tuple(range(len(part.args))))
            shapes.setdefault(part.functor.name, {})[shape] = None
    return shapes


def _find_unknown_symbols(language: Language, meaning: Term, explanation: Explanation) -> None:
    categories = [c for rule in language.source.rules for c in (rule.mother, *rule.daughters)]
    known = _shapes([value for c in categories for key, value in features(c).items() if key != NAME])
    for name, shapes in islice(_shapes([meaning]).items(), 50 * _NAMES_LOOKED_UP):
        if len(explanation.lines) > _NAMES_LOOKED_UP:
            break
        if name in known:
            if language.grammar.kind.structural and not shapes.keys() <= known[name].keys():
                forms = " or ".join(map(write_term, islice(known[name], _WORDS_SHOWN)))
                explanation.lines.append(f"the grammar has {write_term(name)} only as {forms}")
        elif not any(list(lexicon.by_meaning(name)) for lexicon in language.grammar.lexicons):
            close = explanation.suggestions[name] = suggestions(name, [*known, *_listed_symbols(language)])
            hint = did_you_mean(list(map(write_term, close)))
            explanation.lines.append(f"unknown symbol {write_term(name)}{hint}")


def _listed_symbols(language: Language) -> Iterator[str]:
    key = language.grammar.meaning_feature
    for lexicon in language.grammar.lexicons:
        for entry in lexicon.listed() if isinstance(lexicon, ListingLexicon) else ():
            if isinstance(symbol := features(entry.mother).get(key), str):
                yield symbol


def _loose_wordings(setup: Setup, meaning: Meaning) -> Iterator[tuple[str, ...]]:
    """Wordings that the meaning would have, if the features whose values are all atoms did not count."""
    source = setup.language.source
    categories = {c for rule in source.rules for c in (rule.mother, *rule.daughters)}
    values = {pair for c in categories for part in subterms(c) for pair in features(part).items()}
    carriers = {NAME, source.meaning_feature, *[key for key, value in values if type(value) is Compound]}
    for category in categories:  # a feature that shares a variable with the meaning is a part of it
        own = features(category)
        carried = set(subterms(own.get(source.meaning_feature, NAME)))
        carriers.update(key for key, value in own.items() if type(value) is int and value in carried)
    ignored = {key for key, value in values if type(value) is str} - carriers

    def loosen(part: Term) -> Term:
        if type(part) is not Compound or ignored.isdisjoint(features(part)):
            return part
        return structure({k: v for k, v in features(part).items() if k not in ignored}, part.args[-1])

    if ignored:
        loose = {category: rewrite(category, loosen) for category in categories}
        rules = [
            replace(r, mother=loose[r.mother], daughters=tuple(map(loose.__getitem__, r.daughters)))
            for r in source.rules
        ]
        language = Language(replace(source, rules=tuple(rules)), setup.language.registry)
        relaxed = Setup(
            language, replace(setup.options, max_steps=min(setup.options.max_steps, _LOOSE_STEPS))
        )
        budget = relaxed.budget()
        wordings = Search(relaxed, meaning, budget, Stats()).wordings(float("inf"))
        found: list[Utterance] = budget.run(partial(list, islice(wordings, _WORDINGS_TRIED)))
        yield from (utterance.tokens for utterance in found)
