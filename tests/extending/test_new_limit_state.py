"""A limit state that is one fragment and one module gets all that the others have."""

import json
import shutil
from pathlib import Path

import pytest

from support import ROOT, process

HERE = Path(__file__).parent
SLAB = """      {name}:
        type: slab
        system: simply-supported
        mix: m
        section: {{height: {height} mm}}
        reinforcement: {{diameter: 12 mm}}
        faces: {{top: {{zone: inside, cover: 30 mm}}}}
        checks: {{punch: {{method: toy, {options}}}}}
        {more}
"""
SPEC = """sldc: 2
project: {name: Toy}
zones: {inside: {type: interior, classes: {en206: XC1}}}
mixes: {m: {strength: 30 MPa}}
mitigation: {carbonation: ec2, aar: avoidance}
structures:
  s:
    service_life: 50 years
    elements:
""" + "".join(
    SLAB.format(name=name, height=height, options=options, more=more)
    for name, height, options, more in (
        ("weak", 100, "force: 280 kN", "as_built: {strength: {readings: [27, 36, 37, 38], unit: MPa}}"),
        ("hopeful", 100, "force: 400 kN, spread: 2", ""),
        ("thick", 600, "force: 280 kN", ""),
    )
)


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("extended")
    shutil.copytree(
        ROOT / "sldc",
        folder / "sldc",
        ignore=shutil.ignore_patterns("compiler", "renderers", "schemas", "specs"),
    )
    for part in ("compiler", "renderers", "schemas", "specs"):
        shutil.copytree(ROOT / part, folder / "sldc" / part)
    shutil.copy(HERE / "toy_fragment.yaml", folder / "sldc/schemas/spec/toy.yaml")
    shutil.copy(HERE / "toy_method.py", folder / "sldc/compiler/methods/toy.py")
    (folder / "spec.yaml").write_text(SPEC, "utf-8")
    finished = process(
        "build",
        "spec.yaml",
        "--out",
        ".",
        "--format",
        "html,json,md",
        cwd=folder,
        env={"PYTHONPATH": str(folder)},
    )
    assert finished.returncode == 1, finished.stderr.decode()
    return folder


def test_it_is_worked_again_as_built(built):
    checks = {each["id"]: each for each in json.loads((built / "results.json").read_text("utf-8"))["checks"]}
    design, as_built = (checks[f"s/weak/punch/{name}"] for name in ("toy", "toy:as-built"))
    # By hand: 30 MPa, and then the lowest result of 27 MPa, on 100 × 100 mm.
    assert [(each["status"], each["criteria"][0]["value"]) for each in (design, as_built)] == [
        ("pass", 300),
        ("fail", 270),
    ]


def test_it_is_reviewed_and_draws_no_false_gap(built):
    review = json.loads((built / "results.json").read_text("utf-8"))["review"]
    found = [
        (each["rule"], each["key"].split(".")[3]) for each in review if "conformity" not in each["checks"][0]
    ]
    assert found == [("kinder-value", "hopeful"), ("toy-too-thick", "thick")]


def test_it_has_a_clause_and_a_place_in_the_report(built):
    assert "The bearing plates on Thick shall be at least 600 mm wide." in (built / "clauses.md").read_text(
        "utf-8"
    )
    report = (built / "report.html").read_text("utf-8")
    assert all(words in report for words in ("The toy method", "Resistance to a toy punch", "It is made up."))
