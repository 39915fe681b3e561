"""The fire resistance of a braced column by method A of EN 1992-1-2, eq. 5.7. Lengths are in mm."""


def load_term(load_ratio: float, alpha_cc: float) -> float:
    """The least that any share of steel gives, so that the share need not be known."""
    return 83 * (1 - load_ratio * max(alpha_cc / 0.85, 1))


def length_term(effective_length: float) -> float:
    return 9.6 * (5 - max(effective_length / 1000, 2))


def size_term(size: float) -> float:
    return 0.09 * min(size, 450)


def bar_term(count: float) -> float:
    return 12.0 * (count > 4)


def resistance(other_terms: float, axis_distance: float) -> float:
    """In minutes."""
    return float(120 * (max(other_terms + 1.6 * (min(axis_distance, 80) - 30), 0) / 120) ** 1.8)


def axis_distance(other_terms: float, minutes: float) -> float:
    return float(max(30 + (120 * (minutes / 120) ** (1 / 1.8) - other_terms) / 1.6, 25))
