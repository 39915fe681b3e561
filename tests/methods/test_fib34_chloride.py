import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from published_cases import CASES
from scipy import special, stats

from support import DEICING, FLY_ASH, check, clause_text, codes, error, example, pick, results, step

FIXED_OPTIONS = "critical_chloride: {sd: 0}, temperature_coefficient: {sd: 0}"
FIXED = {
    "zone": "type: atmospheric, mechanisms: [chloride], surface_chloride: {mean: 4 %, sd: 0}, "
    "temperature: {mean: 293 K, sd: 0}",
    "mix": "migration_coefficient: {mean: 7e-12 m2/s, sd: 0}, ageing_exponent: {mean: 0.5, sd: 0}",
    "mitigation": f"chloride: {{method: fib34, {FIXED_OPTIONS}}}",
}
# By hand, from eq. 3-1 with the values above: the depth of the threshold after 75 years.
FRONT = 2 * special.erfcinv(0.5 / 3.9) * math.sqrt(7e-12 * 3.15576e13 * (0.0767 / 75) ** 0.5 * 75)


@pytest.mark.parametrize("name", CASES)
def test_published_cases(name):
    case = CASES[name]
    found = check(**case.parts())
    assert found["beta"] == pytest.approx(case.beta, abs=0.01)
    assert found["beta_se"] <= 0.003
    assert found["status"] == ("pass" if case.beta > 1.3 else "fail")
    if case.largest:
        assert found["max_migration_coefficient"] * 1e12 == pytest.approx(case.largest, rel=0.02)


@pytest.mark.parametrize(
    ("place", "name"),
    [("column-foot/all", "1-1"), ("deck/top", "1-2"), ("pier-cap/all", "1-3"), ("deck/underside", "1-4")],
)
def test_the_overpass_holds_the_published_cases(place, name):
    # The example is in inches, as the source's design is; the cases are rounded to whole millimetres.
    assert pick(example("overpass"), f"{place}/chloride/fib34")["beta"] == pytest.approx(
        CASES[name].beta, abs=0.015
    )


@pytest.mark.parametrize("beta", [-2, 1.3, 3, 4.5])
def test_with_only_the_cover_random_beta_is_the_closed_form(beta):
    found = check(**FIXED, face=f"cover: {{nominal: {FRONT + 6 * beta} mm, sd: 6 mm}}")
    assert found["beta"] == pytest.approx(beta, abs=1e-3)
    assert found["required_cover"] == pytest.approx(FRONT + 6 * 1.3, abs=0.01)


@pytest.mark.parametrize(("offset", "status"), [(0.01, "pass"), (-0.01, "fail")])
def test_all_fixed_inputs_give_the_deterministic_answer(offset, status):
    found = check(**FIXED, face=f"cover: {{nominal: {FRONT + offset} mm, sd: 0}}")
    assert (found["status"], abs(found["beta"])) == (status, 8)
    assert found["required_cover"] == pytest.approx(FRONT, abs=1e-3)


def test_the_tail_matches_an_independent_importance_sampler():
    """Case 1-2 with 300 mm of cover. The oracle shifts the ageing exponent and the surface content."""
    draw, size = np.random.default_rng(0), 400_000
    u = draw.standard_normal((8, size))
    shift = np.array([-3.7, 1.1, 0, 0, 0, 0, 0, 0])[:, None]
    u += shift
    weights = np.exp(-(shift * u).sum(axis=0) + (shift**2).sum() / 2)

    def beta_variable(normal, mean, sd, low, high):
        share = (mean - low) / (high - low)
        spread = share * (1 - share) / (sd / (high - low)) ** 2 - 1
        grid = np.linspace(-9, 6, 3000)
        return np.interp(
            normal,
            grid,
            stats.beta(share * spread, (1 - share) * spread, low, high - low).ppf(special.ndtr(grid)),
        )

    surface = 4 * np.exp(u[1] * math.sqrt(math.log(1.25)) - math.log(1.25) / 2)
    warmth = np.exp((4800 + 700 * u[2]).clip(3500, 5500) * (1 / 293 - 1 / (284.65 + 2 * u[3])))
    diffusion = (
        (220.9 * (1 + 0.2 * u[4])).clip(1e-9) * warmth * (0.0767 / 75) ** beta_variable(u[0], 0.6, 0.15, 0, 1)
    )
    depth = 300 + 7.6 * u[5] - beta_variable(u[6], 8.9, 5.6, 0, 50)
    content = 0.1 + (surface - 0.1) * special.erfc(depth / (2 * np.sqrt(diffusion * 75)))
    expected = -special.ndtri(np.mean(weights * (content > beta_variable(u[7], 0.6, 0.15, 0.2, 2))))
    assert expected > 3.8
    assert check(face="cover: {nominal: 300 mm, sd: 7.6 mm}")["beta"] == pytest.approx(expected, abs=0.03)


def test_a_design_that_fails_at_its_means_has_a_negative_beta():
    found = check(face="cover: 20 mm")
    assert step(found, "Chloride at the steel") > 0.6
    assert found["beta"] < 0


def test_a_surface_below_the_threshold_passes_with_any_cover():
    found = check(zone=DEICING.replace("4 %", "{mean: 0.15 %, sd: 0}"), face="cover: 12 mm")
    assert (found["status"], found["required_cover"], found["max_migration_coefficient"]) == ("pass", 0, None)
    assert found["values"]["required_cover"]["note"] == "any cover is enough"


def test_initial_chloride_above_the_threshold_fails_with_any_cover():
    found = check(mix=f"{FLY_ASH}, initial_chloride: 2.5 %", face="cover: 150 mm")
    assert (found["status"], found["required_cover"], found["service_life"]) == ("fail", None, 0)
    assert "no migration coefficient" in found["values"]["max_migration_coefficient"]["note"]


def test_steel_inside_the_convection_zone_sees_the_surface_content():
    """By hand: P(C_s > 0.6) for a lognormal with mean 1 and cov 0.5."""
    zone = DEICING.replace("4 %", "1 %") + ", convection_zone: {mean: 30 mm, sd: 0}"
    found = check(zone=zone, mitigation=FIXED["mitigation"], face="cover: {nominal: 20 mm, sd: 0}")
    assert found["beta"] == pytest.approx(
        (math.log(0.6) + math.log(1.25) / 2) / math.sqrt(math.log(1.25)), abs=0.01
    )


@given(cover=st.integers(35, 110), surface=st.integers(10, 50), migration=st.integers(2, 14))
def test_solved_values_pass_when_put_back_and_give_the_target(cover, surface, migration):
    case = CASES["1-2"]._replace(cover=cover, surface=surface / 10, migration=migration)
    found = check(**case.parts())
    solved = {"cover": found["required_cover"], "migration": found["max_migration_coefficient"] * 1e12}
    if (found["service_life"] or 0) >= 1:
        solved["years"] = found["service_life"]
    for name, value in solved.items():
        again = check(**case._replace(**{name: value}).parts())
        assert again["beta"] == pytest.approx(1.3, abs=0.015)
        assert again["status"] == "pass"


@given(cover=st.floats(10, 200), more=st.floats(1, 30))
def test_more_cover_never_lowers_beta(cover, more):
    thin, thick = (check(face=f"cover: {value} mm")["beta"] for value in (cover, cover + more))
    assert thick >= thin


@given(sixteenths=st.integers(16, 80), fahrenheit=st.integers(40, 80))
def test_us_and_si_spellings_agree(sixteenths, fahrenheit):
    def beta(cover, temperature, spread):
        zone = DEICING.replace("11.5 degC", f"{{mean: {temperature}, sd: {spread}}}")
        return check(zone=zone, face=f"cover: {cover}")["beta"]

    us = beta(f"{sixteenths / 16} in", f"{fahrenheit} degF", "3.6 degF")
    assert us == pytest.approx(
        beta(f"{sixteenths * 25.4 / 16} mm", f"{(fahrenheit - 32) / 1.8} degC", "2 K"), abs=1e-9
    )


def test_the_required_cover_is_also_rounded_up():
    assert check()["required_cover_rounded"] == 70  # from 67.3
    assert pick(example("overpass"), "deck/top/chloride/fib34")["required_cover_rounded"] == 2.75 * 25.4


def test_beta_falls_with_time_through_its_own_value_and_ageing_matters_most():
    """SHRP2, Figure 4-3, ranks the ageing exponent first."""
    curves = check()["curves"]
    (beta,), (influence,) = curves["beta"]["series"], curves["influence"]["series"]
    assert beta["y"] == sorted(beta["y"], reverse=True)
    for years in (beta["x"][0], beta["x"][-1]):
        assert np.interp(years, beta["x"], beta["y"]) == pytest.approx(check(life=years)["beta"], abs=0.05)
    assert influence["y"][0] == "Ageing exponent"
    assert sum(influence["x"]) == pytest.approx(100)


def test_the_design_chart_crosses_the_target_at_the_published_coefficient():
    """SHRP2, Figure 2-6."""
    (curve,) = pick(example("cable-stayed"), "tower-at-deck/outside/chloride/fib34")["curves"]["design"][
        "series"
    ]
    assert np.interp(7.7e-12, curve["x"], curve["y"]) == pytest.approx(1.3, abs=0.03)


def test_milling_is_not_counted_and_is_added_to_the_required_cover():
    plain, milled = check(), check(face="cover: {nominal: 82 mm, sd: 7.6 mm}, milling: 12 mm")
    assert milled["beta"] == pytest.approx(plain["beta"])
    assert milled["required_cover"] == pytest.approx(plain["required_cover"] + 12, abs=0.02)


def test_a_layer_is_checked_at_its_own_depth():
    assert pick(example("coastal-bridge"), "all:strand/chloride/fib34")["beta"] == pytest.approx(
        1.835, abs=0.01
    )


def test_defaults_cite_their_source_and_can_be_overridden():
    inputs = check()["inputs"]
    assert inputs["critical_chloride"]["origin"] == {"kind": "default", "citation": "SHRP2 R19A, Table 1-4"}
    overrides = {
        "critical_chloride": "0.5 %",
        "temperature_coefficient": "4000 K",
        "transfer_parameter": "1.2",
        "reference_temperature": "15 degC",
        "reference_age": "56 days",
        "convection_zone": "14 mm",
        "ageing_exponent": "0.5",
    }
    for name, value in overrides.items():  # each of them is unfavourable
        found = check(mitigation=f"chloride: {{method: fib34, {name}: {value}}}")
        assert found["inputs"][name]["origin"]["kind"] == "spec"
        assert found["beta"] < 1.37


@pytest.mark.parametrize("content", ["14 kg/m3", f"{4 * 350 / 2300} % concrete", "23.597769 lb/yd3"])
def test_other_chloride_bases_convert_through_the_binder_content(content):
    assert check(zone=DEICING.replace("4 %", content))["inputs"]["surface_chloride"][
        "value"
    ] == pytest.approx(4, rel=1e-4)


@pytest.mark.parametrize(
    "mix", ["binder: {fly_ash: 45 %}", "binder: {silica_fume: 8 %}", "cement: CEM III/B"]
)
def test_a_binder_outside_the_table_ages_as_slowly_as_portland_cement(mix):
    """SHRP2 R19A, Table 1-4: 0.30 is its lowest mean."""
    outcome = results(mix=f"{mix}, migration_coefficient: 7e-12 m2/s")
    assert pick(outcome)["inputs"]["ageing_exponent"]["value"] == 0.3
    assert "assumed" in codes(outcome)


def test_outside_the_table_the_ageing_exponent_is_asked_for():
    found = error(mix="w_cm: 0.7, migration_coefficient: 7e-12 m2/s")
    assert found.code == "outside-table"
    assert "ageing_exponent" in found.fix


def test_a_value_stated_in_two_places_is_an_error_and_an_unused_option_a_warning():
    both = error(
        mix=f"{FLY_ASH}, ageing_exponent: 0.4", mitigation="chloride: {method: fib34, ageing_exponent: 0.6}"
    )
    assert both.code == "conflict"
    assert codes(results(mitigation="chloride: {method: fib34, rain_exponent: 0.4}")) == ["unused"]


def test_a_solver_without_an_answer_fails_the_check(monkeypatch):
    monkeypatch.setattr(
        "sldc.compiler.models.fib34_chloride.critical_ageing", lambda *given: given[0] * math.nan
    )
    found = check()
    assert found["status"] == "fail"
    assert "without an answer" in found["criteria"][0]["value"]


def test_bounds_move_with_a_solved_mean():
    bounded = check(face="cover: {nominal: 90 mm, sd: 7.6 mm, min: 60 mm}")
    assert bounded["required_cover"] == pytest.approx(check()["required_cover"], abs=0.1)
    coefficient = "{distribution: uniform, min: 4e-12 m2/s, max: 10e-12 m2/s}"
    uniform = check(mix=f"binder: {{fly_ash: 25 %}}, migration_coefficient: {coefficient}")
    assert uniform["inputs"]["migration_coefficient"]["value"] == pytest.approx(7e-12, abs=0)


def test_a_raised_threshold_and_its_steel_become_clauses():
    mitigation = (
        "chloride: {method: fib34, critical_chloride: {mean: 3 %, cov: 0.2, distribution: lognormal}}"
    )
    text = clause_text(results(mitigation=mitigation, element="reinforcement: {type: stainless}"))
    assert "shall be stainless" in text
    assert "chloride content of 3 % of the binder" in text
