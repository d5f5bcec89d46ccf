"""The relations that every level has without defining them. `docs/levels.md` describes each."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product
from typing import Final

from revgram.plugin import (
    Compound,
    Term,
    compound,
    is_ground,
    linked_list,
    rewrite,
    spend,
    subterms,
    write_term,
)
from revgram_plugins.levels import scope
from revgram_plugins.levels.context import NO, YES, Answers, Builtin, Context, Round, each, fresh, one
from revgram_plugins.meanings import items, named, parts, term

_EMPTY: Final = linked_list(())


def _members(chain: Term) -> list[Term] | None:
    """The members of a list; None for any other term."""
    members = []
    while isinstance(chain, Compound) and chain.functor.kind == "list" and chain.args:
        members.append(chain.args[0])
        chain = chain.args[1]
    return members if chain == _EMPTY else None


def _take_apart(context: Context, whole: Term) -> Answers:
    name, args = parts(whole)
    if not name or (isinstance(whole, Compound) and not whole.args):
        return NO
    return one(name, linked_list(args), linked_list([linked_list(pair) for pair in named(whole).items()]))


def _put_together(context: Context, name: Term, args: Term, pairs: Term) -> Answers:
    listed = [list(items(pair)) for pair in items(pairs)]
    keys = {pair[0]: pair[1] for pair in listed if len(pair) == 2 and isinstance(pair[0], str)}
    if not isinstance(name, str) or len(keys) < len(listed):
        return NO
    return one(term(name, *items(args), **keys))


def _removals(context: Context, whole: Term) -> Answers:
    members = _members(whole) or []
    return each(
        (one, linked_list(members[:place] + members[place + 1 :])) for place, one in enumerate(members)
    )


def _divisions(context: Context, whole: Term) -> Answers:
    members = _members(whole)
    if members is None:
        return NO
    return each((linked_list(members[:cut]), linked_list(members[cut:])) for cut in range(len(members) + 1))


def _with_option(context: Context, key: Term, default: Term, value: Term, rest: Term) -> Answers:
    return one(rest if value == default else linked_list([linked_list([key, value])], rest))


def _without_option(context: Context, key: Term, default: Term, pairs: Term) -> Answers:
    for pair in items(pairs):
        if next(items(pair), None) == key:
            value = list(items(pair))[-1]
            return NO if value == default else one(value, linked_list(p for p in items(pairs) if p != pair))
    return one(default, pairs)


def _rank(context: Context, relation: Term, member: Term) -> list[str]:
    """What a member is sorted by: the text of each part of its rank, whatever its variables are called."""
    for (rank,), _ in context.ask(str(relation), member, wanted=1):
        erased = rank if is_ground(rank) else rewrite(rank, lambda part: 0 if isinstance(part, int) else part)
        return [write_term(part) for part in _members(erased) or [erased]]
    return []


def _sorted(context: Context, relation: Term, whole: Term) -> Answers:
    members = _members(whole)
    if members is None or len(members) < 2:
        return NO if members is None else one(whole)
    return one(linked_list(sorted(members, key=lambda member: _rank(context, relation, member))))


def _shuffles(context: Context, relation: Term, whole: Term) -> Answers:
    """Each way to divide a list in two so that members of one rank keep their order."""
    members = list(items(whole))
    ranks: dict[tuple[str, ...], list[int]] = {}
    for place, member in enumerate(members):
        ranks.setdefault(tuple(_rank(context, relation, member)), []).append(place)

    def divisions() -> Iterator[tuple[Term, Term]]:
        for cuts in product(*[range(len(places), -1, -1) for places in ranks.values()]):
            spend()
            first = {
                place for places, cut in zip(ranks.values(), cuts, strict=True) for place in places[:cut]
            }
            yield (
                linked_list(member for place, member in enumerate(members) if place in first),
                linked_list(member for place, member in enumerate(members) if place not in first),
            )

    return each(divisions())


def _replace(context: Context, olds: Term, new: Term, before: Term) -> Answers:
    replaced = set(items(olds))
    if replaced.isdisjoint(subterms(before)):
        return NO
    return one(rewrite(before, lambda part: new if part in replaced else part))


def _restore(context: Context, olds: Term, new: Term, after: Term) -> Answers:
    """Each occurrence of `new` was one of the `olds`, unless it is no variable and was there already."""
    earlier, found = list(items(olds)), list(subterms(after))
    if not set(earlier).isdisjoint(found):
        return NO
    earlier = earlier[:1] if context.round is Round.PREFERRED else earlier
    versions: dict[Term, list[Term]] = {new: earlier if isinstance(new, int) else [*earlier, new]}
    for part in found:
        if isinstance(part, Compound) and part != new and not versions.keys().isdisjoint(part.args):
            versions[part] = []
            for args in product(*[versions.get(arg, [arg]) for arg in part.args]):
                spend()
                versions[part].append(compound(part.functor, args))
    return each((version,) for version in versions.get(after, ()) if version != after)


def _bind(context: Context, mentions: Term, body: Term) -> Answers:
    variable = fresh()
    return each((variable, closed) for (closed,), _ in _replace(context, mentions, variable, body))


def _unbind(context: Context, mentions: Term, variable: Term, body: Term) -> Answers:
    return _restore(context, mentions, variable, body) if isinstance(variable, int) else NO


def _collect(context: Context, names: Term, whole: Term, before: Term) -> Answers:
    wanted, known, after = set(items(names)), set(items(before)), before
    for part in subterms(whole):
        if type(part) is Compound and part.functor.name in wanted and part not in known:
            known.add(part)
            after = linked_list([part], after)
    return one(after)


def _test(holds: bool) -> Answers:
    return YES if holds else NO


BUILTINS: Final[dict[str, dict[str, Builtin]]] = {
    "same": {"+-": lambda context, value: one(value), "-+": lambda context, value: one(value)},
    "variable": {"+": lambda context, value: _test(isinstance(value, int))},
    "number": {
        "+": lambda context, value: _test(isinstance(value, Compound) and value.functor.kind == "number")
    },
    "within": {"-+": lambda context, whole: each((part,) for part in subterms(whole))},
    "parts": {"---+": _take_apart, "+++-": _put_together},
    "optional": {"++--+": _without_option, "++++-": _with_option},
    "among": {"-+": lambda context, whole: [((member,), 0.0) for member in items(whole)]},
    "select": {"--+": _removals, "++-": lambda context, member, rest: one(linked_list([member], rest))},
    "append": {"++-": lambda context, first, rest: one(linked_list(items(first), rest)), "--+": _divisions},
    "sorted": {"++-": _sorted},
    "merge": {
        "+++-": lambda context, relation, first, rest: one(linked_list(items(first), rest)),
        "+--+": _shuffles,
    },
    "replaced": {"+++-": _replace, "++-+": _restore},
    "bound": {"++--": _bind, "+-++": _unbind},
    "class": {
        "+-": lambda context, symbol: each((name,) for name in sorted(context.words.classes_of(symbol)))
    },
    "listed": {"+": lambda context, symbols: _test(context.words.lists(list(items(symbols))))},
    "spare": {"": lambda context: _test(context.round is not Round.PREFERRED)},
    "saying": {"": lambda context: _test(context.round is not Round.READING)},
    "stored": {"---+": scope.unstore, "+++-": scope.store},
    "placed": {"++-": scope.place, "+-+": lambda context, place, marked: one(marked)},
    "retrieved": {"++--": scope.retrieve, "--++": scope.lower},
    "raised": {"+++--": scope.raise_marks, "++-++": scope.lower_marks},
    "apart": {"++": lambda context, known, variable: YES, "+-": lambda context, known: one(fresh())},
    "collected": {"+++-": _collect},
    "leading": {"--+": scope.leaders, "++-": lambda context, first, rest: one(linked_list([first], rest))},
    "ordered": {"++-": scope.by_mention},
}
"""For each relation, the ways to run it: which arguments must be known, and what then gives the others."""
