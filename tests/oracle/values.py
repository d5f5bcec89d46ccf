"""Values, and the textbook way to unify them: copy both into graphs, merge nodes, then look for a cycle.

An atom is a `str`. The engine's method is quite another: it has bindings, rest variables and no nodes.
"""

from dataclasses import dataclass
from functools import cached_property


@dataclass(frozen=True)
class Var:
    name: str

    def __str__(self):
        return f"?{self.name}"


@dataclass(frozen=True)
class Term:
    """`name(args)`, or a list's first item and rest if the name is `|`."""

    name: str
    args: tuple

    def __str__(self):
        if self.name == "|":
            return "[{} | {}]".format(*self.args)
        return f"{self.name}({', '.join(map(str, self.args))})"


@dataclass(frozen=True)
class Structure:
    """Sorted pairs of feature and value, with the category under "". Those with one `tag` are one node."""

    features: tuple
    tag: Var | None = None

    @cached_property
    def _hash(self):
        return hash((self.features, self.tag))

    def __hash__(self):
        return self._hash

    def get(self, feature):
        return dict(self.features).get(feature)

    def __str__(self):
        pairs = ", ".join(f"{key}={value}" for key, value in self.features if key)
        name = self.get("") or "_"
        return f"{f'{self.tag}=' if self.tag else ''}{name}[{pairs}]"


def structure(name=None, tag=None, **features):
    """A structure without the features that are None."""
    features[""] = name
    return Structure(tuple(sorted((k, v) for k, v in features.items() if v is not None)), tag)


class _Clash(Exception):
    pass


class _Node:
    """A variable has no label. Only a structure is open to more arcs."""

    def __init__(self, label=None, arcs=()):
        self.label, self.arcs, self.forward = label, dict(arcs), None

    def find(self):
        return self.forward.find() if self.forward else self


def _build(value, named):
    if isinstance(value, str):
        return _Node(("atom", value, 0))
    if isinstance(value, Var):
        return named.setdefault(value, _Node())
    if isinstance(value, Term):
        return _Node(("term", value.name, len(value.args)), enumerate(_build(a, named) for a in value.args))
    node = _Node(("structure", "", 0), ((key, _build(part, named)) for key, part in value.features))
    if value.tag:
        _merge(_build(value.tag, named), node)
    return node


def _merge(one, other):
    one, other = one.find(), other.find()
    if one is other:
        return
    if one.label is None:
        one, other = other, one
    if other.label not in (None, one.label):
        raise _Clash
    other.forward = one
    for key, node in list(other.arcs.items()):
        _merge(one.find().arcs.setdefault(key, node), node)


def _read(node, names, above, tags):
    node = node.find()
    if node in above:
        raise _Clash
    if node.label is None:
        return names.setdefault(node, Var(f"v{len(names)}"))
    kind, name, _ = node.label
    if kind == "atom":
        return name
    parts = {key: _read(node.arcs[key], names, {*above, node}, tags) for key in sorted(node.arcs)}
    if kind == "term":
        return Term(name, tuple(parts.values()))
    return Structure(tuple(parts.items()), names.setdefault(node, Var(f"v{len(names)}")) if tags else None)


def unified(values, place, other, tags=True):
    """The values, after the one at `place` is unified with a copy of `other`; None if that fails.

    Variables and tags are renamed in order, so that results which differ only in those names are equal.
    """
    named, names = {}, {}
    try:
        nodes = [_build(value, named) for value in values]
        _merge(nodes[place], _build(other, {}))
        return tuple(_read(node, names, set(), tags) for node in nodes)
    except _Clash:
        return None


def normal_form(meaning):
    """A meaning's text, whatever its variables are called and whichever of its structures are shared."""
    return str(unified([meaning], 0, Var("anything"), tags=False)[0])


def size(value):
    if isinstance(value, Structure):
        return 1 + sum(size(part) for _, part in value.features)
    return 1 + sum(map(size, value.args)) if isinstance(value, Term) else 1
