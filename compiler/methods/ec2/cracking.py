"""Crack control by EN 1992-1-1: by bar size or spacing (7.3.3), or by calculated width (7.3.4)."""

import math

import numpy as np

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.library import table
from sldc.compiler.methods.common.classes import en206_classes
from sldc.compiler.methods.ec2 import bending, detailing, section
from sldc.compiler.methods.ec2.deflection import read_approach
from sldc.compiler.methods.ec2.national import code, national, parameter
from sldc.compiler.models import ec2_sections as sections
from sldc.compiler.models import ec2_serviceability as model
from sldc.compiler.reading.sections import Stated
from sldc.compiler.results.vocabulary import Source

_THIN_SLAB = 200.0
_DEEP_BEAM = 1000.0


def check(sheet: Sheet) -> None:
    member = _Member(sheet)
    (member.by_width if read_approach(sheet) == "calculated" else member.by_tables)()
    sheet.answer("max_crack_width", "Maximum crack width", member.limit, "mm", "max")
    sheet.add_requirement("greatest-bar", member.diameter, "mm", verified=True)
    sheet.add_requirement("bar-spacing", member.spacing, "mm", member.provided.is_stated)
    if member.height >= _DEEP_BEAM and not member.rectangle.is_slab:
        sheet.add_criterion_in_words(
            "skin-steel", "Skin steel", None, "provided", None, sheet.element.at("section.height")
        )
        sheet.add_requirement("skin-steel")


class _Member:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet, self.rectangle, self.height = (
            sheet,
            section.read_rectangle(sheet),
            section.read_height(sheet),
        )
        self.limit, self.diameter = _greatest_width(sheet), sheet.number(sheet.steel, "diameter")
        self.required = None
        if not any(key in sheet.steel for key in ("area", "count", "spacing")):
            self.required = bending.required_steel(sheet, self.rectangle)
        self.provided = bending.provided_steel(sheet, self.rectangle, self.required)
        self.spacing = bending.bar_spacing(sheet, self.rectangle, self.provided)
        self.at = bending.steel_location(sheet)
        if "steel_stress" in sheet.options:  # the review holds it against the loads
            sheet.note_read(sheet.element, "loads.line", "loads.moment", "loads.design_moment", "loads.psi2")
        with sheet.side_conditions():
            sheet.add_criterion(
                "spacing-over-diameter",
                "Bar spacing, against the diameter",
                self.spacing,
                ">",
                self.diameter,
                "mm",
                self.at,
            )
        if "section.flange_width" in sheet.element and sheet.element.system == "cantilever":
            message = "`ec2` cannot check cracking of a flange in tension"
            sheet.refuse(
                "conflict",
                message,
                sheet.element.at("section.flange_width"),
                "check the flange as a slab of its own",
            )

    def by_tables(self) -> None:
        sheet, (is_slab, _, depth, fck, fyk) = self.sheet, self.rectangle
        restraint = sheet.flag(sheet.options, "restraint")
        exempt = is_slab and self.height <= _THIN_SLAB and not restraint and sheet.element.type == "slab"
        # The exemption is for the usual limits, not for a tighter national one.
        if exempt and self.limit >= table("eurocode")["crack_width"]["other"]:
            sheet.inputs_complete()
            sheet.notes.append(
                "A building slab of at most 200 mm needs no further measure if it follows 9.3 (7.3.3)."
            )
            bending.require_least_steel(sheet, self.rectangle, self.provided)
            detailing.require_slab_spacing(sheet, self.height, self.spacing, self.provided)
            return
        stress, tables = None if restraint else self._estimated_stress(), table("eurocode")["crack_control"]
        column = max((width for width in tables["diameter"] if width <= self.limit + 1e-9), default=None)
        if column is None and not math.isnan(self.limit):
            message = "Tables 7.2N and 7.3N end at a crack width of 0.2 mm"
            sheet.refuse("outside-table", message, sheet.options.location, "use `approach: calculated`")
        sheet.inputs_complete()
        cover = self.height - depth - self.diameter / 2
        measured = "the cover to the bars", cover, "mm", sheet.options.place("approach")
        if restraint:
            sheet.measure("bar_cover_under_restraint", *measured)
        else:
            sheet.measure("bar_cover", *measured)
        if column != self.limit:
            sheet.notes.append(f"The limit of {self.limit:g} mm is given the tables' column for {column} mm.")
        tensile = section.tensile_strength(sheet, fck)
        formula = r"\frac{$f_{ctm}$}{2.9} · " + (
            r"\frac{$h$}{8 · ($h$ − $d$)}" if restraint else r"\frac{0.4 · $h$/2}{2 · ($h$ − $d$)}"
        )
        factor = model.diameter_factor(tensile, self.height, depth, restraint)
        sheet.step(
            "Factor on the tabulated bar size",
            "k_{φ}",
            formula,
            factor,
            "",
            code("eq. 7.7N" if restraint else "eq. 7.6N"),
        )
        size = sheet.step(
            "Bar size to look up", "φ^{*}", r"\frac{$φ$}{$k_{φ}$}", self.diameter / factor, "mm", None
        )
        allowed = sheet.step(
            "Stress that the bar size allows",
            "",
            "",
            _stress_for(tables["diameter"][column], size),
            "MPa",
            code("Table 7.2N"),
        )
        if stress is not None:
            by_spacing = _stress_for(tables["spacing"][column], self.spacing)
            allowed = max(
                allowed,
                sheet.step("Stress that the spacing allows", "", "", by_spacing, "MPa", code("Table 7.3N")),
            )
            sheet.add_criterion(
                "steel-stress",
                "Steel stress, for the bar size or the spacing",
                stress,
                "≤",
                min(allowed, fyk),
                "MPa",
                self.at,
            )
            sheet.answer("steel_stress", "Steel stress", stress, "MPa")
        sheet.remedies.append("use more, smaller bars")
        if allowed:
            self._least_steel(min(allowed, fyk), restraint)
        else:
            sheet.add_criterion_in_words(
                "bar-size-or-spacing",
                "The bars",
                "too large and too far apart",
                "within Table 7.2N or 7.3N",
                False,
                self.at,
            )

    def by_width(self) -> None:
        sheet, (_, width, depth, fck, fyk) = self.sheet, self.rectangle
        cover, steel = section.bar_cover(sheet), self.provided.area
        stress, creep = (
            sheet.optional_number(sheet.options, "steel_stress"),
            sheet.optional_number(sheet.options, "creep"),
        )
        moment = section.lasting_moment(sheet, self.rectangle) if stress is None else 0.0
        if sheet.flag(sheet.options, "restraint"):
            message = "the crack width is calculated for load, not for restraint"
            sheet.refuse("conflict", message, sheet.options.at("restraint"), "use `approach: tables`")
        sheet.inputs_complete()
        tensile, modulus = section.tensile_strength(sheet, fck), section.secant_modulus(sheet, fck)
        ratio = sheet.step(
            "Modular ratio",
            "α_{e}",
            r"\frac{200000}{$E_{cm}$}",
            sections.STEEL_MODULUS / modulus,
            "",
            code("7.3.4"),
        )
        lasting = ratio * (1 + (creep or 0))
        formula = r"$α_{e}$ · (1 + $φ_{∞}$)" if creep else "$α_{e}$"
        sheet.step(
            "Modular ratio times steel ratio",
            "μ",
            formula + r" · \frac{$A_{s}$}{$b$ · $d$}",
            lasting * steel / (width * depth),
            "",
            None,
        )
        axis = sections.cracked(width, depth, steel, lasting).neutral_axis
        sheet.step("Neutral axis, cracked", "x", r"$d$ · (\sqrt{$μ$^{2} + 2 · $μ$} − $μ$)", axis, "mm", None)
        if stress is None:
            formula = r"\frac{$M_{qp}$ · 10^{6}}{$A_{s}$ · ($d$ − $x$/3)}"
            stress = sheet.step(
                "Steel stress", "σ_{s}", formula, moment * 1e6 / (steel * (depth - axis / 3)), "MPa", None
            )
        formula = r"min(2.5 · ($h$ − $d$), \frac{$h$ − $x$}{3}, \frac{$h$}{2})"
        zone = sheet.step(
            "Depth of the effective tension zone",
            "h_{ef}",
            formula,
            model.tension_depth(self.height, depth, axis),
            "mm",
            code("7.3.2"),
        )
        share = sheet.step(
            "Effective steel ratio",
            "ρ_{ef}",
            r"\frac{$A_{s}$}{$b$ · $h_{ef}$}",
            steel / (width * zone),
            "",
            code("eq. 7.10"),
        )
        stiffening = r"0.4 · \frac{$f_{ctm}$}{$ρ_{ef}$} · (1 + $α_{e}$ · $ρ_{ef}$)"
        formula = f"max($σ_{{s}}$ − {stiffening}, 0.6 · $σ_{{s}}$) / 200000"
        strain = sheet.step(
            "Difference of the mean strains",
            "Δε",
            formula,
            model.strain_difference(stress, tensile, share, ratio),
            "",
            code("eq. 7.9"),
        )
        formula, place = r"3.4 · ($c$ + $φ_{w}$) + 0.17 · \frac{$φ$}{$ρ_{ef}$}", "eq. 7.11"
        spacing = model.close_crack_spacing(cover, self.diameter, share)
        # In a thin slab eq. 7.14 can give less than eq. 7.11, and wider spacing must not help.
        if (
            self.spacing > 5 * (cover + self.diameter / 2)
            and model.wide_crack_spacing(self.height, axis) > spacing
        ):
            formula, place, spacing = (
                "1.3 · ($h$ − $x$)",
                "eq. 7.14",
                model.wide_crack_spacing(self.height, axis),
            )
        sheet.step("Maximum crack spacing", "s_{r}", formula, spacing, "mm", code(place))
        crack = sheet.step("Crack width", "w_{k}", "$s_{r}$ · $Δε$", spacing * strain, "mm", code("eq. 7.8"))
        sheet.add_criterion("crack-width", "Crack width", crack, "≤", self.limit, "mm", self.at)
        sheet.add_criterion("yield-stress", "Steel stress, against yield", stress, "≤", fyk, "MPa", self.at)
        sheet.answer("crack_width", "Crack width", crack, "mm")
        sheet.answer("steel_stress", "Steel stress", stress, "MPa")
        sheet.remedies.append("use more, smaller bars")
        self._least_steel(fyk, False)

    def _estimated_stress(self) -> float:
        sheet = self.sheet
        if "steel_stress" in sheet.options:
            return sheet.number(sheet.options, "steel_stress")
        required = self.required or bending.required_steel(sheet, self.rectangle)
        design = sheet.known("M_{Ed}") or section.design_moment(sheet, self.rectangle)
        lasting, factor = section.lasting_moment(sheet, self.rectangle), parameter(sheet, "gamma_s")
        redistribution = sheet.number(sheet.element, "redistribution", Stated(1.0, Source("sldc", "none")))
        stress = (
            self.rectangle.fyk
            / factor
            * lasting
            / design
            * required.tension
            / self.provided.area
            / redistribution
        )
        formula = r"\frac{$f_{yk}$}{$γ_{s}$} · \frac{$M_{qp}$}{$M_{Ed}$} · \frac{$A_{req}$}{$A_{s}$ · $δ$}"
        return sheet.step("Steel stress, estimated", "σ_{s}", formula, stress, "MPa", Source("ec2-notes"))

    def _least_steel(self, stress: float, in_tension: bool) -> None:
        sheet, (_, width, _, fck, _) = self.sheet, self.rectangle
        size = sheet.step(
            "Factor for self-equilibrating stress", "k", "", model.size_factor(self.height), "", code("7.3.2")
        )
        sheet.step("Stress allowed just after cracking", "σ_{1}", "", stress, "MPa", code("7.3.2"))
        spread = 1.0 if in_tension else 0.4
        least = spread * size * sections.tensile_strength(fck) * width * self.height / 2 / stress
        formula = rf"\frac{{{spread} · $k$ · $f_{{ctm}}$ · $b$ · $h$/2}}{{$σ_{{1}}$}}"
        sheet.step(
            "Minimum steel for crack control" + ", on each face" * in_tension,
            "A_{min}",
            formula,
            least,
            "mm2",
            code("eq. 7.1"),
        )
        bending.require_steel(
            sheet, "min-tension-steel", "Tension steel, against the minimum", self.provided, least
        )
        sheet.answer("min_steel", "Minimum steel for crack control", least, "mm2", "min")


def _stress_for(column: list[float], value: float) -> float:
    """The greatest stress at which a table's column allows a bar size or spacing; 0 if there is none."""
    if value > column[0] * (1 + 1e-9):
        return 0.0
    # Where two rows allow the same value, the later one holds.
    rows = dict(zip(column, table("eurocode")["crack_control"]["stress"], strict=False))
    return float(np.interp(value, sorted(rows), [rows[key] for key in sorted(rows)]))


def _greatest_width(sheet: Sheet) -> float:
    """Of the tension face if one is named, and else of the most exposed face."""
    faces, own, recommended = section.outer_faces(sheet), national(sheet), table("eurocode")["crack_width"]
    named = faces.get(sheet.element.tension_face or "")
    limits = {}
    for face in [named] if named else faces.values():
        for name in en206_classes(sheet, face.zone, ("XC", "X0", "XD", "XS")):
            if name in own.field_of("crack_width").keys:
                usual = Stated(recommended.get(name, recommended["other"]), code("Table 7.1N"))
                limits[name] = sheet.stated_number(own, f"crack_width.{name}") or usual
    if not limits:
        return math.nan
    if stated := sheet.stated_number(sheet.element, "crack_width"):
        limits["of the element"] = stated
    name = min(limits, key=lambda name: limits[name].value)
    sheet.inputs.pop("classes.en206")
    return sheet.given("max_crack_width", f"Maximum crack width, {name}", "w_{max}", limits[name], "mm")
