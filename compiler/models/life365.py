"""The material and exposure model published for Life-365. Months count from 1; shares are in %."""

import math
from collections.abc import Sequence

import numpy as np

from sldc.compiler.arrays import Array

_MATURE = 300  # months, after which the coefficient falls no further


def diffusion_at_28_days(w_cm: float, silica_fume: float) -> float:
    """In m²/s."""
    return math.pow(10, -12.06 + 2.40 * w_cm) * math.exp(-0.165 * silica_fume)


def decay_exponent(fly_ash: float, slag: float) -> float:
    return min(0.2 + 0.4 * (fly_ash / 50 + slag / 70), 0.6)


def monthly_diffusion(at_28_days: float, decay: float, temperatures: Sequence[float], months: int) -> Array:
    """For months 1 to `months`. As in Life-365, the exposure starts in January, so month 1 is February."""
    month = np.arange(1, months + 1)
    temperature = np.asarray(temperatures)[month % len(temperatures)]
    warmth = np.exp(35000 / 8.314 * (1 / 293 - 1 / (273 + temperature)))
    return np.asarray(at_28_days * np.minimum(month, _MATURE) ** -decay * warmth)


def barrier_efficiency(years: Array, efficiency: float, life: float, interval: float, renewals: int) -> Array:
    """It falls linearly to nothing over its life, and each renewal restores it."""
    age = years - interval * np.minimum(years // interval, renewals)
    return efficiency * np.maximum(1 - age / life, 0.0)


def surface_share(exposed_years: Array, build_up: float) -> Array:
    """The surface content over its greatest value."""
    return np.minimum(exposed_years / build_up, 1.0) if build_up else np.ones_like(exposed_years)
