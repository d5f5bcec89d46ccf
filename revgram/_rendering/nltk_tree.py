"""Trees as `nltk.Tree`. NLTK is imported only when one is asked for."""

from __future__ import annotations

from typing import Any, Final

from revgram._errors import RevgramError
from revgram._rendering.nodes import Node
from revgram._terms.gaps import SLASH
from revgram._terms.term import CONS, NAME, NIL, Compound, Term, features, predication
from revgram._terms.writing import TermWriter

_CONSTANTS: Final[dict[Term, bool | None]] = {"+": True, "-": False, predication("None"): None}


def to_nltk(tree: Node) -> Any:
    """The tree with the labels of NLTK's parsers: strings if it has no features, else feature structures."""
    try:
        import nltk  # type: ignore[import-untyped]
    except ImportError:
        raise RevgramError("to_nltk() needs NLTK; install it with: pip install nltk") from None

    root = nltk.Tree(tree.category, [])
    pairs = [(tree, root)]
    for ours, theirs in pairs:  # the list grows as it is read
        for child in ours.children:
            if isinstance(child, str):
                theirs.append(child)
            else:
                theirs.append(nltk.Tree(child.category, []))
                pairs.append((child, theirs[-1]))
    plain = all(_is_plain(ours.category) for ours, _ in pairs)
    for ours, theirs in pairs:
        theirs.set_label(ours.label if plain else _Label(nltk).convert(ours.category))
    return root


def _is_plain(category: Term) -> bool:
    values = features(category)
    return len(values) == 1 and type(values.get(NAME)) is str


class _Label:
    """Turns one category into NLTK's values, and names its variables."""

    def __init__(self, nltk: Any) -> None:
        self._nltk = nltk
        self._writer = TermWriter()
        self._keys = {NAME: nltk.featstruct.TYPE, SLASH: nltk.featstruct.SLASH}

    def convert(self, category: Term) -> Any:
        shared: dict[Term, Any] = {}
        holder: list[Any] = [None]
        slots: list[tuple[Any, Any, Term]] = [(holder, 0, category)]
        for owner, key, term in slots:  # the list grows as it is read
            if type(term) is Compound and term.functor.kind == "structure":
                rest = term.args[-1]
                if rest in shared:
                    owner[key] = shared[rest]
                    continue
                owner[key] = made = self._nltk.grammar.FeatStructNonterminal()
                if type(rest) is int:
                    shared[rest] = made
                for name, value in features(term).items():
                    if (name, value) != (SLASH, "-"):  # NLTK leaves "no gap" unsaid
                        slots.append((made, self._keys.get(name, name), value))
            elif (items := _items(term)) is not None:
                owner[key] = made = self._nltk.featstruct.FeatList([None] * len(items))
                slots.extend([(made, i, item) for i, item in enumerate(items)])
            else:
                owner[key] = self._base_value(term)
        return holder[0]

    def _base_value(self, term: Term) -> Any:
        if term in _CONSTANTS:
            return _CONSTANTS[term]
        if type(term) is str:
            return term
        text = self._writer.write(term)
        if type(term) is not Compound:
            return self._nltk.Variable(text)
        if term.functor.kind == "number":
            return int(text) if text.lstrip("-").isdigit() else float(text)
        return self._literal(text) if term.functor.write else text

    def _literal(self, text: str) -> Any:
        """A lambda term, sequence or set, which is written as in NLTK; or its text if NLTK refuses it."""
        for logic in (self._nltk.sem.logic.LogicParser(), self._nltk.sem.drt.DrtParser()):
            try:
                reader = self._nltk.featstruct.FeatStructReader(logic_parser=logic)
                return reader.fromstring(f"[value={text}]")["value"]
            except (ValueError, RecursionError):
                continue
        return text


def _items(term: Term) -> list[Term] | None:
    """The items of a list that has an end; None for any other term."""
    items = []
    while type(term) is Compound and term.functor is CONS:
        item, term = term.args
        items.append(item)
    return items if term == NIL else None
