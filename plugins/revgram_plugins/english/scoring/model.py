"""A log-linear model: a choice is described by features, and its score is the sum of their weights."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path
from typing import Final, TypeAlias

WEIGHTS: Final = Path(__file__).with_name("weights.txt")
PAIRING: Final = "¦"

Weights: TypeAlias = Mapping[str, float]


@cache
def shipped_weights() -> Weights:
    """A line of the file has a weight in hundredths, and then the features that have it."""
    weights: dict[str, float] = {}
    for line in WEIGHTS.read_text(encoding="utf-8").splitlines():
        if not line.startswith("#"):
            hundredths, *names = line.split(" ")
            weights.update(dict.fromkeys(names, int(hundredths) / 100))
    return weights


@cache
def weights_by_name() -> dict[str, dict[str, float]]:
    """Those of the features that pair a name with a context."""
    tables: dict[str, dict[str, float]] = {}
    for feature, weight in shipped_weights().items():
        if PAIRING in feature:
            name, _, context = feature.partition(PAIRING)
            tables.setdefault(name, {})[context] = weight
    return tables


def score(weights: Weights, features: Iterable[str]) -> float:
    return sum(filter(None, map(weights.get, features)))
