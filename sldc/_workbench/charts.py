"""The workbench's own charts. Their axes start at zero, so that they hold still while a slider moves."""

from collections.abc import Iterable, Sequence

from sldc._workbench.region import Region
from sldc.compiler.results.vocabulary import Axis, Chart, UnitSystem
from sldc.renderers.chart_axes import Ruler, draw_frame
from sldc.renderers.svg import ACCENT, PALE, Canvas

_WIDTH, _HEIGHT = 380, 205
_LEFT, _RIGHT, _TOP, _BOTTOM = 50, 368, 8, 171
_SIZE = 10
_GREEN, _PALE_GREEN, _RED, _GREY = "#1c6b3a", "#cfe8d6", "#b3261e", "#6b6b6b"
_BLOCKED = PALE, _GREY, "another check fails"
_COLOURS = (ACCENT, "#b5541b", "#6b4c9a")


def _ruler(axis: Axis, values: Iterable[float], units: UnitSystem, ends: tuple[int, int]) -> Ruler:
    return Ruler(axis, (0.0, *values), units, ends, has_round_ends=True)


def over_time(chart: Chart, saved: Chart | None, units: UnitSystem) -> str:
    """The trial's lines, over the first of the saved design's."""
    lines = [each for each in chart.series if each.style == "line"][: len(_COLOURS)]
    before = [each for each in saved.series if each.style == "line"][:1] if saved else []
    every = [*lines, *before]
    x = _ruler(chart.x, [value for each in every for value in each.x], units, (_LEFT, _RIGHT))
    heights = [*(value for each in every for value in each.y), *(value for value, _ in chart.y.marks)]
    y = _ruler(chart.y, heights, units, (_BOTTOM, _TOP))
    canvas = _framed(x, y)
    for value, label in chart.y.marks:
        canvas.line(complex(_LEFT, y.at(value)), complex(_RIGHT, y.at(value)), _RED, 1)
        canvas.text(complex(_LEFT + 4, y.at(value) + 8), label, "start", _SIZE, _RED)
    for value, label in chart.x.marks:
        canvas.line(complex(x.at(value), _TOP), complex(x.at(value), _BOTTOM), _GREY, 1)
        canvas.text(complex(x.at(value) - 4, _BOTTOM - 8), label, "end", _SIZE, _GREY)
    styles = [(each, _GREY, "as saved", "4 3") for each in before if each not in lines]
    for each, colour in zip(lines, _COLOURS, strict=False):
        styles.append((each, colour, each.label if len(lines) > 1 else "", "none"))
    for row, (each, colour, label, dashes) in enumerate(styles):
        points = [complex(x.at(a), y.at(b)) for a, b in zip(each.x, each.y, strict=True)]
        canvas.path([points], stroke=colour, stroke_width=2, stroke_dasharray=dashes)
        if label:
            level = _TOP + 9 + 13 * row
            canvas.line(complex(_RIGHT - 22, level), complex(_RIGHT - 2, level), colour, 2, dashes)
            canvas.text(complex(_RIGHT - 26, level), label, "end", _SIZE, colour)
    return canvas.svg().decode()


def passing_region(region: Region, units: UnitSystem) -> str:
    boundary, place, saved = region.boundary(), region.place, region.saved_place or region.place
    x = _ruler(
        Axis("Nominal cover", "mm"),
        (each.cover for each in (*boundary, place, saved)),
        units,
        (_LEFT, _RIGHT),
    )
    heights = 2.5 * saved.migration, 1.1 * place.migration
    y = _ruler(Axis("Migration coefficient", "m2/s"), heights, units, (_BOTTOM, _TOP))
    canvas = _framed(x, y)
    edge = [complex(x.at(each.cover), y.at(each.migration)) for each in boundary]
    least = x.at(region.minimum_cover)
    if inside := _right_of(edge, least):
        corners = complex(inside[-1].real, _BOTTOM), complex(inside[0].real, _BOTTOM)
        fill, ink, words = _BLOCKED if region.is_blocked else (_PALE_GREEN, _GREEN, "passes")
        canvas.path([[*inside, *corners]], True, fill=fill)
        canvas.path([inside], stroke=ink)
        if inside[-1].imag < _BOTTOM - 20:
            canvas.text(complex(inside[-1].real - 5, _BOTTOM - 9), words, "end", _SIZE, ink)
    if region.minimum_cover:
        canvas.line(complex(least, _TOP), complex(least, _BOTTOM), _GREY, 1, "4 3")
        anchor, shift = ("start", 4) if least < _WIDTH / 2 else ("end", -4)
        canvas.text(complex(least + shift, _TOP + 9), "minimum of other checks", anchor, _SIZE, _GREY)
    if saved != place:
        canvas.dot(complex(x.at(saved.cover), y.at(saved.migration)), 4, "white", "black")
    canvas.dot(
        complex(x.at(place.cover), y.at(place.migration)), 5, _GREEN if region.holds else _RED, "white"
    )
    return canvas.svg().decode()


def _right_of(edge: Sequence[complex], least: float) -> list[complex]:
    """The part of a line from `least` on."""
    kept = [point for point in edge if point.real >= least]
    if not kept or len(kept) == len(edge):
        return kept
    before, after = edge[-len(kept) - 1], kept[0]
    return [before + (after - before) * (least - before.real) / (after.real - before.real), *kept]


def _framed(x: Ruler, y: Ruler) -> Canvas:
    draw_frame(canvas := Canvas(_WIDTH, _HEIGHT), x, y, _SIZE)
    return canvas
