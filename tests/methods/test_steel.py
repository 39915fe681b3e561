"""Against SHRP2 R19A, Tables 1-10 and 1-13."""

import pytest

from support import check, error, example, pick


def steel(zone, method, face="", life=75):
    mitigation = f"steel-corrosion: {{method: {method}}}"
    return {
        "zone": f"type: buried, {zone}",
        "mix": None,
        "mitigation": mitigation,
        "face": face,
        "element": "material: steel",
        "life": life,
    }


def allowance(zone, options, provided="0.5 in", life=75):
    return steel(zone, f"corrosion-allowance, {options}", f"corrosion_allowance: {provided}", life)


@pytest.mark.parametrize(
    ("standard", "zone", "inches", "rounding"),
    [
        ("fhwa", "", 0.45, 0),
        ("fdot", "aggressivity: slight", 0.075, 0),
        ("fdot", "aggressivity: moderate", 0.15, 0),
        ("fdot", "aggressivity: extreme", 0.225, 0),
        ("en1993-5", "ground: undisturbed-soil", 0.07, 0.005),
        ("en1993-5", "ground: polluted-soil", 0.18, 0.005),
        ("en1993-5", "ground: aggressive-fill", 0.35, 0.005),
    ],
)
def test_table_1_10(standard, zone, inches, rounding):
    assert check(**allowance(zone, f"standard: {standard}"))["allowance"] / 25.4 == pytest.approx(
        inches, abs=rounding + 1e-9
    )


def test_one_side_other_lives_and_too_little():
    assert check(**allowance("", "standard: fhwa, sides: 1", life=50))["allowance"] == pytest.approx(
        0.003 * 50 * 25.4
    )
    assert check(**allowance("ground: aggressive-fill", "standard: en1993-5", life=60))[
        "allowance"
    ] == pytest.approx(7.5)
    assert check(**allowance("", "rate: 0.05 mm/year", provided="7.4 mm"))["status"] == "fail"
    assert error(**allowance("ground: polluted-soil", "standard: en1993-5", life=120)).code == "outside-table"


@pytest.mark.parametrize(
    ("system", "category", "years", "status"),
    [
        ("inorganic-zinc", "C4", (18, 24, 33), "pass"),
        ("inorganic-zinc", "C5-M", (15, 20, 27), "pass"),
        ("organic-zinc", "C4", (15, 20, 27), "pass"),
        ("organic-zinc", "C5-M", (12, 16, 22), "fail"),
    ],
)
def test_table_1_13(system, category, years, status):
    found = check(
        **steel(f"classes: {{iso12944: {category}}}", f"paint, system: {system}, required_life: 25 years")
    )
    assert tuple(round(found[name]) for name in ("touch_up", "maintenance_repaint", "full_repaint")) == years
    assert found["status"] == status


def test_paint_beyond_the_table_needs_its_own_life():
    assert "practical_life" in error(**steel("classes: {iso12944: CX}", "paint, system: organic-zinc")).fix
    assert check(**steel("", "paint, practical_life: 10 years", life=20))["status"] == "fail"


def test_the_overpass_has_the_steel_and_the_replaceable_parts():
    overpass = example("overpass")
    assert round(pick(overpass, "girders/all/steel-corrosion/paint")["full_repaint"]) == 33
    assert pick(overpass, "allowance:fhwa")["allowance"] == pytest.approx(0.45 * 25.4)
    assert pick(overpass, "bearings/product-life/declared-life")["criteria"][0]["limit"] == 50


def test_a_declared_life_that_is_too_short_fails():
    assert (
        check("declared-life", element="checks: {product-life: {method: declared-life, life: 74 years}}")[
            "status"
        ]
        == "fail"
    )


def test_a_row_for_soil_is_refused_in_the_splash_zone():
    parts = allowance("ground: undisturbed-soil", "standard: en1993-5")
    assert error(**parts | {"zone": parts["zone"].replace("buried", "splash")}).code == "outside-table"
