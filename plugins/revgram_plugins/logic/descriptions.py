"""The noun phrases that say a quantifier with its restriction."""

from __future__ import annotations

from collections.abc import Sequence

from revgram.plugin import Compound, Term, choice
from revgram_plugins.logic import formulas as f
from revgram_plugins.logic import shapes as s
from revgram_plugins.logic.coordination import Coordinator
from revgram_plugins.logic.forms import LONGEST_GROUP, THING, form
from revgram_plugins.logic.referring import Context, Pending
from revgram_plugins.logic.scope import SOME
from revgram_plugins.logic.slots import RELATIVE, Slot
from revgram_plugins.meanings.trampoline import Call


class Describer(Coordinator):
    """Says a restriction's first conjuncts as adjectives and a noun, and the rest as a relative clause."""

    def in_order(self, conjuncts: Sequence[Compound], context: Context) -> bool:
        """Whether the pending quantifiers may be mentioned in the order of their scopes."""
        return True

    def indefinites(
        self, variables: Sequence[Compound], conjuncts: Sequence[Compound], context: Context
    ) -> Call[list[tuple[Context, Sequence[Compound]]]]:
        states = [(context, conjuncts)]
        for variable in variables:
            earlier, states = states, []
            for before, left in earlier:
                for cut in range(min(len(left), LONGEST_GROUP) + 1):
                    for one, inner in (yield self.indefinite(variable, left[:cut], before)):
                        states.append((inner.awaiting([*before.pending, one]), left[cut:]))
        return states

    def indefinite(
        self, variable: Compound, restriction: Sequence[Compound], context: Context
    ) -> Call[list[tuple[Pending, Context]]]:
        return self.noun_phrases(("a", SOME, "any"), variable, restriction, context, s.ANY)

    def quantifier(self, determiners: Sequence[str], head: Term) -> Term:
        words = choice(determiners)
        pronouns = [form("pronoun", words)] if head == THING else []
        return choice([*pronouns, form("singular", words, head), form("plural", words, head)])

    def noun_phrases(
        self,
        determiners: Sequence[str],
        variable: Compound,
        restriction: Sequence[Compound],
        context: Context,
        shapes: int,
    ) -> Call[list[tuple[Pending, Context]]]:
        """The noun phrases that say a restriction, each with the context in its scope."""
        found = []
        for head in (
            self.referring.heads(restriction, variable) if determiners and context.has_room(variable) else ()
        ):
            inner = context.binding(variable, head.noun)
            quantifier = self.quantifier(determiners, head.phrase)
            if head.length == len(restriction):
                found.append((Pending(variable, form("quantifier", quantifier), s.SIMPLE), inner))
            elif shapes:
                rest = f.joined(f.AND, restriction[head.length :])
                options = yield self.options(rest, Slot(RELATIVE, variable), inner.awaiting(()))
                if relative := self.pick(options, shapes):
                    found.append(
                        (Pending(variable, form("restricted", quantifier, relative), s.TRAILING), inner)
                    )
        return found
