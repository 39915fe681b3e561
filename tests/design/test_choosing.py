"""`auto`, against covers worked by hand from the codes' tables."""

import random
import shutil
from pathlib import Path

import pytest
import yaml

import sldc
from support import EXAMPLES

OFFICE = """sldc: 2
project: {name: Office block}
design_code: eurocode
structures:
  block:
    service_life: 50 years
    elements:
      beam:  # on grid A
        type: beam
        exposure: XC1
        mix:
          min_strength: C30/37  # for bending
        section: {width: 300 mm, height: 500 mm}
        reinforcement: {diameter: 20 mm, links: 8 mm}
        fire: R60
        cover: auto  # to the links
      parapet: {type: wall, exposure: XC4 XF1, mix: auto, reinforcement: {diameter: 12 mm}, cover: auto}
      footing:
        type: footing
        mix: auto
        reinforcement: {diameter: 20 mm}
        cover: auto
        faces:
          underside: {exposure: XC2, cast_against: blinding}
          sides: {exposure: XC2, cast_against: soil}
"""


def member(exposure, code="eurocode", more="", top="", kind="beam", bar="16 mm", mix="auto", life=50):
    return (
        f"sldc: 2\nproject: {{name: T{', units: us' * ('#' in bar)}}}\ndesign_code: {code}\n{top}\n"
        f"structures: {{s: {{service_life: {life}, elements: {{e: {{type: {kind}, exposure: {exposure}, "
        f"mix: {mix}, reinforcement: {{diameter: '{bar}'}}, cover: auto, {more}}}}}}}}}"
    )


def design(text):
    outcome = sldc.check_text(text).to_dict()
    return outcome["status"], outcome["design"]


def chosen(entry):
    return entry["cover"] and round(entry["cover"]["value"], 2), entry["strength_class"], entry["max_w_cm"]


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        # EN 1992-1-1, Table 4.4N, S4 and 10 mm of deviation; EN 206, Table F.1.
        (member("XC4 XF1"), (40, "C30/37", 0.50)),
        (member("XS3", life=100), (65, "C35/45", 0.45)),  # S6: 55 + 10
        (member("XC3", kind="slab"), (30, "C30/37", 0.55)),  # S3: 20 + 10
        (member("XC1", bar="32 mm"), (45, "C20/25", 0.65)),  # bond: 32 + 10
        (member("XC4", mix="{min_strength: C40/50}"), (35, "C40/50", 0.50)),  # S3: 25 + 10
        (member("XC4", top="national: {annex: de}"), (40, "C25/30", 0.60)),  # Table NA.4.4: 25 + 15
        (member("XC4", top="national: {annex: de}", bar="32 mm"), (45, "C25/30", 0.60)),  # bond: 32 + 10
        (member("XC4", top="national: {annex: nl}"), (35, "C30/37", 0.50)),  # S4: 30 + 5
        (member("XC4", top="national: {annex: fr}"), (40, "C25/30", 0.60)),  # S4: 30 + 10; Table NA.F.1
        # ACI 318-19, Tables 20.5.1.3.1, 20.5.1.3.3 and 19.3.2.1.
        (member("F2 C1", "aci318", bar="#8"), (50.8, "4500 psi", 0.45)),
        (member("F1 C1", "aci318", bar="#5"), (38.1, "3500 psi", 0.55)),
        (member("C0", "aci318", kind="slab", bar="#5"), (19.05, "2500 psi", None)),
        (member("F1 C1", "aci318", "precast: true", kind="wall", bar="#5"), (19.05, "3500 psi", 0.55)),
        # AASHTO LRFD, Table 5.10.1-1: 2.5 in, times 0.8 for the w/cm that class C2 asks for.
        (member("deicing C2", "aashto", kind="deck", bar="#5", life=75), (50.8, "5000 psi", 0.40)),
        (member("B1", "as3600"), (40, "32 MPa", None)),  # Table 4.10.3.2
        (
            member("severe", "is456", top="design: {mix: {max_aggregate: 20 mm}}"),
            (45, "M30", 0.45),
        ),  # Tables 5 and 16
        (
            member("XC4", "codigo-estructural", mix="{strength: auto, cement: CEM I}"),
            (30, "C30/37", 0.55),
        ),  # 20 + 10
    ],
)
def test_by_hand(text, wanted):
    status, (entry,) = design(text)
    assert (status, chosen(entry)) == ("pass", wanted)


def test_what_governs_and_what_would_save_a_step():
    parapet = design(OFFICE)[1][1]
    assert parapet["governed_by"] == ["block/parapet/all/carbonation/ec2"]
    assert "35 mm" in parapet["one_step_less"]
    assert parapet["advice"] == "C40/50 would allow 35 mm"  # Table 4.3N


def test_beyond_the_bound_the_check_fails_and_says_what_would_pass():
    outcome = sldc.check_text(member("XS3", top="design: {max_cover: 45 mm}"))
    assert outcome.status == "fail"
    assert "55 mm would pass" in outcome.explain("chloride/ec2")


def test_the_step():
    assert chosen(design(member("XC1", bar="32 mm", top="design: {cover_step: 2 mm}"))[1][0])[0] == 42


def test_a_cover_that_durability_needs_is_kept_where_it_fails_another_check():
    more = (
        "section: {height: 150 mm}, span: 4 m, system: simply-supported, checks: {deflection: ec2}, "
        "loads: {line: {permanent: 4 kN/m, variable: 2 kN/m}}"
    )
    text = member("XS3", more=more, kind="slab").replace(
        "'16 mm'", "16 mm, spacing: 150 mm, yield_strength: 500 MPa"
    )
    status, (entry,) = design(text)
    assert (status, chosen(entry)[0]) == ("fail", 50)
    assert design(text.replace("XS3", "XC1").replace("mix: auto", "mix: {strength: C35/45}"))[0] == "pass"


@pytest.mark.parametrize("most", [1, 2, 3])
def test_concretes_merge_upward(most):
    spec = yaml.safe_load(member("XC1", top=f"design: {{max_classes: {most}}}"))
    elements = spec["structures"]["s"]["elements"]
    for name in ("XC2", "XC3", "XC4 XF1", "XD1", "XD3 XF4", "XC2 XA2"):
        elements[name] = elements["e"] | {"exposure": name}
    merged = sldc.check_text(yaml.safe_dump(spec)).to_dict()
    assert (merged["status"], len(merged["specification"]["classes"])) == ("pass", most)
    assert len({chosen(each)[1:] for each in merged["design"]}) == most


def test_a_mix_that_is_named_auto_keeps_its_meaning():
    (entry,) = design(member("XC1", top="mixes: {auto: {strength: C50/60}}"))[1]
    assert (entry["strength_class"], entry["chosen"]) == ("C50/60", ["cover"])


def test_results_from_the_site_never_move_a_choice():
    built = "faces: {all: {as_built: {cover: {readings: [21, 24, 22, 25, 23, 20], unit: mm}}}}"
    status, (entry,) = design(member("XC4", more=built))
    assert (status, chosen(entry)[0]) == ("fail", 40)


@pytest.mark.parametrize("ending", ["\n", "\r\n"])
def test_write_pins_the_values_and_keeps_the_comments(cli, ending):
    Path("spec.yaml").write_bytes(OFFICE.replace("\n", ending).encode())
    assert cli("design", "spec.yaml", "--write").status == 0
    written = Path("spec.yaml").read_bytes().decode()
    assert "auto" not in written
    assert written.count("\n") == written.count(ending)
    for line in ("beam:  # on grid A", " strength: C30/37  # for bending", "cover: 25 mm  # to the links"):
        assert line in written
    assert "underside: {cover: 40 mm, " in written
    assert design(written) == ("pass", [])


def test_diff_shows_a_choice_that_moves(cli):
    Path("old.yaml").write_text(OFFICE, "utf-8")
    out = cli("diff", "old.yaml", "spec.yaml", spec=OFFICE.replace("R60", "R120")).out
    assert "choice block/beam/all (changed)\n    cover: 25 mm → 50 mm" in out  # Table 5.5: 55 + 10 − 8 − 10


def test_one_limit_that_fails_several_checks_is_said_once(cli):
    out = cli("check", "spec.yaml", "-q", spec=member("XC4 XD1 XF1", mix="{strength: C25/30}")).out
    (line,) = [each for each in out.splitlines() if "error[limit-state]" in each]
    assert all(f"s/e/all/{name}/en206" in line for name in ("carbonation", "chloride", "freeze-thaw"))


SLOW = ("in-service", "cooling-tower", "parking-deck")


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_a_chosen_cover_passes_and_one_step_less_fails(path, tmp_path):
    spec = yaml.safe_load(path.read_text("utf-8"))
    for key in ("waivers", "optimize", "scenario" * (path.stem in SLOW)):
        spec.pop(key, None)
    faces = [
        (face, element)
        for structure in spec["structures"].values()
        for element in structure.get("elements", {}).values()
        for face in element.get("faces", {}).values()
        if "cover" in face or "cover" in element
    ]
    for face, element in faces:
        for owner, key in (
            (face, "as_built"),
            (face, "inspections"),
            (face, "repairs"),
            (element, "as_built"),
        ):
            owner.pop(key, None)
    for face, element in random.Random(1).sample(faces, min(len(faces), 1)):
        cover = face.get("cover", element.get("cover"))
        face["cover"] = (
            cover | {"nominal" if "nominal" in cover else "mean": "auto"}
            if isinstance(cover, dict)
            else "auto"
        )
    for structure in spec["structures"].values():
        structure.pop("age", None)
    shutil.copytree(EXAMPLES, tmp_path, dirs_exist_ok=True)
    (own := tmp_path / "own.yaml").write_text(yaml.safe_dump(spec), "utf-8")
    outcome = sldc.check_file(own).to_dict()
    assert outcome["status"] == "pass"
    entries = [each for each in outcome["design"] if "cover" in each["chosen"]]
    step = 6.35 if outcome["units"] == "us" else 5
    for entry in random.Random(2).sample(entries, min(len(entries), 3)):
        key = "structures.{structure}.elements.{element}.faces.{face}.cover".format(**entry)
        covers = (entry["cover"]["value"], entry["cover"]["value"] - step)
        assert [sldc.check_file(own, overrides={key: f"{each} mm"}).status for each in covers] == [
            "pass",
            "fail",
        ]


@pytest.mark.parametrize(
    "text",
    [
        member("XD2", top="site: {soil_sulfate: 2 %}", kind="footing"),
        member(
            "F0 S0 W1 C1",
            "aci318",
            top="site: {soil_sulfate: 3 %}",
            kind="footing",
            mix="{strength: 3000 psi}",
        ),
        member("XC4 XD3", top="site: {freezing: true}", kind="deck"),
    ],
)
def test_classes_do_not_hide_the_facts_of_the_site(text):
    assert design(text)[0] == "fail"


@pytest.mark.parametrize(
    "text",
    [
        member("XC2 XA3", top="site: {soil_sulfate: 2 %}", kind="footing"),
        member("XC3", top="site: {freezing: true}"),
        member("XC1", "eurocode-2023"),
        member("XC4 XS1", "eurocode-2023", mix="{strength: C35/45}"),
        member("XD3", top="national: {annex: se}"),
    ],
)
def test_auto_finds_a_concrete_that_passes(text):
    assert design(text)[0] == "pass"


def test_a_cover_goes_by_the_limit_that_is_specified():
    """AASHTO LRFD, Table 5.10.1-1: 2 in, with no factor for the w/cm of 0.45 that class F2 asks for."""
    text = member("exterior F2 C1", "aashto", kind="wall", bar="#6", mix="{strength: 4500 psi}")
    assert chosen(design(text)[1][0]) == (50.8, "4500 psi", 0.45)
