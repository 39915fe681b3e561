"""Charts as SVG or PNG. Line styles, markers and shades tell series apart without colour.

They are drawn here, since loading and running a plotting library took a fifth of a build.
"""

import cmath
import itertools
import math
import textwrap
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sldc.compiler.results.vocabulary import Chart, Series, UnitSystem
from sldc.renderers.chart_axes import LETTER, Ruler, draw_frame, title_lines
from sldc.renderers.plain_text import one_line
from sldc.renderers.svg import ACCENT, Canvas, as_png, shortened

_COLOURS = (ACCENT, "#b5541b", "#2f7d4f", "#6b4c9a", "#555555")
_DASHES = ("none", "4.4 1.9", "7.7 1.9 1.2 1.9", "1.2 2", "6 1.2 1.2 1.2 1.2 1.2")
_SHADES = (ACCENT, "#8fb0cb", "#dde6ee")
_VERDICTS = {
    "pass": ("circle", "#1c6b3a"),
    "caution": ("triangle", "#c98a00"),
    "fail": ("cross", "#b3261e"),
    "fail-elsewhere": ("square", "#b3261e"),
}
# The corners of each marker, around its middle.
_MARKERS = {
    "circle": [cmath.rect(1, math.pi * turn / 6) for turn in range(12)],
    "square": [cmath.rect(1.3, math.pi * (turn + 0.5) / 2) for turn in range(4)],
    "diamond": [1.3, 1.3j, -1.3, -1.3j],
    "triangle": [-1.2j, 1.1 + 0.9j, -1.1 + 0.9j],
    "cross": [each * 1j**turn for turn in range(4) for each in (0.5, 1.1 + 0.6j, 0.6 + 1.1j)],
}
SIZES = {"small": (166, 137), "medium": (248, 166), "wide": (504, 194)}
_LABEL, _ROW = 6, 8.5  # the size of small letters, and the height of their line


class _Look(NamedTuple):
    """A series with no `marker` and no `fill` is a line."""

    stroke: str
    fill: str = "none"
    dashes: str = "none"
    marker: str = ""
    radius: float = 1.75


def draw(chart: Chart, units: UnitSystem, size: str = "medium", file_format: str = "svg") -> bytes:
    canvas, chart = Canvas(*SIZES[size]), _without_slivers(chart)
    longest, lines = {"small": 19, "medium": 28, "wide": 50}[size], 2 if len(chart.y.categories) <= 8 else 1
    names = (
        textwrap.fill(one_line(name), longest, max_lines=lines, placeholder="…")
        for name in chart.y.categories
    )
    _plot(canvas, chart._replace(y=chart.y._replace(categories=tuple(names))), units, 0j, SIZES[size])
    return _saved(canvas, file_format)


def draw_alone(chart: Chart, units: UnitSystem, file_format: str) -> bytes:
    """For a chart with no page around it: under its title, and with a legend that hides nothing."""
    title, (width, height) = textwrap.wrap(one_line(chart.title), 125), SIZES["wide"]
    above, rows = 9 * len(title) + 6, math.ceil(len(chart.series) / 2)
    canvas = Canvas(width, above + height + _ROW * rows + 6)
    for row, line in enumerate(title):
        canvas.text(complex(5, 9 + 9 * row), line)
    _plot(canvas, chart, units, complex(0, above), SIZES["wide"], has_legend=False)
    for index, (series, look) in enumerate(zip(chart.series, _looks(chart), strict=True)):
        column, row = divmod(index, rows)
        _legend_entry(
            canvas, complex(10 + column * width / 2, above + height + _ROW * (row + 0.5)), series, look
        )
    return _saved(canvas, file_format)


def draw_panels(charts: Sequence[Chart], units: UnitSystem, file_format: str) -> bytes:
    """Small charts of one kind on one sheet, each under its title, with one legend."""
    across, (width, height) = math.ceil(math.sqrt(len(charts))), SIZES["small"]
    canvas = Canvas(width * across, height * math.ceil(len(charts) / across))
    for index, chart in enumerate(charts):
        corner = complex(index % across * width, index // across * height)
        canvas.text(corner + complex(0.6 * width, 7), shortened(one_line(chart.title), 32), "middle")
        _plot(canvas, chart, units, corner + 2j, (width, height - 2), has_legend=index == 0)
    return _saved(canvas, file_format, 3 if len(charts) < 20 else 1.5)


def _saved(canvas: Canvas, file_format: str, pixels: float = 3) -> bytes:
    """`pixels` are those in a point. A picture that stands alone has a white ground."""
    drawing = canvas.svg(ground="white")
    return (
        drawing
        if file_format == "svg"
        else as_png(drawing.decode(), *(round(pixels * each) for each in canvas.size))
    )


def _without_slivers(chart: Chart) -> Chart:
    """Of a ranking, the bars that can be seen."""
    if [series.style for series in chart.series] != ["bars"]:
        return chart
    bars = chart.series[0]
    shown = min(sum(length >= 0.01 * sum(bars.x) for length in bars.x), 6)
    kept = bars._replace(x=bars.x[:shown], y=bars.y[:shown])
    return chart._replace(series=(kept,), y=chart.y._replace(categories=chart.y.categories[:shown]))


def _looks(chart: Chart) -> Iterator[_Look]:
    lines, markers = itertools.count(), itertools.cycle(_MARKERS)
    for index, series in enumerate(chart.series):
        if series.verdict:
            marker, colour = _VERDICTS[series.verdict]
            yield _Look("none", colour, marker=marker, radius=2.5)
        elif series.style == "points":
            yield _Look("black", "white", marker=next(markers))
        elif series.style == "line":
            line = next(lines)
            yield _Look(_COLOURS[line % 5], dashes=_DASHES[(line + line // 5) % 5])
        else:
            yield _Look("none", "#cfdce8") if series.style == "band" else _Look(ACCENT, _SHADES[index % 3])


def _plot(
    canvas: Canvas,
    chart: Chart,
    units: UnitSystem,
    corner: complex,
    size: tuple[int, int],
    has_legend: bool = True,
) -> None:
    names, series = [name.split("\n") for name in chart.y.categories], _stacked(chart.series)
    heights = (value for each in series for value in (*each.y, *each.upper * (each.style == "band")))
    y = Ruler(chart.y, heights, units, (corner.imag + size[1] - 29, corner.imag + 12))
    margin = (
        4.0 * max(len(line) for name in names for line in name) + 8
        if names
        else 4.5 * max(map(len, y.ticks.values()), default=0) + 12 + 7 * len(title_lines(y, 7))
    )
    lengths = (value for each in series for value in (*each.x, *each.upper * (each.style == "bars")))
    x = Ruler(chart.x, lengths, units, (corner.real + margin, corner.real + size[0] - 10))
    draw_frame(canvas, x, y, 7)
    for row, name in enumerate(names):
        for index, line in enumerate(name):
            canvas.text(
                complex(x.ends[0] - 4, y.at(row) + 7 * (index - (len(name) - 1) / 2)), line, "end", _LABEL
            )
    looks, taken = list(_looks(chart)), list[Sequence[complex]]()
    for each, look in sorted(zip(series, looks, strict=True), key=lambda pair: pair[0].style != "band"):
        taken += (runs := _outlines(each, x, y))
        _draw(canvas, runs, look)
    taken += _draw_marks(canvas, chart, x, y)
    if has_legend and len(series) > 1 and not (names and all(each.style == "points" for each in series)):
        at, step = (
            (complex(x.ends[0], corner.imag + 6), 0j) if names else _free_corner(canvas, series, taken, x, y)
        )
        for each, look in zip(series, looks, strict=True):
            _legend_entry(canvas, at, each, look)
            at += step or _entry_width(each) + 6


def _stacked(series: Sequence[Series]) -> list[Series]:
    """Each bar runs from `upper`, where those before it end, to `x`."""
    stacked, ends = [], dict[float, float]()
    for each in series:
        if each.style == "bars":
            starts = tuple(ends.get(row, 0.0) for row in each.y)
            each = each._replace(x=tuple(map(sum, zip(starts, each.x, strict=True))), upper=starts)
            ends.update(zip(each.y, each.x, strict=True))
        stacked.append(each)
    return stacked


def _outlines(series: Series, x: Ruler, y: Ruler) -> list[Sequence[complex]]:
    """A value that cannot be shown breaks a line."""
    if series.style == "bars":
        return [
            _box(complex(x.at(start), y.at(row - 0.35)), complex(x.at(end), y.at(row + 0.35)))
            for start, end, row in zip(series.upper, series.x, series.y, strict=True)
        ]
    pairs = [
        *zip(series.x, series.y, strict=True),
        *reversed(list(zip(series.x, series.upper, strict=False))),
    ]
    runs = itertools.groupby(
        pairs, lambda pair: series.style == "band" or (x.shows(pair[0]) and y.shows(pair[1]))
    )
    return [[complex(x.at(a), y.at(b)) for a, b in run] for is_shown, run in runs if is_shown]


def _draw(canvas: Canvas, runs: Sequence[Sequence[complex]], look: _Look) -> None:
    if look.marker:
        runs = [[at + look.radius * each for each in _MARKERS[look.marker]] for run in runs for at in run]
    is_line = look.fill == "none"
    width = 1.2 if is_line else 0.6
    canvas.path(
        runs,
        not is_line,
        fill=look.fill,
        stroke=look.stroke,
        stroke_width=width,
        stroke_dasharray=look.dashes,
    )


def _draw_marks(canvas: Canvas, chart: Chart, x: Ruler, y: Ruler) -> list[Sequence[complex]]:
    lines: list[Sequence[complex]] = []
    for index, (position, text) in enumerate(chart.x.marks):
        lines.append([complex(x.at(position), end) for end in y.ends])
        canvas.text(
            lines[-1][1] - 4j, text, "end" if index == 0 and len(chart.x.marks) > 1 else "middle", _LABEL
        )
    for position, text in chart.y.marks:
        lines.append([complex(end, y.at(position)) for end in x.ends])
        canvas.text(lines[-1][0] + 3 - 4j, text, size=_LABEL)
    canvas.path(lines, stroke="black", stroke_width=0.7, stroke_dasharray="1.4 1.4")
    return lines


def _free_corner(
    canvas: Canvas, series: Sequence[Series], taken: list[Sequence[complex]], x: Ruler, y: Ruler
) -> tuple[complex, complex]:
    """Clears the place where a legend hides least. Returns its first point, and the step to the next."""
    size = complex(max(map(_entry_width, series)) + 4, _ROW * len(series) + 2)
    points = [at for run in taken for at in run]
    points += [
        a + (b - a) * part / 6
        for run in taken
        for a, b in itertools.pairwise(run)
        if len(run) < 40
        for part in range(6)
    ]
    (left, right), (bottom, top) = x.ends, y.ends
    levels = top, bottom - size.imag - 2, (top + bottom - size.imag) / 2
    corner = min(
        (complex(across, level) for level in levels for across in (right - size.real, left + 2)),
        key=lambda at: sum(
            0 <= (p - at).real <= size.real and 0 <= (p - at).imag <= size.imag for p in points
        ),
    )
    canvas.path([_box(corner, corner + size)], True, fill="white", fill_opacity=0.8)
    return corner + complex(2, 1 + _ROW / 2), _ROW * 1j


def _legend_entry(canvas: Canvas, at: complex, series: Series, look: _Look) -> None:
    sample = (
        [at + 7] if look.marker else [at, at + 14] if look.fill == "none" else _box(at - 2j, at + 14 + 2j)
    )
    _draw(canvas, [sample], look)
    canvas.text(at + 18, series.label, size=_LABEL)


def _entry_width(series: Series) -> float:
    return 18 + LETTER * _LABEL * len(series.label)


def _box(first: complex, second: complex) -> list[complex]:
    return [first, complex(second.real, first.imag), second, complex(first.real, second.imag)]
