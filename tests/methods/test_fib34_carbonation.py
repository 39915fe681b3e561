import csv
import math

import numpy as np
import pytest
from scipy import special

from sldc.compiler.models import fib34_carbonation as model
from support import check, error, shared

ZONE = "type: atmospheric, mechanisms: [carbonation], humidity: 60 %, rain: sheltered"
RAINY = ZONE.replace(
    "60 %, rain: sheltered", "{mean: 75 %, sd: 10 %}, driving_rain: 0.3, time_of_wetness: 0.2"
)


def carbonation(zone=ZONE, mix="carbonation_test_depth: 8 mm, curing: 28 days", cover=50, life=50):
    return {
        "zone": zone,
        "mix": mix,
        "mitigation": "carbonation: fib34",
        "face": f"cover: {{nominal: {cover} mm, sd: 5 mm}}",
        "life": life,
    }


def test_the_reference_case():
    """An independent calculation with the JCSS model."""
    found = check(**carbonation())
    assert found["mean_depth"] == pytest.approx(24.0, abs=0.05)
    assert found["beta"] == pytest.approx(3.45, abs=0.03)
    again = check(**carbonation(cover=found["required_cover"]))
    assert (again["status"], again["beta"]) == ("pass", pytest.approx(1.3, abs=0.012))
    assert again["beta_se"] <= 0.003


def test_in_the_rain_it_matches_plain_monte_carlo():
    normal, size = np.random.default_rng(0).normal, 1_000_000
    humidity = ((1 - (normal(75, 10, size).clip(0, 100) / 100) ** 5) / (1 - 0.65**5)) ** 2.5
    resistance = normal(1.25, 0.35, size).clip(0) * normal(9.8, 0.69 * 9.8**0.78, size).clip(
        0
    ) * 315.36 + normal(315.5, 48, size)
    weather = (0.0767 / 50) ** (0.06 ** normal(0.446, 0.163, size).clip(0) / 2)
    depth = (
        np.sqrt(
            2
            * humidity
            * (3 / 7) ** normal(-0.567, 0.024, size)
            * resistance
            * normal(0.00082, 0.0001, size)
            * 50
        )
        * weather
    )
    expected = -special.ndtri(np.mean(depth > normal(20, 5, size)))
    assert check(**carbonation(RAINY, "w_cm: 0.55, curing: 3 days", 20))["beta"] == pytest.approx(
        expected, abs=0.01
    )


def test_the_published_depths_of_the_kit_data():
    """doi:10.3390/ma16186177. Its resistance is the whole bracket."""
    rows = [
        row
        for row in csv.reader(shared("kit_prediction_results.csv").decode("utf-8-sig").splitlines())
        if row[-1]
    ][1:]
    assert len(rows) == 31
    for row in rows:
        resistance, humidity, curing, wetness, rain, co2 = map(float, row[3:9])
        weather = model.weather_function(float(row[12]), model.weather_exponent(rain, wetness, 0.446))
        depth = model.depth(
            model.humidity_factor(humidity),
            model.curing_factor(curing, -0.567),
            resistance,
            co2,
            float(row[12]),
            weather,
        )
        assert depth == pytest.approx(float(row[-1]), rel=0.007)


def test_negative_draws_leave_a_finite_answer():
    """At this mean, 13 % of the resistances are drawn negative."""
    found = check(
        **carbonation(mix="carbonation_resistance: 0.3e-11 (m2/s)/(kg/m3), curing: 7 days", cover=15)
    )
    assert math.isfinite(found["beta"])
    assert found["inputs"]["carbonation_resistance"]["distribution"]["sd"] == pytest.approx(
        0.69 * 0.3**0.78 * 315.36
    )
    assert model.weather_exponent(0.0, 0.2, -0.1) == 0


def test_an_untabulated_binder_and_unstated_rain_are_asked_for():
    assert (
        error(**carbonation(mix="w_cm: 0.5, binder: {fly_ash: 35 %}, curing: 7 days")).code == "outside-table"
    )
    assert "driving_rain" in error(**carbonation(zone=ZONE.replace("sheltered", "exposed"))).message
