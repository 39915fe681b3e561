"""Chloride initiation by EHE-08, Annex 9. Its other equations are those of RILEM Report 14."""

import math

ALPHA = 56157.0  # mm/√year in √(cm²/s)


def chloride_rate(diffusion: float, threshold: float, surface: float, initial: float) -> float:
    """K_Cl for a coefficient in m²/s: zero where corrosion never starts, infinite where it has already."""
    if initial >= threshold:
        return math.inf
    if surface <= threshold:
        return 0.0
    return (
        ALPHA * math.sqrt(12 * diffusion * 1e4) * (1 - math.sqrt((threshold - initial) / (surface - initial)))
    )


def chloride_initiation(depth: float, rate_at_test: float, test_age: float, exponent: float) -> float:
    """t = (d/K_Cl)², solved with D taken at that time."""
    if not rate_at_test:
        return math.inf
    try:
        return math.pow((depth / rate_at_test) ** 2 / test_age**exponent, 1 / (1 - exponent))
    except OverflowError:
        return math.inf
