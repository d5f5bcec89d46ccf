"""Taking plain terms apart, and putting them together."""

from __future__ import annotations

from collections.abc import Iterator

from revgram.plugin import Compound, Term, predication


def term(name: str, *args: Term, **named: Term | None) -> Term:
    """`name(args, named)` without the named arguments that are None; just the name if nothing is left."""
    given = {key: value for key, value in named.items() if value is not None}
    return predication(name, args, given) if args or given else name


def parts(whole: Term) -> tuple[str, tuple[Term, ...]]:
    """The name and the unnamed arguments of an atom or a term. Anything else has no name."""
    if isinstance(whole, str):
        return whole, ()
    if isinstance(whole, Compound) and whole.functor.kind == "term":
        return whole.functor.name, whole.args[: len(whole.args) - len(whole.functor.keys)]
    return "", ()


def named(whole: Term) -> dict[str, Term]:
    """The named arguments of a term."""
    if isinstance(whole, Compound) and whole.functor.kind == "term" and whole.functor.keys:
        return dict(zip(whole.functor.keys, whole.args[-len(whole.functor.keys) :], strict=True))
    return {}


def items(chain: Term) -> Iterator[Term]:
    """The members of a list."""
    while isinstance(chain, Compound) and chain.functor.kind == "list" and chain.args:
        yield chain.args[0]
        chain = chain.args[1]
