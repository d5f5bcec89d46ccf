"""The built-in plugins. They use only `revgram` and `revgram.plugin`. Only `ask.connect` is public.

From another plugin, one imports only what that package has in its `__all__`.
"""

import sys
from collections.abc import Callable
from importlib import import_module
from importlib.machinery import SOURCE_SUFFIXES, FileFinder, SourceFileLoader
from importlib.util import find_spec


def _source_finder(folder: str) -> FileFinder:
    if not folder.startswith(tuple(__path__)):
        raise ImportError
    return FileFinder(folder, (SourceFileLoader, SOURCE_SUFFIXES))


# A compiled plugin runs only with the compiled kernel. In a clone, Python finds the plain one first.
if find_spec("revgram._kernel__mypyc") is None:
    sys.path_hooks.insert(0, _source_finder)


def on_first_use(package: str, **homes: str) -> Callable[[str], object]:
    """A module's `__getattr__` for the names that it exports. Each keyword is a submodule, with its names.

    Every plugin is imported whenever a grammar is loaded, so it must not import more than it has to.
    """
    home_of = {name: home for home, names in homes.items() for name in names.split()}

    def find(name: str) -> object:
        if name not in home_of:
            raise AttributeError(f"module {package!r} has no attribute {name!r}")
        return getattr(import_module(f"{package}.{home_of[name]}"), name)

    return find
