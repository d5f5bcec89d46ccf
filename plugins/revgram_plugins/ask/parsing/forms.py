"""The domain-free logical form of a question, from the quasi-logical form that the grammar builds.

Tense, voice, gaps and word order are gone from it, and each word is still just a word.

    question    what(P)  count(P)  which(P, predicate)  whether(P, predicate)  how(adjective, P)
                where(word, P)  when(word, P)  how_much(verb, P)  fragment(P, the word before it)
                topic(P, question)  sorted(question, direction, P)  then(question, question)  also(...)
    phrase P    np(determiner, noun, number, predicate, ...)  name(N, article)  pronoun(it, P, ...)
                and(P, ...)  or(P, ...)  nor(P, ...)  such(P, predicate)  address(N, N)  that_of(P)
                via(noun, P)
                amount(number, unit)  period(date)  average  bound(operator, P)  between(P, P)
    predicate   to(word, P): it is so related to P       from(word, P): P is so related to it
                is(P)  adjective(a)  top(a, most)  than(a, more, P)  extent(a, P)  by(noun)  kind(N)
                compound(noun)  kinds(P)  matching(contain, text)  several(predicate, ...)
                same(P)  not(predicate)  all(predicate, ...)  any(predicate, ...)
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Final

from revgram.plugin import Term, rewrite, subterms
from revgram_plugins.ask.parsing.constructions import Role, read
from revgram_plugins.ask.parsing.marks import NAME_MARK, PERIOD_MARK
from revgram_plugins.ask.parsing.rewriting import (
    ANYTHING,
    GAP,
    TRUE,
    Uncovered,
    abstracted,
    all_of,
    conjuncts,
    determiner_of,
    has_gap,
    modified,
    relation,
    simplified,
    with_antecedents,
)
from revgram_plugins.ask.queries import FIGURES
from revgram_plugins.meanings import parts, term

EITHER: Final = "either of them"
"""The noun of "the frigates and carriers"."""

_IDLE: Final = term("graded", "idle", "none", "none")
_ASKING: Final = ("which", "how_many")


def logical_form(meaning: Term) -> Term | None:
    """None for a reading that is no question to a database."""
    try:
        form = _question(rewrite(meaning, _stranded))
    except Uncovered:
        return None
    return None if has_gap(form) else form


def _stranded(part: Term) -> Term:
    """ "In what year did it start?" asks the same as "What year did it start in?"."""
    match parts(part):
        case "pp", (preposition, "moved"):
            return term("pp", preposition, GAP)
    return part


def _question(meaning: Term) -> Term:
    match parts(meaning):
        case "wh", (asked, clause):
            match parts(asked):
                case "np", (determiner, noun) if parts(determiner)[1][:1] == ("how",):
                    subject, predicate = _clause(clause)
                    if predicate != term("state", GAP):
                        raise Uncovered
                    return term("how", parts(noun)[1][0], subject)
            return _asking(_phrase(asked), TRUE if clause == "none" else abstracted(*_clause(clause)))
        case "echo", (clause,):
            subject, predicate = _clause(clause)
            found = [p for p in subterms(term("pair", subject, predicate)) if determiner_of(p) == "which"]
            if len(found) != 1 or found[0] == subject:
                raise Uncovered
            subject, predicate = (
                rewrite(x, lambda p: GAP if p == found[0] else p) for x in (subject, predicate)
            )
            return _asking(found[0], abstracted(subject, predicate))
        case "in_total", (question,) if parts(form := _question(question))[0] == "count":
            return form
        case "front", (modifier, question):
            name, args = parts(_question(question))
            if name in ("what", "which", "count"):
                return term(name, modified(args[0], _modifier(modifier)), *args[1:])
        case "topic", (phrase, question):
            return term("topic", _phrase(phrase), _question(question))
        case "then" | "also" as name, (first, second):
            return term(name, _question(first), _question(second))
        case "sorted", (question, order):
            direction, keys = parts(order)[1]
            return term("sorted", _question(question), direction, keys if keys == "none" else _phrase(keys))
        case "counting", (counted,) if parts(phrase := _phrase(counted))[0] == "np":
            return term("what" if parts(phrase)[1][1] in ("number", "count") else "count", phrase)
        case "whether", (clause,):
            # "Isn't it in port?" asks whether it is. A plain yes or no to the negative would mislead.
            subject, predicate = _clause(clause)
            name, args = parts(predicate)
            return term("whether", subject, args[0] if name == "not" else predicate)
        case "show", (phrase,):
            return _what(_phrase(phrase))
        case "fragment", (phrase,):
            name, args = parts(phrase)
            marker, phrase = args if name == "pp" else ("none", phrase)
            return term("fragment", _phrase(phrase), marker)
    raise Uncovered


def _what(phrase: Term) -> Term:
    name, args = parts(phrase)
    return (
        term("count", term("np", "bare", *args[1:]))
        if name == "np" and args[0] == "how_many"
        else term("what", phrase)
    )


def _asking(asked: Term, predicate: Term) -> Term:
    determiner, *rest = parts(asked)[1]
    if determiner not in _ASKING:
        raise Uncovered
    phrase = term("np", "bare", *rest)
    match rest, parts(predicate):
        case ["time" | "how much" as noun, "sg"], ("from", (word, other)):
            return term("when" if noun == "time" else "how_much", word, other)

        case _ if determiner == "how_many":
            return term("count", modified(phrase, simplified(predicate)))
        case ["thing" | "person", _], ("is", (other,)):
            return _what(other)
        case ["thing" | "person", _], ("all" | "any", (first, *_)) if _is_definite(first):
            raise Uncovered  # "who is the clerk that sings and dances" is about one who does both
        case ["place", "sg"], ("from", (str(word), other)) if word.rpartition(" ")[2] == "at":
            return term("where", word, other)
    return term("which", phrase, simplified(predicate))


def _is_definite(predicate: Term) -> bool:
    name, args = parts(predicate)
    return name == "is" and determiner_of(args[0]) == "the"


def _joined(rest: Term) -> Iterator[Term]:
    while parts(rest)[0] == "more":
        first, rest = parts(rest)[1]
        yield first
    yield rest


def _connected(conjunction: Term, predicates: list[Term]) -> Term:
    predicates = with_antecedents(predicates)
    if conjunction in ("and", "but"):
        return all_of(predicates)
    return term("any", *predicates) if conjunction == "or" else term("not", term("any", *predicates))


def _clause(clause: Term) -> tuple[Term, Term]:
    match parts(clause):
        case "clause", ("dummy", finite):
            first, *others = conjuncts(_predicate(finite))
            if parts(first)[0] == "exists":
                return parts(first)[1][0], all_of(others)
        case "clause", (subject, finite):
            return _phrase(subject), _predicate(finite)
    raise Uncovered


def _predicate(finite: Term) -> Term:
    match parts(finite):
        case "fin", ("present" | "past" | "can", polarity, inner):
            return _predicate(inner) if polarity == "yes" else term("not", _predicate(inner))
        case "coord", (conjunction, first, rest):
            return _connected(conjunction, [_predicate(each) for each in (first, *_joined(rest))])
        case "progressive" | "perfect" | "passive", (inner,):
            return _predicate(inner)
    adjuncts: list[Term] = []
    whole = finite
    while parts(finite)[0] == "mod":
        finite, adjunct = parts(finite)[1]
        adjuncts[:0] = [] if adjunct == _IDLE else [adjunct]
    if parts(finite)[0] != "v" and finite is whole:
        raise Uncovered
    core = _verb(finite, adjuncts) if parts(finite)[0] == "v" else _predicate(finite)
    verb = parts(finite)[1][0] if parts(finite)[0] == "v" else "be"
    never = term("graded", "never", "none", "none")
    whole = all_of([core, *(_adjunct(verb, each) for each in adjuncts if each != never)])
    return term("not", whole) if never in adjuncts else whole


def _adjunct(verb: Term, adjunct: Term) -> Term:
    """A date is that of the verb: "joined Sales in 2020" is not about just any date."""
    match parts(modifier := _modifier(adjunct)):
        case "to", ("as", phrase) if _is_role(phrase):
            return TRUE
        case "to", ("with", _):  # it is the noun's, if the noun can take it
            return term("stacked", modifier)
        case "to", (word, phrase) if verb not in ("be", "have", "exist"):
            if parts(phrase)[0] in ("amount", "period", "between"):
                return term("to", f"{verb} {word}", phrase)
    return modifier


def _is_role(phrase: Term) -> bool:
    """ "Uses drums as an instrument" only says what drums are."""
    name, args = parts(phrase)
    is_bare = name == "np" and all(parts(parts(each)[1][-1])[0] == "pronoun" for each in args[3:])
    return is_bare and not str(args[1]).startswith(NAME_MARK)


def _verb(verb_phrase: Term, adjuncts: list[Term]) -> Term:
    """The adjunct that goes with the verb itself is taken out of the list."""
    match parts(verb_phrase)[1]:
        case "be", "none", "none", state if parts(state)[0] == "state":
            (inner,) = parts(state)[1]
            return state if inner == GAP else _modifier(inner)
        case "be", phrase, "none", "none":
            return term("is", _phrase(phrase))
        case "exist", phrase, "none", "none" if phrase != "none":
            return term("exists", _phrase(phrase))
        case str(verb), "none" | "raised" as voice, "none", "none":
            for adjunct in adjuncts:
                if parts(adjunct)[0] == "pp" and parts(adjunct)[1][0] == "agent":
                    adjuncts.remove(adjunct)
                    return relation("from", verb, _phrase(parts(adjunct)[1][1]))
            match parts(adjuncts[0]) if adjuncts else None:
                case "pp", ("times", phrase):
                    del adjuncts[0]
                    return term("to", verb, _phrase(phrase))
                case "pp", (str(preposition), phrase):
                    del adjuncts[0]
                    return term("to", f"{verb} {preposition}", _object(preposition, phrase))
                case "graded", ("there", _, _):
                    del adjuncts[0]
                    return term("to", f"{verb} in", term("pronoun", "it"))
            return TRUE if verb == "exist" else term("to" if voice == "none" else "from", verb, ANYTHING)
        case str(verb), phrase, "none", "none":
            return relation("to", verb, _phrase(phrase))
    raise Uncovered


def _construction(role: Role, form: Term) -> Term:
    """What the level makes of a form, with its parts read in turn."""
    if (found := read(role, form)) is None:
        raise Uncovered
    return _completed(found)


def _completed(found: Term) -> Term:
    name, args = parts(found)
    if name in ("phrase", "modifier") and args:
        return _phrase(args[0]) if name == "phrase" else _modifier(args[0])
    return term(name, *map(_completed, args)) if args else found


def _modifier(modifier: Term) -> Term:
    match parts(modifier):
        case "apposed", (names,) if parts(names)[0] == "coord":
            return term("is", _phrase(names))
        case "pp", ("without", phrase):
            return term("not", relation("to", "have", _phrase(phrase)))
        case "pp", ("except", phrase):
            name, args = parts(excluded := _phrase(phrase))
            return term("not", term("is", term("or", *args) if name == "and" else excluded))
        case "pp", (str(word), phrase) if word != "called":
            return relation("to", "with" if word == "having" else word, _object(word, phrase))
        case "rel", (clause,):
            return simplified(abstracted(*_clause(clause)))
        case "coord", (conjunction, first, rest):
            return _connected(conjunction, [_modifier(each) for each in (first, *_joined(rest))])
        case "graded", ("idle", "none", "none"):
            return TRUE
    return _construction("modifier", modifier)


def _object(preposition: str, phrase: Term) -> Term:
    """The number of rooms "on different floors" is one for each floor."""
    name, args = parts(found := _phrase(phrase))
    different = term("adjective", "different")
    if (
        name == "np"
        and preposition not in ("of", "among")
        and args[0] in ("bare", "the", "all")
        and different in args
    ):
        return term("np", "each", *[each for each in args[1:] if each != different])
    return found


def _phrase(phrase: Term) -> Term:
    match parts(phrase):
        case "gap", ():
            return GAP
        case "name" | "the" as article, (str(name),) if name.startswith(NAME_MARK):
            return term("name", name, "the" if article == "the" else "bare")
        case "name", (str(period),) if period.startswith(PERIOD_MARK):
            return term("period", period)
        case "best", (degree, among):
            is_partitive = parts(among)[1][:1] == ("of",)
            among = term("pp", "among", parts(among)[1][1]) if is_partitive else among
            return term("np", "the", "one", "sg", _modifier(among), _modifier(degree))
        case "coord", ("and" | "or" | "nor" | "but_not" | "both" as conjunction, first, rest):
            return term(str(conjunction), *[_phrase(each) for each in (first, *_joined(rest))])
        case "np", (determiner, nominal):
            return _noun_phrase(determiner, nominal)
    return _construction("phrase", phrase)


def _is_figure(modifier: Term) -> bool:
    """ "The highest and the average price" are two things, and not one that is both."""
    name, args = parts(modifier)
    return name == "top" or (name == "adjective" and args[0] in FIGURES.values())


def _noun_phrase(determiner: Term, nominal: Term) -> Term:
    modifiers: list[Term] = []
    while parts(nominal)[0] in ("mod", "compound"):
        name, (first, second) = parts(nominal)
        if name == "mod":
            nominal, modifier = first, _modifier(second)
        elif str(first).startswith(NAME_MARK):
            nominal, modifier = second, term("kind", first)
        else:
            nominal, modifier = second, term("compound", first)
        is_several = parts(modifier)[0] == TRUE and len(conjuncts(modifier)) > 1
        is_several = is_several and all(map(_is_figure, conjuncts(modifier)))
        modifiers[:0] = [term("several", *conjuncts(modifier))] if is_several else conjuncts(modifier)
    if parts(nominal)[0] == "coord":
        _, first, rest = parts(nominal)[1]
        members = [_noun_phrase(term("det", "a", "none"), each) for each in (first, *_joined(rest))]
        if any(parts(member)[0] != "np" for member in members):
            raise Uncovered
        modifiers.append(term("is", term("or", *members)))
        nominal = term("noun", EITHER, parts(members[-1])[1][2])
    if parts(nominal)[0] != "noun":
        raise Uncovered
    match parts(determiner):
        case "poss", (_, owner):
            quantifier: Term = "the"
            modifiers.append(term("to", "of", _phrase(owner)))
        case "det", ("counted", bound) if parts(bound)[0] == "between":
            quantifier = "bare"
            modifiers.append(term("is", _phrase(bound)))
        case _:
            quantifier = _construction("determiner", determiner)
    noun, number = parts(nominal)[1]
    if (
        (noun, number) == ("one", "sg")
        and parts(quantifier)[1][:1] == ("=",)
        and parts(determiner)[1][0] == "a"
    ):
        quantifier = "a"  # "one of the subs"
    if (noun, quantifier, len(modifiers)) == (EITHER, "each", 1):  # "each rank and sex"
        return term("and", *[term("np", "each", *parts(each)[1][1:]) for each in members])
    match noun, quantifier, [parts(each) for each in modifiers]:
        case "one", "all" | "each", [("to", ("among", whole))] if determiner_of(whole) == "the":
            return term("np", quantifier, *parts(whole)[1][1:])
        case "one", "all" | "each", [("to", ("among", whole))] if parts(whole)[0] == "pronoun":
            return whole
    return term("np", quantifier, noun, number, *modifiers)
