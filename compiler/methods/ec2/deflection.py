"""Deflection by EN 1992-1-1: the ratio of span to depth (7.4.2), or calculated (7.4.3)."""

import math

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.library import table
from sldc.compiler.methods.ec2 import bending, section
from sldc.compiler.methods.ec2.national import code, national
from sldc.compiler.models import ec2_sections as sections
from sldc.compiler.models import ec2_serviceability as model
from sldc.compiler.reading.sections import Stated
from sldc.compiler.results.vocabulary import Source

_ELASTIC_FORMULAS = {
    "uncracked": (
        r"\frac{$b$ · $h$^{2}/2 + ($α_{e}$ − 1) · $A_{s}$ · $d$}{$b$ · $h$ + ($α_{e}$ − 1) · $A_{s}$}",
        "$b$ · $h$ · ($h$^{2}/12 + ($h$/2 − $x_{1}$)^{2}) + ($α_{e}$ − 1) · $A_{s}$ · ($d$ − $x_{1}$)^{2}",
    ),
    "cracked": (
        r"\frac{$α_{e}$ · $A_{s}$}{$b$} · (\sqrt{1 + \frac{2 · $b$ · $d$}{$α_{e}$ · $A_{s}$}} − 1)",
        "$b$ · $x_{2}$^{3}/3 + $α_{e}$ · $A_{s}$ · ($d$ − $x_{2}$)^{2}",
    ),
}


def check(sheet: Sheet) -> None:
    rectangle = section.read_rectangle(sheet)
    span, system = sheet.number(sheet.element, "span"), sheet.choice(sheet.element, "system")
    partitions = sheet.optional_flag(sheet.options, "partitions")
    if partitions is None:
        sheet.text("partitions", "Supports brittle partitions", "yes", Source("sldc", "the severe case"))
    method = _calculated if read_approach(sheet) == "calculated" else _span_to_depth
    method(sheet, rectangle, span, system, partitions is not False)


def read_approach(sheet: Sheet) -> str:
    return sheet.choice(sheet.options, "approach", Stated("tables", Source("sldc", "default")))


def _span_to_depth(
    sheet: Sheet, rectangle: section.Rectangle, span: float, system: str, partitions: bool
) -> None:
    _, width, depth, fck, fyk = rectangle
    required = bending.required_steel(sheet, rectangle)
    provided = bending.provided_steel(sheet, rectangle, required)
    factor = sheet.given(
        "system_factor",
        "Factor of the system",
        "K_{s}",
        Stated(table("eurocode")["system_factor"][system], code("Table 7.4N")),
    )
    flange, cap = (
        sheet.optional_number(sheet.element, "section.flange_width"),
        sheet.optional_number(national(sheet), "steel_factor_cap"),
    )
    if required.compression >= required.tension:
        message = "eq. 7.16b needs less compression steel than tension steel"
        sheet.refuse("outside-table", message, sheet.steel.at("compression"), "use `approach: calculated`")
    sheet.inputs_complete()
    reference = sheet.step(
        "Reference ratio",
        "ρ_{0}",
        r"\frac{\sqrt{$f_{ck}$}}{1000}",
        model.reference_ratio(fck),
        "",
        code("7.4.2"),
    )
    tension = sheet.step(
        "Ratio of tension steel required",
        "ρ",
        r"\frac{$A_{req}$}{$b$ · $d$}",
        required.tension / (width * depth),
        "",
        None,
    )
    root, compression = r"\sqrt{$f_{ck}$}", required.compression / (width * depth)
    terms, place = (
        rf"\frac{{$ρ_{{0}}$}}{{$ρ$}} + 3.2 · {root} · (\frac{{$ρ_{{0}}$}}{{$ρ$}} − 1)^{{1.5}}",
        "eq. 7.16a",
    )
    if tension > reference:
        sheet.step(
            "Ratio of compression steel required",
            "ρ′",
            r"\frac{$A′_{req}$}{$b$ · $d$}" if compression else "",
            compression,
            "",
            None,
        )
        terms, place = (
            r"\frac{$ρ_{0}$}{$ρ$ − $ρ′$} + \frac{\sqrt{$f_{ck}$}}{12} · \sqrt{\frac{$ρ′$}{$ρ_{0}$}}",
            "eq. 7.16b",
        )
    basic = model.basic_span_depth(factor, fck, tension, compression)
    sheet.step("Basic ratio", "λ_{0}", f"$K_{{s}}$ · (11 + 1.5 · {root} · {terms})", basic, "", code(place))
    formula, steel = (
        r"\frac{500}{$f_{yk}$} · \frac{$A_{s}$}{$A_{req}$}",
        500 / fyk * provided.area / required.tension,
    )
    sheet.step(
        "Factor for the steel",
        "F_{1}",
        f"min({formula}, {cap:g})" if cap else formula,
        steel := min(steel, cap or math.inf),
        "",
        code("eq. 7.17"),
    )
    flanged = sheet.step(
        "Factor for a wide flange", "F_{2}", "", 0.8 if (flange or 0) > 3 * width else 1.0, "", code("7.4.2")
    )
    longest = 8500 if system == "flat-slab" else 7000
    formula, long = (
        (rf"\frac{{{longest}}}{{$L$}}", longest / span) if partitions and span > longest else ("", 1.0)
    )
    sheet.step("Factor for a long span under partitions", "F_{3}", formula, long, "", code("7.4.2"))
    allowed = sheet.step(
        "Allowable ratio",
        "λ",
        "$λ_{0}$ · $F_{1}$ · $F_{2}$ · $F_{3}$",
        basic * steel * flanged * long,
        "",
        None,
    )
    if not sheet.add_criterion(
        "span-over-depth",
        "Span over effective depth",
        span / depth,
        "≤",
        allowed,
        "",
        sheet.element.at("section"),
    ):
        sheet.remedies.append("deepen the section, or add tension steel")
    with sheet.side_conditions():
        bending.require_tension(sheet, provided, required)
        if required.compression and tension > reference:
            sheet.limit_property(
                sheet.steel, "compression.area", "≥", required.compression, "compression-steel"
            )
    ratio, at = span / depth / factor, sheet.options.place("approach")
    sheet.measure("relative_span_depth", "span over depth, divided by the system's factor,", ratio, "", at)
    sheet.answer("basic_span_depth", "Basic ratio of span to depth", basic)
    sheet.answer("allowable_span_depth", "Allowable ratio of span to depth", allowed, sense="max")
    sheet.answer("span_depth", "Ratio of span to depth", span / depth)


def _calculated(
    sheet: Sheet, rectangle: section.Rectangle, span: float, system: str, partitions: bool
) -> None:
    _, width, depth, fck, _ = rectangle
    options, height = sheet.options, section.read_height(sheet)
    steel = bending.provided_steel(sheet, rectangle).area
    actions, moment = section.actions_once(sheet, rectangle), section.lasting_moment(sheet, rectangle)
    creep, shrinkage = sheet.number(options, "creep"), sheet.number(options, "shrinkage")
    early = (
        sheet.number(options, "early_share", Stated(0.0, Source("sldc", "the severe case")))
        if partitions
        else 0.0
    )
    if system == "flat-slab":
        message = "a flat slab's deflection does not follow from one section"
        sheet.refuse("conflict", message, options.at("approach"), "use `approach: tables`")
    sheet.inputs_complete()
    tensile, modulus = section.tensile_strength(sheet, fck), section.secant_modulus(sheet, fck)
    cracking = sheet.step(
        "Cracking moment",
        "M_{cr}",
        r"\frac{$f_{ctm}$ · $b$ · $h$^{2}}{6 × 10^{6}}",
        tensile * width * height**2 / 6e6,
        "kNm",
        None,
    )
    effective = sheet.step(
        "Effective modulus",
        "E",
        r"\frac{$E_{cm}$}{1 + $φ_{∞}$}",
        modulus / (1 + creep),
        "MPa",
        code("eq. 7.20"),
    )
    ratio = sheet.step(
        "Modular ratio", "α_{e}", r"\frac{200000}{$E$}", sections.STEEL_MODULUS / effective, "", None
    )
    # A member that the full load has cracked stays cracked.
    has_cracked = sum(actions) > cracking
    share = model.distribution(cracking, moment, 0.5) if has_cracked else 0.0
    sheet.step(
        "Share that is cracked",
        "ζ",
        r"1 − 0.5 · (\frac{$M_{cr}$}{$M_{qp}$})^{2}" if share else "",
        share,
        "",
        code("eq. 7.19"),
    )
    states = (
        sections.uncracked(width, height, depth, steel, ratio),
        sections.cracked(width, depth, steel, ratio),
    )
    for number, (title, state) in enumerate(zip(("uncracked", "cracked"), states, strict=True), 1):
        axis, inertia = _ELASTIC_FORMULAS[title]
        sheet.step(f"Neutral axis, {title}", f"x_{{{number}}}", axis, state.neutral_axis, "mm", None)
        sheet.step(f"Second moment of area, {title}", f"I_{{{number}}}", inertia, state.inertia, "mm4", None)
        sheet.step(
            f"First moment of the steel, {title}",
            f"S_{{{number}}}",
            f"$A_{{s}}$ · ($d$ − $x_{{{number}}}$)",
            state.first_moment,
            "mm3",
            None,
        )
    shares = list(zip((1 - share, share), states, strict=True))
    formula = r"\frac{$M_{qp}$ · 10^{6}}{$E$} · (\frac{1 − $ζ$}{$I_{1}$} + \frac{$ζ$}{$I_{2}$})"
    by_load = sheet.step(
        "Curvature from load",
        "κ",
        formula,
        sum(s * moment * 1e6 / (effective * state.inertia) for s, state in shares),
        "1/mm",
        code("eq. 7.18"),
    )
    by_shrinkage = sum(
        s * model.shrinkage_curvature(shrinkage, ratio, state.first_moment, state.inertia)
        for s, state in shares
    )
    formula = r"$ε_{cs}$ · $α_{e}$ · ((1 − $ζ$) · \frac{$S_{1}$}{$I_{1}$} + $ζ$ · \frac{$S_{2}$}{$I_{2}$})"
    sheet.step("Curvature from shrinkage", "κ_{cs}", formula, by_shrinkage, "1/mm", code("eq. 7.21"))
    (top, bottom), uniform = ((1, 4), 2) if system == "cantilever" else ((5, 48), 8)
    formula = rf"$L$^{{2}} · (\frac{{{top}}}{{{bottom}}} · $κ$ + \frac{{$κ_{{cs}}$}}{{{uniform}}})"
    total = sheet.step(
        "Long-term deflection",
        "u",
        formula,
        span**2 * (top / bottom * by_load + by_shrinkage / uniform),
        "mm",
        code("7.4.3"),
    )
    at = sheet.element.at("section")
    sheet.add_criterion("deflection", "Long-term deflection", total, "≤", span / 250, "mm", at)
    sheet.answer("deflection", "Long-term deflection", total, "mm")
    if partitions:
        # Taken as uncracked, so that as little as possible has happened before the partitions go up.
        stiffness = sections.uncracked(width, height, depth, steel, sections.STEEL_MODULUS / modulus).inertia
        before = span**2 * top / bottom * early * actions.permanent * 1e6 / (modulus * stiffness)
        sheet.step("Deflection before the partitions, uncracked", "u_{0}", "", before, "mm", None)
        after = sheet.step(
            "Deflection after construction", "u_{1}", "$u$ − $u_{0}$", total - before, "mm", code("7.4.1")
        )
        sheet.add_criterion(
            "later-deflection", "Deflection after construction", after, "≤", span / 500, "mm", at
        )
        sheet.answer("later_deflection", "Deflection after construction", after, "mm")
    sheet.remedies.append("deepen the section, or add tension steel")
    sheet.notes.append(
        "The load is taken as uniform. Flanges, compression steel and continuity are given no credit."
    )
