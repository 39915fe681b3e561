"""Limits are those of ACI 318-14 and SHRP2 R19A, Tables 1-3 and 1-8."""

import pytest

from support import check, clause_text, codes, error, example, failed_criteria, pick, results

PSI = 0.006894757293168
GOOD = "w_cm: 0.40, strength: 5000 psi, air: 6 %, max_aggregate: 1 in, binder: {fly_ash: 25 %}"


def aci(zone, mix="", mechanism="freeze-thaw", kind="atmospheric", method="aci318", **more):
    zone = f"type: {kind}, mechanisms: [{mechanism}], {zone}"
    return {"zone": zone, "mix": mix, "mitigation": f"{mechanism}: {method}", "face": "", **more}


@pytest.mark.parametrize(
    ("classes", "psi", "w_cm"),
    [
        ("F0", 2500, None),
        ("F1", 3500, 0.55),
        ("F2", 4500, 0.45),
        ("F3", 5000, 0.40),
        ("F1, S1", 4000, 0.50),
        ("F0, W1", 4000, 0.50),
        ("F1, C2", 5000, 0.40),
        ("F1, S2", 4500, 0.45),
    ],
)
def test_classes_merge_to_the_most_severe_limits(classes, psi, w_cm):
    found = check(**aci(f"classes: {{aci318: [{classes}]}}"))
    assert (found["min_strength"], found["max_w_cm"]) == (pytest.approx(psi * PSI), w_cm)
    assert found["basis"] == "specified"


@pytest.mark.parametrize(
    ("data", "expected"),
    [
        ("soil_sulfate: 0.09 %", "S0"),
        ("soil_sulfate: 0.14 %", "S1"),
        ("soil_sulfate: 0.2 %", "S2"),
        ("soil_sulfate: 2 %", "S2"),
        ("soil_sulfate: 2.1 %", "S3"),
        ("water_sulfate: 150 ppm", "S1"),
        ("water_sulfate: 10001 ppm", "S3"),
        ("seawater: true", "S1"),
    ],
)
def test_the_sulfate_class_follows_from_site_data(data, expected):
    assert check(**aci(data, mechanism="sulfate"))["inputs"]["class_S"]["value"] == expected


def test_site_data_overrule_a_milder_stated_class():
    outcome = results(**aci("soil_sulfate: 0.5 %, classes: {aci318: S1}", mechanism="sulfate"))
    assert (pick(outcome)["inputs"]["class_S"]["value"], codes(outcome)) == (
        "S2",
        ["contradiction"],
    )


def test_sulfate_without_data_is_an_error():
    assert "soil_sulfate" in error(**aci("", mechanism="sulfate")).fix


@pytest.mark.parametrize(
    ("old", "new", "criterion"),
    [
        ("0.40", "0.41", "Water to binder ratio"),
        ("5000 psi", "4999 psi", "Cylinder strength"),
        ("6 %", "5.9 %", "Air content"),
        ("1 in", "1/2 in", "Air content"),
        ("25 %", "26 %", "Fly ash"),
        ("fly_ash: 25 %", "fly_ash: 20 %, slag: 35 %", "All three additions"),
        ("w_cm", "initial_chloride: 0.2 %, w_cm", "Initial chloride"),
        ("w_cm", "spacing_factor: 0.009 in, w_cm", "Air-void spacing factor"),
    ],
)
def test_each_stated_property_can_fail(old, new, criterion):
    zone = "classes: {aci318: [F3, C2]}"
    assert check(**aci(zone, GOOD))["status"] == "pass"
    assert failed_criteria(check(**aci(zone, GOOD.replace(old, new)))) == [criterion]


@pytest.mark.parametrize(
    ("mix", "name", "status"),
    [
        ("cement: Type II", "S1", "pass"),
        ("cement: Type I", "S1", "fail"),
        ("cement: Type I, c3a: 7 %", "S1", "pass"),
        ("cement: Type II", "S2", "fail"),
        ("cement: Type V, binder: {}", "S3", "fail"),
        ("cement: Type V, binder: {slag: 40 %}", "S3", "pass"),
    ],
)
def test_cement_types(mix, name, status):
    assert check(**aci(f"classes: {{aci318: {name}}}", mix, "sulfate"))["status"] == status


def test_prestressing_lowers_the_chloride_limit():
    parts = aci("classes: {aci318: C1}", "initial_chloride: 0.1 %", "chloride")
    assert check(**parts)["status"] == "pass"
    assert check(**parts, element="reinforcement: {type: prestressing}")["status"] == "fail"


def test_air_for_an_unstated_aggregate_limits_the_aggregate():
    outcome = results(**aci("classes: {aci318: F2}", "air: 6 %"))
    assert "at least 3/4 in" in clause_text(outcome)
    assert check(**aci("classes: {aci318: F2}", "air: 4 %"))["status"] == "fail"


@pytest.mark.parametrize(
    ("element", "psi", "air"),
    [("tangent-piles", 4500, 6), ("pile-cap", 4000, 4.5), ("abutment-wall", 5000, 6)],
)
def test_the_most_severe_face_governs_the_clauses_of_table_1_8(element, psi, air):
    """The table gives the pile cap 3500 psi, overlooking its class S1."""
    texts = "\n".join(
        c.text for c in example("overpass").clauses if any(f"/{element}/" in name for name in c.checks)
    )
    assert texts.count("cylinder strength") == 1
    assert f"at least {psi} psi" in texts
    assert f"air content of at least {air} %" in texts


@pytest.mark.parametrize(
    ("mechanism", "mix", "status"),
    [
        ("aar", "", "pass"),
        ("aar", "aggregate_reactivity: reactive", "fail"),
        ("aar", "aggregate_reactivity: reactive, aar_prevention: 25 % fly ash", "pass"),
        ("def", "curing_temperature: 160 degF", "pass"),
        ("def", "curing_temperature: 72 degC", "fail"),
        ("leaching", "w_cm: 0.45", "fail"),
        ("chloride", "", "fail"),
    ],
)
def test_avoidance(mechanism, mix, status):
    assert check(**aci("", mix, mechanism, method="avoidance"))["status"] == status


def test_stainless_steel_avoids_corrosion_and_sulfate_without_data_assumes_the_worst():
    parts = aci("", "", "chloride", method="avoidance", element="reinforcement: {type: stainless}")
    assert "shall be stainless" in clause_text(results(**parts))
    outcome = results(**aci("", "cement: Type II", "sulfate", method="avoidance"))
    assert (outcome.status, codes(outcome)) == ("fail", ["assumed"])


@pytest.mark.parametrize("key", ["precast", "mass_concrete"])
def test_hot_curing_brings_delayed_ettringite(key):
    assert "`def` acts on" in error(element=f"{key}: true").message


def test_what_a_blended_cement_holds_counts_against_the_limits():
    assert failed_criteria(check(**aci("classes: {aci318: F3}", "cement: CEM III/B"))) == ["Slag"]
    assert check(**aci("classes: {aci318: S2}", "cement: Type V, c3a: 13 %", "sulfate"))["status"] == "fail"


def test_doubtful_uses_are_warned_of():
    assert set(codes(results(**aci("classes: {aci318: F0}", kind="direct-deicing")))) == {"contradiction"}
    assert "gap" in codes(results(**aci("classes: {aci318: C2}", mechanism="chloride")))
