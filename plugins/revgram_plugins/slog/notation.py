"""SLOG's variable-free meanings, and the terms that a grammar builds for them.

    cake                            cake
    * cake                          the(cake)
    eat ( agent = A , theme = B )   eat(agent=A, theme=B)
    N ( nmod . on = A )             nmod(N, on=A)
    N ( nmod = A )                  nmod(N, A)
    M, with a ? in it               question(M), where the ? is the atom "?"

A modified noun keeps its bare head as a subterm, so that a relative clause can repeat it. SLOG has no
positional arguments, so `the`, `nmod` and `question` cannot be mistaken for predicates of its own.
"""

from __future__ import annotations

import re
from itertools import islice
from typing import Final

from revgram import MeaningError
from revgram.plugin import Compound, Source, Term, compound, functor, predication, write_term

_TOKEN: Final = re.compile(r"\w+(?:[-']\w+)*|[^\s\ufeff]")
_END: Final = ""
_ASKED: Final = "?"
_MODIFIER: Final = "nmod"
_PREPOSITION: Final = "nmod . "
_DEFINITE: Final = functor("term", "the")
_QUESTION: Final = functor("term", "question")
_USUAL_ORDER: Final = {role: i for i, role in enumerate(("agent", "recipient", "theme", "ccomp", "xcomp"))}


class SlogNotation:
    """Reads roles in any order and with any spacing; prints them as the data most often does."""

    def read(self, text: str) -> Term:
        tokens = _TOKEN.findall(text)
        tokens.append(_END)
        # For each open bracket: its predicate, whether that has a *, its roles, the role being read.
        pending: list[tuple[str, bool, dict[str, Term], str]] = []
        at = 0
        while True:
            definite = tokens[at] == "*"
            at += definite
            name = tokens[at]
            if not (_is_name(name) or (name == _ASKED and not definite)):
                raise _expected("a noun" if definite else "a name, '*' or '?'", text, at)
            at += 1
            roles: dict[str, Term] = {}
            if tokens[at] != "(" or name == _ASKED:
                value: Term = compound(_DEFINITE, (name,)) if definite else name
                while pending:
                    name, definite, roles, role = pending.pop()
                    roles[role] = value
                    if tokens[at] == ",":
                        break
                    if tokens[at] != ")":
                        raise _expected("',' or ')'", text, at)
                    value = _phrase(name, definite, roles)
                    at += 1
                else:
                    if tokens[at] != _END:
                        raise _expected("the end of the meaning", text, at)
                    return compound(_QUESTION, (value,)) if _ASKED in text else value
            role, after = _role(text, tokens, at + 1)
            if role in roles:
                raise _expected(f"a role other than '{role}', which {name} has already", text, at + 1)
            pending.append((name, definite, roles, role))
            at = after

    def write(self, meaning: Term) -> str:
        out: list[str] = []
        stack = [meaning]
        while stack:
            part = stack.pop()
            if isinstance(part, str):
                out.append(part)
            elif isinstance(part, Compound) and (pieces := _pieces(part)):
                stack.extend(reversed(pieces))
            else:
                out.append(write_term(part))
        return " ".join(out)


def _is_name(token: str) -> bool:
    return token[:1].isalnum() or token[:1] == "_"


def _role(text: str, tokens: list[str], at: int) -> tuple[str, int]:
    """The role that starts at this token, and the place after its `=`."""
    role = tokens[at]
    if not _is_name(role):
        raise _expected("a role, such as 'agent'", text, at)
    if role == _MODIFIER and tokens[at + 1] == ".":
        at += 2
        if not _is_name(tokens[at]):
            raise _expected("a preposition", text, at)
        role = _PREPOSITION + tokens[at]
    if tokens[at + 1] != "=":
        raise _expected("'='", text, at + 1)
    return role, at + 2


def _phrase(name: str, definite: bool, roles: dict[str, Term]) -> Term:
    clause = [roles.pop(_MODIFIER)] if _MODIFIER in roles else []
    places = {role.removeprefix(_PREPOSITION): roles.pop(role) for role in list(roles) if " " in role}
    head: Term = predication(name, named=roles) if roles else name
    if definite:
        head = compound(_DEFINITE, (head,))
    return predication(_MODIFIER, [head, *clause], places) if clause or places else head


def _pieces(term: Compound) -> list[Term]:
    """The tokens and subterms that a term is written as; none if SLOG has no way to write it."""
    head, args = term.functor, term.args
    unnamed = len(args) - len(head.keys)
    if head is _QUESTION and unnamed == 1:
        return [args[0]]
    if head is _DEFINITE and unnamed == 1:
        return ["*", args[0]]
    if head.kind != "term" or not args:
        return []
    if not unnamed:
        return _bracketed([head.name], _roles(term))
    if head.name != _MODIFIER or unnamed > 2 or len(args) == 1:
        return []
    modifiers = [(_MODIFIER, clause) for clause in args[1:unnamed]]
    modifiers += [(_PREPOSITION + key, place) for key, place in zip(head.keys, args[unnamed:], strict=True)]
    noun = args[0]
    star: list[Term] = []
    if isinstance(noun, Compound) and noun.functor is _DEFINITE and len(noun.args) == 1:
        star, noun = ["*"], noun.args[0]
    if (
        isinstance(noun, Compound)
        and noun.functor.kind == "term"
        and len(noun.functor.keys) == len(noun.args)
    ):
        return _bracketed([*star, noun.functor.name], _roles(noun) + modifiers)
    return _bracketed([*star, noun], modifiers)


def _roles(term: Compound) -> list[tuple[str, Term]]:
    roles = zip(term.functor.keys, term.args, strict=True)
    return sorted(roles, key=lambda role: _USUAL_ORDER.get(role[0], len(_USUAL_ORDER)))


def _bracketed(head: list[Term], roles: list[tuple[str, Term]]) -> list[Term]:
    pieces = list(head)
    for i, (role, value) in enumerate(roles):
        pieces += (f"{',' if i else '('} {role} =", value)
    return [*pieces, ")"]


def _expected(what: str, text: str, at: int) -> MeaningError:
    """An error at the token with this number. Offsets are worked out only now, to keep reading fast."""
    source = Source(text)
    token = next(islice(_TOKEN.finditer(source.text), at, None), None)
    if token is None:
        return source.error(MeaningError, len(source.text.rstrip()), f"expected {what}, but the meaning ends")
    return source.error(MeaningError, token.start(), f"expected {what}, but found '{token.group()}'")
