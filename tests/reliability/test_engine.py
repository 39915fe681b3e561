"""The engine on problems that know no concrete. Expected values are closed forms or SciPy's."""

import math

import numpy as np
import pytest
from scipy import integrate, special, stats

from sldc.compiler.reliability.form import design_point
from sldc.compiler.reliability.limit_state import LimitState, NotConvergedError, Pivot
from sldc.compiler.reliability.points import MAX_DIMENSIONS, sobol_cells
from sldc.compiler.reliability.simulation import Settings, Simulation, holds
from sldc.compiler.reliability.solving import Unknown, solve
from sldc.compiler.reliability.variables import DistributionError, Variable

SCIPY = {
    "normal": stats.norm(3, 0.5),
    "lognormal": stats.lognorm(0.4, scale=2),
    "weibull": stats.weibull_min(2.5, scale=3),
    "gamma": stats.gamma(4, scale=0.7),
    "exponential": stats.expon(scale=2),
    "gumbel": stats.gumbel_r(3, 0.6),
    "uniform": stats.uniform(1, 4),
    "beta": stats.beta(2.5, 6, loc=1, scale=5),
}


def resistance_less_load(resistance, load, pivot=False):
    pivoted = Pivot("r", lambda draw: draw["s"]) if pivot else None
    return LimitState({"r": resistance, "s": load}, lambda draw: draw["r"] - draw["s"], pivoted)


@pytest.mark.parametrize("family", SCIPY)
def test_each_family_matches_scipy(family):
    reference = SCIPY[family]
    bounds = {"low": 1, "high": 6} if family == "beta" else {}
    variable = Variable(family, reference.mean(), reference.std(), **bounds)
    normals = np.linspace(-4, 4, 17)
    quantiles = reference.ppf(special.ndtr(normals))
    assert variable.from_normal(normals) == pytest.approx(quantiles, rel=1e-4)
    assert variable.cdf(quantiles) == pytest.approx(special.ndtr(normals), abs=2e-6)


def test_truncation_matches_scipy_and_clipping_piles_up_at_the_bound():
    normals, truncated = np.linspace(-3, 3, 7), Variable("normal", 0, 1, low=-1, high=2, truncate=True)
    assert truncated.from_normal(normals) == pytest.approx(stats.truncnorm(-1, 2).ppf(special.ndtr(normals)))
    assert Variable("normal", 0, 1, low=-1, high=2).from_normal(normals).tolist() == [-1, -1, -1, 0, 1, 2, 2]


@pytest.mark.parametrize(
    "arguments", [("beta", 0.5, 0.1), ("lognormal", -1, 1), ("normal", math.nan, 1), ("normal", 1, -1)]
)
def test_impossible_distributions_are_refused(arguments):
    with pytest.raises(DistributionError):
        Variable(*arguments)


def test_the_points_are_scipys_sobol_points():
    ours = np.array([sobol_cells(dimension, 8) for dimension in range(MAX_DIMENSIONS)]).T
    theirs = stats.qmc.Sobol(MAX_DIMENSIONS, scramble=False).random_base2(8) * 256
    assert sorted(map(tuple, ours.tolist())) == sorted(map(tuple, theirs.astype(int).tolist()))


@pytest.mark.parametrize("pivot", [False, True])
@pytest.mark.parametrize("beta", [-3.5, -1, 0.5, 1.3, 2, 3, 4, 4.5, 6])
def test_beta_of_two_normals_is_the_closed_form(beta, pivot):
    state = resistance_less_load(Variable("normal", 50 + 5 * beta, 3), Variable("normal", 50, 4), pivot)
    estimate = Simulation(state, Settings()).estimate()
    assert estimate.beta == pytest.approx(beta, abs=0.01 if abs(beta) <= 2 else 0.03)
    assert abs(beta) > 2 or estimate.standard_error <= 0.003


def test_the_tail_of_a_skewed_problem_matches_quadrature():
    load = stats.gumbel_r(3, 0.6)
    exact = integrate.quad(lambda r: stats.norm.pdf(r, 11, 0.8) * load.sf(r), 4, 16, epsabs=1e-14)[0]
    state = resistance_less_load(Variable("normal", 11, 0.8), Variable("gumbel", load.mean(), load.std()))
    assert Simulation(state, Settings()).estimate().beta == pytest.approx(-special.ndtri(exact), abs=0.02)


def test_the_standard_error_is_honest():
    """Over many seeds, the errors measured against the closed form are as large as reported."""
    state = resistance_less_load(Variable("normal", 56.5, 3), Variable("normal", 50, 4))
    estimates = [Simulation(state, Settings(seed=seed)).estimate() for seed in range(40)]
    measured = math.sqrt(np.mean([(estimate.beta - 1.3) ** 2 for estimate in estimates]))
    assert measured / np.mean([estimate.standard_error for estimate in estimates]) == pytest.approx(
        1, abs=0.4
    )


def test_near_the_target_it_refines_and_a_tie_does_not_pass():
    simulation = Simulation(
        resistance_less_load(Variable("normal", 56.5, 3), Variable("normal", 50, 4)), Settings()
    )
    far, near = simulation.estimate(1.0), simulation.estimate(1.3)
    assert near.samples > far.samples
    assert holds(far, 1.0)
    assert not holds(near, 1.3)


def test_form_finds_the_design_point_of_two_lognormals():
    """By hand: ln R − ln S is normal."""
    spreads = [math.sqrt(math.log1p(cov**2)) for cov in (0.1, 0.3)]
    point = design_point(resistance_less_load(Variable("lognormal", 10, 1), Variable("lognormal", 4, 1.2)))
    centre = math.log(10 / 4) - spreads[0] ** 2 / 2 + spreads[1] ** 2 / 2
    assert point.beta == pytest.approx(centre / math.hypot(*spreads), abs=2e-3)
    assert point.direction["s"] == pytest.approx(spreads[1] / math.hypot(*spreads), abs=2e-3)


def test_solving_gives_the_closed_form_and_says_when_all_or_nothing_will_do():
    state = resistance_less_load(Variable("normal", 55, 3), Variable("normal", 50, 4), pivot=True)
    simulation = Simulation(state, Settings())
    assert solve(simulation, Unknown("r", 1, 1000, 10), 2).value == pytest.approx(60, abs=0.02)
    assert solve(simulation, Unknown("r", 1, 56, 10), 2) == (None, False)
    assert solve(simulation, Unknown("r", 70, 1000, 10), 2) == (None, True)


def test_an_undefined_or_flat_limit_state_has_no_answer():
    variables = {"x": Variable("normal", 1, 1)}
    with pytest.raises(NotConvergedError):
        Simulation(LimitState(variables, lambda draw: np.sqrt(draw["x"])), Settings()).estimate()
    with pytest.raises(NotConvergedError):
        design_point(LimitState(variables, lambda draw: 1 + 0 * draw["x"]))
