"""Expected values are by hand, from the rules as docs/field-data.md gives them."""

import pytest

import sldc
from sldc.compiler.clauses.acceptance_rules import small_sample_factor
from sldc.renderers.diff.difference import compare_results
from support import DEICING, FLY_ASH, codes, failed_criteria, findings, pick, results, spec

ACI = {
    "zone": "type: direct-deicing, mechanisms: [freeze-thaw]",
    "mitigation": "freeze-thaw: aci318",
    "mix": "w_cm: 0.40, strength: 5000 psi, air: 6 %, max_aggregate: 1 in",
    "face": "",
}
EN = ACI | {"mitigation": "freeze-thaw: en206", "mix": "w_cm: 0.45, strength: C30/37, air: 4 %"}
LOT_A = "Lot,Age,Strength (psi)\n" + "A,28,6000\n" * 3
COVER = "cover: {nominal: 90 mm, tolerance: 10 mm}, as_built: {cover: %s}"


def judged(parts, key, readings, unit, **more):
    return results(**parts, element=f"as_built: {{{key}: {{readings: {readings}, unit: '{unit}'}}}}", **more)


def failures(outcome, key):
    return [title.partition(", ")[2] for title in failed_criteria(pick(outcome, f"test-results:{key}"))]


def test_the_factors_of_en_1990_table_d1():
    printed = {3: 3.37, 4: 2.63, 5: 2.33, 6: 2.18, 8: 2.00, 10: 1.92, 20: 1.76, 30: 1.73}
    assert {size: small_sample_factor(size) for size in printed} == pytest.approx(printed, abs=0.015)


@pytest.mark.parametrize(
    ("strength", "readings", "failing"),
    [
        (5000, [5620, 5480, 4890, 5900, 5750, 5610], []),
        (5000, [5620, 5480, 4500, 5900, 5750, 5610], []),
        (5000, [5620, 5480, 4490, 5900, 5750, 5610], ["lowest result"]),
        (5000, [6000, 4900, 4950, 5100, 6000, 6000], ["lowest mean of three in a row"]),
        (8000, [8900, 7250, 8900, 8900, 8900, 8900], []),
        (8000, [8900, 7150, 8900, 8900, 8900, 8900], ["lowest result"]),
    ],
)
def test_strength_by_aci_318(strength, readings, failing):
    parts = ACI | {"mix": ACI["mix"].replace("5000", str(strength))}
    assert failures(judged(parts, "strength", readings, "psi"), "strength") == failing


@pytest.mark.parametrize(
    ("readings", "failing", "needs_certificate"),
    [
        ([26, 38, 39], [], False),
        ([25.5, 39, 39], ["lowest result"], False),
        ([30, 30.5, 31], ["mean"], False),
        ([32, 33, 34], [], True),
        ([31, 32, 31, 32, 31], ["mean"], False),
        ([40, 40, 31, 32, 31, 32, 31, 32], ["lowest mean of six in a row"], False),
        ([32, 34] * 8, [], False),  # 33 less 1.48 times 1.03
        ([29, 37] * 8, [], True),
    ],
)
def test_strength_by_en_206(readings, failing, needs_certificate):
    outcome = judged(EN, "strength", readings, "MPa")
    asked = any("certified" in each["message"] for each in findings(outcome))
    assert (failures(outcome, "strength"), asked) == (failing, needs_certificate)
    certified = judged(EN, "strength", readings, "MPa", top="acceptance: {certified_plant: true}")
    assert not any("certified" in each["message"] for each in findings(certified))


def test_without_a_code_every_result_must_reach_the_strength():
    parts, readings = {"mix": f"{FLY_ASH}, strength: 5000 psi"}, [5620, 5480, 4890, 5900, 5750, 5610]
    assert judged(parts, "strength", readings, "psi").status == "fail"
    assert judged(parts, "strength", readings, "psi", top="acceptance: {code: aci318}").status == "pass"


@pytest.mark.parametrize(
    ("parts", "readings", "failing"),
    [
        (ACI, [2.0, 2.5, 8.5, 8.0, 7.5, 9.0], ["lowest result", "highest result"]),
        (ACI, [4.5, 5.5, 5.8, 7.5], []),
        (EN, [3.5, 4.5, 8.0], []),
        (EN, [3.4, 4.5, 5.0], ["lowest result"]),
        (EN, [3.6, 3.7, 4.1], ["mean"]),
    ],
)
def test_air_is_a_range(parts, readings, failing):
    assert failures(judged(parts, "air", readings, "%"), "air") == failing


def test_a_tolerance_on_air_beyond_that_of_shrp2_needs_a_reason():
    def keys(tolerance, lowest):
        outcome = judged(ACI, "air", [lowest, 6, 7], "%", top=f"acceptance: {{air_tolerance: {tolerance} %}}")
        assert outcome.status == "pass"
        return [each["key"] for each in findings(outcome)]

    assert (keys(2, 4), keys(4, 4), keys(4, 3)) == ([], [], ["acceptance.air_tolerance"])


@pytest.mark.parametrize(
    ("stated", "value"),
    [
        ("{readings: [88, 90, 92], unit: mm}", 90 - 3.37 * 2),
        ("{readings: [60, 120, 70, 112, 90], unit: mm, tolerance: 10 mm}", 90.4 - 2.335 * 25.9),
        ("{readings: [88, 90, 92], unit: mm, sd: 5 mm}", 90 - 3.37 * 5),
        ("{readings: [85, 85, 85], unit: mm, sd: 0}", 75),
        ("81 mm", 71),
    ],
)
def test_cover_by_its_measured_scatter(stated, value):
    first = pick(results(face=COVER % stated), "test-results:cover")["criteria"][0]
    assert (first["value"], first["limit"]) == (pytest.approx(value, abs=0.1), pytest.approx(80))


def test_the_as_built_model_takes_the_measured_scatter_too():
    outcome = results(face=COVER % "{readings: [60, 120, 70, 112, 90], unit: mm, tolerance: 10 mm}")
    assert pick(outcome, "as-built")["inputs"]["cover"]["distribution"]["sd"] == pytest.approx(25.9, abs=0.05)


@pytest.mark.parametrize(
    "stated", ["95 mm", "{readings: [95, 96], unit: mm}", "{lots: {a: [94, 95, 96], b.1: [95]}, unit: mm}"]
)
def test_too_few_readings_are_a_finding(stated):
    outcome = results(face=COVER % stated)
    assert (outcome.status, [each["key"].rpartition(".f.")[2] for each in findings(outcome)]) == (
        "pass",
        ["as_built.cover"],
    )


def test_a_poor_lot_does_not_hide_among_good_ones():
    lots = "{lots: {A: [5, 5, 5.2], B: [7.5, 8, 7.2], C: [3, 3, 11.5]}, unit: m2/s}"
    for digit in "0123456789":
        lots = lots.replace(f"{digit},", f"{digit}e-12,").replace(f"{digit}]", f"{digit}e-12]")
    outcome = results(element=f"as_built: {{migration_coefficient: {lots}}}")
    assert failures(outcome, "migration_coefficient") == ["mean, lot B", "highest result, lot C"]


def test_failing_readings_are_named_and_a_running_mean_follows_the_dates():
    rows = "A,01/05/2026,Pier 1,4900\n,20/05/2026,Pier 2,6000\n"
    rows += "B,02/05/2026,Deck,4400\n,21/05/2026,Deck,6000\n,03/05/2026,Wall,5300\n"
    outcome = results(
        {"tests.csv": f"Lot,Date,Location,Strength (psi)\n{rows}"},
        **ACI,
        element="as_built: {strength: {file: tests.csv}}",
    )
    running, _, lowest = pick(outcome, "test-results:strength")["criteria"]
    assert running["value"] == pytest.approx((4900 + 4400 + 5300) / 3 / 145.04, abs=0.01)
    assert (lowest["title"], lowest["readings"]) == (
        "Cylinder strength, lowest result, lot B",
        "row 4, 02/05/2026, at Deck: 30.34 MPa",
    )
    assert "row 4, 02/05/2026, at Deck" in outcome.render("html").decode()


def test_a_waiver_of_one_property_leaves_the_others_and_the_sum_follows():
    built = (
        "as_built: {air: {readings: [4 %, 6 %, 6 %]}, strength: {readings: [4400, 6000, 6000], unit: psi}}"
    )
    waiver = '{check: "s/e/conformity/test-results%s", criterion: %s, accepted: %s, '
    waiver += "reason: Cores pass., approver: O}"
    strength, air = (
        waiver % (":strength", "lowest result", "4400 psi"),
        waiver % ("", "air content lowest", "4 %"),
    )

    def statuses(*waivers):
        text = spec(**ACI, element=built, top=f"waivers: [{', '.join(waivers)}]")
        return [check.status for check in sldc.check_text(text).checks.values()][1:]

    assert (statuses(strength), statuses(strength, air)) == (["fail", "fail", "waived"], ["waived"] * 3)


def test_each_limit_that_is_applied_stands_in_a_clause():
    built = "as_built: {air: {readings: [5 %, 6 %, 6 %]}, strength: {readings: [36, 40, 41], unit: MPa}}"
    outcome = results(
        zone=DEICING.replace("[chloride]", "[chloride, freeze-thaw]"),
        mitigation="chloride: fib34, freeze-thaw: aci318",
        mix=f"{FLY_ASH}, strength: 40 MPa, air: 6 %, max_aggregate: 1 in",
        face=COVER % "{readings: [88, 90, 92], unit: mm}",
        element=built,
    )
    issued = outcome.render("md").decode()
    scheduled = (
        "three consecutive results, minimum | 40 MPa |",
        "Every result, minimum | 36 MPa |",
        "Every result, minimum | 4.5 % |",
        "Every result, maximum | 7.5 % |",
        "| 80 mm | 70 mm |",
    )
    assert [words for words in scheduled if words not in issued] == []
    clauses = " ".join(each["test"] for each in outcome.to_dict()["clauses"])
    expected = (
        "Every mean of three consecutive results shall be at least 40 MPa. "
        "Every result shall be at least 36 MPa.",
        "Every result shall be at least 4.5 %. Every result shall be at most 7.5 %.",
        "the mean less k standard deviations shall be at least 80 mm",
        "Every result shall be at least 70 mm.",
    )
    assert [words for words in expected if words not in clauses] == []
    assert [each["limit"] for each in pick(outcome, "test-results")["criteria"]] == pytest.approx(
        [4.5, 7.5, 40, 36, 80, 70]
    )


def from_file(text, parts=ACI, more="", **others):
    return results(
        {"t.csv": text}, **parts, element=f"as_built: {{strength: {{file: t.csv, {more}}}}}", **others
    )


def gaps(outcome):
    return " ".join(each["message"] for each in findings(outcome) if "as_built" in each["key"])


@pytest.mark.parametrize(
    ("dates", "doubt"),
    [
        ("2026-05-01 2026-05-02 soon 2026-05-04", "row 4 has no readable date"),
        ("01/02/26 02/01/26 03/02/26 04/02/26", ""),
        ("03/02/26 02/03/26 01/04/26 04/01/26", "the day or the month first"),
    ],
)
def test_an_order_in_doubt_is_a_gap(dates, doubt):
    rows = "".join(f"{date},6000\n" for date in dates.split())
    found = gaps(from_file(f"Sampled,Strength (psi)\n{rows}"))
    assert doubt in found if doubt else not found


def test_results_of_two_ages_are_a_gap_until_one_is_chosen():
    text = "Age (days),Strength (psi)\n" + "28,4900\n56,6500\n" * 3
    assert "differ in `Age (days)`: 28, 56" in gaps(from_file(text))
    chosen = from_file(text, more="where: {Age: 28}")
    assert (failures(chosen, "strength"), gaps(chosen)) == (["lowest mean of three in a row"], "")


def test_lots_of_one_do_not_escape_the_mean():
    outcome = from_file(
        "Pour,Strength (MPa)\nA,28\nB,29\nC,28\n", EN, top="acceptance: {certified_plant: true}"
    )
    assert "each is a lot by itself" in gaps(outcome)


def test_a_new_failure_does_not_hide_behind_a_waived_one():
    def status(readings, more=""):
        return judged(ACI, "air", readings, "%", top=waiver_of_air(more)).status

    assert (status([4, 6, 6]), status([4, 4.2, 6]), status([4, 4.2, 6], "failures: 2")) == (
        "pass",
        "fail",
        "pass",
    )
    assert "wide-waiver" in codes(judged(ACI, "air", [4, 6, 6], "%", top=waiver_of_air("failures: 5")))


def waiver_of_air(more):
    waiver = f"criterion: lowest result, accepted: 4 %, reason: Cores pass., approver: O, {more}"
    return f'waivers: [{{check: "s/e/conformity/test-results:air", {waiver}}}]'


@pytest.mark.parametrize("age", ["28.0", "29", "28d", "28 days", "ditto", ""])
def test_where_knows_other_spellings_and_counts_what_it_leaves_out(age):
    text = f"Age,Strength (psi)\n7,3000\n28,6000\n28,6000\n{age},4000\n"
    outcome = from_file(text, more="where: {Age: 28}")
    assert failures(outcome, "strength") == ["lowest result"]
    data = pick(outcome, ":strength")["inputs"]["strength"]["data"]
    assert "left out: 1 with 7" in data["description"]


def test_where_does_not_guess_a_forgotten_cell():
    with pytest.raises(sldc.SpecError, match="row 6"):
        from_file("Age,Strength (psi)\n" + "28,6000\n" * 3 + "7,3000\n,4000\n", more="where: {Age: 28}")


@pytest.mark.parametrize(
    ("text", "where", "doubt"),
    [
        ("Age,Strength (psi)\n" + "56,6000\n" * 3, "", "at 56 days"),
        ("Sample,Strength (psi)\n1,6000\n1,6100\n2,6000\n", "", "several strengths for sample 1"),
        ("Sample,Strength (psi)\n1a,6000\n1b,6100\n2,6000\n", "", "several strengths for sample 1"),
        (LOT_A + "B,7,2000\nC,28,6000\n", "where: {Age: 28}", "for lot B"),
        (LOT_A + "A,82,2000\n", "where: {Age: 28}", "is 82, which may be meant"),
        (LOT_A + "A pump,28,2000\n", "where: {Lot: A}", "is A pump, which may be meant"),
        (LOT_A + "28,2000\n", "", "too few cells in row 5"),
        (LOT_A + "Lot A mean,28,6000\n", "", "seems to sum up"),
        ("Station,Strength (psi)\n" + "1,6000\n2,6100\n3,6200\n" * 2, "", "twice"),
    ],
)
def test_results_that_are_not_what_the_rule_means_are_a_gap(text, where, doubt):
    assert doubt in gaps(from_file(text, more=where))


def test_the_loads_of_one_day_go_by_the_clock():
    rows = zip(["8:00", "2:00 pm", "9:00", "3:00 pm", "10:00"], [4900, 6000, 4900, 6000, 4900], strict=True)
    text = "Cast,Time,Strength (psi)\n" + "".join(f"2026-05-01,{time},{value}\n" for time, value in rows)
    assert failures(from_file(text), "strength") == ["lowest mean of three in a row"]


def test_a_lot_of_cover_has_its_own_scatter():
    lots = "{lots: {A: [89, 90, 91, 90], B: [120, 121, 119, 120]}, unit: mm}"
    assert failures(results(face=COVER % lots), "cover") == []


def test_a_stated_tolerance_counts_where_no_method_reads_the_cover():
    outcome = results(**ACI | {"face": COVER % "{readings: [75, 90, 105, 90], unit: mm}"})
    assert failures(outcome, "cover") == ["mean less k sd"]


@pytest.mark.parametrize(
    ("key", "unit", "readings", "option"),
    [
        ("strength", "MPa", [38, 39, 40], "certified_plant: true"),
        ("strength", "MPa", [38, 39, 40], "code: aci318"),
        ("air", "%", [4.5, 5, 5], "air_tolerance: 2 %"),
    ],
)
def test_a_kinder_rule_is_a_regression(key, unit, readings, option):
    tops = ("", f"acceptance: {{{option}}}")
    before, after = (judged(EN, key, readings, unit, top=top).to_dict() for top in tops)
    assert compare_results(before, after, "").regressions


@pytest.mark.parametrize("more", ["B,7,4000\n", LOT_A, "B,27,6000\n"])
def test_a_young_lot_and_an_appended_export_are_no_gap(more):
    assert gaps(from_file(LOT_A + more, more="where: {Age: 28}")) == ""


@pytest.mark.parametrize(
    ("before", "after"), [("B,28,4000\n", "B,28,4000\nC,28,4000\n"), ("B,28,6000\n", "A,28,6000\n")]
)
def test_a_further_failure_and_a_result_moved_to_another_lot_are_regressions(before, after):
    assert compare_results(*(from_file(LOT_A + rows).to_dict() for rows in (before, after)), "").regressions


def test_a_limit_lowered_to_meet_the_results_is_a_regression():
    before, after = (
        judged(ACI | {"mix": ACI["mix"].replace("5000", specified)}, "strength", [5200] * 3, "psi").to_dict()
        for specified in ("6000", "5000")
    )
    assert "passes under a new limit" in compare_results(before, after).changes[0].verdict
