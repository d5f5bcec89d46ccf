"""The sections of a draft for one table's columns."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Sequence
from typing import Final, TypeAlias

from revgram_plugins.ask.database.connection import Database
from revgram_plugins.ask.domain.knowledge import LISTS, SCALES, SEXES, UNITS, VERBS
from revgram_plugins.ask.domain.naming import is_a, is_mainly, singular, verb_of
from revgram_plugins.ask.drafting.identifiers import shorter, synonyms, without_owner, words_of
from revgram_plugins.ask.drafting.schema import Field, Table

Section: TypeAlias = dict[str, str | bool | Sequence[str] | None]

LONGEST_VALUE: Final = 120
_TRUTHS: Final = (("1", "0"), ("yes", "no"), ("y", "n"), ("true", "false"), ("t", "f"))
_BIRTH: Final = re.compile(r"\b(?:birth|born|birthday|birthdate)\b")


def column_sections(
    database: Database, table: Table, name: Sequence[str], nouns: Sequence[str], sorts: Collection[str]
) -> Iterator[tuple[str, str, Section]]:
    """Each with its kind and label. `nouns` are the table's own, and `sorts` those of all tables."""
    referring = {column for reference in table.references for column in reference.columns}
    words = {
        field.name: without_owner(field.words, nouns) or f"column {place}"
        for place, field in enumerate(table.fields.values(), 1)
    }
    words = {
        x: y if list(words.values()).count(y) == 1 else table.fields[x].words or y for x, y in words.items()
    }
    words = {x: f"{table.noun} number" if y == "number" else y for x, y in words.items()}
    taken: set[str] = set()
    for field in table.fields.values():
        own, is_name = words[field.name], [field.name] == list(name)
        is_code = field.contents.type == "text" and not own.endswith(" id")
        if is_name and own in ("name", table.noun) and is_code:
            continue
        if field.name in referring and (singular(own) in sorts or not (is_code or " " in own or own == "id")):
            continue
        definitions = list(_definitions(database, table, field, own))
        yield from (("definitions", label, section) for label, section in definitions)
        if definitions and not field.contents.texts:
            continue
        section = _column(table, field, own, is_name, field.name in referring)
        first, *others = dict.fromkeys(section["nouns"] or ())  # type: ignore[arg-type]
        rivals = {*sorts, *map(singular, words.values())} - {singular(own), field.words}
        first += f" {len(taken)}" * (first in taken)
        taken.add(first)
        section["nouns"] = [
            first,
            *(x for x in others if singular(x.partition("/")[0]) not in rivals and x != "number"),
        ]
        yield "columns", field.name, section


def _definitions(database: Database, table: Table, field: Field, words: str) -> Iterator[tuple[str, Section]]:
    """A column that says yes or no, or male or female, defines a word."""
    # In double quotes, a column that is later renamed would be taken for a text.
    word, column = re.sub(r"^is | (?:yn|flag)$", "", words), "`" + field.name.replace("`", "``") + "`"
    if (
        field.distinct > 3
        or not (field.distinct or "BOOL" in field.declared.upper())
        or word.startswith("has ")
    ):
        return
    values = {
        x
        for (x,) in database.rows(f"SELECT DISTINCT lower({column}) FROM {table.sample} WHERE {column} <> ''")
    }
    for spellings, (adjective, *nouns) in SEXES.items() if words in ("sex", "gender") else ():
        if values & {*spellings.split()}:
            where = f"lower({column}) IN ({', '.join(map(repr, spellings.split()))})"
            yield adjective, {"where": where, "adjectives": [adjective]}
            yield f"{adjective}_person", {"where": where, "nouns": nouns}
    yes = next((pair[0] for pair in _TRUTHS if values <= set(pair)), None)
    is_said = word != words or "BOOL" in field.declared.upper() or word.startswith(("in ", "on "))
    if yes is not None and (
        is_said or word.endswith("ed") or (is_mainly(word, "adjective") and not is_mainly(word, "noun"))
    ):
        where = f"{column} = 1" if yes == "1" and not field.contents.texts else f"lower({column}) = '{yes}'"
        is_noun = is_mainly(word, "noun") and not is_mainly(word, "adjective")
        yield field.name, {"where": where, "nouns" if is_noun else "adjectives": [word]}


def _type(field: Field, words: str) -> str:
    found, type = field.contents, field.contents.type
    if not field.distinct:  # only the declaration can tell
        declared = field.declared.upper()
        return "date" if "DATE" in declared else "text" if re.search("CHAR|TEXT", declared) else "number"
    if type == "number" and found.texts and not {*words.split()}.isdisjoint(LISTS["labels"]):
        return "text"
    figures = [float(x) for x in found.texts if x.isdigit()] + [
        x for x in (found.least, found.most) if x is not None
    ]
    is_in_range = type == "number" and figures and 1000 <= min(figures) <= max(figures) <= 2200
    says_when = "year" in words.split() or _BIRTH.search(words) or verb_of(words, "participle")
    is_recent = is_in_range and min(figures) > 1800 and max(figures) < 2050 and verb_of(words, "base")
    return "year" if is_in_range and (says_when or is_recent) and not found.has_fractions else type


def _column(table: Table, field: Field, words: str, is_name: bool, is_reference: bool) -> Section:
    type = _type(field, words)
    declared: Section = {
        "type": type if type != field.contents.type or (type == "number" and field.contents.texts) else None
    }
    if type in ("date", "year"):
        has_age = any(each.words == "age" for each in table.fields.values())
        return _date(words, field.words, type) | ({"less": []} if has_age else {})
    as_spelt = [without_owner(words_of(field.name, expand=False), [table.noun]) or words]
    as_spelt += [field.name.lower()] if field.name.isalpha() else []
    if words == "id" or words.endswith(" id"):
        is_own = (field.name,) == table.key
        return {"nouns": [words, *["id"] * is_own, *shorter(words)[:-1], *as_spelt], **declared}
    if type == "number" and not is_reference:
        return _number(words, as_spelt) | declared
    nouns = [words, *shorter(words)]
    nouns = _with_singulars([*nouns, *synonyms([singular(x) for x in nouns]), *as_spelt])
    has_values = type == "text" and not is_name and field.longest <= LONGEST_VALUE
    last = words.rpartition(" ")[2]
    prepositions = ["in", "from"] if last in LISTS["places"] else ["in"] if last in LISTS["groups"] else []
    verbs = [x for x in [verb_of(last, "participle") if last.endswith("ed") else None] if x]
    return {
        "nouns": nouns,
        **declared,
        "values": has_values,
        "prepositions": prepositions * has_values,
        "verbs": verbs * has_values,
    }


def _with_singulars(nouns: Sequence[str]) -> list[str]:
    """A column that is named in the plural is its own plural: "the details of the part"."""
    found = []
    for noun in nouns:
        one = noun[:-1] if singular(noun) == noun and noun.endswith("ers") else singular(noun)
        found += (
            [f"{noun}/{noun}" if noun.endswith("ed") and " " in noun else noun]
            if one == noun
            else [f"{noun}/{noun}", one]
        )
    return found


def _number(words: str, as_spelt: Sequence[str]) -> Section:
    head, _, last = words.rpartition(" ")
    section: Section = {}
    if (
        head
        and last in UNITS
        and (len(last) > 1 or _scale(head.removesuffix(" in")))
        and (head.endswith(" in") or not is_a(singular(last), "time noun") or _scale(head))
    ):
        section["units"] = list(dict.fromkeys([UNITS[last], singular(last) if last != "lbs" else "lb"]))
        words = head.removesuffix(" in")
    elif scaled := re.fullmatch(r"(.+) in \w+", words):  # "sales in billion"
        as_spelt, words = [words], scaled[1]
    nouns = [words, *shorter(words)]
    if counted := re.fullmatch(r"(?:number|total) (?:of (.+)|(.+s))|(.+) count", words):
        noun = singular(counted[1] or counted[2] or counted[3])
        section["counts"], nouns = [noun], [f"{noun} count"]
    elif plurals := [singular(x) for x in nouns if singular(x) != x]:
        section["counts"], nouns = plurals, [f"{plurals[0]} count", *[words] * (singular(words) == words)]
    scale = next(filter(None, map(_scale, [words, *nouns])), {})
    done = [verb_of(x, "participle") for x in words.split() if x.endswith("ed")]
    verbs = [*scale.get("verbs", ()), *filter(None, done)]
    as_spelt = [x for x in as_spelt if singular(x) == x and not x.startswith(("number of", "num of"))]
    return {
        "nouns": _with_singulars([*nouns, *synonyms(nouns), *as_spelt]),
        **scale,
        "verbs": verbs,
        **section,
    }


def _scale(words: str) -> dict[str, list[str]]:
    return next((keys for known, keys in SCALES.items() if words.rpartition(" ")[2] in known.split()), {})


def _date(words: str, whole: str, type: str) -> Section:
    """From `hire_date` or `hired_at` come the noun "hire date" and the verb "hire"."""
    if _BIRTH.search(words):
        nouns = [f"birth {type}", f"{type} of birth", type, "birthday", words]
        return {"nouns": nouns, "type": type, "more": ["young"], "less": ["old"], "verbs": [VERBS["birth"]]}
    event = [
        x
        for x in (whole if words == type else words).split()
        if not re.fullmatch("date|datetime|year|time|of|at|on", x)
    ]
    done = [VERBS.get(x) or verb_of(x, "participle") for x in event]
    verbs = list(filter(None, done)) or list(
        filter(None, (verb_of(x, "base", "present") for x in event[-1:]))
    )
    is_founding = not {"form", "found", "establish", "create", "build"}.isdisjoint(verbs)
    is_noun = not words.endswith(("ed", " at", " on")) and type in words.split()
    nouns = (
        [words]
        if is_noun or not event
        else [f"{type} {event[-1]}/{type}s {event[-1]}"] * event[-1].endswith("ed")
    )
    for stem in dict.fromkeys([*verbs[-1:], " ".join(event), *event[-1:]]):
        nouns += [f"{stem} {x}" for x in dict.fromkeys([type, "date", "time"]) if stem]
    nouns += [
        *[words] * (not words.endswith(("ed", " at", " on"))),
        type,
        "date",
        *["time"] * ("time" in words),
    ]
    return {
        "nouns": nouns,
        "type": type,
        "more": ["new", "young"][: 1 + is_founding],
        "less": ["old"],
        "verbs": verbs[-1:],
    }
