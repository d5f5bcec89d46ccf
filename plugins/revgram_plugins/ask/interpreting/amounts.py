"""What a column is compared with: numbers, dates, and the columns of other things."""

from __future__ import annotations

from typing import Final

from revgram.plugin import Compound, Term
from revgram_plugins.ask.domain.file import stems
from revgram_plugins.ask.domain.relations import TIMING
from revgram_plugins.ask.domain.senses import DATE_ADJECTIVES, GENERAL_ADJECTIVES, Sense, Senses
from revgram_plugins.ask.interpreting.denotations import FALLBACK, Attribute, Costed, Interpreting, Test
from revgram_plugins.ask.queries import Related, Things, Values
from revgram_plugins.meanings import parts, term

_SIGNS: Final = {"$": "dollar", "£": "pound", "€": "euro", "%": "percent"}
_YEARS: Final = range(1000, 10_000)


def number_of(form: Term) -> float:
    assert isinstance(form, Compound)
    text = form.functor.name
    return int(text) if text.lstrip("-").isdigit() and abs(int(text)) < 2**63 else float(text)


def whole_number(phrase: Term) -> int | None:
    """That of an amount with no unit."""
    match parts(phrase):
        case "amount", (number, "none") if isinstance(value := number_of(number), int):
            return value
    return None


def units_in(phrase: Term) -> set[str]:
    """Those of a bound or a range."""
    name, args = parts(phrase)
    amounts = [parts(each)[1] for each in args if name in ("bound", "between") and parts(each)[0] == "amount"]
    return {_SIGNS.get(str(unit), str(unit)) for _, unit in amounts} - {"none"}


def direction(senses: Senses, sort: str, column: str, adjective: Term) -> bool | None:
    """Whether the adjective says that the column is high; None if it says nothing of it."""
    for sense in senses.adjectives.get(str(adjective), ()):
        if (sense.sort, sense.column) == (sort, column):
            return sense.more
    if senses.is_time(sort, column) and adjective in DATE_ADJECTIVES:
        return DATE_ADJECTIVES[str(adjective)]
    return None if senses.is_text(sort, column) else GENERAL_ADJECTIVES.get(str(adjective))


def than(more: bool, degree: Term, phrase: Term) -> Term:
    """The bound that a comparative sets."""
    return term("bound", (">" if more == (degree != "less") else "<") + "=" * (degree == "as"), phrase)


def timed(
    interpreter: Interpreting, sense: Sense, preposition: str, phrase: Term
) -> Costed[tuple[Test, ...]]:
    """What a date must pass to be "in 2020" or "before order 17"."""
    operator = TIMING[preposition]
    return tests(interpreter, sense, phrase if operator == "=" else term("bound", operator, phrase))


def tests(interpreter: Interpreting, sense: Sense, phrase: Term) -> Costed[tuple[Test, ...]]:
    """What a column must pass to be "30 feet", "more than the area of Ohio" or "more than Ohio"."""
    match parts(phrase):
        case "amount" | "period", _:
            yield from (((("=", value),), cost) for value, cost in _standards(interpreter, sense, phrase))
        case "bound", (str(operator), inner):
            for value, cost in _standards(interpreter, sense, inner):
                yield ((operator, value),), cost
        case "between", (low, high):
            for least, _ in _standards(interpreter, sense, low):
                for most, _ in _standards(interpreter, sense, high):
                    yield ((">=", least), ("<=", most)), 0


def _standards(interpreter: Interpreting, sense: Sense, phrase: Term) -> Costed[float | str | Values]:
    assert sense.column is not None
    senses = interpreter.senses
    column, type = senses.sorts[sense.sort].columns[sense.column], senses.types[sense.sort, sense.column]
    name, args = parts(phrase)
    if type == "text":
        return
    if name == "average":
        yield from [(Values(sense.column, Things(sense.sort, article="all"), "avg"), 0)] * (type == "number")
    elif name == "period":
        yield from [(str(args[0])[1:], 0)] if type == "date" else []
    elif name == "np" and parts(args[0])[1][:1] == ("=",) and args[1] in stems(column.counts):
        yield from [(number_of(parts(args[0])[1][1]), 0)] * (len(args) == 3)  # "longer than 300 pages"
    elif name == "amount" and type != "number":
        if (year := whole_number(phrase)) is not None and year in _YEARS:
            yield str(year) if type == "date" else year, 0
    elif name == "amount":
        unit, units = str(args[1]), stems(column.units)
        is_money = unit in _SIGNS or unit in _SIGNS.values()
        if unit == "none" or _SIGNS.get(unit, unit) in units or (is_money and not units):
            yield number_of(args[0]), 0
    else:
        for values, cost in _columns(interpreter, sense, phrase):
            other = senses.sorts[values.owner.sort].columns[values.column]
            is_alike = not (column.units and other.units) or {*column.units} & {*other.units}
            if is_alike and senses.types[values.owner.sort, values.column] == type:
                yield values, cost


def _columns(interpreter: Interpreting, sense: Sense, phrase: Term) -> Costed[Values]:
    assert sense.column is not None
    senses, (name, args) = interpreter.senses, parts(phrase)
    for found, cost in interpreter.phrase(phrase):
        if isinstance(found, Attribute) and (values := found.values):
            yield values, cost + (0 if found.sort == sense.sort else FALLBACK // 2)
    for entities, cost in interpreter.entities(args[0] if name == "that_of" else phrase):
        if entities.things.article == "a" and not (entities.plural or entities.quantifier):
            continue  # "larger than a city" may mean than one of them, or than each
        if entities.things.sort == sense.sort:
            yield Values(sense.column, entities.definite), cost
            continue
        for link in senses.lenders(sense.sort, sense.column, entities.things.sort):
            yield (
                Values(sense.column, Things(sense.sort, (Related(link, entities.things),), article="all")),
                cost,
            )
        # Another sort's column can be compared if it has the same name.
        for other in senses.nouns[stems(senses.sorts[sense.sort].columns[sense.column].nouns)[0]]:
            if other.sort == entities.things.sort and other.column:
                yield Values(other.column, entities.definite), cost + FALLBACK
