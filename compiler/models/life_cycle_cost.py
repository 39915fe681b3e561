"""Present values, as published for Life-365. Rates are in % a year."""

import math
from collections.abc import Iterable


def present_value(payments: Iterable[tuple[float, float]], inflation: float, discount: float) -> float:
    """Each payment is a year, and an amount at today's prices."""
    ratio = (1 + inflation / 100) / (1 + discount / 100)
    return sum(amount * math.pow(ratio, year) for year, amount in payments)


def recurring(first: float, interval: float, period: float) -> list[float]:
    """The years before the end of the period in which something falls due."""
    return (
        [first + index * interval for index in range(math.ceil((period - first) / interval - 1e-9))]
        if first < period
        else []
    )


def repair_years(service_life: float, interval: float, period: float) -> list[float]:
    """Repairs start at the service life, rounded down."""
    return recurring(math.floor(min(service_life, period)), interval, period) if service_life < period else []
