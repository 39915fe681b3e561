"""Readings that are possible, but probably not what they seem."""

import math
import re
import statistics
from collections.abc import Iterator, Mapping

from sldc.compiler.diagnostics import Diagnostic, caution, excerpt
from sldc.compiler.field_data.columns import Column

_FEWEST = 4
_GROSS = 2.5  # times the median, or as many times less
_DEVIATIONS = 8  # median absolute ones, about 5 sd
_SLIPS = {
    10: "a slipped decimal point",
    100: "a slipped decimal point",
    1000: "a thousands separator, or another unit",
    25.4: "inches among millimetres, or the reverse",
    145: "psi among MPa, or the reverse",
}


def outliers(values: Mapping[str, float], source: str) -> Iterator[Diagnostic]:
    """`values` are by name, such as `row 7`, and on a scale whose zero is real."""
    if len(values) < _FEWEST or (median := statistics.median(values.values())) <= 0:
        return
    spread = statistics.median(abs(value - median) for value in values.values())
    far = {
        name: value
        for name, value in values.items()
        if abs(value - median) > _DEVIATIONS * spread and not 1 / _GROSS < value / median < _GROSS
    }
    if not far:
        return
    name, value = max(far.items(), key=lambda item: abs(math.log(max(item[1], 1e-9 * median) / median)))
    ratio = max(value / median, median / value) if value > 0 else math.inf
    cause = next((text for factor, text in _SLIPS.items() if 0.7 < ratio / factor < 1.4), "a slip of the pen")
    if value <= 0 or re.fullmatch(r"9{2,}(\.9+)?", f"{value:g}"):
        cause = "a mark for a gap"
    elif math.isclose(2 * value, sum(values.values()), rel_tol=2e-3):
        cause = "the sum of the others"
    size = f"{value / median:.3g} times their median"
    others = f", and {len(far) - 1:,} more lie far out" * (len(far) > 1)
    message = f"{name} of {source} is far from the other readings, at {size}{others}; it may be {cause}"
    yield caution("implausible", message, "check it against the record")


def unlabelled_mean(
    column: Column, texts: Mapping[int, str], values: Mapping[int, float]
) -> Iterator[Diagnostic]:
    """Below a table, a mean may be followed by a scatter and a count. Both mappings go by row."""
    rows, grid = sorted(values), column.grid
    for index in range(max(len(rows) - 3, _FEWEST - 1), len(rows)):
        row, earlier = rows[index], rows[:index]
        filled = [sum(map(bool, grid.rows[each])) for each in (row, earlier[-1])]
        digits = [len(re.sub(r"\D|[eE].*", "", texts[each]).lstrip("0")) for each in (row, *earlier)]
        is_set_apart = (
            filled[0] < filled[1] or row > earlier[-1] + 1 or (filled[0] == 1 and digits[0] > max(digits[1:]))
        )
        is_alone = filled[0] == 1 and row == rows[-1]
        others = [values[each] for each in earlier]
        mean = statistics.fmean(others)
        # A whole number among whole numbers equals their rounded mean too often to tell.
        rounding = 0.5001 * 10.0 ** (1 - digits[0]) * abs(mean) if is_set_apart else 0.0
        near = abs(values[row] - mean) <= max(min(rounding, 0.01 * abs(mean)), 1e-3 * abs(mean))
        if (is_set_apart or is_alone) and near and len(set(others)) > 1:
            message = (
                f"row {row} of `{grid.name}` (`{excerpt(texts[row])}`) has no label and equals the mean of "
                "the rows above it"
            )
            yield caution("implausible", message, "if it is their mean and no reading, delete it")
            return
