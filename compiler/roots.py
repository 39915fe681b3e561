"""Bisection for closed-form models. Importing `scipy.optimize` would take longer than they do."""

import math
from collections.abc import Callable

_HALVINGS = 50


def least_passing(passes: Callable[[float], bool], low: float, high: float) -> float:
    """The least positive value from which `passes` holds: 0 if `low` does, infinity if `high` does not.

    The answer is always one that passes.
    """
    if not passes(high):
        return math.inf
    if passes(low):
        return 0.0
    for _ in range(_HALVINGS):
        middle = math.sqrt(low * high)
        low, high = (low, middle) if passes(middle) else (middle, high)
    return high
