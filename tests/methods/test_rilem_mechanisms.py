"""Against RILEM Report 14, or by hand from its equations."""

import math

import pytest
from scipy import special

from sldc.compiler.models import rilem_degradation as model
from support import check, error, example, pick, results, step

METHODS = ("deterministic", "safety-factor", "stochastic", "lognormal", "markov")
BAR = "reinforcement: {diameter: 20 mm}"
STONES = "stones: [{share: 0.3, radius: 8 mm}, {share: 0.1, radius: 12 mm}], impacts_to_loosen: 1000"
SCHIESSL = "co2_diffusion: 2e-8 m2/s, co2_binding: 100 kg/m3"
# Mechanism, zone, mix and options; then the mean life with 40 mm of cover, by hand.
CASES = {
    "frost": (
        "freeze-thaw",
        "frost_class: hard",
        "air: 4 %, curing: 10 days, binder: {slag: 25 %}",
        "",
        20 / (80 / 1.02 / 0.8 * 4**-0.7 * 58**-1.4),
    ),
    "surface": (
        "surface-deterioration",
        "surface_class: hard",
        "curing: 10 days",
        "",
        20 / (1e5 / 1.02 * 50**-3.3),
    ),
    "paste": ("ice-abrasion", "ice: {drift: 2 km/year, wear: paste}", "", "", 20 / (3 / 50 * 2)),
    "bonded": ("ice-abrasion", "ice: {drift: 2 km/year, wear: bonded}", "", "", 20 / (3 * 0.6 / 50 * 2)),
    "loosening": ("ice-abrasion", "ice: {drift: 2 km/year}", "", "", 20 / (3 / 0.4 / 50 * 2)),
    # At 200 years: 3.6 · ln(200 000) / ln(1000) + 0.6 · 0.12 · 200 = 20.76 mm.
    "protruding": (
        "ice-abrasion",
        "ice: {drift: 2 km/year, wear: protruding, impacts: 1000}",
        STONES,
        "residual_cover: 19.2388 mm",
        200,
    ),
    "erf": (
        "chloride",
        "surface_chloride: 2 %",
        "diffusion_coefficient: 2e-13 m2/s",
        "",
        (40 / 2 / special.erfinv(0.8)) ** 2 / 6.31152,
    ),
    "parabola": (
        "chloride",
        "surface_chloride: 2 %",
        "diffusion_coefficient: 2e-13 m2/s",
        "model: parabola",
        (40 / (1 - 0.2**0.5)) ** 2 / 12 / 6.31152,
    ),
    "hakkinen": (
        "carbonation",
        "rain: exposed, climate: Helsinki",
        "",
        "propagation_to: cracking",
        (40 / (900 * 58**-1.7)) ** 2 + 80 * 40 / 20 / 16,
    ),
    "radius": (
        "carbonation",
        "rain: sheltered, concrete_humidity: 87 %",
        "",
        "propagation_to: radius-loss, max_corrosion: 0.12 mm",
        (40 / (1800 * 58**-1.7)) ** 2 + 10,
    ),
    "schiessl": (
        "carbonation",
        "",
        SCHIESSL,
        "model: schiessl, propagation_to: none",
        0.04**2 * 100 / (2 * 2e-8 * 0.00082) / 31557600,
    ),
    "parrott": (
        "carbonation",
        "",
        "oxygen_permeability: 2e-16 m2, alkali_content: 400 kg/m3",
        "model: parrott, exponent: 0.4, propagation_to: none",
        (40 * 20 / 64 / 2**0.4) ** 2.5,
    ),
    "cracks": ("crack-corrosion", "crack_corrosion: carbonation-wet", "", "min_diameter: 16 mm", 200),
    "depth at cracks": ("crack-corrosion", "crack_corrosion: chloride-wet", "", "max_corrosion: 6 mm", 60),
}


def rilem(
    mechanism, zone, mix, options, method="deterministic", cover="40 mm", life=50, element=BAR, strength=50
):
    return {
        "zone": f"type: atmospheric, mechanisms: [{mechanism}], {zone}",
        "mix": f"cube_strength: {strength} MPa, {mix}" if strength else mix,
        "mitigation": f"{mechanism}: {{method: rilem-{method}, {options}}}",
        "face": f"cover: {cover}",
        "element": element,
        "life": life,
    }


@pytest.mark.parametrize("name", CASES)
def test_mean_service_life(name):
    *case, expected = CASES[name]
    assert check(**rilem(*case))["service_life"] == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("name", [name for name in CASES if "cracks" not in name])
def test_every_method_solves_a_cover_that_just_passes(name, method):
    case = CASES[name][:4]
    needed = check(**rilem(*case, method))["required_cover"]
    enough = check(**rilem(*case, method, f"{needed + 1e-6} mm"))
    assert (enough["status"], enough["service_life"]) == ("pass", pytest.approx(50, rel=1e-3))
    assert check(**rilem(*case, method, f"{needed - 0.01} mm"))["status"] == "fail"


@pytest.mark.parametrize("method", METHODS)
def test_at_cracks_every_method_solves_the_bar(method):
    needed = check(**rilem(*CASES["cracks"][:4], method))["required_diameter"]
    for extra, status in ((1e-6, "pass"), (-0.01, "fail")):
        assert (
            check(
                **rilem(
                    *CASES["cracks"][:4], method, element=f"reinforcement: {{diameter: {needed + extra} mm}}"
                )
            )["status"]
            == status
        )


@pytest.mark.parametrize(
    ("binder", "covers"),
    [
        ("", (54.9, 26.8, 16.2)),
        ("fly_ash: 28 %", (67.7, 40.8, 28.6)),
        ("slag: 70 %", (67.7, 40.8, 28.6)),
        ("silica_fume: 9 %", (75.3, 45.3, 31.8)),
    ],
)
def test_table_4_1(binder, covers):
    case = (
        "carbonation",
        "rain: sheltered",
        f"binder: {{{binder}}}",
        "",
        "stochastic",
        "{nominal: 25 mm, cov: 0.2}",
        60,
    )
    assert [
        check(**rilem(*case, strength=strength))["required_cover"] for strength in (30, 50, 70)
    ] == pytest.approx(covers, abs=0.06)


def test_example_4_3_4():
    """The book prints an sd of 82 years; its eq. 4.9 on its Table 4.2 gives 90.5."""
    found = pick(example("rilem-carbonation"), "rilem-lognormal")
    assert (found["mean_service_life"], found["service_life_sd"]) == pytest.approx((125.35, 90.5), abs=0.05)
    assert (step(found, "Standard deviation of its log"), step(found, "Mean of its log")) == pytest.approx(
        (0.648, 4.621), abs=1e-3
    )
    (shares,) = found["curves"]["influence"]["series"]
    # By hand: the cover's term is 0.3 · (2 · 45.35 + 80) years.
    assert (shares["y"][0], shares["x"][0]) == (
        "Nominal cover",
        pytest.approx(100 * (51.21 / 90.5) ** 2, abs=0.1),
    )


def test_the_distribution_is_that_of_eq_4_6():
    case = ("carbonation", "rain: sheltered", "", "", "stochastic", "{nominal: 25 mm, cov: 0.2}", 60)
    (curve,) = check(**rilem(*case, strength=30))["curves"]["distribution"]["series"]
    depth = 1800 * 38**-1.7 * math.sqrt(curve["x"][20])
    assert curve["y"][20] == pytest.approx(100 * special.ndtr((depth - 25) / math.hypot(0.6 * depth, 5)))


def test_bakkers_series_is_the_sum_of_eq_8_22():
    carbonation, drying, effective = 3.0, 60.0, 0.0
    for _ in range(100):
        effective += 0.05 - carbonation**2 * effective / drying**2
    assert model.bakker_time(100 * 0.05 + 99 * 0.01, 0.05, 0.01, carbonation, drying) == pytest.approx(
        effective
    )


def test_wet_periods_slow_carbonation():
    zone = "wetting_cycle: {dry: 200 days, wet: 20 days, moisture_difference: 0.005 kg/m3}"
    mix = f"{SCHIESSL}, vapour_diffusion: 1e-6 m2/s, evaporable_water: 40 kg/m3"
    assert (
        check(**rilem("carbonation", zone, mix, "model: bakker, propagation_to: none"))["service_life"]
        > 1.1 * CASES["schiessl"][4]
    )


def test_eq_8_1_has_the_apparent_loss_that_the_book_states():
    index = model.frost_index(10, 50)
    lost = sum(1 - model.frost_strength(1, (depth + 0.5) / 100, 50, index) for depth in range(5000)) / 100
    assert lost == pytest.approx(10, abs=1e-3)
    assert b"Strength of the edge zone" in results(
        **rilem(*CASES["frost"][:3], "influence_depth: 50 mm")
    ).render("html")


def test_prestressing_steel_gets_no_propagation_and_half_the_threshold():
    strand = "reinforcement: {type: prestressing, diameter: 13 mm}"
    assert check(**rilem(*CASES["hakkinen"][:4], element=strand))["service_life"] == pytest.approx(
        (40 / (900 * 58**-1.7)) ** 2
    )
    assert check(**rilem(*CASES["erf"][:4], element=strand))["inputs"]["critical_chloride"]["value"] == 0.2


@pytest.mark.parametrize("method", METHODS)
def test_no_resistance_fails_and_no_attack_passes(method):
    assert check(**rilem(*CASES["frost"][:4], method, cover="15 mm"))["status"] == "fail"
    assert (
        check(**rilem("chloride", "surface_chloride: 2 %", "initial_chloride: 0.5 %", "", method))["status"]
        == "fail"
    )
    assert (
        check(**rilem("chloride", "surface_chloride: {mean: 0.2 %, sd: 0}", "", "", method))["status"]
        == "pass"
    )


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (rilem("freeze-thaw", "frost_class: hard", "air: 0 %, curing: 7 days", ""), "without air"),
        (
            rilem(
                "freeze-thaw",
                "frost_class: hard",
                "air: 4 %, curing: 7 days, binder: {silica_fume: 10 %, slag: 70 %}",
                "",
            ),
            "eq. 8.5",
        ),
        (rilem(*CASES["surface"][:4], strength=25), "30 to 100 MPa"),
        (rilem("carbonation", "rain: exposed", "strength: 40 MPa", "", strength=None), "cube_strength"),
        (rilem("carbonation", "rain: exposed", "binder: {fly_ash: 40 %}", ""), "Table 8.5"),
        (rilem("carbonation", "rain: exposed, temperature: 27 degC", "", ""), "20 °C"),
        (rilem("carbonation", "rain: exposed", "", "model: erf"), "not a model"),
    ],
)
def test_bad_input_is_located(case, words):
    found = error(**case)
    assert words in found.message
    assert found.location.line in (4, 6, 7)


@pytest.mark.parametrize(
    ("curve", "greatest"), [("linear", 1.49), ("quadratic", 13.94), ("square-root", 0.73)]
)
def test_the_markov_fit_is_as_good_as_an_independent_one(curve, greatest):
    """The appendix's example, with a mean life of 60 years."""
    case = rilem(
        "crack-corrosion",
        "crack_corrosion: 0.05 mm/year",
        "",
        f"max_corrosion: 3 mm, curve: {curve}",
        "markov",
        life=30,
    )
    found = check(**case)
    assert found["fit_deviation"] <= greatest + 0.005
    stay, shares = (
        [step(found, f"Probability of staying in state {state}") for state in range(4)] + [1],
        [1, 0, 0, 0, 0],
    )
    for _ in range(30):  # eq. A.1, by hand
        shares = [shares[i] * stay[i] + (shares[i - 1] * (1 - stay[i - 1]) if i else 0) for i in range(5)]
    assert found["failure_probability"] == pytest.approx(shares[3] + shares[4])
    assert [series["y"][30] for series in found["curves"]["states"]["series"]] == pytest.approx(
        [100 * s for s in shares]
    )


@pytest.mark.parametrize("method", ["stochastic", "lognormal", "markov"])
def test_a_surface_content_near_the_threshold_does_not_pass_on_its_mean(method):
    """By hand: a lognormal with mean 0.39 and cov 0.5 exceeds 0.4 / erfc(40 / (2 √(157.8 · 50))) = 0.533."""
    found = check(
        **rilem("chloride", "surface_chloride: 0.39 %", "diffusion_coefficient: 5e-12 m2/s", "", method)
    )
    assert found["beta"] == pytest.approx(
        (math.log(0.5331 / 0.39) + math.log(1.25) / 2) / math.log(1.25) ** 0.5, abs=0.01
    )
    assert found["status"] == "fail"


def test_losses_on_one_face_add_up():
    parts = rilem(*CASES["frost"][:4])
    parts["zone"] = (
        parts["zone"].replace("[freeze-thaw]", "[freeze-thaw, ice-abrasion]") + ", ice: {drift: 2 km/year}"
    )
    parts["mitigation"] += ", ice-abrasion: rilem-deterministic"
    assert check("freeze-thaw/rilem-deterministic", **parts)["service_life"] == pytest.approx(
        CASES["frost"][4] * (20 - 15) / 20
    )


def test_an_attack_that_levels_off_keeps_its_margin_in_depth():
    zone = "wetting_cycle: {dry: 20 days, wet: 5 days, moisture_difference: 0.005 kg/m3}"
    mix = f"{SCHIESSL}, vapour_diffusion: 1e-6 m2/s, evaporable_water: 40 kg/m3"
    case = ("carbonation", zone, mix, "model: bakker, propagation_to: none")
    statuses = [check(**rilem(*case, method, "21 mm"))["status"] for method in METHODS]
    assert statuses == ["pass", "fail", "fail", "fail", "fail"]


def test_a_bar_may_not_corrode_away_and_a_blend_needs_its_addition():
    assert (
        "nothing of the bar" in error(**rilem(*CASES["depth at cracks"][:3], "max_corrosion: 10 mm")).message
    )
    mix = "air: 4 %, curing: 7 days, cement: CEM III/B, binder: {silica_fume: 5 %}"
    assert "CEM III/B" in error(**rilem("freeze-thaw", "frost_class: hard", mix, "")).message
