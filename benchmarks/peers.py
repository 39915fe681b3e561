"""β alone for a case of the portfolio, by OpenTURNS and by plain NumPy. They share no code with sldc."""

import math
import statistics
import time
from collections.abc import Callable

import numpy as np
from portfolio import Case
from scipy import special

Estimator = Callable[[Case, int, int], float]  # β from a case, a sample size and a seed
_REPEATS = 12  # to measure a standard error
_CONTENT = (
    "ccrit - (0.1 + (cs - 0.1) * erfc(max(c - dx, 0) / (2 * sqrt({t} * max(d, 1e-30) * 31.5576"
    " * (0.0767 / {t})^a * exp(min(max(be, 3500), 5500) * (1 / 293 - 1 / (temp + 273.15)))))))"
)


def openturns_monte_carlo(case: Case, size: int, seed: int) -> float:
    return _openturns(case, size, seed, sobol=False)


def openturns_sobol(case: Case, size: int, seed: int) -> float:
    return _openturns(case, size, seed, sobol=True)


def numpy_monte_carlo(case: Case, size: int, seed: int) -> float:
    draw = np.random.default_rng(seed)

    def beta(mean: float, sd: float, low: float, high: float) -> np.ndarray:
        share = (mean - low) / (high - low)
        spread = share * (1 - share) / (sd / (high - low)) ** 2 - 1
        return low + (high - low) * draw.beta(share * spread, (1 - share) * spread, size)

    warmth = np.exp(
        draw.normal(4800, 700, size).clip(3500, 5500)
        * (1 / 293 - 1 / draw.normal(case.temperature + 273.15, 2, size))
    )
    diffusion = draw.normal(case.migration, 0.2 * case.migration, size).clip(1e-30) * 3.15576e13 * warmth
    diffusion *= (0.0767 / case.years) ** beta(0.6, 0.15, 0, 1)
    surface = draw.lognormal(math.log(case.surface) - math.log(1.25) / 2, math.sqrt(math.log(1.25)), size)
    depth = (draw.normal(case.cover, case.cover_sd, size) - beta(8.9, 5.6, 0, 50)).clip(0)
    content = 0.1 + (surface - 0.1) * special.erfc(depth / (2 * np.sqrt(diffusion * case.years)))
    return float(-special.ndtri(np.mean(content >= beta(0.6, 0.15, 0.2, 2))))


def time_against_error(
    estimate: Estimator, case: Case, beta: float, is_sobol: bool
) -> Callable[[float], float]:
    """The time of one run as a function of its standard error, scaled from measured runs.

    The search for the sample size is not counted, and nor is any replicate that would tell the error.
    """
    if not is_sobol:
        probability, density = special.ndtr(-beta), math.exp(-(beta**2) / 2) / math.sqrt(2 * math.pi)
        each = _timed(estimate, case, 200_000, 0)[1] / 200_000
        return lambda error: each * probability * (1 - probability) / (error * density) ** 2
    sizes, errors, times = (2**13, 2**16), [], []
    for size in sizes:
        betas, seconds = zip(*(_timed(estimate, case, size, seed) for seed in range(_REPEATS)), strict=True)
        errors.append(statistics.stdev(betas))
        times.append(min(seconds))
    # The measured rate is noisy; with an indicator, that of Sobol points lies between these two.
    rate = min(max(math.log(errors[0] / errors[1]) / math.log(sizes[1] / sizes[0]), 0.55), 0.7)
    return lambda error: float(times[1] * (errors[1] / error) ** (1 / rate))


def _timed(estimate: Estimator, case: Case, size: int, seed: int) -> tuple[float, float]:
    start = time.perf_counter()
    return estimate(case, size, seed), time.perf_counter() - start


def _openturns(case: Case, size: int, seed: int, sobol: bool) -> float:
    import openturns as ot

    ot.RandomGenerator.SetSeed(seed)
    marginals = {
        "a": ot.BetaMuSigma(0.6, 0.15, 0, 1).getDistribution(),
        "cs": ot.LogNormalMuSigma(case.surface, 0.5 * case.surface).getDistribution(),
        "c": ot.Normal(case.cover, case.cover_sd),
        "ccrit": ot.BetaMuSigma(0.6, 0.15, 0.2, 2).getDistribution(),
        "dx": ot.BetaMuSigma(8.9, 5.6, 0, 50).getDistribution(),
        "d": ot.Normal(case.migration * 1e12, 0.2 * case.migration * 1e12),
        "temp": ot.Normal(case.temperature, 2),
        "be": ot.Normal(4800, 700),
    }
    distribution = ot.JointDistribution(list(marginals.values()))
    formula = _CONTENT.format(t=case.years)
    if sobol:
        experiment = ot.LowDiscrepancyExperiment(ot.SobolSequence(), distribution, size)
        experiment.setRandomize(True)
        sample = experiment.generate()
    else:
        sample = distribution.getSample(size)
    margins = ot.SymbolicFunction(list(marginals), [formula])(sample)
    return float(-special.ndtri(margins.computeEmpiricalCDF([0.0])))
