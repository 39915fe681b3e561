"""A made-up limit state, for the test that adds one."""

from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.reading.sections import Stated
from sldc.compiler.results.vocabulary import Source


def check(sheet: Sheet) -> None:
    element = sheet.element
    height, strength = sheet.number(element, "section.height"), sheet.number(sheet.mix, "strength")
    force = sheet.number(sheet.options, "force")
    spread = sheet.number(sheet.options, "spread", Stated(1.0, Source("sldc")))
    sheet.inputs_complete()
    formula = r"\frac{$k$ · $f_{ck}$ · $h$^{2}}{1000}"
    resistance = sheet.step("Resistance", "R", formula, spread * strength * height**2 / 1000, "kN", None)
    sheet.measure("height", "the `height`", height, "mm", element.place("section.height"))
    holds = sheet.add_criterion(
        "resistance", "Resistance", resistance, "≥", force, "kN", element.at("section")
    )
    sheet.add_requirement("toy-plate", height, "mm", verified=holds)
