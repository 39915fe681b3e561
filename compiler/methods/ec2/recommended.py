"""The recommended tables of EN 1992-1-1 for the cover, in the shapes that `national` can replace."""

from functools import cache

from sldc.compiler.codes.catalogue import shipped_code
from sldc.compiler.codes.model import Cell

_TABLES = {"reinforcing_cover": "bars", "prestressing_cover": "tendons"}


@cache
def cover_columns(key: str) -> dict[str, list[float]]:
    """By exposure class, the covers for S1 to S6."""
    by_class = shipped_code("ec2").tables[_TABLES[key]].by_class
    return {name: [float(cell.value) for cell in cells] for (_, name), cells in by_class.items()}


def strength_for_reduction(name: str) -> float:
    return float(_cells("strength-step", "class_step", name)[0].row.when["strength"]["at_least"])


def abrasion_addition(name: str | None) -> float:
    cells = _cells("abrasion", "surface_addition", "X0")
    return next((float(cell.value) for cell in cells if name in cell.row.when["abrasion"]), 0.0)


def _cells(table: str, quantity: str, name: str) -> tuple[Cell, ...]:
    return shipped_code("ec2").tables[table].by_class[quantity, name]
