"""The bundled grammars: each `.rg` file in this folder, by its name."""

from __future__ import annotations

from pathlib import Path

from revgram.plugin import hookimpl


@hookimpl
def revgram_grammars() -> dict[str, Path]:
    return {path.stem: path for path in sorted(Path(__file__).parent.glob("*.rg"))}
