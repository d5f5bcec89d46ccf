"""A first domain file for a database. It loads as it is, and is meant to be edited."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from contextlib import closing
from functools import cache
from pathlib import Path
from typing import Final

from revgram import OptionError
from revgram_plugins.ask.database.connection import Database, quoted
from revgram_plugins.ask.domain.file import FORMAT, written
from revgram_plugins.ask.domain.knowledge import LISTS
from revgram_plugins.ask.domain.naming import deed_of, is_a, singular, verb_of
from revgram_plugins.ask.drafting.columns import LONGEST_VALUE, Section, column_sections
from revgram_plugins.ask.drafting.identifiers import abbreviates, shorter, synonyms, without_owner, words_of
from revgram_plugins.ask.drafting.schema import Reference, Table, are_unique, is_person, tables

_HEAD: Final = """\
# A draft: its words are guessed from the schema. Mend them, add your own, and delete what nobody asks about.
#
#   in a column   more = ["heavy"], less = ["light"], units = ["kilo"], verbs = ["weigh"]
#   in a join     verbs = ["work in"], said of the subject; inverse_verbs = ["employ"], said of the object
#   a definition  [sorts.parcel.definitions.bulky] with where = "weight > 20" and adjectives = ["bulky"]"""

_ID_WORDS: Final = re.compile(r"^(?:id|fk) | (?:id|code|key|number|name|fk|ref)$")
_WRAPPERS: Final = ("profile", "record", "detail", "account", "entry")
"""A table of user profiles is one of users."""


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
    top = written([], {"format": FORMAT, "database": path.as_posix()})
    return (
        "\n\n".join(
            [_HEAD, top, *("# " + "".join(filter(str.isprintable, remark)) for remark in remarks), *sections]
        )
        + "\n"
    )


def _one_or_more(columns: Sequence[str]) -> str | Sequence[str]:
    return columns[0] if len(columns) == 1 else columns


def _role(table: Table, reference: Reference) -> str | None:
    """What a reference's column calls its target, if not just by the target's own noun: "manager"."""
    words, target = _ID_WORDS.sub("", words_of(reference.columns[0])), reference.target
    words = words if target is table else without_owner(words, [table.noun])
    is_plain = (
        len(reference.columns) > 1 or len(words) < 3 or abbreviates(words, target.noun) or words == "name"
    )
    is_same = [x.lower() for x in reference.columns] == [x.lower() for x in reference.target_columns]
    return None if is_plain or is_same or f" {target.noun}".endswith(f" {singular(words)}") else words


def _name(table: Table) -> list[str]:
    """The columns that name a row."""
    referring = {column for reference in table.references for column in reference.columns}
    texts = {
        without_owner(each.words, [table.noun, *shorter(table.noun)]): each
        for each in table.fields.values()
        if each.name not in referring
        and (each.contents.type == "text" or not each.distinct)
        and each.longest <= 2 * LONGEST_VALUE
    }
    first, last = (
        [texts[x].name for x in LISTS[key] if x in texts][:1] for key in ("first_names", "last_names")
    )
    if first and last:
        return first + last
    named = [texts[words] for words in (*LISTS["names"], table.noun, *LISTS["last_names"]) if words in texts]
    named += [each for words, each in texts.items() if words.endswith("name")]
    named += [
        each for words, each in texts.items() if words == "details" and each.words != words and each.distinct
    ]
    if not table.key and not table.references:
        named += [each for each in texts.values() if each.is_unique]
    return [each.name for each in named[:1]]


def _verb(table: Table) -> tuple[str, str] | None:
    """The verb that a linking table is named after, as it is spelt there and in its base form."""
    nouns = {word for reference in table.references for word in reference.target.noun.split()}
    words = [word for word in words_of(table.name).split() if singular(word) not in nouns]
    has_particle = len(words) == 2 and words[1] in LISTS["particles"]
    verb = verb_of(words[0]) if len(words) == 1 or has_particle else None
    return (
        (" ".join(words), " ".join([verb, *words[1:]]))
        if verb and len(table.references) > 1 and not _name(table)
        else None
    )


class _Drafter:
    def __init__(self, database: Database, found: Sequence[Table]) -> None:
        self._database, self._tables = database, found
        self._taken: set[tuple[str, str]] = set()
        self._links_two, self._source = cache(self._has_pairs), cache(self._rows_and_key)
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
            yield from self._sort(table, sorts)
        for table in self._tables:
            for reference in table.references if table in sorts else ():
                yield self._join(table, reference)
            if self._links_two(table):
                yield self._many_to_many(table)

    def _has_pairs(self, table: Table) -> bool:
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

    def _rows_and_key(self, table: Table) -> tuple[Section, Sequence[str]]:
        """Where a sort's rows come from, and their key."""
        name = _name(table)
        if table.key:
            return {"table": table.name}, table.key
        if name and are_unique(self._database, table.name, name):
            return {"table": table.name}, name
        if table.is_view or table.spelt("rowid"):
            return {"select": f"SELECT row_number() OVER () AS _row, * FROM {quoted(table.name)}"}, ["_row"]
        return {"table": table.name}, ["rowid"]

    def _nouns(self, table: Table, taken: set[str]) -> list[str]:
        """Its own, and those others that are no other table's own."""
        head, _, last = table.noun.rpartition(" ")
        nouns = shorter(table.noun) if last != "record" and " of " not in table.noun else []
        nouns = [x for x in nouns if x not in ("type", *LISTS["tags"], *_WRAPPERS)]
        nouns += [head] if head and last in _WRAPPERS and is_a(head.rpartition(" ")[2], "noun") else []
        keyed = [table.fields[x].words for x in table.key if len(table.key) == 1]
        referring = {column for reference in table.references for column in reference.columns}
        nouns += [
            x[:-3]
            for x in keyed
            if x.endswith(" id")
            and (is_a(x.split()[-2], "noun") or x[:-3] == head)
            and not referring & {*table.key}
            and not abbreviates(x[:-3], table.noun)
        ]
        if len(table.references) > 1:
            nouns = [
                x for x in nouns if not any(f" {y.target.noun}".endswith(f" {x}") for y in table.references)
            ]
        nouns += [singular(table.name.lower())] * (
            table.name.isalpha() and table.name[1:].islower() and last != "record"
        )
        nouns += [table.noun[:-1]] * (last.endswith("s") and is_a(last[:-1], "noun"))  # "premises"
        nouns += synonyms([table.noun, *nouns])
        nouns += [f"{x} member" for x in (table.noun, *nouns) if x.rpartition(" ")[2] in LISTS["collectives"]]
        nouns += ["person", "member"] if is_person(table) and len(table.references) < 3 else []
        nouns = [table.noun, *(x for x in dict.fromkeys(nouns) if x not in taken)]
        nouns.sort(key=lambda x: x != f"{table.noun} member")
        return [f"{x}/{x}/{x}s" if x.rpartition(" ")[2] in LISTS["uncounted"] else x for x in nouns]

    def _sort(self, table: Table, sorts: Sequence[Table]) -> Iterator[str]:
        (source, key), name, label = self._source(table), _name(table), self._labels[table]
        shown = name or (list(key) if len(key) > 1 else [])
        taken = {other.noun for other in sorts}
        nouns = self._nouns(table, taken)
        if label != table.noun.replace(
            " ", "_"
        ):  # two tables have one noun, and paraphrases must tell them apart
            nouns.insert(0, label.replace("_", " "))
        yield written(
            ["sorts", label], source | {"key": _one_or_more(key), "name": _one_or_more(shown), "nouns": nouns}
        )
        own = [table.noun, *(x.partition("/")[0] for x in nouns if x not in ("person", "member"))]
        for kind, part, section in column_sections(self._database, table, name, own, taken):
            yield written(["sorts", label, kind, part], section)

    def _join(self, table: Table, reference: Reference) -> str:
        target, role = reference.target, _role(table, reference)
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
                f"ON {' AND '.join(f'b.{quoted(y)} = +a.{quoted(x)}' for x, y in pairs)}"
            }
        label = self._label("joins", f"{own} {role or other}")
        said = (role or "").removesuffix(f" {target.noun.rpartition(' ')[2]}")
        head, _, last = said.rpartition(" ")
        verb = verb_of(head) if last in ("by", "to", "for", "in", "at", "from") else None
        # The verb of a table such as `prescribes` leads through it, from any of its references to any other.
        through = [found[1]] if (found := _verb(table)) else []
        if role is None and target is not table:
            prepositions = ["by", "from"] if is_person(target) else ["in", "from"]
            works = ["work in", "work for", "work at"] if table.noun in LISTS["workers"] else []
            words: Section = {
                "verbs": [
                    *works,
                    *["belong to"] * (is_person(table) or not is_person(target) or bool(through)),
                    *through,
                ],
                "prepositions": prepositions,
            }
        elif verb and last != "by":
            words = {"verbs": [f"{verb} {last}"]}
        else:
            nouns = (
                []
                if verb
                else list(dict.fromkeys([role or f"parent {target.noun}", *[said] * is_a(said, "noun")]))
            )
            words = {
                "nouns": nouns,
                "verbs": [
                    *filter(None, [verb or deed_of(said) or said * (said != role and is_a(said, "verb"))]),
                    *through,
                ],
            }
            own, other, near, far = other, own, far, near
        keys: Section = {"subject_key": _one_or_more(near), "object_key": _one_or_more(far)}
        return written(["joins", label], {"subject": own, "object": other, **source, **keys, **words})

    def _many_to_many(self, table: Table) -> str:
        """A person is in a course; but in `playlist_track`, the second is in the first."""
        first, second = table.references
        spelt, verb = _verb(table) or ("", "")
        is_among_kin = first.target is second.target
        if (not verb and (is_among_kin or not is_person(first.target))) or is_person(
            second.target
        ) > is_person(first.target):
            first, second = second, first
        role = _role(table, first) or re.sub(" of .*| record$", "", table.noun) * (
            " of " in table.noun or (is_among_kin and not verb)
        )
        is_passive = " " in spelt and spelt.split()[0].endswith("ed")
        keys: Section = {
            "subject": self._labels[first.target],
            "object": self._labels[second.target],
            "table": table.name,
            "subject_key": _one_or_more(first.columns),
            "object_key": _one_or_more(second.columns),
            "verbs": [f"{verb} in" if is_a(spelt, "noun") or singular(spelt) == table.noun else verb]
            * bool(verb),
            "prepositions": [spelt] * is_passive + ["in", "with"] * (not is_among_kin),
            "nouns": [role] * bool(role),
        }
        return written(["joins", self._label("joins", table.noun)], keys)
