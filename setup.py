"""Compiles the kernel with mypyc when a wheel is built. Everything else is in pyproject.toml.

The same source runs uncompiled, so a machine with no C compiler gets that. So do editable installs, where a
compiled module would hide later edits, and builds with REVGRAM_PURE=1.
"""

import os
import sys
from pathlib import Path

from setuptools import setup
from setuptools.command.build_ext import build_ext

KERNEL = {
    "_enumeration": "language",
    "_monitor": "marks",
    "_tools": "dotted_chart expansion misses spines",
    "_signs": "combining completion generation index labels lexicon lookup mapping matching misses mrs "
    "packing parsing semantics signs spelling tables target unpacking vpm",
    "_structures": "definitions hierarchy quick_check structure subsumption type_system unification",
    "_terms": "choices hiding normal_form parameters term unification",
    "_grammar": "backbone gaps graphs heads patterns productions quick_check rule_index rule_trie "
    "stages weights",
    "_deduction": "best_generation best_parsing bottom_up chart fitting free_variables frontier generation "
    "goals indexing items lemmas lengths leo limits lookback memory parsing shared_parsing "
    "sharing target templates top_down",
    "_forest": "counting derivation meanings paths ranking scoring true_rules words",
    "_search": "scorers",
}
PLUGINS = {  # those whose inner loops take as long as the chart does
    "levels": "binding builtins context patterns plans scope solver",
    "meanings": "predications",
    "english/scoring": "choices scorer sentence spans tagging",
}
FOLDERS = {"revgram": KERNEL, "plugins/revgram_plugins": PLUGINS}


def fall_back(reason):
    print(f"revgram: the kernel stays plain Python: {reason}", file=sys.stderr)


def kernel_extensions():
    if os.environ.get("REVGRAM_PURE") or not {"bdist_wheel", "build_ext"}.intersection(sys.argv):
        return []
    files = [
        f"{folder}/{layer}/{name}.py"
        for folder, layers in FOLDERS.items()
        for layer, names in layers.items()
        for name in names.split()
    ]
    checks = ["--follow-imports=silent", "--ignore-missing-imports", "--config-file="]
    try:
        from mypyc.build import mypycify

        return mypycify([*checks, *files], opt_level="2", debug_level="0", group_name="revgram._kernel")
    except (Exception, SystemExit) as error:
        fall_back(repr(error))
        return []


class AllOrNothing(build_ext):
    """The compiled modules call one another directly, so one failure must undo them all."""

    def run(self):
        try:
            super().run()
        except Exception as error:
            fall_back(error)
            for extension in self.extensions:
                Path(self.get_ext_fullpath(extension.name)).unlink(missing_ok=True)
            self.extensions = []


setup(ext_modules=kernel_extensions(), cmdclass={"build_ext": AllOrNothing})
