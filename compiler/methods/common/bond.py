"""The minimum cover for bond, by EN 1992-1-1:2004, Table 4.2."""

import math

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.library import table
from sldc.compiler.methods.common.cover import steel_type
from sldc.compiler.results.vocabulary import Source

_LARGE_AGGREGATE = 32.0


def bond_cover(sheet: Sheet) -> float:
    assert sheet.case.face is not None
    bars, diameter = sheet.steel, sheet.number(sheet.steel, "diameter")
    formula, needed = "$φ$", diameter
    if steel_type(sheet) == "prestressing":
        formula, needed = _tendon_bond(sheet, diameter)
    elif (bundle := sheet.optional_number(bars, "bundle") or 1) > 1:
        formula, needed = r"$φ$ · \sqrt{$n_{b}$}", diameter * math.sqrt(bundle)
        sheet.add_criterion(
            "bundle-diameter", "Equivalent diameter of the bundle", needed, "≤", 55, "mm", bars.at("bundle")
        )
        if sheet.element.type not in ("column", "wall", "pile"):
            sheet.add_criterion("bundle", "Bars in a bundle", bundle, "≤", 3, "", bars.at("bundle"))
    # The cover of a further layer is to that steel itself, not to the links.
    if links := (None if sheet.case.face.is_layer else sheet.optional_number(bars, "links")):
        formula, needed = f"max({formula} − $φ_{{w}}$, $φ_{{w}}$)", max(needed - links, links)
    aggregate = sheet.optional_number(sheet.mix, "max_aggregate")
    if (aggregate or 0) > _LARGE_AGGREGATE:
        formula, needed = f"{formula} + 5", needed + 5
    else:
        sheet.add_requirement("greatest-aggregate", _LARGE_AGGREGATE, "mm", aggregate is not None)
    return sheet.step("Minimum cover for bond", "c_{b}", formula, needed, "mm", Source("ec2", "Table 4.2"))


def _tendon_bond(sheet: Sheet, diameter: float) -> tuple[str, float]:
    tendon = sheet.choice(sheet.steel, "tendon")
    if tendon == "round-duct":
        return "min($φ$, 80)", min(diameter, 80)
    if tendon == "rectangular-duct":
        short = sheet.number(sheet.steel, "duct_height", symbol="h_{d}")
        return r"min(max($h_{d}$, \frac{$φ$}{2}), 80)", min(max(short, diameter / 2), 80)
    factor = table("eurocode")["tendon_bond"][tendon]
    return f"{factor} · $φ$", factor * diameter
