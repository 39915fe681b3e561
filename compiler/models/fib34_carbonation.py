"""Carbonation by fib Bulletin 34, as given in the JCSS Probabilistic Model Code.

Inverse resistances are in (mm²/year)/(kg/m³), humidities in %, curing in days.
"""

import numpy as np

from sldc.compiler.arrays import Values

REFERENCE_AGE = 0.0767
RESISTANCE_UNIT = 315.36  # (mm²/year)/(kg/m³) in 1e-11 (m²/s)/(kg/m³)


def humidity_factor(humidity: Values) -> Values:
    """k_e. A humidity drawn outside 0 to 100 % counts as the nearer end."""
    return ((1 - (np.clip(humidity, 0.0, 100.0) / 100) ** 5) / (1 - 0.65**5)) ** 2.5


def curing_factor(days: Values, exponent: Values) -> Values:
    """k_c."""
    return (days / 7) ** exponent


def natural_resistance(k_t: Values, accelerated: Values, error: Values) -> Values:
    """k_t R_ACC + ε_t. A negative draw of R_ACC or k_t counts as zero, which is the safe side."""
    return np.maximum(np.maximum(k_t, 0.0) * np.maximum(accelerated, 0.0) + error, 0.0)


def weather_exponent(driving_rain: Values, wetness: Values, exponent: Values) -> Values:
    """w. It is zero without rain; a negative draw of b_w counts as zero."""
    wetted = np.clip(driving_rain, 0.0, 1.0) * np.clip(wetness, 0.0, 1.0)
    return np.where(wetted > 0, wetted ** np.maximum(exponent, 0.0) / 2, 0.0)


def weather_function(time: Values, exponent: Values) -> Values:
    """W."""
    return (REFERENCE_AGE / time) ** exponent


def depth(k_e: Values, k_c: Values, resistance: Values, co2: Values, time: Values, w: Values) -> Values:
    """x_c."""
    return np.sqrt(2 * k_e * k_c * resistance * np.maximum(co2, 0.0) * time) * w


def resistance_from_test(test_depth: float) -> float:
    """The mean R_ACC from the depth, in mm, reached in the accelerated test."""
    return (test_depth / 1000 / 420) ** 2 / 1e-11 * RESISTANCE_UNIT


def resistance_sd(mean: float) -> float:
    return float(0.69 * (mean / RESISTANCE_UNIT) ** 0.78 * RESISTANCE_UNIT)
