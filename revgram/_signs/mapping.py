"""Chart mapping (Adolphs et al. 2008): rules that rewrite a lattice of tokens, or filter one of words.

A rule matches its inputs and its context, removes the inputs, and adds its outputs. Each rule is applied for
as long as it changes anything, and then the next has its turn.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from itertools import pairwise
from typing import Any, Final

from revgram._deduction.limits import Budget
from revgram._signs.tables import Tables
from revgram._structures.definitions import Definition
from revgram._structures.structure import Structure
from revgram._structures.unification import Cell, Workspace, find

_POSITION: Final = re.compile(r"\s*([ICO]\d+|[$^]|<<|>>|[<>@])\s*")
_REFERENCE: Final = re.compile(r"\$\{(?:([lu]c)\()?([IC]\d+):([^:}]+):(\d+)\)?\}")
_STEPS_FOR_AN_EDGE: Final = 100


class Edge:
    """A token or a word between two vertices. A new vertex takes a number between those of its neighbours."""

    def __init__(self, start: float, end: float, structure: Structure) -> None:
        self.start = start
        self.end = end
        self.structure = structure


class _Rule:
    """Its members are named as in its positions: `I1` is the first input, `C` context and `O` output."""

    def __init__(self, tables: Tables, space: Workspace, definition: Definition) -> None:
        import regex  # which knows classes such as [[:upper:]]

        self.definition = definition
        space.clear()
        root = tables.system.describe(space, definition)
        cells: dict[str, Cell] = {}
        for letter, part in [("I", "input"), ("C", "context"), ("O", "output")]:
            path = tables.path(f"lattice-mapping-{part}-path", "+" + part)
            for number, cell in enumerate(tables.members(space, space.get(root, path)), 1):
                cells[f"{letter}{number}"] = cell
        self.matched = [name for name in cells if name[0] != "O"]
        self.outputs = [name for name in cells if name[0] == "O"]
        self.jump = _string(space.get(root, tables.system.path("+JUMP"))).lower()
        position = space.get(root, tables.path("lattice-mapping-position-path", "+POSITION"))
        self.positions = self._positions(_string(position), list(cells))
        structure = space.store(root)
        if structure is None:
            raise definition.fault("the structure is cyclic")
        self.structure = structure
        self.nodes = {name: find(cell).number for name, cell in cells.items()}
        self.patterns: dict[str, list[tuple[list[int], Any]]] = {name: [] for name in self.matched}
        self.templates: dict[int, str] = {}
        general = list(structure.types)
        for name, node in self.nodes.items():
            for path, string in _strings(structure, node):
                text = structure.types[string].name
                if text.startswith("^") and text.endswith("$"):
                    general[string] = tables.hierarchy.string
                    try:
                        if name in self.patterns:
                            self.patterns[name].append((path, regex.compile(text[1:-1])))
                    except regex.error as error:
                        raise definition.fault(f"the pattern {text} cannot be read: {error}") from None
                elif "${" in text:
                    general[string] = tables.hierarchy.string
                    self.templates[string] = text
        structure.types = general

    def _positions(self, text: str, members: list[str]) -> list[tuple[str, str, str]]:
        """Triples such as `I1 < I2` (just before), `I1 << I2` (anywhere before) and `O1 @ I1` (covers)."""
        positions: list[tuple[str, str, str]] = []
        for chain in text.split(","):
            parts = _POSITION.findall(chain)
            is_known = all(name in members or name in ("^", "$") for name in parts[::2])
            if chain.strip() and (_POSITION.sub("", chain) or len(parts) % 2 == 0 or not is_known):
                raise self.definition.fault(f"the position {chain.strip()!r} cannot be read")
            for place in range(1, len(parts), 2):
                left, relation, right = parts[place - 1], parts[place], parts[place + 1]
                is_reversed = relation.startswith(">")
                positions.append(
                    (right, "<" * len(relation), left) if is_reversed else (left, relation, right)
                )
        return positions


def _string(cell: Cell | None) -> str:
    return cell.type.name if cell is not None and cell.type.is_string else ""


def _strings(structure: Structure, top: int) -> list[tuple[list[int], int]]:
    """The strings under a node, each with its paths."""
    found: list[tuple[list[int], int]] = []
    stack: list[tuple[list[int], int]] = [([], top)]
    while stack:
        path, node = stack.pop()
        if structure.types[node].is_string:
            found.append((path, node))
        for place in range(structure.starts[node], structure.starts[node + 1], 2):
            stack.append(([*path, structure.arcs[place]], structure.arcs[place + 1]))
    return found


def text_at(structure: Structure, path: list[int]) -> str | None:
    node = structure.follow(structure.root, path)
    return structure.types[node].name if node >= 0 and structure.types[node].is_string else None


class Mapper:
    """The rules of one status, in their order."""

    def __init__(self, tables: Tables, status: str) -> None:
        self._tables = tables
        space = tables.system.borrow()
        self.rules = [_Rule(tables, space, definition) for definition in tables.instances(status)]
        tables.system.give_back(space)
        self._places = {rule.definition.name: place for place, rule in enumerate(self.rules)}
        for rule in self.rules:
            if rule.jump and rule.jump not in self._places:
                raise rule.definition.fault(f"there is no rule {rule.jump} to jump to")

    def apply(self, space: Workspace, edges: list[Edge], budget: Budget) -> list[Edge]:
        if not edges:
            return edges
        run = _Run(self._tables, space, edges, budget)
        place = 0
        while place < len(self.rules):
            rule = self.rules[place]
            if not run.apply_once(rule):
                place += 1
            elif rule.jump:
                place = self._places[rule.jump]
        return run.edges


class _Run:
    """A lattice on its way through the rules."""

    def __init__(self, tables: Tables, space: Workspace, edges: list[Edge], budget: Budget) -> None:
        self.edges = list(edges)
        self._tables = tables
        self._space = space
        self._budget = budget
        first, last = min([edge.start for edge in edges]), max([edge.end for edge in edges])
        nothing = edges[0].structure
        self._bounds = {"^": Edge(first, first, nothing), "$": Edge(last, last, nothing)}
        self._vertices = {edge.start for edge in edges} | {edge.end for edge in edges}
        self._rule: _Rule | None = None
        self._fits: dict[tuple[str, Edge], bool] = {}
        self._tried: set[tuple[object, ...]] = set()

    def apply_once(self, rule: _Rule) -> bool:
        if rule is not self._rule:
            self._rule, self._fits = rule, {}
        choices: list[list[Edge]] = []
        for name in rule.matched:
            choices.append([edge for edge in self.edges if self._may_be(rule, name, edge)])
            if not choices[-1]:
                return False
        stack: list[dict[str, Edge]] = [{}]
        while stack:
            chosen = stack.pop()
            if len(chosen) < len(choices):
                self._budget.spend(len(choices[len(chosen)]))
                for edge in reversed(choices[len(chosen)]):
                    more = {**chosen, rule.matched[len(chosen)]: edge}
                    if edge not in chosen.values() and self._in_place(rule, more):
                        stack.append(more)
            elif chosen and (rule, *chosen.values()) not in self._tried:
                self._tried.add((rule, *chosen.values()))
                if self._rewrite(rule, chosen):
                    return True
        return False

    def _may_be(self, rule: _Rule, name: str, edge: Edge) -> bool:
        fits = self._fits.get((name, edge))
        if fits is None:
            self._budget.spend()
            fits = True
            for path, pattern in rule.patterns[name]:
                text = text_at(edge.structure, path)
                fits = fits and text is not None and pattern.fullmatch(text) is not None
            fits = self._fits[name, edge] = fits and self._unified(rule, {name: edge}) is not None
        return fits

    def _unified(self, rule: _Rule, chosen: dict[str, Edge]) -> Cell | None:
        space = self._space
        space.clear()
        root = space.load(rule.structure)
        for name, edge in chosen.items():
            if not space.unify(space.at(root, rule.nodes[name]), space.load(edge.structure)):
                return None
        return root

    def _in_place(self, rule: _Rule, chosen: dict[str, Edge]) -> bool:
        for left, relation, right in rule.positions:
            a, b = chosen.get(left) or self._bounds.get(left), chosen.get(right) or self._bounds.get(right)
            if a is not None and b is not None:
                if relation == "@":
                    holds = a.start <= b.start and b.end <= a.end
                else:
                    holds = a.end == b.start if relation == "<" else a.end <= b.start
                if not holds:
                    return False
        return True

    def _rewrite(self, rule: _Rule, chosen: dict[str, Edge]) -> bool:
        """Whether the rule changed the lattice. An edge that is there already is not added again."""
        space = self._space
        root = self._unified(rule, chosen)
        if root is None:
            return False
        for node, template in rule.templates.items():
            text = _REFERENCE.sub(self._filler(rule, chosen), template)
            if not space.narrow(space.at(root, node), space.hierarchy.text(text)):
                return False
        removed = [edge for name, edge in chosen.items() if name[0] == "I"]
        added: list[Edge] = []
        for name, (start, end) in self._spans(rule, chosen).items():
            structure = space.store(space.at(root, rule.nodes[name]))
            if structure is None:
                return False
            twins = [e for e in self.edges if e.structure == structure and (e.start, e.end) == (start, end)]
            removed = [edge for edge in removed if edge not in twins]
            if not twins:
                self._budget.spend(_STEPS_FOR_AN_EDGE)
                added.append(Edge(start, end, structure))
        self.edges = [edge for edge in self.edges if edge not in removed] + added
        return bool(removed or added)

    def _filler(self, rule: _Rule, chosen: dict[str, Edge]) -> Callable[[re.Match[str]], str]:
        def fill(reference: re.Match[str]) -> str:
            path = self._tables.system.path(reference[3].upper())
            for own, pattern in rule.patterns.get(reference[2], []):
                if own == path and int(reference[4]) <= pattern.groups:
                    match = pattern.fullmatch(text_at(chosen[reference[2]].structure, path))
                    text: str = match[int(reference[4])] or ""
                    return text.lower() if reference[1] == "lc" else text.upper() if reference[1] else text
            raise rule.definition.fault(f"{reference[0]} names no group of a pattern")

        return fill

    def _spans(self, rule: _Rule, chosen: dict[str, Edge]) -> dict[str, tuple[float, float]]:
        """Outputs that follow one another share out the stretch that they are placed in."""
        known = {**self._bounds, **chosen}
        following = {a: b for a, relation, b in rule.positions if relation == "<" and a[0] == b[0] == "O"}
        spans: dict[str, tuple[float, float]] = {}
        for first in [name for name in rule.outputs if name not in following.values()]:
            chain = [first]
            while chain[-1] in following and len(chain) <= len(following):
                chain.append(following[chain[-1]])
            beside = [(a, b) for a, relation, b in rule.positions if relation == "<"]
            pairs = [
                pair for a, relation, b in rule.positions if relation == "@" for pair in [(a, b), (b, a)]
            ]
            covered = [known[b] for a, b in pairs if a in chain and b in known]
            starts = [known[a].end for a, b in beside if b == first and a in known]
            ends = [known[b].start for a, b in beside if a == chain[-1] and b in known]
            starts, ends = starts or [e.start for e in covered], ends or [e.end for e in covered]
            if not starts or not ends or min(starts) >= max(ends):
                raise rule.definition.fault(f"its positions do not say where {first} goes")
            vertices = [min(starts)]
            for _ in chain[1:]:
                vertices.append((vertices[-1] + min([v for v in self._vertices if v > vertices[-1]])) / 2)
                self._vertices.add(vertices[-1])
            spans.update(zip(chain, pairwise([*vertices, max(ends)]), strict=True))
        return spans
