"""Writes reference.md from the docstrings of the public names: `python docs/reference.py`."""

import re
import textwrap
from pathlib import Path

import griffe

ROOT = Path(__file__).resolve().parents[1]
PAGE = ROOT / "docs" / "reference.md"
HEADING = """# Reference

Every public name, with its docstring. `python docs/reference.py` writes this page.
[The Python API](api.md) and [Plugins](plugins.md) show how the names are used.
"""


def signature(name, member):
    if member.is_attribute:
        is_alias = "TypeAlias" in str(member.annotation)
        return f"{name} = {member.value}" if is_alias else name
    if member.is_class:
        return name
    parameters, starred = [], False
    for parameter in member.parameters:
        stars = {"variadic positional": "*", "variadic keyword": "**"}.get(parameter.kind.value, "")
        if parameter.kind.value == "keyword-only" and not starred:
            parameters.append("*")
        starred = starred or bool(stars) or parameter.kind.value == "keyword-only"
        default = "" if parameter.default is None or stars else f"={parameter.default}"
        parameters += [f"{stars}{parameter.name}{default}"] * (parameter.name not in ("self", "cls"))
    return f"{name}({', '.join(parameters)}) -> {member.returns}"


def members(cls):
    """With those of its private bases, which have no entries of their own."""
    for owner in (
        cls,
        *(base for base in cls.mro() if base.name.startswith(("_", "Lazy", "Source", "Engine"))),
    ):
        for name, member in owner.members.items():
            is_declared = (
                not member.is_attribute
                or member.docstring
                or "class-attribute" in member.labels
                or member.annotation
            )
            if not name.startswith("_") and is_declared:
                yield name, member


def entry(name, member):
    if member.docstring is None:
        raise SystemExit(f"{member.path} is public, but has no docstring")
    yield f"### `{name}`\n"
    if (shown := signature(name, member)) != name:
        yield f"`{shown}`\n"
    yield member.docstring.value + "\n"
    items = {}
    for inner, part in members(member) if member.is_class else ():
        text = " ".join(part.docstring.value.split()) if part.docstring else ""
        items.setdefault(inner, f"- `{signature(inner, part)}`" + f": {text}" * bool(text))
    if items:
        yield "\n".join(items.values()) + "\n"


def hook_entry(name, hook):
    summary, example = re.split(r"\n\n", hook.docstring.value, maxsplit=1)
    yield f"### `{name}`\n\n`{signature(name, hook)}`\n\n{summary}\n"
    yield f"```python\n{textwrap.dedent(example)}\n```\n"


def page():
    loader = griffe.GriffeLoader(search_paths=[ROOT, ROOT / "plugins"], allow_inspection=False)
    package = loader.load("revgram")
    parts = [HEADING]
    for module in (package["_exports"], package["plugin"], loader.load("revgram_plugins")["ask"]):
        parts.append(f"## `{module.path.removesuffix('._exports')}`\n")
        for name in sorted(module.exports, key=str.lower):
            member = module[name]
            parts += entry(name, member.final_target if member.is_alias else member)
    parts.append("## Hooks\n")
    for name, hook in package["_hooks.specs"].members.items():
        parts += hook_entry(name, hook) if name.startswith("revgram_") else ()
    return "\n".join(parts)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
