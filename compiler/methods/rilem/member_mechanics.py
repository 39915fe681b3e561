"""A column or a beam behind one interface: its loads, its capacity, and the size that it needs."""

import math
from typing import NamedTuple

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.methods.rilem.degradation import book, cube_strength, default
from sldc.compiler.models import rilem_members as model
from sldc.compiler.reading.sections import Stated
from sldc.compiler.results.vocabulary import Source

Factors = dict[str, float]
CHARACTERISTIC = dict.fromkeys(("permanent", "variable", "concrete", "steel"), 1.0)


class Shape(NamedTuple):
    """`size` is a column's width or a beam's effective depth; only a beam uses `width`."""

    size: float
    width: float
    bar: float


class Member(NamedTuple):
    is_beam: bool
    permanent: float
    variable: float
    per_depth: float
    bars: float
    cube: float
    yield_strength: float
    modular_ratio: float

    @property
    def unit(self) -> str:
        return "kNm" if self.is_beam else "kN"

    @property
    def size_key(self) -> str:
        return "effective_depth" if self.is_beam else "width"

    @property
    def sides(self) -> int:
        """How many faces eat into the size."""
        return 1 if self.is_beam else 2

    def width_for_bars(self, cover: float, bar: float) -> float:
        in_a_row = self.bars if self.is_beam else math.ceil(self.bars / 4) + 1
        return 2 * cover + (2 * in_a_row - 1) * bar

    def worn(self, shape: Shape, concrete: float, steel: float) -> Shape:
        sizes = shape.size - self.sides * concrete, shape.width - 2 * concrete, shape.bar - 2 * steel
        return Shape(*(max(size, 0.0) for size in sizes))

    def load(self, shape: Shape, factors: Factors) -> float:
        return (
            factors["permanent"] * (self.permanent + self.per_depth * shape.size)
            + factors["variable"] * self.variable
        )

    def capacity(self, shape: Shape, factors: Factors) -> float:
        if self.is_beam:
            return min(self._bending(shape, factors)[2:])
        steel = model.steel_area(self.bars, shape.bar)
        return model.column_capacity(shape.size, steel, *self._strengths(factors))

    def work_capacity(self, sheet: Sheet, worn: Shape, factors: Factors) -> float:
        """The steps from the remaining dimensions, which the sheet already holds, to the capacity."""
        capacity = self.capacity(worn, factors)
        if not capacity:
            sheet.notes.append("The section or its bars have corroded away, so no capacity is left.")
            return sheet.step("Design capacity", "R_{d}", "", 0.0, self.unit, None)
        area = model.steel_area(self.bars, worn.bar)
        sheet.step(
            "Remaining steel", "A_{s}", r"$n$ · \frac{π · $φ_{t}$^{2}}{4}", area, "mm2", book("eq. 6.3")
        )
        concrete, steel = r"\frac{$f_{ck}$}{$γ_{c}$}", r"\frac{$f_{yk}$}{$γ_{s}$}"
        if not self.is_beam:
            formula = f"($b_{{t}}$^{{2}} · {concrete} + $A_{{s}}$ · {steel}) / 1000"
            return sheet.step("Design capacity", "R_{d}", formula, capacity, "kN", book("eq. 6.25"))
        bending, ratio = self._bending(worn, factors), self.modular_ratio * area / (worn.width * worn.size)
        sheet.step(
            "Steel ratio times modular ratio",
            "μ",
            r"\frac{$α_{e}$ · $A_{s}$}{$b_{t}$ · $d_{t}$}",
            ratio,
            "",
            book("eq. 6.45"),
        )
        formula = r"$d_{t}$ · $μ$ · (\sqrt{1 + \frac{2}{$μ$}} − 1)"
        sheet.step("Depth of the neutral axis", "x", formula, bending.neutral_axis, "mm", book("eq. 6.43"))
        sheet.step("Lever arm", "z", "$d_{t}$ − 0.4 · $x$", bending.lever_arm, "mm", book("eq. 6.44"))
        formula = f"$A_{{s}}$ · $z$ · {steel} / 10^{{6}}"
        sheet.step("Capacity by the steel", "R_{s}", formula, bending.by_steel, "kNm", book("eq. 6.41"))
        formula = f"$b_{{t}}$ · $x$ · $z$ · {concrete} / (2 × 10^{{6}})"
        sheet.step("Capacity by the concrete", "R_{c}", formula, bending.by_concrete, "kNm", book("eq. 6.42"))
        return sheet.step("Design capacity", "R_{d}", "min($R_{s}$, $R_{c}$)", capacity, "kNm", None)

    def load_formula(self, depth: str) -> str:
        if not self.is_beam:
            return "$γ_{g}$ · $F_{g}$ + $γ_{p}$ · $F_{p}$"
        permanent = f"($M_{{g}}$ + $g$ · {depth})" if self.per_depth else "$M_{g}$"
        return f"$γ_{{g}}$ · {permanent} + $γ_{{p}}$ · $M_{{p}}$"

    def _strengths(self, factors: Factors) -> tuple[float, float]:
        return self.cube / factors["concrete"], self.yield_strength / factors["steel"]

    def _bending(self, shape: Shape, factors: Factors) -> model.Bending:
        steel = model.steel_area(self.bars, shape.bar)
        return model.beam_capacity(
            shape.width, shape.size, steel, self.modular_ratio, *self._strengths(factors)
        )


def read_member(sheet: Sheet) -> Member:
    element, steel = sheet.element, sheet.steel
    kind = sheet.choice(element, "type")
    if "type" not in sheet.inputs:
        sheet.inputs_complete()
    if kind not in ("column", "beam") or sheet.is_prestressed:
        message = f"`{sheet.case.method}` designs reinforced columns and beams only"
        sheet.refuse(
            "conflict", message, element.at("type"), "correct the element's `type`, or remove the check"
        )
        sheet.inputs_complete()
    is_beam = kind == "beam"
    used, other = ("moment", "axial") if is_beam else ("axial", "moment")
    for key in (
        f"loads.{other}",
        "loads.line",
        "loads.design_moment",
        "section.diameter",
        *(() if is_beam else ("section.height",)),
    ):
        if key in element and (
            key != "section.height" or element.value(key) != element.value("section.width")
        ):
            message = f"`{sheet.case.method}` cannot take `{key}` into account for a {kind}"
            fix = (
                f"it is for {'a beam in pure bending' if is_beam else 'a square column in pure compression'}"
            )
            sheet.refuse("conflict", message, element.at(key), fix)
    permanent, variable = (
        sheet.number(element, f"loads.{used}.{part}") for part in ("permanent", "variable")
    )
    cube, per_depth, ratio = cube_strength(sheet), 0.0, 0.0
    if is_beam:
        per_depth = sheet.optional_number(element, "loads.moment.per_depth") or 0.0
        usual = Stated(model.modular_ratio(cube), Source("sldc", "from the cube strength"))
        ratio = sheet.number(sheet.options, "modular_ratio", usual)
    count = sheet.number(steel, "count", None if is_beam else default(4, "6.3.2"))
    if steel.number("area", math.inf) < 0.98 * model.steel_area(count, (steel.diameter or math.inf)):
        message = f"`{sheet.case.method}` works with the bars, and cannot take a smaller `area` into account"
        sheet.refuse("conflict", message, steel.at("area"), "state `count` and `diameter` alone")
    return Member(
        is_beam, permanent, variable, per_depth, count, cube, sheet.number(steel, "yield_strength"), ratio
    )
