"""A first domain file for a database. It loads as it is, and is meant to be edited."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing
from pathlib import Path
from typing import Final, TypeAlias

from revgram import OptionError
from revgram_plugins.ask.database.connection import Database, quoted
from revgram_plugins.ask.domain.file import FORMAT
from revgram_plugins.ask.domain.naming import is_a, singular, verb_of, words_of
from revgram_plugins.ask.domain.senses import MAX_NAMES
from revgram_plugins.ask.drafting.schema import Field, Reference, Table, are_unique, tables

Section: TypeAlias = dict[str, str | bool | Sequence[str] | None]

_HEAD: Final = """\
# A draft: its words are guessed from the schema. Mend them, add your own, and delete what nobody asks about.
#
#   in a column   more = ["heavy"], less = ["light"], units = ["kilo"], verbs = ["weigh"]
#   in a join     verbs = ["work in"], said of the subject; inverse_verbs = ["employ"], said of the object
#   a definition  [sorts.parcel.definitions.bulky] with where = "weight > 20" and adjectives = ["bulky"]"""

_MOST_VALUES: Final = 10_000
_LONGEST_NAME: Final = 120
_NAMES: Final = ("name", "full name", "title", "label")
_FIRST_NAMES: Final = ("first name", "firstname", "given name", "forename", "fname")
_LAST_NAMES: Final = ("last name", "lastname", "family name", "surname", "lname")
_ID_WORDS: Final = re.compile(r"^(?:id|fk) | (?:id|no|code|key|number|name|fk|ref)$")
_UNITS: Final = {"kg": "kilogram", "g": "gram", "km": "kilometer", "m": "meter", "cm": "centimeter"}
_UNITS.update(mm="millimeter", ft="foot", lb="pound", lbs="pound", usd="dollar", eur="euro", gbp="pound")
_UNITS.update(minutes="minute", seconds="second", hours="hour", days="day", years="year", pct="percent")
_SCALES: Final[Mapping[str, Section]] = {
    "price cost fee fare": {"more": ["expensive"], "less": ["cheap"], "verbs": ["cost"]},
    "salary wage pay income": {"verbs": ["earn", "make"]},
    "age": {"more": ["old"], "less": ["young"], "units": ["year"]},
    "length duration runtime": {"more": ["long"], "less": ["short"]},
    "height elevation altitude": {"more": ["tall", "high"], "less": ["short", "low"]},
    "weight mass": {"more": ["heavy"], "less": ["light"], "verbs": ["weigh"]},
    "size area capacity": {"more": ["large", "big"], "less": ["small"]},
    "population": {"more": ["populous"], "counts": ["person", "inhabitant"]},
    "speed": {"more": ["fast"], "less": ["slow"]},
    "depth": {"more": ["deep"], "less": ["shallow"]},
    "width": {"more": ["wide"], "less": ["narrow"]},
}
_PLACES: Final = ("city", "town", "country", "state", "region", "county", "location")
_GROUPS: Final = ("department", "team", "category", "genre", "group", "class")
_TRUTHS: Final = (("1", "0"), ("yes", "no"), ("y", "n"), ("true", "false"), ("t", "f"))


def draft(db: str | os.PathLike[str], target: str | os.PathLike[str] | None = None) -> str:
    """The file's text. It names the database by its path from `target`, or else from the working folder."""
    with closing(Database(db, timeout=60.0)) as database:
        found, remarks = tables(database)
        if not found:
            raise OptionError(f"{os.fspath(db)}: the database has no table that can be read")
        sections = list(_Drafter(database, found).sections())
    path = Path(db)
    if target is not None and not path.is_absolute():
        path = Path(os.path.relpath(path.resolve(), Path(target).resolve().parent))
    top = f"format = {FORMAT}\ndatabase = {_toml(path.as_posix())}"
    return (
        "\n\n".join(
            [_HEAD, top, *("# " + "".join(filter(str.isprintable, remark)) for remark in remarks), *sections]
        )
        + "\n"
    )


def _toml(value: str | bool | Sequence[str]) -> str:
    """JSON's strings, lists and truth values are TOML's too."""
    if isinstance(value, str) and '"' in value and "'" not in value and value.isprintable():
        return f"'{value}'"
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f").replace("\xa0", "\\u00a0")


def _section(path: Sequence[str], keys: Section) -> str:
    title = ".".join(part if re.fullmatch(r"[A-Za-z0-9_-]+", part) else _toml(part) for part in path)
    return "\n".join([f"[{title}]", *(f"{key} = {_toml(value)}" for key, value in keys.items() if value)])


def _one_or_more(columns: Sequence[str]) -> str | Sequence[str]:
    return columns[0] if len(columns) == 1 else columns


def _is_person(table: Table) -> bool:
    is_named_so = any(each.words in _LAST_NAMES for each in table.fields.values())
    return is_named_so or is_a(table.noun.rpartition(" ")[2], "person noun")


def _role(reference: Reference) -> str | None:
    """What a reference's column calls its target, if not just by the target's own noun: "manager"."""
    words, noun = _ID_WORDS.sub("", words_of(reference.columns[0])), reference.target.noun
    is_short_for = noun.replace(" ", "").startswith(words.replace(" ", "").removesuffix("id"))
    is_plain = len(reference.columns) > 1 or singular(words) == noun or is_short_for
    return None if is_plain or reference.columns == reference.target_columns else words


def _name(table: Table) -> list[str]:
    """The columns that name a row."""
    referring = {column for reference in table.references for column in reference.columns}
    texts = {
        each.words.removeprefix(f"{table.noun} "): each
        for each in table.fields.values()
        if each.name not in referring
        and (each.contents.type == "text" or not each.distinct)
        and each.distinct <= MAX_NAMES
        and each.longest <= 2 * _LONGEST_NAME
    }
    first, last = ([texts[x].name for x in names if x in texts][:1] for names in (_FIRST_NAMES, _LAST_NAMES))
    if first and last:
        return first + last
    named = [texts[words] for words in (*_NAMES, table.noun, *_LAST_NAMES) if words in texts]
    named += [each for words, each in texts.items() if words.endswith("name")]
    if not table.key and not table.references:
        named += [each for each in texts.values() if each.is_unique]
    return [each.name for each in named[:1]]


class _Drafter:
    def __init__(self, database: Database, found: Sequence[Table]) -> None:
        self._database, self._tables = database, found
        self._taken: set[tuple[str, str]] = set()
        self._labels = {table: self._label("sorts", table.noun) for table in found}

    def _label(self, part: str, words: str) -> str:
        stem = label = words.replace(" ", "_")
        while (part, label) in self._taken:
            label = f"{stem}_{len(self._taken)}"
            stem = label
        self._taken.add((part, label))
        return label

    def sections(self) -> Iterator[str]:
        sorts = [table for table in self._tables if not self._is_only_links(table)]
        for table in sorts:
            yield from self._sort(table)
        for table in self._tables:
            for reference in table.references if table in sorts else ():
                yield self._join(table, reference)
            if self._links_two(table):
                yield self._many_to_many(table)

    def _links_two(self, table: Table) -> bool:
        columns = [column for reference in table.references for column in reference.columns]
        if len(table.references) != 2 or _name(table) or table.is_view:
            return False
        if any(each.target_columns != each.target.key or each.target is table for each in table.references):
            return False
        is_bare = set(table.fields) <= {*columns, *table.key}
        return is_bare or are_unique(self._database, table.name, columns)

    def _is_only_links(self, table: Table) -> bool:
        columns = {column for reference in table.references for column in reference.columns}
        is_target = any(each.target is table for other in self._tables for each in other.references)
        extra = set(table.fields) - columns - set(table.key if len(table.key) == 1 else ())
        return not extra and not is_target and self._links_two(table)

    def _source(self, table: Table) -> tuple[Section, Sequence[str]]:
        """Where a sort's rows come from, and their key."""
        name = _name(table)
        if table.key:
            return {"table": table.name}, table.key
        if name and are_unique(self._database, table.name, name):
            return {"table": table.name}, name
        if table.is_view or table.spelt("rowid"):
            return {"select": f"SELECT row_number() OVER () AS _row, * FROM {quoted(table.name)}"}, ["_row"]
        return {"table": table.name}, ["rowid"]

    def _sort(self, table: Table) -> Iterator[str]:
        (source, key), name, label = self._source(table), _name(table), self._labels[table]
        shown = name or (list(key) if len(key) > 1 else [])
        has_people = any(other.noun == "person" for other in self._tables)
        nouns = [table.noun, "person"] if _is_person(table) and not has_people else [table.noun]
        keys: Section = {"key": _one_or_more(key), "name": _one_or_more(shown), "nouns": nouns}
        yield _section(["sorts", label], source | keys)
        referring = {column for reference in table.references for column in reference.columns}
        for place, field in enumerate(table.fields.values(), 1):
            words = field.words.removeprefix(f"{table.noun} ") or f"column {place}"
            is_name = [field.name] == (name or list(key))
            if field.name in referring or (
                is_name and (words.endswith("name") or words == table.noun or not name)
            ):
                continue
            if flag := self._flag(table, field, words):
                yield _section(["sorts", label, "definitions", field.name], flag)
            else:
                yield _section(["sorts", label, "columns", field.name], _column(table, field, words, is_name))

    def _flag(self, table: Table, field: Field, words: str) -> Section | None:
        """A column that says yes or no is a definition."""
        # In double quotes, a column that is later renamed would be taken for a text.
        word, column = words.removeprefix("is "), "`" + field.name.replace("`", "``") + "`"
        if (
            field.distinct > 2
            or not (field.distinct or "BOOL" in field.declared.upper())
            or word.startswith("has ")
        ):
            return None
        sql = f"SELECT DISTINCT lower({column}) FROM {quoted(table.name)} WHERE {column} <> ''"
        values = {value for (value,) in self._database.rows(sql, loading=True)}
        yes = next((pair[0] for pair in _TRUTHS if values <= set(pair)), None)
        is_said = word != words or "BOOL" in field.declared.upper() or word.startswith(("in ", "on "))
        if yes is None or not (is_said or yes != "1" or word.endswith("ed") or is_a(word, "adjective")):
            return None
        where = f"{column} = 1" if yes == "1" and not field.contents.texts else f"lower({column}) = '{yes}'"
        is_noun = is_a(word, "noun") and not is_a(word, "adjective")
        return {"where": where, "nouns" if is_noun else "adjectives": [word]}

    def _join(self, table: Table, reference: Reference) -> str:
        target, role = reference.target, _role(reference)
        own, other = self._labels[table], self._labels[target]
        (source, key), target_key = self._source(table), self._source(target)[1]
        near, far = list(key), list(reference.columns)
        if list(reference.target_columns) != list(target_key):
            near, far = ([f"{side}{n}" for n in range(len(x))] for side, x in (("a", key), ("b", target_key)))
            columns = [f"a.{quoted(x)}" for x in key] + [f"b.{quoted(x)}" for x in target_key]
            pairs = zip(reference.columns, reference.target_columns, strict=True)
            rows = f"({source['select']})" if "select" in source else quoted(table.name)
            named = ", ".join(f"{x} AS {y}" for x, y in zip(columns, near + far, strict=True))
            source = {
                "select": f"SELECT {named} "
                f"FROM {rows} AS a JOIN {quoted(target.name)} AS b "
                f"ON {' AND '.join(f'a.{quoted(x)} = b.{quoted(y)}' for x, y in pairs)}"
            }
        label = self._label("joins", f"{own} {role or other}")
        head, _, last = (role or "").rpartition(" ")
        verb = verb_of(head) if last in ("by", "to", "for", "in", "at", "from") else None
        if role is None and target is not table:
            prepositions = ["from", "by"] if _is_person(target) else ["in", "from"]
            works = (
                ["work in", "work for", "work at"] if table.noun in ("employee", "worker", "staff") else []
            )
            words: Section = {"verbs": [*works, "belong to"], "prepositions": prepositions}
        elif verb and last != "by":
            words = {"verbs": [f"{verb} {last}"]}
        else:
            words = {"verbs": [verb]} if verb else {"nouns": [role or f"parent {target.noun}"]}
            own, other, near, far = other, own, far, near
        keys: Section = {"subject_key": _one_or_more(near), "object_key": _one_or_more(far)}
        return _section(["joins", label], {"subject": own, "object": other, **source, **keys, **words})

    def _many_to_many(self, table: Table) -> str:
        """A person is in a course; but in `playlist_track`, the second is in the first."""
        first, second = table.references
        if first.target is second.target or not _is_person(first.target):
            first, second = second, first
        linking = [f"{words_of(table.name)} in"] if table.noun.endswith("ed record") else []
        is_among_kin, role = first.target is second.target, _role(first)
        keys: Section = {
            "subject": self._labels[first.target],
            "object": self._labels[second.target],
            "table": table.name,
            "subject_key": _one_or_more(first.columns),
            "object_key": _one_or_more(second.columns),
            "prepositions": [] if is_among_kin else [*linking, "in", "with"],
            "nouns": [role or table.noun] if role or is_among_kin else [],
        }
        return _section(["joins", self._label("joins", table.noun)], keys)


def _column(table: Table, field: Field, words: str, is_name: bool) -> Section:
    found, type = field.contents, field.contents.type
    if not field.distinct:  # only the declaration can tell
        declared = field.declared.upper()
        type = "date" if "DATE" in declared else "text" if re.search("CHAR|TEXT", declared) else "number"
    if type == "number" and found.texts and re.search(r"\b(?:zip|phone|code|postcode|isbn)\b", words):
        type = "text"
    is_in_range = found.least is not None and 1000 <= found.least <= (found.most or 0) <= 2200
    says_when = "year" in words.split() or words == "born" or words.endswith("ed") or _is_participle(words)
    if type == "number" and says_when and is_in_range and not found.has_fractions:
        type = "year"
    if type in ("date", "year"):
        has_age = any(each.words == "age" for each in table.fields.values())
        return _date(field.words if words == type else words, type) | ({"less": []} if has_age else {})
    as_spelt = [field.name.lower()] if field.name.isalpha() and field.name.islower() else []
    nouns = list(dict.fromkeys([words, field.words or words, *as_spelt]))
    if type == "text":
        last = words.rpartition(" ")[2]
        has_values = not is_name and field.distinct <= _MOST_VALUES and field.longest <= _LONGEST_NAME
        prepositions = ["in", "from"] if words in _PLACES else ["in"] if last in _GROUPS else []
        return {
            "nouns": [f"{noun}/{noun}" if singular(noun) != noun else noun for noun in nouns],
            "type": "text" if found.type != "text" else None,
            "values": has_values,
            "prepositions": prepositions if has_values else [],
        }
    return _number(words, nouns, found.has_fractions) | {"type": "number" if found.texts else None}


def _is_participle(word: str) -> bool:
    return verb_of(word) not in (None, word) and not word.endswith("s")


def _number(words: str, nouns: list[str], has_fractions: bool) -> Section:
    head, _, last = words.rpartition(" ")
    section: Section = {}
    if head and last in _UNITS:
        section["units"] = list(dict.fromkeys([_UNITS[last], singular(last) if last != "lbs" else "lb"]))
        words = head.removesuffix(" in")
        nouns = [words]
    elif counted := re.fullmatch(r"(?:number|no) (?:of )?(.+s)|(.+) count", words):
        section["counts"] = [noun := singular(counted[1] or counted[2])]
        nouns = [f"{noun} count"]
    elif singular(words) != words and has_fractions:
        nouns = [f"{words}/{words}"]
    elif singular(words) != words:
        section["counts"], nouns = [singular(words)], [f"{singular(words)} count"]
    last = words.rpartition(" ")[2]
    scale = next((keys for known, keys in _SCALES.items() if last in known.split()), {})
    return {"nouns": list(dict.fromkeys([*nouns, *([last] if scale else [])])), **scale, **section}


def _date(words: str, type: str) -> Section:
    """From `hire_date` or `hired_at` come the noun "hire date" and the verb "hire"."""
    event = re.sub(r"^(?:date|year)(?: of)?(?: |$)| (?:date|year|at|on|time)$", "", words)
    if event in ("birth", "born", "dob", "birthdate", "birthday"):
        nouns = [f"birth {type}", f"{type} of birth", type]
        return {"nouns": nouns, "type": type, "more": ["young"], "less": ["old"], "verbs": ["bear/bore/born"]}
    verb = verb_of(event) or {"publication": "publish", "delivery": "deliver"}.get(event)
    is_noun = not (event.endswith("ed") or _is_participle(event))
    if verb is None and not is_noun and " " not in event:
        verb = event.removesuffix("ed")  # at worst it lacks an "e", which "-ed" hides
    nouns = [words if is_noun and not words.endswith((" at", " on")) else f"{verb or event} {type}", type]
    if not is_noun:
        nouns.insert(0, f"{type} {event}/{type}s {event}")
    return {
        "nouns": list(dict.fromkeys(nouns)),
        "type": type,
        "more": ["new"],
        "less": ["old"],
        "verbs": [verb] if verb else [],
    }
