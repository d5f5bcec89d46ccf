"""Derivations as users see them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import islice
from typing import Any, Final

from revgram._deduction.lemmas import compose
from revgram._forest import pickling
from revgram._forest.derivation import Derivation
from revgram._forest.meanings import Meanings
from revgram._grammar.rules import Rule, category_name
from revgram._terms.auxiliaries import is_auxiliary
from revgram._terms.constraints import without_constraints
from revgram._terms.gaps import SLASH, write_category
from revgram._terms.term import NAME, Compound, Term, features, variables
from revgram._terms.unification import CATEGORY_VARIABLES, STATE_VARIABLES, Bindings, instantiate, unify
from revgram._terms.writing import BARE_NAME, TermWriter, quote

_DEEPEST_DRAWN: Final = 6

pickling.register()


class Tree:
    """A phrase and what it is made of. Its category has all that the whole sentence settles about it.

    Children are worked out when they are first asked for, so a tree costs nothing until it is read.
    """

    def __init__(
        self, derivation: Derivation, meanings: Meanings, category: Term, words: Sequence[str] = ()
    ) -> None:
        """`words` are its tokens as they were typed, if that is otherwise."""
        self._words = words
        self._derivation = derivation
        self._meanings = meanings
        self.category = category

    @property
    def label(self) -> str:
        """The name of the category, or `_` if it has none."""
        return category_name(self.category) or "_"

    @property
    def features(self) -> dict[str, str]:
        """The category's features, with their values in `.rg` notation."""
        writer = TermWriter()
        return {key: writer.write(value) for key, value in features(self.category).items() if key != NAME}

    @property
    def rule(self) -> Rule:
        """The rule or lexical entry at this node."""
        return self._derivation.production.rule

    @property
    def score(self) -> float:
        return self._derivation.score

    @property
    def tokens(self) -> tuple[str, ...]:
        return self._derivation.tokens()

    @cached_property
    def children(self) -> tuple[Tree | str, ...]:
        """The daughters, as trees and words. The words of a text are given as they were typed."""
        children: list[Tree | str] = []
        stack = list(self._daughters()[::-1])
        while stack:
            child = stack.pop()
            if isinstance(child, Tree) and is_auxiliary(child.category):
                stack += child._daughters()[::-1]
            else:
                children.append(child)
        return tuple(children)

    def _daughters(self) -> tuple[Tree | str, ...]:
        body = self._derivation.production.body()
        daughters = self._derivation.daughters()
        bindings: Bindings = {}
        first = STATE_VARIABLES
        for pattern, daughter in zip(body.daughters, daughters, strict=True):
            if isinstance(daughter, Derivation):
                own = instantiate(self._meanings.value(daughter), {}, first)[0]
                first += len(variables(own))
                unify(pattern, own, bindings)
        mother, *patterns = map(without_constraints, instantiate((body.mother, *body.daughters), bindings))
        bindings = {}
        if type(mother) is Compound:
            mother = compose(mother, self._meanings.kind)
        if not unify(mother, self.category, bindings):  # an operator was worked out further up
            bindings = {}
        typed = iter(self._words)
        children: list[Tree | str] = []
        for pattern, daughter in zip(patterns, daughters, strict=True):
            if isinstance(daughter, Derivation):
                category = instantiate((pattern,), bindings, CATEGORY_VARIABLES)[0]
                words = tuple(islice(typed, len(daughter.tokens()))) if self._words else ()
                children.append(Tree(daughter, self._meanings, category, words))
            else:
                children.append(next(typed, daughter))
        return tuple(children)

    def subtrees(self) -> Iterator[Tree]:
        """This tree and all trees in it, mothers first and left to right."""
        stack = [self]
        while stack:
            tree = stack.pop()
            yield tree
            stack += [child for child in reversed(tree.children) if isinstance(child, Tree)]

    def to_nltk(self) -> Any:
        """The same tree as an `nltk.Tree`. NLTK must be installed."""
        from revgram._rendering.nltk_tree import to_nltk

        return to_nltk(self)

    def to_svg(self) -> str:
        """The tree as an SVG picture."""
        from revgram._rendering.svg import draw_tree

        return draw_tree(self)

    def _repr_svg_(self) -> str:
        return self.to_svg()

    def pretty(self) -> str:
        """The tree drawn for a terminal, a phrase a line. Values over six levels deep show as `…`."""
        lines: list[str] = []
        stack: list[tuple[Tree | str, str, str]] = [(self, "", "")]
        while stack:
            node, branch, indent = stack.pop()
            if isinstance(node, str):
                lines.append(branch + quote(node))
            elif all(isinstance(child, str) for child in node.children):
                lines.append(
                    f"{branch}{node._heading()} ── {' '.join(map(quote, node._words or node.tokens)) or '∅'}"
                )
            else:
                lines.append(branch + node._heading())
                stack.append((node.children[-1], indent + "└─ ", indent + "   "))
                stack += [(child, indent + "├─ ", indent + "│  ") for child in node.children[-2::-1]]
        return "\n".join(lines)

    def _heading(self) -> str:
        gap = features(self.category).get(SLASH)
        return _heading(self.category) + (f"/{_heading(gap)}" if type(gap) is Compound else "")

    def __str__(self) -> str:
        """The tree on one line, in brackets, with all its features."""
        out: list[str] = []
        stack: list[Tree | str] = [self]
        while stack:
            node = stack.pop()
            if isinstance(node, str):
                out.append(node)
                continue
            out.append("(" + write_category(node.category))
            stack.append(")")
            for child in reversed(node.children):
                plain = isinstance(child, Tree) or BARE_NAME.fullmatch(child)
                stack += [child if plain else quote(str(child)), " "]
        return "".join(out)

    def __repr__(self) -> str:
        return f"<Tree {self.label}: {' '.join(self._words or self.tokens)}>"

    @cached_property
    def _rules(self) -> tuple[tuple[object, ...], ...]:
        """The rules in pre-order, which settle the whole tree."""
        rules = []
        stack = [self._derivation]
        while stack:
            derivation = stack.pop()
            production = derivation.production
            rules.append((production.number, production.rule.mother, production.rule.daughters))
            stack += [part for part in derivation.daughters()[::-1] if isinstance(part, Derivation)]
        return tuple(rules)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Tree) and self._rules == other._rules

    def __hash__(self) -> int:
        return hash(self._rules)

    def __reduce__(self) -> tuple[Any, ...]:
        return Tree, (self._meanings.portable(self._derivation), self._meanings, self.category, self._words)


def _heading(category: Term) -> str:
    """A category without the features that are left open."""
    writer = TermWriter()
    shown = []
    for key, value in features(category).items():
        if key in (NAME, SLASH) or type(value) is int:
            continue
        too_deep = type(value) is Compound and value.depth > _DEEPEST_DRAWN
        shown.append(
            f"{value}{key}" if value in ("+", "-") else f"{key}={'…' if too_deep else writer.write(value)}"
        )
    name = category_name(category) or "_"
    return f"{name}[{', '.join(shown)}]" if shown else name


def tree_under(answer: Derivation, meanings: Meanings, words: Sequence[str] = ()) -> Tree:
    """The tree of the start category, under the answer rule."""
    tree = Tree(answer, meanings, without_constraints(meanings.value(answer)[0]), words)._daughters()[0]
    assert isinstance(tree, Tree)
    return tree
