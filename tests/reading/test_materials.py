"""Materials as engineers write them. Expected values are worked by hand."""

import re

import pytest

import sldc
from support import DEICING, check, clause_text, codes, error, errors, findings, pick, results

TESTED = "migration_coefficient: 7e-12 m2/s"


def inputs(found):
    return {name: item["value"] for name, item in found["inputs"].items()}


def binder_clause(mix):
    return re.search(
        r"The binder for Class A shall be (.*)\. Any",
        clause_text(results(mix=f"{mix}, ageing_exponent: 0.3, {TESTED}")),
    )[1]


@pytest.mark.parametrize(
    ("size", "mm"),
    [('"#5"', 15.875), ("No. 5", 15.875), ("No. 16", 15.875), ('"#10"', 32.258), ('"#18"', 57.3278)],
)
def test_bar_sizes_are_those_of_astm_a615(size, mm):
    found = check(mitigation="chloride: ec2", face=f"cover: 90 mm, reinforcement: {{diameter: {size}}}")
    assert inputs(found)["diameter"] == pytest.approx(mm)


@pytest.mark.parametrize(("size", "words"), [("No. 10", '"#3"'), ('"#12"', "#11, #14"), ("#5", "quotes")])
def test_a_doubtful_bar_size_is_refused(size, words):
    assert words in error(face=f"cover: 70 mm, reinforcement: {{diameter: {size}}}").fix


@pytest.mark.parametrize(
    ("steel", "clause"),
    [
        ("epoxy-coated", "epoxy"),
        ("galvanised", "galvanized"),
        ("A1035", "A1035"),
        ("316LN", "grade 316LN"),
        ("stainless 1.4462", "grade 1.4462"),
    ],
)
def test_resistant_bars_get_a_clause_and_no_credit(steel, clause):
    outcome = results(element=f"reinforcement: {{type: {steel}}}")
    assert pick(outcome)["beta"] == check()["beta"]
    assert clause in clause_text(outcome)


@pytest.mark.parametrize(
    ("mix", "words"),
    [
        ("binder: {cement: 450 lb/yd3, fly_ash: 150 lb/yd3}", "Portland cement with 25 % fly ash"),
        ("binder: {content: 400 kg/m3, ggbs: 160 kg/m3}", "Portland cement with 40 % slag"),
        (
            "binder: {cement: 70 %, pfa: 25 %, microsilica: 5 %}",
            "Portland cement with 25 % fly ash and 5 % silica fume",
        ),
        ("cement: Type IL(10), binder: {slag: 40 %}", "Type IL(10) with 40 % slag"),
        ("cement: IS(40)", "Type IS(40) with 40 % slag in all"),
        (
            "cement: Type IS(40), binder: {fly_ash: 20 %}",
            "Type IS(40) with 20 % fly ash and 32 % slag in all",
        ),
        (
            "cement: Type IS(40), binder: {cement: 300 kg/m3, slag: 100 kg/m3}",
            "Type IS(40) with 55 % slag in all",
        ),
        ("cement: Type IT(S25)(L10)", "Type IT(S25)(L10) with 25 % slag in all"),
        ("cement: CEM I 42.5 N", "CEM I 42.5 N"),
    ],
)
def test_binders(mix, words):
    assert binder_clause(mix) == words


def test_masses_give_the_content():
    found = check(
        zone=DEICING.replace("4 %", "18 lb/yd3"),
        mix=f"binder: {{cement: 450 lb/yd3, fly_ash: 150 lb/yd3}}, {TESTED}",
    )
    assert inputs(found)["surface_chloride"] == pytest.approx(3.0)


@pytest.mark.parametrize(
    ("mix", "code"),
    [
        ("binder: {cement: 300 kg/m3, fly_ash: 25 %}", "ambiguous"),
        ("binder: {fly_ash: 100 kg/m3}", "missing-key"),
        ("binder: {cement: 300 kg/m3, fly_ash: 100 kg/m3, content: 350 kg/m3}", "conflict"),
        ("binder: {cement: 80 %, fly_ash: 25 %}", "conflict"),
        ("binder: {slag: 40 %, ggbs: 50 %}", "repeated-key"),
        ("binder: {cement: Type IL}", "wrong-type"),
        ("cement: CEM II/B-V, binder: {cement: 300 kg/m3, fly_ash: 100 kg/m3}", "ambiguous"),
        ("cement: Type IS(40), binder: {slag: 20 %}", "conflict"),
        ("cement: Type IL(30)", "unknown-name"),
        ("cement: Type II(10)", "unknown-name"),
        ("air: 6 ± 1 %, air_tolerance: 2 %", "conflict"),
        ("exposure_resistance: [XRC2, XRC4]", "conflict"),
    ],
)
def test_a_binder_that_could_be_misread_is_refused(mix, code):
    assert error(mix=f"{mix}, ageing_exponent: 0.3, {TESTED}").code == code


def test_the_suffix_of_a_c595_cement_gives_its_resistance():
    def sulfate(cement):
        zone = "type: buried, mechanisms: [sulfate], soil_sulfate: 2500 ppm"  # 0.25 %: S2
        found = check(zone=zone, mix=f"cement: {cement}", mitigation="sulfate: aci318")
        return next(each["holds"] for each in found["criteria"] if each["title"].startswith("Sulfate"))

    assert [sulfate(each) for each in ("Type IL(HS)", "Type IL(10)(MS)", "Type IL")] == [True, False, None]


def test_a_ternary_blend_takes_the_lower_row_with_a_warning():
    for binder, exponent in (("fly_ash: 25 %, silica_fume: 5 %", 0.6), ("fly_ash: 20 %, slag: 30 %", 0.4)):
        outcome = results(mix=f"binder: {{{binder}}}, {TESTED}")
        assert (inputs(pick(outcome))["ageing_exponent"], codes(outcome)) == (exponent, ["assumed"])
    outcome = results(mix=f"binder: {{fly_ash: 10 %, silica_fume: 5 %}}, {TESTED}")
    assert (inputs(pick(outcome))["ageing_exponent"], codes(outcome)) == (0.3, ["assumed"])


def test_ppm_of_chloride_must_say_of_what():
    assert inputs(check(zone=DEICING.replace("4 %", "7000 ppm concrete")))[
        "surface_chloride"
    ] == pytest.approx(0.7 * 2300 / 350)
    assert error(zone=DEICING.replace("4 %", "19000 ppm")).code == "ambiguous"


@pytest.mark.parametrize(("air", "status"), [("6.5 ± 1.5 %", "pass"), ("6.5% +/- 1%", "fail")])
def test_the_tolerance_of_the_air_judges_its_results(air, status):
    parts = {
        "zone": "type: direct-deicing, mechanisms: [freeze-thaw]",
        "mitigation": "freeze-thaw: aci318",
        "mix": f"air: {air}",
    }
    assert (
        check(":air", element='as_built: {air: {readings: [5.2, 6.5, 7], unit: "%"}}', **parts)["status"]
        == status
    )


def test_an_unequal_tolerance_counts_its_lower_side_and_binds_both():
    cover = "cover: {nominal: 70 mm, tolerance: {plus: 5 mm, minus: 12 mm}}"
    assert check(face=cover)["beta"] == check(face="cover: {nominal: 70 mm, tolerance: 12 mm}")["beta"]
    assert (
        check(":cover", face=cover + ", as_built: {cover: {readings: [74, 75, 76, 81], unit: mm}}")["status"]
        == "fail"
    )


def test_a_round_pile():
    assert findings(results(element="section: {diameter: 750 mm}")) == []
    assert "quarter of the radius" in findings(results(element="section: {diameter: 400 mm}"))[0]["message"]
    assert error(element="section: {diameter: 750 mm, width: 750 mm}").code == "conflict"


def test_a_tidal_zone_is_a_splash_zone_to_concrete():
    tidal, splash = (check(zone=DEICING.replace("direct-deicing", kind)) for kind in ("tidal", "splash"))
    assert tidal["beta"] == splash["beta"]
    too_mild = results(zone=DEICING.replace("direct-deicing", "tidal, seawater: true, classes: {en206: XS2}"))
    assert "XS3" in findings(too_mild)[0]["message"]


POINTS = ", ".join(
    f"{{charge_passed: {q} C, migration_coefficient: {d}e-12 m2/s}}"
    for q, d in ((500, 2), (1000, 4), (2000, 10))
)
CORRELATED = f"binder: {{fly_ash: 25 %}}, correlation: {{source: Report 7, points: [{POINTS}]}}, "


def test_charge_passed_is_no_coefficient_without_a_correlation():
    outcome = results(mix="binder: {fly_ash: 25 %}, rcpt: 500 coulombs")
    assert pick(outcome)["basis"] == "partly specified"
    assert pick(outcome)["beta"] == check(mix="binder: {fly_ash: 25 %}")["beta"]
    assert "500 coulombs at 28 days" in clause_text(outcome)


def test_a_correlation_is_read_between_its_points_only():
    def coefficient(charge):
        return inputs(check(mix=CORRELATED + f"rcpt: {charge} C"))["migration_coefficient"]

    assert (coefficient(1500), coefficient(200)) == pytest.approx((7e-12, 2e-12), rel=1e-6, abs=0)
    assert error(mix=CORRELATED + "rcpt: 2500 C").code == "outside-table"
    assert error(mix=CORRELATED.replace("10e-12", "3e-12") + "rcpt: 1500 C").code == "conflict"
    kinder = results(mix=CORRELATED + "rcpt: 1500 C, migration_coefficient: 5e-12 m2/s")
    assert findings(kinder)[0]["kind"] == "contradiction"


def test_electrical_results_are_judged_and_converted():
    outcome = results(
        mix=CORRELATED + "rcpt: 1500 C",
        element="as_built: {rcpt: {readings: [1900, 2000, 1950], unit: coulombs}}",
    )
    assert pick(outcome, ":charge_passed")["status"] == "fail"
    assert inputs(pick(outcome, ":as-built"))["migration_coefficient"] == pytest.approx(
        9.7e-12, rel=1e-6, abs=0
    )
    for readings, status in (("300, 310, 290", "pass"), ("280, 290, 270", "fail")):
        parts = {
            "mix": "binder: {fly_ash: 25 %}, resistivity: 29 kΩ·cm",
            "element": f"as_built: {{resistivity: {{readings: [{readings}], unit: ohm-m}}}}",
        }
        assert check(":resistivity", **parts)["status"] == status


def asr(reactivity, structure, zone="direct-deicing", mix=""):
    return {
        "zone": f"type: {zone}, mechanisms: [aar]",
        "mix": f"aggregate_reactivity: {reactivity}, {mix}",
        "mitigation": f"aar: {{method: astm-c1778, structure_class: {structure}}}",
    }


@pytest.mark.parametrize(
    ("parts", "risk", "level"),
    [
        (asr("R1", "S3"), 4, "Y"),
        (asr("R2", "S3", "buried"), 4, "Y"),
        (asr("R2", "S4"), 5, "ZZ"),
        (asr("R1", "S3", "interior"), 3, "X"),
    ],
)
def test_the_levels_of_astm_c1778(parts, risk, level):
    """Its Tables 2 and 3."""
    outcome = results(**parts)
    assert (pick(outcome)["risk_level"], pick(outcome)["basis"]) == (risk, "specified")
    assert f"reach level {level} of" in clause_text(outcome)


def test_astm_c1778_can_fail():
    assert (
        check(**asr("R3", "S4"))["status"]
        == check(**asr("R1", "S3", mix="aar_prevention_level: X"))["status"]
        == "fail"
    )
    assert findings(results(**asr("R1", "S1")))[0]["kind"] == "departure"


@pytest.mark.parametrize("cement", ["Type IV", "CEM II/C-M", "Type IX"])
def test_another_cement_is_not_offered_as_a_spelling(cement):
    assert error(mix=f"cement: {cement}").fix.startswith("use one of")


ZONE_TYPES = [
    "buried",
    "submerged",
    "groundwater",
    "tidal",
    "splash",
    "direct-deicing",
    "indirect-deicing",
    "atmospheric",
    "interior",
]
HINTED = [
    ("freeze-thaw", "rilem-deterministic"),
    ("freeze-thaw", "en206"),
    ("chloride", "ehe08"),
    ("carbonation", "ehe08"),
    ("chloride", "as3600"),
    ("chloride", "ec2"),
    ("sulfate", "aci318"),
    ("steel-corrosion", "corrosion-allowance"),
    ("steel-corrosion", "{method: paint, system: organic-zinc}"),
    ("steel-corrosion", "{method: galvanizing, thickness: 85 um}"),
]


def with_hint(parts, problem):
    """The parts after doing what the fix says, with the first value that it offers; None if it is not
    of that kind.
    """
    if match := re.match(r"add `(standard: [\w-]+)`", problem.fix):
        return parts | {"mitigation": f"steel-corrosion: {{method: corrosion-allowance, {match[1]}}}"}
    entry = None
    if match := re.match(r"add `(.*)` to the zone", problem.fix):
        entry = match[1]
    elif match := re.match(r"add the one of ([\w-]+).* `classes: \{([\w-]+):", problem.fix):
        entry = f"classes: {{{match[2]}: {match[1]}}}"
    elif match := re.match(r"give the zone the `ground` that fits: `([\w-]+)`", problem.fix):
        entry = f"ground: {match[1]}"
    return entry and parts | {"zone": f"{parts['zone']}, {entry}"}


@pytest.mark.parametrize("kind", ZONE_TYPES)
@pytest.mark.parametrize(("mechanism", "method"), HINTED)
def test_a_hint_is_valid_where_it_is_offered(kind, mechanism, method):
    parts = {"zone": f"type: {kind}", "mitigation": f"{mechanism}: {method}", "life": 50}
    if mechanism == "steel-corrosion":
        parts |= {"mix": None, "element": "material: steel", "face": "corrosion_allowance: 5 mm"}
    else:
        parts["zone"] += f", mechanisms: [{mechanism}]"
        parts |= {
            "mix": "strength: C50/60, cement: CEM I, w_cm: 0.4, air: 5 %, binder: {content: 380 kg/m3}",
            "element": "reinforcement: {diameter: 16 mm}",
        }
    added = []
    for _ in range(5):
        try:
            problems = [each for each in results(**parts).diagnostics if each.code == "contradiction"]
        except sldc.SpecError:
            problems = errors(**parts)
        following = next(filter(None, (with_hint(parts, each) for each in problems)), None)
        if following is None:
            break
        added.append(following["zone"].rpartition(": ")[2].strip("{}[]"))
        parts = following
    blamed = [
        each.message
        for each in problems
        if each.code in ("contradiction", "outside-table", "repeated-key", "unknown-name")
    ]
    assert [
        message
        for message in blamed
        if any(re.search(rf"\b{name}\b", message) for name in added if name != kind)
    ] == []


def test_electrical_results_from_a_later_age_are_a_gap():
    files = {"r.csv": "Age,Charge (coulombs)\n56,700\n56,750\n56,800\n"}
    parts = {"element": "as_built: {rcpt: {file: r.csv, column: Charge (coulombs)}}"}
    mix = "binder: {fly_ash: 25 %}, rcpt: 1000 C"
    assert "56 days" in findings(results(files, mix=mix, **parts))[0]["message"]
    assert findings(results(files, mix=mix + ", electrical_test_age: 56 days", **parts)) == []


def test_results_for_a_cube_grade_must_be_of_cubes():
    parts = {"mix": f"binder: {{fly_ash: 25 %}}, strength: M40, {TESTED}"}
    assert (
        "cube_strength"
        in error(element="as_built: {strength: {readings: [34, 35, 36], unit: MPa}}", **parts).fix
    )
