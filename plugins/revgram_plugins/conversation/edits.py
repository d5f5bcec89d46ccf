"""How one sequence of words differs from another, whatever their case."""

from __future__ import annotations

from collections.abc import Iterator, Sequence


def _distances(first: Sequence[str], second: Sequence[str]) -> list[list[int]]:
    rows = [list(range(len(second) + 1))]
    others = [word.casefold() for word in second]
    for place, word in enumerate(map(str.casefold, first), 1):
        above, row = rows[-1], [place]
        for column, other in enumerate(others):
            row.append(min(above[column] + (word != other), above[column + 1] + 1, row[-1] + 1))
        rows.append(row)
    return rows


def distance(first: Sequence[str], second: Sequence[str]) -> int:
    """How many words must be added, dropped or replaced to make one from the other."""
    return _distances(first, second)[-1][-1]


def edits(first: Sequence[str], second: Sequence[str]) -> Iterator[tuple[slice, slice]]:
    """The stretches of `first` that give way to stretches of `second`, from right to left."""
    rows = _distances(first, second)
    i, j = end = len(first), len(second)
    while i or j:
        if i and j and first[i - 1].casefold() == second[j - 1].casefold():
            if (i, j) != end:
                yield slice(i, end[0]), slice(j, end[1])
            i, j = end = i - 1, j - 1
        else:
            moves = [(i - 1, j - 1), (i - 1, j), (i, j - 1)]
            i, j = min((move for move in moves if min(move) >= 0), key=lambda move: rows[move[0]][move[1]])
    if end != (0, 0):
        yield slice(0, end[0]), slice(0, end[1])
