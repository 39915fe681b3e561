"""Against the UTHM slides, EN 1992-1-1 and -1-2, hand calculations, and the structuralcodes package."""

import math

import pytest
from structuralcodes.codes import ec2_2004

from sldc.compiler.models.ec2_serviceability import basic_span_depth
from support import check, codes, error, example, failed_criteria, pick, results, step

BARS = "count: 4, diameter: 20 mm, links: 8 mm"
LOADS = "loads: {line: {permanent: 18 kN/m, variable: 9 kN/m}}"


def member(
    subject,
    options="",
    steel=BARS,
    loads=LOADS,
    shape="type: beam, section: {width: 300 mm, height: 500 mm}",
    system="simply-supported",
    span=6,
    exposure="XC3",
    cover=32,
    top="",
):
    """By default d = 450 mm, M_Ed = 170.1 kNm and M_qp = 93.15 kNm."""
    return {
        "zone": f"type: interior, mechanisms: [], classes: {{en206: {exposure}}}",
        "mix": "strength: C30/37, max_aggregate: 20 mm",
        "mitigation": "",
        "face": f"cover: {cover} mm",
        "element": f"{shape}, span: {span} m, system: {system}, {loads}, "
        f"reinforcement: {{yield_strength: 500 MPa, {steel}}}, "
        f"checks: {{{subject}: {{method: ec2, {options}}}}}",
        "life": 50,
        "top": top,
    }


def slab(subject, options="", height=180, steel="diameter: 12 mm, spacing: 200 mm", more="", **rest):
    loads = "loads: {line: {permanent: 6 kN/m, variable: 3 kN/m}}"
    return member(
        subject, options, steel, loads, f"type: slab, {more}section: {{height: {height} mm}}", span=4, **rest
    )


def test_the_slides_span_depth_example():
    """Unrounded, and with the right eq. 7.16b; the slides print 17.08 and 15.48."""
    found = pick(example("eurocode-building"), "transfer-beam/deflection/ec2")
    assert (found["basic_span_depth"], found["allowable_span_depth"], found["span_depth"]) == pytest.approx(
        (16.98, 15.31, 12.23), abs=0.01
    )


@pytest.mark.parametrize(
    ("factor", "printed"), [(1, (14, 20)), (1.3, (18, 26)), (1.5, (20, 30)), (1.2, (17, 24)), (0.4, (6, 8))]
)
def test_table_7_4n(factor, printed):
    assert [basic_span_depth(factor, 30, ratio, 0) for ratio in (0.015, 0.005)] == pytest.approx(
        printed, abs=1.0 + 1e-9
    )


def test_the_factors_on_the_span_depth_ratio():
    def allowed(options="", span=10, steel="area: 2000 mm2, required_area: 1000 mm2", flange="", **rest):
        shape = f"type: beam, section: {{width: 300 mm, effective_depth: 450 mm{flange}}}"
        steel += ", compression: {depth: 50 mm}"  # the loads need some on the long spans
        found = check(**member("deflection", options, steel, shape=shape, span=span, **rest))
        return found["allowable_span_depth"] / found["basic_span_depth"]

    assert allowed() == pytest.approx(2 * 0.7)
    assert allowed("partitions: false") == pytest.approx(2)
    assert allowed(span=6, flange=", flange_width: 1000 mm") == pytest.approx(2 * 0.8)
    assert allowed(system="flat-slab") == pytest.approx(2 * 0.85)
    assert allowed(span=6, top="national: {name: N, steel_factor_cap: 1.5}") == pytest.approx(1.5)
    assert "Span over effective depth" in failed_criteria(
        check(
            **member(
                "deflection",
                span=9,
                steel="area: 2000 mm2, required_area: 1950 mm2, diameter: 25 mm, links: 8 mm",
            )
        )
    )


def test_required_steel():
    """By hand: K = 0.0933, z = 450 (0.5 + √(0.25 − K/1.333)) = 415.9 mm."""
    assert check(**member("capacity"))["required_steel"] == pytest.approx(
        170.1e6 / (434.78 * 415.9), rel=1e-3
    )
    assert check(**member("capacity", steel="count: 2, diameter: 20 mm, links: 8 mm"))["status"] == "fail"


def test_compression_steel():
    """By hand with α_cc = 0.85: K′ = 0.1673, z = 0.82 d, and both steels yield."""
    parts = member(
        "capacity",
        steel=f"{BARS}, compression: {{depth: 50 mm}}",
        loads="loads: {design_moment: 400 kNm}",
        top="national: {name: N, alpha_cc: 0.85}",
    )
    carried = 0.16728 * 30 * 300 * 450**2
    compression = (400e6 - carried) / (434.78 * 400)
    found = check(**parts)
    assert found["required_compression_steel"] == pytest.approx(compression, rel=1e-3)
    assert found["required_steel"] == pytest.approx(carried / (434.78 * 369) + compression, rel=1e-3)


def test_unstated_bars_are_specified():
    found = check(**member("capacity", steel="diameter: 20 mm, links: 8 mm"))
    assert (step(found, "Fewest bars"), found["basis"]) == (3, "partly specified")


def test_calculated_deflection():
    """By hand: E = 10946, α_e = 18.27, I₁ = 3.883e9, I₂ = 2.243e9, S₁ = 219600, S₂ = 320400, ζ = 0.9245."""
    flexibility = 0.0755 / 3.883e9 + 0.9245 / 2.243e9
    shrinkage = 4e-4 * 18.27 * (0.0755 * 219600 / 3.883e9 + 0.9245 * 320400 / 2.243e9)
    found = check(**member("deflection", "approach: calculated, creep: 2, shrinkage: 0.0004"))
    assert found["deflection"] == pytest.approx(
        6000**2 * (5 / 48 * 93.15e6 / 10946 * flexibility + shrinkage / 8), rel=3e-3
    )
    assert failed_criteria(found) == ["Deflection after construction"]


@pytest.mark.parametrize(
    ("count", "diameter", "stress"), [(4, 20, 200), (3, 25, 310), (5, 12, 120), (2, 16, 250)]
)
def test_crack_widths_match_structuralcodes(count, diameter, stress):
    steel = f"count: {count}, diameter: {diameter} mm, links: 8 mm"
    found = check(**member("cracking", f"approach: calculated, steel_stress: {stress} MPa", steel))
    area, depth, ratio = count * math.pi * diameter**2 / 4, 460 - diameter / 2, 200_000 / ec2_2004.Ecm(38)
    axis = (-ratio * area + math.sqrt((ratio * area) ** 2 + 600 * ratio * area * depth)) / 300
    share = ec2_2004.rho_p_eff(area, 0, 0, 300 * ec2_2004.hc_eff(500, depth, axis))
    strain = ec2_2004.eps_sm_eps_cm(stress, ratio, share, 0.4, ec2_2004.fctm(30), 200_000)
    assert found["crack_width"] == pytest.approx(
        ec2_2004.wk(ec2_2004.sr_max_close(40, diameter, share, 0.8, 0.5), strain)
    )
    assert (found["crack_width"] > 0.3) == ("Crack width" in failed_criteria(found))


def test_crack_control_by_tables():
    def by_tables(stress, steel=BARS, **rest):
        return check(**member("cracking", f"steel_stress: {stress} MPa", steel, **rest))

    # By hand: the spacing is 66.7 mm, which Table 7.3N allows up to 346.7 MPa for 0.3 mm.
    assert (by_tables(346)["status"], by_tables(347)["status"], by_tables(500)["status"]) == (
        "pass",
        "fail",
        "fail",
    )
    assert by_tables(347, exposure="XC1")["status"] == "pass"
    assert by_tables(300, top="national: {name: N, crack_width: {XC3: 0.2 mm}}")["status"] == "fail"
    # Eq. 7.6N gives φ* = 20.02 mm, so Table 7.2N allows 222.1 MPa.
    assert step(by_tables(200), "Stress that the bar size allows") == pytest.approx(222.1, abs=0.1)
    assert by_tables(200)["min_steel"] == pytest.approx(0.4 * 0.86 * 2.8965 * 75000 / 346.67, rel=1e-3)
    estimated = check(**member("cracking"))["steel_stress"]
    assert estimated == pytest.approx(434.78 * 93.15 / 170.1 * 940.7 / 1256.6, rel=1e-3)


@pytest.mark.parametrize(
    ("parts", "failing"),
    [
        (member("detailing"), []),
        (member("detailing", steel="count: 6, diameter: 20 mm, links: 8 mm"), ["Clear spacing"]),
        (
            member("detailing", steel="count: 2, diameter: 10 mm, links: 8 mm"),
            ["Tension steel, against the minimum"],
        ),
        (
            member("detailing", steel=f"{BARS}, compression: {{area: 6001 mm2}}"),
            ["Compression steel, against the maximum"],
        ),
        (slab("detailing", steel="diameter: 12 mm, spacing: 260 mm"), ["Spacing of the main bars"]),
        (slab("detailing", "peak_moment: false", steel="diameter: 12 mm, spacing: 400 mm"), []),
        (
            slab("detailing", steel="diameter: 12 mm, spacing: 200 mm, secondary_area: 100 mm2"),
            ["Secondary steel"],
        ),
    ],
)
def test_detailing(parts, failing):
    assert failed_criteria(check(**parts)) == failing


def test_the_slides_fire_example():
    """An axis distance of 40 mm needs 22 mm of cover; the slides add 10 mm, which the standard does not."""
    shape = "type: beam, section: {width: 200 mm}"
    assert check(**member("fire", "rating: R60", shape=shape))["required_cover"] == 22
    assert check(**member("fire", "rating: R60, add_deviation: true", shape=shape))["required_cover"] == 32


@pytest.mark.parametrize(
    ("parts", "axis", "status"),
    [
        (member("fire", "rating: R120"), 55, "fail"),
        (member("fire", "rating: R120", system="interior-span"), 35, "pass"),
        (member("fire", "rating: R240", shape="type: beam, section: {width: 270 mm}", cover=120), 90, "fail"),
        (slab("fire", "rating: REI90"), 30, "pass"),
        (slab("fire", "rating: REI180", more="span_ratio: 1.4, "), 30, "pass"),
        (slab("fire", "rating: REI180", more="span_ratio: 1.8, "), 40, "fail"),
        (slab("fire", "rating: REI240", height=170, cover=70), 65, "fail"),
        (slab("fire", "rating: REI90", system="flat-slab"), 25, "fail"),
    ],
)
def test_fire_tables(parts, axis, status):
    found = check(**parts)
    assert (found["axis_distance"], found["status"]) == (axis, status)


def test_what_the_section_cannot_have_is_refused():
    assert "analysis" in error(**member("capacity", system="end-span")).fix
    assert (
        error(
            **member(
                "capacity",
                shape="type: beam, section: {width: 300 mm, height: 500 mm, effective_depth: 480 mm}",
            )
        ).code
        == "conflict"
    )
    assert (
        "beams and slabs"
        in error(**member("capacity", shape="type: column, section: {width: 300 mm, height: 500 mm}")).message
    )


@pytest.mark.parametrize(
    "parts",
    [
        slab("capacity", steel="diameter: 12 mm, count: 10, spacing: 250 mm"),
        member("capacity", steel="diameter: 20 mm, spacing: 50 mm, links: 8 mm"),
        member("cracking", steel=f"{BARS}, bundle: 2"),
        member(
            "cracking",
            shape="type: beam, section: {width: 300 mm, height: 500 mm, flange_width: 2 m}",
            system="cantilever",
        ),
        member("capacity", steel=f"{BARS}, tendon: strand"),
        member(
            "capacity", steel=f"{BARS}, compression: {{depth: 5 mm}}", loads="loads: {design_moment: 400 kNm}"
        ),
    ],
)
def test_steel_that_would_be_misread_is_refused(parts):
    assert error(**parts).code == "conflict"


def test_the_steel_of_the_face_counts_and_must_fit():
    assert check(**slab("capacity"))["status"] == "pass"
    assert (
        check(**slab("capacity") | {"face": "cover: 32 mm, reinforcement: {diameter: 8 mm}"})["status"]
        == "fail"
    )
    crowded = check(**member("capacity", steel="count: 14, diameter: 16 mm, links: 8 mm"))
    assert failed_criteria(crowded) == ["Width of the bars in one layer"]


def test_a_stated_required_area_wins_but_the_bars_must_carry_the_loads():
    outcome = results(**member("capacity", steel=f"{BARS}, required_area: 300 mm2"))
    assert (pick(outcome)["required_steel"], outcome.status) == (300, "pass")
    assert "departure" not in codes(outcome)  # the bars carry the loads, so nothing rests on it
    weak = check(**member("capacity", steel="count: 2, diameter: 20 mm, links: 8 mm, required_area: 300 mm2"))
    assert failed_criteria(weak) == ["Tension steel, against the loads"]


@pytest.mark.parametrize(("stated", "used", "warnings"), [(100, 170.1, 1), (200, 200, 0)])
def test_a_design_moment_does_not_hide_larger_loads(stated, used, warnings):
    outcome = results(**member("capacity", loads=f"{LOADS[:-1]}, design_moment: {stated} kNm}}"))
    assert step(pick(outcome), "Moment ratio") == pytest.approx(used * 1e6 / (300 * 450**2 * 30))
    assert codes(outcome).count("contradiction") == warnings


def test_a_steel_stress_below_what_the_loads_give_is_a_finding_only_if_the_pass_rests_on_it():
    """By hand: 93.15 kNm over 1257 mm² and 450 mm is 165 MPa, and over 628 mm² twice that."""
    assert "departure" not in codes(results(**member("cracking", "steel_stress: 100 MPa")))
    two_bars = "count: 2, diameter: 20 mm, links: 8 mm"
    assert "departure" in codes(results(**member("cracking", "steel_stress: 100 MPa", two_bars)))


def test_an_overloaded_beam_fails_without_being_asked_for_its_compression_steel():
    found = check(**member("capacity", loads="loads: {design_moment: 500 kNm}"))
    assert (failed_criteria(found), found["inputs"]["compression.depth"]["value"]) == (["Tension steel"], 50)


def test_loads_without_a_check_are_warned_of():
    assert codes(results(element=LOADS)) == ["gap"]


@pytest.mark.parametrize("depth", ["height: 500 mm", "effective_depth: 450 mm"])
@pytest.mark.parametrize(("cover", "status"), [(35, "pass"), (150, "fail"), (490, "fail")])
def test_bars_built_too_deep_weaken_the_member(depth, cover, status):
    """By hand, 1257 mm² carry 170.1 kNm down to an effective depth of about 360 mm."""
    parts = member("capacity", shape=f"type: beam, section: {{width: 300 mm, {depth}}}")
    outcome = results(**parts | {"face": f"cover: 32 mm, as_built: {{cover: {cover} mm}}"})
    assert (pick(outcome, "ec2")["status"], pick(outcome, "as-built")["status"]) == ("pass", status)
    assert b"E: load-bearing capacity" in outcome.render("html")


def test_an_area_beyond_that_of_the_bars_is_warned_of():
    outcome = results(**member("capacity", steel="count: 2, diameter: 20 mm, links: 8 mm, area: 1257 mm2"))
    assert any("the area of the stated bars" in each.message for each in outcome.diagnostics)


def test_a_stated_required_area_does_not_hide_loads_beyond_any_design():
    """By hand: M_Ed is 252 kNm on a depth of 82 mm, which is K = 1.25."""
    steel = "diameter: 12 mm, spacing: 200 mm, required_area: 300 mm2"
    loads = "loads: {line: {permanent: 60 kN/m, variable: 30 kN/m}}"
    parts = member("capacity", "", steel, loads, "type: slab, section: {height: 120 mm}", span=4)
    assert error(**parts).fix == "use a deeper section"
    steel = "area: 565 mm2, required_area: 300 mm2"
    parts = member("capacity", "", steel, loads, "type: slab, section: {effective_depth: 82 mm}", span=4)
    assert "needs `compression.depth`" in error(**parts).message
