"""The items of a list such as "the name, the age and the number of clubs", each in all its senses."""

from __future__ import annotations

from dataclasses import dataclass, replace

from revgram.plugin import Term
from revgram_plugins.ask.interpreting.denotations import FALLBACK, Attribute, Costed, Entities, Interpreting
from revgram_plugins.ask.parsing.forms import EITHER
from revgram_plugins.ask.parsing.rewriting import modified
from revgram_plugins.ask.queries import Anchored, Related, Things, narrowed
from revgram_plugins.meanings import parts, term


@dataclass(frozen=True)
class Item:
    """A column of the `owner`, or a figure over it. A count of the things has no column."""

    owner: Things
    column: str | None
    function: str | None = None
    holder: Related | None = None
    """The link to what the phrase hangs on, which is taken out of the owner: "each club", "they"."""
    further: tuple[Related, ...] = ()
    """Any others: "for each rank and each sex"."""
    is_floating: bool = False
    """It names no owner of its own, and shares that of the other items."""
    is_thing: bool = False
    distinct: bool = False
    needs_group: bool = False

    @property
    def sort(self) -> str:
        return self.owner.sort


def listed(phrase: Term) -> list[Term]:
    """One phrase for each item: "the highest and lowest price and weight" has four."""
    name, args = parts(phrase)
    if name in ("and", "both"):
        return [item for member in args for item in listed(member)]
    if name != "np":
        return [phrase]
    determiner, noun, _, *modifiers = args
    for each in modifiers if noun == EITHER else ():
        if parts(each)[0] == "is" and parts(joined := parts(each)[1][0])[0] == "or":
            shared = [x for x in modifiers if x != each]
            members = [modified(term("np", determiner, *parts(x)[1][1:]), *shared) for x in parts(joined)[1]]
            return listed(term("and", *members))
    for each in modifiers:
        if parts(each)[0] == "several":
            rest = [x for x in args if x != each]
            return [term("np", *rest, figure) for figure in parts(each)[1]]
    return [phrase]


def senses_of(interpreter: Interpreting, phrase: Term) -> Costed[Item]:
    for found, cost in interpreter.phrase(phrase):
        if isinstance(found, Attribute):
            yield from ((item, cost + more) for item, more in _of_attribute(found))
        elif isinstance(found, Entities) and found.quantifier == "how_many":
            if not (found.slot or found.other):
                yield _held(Item(found.things, None, "count"), None), cost
        elif isinstance(found, Entities) and found.is_plain:
            label = interpreter.senses.labels[found.things.sort]
            yield _held(Item(found.definite, label, is_thing=True), None), cost + 1


def _of_attribute(found: Attribute) -> Costed[Item]:
    if found.is_had is False or (found.aggregate and found.most is not None) or found.rank * found.places > 1:
        return
    owner = narrowed(found.owner or Things(found.sort, article="all"), found.tests)
    function = found.aggregate if found.most is None else "max" if found.most else "min"
    item = Item(owner, found.column, function, is_floating=found.is_unowned, distinct=found.distinct)
    may_sum = found.is_tally or found.is_total
    strain = 2 * FALLBACK * bool(found.tests)
    yield _held(item, None if function else found.lent), strain + may_sum
    if may_sum and not function:
        yield _held(replace(item, function="sum", needs_group=True), None), strain


def _held(item: Item, lent: Related | None) -> Item:
    conditions = [each for each in item.owner.conditions if each != Anchored()]
    holders = [
        each
        for each in conditions
        if isinstance(each, Related) and (each == lent or each.count == "each" or is_anchor(each.others))
    ]
    further = tuple(replace(x, count=None) for x in holders[1:] if x.count == "each" and item.function)
    is_held = len(holders) == len(further) + 1 and holders[0].count in (None, "each") and not item.owner.top
    holder = holders[0] if is_held else None
    owner = replace(item.owner, conditions=tuple(x for x in conditions if not (is_held and x in holders)))
    if holder is None and len(conditions) < len(item.owner.conditions):
        return replace(item, owner=replace(owner, article="all"), is_floating=True)
    if holder is not None:
        owner = replace(owner, article="all")
        holder = replace(holder, count=None)
        if is_anchor(holder.others):
            rest = tuple(each for each in holder.others.conditions if each != Anchored())
            holder = Related(holder.link, Things(holder.others.sort, rest))
    return replace(item, owner=owner, holder=holder, further=further * is_held)


def is_anchor(things: Things) -> bool:
    return Anchored() in things.conditions
