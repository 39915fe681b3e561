"""The steel that a rectangular section needs in bending (EN 1992-1-1, 3.1.7 and 6.1), and what it has."""

import math
from typing import NamedTuple

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.diagnostics import Location
from sldc.compiler.methods.ec2 import section
from sldc.compiler.methods.ec2.national import code, parameter
from sldc.compiler.methods.ec2.section import Rectangle
from sldc.compiler.models import ec2_sections as model
from sldc.compiler.project.model import spans_both_ways
from sldc.compiler.reading.sections import Stated
from sldc.compiler.results.vocabulary import Source

_ROUNDING = 1.02  # a hand calculation may differ from ours by this much


class Required(NamedTuple):
    tension: float
    compression: float
    for_loads: float = 0.0  # the tension steel that the loads need, where that is more than was stated
    compression_for_loads: float = 0.0


class Provided(NamedTuple):
    area: float
    bars: float | None  # None where only an area is stated
    is_stated: bool


def check(sheet: Sheet) -> None:
    rectangle, steel = section.read_rectangle(sheet), sheet.steel
    required = required_steel(sheet, rectangle)
    provided = provided_steel(sheet, rectangle, required)
    greatest = (
        0.04 * rectangle.width * (sheet.optional_number(sheet.element, "section.height") or rectangle.depth)
    )
    sheet.inputs_complete()
    _measure_shear(sheet, rectangle, provided)
    _measure_steel(sheet, greatest)
    require_tension(sheet, provided, required)
    with sheet.side_conditions():  # with less, the section fails as it cracks
        require_least_steel(sheet, rectangle, provided)
    # Without a ceiling, a section far too small would pass on steel that cannot be placed.
    with sheet.side_conditions():
        title = "Steel required, against 4 % of the section"
        sheet.add_criterion(
            "required-steel", title, max(required), "≤", greatest, "mm2", sheet.element.at("section")
        )
    if compression := max(required.compression, required.compression_for_loads):
        sheet.limit_property(steel, "compression.area", "≥", compression, "compression-steel")
    sheet.answer("required_steel", "Tension steel required", required.tension, "mm2", "min")
    sheet.answer(
        "required_compression_steel", "Compression steel required", required.compression, "mm2", "min"
    )


def _measure_steel(sheet: Sheet, greatest: float) -> None:
    element = sheet.case.element
    if area := sheet.steel.number("compression.area"):
        at = sheet.steel.place("compression.area")
        sheet.measure("compression_share", "the compression steel", 4 * area / greatest, "%", at)
    if any("crack-corrosion" in face.mechanisms for face in element.faces):
        sheet.measure("bars", "the state of the bars", "corroding at cracks", "", sheet.options.place())


def _measure_shear(sheet: Sheet, rectangle: Rectangle, provided: Provided) -> None:
    """Shear is not designed here, but beyond eq. 6.9 with struts at 45° no links can save the web."""
    element, own = sheet.element, sheet.side_sheet()
    span, is_cantilever = (element.span or 0.0) / 1000, element.system == "cantilever"
    load = sum(
        parameter(own, factor) * element.number(f"loads.line.{part}", 0.0)
        for factor, part in (("gamma_g", "permanent"), ("gamma_q", "variable"))
    )
    strength = 0.6 * (1 - rectangle.fck / 250) * rectangle.fck / parameter(own, "gamma_c")
    web = min(rectangle.width, element.number("web_thickness", math.inf))
    crushing = web * 0.9 * rectangle.depth * strength / 2 / 1000
    if element.system == "flat-slab":
        message = "`ec2` checks bending only, and a flat slab is often governed by punching"
        sheet.log.note("unchecked", message, element.at("system"), "check punching by other means")
    if shear := load * span / (1 if is_cantilever else 2):
        sheet.measure("crushing_shear", "", crushing, "kN", element.place("section"))
        sheet.measure(
            "shear",
            "the shear at the support",
            shear,
            "kN",
            element.place("loads.line"),
            element.place("section"),
        )
        if rectangle.is_slab and not (sheet.steel.links or spans_both_ways(element)):
            resisted = model.shear_without_links(
                rectangle.fck, web, rectangle.depth, provided.area, parameter(own, "gamma_c")
            )
            places = element.place("loads.line"), element.place("section")
            sheet.measure("concrete_shear", "", resisted / 1000, "kN", *places)
            title = "the shear in a slab without links, one depth from the support,"
            sheet.measure("slab_shear", title, shear - load * rectangle.depth / 1000, "kN", *places)


def require_tension(sheet: Sheet, provided: Provided, required: Required) -> None:
    require_steel(sheet, "tension-steel", "Tension steel", provided, required.tension)
    if required.for_loads:
        require_steel(
            sheet, "steel-for-loads", "Tension steel, against the loads", provided, required.for_loads
        )


def require_least_steel(sheet: Sheet, rectangle: Rectangle, provided: Provided) -> None:
    _, width, depth, fck, fyk = rectangle
    section.tensile_strength(sheet, fck)
    flange = sheet.optional_number(sheet.element, "section.flange_width")
    # A cantilever's flange is in tension, and then counts.
    in_tension = flange and sheet.element.system == "cantilever"
    formula = r"max(0.26 · \frac{$f_{ctm}$}{$f_{yk}$}, 0.0013) · $d$ · " + (
        "$b_{f}$" if in_tension else "$b$"
    )
    least = model.least_steel(fck, fyk, flange if flange and in_tension else width, depth)
    sheet.step("Minimum steel", "A_{min}", formula, least, "mm2", code("eq. 9.1N"))
    require_steel(sheet, "min-tension-steel", "Tension steel, against the minimum", provided, least)
    sheet.answer("min_steel", "Minimum steel", least, "mm2", "min")


def require_steel(sheet: Sheet, id: str, title: str, provided: Provided, needed: float) -> None:
    at = steel_location(sheet)
    if not sheet.add_criterion(id, title, provided.area, "≥", needed, "mm2", at):
        sheet.remedies.append(f"provide {sheet.show(needed, 'mm2', 'min')} of tension steel")
    if not provided.is_stated and not any(criterion.id == "bars" for criterion in sheet.criteria):
        sheet.add_criterion("bars", "Bars", None, "≥", provided.area, "mm2", at)


def steel_location(sheet: Sheet) -> Location:
    return sheet.steel.at(
        next((key for key in ("area", "count", "spacing") if key in sheet.steel), "diameter")
    )


def required_steel(sheet: Sheet, rectangle: Rectangle) -> Required:
    steel = sheet.steel
    if "required_area" not in steel:
        if "compression.required_area" in steel:
            sheet.missing(steel, "required_area", "state both required areas, or neither")
        return _steel_for_moment(sheet, rectangle)
    stated = Required(
        sheet.number(steel, "required_area"), sheet.optional_number(steel, "compression.required_area") or 0.0
    )
    if not (section.gives_moments(sheet.element) or "loads.design_moment" in sheet.element):
        return stated
    needed = section.aside(sheet, lambda own: _steel_for_moment(own, rectangle), stated)
    return stated._replace(
        for_loads=needed.tension if needed.tension > _ROUNDING * stated.tension else 0.0,
        compression_for_loads=needed.compression
        if needed.compression > _ROUNDING * stated.compression
        else 0.0,
    )


def _steel_for_moment(sheet: Sheet, rectangle: Rectangle) -> Required:
    moment, (_, width, depth, fck, fyk) = section.design_moment(sheet, rectangle), rectangle
    alpha, gamma_c, gamma_s = (parameter(sheet, key) for key in ("alpha_cc", "gamma_c", "gamma_s"))
    greatest_axis = _greatest_axis(sheet, fck)
    if sheet.incomplete:
        return Required(math.nan, math.nan)
    block_depth, efficiency = model.stress_block(fck)
    stress = sheet.step(
        "Block stress over the strength",
        "k_{f}",
        rf"\frac{{{efficiency:g} · $α_{{cc}}$}}{{$γ_{{c}}$}}",
        efficiency * alpha / gamma_c,
        "",
        code("3.1.7"),
    )
    block = sheet.step(
        "Maximum block depth over d",
        "k_{x}",
        f"{block_depth:g} · {greatest_axis:.4g}",
        block_depth * greatest_axis,
        "",
        code("5.5, 5.6.3"),
    )
    formula = r"\frac{$M_{Ed}$ · 10^{6}}{$b$ · $d$^{2} · $f_{ck}$}"
    ratio = sheet.step("Moment ratio", "K", formula, moment * 1e6 / (width * depth**2 * fck), "", None)
    formula = r"$k_{f}$ · $k_{x}$ · (1 − \frac{$k_{x}$}{2})"
    limit = sheet.step(
        "Limit without compression steel", "K′", formula, model.limiting_moment_ratio(stress, block), "", None
    )
    carried = "$K$" if ratio <= limit else "$K′$"
    formula = rf"$d$ · min(0.5 + \sqrt{{0.25 − \frac{{{carried}}}{{2 · $k_{{f}}$}}}}, 0.95)"
    arm = sheet.step("Lever arm", "z", formula, model.lever_arm(depth, min(ratio, limit), stress), "mm", None)
    fyd = sheet.step(
        "Design yield strength", "f_{yd}", r"\frac{$f_{yk}$}{$γ_{s}$}", fyk / gamma_s, "MPa", code("3.2.7")
    )
    tension = min(ratio, limit) * fck * width * depth**2 / (fyd * arm)
    formula, compression = rf"\frac{{{carried} · $f_{{ck}}$ · $b$ · $d$^{{2}}}}{{$f_{{yd}}$ · $z$}}", 0.0
    if ratio > limit:
        compression, stress = _compression_steel(sheet, rectangle, ratio - limit, greatest_axis * depth, fyd)
        tension, formula = (
            tension + compression * stress / fyd,
            formula + r" + $A′_{req}$ · \frac{$f_{sc}$}{$f_{yd}$}",
        )
    return Required(
        sheet.step("Tension steel required", "A_{req}", formula, tension, "mm2", code("6.1")), compression
    )


def provided_steel(sheet: Sheet, rectangle: Rectangle, required: Required | None = None) -> Provided:
    """A stated area wins. With no count or spacing either, the fewest bars that suffice are specified."""
    steel, title = sheet.steel, "Tension steel provided"
    count, spacing = sheet.optional_number(steel, "count"), sheet.optional_number(steel, "spacing")
    if spacing and (count or not (rectangle.is_slab or "area" in steel)):
        message = "`spacing` is for a slab, in place of `count`"
        sheet.refuse(
            "conflict", message, steel.at("spacing"), "give a slab one of the two, and a beam `count`"
        )
    formula = "$n$" if count else r"\frac{$b$}{$s$}"
    count = count or (rectangle.width / spacing if spacing else None)
    area, is_stated = sheet.optional_number(steel, "area"), True
    if area is None:
        bar = math.pi * sheet.number(steel, "diameter") ** 2 / 4
        if count is None:
            count, is_stated, formula = _fewest_bars(sheet, rectangle, required, bar), False, "$n$"
        area = sheet.step(title, "A_{s}", formula + r" · \frac{π · $φ$^{2}}{4}", count * bar, "mm2", None)
    if count and sheet.known("c") is not None and "section.effective_depth" not in sheet.element:
        _require_one_layer(sheet, rectangle, count, is_stated)
    strip = f" in each {sheet.show(rectangle.width, 'mm')} of width" if rectangle.is_slab else ""
    sheet.add_requirement(
        "tension-steel",
        area // 1,
        "mm2",
        is_stated,
        strip=strip,
        strength=sheet.show(rectangle.fyk, "MPa", "min"),
    )
    return Provided(area, count, is_stated)


def _require_one_layer(sheet: Sheet, rectangle: Rectangle, count: float, is_stated: bool) -> None:
    """Bars that are left open were given the effective depth of one layer, and must fit it with their
    gaps.
    """
    covers = [
        section.face_cover(sheet, face, _symbol_of(sheet, face.name))
        for face in section.outer_faces(sheet).values()
    ]
    room = rectangle.width - (0 if rectangle.is_slab else 2 * (min(covers) + section.links(sheet)))
    taken = count * sheet.number(sheet.steel, "diameter") / sheet.steel.integer("bundle", 1) ** 0.5
    if not is_stated:
        taken += (count - 1) * section.clear_gap(sheet, sheet.number(sheet.steel, "diameter"))
    sheet.note_read(sheet.steel, "bundle")
    with sheet.side_conditions():
        if not sheet.add_criterion(
            "bars-in-one-layer",
            "Width of the bars in one layer",
            taken,
            "≤",
            room,
            "mm",
            steel_location(sheet),
        ):
            sheet.remedies.append("use fewer, larger bars; for two layers, state the `effective_depth`")


def bar_spacing(sheet: Sheet, rectangle: Rectangle, provided: Provided) -> float:
    """Between centres. Bars lie in one layer, unless they do not fit and the effective depth is stated."""
    if sheet.steel.integer("bundle", 1) > 1:
        message = f"`ec2` checks {sheet.case.mechanism} for single bars only"
        sheet.refuse(
            "conflict",
            message,
            sheet.steel.at("bundle"),
            "state a bundle as one bar of its equivalent diameter",
        )
    if "spacing" in sheet.inputs:
        return sheet.number(sheet.steel, "spacing")
    if provided.bars is None:
        sheet.missing(sheet.steel, "spacing" if rectangle.is_slab else "count")
        return math.nan
    if rectangle.is_slab or provided.bars < 2:
        return sheet.step("Bar spacing", "s", r"\frac{$b$}{$n$}", rectangle.width / provided.bars, "mm", None)
    # Clear spacing is least under the thickest cover, and crack control is worst under the thinnest.
    choose = min if sheet.case.mechanism == "cracking" else max
    covers = [
        section.face_cover(sheet, face, _symbol_of(sheet, face.name))
        for face in section.outer_faces(sheet).values()
    ]
    side = sheet.step("Cover at the sides", "c_{s}", "", choose(covers, default=math.nan), "mm", None)
    diameter, bars = sheet.number(sheet.steel, "diameter"), provided.bars
    room = rectangle.width - 2 * (side + section.links(sheet))
    count = "$n$"
    if "section.effective_depth" in sheet.element and not sheet.incomplete:
        fitting = max(section.bars_in_a_layer(sheet, room, diameter), 2)
        if fitting < bars:
            bars, count = (
                sheet.step("Bars in the outer layer", "n_{1}", "", fitting, "", code("8.2")),
                "$n_{1}$",
            )
    spacing = (room - diameter) / (bars - 1)
    return sheet.step(
        "Bar spacing",
        "s",
        rf"\frac{{$b$ − 2 · ($c_{{s}}$ + $φ_{{w}}$) − $φ$}}{{{count} − 1}}",
        spacing,
        "mm",
        None,
    )


def _symbol_of(sheet: Sheet, face: str) -> str:
    known = sheet.inputs.get(f"{face}.cover")
    return known.symbol if known else ""


def _fewest_bars(sheet: Sheet, rectangle: Rectangle, required: Required | None, bar: float) -> float:
    needed = (required or required_steel(sheet, rectangle)).tension
    if sheet.incomplete:
        return math.nan
    needed = max(needed, model.least_steel(rectangle.fck, rectangle.fyk, rectangle.width, rectangle.depth))
    return sheet.step("Fewest bars that suffice", "n", "", max(math.ceil(needed / bar), 2), "", None)


def _greatest_axis(sheet: Sheet, fck: float) -> float:
    """x/d."""
    redistribution = sheet.optional_number(sheet.element, "redistribution") or 1.0
    if redistribution == 1:
        return 0.45 if fck <= 50 else 0.35
    offset, slope = 0.44 if fck <= 50 else 0.54, 1.25 * (0.6 + 0.0014 / model.ultimate_strain(fck))
    return (redistribution - offset) / slope


def _compression_steel(
    sheet: Sheet, rectangle: Rectangle, excess: float, axis: float, fyd: float
) -> tuple[float, float]:
    _, width, depth, fck, _ = rectangle
    stated = (face.section.mean("cover") for face in sheet.case.element.faces)
    covers, links = [cover.value for cover in stated if cover], (sheet.steel.links or 0)
    usual = None
    if covers and (diameter := sheet.steel.diameter):
        usual = Stated(
            max(covers) + links + diameter / 2, Source("sldc", "the same bars, under the most cover")
        )
    inset = sheet.number(sheet.steel, "compression.depth", usual)
    if inset <= min(covers, default=0) + links:
        message = "the compression steel would lie within the cover or the links"
        sheet.refuse(
            "conflict", message, sheet.steel.at("compression.depth"), "measure it to the axis of the bars"
        )
    sheet.add_requirement("compression-depth", inset, "mm", verified=True)
    if inset >= axis:
        message = f"the compression steel lies below the neutral axis, which is {axis:.0f} mm deep"
        sheet.refuse("conflict", message, sheet.steel.at("compression.depth"), "use a deeper section")
        return math.nan, math.nan
    elastic = model.STEEL_MODULUS * model.ultimate_strain(fck)
    formula = rf"min({elastic:.0f} · (1 − \frac{{$d′$}}{{{axis:.4g}}}), $f_{{yd}}$)"
    stress = sheet.step(
        "Stress in the compression steel",
        "f_{sc}",
        formula,
        min(elastic * (1 - inset / axis), fyd),
        "MPa",
        None,
    )
    formula = r"\frac{($K$ − $K′$) · $f_{ck}$ · $b$ · $d$^{2}}{$f_{sc}$ · ($d$ − $d′$)}"
    area = excess * fck * width * depth**2 / (stress * (depth - inset))
    return sheet.step("Compression steel required", "A′_{req}", formula, area, "mm2", code("6.1")), stress
