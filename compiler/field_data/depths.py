"""The depths of a profile's slices. A slice stands for its middle."""

import contextlib
import re
from collections.abc import Sequence

from sldc.compiler.diagnostics import Diagnostic, ReadError, caution, excerpt
from sldc.compiler.field_data import numbers
from sldc.compiler.field_data.column_units import Unit, stated_unit
from sldc.compiler.field_data.columns import Column
from sldc.compiler.field_data.numbers import Cells, Wording
from sldc.compiler.reading.quantities import find_unit, plain_signs, split_quantity

_TOO_DEEP_FOR_OTHER_UNITS = 20  # no profile reaches 20 cm or 20 in


def read_depths(
    ends: Sequence[tuple[Column, Cells]], stated: str | None, wording: Wording, cautions: list[Diagnostic]
) -> dict[int, float]:
    """In mm, by row. `ends` holds one column of depths or of ranges, or those of the tops and the bottoms."""
    given = stated_unit(stated, "length")
    owned = [numbers.own_unit(column, cells, "length", given is None) for column, cells in ends]
    shared = next((unit for unit, _ in owned if unit), None)
    sides = [
        (column, numbers.agreed_unit(column, unit or shared, given, "length"), cells)
        for (column, _), (unit, cells) in zip(ends, owned, strict=True)
    ]
    column, unit, cells = sides[0]
    ranges = {row: _range(text) for row, text in cells}
    # `1-1/2` is one and a half, unless other cells show that the column holds ranges.
    if len(sides) == 1 and any(ranges[row] and not _is_number(text) for row, text in cells):
        sides = [
            (column, unit, [(row, (ranges[row] or (text, text))[end]) for row, text in cells])
            for end in (0, 1)
        ]
    assumed = None if unit else _assumed_unit(sides[-1][2], column, wording, cautions)
    top, bottom = (
        numbers.read_numbers(column, cells, "length", unit or assumed, wording=wording).by_row
        for column, unit, cells in (sides[0], sides[-1])
    )
    for row in sorted(top.keys() | bottom.keys()):
        if row not in top or row not in bottom or not 0 <= top[row].value <= bottom[row].value:
            message = (
                f"row {row} of `{column.grid.name}` has a negative depth, or a slice without a top above its "
                "bottom"
            )
            raise ReadError("data", message, "correct it")
    return {row: (top[row].value + bottom[row].value) / 2 for row in top}


def is_depth(text: str) -> bool:
    return _is_number(text) or _range(text) is not None


def _is_number(text: str) -> bool:
    with contextlib.suppress(ReadError):
        unit = split_quantity(text)[1]
        return not unit or bool(find_unit(unit, "length"))
    return False


def _range(text: str) -> tuple[str, str] | None:
    """`0-10 mm` as `0 mm` and `10 mm`."""
    text = plain_signs(text[:60]).replace("—", "-")
    for dash in re.finditer(r"-|\bto\b|\bbis\b|\.\.+", text):
        top, bottom = text[: dash.start()].strip(), text[dash.end() :].strip()
        if _is_number(top) and _is_number(bottom) and split_quantity(top)[0] < split_quantity(bottom)[0]:
            return (top if split_quantity(top)[1] else f"{top} {split_quantity(bottom)[1]}".strip()), bottom
    return None


def _assumed_unit(cells: Cells, column: Column, wording: Wording, cautions: list[Diagnostic]) -> Unit | None:
    parts = [split_quantity(text) for _, text in cells if _is_number(text)]
    if not parts or any(unit for _, unit in parts) or max(parts)[0] < _TOO_DEEP_FOR_OTHER_UNITS:
        return None
    message = (
        f"the depths of `{excerpt(column.grid.name)}` have no unit; as they reach {max(parts)[0]:g}, they "
        "are read in mm"
    )
    cautions.append(caution("assumed", message, f"put the unit in the heading, or give {wording.unit}"))
    return Unit("mm")
