"""From a table back to meanings of the grammar."""

from __future__ import annotations

from collections.abc import Iterator

from revgram.plugin import Term
from revgram_plugins.ask.paraphrasing.describer import Describer
from revgram_plugins.ask.paraphrasing.diction import det, graded, joined, mod, noun_of, what_is
from revgram_plugins.ask.queries import FIGURES, Anchored, Link, Output, Related, Table, Things, narrowed
from revgram_plugins.meanings import term


def table_questions(describer: Describer, table: Table) -> Iterator[Term]:
    """ "What are the names and the ages of the clerks?", and then "For each clerk, what are ...?" """
    if not table.joined and table.outputs[-1].column is not None:
        yield _Wording(describer, table, is_fronted=False).question()
    yield _Wording(describer, table, is_fronted=True).question()


class _Wording:
    def __init__(self, describer: Describer, table: Table, is_fronted: bool) -> None:
        self._describer, self._senses = describer, describer.senses
        self._table, self._is_fronted = table, is_fronted
        self._has_figures = any(each.function for each in table.used)

    def question(self) -> Term:
        table = self._table
        # A group is shown by its name unless more is said.
        labels = [Output(self._senses.labels[x.others.sort], x) for x in table.groups]
        unsaid = [x for x in labels if [y for y in table.outputs if y.via == x.via] == [x]]
        said = [x for x in table.outputs if x not in unsaid] or list(table.outputs)
        is_plural = not self._is_fronted and table.things.article == "all" and not self._has_figures
        items = [self._item(x, is_plural, has_owner=not self._is_fronted and x is said[-1]) for x in said]
        question = what_is(joined("and", items))
        if self._is_fronted:
            topics = [self._topic(x.others) for x in table.groups] or [self._topic(table.things)]
            question = term("topic", joined("and", topics), question)
        if not table.order:
            return question
        keys = joined("and", [self._item(x.output, False, False, is_key=True) for x in table.order])
        first = table.order[0]
        is_text = all(not x.output.function and self._is_text(x.output) for x in table.order)
        directions = ("alphabetical", "reverse") if is_text else ("up", "down")
        return term("sorted", question, term("order", directions[first.descending], keys))

    def _is_text(self, output: Output) -> bool:
        return self._senses.is_text(
            (output.via.others if output.via else self._table.things).sort, str(output.column)
        )

    def _topic(self, things: Things) -> Term:
        is_whole = things.top or things.article == "the" or (self._has_figures and not self._table.groups)
        return self._describer.inner(things) if is_whole else self._describer.inner(things, det("each"))

    def _item(self, output: Output, is_plural: bool, has_owner: bool, is_key: bool = False) -> Term:
        table, describer = self._table, self._describer
        sort = (output.via.others if output.via else table.things).sort
        if output.column is None:
            counted = describer.inner(self._summed() if table.groups else Things(sort), det("bare"), True)
            return term("np", det("the"), mod(noun_of(["number"], False), term("pp", "of", counted)))
        if sort in self._senses.implied and (table.groups or not output.via) and self._is_fronted:
            return term("np", det("the"), noun_of(self._senses.sorts[sort].nouns, False))
        is_counted = output.function == "count"
        nominal = noun_of(self._senses.sorts[sort].columns[output.column].nouns, is_plural or is_counted)
        if output.function == "sum" and "total" in self._senses.noun(sort, output.column).split():
            each = mod(
                noun_of(self._senses.sorts[sort].columns[output.column].nouns, True),
                *[term("pp", "of", x) for x in [self._owner_of(output, has_owner)] if x],
            )
            return term(
                "np", det("the"), mod(noun_of(["sum"], False), term("pp", "of", term("np", det("the"), each)))
            )
        if output.function in FIGURES:
            nominal = mod(nominal, graded(FIGURES[output.function]))
        if is_counted or (table.distinct and output is table.outputs[0] and not is_key):
            nominal = mod(nominal, graded("different"))
        if owner := self._owner_of(output, has_owner):
            nominal = mod(nominal, term("pp", "of", owner))
        if is_counted:
            nominal = mod(noun_of(["number"], False), term("pp", "of", term("np", det("bare"), nominal)))
        return term("np", det("the"), nominal)

    def _owner_of(self, output: Output, has_owner: bool) -> Term | None:
        describer, via = self._describer, output.via
        if has_owner:
            return describer.inner(self._table.things)
        if output.function and self._table.groups:
            return describer.inner(self._summed(), det("bare"), True)
        if via is None or (len(self._table.groups) == 1 and not describer.explicit):
            return None
        if self._table.groups:
            return describer.inner(Things(via.others.sort), det("bare"), True)
        return describer.inner(self._anchored(via.others, via.link.inverse, self._table.things.sort))

    def _summed(self) -> Things:
        """The things of one group. How they belong to it is said only if there are several ways."""
        things = self._table.things
        for group in self._table.groups[:1]:
            if self._senses.routes.between(things.sort, group.others.sort) != [group.link]:
                return self._anchored(things, group.link, group.others.sort)
        return things

    def _anchored(self, things: Things, link: Link, sort: str) -> Things:
        return narrowed(things, [Related(link, Things(sort, (Anchored(),)))])
