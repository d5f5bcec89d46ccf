"""Reading all that a configuration names."""

from __future__ import annotations

import io
import os
import warnings
from pathlib import Path
from typing import Any, Final

from delphin import vpm

from revgram import GrammarError
from revgram.plugin import Definition, Source, Specification, TypedGrammar
from revgram_plugins.delphin.configuration import NEEDLESS, USED, Setting, read_settings
from revgram_plugins.delphin.files import Files
from revgram_plugins.delphin.repp import read_modules
from revgram_plugins.delphin.tdl import TYPE, Definitions
from revgram_plugins.formats import fetch, keep

_STATUSES: Final = frozenset(
    ["instance", "rule", "lex-rule", "lex-entry", "generic-lex-entry", "token-mapping-rule"]
) | {"lexical-filtering-rule", "trigger", "idiom"}
_FEWEST_KEPT: Final = 4000  # definitions; a smaller grammar is read in well under a second
_SWITCHED_OFF: Final[tuple[list[str], ...]] = ([], ["disabled"], ["no"], ["off"], ["false"])


def read_grammar(source: Source) -> TypedGrammar:
    """The grammar that a configuration describes. Only one without faults is kept on disk."""
    files = Files()
    kept = _kept(source, files)
    specification = kept or _specification(source, files)
    grammar = TypedGrammar(
        (),
        0,
        kind="mrs",
        notation="simplemrs",
        tokeniser="repp",
        file=source.file,
        specification=specification,
    )
    if kept is None:
        grammar.check()
        if len(specification.types) + sum(map(len, specification.instances.values())) >= _FEWEST_KEPT:
            keep(source, [specification, files.warnings, files.missing], files.opened)
    for warning in files.warnings:
        warnings.warn(warning, stacklevel=2)
    return grammar


def _kept(source: Source, files: Files) -> Specification | None:
    try:
        fields, notes, missing = fetch(source)
        kept = Specification(*fields)
        instances = {status: [Definition(*d) for d in found] for status, found in kept.instances.items()}
        kept = kept._replace(types=[Definition(*d) for d in kept.types], instances=instances)
    except (AttributeError, TypeError, ValueError):
        return None
    if any(map(os.path.isfile, missing)):
        return None
    files.warnings = notes
    return kept


def _specification(source: Source, files: Files) -> Specification:
    settings = read_settings(source, files)
    if not settings.get("grammar-top", Setting([], source, 0)).values:
        problem = (
            "the setting grammar-top is missing; load ACE's configuration, which is usually ace/config.tdl"
        )
        raise GrammarError(problem, source.file)
    for name, setting in settings.items():
        if name not in USED and name not in NEEDLESS and setting.values not in _SWITCHED_OFF:
            files.warnings.append(
                f"{setting.source.file}:{setting.line}: the setting {name} is not supported"
            )
    defaults = {"top": "*top*", "list": "list", "null": "null", "diff-list": "diff-list"}
    list_types = {
        name: (settings[f"{name}-type"].values if f"{name}-type" in settings else [default])[0].lower()
        for name, default in defaults.items()
    }
    definitions = Definitions(files, list_types)
    for name, status in [
        ("grammar-top", TYPE),
        ("parse-node-labels", "instance"),
        ("idiom-rules", "idiom"),
        ("generation-trigger-rules", "trigger"),
    ]:
        is_optional = name in ("parse-node-labels", "generation-trigger-rules")
        for path, setting in _named(settings, name, files, is_optional):
            if path.resolve() not in definitions.read or status != "instance":
                definitions.include(path, status, setting.source.file, setting.line)
    types = [part for parts in definitions.by_status.pop(TYPE, {}).values() for part in parts]
    for status in sorted(definitions.by_status.keys() - _STATUSES):
        files.warnings.append(f"{source.file}: instances with the status {status} are not supported")
    instances = {
        status: [_merged(parts) for parts in named.values()]
        for status, named in definitions.by_status.items()
        if status in _STATUSES
    }
    preprocessor = settings.get("preprocessor")
    return Specification(
        source.file,
        {name: setting.values for name, setting in settings.items()},
        types,
        instances,
        definitions.affixes,
        definitions.letters,
        [row for text in _texts(settings, "irregular-forms", files) for row in _irregular(text, files)],
        [
            name.lower()
            for part in ("signs", "lexemes", "rules")
            for text in _texts(settings, f"generation-ignore-{part}", files, optional=True)
            for line in text.text.split("\n")
            for name in line.partition(";")[0].split()
        ],
        *_vpm(_texts(settings, "variable-property-mapping", files)),
        read_modules(preprocessor, settings.get("preprocessor-modules"), files) if preprocessor else {},
    )


def _named(
    settings: dict[str, Setting], name: str, files: Files, optional: bool
) -> list[tuple[Path, Setting]]:
    """The files that a setting names. One that parsing can do without may be missing."""
    found = []
    setting = settings.get(name)
    for path in setting.paths() if setting else ():
        assert setting is not None
        if optional and not files.exists(path):
            files.warnings.append(f"{setting.source.file}:{setting.line}: {name}: there is no file {path}")
        else:
            found.append((path, setting))
    return found


def _texts(settings: dict[str, Setting], name: str, files: Files, optional: bool = False) -> list[Source]:
    return [files.open(path, s.source.file, s.line) for path, s in _named(settings, name, files, optional)]


def _merged(parts: list[Definition]) -> Definition:
    if len(parts) == 1:
        return parts[0]
    return parts[0]._replace(equations=[equation for part in parts for equation in part.equations])


def _irregular(source: Source, files: Files) -> list[list[str]]:
    """The table is one Lisp string, so it begins and ends with a quotation mark."""
    rows = []
    for number, line in enumerate(source.text.strip('" \n').split("\n"), 1):
        words = line.partition(";")[0].strip().strip('"').split()
        if len(words) == 3:
            rows.append([words[0], words[1].lower(), words[2]])
        elif words:
            place = source.line(source.text.find(line)) if line else number
            files.warnings.append(
                f"{source.file}:{place}: expected a form, a rule and a stem; the line is left out"
            )
    return rows


def _vpm(sources: list[Source]) -> tuple[list[Any], list[Any]]:
    if not sources:
        return [], []
    text = "\n".join(line.partition(";")[0] for line in sources[0].text.split("\n"))
    try:
        mapping = vpm.load(io.StringIO(text))
    except vpm.VPMSyntaxError as error:
        raise GrammarError(str(error.message), sources[0].file, error.lineno) from None
    # PyDelphin can apply the rules only by equality, and not by the grammar's types.
    return mapping._typemap, mapping._propmap
