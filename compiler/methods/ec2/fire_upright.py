"""Minimum sizes and axis distances of columns and walls in fire (EN 1992-1-2, 5.3 and 5.4)."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from sldc.compiler.checking.sheet import Sheet, meets
from sldc.compiler.library import table
from sldc.compiler.models import ec2_fire as model
from sldc.compiler.project.attributes import BarValues
from sldc.compiler.reading.sections import Stated
from sldc.compiler.results.vocabulary import Source

_SAFE = Source("sldc", "the safe value")
_TABLE_LENGTH, _EQUATION_LENGTH = 3000.0, 6000.0
_TABLE, _EQUATION = Source("ec2-fire", "Table 5.2a"), Source("ec2-fire", "eq. 5.7")


class _Column(NamedTuple):
    """`mean_size` is None for a shape to which eq. 5.7 does not apply."""

    least_size: float
    mean_size: float | None
    bars: float
    load_ratio: float
    length: float
    alpha_cc: float
    is_heated_on_one_side: bool


def wall(sheet: Sheet, rating: str, minutes: int) -> float | None:
    """None for a wall that bears no load, since any axis distance serves it."""
    element, tables = sheet.element, table("eurocode")["fire"]
    thickness = sheet.number(element, "section.width")
    if rating.startswith("EI"):
        least, axis = tables["partition"][minutes], None
    else:
        load_ratio, one_side = _load_ratio(sheet), sheet.optional_flag(sheet.options, "one_side")
        if one_side is None:
            one_side = rating.startswith("REI")
            heated = (
                "rated REI separates, and is heated on one side"
                if one_side
                else "rated R is heated on both sides"
            )
            sheet.add_note("assumed", f"in fire, a wall {heated}", element.location, "or state `one_side`")
        pairs = tables["wall"][minutes][2 * (load_ratio > 0.35) :]
        least, axis = pairs[not one_side]
        if pairs[0][0] <= thickness < least:
            sheet.remedies.append(
                f"if fire reaches one side only, rate it REI{minutes}, for which it is thick enough"
            )
    if height := sheet.optional_number(element, "span"):
        places = element.place("span"), element.place("section")
        sheet.measure(
            "wall_slenderness", "the wall's `span` over its thickness", height / thickness, "", *places
        )
    if not sheet.add_criterion(
        "thickness", "Thickness", thickness, "≥", least, "mm", element.at("section.width")
    ):
        sheet.remedies.append(f"thicken the wall to {sheet.show(least, 'mm')}")
    sheet.add_requirement("thickness", least, "mm", verified=thickness >= least)
    if axis is None:
        return None
    return sheet.step("Axis distance of a wall", "a", "", float(axis), "mm", Source("ec2-fire", "Table 5.4"))


def column(sheet: Sheet, steel: BarValues, minutes: int, axis_provided: float) -> float | None:
    """The lesser of what the table and the equation ask, each within its range. None if neither has an
    answer.
    """
    found = _read_column(sheet, steel)
    sheet.inputs_complete()
    least = 155 if found.is_heated_on_one_side else 200
    at = sheet.element.at("section")
    sheet.add_criterion("width", "Width", found.least_size, "≥", least, "mm", at)
    sheet.add_requirement("width", found.least_size, "mm", verified=True)
    axes = [*_by_table(sheet, found, minutes), *_by_equation(sheet, found, minutes, axis_provided)]
    if not axes:
        why = "; ".join(_obstacles(found)) or "it is too small for its load and its bars"
        sheet.add_criterion_in_words(
            "method-a",
            f"The column, for {minutes} minutes,",
            f"beyond Table 5.2a and eq. 5.7 ({why})",
            "to be within one of them",
            False,
            at,
        )
        sheet.remedies.append(
            "state its `load_ratio`, `effective_length` and `count` of bars; or check it by another method"
        )
        return None
    if found.bars > 4:
        sheet.add_requirement("column-bars", f"{found.bars:g}", verified=True)
    return sheet.step("Axis distance of the column", "a", "", min(axes), "mm", None)


def _obstacles(found: _Column) -> Iterator[str]:
    if not meets(found.length, "≤", _TABLE_LENGTH):
        limits = "they end at 3 m and 6 m" if found.length > _EQUATION_LENGTH else "the table ends at 3 m"
        yield f"its length of {found.length / 1000:.3g} m is taken to buckle whole, and {limits}"
    if found.mean_size is None:
        yield "the equation is for a depth of at most 1.5 widths"


def _load_ratio(sheet: Sheet) -> float:
    if "load_ratio" not in sheet.options:
        message = "in fire, a column or wall that states no `load_ratio` takes the highest, 0.7"
        sheet.add_note("assumed", message, sheet.element.location, "state a lower one, to save cover")
    return sheet.number(sheet.options, "load_ratio", Stated(0.7, _SAFE))


def _read_column(sheet: Sheet, steel: BarValues) -> _Column:
    element = sheet.element
    if diameter := sheet.optional_number(element, "section.diameter"):
        least, mean, area = diameter, diameter, math.pi * diameter**2 / 4
    else:
        width = sheet.number(element, "section.width")
        least, most = sorted(
            (width, sheet.number(element, "section.height", Stated(width, Source("sldc", "a square"))))
        )
        mean, area = 2 * least * most / (least + most) * meets(most, "≤", 1.5 * least), least * most
    bars = sheet.number(steel, "count", Stated(4.0, _SAFE))
    if "count" in steel and steel.diameter:
        share = (
            100
            * bars
            * math.pi
            * (steel.diameter**2 + steel.number("min_diameter", steel.diameter) ** 2)
            / 8
            / area
        )
        sheet.measure("column_steel", "the column's share of steel", share, "%", steel.place("count"))
    national = sheet.case.project.root.section("national")
    alpha_cc = sheet.number(national, "alpha_cc", Stated(1.0, Source("ec2", "3.1.6, recommended")))
    one_side = sheet.flag(sheet.options, "one_side")
    if not (one_side or "count" in steel):
        message = "in fire, a column that does not say has four bars, and is heated on all sides"
        sheet.add_note("assumed", message, element.location, "state its `count`, or `one_side`")
    return _Column(least, mean or None, bars, _load_ratio(sheet), _length(sheet), alpha_cc, one_side)


def _length(sheet: Sheet) -> float:
    """A braced column buckles over no more than its own length."""
    usual = sheet.stated_number(sheet.element, "span") or Stated(
        _TABLE_LENGTH, Source("ec2-fire", "the limit of Table 5.2a")
    )
    if "effective_length" not in sheet.options and "span" not in sheet.element:
        message = "in fire, a column that states no length is taken as braced, and to buckle over 3 m at most"
        sheet.add_note("assumed", message, sheet.element.location, "state the `span` of a taller one")
    element, length = sheet.element, sheet.number(sheet.options, "effective_length", usual)
    if element.span:
        places = sheet.options.place("effective_length"), element.place("span")
        sheet.measure(
            "length_ratio", "the `effective_length` over the `span`", length / element.span, "", *places
        )
    if system := sheet.optional_text(element, "system"):
        sheet.measure(
            "bracing",
            "the column",
            "a cantilever" if system == "cantilever" else "braced",
            "",
            element.place("system"),
        )
    return length


def _by_table(sheet: Sheet, found: _Column, minutes: int) -> Iterator[float]:
    row = table("eurocode")["fire"]["column"][minutes]
    pairs = [pair for ratio in (0.2, 0.5, 0.7) if meets(found.load_ratio, "≤", ratio) for pair in row[ratio]]
    pairs += [row["one side"]] * found.is_heated_on_one_side
    axes = [
        axis for size, axis, *bars in pairs if meets(found.least_size, "≥", size) and found.bars >= sum(bars)
    ]
    if axes and meets(found.length, "≤", _TABLE_LENGTH):
        yield sheet.step("Axis distance by the table", "", "", float(min(axes)), "mm", _TABLE)


def _by_equation(sheet: Sheet, found: _Column, minutes: int, axis_provided: float) -> Iterator[float]:
    if not (
        found.mean_size and meets(found.mean_size, "≥", 200) and meets(found.length, "≤", _EQUATION_LENGTH)
    ):
        return
    sheet.step("Mean size", "b′", "", found.mean_size, "mm", _EQUATION)
    terms = (
        (
            "the load",
            "R_{η}",
            "83 · (1 − $μ_{fi}$ · max($α_{cc}$/0.85, 1))",
            model.load_term(found.load_ratio, found.alpha_cc),
        ),
        ("the length", "R_{l}", "9.6 · (5 − max($l_{0,fi}$/1000, 2))", model.length_term(found.length)),
        ("the size", "R_{b}", "0.09 · min($b′$, 450)", model.size_term(found.mean_size)),
        ("the bars", "R_{n}", "", model.bar_term(found.bars)),
    )
    others = sum(
        sheet.step(f"Term for {title}", symbol, formula, value, "", _EQUATION)
        for title, symbol, formula, value in terms
    )
    if meets(axis_provided, "≥", 25):
        reached = model.resistance(others, axis_provided)
        sheet.answer("fire_resistance", "Fire resistance, by eq. 5.7", reached, "min", "max")
    shortfall = f"120 · ({minutes}/120)^{{1/1.8}} − " + " − ".join(f"${symbol}$" for _, symbol, *_ in terms)
    formula = rf"max(30 + \frac{{{shortfall}}}{{1.6}}, 25)"
    if (axis := model.axis_distance(others, minutes)) <= 80:
        yield sheet.step("Axis distance by the equation", "", formula, axis, "mm", _EQUATION)
