"""A finding reaches every output, on the overpass with a deck that rests on its ageing exponent."""

import json
import shutil
from pathlib import Path
from xml.etree import ElementTree

import jsonschema
import pytest

import sldc
from support import EXAMPLES, ROOT, example, findings

SOUND = (EXAMPLES / "overpass.yaml").read_text("utf-8")
RAISED = "migration_coefficient: 7e-12 m2/s\n    ageing_exponent: {mean: 0.7, sd: 0.15}"
REASON = "Bulk diffusion at 1 and 5 years."
THIN = SOUND.replace("{nominal: 2.75 in", "{nominal: 2.25 in")
OPEN = THIN.replace("migration_coefficient: 7e-12 m2/s", RAISED)
JUSTIFIED = OPEN.replace(RAISED, f"{RAISED}\n    justified: {{ageing_exponent: {REASON}}}")
DECK = "overpass/deck/top/chloride/fib34"


@pytest.fixture(autouse=True)
def drawings(cli):
    shutil.copytree(EXAMPLES / "drawings", "drawings")


@pytest.mark.parametrize(
    "path",
    [*EXAMPLES.glob("*.yaml"), *(ROOT / "sldc/_cli/starters").glob("*.yaml")],
    ids=lambda path: path.stem,
)
def test_examples_and_starters_are_in_format_2_with_nothing_open(path):
    assert "\nsldc: 2" in path.read_text("utf-8")
    outcome = example(path.stem) if path.parent == EXAMPLES else sldc.check_file(path)
    assert (outcome.status, findings(outcome, "open")) == ("pass", [])
    assert {(each.severity, each.code) for each in outcome.diagnostics} <= {
        ("note", "unconfirmed"),
        ("note", "assumed"),
        ("note", "schedule"),
    }
    assert path.parent == EXAMPLES or findings(outcome) == []


def test_the_build_fails_with_both_results_and_passes_with_a_reason(cli):
    def beta(text):
        checks = json.loads(cli("check", "spec.yaml", "--format", "json", spec=text).out)["checks"]
        return next(check["values"]["beta"]["value"] for check in checks if check["id"] == DECK)

    both = f"β is {beta(OPEN):.2f} as stated, and {beta(THIN):.2f} with"
    failed = cli("build", "spec.yaml", "--format", "html", spec=OPEN)
    assert (failed.status, failed.err.count("error[departure]"), both in failed.err) == (1, 1, True)
    assert "1 open finding" in failed.out
    passed = cli("build", "spec.yaml", "--format", "html,json", spec=JUSTIFIED)
    assert (passed.status, "1 justified" in passed.out) == (0, True)
    assert REASON in Path("build/spec/report.html").read_text("utf-8")
    results = json.loads(Path("build/spec/results.json").read_text("utf-8"))
    jsonschema.validate(results, json.loads((ROOT / "schemas/results.schema.json").read_text("utf-8")))
    (finding,) = results["review"]
    assert (finding["kind"], finding["key"], finding["status"]) == (
        "departure",
        "mixes.deck.ageing_exponent",
        "justified",
    )
    assert DECK in finding["checks"]


def test_in_format_1_it_is_a_warning(cli):
    assert cli("check", "spec.yaml", spec=OPEN.replace("sldc: 2", "sldc: 1")).status == 0
    assert cli("check", "spec.yaml", "--strict").status == 1


def test_ci_formats_fail_at_the_line(cli):
    line = OPEN[: OPEN.index("ageing_exponent")].count("\n") + 1
    junit = ElementTree.fromstring(cli("check", "spec.yaml", "--format", "junit", spec=OPEN).out)
    assert ["ageing_exponent" in each.get("message") for each in junit.iter("failure")] == [True]
    (result,) = json.loads(cli("check", "spec.yaml", "--format", "sarif").out)["runs"][0]["results"]
    region = result["locations"][0]["physicalLocation"]["region"]
    assert (result["ruleId"], result["level"], region["startLine"]) == ("departure", "error", line)
    assert f"::error file=spec.yaml,line={line}," in cli("check", "spec.yaml", "--format", "github").out


def test_explain_and_diff_show_it(cli):
    assert "ageing_exponent: 0.70" in cli("explain", "spec.yaml", DECK, spec=OPEN).out
    Path("old.yaml").write_text(SOUND, "utf-8")
    opened = cli("diff", "old.yaml", "spec.yaml", "--fail-on", "regression")
    assert (opened.status, "mixes.deck.ageing_exponent" in opened.out) == (1, True)
    justified = cli("diff", "old.yaml", "spec.yaml", "--fail-on", "regression", spec=JUSTIFIED)
    assert (justified.status, REASON in justified.out) == (1, True)
