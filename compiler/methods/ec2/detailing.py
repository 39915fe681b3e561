"""Minimum and maximum steel, and the spacing of bars (EN 1992-1-1, 8.2, 9.2.1.1 and 9.3.1.1)."""

import math

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.methods.ec2 import bending, section
from sldc.compiler.methods.ec2.national import code


def check(sheet: Sheet) -> None:
    rectangle, height, steel = section.read_rectangle(sheet), section.read_height(sheet), sheet.steel
    provided = bending.provided_steel(sheet, rectangle)
    spacing = bending.bar_spacing(sheet, rectangle, provided)
    diameter, aggregate = sheet.number(steel, "diameter"), sheet.number(sheet.mix, "max_aggregate")
    compression = sheet.optional_number(steel, "compression.area")
    sheet.inputs_complete()
    at = bending.steel_location(sheet)
    bending.require_least_steel(sheet, rectangle, provided)
    greatest = sheet.step(
        "Maximum steel",
        "A_{max}",
        "0.04 · $b$ · $h$",
        0.04 * rectangle.width * height,
        "mm2",
        code("9.2.1.1"),
    )
    sheet.add_criterion(
        "max-tension-steel", "Tension steel, against the maximum", provided.area, "≤", greatest, "mm2", at
    )
    sheet.answer("max_steel", "Maximum steel", greatest, "mm2", "max")
    if compression:
        sheet.add_criterion(
            "max-compression-steel",
            "Compression steel, against the maximum",
            compression,
            "≤",
            greatest,
            "mm2",
            steel.at("compression.area"),
        )
    gap = sheet.step(
        "Minimum clear spacing",
        "s_{min}",
        "max($φ$, $d_{g}$ + 5, 20)",
        section.clear_gap(sheet, diameter),
        "mm",
        code("8.2"),
    )
    if not sheet.add_criterion("clear-spacing", "Clear spacing", spacing - diameter, "≥", gap, "mm", at):
        sheet.remedies.append(
            "use fewer, larger bars or a wider section; for two layers, state the `effective_depth`"
        )
    sheet.add_requirement("clear-spacing", gap, "mm", verified=True)
    sheet.add_requirement("greatest-aggregate", aggregate, "mm", verified=True)
    if rectangle.is_slab:
        require_slab_spacing(sheet, height, spacing, provided)


def require_slab_spacing(sheet: Sheet, height: float, spacing: float, provided: bending.Provided) -> None:
    at_peak = sheet.optional_flag(sheet.options, "peak_moment") is not False
    limits = []
    for title, (times, cap) in zip(
        ("main", "secondary"), ((2, 250), (3, 400)) if at_peak else ((3, 400), (3.5, 450)), strict=True
    ):
        limits.append(
            sheet.step(
                f"Maximum spacing of {title} bars",
                "",
                f"min({times} · $h$, {cap})",
                min(times * height, cap),
                "mm",
                code("9.3.1.1"),
            )
        )
    sheet.add_criterion(
        "spacing", "Spacing of the main bars", spacing, "≤", limits[0], "mm", bending.steel_location(sheet)
    )
    sheet.add_requirement("bar-spacing", limits[0], "mm", provided.is_stated)
    sheet.limit_property(sheet.steel, "secondary_spacing", "≤", limits[1], "secondary-spacing")
    sheet.limit_property(
        sheet.steel, "secondary_area", "≥", math.ceil(0.2 * provided.area), "secondary-steel"
    )
