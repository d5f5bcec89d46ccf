"""Whether one structure is at least as general as another."""

from __future__ import annotations

from revgram._structures.hierarchy import Hierarchy
from revgram._structures.structure import Structure


def subsumes(general: Structure, specific: Structure, hierarchy: Hierarchy) -> bool:
    """Whether all that `general` writes out is written out in `specific` too, or something more specific."""
    images = [-1] * len(general.types)
    images[general.root] = specific.root
    own, other = general.arcs, specific.arcs
    node = general.root
    while node >= 0:  # every node comes after all that have an arc to it
        image = images[node]
        if not hierarchy.subsumes(general.types[node], specific.types[image]):
            return False
        place, end = general.starts[node], general.starts[node + 1]
        there, limit = specific.starts[image], specific.starts[image + 1]
        while place < end:
            feature = own[place]
            while there < limit and other[there] < feature:
                there += 2
            if there == limit or other[there] != feature:
                return False
            value, target = own[place + 1], other[there + 1]
            if images[value] < 0:
                images[value] = target
            elif images[value] != target:
                return False
            place += 2
        node -= 1
    return True
