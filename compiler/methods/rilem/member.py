"""Structural durability design of a column or beam, separated or combined (RILEM Report 14, 6.2 and 6.3).

A dimension that the spec states is verified. One that it leaves open is solved and specified.
"""

import contextlib
import math

import numpy as np

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.library import table
from sldc.compiler.methods.common.cover import answer_cover
from sldc.compiler.methods.common.members import measure_own_weight, measure_span
from sldc.compiler.methods.rilem.degradation import book, default
from sldc.compiler.methods.rilem.lifetime_factor import TABULATED_REDUCTION, read_factor, safety_class
from sldc.compiler.methods.rilem.member_exposure import read_exposures
from sldc.compiler.methods.rilem.member_mechanics import CHARACTERISTIC, Factors, Shape, read_member
from sldc.compiler.models.rilem_safety import reduced_factors
from sldc.compiler.reading.sections import Section
from sldc.compiler.results.identifiers import as_id, name_id
from sldc.compiler.results.vocabulary import Axis, Cell, Chart, Measure, Series, Table
from sldc.compiler.roots import least_passing

_LARGEST = 5000.0  # mm; no section is sought beyond this
_SLENDERNESS = 20 * 0.7 * 1.1 * 0.7  # EN 1992-1-1, eq. 5.13N, with its defaults
_FACTORS = {"permanent": "γ_{g}", "variable": "γ_{p}", "concrete": "γ_{c}", "steel": "γ_{s}"}


def check(sheet: Sheet) -> None:
    design = _Design(sheet)
    sheet.inputs_complete()
    design.run()


class _Design:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet, options = sheet, sheet.options
        self.combined = sheet.case.method == "rilem-combined"
        self.member, self.exposures = read_member(sheet), read_exposures(sheet)
        self.greatest_reduction = None
        if self.combined:
            self.greatest_reduction = sheet.number(
                options, "max_margin_reduction", default(TABULATED_REDUCTION, "eq. 6.13")
            )
        self.lifetime = read_factor(sheet, "ultimate", self.greatest_reduction, 1.0)
        if self.lifetime.basis != "computed" and (self.greatest_reduction or 0) > TABULATED_REDUCTION:
            message = f"only a computed factor allows a reduction above {TABULATED_REDUCTION}"
            sheet.refuse(
                "conflict", message, options.at("max_margin_reduction"), "add `lifetime_factor: computed`"
            )
        self.reduced = self.combined and safety_class(sheet) == "2"
        self.factors: Factors = table("rilem")["partial_factors"]["reduced" if self.reduced else "normal"]
        for name, symbol in _FACTORS.items():
            sheet.given(
                f"factor.{name}", f"Partial factor, {name}", symbol, default(self.factors[name], "5.3.4")
            )
        self.size = sheet.optional_number(sheet.element, f"section.{self.member.size_key}", "")
        self.bar, self.ordinary_bar = self._either(sheet.steel, "diameter", "ordinary_diameter")
        self.width = self.ordinary_width = None
        if self.member.is_beam:
            self.width, self.ordinary_width = self._either(sheet.element, "section.width", "ordinary_width")
        self.hoop = sheet.optional_number(sheet.steel, "links", "")
        self.residual_cover = sheet.number(options, "residual_cover", default(20, "6.3.2"))
        self.residual_hoop = sheet.number(options, "residual_hoop", default(0, "6.3.2"))

    def run(self) -> None:
        sheet, member = self.sheet, self.member
        self.design_life = self.lifetime.work()
        for face in self.exposures:
            face.work_rates(sheet)
        concrete, steel = self.losses = self._losses(self.design_life)
        sheet.step(
            "Loss of concrete in the design life, on the worst face",
            "c′",
            "",
            concrete,
            "mm",
            book("eq. 8.2 to 8.11"),
        )
        sheet.step("Depth of corrosion at cracks", "d′", "", steel, "mm", book("eq. 6.21"))
        ordinary = self._ordinary_design()
        hoop = self._hoops()
        shape = self._final_shape(ordinary, hoop)
        if shape is not None:
            self._verify(shape, ordinary)
            self._measure(shape, hoop)
            self._draw(shape)
        self._check_cover(hoop, shape.bar if shape else self.bar or ordinary.bar)
        sheet.notes.append(
            f"As in the book, the {'beam' if member.is_beam else 'column'} is worked with the cube strength."
        )
        if self.reduced:
            sheet.tables.append(_recalibration())

    def _either(self, section: Section, key: str, option: str) -> tuple[float | None, float | None]:
        stated, ordinary = (
            self.sheet.optional_number(section, key, ""),
            self.sheet.optional_number(self.sheet.options, option),
        )
        if stated is None and ordinary is None and not self.sheet.options.is_invalid(option):
            self.sheet.missing(section, key, f"state it, or the method's `{option}` to have it solved")
        return stated, ordinary

    def _losses(self, time: float) -> tuple[float, float]:
        return max(e.concrete_loss(time) for e in self.exposures), max(
            e.bar_loss(time) for e in self.exposures
        )

    def _ordinary_design(self) -> Shape:
        member, normal, (concrete, steel) = (
            self.member,
            table("rilem")["partial_factors"]["normal"],
            self.losses,
        )
        bar = self.ordinary_bar or max((self.bar or 0) - 2 * steel, 0.0)
        width = self.ordinary_width or max((self.width or 0) - (0 if self.combined else 2 * concrete), 0.0)

        def carries(size: float) -> bool:
            shape = Shape(size, width, bar)
            return member.capacity(shape, normal) >= member.load(shape, normal)

        size, title = least_passing(carries, 1.0, _LARGEST), member.size_key.replace("_", " ")
        self.sheet.step(f"Ordinary design: {title}", "h_{ord}", "", size, "mm", book("6.2.1"))
        self.sheet.answer(
            f"ordinary_{member.size_key}", f"Ordinary {title}", size, "mm", "min", self._unsolved(size)
        )
        return Shape(size, width, bar)

    def _final_shape(self, ordinary: Shape, hoop: float) -> Shape | None:
        sheet, member, (concrete, steel) = self.sheet, self.member, self.losses
        bar = self._dimension(
            sheet.steel, "diameter", self.bar, ordinary.bar + 2 * steel, "least-bar", self.ordinary_bar
        )
        covers = [face.cover.nominal + hoop for face in self.exposures]
        roomy, width = member.width_for_bars(max(covers), bar), 0.0
        sheet.step("Width that holds the covers and bars, one diameter apart", "", "", roomy, "mm", None)
        if member.is_beam:
            worn = ordinary.width + 2 * concrete if not self.combined else self.width or ordinary.width
            # In the combined method the width is a premise, which the depth is solved for.
            with sheet.side_conditions() if self.combined else contextlib.nullcontext():
                width = self._dimension(
                    sheet.element, "section.width", self.width, max(worn, roomy), "width", True
                )
        if self.combined:
            needed = least_passing(
                lambda size: self._suffices(Shape(size, width, bar), ordinary), 1.0, _LARGEST
            )
            sheet.step(
                "Minimum size that meets every criterion below", "", "", needed, "mm", book("eq. 6.12")
            )
        else:
            formula = (
                f"$h_{{ord}}$ + {'' if member.is_beam else '2 · '}$c′$"
                if math.isfinite(ordinary.size)
                else ""
            )
            needed = sheet.step(
                "Size needed", "", formula, ordinary.size + member.sides * concrete, "mm", book("6.2.3")
            )
        needed = max(needed, max(covers) + bar if member.is_beam else roomy)
        key = f"section.{member.size_key}"
        size = self._dimension(sheet.element, key, self.size, needed, member.size_key.replace("_", "-"), True)
        if member.is_beam and (height := sheet.optional_number(sheet.element, "section.height", "")):
            least = size + self._tension_cover() + hoop + bar / 2
            sheet.add_criterion(
                "height-for-depth",
                "Height, for the effective depth",
                height,
                "≥",
                least,
                "mm",
                sheet.element.at("section.height"),
            )
        return Shape(size, width, bar) if math.isfinite(size) else None

    def _tension_cover(self) -> float:
        """Of the face that is named; else the largest that may lie beside the tension bars."""
        element, covers = self.sheet.case.element, {face.name: face.cover.nominal for face in self.exposures}
        named = element.section.tension_face or ""
        return covers.get(named, max(covers.values()))

    def _measure(self, shape: Shape, hoop: float) -> None:
        sheet, member, element = self.sheet, self.member, self.sheet.element
        if member.is_beam:
            measure_span(sheet, (element.height or shape.size))
            share = 100 * member.bars * math.pi * shape.bar**2 / 4 / (shape.width * shape.size)
            sheet.measure("beam_steel", "the share of steel", share, "%", sheet.steel.place("count"))
            if self.size is None:  # the review knows only of a stated one
                measure_own_weight(sheet, shape.width, shape.size)
            return
        sheet.measure("column_bars", "the `count` of bars", member.bars, "", sheet.steel.place("count"))
        sheet.measure("column_hoops", "the diameter of the `links`", hoop, "mm", sheet.steel.place("links"))
        share = 100 * member.bars * math.pi * shape.bar**2 / 4 / shape.size**2
        sheet.measure("column_steel", "the share of steel", share, "%", sheet.steel.place("count"))
        if length := element.span:
            at, squash = (
                element.place("span"),
                shape.size**2 * member.cube / self.factors["concrete"] / 1000,
            )
            limit = _SLENDERNESS / math.sqrt(member.load(shape, self.factors) / squash)
            sheet.measure("slenderness_limit", "", limit, "", at)
            sheet.measure(
                "slenderness", "the slenderness over this `span`", length * math.sqrt(12) / shape.size, "", at
            )

    def _dimension(
        self, section: Section, key: str, stated: float | None, needed: float, topic: str, judged: object
    ) -> float:
        """The value built: as stated, or as needed. A need derived from the stated value is not `judged`."""
        sheet, title, name = self.sheet, section.field_of(key).title, key.rpartition(".")[2]
        sheet.answer(
            f"required_{name}", f"Required {title.lower()}", needed, "mm", "min", self._unsolved(needed)
        )
        if math.isinf(needed):
            sheet.add_criterion_in_words(
                as_id(name), title, "not to be found", f"at most {_LARGEST:g} mm", False, section.at(key)
            )
            sheet.remedies.append("use more or larger bars, or a concrete that loses less")
            return stated or needed
        if stated is None:
            sizes = table("rilem")["bar_sizes"] if name in ("diameter", "links") else ()
            built = float(next((size for size in sizes if size >= needed - 1e-9), needed))
            sheet.add_criterion(as_id(name), title, None, "≥", built, "mm", section.at(key))
            sheet.add_requirement(topic, built, "mm")
            return built
        if judged and not sheet.add_criterion(as_id(name), title, stated, "≥", needed, "mm", section.at(key)):
            sheet.remedies.append(f"raise `{key}` to {sheet.show(needed, 'mm', 'min')}")
        sheet.add_requirement(topic, stated, "mm", verified=True)
        return stated

    def _margin(self, shape: Shape, worn: bool) -> float:
        """The characteristic safety margin Θ."""
        remaining = self.member.worn(shape, *self.losses) if worn else shape
        return self.member.capacity(remaining, CHARACTERISTIC) - self.member.load(shape, CHARACTERISTIC)

    def _suffices(self, shape: Shape, ordinary: Shape) -> bool:
        member = self.member
        if member.capacity(member.worn(shape, *self.losses), self.factors) < member.load(shape, self.factors):
            return False
        first, last = self._margin(shape, False), self._margin(shape, True)
        if last < (1 - (self.greatest_reduction or 1)) * first:
            return False
        if not self.reduced or math.isinf(ordinary.size):
            return True
        strong = member.capacity(shape, CHARACTERISTIC) >= member.capacity(ordinary, CHARACTERISTIC)
        return strong and first >= self._margin(ordinary, False)

    def _verify(self, shape: Shape, ordinary: Shape) -> None:
        sheet, member, unit = self.sheet, self.member, self.member.unit
        at, worn = sheet.element.at(f"section.{member.size_key}"), member.worn(shape, *self.losses)
        rows = [
            ("width", "b", shape.width, worn.width, "2 · $c′$"),
            ("effective depth", "d", shape.size, worn.size, "$c′$"),
        ]
        rows = rows if member.is_beam else [("width", "b", shape.size, worn.size, "2 · $c′$")]
        for title, symbol, built, left, loss in [
            *rows,
            ("bar diameter", "φ", shape.bar, worn.bar, "2 · $d′$"),
        ]:
            sheet.step(f"Built {title}", f"{symbol}_{{0}}", "", built, "mm", None)
            sheet.step(
                f"Remaining {title}",
                f"{symbol}_{{t}}",
                f"${symbol}_{{0}}$ − {loss}" if left else "",
                left,
                "mm",
                None,
            )
        capacity = member.work_capacity(sheet, worn, self.factors)
        # The separated method takes the ordinary design, with its self-weight, as the final state.
        weighed, depth = (shape, "$d_{0}$") if self.combined else (worn, "$d_{t}$")
        load = sheet.step(
            "Design load", "S_{d}", member.load_formula(depth), member.load(weighed, self.factors), unit, None
        )
        sheet.add_criterion("capacity", "Capacity at the design life", capacity, "≥", load, unit, at)
        sheet.answer("capacity", "Capacity at the design life", capacity, unit)
        first = sheet.step(
            "Characteristic margin at the start", "Θ_{0}", "", self._margin(shape, False), unit, None
        )
        last = sheet.step(
            "Characteristic margin at the design life", "Θ_{m}", "", self._margin(shape, True), unit, None
        )
        formula, reduction = (
            (r"\frac{$Θ_{0}$ − $Θ_{m}$}{$Θ_{0}$}", 1 - last / first) if first > 0 else ("", 1.0)
        )
        sheet.step("Reduction of the safety margin", "m", formula, reduction, "", book("eq. 6.13"))
        sheet.answer("margin_reduction", "Reduction of the safety margin", reduction)
        if self.greatest_reduction and not sheet.add_criterion(
            "margin-reduction",
            "Reduction of the safety margin",
            reduction,
            "≤",
            self.greatest_reduction,
            "",
            at,
        ):
            sheet.remedies.append("use larger bars or a larger section, or slow the degradation")
        if self.reduced and math.isfinite(ordinary.size):
            strengths = (member.capacity(each, CHARACTERISTIC) for each in (shape, ordinary))
            sheet.add_criterion(
                "initial-capacity",
                "Initial capacity, against the ordinary design",
                next(strengths),
                "≥",
                next(strengths),
                unit,
                at,
            )
            sheet.add_criterion(
                "initial-margin",
                "Initial margin, against the ordinary design",
                first,
                "≥",
                self._margin(ordinary, False),
                unit,
                at,
            )
        sheet.add_requirement(
            "bar-count", member.bars, verified=True, strength=sheet.show(member.yield_strength, "MPa", "min")
        )

    def _hoops(self) -> float:
        needed = self.residual_hoop + 2 * self.losses[1]
        self.sheet.step("Hoop diameter needed", "", "$φ_{w,min}$ + 2 · $d′$", needed, "mm", book("6.2.2"))
        hoop = self._dimension(self.sheet.steel, "links", self.hoop, needed, "least-hoop", True)
        if hoop and any(face.carbonation for face in self.exposures):
            self.sheet.add_requirement("greatest-hoop", hoop, "mm", self.hoop is not None)
        return hoop

    def _check_cover(self, hoop: float, bar: float) -> None:
        outer = hoop or bar or 1.0  # without hoops, the main bars crack the cover
        sheet, life, needed = self.sheet, self.design_life, []
        for face in self.exposures:
            cover, loss = face.cover, face.concrete_loss(life)
            left = cover.effective + hoop - loss
            sheet.add_criterion(
                f"final-cover-{name_id(face.name)}",
                f"Final cover to the main bars ({face.name})",
                left,
                "≥",
                self.residual_cover,
                "mm",
                face.cover_at,
            )
            uncracked = 0.0
            if face.carbonation:
                lasts = face.cracking_life(cover.effective, outer)
                title = f"Time until the cover cracks ({face.name})"
                sheet.step(title, "", face.cracking_formula(outer), lasts, "years", book("eq. 6.22"))
                sheet.add_criterion(
                    f"cover-cracking-{name_id(face.name)}",
                    title,
                    lasts,
                    "≥",
                    life,
                    "years",
                    face.cover_at,
                )
                uncracked = face.uncracked_cover(outer, life)
            needed.append((max(self.residual_cover + loss - hoop, uncracked) + cover.milling, cover))
        shortest = min(face.cracking_life(face.cover.effective, outer) for face in self.exposures)
        sheet.answer("cracking_time", "Time until the cover cracks", shortest, "years")
        greatest, cover = max(needed)
        answer_cover(sheet, cover, greatest)

    def _draw(self, shape: Shape) -> None:
        member, times = self.member, tuple(np.linspace(0, 1.15 * self.design_life, 30).tolist())
        worn = [member.worn(shape, *self._losses(time)) for time in times]
        series = (
            Series("design capacity", times, tuple(member.capacity(each, self.factors) for each in worn)),
            Series(
                "design load",
                times,
                tuple(member.load(shape if self.combined else each, self.factors) for each in worn),
            ),
        )
        age = Axis("Age", "years", ((self.sheet.life(), "target life"), (self.design_life, "design life")))
        effect = Axis("Moment" if member.is_beam else "Force", member.unit)
        self.sheet.charts.append(
            Chart("capacity", "Capacity over time", age, effect, series, requested=True, in_results=True)
        )

    @staticmethod
    def _unsolved(size: float) -> str:
        return (
            f"no section up to {_LARGEST:g} mm carries the load with these bars" if math.isinf(size) else ""
        )


def _recalibration() -> Table:
    printed = table("rilem")["partial_factors"]
    computed = reduced_factors(printed["normal"], table("rilem")["classes"]["ultimate"]["2"]["beta"])
    rows: tuple[tuple[Cell, ...], ...] = tuple(
        (name, *(Measure(factors[name]) for factors in (printed["normal"], computed, printed["reduced"])))
        for name in _FACTORS
    )
    return Table(
        "Partial factors for safety class 2",
        ("Factor", "Normal", "By eq. 5.34 to 5.36", "Printed, and used"),
        rows,
    )
