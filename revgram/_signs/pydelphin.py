"""Meanings and derivations as PyDelphin's objects. It is imported only when one is asked for."""

from __future__ import annotations

from itertools import count
from typing import Any, Final

from revgram._errors import MeaningError
from revgram._forest.derivation import Derivation
from revgram._signs.mrs import CONSTANT, LABEL, Mrs, Predication, as_term, normal_predicate, of_term, sort_of
from revgram._terms.term import Term

MAX_PREDICATIONS: Final = 500


def term_of_mrs(mrs: Any) -> Term:
    """The normal form of a `delphin.mrs.MRS`."""
    if max(len(mrs.rels), len(mrs.hcons), len(mrs.icons)) > MAX_PREDICATIONS:
        raise MeaningError(f"an MRS has at most {MAX_PREDICATIONS} predications, and as many constraints")
    predications = [
        Predication(
            normal_predicate(ep.predicate),
            {LABEL: ep.label, **{role: value for role, value in ep.args.items() if role != CONSTANT}},
            ep.carg,
        )
        for ep in mrs.rels
    ]
    hcons, icons = [[(left, name, right) for left, name, right in part] for part in (mrs.hcons, mrs.icons)]
    variables = [variable for variable in (mrs.top, mrs.index) if variable is not None]
    variables += [variable for predication in predications for variable in predication.arguments.values()]
    variables += [variable for constraint in [*hcons, *icons] for variable in constraint[::2]]
    for variable in variables:
        if sort_of(variable) in ("", variable):
            raise MeaningError(f"{variable} is no variable: expected a sort and a number, such as x3")
    if any("\0" in predication.predicate + "".join(predication.arguments) for predication in predications):
        raise MeaningError("the meaning has a null character")
    properties = {variable: dict(mrs.variables.get(variable, {})) for variable in variables}
    return as_term(Mrs(mrs.top, mrs.index, predications, hcons, icons, properties))


def mrs_of_term(meaning: Term) -> Any:
    """The `delphin.mrs.MRS` with this normal form."""
    return to_delphin(of_term(meaning))


def to_delphin(mrs: Mrs) -> Any:
    from delphin.lnk import Lnk
    from delphin.mrs import EP, MRS, HCons, ICons

    rels = []
    for predicate, arguments, constant, span in mrs.predications:
        roles = {role: value for role, value in arguments.items() if role != LABEL}
        roles |= {} if constant is None else {CONSTANT: constant}
        rels.append(EP(predicate, arguments.get(LABEL), roles, lnk=span and Lnk.charspan(*span)))
    hcons, icons = [HCons(*parts) for parts in mrs.hcons], [ICons(*parts) for parts in mrs.icons]
    variables = {variable: dict(properties) for variable, properties in mrs.properties.items()}
    return MRS(mrs.top, mrs.main, rels, hcons, icons=icons, variables=variables)


def derivation_of(answer: Derivation) -> Any:
    """The `delphin.derivation.Derivation` under an answer. Its nodes are named by rules and entries."""
    from delphin.derivation import Derivation as Root
    from delphin.derivation import UDFNode, UDFTerminal

    numbers = count(1)
    top: Any = None
    stack: list[tuple[Derivation, int, Any]] = [(answer.right or answer, 0, None)]
    while stack:
        phrase, start, mother = stack.pop()
        name = phrase.production.rule.name
        kind = Root if mother is None else UDFNode
        node = kind(next(numbers), name, phrase.score, start, start + phrase.length, [], parent=mother)
        top = top or node
        if mother is not None:
            mother.daughters.append(node)
        if phrase.production.rule.lexical:
            node.daughters.append(UDFTerminal(" ".join(phrase.tokens()), parent=node))
        end = start + phrase.length
        for daughter in reversed(phrase.daughters()):
            if isinstance(daughter, Derivation):
                end -= daughter.length
                stack.append((daughter, end, node))
    return top
