"""Items and item sets. With their edges, the items are the packed forest."""

from __future__ import annotations

from typing import TypeAlias

from revgram._deduction.lemmas import Lemma, Step, Values
from revgram._grammar.backbone import ANYTHING
from revgram._grammar.productions import Production, Symbol
from revgram._grammar.rules import Rule, shown_name
from revgram._terms.term import Term
from revgram._terms.unification import bind, instantiate
from revgram._terms.writing import TermWriter, quote, write_term

Edge: TypeAlias = "tuple[Step, Item | None, Item | None]"
"""One derivation of an item: a step from an active item with a passive one. A prediction has neither."""


class Item:
    """A word, a finished phrase or a rule in progress, at its place in the input.

    An agenda may read the properties. The attributes `lemma`, `origin`, `end`, `edges` and `estimate` are
    the engine's own. An item stands for all derivations of its phrase, and the properties describe the first.
    """

    __slots__ = ("edges", "end", "estimate", "lemma", "origin")

    def __init__(self, lemma: Lemma, origin: ItemSet, end: ItemSet, edges: list[Edge]) -> None:
        self.lemma = lemma
        self.origin = origin
        self.end = end
        self.edges = edges
        self.estimate: float | None = None

    @property
    def passive(self) -> bool:
        """Whether this is a finished phrase or a word, and not a rule in progress."""
        return self.lemma.passive

    @property
    def span(self) -> tuple[int, int] | None:
        """The places in the input between which the item lies. In generation it has none."""
        return None if self.end.index < 0 else (self.origin.index, self.end.index)

    @property
    def meaning(self) -> Term | None:
        """In generation, the share of the input meaning that the item is to say, if that is known."""
        return self.origin.meaning

    @property
    def rule(self) -> Rule | None:
        """The rule; None for a word. Where parsing follows several rules with one item, the likeliest."""
        productions = _productions(self)
        return productions[0].rule if productions else None

    @property
    def category(self) -> Term | None:
        """The category of the phrase, as far as it is known by now; None for a word."""
        if self.lemma.passive:
            return self.origin.actual(self.lemma.values)[0] if self.lemma.values else None
        return _instances(self, _productions(self)[0])[0]

    @property
    def label(self) -> str | None:
        """The name of the category; None for a word, or if it has no name."""
        category = self.category
        return None if category is None else shown_name(category)

    @property
    def words(self) -> tuple[str, ...]:
        """The words that the item has read, or those of the daughters that it has generated."""
        words: list[str] = []
        stack: list[Item | str] = [self]
        while stack:
            part = stack.pop()
            if isinstance(part, str):
                words.append(part)
            else:
                stack += _daughters(part)[::-1]
        return tuple(words)

    @property
    def score(self) -> float:
        """The sum of the log weights of the item's finished rules and of its words. Higher is better."""
        stack = [self]
        while stack:
            item = stack[-1]
            parts = _parts(item) if item.estimate is None else []
            unscored = [part for part in parts if part.estimate is None]
            if unscored:
                stack += unscored
            elif stack.pop().estimate is None:
                item.estimate = _own_score(item) + sum([part.estimate or 0.0 for part in parts])
        return self.estimate or 0.0

    def __repr__(self) -> str:
        return f"<Item {place_of(self)}  {claim_of(self)}>"


class Link:
    """In a chain of right recursion, the one step that a phrase can take; with the next link and the last."""

    __slots__ = ("above", "active", "last", "step")

    def __init__(self, active: Item, step: Step, above: Link | None) -> None:
        self.active = active
        self.step = step
        self.above = above
        self.last: Link | None = None if above is None else above.last or above


class ItemSet:
    """The items at one value of the essential feature: a node of the lattice, or a goal with its meaning.

    Active items wait here for a symbol, and passive ones that begin here are `found`, while the set is
    open to new active ones. `items` are all that end here. In generation all items end in one set, whose
    `index` is -1.
    """

    __slots__ = (
        "ahead",
        "corner",
        "found",
        "index",
        "items",
        "leaps",
        "links",
        "meaning",
        "open",
        "waiting",
        "wanted",
    )

    def __init__(self, index: int) -> None:
        self.index = index
        self.items: dict[tuple[Lemma, ItemSet], Item] = {}
        self.waiting: dict[Symbol, list[Item]] = {}
        self.found: dict[Symbol, list[Item]] = {}
        self.links: dict[Lemma, Link | None] = {}
        self.leaps: dict[Item, list[tuple[Link, Item]]] = {}
        self.open = True
        self.wanted = ANYTHING  # the mothers that are predicted here
        self.ahead = ANYTHING  # the symbols that can begin here
        self.corner: Item | None = None  # one item for all rules that are predicted here, before any daughter
        self.meaning: Term | None = None

    def actual(self, values: Values) -> Values:
        """The values of a lemma that begins here, with the input's parts in place of any parameters."""
        return values

    def release(self) -> None:
        """Let go of the items, which all point back here."""
        self.items, self.waiting, self.found, self.corner = {}, {}, {}, None
        self.links, self.leaps = {}, {}


def children(item: Item) -> list[Item]:
    """The items that an item is derived from, without the words and the starts of rules."""
    found = []
    for _, left, right in item.edges:
        if left is not None and left.edges:
            found.append(left)
        if right is not None and right.edges:
            found.append(right)
    return found


def items_under(roots: list[Item]) -> list[Item]:
    """The roots, and all the items that `children` leads to from them."""
    items, seen = list(roots), set(roots)
    for item in items:  # the list grows as it is read
        for child in children(item):
            if child not in seen:
                seen.add(child)
                items.append(child)
    return items


def copy_forest(roots: list[Item]) -> list[Item]:
    """The roots of a forest of new items with the same derivations."""
    items = items_under(roots)
    copies: dict[Item | None, Item] = {item: Item(item.lemma, item.origin, item.end, []) for item in items}
    for item in items:
        for step, left, right in item.edges:
            copies[item].edges.append((step, copies.get(left, left), copies.get(right, right)))
    return [copies[root] for root in roots]


def place_of(item: Item) -> str:
    """An item's essential feature, as the trace shows it."""
    span, meaning = item.span, item.meaning
    if span is not None:
        return f"{span[0]}-{span[1]}"
    if meaning is not None:
        return f"{{{write_term(meaning)}}}"
    return "{input}" if item.origin.index < 0 else "{any}"


def claim_of(item: Item) -> str:
    """A word, a finished category, or a rule with a dot before the daughter that it waits for."""
    lemma, productions = item.lemma, _productions(item)
    if isinstance(lemma.symbol, str):
        return quote(lemma.symbol)
    writer = TermWriter()
    if lemma.passive:
        category = writer.write(item.origin.actual(lemma.values)[0], category=True)
        words = productions[0].rule.daughters if productions and productions[0].rule.lexical else ()
        return f"{category} -> {' '.join([quote(str(word)) for word in words])}" if words else category
    terms = _instances(item, productions[0])
    shown = [quote(term) if isinstance(term, str) else writer.write(term, category=True) for term in terms]
    dot = 1 + lemma.selected()
    more = f"  (and {len(productions) - 1} more)" if len(productions) > 1 else ""
    return " ".join([shown[0], "->", *shown[1:dot], "•", *shown[dot:]]) + more


def _leap(item: Item) -> list[Link]:
    """The chain that an item without edges was reached by, from the bottom up. A word has none."""
    leaps = item.end.leaps.get(item)
    chain: list[Link] = []
    link = leaps[0][0] if leaps else None
    while link is not None:
        chain.append(link)
        link = link.above
    return chain


def _parts(item: Item) -> list[Item]:
    """The items that the first derivation joins; in parsing, from left to right."""
    if item.edges:
        return [part for part in item.edges[0][1:] if part is not None]
    chain = _leap(item)
    return [*[link.active for link in reversed(chain)], item.end.leaps[item][0][1]] if chain else []


def _steps(item: Item) -> list[Step]:
    return [item.edges[0][0]] if item.edges else [link.step for link in reversed(_leap(item))]


def _own_score(item: Item) -> float:
    return sum([step.production.rule.score for step in _steps(item) if step.production is not None], 0.0)


def _productions(item: Item) -> list[Production]:
    dot = item.lemma.dot
    if dot is None:
        return [step.production for step in _steps(item)[:1] if step.production is not None]
    wanted = [production for production in dot.unfinished() if item.origin.wanted >> production.symbol & 1]
    return sorted(wanted or dot.unfinished(), key=lambda production: -production.rule.score)


def _instances(item: Item, production: Production) -> Values:
    """The mother and the daughters of an active item's rule, with the values that the item has."""
    assert item.lemma.dot is not None
    body = production.body()
    bindings = bind(item.lemma.dot.live, item.origin.actual(item.lemma.values))
    return instantiate((body.mother, *body.daughters), bindings)


def _daughters(item: Item) -> list[Item | str]:
    if isinstance(item.lemma.symbol, str):
        return [item.lemma.symbol]
    if item.span is not None and (_parts(item) or not item.edges):
        return [*_parts(item)]
    found: dict[int, Item] = {}
    part: Item | None = item
    while part is not None:
        step, part, right = part.edges[0]
        if right is not None:
            found[step.dot.position] = right
    daughters: list[Item | str] = []
    for position, daughter in enumerate(_productions(item)[0].rule.daughters):
        if position in found:
            daughters.append(found[position])
        elif isinstance(daughter, str) and item.lemma.passive:
            daughters.append(daughter)
    return daughters
