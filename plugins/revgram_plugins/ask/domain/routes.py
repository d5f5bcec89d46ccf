"""The shortest chains of joins between two sorts."""

from __future__ import annotations

from heapq import heappop, heappush
from itertools import pairwise
from typing import Final

from revgram_plugins.ask.domain.layout import Layout
from revgram_plugins.ask.queries import Link, chained

_LONGEST: Final = 6
_DETOUR: Final = 2
"""What is added to a length for going up to a shared parent and down again."""
_MOST_RIVALS: Final = 12


class Routes:
    """A step goes *up* along a foreign key, *down* against one, or down and then up through a link table."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self._from: dict[str, dict[str, list[Link]]] = {}
        self._steps: dict[str, list[Link]] = {sort: [] for sort in layout.sorts}
        self._up: set[Link] = set()
        for name, join in layout.joins.items():
            for step in (Link(name), Link(name, False)):
                self._up.update([step] if layout.is_own(step) else [])
                if name not in layout.implied and join.subject != join.object:
                    self._steps[layout.ends(step)[0]].append(step)

    def goes_up(self, link: Link) -> bool:
        """Whether the schema lets a thing have only one at the other end."""
        return all(step in self._up for step in link.steps)

    def length(self, link: Link) -> int:
        steps = [step for step in link.steps if step.join not in self._layout.implied]
        detours = sum(a.inverse not in self._up and b not in self._up for a, b in pairwise(steps))
        return len(steps) + _DETOUR * detours

    def between(self, sort: str, other: str) -> list[Link]:
        """The shortest. A join that is a role, such as "head", does not hide the ways through one table."""
        near, far = self._layout.real(sort), self._layout.real(other)
        if sort == other or (near != sort and far != other):
            return []
        first, last = [Link(sort, False)] * (near != sort), [Link(other)] * (far != other)
        if near == far:
            return first + last
        found = [link for link in self._shortest(near).get(far, []) if not self._strays(link)]
        if all(link.then is None and self._layout.joins[link.join].nouns for link in found):
            tables = {self._layout.join_source(link.join) for link in found}
            found = found + [
                x for x in self.hops(near, far) if self._layout.join_source(x.join) not in tables
            ]
        links = [chained([*first, link, *last]) for link in dict.fromkeys(found)]
        return links if len(links) <= _MOST_RIVALS else []

    def _strays(self, link: Link) -> bool:
        """Whether it pairs all of one parent's children with all of its others. That is never guessed."""
        turns = [
            (a.inverse, b) for a, b in pairwise(link.steps) if a.inverse not in self._up and b not in self._up
        ]
        return any(not any(map(self._layout.is_single, turn)) for turn in turns)

    def dependents(self, sort: str) -> list[Link]:
        """The steps to what refers to the sort, or has its values."""
        if sort in self._layout.implied:
            return [Link(sort, False)]
        steps = [step for step in self._steps[sort] if step not in self._up]
        tables = {self._layout.join_source(step.join) for step in steps if step.inverse in self._up}
        return [x for x in steps if x.inverse in self._up or self._layout.join_source(x.join) not in tables]

    def hops(self, sort: str, other: str) -> list[Link]:
        """The ways through one table that refers to both."""
        return [
            chained([down, up])
            for down in self._steps[sort]
            if down.inverse in self._up
            for up in self._steps[self._layout.ends(down)[1]]
            if up in self._up and up != down.inverse and self._layout.ends(up)[1] == other
        ]

    def _shortest(self, start: str) -> dict[str, list[Link]]:
        """Dijkstra's search with all ties, over last steps, since the cost of a step depends on that."""
        if start not in self._from:
            found: dict[str, list[Link]] = {}
            reached: dict[Link, list[int]] = {}
            queue = [(1, place, step) for place, step in enumerate(self._steps[start])]
            count = len(queue)
            while queue:
                length, _, link = heappop(queue)
                earlier = reached.setdefault(link.steps[-1], [])
                if length > min(earlier, default=_LONGEST) or len(earlier) > _MOST_RIVALS:
                    continue
                earlier.append(length)
                seen = [start, *(self._layout.ends(step)[1] for step in link.steps)]
                rivals = found.setdefault(seen[-1], [])
                rivals += [link] if not rivals or self.length(rivals[0]) == length else []
                for step in self._steps[seen[-1]]:
                    if self._layout.ends(step)[1] not in seen:
                        longer, count = chained([link, step]), count + 1
                        heappush(queue, (self.length(longer), count, longer))
            self._from[start] = found
        return self._from[start]
