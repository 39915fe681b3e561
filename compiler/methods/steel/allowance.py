"""The sacrificial thickness of steel, against what its sides lose once any coating is spent."""

import math
import re

from sldc.compiler.checking.inputs import Unfinished
from sldc.compiler.checking.sheet import Sheet
from sldc.compiler.library import table
from sldc.compiler.methods.steel.atmosphere import IN_THE_AIR
from sldc.compiler.methods.steel.galvanizing import zinc_life
from sldc.compiler.methods.steel.losses import loss_from_side, standard_for
from sldc.compiler.methods.steel.plates import read_thickness
from sldc.compiler.project.model import Zone
from sldc.compiler.reading.sections import Stated
from sldc.compiler.results.display import as_words
from sldc.compiler.results.vocabulary import Source

_BOTH_SIDES = Stated(2.0, Source("shrp2", "Table 1-10"))
_FRONT = Stated("front", Source("sldc", "default"))
_LEAST_LEFT = 0.25  # of the thickness; our own bound
_COATINGS = ("life", "durability", "galvanizing")


def check(sheet: Sheet) -> None:
    face, life = sheet.case.face, sheet.life()
    assert face is not None
    thickness, required = read_thickness(sheet, "thickness"), read_thickness(sheet, "required_thickness")
    if required and not thickness:
        sheet.missing(sheet.element, "thickness")
    provided = sheet.optional_number(sheet.face, "corrosion_allowance")
    if provided is None and not required:
        fix = "state the face's `corrosion_allowance`, or the element's `thickness` and `required_thickness`"
        sheet.missing(sheet.face, "corrosion_allowance", fix)
    sides = 2.0 if face.back_zone else sheet.number(sheet.options, "sides", _BOTH_SIDES)
    if face.back_zone and sheet.optional_number(sheet.options, "sides") == 1:
        message = f"`sides: 1` contradicts the two zones of face `{face.name}`"
        sheet.refuse("conflict", message, sheet.options.at("sides"), "remove it")
    is_front_only = (
        "coating" in sheet.options and sheet.choice(sheet.options, "coating.sides", _FRONT) == "front"
    )
    if face.back_zone or (is_front_only and sides == 2):
        needed = _of_two_sides(sheet, life, is_front_only)
    else:
        loss = _of_one_side(sheet, face.zone, life, is_coated="coating" in sheet.options)
        needed = sheet.step("Allowance needed", "Δ", "$n$ · $Δ_{1}$", sides * loss, "mm", None)
    sheet.answer("allowance", "Allowance needed", needed, "mm", "min")
    holds = provided is None or sheet.add_criterion(
        "corrosion-allowance",
        "Corrosion allowance",
        provided,
        "≥",
        needed,
        "mm",
        sheet.face.at("corrosion_allowance"),
    )
    sheet.remedies += [f"provide {sheet.show(needed, 'mm', 'min')}"] * (not holds)
    if thickness:
        holds &= _judge_thickness(sheet, thickness, required, needed, provided)
    words = "one side" if sides == 1 else "both sides"
    sheet.add_requirement("corrosion-allowance", max(needed, provided or 0.0), "mm", holds, sides=words)


def _judge_thickness(
    sheet: Sheet, thickness: float, required: float | None, loss: float, provided: float | None
) -> bool:
    owner = sheet.face if "thickness" in sheet.face else sheet.element
    left = sheet.step("Remaining thickness", "t_{r}", "$t_{0}$ − $Δ$", thickness - loss, "mm", None)
    sheet.answer(
        "remaining_thickness",
        "Remaining thickness",
        max(left, 0.0),
        "mm",
        "max",
        "" if left > 0 else "nothing is left",
    )
    holds = sheet.add_criterion(
        "remaining-thickness",
        "Remaining thickness",
        left,
        "≥" if required else ">",
        required or 0.0,
        "mm",
        owner.at("thickness"),
    )
    sheet.add_requirement("steel-thickness", thickness, "mm", holds)
    if not holds:
        sheet.remedies.append(f"use steel thicker than {sheet.show((required or 0.0) + loss, 'mm', 'min')}")
    if required is None and 0 < left < thickness * _LEAST_LEFT:
        message = (
            f"only {sheet.show(left, 'mm')} of the steel is left at the end, and nothing says what "
            "strength requires"
        )
        sheet.add_finding("little-steel-left", message, owner.place("thickness"))
    if provided is not None and provided > thickness - (required or 1e-6) + 1e-9:
        message = (
            f"a `corrosion_allowance` of {sheet.show(provided, 'mm')} contradicts the `thickness` of "
            f"{sheet.show(thickness, 'mm')}: it leaves "
            f"{'less than the `required_thickness`' if required else 'no steel'}"
        )
        places = sheet.face.place("corrosion_allowance"), owner.place("thickness")
        sheet.add_finding("allowance-over-thickness", message, *places)
    return holds


def _of_two_sides(sheet: Sheet, life: float, is_front_only: bool) -> float:
    """Each side is worked on a sheet of its own, and then copied under its name."""
    face, losses = sheet.case.face, []
    assert face is not None
    for name, zone in (("front", face.zone), ("back", face.back_zone or face.zone)):
        side = sheet.side_sheet()
        side.life()
        side.incomplete = sheet.incomplete
        try:
            losses.append(
                _of_one_side(
                    side, zone, life, "coating" in sheet.options and (name == "front" or not is_front_only)
                )
            )
        except Unfinished:
            sheet.incomplete = True
        _copy(side, sheet, name)
    sheet.inputs_complete()
    return sheet.step("Allowance needed", "Δ", "$Δ_{1,f}$ + $Δ_{1,b}$", sum(losses), "mm", None)


def _copy(side: Sheet, sheet: Sheet, name: str) -> None:
    def marked(symbol: str) -> str:
        if symbol in ("", "t"):
            return symbol
        return f"{symbol[:-1]},{name[0]}}}" if symbol.endswith("}") else f"{symbol}_{{{name[0]}}}"

    for key, item in side.inputs.items():
        if key != "target_service_life":
            sheet.record(
                item._replace(name=f"{name}.{key}", title=f"{item.title}, {name}", symbol=marked(item.symbol))
            )
    for step in side.steps:
        formula = re.sub(r"\$([^$]+)\$", lambda match: f"${marked(match[1])}$", step.formula)
        sheet.steps.append(
            step._replace(title=f"{step.title}, {name}", symbol=marked(step.symbol), formula=formula)
        )
    for value in side.values:
        sheet.values.append(
            value
            if name == "front"
            else value._replace(name=f"back_{value.name}", title=f"{value.title}, back")
        )
    sheet.notes += side.notes
    sheet.requirements += side.requirements
    sheet.quantities |= side.quantities


def _of_one_side(sheet: Sheet, zone: Zone, life: float, is_coated: bool) -> float:
    standard = _standard(sheet, zone)
    if not is_coated:
        return loss_from_side(sheet, zone, standard, life, "$t$")
    bare = sheet.step(
        "Time without the coating",
        "t_{b}",
        "max($t$ − $t_{c}$, 0)",
        max(life - _coating_life(sheet, zone), 0.0),
        "years",
        None,
    )
    return loss_from_side(sheet, zone, standard, bare, "$t_{b}$")


def _standard(sheet: Sheet, zone: Zone) -> str:
    options, face = sheet.options, sheet.case.face
    assert face is not None
    if "rate" in options:
        if "standard" in options:
            sheet.refuse("conflict", "`rate` replaces `standard`", options.at("rate"), "keep one of the two")
        return "rate"
    if "standard" not in options:
        sheet.missing(
            options,
            "standard",
            f"add `standard: {standard_for(face.zone)}` to the method's options, or a `rate`",
        )
        sheet.inputs_complete()
    standard = sheet.choice(options, "standard")
    if (
        face.back_zone
        and standard in ("en1993-5", "iso9224")
        and len({each.type in IN_THE_AIR for each in face.zones}) == 2
    ):
        sheet.notes.append("The side in the air is taken from ISO 9224, and the other from EN 1993-5.")
        return standard_for(zone)
    return standard


def _coating_life(sheet: Sheet, zone: Zone) -> float:
    options, title = sheet.options, "Life of the coating"
    stated = [key for key in _COATINGS if f"coating.{key}" in options]
    if len(stated) != 1:
        if not options.section("coating").is_damaged():
            fix = "keep one of `life`, `durability` and `galvanizing`"
            sheet.refuse(
                "conflict", "a `coating` gives its life in exactly one way", options.at("coating"), fix
            )
        sheet.incomplete = True
        return math.nan
    if stated == ["life"]:
        years = sheet.number(options, "coating.life")
    elif stated == ["galvanizing"]:
        years = zinc_life(sheet, zone, sheet.number(options, "coating.galvanizing"), "t_{c}")
    else:
        entry = table("steel")["durability"][sheet.choice(options, "coating.durability")]
        years = sheet.step(
            title,
            "t_{c}",
            "",
            entry["years"][0],
            "years",
            Source("iso12944-1", "the lower end of the range; grade A"),
        )
        sheet.add_requirement(
            "paint-durability",
            entry["title"],
            category=_category_in_words(zone),
        )
    title = zone.section.text("title", as_words(zone.name))
    sides = (
        "both sides" if options.text("coating.sides") == "both" else f"the side that faces the zone “{title}”"
    )
    sheet.add_requirement("coating-first", years, "years", sides=sides)
    return years


def _category_in_words(zone: Zone) -> str:
    stated = zone.section.text("classes.iso12944")
    return f"category {stated}" if stated else f"the category of its {zone.stated_type} zone"
