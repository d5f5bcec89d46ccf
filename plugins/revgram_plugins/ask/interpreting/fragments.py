"""How a fragment completes the question before it."""

from __future__ import annotations

from collections.abc import Iterator

from revgram.plugin import Compound, Term, compound
from revgram_plugins.ask.interpreting.denotations import FALLBACK, Attribute, Costed, Entities, Text, best
from revgram_plugins.ask.interpreting.interpreter import Interpreter
from revgram_plugins.ask.interpreting.questions import queries
from revgram_plugins.ask.parsing.rewriting import modified
from revgram_plugins.ask.queries import Named, Numbered, Query, Things
from revgram_plugins.meanings import parts, term

Path = tuple[int, ...]


def completed(interpreter: Interpreter, fragment: Term, previous: Term | None) -> Costed[Query]:
    """It takes the place of the part of the last question that is most like it, or else stands alone.

    `previous` is the logical form of the last question, as it was said back.
    """
    phrase, marker = parts(fragment)[1]
    name, args = parts(phrase)
    is_complete = name == "np" and any(parts(each)[0] in ("to", "from", "than") for each in args[3:])
    forms: list[tuple[Term, int]] = []
    for path, old, before in _phrases(previous, (), "none") if previous is not None else ():
        assert previous is not None
        if marker not in ("none", before) and (marker in ("than", "is") or before in ("than", "is")):
            continue
        for new, cost in _replacements(interpreter, old, phrase, is_complete, len(path)):
            forms.append((_replaced(previous, path, new), cost + (marker not in ("none", before))))
        if marker not in ("none", "than", "is") and parts(old)[0] == "np":
            added = modified(old, term("to", "with" if marker == "having" else marker, phrase))
            forms.append((_replaced(previous, path, added), FALLBACK + len(path)))
    for form, cost in forms:
        yield from ((query, cost + more) for query, more in queries(interpreter, form))
    if name == "np" and marker == "none":
        is_count = args[0] == "how_many"
        question = term("count", term("np", "bare", *args[1:])) if is_count else term("what", phrase)
        for query, cost in queries(interpreter, question):
            if not (isinstance(query, Things) and query.is_name):
                yield query, cost + (FALLBACK if is_complete else 4 * FALLBACK)


def _phrases(form: Term, path: Path, before: Term) -> Iterator[tuple[Path, Term, Term]]:
    """Each with the word that leads to it: a preposition, "than", or "is" for a yes-no subject."""
    name, args = parts(form)
    if name in ("np", "name", "amount", "period"):
        yield path, form, before
    if name in ("than", "bound"):
        before = "than"
    elif name == "to" and before not in ("than", "is"):
        before = str(args[0]).rpartition(" ")[2]
    for place, arg in enumerate(args):
        yield from _phrases(arg, (*path, place), "is" if (name, place) == ("whether", 0) else before)


def _replaced(form: Term, path: Path, new: Term) -> Term:
    if not path:
        return new
    assert isinstance(form, Compound)
    args = list(form.args)
    args[path[0]] = _replaced(args[path[0]], path[1:], new)
    return compound(form.functor, tuple(args))


def _kinds(interpreter: Interpreter, phrase: Term) -> set[str]:
    """Which of attribute, name and description a phrase can be, and the sorts of the last two."""
    kinds = set()
    for found in best(interpreter.phrase(phrase)):
        if isinstance(found, Attribute):
            kinds.add("attribute")
        elif isinstance(found, Text):
            kinds |= {"name", f"sort {found.sort}.{found.column}"}
        elif isinstance(found, Entities):
            is_named = any(
                isinstance(each, Numbered) or (isinstance(each, Named) and not each.column)
                for each in found.things.conditions
            )
            kinds |= {"name" if is_named else "description", f"sort {found.things.sort}"}
    return kinds


def _replacements(
    interpreter: Interpreter, old: Term, new: Term, is_complete: bool, depth: int
) -> Costed[Term]:
    if amounts := sum(parts(each)[0] in ("amount", "period") for each in (old, new)):
        yield from [(new, 0)] if amounts == 2 else []
        return
    was, now = _kinds(interpreter, old), _kinds(interpreter, new)
    same_sort = any(kind.startswith("sort ") for kind in was & now)
    if "name" in now and "name" in was:
        yield new, 0 if same_sort else FALLBACK // 2
    are_nouns = parts(old)[0] == parts(new)[0] == "np" and "name" not in was | now
    if are_nouns and not is_complete and ("attribute" in was) == ("attribute" in now):
        yield _merged(old, new), depth + (0 if same_sort or "attribute" in now else FALLBACK // 2)
    if "attribute" not in was | now and depth > 1:
        yield new, (FALLBACK * 3 // 4 if same_sort else 2 * FALLBACK) + depth


def _merged(old: Term, new: Term) -> Term:
    """The new noun and adjectives, in the old phrase."""
    determiner, noun, number, *modifiers = parts(old)[1]
    _, new_noun, _, *adjectives = parts(new)[1]
    ranks = any(parts(each)[0] == "top" for each in adjectives)
    dropped = {"top", "by"} if ranks else set()
    if new_noun != "one":
        dropped |= {"adjective", "kind"} if adjectives or new_noun == noun else set()
    kept = [each for each in modifiers if parts(each)[0] not in dropped]
    return term("np", determiner, noun if new_noun == "one" else new_noun, number, *kept, *adjectives)
