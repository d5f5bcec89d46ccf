"""Why a text has no reading, or an MRS no wording, under a grammar of typed feature structures."""

from __future__ import annotations

from typing import Final

from revgram._deduction.items import Item
from revgram._errors import LimitExceeded, NoWording
from revgram._search.parsing import ParseForest
from revgram._search.results import Meaning
from revgram._search.setup import Setup
from revgram._search.typed import Roots, TypedForest, TypedLanguage, chart_of
from revgram._signs.misses import nearest_miss
from revgram._signs.mrs import of_term
from revgram._signs.parsing import SignParse
from revgram._terms.writing import quote
from revgram._tools.clash import Clash
from revgram._tools.explaining import Explanation
from revgram._tools.spelling import did_you_mean, suggestions

_NAMES_LOOKED_UP: Final = 20
_CLASHES_SHOWN: Final = 3


def explain_signs(setup: Setup, forest: ParseForest) -> Explanation:
    assert isinstance(setup.language, TypedLanguage) and isinstance(forest, TypedForest)
    if forest.has_tree():
        return Explanation(["the text has a reading"])
    if not forest.tokens:
        return Explanation(["the text has no words"])
    explanation, stems = Explanation(), setup.language.processor.lexicon.by_last_word
    for word in forest.unknown[:_NAMES_LOOKED_UP]:
        close = explanation.suggestions[word] = [stem for stem in suggestions(word, stems) if stem != word]
        explanation.lines.append(f"unknown word {quote(word)}{did_you_mean(list(map(quote, close)))}")
    if forest.roots():
        explanation.lines.append(
            "the phrases fit together, but their meanings do not, or an idiom is incomplete"
        )
    try:
        if not explanation.lines:
            budget = setup.budget()
            budget.run(lambda: _find_miss(setup, chart_of(setup, forest.tokens, budget)[0], explanation))
    except LimitExceeded as limit:
        explanation.lines.append(f"the explanation was cut short: {limit}")
    return explanation


def _find_miss(setup: Setup, chart: SignParse, explanation: Explanation) -> None:
    assert isinstance(setup.start, Roots)
    chart.run(setup.start.parsing)
    phrases = ", ".join(quote(" ".join(item.words)) for item in _longest(chart))
    explanation.lines.append(f"the longest phrases are {phrases}" if phrases else "no word fits in this text")
    miss = nearest_miss(chart, setup.start.parsing)
    if miss is not None:
        rule, words = miss.rule, " ".join(miss.phrase.words)
        place = (rule.name, rule.file, rule.line) if rule else ("the root", None, None)
        daughter = f"its {('first', 'second')[miss.place]} daughter" if rule else "a sentence"
        explanation.clashes = [
            Clash(*place, daughter, words, *clash) for clash in miss.clashes[:_CLASHES_SHOWN]
        ]
        explanation.lines += [f"nearest miss: {clash}" for clash in explanation.clashes]


def _longest(chart: SignParse) -> list[Item]:
    """From left to right, each as long as can be."""
    found: list[Item] = []
    for origin in chart.ends:
        if not found or origin.index >= found[-1].end.index:
            found += [items[0] for end in chart.ends if (items := chart.phrases(origin, end))][-1:]
    return found


def explain_mrs(setup: Setup, meaning: Meaning, failure: NoWording | None) -> Explanation:
    assert isinstance(setup.language, TypedLanguage)
    if failure is None:
        return Explanation(["the meaning has a wording"])
    explanation = Explanation([str(failure)], part=failure.part)
    known = setup.language.processor.index().strings
    unknown = [p.predicate for p in of_term(meaning.term).predications if p.predicate not in known]
    for predicate in [name for name in unknown if name in (failure.part or "").split(", ")][
        :_NAMES_LOOKED_UP
    ]:
        close = explanation.suggestions[predicate] = suggestions(predicate, known)
        explanation.lines += [f"unknown predicate {predicate}{did_you_mean(close)}"] if close else []
    return explanation
