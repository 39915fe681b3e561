"""Cracking and deflection by EN 1992-1-1:2004, section 7."""

import math

from sldc.compiler.models.ec2_sections import STEEL_MODULUS


def size_factor(height: float) -> float:
    """The k of eq. 7.1."""
    return 1 - 0.35 * min(max((height - 300) / 500, 0.0), 1.0)


def diameter_factor(fct: float, height: float, depth: float, in_tension: bool) -> float:
    """Eq. 7.6N for pure bending of a rectangle, or 7.7N: the bar allowed, over that of Table 7.2N."""
    return fct / 2.9 * (height / 8 if in_tension else 0.4 * (height / 2) / 2) / (height - depth)


def strain_difference(stress: float, fct: float, steel_ratio: float, modular_ratio: float) -> float:
    """Eq. 7.9, for long-term load."""
    stiffened = stress - 0.4 * fct / steel_ratio * (1 + modular_ratio * steel_ratio)
    return max(stiffened, 0.6 * stress) / STEEL_MODULUS


def tension_depth(height: float, depth: float, neutral_axis: float) -> float:
    """7.3.2(3): h_c,ef."""
    return min(2.5 * (height - depth), (height - neutral_axis) / 3, height / 2)


def close_crack_spacing(cover: float, diameter: float, steel_ratio: float) -> float:
    """Eq. 7.11, for ribbed bars in bending. The cover is to the longitudinal bar."""
    return 3.4 * cover + 0.425 * 0.8 * 0.5 * diameter / steel_ratio


def wide_crack_spacing(height: float, neutral_axis: float) -> float:
    """Eq. 7.14."""
    return 1.3 * (height - neutral_axis)


def reference_ratio(fck: float) -> float:
    return math.sqrt(fck) / 1000


def basic_span_depth(system: float, fck: float, tension: float, compression: float) -> float:
    """Eq. 7.16a and 7.16b."""
    root, reference = math.sqrt(fck), reference_ratio(fck)
    if tension <= reference:
        return system * (
            11 + 1.5 * root * reference / tension + 3.2 * root * math.pow(reference / tension - 1, 1.5)
        )
    return system * (
        11 + 1.5 * root * reference / (tension - compression) + root / 12 * math.sqrt(compression / reference)
    )


def distribution(cracking_moment: float, moment: float, duration: float) -> float:
    """Eq. 7.19: ζ of a member that has cracked. `duration` is its β."""
    return max(1 - duration * (cracking_moment / moment) ** 2, 0.0) if moment else 0.0


def shrinkage_curvature(strain: float, modular_ratio: float, first_moment: float, inertia: float) -> float:
    """Eq. 7.21."""
    return strain * modular_ratio * first_moment / inertia
