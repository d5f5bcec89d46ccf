"""What a format hands to the engine for a grammar of signs. All that runs one is imported on first use."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from revgram._grammar.rules import Grammar
from revgram._signs.specification import Specification

if TYPE_CHECKING:
    from revgram._signs.processor import Processor


@dataclass(frozen=True, slots=True, eq=False)
class TypedGrammar(Grammar):
    """A grammar of typed feature structures. It has a `specification` in place of rules over terms."""

    specification: Specification = field(kw_only=True)
    _processors: list[Processor] = field(default_factory=list, init=False, repr=False)

    def _processor(self) -> Processor:
        from revgram._signs.processor import Processor

        if not self._processors:
            self._processors.append(Processor(self.specification))
        return self._processors[0]

    def check(self) -> None:
        """Raise `GrammarError` for the first fault in a type, a rule or an entry."""
        self._processor().check()

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpickle, (self.kind, self.notation, self.tokeniser, self.file, self.specification)


def _unpickle(
    kind: str, notation: str, tokeniser: str, file: str, specification: Specification
) -> TypedGrammar:
    return TypedGrammar(
        (), 0, kind=kind, notation=notation, tokeniser=tokeniser, file=file, specification=specification
    )
