"""The axes of a chart: their ranges and ticks, and the frame that they make."""

import math
import textwrap
from collections.abc import Iterable

from sldc.compiler.results.display import scale
from sldc.compiler.results.vocabulary import Axis, UnitSystem
from sldc.renderers.plain_text import one_line
from sldc.renderers.svg import INK, PALE, Canvas

LETTER = 0.57  # the width of one, as a share of the font's size


class Ruler:
    """It spans its values and its marks between two `ends`, with a little room. Categories run downwards."""

    def __init__(
        self,
        axis: Axis,
        values: Iterable[float],
        units: UnitSystem,
        ends: tuple[float, float],
        has_round_ends: bool = False,
    ) -> None:
        self._printed, self.ends, self._is_log = scale(axis.unit, units), ends, axis.is_logarithmic
        self.title = one_line(f"{axis.title} ({self._printed.label})" if self._printed.label else axis.title)
        every = (*values, *(position for position, _ in axis.marks))
        places = [place for place in map(self._place, every) if math.isfinite(place)] or [0.0]
        low, high = min(places), max(places)
        room = 0.05 * (high - low if high - low > 1e-9 * abs(high) else abs(high) or 1.0)
        self._range = low - room * (low != 0 or high == 0 or 0 in dict(axis.marks)), high + room
        if has_round_ends:
            step = _step(*self._range)
            self._range = step * math.floor(low / step), step * math.ceil(self._range[1] / step)
        if axis.categories:
            self._range, ticks = (len(axis.categories) - 0.5, -0.5), {}
        else:
            ticks = _log_ticks(*self._range) if self._is_log else {}
            if len(ticks) < 2:
                span = [10**each for each in self._range] if self._is_log else self._range
                ticks = {math.log10(each) if self._is_log else each: each for each in _round_ticks(*span)}
        self.ticks = {
            self._position(place): f"{reading:,.10g}".replace("-", "−") for place, reading in ticks.items()
        }

    def shows(self, value: float) -> bool:
        return math.isfinite(self._place(value))

    def at(self, value: float) -> float:
        """A value beyond the axis stands at its end."""
        return min(max(self._position(self._place(value)), min(self.ends)), max(self.ends))

    def _place(self, value: float) -> float:
        reading = self._printed.reading(value)
        return (math.log10(reading) if reading > 0 else -math.inf) if self._is_log else reading

    def _position(self, place: float) -> float:
        (start, end), (low, high) = self.ends, self._range
        return start + (end - start) * (place - low) / (high - low)


def draw_frame(canvas: Canvas, x: Ruler, y: Ruler, size: float) -> None:
    """`size` is that of the letters. A long title shrinks to fit."""
    (left, right), (bottom, top) = x.ends, y.ends
    grid = [(complex(at, top), complex(at, bottom)) for at in x.ticks]
    grid += [(complex(left, at), complex(right, at)) for at in y.ticks]
    canvas.path(grid, stroke=PALE, stroke_width=0.5)
    marks = [(complex(at, bottom), complex(at, bottom + 2)) for at in x.ticks] + [
        (complex(left, at), complex(left - 2, at)) for at in y.ticks
    ]
    canvas.path(
        [(complex(left, top), complex(left, bottom), complex(right, bottom)), *marks],
        stroke=INK,
        stroke_width=0.6,
    )
    for at, label in x.ticks.items():
        canvas.text(complex(at, bottom + 1.1 * size), label, "middle", size)
    for at, label in y.ticks.items():
        canvas.text(complex(left - 0.5 * size, at), label, "end", size)
    fitting = min(size, (right - left + 2 * size) / (LETTER * max(len(x.title), 1)))
    canvas.text(complex((left + right) / 2, bottom + 2.7 * size), x.title, "middle", fitting)
    for row, line in enumerate(reversed(title_lines(y, size))):
        across = left - size * (1.2 + row + 0.64 * max(map(len, y.ticks.values()), default=0))
        turned = f"translate({across:.1f} {(top + bottom) / 2:.1f}) rotate(-90)"
        canvas.add("text", line, transform=turned, text_anchor="middle", font_size=size, fill=INK)


def title_lines(y: Ruler, size: float) -> list[str]:
    return textwrap.wrap(y.title, int((y.ends[0] - y.ends[1] + 3 * size) / (LETTER * size)), max_lines=3)


def _step(low: float, high: float) -> float:
    power = 10.0 ** math.floor(math.log10((high - low) / 5))
    return next(digit * power for digit in (1, 2, 2.5, 5, 10, 20) if 5.01 * digit * power >= high - low)


def _round_ticks(low: float, high: float) -> list[float]:
    step = _step(low, high)
    return [index * step for index in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]


def _log_ticks(low: float, high: float) -> dict[float, float]:
    digits, decades = (
        (1,) if high - low > 2.5 else (1, 2, 5),
        range(math.floor(low), math.ceil(high), int((high - low) / 7) + 1),
    )
    readings = (digit * 10.0**decade for decade in decades for digit in digits)
    return {math.log10(each): each for each in readings if low <= math.log10(each) <= high}
