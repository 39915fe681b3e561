"""Degradation models of RILEM Report 14, chapter 8. `cube` is always the characteristic cube strength."""

import math
from collections.abc import Sequence

from scipy import special

SECONDS_PER_YEAR = 365.25 * 86400


def frost_strength(cube: float, depth: float, influence: float, index: float) -> float:
    """Eq. 8.1, read as f (1 − (1 − d/H)ⁿ), which alone gives the book's apparent loss."""
    return float(cube * (1 - (1 - min(depth / influence, 1.0)) ** index))


def frost_index(apparent_loss: float, influence: float) -> float:
    """The n of eq. 8.1 whose apparent loss, H/(n + 1), is the one given."""
    return influence / apparent_loss - 1


def frost_rate(environment: float, curing: float, ageing: float, air: float, cube: float) -> float:
    """Eq. 8.2, in mm/year."""
    return float(environment * curing * ageing * air**-0.7 * (cube + 8) ** -1.4)


def curing_coefficient(days: float) -> float:
    """Eq. 8.4."""
    return 1 / (0.85 + 0.17 * math.log10(days))


def curing_days(coefficient: float) -> float:
    """Eq. 8.4 inverted."""
    return float(10 ** ((1 / coefficient - 0.85) / 0.17))


def ageing_denominator(silica_fume: float, slag: float, fly_ash: float) -> float:
    """Eq. 8.5 is 1 over this, and has no meaning unless it is positive."""
    return 1 - 0.045 * silica_fume - 0.008 * slag - 0.001 * fly_ash


def surface_rate(environment: float, curing: float, cube: float) -> float:
    """Eq. 8.6, in mm/year."""
    return float(environment * curing * cube**-3.3)


def paste_abrasion(cube: float, drift: float) -> float:
    """Eq. 8.7: mm of cement stone worn by `drift` km of ice."""
    return 3 / cube * drift


def protruding_abrasion(
    stones: Sequence[tuple[float, float]], impacts: float, impacts_to_loosen: float, paste: float
) -> float:
    """Eq. 8.8. Each stone size has a share of the volume and a radius; none loosens before one impact."""
    loosened = math.log(max(impacts, 1.0)) / math.log(impacts_to_loosen)
    return (
        sum(share * radius for share, radius in stones) * loosened + (1 - sum(s for s, _ in stones)) * paste
    )


def bonded_abrasion(cube: float, drift: float, paste_fraction: float) -> float:
    """Eq. 8.10."""
    return paste_fraction * paste_abrasion(cube, drift)


def loosening_abrasion(cube: float, drift: float, paste_fraction: float) -> float:
    """Eq. 8.9 and 8.11."""
    return paste_abrasion(cube, drift) / paste_fraction


def chloride_rate(diffusion: float, share: float, parabola: bool) -> float:
    """The K in x = K √t for the depth of the threshold, by eq. 8.16 or 8.18.

    `diffusion` is in mm²/year; `share` is the threshold over the surface content, both above the initial.
    """
    if share >= 1:
        return 0.0
    if share <= 0:
        return math.inf
    if parabola:
        return math.sqrt(12 * diffusion) * (1 - math.sqrt(share))
    return 2 * math.sqrt(diffusion) * float(special.erfcinv(share))


def schiessl_rate(diffusion: float, co2: float, binding: float) -> float:
    """Eq. 8.21 with the exponent ½, and eq. 8.23: mm/√year from m²/s and kg/m³."""
    return 1000 * math.sqrt(2 * diffusion * co2 / binding * SECONDS_PER_YEAR)


def bakker_time(time: float, dry: float, wet: float, carbonation_rate: float, drying_rate: float) -> float:
    """Eq. 8.22 and 8.24. With x² = K² t_eff, the sum over the cycles is a geometric series."""
    if time <= dry:
        return time
    cycles, lost = (time + wet) / (dry + wet), (carbonation_rate / drying_rate) ** 2
    if lost >= 1:  # drying never again reaches the front
        return dry
    return dry * -math.expm1(cycles * math.log1p(-lost)) / lost


def hakkinen_rate(environment: float, air: float, a: float, b: float, strength: float) -> float:
    """Eq. 8.25 and 8.26, in mm/√year. EHE-08 uses the same equation with the cylinder strength."""
    return float(environment * air * a * (strength + 8) ** b)


def parrott_rate(permeability: float, alkali: float) -> float:
    """The factor on tⁿ in eq. 8.27, for mm and years, with K in 1e-16 m² and c in kg/m³."""
    return float(64 * permeability**0.4 / alkali**0.5)


def radius_loss_time(loss: float, rate: float) -> float:
    """Eq. 8.28 and 8.31, from mm and mm/year."""
    return loss / rate if rate else math.inf


def cracking_time(cover: float, diameter: float, rate: float) -> float:
    """Eq. 8.29, with the rate in µm/year."""
    return 80 * cover / (diameter * rate) if rate else math.inf
