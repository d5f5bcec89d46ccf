"""Choosing the verb, and ending every run with an exit status and no traceback."""

from __future__ import annotations

import re
import sys
import warnings
from argparse import ArgumentParser, Namespace, RawDescriptionHelpFormatter
from collections.abc import Sequence
from typing import Final

from revgram import RevgramError, __version__
from revgram._command import terminal, verbs
from revgram._deduction import kernel
from revgram._input.source import dash_as_standard_input
from revgram._records import Status, status_of

_INTERNAL_ERROR: Final = 70
INTERRUPTED: Final = 130

_EPILOG: Final = "Exit status: 0 found, 1 nothing found, 2 bad input, 3 limit reached."
_FLAG: Final = re.compile(r"--?[\w-]*|--[\w-]+=.*", re.DOTALL)
_LITERAL: Final = "\0"  # no argument can hold this character


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command, and return its exit status."""
    terminal.prepare()
    try:
        with warnings.catch_warnings(), dash_as_standard_input():
            warnings.showwarning = lambda message, *_, **__: terminal.warn(f"warning: {message}")
            return _run(list(sys.argv[1:] if argv is None else argv))
    except SystemExit as exit:  # as argparse does, after --help or a mistake
        return exit.code if isinstance(exit.code, int) else Status.ERROR
    except RevgramError as error:
        terminal.warn(str(error), "red")
        return status_of(error)
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        return terminal.BROKEN_PIPE
    except MemoryError:
        terminal.warn("out of memory")
        return Status.LIMIT
    except OSError as error:
        terminal.warn(": ".join(str(part) for part in (error.filename, error.strerror or error) if part))
        return Status.ERROR
    except Exception as error:
        terminal.warn(f"internal error, please report it: {type(error).__name__}: {error}")
        return _INTERNAL_ERROR
    finally:
        terminal.finish()


def _run(argv: list[str]) -> int:
    if argv[:1] == ["--version"]:
        terminal.write(f"revgram {__version__} ({kernel()} kernel)")
        return Status.FOUND
    if argv[:1] == ["help"] and argv[1:]:
        argv = [argv[1], "--help"]
    if argv[:1] in (["-h"], ["--help"], ["help"]):
        terminal.write(_overview())
        return Status.FOUND
    if not argv or argv[0] not in verbs.names():
        problem = f"unknown verb {argv[0]!r}" if argv else "expected a verb"
        hint = _nearest(argv[0], verbs.names()) if argv else ""
        terminal.warn(problem + (hint or f"\n\n{_overview()}"), "red")
        return Status.ERROR
    verb = verbs.load(argv[0])
    parser = ArgumentParser(
        prog=f"revgram {argv[0]}",
        description=verb.__doc__,
        epilog=_EPILOG,
        formatter_class=RawDescriptionHelpFormatter,
        allow_abbrev=False,  # else each new flag could break a script
    )
    verb.add_arguments(parser)
    if any(action.option_strings for action in parser._actions[9:]):  # the flags are listed below in any case
        inputs = ArgumentParser(parser.prog, add_help=False)
        inputs._actions += [action for action in parser._actions if not action.option_strings]
        parser.usage = " ".join([*inputs.format_usage().split()[1:], "[flags]"])
    return verb.run(_read_arguments(parser, argv[1:]))


def _read_arguments(parser: ArgumentParser, argv: list[str]) -> Namespace:
    """Flags may stand anywhere, and an input may begin with a dash, as the meaning `-bark(x)` does."""
    end = argv.index("--") if "--" in argv else len(argv)
    marked = [
        _LITERAL + word if word.startswith("-") and (place > end or not _FLAG.fullmatch(word)) else word
        for place, word in enumerate(argv)
        if place != end
    ]
    arguments, others = parser.parse_known_intermixed_args(marked)
    if others:
        flags = [word for word in others if word.startswith("-")]
        surplus = f"unexpected {_unmarked(others[0])!r}; an input of several words needs quotes"
        known = [flag for action in parser._actions for flag in action.option_strings]
        parser.error(
            f"unknown flag {flags[0]}{_nearest(flags[0].partition('=')[0], known)}" if flags else surplus
        )
    for name in ("input", "output"):  # a standard stream is what these default to
        if getattr(arguments, name, None) == "-":
            setattr(arguments, name, None)
    return Namespace(**{name: _unmarked(value) for name, value in vars(arguments).items()})


def _nearest(typed: str, known: list[str]) -> str:
    from revgram._tools.spelling import close_names, did_you_mean

    begun = [name for name in known if len(typed) > 2 and name.startswith(typed.lower())]
    return did_you_mean(begun[:3] or close_names(typed, known))


def _unmarked(value: object) -> object:
    if isinstance(value, list):
        return [_unmarked(each) for each in value]
    return value.removeprefix(_LITERAL) if isinstance(value, str) else value


def _overview() -> str:
    summaries = {name: (verbs.load(name).__doc__ or "").partition("\n")[0] for name in verbs.names()}
    return "\n".join(
        [
            "usage: revgram VERB GRAMMAR [INPUT] [flags]",
            "       revgram VERB --help",
            "       revgram --version",
            "",
            *(f"  {name:<10} {summary}" for name, summary in summaries.items()),
            "",
            _EPILOG,
        ]
    )
