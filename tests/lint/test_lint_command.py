"""The command, with a small controlled language: statuses, outputs, settings, the baseline and `--fix`."""

import io
import json
import shutil
import sys
from pathlib import Path
from typing import NamedTuple

import attr
import pytest
import sarif_om

import revgram
from revgram._command.main import main

CLEAR, AMBIGUOUS = "owls see mice.", "owls see mice in barns."
OF_NOUN, OF_VERB = "owls see mice that are in barns.", "in barns owls see mice."
PARTLY, UNREAD = "owls see mice; mice see owls.", "bats fly."


class Run(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def records(self):
        return [json.loads(line) for line in self.out.splitlines()]

    @property
    def summary(self):
        return self.records[-1]["summary"]


@pytest.fixture
def lint(tmp_path, monkeypatch, capsys):
    """Runs in a folder whose settings name the grammar."""
    monkeypatch.chdir(tmp_path)
    shutil.copy(Path(__file__).with_name("owls.rg"), tmp_path)
    Path("revgram.toml").write_text('[lint]\ngrammar = "owls.rg"\n')

    def lint(*arguments, typed="", **files):
        for name, text in files.items():
            Path(f"{name}.md").write_bytes(text.encode())
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(typed.encode())))
        return Run(main(["lint", *arguments]), *capsys.readouterr())

    return lint


def test_every_sentence_is_accounted_for(lint):
    run = lint(
        "a.md", "--json", a=f"# owls\n\n{CLEAR}\n- {PARTLY} {UNREAD}\n\n> owls *see*\n> mice in barns."
    )
    assert [(each["line"], each["column"], each["status"]) for each in run.records[:-1]] == [
        (3, 1, "clear"),
        (4, 3, "partly-read"),
        (4, 33, "unread"),
        (6, 3, "ambiguous"),
    ]
    assert run.records[1]["reason"].endswith("checked in parts: owls see mice | mice see owls")
    assert run.records[2]["reason"].startswith('unknown words "bats", "fly"')
    (finding,) = run.records[3]["findings"]
    assert (finding["kind"], finding["end_line"], finding["end_column"]) == ("attachment", 7, 16)
    assert finding["choices"] == [{"text": OF_NOUN, "checked": True}, {"text": OF_VERB, "checked": True}]
    counts = {"sentences": 4, "clear": 1, "ambiguous": 1, "partly-read": 1, "unread": 1, "findings": 1}
    assert run.summary.items() >= counts.items()


def test_the_parts_of_a_sentence_have_findings_too(lint):
    record = lint("-", "--json", typed=f"mice see owls; {AMBIGUOUS}").records[0]
    assert (record["file"], record["status"]) == ("<stdin>", "partly-read")
    assert record["findings"][0]["choices"][1]["text"] == f"mice see owls; {OF_VERB}"


@pytest.mark.parametrize(
    ("text", "flags", "status"),
    [
        (CLEAR, [], 0),
        ("", [], 0),
        (AMBIGUOUS, [], 1),
        (AMBIGUOUS, ["--ignore", "word,Attachment"], 0),
        (AMBIGUOUS, ["--margin", "0.5"], 0),  # the second reading is half as likely
        (AMBIGUOUS, ["--margin", "0.7"], 1),
        (f"{AMBIGUOUS} <!-- revgram: ignore -->", [], 0),
        (f"{AMBIGUOUS} <!-- revgram: ignore scope -->", [], 1),
        (f"{CLEAR} {UNREAD}", [], 1),
        (f"{CLEAR} {UNREAD}", ["--min-read", "50%"], 0),
        (CLEAR, ["--min-read", "2"], 2),
        (CLEAR, ["--ignore", "spelling"], 2),
        (CLEAR, ["--input-format", "pdf"], 2),
    ],
)
def test_the_exit_status(lint, text, flags, status):
    assert lint("a.md", *flags, a=text).status == status


def test_a_sentence_that_reaches_a_limit_does_not_stop_the_others(lint):
    Path("many.cfg").write_text("S -> S S | 'w'")
    run = lint("a.md", "--grammar=many.cfg", "--max-steps=300", "--json", a="w " * 40 + "w.\n\nw w.")
    assert "reached a limit" in run.records[0]["reason"]
    assert run.records[1]["status"] == "clear"


def test_a_bad_file_gets_one_line_and_the_others_are_checked(lint):
    Path("docs/.hidden").mkdir(parents=True)
    for name in ("b.docx", ".hidden/c.md", "c.TXT", "d.py", "e.csv", "~$f.docx"):
        Path("docs", name).write_text(AMBIGUOUS)
    run = lint("absent.md", "docs", "--json")
    assert (run.status, [record["file"] for record in run.records[:-1]]) == (2, ["docs/c.TXT"])
    assert run.err.splitlines() == [
        "revgram: absent.md: cannot read the file: No such file or directory",
        "revgram: docs/b.docx: the file is damaged, or is not a .docx file",
    ]


def test_the_terminal_shows_the_words_underlined(lint):
    assert lint("a.md", a=f"\t\x07日本 mice.\n\n- {AMBIGUOUS}").out.splitlines()[1:5] == [
        "  3 | - owls see mice in barns.",
        "    |            ^^^^^^^^^^^^^",
        f"  1. {OF_NOUN}",
        f"  2. {OF_VERB}",
    ]
    assert "\x1b[1;33mattachment:\x1b[0m" in lint("a.md", "--colour=always").out


def test_a_documents_control_characters_do_not_reach_the_terminal(lint):
    assert "\x1b" not in lint("a.md", a=f"{AMBIGUOUS} \x1b]0;title mice.").out


def test_github_annotations_escape_what_would_end_them(lint):
    Path("a,b.md").write_text(AMBIGUOUS)
    properties, message = lint("a,b.md", "--github").out.splitlines()[0].split("::")[1:]
    assert (
        properties == "warning file=a%2Cb.md,line=1,endLine=1,col=10,endColumn=22,title=revgram%3A attachment"
    )
    assert message.endswith(f"?%0A1. {OF_NOUN}%0A2. {OF_VERB}")


SARIF_CLASSES = {
    "driver": "ToolComponent",
    "rules": "ReportingDescriptor",
    "shortDescription": "MultiformatMessageString",
    "toolExecutionNotifications": "Notification",
    "fixes": "Fix",
    "description": "Message",
    "deletedRegion": "Region",
    "insertedContent": "ArtifactContent",
}


def check_sarif(value, name):
    """Microsoft's classes are made from the schema, so they know each object's keys and which it needs."""
    if isinstance(value, list):
        for each in value:
            check_sarif(each, name)
    elif isinstance(value, dict) and name not in ("properties", "partialFingerprints"):
        kind = getattr(sarif_om, SARIF_CLASSES.get(name, name[0].upper() + name[1:].removesuffix("s")))
        fields = {field.metadata["schema_property_name"]: field for field in attr.fields(kind)}
        assert (
            {key for key, field in fields.items() if field.default is attr.NOTHING}
            <= set(value)
            <= set(fields)
        )
        for key, each in value.items():
            check_sarif(each, key)


def test_sarif_has_the_shape_of_its_schema_and_fixes_that_apply(lint):
    Path("my spec.md").write_text(f"{UNREAD} {AMBIGUOUS}")
    log = json.loads(lint("my spec.md", "absent.md", "--sarif").out)
    check_sarif(log, "sarifLog")
    unread, found = log["runs"][0]["results"]
    assert (unread["level"], found["ruleId"]) == ("note", "attachment")
    assert found["locations"][0]["physicalLocation"]["artifactLocation"] == {"uri": "my%20spec.md"}
    assert not log["runs"][0]["invocations"][0]["executionSuccessful"]
    (replacement,) = found["fixes"][1]["artifactChanges"][0]["replacements"]
    region, text = replacement["deletedRegion"], Path("my spec.md").read_text()
    before, after = text[: region["startColumn"] - 1], text[region["endColumn"] - 1 :]
    assert before + replacement["insertedContent"]["text"] + after == f"{UNREAD} {OF_VERB}"


def test_settings_come_from_the_nearest_file_and_paths_count_from_there(lint):
    Path("revgram.toml").unlink()
    Path("pyproject.toml").write_text(
        '[tool.revgram.lint]\ngrammar = "owls.rg"\nwords = "words.csv"\n'
        'ignore = ["attachment"]\nexclude = ["old"]'
    )
    Path("words.csv").write_text("word,class\nbat,noun\n")
    Path("docs/old").mkdir(parents=True)
    Path("docs/pyproject.toml").write_text("[tool.other]")
    Path("docs/a.md").write_text("bats see mice in barns.")
    Path("docs/old/b.md").write_text(UNREAD)
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir("docs")
        run = lint(".", "--json")
    assert (run.status, run.summary["sentences"], run.summary["ignored"]) == (0, 1, 1)


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ("margn = 2", "revgram.toml: unknown setting 'margn'; did you mean 'margin'?"),
        ("margin = -1", "revgram.toml: margin = -1: input should be greater than or equal to 0"),
        ("margin = ", "revgram.toml:1:10: not TOML"),
        ("margin\xa0=\xa0-1", "revgram.toml: margin = -1"),
        ("sheet = “A”", "revgram.toml:1:9: not TOML: expected a straight quotation mark"),
        (
            'grammar = "owls.rg"\nbaseline = "a.md"',
            "a.md: the file is damaged, or is not a baseline (Invalid JSON: expected value at line 1",
        ),
        ('grammar = "owls.rg"\nbaseline = "b.json"', "b.json: there is no such baseline"),
    ],
)
def test_a_wrong_setting_is_named(lint, settings, message):
    Path("revgram.toml").write_text(settings)
    run = lint("a.md", a=CLEAR)
    assert run.status == 2 and message in run.err


def test_a_baseline_survives_edits_elsewhere_and_lets_no_new_finding_pass(lint):
    flags = ("a.md", "--baseline", "old.json")
    assert lint(*flags, "--write-baseline", a=f"{AMBIGUOUS} {UNREAD}").status == 0
    moved = f"{CLEAR}\n\n{UNREAD}\n\n- owls see\n  *mice* in barns."
    assert lint(*flags, a=moved).status == 0
    for new in (AMBIGUOUS, "mice see owls in barns."):
        run = lint(*flags, "--json", a=f"{moved}\n\n{new}")
        assert [record["line"] for record in run.records[:-1] if record["findings"]] == [8]
    assert lint("b.md", "--baseline", "old.json", b=AMBIGUOUS).status == 1


def test_only_new_sentences_are_checked_on_request(lint):
    flags = ("a.md", "--baseline", "old.json", "--new-only")
    lint(*flags, "--write-baseline", a=f"{AMBIGUOUS} {CLEAR}")
    run = lint(*flags, "--json", a=f"{CLEAR} mice see owls in barns. {AMBIGUOUS}")
    assert (run.status, run.summary["sentences"], run.summary["unchanged"]) == (1, 1, 2)
    lint(*flags, "--write-baseline")
    assert lint(*flags, "--no-new-only", "--json").summary.items() >= {"findings": 0, "baseline": 2}.items()


def test_fix_applies_the_answers_and_changes_nothing_else(lint):
    text = "- owls see **mice** in barns.\r\n- mice see owls in barns.\r\n- {}\r\n"
    run = lint("a.md", "--fix", typed="7\n1\ns\n2\n", a=text.format(AMBIGUOUS))
    assert Path("a.md").read_bytes().decode() == text.format(OF_VERB).replace("** in", "** that are in")
    assert run.status == 1 and "Made 2 edits.\n1 finding in 3 sentences" in run.out


def test_fix_keeps_the_answers_so_far_when_the_input_ends(lint):
    lint("a.md", "--fix", typed="2\n", a=f"{AMBIGUOUS} {AMBIGUOUS}")
    assert Path("a.md").read_text() == f"{OF_VERB} {AMBIGUOUS}"


def test_fix_prints_the_edit_for_a_format_that_it_cannot_rewrite(lint):
    import docx

    document = docx.Document()
    document.add_paragraph(AMBIGUOUS)
    document.save("a.docx")
    before = Path("a.docx").read_bytes()
    assert f"  - {AMBIGUOUS}\n  + {OF_VERB}\n" in lint("a.docx", "--fix", typed="2\n").out
    assert Path("a.docx").read_bytes() == before


def test_jobs_the_command_and_the_engine_give_the_same(lint):
    text = " ".join([AMBIGUOUS, CLEAR, PARTLY, UNREAD, "mice see owls in barns.", AMBIGUOUS])
    one, two = lint("a.md", "--json", a=text), lint("a.md", "--json", "--jobs=2", "--progress")
    assert one.out == two.out and "6 of 6 sentences" in two.err
    engine = revgram.load("owls.rg")
    assert [sentence.as_json() for sentence in engine.lint(Path("a.md"))] == one.records[:-1]
    assert [s.as_json() | {"file": "a.md"} for s in engine.lint(text)] == one.records[:-1]


def test_a_plugin_can_read_another_format():
    from revgram.plugin import Content, Passage, Run, hookimpl

    class Values:
        @hookimpl
        def revgram_readers(self):
            return {
                "ini": lambda file: Content(
                    text := file.text(), [Passage([Run(text.index("=") + 1, len(text))])]
                )
            }

    engine = revgram.load(Path(__file__).with_name("owls.rg"), plugins=[Values])
    (sentence,) = engine.lint(f"hint={AMBIGUOUS}", format="ini")
    assert (sentence.column, sentence.status) == (6, "ambiguous")


def test_a_fault_in_the_file_of_edits_is_named_with_its_place(lint):
    Path("owls.rg").write_text('% edits "owls.edits"\n' + Path("owls.rg").read_text())
    Path("owls.edits").write_text("% version 1\nattachment: ?x => [\n")
    run = lint("a.md", a=AMBIGUOUS)
    assert run.status == 1 and "owls.edits:2:20: expected ']'" in run.out
