import csv
import math

import numpy as np
import pytest
from scipy import optimize, special

from sldc.compiler.models import life365
from sldc.compiler.models.time_stepping import profiles
from support import check, clause_text, error, example, pick, results, shared

NEW_YORK = (-0.4, 0.7, 5.3, 10.8, 16.6, 21.7, 24.7, 24.1, 20.1, 14.1, 8.6, 2.6)
RUNS = {"A": (0.31, 16, 6), "B": (0.36, 15, 0)}
STEADY = "tested_diffusion: {coefficient: 5e-13 m2/s, exponent: 0}"
BARRIER = "protections: {p: {source: a test, barrier: {efficiency: 100 %, life: 20 years}}}"


def slab(zone="", mix=STEADY, options="", face="", life=50, **rest):
    zone = (
        f"type: splash, mechanisms: [chloride], surface_chloride: 1 % concrete, temperature: 20 degC, {zone}"
    )
    return {
        "zone": zone,
        "mix": mix,
        "mitigation": f"chloride: {{method: diffusion, {options}}}",
        "face": f"cover: 60 mm, {face}",
        "life": life,
        **rest,
    }


@pytest.mark.parametrize(("deck", "years"), [("deck-a", 72.5), ("deck-b", 19.58)])
def test_the_life_365_runs(deck, years):
    found = pick(example("parking-deck"), f"{deck}/top/chloride/diffusion")
    assert found["initiation_time"] == pytest.approx(years, rel=0.03)
    assert found["service_life"] == pytest.approx(found["initiation_time"] + 6)


@pytest.mark.parametrize("run", RUNS)
def test_the_monthly_output_of_life_365(run):
    _, *rows = csv.reader(shared(f"life365_run_{run}_monthly.csv").decode().splitlines())
    _, surface, at_cover, diffusion = np.array(rows, dtype=float)[1:].T
    w_cm, fly_ash, fume = RUNS[run]
    ours = life365.monthly_diffusion(
        life365.diffusion_at_28_days(w_cm, fume), life365.decay_exponent(fly_ash, 0), NEW_YORK, len(diffusion)
    )
    assert ours == pytest.approx(diffusion, rel=1e-3, abs=0)
    assert life365.surface_share(np.arange(1, len(surface) + 1) / 12, 10) == pytest.approx(surface)
    *_, last = profiles(surface, ours * 3.15576e13 / 12, 100, corner=False)
    assert last[59] == pytest.approx(at_cover[-1], rel=0.05)


def test_a_slab_matches_the_erf_solution():
    found = check(**slab())
    assert found["initiation_time"] == pytest.approx((30 / special.erfcinv(0.05)) ** 2 / 15.7788, rel=0.005)
    assert found["required_cover"] == pytest.approx(
        2 * special.erfcinv(0.05) * math.sqrt(15.7788 * 44), rel=0.005
    )
    assert found["status"] == "fail"


def test_a_corner_matches_the_product_of_two_erf_solutions():
    expected = (30 / special.erfinv(math.sqrt(0.95))) ** 2 / 15.7788
    assert check(**slab(element="type: column"))["initiation_time"] == pytest.approx(expected, rel=0.005)


def test_a_thin_slab_is_reached_from_both_sides():
    def excess(years):
        return sum(special.erfc(depth / (2 * math.sqrt(15.7788 * years))) for depth in (60, 78)) - 0.05

    assert check(**slab(element="section: {height: 138 mm}"))["initiation_time"] == pytest.approx(
        optimize.brentq(excess, 1, 100), rel=0.005
    )


@pytest.mark.parametrize("geometry", ["slab", "corner"])
def test_refining_the_grid_changes_little(geometry):
    coarse, fine = (
        check(**slab("build_up: 10 years", "w_cm: 0.4", f"geometry: {geometry}, refinement: {n}", life=10))[
            "initiation_time"
        ]
        for n in (1, 2)
    )
    assert coarse == pytest.approx(fine, rel=0.005)


def test_a_membrane_delays_the_build_up_by_about_half_its_life_and_renewal_helps():
    def initiation(top, face="protection: p"):
        return check(**slab("build_up: 30 years", face=face, top=top))["initiation_time"]

    bare, renewed = (
        initiation(BARRIER, ""),
        BARRIER.replace("years}", "years, renewals: 2, interval: 10 years}"),
    )
    assert initiation(BARRIER) == pytest.approx(
        bare + 10, abs=1.5
    )  # by hand, it withholds 10 years of exposure
    assert initiation(renewed) > bare + 20
    assert "renewed 2 times" in clause_text(
        results(**slab("build_up: 30 years", face="protection: p", top=renewed))
    )
    assert "build_up" in error(**slab(face="protection: p", top=BARRIER)).fix


def test_resistant_bars_use_the_users_values_and_need_their_source():
    bars = "protections: {p: {source: a test, critical_chloride: 0.3 % concrete, propagation: 15 years}}"
    found = check(**slab(face="protection: p", top=bars))
    assert found["service_life"] == pytest.approx((30 / special.erfcinv(0.3)) ** 2 / 15.7788 + 15, rel=0.005)
    assert "`source` is missing" in error(**slab(top=bars.replace("source: a test, ", ""))).message


def test_fib34_credits_a_threshold_and_a_propagation_period():
    bars = "protections: {p: {source: a test, propagation: 25 years}}"
    assert (
        check(face="cover: 70 mm, protection: p", top=bars)["beta"]
        == check(face="cover: 70 mm", life=50)["beta"]
    )
    strand = check(
        face="cover: 70 mm, protection: p", top=bars, element="reinforcement: {type: prestressing}"
    )
    assert strand["beta"] == check(face="cover: 70 mm")["beta"]


@pytest.mark.parametrize("mix", ["w_cm: 0.65", "w_cm: 0.4, binder: {fly_ash: 55 %}"])
def test_mixes_outside_the_formulas_are_refused(mix):
    assert error(**slab(mix=mix)).code == "outside-table"


def test_a_zones_own_temperature_sets_aside_the_sites_months():
    cold = f"site: {{monthly_temperature: [{', '.join(['0 degC'] * 12)}]}}"
    assert check(**slab(top=cold))["initiation_time"] == check(**slab())["initiation_time"]
