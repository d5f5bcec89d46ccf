"""Print a script with which a shell completes verbs, flags and names.

bash: eval "$(revgram completion bash)"      in ~/.bashrc
zsh:  eval "$(revgram completion zsh)"       in ~/.zshrc, after compinit
fish: revgram completion fish | source       in ~/.config/fish/config.fish
"""

from __future__ import annotations

from argparse import SUPPRESS, Action, ArgumentParser, Namespace
from typing import Final

from revgram import OptionError
from revgram._command import terminal, verbs
from revgram._hooks.discovery import discover
from revgram._records import Status

_FILES: Final = ":files"
"""A candidate that asks the shell to add the names of files."""

_SCRIPTS: Final = {
    "bash": """\
_revgram() {
    local word
    COMPREPLY=()
    while IFS= read -r word; do
        if [[ $word == :files ]]; then
            compopt -o filenames 2>/dev/null
            while IFS= read -r word; do COMPREPLY+=("$word"); done < <(compgen -f -- "$2")
        else
            COMPREPLY+=("$word")
        fi
    done < <("$1" completion --for -- "${COMP_WORDS[@]:1:COMP_CWORD}" 2>/dev/null)
}
complete -F _revgram revgram""",
    "zsh": """\
_revgram() {
    local -a found
    found=(${(f)"$(${words[1]} completion --for -- "${(@)words[2,CURRENT]}" 2>/dev/null)"})
    compadd -- ${found:#:files}
    if (( ${found[(Ie):files]} )); then _files; fi
}
compdef _revgram revgram""",
    "fish": """\
function __revgram
    set -l typed (commandline -opc)
    set -l current (commandline -ct)
    set -e typed[1]
    for word in (revgram completion --for -- $typed "$current" 2>/dev/null)
        if test "$word" = :files
            __fish_complete_path "$current"
        else
            echo $word
        end
    end
end
complete -c revgram -f -a '(__revgram)'""",
}
_HOOKS: Final = {
    "grammar": "grammars",
    "target": "grammars",
    "other": "grammars",
    "select": "selectors",
    "agenda": "agendas",
    "monitor": "monitors",
    "scoring": "scorings",
    "scorer": "scorers",
    "paraphrase": "paraphrasers",
    "repair": "repairs",
    "prefer": "preferences",
    "to": "writers",
}
_NO_FILES: Final = ("N", "X", "NAME", "WIDTH", "SECONDS", "TEXT", "MEANING", "PREFIX", "SHELL")


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("words", metavar="SHELL", nargs="*", help=", ".join(_SCRIPTS))
    parser.add_argument("--for", dest="completing", action="store_true", help=SUPPRESS)


def run(arguments: Namespace) -> int:
    """The scripts call this again, with `--for` and the words typed so far."""
    if arguments.completing:
        *before, word = arguments.words or [""]
        found = [one for one in _candidates(before, word) if one.startswith(word) or one == _FILES]
    elif len(arguments.words) == 1 and arguments.words[0] in _SCRIPTS:
        found = [_SCRIPTS[arguments.words[0]]]
    else:
        raise OptionError(f"expected the name of a shell: {', '.join(_SCRIPTS)}")
    for line in found:
        terminal.write(line)
    return Status.FOUND


def _candidates(before: list[str], word: str) -> list[str]:
    if not before:
        return ["--help", "--version"] if word.startswith("-") else verbs.names()
    if before[0] not in verbs.names():
        return []
    if before == ["completion"]:
        return list(_SCRIPTS)
    parser = ArgumentParser()
    verbs.load(before[0]).add_arguments(parser)
    flags = {flag: action for action in parser._actions for flag in action.option_strings}
    places = [action for action in parser._actions if not action.option_strings]
    waiting: Action | None = None
    for typed in before[1:]:
        if typed in flags:
            waiting = flags[typed] if flags[typed].nargs != 0 else None
        elif waiting is not None:
            waiting = waiting if typed == "=" else None  # bash makes a word of the sign in --flag=value
        elif places and places[0].nargs not in ("*", "+") and not typed.startswith("--"):
            del places[0]
    if waiting is None and word.startswith("-"):
        return [flag for flag, action in flags.items() if action.help != SUPPRESS]
    return _values(waiting or places[0]) if waiting or places else []


def _values(action: Action) -> list[str]:
    if action.choices:
        return list(map(str, action.choices))
    names = sorted(discover(()).offers[_HOOKS[action.dest]]) if action.dest in _HOOKS else []
    return names + [_FILES] * (action.metavar not in _NO_FILES)
