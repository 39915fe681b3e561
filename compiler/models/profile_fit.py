"""Least-squares fit of a chloride profile, as in ASTM C1556."""

import math
from typing import NamedTuple

import numpy as np

from sldc.compiler.arrays import Array, Values
from sldc.compiler.models.fib34_chloride import MM2_PER_YEAR, concentration

_LEAST_POINTS = 3


class FitError(ValueError):
    """The profile has no meaningful fit; the message says why."""


class ProfileFit(NamedTuple):
    """Contents are on the profile's own basis, and the coefficient is in m²/s."""

    surface: float
    surface_error: float
    diffusion: float
    diffusion_error: float
    initial: float
    years: float
    residual_sd: float

    def content(self, depth: Values) -> Values:
        return concentration(
            depth, 0.0, self.surface, self.initial, self.diffusion * MM2_PER_YEAR, self.years
        )


def fit_profile(depths: Array, contents: Array, initial: float, years: float) -> ProfileFit:
    from scipy.optimize import minimize_scalar

    excess = contents - initial
    if len(set(depths.tolist())) < _LEAST_POINTS:
        raise FitError(f"it needs at least {_LEAST_POINTS} depths after the outer points are left out")
    if np.count_nonzero(excess > 0) < 2:
        raise FitError("fewer than two of its points lie above the initial content")

    def best_for(log_reach: float) -> tuple[float, float]:
        """The squared error and the surface excess, which is linear once √(Dt) is fixed."""
        shape = concentration(depths, 0.0, 1.0, 0.0, math.exp(2 * log_reach), 1.0)
        height = float(shape @ excess / max(shape @ shape, 1e-300))
        return float(np.sum((excess - height * shape) ** 2)), height

    grid = math.log(depths.max()) + np.linspace(-5, 4, 181)
    best = int(np.argmin([best_for(value)[0] for value in grid]))
    if best == len(grid) - 1:
        raise FitError("its content does not fall with depth")
    if best == 0:
        raise FitError("it falls too steeply for its depths to resolve")
    bounds = (grid[best - 1], grid[best + 1])
    log_reach = minimize_scalar(lambda value: best_for(value)[0], bounds=bounds, options={"xatol": 1e-9}).x
    (squares, height), reach = best_for(log_reach), math.exp(log_reach)
    z = depths / (2 * reach)
    # The derivatives by the surface content and by ln D.
    jacobian = np.column_stack(
        [
            concentration(depths, 0.0, 1.0, 0.0, reach**2, 1.0),
            height * z * np.exp(-z * z) / math.sqrt(math.pi),
        ]
    )
    variance = squares / (len(depths) - 2)
    with np.errstate(all="ignore"):
        singular = np.linalg.cond(jacobian) > 1e7
    errors = (
        np.full(2, np.inf) if singular else np.sqrt(variance * np.diag(np.linalg.inv(jacobian.T @ jacobian)))
    )
    if height <= 0 or not errors[1] < 1:
        raise FitError("its points scatter too much, or are too few, to fix the diffusion coefficient")
    diffusion = reach**2 / years / MM2_PER_YEAR
    return ProfileFit(
        initial + height,
        float(errors[0]),
        diffusion,
        diffusion * float(errors[1]),
        initial,
        years,
        math.sqrt(variance),
    )
