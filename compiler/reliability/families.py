"""Distribution families, each as a map from standard normal space and a distribution function."""

import math
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy import special

from sldc.compiler.arrays import Array, Values

_REACH = 8.2  # standard deviations; Φ(−8.2) is the last probability that 1 − p still resolves
_TABLE_SIZE = 2048


class Family(NamedTuple):
    """One member of a family, before any bounds are applied."""

    from_normal: Callable[[Values], Values]
    cdf: Callable[[Values], Values]


class _Table:
    """Linear interpolation on an even grid: far cheaper than the incomplete beta function."""

    def __init__(self, function: Callable[[Array], Array], start: float, end: float) -> None:
        values, density = function(np.linspace(start, end, _TABLE_SIZE + 1)), _TABLE_SIZE / (end - start)
        self._start, self._density, self._values = start, density, values
        self._slopes = np.append(np.diff(values), 0.0)

    def __call__(self, x: Values) -> Values:
        position = np.minimum(np.maximum((x - self._start) * self._density, 0.0), float(_TABLE_SIZE))
        whole = np.floor(np.fmax(position, 0.0))  # a NaN takes the first cell, and comes out as NaN
        cell = whole.astype(np.intp)
        position -= whole
        position *= self._slopes.take(cell, mode="clip")
        position += self._values.take(cell, mode="clip")
        return position


def fixed(value: float) -> Family:
    return Family(lambda u: value, lambda x: np.heaviside(x - value, 1.0))


def normal(mean: float, sd: float) -> Family:
    return Family(lambda u: mean + sd * u, lambda x: special.ndtr((x - mean) / sd))


def lognormal(mean: float, sd: float) -> Family:
    spread = math.sqrt(math.log1p((sd / mean) ** 2))
    centre = math.log(mean) - spread**2 / 2
    return Family(
        lambda u: np.exp(centre + spread * u),
        lambda x: special.ndtr((np.log(np.maximum(x, 1e-300)) - centre) / spread),
    )


@lru_cache(maxsize=256)
def beta(mean: float, sd: float, low: float, high: float) -> Family:
    width = high - low
    share = (mean - low) / width
    concentration = share * (1 - share) / (sd / width) ** 2 - 1
    p, q = share * concentration, (1 - share) * concentration

    def from_normal(u: Values) -> Values:
        # Each tail is inverted from its own end, where the probability is still resolved.
        lower = np.asarray(u) < 0
        part = special.betaincinv(np.where(lower, p, q), np.where(lower, q, p), special.ndtr(-abs(u)))
        return low + width * np.where(lower, part, 1 - part)

    def cdf(x: Values) -> Values:
        return special.betainc(p, q, np.clip((x - low) / width, 0.0, 1.0))

    if min(p, q) < 1.5:  # too steep at an end to tabulate
        return Family(from_normal, cdf)
    start, end = from_normal(np.array([-_REACH, _REACH]))
    return Family(_Table(from_normal, -_REACH, _REACH), _Table(cdf, start, end))


def uniform(low: float, high: float) -> Family:
    return Family(
        lambda u: low + (high - low) * special.ndtr(u),
        lambda x: np.clip((x - low) / (high - low), 0.0, 1.0),
    )


def weibull(mean: float, sd: float) -> Family:
    shape = _weibull_shape(sd / mean)
    scale = mean / math.gamma(1 + 1 / shape)
    return Family(
        lambda u: scale * (-special.log_ndtr(-u)) ** (1 / shape),
        lambda x: -np.expm1(-((np.maximum(x, 0.0) / scale) ** shape)),
    )


@lru_cache(maxsize=256)
def _weibull_shape(cov: float) -> float:
    from scipy.optimize import brentq

    def excess(shape: float) -> float:
        return math.lgamma(1 + 2 / shape) - 2 * math.lgamma(1 + 1 / shape) - math.log1p(cov**2)

    return float(brentq(excess, 0.02, 1e7))


def gamma(mean: float, sd: float) -> Family:
    shape, scale = (mean / sd) ** 2, sd**2 / mean

    def from_normal(u: Values) -> Values:
        tail = special.ndtr(-abs(u))
        return scale * np.where(
            np.asarray(u) < 0, special.gammaincinv(shape, tail), special.gammainccinv(shape, tail)
        )

    return Family(from_normal, lambda x: special.gammainc(shape, np.maximum(x, 0.0) / scale))


def exponential(mean: float, sd: float) -> Family:
    """Starts at mean − sd, which is zero for the usual one-parameter form."""
    start = mean - sd
    return Family(
        lambda u: start - sd * special.log_ndtr(-u),
        lambda x: -np.expm1(-np.maximum(x - start, 0.0) / sd),
    )


def gumbel(mean: float, sd: float) -> Family:
    """The distribution of maxima."""
    scale = sd * math.sqrt(6) / math.pi
    mode = mean - np.euler_gamma * scale
    return Family(
        lambda u: mode - scale * np.log(np.maximum(-special.log_ndtr(u), 1e-300)),
        lambda x: np.exp(-np.exp(np.minimum((mode - x) / scale, 700.0))),
    )
