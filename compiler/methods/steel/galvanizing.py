"""Hot-dip galvanizing: the thickness of ISO 1461, and its life at the fast end of the zinc's band in
ISO 9223.
"""

import math

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.library import table
from sldc.compiler.methods.steel.atmosphere import corrosivity
from sldc.compiler.methods.steel.plates import keep_whole, question_back, read_thickness
from sldc.compiler.project.exposure import fits
from sldc.compiler.project.model import Zone
from sldc.compiler.reading.sections import Stated
from sldc.compiler.results.vocabulary import Source, Task

_TABLE = Source("iso1461", "Table 3; grade A")


def check(sheet: Sheet) -> None:
    face, options, life = sheet.case.face, sheet.options, sheet.life()
    assert face is not None
    required = sheet.number(options, "required_life", sheet.case.element.service_life)
    steel = read_thickness(sheet, "thickness")
    usual = steel and usual_coating(steel)
    coating = sheet.number(options, "thickness", None if usual is None else Stated(usual, _TABLE))
    years = zinc_life(sheet, face.zone, coating, "t_{z}")
    at = options.at("thickness")
    if usual and "thickness" in options:
        with sheet.side_conditions():
            sheet.add_criterion(
                "coating-thickness", "Coating, against ISO 1461", 1000 * coating, "≥", 1000 * usual, "um", at
            )
    if not sheet.add_criterion(
        "coating-life", "Life to the first maintenance", years, "≥", required, "years", at
    ):
        sheet.remedies.append(
            "plan to maintain it, and state its own `required_life`; or follow it with a "
            "`corrosion-allowance` that has a `coating`"
        )
    sheet.answer("service_life", "Life to the first maintenance", years, "years", "max")
    sheet.measure(
        "years_of_zinc",
        "the life required of the zinc",
        required,
        "years",
        options.place("required_life"),
    )
    if years < life:
        sheet.add_requirement("coating-maintenance", due := math.floor(years), "years")
        sheet.schedule(Task("renewal", "Inspect the galvanizing, and coat it as needed", due, due))
    question_back(sheet)
    keep_whole(sheet)


def zinc_life(sheet: Sheet, zone: Zone, coating: float, symbol: str) -> float:
    """`coating` is in mm, and the sheet has it as z."""
    slowest, fastest = corrosivity(sheet, zone, "zinc").band
    sheet.step(
        "Rate at the fast end of the category", "r_{z}", "", fastest, "um/year", Source("iso9223", "Table 2")
    )
    years = sheet.step(
        "Life of the zinc", symbol, r"\frac{1000 · $z$}{$r_{z}$}", 1000 * coating / fastest, "years", None
    )
    if slowest:
        sheet.notes.append(
            f"At the slow end of its category, the zinc would last {1000 * coating / slowest:.0f} years."
        )
    sheet.add_requirement("galvanizing", round(1000 * coating, 6), "um")
    return years


def usual_coating(steel: float) -> float:
    """Both are in mm."""
    rows = table("steel")["iso1461"]
    return float(
        next(row["mean"] for row in rows if fits(steel, {key: row[key] for key in row.keys() - {"mean"}}))
        / 1000
    )
