import csv
import errno
import json
import os
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import jsonschema
import pytest

from support import ROOT, need, process, spec

THIN, WRONG = spec(face="cover: 50 mm"), spec(face="cover: 50")
WARNED = spec(mitigation="chloride: fib34, aar: avoidance")
WAIVED = spec(face="cover: 50 mm", top="waivers: [{check: s/e/f/chloride/fib34, reason: r, approver: a}]")
QUICK = ("--format", "json,md")


def contents(folder):
    return {path.name: path.read_bytes() for path in Path(folder).iterdir()}


def test_a_failure_still_writes_the_report_and_says_what_by_how_much_and_where(cli):
    finished = cli("build", "spec.yaml", "--format", "html,json,md", spec=THIN)
    assert finished.status == 1
    assert contents("build/spec").keys() == {"report.html", "results.json", "clauses.md"}
    assert (
        "spec.yaml:15:31: error[limit-state]: s/e/f/chloride/fib34 fails: Reliability index is 0."
        in finished.out
    )
    assert all(
        words in finished.out for words in ("needs ≥ 1.30 (short by 0.", "raise the nominal cover to 70 mm")
    )
    assert (
        cli("check", "spec.yaml", "--format", "json").out.encode() == contents("build/spec")["results.json"]
    )


def test_a_wrong_spec_gets_a_diagnostic_and_leaves_earlier_outputs(cli):
    assert cli("build", "spec.yaml", *QUICK, spec=spec()).status == 0
    before, finished = contents("build/spec"), cli("build", "spec.yaml", *QUICK, spec=WRONG)
    assert (finished.status, finished.out, contents("build/spec")) == (2, "", before)
    assert finished.err.splitlines() == [
        "spec.yaml:15:31: error[missing-unit]: `50` has no unit",
        "    15 |           f: {zone: z, cover: 50}",
        "       |                               ^",
        "  fix: write `50 mm` or `50 in`",
    ]


@pytest.mark.parametrize("trouble", [OSError(errno.ENOSPC, "No space left on device"), KeyboardInterrupt()])
def test_a_full_disk_or_ctrl_c_leaves_earlier_outputs_whole(cli, monkeypatch, trouble):
    cli("build", "spec.yaml", *QUICK, spec=spec())
    before, calls = contents("build/spec"), []

    def sync(_):
        calls.append(1)
        if len(calls) == 2:
            raise trouble

    monkeypatch.setattr(os, "fsync", sync)
    assert (cli("build", "spec.yaml", *QUICK, spec=THIN).status, contents("build/spec")) == (3, before)


def test_without_pango_the_rest_is_written(cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    finished = cli("build", "spec.yaml", spec=spec())
    assert (finished.status, len(contents("build/spec"))) == (3, 3)
    assert all(system in finished.err for system in ("Linux", "macOS", "Windows"))


def test_a_fault_of_the_tool_is_status_3(cli, monkeypatch):
    monkeypatch.setenv("SLDC_DEBUG", "")
    monkeypatch.setattr("sldc.compiler.pipeline.compiling.plan", None)
    assert cli("check", "spec.yaml", spec=spec()).status == 3


@pytest.mark.parametrize(
    "arguments",
    [("check", "absent.yaml"), ("check", "."), ("check",), ("build", "a", "--format", "doc"), ("bulid",)],
)
def test_a_wrong_command_is_status_2(cli, arguments):
    assert cli(*arguments).status == 2


def test_several_specs_give_the_worst_status_and_separate_folders(cli):
    for name, text in (
        ("a/deck.yaml", spec()),
        ("b c/Deck.yaml", THIN),
        ("...yaml", spec()),
        ("wrong.yaml", WRONG),
    ):
        Path(name).parent.mkdir(exist_ok=True)
        Path(name).write_text(text)
    assert cli("build", "a/deck.yaml", "b c/Deck.yaml", "...yaml", "--out", "out", *QUICK).status == 1
    statuses = {
        path.parent.name: json.loads(path.read_text("utf-8"))["status"]
        for path in Path().glob("**/results.json")
    }
    assert statuses == {"deck": "pass", "Deck-2": "fail", "_": "pass"}
    finished = cli("check", "wrong.yaml", "b c/Deck.yaml", "--format", "json")
    assert (finished.status, [each["status"] for each in json.loads(finished.out)]) == (2, ["error", "fail"])


def test_a_link_cannot_steer_the_outputs(cli, tmp_path_factory):
    os.symlink(tmp_path_factory.mktemp("elsewhere"), "build")
    assert cli("build", "spec.yaml", *QUICK, spec=spec()).status == 2


def test_strict_makes_warnings_fail(cli):
    assert [cli("check", "spec.yaml", *flags, spec=WARNED).status for flags in ((), ("--strict",))] == [0, 1]


@pytest.mark.parametrize(("text", "tag"), [(THIN, "failure"), (WAIVED, "skipped"), (WRONG, "error")])
def test_junit(cli, text, tag):
    (case,) = ElementTree.fromstring(cli("check", "spec.yaml", "--format", "junit", spec=text).out).iter(
        "testcase"
    )
    assert ([child.tag for child in case], case.get("file"), case.get("line")) == ([tag], "spec.yaml", "15")


def test_sarif_is_valid_and_points_at_the_line(cli):
    Path("my specs").mkdir()
    for name, text in (("thin", THIN), ("waived", WAIVED), ("wrong", WRONG), ("warned", WARNED)):
        Path(f"my specs/{name}.yaml").write_text(text)
    log = json.loads(cli("check", *sorted(Path("my specs").iterdir()), "--format", "sarif").out)
    found = log["runs"][0]["results"]
    assert [each["level"] for each in found] == ["error", "error", "warning", "note"]
    place = found[0]["locations"][0]["physicalLocation"]
    assert (place["artifactLocation"]["uri"], place["region"]["startLine"]) == ("my%20specs/thin.yaml", 15)
    need(os.environ.get("SARIF_SCHEMA"), "the path of the SARIF 2.1.0 schema in SARIF_SCHEMA")
    jsonschema.validate(log, json.loads(Path(os.environ["SARIF_SCHEMA"]).read_text("utf-8")))


def test_no_name_can_inject_a_ci_command_or_an_escape(cli):
    text = WAIVED.replace("name: Test", 'name: "::error::x ##[error]y"').replace(
        "reason: r", 'reason: "a\\n::warning::b %0A"'
    )
    Path("a,b\x1b[0m.yaml").write_text(text)
    (line,) = cli("check", "a,b\x1b[0m.yaml", "--format", "github").out.splitlines()
    assert line.startswith("::notice file=a%2Cb?[0m.yaml,line=15,col=31,title=sldc waived::")
    assert "%250A" in line
    shown = cli("check", "a,b\x1b[0m.yaml").out
    assert not any(
        each.lstrip().startswith("::") or "##[" in each or "\x1b" in each for each in shown.splitlines()
    )


def test_a_console_that_is_not_utf_8(tmp_path):
    (tmp_path / "spec.yaml").write_text(THIN.replace("Test", "Brücke 橋"), "utf-8")
    finished = process("check", tmp_path / "spec.yaml", env={"PYTHONIOENCODING": "cp437"})
    assert (finished.returncode, finished.stderr) == (1, b"")
    assert all(words in finished.stdout.decode("cp437") for words in ("Brücke ?", "x 10^-12 m²/s"))
    as_json = process("check", tmp_path / "spec.yaml", "--format", "json", env={"PYTHONIOENCODING": "ascii"})
    assert json.loads(as_json.stdout)["project"] == "Brücke 橋"


@pytest.mark.parametrize(("text", "status"), [(spec(), 0), (THIN, 1)])
def test_a_closed_pipe_keeps_the_verdict(tmp_path, text, status):
    (tmp_path / "spec.yaml").write_text(text)
    reading, writing = os.pipe()
    os.close(reading)
    command = [sys.executable, "-m", "sldc", "check", tmp_path / "spec.yaml"]
    finished = subprocess.run(command, stdout=writing, stderr=subprocess.PIPE, cwd=ROOT, check=False)
    os.close(writing)
    assert (finished.returncode, finished.stderr) == (status, b"")


def test_the_hook_passes_over_other_yaml_files(cli):
    Path("other.yaml").write_text("project: something else\n")
    assert cli("check", "--skip-other-files", "other.yaml").status == 0
    assert (
        cli(
            "check", "--skip-other-files", "other.yaml", "spec.yaml", spec=THIN.replace("sldc: 1\n", "")
        ).status
        == 2
    )


def test_the_table_of_checks_has_each_part_of_a_criterion_under_its_heading(cli):
    cli("build", "spec.yaml", "--format", "csv", "--out", ".", spec=spec())
    (row,) = csv.DictReader(Path("checks.csv").read_text("utf-8-sig").splitlines())
    assert [row[key] for key in ("criterion", "relation", "limit", "unit")] == [
        "Reliability index",
        "≥",
        "1.3",
        "",
    ]
