"""Programs keep working: `interface.txt` holds all that is public. Add lines to it, and take none away."""

import inspect
import re
import runpy
from argparse import ArgumentParser
from pathlib import Path

import pytest

import revgram
import revgram.plugin
import revgram_plugins.ask
from revgram._command import verbs
from revgram._deduction import kernel
from revgram._hooks import specs

RECORD = Path(__file__).with_name("interface.txt")


def described(name, value):
    """A name, with the parameters of a function but without its types."""
    value = getattr(value, "__func__", value)
    if not inspect.isfunction(value):
        return name
    signature = inspect.signature(value)
    bare = [each.replace(annotation=each.empty) for each in signature.parameters.values()]
    return f"{name}{inspect.Signature(bare)}"


def members(cls):
    for base in cls.__mro__:
        if base.__module__.startswith("revgram"):
            named = dict.fromkeys(inspect.get_annotations(base)) | vars(base)
            yield from ((name, value) for name, value in named.items() if not name.startswith("_"))


def interface():
    for module in (revgram, revgram.plugin, revgram_plugins.ask):
        for name in module.__all__:
            path, value = f"{module.__name__}.{name}", getattr(module, name)
            yield described(path, value)
            if inspect.isclass(value):
                yield from (described(f"{path}.{member}", each) for member, each in members(value))
    yield from (f"hook {name}" for name in vars(specs) if name.startswith("revgram_"))
    for verb in verbs.names():
        parser = ArgumentParser(add_help=False)
        verbs.load(verb).add_arguments(parser)
        yield from (f"command {verb} {flag}" for action in parser._actions for flag in action.option_strings)


@pytest.mark.skipif(kernel() == "compiled", reason="compiled classes do not show their members")
def test_what_is_public_is_what_is_on_record():
    assert set(interface()) == set(RECORD.read_text(encoding="utf-8").splitlines())


def test_the_reference_has_an_entry_for_every_public_name():
    """`python docs/reference.py` writes it, and refuses a public name that has no docstring."""
    docs = RECORD.parents[1] / "docs"
    names = {name for module in (revgram, revgram.plugin, revgram_plugins.ask) for name in module.__all__}
    names.update(name for name in vars(specs) if name.startswith("revgram_"))
    for page in (
        runpy.run_path(str(docs / "reference.py"))["page"](),
        (docs / "reference.md").read_text(encoding="utf-8"),
    ):
        assert set(re.findall(r"^### `(\w+)`", page, re.MULTILINE)) == names
