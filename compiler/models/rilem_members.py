"""Capacities of columns and beams by RILEM Report 14, chapter 6, in kN and kNm.

A dimension that has corroded away counts as zero.
"""

import math
from typing import NamedTuple


class Bending(NamedTuple):
    neutral_axis: float
    lever_arm: float
    by_steel: float
    by_concrete: float


def steel_area(count: float, diameter: float) -> float:
    """Eq. 6.3."""
    return count * math.pi * max(diameter, 0.0) ** 2 / 4


def column_capacity(width: float, steel: float, concrete_strength: float, steel_strength: float) -> float:
    """Eq. 6.1 and 6.2. Without its concrete or its bars, it is no longer a column."""
    if width <= 0 or steel <= 0:
        return 0.0
    return (width**2 * concrete_strength + steel * steel_strength) / 1e3


def beam_capacity(
    width: float,
    depth: float,
    steel: float,
    modular_ratio: float,
    concrete_strength: float,
    steel_strength: float,
) -> Bending:
    """Eq. 6.5 to 6.10."""
    if min(width, depth, steel) <= 0:
        return Bending(0.0, 0.0, 0.0, 0.0)
    ratio = modular_ratio * steel / (width * depth)
    axis = depth * ratio * (math.sqrt(1 + 2 / ratio) - 1)
    arm = depth - 0.4 * axis
    return Bending(
        axis, arm, steel * arm * steel_strength / 1e6, width * axis * arm * concrete_strength / 2e6
    )


def modular_ratio(cube: float) -> float:
    """E_s/E_c. The book gives no moduli; these reproduce the 5.80 of its Figure 6.8."""
    return float(200_000 / (9500 * (cube + 8) ** (1 / 3)))
