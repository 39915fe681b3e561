"""What users have stored, and what their programs rely on. The files in stored/ are never edited."""

import json
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft7Validator

import sldc
from sldc.compiler.reading.json_schema import spec_schema
from support import EXAMPLES, ROOT, example, pick, process, spec

STORED = ROOT / "tests" / "stored"
SPECS = [*sorted(EXAMPLES.glob("*.yaml")), *sorted(STORED.glob("*.yaml"))]


def schema(name):
    return json.loads((ROOT / "schemas" / f"{name}.schema.json").read_text("utf-8"))


def test_the_overpass_of_format_1():
    outcome = sldc.check_file(STORED / "format-1-overpass.yaml")
    assert (outcome.status, outcome.diagnostics) == ("pass", ())
    top = outcome.checks["overpass/deck/top/chloride/fib34"]
    assert (top.face, top.values["required_cover"].unit) == ("top", "mm")
    assert top.values["beta"].value == pytest.approx(1.381, abs=0.01)  # SHRP2, case 1-2


def test_the_car_park_of_format_1():
    outcome = sldc.check_file(STORED / "format-1-car-park.yaml")
    assert (outcome.status, len(outcome.checks)) == ("pass", 5)
    assert pick(outcome, "chloride/ec2")["required_cover"] == 40  # XS1 in class S3, by hand


def test_stored_results_of_format_1_can_be_compared(cli):
    finished = cli(
        "diff", STORED / "format-1-results.json", STORED / "format-1-overpass.yaml", "--fail-on", "regression"
    )
    assert finished.status == 0
    assert "changes of verdict" not in finished.out


@pytest.mark.parametrize("path", SPECS, ids=lambda path: path.stem)
def test_specs_and_their_results_are_valid_against_the_schemas(path):
    Draft7Validator(schema("spec")).validate(yaml.safe_load(path.read_text("utf-8")))
    outcome = example(path.stem) if path.parent == EXAMPLES else sldc.check_file(path)
    data = json.loads(outcome.render("json"), parse_constant=pytest.fail)
    Draft7Validator(schema("results")).validate(data)
    assert data == outcome.to_dict()


def test_the_schema_for_editors_is_current_and_can_reject():
    assert schema("spec") == spec_schema(), "run: sldc schema --out schemas/spec.schema.json"
    Draft7Validator.check_schema(schema("spec"))
    for wrong in (spec(face="covre: 70 mm"), spec(mitigation="chloride: paint"), spec(face="cover: 3")):
        assert not Draft7Validator(schema("spec")).is_valid(yaml.safe_load(wrong))


def test_the_public_api():
    names = "Check Clause Diagnostic Location RenderError Results SpecError Value check_file check_text"
    names += " Criterion Curve Difference Finding Fits Input InputError Optimization Sweep"
    names += " check_dict diff fit optimize sweep"
    assert sldc.__all__ == sorted(names.split())
    assert [name for name in dir(sldc) if not name.startswith("__")] == sldc.__all__
    assert all(getattr(sldc, name) for name in sldc.__all__)


@pytest.mark.parametrize(
    ("arguments", "unwanted"),
    [
        (["--help"], ("numpy", "yaml", "jinja2")),
        (["check", EXAMPLES / "overpass.yaml"], ("matplotlib", "weasyprint", "scipy.stats")),
    ],
)
def test_commands_load_only_what_they_need(arguments, unwanted):
    imported = {
        line.rpartition("|")[2].strip()
        for line in process(*arguments, env={"PYTHONPROFILEIMPORTTIME": "1"}).stderr.decode().splitlines()
    }
    assert "click" in imported
    assert not imported & set(unwanted)


RELEASED = json.loads((STORED / "format-1-examples" / "values.json").read_text("utf-8"))


@pytest.mark.parametrize("name", RELEASED)
def test_the_examples_of_format_1_keep_their_verdicts_and_values(name):
    """values.json was written by the release of format 1. It shows that nothing moved, not what is right."""
    outcome = sldc.check_file(STORED / "format-1-examples" / f"{name}.yaml")
    assert outcome.status == "pass"
    kept = [check for check in outcome.checks.values() if "/conformity/test-results:" not in check.id]
    assert [check.id for check in kept] == list(RELEASED[name])
    for check in kept:
        released = dict(RELEASED[name][check.id])
        assert check.status == released.pop("status")
        for key, value in released.items():
            expected = None if value is None else pytest.approx(value, rel=1e-4, abs=1e-20)
            assert check.values[key].value == expected, (check.id, key)


FORMAT_2 = STORED / "format-2-examples"


def assert_kept(old, new, path):
    """Later releases may add fields and entries, but take none away."""
    if isinstance(old, dict):
        for key in old:
            assert key in new, (*path, key)
            assert_kept(old[key], new[key], (*path, key))
    elif isinstance(old, list):
        assert len(new) == len(old), path
        for index, pair in enumerate(zip(old, new, strict=True)):
            assert_kept(*pair, (*path, index))
    else:
        assert new == (
            pytest.approx(old, rel=1e-4, abs=1e-20 if abs(old) < 1e-9 else 1e-6)
            if isinstance(old, float)
            else old
        ), path


@pytest.mark.parametrize("path", sorted(FORMAT_2.glob("*.yaml")), ids=lambda path: path.stem)
def test_the_examples_of_format_2_keep_their_results(path, cli):
    """results/ was written by the release of format 2. It shows that nothing moved, not what is right."""
    stored = FORMAT_2 / "results" / f"{path.stem}.json"
    finished = cli("check", path, "--format", "json", "--today", "2026-12-01")
    assert finished.status == 0
    old, new = json.loads(stored.read_text("utf-8")), json.loads(finished.out)
    for results in (old, new):  # a note may come, go or be gathered
        results["diagnostics"] = [each for each in results["diagnostics"] if each["severity"] != "note"]
    assert_kept(old, new, ())
    Path("new.json").write_text(finished.out, "utf-8")
    assert "No differences" in cli("diff", stored, "new.json").out
