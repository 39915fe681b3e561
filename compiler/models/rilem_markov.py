"""The Markov chain of condition states in the appendix of RILEM Report 14."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from sldc.compiler.arrays import Array

STATES = 5
LIMIT_STATE = 3
STEPS = 60  # transitions within one mean service life, as in the book's example


class Fit(NamedTuple):
    stay: tuple[float, ...]  # p1 to p4
    deviation: float


def distributions(stay: Sequence[float], steps: int) -> Array:
    """Eq. A.1: the share of each state after 0 to `steps` transitions."""
    diagonal = np.array([*stay, 1.0])
    power = np.diag(diagonal) + np.diag(1 - diagonal[:-1], 1)
    shares = np.eye(1, STATES)
    while len(shares) <= steps:
        shares, power = np.vstack([shares, shares @ power]), power @ power
    return shares[: steps + 1]


def deviation(stay: Sequence[float], exponent: float) -> float:
    """Eq. A.2 and A.3, against a curve that reaches the limit state at the mean life."""
    reference = LIMIT_STATE * (np.arange(STEPS + 1) / STEPS) ** exponent
    return float(np.abs(reference - distributions(stay, STEPS) @ np.arange(STATES)).sum())


@cache
def fit(exponent: float) -> Fit:
    from scipy.optimize import minimize

    stay, least = np.full(STATES - 1, 0.9), np.inf
    # The sum of deviations has ridges on which one search stalls, so it restarts until it gains nothing.
    for _ in range(20):
        found = minimize(
            lambda angles: deviation(np.sin(angles) ** 2, exponent),
            np.arcsin(np.sqrt(stay)),
            method="Nelder-Mead",
            options={"xatol": 1e-5, "fatol": 1e-5},
        )
        if found.fun > least - 1e-4:
            break
        stay, least = np.sin(found.x) ** 2, found.fun
    return Fit(tuple(stay.tolist()), float(least))
