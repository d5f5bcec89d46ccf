"""Highlights `.rg` text for Pygments, which finds this through an entry point. revgram never imports it."""

from __future__ import annotations

from pygments.lexer import RegexLexer, bygroups
from pygments.token import Comment, Keyword, Name, Number, Operator, Punctuation, String, Text, Whitespace

from revgram_plugins.formats.rg.scanner import LETTER

_NAME = rf"{LETTER}+(?:-{LETTER}+)*"
_STRING = r""""(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'"""


class RgLexer(RegexLexer):
    """The `.rg` notation of revgram."""

    name = "revgram"
    aliases = ["rg", "revgram"]  # noqa: RUF012
    filenames = ["*.rg"]  # noqa: RUF012
    mimetypes = ["text/x-revgram"]  # noqa: RUF012

    tokens = {  # noqa: RUF012
        "root": [
            (r"#.*", Comment.Single),
            (r"^([ \t]*)(%[ \t]*\w+)", bygroups(Whitespace, Keyword)),
            (rf"^({_NAME})(:)", bygroups(Name.Label, Punctuation)),
            (r"\n|[^\S\n]+", Whitespace),
            (_STRING, String),
            (r"(?<![^\s=(|{,])/(?![)}])(?:\[(?:[^\]\\\n]|\\.)*\]|[^/\\\s\[]|\\.)+/", String.Regex),
            (r"<->|->", Operator),
            (r"(?<==)<(?:[-=]>|[^>\n])*>", String.Other),
            (rf"\?{_NAME}", Name.Variable),
            (r"\$\w+|\$\{\w+\}", String.Interpol),
            (rf"@?-?[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?(?!{LETTER})", Number),
            (rf"@{_NAME}", Name.Decorator),
            (rf"{_NAME}(?=\s*=)", Name.Attribute),
            (rf"{_NAME}(?=\()", Name.Function),
            (rf"{_NAME}(?=\[)|(?<!=)(?=[A-Z]){_NAME}", Name.Class),
            (_NAME, Name),
            (r"[|?*+=!<>@-]", Operator),
            (r"[\[\](){},:/]", Punctuation),
            (r".", Text),
        ]
    }
