"""Columns and walls, against EN 1992-1-2 as its public transcriptions give it, and worked examples of eq.
5.7.
"""

import pytest

from support import check, error, failed_criteria, findings, pick, results


def member(shape, options, steel="diameter: 20 mm, links: 10 mm", cover=60, alpha_cc=1, **rest):
    return {
        "zone": "type: interior, mechanisms: [], classes: {en206: XC1}",
        "mix": "strength: C30/37",
        "mitigation": "",
        "face": f"cover: {cover} mm",
        "element": f"{shape}, reinforcement: {{{steel}}}, checks: {{fire: {{method: ec2, {options}}}}}",
        "life": 50,
        "top": f"national: {{name: Test, alpha_cc: {alpha_cc}}}",
    } | rest


def column(width, height, options, bars=4, **rest):
    shape = f"type: column, section: {{width: {width} mm, height: {height} mm}}"
    return member(shape, options, f"diameter: 20 mm, links: 10 mm, count: {bars}", **rest)


@pytest.mark.parametrize(
    ("size", "axis", "options", "bars", "minutes"),
    [
        (
            360,
            47,
            "effective_length: 2 m, load_ratio: 0.5735",
            8,
            150,
        ),  # a course, quoted by DEV_Etudes_structure
        (400, 57.5, "effective_length: 3 m, load_ratio: 0.7", 6, 150.52),  # EngineeringTools, record 16
    ],
)
def test_the_resistance_by_the_equation(size, axis, options, bars, minutes):
    found = check(**column(size, size, f"rating: R90, {options}", bars, cover=axis - 20, alpha_cc=0.85))
    assert found["fire_resistance"] == pytest.approx(minutes, abs=0.1)


@pytest.mark.parametrize(("size", "ratio", "bars", "axis"), [(350, 0.7, 4, 46.7), (300, 0.5, 8, 31.6)])
def test_the_axis_distance_by_the_equation(size, ratio, bars, axis):
    """The hand checks of DEV_Etudes_structure."""
    found = check(**column(size, size, f"rating: R90, load_ratio: {ratio}", bars, alpha_cc=0.85))
    assert found["axis_distance"] == pytest.approx(axis, abs=0.05)


@pytest.mark.parametrize(
    ("width", "options", "bars", "axis"),
    [
        (250, "rating: R60", 4, 46),
        (450, "rating: R90", 4, 53),
        (450, "rating: R90", 8, 40),
        (400, "rating: R90, load_ratio: 0.4", 4, 38),
        (175, "rating: R120, one_side: true", 4, 35),
    ],
)
def test_an_oblong_column_takes_table_5_2a(width, options, bars, axis):
    assert check(**column(width, 2 * width, options, bars))["axis_distance"] == axis


def test_a_tall_column_leaves_the_table():
    """By hand: 30 + (102.27 − 14.65 − 0 − 31.5) / 1.6, where the table would ask for 53."""
    tall = column(350, 350, "rating: R90, effective_length: 5 m")
    assert check(**tall)["axis_distance"] == pytest.approx(65.08, abs=0.01)


@pytest.mark.parametrize(
    "parts",
    [
        column(350, 350, "rating: R90, effective_length: 6.1 m"),
        column(350, 700, "rating: R90, effective_length: 3.1 m"),
        column(190, 190, "rating: R30"),
        column(300, 300, "rating: R240", cover=120),
    ],
)
def test_a_column_outside_both_ranges_fails(parts):
    assert check(**parts)["status"] == "fail"


@pytest.mark.parametrize(
    ("options", "thickness", "axis"),
    [
        ("rating: REI120", 160, 35),
        ("rating: R120", 220, 35),
        ("rating: REI120, one_side: false", 220, 35),
        ("rating: REI180, load_ratio: 0.35", 180, 40),
        ("rating: EI120", 120, None),
    ],
)
def test_tables_5_3_and_5_4(options, thickness, axis):
    found = check(**member(f"type: wall, section: {{thickness: {thickness} mm}}", options))
    assert (found["status"], found.get("axis_distance")) == ("pass", axis)
    thinner = check(**member(f"type: wall, section: {{thickness: {thickness - 1} mm}}", options))
    assert failed_criteria(thinner) == ["Thickness"]


def test_strand_lies_deeper_than_bars():
    """5.2(5), with Table 5.8: 30 + 15 − 12/2."""
    slab = member(
        "type: slab, section: {height: 200 mm}", "rating: REI90", "type: prestressing, diameter: 12 mm"
    )
    assert check(**slab)["required_cover"] == 39


def test_what_is_assumed_is_said():
    outcome = results(**member("type: column, section: {diameter: 400 mm}", "rating: R60"))
    said = " ".join(each.message for each in outcome.diagnostics)
    assert all(words in said for words in ("0.7", "four bars", "all sides", "3 m"))
    assert (pick(outcome)["status"], findings(outcome)) == ("pass", [])


def test_a_rating_that_fits_no_table_is_refused():
    assert "bears" in error(**column(300, 300, "rating: EI60")).message
    assert "columns and walls" in error(**member("type: footing", "rating: R60")).message
