"""Reliability formulas and lifetime safety factors of RILEM Report 14, chapters 4 and 5."""

import math

from scipy import special

from sldc.compiler.roots import least_passing


def normal_index(resistance: float, resistance_sd: float, load: float, load_sd: float) -> float:
    """Eq. 4.1, with the variances added."""
    scatter = math.hypot(resistance_sd, load_sd)
    return (resistance - load) / scatter if scatter else math.copysign(math.inf, resistance - load)


def log_moments(mean: float, sd: float) -> tuple[float, float]:
    """Eq. 4.11 and 4.10: the mean and the sd of the logarithm."""
    variance = math.log1p((sd / mean) ** 2)
    return math.log(mean) - variance / 2, math.sqrt(variance)


def normal_factor(beta: float, cov: float, exponent: float) -> float:
    """Eq. 5.10."""
    return float((beta * cov + 1) ** (1 / exponent))


def index_of_factor(factor: float, cov: float, exponent: float) -> float:
    """Eq. 5.8 and 5.33."""
    return float((factor**exponent - 1) / cov)


def lognormal_factor(beta: float, cov: float) -> float:
    """Eq. 5.12."""
    variance = math.log1p(cov**2)
    return math.exp(beta * math.sqrt(variance) + variance / 2)


def degradation_share(factor: float, beta: float, cov: float, exponent: float, reduction: float) -> float:
    """Eq. 5.31 and 5.32: α_t."""
    ratio = cov * reduction * beta / ((1 - reduction) * factor**exponent)
    return float(ratio / math.hypot(1, ratio))


def combined_factor(beta: float, cov: float, exponent: float, reduction: float) -> float:
    """The γ_t that satisfies eq. 5.23, for a mechanical index `beta` and a reduction m of the margin."""

    def suffices(factor: float) -> bool:
        share = degradation_share(factor, beta, cov, exponent, reduction)
        # Eq. 5.23, with its fraction expanded so that a small α_t loses no digits.
        return index_of_factor(factor, cov, exponent) * (1 + math.sqrt(1 - share**2)) >= beta * share

    return least_passing(suffices, 1.0, 1.001 * normal_factor(beta, cov, exponent))


def reduced_factors(normal: dict[str, float], beta: float, normal_beta: float = 3.8) -> dict[str, float]:
    """Eq. 5.34 to 5.36: each factor's V_x is found from its normal value, then used with `beta`."""

    def gumbel(index: float) -> float:
        return -(0.577 + math.log(-special.log_ndtr(0.7 * index))) * math.sqrt(6) / math.pi

    extra = 1.05
    return {
        "permanent": extra * (1 + (normal["permanent"] / extra - 1) * beta / normal_beta),
        "variable": extra * (1 + (normal["variable"] / extra - 1) * gumbel(beta) / gumbel(normal_beta)),
        "concrete": normal["concrete"] ** (beta / normal_beta),
        "steel": normal["steel"] ** (beta / normal_beta),
    }
