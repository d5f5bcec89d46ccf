"""One order for the members of every set in a meaning, whatever its variables are called."""

from __future__ import annotations

from typing import Final

from revgram import LimitExceeded
from revgram.plugin import Compound, Term, compound, functor, instantiate, rewrite, subterms, write_term
from revgram_plugins.meanings.containers import SET, UNION, UNSORTED_SET, is_container, ranked

_MAX_WORK: Final = 3_000_000
_LABEL: Final = "label"


def _label(number: int) -> Compound:
    return compound(functor(_LABEL, str(number)))


def _outline(term: Term) -> str:
    """The term as text in which all variables look alike."""
    return write_term(rewrite(term, lambda part: 0 if type(part) is int else part))


def _sorted(term: Term) -> tuple[Term, list[Term]]:
    """The term with its sets sorted by outline, and the members whose place that leaves open."""
    tied: list[Term] = []

    def sort(part: Term) -> Term:
        if not is_container(part) or part.functor not in (UNSORTED_SET, UNION):
            return part
        groups = list(ranked(part.args, _outline))
        tied.extend(member for alike in groups if len(alike) > 1 for member in alike)
        return compound(part.functor, tuple([member for alike in groups for member in alike]))

    return rewrite(term, sort), tied


def _free(terms: list[Term]) -> list[int]:
    """The variables that are values. The rest of a structure is not one."""
    parts = [part for term in terms for part in subterms(term)]
    rests = {part.args[-1] for part in parts if type(part) is Compound and part.functor.kind == "structure"}
    return list(dict.fromkeys(part for part in parts if type(part) is int and part not in rests))


def with_sorted_sets(meaning: Term) -> Term:
    """The meaning with its sets in canonical order. Its variables may be renamed.

    Members that differ only in their variables are told apart by labelling one variable at a time, and
    keeping the labellings that give the least outline.
    """
    parts = list(subterms(meaning))
    if not any(is_container(part) and part.functor in (UNSORTED_SET, UNION) for part in parts):
        return meaning
    best = dict([_sorted(meaning)])
    labels = work = 0
    while any(map(_free, best.values())):
        by_outline: dict[str, dict[Term, list[Term]]] = {}
        for term, tied in best.items():
            for variable in _free(tied):
                work += len(parts)
                if work > _MAX_WORK:
                    raise LimitExceeded("a set has too many members that differ only in their variables")
                (labelled,) = instantiate((term,), {variable: _label(labels)})
                ordered, still_tied = _sorted(instantiate((_sorted(labelled)[0],), {})[0])
                by_outline.setdefault(_outline(ordered), {})[ordered] = still_tied
        best = by_outline[min(by_outline)]
        labels += 1
    finished = [instantiate((rewrite(term, _finish),), {})[0] for term in best]
    return min(finished, key=write_term)


def _finish(part: Term) -> Term:
    if type(part) is Compound and part.functor.kind == _LABEL:
        return -2 - int(part.functor.name)
    return compound(SET, part.args) if is_container(part) and part.functor is UNSORTED_SET else part
