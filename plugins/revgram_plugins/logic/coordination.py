"""The forms of a formula as a coordination, in any category."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence

from revgram.plugin import Compound, Term, choice
from revgram_plugins.logic import formulas as f
from revgram_plugins.logic import shapes as s
from revgram_plugins.logic.forms import LONGEST_GROUP, form
from revgram_plugins.logic.referring import Context, Referring
from revgram_plugins.logic.scope import NOT
from revgram_plugins.logic.slots import BLOCK, CLAUSE, GAPPED, LISTING, Options, Slot, negated, opening
from revgram_plugins.meanings.trampoline import Call


class Coordinator(ABC):
    """Finds the forms of each part of one formula once. A subclass knows those that are no coordination."""

    def __init__(self, referring: Referring) -> None:
        self.referring = referring
        self._options: dict[tuple[Compound, Slot, Context], Options] = {}
        self._rests: dict[tuple[Compound, int, Slot, Context, s.Style], Term | None] = {}
        self._splits: dict[tuple[Compound, int, Slot, Context], list[tuple[int, Options, Context]]] = {}

    @abstractmethod
    def phrases(self, formula: Compound, slot: Slot, context: Context) -> Call[Options]:
        """The forms that are no coordination of the slot's category."""

    @abstractmethod
    def indefinites(
        self, variables: Sequence[Compound], conjuncts: Sequence[Compound], context: Context
    ) -> Call[list[tuple[Context, Sequence[Compound]]]]:
        """The ways to describe each variable in turn by the first conjuncts, with the conjuncts left over."""

    def pick(self, options: Options, shapes: int) -> Term | None:
        """The options that may stand where these shapes are wanted."""
        return choice([phrase for phrase, _ in options]) if options else None

    def options(self, formula: Compound, slot: Slot, context: Context) -> Call[Options]:
        """The forms of a formula that say each pending quantifier."""
        key = (formula, slot, context)
        if key not in self._options:
            found: Options = yield self.phrases(formula, slot, context)
            if slot.category not in (BLOCK, GAPPED) and formula.functor is not f.PREDICATE:
                found += yield self.coordinations(formula, slot, context)
            if slot.category == CLAUSE and found and not context.pending:
                found += self.bracketed(found)
            self._options[key] = found
        return self._options[key]

    def bracketed(self, options: Options) -> Options:
        return [(form("brackets", choice([phrase for phrase, _ in options])), s.SIMPLE)]

    def run_styles(self, word: str, run: Compound, slot: Slot, context: Context) -> Sequence[s.Style]:
        if slot.category == LISTING:
            return () if context.pending else s.LIST_RUNS
        return s.EVERY_RUN[2:] if word == "nor" else s.EVERY_RUN

    def coordinations(self, formula: Compound, slot: Slot, context: Context) -> Call[Options]:
        denied = negated(formula)
        found: Options = []
        if formula.functor in (f.AND, f.OR):
            found = yield self.runs(formula.functor.name, formula, slot, context)
        elif denied is not None and denied.functor is f.OR:
            found = yield self.runs("nor", denied, slot.under(NOT), context)
        elif slot.category == LISTING:
            return found
        elif formula.functor is f.XOR:
            found = yield self.pairs(s.EXCLUSIVES, formula, slot, slot, context)
        elif denied is not None and denied.functor is f.XOR:
            found = yield self.pairs(s.ALIKE, denied, slot, slot, context)
        elif formula.functor is f.SOME:
            found = yield self.resumptions(formula, slot, context)
        return found

    def resumptions(self, formula: Compound, slot: Slot, context: Context) -> Call[Options]:
        """Conjunctions such as "Tom owns a dog, and it barks"."""
        found: Options = []
        variables, formula = opening(formula, f.SOME)
        for inner, rest in (yield self.indefinites(variables, f.members(formula, f.AND), context)):
            if len(rest) > 1 and self.resumes(rest, inner):
                found += yield self.runs("and", f.joined(f.AND, rest), slot, inner)
        return found

    def resumes(self, conjuncts: Sequence[Compound], context: Context) -> bool:
        return any(self.referring.mentions(part, context.pending[-1].variable) for part in conjuncts[1:])

    def runs(self, word: str, run: Compound, slot: Slot, context: Context) -> Call[Options]:
        found: Options = []
        styles = self.run_styles(word, run, slot, context)
        if slot.category in (LISTING, CLAUSE):
            slot = Slot(BLOCK if slot.category == LISTING else CLAUSE)
        for end, options, after in (yield self._members(run, 0, slot, context)) if styles else ():
            for style in styles:
                first = self.pick(options, style.first)
                rest = first and (yield self._rest(run, end, slot, after, style))
                if first and rest:
                    found.append((form(style.name, word, first, rest), style.shape))
        return found

    def member(self, group: Compound, is_group: bool, slot: Slot, context: Context) -> Call[Options]:
        return self.options(group, slot, context)

    def _members(
        self, run: Compound, start: int, slot: Slot, context: Context
    ) -> Call[list[tuple[int, Options, Context]]]:
        """The ways to say the next members of a run as one: where each ends, and the context there."""
        key = (run, start, slot, context)
        if key in self._splits:
            return self._splits[key]
        found = []
        for end in range(start + 1, min(start + LONGEST_GROUP, len(run.args) - (start == 0)) + 1):
            group = f.joined(run.functor, f.parts(run)[start:end])
            own, after = self.referring.share(context, group)
            if options := (yield self.member(group, end > start + 1, slot, own)):
                found.append((end, options, after))
        self._splits[key] = found
        return found

    def _rest(
        self, run: Compound, start: int, slot: Slot, context: Context, style: s.Style
    ) -> Call[Term | None]:
        key = (run, start, slot, context, style)
        if key not in self._rests:
            found = []
            for end, options, after in (yield self._members(run, start, slot, context)):
                member = self.pick(options, style.last if end == len(run.args) else style.middle)
                if member and end == len(run.args):
                    found += [] if after.pending else [form("last", member)]
                elif member and (rest := (yield self._rest(run, end, slot, after, style))):
                    found.append(form("more", member, rest))
                    if style.middle == s.ANY and "spaced" in style.name:
                        final = yield self._members(run, end, slot, after)
                        if final and final[-1][0] == len(run.args):
                            found.append(form("last_two", member, choice([one for one, _ in final[-1][1]])))
            self._rests[key] = choice(found) if found else None
        return self._rests[key]

    def pairs(
        self, styles: Sequence[s.Style], formula: Compound, left: Slot, right: Slot, context: Context
    ) -> Call[Options]:
        first, second = f.parts(formula)
        own, after = self.referring.share(context, first)
        firsts = yield self.options(first, left, own)
        seconds = (yield self.options(second, right, after)) if firsts else []
        picked = [(style, self.pick(firsts, style.first), self.pick(seconds, style.last)) for style in styles]
        return [(form(style.name, a, b), style.shape) for style, a, b in picked if a and b]
